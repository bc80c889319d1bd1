//! The `checked_` and plain forms of a `const fn` operation, on views and on owned values.

use alloc::vec::Vec;

use super::operand::{Operand, Refusal};
use super::storage::with_workspace;
use super::{OrdinalBuf, WormBuf};
use crate::error::Error;
use crate::ordinal::collapsing::veblen;
use crate::ordinal::{Ordinal, Term};
use crate::spider::SpiderEntry;
use crate::worm::Worm;

/// The value, or a panic at the caller that names the cause.
#[inline]
#[track_caller]
pub fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// Each row has its meaning, then `const form => checked form, plain form (operands) -> result`, then
/// an example. An operation that has an operator has no plain method.
macro_rules! operations {
    ($view:ident, $owned:ident; $(
        $(#[$doc:meta])* $lent:ident => $checked:ident $(, $plain:ident)? ($($operands:tt)*) -> $result:ty,
        $call:literal == $value:literal;
    )*) => {
        impl $view<'_> {$(
            operations!(@methods [] $view $lent $checked [$($plain)?] ($($operands)*) $result, $call $value $(#[$doc])*);
        )*}

        impl $owned {$(
            operations!(@methods [&] $view $lent $checked [$($plain)?] ($($operands)*) $result, $call $value $(#[$doc])*);
        )*}
    };
    (@methods [$($borrow:tt)?] $view:ident $lent:ident $checked:ident [] $operands:tt $result:ty, $call:literal $value:literal $(#[$doc:meta])*) => {
        operations! {
            @checked [$($borrow)?] $view $lent $checked $operands $result,
            $(#[$doc])*
            ///
            #[doc = example!($call, $value)]
            ///
            /// # Errors
            /// Where the operator panics: as said above, and past a [limit](crate::limits).
        }
    };
    (@methods [$($borrow:tt)?] $view:ident $lent:ident $checked:ident [$plain:ident] ($($operand:ident: $type:ident),*) $result:ty, $call:literal $value:literal $(#[$doc:meta])*) => {
        $(#[$doc])*
        ///
        #[doc = example!($call, $value)]
        ///
        /// # Panics
        #[doc = concat!(
            "Where it is undefined or would pass a [limit](crate::limits). There [`", stringify!($checked), "`](Self::",
            stringify!($checked), ") and the const [`", stringify!($view), "::", stringify!($lent), "`] return an error."
        )]
        #[must_use]
        #[track_caller]
        pub fn $plain<'o>($($borrow)? self, $($operand: impl Operand<$type<'o>>),*) -> $result {
            or_panic(self.$checked($($operand),*))
        }

        operations! {
            @checked [$($borrow)?] $view $lent $checked ($($operand: $type),*) $result,
            #[doc = concat!("[`", stringify!($plain), "`](Self::", stringify!($plain), "), with an error in place of a panic.")]
        }
    };
    (@checked [$($borrow:tt)?] $view:ident $lent:ident $checked:ident ($($operand:ident: $type:ident),*) $result:ty, $(#[$doc:meta])*) => {
        $(#[$doc])*
        #[inline]
        pub fn $checked<'o>($($borrow)? self, $($operand: impl Operand<$type<'o>>),*) -> Result<$result, Error> {
            #[inline]
            fn run(view: $view<'_>, $($operand: $type<'_>),*) -> Result<$result, Error> {
                let expected = view.words.len() $(+ $operand.words.len())*;
                with_workspace(expected + expected / 4, |space| view.$lent($($operand,)* space).map(Into::into))
            }
            run(self.into(), $($type { words: $operand.hold()?.as_ref() }),*)
        }
    };
}

macro_rules! example {
    ($call:literal, $value:literal) => {
        concat!("```\n# use worms::*;\nassert_eq!(", $call, ", ", $value, ");\n```")
    };
}

pub(super) use {example, operations};

/// The operations whose operand or result does not fit the table.
macro_rules! irregular_operations {
    ($([$($borrow:tt)?] $ordinal:ty, $worm:ty;)*) => {$(
        impl $ordinal {
            /// The quotient and the remainder: `self = divisor·quotient + remainder`, with
            /// `remainder < divisor`.
            ///
            #[doc = example!("ordinal!(ω * 5 + 1).div_rem(ordinal!(ω * 2))", "(ordinal!(2).into(), ordinal!(ω + 1).into())")]
            ///
            /// # Panics
            /// If the divisor is zero. There [`checked_div_rem`](Self::checked_div_rem) and the const
            /// [`Ordinal::div_rem_in`] return an error.
            #[track_caller]
            pub fn div_rem<'o>($($borrow)? self, divisor: impl Operand<Ordinal<'o>>) -> (OrdinalBuf, OrdinalBuf) {
                or_panic(self.checked_div_rem(divisor))
            }

            /// [`div_rem`](Self::div_rem), with an error in place of a panic.
            pub fn checked_div_rem<'o>($($borrow)? self, divisor: impl Operand<Ordinal<'o>>) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
                let (dividend, divisor) = (Ordinal::from(self), divisor.hold()?);
                let divisor = Ordinal { words: divisor.as_ref() };
                with_workspace(dividend.words.len(), |space| dividend.div_rem_in(divisor, space).map(detach_pair))
            }
        }

        impl $ordinal {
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
            pub fn factors($($borrow)? self) -> Vec<(OrdinalBuf, OrdinalBuf)> {
                or_panic(self.checked_factors())
            }

            /// [`factors`](Self::factors), with an error in place of a panic.
            pub fn checked_factors($($borrow)? self) -> Result<Vec<(OrdinalBuf, OrdinalBuf)>, Error> {
                with_workspace(0, |space| Ok(Ordinal::from(self).factors_in(space)?.map(detach_pair).collect()))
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
            pub fn many_veblen(arguments: impl IntoIterator<Item: TryInto<OrdinalBuf, Error: Refusal>>) -> OrdinalBuf {
                or_panic(Self::checked_many_veblen(arguments))
            }

            /// [`many_veblen`](Self::many_veblen), with an error in place of a panic.
            pub fn checked_many_veblen(arguments: impl IntoIterator<Item: TryInto<OrdinalBuf, Error: Refusal>>) -> Result<OrdinalBuf, Error> {
                let row = WormBuf::from_entries(arguments)?;
                with_workspace(0, |space| veblen::of_row(row.view(), space).map(Into::into))
            }
        }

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
            pub fn battle_step($($borrow)? self, step: u64) -> WormBuf {
                or_panic(self.checked_battle_step(step))
            }

            /// [`battle_step`](Self::battle_step), with an error in place of a panic.
            pub fn checked_battle_step($($borrow)? self, step: u64) -> Result<WormBuf, Error> {
                let worm = Worm::from(self);
                with_workspace(2 * worm.words.len(), |space| worm.battle_step_in(step, space).map(Into::into))
            }
        }
    )*};
}

irregular_operations! {
    [] Ordinal<'_>, Worm<'_>;
    [&] OrdinalBuf, WormBuf;
}

fn detach_pair((first, second): (Ordinal<'_>, Ordinal<'_>)) -> (OrdinalBuf, OrdinalBuf) {
    (first.into(), second.into())
}

impl Term<'_> {
    /// The exponent of `ω`. It is no larger than the term, so it passes no limit.
    ///
    #[doc = example!("ordinal!(ω^(ω + 1) * 2).terms().next().unwrap().exponent()", "ordinal!(ω + 1)")]
    pub fn exponent(self) -> OrdinalBuf {
        or_panic(self.checked_exponent())
    }

    /// [`exponent`](Self::exponent), as a `Result`.
    pub fn checked_exponent(self) -> Result<OrdinalBuf, Error> {
        with_workspace(0, |space| self.exponent_in(space).map(Into::into))
    }

    /// The `(a, b)` for which the power of `ω` is `φ(a, b)` and is greater than `b`.
    ///
    #[doc = example!("ordinal!(ε_2).terms().next().unwrap().veblen_arguments()", "Ok((1_u8.into(), 2_u8.into()))")]
    ///
    /// # Errors
    /// [`Error::TooLarge`] for a term of millions of words.
    pub fn veblen_arguments(self) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
        with_workspace(0, |space| self.veblen_arguments_in(space).map(detach_pair))
    }

    /// The same as [`veblen_arguments`](Self::veblen_arguments), which itself never panics.
    pub fn checked_veblen_arguments(self) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
        self.veblen_arguments()
    }
}

impl SpiderEntry<'_> {
    /// The `λ` of `<λ/μ>`. It is no larger than the entry, so it passes no limit.
    ///
    #[doc = example!("ordinal!(Ω + 2).sharp().top()", "2")]
    pub fn top(self) -> OrdinalBuf {
        or_panic(self.checked_top())
    }

    /// [`top`](Self::top), as a `Result`.
    pub fn checked_top(self) -> Result<OrdinalBuf, Error> {
        with_workspace(0, |space| self.top_in(space).map(Into::into))
    }
}
