//! Fundamental sequences, and the hierarchies of functions that they define.

mod cofinality;
mod fundamental;
pub(crate) mod hierarchy;
