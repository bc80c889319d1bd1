//! Formulas of RC with equal subformulas shared, so that a step is two numbers.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use crate::formula::Formula;
use crate::formula::node::Kind;
use crate::ordinal::Ordinal;
use crate::owned::{FormulaBuf, FromWords};
use crate::support::error::Error;
use crate::support::memory::with_workspace;

/// The place of a term. Operands come before what is made of them.
pub(super) type Id = usize;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Subformula<'a> {
    Top,
    Variable(&'a [u64]),
    Diamond(Ordinal<'a>, Id),
    And(Id, Id),
}

#[derive(Default)]
pub(super) struct Subformulas<'a> {
    /// Each term, and its number of words when written out.
    list: Vec<(Subformula<'a>, usize)>,
    ids: BTreeMap<Subformula<'a>, Id>,
}

impl<'a> Subformulas<'a> {
    #[inline]
    pub(super) fn get(&self, id: Id) -> Subformula<'a> {
        self.list[id].0
    }

    #[inline]
    pub(super) fn words(&self, id: Id) -> usize {
        self.list[id].1
    }

    #[inline]
    pub(super) fn make(&mut self, term: Subformula<'a>) -> Id {
        let words = match term {
            Subformula::Top => 1,
            Subformula::Variable(name) => name.len() + 2,
            Subformula::Diamond(modality, body) => modality.__words.len() + 2 + self.words(body),
            Subformula::And(left, right) => 1 + self.words(left) + self.words(right),
        };
        *self.ids.entry(term).or_insert_with(|| {
            self.list.push((term, words));
            self.list.len() - 1
        })
    }

    #[inline]
    pub(super) fn read(&mut self, formula: Formula<'a>) -> Id {
        let mut stack = Vec::new();
        for node in formula.nodes() {
            let mut operand = || stack.pop().expect("postfix order puts operands first");
            let term = match node.kind {
                Kind::Top => Subformula::Top,
                Kind::Variable => Subformula::Variable(node.payload),
                Kind::Diamond => Subformula::Diamond(node.modality(), operand()),
                _ => {
                    let right = operand();
                    Subformula::And(operand(), right)
                }
            };
            stack.push(self.make(term));
        }
        stack[0]
    }

    /// The term and each part of it that `&` alone joins, nearest first, with the term that it is a side of.
    #[inline]
    pub(super) fn conjuncts(&self, whole: Id) -> Vec<(Id, usize)> {
        let mut found = vec![(whole, 0)];
        let mut place = 0;
        while let Some(&(id, _)) = found.get(place) {
            if let Subformula::And(left, right) = self.get(id) {
                found.extend([(left, place), (right, place)]);
            }
            place += 1;
        }
        found
    }

    #[inline]
    pub(super) fn to_formula(&self, id: Id) -> Result<FormulaBuf, Error> {
        with_workspace(self.words(id), |space| {
            let mut draft = space.draft();
            let mut pending = vec![(id, false)];
            while let Some((id, has_operands)) = pending.pop() {
                let (kind, payload, operands): (_, &[u64], _) = match self.get(id) {
                    Subformula::Top => (Kind::Top, &[], [None, None]),
                    Subformula::Variable(name) => (Kind::Variable, name, [None, None]),
                    Subformula::Diamond(modality, body) => {
                        (Kind::Diamond, modality.__words, [Some(body), None])
                    }
                    Subformula::And(left, right) => (Kind::And, &[], [Some(left), Some(right)]),
                };
                if has_operands {
                    let [left, right] =
                        operands.map(|operand| operand.map_or(0, |operand| self.words(operand)));
                    draft.push_node(
                        kind,
                        payload,
                        draft.len() - left - right,
                        draft.len() - right,
                    )?;
                } else {
                    pending.push((id, true));
                    pending.extend(
                        operands.into_iter().rev().flatten().map(|operand| (operand, false)),
                    );
                }
            }
            Ok(FormulaBuf::from_words(draft.finish()?))
        })
    }
}
