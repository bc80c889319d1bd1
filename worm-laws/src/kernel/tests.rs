//! The kernel refuses each kind of faulty step.

use worm_core::functions::Relation::{Equal, Less, LessOrEqual, NotEqual};

use super::{Comparison, Operator, Proof, Term, Theorem};
use crate::claim::{Claim, Pattern, Statement};
use crate::table::named;

fn variables() -> [Term; 3] {
    [0, 1, 2].map(Term::variable)
}

#[test]
fn a_law_needs_exactly_its_conditions() {
    let [a, b, _] = variables();
    let successor = |relation| {
        let premise = Theorem::assume(&Comparison::new(&a, relation, &b));
        Theorem::law(named("successor"), &[a.clone(), b.clone()], &[premise])
    };
    assert!(successor(Less).is_some());
    assert!(successor(LessOrEqual).is_none());
    assert!(Theorem::law(named("successor"), &[a, b], &[]).is_none());
}

#[test]
fn a_chain_needs_a_middle_term_and_no_inequation() {
    let [a, b, c] = variables();
    let given = |left, relation, right| Theorem::assume(&Comparison::new(left, relation, right));
    let chain = |first, second| Some(Theorem::chain(&first, &second)?.conclusion().relation);
    assert_eq!(chain(given(&a, Equal, &b), given(&b, LessOrEqual, &c)), Some(LessOrEqual));
    assert_eq!(chain(given(&a, Less, &b), given(&b, Equal, &c)), Some(Less));
    assert_eq!(chain(given(&a, Less, &b), given(&a, Less, &c)), None);
    assert_eq!(chain(given(&a, NotEqual, &b), given(&b, Less, &c)), None);
    assert!(
        Theorem::replace(Operator::Sum, &[given(&a, Less, &b), given(&c, Equal, &c)]).is_none()
    );
}

#[test]
fn order_concludes_only_what_is_left() {
    let [a, b, c] = variables();
    let at_most = Theorem::assume(&Comparison::new(&a, LessOrEqual, &b));
    let unequal = Theorem::assume(&Comparison::new(&b, NotEqual, &a));
    let less = Comparison::new(&a, Less, &b);
    let both = [at_most, unequal];
    assert!(Theorem::order(&less, &both[..1]).is_none());
    assert!(Theorem::order(&less, &both).is_some());
    assert!(Theorem::order(&Comparison::new(&b, Less, &a), &both).is_none());
    assert!(Theorem::order(&Comparison::new(&a, Less, &c), &both).is_none());
    assert!(Theorem::order(&Comparison::new(&Term::omega(), Less, &Term::one()), &[]).is_none());
}

#[test]
fn cases_cover_all_outcomes_and_discharge_only_their_own() {
    let [a, b, _] = variables();
    let less = Comparison::new(&a, Less, &b);
    let proofs = [Theorem::assume(&less), Theorem::assume(&less)];
    assert!(Theorem::cases(&[less.clone(), Comparison::new(&b, Less, &a)], &proofs).is_none());
    let covering = [less.clone(), Comparison::new(&b, LessOrEqual, &a)];
    assert!(Theorem::cases(&covering, &proofs).unwrap().assumes(&less));
}

#[test]
fn a_proof_assumes_only_the_conditions() {
    let less =
        Statement { left: Pattern::Variable(0), relation: Less, right: Pattern::Variable(1) };
    let theorem = Theorem::assume(&less.with(&variables()));
    let mut claim = Claim {
        variables: vec!["a".into(), "b".into()],
        conditions: vec![],
        goals: vec![less.clone()],
    };
    assert!(Proof::of(&claim, vec![theorem.clone()]).is_none());
    claim.conditions.push(vec![less]);
    assert!(Proof::of(&claim, vec![theorem]).is_some());
    assert!(Proof::of(&claim, vec![]).is_none());
}
