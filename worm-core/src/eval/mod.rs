//! From a tree to its value or its verdict, for the library's own readers, for `worm-macros` and for
//! `worm-calc`. Only what `worms` re-exports is interface.
//!
//! `fold` computes all of a tree that has no splice, and leaves the rest as `instructions` for a macro to
//! write out. A `law` is folded once for each instance.

#![allow(missing_docs)]

mod allowance;
pub(crate) mod answer;
mod cost;
mod decide;
mod fold;
mod instructions;
mod law;
mod leaves;
mod line;
mod parts;
mod polynomial;
pub(crate) mod reader;
mod schema;

pub use allowance::Allowance;
pub use fold::{Check, Folded, Question};
pub use instructions::{Instruction, Slot};
pub use law::{Chain, Instance, Law};
pub use line::{Line, Setting};
pub use parts::{Part, connective};
