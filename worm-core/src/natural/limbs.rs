//! Arithmetic in place on 64-bit limbs, least significant first.

use super::Natural;

/// The greatest power of ten in a limb, and its number of zeros.
pub(crate) const DECIMAL_BASE: u64 = 10_u64.pow(DECIMAL_DIGITS as u32);
pub(crate) const DECIMAL_DIGITS: usize = 19;

pub(crate) const fn trimmed(mut limbs: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = limbs {
        limbs = rest;
    }
    limbs
}

pub(crate) const fn assign(target: &mut [u64], value: Natural<'_>) {
    let mut index = 0;
    while index < target.len() {
        target[index] = value.limb(index);
        index += 1;
    }
}

/// `target += value * factor`. The target must have room for the sum.
pub(crate) const fn add_multiple(target: &mut [u64], value: Natural<'_>, factor: u64) {
    let mut index = 0;
    let mut carry = 0;
    let mut limb = value.low;
    while index <= value.high.len() || carry > 0 {
        let sum = target[index] as u128 + limb as u128 * factor as u128 + carry;
        target[index] = sum as u64;
        carry = sum >> 64;
        limb = if index < value.high.len() { value.high[index] } else { 0 };
        index += 1;
    }
}

/// `target -= value * factor`, which must not be negative.
pub(crate) const fn subtract_multiple(target: &mut [u64], value: Natural<'_>, factor: u64) {
    let mut index = 0;
    let mut borrow = 0;
    let mut limb = value.low;
    while index <= value.high.len() || borrow > 0 {
        let owed = limb as u128 * factor as u128 + borrow;
        let (difference, borrowed) = target[index].overflowing_sub(owed as u64);
        target[index] = difference;
        borrow = (owed >> 64) + borrowed as u128;
        limb = if index < value.high.len() { value.high[index] } else { 0 };
        index += 1;
    }
}

/// `target /= divisor`, returning the remainder.
pub(crate) const fn divide(target: &mut [u64], divisor: u64) -> u64 {
    let mut index = target.len();
    let mut remainder = 0;
    while index > 0 {
        index -= 1;
        let dividend = remainder << 64 | target[index] as u128;
        target[index] = (dividend / divisor as u128) as u64;
        remainder = dividend % divisor as u128;
    }
    remainder as u64
}
