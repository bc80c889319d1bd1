//! Finite Kripke frames with a relation for every ordinal (Definitions 2.6 and 3.5).

mod conditions;
mod valuation;

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

pub use conditions::Violation;
pub use valuation::Valuation;

use crate::ordinal::Ordinal;
use crate::owned::operand::Operand;
use crate::owned::{FromWords, OrdinalBuf};
use crate::support::error::Error;
use crate::support::limits::MAX_WORLDS;
use crate::worm::Worm;

/// The worlds `0..n`, with a relation `≻_a` for every ordinal `a`.
///
/// Any such structure can be built; [`violation`](Self::violation) tells whether it is an RC frame.
///
/// ```
/// # use worms::*;
/// let mut frame = Frame::new(2)?;
/// frame.relate(0, 0, 1)?;
/// assert!(frame.relates(0, 0, 1) && !frame.relates(1, 0, 0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Frame {
    worlds: usize,
    /// For each pair, the place in `bounds` of the least `a` that does not relate it.
    table: Vec<usize>,
    /// Strictly ascending from zero.
    bounds: Vec<OrdinalBuf>,
    /// The modalities that relate a pair although a smaller one does not.
    strays: BTreeSet<(usize, usize, OrdinalBuf)>,
}

impl Frame {
    /// A frame with no world related to any.
    ///
    /// # Errors
    /// [`Error::TooManyWorlds`] past [`MAX_WORLDS`].
    #[inline]
    pub fn new(worlds: usize) -> Result<Self, Error> {
        if worlds > MAX_WORLDS {
            return Err(Error::TooManyWorlds);
        }
        Ok(Self {
            worlds,
            table: vec![0; worlds * worlds],
            bounds: vec![OrdinalBuf::default()],
            strays: BTreeSet::new(),
        })
    }

    /// The paper's `𝔉(worm)`. World `i` satisfies the innermost `i` entries, so the last satisfies all.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(Frame::of_worm(worm!(1 0))?.worlds(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooManyWorlds`] if the worm has [`MAX_WORLDS`] entries or more.
    pub fn of_worm<'a>(worm: impl Operand<Worm<'a>>) -> Result<Self, Error> {
        let worm = worm.hold()?;
        let worm = Worm { __words: worm.as_ref() };
        let mut frame = Self::new(worm.len() + 1)?;
        let entries = frame.admit(worm.entries().rev())?;
        for low in 0..frame.worlds {
            let mut below = usize::MAX;
            let mut up_to = usize::MAX;
            for (high, entry) in entries.iter().enumerate().skip(low) {
                below = below.min(entry.below);
                up_to = up_to.min(entry.up_to);
                frame.set(high + 1, low, up_to);
                frame.set(low, high, below);
            }
        }
        Ok(frame)
    }

    /// The number of worlds.
    #[inline]
    pub fn worlds(&self) -> usize {
        self.worlds
    }

    /// Whether `from ≻_modality to`.
    pub fn relates<'a>(&self, from: usize, modality: impl Operand<Ordinal<'a>>, to: usize) -> bool {
        let Ok(modality) = modality.hold() else { return false };
        let modality = Ordinal { __words: modality.as_ref() };
        from.max(to) < self.worlds
            && (modality < self.bound(from, to)
                || self.strays.contains(&(from, to, modality.into())))
    }

    /// Makes `from ≻_modality to`, and nothing else.
    ///
    /// # Errors
    /// [`Error::NoSuchWorld`].
    pub fn relate<'a>(
        &mut self,
        from: usize,
        modality: impl Operand<Ordinal<'a>>,
        to: usize,
    ) -> Result<(), Error> {
        self.require(from.max(to))?;
        self.strays.insert((from, to, OrdinalBuf::from_words(modality.hold()?.as_ref())));
        self.relate_below(from, Ordinal::ZERO, to)
    }

    /// Makes `from ≻_a to` for every `a < bound`.
    ///
    /// ```
    /// # use worms::*;
    /// let mut frame = Frame::new(2)?;
    /// frame.relate_below(0, Ordinal::OMEGA, 1)?;
    /// assert!(frame.relates(0, 99, 1) && !frame.relates(0, Ordinal::OMEGA, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NoSuchWorld`].
    pub fn relate_below<'a>(
        &mut self,
        from: usize,
        bound: impl Operand<Ordinal<'a>>,
        to: usize,
    ) -> Result<(), Error> {
        self.require(from.max(to))?;
        let mut bound =
            OrdinalBuf::from(Ordinal { __words: bound.hold()?.as_ref() }.max(self.bound(from, to)));
        while self.strays.contains(&(from, to, bound.clone())) {
            bound = bound.checked_successor()?;
        }
        self.strays
            .extract_if((from, to, OrdinalBuf::default())..(from, to, bound.clone()), |_| true)
            .for_each(drop);
        let place = self.bounds.binary_search(&bound).unwrap_or_else(|place| {
            self.bounds.insert(place, bound);
            for other in self.table.iter_mut().filter(|other| **other >= place) {
                *other += 1;
            }
            place
        });
        self.set(from, to, place);
        Ok(())
    }

    /// Prepares an empty frame for these modalities, and gives the places of their bounds.
    pub(super) fn admit<'a>(
        &mut self,
        modalities: impl Iterator<Item = Ordinal<'a>>,
    ) -> Result<Vec<Places>, Error> {
        let pairs = modalities
            .map(|a| Ok([a.into(), a.checked_successor()?]))
            .collect::<Result<Vec<[OrdinalBuf; 2]>, Error>>()?;
        self.bounds.extend(pairs.iter().flatten().cloned());
        self.bounds.sort();
        self.bounds.dedup();
        let place = |bound: &OrdinalBuf| self.bounds.partition_point(|other| other < bound);
        Ok(pairs.iter().map(|[a, next]| Places { below: place(a), up_to: place(next) }).collect())
    }

    #[inline]
    pub(super) fn set(&mut self, from: usize, to: usize, place: usize) {
        self.table[from * self.worlds + to] = place;
    }

    #[inline]
    pub(super) fn row(&self, from: usize) -> &[usize] {
        &self.table[from * self.worlds..][..self.worlds]
    }

    /// The least modality that does not relate the pair.
    #[inline]
    pub(crate) fn bound(&self, from: usize, to: usize) -> Ordinal<'_> {
        self.bounds[self.row(from)[to]].view()
    }

    /// The pairs that the modality 0 relates.
    #[inline]
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.table.len())
            .filter(|pair| self.table[*pair] > 0)
            .map(|pair| (pair / self.worlds, pair % self.worlds))
    }

    #[inline]
    pub(crate) fn strays(&self) -> impl Iterator<Item = &(usize, usize, OrdinalBuf)> {
        self.strays.iter()
    }

    #[inline]
    fn require(&self, world: usize) -> Result<(), Error> {
        if world < self.worlds { Ok(()) } else { Err(Error::NoSuchWorld) }
    }
}

/// The places of the bounds that admit what is below a modality, and what is up to it.
#[derive(Clone, Copy)]
pub(super) struct Places {
    pub(super) below: usize,
    pub(super) up_to: usize,
}
