//! The reflection calculus RC and the provability logic GLP, with any ordinals as modalities.

#[cfg(feature = "alloc")]
pub(crate) mod closed;
#[cfg(feature = "alloc")]
pub(crate) mod countermodel;
#[cfg(feature = "alloc")]
pub(crate) mod derivation;
pub(crate) mod formula;
#[cfg(feature = "alloc")]
pub(crate) mod frame;
#[cfg(feature = "alloc")]
pub(crate) mod glp;
pub(crate) mod node;
mod rc;
mod reduction;
pub(crate) mod tree;
