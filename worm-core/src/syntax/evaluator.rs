//! Evaluates what the parser reads. What depends on a splice becomes instructions for later.

use alloc::vec;
use alloc::vec::Vec;

use super::Span;
use crate::error::Error;
use crate::limits::{MAX_BITS, MAX_WORDS};
use crate::logic::node::{Kind, Node};
use crate::natural::Natural;
use crate::natural::limbs::{self, DECIMAL_DIGITS};
use crate::ordinal::encoding::natural_word;
use crate::owned::with_workspace;
use crate::program::{Operation, Sort};

/// The words that a text may compute, and what each byte read adds to that. Reading back printed text
/// copies each word a few times for each level of nesting, so it always has enough.
const FREE_WORK: u64 = 4 * MAX_WORDS as u64;
const WORK_PER_BYTE: u64 = 4096;

/// The words that may wait as operands at one time.
const MOST_HELD: usize = 2 * MAX_WORDS + 1024;

#[derive(Clone)]
pub enum Operand {
    Known(Sort, Vec<u64>),
    /// The result of an instruction.
    Deferred(usize),
}

pub struct Value {
    pub operand: Operand,
    pub span: Span,
}

/// What a splice stands for.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    AsOrdinal,
    AsWormEntries,
    AsSpiderEntries,
    AsFormula,
}

/// A [`Step`](crate::program::Step) that is still to be written as tokens.
pub enum Instruction {
    Known(Sort, Vec<u64>),
    Splice(Place, Span),
    Apply(Operation, usize, usize),
}

#[derive(Default)]
pub(super) struct Evaluator {
    pub(super) instructions: Vec<Instruction>,
    held: usize,
    work: u64,
}

impl Evaluator {
    pub(super) fn known(&mut self, sort: Sort, words: Vec<u64>) -> Result<Operand, Error> {
        self.held += words.len();
        if words.len() > MAX_WORDS || self.held > MOST_HELD {
            return Err(Error::TooLarge);
        }
        Ok(Operand::Known(sort, words))
    }

    /// Notes that the words of a known operand are no longer held.
    pub(super) fn release(&mut self, words: &[u64]) {
        self.held -= words.len();
    }

    pub(super) fn emit(&mut self, instruction: Instruction) -> usize {
        self.instructions.push(instruction);
        self.instructions.len() - 1
    }

    /// The instruction whose result is the operand.
    pub(super) fn defer(&mut self, operand: Operand) -> usize {
        match operand {
            Operand::Known(sort, words) => self.emit(Instruction::Known(sort, words)),
            Operand::Deferred(instruction) => instruction,
        }
    }

    /// `read` is the number of bytes of the text that have been read.
    pub(super) fn apply(
        &mut self,
        operation: Operation,
        left: Operand,
        right: Option<Operand>,
        read: usize,
    ) -> Result<Operand, Error> {
        let (left, right) = match (left, right) {
            (Operand::Known(_, left), None) => (left, Vec::new()),
            (Operand::Known(_, left), Some(Operand::Known(_, right))) => (left, right),
            (left, right) => {
                let left = self.defer(left);
                let right = right.map_or(left, |right| self.defer(right));
                return Ok(Operand::Deferred(
                    self.emit(Instruction::Apply(operation, left, right)),
                ));
            }
        };
        let operand_words = left.len() + right.len();
        self.held -= operand_words;
        // Rows and formulas grow in place, so that a long one takes linear time.
        let words = match operation.connective() {
            Some(kind @ (Kind::Diamond | Kind::Box)) => with_node(kind, &left, right, &[])?,
            Some(kind) => with_node(kind, &[], left, &right)?,
            None if matches!(operation, Operation::Concatenate) => joined(left, &right)?,
            // An entry of one word is that word.
            None if matches!(operation, Operation::Entry) && left.len() == 1 => left,
            None => {
                let words = with_workspace(operand_words + operand_words / 4, |space| {
                    Ok(operation.apply(&left, &right, space)?.to_vec())
                })?;
                self.work += words.len().max(operand_words) as u64;
                if self.work > FREE_WORK + WORK_PER_BYTE * read as u64 {
                    return Err(Error::TooMuchWork);
                }
                words
            }
        };
        self.known(operation.sort(), words)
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

/// The words of the natural number with these decimal digits.
pub(super) fn natural(digits: &[u8]) -> Result<Vec<u64>, Error> {
    let value_of =
        |group: &[u8]| group.iter().fold(0, |value, digit| 10 * value + u64::from(*digit));
    if digits.len() < DECIMAL_DIGITS
        && let Some(word) = natural_word(value_of(digits))
    {
        return Ok(vec![word]);
    }
    // A digit holds more than three bits.
    if digits.len() > MAX_BITS / 3 {
        return Err(Error::NumberTooLarge);
    }
    let mut value = Vec::new();
    for group in digits.chunks(DECIMAL_DIGITS) {
        let mut next = vec![0; value.len() + 1];
        next[0] = value_of(group);
        limbs::add_multiple(&mut next, Natural::from_limbs(&value), 10_u64.pow(group.len() as u32));
        value = next;
    }
    let value = Natural::from_limbs_checked(&value)?;
    with_workspace(value.len() + 1, |space| Ok(value.to_ordinal_in(space)?.words.to_vec()))
}
