//! Proving `<` and `<=` in one case: by a fact, by a law that matches both sides, or by a step from either
//! end, which costs one unit of fuel.

use worm_core::functions::Relation::{Equal, Less, LessOrEqual, NotEqual};

use super::examples::refute;
use super::facts::{Context, Outcome};
use super::matching::{Binding, values};
use super::simplify::LARGEST;
use crate::kernel::{Comparison, Operator, Term, Theorem};
use crate::table::{TableLaw, Use};

const MOST_FUEL: u32 = 4;
const MOST_NESTING: usize = 24;

impl Context<'_> {
    /// Any goal, with as little fuel as will do.
    pub(super) fn close(&mut self, goal: &Comparison) -> Option<Theorem> {
        let Comparison { left, relation, right } = goal;
        let simpler = [left, right].map(|side| self.simplify(side));
        if *relation == Equal && simpler[0].right() == simpler[1].right() {
            return Theorem::link([&simpler[0], &simpler[1].flipped()?]);
        }
        (0..=MOST_FUEL).find_map(|fuel| match relation {
            Equal => {
                let up = self.prove(&goal.with(LessOrEqual), fuel)?;
                let down = self.prove(&Comparison::new(right, LessOrEqual, left), fuel)?;
                Theorem::order(goal, &[up, down])
            }
            NotEqual => {
                let up = self.prove(&goal.with(Less), fuel);
                up.or_else(|| self.prove(&Comparison::new(right, Less, left), fuel))?.weakened(goal)
            }
            _ => self.prove(goal, fuel),
        })
    }

    /// The goal is `<` or `<=`.
    pub(super) fn prove(&mut self, goal: &Comparison, fuel: u32) -> Option<Theorem> {
        let size = goal.left.size() + goal.right.size();
        if !self.job.spend(1 + size / 16)
            || self.nesting > MOST_NESTING
            || size > LARGEST
            || refute(&self.examples, goal)
        {
            return None;
        }
        self.nesting += 1;
        let left = self.simplify(&goal.left);
        let right = self.simplify(&goal.right);
        let proof =
            self.prove_once(&Comparison::new(left.right(), goal.relation, right.right()), fuel);
        self.nesting -= 1;
        Theorem::link([&left, &proof?, &right.flipped()?])
    }

    /// `<` if that can be had, and else `<=`.
    pub(super) fn prove_best(&mut self, left: &Term, right: &Term, fuel: u32) -> Option<Theorem> {
        let goal = Comparison::new(left, Less, right);
        self.prove(&goal, fuel).or_else(|| self.prove(&goal.with(LessOrEqual), fuel))
    }

    fn prove_once(&mut self, goal: &Comparison, fuel: u32) -> Option<Theorem> {
        match self.subgoals.get(goal) {
            Some(Outcome::Proved(proof)) => return Some(proof.clone()),
            Some(Outcome::FailedWith(tried)) if *tried >= fuel => return None,
            _ => self.subgoals.insert(goal.clone(), Outcome::FailedWith(fuel)),
        };
        let proof = self.compare(goal, fuel)?.weakened(goal)?;
        self.subgoals.insert(goal.clone(), Outcome::Proved(proof.clone()));
        Some(proof)
    }

    fn compare(&mut self, goal: &Comparison, fuel: u32) -> Option<Theorem> {
        let Comparison { left, relation, right } = goal;
        if left == right || (left.is_constant() && right.is_constant()) {
            return Theorem::order(goal, &[]);
        }
        if *relation == LessOrEqual && left.is_zero() {
            return Theorem::named("zero_is_least", &[right], &[]);
        }
        if *relation == Less && right.is_zero() {
            return None;
        }
        let suffices = |fact: &&Theorem| {
            fact.conclusion().has_same_sides(goal) && [Less, *relation].contains(&fact.relation())
        };
        if let Some(fact) = self.facts.iter().find(suffices) {
            return Some(fact.clone());
        }
        let mut laws = self.job.comparisons.iter().filter(|law| may_match(law, goal));
        laws.find_map(|law| self.by_law(law, goal, fuel))
            .or_else(|| self.by_step(goal, fuel.checked_sub(1)?))
    }

    fn by_law(&mut self, law: &'static TableLaw, goal: &Comparison, fuel: u32) -> Option<Theorem> {
        for binding in self.matches(&law.conclusion.right, &goal.right, &Binding::default()) {
            for binding in self.matches(&law.conclusion.left, &goal.left, &binding) {
                if let Some(instance) = self.apply(law, &values(law, &binding)?, fuel)
                    && let Some(proof) = self.simplified(&instance)
                    && proof.conclusion().has_same_sides(goal)
                {
                    return Some(proof);
                }
                if self.job.is_tired() {
                    return None;
                }
            }
        }
        None
    }
}

/// With units, nearly any law would match. This says which are worth trying.
fn may_match(law: &TableLaw, goal: &Comparison) -> bool {
    let Comparison { left, relation, right } = goal;
    let Some(operator) = law.conclusion.left.operator() else { return false };
    if law.usage == Use::Monotone {
        let has_operator = |side: &Term| {
            side.is(operator) || (operator == Operator::Power && side.is(Operator::Product))
        };
        return law.conclusion.relation == *relation && (has_operator(left) || has_operator(right));
    }
    if law.conclusion.relation != *relation && *relation == Less {
        return false;
    }
    if law.name == "successor" {
        let ends_in_constant =
            left.is(operator) && left.operands().last().is_some_and(Term::is_constant);
        return ends_in_constant || left.predecessor().is_some();
    }
    left.is(operator)
}
