//! Arithmetic and sorting beside the crate `transfinite`, on the same random ordinals below `ε_0`.
//!
//! criterion times one side after the other. The ratios at the end come from turns of a few
//! milliseconds each, so that a busy machine slows both sides alike.

#[path = "../tests/support/cantor.rs"]
mod cantor;

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::Criterion;
use num_traits::Pow;
use worms::OrdinalBuf;

const COUNT: usize = 2_000;
const TURNS: usize = 201;

type Job<'a> = Box<dyn Fn() -> Duration + 'a>;

fn on_neighbours<'a, T>(values: &'a [T], operation: impl Fn(&T, &T) -> T + 'a) -> Job<'a> {
    Box::new(move || {
        let start = Instant::now();
        values.windows(2).for_each(|pair| drop(black_box(operation(&pair[0], &pair[1]))));
        start.elapsed()
    })
}

fn sort<T: Ord + Clone>(values: &[T]) -> Job<'_> {
    Box::new(move || {
        let (mut values, start) = (values.to_vec(), Instant::now());
        black_box(&mut values).sort();
        start.elapsed()
    })
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let mut rng = fastrand::Rng::with_seed(2);
    let ours: Vec<OrdinalBuf> = (0..COUNT).map(|_| cantor::random(&mut rng, 4)).collect();
    let theirs: Vec<_> = ours
        .iter()
        .map(|value| cantor::to_transfinite(value).expect("coefficients are small"))
        .collect();
    let contests = [
        ("add", on_neighbours(&ours, |a, b| a + b), on_neighbours(&theirs, |a, b| a + b)),
        ("mul", on_neighbours(&ours, |a, b| a * b), on_neighbours(&theirs, |a, b| a * b)),
        (
            "pow",
            on_neighbours(&ours, |a, b| OrdinalBuf::pow(a, b)),
            on_neighbours(&theirs, |a, b| a.pow(b)),
        ),
        ("sort", sort(&ours), sort(&theirs)),
    ];

    let mut criterion = Criterion::default().sample_size(30).configure_from_args();
    for (name, ours, theirs) in &contests {
        let mut group = criterion.benchmark_group(*name);
        for (side, job) in [("worms", ours), ("transfinite", theirs)] {
            group.bench_function(side, |bencher| {
                bencher.iter_custom(|runs| (0..runs).map(|_| job()).sum())
            });
        }
    }
    for (name, ours, theirs) in &contests {
        let mut ratios: Vec<f64> = (0..TURNS).map(|_| theirs().div_duration_f64(ours())).collect();
        ratios.sort_by(f64::total_cmp);
        println!("{name}: {:.1} times as fast, the median of {TURNS} turns", ratios[TURNS / 2]);
    }
}
