//! Each operation that builds a result: its meaning, its three forms and an example.

#![expect(clippy::extra_unused_lifetimes, reason = "one macro rule serves any number of operands")]

mod formulas;
mod ordinals;
mod rows;
