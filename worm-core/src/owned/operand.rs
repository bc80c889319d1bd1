//! What a method takes: all that is [lent](Lend), and whatever else std's conversions reach.

use alloc::boxed::Box;
use alloc::rc::Rc;

use super::lend::Lend;
use super::storage::Words;
use super::{AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::formula::Formula;
use crate::functions::splice::{AsOperand, AsOrdinal, with_integers};
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Term};
use crate::spider::Spider;
use crate::support::error::Error;
use crate::worm::Worm;

/// What a method takes for a `View`: the view, its owned type, or a reference to either.
///
/// For an ordinal, methods, operators and run-time splices all take the same: either ordinal type, any
/// integer, a [`Natural`] or a [`Term`], also behind `&`, `&mut`, `Box`, `Rc` or `Arc`. A negative integer gives
/// [`Error::NegativeInteger`]. No other crate can implement this, but any `Into<View>` has it.
///
/// ```
/// use worms::{Error, Ordinal, ordinal};
///
/// let omega = Ordinal::OMEGA;
/// assert_eq!(omega.pow(2).natural_sum(omega.omega_pow()), ordinal!(ω^ω + ω^2));
/// assert_eq!(omega.checked_add(-1_i8), Err(Error::NegativeInteger));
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

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn hold(self) -> Result<&'a [u64], Error> {
                Ok(self.into().__words)
            }
        }

        impl Hold<$view<'_>> for $owned {
            type Holder = Words;

            #[cfg_attr(not(debug_assertions), inline(always))]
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

/// An entry or an exponent that is to be kept.
impl<Value: TryInto<OrdinalBuf>> Hold<OrdinalBuf> for Value
where
    Result<OrdinalBuf, Value::Error>: Lend<AsOrdinal<()>>,
{
    type Holder = Words;

    fn hold(self) -> Result<Words, Error> {
        Ok(self.try_into().lend().to_ordinal()?.words)
    }
}

/// One impl for all that is lent could overlap those for std's conversions, so each shape has its own.
macro_rules! lent {
    ($view:ty, [$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> Hold<$view> for $type {
            type Holder = Words;

            #[inline]
            fn hold(self) -> Result<Words, Error> {
                Ok(Lend::<AsOperand<()>>::lend(&self).to_ordinal()?.words)
            }
        }
    };
    (@both $generics:tt $($type:ty),*) => {$(
        lent!(Ordinal<'_>, $generics $type);
        lent!(OrdinalBuf, $generics $type);
    )*};
    (@behind $($type:ty),*) => {
        $(lent!(@both [] &&$type, &mut $type, Box<$type>, &Box<$type>);)*
    };
    (@numbers $($type:ty),*) => {$(
        lent!(Ordinal<'_>, [] $type);
        lent!(@both [] &$type);
        lent!(@behind $type);
    )*};
}

with_integers!(lent!(@numbers Natural<'_>, Term<'_>,));
lent!(@behind Ordinal<'_>, OrdinalBuf);
lent!(@both [Value: Lend<AsOperand<()>>] Rc<Value>, &Rc<Value>);
#[cfg(target_has_atomic = "ptr")]
lent!(@both [Value: Lend<AsOperand<()>>] alloc::sync::Arc<Value>, &alloc::sync::Arc<Value>);
