//! What cargo and rustc make of a user's crate.

#[path = "../support/mod.rs"]
mod support;

// First by name, so that it starts at once: the others wait for one another at cargo's lock.
mod bad_notation;
mod cases;
mod consumers;
mod everyday;
mod examples;
mod laws;
