//! The search for a counterexample: the simplest values in order, then pieces of the constants, solutions,
//! and random draws. Only the library's own evaluation of the line says that it has found one.

mod candidates;
mod shown;
mod solve;

use std::ops::ControlFlow::{self, Break, Continue};

use worm_core::eval::{Law, Line};
use worm_core::{Error, OrdinalBuf, ParseError, Value};

pub use self::shown::with_values;
use self::solve::Solver;
use crate::claim::Claim;
use crate::dice::Dice;
use crate::kernel::{Comparison, Term};

/// An instance costs one for itself, and one more for each sixteen words of its sides.
const BUDGET_IN_ORDER: usize = 25_000;
const BUDGET_FOR_SOLVING: usize = 12_000;
const BUDGET_FOR_DRAWS: usize = 4_000;

/// What an instance costs that passes a limit only after much work.
const EXHAUSTING: usize = BUDGET_IN_ORDER / 4;

/// How many ways of fixing the other variables are tried.
const POINTS_TO_SOLVE_FROM: usize = 40;

pub(crate) struct Found {
    /// The instances that meet the conditions, and have a value.
    pub(crate) tried: usize,
    pub(crate) counterexample: Option<Vec<Value>>,
}

/// It breaks with a counterexample.
type Flow = ControlFlow<Vec<Value>>;

struct Search<'a> {
    line: &'a Line<'a>,
    law: Law<'a>,
    is_stopped: &'a dyn Fn() -> bool,
    dice: Dice,
    tried: usize,
    spent: usize,
    first_error: Option<ParseError>,
}

pub(crate) fn search(
    line: &Line<'_>,
    law: Law<'_>,
    claim: Option<&Claim>,
    is_stopped: &dyn Fn() -> bool,
) -> Result<Found, ParseError> {
    let mut search = Search {
        line,
        law,
        is_stopped,
        dice: Dice::default(),
        tried: 0,
        spent: 0,
        first_error: None,
    };
    let counterexample = search.run(claim).break_value();
    match search.first_error {
        Some(error) if search.tried == 0 => Err(error),
        _ => Ok(Found { tried: search.tried, counterexample }),
    }
}

/// Steps to the next places up to `last`, the final one fastest. Tells whether there are any.
fn advance(places: &mut [usize], last: usize) -> bool {
    places.iter_mut().rev().any(|place| {
        *place = (*place + 1) % (last + 1);
        *place > 0
    })
}

impl Search<'_> {
    fn run(&mut self, claim: Option<&Claim>) -> Flow {
        let constants = candidates::constants(self.line);
        let mut values = candidates::in_order(&constants);
        let mut budget = BUDGET_IN_ORDER;
        self.in_order(&self.ranges(&values), budget)?;
        let pieces = candidates::pieces(&constants);
        budget += BUDGET_FOR_DRAWS;
        self.in_order(&self.ranges(&pieces), budget)?;
        values.extend(pieces);
        let ranges = self.ranges(&values);
        if let Some(claim) = claim {
            budget = budget.min(self.spent) + BUDGET_FOR_SOLVING;
            self.solving(claim, values, &ranges, budget)?;
        }
        budget = budget.min(self.spent) + BUDGET_FOR_DRAWS;
        while self.may_go_on(budget) && ranges.len() > 1 {
            let point = self.draw(&ranges);
            self.try_at(&point)?;
        }
        Continue(())
    }

    /// The values that each variable may take.
    fn ranges(&self, values: &[OrdinalBuf]) -> Vec<Vec<OrdinalBuf>> {
        let range = |name: &String| {
            let is_natural = self.law.is_natural(name);
            values.iter().filter(|value| !is_natural || value.is_finite()).cloned().collect()
        };
        self.law.variables().iter().map(range).collect()
    }

    fn may_go_on(&self, budget: usize) -> bool {
        self.spent < budget && !(self.is_stopped)() && !self.line.allowance().is_used_up()
    }

    /// Tries all combinations of the first value, then those of the first two, and so on.
    fn in_order(&mut self, ranges: &[Vec<OrdinalBuf>], budget: usize) -> Flow {
        let mut places = vec![0; ranges.len()];
        let mut last = 0;
        while self.may_go_on(budget) && ranges.iter().any(|range| last < range.len()) {
            if places.contains(&last) {
                let point =
                    places.iter().zip(ranges).map(|(place, range)| range.get(*place).cloned());
                match point.collect::<Option<Vec<_>>>() {
                    Some(point) => self.try_at(&point)?,
                    None => self.spent += 1,
                }
            }
            last += usize::from(!advance(&mut places, last));
        }
        Continue(())
    }

    /// Mostly from the start of each range.
    fn draw(&mut self, ranges: &[Vec<OrdinalBuf>]) -> Vec<OrdinalBuf> {
        let most = *self.dice.pick(&[4, candidates::SIMPLEST.len(), usize::MAX, usize::MAX]);
        let mut draw = |range: &Vec<OrdinalBuf>| {
            let most = if self.dice.below(3) == 0 { 4 } else { most };
            self.dice.pick(&range[..most.min(range.len())]).clone()
        };
        ranges.iter().map(&mut draw).collect()
    }

    fn solving(
        &mut self,
        claim: &Claim,
        mut seeds: Vec<OrdinalBuf>,
        ranges: &[Vec<OrdinalBuf>],
        budget: usize,
    ) -> Flow {
        seeds.sort();
        seeds.dedup();
        let seeds: Vec<Term> = seeds.into_iter().map(Term::constant).collect();
        let unknowns = claim.unknowns();
        let goals = claim.goals.iter().map(|goal| goal.with(&unknowns));
        let comparisons: Vec<Comparison> = goals.chain(claim.given()).collect();
        for turn in 0..if ranges.len() == 1 { 1 } else { POINTS_TO_SOLVE_FROM } {
            let simplest = |range: &Vec<OrdinalBuf>| range[turn].clone();
            let point =
                if turn < 4 { ranges.iter().map(simplest).collect() } else { self.draw(ranges) };
            for Comparison { left, right, .. } in &comparisons {
                for (side, bound) in [(left, right), (right, left)] {
                    for variable in
                        (0..unknowns.len()).filter(|place| side.has_variable(&unknowns[*place]))
                    {
                        if !self.may_go_on(budget) {
                            return Continue(());
                        }
                        let point = point.iter().cloned().map(Term::constant).collect();
                        self.solve(Solver {
                            side,
                            bound,
                            point,
                            variable,
                            seeds: &seeds,
                            probes: 0,
                            solution: None,
                        })?;
                    }
                }
            }
        }
        Continue(())
    }

    /// Tries the value that it builds, and the next.
    fn solve(&mut self, mut solver: Solver<'_>) -> Flow {
        let built = solver.solve();
        self.spent += solver.probes * (1 + (solver.side.size() + solver.bound.size()) / 16);
        let Some(value) = built.as_ref().and_then(Term::value) else { return Continue(()) };
        let mut point: Vec<OrdinalBuf> =
            solver.point.iter().filter_map(Term::value).map(OrdinalBuf::from).collect();
        let is_natural = self.law.is_natural(&self.law.variables()[solver.variable]);
        for value in [Ok(value.into()), value.checked_successor()].into_iter().flatten() {
            if !is_natural || value.is_finite() {
                point[solver.variable] = value;
                self.try_at(&point)?;
            }
        }
        Continue(())
    }

    fn try_at(&mut self, point: &[OrdinalBuf]) -> Flow {
        self.spent += 1;
        let values = || point.iter().map(|value| Value::from(value.view()));
        let verdict = self.law.at(values(), |instance| {
            let claim = instance.claim()?;
            let words: usize =
                claim.operands.iter().filter_map(|side| side.words()).map(<[u64]>::len).sum();
            Ok((self.line.decide(&claim)?.truth(), words))
        });
        match verdict {
            Ok(None) => {}
            Ok(Some((truth, words))) => {
                self.tried += 1;
                self.spent += words / 16;
                if truth == Some(false) {
                    return Break(values().collect());
                }
            }
            Err(error) => {
                if error.reason() == Some(Error::TooMuchWork) {
                    self.spent += EXHAUSTING;
                }
                self.first_error.get_or_insert(error);
            }
        }
        Continue(())
    }
}
