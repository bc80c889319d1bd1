//! No text panics or hangs the parser and the evaluator, and whatever parses prints and reads back.

#![no_main]

#[path = "../../tests/support/round_trip.rs"]
mod round_trip;

libfuzzer_sys::fuzz_target!(|text: &str| {
    round_trip::check(text);
});
