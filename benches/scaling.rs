//! How time and memory grow at ten times the size, and how soon input past a limit is refused.

#[path = "../tests/support/excess.rs"]
mod excess;
#[path = "../tests/support/modal.rs"]
mod modal;
mod support;

use std::hint::black_box;
use std::time::{Duration, Instant};

use peak_alloc::PeakAlloc;
use worms::{
    AutonomousSpiderBuf, AutonomousWormBuf, Form, FormulaBuf, Ordinal, OrdinalBuf, Style, WormBuf,
};

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

const TURNS: usize = 21;

/// The time, and the peak of bytes in use.
fn cost<T>(work: impl Fn() -> T) -> (Duration, usize) {
    ALLOCATOR.reset_peak_usage();
    let before = ALLOCATOR.current_usage();
    let start = Instant::now();
    black_box(work());
    (start.elapsed(), ALLOCATOR.peak_usage() - before)
}

fn growth<Input, Output>(
    name: &str,
    size: usize,
    prepare: impl Fn(usize) -> Input,
    work: impl Fn(&Input) -> Output,
) {
    let small = prepare(size);
    let large = prepare(10 * size);
    // The two sizes take turns of equal length, so that a busy machine slows both alike.
    let turn = || {
        let ten_small = cost(|| (0..10).for_each(|_| drop(black_box(work(&small))))).0;
        10.0 * cost(|| work(&large)).0.div_duration_f64(ten_small)
    };
    let time = support::median_by(TURNS, turn, |&ratio| ratio);
    let [before, after] = [&small, &large].map(|input| cost(|| work(input)).1);
    println!("{name:28}{size:>7} ×10: time ×{time:.1}, heap from {before} to {after} bytes");
}

/// Each changes a value in place, once for each of its parts.
fn in_place() {
    let push_and_pop = |len: &usize| {
        let mut worm = WormBuf::new();
        for entry in 0..*len {
            worm.extend([entry]);
            worm.push(entry);
        }
        std::iter::from_fn(|| worm.pop()).count()
    };
    growth("extend, push and pop", 40_000, |len| len, push_and_pop);
    let powers =
        |len: usize| Vec::from_iter((0..len).rev().map(|exponent| Ordinal::OMEGA.pow(exponent)));
    growth("sum", 10_000, powers, |terms| terms.iter().sum::<OrdinalBuf>());
    growth("+=", 10_000, powers, |terms| {
        let mut sum = OrdinalBuf::default();
        for term in terms {
            sum += term;
        }
        sum
    });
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
    in_place();
    mathematics();
    translations();
    printers();
    glp();
    refusals();
}

fn mathematics() {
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
}

fn nested(open: &str, seed: &str, close: &str, levels: usize) -> String {
    open.repeat(levels) + seed + &close.repeat(levels)
}

fn translations() {
    for (form, open, seed, close) in [
        (Form::Buchholz, "buchholz(ψ(Ω^", "2", " + 1))"),
        (Form::Madore, "madore(ψ(Ω^", "2", " + 1))"),
        (Form::ManyVeblen, "φ(1, 2, ", "3", " + 1)"),
        (Form::Textbook, "φ(1, 2, ", "3", " + 1)"),
        (Form::Textbook, "ψ(Ω_2 + Ω^", "2", " + 1)"),
    ] {
        let text = |levels| nested(open, seed, close, levels);
        growth(&format!("read {form:?}"), 50, text, |text| parsed::<OrdinalBuf>(text));
        let print = |value: &OrdinalBuf| value.display(Style::UNICODE.with_form(form)).to_string();
        assert_ne!(print(&parsed(&text(500))), parsed::<OrdinalBuf>(&text(500)).to_string());
        growth(&format!("print {form:?}"), 50, |levels| parsed(&text(levels)), print);
    }
    for (text, form) in [
        (nested("ω^(ε_(", "Ω", " + 1) * 2)", 60), Form::Buchholz),
        ("e^(10^30)(ε_0 + 1)".into(), Form::Madore),
        ("ψ(Ω^Ω^10^9)".into(), Form::ManyVeblen),
    ] {
        let value: OrdinalBuf = parsed(&text);
        let time = cost(|| value.display(Style::UNICODE.with_form(form)).to_string()).0;
        println!("{text:28.26} has no term in {form:?}: {time:.2?}");
    }
}

fn printers() {
    let brackets = |open| move |levels| nested(open, "", ")", levels);
    growth(
        "draw an autonomous worm",
        100,
        |levels| parsed(&brackets("(")(levels)),
        |worm: &AutonomousWormBuf| worm.to_svg().unwrap(),
    );
    growth(
        "draw an autonomous spider",
        100,
        |levels| parsed(&brackets("(/")(levels)),
        |spider: &AutonomousSpiderBuf| spider.to_svg().unwrap(),
    );
    let worm = |len| parsed::<WormBuf>(&random_worm(len));
    growth("draw a worm", 100, worm, |worm| worm.to_svg().unwrap());
    growth("explain a worm", 100, worm, |worm| worm.explain().unwrap().to_string());
    growth("print a worm", 10_000, worm, WormBuf::to_string);
    growth(
        "print a long ordinal",
        10_000,
        |terms| (Ordinal::OMEGA + 1).pow(terms),
        OrdinalBuf::to_string,
    );
    growth(
        "print a deep ordinal",
        100,
        |levels| parsed(&nested("ω^(", "1", " + 1)", levels)),
        OrdinalBuf::to_string,
    );
    let formula = |diamonds| {
        parsed::<FormulaBuf>(&random_formula(&mut fastrand::Rng::with_seed(4), diamonds))
    };
    growth("print a formula", 1_000, formula, FormulaBuf::to_string);
    let sequent =
        |len| [1, 0].map(|extra| parsed::<FormulaBuf>(&("<0>".repeat(len + extra) + "p")));
    growth("derive and print", 20, sequent, |[left, right]| {
        left.derivation(right).unwrap().unwrap().to_string()
    });
}

fn glp() {
    let deep = |n: usize| parsed::<FormulaBuf>(&modal::alternation(n | 1));
    growth("GLP, depth of an alternation", 10, deep, |claim| {
        assert_eq!(claim.is_glp_theorem(), Ok(true))
    });
    let mut rng = fastrand::Rng::with_seed(6);
    for (name, generate) in
        [("formulas", modal::random as fn(&mut _, _, _) -> _), ("theorems", modal::theorem)]
    {
        for symbols in [40, 100, 200, 400] {
            let mut refused = 0;
            let mut times: Vec<_> = (0..101)
                .map(|_| {
                    let formula: FormulaBuf = parsed(&generate(&mut rng, symbols, 4));
                    let start = Instant::now();
                    refused += usize::from(formula.is_glp_theorem().is_err());
                    start.elapsed()
                })
                .collect();
            times.sort();
            println!(
                "GLP, 101 {name} of {symbols:3} symbols: median {:.2?}, slowest {:.2?}, {refused} \
                 refused",
                times[50], times[100]
            );
        }
    }
}

fn refusals() {
    let hard = format!("glp {}", modal::pigeonhole(14));
    let at_once =
        ["e^(10^30)(1)", "worm(1000000)", "worm(1000000) < e^(10^30)(1)"].map(String::from);
    for line in excess::lines().into_iter().map(|(line, _)| line).chain([hard]).chain(at_once) {
        let (time, memory) = cost(|| worms::answer(&line).map(|answer| answer.to_string()));
        println!("{line:44.42}{time:>9.2?}{:>7.1} MiB", memory as f64 / f64::from(1 << 20));
    }
}
