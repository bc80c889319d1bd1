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
const SPLICED: [&str; 3] = ["#A < #B", "#A * w + 7 < #B", "#WORM * w + 7 < Gamma_0"];

/// Kinds of claims, by the start of their files' names in `tests/cases`.
const KINDS: [&str; 3] = ["arithmetic", "spiders", "dialects"];

/// The time of `cargo command` after `cargo clean clean…`.
fn time(consumer: &Consumer, clean: &[&str], command: &[&str], is_incremental: bool) -> Duration {
    consumer.cargo(&[&["clean"], clean].concat());
    let mut cargo = consumer.command(command);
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
    let constants = "const WORM: worms::Worm = worms::worm!(1 w 0 2 1);
        const A: worms::Ordinal = worms::ordinal!(w^w * 3 + 2);
        const B: worms::Ordinal = worms::ordinal!(eps_1);\n";
    let law = "worms::assert_order!(for a, b, c in [0, 1, 2, w, w + 1, w * 2, w^2, w^w, eps_0, \
               Gamma_0]: a * (b + c) == a * b + a * c);";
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
    let user = Consumer::new("timed");
    // A word after `--` picks one part.
    let is_wanted = |part: &str| {
        std::env::args().len() == 2 || std::env::args().any(|argument| argument == part)
    };
    if is_wanted("check") {
        assertions_checked(&user);
    }
    if is_wanted("laws") {
        laws_proved();
    }
    if is_wanted("build") {
        cold_builds(&user);
    }
    if is_wanted("size") {
        binary_sizes();
    }
}

fn assertions_checked(user: &Consumer) {
    let plain = "const _: () = assert!(1 < 2);\n".repeat(ITEMS);
    let check = |source: &str| {
        time(user.write("src/lib.rs", source), &["--package", "timed"], &["check"], true)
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
}

/// The true laws of the prover's cases, less those that it does not prove.
fn laws_proved() {
    let user =
        Consumer::with_dependency("timed_laws", r#"worms = { path = PATH, features = ["laws"] }"#);
    let cases = std::fs::read_to_string(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/worm-laws/tests/provable.tsv"
    ))
    .unwrap();
    let laws = cases.lines().filter_map(|case| case.strip_prefix("true\t")?.split('\t').next());
    let mut items: Vec<String> =
        laws.map(|law| format!("worms::assert_order!({law:?});\n")).collect();
    for error in user.write("src/lib.rs", &items.concat()).check() {
        items[error.line - 1].clear();
    }
    items.retain(|item| !item.is_empty());
    let check = |source: &str| {
        time(user.write("src/lib.rs", source), &["--package", "timed_laws"], &["check"], true)
    };
    let plain = "const _: () = assert!(1 < 2);\n".repeat(ITEMS);
    let (time, plain) = median_turn(3, || check(&items.concat()), || check(&plain));
    println!(
        "{} proved laws: {time:.2?}, ×{:.1} of {ITEMS} plain assertions",
        items.len(),
        time.div_duration_f64(plain)
    );
}

fn cold_builds(user: &Consumer) {
    let with_syn = Consumer::with_dependency("syn_alone", "syn = \"3\"");
    // cargo compiles a dependency incrementally only if it is given by a path, and not for a release.
    for (name, command, is_incremental, turns) in [
        ("by path", &["build"][..], true, 5),
        ("as from a registry", &["build"], false, 5),
        ("for release", &["build", "--release"], false, 3),
    ] {
        let cold = |consumer: &Consumer| {
            time(consumer.write("src/lib.rs", ""), &[], command, is_incremental)
        };
        let (ours, theirs) = median_turn(turns, || cold(user), || cold(&with_syn));
        let ratio = ours.div_duration_f64(theirs);
        println!("cold build {name}: {ours:.2?}; with syn alone: {theirs:.2?}; ×{ratio:.1}");
    }
}

/// What a stripped release binary grows by, against one that prints a number.
fn binary_sizes() {
    let user = Consumer::new("sized");
    let size = |body: &str| {
        let program = format!("fn main() {{ let n = std::env::args().count(); {body} }}");
        let mut cargo = user.write("src/main.rs", &program).command(&["build", "--release"]);
        assert!(
            cargo.env("CARGO_PROFILE_RELEASE_STRIP", "true").output().unwrap().status.success()
        );
        std::fs::metadata(user.target().join("release/sized")).unwrap().len()
    };
    let plain = size(r#"println!("{n}")"#);
    for (name, body) in [
        ("printing a constant", r#"println!("{n} {}", worms::ordinal!(w^w + 1))"#),
        ("a measure", r#"let m = n / 2; worms::decreases!(w * #m + #n); println!("{n}")"#),
    ] {
        println!("{name} adds {} kB to {} kB", (size(body) - plain) / 1000, plain / 1000);
    }
}
