//! Autonomous worms and spiders: notations made of brackets alone (Definitions 5.36, 6.33, 7.28).
//!
//! A value holds its symbols, a word each; then the worm that they denote; then the number of symbols.
//! `T` has no words.

#[cfg(feature = "alloc")]
pub(crate) mod evaluate;
mod spell;

#[cfg(feature = "alloc")]
pub(crate) use evaluate::from_symbols;

use core::cmp::Ordering;

use crate::ordinal::Ordinal;
use crate::spider::Spider;
use crate::support::error::Error;
use crate::support::slices::same_words;
use crate::support::workspace::Workspace;
use crate::worm::Worm;

pub(crate) const OPEN: u64 = 0;
pub(crate) const CLOSE: u64 = 1;
pub(crate) const SLASH: u64 = 2;
pub(crate) const BIG_OMEGA: u64 = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Species {
    Worm,
    Spider,
}

/// The symbols and the worm of an encoded value.
pub(crate) const fn parts(words: &[u64]) -> (&[u64], Worm<'_>) {
    let [words @ .., count] = words else { return (&[], Worm::TOP) };
    let (symbols, words) = words.split_at(*count as usize);
    (symbols, Worm { __words: words })
}

macro_rules! autonomous_type {
    ($(#[$doc:meta])* $name:ident, $denoted:ident) => {
        $(#[$doc])*
        ///
        /// `==` compares spelling. Strength is compared by
        /// [`compare_strength_in`](Self::compare_strength_in). Operations come in the forms that
        /// [`Ordinal`] describes.
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
        pub struct $name<'a> {
            /// Public only for the macros, which write a literal so that it is a pattern.
            #[doc(hidden)]
            pub __words: &'a [u64],
        }

        impl $name<'static> {
            /// The empty notation `T`.
            pub const TOP: Self = Self { __words: &[] };
        }

        impl $name<'_> {
            /// `self == other`, for const code.
            pub const fn equals(self, other: $name<'_>) -> bool {
                same_words(self.__words, other.__words)
            }

            /// Whether this is `T`.
            pub const fn is_empty(self) -> bool {
                self.__words.is_empty()
            }

            /// The order type, which may be uncountable.
            #[cfg_attr(feature = "alloc", doc = const_form_of!(order_type))]
            pub const fn order_type_in<'w>(
                self,
                space: &mut Workspace<'w>,
            ) -> Result<Ordinal<'w>, Error> {
                self.$denoted().order_type_in(space)
            }

            /// The projection, which is countable.
            #[cfg_attr(feature = "alloc", doc = const_form_of!(projection))]
            pub const fn projection_in<'w>(
                self,
                space: &mut Workspace<'w>,
            ) -> Result<Ordinal<'w>, Error> {
                self.$denoted().projection_in(space)
            }

            /// Compares order types.
            #[cfg_attr(feature = "alloc", doc = const_form_of!(compare_strength))]
            pub const fn compare_strength_in(
                self,
                other: $name<'_>,
                space: &mut Workspace<'_>,
            ) -> Result<Ordering, Error> {
                self.$denoted().compare_strength_in(other.$denoted(), space)
            }

            /// Whether the order types are equal.
            #[cfg_attr(feature = "alloc", doc = const_form_of!(is_equivalent))]
            pub const fn is_equivalent_in(
                self,
                other: $name<'_>,
                space: &mut Workspace<'_>,
            ) -> Result<bool, Error> {
                self.$denoted().is_equivalent_in(other.$denoted(), space)
            }
        }
    };
}

autonomous_type! {
    /// A view of an autonomous worm: a row of `(w)`, which is the entry `π(w)`, and of `Ω`.
    ///
    /// ```
    /// assert_eq!(worms::autonomous_worm!([[[]]]).order_type(), worms::ordinal!(ε_0));
    /// ```
    AutonomousWorm, worm
}

autonomous_type! {
    /// A view of an autonomous spider: a row of `(X/Y)`, which is the entry `<π_Y(X) / O(Y)>`.
    ///
    /// ```
    /// assert_eq!(worms::autonomous_spider!((/(/))).order_type(), worms::ordinal!(Ω));
    /// ```
    AutonomousSpider, spider
}

impl<'a> AutonomousWorm<'a> {
    /// The worm that this denotes.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(autonomous_worm!([[]] []).worm(), worm!(1 0));
    /// ```
    pub const fn worm(self) -> Worm<'a> {
        parts(self.__words).1
    }

    /// Whether this is written without `Ω`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(autonomous_worm!([[]]).is_predicative() && !autonomous_worm!([Ω]).is_predicative());
    /// ```
    pub const fn is_predicative(self) -> bool {
        let mut symbols = parts(self.__words).0;
        while let [OPEN | CLOSE, rest @ ..] = symbols {
            symbols = rest;
        }
        symbols.is_empty()
    }
}

impl<'a> AutonomousSpider<'a> {
    /// The spider that this denotes.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(autonomous_spider!((/(/))).spider(), spider!(<0/1>));
    /// ```
    pub const fn spider(self) -> Spider<'a> {
        parts(self.__words).1.sharp()
    }
}
