//! The worms that the decider meets, each stored once with its modalities ranked, and what it has
//! learnt of them. Every operation here is charged to one budget.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::formula::Formula;
use crate::ordinal::Ordinal;
use crate::owned::{OrdinalBuf, WormBuf};
use crate::support::error::Error;
use crate::support::limits::Budget;
use crate::support::numbering::Numbering;
use crate::worm::Worm;

/// The steps charged for an entry of a worm that is reduced, against 1 for a look-up.
const STEPS_PER_ENTRY: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct WormId(usize);

impl WormId {
    pub(super) const TOP: Self = Self(0);
}

pub(super) struct Worms<'a> {
    /// Ascending; a rank is a place here.
    modalities: Vec<Ordinal<'a>>,
    stored: Vec<WormBuf>,
    ids: Numbering,
    /// For each worm, by the id of another: 1 if it is known to imply that, and 0 if known not to.
    implications: Vec<BTreeMap<usize, usize>>,
    /// For each worm, by the id of a later one: the id of their conjunction.
    conjunctions: Vec<BTreeMap<usize, usize>>,
    budget: Budget,
}

impl<'a> Worms<'a> {
    pub(super) fn for_formula(formula: Formula<'a>, steps: u64) -> Result<Self, Error> {
        let mut worms = Self {
            modalities: Vec::new(),
            stored: Vec::new(),
            ids: Numbering::default(),
            implications: Vec::new(),
            conjunctions: Vec::new(),
            budget: Budget::new(steps),
        };
        worms.spend(20 * formula.nodes().count())?;
        worms.modalities = formula.modalities();
        worms.store(Worm::TOP)?;
        Ok(worms)
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.budget.spend(steps)
    }

    pub(super) fn spent(&self) -> u64 {
        self.budget.spent()
    }

    pub(super) fn rank(&self, modality: Ordinal<'_>) -> OrdinalBuf {
        self.modalities.partition_point(|other| *other < modality).into()
    }

    pub(super) fn unranked(&self, worm: WormId) -> Result<WormBuf, Error> {
        let mut entries = Vec::new();
        for rank in self.get(worm).entries() {
            entries.push(self.modalities[usize::try_from(rank)?]);
        }
        WormBuf::from_entries(entries)
    }

    fn get(&self, worm: WormId) -> Worm<'_> {
        self.stored[worm.0].view()
    }

    fn store(&mut self, worm: Worm<'_>) -> Result<WormId, Error> {
        self.spend(8 + worm.__words.len() / 2)?;
        let id = self.ids.intern(worm.__words);
        if id == self.stored.len() {
            self.stored.push(worm.into());
            self.implications.push(BTreeMap::new());
            self.conjunctions.push(BTreeMap::new());
        }
        Ok(WormId(id))
    }

    /// Charges for reducing a pair, whose rounds are as many as its distinct entries at most.
    fn spend_on_pair(&mut self, left: WormId, right: WormId) -> Result<(), Error> {
        let entries = self.get(left).__words.len() + self.get(right).__words.len();
        let rounds = entries.min(self.modalities.len());
        self.spend(16 + STEPS_PER_ENTRY * entries + entries * rounds / 8)
    }

    pub(super) fn implies(&mut self, premise: WormId, conclusion: WormId) -> Result<bool, Error> {
        self.spend(1)?;
        if conclusion.0 == premise.0 || conclusion.0 == WormId::TOP.0 || premise.0 == WormId::TOP.0
        {
            return Ok(conclusion.0 == premise.0 || conclusion.0 == WormId::TOP.0);
        }
        if let Some(known) = self.implications[premise.0].get(&conclusion.0) {
            return Ok(*known == 1);
        }
        self.spend_on_pair(premise, conclusion)?;
        let derivable = self.get(premise).checked_derives(self.get(conclusion))?;
        self.implications[premise.0].insert(conclusion.0, usize::from(derivable));
        Ok(derivable)
    }

    pub(super) fn conjunction(&mut self, left: WormId, right: WormId) -> Result<WormId, Error> {
        let earlier = left.min(right);
        let later = left.max(right);
        if earlier == WormId::TOP || earlier == later {
            return Ok(later);
        }
        if let Some(known) = self.conjunctions[earlier.0].get(&later.0) {
            return Ok(WormId(*known));
        }
        self.spend_on_pair(left, right)?;
        let both = self.get(left).checked_conjunction(self.get(right))?;
        let id = self.store(both.view())?;
        self.conjunctions[earlier.0].insert(later.0, id.0);
        Ok(id)
    }

    pub(super) fn prepend(&mut self, rank: &OrdinalBuf, worm: WormId) -> Result<WormId, Error> {
        let longer = WormBuf::from_entries([rank])?.checked_concat(self.get(worm))?;
        self.store(longer.view())
    }

    /// The longest prefix with entries of at least `rank`, and the rest.
    pub(super) fn cut(
        &mut self,
        worm: WormId,
        rank: &OrdinalBuf,
    ) -> Result<(WormId, WormId), Error> {
        let whole = WormBuf::from(self.get(worm));
        let (head, rest) = whole.view().split_before(rank.view(), Ordering::Less);
        Ok((self.store(head)?, self.store(rest)?))
    }
}
