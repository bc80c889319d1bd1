//! Each shortcut against its definition, on both sides of every bound of the encoding.

use alloc::format;
use alloc::vec::Vec;

use super::{order_of_principals, order_of_sums};
use crate::ordinal::representation::builder::{Place, Sum};
use crate::ordinal::representation::encoding::flat_difference;
use crate::ordinal::representation::sort_key::{is_far_below, keys_decide};
use crate::ordinal::{Ordinal, Term};
use crate::owned::OrdinalBuf;
use crate::support::error::Error;
use crate::support::memory::with_workspace;
use crate::support::workspace::Workspace;

/// Without a body, with either operand in it, and with both.
const POWERS: &str = "1 ω ω^2 ω^127 ω^128 ω^254 ω^255 ω^2^70 ω^ω e^2(255) e^126(2) e^127(1) \
                      e^127(2) e^128(ω+1) ε_0 ε_1 ε_255 ε_(ω+1) ζ_0 e^(ω+1)(1) Γ_0 Γ_254 Γ_255 \
                      Γ_(ω+1) e^Γ_0(2) e^(Γ_0+1)(1) e^Γ_0(Γ_1+1) Ω ψ_126(1) ψ_127(1) ψ_127(2) Ω_ω \
                      ψ_ω(ω)";
const COEFFICIENTS: &str = "1 1 1 2 126 255 28671 28672 65536 140737488351231 140737488351232 2^64";

/// Sums of terms from the lists, and then sums of powers of those, so that many begin alike.
fn samples() -> Vec<OrdinalBuf> {
    let mut random = fastrand::Rng::with_seed(1);
    let read = |list: &str| -> Vec<OrdinalBuf> {
        list.split_whitespace().map(|text| format!("({text})").parse().unwrap()).collect()
    };
    let mut powers = read(POWERS);
    let coefficients = read(COEFFICIENTS);
    let mut samples = powers.clone();
    for _ in 0..3 {
        for _ in 0..50 {
            let lead = random.usize(..powers.len());
            let lead = &powers[lead] * &coefficients[random.usize(..coefficients.len())];
            let lower = &powers[random.usize(..9)] * &coefficients[random.usize(..5)];
            samples.extend([lead.natural_sum(&lower), &lead + &lower * 2 + 3, lead]);
        }
        let latest = &samples[samples.len() - 150..];
        powers.extend(
            latest.iter().step_by(2).map(|x| OrdinalBuf::from(random.u8(1..3)).hyperexp(x)),
        );
    }
    samples.push(OrdinalBuf::ZERO);
    samples
}

/// Runs a check on pairs of samples, a good share of which the shortcut has to take.
fn on_pairs(least_percent: usize, mut is_taken: impl FnMut(Ordinal<'_>, Ordinal<'_>) -> bool) {
    let samples = samples();
    let mut taken = 0;
    let mut pairs = 0;
    for (row, a) in samples.iter().enumerate() {
        let near = &samples[row.saturating_sub(3)..samples.len().min(row + 4)];
        for b in samples.iter().skip(row % 5).step_by(5).chain(near) {
            taken += usize::from(is_taken(a.view(), b.view()));
            pairs += 1;
        }
    }
    assert!(100 * taken >= least_percent * pairs && taken < pairs, "{taken} of {pairs}");
}

/// What a shortcut appends, unless it declines; and then it must have appended nothing.
fn pushed(push: impl Fn(&mut Sum<'_, '_>) -> Result<bool, Error>) -> Option<OrdinalBuf> {
    let result = with_workspace(0, |space| {
        let mut sum = space.draft();
        let is_taken = push(&mut sum)?;
        assert!(is_taken || sum.len() == 0);
        Ok(is_taken.then_some(sum.finish_ordinal()?.into()))
    });
    result.unwrap()
}

fn computed(
    operation: impl for<'w> Fn(&mut Workspace<'w>) -> Result<Ordinal<'w>, Error>,
) -> OrdinalBuf {
    with_workspace(0, |space| operation(space).map(Into::into)).unwrap()
}

fn sum(a: Ordinal<'_>, b: Ordinal<'_>) -> OrdinalBuf {
    computed(|space| a.add_by_definition(b, space))
}

/// `ω^α·factor`, term by term, with no shortcut for products.
fn power_times(alpha: Ordinal<'_>, factor: Ordinal<'_>) -> OrdinalBuf {
    factor.terms().fold(OrdinalBuf::ZERO, |total, term| {
        let power = sum(alpha, term.exponent().view()).omega_pow();
        let principal = power.view().leading_principal();
        sum(total.view(), OrdinalBuf::from(Term { principal, ..term }).view())
    })
}

#[test]
fn sums_are_ordered_as_by_the_definition() {
    on_pairs(50, |a, b| {
        let order = order_of_sums(a, b);
        order.inspect(|order| assert_eq!(*order, a.compare_by_definition(b), "{a}, {b}")).is_some()
    });
}

#[test]
fn powers_are_ordered_as_by_the_definition() {
    on_pairs(50, |a, b| {
        let (Some(x), Some(y)) = (a.terms().next(), b.terms().next()) else { return false };
        let expected = x.principal.compare_by_definition(y.principal);
        let mut buffer = [0; 128];
        let space = &mut Workspace::new(&mut buffer);
        let mut both = space.draft();
        both.push_terms(a).and_then(|()| both.push_terms(b)).unwrap();
        assert_eq!(both.compare_powers(Place(0), Place(a.__words.len())), expected, "{a}, {b}");
        let order = order_of_principals(x.principal, y.principal);
        order.inspect(|order| assert_eq!(*order, expected, "{a}, {b}")).is_some()
    });
}

/// Checks the order of the owned values, and tells whether their keys gave it.
fn is_ordered_by_keys(a: Ordinal<'_>, b: Ordinal<'_>) -> bool {
    let x = OrdinalBuf::from(a);
    let y = OrdinalBuf::from(b);
    let order = a.compare_by_definition(b);
    assert_eq!((x.cmp(&y), x < y), (order, order.is_lt()), "{a}, {b}");
    keys_decide(a.sort_key(), b.sort_key())
}

#[test]
fn keys_order_as_the_definition_does() {
    on_pairs(40, is_ordered_by_keys);
}

#[test]
fn keys_order_polynomials_at_the_bounds_of_their_fields() {
    let bounds = [13, 14, 15, 45].into_iter().flat_map(|bits| [(1_u64 << bits) - 1, 1 << bits]);
    let coefficients: Vec<u64> = [0, 1].into_iter().chain(bounds).collect();
    let mut values = Vec::new();
    for (n, m) in [(1, 0), (2, 1), (254, 1), (255, 254)] {
        let [high, low] = [n, m].map(|exponent: u8| OrdinalBuf::from(exponent).omega_pow());
        for (c, d) in coefficients.iter().flat_map(|c| coefficients.iter().map(move |d| (c, d))) {
            let value = &high * *c + &low * *d;
            values.extend([&value + 1, value]);
        }
    }
    for a in &values {
        let decided = values.iter().filter(|b| is_ordered_by_keys(a.view(), b.view())).count();
        assert!(decided > values.len() / 2, "{a}");
    }
    let whole = OrdinalBuf::OMEGA * 3 + 2;
    assert!(is_ordered_by_keys(whole.view(), whole.view()));
}

#[test]
fn an_ordinal_absorbs_one_whose_key_is_far_below() {
    on_pairs(10, |a, b| {
        assert_eq!(OrdinalBuf::from(a) + OrdinalBuf::from(b), sum(a, b), "{a}, {b}");
        is_far_below(a.sort_key(), b.sort_key())
    });
}

#[test]
fn a_plain_sum_is_that_of_the_definition() {
    on_pairs(50, |a, b| {
        let plain = pushed(|draft| draft.push_plain_sum(a, b));
        plain.inspect(|plain| assert_eq!(*plain, sum(a, b), "{a}, {b}")).is_some()
    });
}

#[test]
fn a_plain_multiple_of_a_power_adds_to_each_exponent() {
    on_pairs(10, |alpha, factor| {
        if let Some(term) = factor.terms().next()
            && let Some(plain) = pushed(|draft| draft.push_plain_power_times_term(alpha, term))
        {
            assert_eq!(
                plain,
                power_times(alpha, OrdinalBuf::from(term).view()),
                "{alpha}, {factor}"
            );
        }
        let plain = pushed(|draft| draft.push_plain_power_times(alpha, factor));
        plain.inspect(|x| assert_eq!(*x, power_times(alpha, factor), "{alpha}, {factor}")).is_some()
    });
}

#[test]
fn a_plain_product_is_that_of_the_definition() {
    on_pairs(10, |a, b| {
        let expected = || computed(|space| a.mul_by_definition(b, space));
        let plain = pushed(|draft| draft.push_plain_product(a, b));
        plain.inspect(|plain| assert_eq!(*plain, expected(), "{a}, {b}")).is_some()
    });
}

#[test]
fn a_plain_limit_power_is_that_of_the_definition() {
    on_pairs(10, |a, b| {
        let expected = || computed(|space| a.pow_by_definition(b, space));
        let plain = pushed(|draft| draft.push_plain_limit_power(a, b));
        plain.inspect(|plain| assert_eq!(*plain, expected(), "{a}, {b}")).is_some()
    });
}

#[test]
fn a_plain_hyperexponential_is_that_of_the_definition() {
    let samples = samples();
    let mut taken = 0;
    for index in [1_u64, 2, 125, 126, 127, 255].map(OrdinalBuf::from).iter().chain(&samples) {
        if index.is_zero() {
            continue;
        }
        for argument in samples.iter().map(OrdinalBuf::view).filter(|x| !x.is_zero()) {
            let plain = pushed(|draft| {
                draft.push_terms(argument)?;
                let is_taken = draft.raise_plain(0, index.view())?;
                if !is_taken {
                    assert_eq!(draft.ordinal(0), argument);
                    draft.truncate(0);
                }
                Ok(is_taken)
            });
            let expected = pushed(|draft| {
                draft.push_terms(argument)?;
                draft.raise_by_definition(0, index.view()).map(|()| true)
            });
            assert!(plain.is_none() || plain == expected, "{index}, {argument}");
            taken += usize::from(plain.is_some());
        }
    }
    assert!(taken > 1_000, "{taken}");
}

#[test]
fn a_flat_difference_is_that_of_the_definition() {
    let words = samples().into_iter().filter(|x| x.view().__words.len() <= 1);
    let words: Vec<_> = words.collect();
    for (a, b) in
        words.iter().flat_map(|a| words.iter().map(move |b| (a, b))).filter(|(a, b)| a > b)
    {
        let [greater, less] = [a, b].map(|x| x.view().__words.first().copied().unwrap_or(0));
        assert_eq!([flat_difference(greater, less)], a.left_sub(b).view().__words, "{a}, {b}");
    }
}
