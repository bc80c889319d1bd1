//! A positive sum, as a stretch of somebody's words.

use crate::ordinal::representation::encoding::{
    ARGUMENT_IN_BODY, ARGUMENT_SHIFT, BODY, INDEX_IN_BODY, INDEX_SHIFT, LENGTH, LENGTH_SHIFT,
    LONG_FIELD, SHORT_FIELD, UNIT, body_len, field_mask, height,
};

/// The word `first`, and then `words[at..end]`. The first is apart, so that it can differ from its source.
#[derive(Clone, Copy)]
pub(super) struct Run<'a> {
    pub(super) first: u64,
    pub(super) words: &'a [u64],
    pub(super) at: usize,
    pub(super) end: usize,
}

/// The whole of an ordinal, unless it is zero.
macro_rules! run_of {
    ($ordinal:expr) => {
        match $ordinal.__words {
            [] => None,
            words @ [first, ..] => Some(Run { first: *first, words, at: 1, end: words.len() }),
        }
    };
}

/// The power of `ω` in the term with this header, whose body starts at `at`.
macro_rules! power_at {
    ($header:expr, $words:expr, $at:expr) => {
        Run {
            first: $header & !field_mask!($header) | 1,
            words: $words,
            at: $at,
            end: $at + body_len!($header),
        }
    };
}

/// Whether a term without a small height is plainly an ε-number: an atom, or `e^a(n)` with `a` infinite.
macro_rules! is_plain_fixed_point {
    ($header:expr, $words:expr, $at:expr) => {
        height!($header) > INDEX_IN_BODY
            || $header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY != ARGUMENT_IN_BODY
                && $words[$at] >= 2 * UNIT
    };
}

pub(super) use {is_plain_fixed_point, power_at, run_of};

/// The exponent of `ω` in the term with this header, if it is positive and can be read off.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn exponent_at(header: u64, words: &[u64], at: usize) -> Option<Run<'_>> {
    match height!(header) {
        0 => None,
        1 if header < BODY => Some(Run {
            first: UNIT | header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY,
            words,
            at,
            end: at,
        }),
        1 => Some(Run { first: words[at], words, at: at + 1, end: at + body_len!(header) }),
        2..INDEX_IN_BODY => {
            let lowered = header - (1 << INDEX_SHIFT);
            Some(power_at!(lowered, words, at))
        }
        _ if is_plain_fixed_point!(header, words, at) => Some(power_at!(header, words, at)),
        _ => None,
    }
}
