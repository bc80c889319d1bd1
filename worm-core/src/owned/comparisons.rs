//! The order of owned ordinals, and of ordinals against integers.
//!
//! An integer may stand only on the right. An impl for `5 == x` would give `u64` a second `PartialEq`,
//! which breaks inference in code that has nothing to do with ordinals.

use core::cmp::Ordering;

use super::OrdinalBuf;
use crate::functions::splice::{AsOperand, Spliced, with_integers};
use crate::natural::Natural;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::sort_key::keys_decide;

impl Ord for OrdinalBuf {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let left = self.words.key();
        let right = other.words.key();
        if keys_decide(left, right) { left.cmp(&right) } else { self.break_tie(other) }
    }
}

impl OrdinalBuf {
    /// Kept out of line, so that a sort compares keys without a branch.
    #[inline(never)]
    fn break_tie(&self, other: &Self) -> Ordering {
        self.view().compare(other.view())
    }
}

impl PartialOrd for OrdinalBuf {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    #[inline]
    fn lt(&self, other: &Self) -> bool {
        let left = self.words.key();
        let right = other.words.key();
        if keys_decide(left, right) { left < right } else { self.break_tie(other).is_lt() }
    }
}

impl PartialOrd<Ordinal<'_>> for OrdinalBuf {
    #[inline]
    fn partial_cmp(&self, other: &Ordinal<'_>) -> Option<Ordering> {
        Some(self.view().compare(*other))
    }
}

impl PartialOrd<OrdinalBuf> for Ordinal<'_> {
    #[inline]
    fn partial_cmp(&self, other: &OrdinalBuf) -> Option<Ordering> {
        Some(self.compare(other.view()))
    }
}

/// An integer that is no natural is negative.
#[inline]
fn against_integer(ordinal: Ordinal<'_>, integer: Spliced<'_>) -> Ordering {
    match (ordinal.to_natural().and_then(Natural::to_u128), integer) {
        (Some(natural), Spliced::Natural(integer)) => natural.cmp(&integer),
        _ => Ordering::Greater,
    }
}

macro_rules! against_integers {
    ($($integer:ty),*) => {$(
        against_integers!(@pair Ordinal<'_>, $integer);
        against_integers!(@pair OrdinalBuf, $integer);
    )*};
    (@pair $ordinal:ty, $integer:ty) => {
        impl PartialEq<$integer> for $ordinal {
            #[inline]
            fn eq(&self, other: &$integer) -> bool {
                self.partial_cmp(other) == Some(Ordering::Equal)
            }
        }

        impl PartialOrd<$integer> for $ordinal {
            #[inline]
            fn partial_cmp(&self, other: &$integer) -> Option<Ordering> {
                Some(against_integer(self.into(), AsOperand(*other).read()))
            }
        }
    };
}

with_integers!(against_integers!());
