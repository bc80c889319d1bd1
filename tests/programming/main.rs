//! The library as a Rust program uses it.

#[path = "../support/mod.rs"]
mod support;

mod collections;
mod const_code;
mod fragments;
mod measures;
mod owned;
mod programs;
mod termination;
