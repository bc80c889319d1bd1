//! The one parser, for macros and for run-time text. Of this module only what `worms` re-exports is
//! public interface.
//!
//! The parser evaluates as it reads, and keeps its nesting in vectors, never on the call stack.

#![allow(missing_docs)]

mod autonomous;
mod characters;
mod claims;
pub(crate) mod error;
mod evaluator;
mod expression;
mod formula;
mod lexeme;
mod lexer;
pub(crate) mod line;
mod names;
mod parser;
mod primary;
mod row;

pub use crate::print::text::snippet;
pub use claims::{Comparison, GlpClaim, Sequent};
pub use evaluator::{Instruction, Place, Value};
pub use parser::{Notation, Parser};

/// A range of bytes in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    #[must_use]
    pub const fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }
}
