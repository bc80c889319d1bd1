//! The library as a Rust program uses it.

#[path = "../support/mod.rs"]
mod support;

mod fragments;
mod owned;
mod programs;
mod termination;
