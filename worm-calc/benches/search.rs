//! How long the search for a counterexample takes where it finds none.

use std::time::{Duration, Instant};

use worm_calc::Calculator;

const TURNS: usize = 9;

fn median_time(line: &str) -> Duration {
    let mut times = [(); TURNS].map(|()| {
        let start = Instant::now();
        assert!(Calculator::new().respond(line).error().is_none());
        start.elapsed()
    });
    times.sort();
    times[TURNS / 2]
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    for claim in [
        "a * (b + c) == a * b + a * c",
        "(a^b)^c == a^(b * c)",
        "a^(b + c) == a^b * a^c",
        "φ(a, b + c) >= φ(a, b)",
        "ψ(a + b + c) >= ψ(a + b)",
    ] {
        let search = median_time(claim);
        let listed = median_time(&format!(
            "for a, b, c in [0, 1, 2, 3, 4, ω, ω + 1, ω * 2, ω^2, ε_0]: {claim}"
        ));
        println!(
            "{claim:32}{search:>9.1?}, ×{:.0} of a thousand listed instances",
            search.div_duration_f64(listed)
        );
    }
}
