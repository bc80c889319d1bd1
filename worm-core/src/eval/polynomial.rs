//! Recognises the usual termination measure, `ω^2 * #a + ω * #b + #c`, for which there is a shortcut.

use alloc::vec;
use alloc::vec::Vec;

use super::fold::Folded;
use super::instructions::{Instruction, Slot};
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;

impl Folded {
    /// The word of each power of `ω`, if the value is a sum of descending powers of one word, each
    /// times a splice.
    pub fn powers_of_polynomial(&self) -> Option<Vec<u64>> {
        let [Slot::Deferred(whole)] = self.operands[..] else { return None };
        let mut powers = Vec::<Ordinal<'_>>::new();
        let mut pending = vec![whole];
        while let Some(place) = pending.pop() {
            let power = match self.instructions[place] {
                Instruction::Apply(Operation::Add, left, right) => {
                    pending.extend([right, left]);
                    continue;
                }
                Instruction::Splice(..) => Ordinal::ONE,
                Instruction::Apply(Operation::Multiply, left, right) => {
                    match (&self.instructions[left], &self.instructions[right]) {
                        (Instruction::Known(_, words), Instruction::Splice(..)) => {
                            Ordinal { __words: words }
                        }
                        _ => return None,
                    }
                }
                _ => return None,
            };
            let descends = powers.last().is_none_or(|last| *last > power);
            if !descends || power.__words.len() != 1 || !power.is_indecomposable() {
                return None;
            }
            powers.push(power);
        }
        Some(powers.iter().map(|power| power.__words[0]).collect())
    }
}
