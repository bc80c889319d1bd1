//! Reading and printing, and their limits.

#[path = "../support/mod.rs"]
mod support;

mod depth;
mod laws;
mod pasted;
mod printing;
mod random_text;
mod spellings;
mod textbook;
mod written;
