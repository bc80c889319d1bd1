//! One word that decides most comparisons of owned ordinals without a look at their terms.
//!
//! Below `ε_0` the innermost end of the leading terms matters most: first the height of their tower,
//! then the natural number `n` on top, then the term `e^k(n)·c` that holds it. Next comes that term's
//! neighbour `ω^m·d`, or without one the term `e^j(…)·b` around it. At one height, a smaller `k` or `j`
//! means that something more is added further out.
//!
//! ```text
//! height: 7 | n: 8 | 127 - k: 7 | c: 16 | 1 | m: 8 | d: 14       | free: 3
//! height: 7 | n: 8 | 127 - k: 7 | c: 16 | 0 | 127 - j: 7 | b: 15 | free: 3
//! height: 7 | 255  | a large n, or a natural by itself: 46       | free: 3
//! ```
//!
//! A number that does not fit fills its field, and all fields after it.

use super::encoding::{
    ARGUMENT_IN_BODY, ARGUMENT_SHIFT, BODY, INDEX_IN_BODY, INDEX_SHIFT, LENGTH, LENGTH_SHIFT,
    LONG_FIELD, SHORT_FIELD, body_len, height,
};
use crate::ordinal::Ordinal;

const HEIGHT_SHIFT: u32 = 57;
/// The place of `n`. The fields from here up depend on the leading power of `ω` alone.
const TOP_SHIFT: u32 = 49;
const STEPS_SHIFT: u32 = 42;
const FREE_BITS: u32 = 3;
/// The bit after `c`.
const HAS_NEIGHBOUR: u64 = 1 << 22;

/// `value`, or the greatest number of this many bits.
#[inline(always)]
const fn at_most(value: u64, bits: u32) -> u64 {
    if value < 1 << bits {
        return value;
    }
    core::hint::cold_path();
    (1 << bits) - 1
}

/// The `m` of a flat term `ω^m·d`, which is 0 for a natural.
#[inline(always)]
const fn small_exponent(header: u64) -> u64 {
    (header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY) * (header >> INDEX_SHIFT)
}

impl Ordinal<'_> {
    /// A smaller key means a smaller ordinal. Equal keys mean nothing.
    #[inline(always)]
    pub(crate) const fn sort_key(self) -> u64 {
        let [mut header, ref rest @ ..] = *self.words else { return 0 };
        let (mut rest, mut outer, mut height) = (rest, 0, height!(header));
        while header >= BODY
            && let [first, after @ ..] = rest
        {
            (outer, header, rest) = (header, *first, after);
            height += height!(header);
        }
        if height >= INDEX_IN_BODY {
            return u64::MAX;
        }
        let (k, c) = (height!(header), header & LONG_FIELD);
        if k == 0 {
            return height << HEIGHT_SHIFT
                | ARGUMENT_IN_BODY << TOP_SHIFT
                | at_most(c, 46) << FREE_BITS;
        }
        let next = match rest {
            [next, ..] if body_len!(outer) != 1 => match k {
                1 => HAS_NEIGHBOUR | small_exponent(*next) << 14 | at_most(*next & LONG_FIELD, 14),
                _ => HAS_NEIGHBOUR,
            },
            _ => (INDEX_IN_BODY - height!(outer)) << 15 | outer & SHORT_FIELD,
        };
        let lower = if c < 1 << 16 {
            c << 23 | next
        } else {
            core::hint::cold_path();
            (1 << 39) - 1
        };
        height << HEIGHT_SHIFT
            | (header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY) << TOP_SHIFT
            | (INDEX_IN_BODY - k) << STEPS_SHIFT
            | lower << FREE_BITS
    }
}

/// Whether two keys show that the leading power of `ω` in the first ordinal is below that in the second.
#[inline]
pub(crate) const fn is_far_below(left: u64, right: u64) -> bool {
    left >> TOP_SHIFT < right >> TOP_SHIFT
}
