//! Arithmetic and sorting beside the crate `transfinite`, on the same random ordinals below `ε_0`.
//!
//! The sides take turns of a few milliseconds each, so that a busy machine slows both alike.

#[path = "../tests/support/cantor.rs"]
mod cantor;
mod support;

use std::hint::black_box;
use std::time::{Duration, Instant};

use num_traits::Pow;
use transfinite::CnfTerm;
use worms::{OrdinalBuf, decreases, ordinal_buf};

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
        let mut values = values.to_vec();
        let start = Instant::now();
        black_box(&mut values).sort();
        start.elapsed()
    })
}

fn timed<'a>(work: impl Fn() + 'a) -> Job<'a> {
    Box::new(move || {
        let start = Instant::now();
        work();
        start.elapsed()
    })
}

fn median(sample: impl Fn() -> f64) -> f64 {
    support::median_by(TURNS, sample, |&figure| figure)
}

fn contest(name: &str, ours: Job<'_>, theirs: Job<'_>) {
    let ratio = median(|| theirs().div_duration_f64(ours()));
    let each = median(|| ours().as_secs_f64()) * 1e9 / COUNT as f64;
    println!("{name:24}{ratio:5.1} times as fast, at {each:.0} ns");
}

fn operations(levels: u32) {
    let mut rng = fastrand::Rng::with_seed(2);
    let ours: Vec<OrdinalBuf> = (0..COUNT).map(|_| cantor::random(&mut rng, levels + 1)).collect();
    let theirs: Vec<_> = ours
        .iter()
        .map(|value| cantor::to_transfinite(value).expect("coefficients are small"))
        .collect();
    for (name, ours, theirs) in [
        ("add", on_neighbours(&ours, |a, b| a + b), on_neighbours(&theirs, |a, b| a + b)),
        ("mul", on_neighbours(&ours, |a, b| a * b), on_neighbours(&theirs, |a, b| a * b)),
        (
            "pow",
            on_neighbours(&ours, |a, b| OrdinalBuf::pow(a, b)),
            on_neighbours(&theirs, |a, b| a.pow(b)),
        ),
        ("sort", sort(&ours), sort(&theirs)),
    ] {
        contest(&format!("{name}, levels: {levels}"), ours, theirs);
    }
}

/// Builds a measure from each triple, and compares it with the last one.
fn descents<'a, T: Ord>(triples: &'a [[u32; 3]], measure: impl Fn([u32; 3]) -> T + 'a) -> Job<'a> {
    timed(move || {
        let mut last = measure([1; 3]);
        for triple in triples {
            let next = measure(black_box(*triple));
            black_box(next < last);
            last = next;
        }
    })
}

fn measures() {
    let mut rng = fastrand::Rng::with_seed(3);
    let triples: Vec<[u32; 3]> = (0..COUNT).map(|_| [(); 3].map(|()| rng.u32(1..1_000))).collect();
    let ours = || descents(&triples, |[a, b, c]| ordinal_buf!(ω^2 * #a + ω * #b + #c));
    let finite = transfinite::Ordinal::new_finite;
    let omega = transfinite::Ordinal::omega();
    let square = (&omega).pow(&finite(2));
    let by_operators = |[a, b, c]: [u32; 3]| &square * finite(a) + &omega * finite(b) + finite(c);
    contest("measure, by operators", ours(), descents(&triples, by_operators));
    let by_terms = |[a, b, c]: [u32; 3]| {
        let terms = [(2, a), (1, b), (0, c)]
            .map(|(exponent, count)| CnfTerm::new(&finite(exponent), count).unwrap());
        transfinite::Ordinal::new_transfinite(&terms).unwrap()
    };
    contest("measure, by terms", ours(), descents(&triples, by_terms));
}

/// Descends `depth` calls, with or without a check in each.
#[inline(never)]
fn descend<const CHECKED: bool>(width: u64, depth: u64) {
    if CHECKED {
        decreases!(ω * #width + #depth);
        if depth > 0 {
            descend::<CHECKED>(width, black_box(depth - 1));
        }
    } else if depth > 0 {
        descend::<CHECKED>(width, black_box(depth - 1));
    }
    black_box(depth);
}

fn checks() {
    let [checked, plain] = [descend::<true>, descend::<false>]
        .map(|descend| timed(move || (0..COUNT / 20).for_each(|_| descend(black_box(3), 19))));
    let extra = median(|| checked().as_secs_f64() - plain().as_secs_f64()) * 1e9 / COUNT as f64;
    println!("decreases! adds {extra:.0} ns to a call");
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    checks();
    measures();
    [1, 2, 4].into_iter().for_each(operations);
}
