//! std's operators on ordinals. Each panics where its `checked_` form returns an error.
//!
//! There is no `-`: ordinals subtract on the left, and `a - b` would read as the opposite.

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign};

use super::OrdinalBuf;
use super::operand::{LiteralIsU64, Right, to_ordinal};
use super::operations::or_panic;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::sort_key::is_far_below;

/// Marks the operator whose result is its right operand, if the left one is far below that.
const ABSORBS: bool = true;

macro_rules! operator {
    ($($trait:ident $method:ident, $assign_trait:ident $assign:ident, $checked:ident, $absorbs:expr;)*) => {$(
        operator!(@ordinals $trait $method $checked $absorbs; OrdinalBuf, &OrdinalBuf, Ordinal<'_>, &Ordinal<'_>);
        operator!(@integers $trait $method: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

        impl<Operand> $assign_trait<Operand> for OrdinalBuf
        where
            for<'a> Ordinal<'a>: $trait<Operand, Output = OrdinalBuf>,
        {
            #[track_caller]
            fn $assign(&mut self, right: Operand) {
                *self = self.view().$method(right);
            }
        }
    )*};
    (@ordinals $trait:ident $method:ident $checked:ident $absorbs:expr; $($left:ty),*) => {$(
        impl<Operand: Right + LiteralIsU64> $trait<Operand> for $left {
            type Output = OrdinalBuf;

            #[inline]
            #[track_caller]
            fn $method(self, right: Operand) -> OrdinalBuf {
                if $absorbs
                    && let (Some(left), Some(right)) = (self.as_owned(), right.as_owned())
                    && is_far_below(left.words.key(), right.words.key())
                {
                    return right.clone();
                }
                or_panic(right.with_view(|right| self.$checked(right)))
            }
        }
    )*};
    (@integers $trait:ident $method:ident: $($left:ty),*) => {$(
        operator!(@integer $trait $method $left: OrdinalBuf, &OrdinalBuf, Ordinal<'_>, &Ordinal<'_>);
    )*};
    (@integer $trait:ident $method:ident $left:ty: $($right:ty),*) => {$(
        impl $trait<$right> for $left {
            type Output = OrdinalBuf;

            #[track_caller]
            fn $method(self, right: $right) -> OrdinalBuf {
                or_panic(to_ordinal(self)).$method(right)
            }
        }
    )*};
}

operator! {
    Add add, AddAssign add_assign, checked_add, ABSORBS;
    Mul mul, MulAssign mul_assign, checked_mul, !ABSORBS;
    Div div, DivAssign div_assign, checked_div, !ABSORBS;
    Rem rem, RemAssign rem_assign, checked_rem, !ABSORBS;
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
