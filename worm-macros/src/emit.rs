//! The parts that expansions share. `worm_core::program` has what they call.

use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::{format_ident, quote};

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
    let (comma, mut tokens) = (Punct::new(',', Spacing::Alone), Vec::new());
    for word in words {
        tokens.push(TokenTree::from(Literal::u64_unsuffixed(word)));
        tokens.push(comma.clone().into());
    }
    Group::new(Delimiter::Bracket, tokens.into_iter().collect())
}

/// The name of an enum's variant.
pub(crate) fn variant(value: impl std::fmt::Debug) -> Ident {
    format_ident!("{}", format!("{value:?}"))
}

/// rustc warns of a crate whose Greek identifiers all look like Latin ones, as `ε` and `φ` do. One with
/// `ω` settles that. Input in ASCII must stay so, for `forbid(non_ascii_idents)`.
pub(crate) fn greek_statement(has_greek: bool) -> TokenStream {
    if has_greek { quote!(let _ω: ();) } else { TokenStream::new() }
}
