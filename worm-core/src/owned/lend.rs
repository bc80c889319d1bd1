//! The one conversion at run time: each type of `functions::splice`'s list lends its value, also from
//! behind any pointers.

use alloc::boxed::Box;
use alloc::rc::Rc;
use core::convert::Infallible;

use super::storage::Words;
use super::{AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::formula::Formula;
use crate::functions::splice::*;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Term};
use crate::spider::Spider;
use crate::support::error::Error;
use crate::worm::Worm;

/// The set is closed, so that another crate can still implement an operator for a type of its own.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot stand here",
    label = "this value has the wrong type",
    note = "an ordinal or an integer stands for an ordinal, and in a splice so does a worm or a \
            spider",
    note = "`..#x` takes a worm in a worm, and a spider in a spider; `#x` in a formula takes a \
            worm or a formula"
)]
pub trait Lend<Place> {
    /// The value as it stands in the place.
    fn lend(&self) -> Spliced<'_>;

    /// The words of an owned value, which have its sort key.
    #[inline]
    fn owned(&self) -> Option<&Words> {
        None
    }
}

/// What a run-time splice expands to.
#[inline]
pub fn lend<Place, Value: Lend<Place> + ?Sized>(value: &Value) -> Spliced<'_> {
    value.lend()
}

macro_rules! lend_values {
    ($mark:ident $place:ident: $($type:ty $(| $owned:ident)?),* => $reading:expr) => {$(
        #[diagnostic::do_not_recommend]
        #[allow(deprecated, clippy::extra_unused_lifetimes, reason = "one rule serves every row")]
        impl<'a> Lend<$place<()>> for $type {
            #[inline]
            fn lend(&self) -> Spliced<'_> {
                $place(*self).read()
            }
        }

        $(
            #[diagnostic::do_not_recommend]
            #[allow(deprecated, reason = "`caution` gives that")]
            impl Lend<$place<()>> for $owned {
                #[inline]
                fn lend(&self) -> Spliced<'_> {
                    $place(self.view()).read()
                }

                #[inline]
                fn owned(&self) -> Option<&Words> {
                    Some(&self.words)
                }
            }
        )?
    )*};
}

with_readings!(lend_values);

/// A call through `Lend` raises no warning, so an expansion also calls `caution` on a bare entry.
macro_rules! caution_worms {
    ($($worm:ty),*) => { caution_worms!(@each $($worm, &$worm, &mut $worm),*); };
    (@each $($type:ty),*) => {$(
        impl AsBareEntry<&$type> {
            cautious! { #[doc(hidden)] #[inline] pub fn caution(&self) {} }
        }
    )*};
}

caution_worms!(Worm<'_>, WormBuf, AutonomousWorm<'_>, AutonomousWormBuf);

macro_rules! lend_pointers {
    ($($pointer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Place, Value: Lend<Place>> Lend<Place> for $pointer {
            #[inline]
            fn lend(&self) -> Spliced<'_> {
                (**self).lend()
            }

            #[inline]
            fn owned(&self) -> Option<&Words> {
                (**self).owned()
            }
        }
    )*};
}

lend_pointers!(&Value, &mut Value, Box<Value>, Rc<Value>);
#[cfg(target_has_atomic = "ptr")]
lend_pointers!(alloc::sync::Arc<Value>);

macro_rules! lend_results {
    ($($place:ident),*) => {$(
        lend_results!($place: Error => |error| Spliced::Failed(*error));
    )*};
    ($place:ident: $error:ty => |$name:ident| $failure:expr) => {
        #[diagnostic::do_not_recommend]
        impl<Value: Lend<$place<()>>> Lend<$place<()>> for Result<Value, $error> {
            #[inline]
            fn lend(&self) -> Spliced<'_> {
                self.as_ref().map_or_else(|$name| $failure, Value::lend)
            }
        }
    };
}

lend_results!(AsOrdinal, AsBareEntry, AsWormEntries, AsSpiderEntries, AsAnyEntries, AsFormula);
lend_results!(AsOrdinal: Infallible => |never| match *never {});

impl Spliced<'_> {
    /// The value of an ordinal or an integer.
    #[inline]
    pub(super) fn to_ordinal(self) -> Result<OrdinalBuf, Error> {
        match self {
            Self::Words(_, words) => Ok(Ordinal { __words: words }.into()),
            Self::Natural(value) => Ok(value.into()),
            Self::Term(term) => Ok(term.into()),
            Self::Failed(error) => Err(error),
            Self::OrderType(_) | Self::Formula(_) => unreachable!("a row is no operand"),
        }
    }
}
