//! How terms lie in words. Each ordinal has exactly one encoding: its terms, in descending order.
//!
//! ```text
//! term    header [argument] [index] [length of the argument, if both are present] [limbs]
//! header  0 | atom: 1 | index: 7 | argument: 8 | coefficient: 47
//!         1 | atom: 1 | index: 7 | argument: 8 | body length: 22 | depth: 10 | coefficient: 15
//! ```
//!
//! `e^a(b)` and `ψ_a(b)` both have the index `a` and the argument `b`, and `1` is `e^0(1)`. A small
//! natural operand is in the header, and any other in the body; the top bit tells whether there is one.
//! A large coefficient follows the body, and the header counts its limbs. A term of one word is *flat*,
//! and flat terms are ordered as their words are.
//!
//! The fields are read by macros, since a call costs rustc's const evaluator far more than a shift.

use core::cmp::Ordering;

use crate::natural::{Natural, compare_words};
use crate::ordinal::{Ordinal, Term};
use crate::support::error::Error;
use crate::support::limits::{MAX_DEPTH, MAX_WORDS};
use crate::support::slices::{prefix, same_words, skip, split};

pub(super) const BODY: u64 = 1 << 63;
pub(super) const ATOM: u64 = 1 << 62;
pub(super) const INDEX_SHIFT: u32 = 55;
pub(super) const INDEX_IN_BODY: u64 = 0x7f;
pub(super) const ARGUMENT_SHIFT: u32 = 47;
pub(super) const ARGUMENT_IN_BODY: u64 = 0xff;
pub(super) const LENGTH_SHIFT: u32 = 25;
pub(super) const LENGTH: u64 = MAX_WORDS as u64;
pub(super) const DEPTH_SHIFT: u32 = 15;
pub(super) const DEPTH: u64 = 0x3ff;

/// The coefficient field without a body, and with one.
pub(super) const LONG_FIELD: u64 = UNIT - 1;
pub(super) const SHORT_FIELD: u64 = (1 << DEPTH_SHIFT) - 1;
/// A field that has all of its bits above these counts limbs in these.
pub(super) const LIMBS: u64 = 0xfff;
/// The least coefficient of a flat term that does not fit its word.
pub(super) const WIDE: u64 = LONG_FIELD & !LIMBS;
/// The same for a term with a body, and so for every term.
pub(super) const NARROW: u64 = SHORT_FIELD & !LIMBS;

/// The words of the naturals that a header can hold as its argument are below this.
pub(super) const SMALL_END: u64 = UNIT + ARGUMENT_IN_BODY;

/// The headers below this are those of 1 and of `ω^n` for a small `n`. All other terms are greater.
pub(super) const LOW: u64 = 2 << INDEX_SHIFT;

/// The bits of a header whose body holds both operands.
pub(super) const TWO_OPERANDS: u64 =
    INDEX_IN_BODY << INDEX_SHIFT | ARGUMENT_IN_BODY << ARGUMENT_SHIFT;

/// The header of 1 without its coefficient. No header is less.
pub(crate) const UNIT: u64 = 1 << ARGUMENT_SHIFT;
pub(crate) const ONE: u64 = UNIT | 1;
pub(crate) const OMEGA: u64 = 1 << INDEX_SHIFT | ONE;
pub(crate) const BIG_OMEGA: u64 = ATOM | 1 << INDEX_SHIFT | 1;

/// The bits of the coefficient.
macro_rules! field_mask {
    ($header:expr) => {
        if $header < BODY { LONG_FIELD } else { SHORT_FIELD }
    };
}

macro_rules! body_len {
    ($header:expr) => {
        if $header < BODY { 0 } else { ($header >> LENGTH_SHIFT & LENGTH) as usize }
    };
}

/// Whether the coefficient has limbs. The first test, which both kinds of field share, mostly settles it.
macro_rules! is_wide {
    ($header:expr) => {
        $header & SHORT_FIELD | LIMBS == SHORT_FIELD
            && ($header >= BODY || $header & LONG_FIELD >= WIDE)
    };
}

/// The index field, with the bit of an atom above it. Below [`INDEX_IN_BODY`] it is a small height.
macro_rules! height {
    ($header:expr) => {
        ($header >> INDEX_SHIFT) as u8 as u64
    };
}

/// Whether the powers of `ω` in two terms are ordered as their headers are.
macro_rules! headers_decide {
    ($a:expr, $b:expr) => {
        $a | $b < BODY || $a < LOW || $b < LOW
    };
}

/// The number of words in the term.
macro_rules! term_len {
    ($header:expr) => {
        1 + body_len!($header)
            + if is_wide!($header) {
                core::hint::cold_path();
                ($header & LIMBS) as usize
            } else {
                0
            }
    };
}

macro_rules! depth {
    ($header:expr) => {
        if $header < BODY {
            ($header >= 2 * UNIT) as usize
        } else {
            ($header >> DEPTH_SHIFT & DEPTH) as usize
        }
    };
}

/// The header of `ω^n` without a coefficient, from the word of a small positive `n`.
macro_rules! power_of_small {
    ($word:expr) => {
        1 << INDEX_SHIFT | ($word - UNIT) << ARGUMENT_SHIFT
    };
}

pub(super) use {body_len, depth, field_mask, headers_decide, height, is_wide, term_len};

/// The naturals that a header can hold as operands, so that a view has words to point at.
const SMALL: &[[u64; 1]; ARGUMENT_IN_BODY as usize] = &{
    let mut table = [[0]; ARGUMENT_IN_BODY as usize];
    let mut value = 0;
    while value < table.len() {
        table[value] = [UNIT | value as u64];
        value += 1;
    }
    table
};

macro_rules! small {
    ($value:expr) => {
        Ordinal { __words: if $value == 0 { &[] } else { &SMALL[$value as usize] } }
    };
}

/// The header field for an operand: its value, or `in_body` if it does not fit.
#[inline]
const fn field(operand: Ordinal<'_>, in_body: u64) -> u64 {
    match operand.__words {
        [] => 0,
        [word] if *word < UNIT + in_body => *word - UNIT,
        _ => in_body,
    }
}

/// The one word of a flat principal term taken `count` times, if that is flat too.
#[cfg(feature = "alloc")]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn flat_multiple(power: u64, count: u128) -> Option<u64> {
    if count < WIDE as u128 { Some(power - 1 + count as u64) } else { None }
}

/// The word of `-less + greater`, for two ordinals of one word each, or a `less` of none and then 0.
#[inline]
pub(crate) const fn flat_difference(greater: u64, less: u64) -> u64 {
    if greater ^ less < UNIT { greater - (less & LONG_FIELD) } else { greater }
}

/// The header of a new term with coefficient 1, and which operands its body holds.
pub(super) struct Layout {
    pub(super) header: u64,
    pub(super) argument_in_body: bool,
    pub(super) index_in_body: bool,
}

impl Layout {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn of(
        atom: bool,
        index: Ordinal<'_>,
        argument: Ordinal<'_>,
    ) -> Result<Self, Error> {
        let index_field = field(index, INDEX_IN_BODY);
        let argument_field = field(argument, ARGUMENT_IN_BODY);
        let index_in_body = index_field == INDEX_IN_BODY;
        let argument_in_body = argument_field == ARGUMENT_IN_BODY;
        let mut body = (index_in_body && argument_in_body) as usize;
        let mut depth = 0;
        if argument_in_body {
            body += argument.__words.len();
            depth = argument.depth();
        }
        if index_in_body {
            let index_depth = index.depth();
            body += index.__words.len();
            depth = if index_depth > depth { index_depth } else { depth };
        }
        let mut header = if atom { ATOM } else { 0 }
            | index_field << INDEX_SHIFT
            | argument_field << ARGUMENT_SHIFT
            | 1;
        if body > 0 {
            header |= crate::const_try!(body_fields(body, depth));
        }
        Ok(Self { header, argument_in_body, index_in_body })
    }
}

/// The fields for a body of this length, whose deepest operand has this depth.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn body_fields(len: usize, depth: usize) -> Result<u64, Error> {
    if depth >= MAX_DEPTH {
        return Err(Error::TooDeep);
    }
    if len >= MAX_WORDS {
        return Err(Error::TooLarge);
    }
    Ok(BODY | (len as u64) << LENGTH_SHIFT | (depth as u64 + 1) << DEPTH_SHIFT)
}

/// The header of `ω^x`, for the `x` from `start` up to `end`, and whether `x` is its body. There is none
/// if `x` is an infinite power of `ω` itself, so that the two merge into a tower.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn power_header(
    words: &[u64],
    start: usize,
    end: usize,
) -> Result<Option<(u64, bool)>, Error> {
    if start == end {
        return Ok(Some((ONE, false)));
    }
    let first = words[start];
    if first < SMALL_END {
        return Ok(Some((power_of_small!(first) | 1, false)));
    }
    let mut at = start + term_len!(first);
    let mut deepest = depth!(first);
    if at == end && deepest > 0 && first & field_mask!(first) == 1 {
        return Ok(None);
    }
    while at < end {
        let header = words[at];
        let depth = depth!(header);
        deepest = if depth > deepest { depth } else { deepest };
        at += term_len!(header);
    }
    Ok(Some((crate::const_try!(power_with_body(end - start, deepest)) | 1, true)))
}

/// The header of `ω^x` without a coefficient, where `x` is its body.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn power_with_body(len: usize, depth: usize) -> Result<u64, Error> {
    const FIELDS: u64 = 1 << INDEX_SHIFT | ARGUMENT_IN_BODY << ARGUMENT_SHIFT;
    Ok(FIELDS | crate::const_try!(body_fields(len, depth)))
}

/// A term without its coefficient. The header is held apart, so that a view can change a small index.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Principal<'a> {
    pub(super) header: u64,
    pub(super) body: &'a [u64],
}

impl<'a> Principal<'a> {
    pub(crate) const ONE: Self = Self { header: UNIT, body: &[] };

    /// The leading principal of the encoded positive ordinal `words`.
    #[inline]
    pub(crate) const fn leading(words: &'a [u64]) -> Self {
        match words {
            [header, ..] if *header < BODY => Self { header: *header & !LONG_FIELD, body: &[] },
            [header, rest @ ..] => {
                Self { header: *header & !SHORT_FIELD, body: prefix(rest, body_len!(*header)) }
            }
            [] => panic!("zero has no leading term"),
        }
    }

    #[inline]
    pub(crate) const fn is_one(self) -> bool {
        self.header == UNIT
    }

    #[inline]
    pub(crate) const fn is_atom(self) -> bool {
        self.header & ATOM != 0
    }

    #[inline]
    pub(crate) const fn equals(self, other: Principal<'_>) -> bool {
        self.header == other.header && (self.header < BODY || same_words(self.body, other.body))
    }

    /// The order, if neither term has a body, or one is 1 or `ω^n` for a small `n`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn compare_flat(self, other: Principal<'_>) -> Option<Ordering> {
        let a = self.header;
        let b = other.header;
        if headers_decide!(a, b) { Some(compare_words(a, b)) } else { None }
    }

    pub(crate) const fn depth(self) -> usize {
        depth!(self.header)
    }

    #[inline]
    pub(crate) const fn index(self) -> Ordinal<'a> {
        let index = self.header >> INDEX_SHIFT & INDEX_IN_BODY;
        match self.body {
            _ if index != INDEX_IN_BODY => small!(index),
            [operands @ .., len]
                if self.header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY == ARGUMENT_IN_BODY =>
            {
                Ordinal { __words: skip(operands, *len as usize) }
            }
            words => Ordinal { __words: words },
        }
    }

    #[inline]
    pub(crate) const fn argument(self) -> Ordinal<'a> {
        let argument = self.header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY;
        match self.body {
            _ if argument != ARGUMENT_IN_BODY => small!(argument),
            [operands @ .., len] if self.header >> INDEX_SHIFT & INDEX_IN_BODY == INDEX_IN_BODY => {
                Ordinal { __words: prefix(operands, *len as usize) }
            }
            words => Ordinal { __words: words },
        }
    }

    /// `n`, if this is `e^n(b)` with `n` in the header.
    #[inline]
    pub(crate) const fn small_height(self) -> Option<u64> {
        let index = height!(self.header);
        if index < INDEX_IN_BODY { Some(index) } else { None }
    }

    /// `e^(n - steps)(b)` for this `e^n(b)` of small height `n > steps`.
    #[inline]
    pub(crate) const fn lowered(self, steps: u64) -> Self {
        Self { header: self.header - (steps << INDEX_SHIFT), body: self.body }
    }

    /// The header of `e^(index + n)(b)` for this `e^n(b)`, if the sum is a small height.
    #[inline]
    pub(super) const fn raised_header(self, index: Ordinal<'_>) -> Option<u64> {
        let steps = field(index, INDEX_IN_BODY);
        match self.small_height() {
            Some(height) if height + steps < INDEX_IN_BODY => {
                Some(self.header + (steps << INDEX_SHIFT) + 1)
            }
            _ => None,
        }
    }
}

impl<'a> Ordinal<'a> {
    /// The greatest term and the sum of the others, unless this is zero.
    ///
    /// ```
    /// # use worms::*;
    /// let (lead, rest) = ordinal!(ω * 3 + 1).split_first_term().unwrap();
    /// assert_eq!((lead.coefficient().to_u64(), rest), (Some(3), Ordinal::ONE));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn split_first_term(self) -> Option<(Term<'a>, Ordinal<'a>)> {
        let [header, rest @ ..] = self.__words else { return None };
        let (header, mask) = (*header, field_mask!(*header));
        let (body, mut rest): (&[u64], _) =
            if header < BODY { (&[], rest) } else { split(rest, body_len!(header)) };
        let mut coefficient = Natural { low: header & mask, high: &[] };
        if header & mask | LIMBS == mask {
            let limbs;
            (limbs, rest) = rest.split_at((header & LIMBS) as usize);
            coefficient = Natural::from_limbs(limbs);
        }
        Some((
            Term { principal: Principal { header: header & !mask, body }, coefficient },
            Self { __words: rest },
        ))
    }

    /// How deep the normal form is nested: 0 for a natural, 1 for `ω` or `Ω`, 2 for `ε_0`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!([ordinal!(7), ordinal!(ω^2), ordinal!(ω^(ω + 1))].map(Ordinal::depth), [0, 1, 2]);
    /// ```
    #[inline]
    pub const fn depth(self) -> usize {
        let mut at = 0;
        let end = self.__words.len();
        let mut deepest = 0;
        while at < end {
            let header = self.__words[at];
            let depth = depth!(header);
            deepest = if depth > deepest { depth } else { deepest };
            at += term_len!(header);
        }
        deepest
    }

    /// The limit part (or zero) and the finite part.
    #[inline]
    pub(crate) const fn split_finite(self) -> (Self, Natural<'a>) {
        let mut at = 0;
        let end = self.__words.len();
        while at < end {
            let header = self.__words[at];
            if header < 2 * UNIT {
                return match self.__words {
                    [limit @ .., _] if !(is_wide!(header)) => {
                        (Self { __words: limit }, Natural { low: header - UNIT, high: &[] })
                    }
                    words => (
                        Self { __words: words.split_at(at).0 },
                        Natural::from_limbs(words.split_at(at + 1).1),
                    ),
                };
            }
            at += term_len!(header);
        }
        (self, Natural::ZERO)
    }

    /// The terms of `self` that precede its suffix `rest`.
    #[inline]
    pub(crate) const fn before(self, rest: Ordinal<'_>) -> Self {
        match rest.__words {
            [] => self,
            words => Self { __words: prefix(self.__words, self.__words.len() - words.len()) },
        }
    }

    /// The terms of `self` that follow its prefix `higher`.
    pub(crate) const fn after(self, higher: Ordinal<'_>) -> Self {
        Self { __words: skip(self.__words, higher.__words.len()) }
    }

    /// Both ordinals without the leading terms that they share.
    #[inline]
    pub(crate) const fn drop_shared_terms<'b>(self, other: Ordinal<'b>) -> (Self, Ordinal<'b>) {
        let mut left = self.__words;
        let mut right = other.__words;
        let mut unread = 0;
        let mut rests = (self, other);
        while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right)
            && *a == *b
        {
            unread = if unread == 0 { term_len!(*a) } else { unread } - 1;
            left = left_rest;
            right = right_rest;
            if unread == 0 {
                rests = (Ordinal { __words: left }, Ordinal { __words: right });
            }
        }
        rests
    }
}
