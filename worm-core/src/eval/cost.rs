//! Applies an operation to known operands, and estimates the steps that this takes.

use alloc::vec::Vec;

use super::allowance::{Allowance, STEPS_PER_WORD};
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;
use crate::ordinal::row::Row;
use crate::ordinal::sequences::hierarchy;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::memory::with_workspace;
use crate::support::workspace::Workspace;

/// A step that an operation counts for its own limit is so many of a text's.
pub(super) const INNER_STEP: u64 = 4;

/// Further steps for each word, where it may be a term or an entry that is worked out on its own.
pub(super) const STEPS_PER_TERM: u64 = 24;

/// An ordinal of fewer words has no coefficient whose arithmetic counts.
const SHORT: usize = 64;

pub(super) fn apply(
    operation: Operation,
    left: &[u64],
    right: &[u64],
    allowance: &Allowance,
) -> Result<Vec<u64>, Error> {
    let operand_words = left.len() + right.len();
    let result = with_workspace(operand_words + operand_words / 4, |space| {
        let room = space.room_left();
        let mut budget = Budget::new(MAX_STEPS);
        let result = apply_within(operation, left, right, &mut budget, space);
        allowance.estimate(INNER_STEP * budget.spent());
        if result == Err(Error::WorkspaceFull) {
            allowance.estimate(room as u64);
        }
        Ok(result?.to_vec())
    });
    match &result {
        Ok(result) => {
            let words = result.len().max(operand_words) as u64;
            // A sum only copies.
            allowance.record(words * if operation == Operation::Add { 2 } else { STEPS_PER_WORD });
            allowance.estimate(further_steps(operation, left, right, result));
        }
        Err(Error::TooMuchWork) => allowance.estimate(MAX_STEPS),
        Err(Error::NumberTooLarge) => allowance.estimate(SHORT.pow(2) as u64),
        Err(_) => {}
    }
    result
}

/// The time of a hierarchy does not show in the size of its operands, so its own steps are counted.
fn apply_within<'w>(
    operation: Operation,
    left: &[u64],
    right: &[u64],
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<&'w [u64], Error> {
    let index = Ordinal { __words: left };
    let n = Ordinal { __words: right };
    let value = match operation {
        Operation::Fast => hierarchy::fast(index, n, budget, space),
        Operation::Hardy => hierarchy::hardy(index, n, budget, space),
        Operation::Slow => hierarchy::slow(index, n, budget, space),
        Operation::IteratedFast => hierarchy::iterated_fast(Row { __words: left }, budget, space),
        _ => return operation.apply(left, right, space),
    };
    Ok(value?.__words)
}

fn further_steps(operation: Operation, left: &[u64], right: &[u64], result: &[u64]) -> u64 {
    let words = result.len().max(left.len() + right.len()) as u64;
    let pairs = left.len() as u64 * right.len() as u64;
    match operation {
        Operation::Multiply => limb_products(result),
        Operation::Power | Operation::Tetration => {
            (STEPS_PER_TERM + 2 * STEPS_PER_WORD) * words + limb_products(result)
        }
        Operation::OfWorm | Operation::OfSpider | Operation::OrderTypeAt => STEPS_PER_TERM * words,
        Operation::Fast | Operation::Hardy | Operation::Slow | Operation::IteratedFast => {
            limb_products(result)
        }
        Operation::Divide | Operation::Remainder => limb_products(left),
        Operation::NaturalProduct => (128 * pairs).min(INNER_STEP * MAX_STEPS),
        Operation::Derives => INNER_STEP * (left.len() + right.len()) as u64 * left.len() as u64,
        Operation::Buchholz | Operation::Madore | Operation::ManyVeblen | Operation::Element => {
            256 * words
        }
        _ => 0,
    }
}

/// What it takes to multiply out the coefficients of an ordinal.
fn limb_products(words: &[u64]) -> u64 {
    if words.len() < SHORT {
        return 0;
    }
    let squares =
        Ordinal { __words: words }.terms().map(|term| (term.coefficient.len() as u64).pow(2));
    (squares.sum::<u64>() / 2).min(INNER_STEP * MAX_STEPS)
}
