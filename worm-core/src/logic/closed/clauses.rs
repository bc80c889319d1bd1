//! Disjunctions of satisfiable clauses, none of which implies another.

use alloc::vec;
use alloc::vec::Vec;

use super::worms::{WormId, Worms};
use crate::ordinal::Ordinal;
use crate::support::error::Error;

#[derive(Clone)]
pub(super) struct RankedClause {
    pub(super) asserted: WormId,
    pub(super) denied: Vec<WormId>,
}

impl RankedClause {
    /// The clause without the denials that others imply, unless it is unsatisfiable.
    fn new(
        asserted: WormId,
        denials: impl IntoIterator<Item = WormId>,
        worms: &mut Worms<'_>,
    ) -> Result<Option<Self>, Error> {
        let mut denied = Vec::new();
        for worm in denials {
            if worms.implies(asserted, worm)? {
                return Ok(None);
            }
            keep_weakest(&mut denied, worm, |a, b| worms.implies(*a, *b))?;
        }
        Ok(Some(Self { asserted, denied }))
    }

    /// A sufficient test: each part of `other` follows from one part of `self`.
    fn implies(&self, other: &Self, worms: &mut Worms<'_>) -> Result<bool, Error> {
        if !worms.implies(self.asserted, other.asserted)? {
            return Ok(false);
        }
        for worm in &other.denied {
            if !try_any(&self.denied, |denied| worms.implies(*worm, *denied))? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn try_any<T>(items: &[T], mut test: impl FnMut(&T) -> Result<bool, Error>) -> Result<bool, Error> {
    for item in items {
        if test(item)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Adds an alternative to a disjunction, and drops any that implies another.
fn keep_weakest<T>(
    items: &mut Vec<T>,
    new: T,
    mut implies: impl FnMut(&T, &T) -> Result<bool, Error>,
) -> Result<(), Error> {
    if try_any(items, |item| implies(&new, item))? {
        return Ok(());
    }
    for index in (0..items.len()).rev() {
        if implies(&items[index], &new)? {
            items.swap_remove(index);
        }
    }
    items.push(new);
    Ok(())
}

#[derive(Default)]
pub(super) struct Disjunction(Vec<RankedClause>);

impl Disjunction {
    pub(super) fn truth() -> Self {
        Self(vec![RankedClause { asserted: WormId::TOP, denied: Vec::new() }])
    }

    pub(super) fn first(&self) -> Option<&RankedClause> {
        self.0.first()
    }

    fn add(
        &mut self,
        asserted: WormId,
        denials: impl IntoIterator<Item = WormId>,
        worms: &mut Worms<'_>,
    ) -> Result<(), Error> {
        worms.spend(4)?;
        match RankedClause::new(asserted, denials, worms)? {
            Some(clause) => keep_weakest(&mut self.0, clause, |a, b| a.implies(b, worms)),
            None => Ok(()),
        }
    }

    pub(super) fn or(&self, other: &Self, worms: &mut Worms<'_>) -> Result<Self, Error> {
        worms.spend(self.0.iter().map(|clause| 1 + clause.denied.len()).sum())?;
        let mut union = Self(self.0.clone());
        for clause in &other.0 {
            union.add(clause.asserted, clause.denied.iter().copied(), worms)?;
        }
        Ok(union)
    }

    pub(super) fn and(&self, other: &Self, worms: &mut Worms<'_>) -> Result<Self, Error> {
        let mut product = Self::default();
        for left in &self.0 {
            for right in &other.0 {
                let asserted = worms.conjunction(left.asserted, right.asserted)?;
                product.add(asserted, left.denied.iter().chain(&right.denied).copied(), worms)?;
            }
        }
        Ok(product)
    }

    pub(super) fn not(&self, worms: &mut Worms<'_>) -> Result<Self, Error> {
        self.0.iter().try_fold(Self::truth(), |product, clause| {
            let mut opposite = Self::default();
            opposite.add(WormId::TOP, [clause.asserted], worms)?;
            for worm in &clause.denied {
                opposite.add(*worm, [], worms)?;
            }
            product.and(&opposite, worms)
        })
    }

    /// `<a>` commutes with the part of each worm from its first entry below `a`. Of the denials, only
    /// those whose other part is implied say anything, and they say it of that commuting part.
    pub(super) fn diamond(
        &self,
        modality: Ordinal<'_>,
        worms: &mut Worms<'_>,
    ) -> Result<Self, Error> {
        let mut result = Self::default();
        let rank = worms.rank(modality);
        for clause in &self.0 {
            let mut denied = Vec::new();
            for worm in &clause.denied {
                let (asserted_head, _) = worms.cut(clause.asserted, &rank)?;
                let (head, rest) = worms.cut(*worm, &rank)?;
                if worms.implies(asserted_head, head)? {
                    denied.push(rest);
                }
            }
            result.add(worms.prepend(&rank, clause.asserted)?, denied, worms)?;
        }
        Ok(result)
    }
}
