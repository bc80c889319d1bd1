//! The traits of `num-traits` that ordinals obey.

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedRem, FromPrimitive, One, Pow, ToPrimitive, Zero,
};

use super::OrdinalBuf;
use crate::Ordinal;

impl Zero for OrdinalBuf {
    fn zero() -> Self {
        Ordinal::ZERO.into()
    }

    fn is_zero(&self) -> bool {
        self.view().is_zero()
    }
}

impl One for OrdinalBuf {
    fn one() -> Self {
        Ordinal::ONE.into()
    }
}

macro_rules! checked {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait for OrdinalBuf {
            fn $method(&self, other: &Self) -> Option<Self> {
                self.view().$method(other).ok()
            }
        }
    )*};
}

checked!(CheckedAdd checked_add, CheckedMul checked_mul, CheckedDiv checked_div, CheckedRem checked_rem);

macro_rules! pow {
    ($($base:ty),*) => {$(
        impl<Exponent: Into<OrdinalBuf>> Pow<Exponent> for $base {
            type Output = OrdinalBuf;

            #[track_caller]
            fn pow(self, exponent: Exponent) -> OrdinalBuf {
                self.view().pow(&exponent.into())
            }
        }
    )*};
}

pow!(OrdinalBuf, &OrdinalBuf);

impl ToPrimitive for OrdinalBuf {
    fn to_i64(&self) -> Option<i64> {
        self.try_into().ok()
    }

    fn to_u64(&self) -> Option<u64> {
        self.try_into().ok()
    }

    fn to_i128(&self) -> Option<i128> {
        self.try_into().ok()
    }

    fn to_u128(&self) -> Option<u128> {
        self.try_into().ok()
    }
}

impl FromPrimitive for OrdinalBuf {
    fn from_i64(value: i64) -> Option<Self> {
        Self::from_i128(value.into())
    }

    fn from_u64(value: u64) -> Option<Self> {
        Some(value.into())
    }

    fn from_i128(value: i128) -> Option<Self> {
        Self::from_u128(value.try_into().ok()?)
    }

    fn from_u128(value: u128) -> Option<Self> {
        Some(value.into())
    }
}
