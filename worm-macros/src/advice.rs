//! What to say of tokens that are Rust rather than notation, once the parser has refused them.

use proc_macro2::TokenTree;
use worm_core::syntax::snippet;

use crate::error::Error;
use crate::tokens::{is_punct, is_word};

/// The most characters of the input that the advice repeats.
const EXCERPT: usize = 200;

/// For the first slip at any depth. `is_unknown` tells a word that the notation does not have.
pub(crate) fn about(tokens: &[TokenTree], is_unknown: &dyn Fn(&str) -> bool) -> Option<Error> {
    let mut pending = vec![tokens.to_vec()];
    while let Some(tokens) = pending.pop() {
        for place in 0..tokens.len() {
            let is_spliced = place > 0 && is_punct(&tokens[place - 1], '#');
            let slip = match &tokens[place..] {
                [first, second, ..] if is_punct(first, '&') && is_punct(second, '&') => {
                    Some(chain(first, &tokens))
                }
                [TokenTree::Ident(name), ..] if is_spliced || is_unknown(&name.to_string()) => {
                    rust_expression(&tokens[place..], is_spliced)
                }
                [TokenTree::Group(group), ..] if !is_spliced => {
                    pending.push(group.stream().into_iter().collect());
                    None
                }
                _ => None,
            };
            if slip.is_some() {
                return slip;
            }
        }
    }
    None
}

fn chain(and: &TokenTree, tokens: &[TokenTree]) -> Error {
    let has_head = tokens.iter().any(|token| is_word(token, "for"));
    let other = if has_head { "part conditions by commas" } else { "make two assertions" };
    let message =
        format!("comparisons are not joined by `&&`\nwrite a chain, as in `a < b < c`, or {other}");
    Error::at(and.span(), message)
}

/// A name, and the calls, indices, fields, path or `- 1` after it.
pub(crate) fn rust_expression(tokens: &[TokenTree], is_spliced: bool) -> Option<Error> {
    let mut rest = &tokens[1..];
    let mut text = tokens[0].to_string();
    loop {
        let (piece, after) = match rest {
            [dot, field @ (TokenTree::Ident(_) | TokenTree::Literal(_)), after @ ..]
                if is_punct(dot, '.') =>
            {
                (format!(".{field}"), after)
            }
            [a, b, TokenTree::Ident(name), after @ ..] if is_punct(a, ':') && is_punct(b, ':') => {
                (format!("::{name}"), after)
            }
            [minus, number @ TokenTree::Literal(_), after @ ..] if is_punct(minus, '-') => {
                (format!(" - {number}"), after)
            }
            [TokenTree::Group(group), after @ ..] => (group.to_string(), after),
            _ => break,
        };
        text += &piece;
        rest = after;
    }
    let [first, .., last] = &tokens[..tokens.len() - rest.len()] else { return None };
    let headline = if is_spliced {
        "a `#` takes only the one name after it"
    } else {
        "this is Rust, and no notation"
    };
    Some(Error::between(
        first.span(),
        last.span(),
        format!("{headline}\nwrite `#({})`", snippet(&text, EXCERPT)),
    ))
}
