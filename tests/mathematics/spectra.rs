//! Hyperlogarithms, and the spectra of worms.

use proptest::prelude::*;
use worms::{Ordinal, OrdinalBuf, ordinal};

use crate::support::strategy::{ordinals, worms};
use crate::support::{ordinal, pairs, seeded, short_worms, small_terms};

#[test]
fn hyperlogarithms_compose_and_undo_hyperexponentials() {
    let levels = small_terms(3);
    let values = small_terms(5);
    for ((a, c), x) in
        pairs(&levels, &levels).flat_map(|pair| values.iter().map(move |x| (pair, x)))
    {
        assert_eq!((a + c).hyperlog(x), c.hyperlog(a.hyperlog(x)), "{a}, {c}, {x}");
        assert_eq!((a + c).hyperlog(a.hyperexp(x)), c.hyperlog(x), "{a}, {c}, {x}");
    }
}

#[test]
fn a_finite_height_is_one_step() {
    assert_eq!(ordinal("ℓ^(10^30)(e^(10^30 + 1)(5))"), ordinal!(ω ^ 5));
    assert_eq!(ordinal("ell^(10^30 + 1)(e^(10^30)(ε_0 + ω^7))"), 7);
    assert_eq!(ordinal(r"\ell^{2}(\omega^{\omega}) + o_{1}(2)"), Ordinal::OMEGA);
}

#[test]
fn derivability_is_the_order_of_spectra() {
    let entries = [ordinal!(0), ordinal!(1), ordinal!(2), ordinal!(ω), ordinal!(Ω + 1)];
    let all = short_worms(&entries, 3);
    for (w, v) in pairs(&all, &all) {
        let is_above = |level: Ordinal<'_>| w.order_type_at(level) >= v.order_type_at(level);
        assert_eq!(w.derives(v), is_above(Ordinal::ZERO) && v.entries().all(is_above), "{w}, {v}");
        assert!(!w.derives(v) || entries.into_iter().all(is_above), "{w}, {v}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_spectrum_is_the_hyperlogarithms_of_the_order_type(
        w in worms(ordinals(), 8),
        other in ordinals(),
    ) {
        for level in
            w.entries().map(OrdinalBuf::from).chain([other, OrdinalBuf::ZERO, OrdinalBuf::ONE])
        {
            prop_assert_eq!(w.order_type_at(&level), level.hyperlog(w.order_type()));
            prop_assert_eq!(w.sharp().order_type_at(&level), w.order_type_at(&level));
        }
    }
}
