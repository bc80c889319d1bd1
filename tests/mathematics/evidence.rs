//! GLP with variables against three other deciders, and the evidence of GLP and of RC against its checkers.

use crate::support::cases::queries;
use crate::support::strategy::{glp_formulas, glp_formulas_with_variables, rc_formulas};
use crate::support::{formula, modal, seeded};
use proptest::prelude::*;
use worms::{Answer, Error, Formula, FormulaBuf, Frame, GlpEvidence, Valuation, answer, formula};

/// The verdict of the search, once its evidence has been checked.
#[track_caller]
fn checked_verdict(formula: &FormulaBuf) -> bool {
    match formula.glp_evidence().unwrap() {
        GlpEvidence::Proof(proof) => {
            assert!(proof.proves(formula), "{proof}");
            true
        }
        GlpEvidence::Countermodel(model) => {
            assert!(model.refutes(formula), "{formula} at {model}");
            false
        }
    }
}

/// The number of steps, once the kernel has checked them.
#[track_caller]
fn checked_steps(left: Formula<'_>, right: Formula<'_>) -> Option<usize> {
    let derivation = left.derivation(right).unwrap()?;
    assert!(derivation.proves(left, right), "{derivation}");
    Some(derivation.steps().len())
}

#[test]
fn every_case_comes_with_evidence_that_checks() {
    let mut derived = 0;
    for (logic, claim, _) in queries() {
        let is_provable = !claim.starts_with("unprovable");
        match answer(&format!("{logic} {claim}")).unwrap() {
            Answer::Glp { formula, .. } => {
                assert_eq!(checked_verdict(&formula), is_provable, "{claim}")
            }
            Answer::Rc { left, right, both_ways: false, .. } => {
                assert_eq!(
                    checked_steps(left.view(), right.view()).is_some(),
                    is_provable,
                    "{claim}"
                );
                derived += usize::from(is_provable);
            }
            other => panic!("{other}"),
        }
    }
    assert!(derived > 50);
}

#[test]
fn the_theorems_that_a_careless_reduction_loses_are_proved() {
    for text in
        ["[1]q & [0]p -> [2]p", "[1]([1]p -> [2]p)", "<1>p -> <0>p", "[ω]([ω]p -> p) -> [ε_0]p"]
    {
        assert!(checked_verdict(&formula(text)), "{text}");
    }
}

/// Every strict partial order on up to four worlds in which world 0 sees all others, with each valuation
/// of `p` and `q`.
fn small_models() -> Vec<(Frame, Valuation)> {
    let mut models = Vec::new();
    for worlds in 1..=4_usize {
        let optional: Vec<_> =
            (1..worlds).flat_map(|x| (x + 1..worlds).map(move |y| (x, y))).collect();
        for chosen in 0..1 << optional.len() {
            let mut frame = Frame::new(worlds).unwrap();
            let edges = optional
                .iter()
                .enumerate()
                .filter(|(place, _)| chosen >> place & 1 == 1)
                .map(|(_, edge)| *edge);
            edges
                .chain((1..worlds).map(|y| (0, y)))
                .for_each(|(x, y)| frame.relate(x, 0, y).unwrap());
            for truths in (0..1 << (2 * worlds)).filter(|_| frame.violation().is_none()) {
                let set = |shift: usize| {
                    (0..worlds).filter(|world| truths >> (shift + world) & 1 == 1).collect()
                };
                models.push((
                    frame.clone(),
                    [("p".into(), set(0)), ("q".into(), set(worlds))].into(),
                ));
            }
        }
    }
    models
}

#[test]
fn with_one_modality_the_verdict_is_that_of_all_small_frames() {
    let models = small_models();
    let mut rng = fastrand::Rng::with_seed(7);
    let mut theorems = 0;
    for _ in 0..300 {
        let [left, right] = [5, 4].map(|size| modal::random(&mut rng, size, 1).replace('r', "p"));
        let claim = formula(&format!("{left} -> {right}"));
        let is_valid = models
            .iter()
            .all(|(frame, valuation)| frame.evaluate(&claim, valuation).unwrap().contains(&0));
        match claim.glp_evidence().unwrap() {
            GlpEvidence::Proof(_) => assert!(is_valid, "{claim}"),
            GlpEvidence::Countermodel(model) => assert!(!is_valid || model.worlds() > 4, "{claim}"),
        }
        theorems += usize::from(checked_verdict(&claim));
    }
    assert!((20..280).contains(&theorems), "{theorems}");
}

#[test]
fn large_formulas_are_decided_and_hard_ones_refused() {
    let mut rng = fastrand::Rng::with_seed(8);
    for size in [50; 60].into_iter().chain([200; 10]) {
        checked_verdict(&formula(&modal::random(&mut rng, size, 4)));
        assert!(checked_verdict(&formula(&modal::theorem(&mut rng, size, 4))));
    }
    assert!(checked_verdict(&formula(&modal::pigeonhole(5))));
    assert_eq!(formula(&modal::pigeonhole(14)).is_glp_theorem(), Err(Error::TooMuchWork));
}

#[test]
fn evidence_is_shown_as_text_and_as_pictures() {
    let GlpEvidence::Countermodel(model) = formula!(<0>p & <ω>q -> F).glp_evidence().unwrap()
    else {
        panic!()
    };
    assert!(
        model.to_dot().contains("[label=\"ω\"]") && model.to_dot().contains("style=dashed"),
        "{}",
        model.to_dot()
    );
    assert_eq!(model.to_svg().unwrap().matches("rx=").count(), model.worlds());
    let latex =
        formula!(<1>T).derivation(formula!(<0><0><0>T & <0><0>T)).unwrap().unwrap().to_latex();
    assert!(
        latex.starts_with(r"\begin{array}")
            && latex.matches('{').count() == latex.matches('}').count(),
        "{latex}"
    );
}

#[test]
fn short_sequents_get_short_derivations_and_long_ones_polynomial() {
    for (left, right, most) in [
        ("p", "p", 1),
        ("<0><1>p", "<0>p", 4),
        ("p & q", "q & p", 3),
        ("<1>p & <0>q", "<1>(p & <0>q)", 3),
        ("<1>T", "<0><0>T", 10),
    ] {
        let steps = checked_steps(formula(left).view(), formula(right).view()).unwrap();
        assert!(steps <= most, "{left} => {right} takes {steps}");
    }
    let worm = |entries: &str, times| formula(&(entries.repeat(times) + "T"));
    for (left, right) in [
        (worm("2 ", 1), worm("1 0 ", 40)),
        (worm("1 2 ", 40), worm("0 1 ", 40)),
        (worm("0 ", 500), worm("0 ", 499)),
    ] {
        assert!(checked_steps(left.view(), right.view()).unwrap() < 5_000);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_search_agrees_with_the_clauses_on_closed_formulas(
        a in glp_formulas(),
        b in glp_formulas(),
    ) {
        let claim = a.implication(b);
        prop_assert_eq!(checked_verdict(&claim), claim.glp_counterexample().unwrap().is_none());
    }

    #[test]
    fn the_search_and_the_derivations_agree_with_rc(
        a in rc_formulas(),
        b in rc_formulas(),
        c in rc_formulas(),
    ) {
        let premise = a.and(c).diamond(worms::Ordinal::OMEGA).and(&a);
        let is_derivable = premise.derives(&b);
        prop_assert_eq!(checked_verdict(&premise.implication(&b)), is_derivable);
        prop_assert_eq!(checked_steps(premise.view(), b.view()).is_some(), is_derivable);
    }

    #[test]
    fn promotion_keeps_the_verdict(
        a in glp_formulas_with_variables(),
        b in glp_formulas_with_variables(),
    ) {
        let claim = a.implication(b);
        prop_assert_eq!(
            checked_verdict(&claim),
            formula(&format!("promote(ω, {claim})")).is_glp_theorem().unwrap()
        );
    }
}

#[test]
fn deep_formulas_are_decided_with_evidence() {
    for case in include_str!("../cases/text/glp_deep.tsv").lines() {
        let (verdict, text) = case.split_once("\tglp ").unwrap();
        let claim = formula(text);
        assert_eq!(claim.is_glp_theorem(), Ok(verdict == "true"), "{text:.80}");
        // A countermodel of a branching formula may pass the limit on worlds.
        assert!(
            claim.glp_evidence() == Err(Error::TooManyWorlds)
                || checked_verdict(&claim) == (verdict == "true")
        );
    }
    assert_eq!([24, 25].map(|n| checked_verdict(&formula(&modal::alternation(n)))), [false, true]);
}

#[test]
fn a_caller_sets_the_work_limit() {
    for line in [format!("glp {}", modal::pigeonhole(6)), "glp <1>T & <0><2>T -> <0><1>T".into()] {
        let answer = |steps| {
            worms::Reader::new()
                .with_work_limit(steps)
                .answer(&line)
                .map(|reading| reading.value().truth())
        };
        assert!(answer(1_000).unwrap_err().message().contains("with_work_limit"));
        assert_eq!(answer(u64::MAX), Ok(Some(true)));
    }
}
