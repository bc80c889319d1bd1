//! What several test binaries share.

#![allow(dead_code, reason = "each binary uses a part")]

pub mod cantor;
pub mod cases;
pub mod consumer;
pub mod excess;
pub mod modal;
pub mod round_trip;
#[path = "../../worm-core/src/strategy/values.rs"]
pub mod strategy;

use std::cell::Cell;
use std::collections::BTreeSet;

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use worms::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, Ordinal, OrdinalBuf, ParseError, WormBuf,
};

/// The same cases on every run. `PROPTEST_CASES` asks for more.
pub fn seeded(cases: u32) -> Config {
    let cases =
        std::env::var("PROPTEST_CASES").ok().and_then(|cases| cases.parse().ok()).unwrap_or(cases);
    Config { cases, rng_seed: RngSeed::Fixed(2017), failure_persistence: None, ..Config::default() }
}

/// Runs a property that tells whether it met its case, and fails unless it did so often enough.
#[track_caller]
pub fn meets_its_case<S: Strategy>(
    least: u32,
    of: u32,
    strategy: S,
    property: impl Fn(S::Value) -> bool,
) {
    let met = Cell::new(0);
    let outcome = TestRunner::new(seeded(of)).run(&strategy, |value| {
        met.update(|met| met + u32::from(property(value)));
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(met.get() >= least, "only {} cases were met", met.get());
}

#[track_caller]
pub fn ordinal(text: &str) -> OrdinalBuf {
    text.parse().unwrap()
}

#[track_caller]
pub fn formula(text: &str) -> FormulaBuf {
    text.parse().unwrap()
}

/// In ascending order, every ordinal made of up to `size` of `0`, `1`, `ω`, `Ω`, `+`, `e`, `Ω_` and `ψ`.
pub fn small_terms(size: usize) -> Vec<OrdinalBuf> {
    let leaves = [Ordinal::ZERO, Ordinal::ONE, Ordinal::OMEGA, Ordinal::BIG_OMEGA];
    let mut by_size: Vec<Vec<OrdinalBuf>> = vec![Vec::new(), leaves.map(Into::into).to_vec()];
    let mut all: BTreeSet<OrdinalBuf> = by_size[1].iter().cloned().collect();
    for total in 2..=size {
        let mut made: Vec<_> =
            by_size[total - 1].iter().flat_map(|a| [a.big_omega(), a.psi(Ordinal::ZERO)]).collect();
        for left in 1..total - 1 {
            for (a, b) in pairs(&by_size[left], &by_size[total - 1 - left]) {
                made.extend([a + b, a.hyperexp(b), b.psi(a)]);
            }
        }
        made.retain(|term| all.insert(term.clone()));
        by_size.push(made);
    }
    all.into_iter().collect()
}

pub fn pairs<'a, A, B>(left: &'a [A], right: &'a [B]) -> impl Iterator<Item = (&'a A, &'a B)> {
    left.iter().flat_map(move |a| right.iter().map(move |b| (a, b)))
}

/// Every worm of up to `len` of these entries.
pub fn short_worms(entries: &[Ordinal<'_>], len: usize) -> Vec<WormBuf> {
    let mut worms = vec![WormBuf::default()];
    let mut longest = worms.clone();
    for _ in 0..len {
        longest = pairs(&longest, entries)
            .map(|(worm, entry)| worm.concat(WormBuf::from_entries([entry]).unwrap()))
            .collect();
        worms.extend(longest.clone());
    }
    worms
}
