//! The one front end, for the library's own readers, for `worm-macros` and for `worm-calc`. The three
//! have one version; for anyone else, only what `worms` re-exports is interface.
//!
//! The `lexer` cuts a `source` into lexemes, and the `parser` makes a flat `tree` of them. `scope` and
//! `cautions` are passes over that tree.

#![allow(missing_docs)]

pub(crate) mod caution;
pub(crate) mod cautions;
mod comment;
pub(crate) mod error;
mod hints;
pub(crate) mod lexeme;
pub(crate) mod lexer;
pub(crate) mod names;
mod parser;
mod scope;
pub(crate) mod source;
pub(crate) mod tree;
pub(crate) mod value;

pub use caution::MOST_OF_A_KIND;
pub use cautions::is_greek;
pub use comment::without_comment;
pub use error::annotated;
pub use hints::INFINITE;
pub use lexer::name_of;
pub use names::Names;
pub use source::{Dialect, Region, Source, Span, Splices};
pub use tree::{Domain, Goal, Notation, Place, Tree};

pub use crate::print::text::snippet;
