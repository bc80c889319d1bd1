//! Worms and spiders as collections of their entries.

use alloc::vec::{self, Vec};
use core::iter::Map;

use super::operand::{Hold, Operand};
use super::storage::Words;
use super::{OrdinalBuf, SpiderBuf, WormBuf};
use crate::ordinal::Ordinal;
use crate::ordinal::row::{EncodedEntry, Row};
use crate::spider::{Spider, SpiderEntry};
use crate::support::error::{Error, or_panic};
use crate::support::limits::MAX_WORDS;
use crate::support::memory::with_workspace;
use crate::worm::{Entries, Worm};

#[inline]
pub(crate) fn push_entry(row: &mut Vec<u64>, entry: Ordinal<'_>) -> Result<(), Error> {
    let encoded = EncodedEntry::of(entry);
    let start = row.len();
    if start + encoded.len() > MAX_WORDS {
        return Err(Error::TooLarge);
    }
    row.resize(start + encoded.len(), 0);
    encoded.write(&mut row[start..]);
    Ok(())
}

impl WormBuf {
    /// The worm with these entries, outermost first. They may be ordinals or integers.
    ///
    /// ```
    /// assert_eq!(worms::WormBuf::from_entries([2, 0, 1])?, worms::worm!(2 0 1));
    /// # Ok::<(), worms::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NegativeInteger`], and [`Error::TooLarge`] past [`MAX_WORDS`].
    pub fn from_entries(
        entries: impl IntoIterator<Item: Operand<OrdinalBuf>>,
    ) -> Result<Self, Error> {
        let mut row = Vec::new();
        entries.into_iter().try_for_each(|entry| {
            push_entry(&mut row, Ordinal { __words: entry.hold()?.as_ref() })
        })?;
        Ok(Worm { __words: &row }.into())
    }
}

impl SpiderBuf {
    /// The spider with these entries `(λ, μ)`, outermost first.
    ///
    /// ```
    /// assert_eq!(worms::SpiderBuf::from_entries([(0, 1), (2, 0)])?, worms::spider!(<0/1> <2/0>));
    /// # Ok::<(), worms::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::InvalidSpiderEntry`], and [`Error::TooLarge`] past [`MAX_WORDS`].
    pub fn from_entries<Top: Operand<OrdinalBuf>, Bottom: Operand<OrdinalBuf>>(
        entries: impl IntoIterator<Item = (Top, Bottom)>,
    ) -> Result<Self, Error> {
        let mut row = Vec::new();
        for (top, bottom) in entries {
            let top = top.hold()?;
            let bottom = bottom.hold()?;
            let [top, bottom] =
                [top.as_ref(), bottom.as_ref()].map(|words| Ordinal { __words: words });
            with_workspace(0, |space| {
                push_entry(&mut row, SpiderEntry::new_in(top, bottom, space)?.flat())
            })?;
        }
        Ok(Spider { __words: &row }.into())
    }
}

impl<Entry: Operand<OrdinalBuf>> FromIterator<Entry> for WormBuf {
    /// Panics where [`from_entries`](Self::from_entries) gives an error.
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = Entry>>(entries: I) -> Self {
        or_panic(Self::from_entries(entries))
    }
}

impl<Top: Operand<OrdinalBuf>, Bottom: Operand<OrdinalBuf>> FromIterator<(Top, Bottom)>
    for SpiderBuf
{
    /// Panics where [`from_entries`](Self::from_entries) gives an error.
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = (Top, Bottom)>>(entries: I) -> Self {
        or_panic(Self::from_entries(entries))
    }
}

impl<'a> FromIterator<SpiderEntry<'a>> for SpiderBuf {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = SpiderEntry<'a>>>(entries: I) -> Self {
        WormBuf::from_iter(entries.into_iter().map(SpiderEntry::flat)).sharp().into()
    }
}

#[inline]
fn append(row: &mut Words, entries: &[u64]) -> Result<(), Error> {
    if row.as_slice().len() + entries.len() > MAX_WORDS {
        return Err(Error::TooLarge);
    }
    row.change(|growing| {
        growing.words.extend(entries);
        0
    });
    Ok(())
}

macro_rules! collections {
    ($($owned:ident($view:ident): $entries:ty = $borrow:expr, $entry:ty = $detach:expr;)*) => {$(
        impl<Entry> Extend<Entry> for $owned
        where
            Self: FromIterator<Entry>,
        {
            /// Appends entries at the end, beside `T`. If it panics, none has been added.
            #[track_caller]
            fn extend<I: IntoIterator<Item = Entry>>(&mut self, entries: I) {
                or_panic(append(&mut self.words, Self::from_iter(entries).view().__words));
            }
        }

        /// # As a collection
        impl $owned {
            /// The row `T`, without entries.
            #[inline]
            pub const fn new() -> Self {
                Self { words: Words::inline(&[], 0).expect("no words fit inline") }
            }

            /// Appends an entry at the end, beside `T`. It takes what [`collect`](Iterator::collect) does.
            ///
            /// # Panics
            /// Where [`from_entries`](Self::from_entries) gives an error.
            #[track_caller]
            pub fn push<Entry>(&mut self, entry: Entry)
            where
                Self: FromIterator<Entry>,
            {
                self.extend([entry]);
            }

            /// Removes the entry at the end, beside `T`.
            #[inline]
            pub fn pop(&mut self) -> Option<$entry> {
                let last = self.entries().next_back().map($detach)?;
                let len = Row { __words: self.words.as_slice() }.split_last()?.1.__words.len();
                self.words.change(|growing| {
                    growing.words.truncate(len);
                    0
                });
                Some(last)
            }
        }

        impl IntoIterator for $owned {
            type Item = $entry;
            type IntoIter = vec::IntoIter<$entry>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                Vec::from_iter(self.entries().map($detach)).into_iter()
            }
        }

        collections!(@borrowed $view, $entries = $borrow; &'a $owned, &$view<'a>, $view<'a>);
    )*};
    (@borrowed $view:ident, $entries:ty = $borrow:expr; $($row:ty),*) => {$(
        impl<'a> IntoIterator for $row {
            type Item = <$entries as Iterator>::Item;
            type IntoIter = $entries;

            #[allow(clippy::useless_conversion, reason = "one rule serves views and references")]
            #[inline]
            fn into_iter(self) -> $entries {
                $borrow($view::from(self))
            }
        }
    )*};
}

collections! {
    WormBuf(Worm): Entries<'a> = Worm::entries, OrdinalBuf = OrdinalBuf::from;
    SpiderBuf(Spider): Map<Entries<'a>, fn(Ordinal<'a>) -> SpiderEntry<'a>>
        = |spider: Spider<'a>| spider.flat().entries().map(Ordinal::sharp as _),
        (OrdinalBuf, OrdinalBuf) = |entry| (entry.top(), entry.bottom().into());
}
