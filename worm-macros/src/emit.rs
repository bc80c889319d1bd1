//! The parts that expansions share. `worm_core::expansion` has what they call.

use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::{format_ident, quote};
use worm_core::syntax::{Notation, Place};

/// The `$crate` of `worms`, under whatever name the user has it.
pub(crate) struct Library(pub(crate) TokenTree);

impl Library {
    pub(crate) fn program(&self) -> TokenStream {
        let library = &self.0;
        quote!(#library::__program)
    }
}

/// `[word, word, …]`.
pub(crate) fn array(words: impl IntoIterator<Item = u64>) -> Group {
    let comma = Punct::new(',', Spacing::Alone);
    let mut tokens = Vec::new();
    for word in words {
        tokens.push(TokenTree::from(Literal::u64_unsuffixed(word)));
        tokens.push(comma.clone().into());
    }
    Group::new(Delimiter::Bracket, tokens.into_iter().collect())
}

pub(crate) fn view_name(notation: Notation) -> Ident {
    let name = match notation {
        Notation::Ordinal => "Ordinal",
        Notation::Worm => "Worm",
        Notation::Spider => "Spider",
        Notation::AutonomousWorm => "AutonomousWorm",
        Notation::AutonomousSpider => "AutonomousSpider",
        Notation::Formula => "Formula",
    };
    format_ident!("{name}")
}

/// The wrapper that reads a splice in this place.
pub(crate) fn wrapper(place: Place) -> TokenStream {
    match place {
        Place::AsOrdinal => quote!(AsOrdinal),
        Place::AsBareEntry => quote!(AsBareEntry),
        Place::AsWormEntries => quote!(AsWormEntries),
        Place::AsSpiderEntries => quote!(AsSpiderEntries),
        Place::AsAnyEntries => quote!(AsAnyEntries),
        Place::AsFormula => quote!(AsFormula),
    }
}

/// rustc warns of a crate whose Greek identifiers all look like Latin ones, as `ε` and `φ` do. One with
/// `ω` settles that. Input in ASCII must stay so, for `forbid(non_ascii_idents)`.
pub(crate) fn greek_statement(has_greek: bool) -> TokenStream {
    if has_greek { quote!(let _ω: ();) } else { TokenStream::new() }
}
