//! Each shortcut against its definition, on both sides of every bound of the encoding.

use alloc::vec::Vec;

use super::Place;
use super::{order_of_flat_principals, order_of_flat_sums, small_power_times};
use crate::owned::OrdinalBuf;
use crate::workspace::Workspace;

/// Sums of up to two terms, from both sides of each bound on what is flat.
fn samples() -> Vec<OrdinalBuf> {
    let powers = [
        "1",
        "ω",
        "ω^2",
        "ω^127",
        "ω^128",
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
    let coefficients = ["1", "2", "126", "255", "140737488351231", "140737488351232"];
    let terms = powers
        .iter()
        .flat_map(|power| coefficients.map(|count| alloc::format!("{power} * {count}")));
    let terms: Vec<OrdinalBuf> = terms.map(|term| term.parse().unwrap()).collect();
    let sums = terms.iter().step_by(3).flat_map(|a| terms.iter().step_by(5).map(move |b| a + b));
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

#[test]
fn the_order_of_flat_principals_is_that_of_their_exponents() {
    let terms: Vec<_> =
        samples().into_iter().filter(|x| x.is_indecomposable() && x.depth() < 3).collect();
    let mut taken = 0;
    for (a, b) in terms.iter().flat_map(|a| terms.iter().map(move |b| (a, b))) {
        let [a, b] = [a, b].map(|x| x.terms().next().unwrap());
        if let Some(order) = order_of_flat_principals(a.principal, b.principal) {
            assert_eq!(order, a.exponent().cmp(&b.exponent()));
            taken += 1;
        }
    }
    assert!(taken > 100, "{taken}");
}

#[test]
fn a_small_power_adds_its_exponent() {
    let mut taken = 0;
    for power in samples().into_iter().filter(OrdinalBuf::is_indecomposable) {
        let term = power.terms().next().unwrap();
        for alpha in [0_u8, 1, 127, 253, 254, 255].map(OrdinalBuf::from) {
            if let Some(principal) = small_power_times(alpha.view(), term.principal) {
                assert_eq!(crate::Term { principal, ..term }.exponent(), alpha + term.exponent());
                taken += 1;
            }
        }
    }
    assert!(taken > 50, "{taken}");
}

#[test]
fn written_terms_compare_and_rise_as_their_values_do() {
    let terms: alloc::collections::BTreeSet<_> =
        samples().into_iter().filter(|x| x.terms().count() == 1).collect();
    let (mut buffer, mut taken) = ([0; 64], 0);
    for (a, b) in terms.iter().flat_map(|a| terms.iter().map(move |b| (a.view(), b.view()))) {
        let space = &mut Workspace::new(&mut buffer);
        let (mut sum, second) = (space.draft(), a.words.len());
        sum.push_terms(a).and_then(|()| sum.push_terms(b)).unwrap();
        assert_eq!(
            sum.compare_powers(Place(0), Place(second)),
            a.leading_principal().compare(b.leading_principal())
        );
        if sum.raise_one_word(second, a) {
            assert_eq!(sum.ordinal(second), a.hyperexp(b), "{a}, {b}");
            taken += 1;
        }
    }
    assert!(taken > 20, "{taken}");
}

#[test]
fn sums_and_products_are_those_of_the_definitions() {
    let (samples, mut buffer, mut taken) = (samples(), [0; 256], [0, 0]);
    for a in samples.iter().map(OrdinalBuf::view) {
        for b in samples.iter().map(OrdinalBuf::view) {
            let space = &mut Workspace::new(&mut buffer);
            let mut sum = space.draft();
            if sum.push_sum_of_flat_terms(a, b) {
                assert_eq!(sum.finish_ordinal(), a.add_by_definition(b, space), "{a}, {b}");
                taken[0] += 1;
            }
            let mut product = space.draft();
            if product.push_product_of_polynomials(a, b) {
                assert_eq!(product.finish_ordinal(), a.mul_by_definition(b, space), "{a}, {b}");
                taken[1] += 1;
            }
        }
    }
    assert!(taken.iter().all(|count| *count > 500), "{taken:?}");
}

#[test]
fn the_key_of_a_flat_top_is_that_of_the_definition() {
    let mut taken = 0;
    for value in samples().iter().flat_map(|x| {
        [x.clone(), x.omega_pow() + x, (crate::Ordinal::TWO.hyperexp(x) * 3 + x).omega_pow()]
    }) {
        if let Some(key) = value.view().key_of_flat_top() {
            assert_eq!(key, value.view().key_by_definition(), "{value}");
            taken += 1;
        }
    }
    assert!(taken > 100, "{taken}");
}
