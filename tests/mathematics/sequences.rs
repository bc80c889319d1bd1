//! Cofinality and fundamental sequences.

use crate::support::strategy::ordinals;
use crate::support::{ordinal, seeded, small_terms};
use proptest::prelude::*;
use worms::{Error, Ordinal, OrdinalBuf, ordinal};

fn element(limit: &OrdinalBuf, index: u32) -> OrdinalBuf {
    limit.fundamental(OrdinalBuf::from(index))
}

#[test]
fn sequences_are_the_usual_ones() {
    for (limit, elements) in [
        ("ω", ["0", "1", "2"]),
        ("ω^2 * 2", ["ω^2", "ω^2 + ω", "ω^2 + ω*2"]),
        ("ω^ω", ["1", "ω", "ω^2"]),
        ("ω^ω^ω", ["ω", "ω^ω", "ω^ω^2"]),
        ("ε_0", ["0", "1", "ω"]),
        ("ε_1", ["ε_0 + 1", "ω^(ε_0 + 1)", "ω^ω^(ε_0 + 1)"]),
        ("ε_ω", ["ε_0", "ε_1", "ε_2"]),
        ("ε_(ω^ω)", ["ε_1", "ε_ω", "ε_(ω^2)"]),
        ("ε_ε_0", ["ε_0", "ε_1", "ε_ω"]),
        ("ζ_0", ["0", "ε_0", "ε_ε_0"]),
        ("φ(ω, 0)", ["1", "ε_0", "ζ_0"]),
        ("φ(ω, 1)", ["ω^(φ(ω, 0) + 1)", "ε_(φ(ω, 0) + 1)", "ζ_(φ(ω, 0) + 1)"]),
        ("Γ_0", ["0", "1", "ε_0"]),
        ("Γ_1", ["Γ_0 + 1", "φ(Γ_0 + 1, 0)", "φ(φ(Γ_0 + 1, 0), 0)"]),
        ("Γ_ω", ["Γ_0", "Γ_1", "Γ_2"]),
        ("ψ(Ω)", ["Γ_0", "Γ_Γ_0", "Γ_Γ_Γ_0"]),
        ("ψ(ε_(Ω + 1))", ["ψ(Ω + 1)", "ψ(Ω * ω)", "ψ(Ω^ω)"]),
        ("ψ(Ω_ω)", ["ψ(0)", "ψ(Ω)", "ψ(Ω_2)"]),
        ("e^(10^30)(1)", ["e^(-2 + 10^30)(1)", "e^(-1 + 10^30)(1)", "e^(-1 + 10^30)(2)"]),
    ] {
        assert_eq!(
            [0, 1, 2].map(|index| element(&ordinal(limit), index)),
            elements.map(ordinal),
            "{limit}"
        );
    }
    assert_eq!(Ordinal::EPSILON_0.fundamental(ordinal!(10 ^ 30 + 1)), ordinal!(e ^ (10 ^ 30)(1)));
}

#[test]
fn an_uncountable_cofinality_takes_an_ordinal_index() {
    assert_eq!(ordinal!(Ω ^ 2).fundamental(ordinal!(ε_0)), ordinal!(Ω * ε_0));
    assert_eq!(ordinal!(Ω_Ω).fundamental(ordinal!(ω + 1)), ordinal!(Ω_(ω + 1)));
    assert_eq!(ordinal!(ψ_1(Ω)).fundamental(ordinal!(ω)), ordinal!(ψ_1(ω)));
    for (limit, cofinality) in [
        ("0", "0"),
        ("Ω + 1", "1"),
        ("Ω_ω", "ω"),
        ("Ω_(ω + 1) * 2", "Ω_(ω + 1)"),
        ("ψ_1(Ω)", "Ω"),
        ("ψ_1(Ω_2)", "ω"),
        ("φ(Ω, 1)", "Ω"),
    ] {
        assert_eq!(ordinal(limit).cofinality(), ordinal(cofinality), "{limit}");
    }
    assert_eq!(ordinal!(ω + 1).checked_fundamental(Ordinal::ZERO), Err(Error::NotALimit));
    assert_eq!(Ordinal::ZERO.checked_fundamental(Ordinal::ZERO), Err(Error::NotALimit));
    assert_eq!(Ordinal::EPSILON_0.checked_fundamental(Ordinal::OMEGA), Err(Error::IndexOutOfRange));
    assert_eq!(Ordinal::GAMMA_0.checked_fundamental(ordinal!(10 ^ 9)), Err(Error::TooDeep));
}

/// The sequence must increase strictly, stay below the limit, and overtake `smaller`.
fn assert_converges(limit: &OrdinalBuf, smaller: &OrdinalBuf, countable_enough: u32) {
    let cofinality = limit.cofinality();
    let mut indices: Vec<OrdinalBuf> = (0..5).chain([countable_enough]).map(Into::into).collect();
    if cofinality > Ordinal::OMEGA {
        // This collapse exceeds each part of `smaller` that lies below the cofinality.
        let beyond = smaller.clone().max(limit.clone()).successor().big_omega().big_omega();
        indices.extend([
            Ordinal::OMEGA.into(),
            largest_argument(smaller.view())
                .max(beyond)
                .big_omega()
                .psi(cofinality.level().predecessor()),
        ]);
    }
    let elements: Vec<_> = indices.iter().map(|index| limit.fundamental(index)).collect();
    assert!(elements.iter().chain([limit]).is_sorted_by(|a, b| a < b), "{limit}: {elements:?}");
    assert!(elements.last() > Some(smaller), "{limit} does not overtake {smaller}");
}

fn largest_argument(x: Ordinal<'_>) -> OrdinalBuf {
    let parts = x.terms().flat_map(|term| match term.decomposition() {
        worms::Decomposition::Hyperexponential { index, argument }
        | worms::Decomposition::Collapse { level: index, argument } => vec![index, argument],
        _ => Vec::new(),
    });
    parts.map(largest_argument).fold(x.into(), Ord::max)
}

#[test]
fn the_sequence_of_each_small_limit_overtakes_every_smaller_term() {
    for pair in small_terms(6).windows(2).filter(|pair| pair[1].is_limit()) {
        assert_converges(&pair[1], &pair[0], 9);
    }
}

#[test]
fn a_plateau_does_not_stall_a_sequence() {
    let limit = ordinal("ψ(φ(ψ(Ω * 5), Ω * ω))");
    assert_eq!(element(&limit, 0), Ordinal::GAMMA_0);
    assert_converges(&limit, &ordinal("ψ(φ(ψ(Ω * 5), Ω * 7))"), 9);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_sequences_of_larger_limits_converge(a in ordinals(), b in ordinals(), level in 0_u8..3) {
        let level = OrdinalBuf::from(level);
        for (a, b) in [(a.psi(&level), b.psi(&level)), (a, b)] {
            let (smaller, limit) = if a < b { (a, b) } else { (b, a) };
            if limit.is_limit() && smaller < limit {
                assert_converges(&limit, &smaller, 40);
            }
        }
    }
}
