//! Collapses, projections and autonomous notations, exhaustively over small terms.

use crate::support::strategy::ordinals;
use crate::support::{ordinal, pairs, seeded, small_terms};
use proptest::prelude::*;
use worms::{
    AutonomousSpiderBuf, AutonomousWormBuf, Decomposition, Error, Ordinal, OrdinalBuf,
    assert_order, autonomous_spider, autonomous_worm, ordinal, spider, worm,
};

const LEVELS: [Ordinal; 4] = [ordinal!(0), ordinal!(1), ordinal!(2), ordinal!(ω)];

assert_order!(
    #(Ordinal::EPSILON_0) == ε_0 < #(Ordinal::GAMMA_0) == ψ(0)
        < #(Ordinal::BACHMANN_HOWARD) == ψ(ε_(Ω + 1))
);
assert_order!(
    #(Ordinal::IMPREDICATIVE_WORM_LIMIT) == ψ(e^(Ω + 1)(1)) < #(Ordinal::BUCHHOLZ) == ψ(Ω_ω)
);

// π_u is the identity below Ω_(u+1) and starts afresh there, so it increases only on either side.
assert_order!(π(Γ_1) > π(Ω));

/// Membership in `C_level(bound)`, clause by clause of Definition 7.3.
fn is_member(x: Ordinal<'_>, level: Ordinal<'_>, bound: Ordinal<'_>) -> bool {
    let member = |part| is_member(part, level, bound);
    x.terms().all(|term| match term.decomposition() {
        Decomposition::Hyperexponential { index, argument } => member(index) && member(argument),
        Decomposition::Collapse { level: m, argument } => {
            m < level || (argument < bound && member(m) && member(argument))
        }
        _ => true,
    })
}

/// Whether every collapse inside has an argument that is in its own closure.
fn is_normal(x: Ordinal<'_>) -> bool {
    x.terms().all(|term| match term.decomposition() {
        Decomposition::Hyperexponential { index, argument } => {
            is_normal(index) && is_normal(argument)
        }
        Decomposition::Collapse { level, argument } => {
            is_member(argument, level, argument) && is_normal(level) && is_normal(argument)
        }
        _ => true,
    })
}

#[test]
fn rounding_up_gives_the_least_member_above() {
    let terms = small_terms(5);
    let bounds = small_terms(3);
    for (&level, bound) in pairs(&LEVELS[..3], &bounds[1..]) {
        let mut next_member: Option<&OrdinalBuf> = None;
        for x in terms.iter().rev() {
            let member = is_member(x.view(), level, bound.view());
            assert_eq!(x.is_in_closure(level, bound), member, "{x} in C_{level}({bound})");
            next_member = if member { Some(x) } else { next_member };
            let up = x.round_up_to_closure(level, bound);
            assert!(
                up >= *x && is_member(up.view(), level, bound.view()) && is_normal(up.view()),
                "{x} in C_{level}({bound})"
            );
            assert!(next_member.is_none_or(|next| up <= *next), "{x} in C_{level}({bound})");
        }
    }
    assert_eq!(
        Ordinal::GAMMA_0.checked_round_up_to_closure(Ordinal::ZERO, Ordinal::ZERO),
        Err(Error::NoMemberAbove)
    );
}

#[test]
fn a_collapse_is_the_least_ordinal_outside_its_closure() {
    let terms = small_terms(4);
    for (&level, bound) in pairs(&LEVELS, &terms) {
        let collapse = bound.psi(level);
        assert!(
            is_normal(collapse.view()) && !is_member(collapse.view(), level, bound.view()),
            "ψ_{level}({bound})"
        );
        let mut below = terms.iter().take_while(|x| **x < collapse);
        assert!(below.all(|x| is_member(x.view(), level, bound.view())), "ψ_{level}({bound})");
    }
}

#[test]
fn collapses_and_projections_increase_weakly_and_gamma_strictly() {
    let terms = small_terms(6);
    for level in LEVELS {
        assert!(terms.iter().map(|x| x.psi(level)).is_sorted(), "ψ_{level}");
        let (fixed, projected) = terms.split_at(terms.partition_point(|x| x.level() <= level));
        assert!(fixed.iter().all(|x| x.project(level) == *x), "π_{level}");
        assert!(projected.iter().map(|x| x.project(level)).is_sorted(), "π_{level}");
    }
    assert!(
        terms.iter().map(OrdinalBuf::gamma).is_sorted_by(|a, b| a < b && a.is_strongly_critical())
    );
}

fn assert_spellings_read_back(x: &OrdinalBuf) {
    let spider = x.to_autonomous_spider();
    let read: AutonomousSpiderBuf = spider.to_string().parse().unwrap();
    assert_eq!((&read, &read.order_type()), (&spider, x));
    if *x >= Ordinal::IMPREDICATIVE_WORM_LIMIT {
        return assert_eq!(x.checked_to_autonomous_worm(), Err(Error::BeyondAutonomousWorms));
    }
    let worm = x.to_autonomous_worm();
    let read: AutonomousWormBuf = worm.to_string().parse().unwrap();
    assert_eq!((&read, &read.order_type(), &read.projection()), (&worm, x, x));
    assert_eq!(read.is_predicative(), *x < Ordinal::GAMMA_0);
}

#[test]
fn every_small_term_is_the_order_type_of_its_autonomous_spellings() {
    small_terms(6).iter().for_each(assert_spellings_read_back);
}

#[test]
fn projections_of_worms_stop_at_their_limit() {
    assert_eq!(worm!(ω 0 ω).projection(), ordinal!(ε_0 * 2));
    assert_eq!(worm!(0 Ω).projection(), ordinal!(Γ_1));
    assert_eq!(worm!(Ω_2).projection(), Ordinal::IMPREDICATIVE_WORM_LIMIT);
    assert_eq!(spider!(<0/2>).projection(), ordinal!(ψ(ψ_1(1))));
    assert_eq!(
        (autonomous_worm!(Ω).order_type(), autonomous_worm!(Ω).projection()),
        (ordinal("Ω"), ordinal("Γ_0"))
    );
    assert_eq!(autonomous_spider!((/(/))).projection(), Ordinal::GAMMA_0);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn larger_collapses_are_normal_and_increase_weakly(
        a in ordinals(),
        b in ordinals(),
        level in 0_usize..4,
    ) {
        let low = a.clone().min(b.clone());
        let high = a.max(b);
        prop_assert!(is_normal(high.view()) && low.psi(LEVELS[level]) <= high.psi(LEVELS[level]));
        prop_assert!(
            low.level() <= LEVELS[level]
                || low.project(LEVELS[level]) <= high.project(LEVELS[level])
        );
    }

    #[test]
    fn larger_terms_are_the_order_types_of_their_autonomous_spellings(a in ordinals()) {
        assert_spellings_read_back(&a);
    }
}
