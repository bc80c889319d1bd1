//! The message after a claim or a measure: a string, or what `concat!` and `stringify!` make one of.

use proc_macro2::{TokenStream, TokenTree};
use syn::Lit;

use crate::error::{Error, Result};
use crate::tokens::{drop_trailing_comma, is_punct, is_word, string_in, unwrapped};

/// A macro cannot expand another, and the message is a part of its own errors, so it does their work.
pub(crate) fn text_of(tokens: &[TokenTree]) -> Option<String> {
    let tokens = unwrapped(tokens.to_vec());
    let [path @ .., name, bang, TokenTree::Group(arguments)] = &tokens[..] else {
        return string_in(&tokens).map(|string| string.value());
    };
    let is_std = |token| is_punct(token, ':') || is_word(token, "core") || is_word(token, "std");
    if !is_punct(bang, '!') || !path.iter().all(is_std) {
        return None;
    }
    if is_word(name, "stringify") {
        return Some(arguments.stream().to_string());
    }
    let mut arguments: Vec<TokenTree> = arguments.stream().into_iter().collect();
    drop_trailing_comma(&mut arguments);
    let parts = arguments.split(|token| is_punct(token, ',')).filter(|_| !arguments.is_empty());
    is_word(name, "concat")
        .then(|| parts.map(|part| text_of(part).or_else(|| literal(part))).collect())?
}

fn literal(tokens: &[TokenTree]) -> Option<String> {
    match syn::parse2(TokenStream::from_iter(tokens.iter().cloned())).ok()? {
        Lit::Int(number) => Some(number.base10_digits().into()),
        Lit::Float(number) => Some(number.base10_digits().into()),
        Lit::Char(character) => Some(character.value().into()),
        Lit::Bool(truth) => Some(truth.value().to_string()),
        _ => None,
    }
}

/// Takes `, "message"` off the end of an assertion.
pub(crate) fn take_message(tokens: &mut Vec<TokenTree>) -> Result<Option<String>> {
    // The commas of `for a, b: …` come before its colon.
    let has_head = tokens.windows(2).take(2).any(|pair| {
        is_word(&pair[0], "for") && matches!(pair[1], TokenTree::Ident(_) | TokenTree::Group(_))
    });
    let claim = if has_head {
        tokens.iter().position(|token| is_punct(token, ':')).unwrap_or(tokens.len())
    } else {
        0
    };
    let Some(comma) = (claim..tokens.len()).find(|place| is_punct(&tokens[*place], ',')) else {
        return Ok(None);
    };
    let mut rest = tokens.split_off(comma);
    let comma = rest.remove(0);
    if let Some(message) = text_of(&rest) {
        return Ok(Some(message));
    }
    let rest = unwrapped(rest);
    let starts_with_string =
        rest.first().is_some_and(|first| text_of(std::slice::from_ref(first)).is_some());
    let has_relation = tokens.iter().any(|token| "<>=".chars().any(|sign| is_punct(token, sign)));
    if !starts_with_string && !has_relation && tokens.iter().all(|token| !is_text(token)) {
        let advice = "expected a relation, found `,`\nwrite one claim, as in `a < b` or `a == b`";
        return Err(Error::at(comma.span(), advice));
    }
    Err(Error::at(
        rest.get(usize::from(starts_with_string)).unwrap_or(&comma).span(),
        "expected one string literal as the message\nwrite `, \"why it holds\"`, without format \
         arguments; `concat!` of literals and `stringify!` also serve",
    ))
}

/// Whether it is a string or a fragment, either of which may hold a whole claim.
fn is_text(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == proc_macro2::Delimiter::None)
        || string_in(std::slice::from_ref(token)).is_some()
}
