//! The sections of a report, each made from values.

pub(crate) mod axioms;
pub(crate) mod evidence;
pub(crate) mod ordinals;
pub(crate) mod paper;
pub(crate) mod proof;
pub(crate) mod rows;
pub(crate) mod working;
