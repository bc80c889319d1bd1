//! Applies operations to known operands, and records as instructions what depends on a splice.

use alloc::vec::Vec;

use super::allowance::Allowance;
use super::cost;
use crate::formula::node::{Kind, Node};
use crate::functions::row::Sort;
use crate::functions::table::Operation;
use crate::support::error::Error;
use crate::support::limits::MAX_WORDS;
use crate::syntax::source::Span;
use crate::syntax::tree::Place;

/// What an operation takes however small its operands are.
const STEPS_PER_OPERATION: u64 = 48;

/// The words that may wait as operands at one time.
const MOST_HELD: usize = 2 * MAX_WORDS + 1024;

#[derive(Clone)]
pub enum Slot {
    Known(Sort, Vec<u64>),
    /// The result of an instruction.
    Deferred(usize),
}

impl Slot {
    /// The words, unless they depend on a splice.
    pub fn words(&self) -> Option<&[u64]> {
        if let Self::Known(_, words) = self { Some(words) } else { None }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Instruction {
    Known(Sort, Vec<u64>),
    Splice(Place, Span),
    /// An operation on the results of earlier instructions.
    Apply(Operation, usize, usize),
}

pub(super) struct Instructions<'a> {
    pub(super) list: Vec<Instruction>,
    held: usize,
    allowance: &'a Allowance,
}

impl<'a> Instructions<'a> {
    pub(super) const fn new(allowance: &'a Allowance) -> Self {
        Self { list: Vec::new(), held: 0, allowance }
    }

    pub(super) fn known(&mut self, sort: Sort, words: Vec<u64>) -> Result<Slot, Error> {
        self.held += words.len();
        if words.len() > MAX_WORDS || self.held > MOST_HELD {
            return Err(Error::TooLarge);
        }
        Ok(Slot::Known(sort, words))
    }

    /// A value that stands elsewhere too.
    pub(super) fn copied(&mut self, sort: Sort, words: &[u64]) -> Result<Slot, Error> {
        self.allowance.spend(STEPS_PER_OPERATION / 2 + words.len() as u64)?;
        self.known(sort, words.to_vec())
    }

    /// A second use of an operand.
    pub(super) fn copy(&mut self, operand: &Slot) -> Result<Slot, Error> {
        match operand {
            Slot::Known(sort, words) => self.copied(*sort, words),
            deferred => Ok(deferred.clone()),
        }
    }

    pub(super) fn emit(&mut self, instruction: Instruction) -> usize {
        self.list.push(instruction);
        self.list.len() - 1
    }

    /// The instruction whose result is the operand.
    pub(super) fn defer(&mut self, operand: Slot) -> usize {
        match operand {
            Slot::Known(sort, words) => self.emit(Instruction::Known(sort, words)),
            Slot::Deferred(instruction) => instruction,
        }
    }

    pub(super) fn apply(
        &mut self,
        operation: Operation,
        left: Slot,
        right: Option<Slot>,
    ) -> Result<Slot, Error> {
        self.allowance.spend(STEPS_PER_OPERATION)?;
        let (left, right) = match (left, right) {
            (Slot::Known(_, left), None) => (left, Vec::new()),
            (Slot::Known(_, left), Some(Slot::Known(_, right))) => (left, right),
            (left, right) => {
                let left = self.defer(left);
                let right = right.map_or(left, |right| self.defer(right));
                return Ok(Slot::Deferred(self.emit(Instruction::Apply(operation, left, right))));
            }
        };
        self.held -= left.len() + right.len();
        self.allowance.record(right.len() as u64);
        // Rows and formulas grow in place, so that a long one takes linear time.
        let words = match operation.connective() {
            Some(kind @ (Kind::Diamond | Kind::Box)) => with_node(kind, &left, right, &[])?,
            Some(kind) => with_node(kind, &[], left, &right)?,
            None if matches!(operation, Operation::Concatenate) => joined(left, &right)?,
            // An entry of one word is that word.
            None if matches!(operation, Operation::Entry) && left.len() == 1 => left,
            None => cost::apply(operation, &left, &right, self.allowance)?,
        };
        self.known(operation.function().result, words)
    }
}

fn joined(mut left: Vec<u64>, right: &[u64]) -> Result<Vec<u64>, Error> {
    if left.len() + right.len() > MAX_WORDS {
        return Err(Error::TooLarge);
    }
    left.extend_from_slice(right);
    Ok(left)
}

pub(super) fn with_node(
    kind: Kind,
    payload: &[u64],
    left: Vec<u64>,
    right: &[u64],
) -> Result<Vec<u64>, Error> {
    let node = Node::new(kind, payload, &left, right)?;
    let mut words = joined(left, right)?;
    let start = words.len();
    words.resize(start + node.len(), 0);
    node.write(&mut words[start..]);
    Ok(words)
}
