//! A small SAT solver with assumptions and clause learning. The well-kept ones need `std`.
//!
//! It decides its inputs in a fixed order, false first. Each learnt clause follows from earlier ones by
//! unit propagation alone and records which, so that a proof can be cut down to what it uses.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Not;

use crate::support::error::Error;
use crate::support::limits::Budget;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Literal(u32);

impl Literal {
    pub(super) const fn new(variable: usize, holds: bool) -> Self {
        Self(2 * variable as u32 + !holds as u32)
    }

    pub(super) const fn variable(self) -> usize {
        self.0 as usize / 2
    }

    pub(super) const fn is_positive(self) -> bool {
        self.0.is_multiple_of(2)
    }

    pub(super) const fn index(self) -> usize {
        self.0 as usize
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

pub(super) struct Constraint {
    /// The first two are watched.
    pub(super) literals: Vec<Literal>,
    /// The clauses that it was derived from.
    pub(super) premises: Vec<usize>,
}

/// Assumptions that are inconsistent, and the clauses that show it.
pub(super) struct Core {
    pub(super) assumptions: Vec<Literal>,
    pub(super) premises: Vec<usize>,
}

pub(super) struct Solver {
    pub(super) clauses: Vec<Constraint>,
    /// The clauses of one literal, which each search asserts anew, so that they show among its premises.
    units: Vec<usize>,
    /// For each literal, the clauses that watch it.
    watches: Vec<Vec<usize>>,
    /// For each literal, whether it is true.
    pub(super) truths: Vec<bool>,
    /// For each variable, its number of decisions, and the clause that forced it.
    causes: Vec<(usize, Option<usize>)>,
    trail: Vec<Literal>,
    /// The length of the trail before each decision.
    decisions: Vec<usize>,
    propagated: usize,
    inputs: Vec<usize>,
    seen: Vec<bool>,
}

impl Solver {
    /// The `inputs` must determine the other variables by unit propagation.
    pub(super) fn new(variables: usize, inputs: Vec<usize>) -> Self {
        Self {
            clauses: Vec::new(),
            units: Vec::new(),
            watches: vec![Vec::new(); 2 * variables],
            truths: vec![false; 2 * variables],
            causes: vec![(0, None); variables],
            trail: Vec::new(),
            decisions: Vec::new(),
            propagated: 0,
            inputs,
            seen: vec![false; variables],
        }
    }

    /// Adds a clause between two searches, and gives its number.
    pub(super) fn add(&mut self, mut literals: Vec<Literal>, premises: Vec<usize>) -> usize {
        literals.sort_unstable();
        literals.dedup();
        self.attach(literals, premises)
    }

    fn attach(&mut self, literals: Vec<Literal>, premises: Vec<usize>) -> usize {
        let number = self.clauses.len();
        match literals[..] {
            [first, second, ..] => {
                self.watches[first.index()].push(number);
                self.watches[second.index()].push(number);
            }
            _ => self.units.push(number),
        }
        self.clauses.push(Constraint { literals, premises });
        number
    }

    fn assign(&mut self, literal: Literal, reason: Option<usize>) {
        self.truths[literal.index()] = true;
        self.causes[literal.variable()] = (self.decisions.len(), reason);
        self.trail.push(literal);
    }

    fn undo(&mut self, len: usize) {
        for literal in self.trail.drain(len..) {
            self.truths[literal.index()] = false;
        }
        self.propagated = self.propagated.min(len);
    }

    /// Leaves in `truths` an assignment that satisfies the clauses and the assumptions, if there is one.
    pub(super) fn solve(
        &mut self,
        assumptions: &[Literal],
        budget: &mut Budget,
    ) -> Result<Option<Core>, Error> {
        'restart: loop {
            self.undo(0);
            self.decisions.clear();
            budget.spend(self.units.len() + assumptions.len())?;
            let units =
                self.units.iter().map(|unit| (self.clauses[*unit].literals[0], Some(*unit)));
            let given: Vec<_> =
                units.chain(assumptions.iter().map(|literal| (*literal, None))).collect();
            for (literal, unit) in given {
                if self.truths[(!literal).index()] {
                    let mut core = self.core(&[literal], budget)?;
                    match unit {
                        Some(unit) => core.premises.push(unit),
                        None => core.assumptions.push(literal),
                    }
                    return Ok(Some(core));
                }
                if !self.truths[literal.index()] {
                    self.assign(literal, unit);
                }
            }
            let mut next_input = 0;
            loop {
                match self.propagate(budget)? {
                    Some(conflict) if self.decisions.is_empty() => {
                        let mut core =
                            self.core(&self.clauses[conflict].literals.clone(), budget)?;
                        core.premises.push(conflict);
                        return Ok(Some(core));
                    }
                    Some(conflict) if self.learn(conflict, budget)? => next_input = 0,
                    Some(_) => continue 'restart,
                    None => {
                        let is_open =
                            |input: &usize| !self.truths[2 * input] && !self.truths[2 * input + 1];
                        let Some(skipped) = self.inputs[next_input..].iter().position(is_open)
                        else {
                            return Ok(None);
                        };
                        budget.spend(skipped / 4)?;
                        next_input += skipped;
                        self.decisions.push(self.trail.len());
                        self.assign(Literal::new(self.inputs[next_input], false), None);
                    }
                }
            }
        }
    }

    /// Gives a clause that has become false, if one has.
    fn propagate(&mut self, budget: &mut Budget) -> Result<Option<usize>, Error> {
        while let Some(&literal) = self.trail.get(self.propagated) {
            self.propagated += 1;
            let falsified = !literal;
            let mut place = 0;
            budget.spend(1 + self.watches[falsified.index()].len())?;
            while let Some(&number) = self.watches[falsified.index()].get(place) {
                let literals = &mut self.clauses[number].literals;
                if literals[0] == falsified {
                    literals.swap(0, 1);
                }
                let other = literals[0];
                if self.truths[other.index()] {
                    place += 1;
                } else if let Some(open) =
                    (2..literals.len()).find(|at| !self.truths[(!literals[*at]).index()])
                {
                    literals.swap(1, open);
                    self.watches[literals[1].index()].push(number);
                    self.watches[falsified.index()].swap_remove(place);
                } else if self.truths[(!other).index()] {
                    return Ok(Some(number));
                } else {
                    self.assign(other, Some(number));
                    place += 1;
                }
            }
        }
        Ok(None)
    }

    /// Learns the clause of the first unique implication point, and jumps back to where it forces its
    /// literal. Tells whether the search can go on from there, which after a unit it cannot.
    fn learn(&mut self, conflict: usize, budget: &mut Budget) -> Result<bool, Error> {
        let level = self.decisions.len();
        let mut earlier = Vec::new();
        let mut premises = vec![conflict];
        let mut open = 0;
        let mut place = self.trail.len();
        let mut pivot = None;
        let pivot = loop {
            let clause = &self.clauses[premises[premises.len() - 1]].literals;
            budget.spend(2 * clause.len())?;
            for &literal in clause.iter().filter(|literal| Some(**literal) != pivot) {
                if !core::mem::replace(&mut self.seen[literal.variable()], true) {
                    if self.causes[literal.variable()].0 == level {
                        open += 1
                    } else {
                        earlier.push(literal)
                    }
                }
            }
            place = self.trail[..place]
                .iter()
                .rposition(|literal| self.seen[literal.variable()])
                .expect("a literal is open");
            let literal = self.trail[place];
            self.seen[literal.variable()] = false;
            open -= 1;
            pivot = Some(literal);
            match self.causes[literal.variable()].1 {
                Some(reason) if open > 0 => premises.push(reason),
                _ => break literal,
            }
        };
        for literal in earlier.iter() {
            self.seen[literal.variable()] = false;
        }
        earlier
            .sort_unstable_by_key(|literal| core::cmp::Reverse(self.causes[literal.variable()].0));
        let target = earlier.first().map(|literal| self.causes[literal.variable()].0);
        earlier.insert(0, !pivot);
        let number = self.attach(earlier, premises);
        let Some(target) = target else { return Ok(false) };
        self.undo(self.decisions[target]);
        self.decisions.truncate(target);
        self.assign(!pivot, Some(number));
        Ok(true)
    }

    /// The assumptions and the clauses that have made these literals false, before any decision.
    fn core(&mut self, falsified: &[Literal], budget: &mut Budget) -> Result<Core, Error> {
        budget.spend(self.trail.len())?;
        let mut core = Core { assumptions: Vec::new(), premises: Vec::new() };
        for literal in falsified.iter() {
            self.seen[literal.variable()] = true;
        }
        for &literal in self.trail.iter().rev() {
            if self.seen[literal.variable()] {
                match self.causes[literal.variable()].1 {
                    Some(reason) => {
                        for other in self.clauses[reason].literals.iter() {
                            self.seen[other.variable()] = true;
                        }
                        core.premises.push(reason);
                    }
                    None => core.assumptions.push(literal),
                }
                self.seen[literal.variable()] = false;
            }
        }
        Ok(core)
    }
}
