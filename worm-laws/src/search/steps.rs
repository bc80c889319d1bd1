//! First steps up from the left side of a goal, and last steps up to its right side.

use worm_core::functions::Relation::{Less, LessOrEqual};

use super::facts::Context;
use super::halves::summands;
use super::matching::values;
use crate::kernel::{Comparison, Operator, Term, Theorem};
use crate::table::named;

#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Left,
    Right,
}

impl End {
    fn of(self, comparison: &Comparison) -> &Term {
        if self == Self::Left { &comparison.left } else { &comparison.right }
    }
}

/// The goal, and the fuel that is left after the step.
#[derive(Clone, Copy)]
struct Aim<'a> {
    goal: &'a Comparison,
    fuel: u32,
}

/// The names of the strict law, and of the weak one.
fn monotonicity(operator: Operator) -> Option<[&'static str; 2]> {
    Some(match operator {
        Operator::Sum => ["sum_strict", "sum_monotone"],
        Operator::Product => ["product_strict", "product_monotone"],
        Operator::Power => ["power_strict", "power_monotone"],
        Operator::NaturalSum => ["natural_sum_strict", "natural_sum_monotone"],
        Operator::NaturalProduct => ["natural_product_strict", "natural_product_monotone"],
        Operator::Veblen => ["phi_strict", "phi_monotone"],
        _ => return None,
    })
}

fn from_zero(term: &Term) -> Option<Theorem> {
    Theorem::named("zero_is_least", &[term], &[])
}

impl Context<'_> {
    pub(super) fn by_step(&mut self, goal: &Comparison, fuel: u32) -> Option<Theorem> {
        let aim = Aim { goal, fuel };
        let facts = self.facts.clone();
        self.drop_tail(aim)
            .or_else(|| facts.iter().find_map(|fact| self.use_inside(aim, fact)))
            .or_else(|| self.use_bound(aim))
            .or_else(|| self.use_fixed_point(aim))
            .or_else(|| self.lower_right_side(aim))
            .or_else(|| facts.iter().find_map(|fact| self.pass_through(aim, fact)))
    }

    /// Takes a step from one end, and proves the rest.
    fn follow(&mut self, aim: Aim<'_>, step: &Theorem, end: End) -> Option<Theorem> {
        let step = self.simplified(step)?;
        if step.left() == step.right() || end.of(step.conclusion()) != end.of(aim.goal) {
            return None;
        }
        let relation = if step.relation() == Less { LessOrEqual } else { aim.goal.relation };
        if end == End::Left {
            let rest =
                self.prove(&Comparison::new(step.right(), relation, &aim.goal.right), aim.fuel)?;
            Theorem::chain(&step, &rest)
        } else {
            let rest =
                self.prove(&Comparison::new(&aim.goal.left, relation, step.left()), aim.fuel)?;
            Theorem::chain(&rest, &step)
        }
    }

    /// The same, with the step taken inside that end.
    fn follow_inside(&mut self, aim: Aim<'_>, step: &Theorem, end: End) -> Option<Theorem> {
        let lifted = self.lift(end.of(aim.goal), step, end)?;
        self.follow(aim, &lifted, end)
    }

    fn drop_tail(&mut self, aim: Aim<'_>) -> Option<Theorem> {
        let Comparison { relation, right, .. } = aim.goal;
        if *relation != Less || !right.is(Operator::Sum) {
            return None;
        }
        self.job.halves(right, Operator::Sum).iter().find_map(|(head, tail)| {
            let step = self.monotone(Operator::Sum, Theorem::reflexive(head), from_zero(tail)?)?;
            self.follow(aim, &step, End::Right)
        })
    }

    fn use_inside(&mut self, aim: Aim<'_>, fact: &Theorem) -> Option<Theorem> {
        if !fact.left().is_constant() {
            let steps = fact.at_most_predecessor().into_iter().chain([fact.clone()]);
            for step in steps {
                if let Some(proof) = self.follow_inside(aim, &step, End::Left) {
                    return Some(proof);
                }
            }
        }
        if fact.right().is_constant() {
            return None;
        }
        self.follow_inside(aim, fact, End::Right).or_else(|| {
            let step = Theorem::named(
                "successor",
                &[fact.left(), fact.right()],
                std::slice::from_ref(fact),
            )?;
            self.follow_inside(aim, &step, End::Right)
        })
    }

    fn use_bound(&mut self, aim: Aim<'_>) -> Option<Theorem> {
        for law in &self.job.bounds {
            let (low, high) = (&law.conclusion.left, &law.conclusion.right);
            for (near, far, end, other_end) in
                [(low, high, End::Left, End::Right), (high, low, End::Right, End::Left)]
            {
                let side = end.of(aim.goal);
                let leads_there = far
                    .operator()
                    .is_none_or(|operator| other_end.of(aim.goal).has_operator(operator));
                if near.operator() != side.operator() || !leads_there {
                    continue;
                }
                for binding in self.match_exactly(near, side) {
                    let step = self.apply(law, &values(law, &binding)?, 1);
                    if let Some(proof) = step.and_then(|step| self.follow(aim, &step, end)) {
                        return Some(proof);
                    }
                }
            }
        }
        None
    }

    /// `f(x) <= y`, from `x <= y` and `f(y) = y`.
    fn use_fixed_point(&mut self, aim: Aim<'_>) -> Option<Theorem> {
        let Comparison { left, right, .. } = aim.goal;
        let operator = left
            .operator()
            .filter(|operator| matches!(operator, Operator::Power | Operator::Veblen))?;
        let [function, argument] = left.operands() else { return None };
        if self.simplify(&operator.of(function, right)).right() != right {
            return None;
        }
        let below = self.prove_best(argument, right, 2)?;
        let step = self.monotone(operator, Theorem::reflexive(function), below)?;
        self.follow(aim, &step, End::Left)
    }

    /// A variable or the argument of `φ` to 0, or a constant to its first principal ordinal.
    fn lower_right_side(&mut self, aim: Aim<'_>) -> Option<Theorem> {
        let right = &aim.goal.right;
        for variable in right.each_variable() {
            if let Some(proof) = self.follow_inside(aim, &from_zero(&variable)?, End::Right) {
                return Some(proof);
            }
        }
        let step = if let (Some(Operator::Veblen), [level, argument]) =
            (right.operator(), right.operands())
        {
            let is_positive = self.prove_best(&Term::zero(), argument, 1)?;
            self.monotone(Operator::Veblen, Theorem::reflexive(level), is_positive)?
        } else {
            let first = summands(right).into_iter().next().filter(|_| right.is_constant())?;
            let halves = self.job.halves(&first, Operator::Product);
            let is_count = |(_, count): &&(Term, Term)| count.predecessor().is_some();
            let principal = halves.iter().find(is_count).map_or(&first, |(principal, _)| principal);
            Theorem::order(&Comparison::new(principal, LessOrEqual, right), &[])?
        };
        self.follow(aim, &step, End::Right)
    }

    fn pass_through(&mut self, aim: Aim<'_>, fact: &Theorem) -> Option<Theorem> {
        let up = self
            .prove_best(&aim.goal.left, fact.left(), 0)
            .and_then(|below| Theorem::chain(&below, fact));
        up.and_then(|step| self.follow(aim, &step, End::Left)).or_else(|| {
            let above = self.prove_best(fact.right(), &aim.goal.right, 0)?;
            self.follow(aim, &Theorem::chain(fact, &above)?, End::Right)
        })
    }

    /// Puts the far side of a step for its near side, inside a term.
    fn lift(&mut self, term: &Term, step: &Theorem, end: End) -> Option<Theorem> {
        let old = end.of(step.conclusion());
        if term == old {
            return Some(step.clone());
        }
        let operator = term.operator().filter(|operator| monotonicity(*operator).is_some())?;
        if old.variables() & !term.variables() != 0 || !self.job.spend(term.size() / 8) {
            return None;
        }
        let halves = self.job.halves(term, operator);
        let (left, right) =
            halves.iter().find(|(left, right)| left == old || right == old).unwrap_or(&halves[0]);
        let lifted = [left, right].map(|half| self.lift(half, step, end));
        let [in_left, in_right] = lifted;
        if in_left.is_none() && in_right.is_none() {
            return None;
        }
        let in_left = in_left.unwrap_or_else(|| Theorem::reflexive(left));
        self.monotone(operator, in_left, in_right.unwrap_or_else(|| Theorem::reflexive(right)))
    }

    /// The strictest comparison of results that comparisons of the operands give.
    fn monotone(&mut self, operator: Operator, first: Theorem, second: Theorem) -> Option<Theorem> {
        let is_swapped = operator.is_commutative() && first.relation() == Less;
        let operands = if is_swapped { [second, first] } else { [first, second] };
        let [first, second] = &operands;
        let values = [first.left(), second.left(), first.right(), second.right()].map(Term::clone);
        let names = monotonicity(operator)?;
        names[usize::from(second.relation() != Less)..].iter().find_map(|name| {
            let law = named(name);
            let mut premises = Vec::new();
            for (place, condition) in law.conditions.iter().enumerate() {
                let condition = condition.with(&values);
                premises.push(match operands.get(place) {
                    Some(operand) => operand.weakened(&condition)?,
                    None => self.prove(&condition, 2)?,
                });
            }
            Theorem::law(law, &values, &premises)
        })
    }
}
