//! How much is proved, and how long a proof and an `unknown` take, against a thousand listed instances.

#[path = "../tests/support/mod.rs"]
mod support;

use std::time::{Duration, Instant};

use worm_laws::Verdict;

const RANDOM_CLAIMS: usize = 600;

fn timed<T>(job: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (job(), start.elapsed())
}

fn report(kind: &str, mut times: Vec<Duration>, unit: Duration) {
    times.sort();
    for (name, time) in [("median", times[times.len() / 2]), ("slowest", times[times.len() - 1])] {
        println!("    {name} {kind}: {time:.2?}, ×{:.2}", time.div_duration_f64(unit));
    }
}

/// Takes so many claims that are not refuted.
fn measure(title: &str, claims: impl Iterator<Item = String>, count: usize, unit: Duration) {
    let mut proofs = Vec::new();
    let mut unknowns = Vec::new();
    for claim in claims {
        match timed(|| support::verdict(&claim)) {
            (Verdict::Proved(_), time) => proofs.push(time),
            (Verdict::Unknown(_), time) => unknowns.push(time),
            (Verdict::Refuted(_), _) => {}
        }
        if proofs.len() + unknowns.len() == count {
            break;
        }
    }
    println!("{title}: {} of {count} proved", proofs.len());
    report("proof", proofs, unit);
    report("unknown", unknowns, unit);
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let listed =
        "for a, b, c in [0, 1, 2, 3, 4, ω, ω + 1, ω * 2, ω^2, ε_0]: a * (b + c) = a * b + a * c";
    let (_, unit) = timed(|| support::line(listed).answer().expect("it has a verdict"));
    println!("a thousand listed instances: {unit:.2?}");
    let known = support::claims(true);
    measure("known laws", known.iter().map(ToString::to_string), known.len(), unit);
    let random = &mut fastrand::Rng::with_seed(3);
    let claims = std::iter::repeat_with(|| format!("for a, b, c{}", support::random_claim(random)));
    // A claim whose conditions nothing meets would flatter the prover.
    let has_instance = |claim: &String| {
        let head = claim.split(':').next().unwrap_or_default();
        let never = format!("{head}: a < a");
        let line = support::line(&never);
        let verdict = worm_laws::decide(&line, line.law().expect("it has a head"), &|| false);
        matches!(verdict, Ok(Verdict::Refuted(_)))
    };
    let mut claims = claims.filter(has_instance);
    measure("random claims", claims.by_ref(), RANDOM_CLAIMS, unit);
    let is_no_inequation =
        |claim: &String| !claim.split(':').nth(1).unwrap_or_default().contains("!=");
    measure("random claims of < <= =", claims.filter(is_no_inequation), RANDOM_CLAIMS, unit);
}
