//! The macros that give a value.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use worm_core::syntax::Notation;

use crate::emit::{Emitter, array};

pub(crate) fn expand(emitter: &Emitter<'_>, notation: Notation) -> syn::Result<TokenStream> {
    let (value, parser) = emitter.source.parse(|parser| parser.value(notation))?;
    let program = emitter.program();
    let constructor = format_ident!(
        "{}",
        match notation {
            Notation::Ordinal => "ordinal",
            Notation::Worm => "worm",
            Notation::Spider => "spider",
            Notation::AutonomousWorm => "autonomous_worm",
            Notation::AutonomousSpider => "autonomous_spider",
            Notation::Formula => "formula",
        }
    );
    if let Some(words) = value.words() {
        let words = array(words.iter().copied());
        return Ok(quote!(#program::#constructor(&#words)));
    }
    let steps = emitter.steps(&parser)?;
    let padded = quote!(&#program::evaluate(#steps));
    let exact = |padded| quote!(#program::#constructor(&const { #program::fill::<{ #program::measure(#padded) }>(#padded) }));
    // An inner item cannot mention `Self`. Without one the steps stand twice, and so may an error in them.
    if mentions_self(steps) {
        return Ok(exact(padded));
    }
    let exact = exact(quote!(__WORMS_PADDED));
    Ok(quote!({
        const __WORMS_PADDED: &#program::Padded = #padded;
        #exact
    }))
}

fn mentions_self(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(name) => name == "Self",
        TokenTree::Group(group) => mentions_self(group.stream()),
        _ => false,
    })
}
