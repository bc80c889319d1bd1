//! The functions and relations of the notation, and what may stand for their operands. Not public interface.

#![allow(missing_docs)]

pub(crate) mod relation;
pub(crate) mod row;
pub(crate) mod splice;
pub(crate) mod table;

pub use relation::{Claim, Relation};
pub use row::{Function, Shape, Sort};
pub use table::Operation;
