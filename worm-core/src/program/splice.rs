//! From a spliced value to words. Const code cannot call a trait method, so each place is a wrapper
//! with an inherent `read` for each type that fits it.

use core::ops::Deref;

use super::function::Sort;
use super::table::Operation;
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::logic::formula::Formula;
use crate::ordinal::Ordinal;
use crate::spider::Spider;
use crate::worm::Worm;

#[derive(Clone, Copy)]
pub enum Spliced<'a> {
    Words(Sort, &'a [u64]),
    /// The operand of a unary operation.
    Converted(Operation, Sort, &'a [u64]),
    Natural(u128),
    #[cfg(feature = "alloc")]
    Coefficient(crate::natural::Natural<'a>),
    #[cfg(feature = "alloc")]
    Negative,
}

/// No type has this: it carries the message for one that does not fit its place.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be spliced here",
    label = "this constant has the wrong type",
    note = "`#X` in an ordinal takes an `Ordinal`, an unsigned integer, or a worm or spider \
        for its order type",
    note = "`..#X` takes a `Worm` in a worm, and a `Spider` in a spider; `#X` in a formula \
        takes a `Worm` or a `Formula`"
)]
pub trait Splice {}

/// Where the search for `read` ends up if a place has none for the type.
pub struct Misfit<Value>(core::marker::PhantomData<Value>);

impl<Value> Misfit<Value> {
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

            fn deref(&self) -> &Misfit<Value> {
                &Misfit(core::marker::PhantomData)
            }
        }
    )*};
}

places!(AsOrdinal, AsBareEntry, AsWormEntries, AsSpiderEntries, AsAnyEntries, AsFormula);

/// Gives `$then` each place, each view that fits it, and how that is read.
macro_rules! with_views {
    ($then:ident) => {
        $then! {
            AsOrdinal, Ordinal: |value| Spliced::Words(Sort::Ordinal, value.words);
            AsOrdinal, Worm: |value| Spliced::Converted(Operation::OfWorm, Sort::Worm, value.words);
            AsOrdinal, Spider: |value| Spliced::Converted(Operation::OfWorm, Sort::Worm, value.words);
            AsOrdinal, AutonomousWorm: |value| Spliced::Converted(Operation::OfWorm, Sort::Worm, value.worm().words);
            AsOrdinal, AutonomousSpider: |value| Spliced::Converted(Operation::OfWorm, Sort::Worm, value.spider().words);
            AsWormEntries, Worm: |value| Spliced::Words(Sort::Worm, value.words);
            AsWormEntries, AutonomousWorm: |value| Spliced::Words(Sort::Worm, value.worm().words);
            AsSpiderEntries, Spider: |value| Spliced::Words(Sort::Worm, value.words);
            AsSpiderEntries, AutonomousSpider: |value| Spliced::Words(Sort::Worm, value.spider().words);
            AsAnyEntries, Worm: |value| Spliced::Words(Sort::Worm, value.words);
            AsAnyEntries, Spider: |value| Spliced::Words(Sort::Worm, value.words);
            AsAnyEntries, AutonomousWorm: |value| Spliced::Words(Sort::Worm, value.worm().words);
            AsAnyEntries, AutonomousSpider: |value| Spliced::Words(Sort::Worm, value.spider().words);
            AsFormula, Formula: |value| Spliced::Words(Sort::Formula, value.words);
            AsFormula, Worm: |value| Spliced::Converted(Operation::ToFormula, Sort::Worm, value.words);
            AsFormula, AutonomousWorm: |value| Spliced::Converted(Operation::ToFormula, Sort::Worm, value.worm().words);
        }
    };
}

#[cfg(feature = "alloc")]
pub(super) use with_views;

macro_rules! read_views {
    ($($place:ident, $view:ident: |$value:ident| $spliced:expr;)*) => {$(
        impl<'a> $place<$view<'a>> {
            pub const fn read(self) -> Spliced<'a> {
                let $value = self.0;
                $spliced
            }
        }
    )*};
}

with_views!(read_views);

/// Only the `read` of `u128` takes its wrapper by value. That is tried first, so an integer that has no
/// type yet, as in `#(1 + 2)`, gets that one.
macro_rules! read_integers {
    ($($place:ident),*) => {$(
        impl $place<u128> {
            pub const fn read(self) -> Spliced<'static> {
                Spliced::Natural(self.0)
            }
        }

        read_integers!(@narrow $place: u8, u16, u32, u64, usize);
    )*};
    (@narrow $place:ident: $($integer:ty),*) => {$(
        impl $place<$integer> {
            pub const fn read(&self) -> Spliced<'static> {
                Spliced::Natural(self.0 as u128)
            }
        }
    )*};
}

read_integers!(AsOrdinal, AsBareEntry);

/// Puts the caution about a worm as a bare entry on a method.
macro_rules! cautious {
    ($($method:tt)*) => {
        #[deprecated = "caution: this worm is read as one entry, its order type; write `<#W>` for that, \
            or `..#W` for its entries. The order type of `W` itself is `#W`, or `o(..#W)`"]
        $($method)*
    };
}

#[cfg(feature = "alloc")]
pub(super) use cautious;

macro_rules! read_bare_entries {
    ($($wrap:ident $view:ident),*) => {$(
        impl<'a> AsBareEntry<$view<'a>> {
            $wrap! {
                pub const fn read(self) -> Spliced<'a> {
                    AsOrdinal(self.0).read()
                }
            }
        }
    )*};
}

macro_rules! plain {
    ($($method:tt)*) => { $($method)* };
}

read_bare_entries!(plain Ordinal, cautious Worm, plain Spider, cautious AutonomousWorm, plain AutonomousSpider);
