//! The everyday methods. rustdoc lists impls as their modules are declared, so blank lines keep rustfmt
//! from sorting these.

#![allow(clippy::extra_unused_lifetimes, reason = "one macro rule serves any number of operands")]

#[cfg(feature = "alloc")]
mod arithmetic;

mod questions;

#[cfg(feature = "alloc")]
mod forms;
#[cfg(feature = "alloc")]
mod formulas;
#[cfg(feature = "alloc")]
mod forward;
#[cfg(feature = "alloc")]
mod functions;
#[cfg(feature = "alloc")]
mod rows;

#[cfg(feature = "alloc")]
mod irregular;
