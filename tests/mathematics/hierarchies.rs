//! The hierarchies against their definitions, Goodstein's ordinals, and prime factors.

use crate::support::strategy::ordinals;
use crate::support::{ordinal, pairs, seeded, small_terms};
use proptest::prelude::*;
use worms::{Error, Hierarchy, Ordinal, OrdinalBuf, ordinal};

/// The value by the definition alone, if a few steps reach it.
fn stepped(hierarchy: Hierarchy, index: &OrdinalBuf, n: u8) -> Option<OrdinalBuf> {
    let stages = hierarchy.expand(index, n).unwrap().take(if index.depth() > 1 { 60 } else { 400 });
    let mut short = stages.map_while(Result::ok).take_while(|stage| stage.to_string().len() < 300);
    short.find_map(|stage| stage.value().map(Into::into))
}

#[test]
fn the_closed_forms_agree_with_stepping() {
    let extra = [
        "ε_1",
        "ε_0 * ω",
        "ω^(ε_0 * 2)",
        "ω^ω^(ε_0 + 1)",
        "ω^3",
        "ω^2 * 2 + ω",
        "ζ_0",
        "ε_2 + ε_0",
    ]
    .map(ordinal);
    // Most larger indices only run into the work limit, which takes its time.
    let low = small_terms(5).into_iter().filter(|index| *index < ordinal!(ε_ω));
    let high = small_terms(4).into_iter().filter(|index| *index <= Ordinal::GAMMA_0);
    let indices: Vec<_> = low.chain(high).chain(extra).collect();
    let mut agreed = 0;
    for (index, n) in
        pairs(&indices, &[0, 1, 2, 3]).filter(|(index, n)| **n < 3 || index.depth() < 2)
    {
        for (hierarchy, closed) in [
            (Hierarchy::Fast, index.checked_fast(n)),
            (Hierarchy::Hardy, index.checked_hardy(n)),
            (Hierarchy::Slow, index.checked_slow(n)),
        ] {
            match stepped(hierarchy, index, *n) {
                Some(value) => {
                    assert_eq!(closed, Ok(value), "{hierarchy:?}({index}, {n})");
                    agreed += 1;
                }
                None => assert!(
                    matches!(closed, Ok(_) | Err(Error::NumberTooLarge | Error::TooMuchWork)),
                    "{hierarchy:?}({index}, {n}): {closed:?}"
                ),
            }
        }
    }
    assert!(agreed > 300, "{agreed}");
}

#[test]
fn large_values_are_exact_or_refused() {
    for (call, value) in [
        ("slow(ε_0, 4)", "4^256"),
        ("slow(ε_3, 2)", "2^2059"),
        ("slow(ω^ω * 10^30, 10)", "10^40"),
        ("hardy(ω * 100000 + 10^30, 0)", "10^30 * 2^100000"),
        ("hardy(ω^3 * 10^30, 0)", "0"),
        ("hardy(ω^2 + ε_0 * 0, 100000)", "100000 * 2^100000"),
        ("fast(TFBO, 1)", "2"),
        ("fast(Γ_0, 2)", "8"),
    ] {
        assert_eq!(ordinal(call), ordinal(value), "{call}");
    }
    for (call, reason) in [
        ("fast(3, 3)", Error::NumberTooLarge),
        ("fast(e^(10^30)(1), 2)", Error::NumberTooLarge),
        ("hardy(BHO, 3)", Error::NumberTooLarge),
        ("slow(ε_(10^30), 2)", Error::NumberTooLarge),
        ("slow(e^(10^30)(1), 0)", Error::TooMuchWork),
        ("fast(Ω, 1)", Error::NotCountable),
        ("slow(1, ω)", Error::NotANatural),
    ] {
        assert_eq!(call.parse::<OrdinalBuf>().unwrap_err().reason(), Some(reason), "{call}");
    }
}

#[test]
fn an_expansion_reads_as_in_a_textbook() {
    let lines = |hierarchy: Hierarchy, index, n: u8| {
        hierarchy
            .expand(ordinal(index), n)
            .unwrap()
            .map(|stage| stage.unwrap().to_string())
            .collect::<Vec<_>>()
            .join(" = ")
    };
    assert_eq!(
        lines(Hierarchy::Fast, "ω", 2),
        "f_ω(2) = f_2(2) = f_1^2(2) = f_1(f_0^2(2)) = f_1(4) = f_0^4(4) = 8"
    );
    assert_eq!(lines(Hierarchy::Slow, "ω + 2", 3), "G_(ω + 2)(3) = G_ω(3) + 2 = G_3(3) + 2 = 5");
}

#[test]
fn slow_undoes_the_hereditary_base() {
    assert_eq!(ordinal!(266).hereditary(2), ordinal!(ω ^ ω ^ (ω + 1) + ω ^ (ω + 1) + ω));
    let numbers = ["0", "1", "35", "-1 + 2^64", "2^64", "3^500 + 7", "10^60"].map(ordinal);
    for (number, base) in
        pairs(&numbers, &["2", "3", "10", "2^32", "-1 + 2^64", "2^64 + 1"].map(ordinal))
    {
        let hereditary = number.hereditary(base);
        assert_eq!(hereditary.slow(base), *number, "{number}, {base}");
        assert!(hereditary.terms().all(|term| OrdinalBuf::from(term.coefficient()) < *base));
    }
    assert_eq!(
        [ordinal!(5).checked_hereditary(1), Ordinal::OMEGA.checked_hereditary(2)],
        [Err(Error::BaseTooSmall), Err(Error::NotANatural)]
    );
}

#[test]
fn a_prime_is_no_product_of_smaller_ordinals() {
    let terms = small_terms(5);
    for term in terms.iter().filter(|term| **term > 1) {
        let has_factor = terms.iter().take_while(|left| *left < term).skip(2).any(|left| {
            let (right, remainder) = term.div_rem(left);
            remainder.is_zero() && right < *term
        });
        assert!(!(term.is_prime().unwrap() && has_factor), "{term}");
        let is_own_factor = matches!(&term.factors()[..], [(_, count)] if *count == 1);
        assert!(term.is_finite() || term.is_prime() == Ok(is_own_factor), "{term}");
    }
    let by_trial = |n: u32| n > 1 && (2..n).all(|divisor| !n.is_multiple_of(divisor));
    assert!((0..3_000).all(|n| OrdinalBuf::from(n).is_prime() == Ok(by_trial(n))));
    let large =
        ["-1 + 2^61", "3825123056546413051", "2^64 + 13", "2^67 + 1", "2^5000", "-1 + 2^89"]
            .map(|text| ordinal(text).is_prime());
    assert_eq!(
        large,
        [Ok(true), Ok(false), Ok(true), Ok(false), Ok(false), Err(Error::PrimalityUnknown)]
    );
    let closed = ["1", "2", "3", "ω", "ω^2", "ω^ω", "ω^ω^2", "ω^(ω * 2)", "ε_0"]
        .map(|text| ordinal(text).is_multiplicatively_indecomposable());
    assert_eq!(closed, [false, true, false, true, false, true, true, false, true]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_factors_are_prime_and_in_order_and_their_product_is_the_value(a in ordinals()) {
        let factors = a.factors();
        prop_assert_eq!(
            factors.iter().map(|(factor, count)| factor.pow(count)).product::<OrdinalBuf>(),
            a
        );
        prop_assert!(
            factors.iter().all(|(factor, _)| factor.is_finite() || factor.is_prime() == Ok(true))
        );
        for pair in factors.windows(2) {
            let left = &pair[0].0;
            let right = &pair[1].0;
            prop_assert!(
                !(right.is_limit() && (!left.is_limit() || left <= right))
                    && !(left.is_finite() && right.is_finite())
            );
        }
    }
}
