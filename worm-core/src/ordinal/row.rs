//! A list of ordinals in words, which can be read from either end.
//!
//! An entry of one word is that word. Any other has its length on both sides, in a word
//! that is less than any header; for the entry 0 one such word is both sides.

use core::cmp::Ordering;

use super::Ordinal;
use super::representation::encoding::UNIT;
use crate::const_try;
use crate::support::error::Error;
use crate::support::slices::{self, prefix, skip, split};
use crate::support::workspace::{Draft, Workspace};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Row<'a> {
    pub(crate) __words: &'a [u64],
}

impl<'a> Row<'a> {
    pub(crate) const EMPTY: Self = Self { __words: &[] };

    pub(crate) const fn of(
        mut entries: &[Ordinal<'_>],
        space: &mut Workspace<'a>,
    ) -> Result<Self, Error> {
        let mut draft = space.draft();
        while let [entry, rest @ ..] = entries {
            const_try!(draft.push_entry(*entry));
            entries = rest;
        }
        draft.finish_row()
    }

    #[inline]
    pub(crate) const fn split_first(self) -> Option<(Ordinal<'a>, Self)> {
        let (entry, rest): (&[u64], _) = match self.__words {
            [] => return None,
            [0, rest @ ..] => (&[], rest),
            [word, rest @ ..] if *word >= UNIT => (core::slice::from_ref(word), rest),
            [frame, rest @ ..] => (prefix(rest, *frame as usize), skip(rest, *frame as usize + 1)),
        };
        Some((Ordinal { __words: entry }, Self { __words: rest }))
    }

    #[inline]
    pub(crate) const fn split_last(self) -> Option<(Ordinal<'a>, Self)> {
        let (entry, rest): (&[u64], _) = match self.__words {
            [] => return None,
            [rest @ .., 0] => (&[], rest),
            [rest @ .., word] if *word >= UNIT => (core::slice::from_ref(word), rest),
            [rest @ .., frame] => {
                let (rest, entry) = split(rest, rest.len() - *frame as usize - 1);
                (skip(entry, 1), rest)
            }
        };
        Some((Ordinal { __words: entry }, Self { __words: rest }))
    }

    pub(crate) const fn len(mut self) -> usize {
        let mut count = 0;
        while let Some((_, rest)) = self.split_first() {
            self = rest;
            count += 1;
        }
        count
    }

    /// The least entry or the greatest.
    pub(crate) const fn extreme(self, direction: Ordering) -> Option<Ordinal<'a>> {
        let Some((mut best, mut rest)) = self.split_first() else { return None };
        while let Some((entry, after)) = rest.split_first() {
            if entry.compare(best) as i8 == direction as i8 {
                best = entry;
            }
            rest = after;
        }
        Some(best)
    }

    pub(crate) fn entries(self) -> impl Iterator<Item = Ordinal<'a>> {
        core::iter::successors(self.split_first(), |(_, rest)| rest.split_first())
            .map(|(entry, _)| entry)
    }
}

/// The words of an entry, in three parts.
pub(crate) struct EncodedEntry<'a> {
    frame: u64,
    value: &'a [u64],
}

impl<'a> EncodedEntry<'a> {
    #[inline]
    pub(crate) const fn of(entry: Ordinal<'a>) -> Self {
        Self { frame: entry.__words.len() as u64, value: entry.__words }
    }

    #[inline]
    pub(crate) const fn len(&self) -> usize {
        if self.value.len() <= 1 { 1 } else { self.value.len() + 2 }
    }

    /// Fills `target`, which has [`Self::len`] words.
    #[inline]
    pub(crate) const fn write(&self, target: &mut [u64]) {
        match (target, self.value) {
            ([first, value @ .., last], _) => {
                *first = self.frame;
                *last = self.frame;
                slices::write(value, 0, self.value);
            }
            (target, [word]) => target[0] = *word,
            (target, _) => target[0] = self.frame,
        }
    }
}

impl<'w> Draft<'_, 'w> {
    #[inline]
    pub(crate) const fn push_entry(&mut self, entry: Ordinal<'_>) -> Result<(), Error> {
        let encoded = EncodedEntry::of(entry);
        encoded.write(const_try!(self.grow(encoded.len())));
        Ok(())
    }

    pub(crate) const fn finish_row(self) -> Result<Row<'w>, Error> {
        Ok(Row { __words: const_try!(self.finish()) })
    }
}
