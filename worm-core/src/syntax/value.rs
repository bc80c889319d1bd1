//! A value of any notation, as a name stands for one.

use core::fmt;

use super::tree::{Notation, Place};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::formula::Formula;
use crate::functions::row::Sort;
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;
use crate::owned::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf,
};
use crate::print::Style;
use crate::spider::Spider;
use crate::support::error::Error;
use crate::worm::Worm;

mod sealed {
    pub trait Notated: crate::owned::FromWords {
        const NOTATION: super::Notation;
    }
}

/// The owned types, which a [`Reader`](crate::Reader) reads. No other type can implement this.
pub trait Readable: sealed::Notated {}

macro_rules! values {
    ($($view:ident($owned:ident) $description:literal,)*) => {
        /// A value of any of the notations.
        ///
        /// ```
        /// use worms::{Value, worm};
        ///
        /// assert_eq!(Value::from(worm!(1 0)).to_string(), "1 0 T");
        /// ```
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Value {
            $(#[doc = concat!("The value is ", $description, ".")] $view($owned),)*
        }

        impl Value {
            /// The value for printing in a style.
            pub fn display(&self, style: Style) -> impl fmt::Display {
                fmt::from_fn(move |formatter| match self {
                    $(Self::$view(value) => fmt::Display::fmt(&value.display(style), formatter),)*
                })
            }

            pub(crate) fn of(notation: Notation, words: &[u64]) -> Self {
                match notation {
                    $(Notation::$view => $view { __words: words }.into(),)*
                }
            }
        }

        impl Notation {
            pub(crate) fn description(self) -> &'static str {
                match self {
                    $(Self::$view => $description,)*
                }
            }
        }

        $(
            impl From<$owned> for Value {
                fn from(value: $owned) -> Self {
                    Self::$view(value)
                }
            }

            impl From<$view<'_>> for Value {
                fn from(value: $view<'_>) -> Self {
                    Self::$view(value.into())
                }
            }

            impl sealed::Notated for $owned {
                const NOTATION: Notation = Notation::$view;
            }

            impl Readable for $owned {}
        )*
    };
}

values! {
    Ordinal(OrdinalBuf) "an ordinal",
    Worm(WormBuf) "a worm",
    Spider(SpiderBuf) "a spider",
    AutonomousWorm(AutonomousWormBuf) "an autonomous worm",
    AutonomousSpider(AutonomousSpiderBuf) "an autonomous spider",
    Formula(FormulaBuf) "a formula",
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.display(Style::UNICODE), formatter)
    }
}

impl Value {
    /// The words that it takes.
    #[doc(hidden)]
    pub fn __size(&self) -> usize {
        self.parts().2.len()
    }

    /// An ordinal is its own, and a formula has that of its worm.
    pub(crate) fn order_type(&self) -> Result<OrdinalBuf, Error> {
        match self {
            Self::Ordinal(value) => Ok(value.clone()),
            Self::Worm(value) => value.checked_order_type(),
            Self::Spider(value) => value.checked_order_type(),
            Self::AutonomousWorm(value) => value.checked_order_type(),
            Self::AutonomousSpider(value) => value.checked_order_type(),
            Self::Formula(value) => value.checked_to_worm()?.checked_order_type(),
        }
    }

    /// An ordinal, a formula, or the entries of a row.
    pub(crate) fn parts(&self) -> (Notation, Sort, &[u64]) {
        match self {
            Self::Ordinal(value) => (Notation::Ordinal, Sort::Ordinal, value.view().__words),
            Self::Formula(value) => (Notation::Formula, Sort::Formula, value.view().__words),
            Self::Worm(value) => (Notation::Worm, Sort::Worm, value.view().__words),
            Self::AutonomousWorm(value) => (Notation::Worm, Sort::Worm, value.worm().__words),
            Self::Spider(value) => (Notation::Spider, Sort::Worm, value.view().__words),
            Self::AutonomousSpider(value) => (Notation::Spider, Sort::Worm, value.spider().__words),
        }
    }
}

impl Notation {
    /// If a value of this kind may stand in the place, the operation that converts it.
    pub(crate) fn conversion(self, place: Place) -> Option<Option<Operation>> {
        Some(match (self, place) {
            (Self::Ordinal, Place::AsBareEntry) => Some(Operation::Entry),
            (Self::Worm | Self::Spider, Place::AsOrdinal) => Some(Operation::OfWorm),
            (Self::Worm, Place::AsFormula) => Some(Operation::ToFormula),
            (Self::Ordinal, Place::AsOrdinal)
            | (Self::Formula, Place::AsFormula)
            | (Self::Worm, Place::AsBareEntry | Place::AsWormEntries | Place::AsAnyEntries)
            | (Self::Spider, Place::AsSpiderEntries | Place::AsAnyEntries) => None,
            _ => return None,
        })
    }
}
