//! Primality, by the test of Miller and Rabin.

use super::Natural;
use crate::support::error::Error;

const BASES: [u128; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// The least composite that passes with all those bases (J. Sorenson and J. Webster, 2017).
const FIRST_LIAR: u128 = 3_317_044_064_679_887_385_961_981;

pub(crate) const fn is_prime(number: Natural<'_>) -> Result<bool, Error> {
    let mut place = 0;
    while place < BASES.len() {
        if remainder(number, BASES[place]) == 0 {
            return Ok(number.is(BASES[place] as u64));
        }
        place += 1;
    }
    // Below 2^127 a sum of two residues does not overflow.
    let (Some(n), ..=127) = (number.to_u128(), number.bits()) else {
        return Err(Error::PrimalityUnknown);
    };
    while place > 0 && n > 1 {
        place -= 1;
        if is_witness(BASES[place], n) {
            return Ok(false);
        }
    }
    if n < FIRST_LIAR { Ok(n > 1) } else { Err(Error::PrimalityUnknown) }
}

const fn remainder(number: Natural<'_>, divisor: u128) -> u128 {
    let mut place = number.len();
    let mut remainder = 0;
    while place > 0 {
        place -= 1;
        remainder = (remainder << 64 | number.limb(place) as u128) % divisor;
    }
    remainder
}

/// Whether `base` shows the odd `n` to be composite.
const fn is_witness(base: u128, n: u128) -> bool {
    let twos = (n - 1).trailing_zeros();
    let mut bit = (n - 1).ilog2() + 1;
    let mut power = 1;
    while bit > 1 {
        bit -= 1;
        power = product_modulo(power, power, n);
        if (n - 1) >> bit & 1 == 1 {
            power = product_modulo(power, base, n);
        }
        if (bit == twos && power == 1) || (bit <= twos && power == n - 1) {
            return false;
        }
    }
    true
}

const fn product_modulo(mut a: u128, mut b: u128, n: u128) -> u128 {
    if let Some(product) = a.checked_mul(b) {
        return product % n;
    }
    let mut product = 0;
    while b > 0 {
        product = (product + a * (b & 1)) % n;
        a = 2 * a % n;
        b = b >> 1;
    }
    product
}
