//! The operations whose operand or result does not fit a table.

use alloc::vec::Vec;

use super::operations::example;
use crate::ordinal::collapsing::veblen;
use crate::ordinal::row::Row;
use crate::ordinal::{Ordinal, Term};
use crate::owned::operand::Operand;
use crate::owned::{OrdinalBuf, WormBuf};
use crate::spider::SpiderEntry;
use crate::support::error::{Error, or_panic};
use crate::support::memory::with_workspace;
use crate::worm::Worm;

macro_rules! irregular_operations {
    ($([$($borrow:tt)?] $ordinal:ty, $worm:ty;)*) => {$(
        /// # Quotient with remainder, prime factors, and Veblen functions of many arguments
        impl $ordinal {
            /// The quotient and the remainder: `self = divisor·quotient + remainder`, with
            /// `remainder < divisor`.
            ///
            #[doc = example!(
                "ordinal!(ω * 5 + 1).div_rem(ordinal!(ω * 2))",
                "(ordinal!(2).into(), ordinal!(ω + 1).into())"
            )]
            ///
            /// # Panics
            /// If the divisor is zero. There [`checked_div_rem`](Self::checked_div_rem) and the const
            /// [`Ordinal::div_rem_in`] return an error.
            #[track_caller]
            #[inline]
            pub fn div_rem<'o>(
                $($borrow)? self,
                divisor: impl Operand<Ordinal<'o>>,
            ) -> (OrdinalBuf, OrdinalBuf) {
                or_panic(self.checked_div_rem(divisor))
            }

            /// [`div_rem`](Self::div_rem), with an error in place of a panic.
            #[inline]
            pub fn checked_div_rem<'o>(
                $($borrow)? self,
                divisor: impl Operand<Ordinal<'o>>,
            ) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
                let dividend = Ordinal::from(self);
                let divisor = divisor.hold()?;
                let divisor = Ordinal { __words: divisor.as_ref() };
                with_workspace(
                    dividend.__words.len(),
                    |space| dividend.div_rem_in(divisor, space).map(detach_pair)
                )
            }

            /// The prime factors in their normal order, each with the number of times that it stands
            /// there. Their product is `self`. A finite factor is left whole, so 0 is its own, and 1 has none.
            ///
            /// ```
            /// # use worms::*;
            /// let factors = ordinal!(ω^3 * 6 + ω^2).factors();
            /// assert!(factors.iter().map(|(factor, _)| factor.view()).eq([ordinal!(ω), ordinal!(ω + 1), ordinal!(6)]));
            /// assert_eq!(factors[0].1, 2);
            /// ```
            ///
            /// # Panics
            /// Past a [limit](crate::limits). There [`checked_factors`](Self::checked_factors) and the const
            /// [`Ordinal::factors_in`] return an error.
            #[must_use]
            #[track_caller]
            #[inline]
            pub fn factors($($borrow)? self) -> Vec<(OrdinalBuf, OrdinalBuf)> {
                or_panic(self.checked_factors())
            }

            /// [`factors`](Self::factors), with an error in place of a panic.
            #[inline]
            pub fn checked_factors(
                $($borrow)? self,
            ) -> Result<Vec<(OrdinalBuf, OrdinalBuf)>, Error> {
                with_workspace(
                    0, |space| Ok(Ordinal::from(self).factors_in(space)?.map(detach_pair).collect())
                )
            }

            /// Veblen's function `φ(a_n, …, a_1, b)` of any number of arguments, which may be ordinals or
            /// integers. Leading zeros change nothing, so `φ(b)` is `ω^b`.
            ///
            #[doc = example!("Ordinal::many_veblen([1, 0, 0])", "Ordinal::GAMMA_0")]
            ///
            /// # Panics
            /// Past a [limit](crate::limits). There [`checked_many_veblen`](Self::checked_many_veblen) and the
            /// const [`Ordinal::many_veblen_in`] return an error.
            #[must_use]
            #[track_caller]
            pub fn many_veblen(
                arguments: impl IntoIterator<Item: Operand<OrdinalBuf>>,
            ) -> OrdinalBuf {
                or_panic(Self::checked_many_veblen(arguments))
            }

            /// [`many_veblen`](Self::many_veblen), with an error in place of a panic.
            pub fn checked_many_veblen(
                arguments: impl IntoIterator<Item: Operand<OrdinalBuf>>,
            ) -> Result<OrdinalBuf, Error> {
                let row = WormBuf::from_entries(arguments)?;
                with_workspace(
                    0,
                    |space| veblen::of_row(
                        Row { __words: row.view().__words }, space
                    ).map(Into::into)
                )
            }
        }

        /// # The worm battle
        impl $worm {
            /// The worm after step number `step` of Beklemishev's battle. Its order type is smaller.
            ///
            #[doc = example!("worm!(2 3 1).battle_step(1)", "worm!(1 3 1 3 1)")]
            ///
            /// # Panics
            /// For `T`, and past a [limit](crate::limits). There
            /// [`checked_battle_step`](Self::checked_battle_step) and the const [`Worm::battle_step_in`],
            /// which states the rule, return an error.
            #[must_use]
            #[track_caller]
            #[inline]
            pub fn battle_step($($borrow)? self, step: u64) -> WormBuf {
                or_panic(self.checked_battle_step(step))
            }

            /// [`battle_step`](Self::battle_step), with an error in place of a panic.
            #[inline]
            pub fn checked_battle_step($($borrow)? self, step: u64) -> Result<WormBuf, Error> {
                let worm = Worm::from(self);
                with_workspace(
                    2 * worm.__words.len(), |space| worm.battle_step_in(step, space).map(Into::into)
                )
            }
        }
    )*};
}

irregular_operations! {
    [] Ordinal<'_>, Worm<'_>;
    [&] OrdinalBuf, WormBuf;
}

#[inline]
fn detach_pair((first, second): (Ordinal<'_>, Ordinal<'_>)) -> (OrdinalBuf, OrdinalBuf) {
    (first.into(), second.into())
}

impl Term<'_> {
    /// The exponent of `ω`. It is no larger than the term, so it passes no limit.
    ///
    #[doc = example!(
        "ordinal!(ω^(ω + 1) * 2).terms().next().unwrap().exponent()", "ordinal!(ω + 1)"
    )]
    #[inline]
    pub fn exponent(self) -> OrdinalBuf {
        or_panic(self.checked_exponent())
    }

    #[doc(hidden)]
    #[inline]
    pub fn checked_exponent(self) -> Result<OrdinalBuf, Error> {
        with_workspace(0, |space| self.exponent_in(space).map(Into::into))
    }

    /// The `(a, b)` for which the power of `ω` is `φ(a, b)` and is greater than `b`.
    ///
    #[doc = example!(
        "ordinal!(ε_2).terms().next().unwrap().veblen_arguments()",
        "Ok((1_u8.into(), 2_u8.into()))"
    )]
    ///
    /// # Errors
    /// [`Error::TooLarge`] for a term of millions of words.
    #[inline]
    pub fn veblen_arguments(self) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
        with_workspace(0, |space| self.veblen_arguments_in(space).map(detach_pair))
    }

    #[doc(hidden)]
    #[inline]
    pub fn checked_veblen_arguments(self) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
        self.veblen_arguments()
    }
}

impl SpiderEntry<'_> {
    /// The `λ` of `<λ/μ>`. It is no larger than the entry, so it passes no limit.
    ///
    #[doc = example!("ordinal!(Ω + 2).sharp().top()", "2")]
    #[inline]
    pub fn top(self) -> OrdinalBuf {
        or_panic(self.checked_top())
    }

    #[doc(hidden)]
    #[inline]
    pub fn checked_top(self) -> Result<OrdinalBuf, Error> {
        with_workspace(0, |space| self.top_in(space).map(Into::into))
    }
}
