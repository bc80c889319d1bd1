//! Conversions between owned values, integers and rows of entries.

use alloc::vec::Vec;

use super::{OrdinalBuf, SpiderBuf, WormBuf, with_workspace};
use crate::limits::MAX_WORDS;
use crate::worm::row::EncodedEntry;
use crate::{Error, Natural, Ordinal, Spider, SpiderEntry, Worm};

macro_rules! from_unsigned {
    ($($integer:ty),*) => {$(
        impl From<$integer> for OrdinalBuf {
            fn from(value: $integer) -> Self {
                let value = value as u128;
                Natural::from_limbs(&[value as u64, (value >> 64) as u64]).into()
            }
        }
    )*};
}

from_unsigned!(u8, u16, u32, u64, u128, usize);

macro_rules! to_integer {
    ($($integer:ty),*) => {$(
        impl TryFrom<Ordinal<'_>> for $integer {
            type Error = Error;

            fn try_from(ordinal: Ordinal<'_>) -> Result<Self, Error> {
                let value = ordinal.to_natural().and_then(Natural::to_u128);
                value.and_then(|value| value.try_into().ok()).ok_or(Error::DoesNotFit)
            }
        }

        impl TryFrom<&OrdinalBuf> for $integer {
            type Error = Error;

            fn try_from(ordinal: &OrdinalBuf) -> Result<Self, Error> {
                ordinal.view().try_into()
            }
        }

        impl TryFrom<OrdinalBuf> for $integer {
            type Error = Error;

            fn try_from(ordinal: OrdinalBuf) -> Result<Self, Error> {
                ordinal.view().try_into()
            }
        }
    )*};
}

to_integer!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

pub(crate) fn push_entry(row: &mut Vec<u64>, entry: Ordinal<'_>) -> Result<(), Error> {
    let (encoded, start) = (EncodedEntry::of(entry), row.len());
    if start + encoded.len() > MAX_WORDS {
        return Err(Error::TooLarge);
    }
    row.resize(start + encoded.len(), 0);
    encoded.write(&mut row[start..]);
    Ok(())
}

impl WormBuf {
    /// The worm with these entries, outermost first. They may be ordinals or unsigned integers.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past [`MAX_WORDS`].
    pub fn from_entries(entries: impl IntoIterator<Item: Into<OrdinalBuf>>) -> Result<Self, Error> {
        let mut row = Vec::new();
        entries.into_iter().try_for_each(|entry| push_entry(&mut row, entry.into().view()))?;
        Ok(Worm { words: &row }.into())
    }
}

impl SpiderBuf {
    /// The spider with these entries `(λ, μ)`, outermost first.
    ///
    /// # Errors
    /// [`Error::InvalidSpiderEntry`], and [`Error::TooLarge`] past [`MAX_WORDS`].
    pub fn from_entries<Top: Into<OrdinalBuf>, Bottom: Into<OrdinalBuf>>(
        entries: impl IntoIterator<Item = (Top, Bottom)>,
    ) -> Result<Self, Error> {
        let mut row = Vec::new();
        for (top, bottom) in entries {
            let (top, bottom) = (top.into(), bottom.into());
            with_workspace(0, |space| {
                push_entry(&mut row, SpiderEntry::new_in(top.view(), bottom.view(), space)?.flat())
            })?;
        }
        Ok(Spider { words: &row }.into())
    }
}
