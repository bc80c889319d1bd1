//! The trusted part of the prover. Only this file can make a [`Theorem`], in six ways, or a [`Proof`].
//! A step that does not follow gives `None`.

mod term;

use std::rc::Rc;

use worm_core::functions::Relation;

pub use self::term::{Operator, Shape, Term};
use crate::claim::Claim;
use crate::table::{TABLE, TableLaw};

/// Which of less, equal and greater are possible, in the bits that [`Relation`] has for them.
type Outcomes = u8;

const ANY: Outcomes = 0b111;

/// Its relation is `<`, `<=`, `=` or `!=`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Comparison {
    pub left: Term,
    pub relation: Relation,
    pub right: Term,
}

impl Comparison {
    pub(crate) fn new(left: &Term, relation: Relation, right: &Term) -> Self {
        match relation {
            Relation::Greater => Self::new(right, Relation::Less, left),
            Relation::GreaterOrEqual => Self::new(right, Relation::LessOrEqual, left),
            _ => Self { left: left.clone(), relation, right: right.clone() },
        }
    }

    /// What it allows of these two terms, if it is about them.
    fn outcomes(&self, left: &Term, right: &Term) -> Option<Outcomes> {
        let allowed = self.relation as Outcomes;
        if (&self.left, &self.right) == (left, right) {
            return Some(allowed);
        }
        let mirrored = (allowed & 0b001) << 2 | allowed & 0b010 | allowed >> 2;
        ((&self.right, &self.left) == (left, right)).then_some(mirrored)
    }
}

fn evident_outcomes(left: &Term, right: &Term) -> Outcomes {
    match (left.value(), right.value()) {
        _ if left == right => Relation::Equal as Outcomes,
        (Some(left), Some(right)) if left < right => Relation::Less as Outcomes,
        (Some(_), Some(_)) => Relation::Greater as Outcomes,
        _ => ANY,
    }
}

pub(crate) enum Step {
    Assumption,
    Law(&'static TableLaw),
    Chain,
    Replacement(Operator),
    Order,
    Contradiction,
    Cases(Vec<Comparison>),
}

/// A comparison that holds for all ordinals that meet its assumptions.
#[derive(Clone)]
pub(crate) struct Theorem(Rc<Derived>);

struct Derived {
    conclusion: Comparison,
    assumptions: Vec<Comparison>,
    step: Step,
    premises: Vec<Theorem>,
}

impl Theorem {
    pub(crate) fn conclusion(&self) -> &Comparison {
        &self.0.conclusion
    }

    pub(crate) fn assumes(&self, comparison: &Comparison) -> bool {
        self.0.assumptions.contains(comparison)
    }

    pub(crate) fn step(&self) -> &Step {
        &self.0.step
    }

    pub(crate) fn premises(&self) -> &[Self] {
        &self.0.premises
    }

    /// It assumes what its premises do, except that a case no longer assumes its own comparison.
    fn derive(conclusion: Comparison, step: Step, premises: &[Self]) -> Self {
        let mut assumptions = Vec::new();
        for (place, premise) in premises.iter().enumerate() {
            for assumption in &premise.0.assumptions {
                let is_discharged =
                    matches!(&step, Step::Cases(cases) if cases[place] == *assumption);
                if !is_discharged && !assumptions.contains(assumption) {
                    assumptions.push(assumption.clone());
                }
            }
        }
        Self(Rc::new(Derived { conclusion, assumptions, step, premises: premises.to_vec() }))
    }

    pub(crate) fn assume(comparison: &Comparison) -> Self {
        Self(Rc::new(Derived {
            conclusion: comparison.clone(),
            assumptions: vec![comparison.clone()],
            step: Step::Assumption,
            premises: Vec::new(),
        }))
    }

    /// An instance of a law of the table, from theorems that are exactly its conditions.
    pub(crate) fn law(law: &'static TableLaw, values: &[Term], premises: &[Self]) -> Option<Self> {
        let is_instance = TABLE.as_ptr_range().contains(&std::ptr::from_ref(law))
            && values.len() == law.variables.len();
        let conditions = law.conditions.iter().map(|condition| condition.with(values));
        let follows = is_instance && conditions.eq(premises.iter().map(Self::conclusion).cloned());
        follows.then(|| Self::derive(law.conclusion.with(values), Step::Law(law), premises))
    }

    /// Two of `<`, `<=` and `=` that share their middle term.
    pub(crate) fn chain(first: &Self, second: &Self) -> Option<Self> {
        use Relation::{Equal, Less, LessOrEqual};
        let (lower, upper) = (first.conclusion(), second.conclusion());
        let relation = match (lower.relation, upper.relation) {
            (Equal, Equal) => Equal,
            (Equal | LessOrEqual, Equal | LessOrEqual) => LessOrEqual,
            (Equal | LessOrEqual | Less, Equal | LessOrEqual | Less) => Less,
            _ => return None,
        };
        let conclusion = Comparison::new(&lower.left, relation, &upper.right);
        (lower.right == upper.left)
            .then(|| Self::derive(conclusion, Step::Chain, &[first.clone(), second.clone()]))
    }

    /// Equal operands give equal results.
    pub(crate) fn replace(operator: Operator, equations: &[Self]) -> Option<Self> {
        let conclusions = || equations.iter().map(Self::conclusion);
        if conclusions().any(|equation| equation.relation != Relation::Equal)
            || (equations.len() != 2 && !operator.is_associative())
        {
            return None;
        }
        let left = operator.of_all(conclusions().map(|equation| &equation.left));
        let right = operator.of_all(conclusions().map(|equation| &equation.right));
        let conclusion = Comparison { left, relation: Relation::Equal, right };
        Some(Self::derive(conclusion, Step::Replacement(operator), equations))
    }

    /// What comparisons of one pair of terms leave possible. If that is nothing, anything follows.
    pub(crate) fn order(goal: &Comparison, premises: &[Self]) -> Option<Self> {
        let Comparison { left, right, .. } = premises.first().map_or(goal, Self::conclusion);
        let mut possible = evident_outcomes(left, right);
        for premise in premises {
            possible &= premise.conclusion().outcomes(left, right)?;
        }
        if possible == 0 {
            return Some(Self::derive(goal.clone(), Step::Contradiction, premises));
        }
        (possible & !goal.outcomes(left, right)? == 0)
            .then(|| Self::derive(goal.clone(), Step::Order, premises))
    }

    /// Comparisons of one pair of terms that cover all outcomes, each with a proof of the same goal.
    pub(crate) fn cases(cases: &[Comparison], proofs: &[Self]) -> Option<Self> {
        let Comparison { left, right, .. } = cases.first()?;
        let goal = proofs.first()?.conclusion();
        let mut covered = 0;
        for case in cases {
            covered |= case.outcomes(left, right)?;
        }
        let follows = covered == ANY
            && cases.len() == proofs.len()
            && proofs.iter().all(|proof| proof.conclusion() == goal);
        follows.then(|| Self::derive(goal.clone(), Step::Cases(cases.to_vec()), proofs))
    }
}

/// A goal, with what its proof may assume.
pub(crate) struct Duty {
    pub(crate) given: Vec<Comparison>,
    pub(crate) goal: Comparison,
}

/// That each divisor is positive, by the conditions before it; and then the claim.
pub(crate) fn duties(claim: &Claim) -> Vec<Duty> {
    let unknowns = claim.unknowns();
    let mut given = Vec::new();
    let mut duties = Vec::new();
    for chain in claim.conditions.iter().chain([&claim.goals]) {
        for divisor in chain.iter().flat_map(|link| link.divisors()) {
            let goal = Comparison::new(&Term::zero(), Relation::Less, &divisor.with(&unknowns));
            duties.push(Duty { given: given.clone(), goal });
        }
        given.extend(chain.iter().map(|link| link.with(&unknowns)));
    }
    let goals = given.split_off(given.len() - claim.goals.len());
    duties.extend(goals.into_iter().map(|goal| Duty { given: given.clone(), goal }));
    duties
}

/// That a claim holds for all ordinals.
pub struct Proof(Vec<Theorem>);

impl Proof {
    /// From a theorem for each duty.
    pub(crate) fn of(claim: &Claim, theorems: Vec<Theorem>) -> Option<Self> {
        let duties = duties(claim);
        let fulfils = |(duty, theorem): (&Duty, &Theorem)| {
            *theorem.conclusion() == duty.goal
                && theorem.0.assumptions.iter().all(|assumption| duty.given.contains(assumption))
        };
        (duties.len() == theorems.len() && duties.iter().zip(&theorems).all(fulfils))
            .then_some(Self(theorems))
    }

    pub(crate) fn theorems(&self) -> &[Theorem] {
        &self.0
    }
}

#[cfg(test)]
mod tests;
