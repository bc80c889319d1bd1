//! How time and memory grow at ten times the size, and how soon input past a limit is refused.

#[path = "../tests/support/excess.rs"]
mod excess;

use std::hint::black_box;
use std::time::{Duration, Instant};

use peak_alloc::PeakAlloc;
use worms::{FormulaBuf, Ordinal, OrdinalBuf, WormBuf};

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

const TURNS: usize = 21;

/// The time, and the peak of bytes in use.
fn cost<T>(work: impl Fn() -> T) -> (Duration, usize) {
    ALLOCATOR.reset_peak_usage();
    let (before, start) = (ALLOCATOR.current_usage(), Instant::now());
    black_box(work());
    (start.elapsed(), ALLOCATOR.peak_usage() - before)
}

fn growth<Input, Output>(
    name: &str,
    size: usize,
    prepare: impl Fn(usize) -> Input,
    work: impl Fn(&Input) -> Output,
) {
    let (small, large) = (prepare(size), prepare(10 * size));
    // The two sizes take turns of equal length, so that a busy machine slows both alike.
    let turn = |_| {
        let ten_small = cost(|| (0..10).for_each(|_| drop(black_box(work(&small))))).0;
        10.0 * cost(|| work(&large)).0.div_duration_f64(ten_small)
    };
    let mut ratios: Vec<f64> = (0..TURNS).map(turn).collect();
    ratios.sort_by(f64::total_cmp);
    let (time, [before, after]) =
        (ratios[TURNS / 2], [&small, &large].map(|input| cost(|| work(input)).1));
    println!("{name:28}{size:>7} ×10: time ×{time:.1}, heap from {before} to {after} bytes");
}

fn random_worm(len: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(3);
    (0..len).map(|_| format!("{} ", rng.u8(..10))).collect()
}

fn random_formula(rng: &mut fastrand::Rng, diamonds: usize) -> String {
    if diamonds == 0 {
        return ["T", "p", "q"][rng.usize(..3)].into();
    }
    let inside = rng.usize(..diamonds);
    format!(
        "<{}>({}) & {}",
        rng.u8(..10),
        random_formula(rng, inside),
        random_formula(rng, diamonds - 1 - inside)
    )
}

fn parsed<T: std::str::FromStr<Err = worms::ParseError>>(text: &str) -> T {
    text.parse().expect("the text is well formed")
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    growth("parse a worm", 100_000, random_worm, |text| parsed::<WormBuf>(text));
    growth(
        "order type, random entries",
        100_000,
        |len| parsed(&random_worm(len)),
        WormBuf::order_type,
    );
    let spread_out = |len: usize| {
        WormBuf::from_entries((0..len).map(|n| 1 + n / 2 * (n % 2) / 20))
            .expect("it is short enough")
    };
    growth("order type, rising entries", 100_000, spread_out, WormBuf::order_type);

    // Each argument is on a plateau, which shows only in its last or innermost term.
    let wide = |terms: usize| {
        parsed(
            &((1..terms).rev().map(|n| format!("Ω^{n} * ψ_1(Ω * {n}) + ")).collect::<String>()
                + "ψ(Ω_3)"),
        )
    };
    let deep =
        |levels: usize| parsed(&("ω^(".repeat(levels) + "Ω + ψ(Ω_3)" + &" + 1)".repeat(levels)));
    growth("ψ of a sum of terms", 100, wide, |x: &OrdinalBuf| x.psi(Ordinal::ZERO));
    growth("ψ of nested levels", 50, deep, |x: &OrdinalBuf| x.psi(Ordinal::ZERO));

    let sequent = |diamonds| {
        [4, 5].map(|seed| {
            parsed::<FormulaBuf>(&random_formula(&mut fastrand::Rng::with_seed(seed), diamonds))
        })
    };
    growth("RC, diamonds on each side", 100, sequent, |[premise, conclusion]| {
        premise.derives(conclusion)
    });

    println!();
    let at_once =
        ["e^(10^30)(1)", "worm(1000000)", "worm(1000000) < e^(10^30)(1)"].map(String::from);
    for line in excess::lines().into_iter().map(|(line, _)| line).chain(at_once) {
        let (time, memory) = cost(|| worms::answer(&line).map(|answer| answer.to_string()));
        println!("{line:44.42}{time:>9.2?}{:>7.1} MiB", memory as f64 / f64::from(1 << 20));
    }
}
