//! One word that decides most comparisons of owned ordinals without a look at their terms.
//!
//! Below `ε_0` the innermost end of the leading terms matters most: first the height of their tower,
//! then the natural number on top, then the term `e^k(n)·c` that holds it, then that term's neighbour.
//! The three low bits are left for the owner of the key.

use super::encoding::{
    ARGUMENT_IN_BODY, ARGUMENT_SHIFT, BODY, INDEX_SHIFT, LENGTH, LENGTH_SHIFT, LONG_FIELD,
    body_len, flat_exponent,
};
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Term};

const TALLEST: u64 = 127;

/// Fields packed from the top bit down. After one that does not fit, the rest could mislead.
struct Key {
    bits: u64,
    free: u32,
    exact: bool,
}

impl Key {
    #[inline]
    const fn push(&mut self, value: Natural<'_>, width: u32) {
        let most = (1 << width) - 1;
        let field = if value.low < most && value.high.is_empty() { value.low } else { most };
        self.free -= width;
        self.bits |= if self.exact { field << self.free } else { 0 };
        self.exact &= field < most;
    }
}

impl Ordinal<'_> {
    /// A smaller key means a smaller ordinal. Equal keys mean nothing.
    #[inline]
    pub(crate) const fn sort_key(self) -> u64 {
        match self.key_of_flat_top() {
            Some(key) => key,
            None => self.key_by_definition(),
        }
    }

    /// The key, read off the words, where no field of it overflows and the top is a flat term.
    #[inline(always)]
    pub(super) const fn key_of_flat_top(self) -> Option<u64> {
        let (mut at, mut end, mut height) = (0, self.words.len(), 0);
        if end == 0 {
            return Some(0);
        }
        loop {
            let header = self.words[at];
            let steps = (header & !BODY) >> INDEX_SHIFT;
            (at, height) = (at + 1, height + steps);
            if height >= TALLEST {
                return None;
            }
            if header >= BODY {
                end = at + body_len!(header);
                continue;
            }
            let next = if at < end && steps == 1 { self.words[at] } else { 0 };
            let (coefficient, next_coefficient) = (header & LONG_FIELD, next & LONG_FIELD);
            if steps == 0 || coefficient >= (1 << 13) - 1 || next_coefficient >= (1 << 11) - 1 {
                return None;
            }
            let top = header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY;
            let next_exponent = flat_exponent!(next);
            return Some(
                height << 57
                    | top << 43
                    | (TALLEST - 1 - steps) << 36
                    | coefficient << 23
                    | next_exponent << 14
                    | next_coefficient << 3,
            );
        }
    }

    pub(super) const fn key_by_definition(self) -> u64 {
        let (mut height, mut sum) = (0, self);
        while let Some((term, rest)) = sum.split_first_term() {
            let Some(steps) = term.principal.small_height() else { return u64::MAX };
            (height, sum) = (height + steps, term.principal.argument());
            if height >= TALLEST {
                return u64::MAX;
            }
            if let Some(top) = sum.to_natural() {
                let mut key = Key { bits: 0, free: u64::BITS, exact: true };
                key.push(Natural::new(height), 7);
                key.push(top, 14);
                // A shorter last step means that something more is added higher up.
                key.push(Natural::new(TALLEST - 1 - steps), 7);
                key.push(term.coefficient, 13);
                if let (1, Some((neighbour, _))) = (steps, rest.split_first_term()) {
                    key.push(finite_exponent(neighbour), 9);
                    key.push(neighbour.coefficient, 11);
                }
                return key.bits;
            }
        }
        0
    }
}

/// The exponent of a term below `ω^ω`.
#[inline]
const fn finite_exponent(term: Term<'_>) -> Natural<'_> {
    match term.principal.argument().to_natural() {
        Some(exponent) if !term.principal.is_one() => exponent,
        _ => Natural::ZERO,
    }
}
