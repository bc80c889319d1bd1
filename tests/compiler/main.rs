//! What cargo and rustc make of a user's crate.

#[path = "../support/mod.rs"]
mod support;

mod cases;
mod consumers;
mod examples;
mod ui;
