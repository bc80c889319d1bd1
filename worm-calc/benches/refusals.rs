//! How soon the calculator is done with a line that asks for too much, and how a long line's time grows.

#[path = "../tests/calculator/excess.rs"]
mod excess;

use std::time::{Duration, Instant};

use peak_alloc::PeakAlloc;
use worm_calc::Calculator;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

/// The time, and the peak of MiB in use.
fn cost(line: &str) -> (Duration, f32) {
    ALLOCATOR.reset_peak_usage();
    let before = ALLOCATOR.current_usage_as_mb();
    let start = Instant::now();
    Calculator::new().respond(line);
    (start.elapsed(), ALLOCATOR.peak_usage_as_mb() - before)
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let (unit, _) = cost("(w+1)^1000000");
    println!("to compute and print a million terms: {unit:.2?}");
    for line in excess::lines() {
        let (time, memory) = cost(&line);
        println!(
            "{line:44.42}{time:>9.2?}, ×{:<5.1}{memory:>7.0} MiB",
            time.div_duration_f64(unit)
        );
    }
    for (short, long) in excess::repetitive(10_000).iter().zip(excess::repetitive(100_000)) {
        let (time, _) = cost(&long);
        println!(
            "{long:44.42}{time:>9.2?}, ×{:.1} of a tenth of it",
            time.div_duration_f64(cost(short).0)
        );
    }
}
