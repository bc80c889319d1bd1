//! The reflection calculus RC and the variable-free fragment of GLP, with any ordinals as modalities.

#[cfg(feature = "alloc")]
pub(crate) mod countermodel;
pub(crate) mod formula;
#[cfg(feature = "alloc")]
pub(crate) mod frame;
#[cfg(feature = "alloc")]
pub(crate) mod glp;
pub(crate) mod node;
mod rc;
mod reduction;
pub(crate) mod tree;
