//! Natural numbers of up to [`MAX_BITS`] bits. No crate offers them to const code at a size chosen
//! at run time, so the schoolbook algorithms are here.

mod division;
pub(crate) mod limbs;
pub(crate) mod prime;

use core::cmp::Ordering;

use crate::const_try;
use crate::support::error::Error;
use crate::support::limits::MAX_BITS;
use crate::support::workspace::Workspace;

pub(crate) const MAX_LIMBS: usize = MAX_BITS / 64;

/// A view of a natural number of any size: the coefficient of a [`Term`](crate::Term).
///
/// ```
/// # use worms::*;
/// let large = ordinal!(2^100).to_natural().unwrap();
/// assert_eq!((large.bits(), large.to_u64(), large.to_u128()), (101, None, Some(1 << 100)));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Natural<'a> {
    pub(crate) low: u64,
    /// The further limbs, least significant first. The last is not zero.
    pub(crate) high: &'a [u64],
}

impl<'a> Natural<'a> {
    pub(crate) const ZERO: Self = Self::new(0);
    pub(crate) const ONE: Self = Self::new(1);

    #[inline]
    pub(crate) const fn new(low: u64) -> Self {
        Self { low, high: &[] }
    }

    pub(crate) const fn from_limbs(limbs: &'a [u64]) -> Self {
        match limbs::trimmed(limbs) {
            [] => Self::ZERO,
            [low, high @ ..] => Self { low: *low, high },
        }
    }

    pub(crate) const fn from_limbs_checked(limbs: &'a [u64]) -> Result<Self, Error> {
        let natural = Self::from_limbs(limbs);
        if natural.len() > MAX_LIMBS { Err(Error::NumberTooLarge) } else { Ok(natural) }
    }

    /// The number, if it fits.
    #[inline]
    pub const fn to_u64(self) -> Option<u64> {
        if self.high.is_empty() { Some(self.low) } else { None }
    }

    /// The number, if it fits.
    pub const fn to_u128(self) -> Option<u128> {
        match self.high {
            [] => Some(self.low as u128),
            [high] => Some((*high as u128) << 64 | self.low as u128),
            _ => None,
        }
    }

    /// The number of binary digits.
    pub const fn bits(self) -> usize {
        self.len() * 64 - self.limb(self.len() - 1).leading_zeros() as usize
    }

    #[inline]
    pub(crate) const fn is(self, value: u64) -> bool {
        self.low == value && self.high.is_empty()
    }

    #[inline]
    pub(crate) const fn len(self) -> usize {
        self.high.len() + 1
    }

    #[inline]
    pub(crate) const fn limb(self, index: usize) -> u64 {
        match index {
            0 => self.low,
            _ if index <= self.high.len() => self.high[index - 1],
            _ => 0,
        }
    }

    #[inline]
    pub(crate) const fn compare(self, other: Natural<'_>) -> Ordering {
        let left = self.high;
        let right = other.high;
        let mut index = left.len();
        if index != right.len() {
            return compare_words(index as u64, right.len() as u64);
        }
        while index > 0 {
            index -= 1;
            if left[index] != right[index] {
                return compare_words(left[index], right[index]);
            }
        }
        compare_words(self.low, other.low)
    }

    /// The limbs, padded with zeros to `len`.
    const fn spread<'w>(
        self,
        len: usize,
        space: &mut Workspace<'w>,
    ) -> Result<&'w mut [u64], Error> {
        let padded = const_try!(space.take(len));
        limbs::assign(padded, self);
        Ok(padded)
    }

    /// `self - other`, which must not be negative.
    pub(crate) const fn minus<'w>(
        self,
        other: Natural<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Natural<'w>, Error> {
        if self.high.is_empty() {
            return Ok(Natural::new(self.low - other.low));
        }
        let difference = const_try!(self.spread(self.len(), space));
        limbs::subtract_multiple(difference, other, 1);
        Ok(Natural::from_limbs(difference))
    }

    #[inline]
    pub(crate) const fn times<'w>(
        self,
        other: Natural<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Natural<'w>, Error> {
        if let (Some(left), Some(right)) = (self.to_u64(), other.to_u64())
            && let Some(product) = left.checked_mul(right)
        {
            return Ok(Natural::new(product));
        }
        if self.bits() + other.bits() > MAX_BITS + 1 {
            return Err(Error::NumberTooLarge);
        }
        let product = const_try!(Natural::ZERO.spread(self.len() + other.len(), space));
        let mut index = 0;
        while index < other.len() {
            limbs::add_multiple(product.split_at_mut(index).1, self, other.limb(index));
            index += 1;
        }
        Natural::from_limbs_checked(product)
    }

    /// `self^exponent` for `self >= 2`, by repeated squaring.
    pub(crate) const fn power<'w>(
        self,
        exponent: Natural<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Natural<'w>, Error> {
        if exponent.bits() > 32 || (self.bits() as u64 - 1) * exponent.low >= MAX_BITS as u64 {
            return Err(Error::NumberTooLarge);
        }
        let mut power = Natural::ONE;
        let mut bit = exponent.bits();
        while bit > 0 {
            bit -= 1;
            power = const_try!(power.times(power, space));
            if exponent.low >> bit & 1 == 1 {
                power = const_try!(power.times(self, space));
            }
        }
        Ok(power)
    }
}

/// `left.cmp(&right)`, which const code cannot write.
#[inline]
pub(crate) const fn compare_words(left: u64, right: u64) -> Ordering {
    if left < right {
        Ordering::Less
    } else if left > right {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}
