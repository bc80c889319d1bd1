//! Worms and spiders, against the paper's definitions written out on vectors.

use std::cmp::Ordering;

use crate::support::strategy::{ordinals, worms};
use crate::support::{pairs, seeded, short_worms};
use proptest::prelude::*;
use worms::{
    Error, Ordinal, OrdinalBuf, SpiderBuf, SpiderEntry, Worm, WormBuf, ordinal, spider, worm,
};

fn entries(worm: &WormBuf) -> Vec<OrdinalBuf> {
    worm.entries().map(Into::into).collect()
}

fn head_and_body<'a, T: Ord>(worm: &'a [T], level: &T) -> (&'a [T], &'a [T]) {
    worm.iter()
        .position(|entry| entry == level)
        .map_or((worm, &[]), |at| (&worm[..at], &worm[at + 1..]))
}

/// `w ◁ v` by Theorem 3.17, which needs no arithmetic.
fn is_weaker<T: Ord>(w: &[T], v: &[T]) -> bool {
    let (Some(least), false, false) = (w.iter().chain(v).min(), w.is_empty(), v.is_empty()) else {
        return !v.is_empty();
    };
    let (w_head, w_body) = head_and_body(w, least);
    let (v_head, v_body) = head_and_body(v, least);
    !is_weaker(v_body, w) || (is_weaker(w_body, v) && is_weaker(w_head, v_head))
}

/// Definition 5.7, or Definition 4.25 if each demotion is by one.
fn norm(worm: &[OrdinalBuf], by_one: bool) -> usize {
    let Some(least) = worm.iter().min() else { return 0 };
    if least.is_zero() {
        let (head, body) = head_and_body(worm, least);
        return norm(head, by_one) + norm(body, by_one) + 1;
    }
    let amount = if by_one { Ordinal::ONE } else { least.view() };
    norm(&worm.iter().map(|entry| entry.left_sub(amount)).collect::<Vec<_>>(), by_one) + 1
}

fn any_worm() -> impl Strategy<Value = WormBuf> {
    prop_oneof![worms(ordinals(), 7), worms((0_u8..5).prop_map(Into::into), 9)]
}

#[test]
fn order_types_agree_with_the_head_body_recursion_on_all_short_worms() {
    let worms = short_worms(&[ordinal!(0), ordinal!(1), ordinal!(ω), ordinal!(ω + 1)], 4);
    let typed: Vec<_> =
        worms.iter().map(|worm| (worm.entries().collect::<Vec<_>>(), worm.order_type())).collect();
    for ((w, w_type), (v, v_type)) in pairs(&typed, &typed) {
        assert_eq!(w_type < v_type, is_weaker(w, v), "{w:?} {v:?}");
    }
}

#[test]
fn heads_and_bodies_are_const() {
    const W: Worm = worm!(2 ω 1 3 1);
    const HEAD: Worm = W.head(Ordinal::ONE);
    const BODY: Result<Worm, Error> = W.body(Ordinal::ONE);
    assert_eq!((HEAD, BODY), (worm!(2 ω), Ok(worm!(3 1))));
    assert_eq!((W.head(Ordinal::ZERO), W.body(Ordinal::ZERO)), (W, Ok(Worm::TOP)));
    assert_eq!(W.body(ordinal!(2)), Err(Error::EntryTooSmall));
    assert_eq!(
        (Worm::TOP.min(), W.min(), W.max(), W.len()),
        (None, Some(Ordinal::ONE), Some(Ordinal::OMEGA), 5)
    );
    assert_eq!(W.checked_one_norm(), Err(Error::InfiniteEntry));
    let x = spider!(<0/1> <1/0> <0/0> <2/0> <0/0>);
    assert_eq!((x.head(), x.body()), (spider!(<0/1> <1/0>), spider!(<2/0> <0/0>)));
}

#[test]
fn the_battle_follows_beklemishev() {
    assert_eq!(worm!(0 2 1).battle_step(7), worm!(2 1));
    assert_eq!(worm!(2 3 2 1 2).battle_step(1), worm!(1 3 2 1 3 2 1 2));
    assert_eq!(worm!(1).battle_step(3), worm!(0 0 0 0));
    assert_eq!(worm!(ω*2 0).battle_step(3), worm!(ω+3 0));
    assert_eq!(Worm::TOP.checked_battle_step(1), Err(Error::EmptyWorm));
    assert_eq!(worm!(1).checked_battle_step(u64::MAX), Err(Error::TooLarge));
}

#[test]
fn the_worm_of_an_ordinal_is_in_beklemishevs_normal_form() {
    assert_eq!(ordinal!(3).to_worm(), worm!(0 0 0));
    assert_eq!(ordinal!(ω ^ (ω + 1) + ω * 2 + 1).to_worm(), worm!(0 1 0 1 0 1 2));
    assert_eq!(worm!(2 1 0 0).normal_form(), worm!(2));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn order_types_agree_with_the_head_body_recursion(
        whole in worms(ordinals(), 14),
        cut in 0_usize..15,
    ) {
        let all = entries(&whole);
        let (w, v) = all.split_at(cut.min(all.len()));
        let order =
            WormBuf::from_entries(w).unwrap().compare_strength(WormBuf::from_entries(v).unwrap());
        prop_assert_eq!(
            (order == Ordering::Less, order == Ordering::Greater),
            (is_weaker(w, v), is_weaker(v, w))
        );
    }

    #[test]
    fn order_types_obey_the_three_rules(v in any_worm(), w in any_worm(), a in ordinals()) {
        prop_assert_eq!(
            v.concat(worm!(0)).concat(&w).order_type(),
            w.order_type() + 1 + v.order_type()
        );
        prop_assert_eq!(w.promote(&a).order_type(), a.hyperexp(w.order_type()));
        prop_assert_eq!(w.promote(&a).demote(&a), w);
    }

    #[test]
    fn each_step_of_an_explanation_follows_from_earlier_ones(w in any_worm()) {
        let explanation = w.explain().unwrap();
        let steps = explanation.steps();
        for (place, step) in steps.iter().enumerate() {
            let known = |part: &WormBuf| {
                steps[..place].iter().find(|earlier| earlier.worm() == *part).unwrap().order_type()
            };
            let (worm, order_type) = match step.rule() {
                worms::Rule::Split { head, body } => {
                    (head.concat(worm!(0)).concat(body), known(body) + 1 + known(head))
                }
                worms::Rule::Promote { amount, demoted } => {
                    (demoted.promote(amount), amount.hyperexp(known(demoted)))
                }
                _ => Default::default(),
            };
            prop_assert_eq!((worm.view(), order_type.view()), (step.worm(), step.order_type()));
        }
        prop_assert_eq!(steps.last().unwrap().worm(), w);
    }

    #[test]
    fn every_ordinal_is_the_order_type_of_its_worm(a in ordinals(), w in any_worm()) {
        prop_assert_eq!(a.to_worm().order_type(), a);
        prop_assert!(w.normal_form().is_equivalent(&w) && w.normal_form().len() <= w.len());
    }

    #[test]
    fn norms_follow_their_definitions(w in any_worm()) {
        prop_assert_eq!(w.norm(), norm(&entries(&w), false));
        if w.entries().all(Ordinal::is_finite) {
            prop_assert_eq!(w.one_norm(), OrdinalBuf::from(norm(&entries(&w), true)));
        }
    }

    #[test]
    fn a_battle_step_lowers_the_order_type(w in any_worm(), step in 0_u64..4) {
        prop_assert!(w.is_empty() || w.battle_step(step).order_type() < w.order_type());
    }

    #[test]
    fn sharp_and_flat_are_inverse(w in any_worm(), top in ordinals(), bottom in ordinals()) {
        let spider =
            SpiderBuf::from_entries(w.sharp().entries().map(|entry| (entry.top(), entry.bottom())))
                .unwrap();
        prop_assert_eq!(spider.flat(), w);
        let valid = top < bottom.successor().big_omega();
        prop_assert_eq!(SpiderEntry::is_valid(top.view(), bottom.view()), valid);
        let expected = if valid {
            WormBuf::from_entries([bottom.big_omega() + &top])
        } else {
            Err(Error::InvalidSpiderEntry)
        };
        prop_assert_eq!(
            SpiderBuf::from_entries([(top, bottom)]).map(|spider| spider.flat().into()),
            expected
        );
    }
}
