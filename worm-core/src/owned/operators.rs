//! std's operators on ordinals. Each panics where its `checked_` form returns an error.
//!
//! There is no `-`: ordinals subtract on the left, and `a - b` would read as the opposite.

use core::cmp::Ordering;
use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign};

use super::OrdinalBuf;
use super::operations::or_panic;
use crate::Ordinal;

macro_rules! operator {
    ($($trait:ident $method:ident, $assign_trait:ident $assign:ident, $checked:ident;)*) => {$(
        operator!(@left $trait $method $checked: OrdinalBuf, &OrdinalBuf, Ordinal<'_>, &Ordinal<'_>);

        impl<Right> $assign_trait<Right> for OrdinalBuf
        where
            for<'a> Ordinal<'a>: $trait<Right, Output = OrdinalBuf>,
        {
            #[track_caller]
            fn $assign(&mut self, right: Right) {
                *self = self.view().$method(right);
            }
        }
    )*};
    (@left $trait:ident $method:ident $checked:ident: $($left:ty),*) => {$(
        operator!(@pair $trait $method $checked $left: OrdinalBuf, |right| &right);
        operator!(@pair $trait $method $checked $left: &OrdinalBuf, |right| right);
        operator!(@pair $trait $method $checked $left: Ordinal<'_>, |right| right);
        operator!(@pair $trait $method $checked $left: &Ordinal<'_>, |right| right);
        operator!(@pair $trait $method $checked $left: u64, |right| &OrdinalBuf::from(right));
    )*};
    (@pair $trait:ident $method:ident $checked:ident $left:ty: $right:ty, |$name:ident| $operand:expr) => {
        impl $trait<$right> for $left {
            type Output = OrdinalBuf;

            #[inline]
            #[track_caller]
            fn $method(self, $name: $right) -> OrdinalBuf {
                or_panic(self.$checked($operand))
            }
        }
    };
}

operator! {
    Add add, AddAssign add_assign, checked_add;
    Mul mul, MulAssign mul_assign, checked_mul;
    Div div, DivAssign div_assign, checked_div;
    Rem rem, RemAssign rem_assign, checked_rem;
}

/// Adds from left to right.
impl<Item> Sum<Item> for OrdinalBuf
where
    Self: Add<Item, Output = Self>,
{
    fn sum<I: Iterator<Item = Item>>(items: I) -> Self {
        items.fold(Ordinal::ZERO.into(), Add::add)
    }
}

/// Multiplies from left to right.
impl<Item> Product<Item> for OrdinalBuf
where
    Self: Mul<Item, Output = Self>,
{
    fn product<I: Iterator<Item = Item>>(items: I) -> Self {
        items.fold(Ordinal::ONE.into(), Mul::mul)
    }
}

impl Ord for OrdinalBuf {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.sort_key.cmp(&other.sort_key).then_with(|| self.view().compare(other.view()))
    }
}

impl PartialOrd for OrdinalBuf {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialOrd<Ordinal<'_>> for OrdinalBuf {
    fn partial_cmp(&self, other: &Ordinal<'_>) -> Option<Ordering> {
        Some(self.view().compare(*other))
    }
}

impl PartialOrd<OrdinalBuf> for Ordinal<'_> {
    fn partial_cmp(&self, other: &OrdinalBuf) -> Option<Ordering> {
        Some(self.compare(other.view()))
    }
}
