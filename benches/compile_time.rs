//! What the macros cost a user's `cargo check`, in the default dev profile.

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

/// The time of `cargo command` after `cargo clean clean…`.
fn time(consumer: &Consumer, clean: &[&str], command: &str) -> Duration {
    consumer.cargo(&[&["clean"], clean].concat());
    let start = Instant::now();
    let output = consumer.cargo(&[command]);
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

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let claims: Vec<String> =
        cases::comparisons().into_iter().map(|(claim, _)| claim).cycle().take(ITEMS).collect();
    let assertions = |claims: &mut dyn Iterator<Item = String>| {
        claims.map(|claim| format!("worms::assert_order!({claim});\n")).collect::<String>()
    };
    let plain = "const _: () = assert!(1 < 2);\n".repeat(ITEMS);
    let folded = assertions(&mut claims.into_iter());
    let constants = "const W: worms::Worm = worms::worm!(1 w 0 2 1);
        const A: worms::Ordinal = worms::ordinal!(w^w * 3 + 2);
        const B: worms::Ordinal = worms::ordinal!(eps_1);\n";
    let spliced = SPLICED.map(|claim| {
        constants.to_string() + &assertions(&mut std::iter::repeat_n(claim.to_string(), ITEMS))
    });

    let user = Consumer::new("timed");
    let check =
        |source: &str| time(user.write("src/lib.rs", source), &["--package", "timed"], "check");
    let names = ["without splices"].into_iter().chain(SPLICED);
    for (name, source) in names.zip([folded].into_iter().chain(spliced)) {
        let (time, plain) = median_turn(11, || check(&source), || check(&plain));
        println!(
            "{ITEMS} assert_order! {name}: {time:.2?} against {plain:.2?}, ×{:.1}, {:.2?} more each",
            time.div_duration_f64(plain),
            (time - plain) / ITEMS as u32
        );
    }

    let with_syn = Consumer::with_dependency("syn_alone", "syn = \"3\"");
    let cold = |consumer: &Consumer| time(consumer.write("src/lib.rs", ""), &[], "build");
    let (ours, theirs) = median_turn(3, || cold(&user), || cold(&with_syn));
    println!(
        "cold build: {ours:.2?}; with syn alone: {theirs:.2?}; ×{:.1}",
        ours.div_duration_f64(theirs)
    );
}
