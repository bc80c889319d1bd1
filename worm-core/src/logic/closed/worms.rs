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
use crate::worm::Worm;

/// The steps charged for an entry of a worm that is reduced, against 1 for a look-up.
const STEPS_PER_ENTRY: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct WormId(u32);

impl WormId {
    pub(super) const TOP: Self = Self(0);
}

pub(super) struct Worms<'a> {
    /// Ascending; a rank is a place here.
    modalities: Vec<Ordinal<'a>>,
    stored: Vec<WormBuf>,
    ids: BTreeMap<Vec<u64>, WormId>,
    /// For each worm, what it is known to imply or not, by the id of the conclusion.
    implications: Vec<BTreeMap<u32, bool>>,
    conjunctions: BTreeMap<(WormId, WormId), WormId>,
    budget: Budget,
}

impl<'a> Worms<'a> {
    pub(super) fn for_formula(formula: Formula<'a>, steps: u64) -> Result<Self, Error> {
        let mut worms = Self {
            modalities: Vec::new(),
            stored: Vec::new(),
            ids: BTreeMap::new(),
            implications: Vec::new(),
            conjunctions: BTreeMap::new(),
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
        let entries =
            self.get(worm).entries().map(|rank| Ok(self.modalities[usize::try_from(rank)?]));
        WormBuf::from_entries(entries.collect::<Result<Vec<_>, Error>>()?)
    }

    fn get(&self, worm: WormId) -> Worm<'_> {
        self.stored[worm.0 as usize].view()
    }

    fn store(&mut self, worm: Worm<'_>) -> Result<WormId, Error> {
        self.spend(8 + worm.__words.len() / 2)?;
        if let Some(id) = self.ids.get(worm.__words) {
            return Ok(*id);
        }
        let id = WormId(self.stored.len() as u32);
        self.ids.insert(worm.__words.to_vec(), id);
        self.stored.push(worm.into());
        self.implications.push(BTreeMap::new());
        Ok(id)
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
        if let Some(known) = self.implications[premise.0 as usize].get(&conclusion.0) {
            return Ok(*known);
        }
        self.spend_on_pair(premise, conclusion)?;
        let derivable = self.get(premise).checked_derives(self.get(conclusion))?;
        self.implications[premise.0 as usize].insert(conclusion.0, derivable);
        Ok(derivable)
    }

    pub(super) fn conjunction(&mut self, left: WormId, right: WormId) -> Result<WormId, Error> {
        let pair = (left.min(right), left.max(right));
        if pair.0 == WormId::TOP || pair.0 == pair.1 {
            return Ok(pair.1);
        }
        if let Some(known) = self.conjunctions.get(&pair) {
            return Ok(*known);
        }
        self.spend_on_pair(left, right)?;
        let both = self.get(left).checked_conjunction(self.get(right))?;
        let id = self.store(both.view())?;
        self.conjunctions.insert(pair, id);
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
