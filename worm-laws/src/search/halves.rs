//! The ways to bracket a term as `left operator right`.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use worm_core::{Ordinal, OrdinalBuf};

use crate::kernel::{Operator, Term};

pub(super) type Pair = (Term, Term);
pub(super) type Bracketings = FxHashMap<(Term, Operator), Rc<[Pair]>>;

/// With more operands than this, only one at a time is split off; otherwise one or two.
const MANY_OPERANDS: usize = 9;

/// The most terms of a constant that is taken apart.
const MOST_TERMS: usize = 16;

pub(super) fn halves(term: &Term, operator: Operator) -> Vec<Pair> {
    if let Some(value) = term.value() {
        return of_constant(value, operator).unwrap_or_default();
    }
    let operands = term.operands();
    if !term.is(operator) {
        let is_first_veblen = operator == Operator::Veblen
            && term.is(Operator::Power)
            && operands[0] == Term::omega();
        return if is_first_veblen {
            vec![(Term::zero(), operands[1].clone())]
        } else {
            Vec::new()
        };
    }
    if !operator.is_associative() {
        return vec![(operands[0].clone(), operands[1].clone())];
    }
    let all = if operator.is_commutative() {
        selections(operands, operator)
    } else {
        cuts(operands, operator)
    };
    let mut different = Vec::new();
    for pair in all {
        if !different.contains(&pair) {
            different.push(pair);
        }
    }
    different
}

/// Between two operands, or within a constant one.
fn cuts(operands: &[Term], operator: Operator) -> Vec<Pair> {
    let between = |at| (operator.of_all(&operands[..at]), operator.of_all(&operands[at..]));
    let mut pairs: Vec<Pair> = (1..operands.len()).map(between).collect();
    for (at, constant) in operands.iter().enumerate().filter(|(_, operand)| operand.is_constant()) {
        for (left, right) in halves(constant, operator) {
            let before = operator.of_all(operands[..at].iter().chain([&left]));
            pairs.push((before, operator.of_all([&right].into_iter().chain(&operands[at + 1..]))));
        }
    }
    pairs
}

/// Some operands against the others. A constant one is the last, and may count as its halves.
fn selections(operands: &[Term], operator: Operator) -> Vec<Pair> {
    let mut lists = vec![operands.to_vec()];
    if let [others @ .., last] = operands
        && last.is_constant()
    {
        lists.extend(
            halves(last, operator)
                .into_iter()
                .map(|(left, right)| [others, &[left, right]].concat()),
        );
    }
    let mut pairs = Vec::new();
    for list in lists {
        let split = |is_chosen: &dyn Fn(usize) -> bool| {
            let side = |wanted: bool| {
                operator.of_all(
                    (0..list.len()).filter(|at| is_chosen(*at) == wanted).map(|at| &list[at]),
                )
            };
            (side(true), side(false))
        };
        let mut small: Vec<Pair> = (0..list.len()).map(|only| split(&|at| at == only)).collect();
        if (4..=MANY_OPERANDS).contains(&list.len()) {
            for first in 0..list.len() {
                small.extend(
                    (first + 1..list.len()).map(|second| split(&|at| at == first || at == second)),
                );
            }
        }
        pairs.extend(small.iter().cloned());
        pairs.extend(small.into_iter().rev().map(|(few, others)| (others, few)));
    }
    pairs
}

pub(super) fn summands(term: &Term) -> Vec<Term> {
    match term.value() {
        Some(value) if value.terms().count() <= MOST_TERMS => {
            value.terms().map(|term| Term::constant(term.into())).collect()
        }
        None if term.is(Operator::Sum) => term.operands().iter().flat_map(summands).collect(),
        _ => vec![term.clone()],
    }
}

fn of_constant(value: Ordinal<'_>, operator: Operator) -> Option<Vec<Pair>> {
    if matches!(operator, Operator::Sum | Operator::NaturalSum) {
        let mut pairs = sums(value)?;
        if operator.is_commutative() {
            pairs.extend(pairs.clone().into_iter().map(|(left, right)| (right, left)));
        }
        return Some(pairs);
    }
    let mut terms = value.terms();
    let only = terms.next().filter(|_| terms.next().is_none())?;
    let (principal, count) = principal_and_count(only)?;
    let exponent = || only.checked_exponent().ok().map(Term::constant);
    let is_product = matches!(operator, Operator::Product | Operator::NaturalProduct);
    match operator {
        _ if count != Term::one() => {
            (is_product && !value.is_finite()).then(|| vec![(principal, count)])
        }
        _ if is_product => {
            let power = |exponent| Operator::Power.of(&Term::omega(), exponent);
            Some(
                sums(exponent()?.value()?)?
                    .iter()
                    .map(|(left, right)| (power(left), power(right)))
                    .collect(),
            )
        }
        Operator::Power => Some(vec![(Term::omega(), exponent()?)]),
        Operator::Veblen => {
            let (level, argument) = only.checked_veblen_arguments().ok()?;
            Some(vec![(Term::constant(level), Term::constant(argument))])
        }
        _ => None,
    }
}

fn principal_and_count(term: worm_core::Term<'_>) -> Option<Pair> {
    let count = Term::constant(OrdinalBuf::from(term.coefficient()));
    let principal =
        Operator::Power.compute(&Term::omega(), &Term::constant(term.checked_exponent().ok()?))?;
    Some((principal, count))
}

/// Between two terms of the normal form, after its first principal ordinal, and before its last.
fn sums(value: Ordinal<'_>) -> Option<Vec<Pair>> {
    let terms = summands(&Term::constant(value.into()));
    let sum = |terms: &[Term]| Operator::Sum.of_all(terms);
    let mut pairs: Vec<Pair> =
        (1..terms.len()).map(|at| (sum(&terms[..at]), sum(&terms[at..]))).collect();
    if terms.len() != value.terms().count() {
        return None;
    }
    let one_fewer =
        |(principal, count): &Pair| Some(Operator::Product.of(principal, &count.predecessor()?));
    let first = principal_and_count(value.terms().next()?)?;
    if first.1.is_count_up_to(8) {
        pairs.push((first.0.clone(), Operator::Sum.of(&one_fewer(&first)?, &sum(&terms[1..]))));
    }
    let last = principal_and_count(value.terms().last()?)?;
    if last.1 != Term::one() {
        pairs.push((Operator::Sum.of(&sum(&terms[..terms.len() - 1]), &one_fewer(&last)?), last.0));
    }
    Some(pairs)
}
