//! The macros that give a value.

use proc_macro2::TokenStream;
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
    // The steps stand twice, since a `const` item to hold them could not mention `Self`.
    let steps = emitter.steps(&parser)?;
    Ok(
        quote!(#program::#constructor(&const { #program::fill::<{ #program::measure(#steps) }, _>(#steps) })),
    )
}
