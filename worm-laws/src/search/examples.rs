//! Values that meet the conditions. A subgoal that fails on one is dropped at once.

use std::cell::RefCell;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use worm_core::functions::Relation;

use super::derived::subterms;
use crate::dice::Dice;
use crate::kernel::{Comparison, Operator, Shape, Term};

const DRAWS: usize = 24;
const MOST_EXAMPLES: usize = 12;

static VALUES: LazyLock<Vec<Term>> = LazyLock::new(|| {
    let texts = "0; 1; 2; 3; 5; ω; ω + 1; ω·2; ω^2; ω^2·2 + ω + 3; ω^ω; ω^(ω + 1) + 1; ε_0; ε_1 + \
                 ω; φ(ω, 0)";
    texts.split("; ").map(|text| Term::constant(text.parse().expect("it is an ordinal"))).collect()
});

/// So many of the values are at most 1, are finite, and are below `ω^3`.
const BITS: usize = 2;
const FINITE: usize = 5;
const SMALL: usize = 9;

/// A constant for each variable.
pub(crate) struct Example {
    point: Vec<Term>,
    known: RefCell<FxHashMap<Term, Option<Term>>>,
}

impl Example {
    pub(crate) fn at(point: Vec<Term>) -> Self {
        Self { point, known: RefCell::default() }
    }

    /// Unless it has none, or a large one.
    pub(crate) fn value_of(&self, term: &Term) -> Option<Term> {
        let (operator, operands) = match term.shape() {
            Shape::Constant(_) => return Some(term.clone()),
            Shape::Variable(place) => return Some(self.point[*place].clone()),
            Shape::Apply(operator, operands) => (operator, operands),
        };
        if let Some(known) = self.known.borrow().get(term) {
            return known.clone();
        }
        let value = self.value_of(&operands[0]).and_then(|first| {
            operands[1..]
                .iter()
                .try_fold(first, |so_far, next| operator.compute(&so_far, &self.value_of(next)?))
        });
        self.known.borrow_mut().insert(term.clone(), value.clone());
        value
    }

    pub(crate) fn truth_of(&self, comparison: &Comparison) -> Option<bool> {
        let left = self.value_of(&comparison.left)?;
        let right = self.value_of(&comparison.right)?;
        Some(comparison.relation.holds(left.value()?.compare(right.value()?)))
    }
}

pub(super) fn refute(examples: &[Example], comparison: &Comparison) -> bool {
    examples.iter().any(|example| example.truth_of(comparison) == Some(false))
}

struct Drawer {
    dice: Dice,
    /// Those of the conditions.
    constants: Vec<Term>,
}

impl Drawer {
    fn draw(&mut self) -> Term {
        let own = if self.constants.is_empty() { &VALUES[..] } else { &self.constants };
        let ranges = [&VALUES[..BITS], &VALUES[..FINITE], &VALUES[..SMALL], &VALUES, &VALUES, own];
        let range = *self.dice.pick(&ranges);
        self.dice.pick(range).clone()
    }

    /// A variable of a condition that fails, with a value that may mend it.
    fn mend(&mut self, example: &Example, failing: &Comparison) -> Option<(Term, Term)> {
        let Comparison { left, relation, right } = failing;
        let is_equation = *relation == Relation::Equal;
        if is_equation
            && left.is_variable()
            && !right.has_variable(left)
            && let Some(value) = example.value_of(right)
        {
            return Some((left.clone(), value));
        }
        if right.is_variable()
            && !left.has_variable(right)
            && let Some(value) = example.value_of(left)
            && (is_equation || self.dice.below(5) < 3)
        {
            let gap = if is_equation { Term::zero() } else { self.draw() };
            return Some((right.clone(), Operator::Sum.compute(&value, &gap)?));
        }
        let variables = Operator::Max.of(left, right).each_variable();
        if variables.is_empty() {
            return None;
        }
        let value = if *right == Term::omega() {
            self.dice.pick(&VALUES[..FINITE]).clone()
        } else {
            self.draw()
        };
        Some((self.dice.pick(&variables).clone(), value))
    }

    fn example(&mut self, given: &[Comparison], variables: usize) -> Option<Example> {
        let mut point: Vec<Term> = (0..variables).map(|_| self.draw()).collect();
        for _ in 0..4 + 2 * given.len() {
            let example = Example::at(point);
            let Some(failing) = given.iter().find(|given| example.truth_of(given) != Some(true))
            else {
                return Some(example);
            };
            let (variable, value) = self.mend(&example, failing)?;
            point = example.point;
            point[variable.variables().trailing_zeros() as usize] = value;
        }
        None
    }
}

/// They are drawn at random, and mended a few times.
pub(super) fn meeting(given: &[Comparison], variables: usize) -> impl Iterator<Item = Example> {
    let constants = subterms(given).into_iter().filter(Term::is_constant).collect();
    let mut drawer = Drawer { dice: Dice::default(), constants };
    (0..DRAWS).filter_map(move |_| drawer.example(given, variables)).take(MOST_EXAMPLES)
}
