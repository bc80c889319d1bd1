//! Sums in place, which cost what they add and what they absorb.

use alloc::vec::Vec;

use super::OrdinalBuf;
use super::operand::{Hold, Operand};
use super::storage::Growing;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::MAX_WORDS;

/// Up to so many words, a copy is the quicker way.
const SHORT: usize = 32;

impl Growing {
    /// Notes the starts of the terms from this word on.
    #[inline]
    fn note_starts(&mut self, from: usize) {
        let mut rest = Ordinal { __words: &self.words[from..] };
        while let Some((_, lower)) = rest.split_first_term() {
            self.starts.push(self.words.len() - rest.__words.len());
            rest = lower;
        }
    }

    /// Only the terms at or below the leading power of `right` take part.
    #[inline]
    fn add(&mut self, right: Ordinal<'_>) -> Result<(), Error> {
        let Some((lead, _)) = right.split_first_term() else { return Ok(()) };
        if self.starts.is_empty() {
            self.note_starts(0);
        }
        let from = |start: usize| Ordinal { __words: &self.words[start..] };
        let is_higher = |start: &usize| {
            from(*start)
                .split_first_term()
                .is_some_and(|(term, _)| term.principal.compare(lead.principal).is_gt())
        };
        let higher = self.starts.iter().rposition(is_higher).map_or(0, |last| last + 1);
        let cut = self.starts.get(higher).copied().unwrap_or(self.words.len());
        let tail = from(cut).checked_add(right)?;
        if cut + tail.view().__words.len() > MAX_WORDS {
            return Err(Error::TooLarge);
        }
        self.starts.truncate(higher);
        self.words.truncate(cut);
        self.words.extend(tail.view().__words);
        self.note_starts(cut);
        Ok(())
    }
}

impl OrdinalBuf {
    /// After an error it is unchanged.
    #[inline]
    pub(super) fn add_in_place(&mut self, right: Ordinal<'_>) -> Result<(), Error> {
        if self.view().__words.len() <= SHORT {
            *self = self.checked_add(right)?;
            return Ok(());
        }
        let mut outcome = Ok(());
        self.words.change(|growing| {
            outcome = growing.add(right);
            Ordinal { __words: &growing.words }.sort_key()
        });
        outcome
    }

    /// The natural sum of `ω^x` over the items, which may be ordinals or integers. It orders multisets as
    /// Dershowitz and Manna do: to replace an item by any number of smaller ones lowers it.
    ///
    /// ```
    /// use worms::{OrdinalBuf, ordinal};
    ///
    /// assert_eq!(OrdinalBuf::from_multiset([1, 3, 0, 1])?, ordinal!(ω^3 + ω * 2 + 1));
    /// # Ok::<(), worms::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NegativeInteger`], and past a [limit](crate::limits).
    pub fn from_multiset(items: impl IntoIterator<Item: Operand<Self>>) -> Result<Self, Error> {
        let mut powers = Vec::new();
        for item in items {
            powers.push(Ordinal::OMEGA.checked_pow(Ordinal { __words: item.hold()?.as_ref() })?);
        }
        powers.sort_unstable();
        let mut sum = Self::default();
        for power in powers.iter().rev() {
            sum.add_in_place(power.view())?;
        }
        Ok(sum)
    }
}
