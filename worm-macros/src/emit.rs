//! The parts that expansions share. `worm_core::program` has what they call.

use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use worm_core::syntax::{Instruction, Parser};

use crate::source::Source;

pub(crate) struct Emitter<'s> {
    /// The `$crate` of `worms`, under whatever name the user has it.
    pub(crate) library: TokenTree,
    pub(crate) source: &'s Source,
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

impl Emitter<'_> {
    pub(crate) fn program(&self) -> TokenStream {
        let library = &self.library;
        quote!(#library::__program)
    }

    /// The steps that compute what depends on a splice.
    pub(crate) fn steps(&self, parser: &Parser<'_>) -> syn::Result<TokenStream> {
        let program = self.program();
        let step = |instruction: &Instruction| {
            Ok(match instruction {
                Instruction::Known(sort, words) => {
                    let (sort, words) = (variant(sort), array(words.iter().copied()));
                    quote!(#program::Step::Known(#program::Sort::#sort, &#words))
                }
                Instruction::Apply(operation, left, right) => {
                    let operation = variant(operation);
                    quote!(#program::Step::Apply(#program::Operation::#operation, #left, #right))
                }
                Instruction::Splice(place, span) => {
                    let (place, (expression, span)) = (variant(place), self.source.spliced(*span)?);
                    // A constant of the same name would turn the binding into a pattern.
                    let value = Ident::new("__worms_spliced", Span::mixed_site().located_at(span));
                    let borrowed = quote_spanned!(value.span()=> &#value);
                    // A scrutinee keeps its temporaries, such as a workspace, until the steps have run.
                    quote!(match (#expression) { #value => #program::reader::<#program::#place, _, _>(#borrowed).read(#value) })
                }
            })
        };
        let steps = parser.instructions().iter().map(step).collect::<syn::Result<Vec<_>>>()?;
        Ok(quote!(&[#(#steps),*]))
    }

    /// rustc warns of a crate whose Greek identifiers all look like Latin ones, as `ε` and `φ` do. One
    /// with `ω` settles that. Input in ASCII must stay so, for `forbid(non_ascii_idents)`.
    pub(crate) fn finish(&self, expression: TokenStream) -> TokenStream {
        if self.source.has_greek { quote!({ let _ω: (); #expression }) } else { expression }
    }
}
