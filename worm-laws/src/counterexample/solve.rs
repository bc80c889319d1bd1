//! Fixes all variables but one, and builds that one term by term, as great as keeps its side at most the
//! other. The value is only a candidate.

use std::cmp::Ordering;

use worm_core::OrdinalBuf;

use crate::kernel::{Operator, Term};
use crate::search::examples::Example;

const MOST_PROBES: usize = 600;
const MOST_TERMS: usize = 5;
const DEEPEST_EXPONENT: usize = 3;

/// A coefficient that still fits is taken to have no bound.
const GREATEST_COEFFICIENT: u64 = 1 << 24;

pub(super) struct Solver<'a> {
    pub(super) side: &'a Term,
    pub(super) bound: &'a Term,
    pub(super) point: Vec<Term>,
    pub(super) variable: usize,
    /// Values to start from, ascending.
    pub(super) seeds: &'a [Term],
    pub(super) probes: usize,
    /// The first value at which the sides were equal.
    pub(super) solution: Option<Term>,
}

/// What a part makes of the whole value.
type Whole<'a> = &'a dyn Fn(&Term) -> Term;

fn plus(head: &Term, exponent: &Term, count: u64) -> Term {
    let principal = Operator::Power.of(&Term::omega(), exponent);
    Operator::Sum
        .of(head, &Operator::Product.of(&principal, &Term::constant(OrdinalBuf::from(count))))
}

impl Solver<'_> {
    pub(super) fn solve(&mut self) -> Option<Term> {
        let greatest = self.greatest(&Term::clone, DEEPEST_EXPONENT);
        self.solution.take().or(greatest)
    }

    fn order_at(&mut self, value: &Term) -> Option<Ordering> {
        value.value()?;
        self.point[self.variable] = value.clone();
        let example = Example::at(self.point.clone());
        Some(example.value_of(self.side)?.cmp(&example.value_of(self.bound)?))
    }

    /// Once there is a solution, nothing fits, and so the building ends.
    fn fits(&mut self, value: &Term) -> bool {
        if self.solution.is_some() || self.probes == MOST_PROBES {
            return false;
        }
        self.probes += 1;
        let order = self.order_at(value);
        if order == Some(Ordering::Equal) {
            self.solution = Some(value.clone());
        }
        order == Some(Ordering::Less)
    }

    fn greatest(&mut self, whole: Whole<'_>, depth: usize) -> Option<Term> {
        let seeds = self.seeds;
        let fitting = seeds.partition_point(|seed| self.fits(&whole(seed)));
        let mut part = seeds[..fitting].last().cloned().unwrap_or_else(Term::zero);
        for _ in 0..MOST_TERMS {
            if !self.fits(&whole(&plus(&part, &Term::zero(), 1))) {
                break;
            }
            let exponent = match depth.checked_sub(1) {
                Some(depth) => {
                    self.greatest(&|exponent| whole(&plus(&part, exponent, 1)), depth)?
                }
                None => Term::zero(),
            };
            let count = self.greatest_count(&|count| whole(&plus(&part, &exponent, count)));
            part = plus(&part, &exponent, count);
            if count == GREATEST_COEFFICIENT {
                break;
            }
        }
        part.value().is_some().then_some(part)
    }

    /// By doubling, and then by halving the step.
    fn greatest_count(&mut self, whole: &dyn Fn(u64) -> Term) -> u64 {
        let mut count = 1;
        while count < GREATEST_COEFFICIENT && self.fits(&whole(2 * count)) {
            count *= 2;
        }
        let mut step = count / 2;
        while step > 0 && count < GREATEST_COEFFICIENT {
            if self.fits(&whole(count + step)) {
                count += step;
            }
            step /= 2;
        }
        count
    }
}
