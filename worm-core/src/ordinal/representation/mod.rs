//! How ordinals are stored, read and written. Only this module knows of words and headers.

pub(crate) mod builder;
pub(crate) mod encoding;
pub(crate) mod memo;
pub(crate) mod shortcuts;
#[cfg(feature = "alloc")]
pub(crate) mod sort_key;
pub(crate) mod stack;
pub(crate) mod term;
