//! The words of the leaves of a tree.

use alloc::vec;
use alloc::vec::Vec;

use crate::autonomous::Species;
use crate::autonomous::evaluate::from_symbols;
use crate::natural::Natural;
use crate::natural::limbs::{self, DECIMAL_DIGITS};
use crate::ordinal::Ordinal;
use crate::owned::rows::push_entry;
use crate::support::error::Error;
use crate::support::limits::MAX_BITS;
use crate::support::memory::with_workspace;
use crate::support::workspace::Workspace;
use crate::syntax::lexer::characters::digits;

fn value_of(digits: impl Iterator<Item = u8>) -> u64 {
    digits.fold(0, |value, digit| 10 * value + u64::from(digit))
}

/// Each group of digits takes a pass over those before it.
pub(super) fn steps_of_natural(text: &str) -> u64 {
    ((text.len().min(MAX_BITS) / DECIMAL_DIGITS) as u64).pow(2)
}

pub(super) fn steps_of_autonomous(symbols: &[u64]) -> u64 {
    64 * symbols.len() as u64
}

/// The words of the natural number that is written in decimal.
pub(super) fn natural(text: &str) -> Result<Vec<u64>, Error> {
    if text.len() < DECIMAL_DIGITS {
        return with_short_natural(value_of(digits(text)), |value| Ok(value.__words.to_vec()));
    }
    // A digit holds more than three bits.
    let digits: Vec<u8> = digits(text).take(MAX_BITS / 3 + 1).collect();
    if digits.len() > MAX_BITS / 3 {
        return Err(Error::NumberTooLarge);
    }
    let mut value = Vec::new();
    for group in digits.chunks(DECIMAL_DIGITS) {
        let mut next = vec![0; value.len() + 1];
        next[0] = value_of(group.iter().copied());
        limbs::add_multiple(&mut next, Natural::from_limbs(&value), 10_u64.pow(group.len() as u32));
        value = next;
    }
    let value = Natural::from_limbs_checked(&value)?;
    with_workspace(value.len() + 1, |space| Ok(value.to_ordinal_in(space)?.__words.to_vec()))
}

fn with_short_natural<T>(
    value: u64,
    take: impl FnOnce(Ordinal<'_>) -> Result<T, Error>,
) -> Result<T, Error> {
    take(Natural::new(value).to_ordinal_in(&mut Workspace::new(&mut [0; 2]))?)
}

/// The words of the worm whose entries are these short numbers in ASCII.
pub(super) fn naturals(text: &str) -> Result<Vec<u64>, Error> {
    let mut row = Vec::new();
    for number in text.split_ascii_whitespace() {
        let value = value_of(number.bytes().map(|byte| byte - b'0'));
        with_short_natural(value, |entry| push_entry(&mut row, entry))?;
    }
    Ok(row)
}

pub(super) fn autonomous(species: Species, symbols: &[u64]) -> Result<Vec<u64>, Error> {
    with_workspace(2 * symbols.len(), |space| {
        Ok(from_symbols(species, symbols, |_| {}, space)?.to_vec())
    })
}
