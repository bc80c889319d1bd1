//! The checkers reject damaged evidence.

use crate::logic::glp::evidence::{GlpEvidence, GlpProof, JModel, Lemma, Subformula};
use crate::owned::FormulaBuf;

fn formula(text: &str) -> FormulaBuf {
    text.parse().unwrap()
}

fn proof(text: &str) -> GlpProof {
    let Ok(GlpEvidence::Proof(proof)) = formula(text).glp_evidence() else { panic!("{text}") };
    assert!(proof.proves(formula(text)));
    proof
}

fn model(text: &str) -> JModel {
    let Ok(GlpEvidence::Countermodel(model)) = formula(text).glp_evidence() else {
        panic!("{text}")
    };
    assert!(model.refutes(formula(text)));
    model
}

#[test]
fn a_proof_needs_each_lemma_and_each_part_of_one() {
    let theorem = "[0]([0]p -> p) & <0><1>q -> [1]p & <0>(q & p)";
    let whole = proof(theorem);
    let modal = (0..whole.lemmas.len()).filter(|place| whole.lemmas[*place].diamond.is_some());
    assert!(modal.clone().count() > 2);
    for place in modal {
        let damages: [fn(&mut GlpProof, usize); 4] = [
            |proof, place| drop(proof.lemmas.remove(place)),
            |proof, place| proof.lemmas[place].diamond = None,
            |proof, place| proof.lemmas[place].others.clear(),
            |proof, place| proof.lemmas[place].others[0].node = 1_000,
        ];
        for damage in damages {
            let mut damaged = whole.clone();
            damage(&mut damaged, place);
            assert!(!damaged.proves(formula(theorem)), "{damaged:?}");
        }
    }
}

#[test]
fn the_modal_rule_keeps_its_side_conditions() {
    assert!(!proof("<1>p -> <0>p").proves(formula("<0>p -> <1>p")));
    assert!(!proof("<0>p -> [1]<0>p").proves(formula("<0>p -> [0]<0>p")));
    // A variable is not inherited by a successor.
    let part = |node, holds| Subformula { node, holds };
    let lemmas =
        alloc::vec![Lemma { diamond: Some(part(2, false)), others: alloc::vec![part(0, true)] }];
    assert!(!GlpProof { formula: formula("p -> [0]p"), lemmas }.proves(formula("p -> [0]p")));
}

#[test]
fn a_model_needs_each_edge_and_takes_no_loop() {
    let text = "<0>(p & <0>q) & <1>r -> F";
    let whole = model(text);
    for edge in &whole.edges {
        let mut damaged = whole.clone();
        damaged.edges.retain(|other| other != edge);
        assert!(!damaged.refutes(formula(text)), "{edge:?}");
    }
    for edge in [(0, 0, 0), (1, 0, 0), (0, 2, 1), (0, 0, 99)] {
        let mut damaged = whole.clone();
        damaged.edges.push(edge);
        assert!(!damaged.refutes(formula(text)), "{edge:?}");
    }
    assert!(!JModel { valuation: Default::default(), ..whole }.refutes(formula(text)));
}

#[test]
fn a_model_of_a_j_frame_alone_refutes_no_theorem() {
    // Here `<1>p` holds and `<0>p` fails, which J allows and monotonicity does not.
    let mut damaged = model("<0>p -> <1>p");
    damaged.edges = [(0, 1, 1)].into();
    assert!(!damaged.refutes(formula("<1>p -> <0>p")));
}
