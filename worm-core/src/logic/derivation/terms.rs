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
pub(super) enum Term<'a> {
    Top,
    Variable(&'a [u64]),
    Diamond(Ordinal<'a>, Id),
    And(Id, Id),
}

#[derive(Default)]
pub(super) struct Terms<'a> {
    /// Each term, and its number of words when written out.
    list: Vec<(Term<'a>, usize)>,
    ids: BTreeMap<Term<'a>, Id>,
}

impl<'a> Terms<'a> {
    #[inline]
    pub(super) fn get(&self, id: Id) -> Term<'a> {
        self.list[id].0
    }

    #[inline]
    pub(super) fn words(&self, id: Id) -> usize {
        self.list[id].1
    }

    #[inline]
    pub(super) fn make(&mut self, term: Term<'a>) -> Id {
        let words = match term {
            Term::Top => 1,
            Term::Variable(name) => name.len() + 2,
            Term::Diamond(modality, body) => modality.words.len() + 2 + self.words(body),
            Term::And(left, right) => 1 + self.words(left) + self.words(right),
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
                Kind::Top => Term::Top,
                Kind::Variable => Term::Variable(node.payload),
                Kind::Diamond => Term::Diamond(node.modality(), operand()),
                _ => {
                    let right = operand();
                    Term::And(operand(), right)
                }
            };
            stack.push(self.make(term));
        }
        stack[0]
    }

    /// The term and each part of it that `&` alone joins, nearest first, with the term that it is a side of.
    #[inline]
    pub(super) fn conjuncts(&self, whole: Id) -> Vec<(Id, usize)> {
        let (mut found, mut place) = (vec![(whole, 0)], 0);
        while let Some(&(id, _)) = found.get(place) {
            if let Term::And(left, right) = self.get(id) {
                found.extend([(left, place), (right, place)]);
            }
            place += 1;
        }
        found
    }

    #[inline]
    pub(super) fn to_formula(&self, id: Id) -> Result<FormulaBuf, Error> {
        with_workspace(self.words(id), |space| {
            let (mut draft, mut pending) = (space.draft(), vec![(id, false)]);
            while let Some((id, has_operands)) = pending.pop() {
                let (kind, payload, operands): (_, &[u64], _) = match self.get(id) {
                    Term::Top => (Kind::Top, &[], [None, None]),
                    Term::Variable(name) => (Kind::Variable, name, [None, None]),
                    Term::Diamond(modality, body) => {
                        (Kind::Diamond, modality.words, [Some(body), None])
                    }
                    Term::And(left, right) => (Kind::And, &[], [Some(left), Some(right)]),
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
