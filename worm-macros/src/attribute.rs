//! `#[measure(…)]`. It finds the body of a function by its tokens, so that no user compiles syn's `full`.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::error::{Error, Result};
use crate::tokens::{is_punct, is_word, unwrapped};

const ASYNC: &str = "`#[measure]` cannot follow an `async fn`, whose calls take turns on a thread\n\
                     pass a `LoopMeasure` down as an argument, and write \
                     `decreases!(loop measure, …)`";
const CONST: &str = "`#[measure]` checks at run time, which a `const fn` cannot\nleave `const` out";
const NO_BODY: &str = "`#[measure]` belongs on a function with a body";

pub(crate) fn measure(arguments: TokenStream, item: TokenStream) -> TokenStream {
    with_check(arguments.into_iter().collect(), unwrapped(item.clone().into_iter().collect()))
        .unwrap_or_else(|error| {
            let error = error.into_tokens();
            quote!(#error #item)
        })
}

fn with_check(mut arguments: Vec<TokenTree>, mut item: Vec<TokenTree>) -> Result<TokenStream> {
    let no_body = || Error::at(Span::call_site(), NO_BODY);
    let keyword = item.iter().position(|token| is_word(token, "fn")).ok_or_else(no_body)?;
    let last = unwrapped(Vec::from_iter(item.pop()));
    let [TokenTree::Group(body)] = &last[..] else { return Err(no_body()) };
    if body.delimiter() != Delimiter::Brace {
        return Err(no_body());
    }
    for (qualifier, refusal) in [("async", ASYNC), ("const", CONST)] {
        if let Some(word) = item[..keyword].iter().find(|token| is_word(token, qualifier)) {
            return Err(Error::at(word.span(), refusal));
        }
    }
    let library = take_library(&mut arguments);
    let Some(first) = arguments.first() else {
        return Err(Error::at(
            Span::call_site(),
            "expected a measure, as in `#[measure(ω * #m + #n)]`",
        ));
    };
    let check = quote_spanned!(first.span()=> #library::decreases! { #(#arguments)* });
    let statements: Vec<TokenTree> = body.stream().into_iter().collect();

    let (attributes, statements) =
        statements.split_at(3 * statements.chunks(3).take_while(is_inner_attribute).count());
    let mut checked = Group::new(Delimiter::Brace, quote!(#(#attributes)* #check #(#statements)*));
    checked.set_span(body.span());
    Ok(quote!(#(#item)* #checked))
}

fn is_inner_attribute(tokens: &&[TokenTree]) -> bool {
    matches!(tokens, [hash, bang, _] if is_punct(hash, '#') && is_punct(bang, '!'))
}

/// An attribute has no `$crate`, so a renamed dependency is named by a leading `crate = name,`.
fn take_library(arguments: &mut Vec<TokenTree>) -> TokenStream {
    let comma = arguments.iter().position(|token| is_punct(token, ','));
    match (&arguments[..], comma) {
        ([word, equals, ..], Some(comma)) if is_word(word, "crate") && is_punct(equals, '=') => {
            let taken: Vec<TokenTree> = arguments.drain(..=comma).collect();
            taken[2..comma].iter().cloned().collect()
        }
        _ => quote!(::worms),
    }
}
