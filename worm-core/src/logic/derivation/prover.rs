//! Turns a plan into steps. A *context* is what the premise says at a world, with the diamonds that have
//! been imported there conjoined to it. Each sequent is derived once.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::plan::{Plan, Reason};
use super::subformulas::{Id, Subformula, Subformulas};
use super::{Derivation, DerivationStep, Inference};
use crate::formula::Formula;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS, MAX_WORDS};

/// A sequent that has been derived. One with equal sides needs a step only where a rule has it as a premise.
type Sequent = (Id, Id);

/// A formula that is to follow from a context of a world.
#[derive(Clone, Copy)]
struct Goal {
    world: usize,
    context: Id,
    formula: Id,
}

struct Prover<'a> {
    subformulas: Subformulas<'a>,
    plan: Plan<'a>,
    steps: Vec<(Sequent, Inference)>,
    places: BTreeMap<Sequent, usize>,
    words: usize,
}

#[inline]
pub(super) fn derive<'a>(
    premise: Formula<'a>,
    conclusion: Formula<'a>,
) -> Result<Derivation, Error> {
    let mut subformulas = Subformulas::default();
    let right = subformulas.read(conclusion);
    let left = subformulas.read(premise);
    let plan = Plan::new(&subformulas, left, right)?;
    let mut prover =
        Prover { subformulas, plan, steps: Vec::new(), places: BTreeMap::new(), words: 0 };
    // A worm is as deep as it is long, so a goal that needs another waits here, and is then tried again.
    let mut pending = vec![Goal { world: 0, context: left, formula: right }];
    let mut budget = Budget::new(MAX_STEPS);
    while let Some(&goal) = pending.last() {
        budget.spend(64 + prover.subformulas.words(goal.context))?;
        match prover.attempt(goal) {
            Ok(()) => drop(pending.pop()),
            Err(needed) => pending.push(needed),
        }
        if prover.words > MAX_WORDS {
            return Err(Error::TooLongToWrite);
        }
    }
    let last = prover.place((left, right));
    prover.finish(last)
}

impl Prover<'_> {
    #[inline]
    fn step(&mut self, sequent: Sequent, inference: Inference) -> Sequent {
        if sequent.0 != sequent.1 || inference == Inference::Identity {
            self.places.entry(sequent).or_insert_with(|| {
                self.words += self.subformulas.words(sequent.0) + self.subformulas.words(sequent.1);
                self.steps.push((sequent, inference));
                self.steps.len() - 1
            });
        }
        sequent
    }

    #[inline]
    fn place(&mut self, sequent: Sequent) -> usize {
        if sequent.0 == sequent.1 {
            self.step(sequent, Inference::Identity);
        }
        self.places[&sequent]
    }

    #[inline]
    fn cut(&mut self, first: Sequent, second: Sequent) -> Sequent {
        if first.0 == first.1 || second.0 == second.1 {
            return (first.0, second.1);
        }
        self.step((first.0, second.1), Inference::Cut(self.places[&first], self.places[&second]))
    }

    #[inline]
    fn conjoin(&mut self, first: Sequent, second: Sequent) -> Sequent {
        let both = self.subformulas.make(Subformula::And(first.1, second.1));
        let inference = Inference::Conjunction(self.place(first), self.place(second));
        self.step((first.0, both), inference)
    }

    /// Continues a sequent by an axiom.
    #[inline]
    fn then(&mut self, sequent: Sequent, right: Id, axiom: Inference) -> Sequent {
        let next = self.step((sequent.1, right), axiom);
        self.cut(sequent, next)
    }

    /// `context => part`, if the part is a conjunct of the context.
    #[inline]
    fn project(&mut self, context: Id, part: Id) -> Option<Sequent> {
        let conjuncts = self.subformulas.conjuncts(context);
        let mut place = conjuncts.iter().position(|(id, _)| *id == part)?;
        let mut sequent = (part, part);
        while place > 0 {
            let side = conjuncts[place].0;
            let whole = conjuncts[conjuncts[place].1].0;
            let is_left =
                matches!(self.subformulas.get(whole), Subformula::And(left, _) if left == side);
            let axiom = self.step(
                (whole, side),
                if is_left { Inference::LeftProjection } else { Inference::RightProjection },
            );
            sequent = self.cut(axiom, sequent);
            place = conjuncts[place].1;
        }
        Some(sequent)
    }

    /// The sequent of a goal if it has been derived, or else the goal.
    #[inline]
    fn known(&self, goal: Goal) -> Result<Sequent, Goal> {
        let sequent = (goal.context, goal.formula);
        if sequent.0 == sequent.1 || self.places.contains_key(&sequent) {
            Ok(sequent)
        } else {
            Err(goal)
        }
    }

    /// Derives a goal, or gives one that must be derived first.
    #[inline]
    fn attempt(&mut self, goal: Goal) -> Result<(), Goal> {
        let Goal { world, context, formula } = goal;
        if self.subformulas.get(formula) == Subformula::Top {
            self.step((context, formula), Inference::Top);
        }
        if self.known(goal).is_ok() || self.project(context, formula).is_some() {
            return Ok(());
        }
        match self.plan.reason(world, formula) {
            Reason::Both(left, right) => {
                let left = self.known(Goal { formula: left, ..goal })?;
                let right = self.known(Goal { formula: right, ..goal })?;
                self.conjoin(left, right);
                Ok(())
            }
            Reason::Below(child, inner) => self.through_child(goal, child, inner),
            Reason::Given | Reason::Imported => unreachable!("it is a conjunct of the context"),
        }
    }

    /// Derives `<λ>C` from the diamond `<μ>A` of a child at which `inner` holds, which is `C` or `<λ>C`.
    #[inline]
    fn through_child(&mut self, goal: Goal, child: usize, inner: Id) -> Result<(), Goal> {
        let imports = self.plan.imports(child, inner).clone();
        let imports = imports
            .into_iter()
            .map(|formula| self.known(Goal { formula, ..goal }))
            .collect::<Result<Vec<_>, _>>()?;
        let mu = self.plan.worlds[child].edge;
        let mut inside = self.plan.worlds[child].formula;
        let edge = self.subformulas.make(Subformula::Diamond(mu, inside));
        let mut sequent =
            self.project(goal.context, edge).expect("each child is a conjunct of its parent");
        for import in imports {
            inside = self.subformulas.make(Subformula::And(inside, import.1));
            let both = self.conjoin(sequent, import);
            let moved = self.subformulas.make(Subformula::Diamond(mu, inside));
            sequent = self.then(both, moved, Inference::Persistence);
        }
        let below = self.known(Goal { world: child, context: inside, formula: inner })?;
        if below.0 != below.1 {
            let reached = self.subformulas.make(Subformula::Diamond(mu, inner));
            let rule = Inference::Necessitation(self.place(below));
            sequent = self.then(sequent, reached, rule);
        }
        let Subformula::Diamond(lambda, _) = self.subformulas.get(goal.formula) else {
            unreachable!("only a diamond looks below")
        };
        let lowered = self.subformulas.make(Subformula::Diamond(lambda, inner));
        sequent = self.then(sequent, lowered, Inference::Monotonicity);
        self.then(sequent, goal.formula, Inference::Transitivity);
        Ok(())
    }

    /// The steps that the last one rests on.
    #[inline]
    fn finish(self, last: usize) -> Result<Derivation, Error> {
        let mut is_used = vec![false; last + 1];
        is_used[last] = true;
        for place in (0..=last).rev() {
            if is_used[place] {
                for premise in self.steps[place].1.premises() {
                    is_used[premise] = true;
                }
            }
        }
        let mut steps = Vec::new();
        let mut renumbered = vec![0; last + 1];
        for place in (0..=last).filter(|place| is_used[*place]) {
            let ((left, right), inference) = self.steps[place];
            let inference = match inference {
                Inference::Cut(first, second) => {
                    Inference::Cut(renumbered[first], renumbered[second])
                }
                Inference::Conjunction(first, second) => {
                    Inference::Conjunction(renumbered[first], renumbered[second])
                }
                Inference::Necessitation(only) => Inference::Necessitation(renumbered[only]),
                axiom => axiom,
            };
            renumbered[place] = steps.len();
            steps.push(DerivationStep {
                left: self.subformulas.to_formula(left)?,
                right: self.subformulas.to_formula(right)?,
                inference,
            });
        }
        Ok(Derivation { steps })
    }
}
