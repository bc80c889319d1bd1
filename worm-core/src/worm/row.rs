//! How a worm lies in words, so that it can be read from either end.
//!
//! An entry of one word is that word. Any other has its length on both sides, in a word
//! that is less than any header; for the entry 0 one such word is both sides.

use core::iter::FusedIterator;

use super::Worm;
use crate::const_try;
use crate::error::Error;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::encoding::UNIT;
use crate::workspace::Draft;

/// The words of an entry, in three parts.
pub(crate) struct EncodedEntry<'a> {
    frame: u64,
    value: &'a [u64],
}

impl<'a> EncodedEntry<'a> {
    #[inline]
    pub(crate) const fn of(entry: Ordinal<'a>) -> Self {
        Self { frame: entry.words.len() as u64, value: entry.words }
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
                (*first, *last) = (self.frame, self.frame);
                value.copy_from_slice(self.value);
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

    pub(crate) const fn finish_worm(self) -> Result<Worm<'w>, Error> {
        Ok(Worm { words: const_try!(self.finish()) })
    }
}

impl<'a> Worm<'a> {
    /// The outermost entry and the worm after it, unless this is `T`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(1 0 2).split_first(), Some((ordinal!(1), worm!(0 2))));
    /// ```
    #[inline]
    pub const fn split_first(self) -> Option<(Ordinal<'a>, Self)> {
        let (entry, rest): (&[u64], _) = match self.words {
            [] => return None,
            [0, rest @ ..] => (&[], rest),
            [word, rest @ ..] if *word >= UNIT => (core::slice::from_ref(word), rest),
            [frame, rest @ ..] => {
                let (entry, rest) = rest.split_at(*frame as usize);
                (entry, rest.split_at(1).1)
            }
        };
        Some((Ordinal { words: entry }, Self { words: rest }))
    }

    /// The innermost entry and the worm before it, unless this is `T`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(1 0 2).split_last(), Some((ordinal!(2), worm!(1 0))));
    /// ```
    #[inline]
    pub const fn split_last(self) -> Option<(Ordinal<'a>, Self)> {
        let (entry, rest): (&[u64], _) = match self.words {
            [] => return None,
            [rest @ .., 0] => (&[], rest),
            [rest @ .., word] if *word >= UNIT => (core::slice::from_ref(word), rest),
            [rest @ .., frame] => {
                let (rest, entry) = rest.split_at(rest.len() - *frame as usize - 1);
                (entry.split_at(1).1, rest)
            }
        };
        Some((Ordinal { words: entry }, Self { words: rest }))
    }

    /// The entry whose words start at `offset`.
    #[inline]
    pub(crate) const fn entry_at(self, offset: usize) -> Ordinal<'a> {
        match (Self { words: self.words.split_at(offset).1 }).split_first() {
            Some((entry, _)) => entry,
            None => panic!("no entry starts at the end"),
        }
    }

    /// The entries, outermost first. Const code can loop over [`split_first`](Self::split_first).
    ///
    /// ```
    /// # use worms::*;
    /// assert!(worm!(ω 0).entries().eq([Ordinal::OMEGA, Ordinal::ZERO]));
    /// ```
    pub const fn entries(self) -> Entries<'a> {
        Entries(self)
    }
}

/// The entries of a worm, outermost first.
///
/// ```
/// # use worms::*;
/// assert_eq!(worm!(1 0 ω).entries().next_back(), Some(Ordinal::OMEGA));
/// ```
#[derive(Clone, Debug)]
pub struct Entries<'a>(Worm<'a>);

impl<'a> Iterator for Entries<'a> {
    type Item = Ordinal<'a>;

    fn next(&mut self) -> Option<Ordinal<'a>> {
        let (entry, rest) = self.0.split_first()?;
        self.0 = rest;
        Some(entry)
    }
}

impl DoubleEndedIterator for Entries<'_> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let (entry, rest) = self.0.split_last()?;
        self.0 = rest;
        Some(entry)
    }
}

impl FusedIterator for Entries<'_> {}
