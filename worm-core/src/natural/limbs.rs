//! Arithmetic in place on 64-bit limbs, least significant first.

use super::Natural;

/// The greatest power of ten in a limb, and its number of zeros.
const DECIMAL_BASE: u64 = 10_u64.pow(DECIMAL_DIGITS as u32);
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

/// `target /= DECIMAL_BASE`, returning the remainder. It multiplies by the reciprocal, since WebAssembly takes
/// hundreds of instructions to divide 128 bits.
pub(crate) const fn divide_by_decimal_base(target: &mut [u64]) -> u64 {
    const BASE: u128 = DECIMAL_BASE as u128;
    /// That of `BASE / 2^64`, less one, in units of `2^-64`.
    const RECIPROCAL: u128 = u128::MAX / BASE - (1 << 64);
    let mut index = target.len();
    let mut remainder = 0;
    while index > 0 {
        index -= 1;
        let high = remainder as u128;
        // It is at most 3 too small: the low limb is under 2 bases, and each rounding loses under 1.
        let estimate = remainder + ((high * RECIPROCAL) >> 64) as u64;
        let rest = (high << 64 | target[index] as u128) - estimate as u128 * BASE;
        let more = (rest >= BASE) as u64 + (rest >= 2 * BASE) as u64 + (rest >= 3 * BASE) as u64;
        target[index] = estimate + more;
        remainder = (rest - more as u128 * BASE) as u64;
    }
    remainder
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_reciprocal_divides_exactly() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..100_000 {
            let high = [rng.u64(..9), rng.u64(..DECIMAL_BASE), DECIMAL_BASE - rng.u64(1..9)];
            let low = [rng.u64(..9), rng.u64(..), u64::MAX - rng.u64(..9)];
            let mut limbs = [low[rng.usize(..3)], high[rng.usize(..3)]];
            let dividend = u128::from(limbs[1]) << 64 | u128::from(limbs[0]);
            let base = u128::from(DECIMAL_BASE);
            assert_eq!(u128::from(divide_by_decimal_base(&mut limbs)), dividend % base);
            assert_eq!(limbs.map(u128::from), [dividend / base, 0]);
        }
    }
}
