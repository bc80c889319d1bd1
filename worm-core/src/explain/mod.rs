//! What shows a result to a person: calculations step by step, models and proofs as text, and pictures.

pub(crate) mod hierarchy;
mod methods;
mod models;
pub(crate) mod order_type;
mod proofs;
mod svg;
