//! What is taken off a macro's tokens before they are read as notation.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::LitStr;

pub(crate) fn is_punct(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

pub(crate) fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(name) if name == word)
}

/// The first of these words, at any depth.
pub(crate) fn find_word(tokens: TokenStream, words: &[&str]) -> Option<Span> {
    tokens.into_iter().find_map(|token| match token {
        TokenTree::Ident(name) => words.iter().any(|word| name == word).then(|| name.span()),
        TokenTree::Group(group) => find_word(group.stream(), words),
        _ => None,
    })
}

/// rustc hands a doc comment over as `#[doc = "…"]`, but it is a comment like any other.
pub(crate) fn without_doc_comments(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<TokenTree> {
    let mut kept: Vec<TokenTree> = Vec::new();
    for token in tokens {
        let marks = match &kept[..] {
            [.., hash, bang] if is_punct(hash, '#') && is_punct(bang, '!') => 2,
            [.., hash] if is_punct(hash, '#') => 1,
            _ => 0,
        };
        match &token {
            TokenTree::Group(group)
                if marks > 0
                    && group.delimiter() == Delimiter::Bracket
                    && group
                        .stream()
                        .into_iter()
                        .next()
                        .is_some_and(|first| first.to_string() == "doc") =>
            {
                kept.truncate(kept.len() - marks);
            }
            _ => kept.push(token),
        }
    }
    kept
}

/// Sees through the invisible brackets that `macro_rules!` puts around a fragment.
pub(crate) fn unwrapped(mut tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    while let [TokenTree::Group(group)] = &tokens[..]
        && group.delimiter() == Delimiter::None
    {
        tokens = group.stream().into_iter().collect();
    }
    tokens
}

/// Also sees through round brackets, in which rust-analyzer passes a fragment.
pub(crate) fn unbracketed(mut tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    while let [TokenTree::Group(group)] = &tokens[..]
        && matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis)
    {
        tokens = without_doc_comments(group.stream());
    }
    tokens
}

/// Rust code that has been taken apart, with round brackets for the invisible ones, which rustc would then
/// ignore. A path needs none, and may take none.
pub(crate) fn with_fragments_bracketed(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let bracketed = |(place, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let starts_path = tokens.get(place + 1).is_some_and(|next| is_punct(next, ':'));
            let inside = unwrapped(group.stream().into_iter().collect());
            if starts_path || inside.len() == 1 || is_path(&inside) {
                token.clone()
            } else {
                Group::new(Delimiter::Parenthesis, group.stream()).into()
            }
        }
        _ => token.clone(),
    };
    tokens.iter().enumerate().map(bracketed).collect()
}

fn is_path(tokens: &[TokenTree]) -> bool {
    tokens
        .split(|token| is_punct(token, ':'))
        .all(|segment| matches!(segment, [] | [TokenTree::Ident(_)]))
}

pub(crate) fn string_in(tokens: &[TokenTree]) -> Option<LitStr> {
    match tokens {
        [literal @ TokenTree::Literal(_)] if literal.to_string().starts_with(['"', 'r']) => {
            syn::parse2(literal.clone().into())
                .ok()
                .filter(|string: &LitStr| string.suffix().is_empty())
        }
        _ => None,
    }
}

/// Takes a leading `const` or `try`, unless what follows shows it to be a variable of a formula.
pub(crate) fn take_keyword(tokens: &mut Vec<TokenTree>, keyword: &str) -> bool {
    let [TokenTree::Ident(first), rest @ ..] = &tokens[..] else { return false };
    let is_variable = match rest {
        [] => true,
        [less, next, ..] if is_punct(less, '<') => {
            is_punct(next, '=')
                || (is_punct(next, '-') && rest.get(2).is_some_and(|last| is_punct(last, '>')))
        }
        [minus, next, ..] if is_punct(minus, '-') => is_punct(next, '>'),
        [next, ..] => ['&', '|', '=', ','].iter().any(|sign| is_punct(next, *sign)),
    };
    let is_keyword = first == keyword && !is_variable;
    if is_keyword {
        tokens.remove(0);
    }
    is_keyword
}

/// Takes a leading `in space,`.
pub(crate) fn take_workspace(tokens: &mut Vec<TokenTree>) -> Option<TokenStream> {
    let comma = tokens.iter().position(|token| is_punct(token, ','))?;
    if comma < 2 || !is_word(&tokens[0], "in") {
        return None;
    }
    let taken: Vec<TokenTree> = tokens.drain(..=comma).collect();
    Some(with_fragments_bracketed(&taken[1..comma]).into_iter().collect())
}

pub(crate) fn drop_trailing_comma(tokens: &mut Vec<TokenTree>) {
    tokens.pop_if(|last| is_punct(last, ','));
}
