//! What is known in one case: definitions, which rewrite, and inequalities.

use std::mem;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use worm_core::functions::Relation::{Equal, Less, LessOrEqual, NotEqual};

use super::examples::Example;
use super::halves::Bracketings;
use super::job::Job;
use crate::kernel::{Comparison, Term, Theorem};

/// Which operations finite operands are given.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Preference {
    Ordinary,
    /// This sorts polynomials.
    Hessenberg,
}

#[derive(Clone)]
pub(super) enum Outcome {
    Proved(Theorem),
    /// With so much fuel, or so many steps. A goal that is being tried counts as failed.
    FailedWith(u32),
}

pub(super) struct Context<'a> {
    pub(super) job: &'a Job,
    pub(super) examples: Rc<[Example]>,
    pub(super) preference: Preference,
    /// Of subgoals, and of terms that are being simplified.
    pub(super) nesting: usize,
    pub(super) simplifying: usize,
    pub(super) definitions: FxHashMap<Term, Theorem>,
    /// Each is `<` or `<=`.
    pub(super) facts: Vec<Theorem>,
    pub(super) unequal: Vec<Theorem>,

    pub(super) simplest: FxHashMap<Term, Theorem>,
    pub(super) subgoals: FxHashMap<Comparison, Outcome>,
    pub(super) views: Bracketings,
    pub(super) goals: FxHashMap<Comparison, Outcome>,
}

impl<'a> Context<'a> {
    pub(super) fn new(
        job: &'a Job,
        given: &[Comparison],
        preference: Preference,
        examples: Rc<[Example]>,
    ) -> Self {
        let mut context = Self {
            job,
            examples,
            preference,
            nesting: 0,
            simplifying: 0,
            definitions: FxHashMap::default(),
            facts: Vec::new(),
            unequal: Vec::new(),
            simplest: FxHashMap::default(),
            subgoals: FxHashMap::default(),
            views: FxHashMap::default(),
            goals: FxHashMap::default(),
        };
        let mut pending: Vec<Theorem> = given.iter().map(Theorem::assume).collect();
        pending.retain(|condition| context.define(condition).is_none());
        // What the first round learns may simplify the facts of the second.
        for _ in 0..2 {
            context.relearn(pending);
            pending = context.unequal.clone();
        }
        for division in &job.divisions {
            context.learn_division(&division.operands()[0], &division.operands()[1]);
        }
        context.forget();
        context
    }

    pub(super) fn forget(&mut self) {
        self.simplest.clear();
        self.subgoals.clear();
        self.views.clear();
    }

    fn relearn(&mut self, mut known: Vec<Theorem>) {
        known.extend(self.facts.iter().cloned());
        let simplified: Vec<Theorem> =
            known.iter().filter_map(|fact| self.simplified(fact)).collect();
        self.facts.clear();
        self.unequal.clear();
        for fact in simplified {
            self.learn(fact);
        }
        self.forget();
        for fact in self.facts.clone() {
            self.bound_variables(&fact);
            self.meet_bounds(&fact);
        }
    }

    /// Keeps an equation as a definition, if one side is a variable that the other has not.
    fn define(&mut self, equation: &Theorem) -> Option<()> {
        if equation.relation() != Equal {
            return None;
        }
        let equation = self.simplified(equation)?;
        let defines = |equation: &Theorem| {
            equation.left().is_variable() && !equation.right().has_variable(equation.left())
        };
        let definition = [equation.clone(), equation.flipped()?].into_iter().find(defines)?;
        self.definitions.insert(definition.left().clone(), definition);
        self.forget();
        Some(())
    }

    fn learn(&mut self, fact: Theorem) -> Option<()> {
        let Comparison { left, relation, right } = fact.conclusion();
        match relation {
            Equal => {
                self.learn(fact.weakened(&Comparison::new(left, LessOrEqual, right))?);
                self.learn(fact.weakened(&Comparison::new(right, LessOrEqual, left))?);
            }
            NotEqual => match self.sharpened(&fact) {
                Some(strict) => self.learn(strict)?,
                None => self.unequal.push(fact),
            },
            _ => {
                let is_trivial = (*relation == LessOrEqual && left.is_zero())
                    || Theorem::order(fact.conclusion(), &[]).is_some();
                if !is_trivial
                    && self.facts.iter().all(|known| known.conclusion() != fact.conclusion())
                {
                    self.facts.push(fact);
                    let subgoals = mem::take(&mut self.subgoals).into_iter();
                    self.subgoals = subgoals
                        .filter(|(_, outcome)| matches!(outcome, Outcome::Proved(_)))
                        .collect();
                }
            }
        }
        Some(())
    }

    /// From `x != y`, that `x < y` or that `y < x`.
    fn sharpened(&mut self, unequal: &Theorem) -> Option<Theorem> {
        for (low, high) in [(unequal.left(), unequal.right()), (unequal.right(), unequal.left())] {
            let at_most = Comparison::new(low, LessOrEqual, high);
            if let Some(proof) = self.prove(&at_most, 0) {
                return Theorem::order(&at_most.with(Less), &[unequal.clone(), proof]);
            }
        }
        None
    }

    /// `x + y < ω` bounds `x` too.
    fn bound_variables(&mut self, fact: &Theorem) {
        if !fact.right().is_constant() || fact.left().is_variable() {
            return;
        }
        for variable in fact.left().each_variable() {
            let below = self.prove(&Comparison::new(&variable, LessOrEqual, fact.left()), 1);
            if let Some(bound) = below.and_then(|below| Theorem::chain(&below, fact)) {
                self.learn(bound);
            }
        }
    }

    /// An upper bound of a variable that is also a lower one defines it.
    fn meet_bounds(&mut self, fact: &Theorem) -> Option<()> {
        let variable = fact.left();
        if !variable.is_variable()
            || self.definitions.contains_key(variable)
            || fact.right().has_variable(variable)
        {
            return None;
        }
        let upper =
            if fact.relation() == Less { fact.at_most_predecessor()? } else { fact.clone() };
        let lower = self.prove(&Comparison::new(upper.right(), LessOrEqual, variable), 1)?;
        self.define(&Theorem::order(&upper.conclusion().with(Equal), &[upper.clone(), lower])?)
    }

    fn learn_division(&mut self, dividend: &Term, divisor: &Term) -> Option<()> {
        let is_positive = [self.prove(&Comparison::new(&Term::zero(), Less, divisor), 2)?];
        let values = [dividend, divisor];
        let division = Theorem::named("division", &values, &is_positive)?;
        let remainder = Theorem::named("remainder_below_divisor", &values, &is_positive)?;
        for fact in [&division, &remainder] {
            let fact = self.simplified(fact)?;
            self.learn(fact);
        }

        Some(())
    }
}
