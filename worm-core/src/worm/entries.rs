//! The entries of a worm, which are a [`Row`].

use core::cmp::Ordering;
use core::iter::FusedIterator;

use super::Worm;
use crate::const_try;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::encoding::UNIT;
use crate::ordinal::row::Row;
use crate::support::error::Error;
use crate::support::slices::{prefix, skip};
use crate::support::workspace::Draft;

/// An entry of a known worm in one word: 0, or the entry's only word, or else the complement of its offset.
#[derive(Clone, Copy)]
pub(super) struct Handle(pub(super) u64);

impl Handle {
    pub(super) const ZERO: Self = Self(0);
}

/// Whether both handles are their entries' words. These two are macros for the const evaluator's sake.
macro_rules! are_flat {
    ($left:expr, $right:expr) => {
        ($left.0 | $right.0) as i64 >= 0
    };
}

macro_rules! order_of {
    ($worm:expr, $left:expr, $right:expr) => {
        match ($left.0, $right.0) {
            (left, right) if left == right => Ordering::Equal,
            (0, _) => Ordering::Less,
            (_, 0) => Ordering::Greater,
            _ if !are_flat!($left, $right) => $worm.compare_entries($left, $right),
            (left, right) if left < right => Ordering::Less,
            _ => Ordering::Greater,
        }
    };
}

pub(super) use {are_flat, order_of};

impl<'a> Worm<'a> {
    /// The entry that ends at `offset`, which moves to its start.
    #[inline]
    pub(super) const fn step_back(self, offset: &mut usize) -> Handle {
        *offset -= 1;
        let frame @ 1..UNIT = self.__words[*offset] else { return Handle(self.__words[*offset]) };
        *offset -= frame as usize + 1;
        Handle(!(*offset as u64))
    }

    pub(super) const fn entry(self, handle: &'a Handle) -> Ordinal<'a> {
        match handle.0 {
            0 => Ordinal::ZERO,
            _ if are_flat!(handle, handle) => Ordinal { __words: core::slice::from_ref(&handle.0) },
            complement => {
                let frame = !complement as usize;
                Ordinal {
                    __words: prefix(skip(self.__words, frame + 1), self.__words[frame] as usize),
                }
            }
        }
    }

    pub(super) const fn compare_entries(self, left: Handle, right: Handle) -> Ordering {
        self.entry(&left).compare(self.entry(&right))
    }

    /// The words of the longest entry that has more than one, or 0.
    pub(super) const fn longest_framed_entry(self) -> usize {
        let mut rest = self.__words;
        let mut longest = 0;
        while let [word, after @ ..] = rest {
            rest = after;
            if let frame @ 1..UNIT = *word {
                rest = skip(after, frame as usize + 1);
                longest = if frame > longest { frame } else { longest };
            }
        }
        longest as usize
    }
}

impl<'w> Draft<'_, 'w> {
    pub(crate) const fn finish_worm(self) -> Result<Worm<'w>, Error> {
        Ok(Worm { __words: const_try!(self.finish()) })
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
        match (Row { __words: self.__words }).split_first() {
            Some((entry, Row { __words: words })) => Some((entry, Self { __words: words })),
            None => None,
        }
    }

    /// The innermost entry and the worm before it, unless this is `T`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(1 0 2).split_last(), Some((ordinal!(2), worm!(1 0))));
    /// ```
    #[inline]
    pub const fn split_last(self) -> Option<(Ordinal<'a>, Self)> {
        match (Row { __words: self.__words }).split_last() {
            Some((entry, Row { __words: words })) => Some((entry, Self { __words: words })),
            None => None,
        }
    }

    /// The entry whose words start at `offset`.
    #[inline]
    pub(crate) const fn entry_at(self, offset: usize) -> Ordinal<'a> {
        match (Row { __words: skip(self.__words, offset) }).split_first() {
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

    /// The same as [`entries`](Self::entries).
    #[inline]
    pub const fn iter(self) -> Entries<'a> {
        self.entries()
    }

    /// The entry at this place, from 0 for the outermost. It walks there, as entries differ in size.
    #[inline]
    pub const fn get(mut self, mut place: usize) -> Option<Ordinal<'a>> {
        while let Some((entry, rest)) = self.split_first() {
            if place == 0 {
                return Some(entry);
            }
            self = rest;
            place -= 1;
        }
        None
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
