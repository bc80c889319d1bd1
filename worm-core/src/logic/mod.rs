//! The deciders and the evidence that allocate, for the reflection calculus RC and the provability logic GLP.

pub(crate) mod closed;
pub(crate) mod countermodel;
pub(crate) mod derivation;
pub(crate) mod frame;
pub(crate) mod glp;
mod methods;
