//! Conversions between owned ordinals, integers and terms.

use alloc::vec::Vec;

use super::OrdinalBuf;
use super::operand::Operand;
use crate::functions::splice::{AsOperand, with_integers};
use crate::natural::Natural;
use crate::ordinal::Ordinal;
use crate::ordinal::{Principal, Term};
use crate::support::error::Error;
use crate::support::error::or_panic;
use crate::support::limits::MAX_WORDS;
use crate::support::memory::with_workspace;
use crate::support::workspace::Workspace;

macro_rules! from_unsigned {
    ($($integer:ty),*) => {$(
        impl From<$integer> for OrdinalBuf {
            #[inline]
            fn from(value: $integer) -> Self {
                let buffer = &mut [0; 3];
                or_panic(Ordinal::from_u128_in(value as u128, &mut Workspace::new(buffer))).into()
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
                AsOperand(value).read().to_ordinal()
            }
        }
    )*};
}

from_signed!(i8, i16, i32, i64, i128, isize);

impl From<Natural<'_>> for OrdinalBuf {
    #[inline]
    fn from(natural: Natural<'_>) -> Self {
        Term { principal: Principal::ONE, coefficient: natural }.into()
    }
}

impl From<Term<'_>> for OrdinalBuf {
    #[inline]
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
        let mut words = Vec::new();
        let mut previous = None;
        for (exponent, coefficient) in terms {
            let power = Ordinal::OMEGA.checked_pow(exponent)?;
            let coefficient = coefficient.hold()?;
            let coefficient = Ordinal { __words: coefficient.as_ref() };
            if !coefficient.is_finite() || previous.is_some_and(|previous: Self| previous <= power)
            {
                return Err(Error::NotInNormalForm);
            }
            words.extend_from_slice(power.checked_mul(coefficient)?.view().__words);
            if words.len() > MAX_WORDS {
                return Err(Error::TooLarge);
            }
            previous = Some(power);
        }
        Ok(Ordinal { __words: &words }.into())
    }
}

macro_rules! to_integer {
    ($($integer:ty),*) => {$(
        impl TryFrom<Ordinal<'_>> for $integer {
            type Error = Error;

            #[inline]
            fn try_from(ordinal: Ordinal<'_>) -> Result<Self, Error> {
                let value = ordinal.to_natural().and_then(Natural::to_u128);
                value.and_then(|value| value.try_into().ok()).ok_or(Error::DoesNotFit)
            }
        }

        impl TryFrom<&OrdinalBuf> for $integer {
            type Error = Error;

            #[inline]
            fn try_from(ordinal: &OrdinalBuf) -> Result<Self, Error> {
                ordinal.view().try_into()
            }
        }

        impl TryFrom<OrdinalBuf> for $integer {
            type Error = Error;

            #[inline]
            fn try_from(ordinal: OrdinalBuf) -> Result<Self, Error> {
                ordinal.view().try_into()
            }
        }
    )*};
}

with_integers!(to_integer!());
