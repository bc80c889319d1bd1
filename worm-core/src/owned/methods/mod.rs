//! The everyday methods. rustdoc lists impls as their modules are declared, so blank lines keep rustfmt
//! from sorting these.

#![allow(clippy::extra_unused_lifetimes, reason = "one macro rule serves any number of operands")]

mod arithmetic;

mod formulas;
pub(crate) mod forward;
mod functions;
mod operations;
mod rows;

mod decompositions;
