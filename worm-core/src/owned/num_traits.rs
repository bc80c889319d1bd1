//! The traits of `num-traits` that ordinals obey.

use num_traits::float::FloatCore;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedRem, FromPrimitive, One, Pow, ToPrimitive, Zero,
};

use super::OrdinalBuf;
use super::operand::Operand;
use crate::ordinal::Ordinal;
use crate::support::error::or_panic;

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

checked!(
    CheckedAdd checked_add, CheckedMul checked_mul, CheckedDiv checked_div, CheckedRem checked_rem
);

macro_rules! pow {
    ($($base:ty),*) => {$(
        impl<Exponent: Operand<OrdinalBuf>> Pow<Exponent> for $base {
            type Output = OrdinalBuf;

            #[track_caller]
            fn pow(self, exponent: Exponent) -> OrdinalBuf {
                self.view().pow(Ordinal { __words: or_panic(exponent.hold()).as_ref() })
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

    /// The nearest float, unless that is infinite.
    fn to_f32(&self) -> Option<f32> {
        let (top, doublings) = leading_bits(self)?;
        Some((0..doublings).fold(top as f32, |value, _| 2.0 * value))
            .filter(|value| value.is_finite())
    }

    /// The nearest float, unless that is infinite.
    fn to_f64(&self) -> Option<f64> {
        let (top, doublings) = leading_bits(self)?;
        Some((0..doublings).fold(top as f64, |value, _| 2.0 * value))
            .filter(|value| value.is_finite())
    }
}

/// The top two limbs of a natural that may fit a float, and the number of bits below them. The last
/// bit is set if any of those is, so that it rounds as the whole does.
fn leading_bits(ordinal: &OrdinalBuf) -> Option<(u128, usize)> {
    let natural = ordinal.to_natural().filter(|natural| natural.bits() <= f64::MAX_EXP as usize)?;
    let below = natural.len().saturating_sub(2);
    let is_inexact = (0..below).any(|place| natural.limb(place) != 0);
    let top = u128::from(natural.limb(below + 1)) << 64 | u128::from(natural.limb(below));
    Some((top | u128::from(is_inexact), 64 * below))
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

    /// Drops a fraction, as the integer types do.
    fn from_f64(value: f64) -> Option<Self> {
        if let Some(small) = value.to_u128() {
            return Some(small.into());
        }
        let (mantissa, exponent, sign) = FloatCore::integer_decode(value);
        (value.is_finite() && sign > 0).then(|| Ordinal::TWO.pow(exponent) * mantissa)
    }
}
