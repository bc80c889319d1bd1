//! The one list of what may stand for an ordinal, a row or a formula, and how each is read. Const code
//! cannot call a trait method, so each place is a wrapper with an inherent `read` for each type that
//! fits it. At run time, `Lend` calls the same `read`.

use core::ops::Deref;

use super::row::Sort;
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::formula::Formula;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Principal, Term};
use crate::spider::Spider;
use crate::support::error::Error;
use crate::worm::Worm;

#[derive(Clone, Copy)]
pub enum Spliced<'a> {
    Words(Sort, &'a [u64]),
    /// A worm, for its order type.
    OrderType(&'a [u64]),
    /// A worm, as a formula.
    Formula(&'a [u64]),
    Natural(u128),
    Term(Term<'a>),
    Failed(Error),
}

/// No type has this: it carries the message for one that does not fit its place.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be spliced here",
    label = "this constant has the wrong type",
    note = "`#X` in an ordinal takes an `Ordinal`, an integer, or a worm or spider for its order \
            type",
    note = "a `#` takes only the one name after it; for an element or a call, write `#(X[i])`",
    note = "`..#X` takes a `Worm` in a worm, and a `Spider` in a spider; `#X` in a formula takes \
            a `Worm` or a `Formula`"
)]
pub trait Splice {}

/// Where the search for `read` ends up if a place has none for the type.
pub struct Misfit<Value>(core::marker::PhantomData<Value>);

impl<Value> Misfit<Value> {
    /// There is nothing to warn of.
    #[inline]
    pub fn caution(&self) {}

    pub const fn read(&self) -> Spliced<'static>
    where
        Value: Splice,
    {
        panic!("no type is a `Splice`")
    }
}

macro_rules! places {
    ($($place:ident),*) => {$(
        pub struct $place<Value>(pub Value);

        impl<Value> Deref for $place<Value> {
            type Target = Misfit<Value>;

            #[inline]
            fn deref(&self) -> &Misfit<Value> {
                &Misfit(core::marker::PhantomData)
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
places!(AsOperand);
places!(AsOrdinal, AsBareEntry, AsWormEntries, AsSpiderEntries, AsAnyEntries, AsFormula);

/// Calls `$then` with its arguments and then each integer type.
#[cfg(feature = "alloc")]
macro_rules! with_integers {
    ($then:ident!($($argument:tt)*)) => {
        $then!($($argument)* u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    };
}

/// Gives `$then` each place, the types that fit it, and how those are read. A view has its owned type
/// beside it. `AsOperand` is the place beside an operator, in a call of a method, or among entries.
macro_rules! with_readings {
    ($then:ident) => {
        #[cfg(feature = "alloc")]
        with_readings!(@ordinals $then: AsOperand);
        with_readings!(@ordinals $then: AsOrdinal, AsBareEntry);
        with_readings!(@rows $then: AsOrdinal plain, AsBareEntry cautious);
        $then!(plain AsWormEntries: Worm<'a> | WormBuf => |row| entries(row));
        $then!(
            plain AsWormEntries: AutonomousWorm<'a> | AutonomousWormBuf => |row| entries(row.worm())
        );
        $then!(plain AsSpiderEntries: Spider<'a> | SpiderBuf => |row| entries(row.flat()));
        $then!(
            plain AsSpiderEntries: AutonomousSpider<'a> | AutonomousSpiderBuf
                => |row| entries(row.spider().flat())
        );
        $then!(plain AsAnyEntries: Worm<'a> | WormBuf => |row| entries(row));
        $then!(
            plain AsAnyEntries: AutonomousWorm<'a> | AutonomousWormBuf => |row| entries(row.worm())
        );
        $then!(plain AsAnyEntries: Spider<'a> | SpiderBuf => |row| entries(row.flat()));
        $then!(
            plain AsAnyEntries: AutonomousSpider<'a> | AutonomousSpiderBuf
                => |row| entries(row.spider().flat())
        );
        $then!(
            plain AsFormula: Formula<'a> | FormulaBuf
                => |formula| Spliced::Words(Sort::Formula, formula.__words)
        );
        $then!(plain AsFormula: Worm<'a> | WormBuf => |row| Spliced::Formula(row.__words));
        $then!(
            plain AsFormula: AutonomousWorm<'a> | AutonomousWormBuf
                => |row| AsFormula(row.worm()).read()
        );
    };
    (@ordinals $then:ident: $($place:ident),*) => {$(
        $then!(
            plain $place: Ordinal<'a> | OrdinalBuf
                => |value| Spliced::Words(Sort::Ordinal, value.__words)
        );
        $then!(plain $place: Term<'a> => |term| Spliced::Term(term));
        $then!(
            plain $place: Natural<'a>
                => |coefficient| Spliced::Term(Term { principal: Principal::ONE, coefficient })
        );
        $then!(untyped $place: u128 => |n| Spliced::Natural(n));
        $then!(plain $place: u8, u16, u32, u64, usize => |n| Spliced::Natural(n as u128));
        $then!(plain $place: i8, i16, i32, i64, i128, isize => |n| {
            if n < 0 {
                Spliced::Failed(Error::NegativeInteger)
            } else {
                Spliced::Natural(n as u128)
            }
        });
    )*};
    (@rows $then:ident: $($place:ident $worms:ident),*) => {$(
        $then!($worms $place: Worm<'a> | WormBuf => |row| Spliced::OrderType(row.__words));
        $then!(
            $worms $place: AutonomousWorm<'a> | AutonomousWormBuf
                => |row| Spliced::OrderType(row.worm().__words)
        );
        $then!(plain $place: Spider<'a> | SpiderBuf => |row| Spliced::OrderType(row.__words));
        $then!(
            plain $place: AutonomousSpider<'a> | AutonomousSpiderBuf
                => |row| Spliced::OrderType(row.spider().__words)
        );
    )*};
}

const fn entries(row: Worm<'_>) -> Spliced<'_> {
    Spliced::Words(Sort::Worm, row.__words)
}

/// Puts the caution about a worm as a bare entry on a method.
macro_rules! cautious {
    ($($method:tt)*) => {
        #[deprecated = "caution: this worm is read as one entry, its order type; write \
            `<#V>` for that, or `..#V` for its entries. The order type of `V` itself \
            is `#V`, or `o(..#V)`"]
        $($method)*
    };
}

macro_rules! plain {
    ($($method:tt)*) => { $($method)* };
}

/// Only the `read` of `u128` takes its wrapper by value. That is tried first, so an integer that has no
/// type yet, as in `#(1 + 2)`, gets that one.
macro_rules! read {
    (untyped $($row:tt)*) => { read!(@by [] plain $($row)*); };
    (
        $mark:ident $place:ident: $($type:ty $(| $owned:ident)?),* => |$value:ident| $spliced:expr
    ) => {
        $(read!(@by [&] $mark $place: $type => |$value| $spliced);)*
    };
    (@by [$($borrow:tt)?] $mark:ident $place:ident: $type:ty => |$value:ident| $spliced:expr) => {
        read!(@one $mark $place<$type> [$($borrow)?] |$value| $spliced);
        read!(@one $mark $place<&$type> [$($borrow)?] |value| { let $value = *value; $spliced });
        read!(@one $mark $place<Result<$type, Error>> [$($borrow)?] |result| match result {
            Ok($value) => $spliced,
            Err(error) => Spliced::Failed(error),
        });
    };
    (@one $mark:ident $place:ty [$($borrow:tt)?] |$value:ident| $spliced:expr) => {
        #[allow(clippy::extra_unused_lifetimes, reason = "one rule serves views and integers")]
        impl<'a> $place {
            $mark! {
                #[inline]
                pub const fn read($($borrow)? self) -> Spliced<'a> {
                    let $value = self.0;
                    $spliced
                }
            }
        }
    };
}

with_readings!(read);

#[cfg(feature = "alloc")]
pub(crate) use {cautious, with_integers, with_readings};
