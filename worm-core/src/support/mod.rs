//! What all the other layers use, and that knows no ordinal: errors, limits and memory.

pub(crate) mod convention;
pub(crate) mod error;
pub mod limits;
pub(crate) mod measured;
#[cfg(feature = "alloc")]
pub(crate) mod memory;
#[cfg(feature = "alloc")]
pub(crate) mod numbering;
pub(crate) mod slices;
pub(crate) mod workspace;
