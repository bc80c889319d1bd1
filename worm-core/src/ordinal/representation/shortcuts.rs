//! Shortcuts for flat terms, which are a word each and are ordered as their words are. Each gives what
//! the definition gives, or nothing; the tests below hold them against the definitions.

use core::cmp::Ordering;

use super::encoding::{BODY, LIMBS, LONG_FIELD, Principal, is_flat};
use crate::ordinal::Ordinal;

/// The order, if the two ordinals have only flat terms up to and at their first difference.
#[inline(always)]
pub(crate) const fn order_of_flat_sums(left: Ordinal<'_>, right: Ordinal<'_>) -> Option<Ordering> {
    let (mut left, mut right) = (left.words, right.words);
    loop {
        match (left, right) {
            ([], []) => return Some(Ordering::Equal),
            ([], _) => return Some(Ordering::Less),
            (_, []) => return Some(Ordering::Greater),
            ([a, left_rest @ ..], [b, right_rest @ ..]) if is_flat!(*a) && is_flat!(*b) => {
                if *a != *b {
                    return Some(if *a < *b { Ordering::Less } else { Ordering::Greater });
                }
                (left, right) = (left_rest, right_rest);
            }
            _ => return None,
        }
    }
}

/// The order, if neither principal term has a body, or one is 1.
#[inline(always)]
pub(crate) const fn order_of_flat_principals(
    left: Principal<'_>,
    right: Principal<'_>,
) -> Option<Ordering> {
    let (a, b) = (left.header, right.header);
    if a | b >= BODY && a != Principal::ONE.header && b != Principal::ONE.header {
        None
    } else if a < b {
        Some(Ordering::Less)
    } else if a > b {
        Some(Ordering::Greater)
    } else {
        Some(Ordering::Equal)
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use alloc::vec::Vec;

    use super::order_of_flat_sums;
    use crate::owned::OrdinalBuf;

    /// Sums of up to two terms, from both sides of each bound on what is flat.
    fn samples() -> Vec<OrdinalBuf> {
        let powers = [
            "1",
            "ω",
            "ω^254",
            "ω^255",
            "ω^ω",
            "e^126(2)",
            "e^127(1)",
            "ε_0",
            "Γ_254",
            "Γ_255",
            "Ω",
            "ψ_126(1)",
        ];
        let coefficients = ["1", "2", "140737488351231", "140737488351232"];
        let terms = powers
            .iter()
            .flat_map(|power| coefficients.map(|count| alloc::format!("{power} * {count}")));
        let terms: Vec<OrdinalBuf> = terms.map(|term| term.parse().unwrap()).collect();
        let sums =
            terms.iter().step_by(3).flat_map(|a| terms.iter().step_by(5).map(move |b| a + b));
        sums.chain(terms.iter().cloned()).chain([OrdinalBuf::ZERO]).collect()
    }

    #[test]
    fn the_order_of_flat_sums_is_that_of_the_definition() {
        let (samples, mut taken) = (samples(), 0);
        for a in samples.iter().map(OrdinalBuf::view) {
            for b in samples.iter().map(OrdinalBuf::view) {
                if let Some(order) = order_of_flat_sums(a, b) {
                    assert_eq!(order, a.compare_by_definition(b), "{a}, {b}");
                    taken += 1;
                }
            }
        }
        assert!(taken > 5_000, "{taken}");
    }
}
