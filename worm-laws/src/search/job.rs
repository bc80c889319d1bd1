//! What all the cases of one claim share: its limits, its divisions, and what has been worked out.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::derived::subterms;
use super::halves::{Bracketings, Pair, halves};
use crate::kernel::{Duty, Operator, Term};
use crate::table::{TableLaw, Use, laws_for};

/// A step is a subgoal, or an attempt to simplify a term. One on large terms counts for several.
const MOST_STEPS: u32 = 100_000;

pub(super) struct Job {
    steps_left: Cell<u32>,
    /// The present attempt ends when no more steps than this are left.
    floor: Cell<u32>,
    pub(super) divisions: Vec<Term>,
    pub(super) equations: Vec<&'static TableLaw>,
    pub(super) comparisons: Vec<&'static TableLaw>,
    pub(super) bounds: Vec<&'static TableLaw>,
    halves: RefCell<Bracketings>,
}

impl Job {
    pub(super) fn new(duties: &[Duty]) -> Self {
        let mut divisions =
            subterms(duties.iter().flat_map(|duty| duty.given.iter().chain([&duty.goal])));
        divisions.retain(|term| term.operator().is_some_and(Operator::divides));
        Self {
            steps_left: Cell::new(MOST_STEPS),
            floor: Cell::new(0),
            divisions,
            equations: laws_for(&[Use::Rewrite, Use::Natural]),
            comparisons: laws_for(&[Use::Compare, Use::Monotone]),
            bounds: laws_for(&[Use::Bound]),
            halves: RefCell::default(),
        }
    }

    pub(super) fn steps_taken(&self) -> u32 {
        MOST_STEPS - self.steps_left.get()
    }

    pub(super) fn is_tired(&self) -> bool {
        self.steps_left.get() <= self.floor.get()
    }

    /// Tells whether the search may go on.
    pub(super) fn spend(&self, steps: usize) -> bool {
        if self.is_tired() {
            return false;
        }
        let left = self.steps_left.get();
        self.steps_left.set(left - u32::try_from(steps).map_or(left, |steps| steps.min(left)));
        true
    }

    /// Runs an attempt of at most so many steps, and tells whether it was cut short.
    pub(super) fn within<T>(&self, steps: u32, attempt: impl FnOnce() -> T) -> (T, bool) {
        let left = self.steps_left.get();
        self.floor.set(left - steps.min(left));
        let outcome = (attempt(), self.is_tired());
        self.floor.set(0);
        outcome
    }

    pub(super) fn halves(&self, term: &Term, operator: Operator) -> Rc<[Pair]> {
        let mut known = self.halves.borrow_mut();
        let pairs = known.entry((term.clone(), operator)).or_insert_with(|| {
            let pairs = halves(term, operator);
            self.spend(pairs.len() * term.operands().len() / 8);
            pairs.into()
        });
        Rc::clone(pairs)
    }
}
