//! The deciders of RC and GLP, against the axioms, each other, and frames.

use crate::support::strategy::{closed_rc_formulas, glp_formulas, ordinals, rc_formulas};
use crate::support::{formula, meets_its_case, pairs, seeded, short_worms};
use proptest::prelude::*;
use worms::{
    Error, FormulaBuf, Frame, Ordinal, OrdinalBuf, Valuation, Violation, answer, formula, ordinal,
    worm,
};

fn holds(line: &str) -> bool {
    answer(line).unwrap().truth().unwrap()
}

/// Two modalities, the smaller first. Many are those of the formulas around them.
fn two_modalities() -> impl Strategy<Value = (OrdinalBuf, OrdinalBuf)> {
    let modality = || {
        prop_oneof![(0_u8..3).prop_map(OrdinalBuf::from), Just(Ordinal::OMEGA.into()), ordinals()]
    };
    (modality(), modality()).prop_map(|(low, gap)| (low.clone(), low + 1 + gap))
}

#[test]
fn the_three_methods_agree_on_all_short_worms() {
    let worms = short_worms(&[ordinal!(0), ordinal!(1), ordinal!(ω)], 4);
    let prepared: Vec<_> =
        worms.iter().map(|worm| (worm, worm.to_formula(), Frame::of_worm(worm).unwrap())).collect();
    for (_, _, frame) in &prepared {
        assert_eq!(frame.violation(), None);
    }
    for ((w, premise, frame), (v, conclusion, _)) in pairs(&prepared, &prepared) {
        let at_top = frame.evaluate(conclusion, &Valuation::new()).unwrap().contains(&w.len());
        assert_eq!((w.derives(*v), premise.derives(conclusion)), (at_top, at_top), "{w} => {v}");
        assert_eq!(v.is_below(Ordinal::ZERO, *w), v.compare_strength(*w).is_lt(), "{v} ◁ {w}");
    }
}

#[test]
fn the_higher_orders_are_total_only_above_their_level() {
    assert!(worm!(1 1).is_below(Ordinal::ONE, worm!(2)));
    let v = worm!(1);
    let w = worm!(0 1);
    assert!(
        v.is_below(Ordinal::ZERO, w)
            && !v.is_below(Ordinal::ONE, w)
            && !w.is_below(Ordinal::ONE, v)
    );
}

#[test]
fn each_frame_condition_can_fail() -> Result<(), Error> {
    let mut frame = Frame::new(3)?;
    frame.relate(0, Ordinal::ONE, 1)?;
    assert_eq!(frame.violation(), Some(Violation::Monotonicity { x: 0, y: 1, a: 0_u8.into() }));
    assert!(frame.relates(0, Ordinal::ONE, 1) && !frame.relates(0, Ordinal::ZERO, 1));
    assert_eq!(frame.evaluate(formula!(<1>T & [0]F), &Valuation::new())?, [0].into());
    frame.relate(0, Ordinal::ZERO, 1)?;
    assert_eq!(
        frame.violation(),
        Some(Violation::Persistence { x: 1, y: 1, z: 0, a: 0_u8.into() })
    );
    frame.relate(1, Ordinal::ZERO, 1)?;
    assert_eq!(frame.violation(), None);
    frame.relate_below(2, Ordinal::ONE, 0)?;
    assert_eq!(
        frame.violation(),
        Some(Violation::Transitivity { x: 2, y: 0, z: 1, a: 0_u8.into() })
    );
    assert_eq!(frame.relate(3, Ordinal::ZERO, 0), Err(Error::NoSuchWorld));
    Ok(())
}

#[test]
fn a_countermodel_is_shown_as_text_and_as_dot() {
    let model = formula!(<1>p & <0>q).countermodel(formula!(<1>q)).unwrap().unwrap();
    assert_eq!(
        model.to_string(),
        "w0 in the least RC frame with w0 <0> w1, w0 <1> w2; p holds only at w2; q holds only at \
         w1"
    );
    let dot = model.to_dot();
    assert!(
        dot.starts_with("digraph")
            && dot.contains("0 -> 2 [label=\"≤ 1\"]")
            && dot.contains("2 -> 1 [label=\"≤ 0\", style=dashed"),
        "{dot}"
    );
    assert_eq!(
        Frame::of_worm(worm!(ω)).unwrap().to_string(),
        "worlds 0..2\n0 ≻_a 0 for a < ω\n1 ≻_a 0 for a ≤ ω"
    );
}

#[test]
fn each_decider_refuses_the_formulas_of_the_other() {
    assert_eq!(formula!(!T).checked_derives(formula!(T)), Err(Error::NotStrictlyPositive));
    assert_eq!(formula!(T).checked_derives(formula!(F)), Err(Error::NotStrictlyPositive));
    assert_eq!(formula!(<0>p).glp_counterexample(), Err(Error::HasVariables));
    assert_eq!(formula!(<0>p).checked_to_worm(), Err(Error::HasVariables));
}

#[test]
fn connectives_bind_in_their_order() {
    assert_eq!(
        formula("!T & F | T -> F -> T <-> 1 ω T"),
        formula("((((!T) & F) | T) -> (F -> T)) <-> (<1>(<ω>T))")
    );
    assert_ne!(formula("(F -> T) -> F"), formula("F -> T -> F"));
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn rc_derives_its_axioms(
        a in rc_formulas(),
        b in rc_formulas(),
        (low, high) in two_modalities(),
    ) {
        for axiom in [
            format!("{a} => {a}"),
            format!("{a} => T"),
            format!("({a}) & ({b}) => {a}"),
            format!("({a}) & ({b}) => {b}"),
            format!("<{low}><{low}>({a}) => <{low}>({a})"),
            format!("<{high}>({a}) => <{low}>({a})"),
            format!("<{high}>({a}) & <{low}>({b}) => <{high}>(({a}) & <{low}>({b}))"),
            format!("unprovable {a} => <{low}>({a})"),
        ] {
            prop_assert!(holds(&format!("rc {axiom}")), "{axiom}");
        }
    }

    #[test]
    fn rc_is_closed_under_its_rules(
        formulas in proptest::collection::vec(rc_formulas(), 5),
        (modality, _) in two_modalities(),
    ) {
        for (a, b) in pairs(&formulas, &formulas).filter(|(a, b)| a.derives(*b)) {
            prop_assert!(a.diamond(&modality).derives(b.diamond(&modality)));
            for c in &formulas {
                prop_assert!(!b.derives(c) || a.derives(c));
                prop_assert_eq!(a.derives(c), a.derives(b.and(c)));
            }
        }
    }

    #[test]
    fn promotion_keeps_derivability(
        a in rc_formulas(),
        b in rc_formulas(),
        g in glp_formulas(),
        amount in ordinals(),
    ) {
        prop_assert_eq!(a.promote(&amount).derives(b.promote(&amount)), a.derives(&b));
        prop_assert_eq!(
            a.diamond(Ordinal::ONE).promote(&amount),
            a.promote(&amount).diamond(&(&amount + 1))
        );
        prop_assert_eq!(g.promote(&amount).demote(&amount), g);
    }

    #[test]
    fn a_closed_formula_is_equivalent_to_its_worm(
        a in closed_rc_formulas(),
        b in closed_rc_formulas(),
    ) {
        prop_assert!(a.to_worm().to_formula().is_equivalent(&a));
        prop_assert!(a.to_worm().conjunction(b.to_worm()).to_formula().is_equivalent(a.and(&b)));
    }

    #[test]
    fn glp_agrees_with_rc_on_sequents(a in closed_rc_formulas(), b in closed_rc_formulas()) {
        prop_assert_eq!(a.implication(&b).is_glp_theorem(), Ok(a.derives(&b)));
    }

    #[test]
    fn glp_proves_its_axioms(
        a in glp_formulas(),
        b in glp_formulas(),
        c in glp_formulas(),
        (low, high) in two_modalities(),
    ) {
        let a = format!("({a})");
        let b = format!("({b})");
        let c = format!("({c})");
        for axiom in [
            format!("{a} -> {b} -> {a}"),
            format!("({a} -> {b} -> {c}) -> ({a} -> {b}) -> {a} -> {c}"),
            format!("(!{a} -> !{b}) <-> {a} | !{b}"),
            format!("[{low}]({a} -> {b}) -> [{low}]{a} -> [{low}]{b}"),
            format!("[{low}]([{low}]{a} -> {a}) -> [{low}]{a}"),
            format!("[{low}]{a} -> [{high}]{a}"),
            format!("<{low}>{a} -> [{high}]<{low}>{a}"),
            format!("unprovable <{low}>{a}"),
        ] {
            prop_assert!(holds(&format!("glp {axiom}")), "{axiom}");
        }
    }
}

#[test]
fn a_countermodel_is_a_frame_that_refutes_its_sequent() {
    meets_its_case(50, 250, (rc_formulas(), rc_formulas(), rc_formulas()), |(a, b, c)| {
        let premise = a.and(&c);
        let Some(model) = premise.countermodel(&b).unwrap() else { return false };
        let frame = model.frame().unwrap();
        assert_eq!(frame.violation(), None);
        let at_root =
            |formula: &FormulaBuf| frame.evaluate(formula, model.valuation()).unwrap().contains(&0);
        assert!(at_root(&premise) && !at_root(&b));
        true
    });
}

#[test]
fn glp_is_closed_under_its_rules() {
    let proves = |formula: &FormulaBuf| formula.is_glp_theorem().unwrap();
    meets_its_case(
        10,
        250,
        (glp_formulas(), glp_formulas(), two_modalities()),
        |(a, b, (modality, _))| {
            if !proves(&a) {
                return false;
            }
            assert!(proves(&a.boxed(&modality)));
            assert_eq!(proves(&a.implication(&b)), proves(&b));
            proves(&b)
        },
    );
}

#[test]
fn a_counterexample_is_a_satisfiable_clause_of_the_negation() {
    meets_its_case(50, 250, glp_formulas(), |a| {
        let Some(clause) = a.glp_counterexample().unwrap() else { return false };
        let asserted = clause.asserted().to_formula();
        assert!(clause.denied().all(|denied| !asserted.derives(denied.to_formula())));
        assert_eq!(
            clause.to_formula().unwrap().implication(a.negation()).is_glp_theorem(),
            Ok(true)
        );
        assert!(holds(&format!("glp ({clause}) -> !({a})")), "{clause}");
        true
    });
}
