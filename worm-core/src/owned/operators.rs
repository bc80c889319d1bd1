//! std's operators on ordinals. Each panics where its `checked_` form returns an error.
//!
//! There is no `-`: ordinals subtract on the left, and `a - b` would read as the opposite.

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign};

use super::OrdinalBuf;
use super::lend::Lend;
use crate::functions::splice::{AsOperand, Spliced, with_integers};
use crate::ordinal::Ordinal;
use crate::ordinal::representation::sort_key::is_far_below;
use crate::support::error::{Error, or_panic};

/// Holds of every type, and makes an integer literal a `u64`. With many integer types to choose from,
/// rustc would make it an `i32`, in which `x * 5_000_000_000` overflows. But it first looks for an
/// associated type in a `dyn` type's own trait, and that names `u64`. The next trait solver does
/// not, so nothing here may depend on it.
pub trait LiteralIsU64 {}

pub trait Prefers<Type> {
    type Nothing;
}

impl<Any: ?Sized, Type> Prefers<Type> for Any {
    type Nothing = ();
}

impl<Any> LiteralIsU64 for Any where dyn Prefers<u64, Nothing = ()>: Prefers<Any, Nothing = ()> {}

#[inline]
fn with_view<T>(
    operand: &impl Lend<AsOperand<()>>,
    operation: impl FnOnce(Ordinal<'_>) -> Result<T, Error>,
) -> Result<T, Error> {
    let converted;
    operation(match operand.lend() {
        Spliced::Words(_, words) => Ordinal { __words: words },
        other => {
            converted = other.to_ordinal()?;
            converted.view()
        }
    })
}

/// A shortcut for sums. An ordinal absorbs on its left all whose leading power of `ω` is smaller, as in
/// `ω + ω^2 = ω^2`, and the sort keys of two owned values show that without a look at their terms.
#[inline]
fn absorbing(
    left: &impl Lend<AsOperand<()>>,
    right: &impl Lend<AsOperand<()>>,
) -> Option<OrdinalBuf> {
    let left = left.owned()?;
    let right = right.owned()?;
    is_far_below(left.key(), right.key()).then(|| OrdinalBuf { words: right.clone() })
}

macro_rules! operator {
    (
        $($trait:ident $method:ident, $checked:ident $(unless $shortcut:ident)?
        $(, $assign_trait:ident $assign:ident)?;)*
    ) => {$(
        operator!(
            @ordinals $trait $method $checked [$($shortcut)?]
            OrdinalBuf, &OrdinalBuf, Ordinal<'_>, &Ordinal<'_>
        );
        with_integers!(operator!(@integers $trait $method:));

        $(operator!(@assign $trait $method $assign_trait $assign);)?
    )*};
    (@assign $trait:ident $method:ident $assign_trait:ident $assign:ident) => {
        impl<Operand> $assign_trait<Operand> for OrdinalBuf
        where
            for<'a> Ordinal<'a>: $trait<Operand, Output = OrdinalBuf>,
        {
            #[track_caller]
            fn $assign(&mut self, right: Operand) {
                *self = self.view().$method(right);
            }
        }
    };
    (@ordinals $trait:ident $method:ident $checked:ident $shortcut:tt $($left:ty),*) => {
        $(operator!(@ordinal $trait $method $checked $shortcut $left);)*
    };
    (@ordinal $trait:ident $method:ident $checked:ident [$($shortcut:ident)?] $left:ty) => {
        impl<Operand: Lend<AsOperand<()>> + LiteralIsU64> $trait<Operand> for $left {
            type Output = OrdinalBuf;

            #[inline]
            #[track_caller]
            fn $method(self, right: Operand) -> OrdinalBuf {
                $(if let Some(result) = $shortcut(&self, &right) {
                    return result;
                })?
                or_panic(with_view(&right, |right| self.$checked(right)))
            }
        }
    };
    (@integers $trait:ident $method:ident: $($left:ty),*) => {$(
        operator!(
            @integer $trait $method $left: OrdinalBuf, &OrdinalBuf, Ordinal<'_>, &Ordinal<'_>
        );
    )*};
    (@integer $trait:ident $method:ident $left:ty: $($right:ty),*) => {$(
        impl $trait<$right> for $left {
            type Output = OrdinalBuf;

            #[inline]
            #[track_caller]
            fn $method(self, right: $right) -> OrdinalBuf {
                or_panic(AsOperand(self).read().to_ordinal()).$method(right)
            }
        }
    )*};
}

operator! {
    Add add, checked_add unless absorbing;
    Mul mul, checked_mul, MulAssign mul_assign;
    Div div, checked_div, DivAssign div_assign;
    Rem rem, checked_rem, RemAssign rem_assign;
}

/// It costs what it adds and what it absorbs, and not the length of the whole.
impl<Operand> AddAssign<Operand> for OrdinalBuf
where
    for<'a> Ordinal<'a>: Add<Operand, Output = OrdinalBuf>,
{
    #[track_caller]
    fn add_assign(&mut self, right: Operand) {
        or_panic(self.add_in_place((Ordinal::ZERO + right).view()));
    }
}

/// Adds from left to right.
impl<Item> Sum<Item> for OrdinalBuf
where
    Self: Add<Item, Output = Self>,
{
    fn sum<I: Iterator<Item = Item>>(items: I) -> Self {
        let mut sum = Self::default();
        for item in items {
            or_panic(sum.add_in_place((Self::default() + item).view()));
        }
        sum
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
