//! Shortcuts that work on the words of common terms, and never decode a term or cut a slice. They serve
//! the processor and rustc's const evaluator alike, for which one `split_at` is some 280 steps.
//!
//! Each gives what the definition gives, or declines. The tests hold them against the definitions.

mod arithmetic;
mod hyperexponential;
mod order;
mod run;
#[cfg(all(test, feature = "alloc"))]
mod tests;

pub(crate) use order::{order_of_principals, order_of_sums};
