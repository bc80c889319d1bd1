//! Simplifying from the inside, by the equations of the table. Sums are spread out, but like terms are
//! gathered.

use worm_core::functions::Relation::{Equal, NotEqual};

use super::facts::{Context, Preference};
use super::matching::{beside, values};
use crate::claim::Pattern;
use crate::kernel::{Comparison, Operator, Term, Theorem};
use crate::table::{TableLaw, Use};

/// No larger term is worked on.
pub(super) const LARGEST: usize = 200;

/// It bounds the stack.
const DEEPEST: usize = 60;

/// A law of the form `a operator (b inner c) = (a operator b) outer (a operator c)`.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    pub(super) operator: Operator,
    inner: Operator,
    outer: Operator,
    law: &'static str,
}

const SPREADS: [Spread; 3] = [
    Spread {
        operator: Operator::Product,
        inner: Operator::Sum,
        outer: Operator::Sum,
        law: "distributivity",
    },
    Spread {
        operator: Operator::Power,
        inner: Operator::Sum,
        outer: Operator::Product,
        law: "sum_of_exponents",
    },
    Spread {
        operator: Operator::NaturalProduct,
        inner: Operator::NaturalSum,
        outer: Operator::NaturalSum,
        law: "natural_distributivity",
    },
];

impl Spread {
    pub(super) fn gathering(outer: Operator) -> Option<Self> {
        SPREADS.into_iter().find(|spread| spread.outer == outer)
    }

    fn is_inner(self, term: &Term) -> bool {
        term.is(self.inner) || term.value().is_some_and(|value| value.terms().nth(1).is_some())
    }
}

impl Context<'_> {
    /// That the term equals its simplest form.
    pub(super) fn simplify(&mut self, term: &Term) -> Theorem {
        if let Some(known) = self.simplest.get(term) {
            return known.clone();
        }
        let mut equation = Theorem::reflexive(term);
        if self.simplifying == DEEPEST || term.size() > LARGEST {
            return equation;
        }
        // A condition of a law may ask for this term again.
        self.simplest.insert(term.clone(), equation.clone());
        self.simplifying += 1;
        if let Some(step) = self.step(term)
            && let Some(whole) = Theorem::link([&step, &self.simplify(step.right())])
        {
            equation = whole;
            self.simplest.insert(term.clone(), equation.clone());
        }
        self.simplifying -= 1;
        equation
    }

    /// The same fact, with its sides simplified.
    pub(super) fn simplified(&mut self, fact: &Theorem) -> Option<Theorem> {
        let left = self.simplify(fact.left());
        let right = self.simplify(fact.right());
        if (left.right(), right.right()) == (fact.left(), fact.right()) {
            return Some(fact.clone());
        }
        if fact.relation() != NotEqual {
            return Theorem::link([&left.flipped()?, fact, &right]);
        }
        let goal = Comparison::new(left.right(), NotEqual, right.right());
        let equal = Theorem::link([&left, &Theorem::assume(&goal.with(Equal)), &right.flipped()?])?;
        fact.by_contradiction(&goal, equal)
    }

    fn step(&mut self, term: &Term) -> Option<Theorem> {
        let Some(operator) = term.operator() else { return self.definitions.get(term).cloned() };
        if !self.job.spend(1 + term.size() / 8) {
            return None;
        }
        self.within_operands(term, operator)
            .or_else(|| self.rewrite(term, operator))
            .or_else(|| self.spread(term, operator))
            .or_else(|| self.gather(term, operator))
    }

    fn within_operands(&mut self, term: &Term, operator: Operator) -> Option<Theorem> {
        self.within(term, operator, term.operands()).or_else(|| {
            let halves = self.job.halves(term, operator);
            halves.iter().find_map(|(left, right)| {
                self.within(term, operator, &[left.clone(), right.clone()])
            })
        })
    }

    fn within(&mut self, term: &Term, operator: Operator, operands: &[Term]) -> Option<Theorem> {
        let equations: Vec<Theorem> =
            operands.iter().map(|operand| self.simplify(operand)).collect();
        if equations.iter().all(|equation| equation.left() == equation.right()) {
            return None;
        }
        Theorem::replace(operator, &equations).filter(|equation| equation.right() != term)
    }

    fn rewrite(&mut self, term: &Term, operator: Operator) -> Option<Theorem> {
        self.job.equations.iter().find_map(|law| {
            let is_backwards = law.usage == Use::Natural && self.preference == Preference::Ordinary;
            let from = if is_backwards { &law.conclusion.right } else { &law.conclusion.left };
            let outermost = from.operator()?;
            if outermost != operator && (outermost, operator) != (Operator::Veblen, Operator::Power)
            {
                return None;
            }
            let bindings = self.match_exactly(from, term);
            bindings.iter().find_map(|binding| {
                self.rewrite_by(law, is_backwards, &values(law, binding)?, term)
            })
        })
    }

    fn rewrite_by(
        &mut self,
        law: &'static TableLaw,
        is_backwards: bool,
        values: &[Term],
        term: &Term,
    ) -> Option<Theorem> {
        let mut sides = [&law.conclusion.left, &law.conclusion.right];
        if is_backwards {
            sides.reverse();
        }
        if sides[1].with(values) == *term {
            return None;
        }
        let view = self.view_is(sides[0], values, term)?;
        let instance = self.apply(law, values, if self.examples.is_empty() { 1 } else { 2 })?;
        Theorem::link([
            &view.flipped()?,
            &if is_backwards { instance.flipped()? } else { instance },
        ])
    }

    /// That the instance of a pattern equals the term which it matched.
    fn view_is(&mut self, pattern: &Pattern, values: &[Term], term: &Term) -> Option<Theorem> {
        let Pattern::Apply(operator, operands) = pattern else { return None };
        if pattern.with(values) == *term {
            return Some(Theorem::reflexive(term));
        }
        let equations = operands.each_ref().map(|operand| self.simplify(&operand.with(values)));
        let mut same = Theorem::replace(*operator, &equations)?;
        if same.right().is(Operator::Veblen) && term.is(Operator::Power) {
            same = Theorem::link([
                &same,
                &Theorem::named("first_veblen_function", &[&term.operands()[1]], &[])?,
            ])?;
        }
        (same.right() == term).then_some(same)
    }

    fn spread(&mut self, term: &Term, operator: Operator) -> Option<Theorem> {
        let spread = SPREADS.into_iter().find(|spread| spread.operator == operator)?;
        self.job.halves(term, operator).iter().find_map(|(common, sum)| {
            let is_few_copies = sum.is_count_up_to(4) && common.is(spread.outer);
            if !spread.is_inner(sum) && !is_few_copies {
                return None;
            }
            let halves = self.job.halves(sum, spread.inner);
            let (first, second) = halves.first()?;
            Theorem::named(spread.law, &[common, first, second], &[])
                .filter(|equation| equation.left() == term)
        })
    }

    /// `a·2 + a` to `a·3`, where the sum of what stands beside `a` simplifies.
    fn gather(&mut self, term: &Term, outer: Operator) -> Option<Theorem> {
        let spread = Spread::gathering(outer)?;
        for (left, right) in self.job.halves(term, outer).iter() {
            let in_right = self.job.halves(right, spread.operator);
            let in_left = self.job.halves(left, spread.operator);
            for (common, first) in in_left.iter().chain([&(left.clone(), Term::one())]) {
                if let Some(second) = beside(common, &in_right, right)
                    && !common.is(outer)
                    && !common.is(Operator::Sum)
                    && let Some(equation) = self.gathered(term, spread, [common, first, &second])
                {
                    return Some(equation);
                }
            }
        }
        None
    }

    fn gathered(&mut self, term: &Term, spread: Spread, operands: [&Term; 3]) -> Option<Theorem> {
        let [common, first, second] = operands;
        let sum = self.simplify(&spread.inner.of(first, second));
        if spread.is_inner(sum.right()) {
            return None;
        }
        let ends = [first, second].map(|end| self.simplify(&spread.operator.of(common, end)));
        let same = Theorem::replace(spread.outer, &ends).filter(|same| same.right() == term)?;
        let law = Theorem::named(spread.law, &operands, &[])?;
        let simpler = Theorem::replace(spread.operator, &[Theorem::reflexive(common), sum])?;
        Theorem::link([&same.flipped()?, &law.flipped()?, &simpler])
    }
}
