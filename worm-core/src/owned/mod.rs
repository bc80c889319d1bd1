//! Values that own their words. Every operation runs the `const fn` of the view in a workspace that
//! grows until the result fits.

pub(crate) mod methods;

mod comparisons;
mod convert;
pub(crate) mod lend;
#[cfg(feature = "num-traits")]
mod num_traits;
pub(crate) mod operand;
mod operators;
pub(crate) mod rows;
#[cfg(feature = "serde")]
pub(crate) mod serde;
pub(crate) mod storage;
mod sums;

use core::fmt;
use core::hash::{Hash, Hasher};

use self::storage::Words;
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::formula::Formula;
use crate::ordinal::Ordinal;
use crate::print::{Style, Styled};
use crate::spider::Spider;
use crate::worm::Worm;

/// An owned type, from the words of a valid value.
pub trait FromWords {
    fn from_words(words: &[u64]) -> Self;
}

macro_rules! owned_types {
    ($($(#[$doc:meta])* $owned:ident($view:ident) $(with $key:ident)?: $text:literal,)*) => {$(
        #[doc = concat!(
            "An owned [`",
            stringify!($view),
            "`]. A value of up to three words does not allocate."
        )]
        ///
        /// `FromStr` reads the notation of the macros, and all that `Display` prints. It needs the feature `alloc`.
        ///
        /// ```
        #[doc = concat!("let value: worms::", stringify!($owned), " = \"", $text, "\".parse()?;")]
        #[doc = concat!("assert_eq!(value.view().to_string(), \"", $text, "\");")]
        /// # Ok::<(), worms::ParseError>(())
        /// ```
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $owned {
            words: Words,
        }

        impl $owned {
            /// The value as a view, which has the `const fn` operations.
            #[inline]
            pub const fn view(&self) -> $view<'_> {
                $view { __words: self.words.as_slice() }
            }

            /// The value for printing in a style.
            #[inline]
            pub const fn display(&self, style: Style) -> Styled<$view<'_>> {
                self.view().display(style)
            }
        }

        impl From<$view<'_>> for $owned {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn from(view: $view<'_>) -> Self {
                Self { words: Words::new(view.__words, 0 $(| view.$key())?) }
            }
        }

        impl FromWords for $owned {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn from_words(words: &[u64]) -> Self {
                $view { __words: words }.into()
            }
        }

        impl From<&$view<'_>> for $owned {
            #[inline]
            fn from(view: &$view<'_>) -> Self {
                (*view).into()
            }
        }

        impl From<&$owned> for $owned {
            #[inline]
            fn from(owned: &$owned) -> Self {
                owned.clone()
            }
        }

        impl<'a> From<&'a $owned> for $view<'a> {
            #[inline]
            fn from(owned: &'a $owned) -> Self {
                owned.view()
            }
        }

        impl<'a> From<&$view<'a>> for $view<'a> {
            #[inline]
            fn from(view: &$view<'a>) -> Self {
                *view
            }
        }

        impl Default for $owned {
            #[inline]
            fn default() -> Self {
                $view::default().into()
            }
        }

        impl PartialEq for $owned {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.view() == other.view()
            }
        }

        impl Eq for $owned {}

        impl PartialEq<$view<'_>> for $owned {
            #[inline]
            fn eq(&self, other: &$view<'_>) -> bool {
                self.view() == *other
            }
        }

        impl PartialEq<$owned> for $view<'_> {
            #[inline]
            fn eq(&self, other: &$owned) -> bool {
                *self == other.view()
            }
        }

        impl Hash for $owned {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.view().hash(state);
            }
        }

        impl fmt::Display for $owned {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.view(), formatter)
            }
        }

        impl fmt::Debug for $owned {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(&self.view(), formatter)
            }
        }
    )*};
}

owned_types! {
    ///
    /// It has each operation of [`Ordinal`], and also the assigning operators, `Sum`, `Product` and the
    /// conversions from integers. `Borrow` cannot lend a view, so a map whose keys have this type is
    /// asked with one of these; a small one costs no allocation.
    ///
    /// ```
    /// use std::collections::HashMap;
    /// use worms::{OrdinalBuf, ordinal};
    ///
    /// let theories = HashMap::from([(OrdinalBuf::from(ordinal!(ε_0)), "PA")]);
    /// assert_eq!(theories.get(&ordinal!(ε_0).into()), Some(&"PA"));
    /// ```
    OrdinalBuf(Ordinal) with sort_key: "ω^2·3 + 1",
    WormBuf(Worm): "ω 0 1 T",
    SpiderBuf(Spider): "<0/1> <ω/0> T",
    AutonomousWormBuf(AutonomousWorm): "(()Ω) T",
    AutonomousSpiderBuf(AutonomousSpider): "((/)/(/))",
    FormulaBuf(Formula): "[0]p -> <1>q",
}

impl OrdinalBuf {
    /// 0.
    pub const ZERO: Self = Self::constant(Ordinal::ZERO);

    /// 1.
    pub const ONE: Self = Self::constant(Ordinal::ONE);

    /// `ω`.
    pub const OMEGA: Self = Self::constant(Ordinal::OMEGA);

    #[inline]
    const fn constant(value: Ordinal<'_>) -> Self {
        Self {
            words: Words::inline(value.__words, value.sort_key()).expect("it has one word at most"),
        }
    }
}
