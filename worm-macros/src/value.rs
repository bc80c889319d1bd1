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
    // An inner item cannot mention `Self`, so then the steps stand twice, and so may an error in them.
    if mentions_self(steps.clone()) {
        return Ok(
            quote!(#program::#constructor(&const { #program::fill::<{ #program::fill::<0, _>(#steps).1 }, _>(#steps).0 })),
        );
    }
    Ok(quote!({
        #[track_caller]
        const fn __worms_fill<const __WORMS_LEN: usize>() -> ([u64; __WORMS_LEN], usize) {
            #program::fill(#steps)
        }
        #program::#constructor(&const { __worms_fill::<{ __worms_fill::<0>().1 }>().0 })
    }))
}

fn mentions_self(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(name) => name == "Self",
        TokenTree::Group(group) => mentions_self(group.stream()),
        _ => false,
    })
}
