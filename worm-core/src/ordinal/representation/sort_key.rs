//! One word that decides most comparisons of owned ordinals without a look at their terms.
//!
//! The idea is that of a float: write what matters most to the order in the highest bits, and stop when
//! the word is full. Keys that differ then compare as integers, and only a tie between keys that were
//! cut short needs the terms. For example `ω^2·3 + ω` has the height 1, `n = 2`, `c = 3`, `m = d = 1`.
//!
//! Below `ε_0` the innermost end of the leading terms matters most: first the height of their tower,
//! then the natural number `n` on top, then the term `e^k(n)·c` that holds it. Next comes that term's
//! neighbour `ω^m·d`, or without one the term `e^j(…)·b` around it. At one height, a smaller `k` or `j`
//! means that something more is added further out.
//!
//! ```text
//! height: 7 | n: 8 | 127 - k: 7 | c: 15 | 1 | m: 8 | d: 14       | partial: 1 | free: 3
//! height: 7 | n: 8 | 127 - k: 7 | c: 15 | 0 | 127 - j: 7 | b: 15 | partial: 1 | free: 3
//! height: 7 | 255  | a large n, or a natural by itself: 45       | partial: 1 | free: 3
//! ```
//!
//! A number that does not fit fills its field, and all fields after it. Without the bit `partial` the
//! fields hold the whole ordinal, which is then the least that has them.

use super::encoding::{
    ARGUMENT_IN_BODY, ARGUMENT_SHIFT, BODY, INDEX_IN_BODY, INDEX_SHIFT, LENGTH, LENGTH_SHIFT,
    LONG_FIELD, LOW, SHORT_FIELD, UNIT, body_len, height,
};
use crate::ordinal::Ordinal;

const HEIGHT_SHIFT: u32 = 57;
/// The place of `n`. The fields from here up depend on the leading power of `ω` alone.
const TOP_SHIFT: u32 = 49;
const STEPS_SHIFT: u32 = 42;
const FIELDS_SHIFT: u32 = 4;
const PARTIAL: u64 = 1 << 3;
/// The bit after `c`.
const HAS_NEIGHBOUR: u64 = 1 << 22;
/// The bits of a term `ω^m·d` that fills no field.
const WHOLE_TERM: u64 = (LOW - UNIT) | ((1 << 13) - 1);

/// `value`, or the greatest number of this many bits.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn at_most(value: u64, bits: u32) -> u64 {
    if value < 1 << bits {
        return value;
    }
    core::hint::cold_path();
    (1 << bits) - 1
}

/// The `m` of a flat term `ω^m·d`, which is 0 for a natural.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn small_exponent(header: u64) -> u64 {
    (header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY) * (header >> INDEX_SHIFT)
}

impl Ordinal<'_> {
    /// Where [`keys_decide`], a smaller key means a smaller ordinal, and an equal key an equal one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn sort_key(self) -> u64 {
        let [mut header, ref rest @ ..] = *self.__words else { return 0 };
        let last = self.__words[rest.len()];
        let is_whole = (rest.len() <= 1) & ((header | last) & !WHOLE_TERM == 0);
        let partial = if is_whole { 0 } else { PARTIAL };
        let mut rest = rest;
        let mut outer = 0;
        let mut height = height!(header);
        while header >= BODY
            && let [first, after @ ..] = rest
        {
            outer = header;
            header = *first;
            rest = after;
            height += height!(header);
        }
        if height >= INDEX_IN_BODY {
            return u64::MAX;
        }
        let k = height!(header);
        let c = header & LONG_FIELD;
        if k == 0 {
            return height << HEIGHT_SHIFT
                | ARGUMENT_IN_BODY << TOP_SHIFT
                | at_most(c, 45) << FIELDS_SHIFT
                | partial;
        }
        let next = match rest {
            [next, ..] if body_len!(outer) != 1 => match k {
                1 => HAS_NEIGHBOUR | small_exponent(*next) << 14 | at_most(*next & LONG_FIELD, 14),
                _ => HAS_NEIGHBOUR,
            },
            _ => (INDEX_IN_BODY - height!(outer)) << 15 | outer & SHORT_FIELD,
        };
        let lower = if c < 1 << 15 {
            c << 23 | next
        } else {
            core::hint::cold_path();
            (1 << 38) - 1
        };
        height << HEIGHT_SHIFT
            | (header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY) << TOP_SHIFT
            | (INDEX_IN_BODY - k) << STEPS_SHIFT
            | lower << FIELDS_SHIFT
            | partial
    }
}

/// Whether two ordinals compare as their keys do. The free bits may hold any function of the ordinal.
#[inline]
pub(crate) const fn keys_decide(left: u64, right: u64) -> bool {
    (left | PARTIAL) ^ right >= PARTIAL
}

/// Whether two keys show that the leading power of `ω` in the first ordinal is below that in the second.
#[inline]
pub(crate) const fn is_far_below(left: u64, right: u64) -> bool {
    left >> TOP_SHIFT < right >> TOP_SHIFT
}
