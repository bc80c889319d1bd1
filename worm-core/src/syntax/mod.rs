//! The one front end, for the library's own readers, for `worm-macros` and for `worm-calc`. The three
//! have one version; for anyone else, only what `worms` re-exports is interface.
//!
//! The `lexer` cuts a `source` into lexemes, and the `parser` makes a flat `tree` of them. `scope` and
//! `doubts` are passes over that tree. `fold` computes all of it that has no splice, and leaves the
//! rest as `instructions` for a macro to write out.

#![allow(missing_docs)]

pub(crate) mod answer;
pub(crate) mod caution;
mod doubts;
pub(crate) mod error;
mod fold;
mod hints;
mod instructions;
mod law;
mod leaves;
mod lexeme;
mod lexer;
mod line;
mod parser;
mod polynomial;
pub(crate) mod reader;
mod schema;
mod scope;
mod source;
mod tree;
pub(crate) mod value;

pub use crate::print::text::snippet;
pub use crate::program::function::{Function, Shape};
pub use crate::program::relation::Relation;
pub use crate::program::table::Operation;
pub use error::annotated;
pub use fold::{Check, Folded, Outcome};
pub use instructions::{Instruction, Operand};
pub use law::{Instance, Law};
pub use line::{Line, Part, connective, remember, statements};
pub use source::{Dialect, Region, Source, Span, Splices};
pub use tree::{Goal, Notation, Place, Tree};
