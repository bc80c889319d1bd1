//! Conversions between owned values, integers and rows of entries.

use alloc::vec::Vec;

use super::operand::{Operand, Refusal, to_ordinal};
use super::operations::or_panic;
use super::{OrdinalBuf, SpiderBuf, WormBuf, with_workspace};
use crate::limits::MAX_WORDS;
use crate::ordinal::{Principal, Term};
use crate::workspace::Workspace;
use crate::worm::row::EncodedEntry;
use crate::{Error, Natural, Ordinal, Spider, SpiderEntry, Worm};

macro_rules! from_unsigned {
    ($($integer:ty),*) => {$(
        impl From<$integer> for OrdinalBuf {
            #[inline]
            fn from(value: $integer) -> Self {
                or_panic(Ordinal::from_u128_in(value as u128, &mut Workspace::new(&mut [0; 3]))).into()
            }
        }
    )*};
}

from_unsigned!(u8, u16, u32, u64, u128, usize);

macro_rules! from_signed {
    ($($integer:ty),*) => {$(
        impl TryFrom<$integer> for OrdinalBuf {
            type Error = Error;

            #[inline]
            fn try_from(value: $integer) -> Result<Self, Error> {
                u128::try_from(value).map(Self::from).map_err(|_| Error::NegativeInteger)
            }
        }
    )*};
}

from_signed!(i8, i16, i32, i64, i128, isize);

impl From<Natural<'_>> for OrdinalBuf {
    fn from(natural: Natural<'_>) -> Self {
        Term { principal: Principal::ONE, coefficient: natural }.into()
    }
}

impl From<Term<'_>> for OrdinalBuf {
    fn from(term: Term<'_>) -> Self {
        // A part of a value is no larger than the value, so this passes no limit.
        or_panic(with_workspace(0, |space| term.to_ordinal(space).map(Into::into)))
    }
}

impl OrdinalBuf {
    /// The ordinal with this Cantor normal form: `ω^exponent · coefficient` for each pair, greatest
    /// first. Each part may be an ordinal or an integer, and a coefficient may be 0.
    ///
    /// ```
    /// use worms::{OrdinalBuf, ordinal};
    ///
    /// assert_eq!(OrdinalBuf::from_terms([(2, 3), (0, 1)])?, ordinal!(ω^2 * 3 + 1));
    ///
    /// let a = ordinal!(ε_0 * 2 + ω);
    /// assert_eq!(OrdinalBuf::from_terms(a.terms().map(|term| (term.exponent(), term.coefficient())))?, a);
    /// # Ok::<(), worms::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NotInNormalForm`] unless the exponents descend strictly and the coefficients are finite.
    pub fn from_terms<'a, Exponent: Operand<Ordinal<'a>>, Coefficient: Operand<Ordinal<'a>>>(
        terms: impl IntoIterator<Item = (Exponent, Coefficient)>,
    ) -> Result<Self, Error> {
        let (mut words, mut previous) = (Vec::new(), None);
        for (exponent, coefficient) in terms {
            let (power, coefficient) = (Ordinal::OMEGA.checked_pow(exponent)?, coefficient.hold()?);
            let coefficient = Ordinal { words: coefficient.as_ref() };
            if !coefficient.is_finite() || previous.is_some_and(|previous: Self| previous <= power)
            {
                return Err(Error::NotInNormalForm);
            }
            words.extend_from_slice(power.checked_mul(coefficient)?.view().words);
            if words.len() > MAX_WORDS {
                return Err(Error::TooLarge);
            }
            previous = Some(power);
        }
        Ok(Ordinal { words: &words }.into())
    }
}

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
        entries: impl IntoIterator<Item: TryInto<OrdinalBuf, Error: Refusal>>,
    ) -> Result<Self, Error> {
        let mut row = Vec::new();
        entries
            .into_iter()
            .try_for_each(|entry| push_entry(&mut row, to_ordinal(entry)?.view()))?;
        Ok(Worm { words: &row }.into())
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
    pub fn from_entries<
        Top: TryInto<OrdinalBuf, Error: Refusal>,
        Bottom: TryInto<OrdinalBuf, Error: Refusal>,
    >(
        entries: impl IntoIterator<Item = (Top, Bottom)>,
    ) -> Result<Self, Error> {
        let mut row = Vec::new();
        for (top, bottom) in entries {
            let (top, bottom) = (to_ordinal(top)?, to_ordinal(bottom)?);
            with_workspace(0, |space| {
                push_entry(&mut row, SpiderEntry::new_in(top.view(), bottom.view(), space)?.flat())
            })?;
        }
        Ok(Spider { words: &row }.into())
    }
}
