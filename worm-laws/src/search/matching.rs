//! Matching a law against the views of a term. A view is a pair of operands that simplifies back to it.

use std::rc::Rc;

use super::facts::Context;
use super::halves::{Pair, summands};
use super::simplify::Spread;
use crate::claim::Pattern;
use crate::kernel::{Operator, Term, Theorem};
use crate::table::TableLaw;

/// What each variable of a law stands for so far. No law has more than four.
pub(super) type Binding = [Option<Term>; 4];

/// The values of a law's variables, once all are bound.
pub(super) fn values(law: &TableLaw, binding: &Binding) -> Option<Vec<Term>> {
    binding[..law.variables.len()].iter().cloned().collect()
}

impl Context<'_> {
    /// With the term's own operator outermost.
    pub(super) fn match_exactly(&mut self, pattern: &Pattern, term: &Term) -> Vec<Binding> {
        let Pattern::Apply(operator, operands) = pattern else { return Vec::new() };
        let pairs = self.job.halves(term, *operator);
        self.match_pairs(operands, &pairs, &Binding::default())
    }

    pub(super) fn matches(
        &mut self,
        pattern: &Pattern,
        term: &Term,
        binding: &Binding,
    ) -> Vec<Binding> {
        match pattern {
            Pattern::Constant(constant) if constant == term => vec![binding.clone()],
            Pattern::Variable(place)
                if binding[*place].as_ref().is_none_or(|bound| bound == term) =>
            {
                let mut binding = binding.clone();
                binding[*place] = Some(term.clone());
                vec![binding]
            }
            Pattern::Apply(operator, operands) => {
                if let (Operator::Product, Pattern::Variable(place)) = (operator, &operands[0])
                    && let Some(factor) = &binding[*place]
                    && term.is_zero()
                {
                    return self.match_pairs(operands, &[(factor.clone(), Term::zero())], binding);
                }
                let views = self.views(term, *operator);
                let mut bindings = self.match_pairs(operands, &views, binding);
                bindings.extend(self.match_pairs(operands, &with_units(term, *operator), binding));
                bindings
            }
            _ => Vec::new(),
        }
    }

    fn match_pairs(
        &mut self,
        operands: &[Pattern; 2],
        pairs: &[Pair],
        binding: &Binding,
    ) -> Vec<Binding> {
        let mut bindings = Vec::new();
        if self.job.spend(pairs.len() / 4) {
            for (left, right) in pairs {
                for binding in self.matches(&operands[1], right, binding) {
                    bindings.extend(self.matches(&operands[0], left, &binding));
                }
            }
        }
        bindings
    }

    /// The instance of a law, if its conditions can be proved.
    pub(super) fn apply(
        &mut self,
        law: &'static TableLaw,
        values: &[Term],
        fuel: u32,
    ) -> Option<Theorem> {
        let conditions =
            law.conditions.iter().map(|condition| self.prove(&condition.with(values), fuel));
        Theorem::law(law, values, &conditions.collect::<Option<Vec<_>>>()?)
    }

    fn views(&mut self, term: &Term, operator: Operator) -> Rc<[Pair]> {
        let key = (term.clone(), operator);
        if let Some(known) = self.views.get(&key) {
            return Rc::clone(known);
        }
        // Checking a further view may ask for these again.
        let halves = self.job.halves(term, operator);
        self.views.insert(key.clone(), Rc::clone(&halves));
        let mut further = match (operator, term.operator()) {
            (Operator::Power, Some(Operator::Veblen)) => vec![(Term::omega(), term.clone())],
            (Operator::Power, Some(Operator::Product)) => Vec::from_iter(self.as_one_power(term)),
            (Operator::Product, Some(Operator::Sum)) => self.common_factors(term),
            _ => Vec::new(),
        };
        further.extend(self.one_split_off(term, operator));
        further.retain(|(left, right)| self.simplify(&operator.of(left, right)).right() == term);
        if further.is_empty() {
            return halves;
        }
        let views: Rc<[Pair]> = halves.iter().cloned().chain(further).collect();
        self.views.insert(key, Rc::clone(&views));
        views
    }

    /// `ω^a·ω^b` as `ω^(a + b)`.
    fn as_one_power(&mut self, product: &Term) -> Option<Pair> {
        let base = match &product.operands()[0] {
            first if first.is(Operator::Power) => first.operands()[0].clone(),
            first if first.is_constant() => Term::omega(),
            first => first.clone(),
        };
        let mut exponents = Vec::new();
        for factor in product.operands() {
            let views = self.views(factor, Operator::Power);
            exponents.push(beside(&base, &views, factor)?);
        }
        Some((base, Operator::Sum.of_all(&exponents)))
    }

    /// `a·b + a·c` as `a·(b + c)`.
    fn common_factors(&self, sum: &Term) -> Vec<Pair> {
        let summands = summands(sum);
        let factored = |factor: &Term| {
            let rest =
                |summand| beside(factor, &self.job.halves(summand, Operator::Product), summand);
            let rests: Vec<Term> = summands.iter().map(rest).collect::<Option<_>>()?;
            Some((factor.clone(), Operator::Sum.of_all(&rests)))
        };
        let first = self.job.halves(&summands[0], Operator::Product);
        [&summands[0]]
            .into_iter()
            .chain(first.iter().rev().map(|(factor, _)| factor))
            .filter_map(factored)
            .collect()
    }

    /// `a·3` as `a·2 + a` and as `a + a·2`; and likewise for powers.
    fn one_split_off(&self, term: &Term, operator: Operator) -> Vec<Pair> {
        let Some(spread) = Spread::gathering(operator).filter(|spread| term.is(spread.operator))
        else {
            return Vec::new();
        };
        let mut pairs = Vec::new();
        for (base, count) in self.job.halves(term, spread.operator).iter() {
            if let Some(fewer) = count.predecessor().filter(|_| count.is_count_up_to(8)) {
                let rest = spread.operator.of(base, &fewer);
                pairs.extend([(rest.clone(), base.clone()), (base.clone(), rest)]);
            }
        }
        pairs
    }
}

/// The right half beside `left`, among the halves of `whole`; or 1, if `left` is the whole.
pub(super) fn beside(left: &Term, halves: &[Pair], whole: &Term) -> Option<Term> {
    let found = halves.iter().find(|(half, _)| half == left).map(|(_, right)| right.clone());
    found.or_else(|| (left == whole).then(Term::one))
}

fn with_units(term: &Term, operator: Operator) -> Vec<Pair> {
    if let Some(unit) = operator.unit() {
        return vec![(term.clone(), unit.clone()), (unit.clone(), term.clone())];
    }
    if operator == Operator::Power { vec![(term.clone(), Term::one())] } else { Vec::new() }
}
