//! What the library costs a user's `cargo check` and first build, in the dev profile.

#[allow(dead_code)]
#[path = "../tests/support/cases.rs"]
mod cases;
#[allow(dead_code)]
#[path = "../tests/support/consumer.rs"]
mod consumer;
mod support;

use std::time::{Duration, Instant};

use consumer::Consumer;

const ITEMS: usize = 1_000;
const SPLICED: [&str; 3] = ["#A < #B", "#A * w + 7 < #B", "#W * w + 7 < Gamma_0"];

/// Kinds of claims, by the start of their files' names in `tests/cases`.
const KINDS: [&str; 3] = ["arithmetic", "spiders", "dialects"];

/// The time of `cargo command` after `cargo clean clean…`.
fn time(consumer: &Consumer, clean: &[&str], command: &str, is_incremental: bool) -> Duration {
    consumer.cargo(&[&["clean"], clean].concat());
    let mut cargo = consumer.command(&[command]);
    cargo.env("CARGO_INCREMENTAL", if is_incremental { "1" } else { "0" });
    let start = Instant::now();
    let output = cargo.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    start.elapsed()
}

/// The times of the turn with the median ratio. The sides take turns, so that a busy machine slows
/// both alike.
fn median_turn(
    turns: usize,
    ours: impl Fn() -> Duration,
    theirs: impl Fn() -> Duration,
) -> (Duration, Duration) {
    support::median_by(
        turns,
        || (ours(), theirs()),
        |(ours, theirs)| ours.div_duration_f64(*theirs),
    )
}

/// `ITEMS` assertions, made of these claims in turn.
fn assertions(claims: Vec<String>) -> String {
    let items = claims.iter().cycle().take(ITEMS);
    items.map(|claim| format!("worms::assert_order!({claim});\n")).collect()
}

/// Each crate to check: its name, its source, and the number of turns that it is worth.
fn sources() -> Vec<(String, String, usize)> {
    let claims_in = |prefix| cases::comparisons_in(prefix).into_iter().map(|(claim, _)| claim);
    let constants = "const W: worms::Worm = worms::worm!(1 w 0 2 1);
        const A: worms::Ordinal = worms::ordinal!(w^w * 3 + 2);
        const B: worms::Ordinal = worms::ordinal!(eps_1);\n";
    let law = "worms::assert_order!(for a, b, c in [0, 1, 2, w, w + 1, w * 2, w^2, w^w, eps_0, Gamma_0]: \
        a * (b + c) == a * b + a * c);";
    let mut sources = vec![
        ("claims without splices".into(), assertions(claims_in("").collect()), 11),
        ("instances of one law".into(), law.into(), 11),
    ];
    for claim in SPLICED {
        sources.push((claim.into(), constants.to_string() + &assertions(vec![claim.into()]), 11));
    }
    for kind in KINDS {
        let claims = claims_in(kind).filter_map(|claim| cases::with_splices(&claim)).collect();
        let source = cases::SPLICED_CONSTANTS.to_string() + &assertions(claims);
        sources.push((format!("spliced claims of {kind}"), source, 3));
    }
    sources
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let plain = "const _: () = assert!(1 < 2);\n".repeat(ITEMS);
    let user = Consumer::new("timed");
    let check = |source: &str| {
        time(user.write("src/lib.rs", source), &["--package", "timed"], "check", true)
    };
    // The dependencies are built before anything is timed.
    check(&plain);
    for (name, source, turns) in sources() {
        let (time, plain) = median_turn(turns, || check(&source), || check(&plain));
        println!(
            "{ITEMS} {name}: {time:.2?} against {plain:.2?}, ×{:.1}, {:.2} ms more each",
            time.div_duration_f64(plain),
            (time.as_secs_f64() - plain.as_secs_f64()) * 1e3 / ITEMS as f64
        );
    }

    // cargo compiles a dependency incrementally only if it is given by a path.
    let with_syn = Consumer::with_dependency("syn_alone", "syn = \"3\"");
    for (name, is_incremental) in [("by path", true), ("as from a registry", false)] {
        let cold = |consumer: &Consumer| {
            time(consumer.write("src/lib.rs", ""), &[], "build", is_incremental)
        };
        let (ours, theirs) = median_turn(5, || cold(&user), || cold(&with_syn));
        println!(
            "cold build {name}: {ours:.2?}; with syn alone: {theirs:.2?}; ×{:.1}",
            ours.div_duration_f64(theirs)
        );
    }
}
