//! What may stand as an operand of a method or an operator.

use core::convert::Infallible;

use super::storage::Words;
use super::{AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::error::Error;
use crate::logic::formula::Formula;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Term};
use crate::spider::Spider;
use crate::worm::Worm;

/// What a method takes for a `View`: the view, its owned type, or a reference to either. For an
/// [`Ordinal`] it also takes any integer, a [`Natural`] or a [`Term`]; a negative integer gives
/// [`Error::NegativeInteger`]. No other crate can implement this, but any `Into<View>` has it.
///
/// ```
/// use worms::{Error, Ordinal, ordinal};
///
/// let omega = Ordinal::OMEGA;
/// assert_eq!(omega.pow(2).natural_sum(omega.omega_pow()), ordinal!(ω^ω + ω^2));
/// assert_eq!(omega.checked_add(-1), Err(Error::NegativeInteger));
/// ```
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be the operand here, which is a `{View}`",
    note = "pass the view, its owned type, a reference to either, or for an ordinal an integer"
)]
pub trait Operand<View>: Hold<View> {}

impl<View, Value: Hold<View>> Operand<View> for Value {}

pub trait Hold<View> {
    /// Keeps the words for as long as the operation takes.
    type Holder: AsRef<[u64]>;

    fn hold(self) -> Result<Self::Holder, Error>;
}

macro_rules! views {
    ($($view:ident($owned:ident),)*) => {$(
        impl<'a, Value: Into<$view<'a>>> Hold<$view<'a>> for Value {
            type Holder = &'a [u64];

            #[inline(always)]
            fn hold(self) -> Result<&'a [u64], Error> {
                Ok(self.into().words)
            }
        }

        impl Hold<$view<'_>> for $owned {
            type Holder = Words;

            #[inline(always)]
            fn hold(self) -> Result<Words, Error> {
                Ok(self.words)
            }
        }
    )*};
}

views! {
    Ordinal(OrdinalBuf),
    Worm(WormBuf),
    Spider(SpiderBuf),
    AutonomousWorm(AutonomousWormBuf),
    AutonomousSpider(AutonomousSpiderBuf),
    Formula(FormulaBuf),
}

/// The error of a conversion to an ordinal.
pub trait Refusal {
    fn into_error(self) -> Error;
}

impl Refusal for Infallible {
    fn into_error(self) -> Error {
        match self {}
    }
}

impl Refusal for Error {
    fn into_error(self) -> Error {
        self
    }
}

pub(super) fn to_ordinal(
    value: impl TryInto<OrdinalBuf, Error: Refusal>,
) -> Result<OrdinalBuf, Error> {
    value.try_into().map_err(Refusal::into_error)
}

/// The types that may stand on the right of an operator. The set is closed, so that another crate can
/// still implement an operator for a type of its own.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be the operand of an ordinal",
    note = "use an ordinal, a reference to one, or an integer"
)]
pub trait Right {
    /// The operand, if it is an owned ordinal, and so has a sort key.
    fn as_owned(&self) -> Option<&OrdinalBuf>;

    fn with_view<T>(
        self,
        operation: impl FnOnce(Ordinal<'_>) -> Result<T, Error>,
    ) -> Result<T, Error>;
}

macro_rules! right_operands {
    ($($type:ty),* => |$operand:pat_param| $owned:expr) => {$(
        impl Right for $type {
            #[inline(always)]
            fn as_owned(&self) -> Option<&OrdinalBuf> {
                let $operand = self;
                $owned
            }

            #[inline(always)]
            fn with_view<T>(self, operation: impl FnOnce(Ordinal<'_>) -> Result<T, Error>) -> Result<T, Error> {
                operation(Ordinal { words: Hold::<Ordinal<'_>>::hold(self)?.as_ref() })
            }
        }
    )*};
}

right_operands!(OrdinalBuf, &OrdinalBuf => |owned| Some(owned));
right_operands!(Ordinal<'_>, &Ordinal<'_> => |_| None);

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl Hold<Ordinal<'_>> for $type {
            type Holder = Words;

            #[inline]
            fn hold(self) -> Result<Words, Error> {
                Ok(to_ordinal(self)?.words)
            }
        }

        impl Hold<Ordinal<'_>> for &$type {
            type Holder = Words;

            #[inline]
            fn hold(self) -> Result<Words, Error> {
                Ok(to_ordinal(*self)?.words)
            }
        }

        right_operands!($type, &$type => |_| None);
    )*};
}

numbers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, Natural<'_>, Term<'_>);

/// Holds of every type, and makes an integer literal a `u64`. With many integer types to choose from,
/// rustc would make it an `i32`, in which `x * 5_000_000_000` overflows. But it first looks for an
/// associated type in a `dyn` type's own trait, and that names `u64`.
pub trait LiteralIsU64 {}

pub trait Prefers<Type> {
    type Nothing;
}

impl<Any: ?Sized, Type> Prefers<Type> for Any {
    type Nothing = ();
}

impl<Type> LiteralIsU64 for Type where dyn Prefers<u64, Nothing = ()>: Prefers<Type, Nothing = ()> {}
