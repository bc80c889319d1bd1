//! How ordinals are stored, read and written. Other modules copy and count words; what the bits of a header mean is
//! known here.

pub(crate) mod builder;
pub(crate) mod encoding;
pub(crate) mod memo;
pub(crate) mod shortcuts;
#[cfg(feature = "alloc")]
pub(crate) mod sort_key;
pub(crate) mod stack;
pub(crate) mod term;
