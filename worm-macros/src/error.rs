//! A mistake in a macro's input.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

pub(crate) type Result<T> = std::result::Result<T, Error>;

pub(crate) struct Error {
    first: Span,
    last: Span,
    pub(crate) message: String,
    /// The text of its first token, if it is an error in a notation.
    pub(crate) token: String,
}

impl Error {
    pub(crate) fn between(first: Span, last: Span, message: impl Display) -> Self {
        Self { first, last, message: message.to_string(), token: String::new() }
    }

    pub(crate) fn at(span: Span, message: impl Display) -> Self {
        Self::between(span, span, message)
    }

    /// syn writes `::core::compile_error!`, which edition 2015 cannot resolve at the user's span.
    pub(crate) fn into_tokens(self) -> TokenStream {
        let mut message = proc_macro2::Literal::string(&self.message);
        message.set_span(self.last);
        let body = quote_spanned!(self.last=> { #message });
        quote_spanned!(self.first=> compile_error! #body)
    }
}
