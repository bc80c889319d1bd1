//! How long the known suprema and equations take, against a plain calculation.

use std::time::{Duration, Instant};

use worm_calc::Calculator;

const TURNS: usize = 5;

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
    let unit = median_time("(ω + 1)^3 * ε_0");
    let lines = include_str!("../tests/calculator/suprema.tsv")
        .lines()
        .filter_map(|case| case.split('\t').next());
    let mut times: Vec<Duration> = lines.map(median_time).collect();
    times.sort();
    for (name, time) in [("median", times[times.len() / 2]), ("slowest", times[times.len() - 1])] {
        println!("{name}: {time:.2?}, ×{:.0} of a plain calculation", time.div_duration_f64(unit));
    }
}
