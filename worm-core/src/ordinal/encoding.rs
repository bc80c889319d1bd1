//! How terms lie in words. Each ordinal has exactly one encoding: its terms, in descending order.
//!
//! ```text
//! term    header [argument] [index] [length of the argument, if both are present] [limbs]
//! header  body length: 22 | depth: 10 | atom: 1 | index: 7 | argument: 8 | coefficient: 16
//! ```
//!
//! `e^a(b)` and `ψ_a(b)` both have the index `a` and the argument `b`, and `1` is `e^0(1)`. A small
//! natural operand is in the header, and any other in the body. A large coefficient follows the body,
//! and the header counts its limbs. Terms without a body are ordered as their headers are.

use super::{Ordinal, Term};
use crate::error::Error;
use crate::limits::{MAX_DEPTH, MAX_WORDS};
use crate::natural::Natural;
use crate::workspace::same_words;

pub(crate) const COEFFICIENT: u64 = 0xffff;
/// A coefficient field from here on is this plus a number of limbs.
pub(super) const WIDE: u64 = 0xf000;
const ARGUMENT_SHIFT: u32 = 16;
const ARGUMENT_IN_BODY: u64 = 0xff;
const INDEX_SHIFT: u32 = 24;
const INDEX_IN_BODY: u64 = 0x7f;
const ATOM: u64 = 1 << 31;
const DEPTH_SHIFT: u32 = 32;
const DEPTH: u64 = 0x3ff;
const BODY_SHIFT: u32 = 42;

const UNIT: u64 = 1 << ARGUMENT_SHIFT;
pub(crate) const ONE: u64 = UNIT | 1;
pub(super) const OMEGA: u64 = 1 << DEPTH_SHIFT | 1 << INDEX_SHIFT | ONE;
pub(super) const BIG_OMEGA: u64 = 1 << DEPTH_SHIFT | ATOM | 1 << INDEX_SHIFT | 1;

/// The naturals that a header can hold as operands, so that a view has words to point at.
const SMALL: &[u64; ARGUMENT_IN_BODY as usize] = &{
    let (mut table, mut value) = ([0; ARGUMENT_IN_BODY as usize], 0);
    while value < table.len() {
        table[value] = UNIT | value as u64;
        value += 1;
    }
    table
};

#[inline]
const fn small(value: u64) -> Ordinal<'static> {
    Ordinal { words: if value == 0 { &[] } else { core::slice::from_ref(&SMALL[value as usize]) } }
}

/// The header field for an operand: its value, or `in_body` if it does not fit.
#[inline]
const fn field(operand: Ordinal<'_>, in_body: u64) -> u64 {
    match operand.words {
        [] => 0,
        [word] if *word > UNIT && *word < UNIT + in_body => *word - UNIT,
        _ => in_body,
    }
}

#[inline]
pub(super) const fn is_natural(header: u64) -> bool {
    header & !COEFFICIENT == UNIT
}

/// The one word of a principal term without a body, taken `count` times, if that fits.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) const fn flat_multiple(power: u64, count: u128) -> Option<u64> {
    if count < WIDE as u128 { Some(power - 1 + count as u64) } else { None }
}

/// The number of words in the term that starts with `header`.
#[inline]
pub(super) const fn term_len(header: u64) -> usize {
    let limbs = (header & COEFFICIENT).saturating_sub(WIDE);
    (1 + (header >> BODY_SHIFT) + limbs) as usize
}

/// The header of a new term with coefficient 1, and which operands its body holds.
pub(super) struct Layout {
    pub(super) header: u64,
    pub(super) argument_in_body: bool,
    pub(super) index_in_body: bool,
}

impl Layout {
    #[inline(always)]
    pub(super) const fn of(
        atom: bool,
        index: Ordinal<'_>,
        argument: Ordinal<'_>,
    ) -> Result<Self, Error> {
        let index_field = field(index, INDEX_IN_BODY);
        let argument_field = field(argument, ARGUMENT_IN_BODY);
        let index_in_body = index_field == INDEX_IN_BODY;
        let argument_in_body = argument_field == ARGUMENT_IN_BODY;
        let (mut body, mut depth) = ((index_in_body && argument_in_body) as usize, 0);
        if argument_in_body {
            (body, depth) = (body + argument.words.len(), argument.depth());
        }
        if index_in_body {
            let index_depth = index.depth();
            body += index.words.len();
            depth = if index_depth > depth { index_depth } else { depth };
        }
        if depth >= MAX_DEPTH {
            return Err(Error::TooDeep);
        }
        if body >= MAX_WORDS {
            return Err(Error::TooLarge);
        }
        let header = (body as u64) << BODY_SHIFT
            | (depth as u64 + 1) << DEPTH_SHIFT
            | if atom { ATOM } else { 0 }
            | index_field << INDEX_SHIFT
            | argument_field << ARGUMENT_SHIFT
            | 1;
        Ok(Self { header, argument_in_body, index_in_body })
    }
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
        let [header, rest @ ..] = words else { panic!("zero has no leading term") };
        let len = (*header >> BODY_SHIFT) as usize;
        Self {
            header: *header & !COEFFICIENT,
            body: if len == 0 { &[] } else { rest.split_at(len).0 },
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
        self.header == other.header && same_words(self.body, other.body)
    }

    pub(crate) const fn depth(self) -> usize {
        (self.header >> DEPTH_SHIFT & DEPTH) as usize
    }

    #[inline]
    pub(crate) const fn index(self) -> Ordinal<'a> {
        let index = self.header >> INDEX_SHIFT & INDEX_IN_BODY;
        match self.body {
            _ if index != INDEX_IN_BODY => small(index),
            [operands @ .., len]
                if self.header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY == ARGUMENT_IN_BODY =>
            {
                Ordinal { words: operands.split_at(*len as usize).1 }
            }
            words => Ordinal { words },
        }
    }

    #[inline]
    pub(crate) const fn argument(self) -> Ordinal<'a> {
        let argument = self.header >> ARGUMENT_SHIFT & ARGUMENT_IN_BODY;
        match self.body {
            _ if argument != ARGUMENT_IN_BODY => small(argument),
            [operands @ .., len] if self.header >> INDEX_SHIFT & INDEX_IN_BODY == INDEX_IN_BODY => {
                Ordinal { words: operands.split_at(*len as usize).0 }
            }
            words => Ordinal { words },
        }
    }

    /// `n`, if this is `e^n(b)` with `n` in the header.
    #[inline]
    pub(crate) const fn small_height(self) -> Option<u64> {
        let index = (self.header & (ATOM | INDEX_IN_BODY << INDEX_SHIFT)) >> INDEX_SHIFT;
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
    #[inline]
    pub const fn split_first_term(self) -> Option<(Term<'a>, Ordinal<'a>)> {
        let [header, rest @ ..] = self.words else { return None };
        let (len, field) = ((*header >> BODY_SHIFT) as usize, *header & COEFFICIENT);
        let (body, mut rest): (&[u64], _) = if len == 0 { (&[], rest) } else { rest.split_at(len) };
        let mut coefficient = Natural { low: field, high: &[] };
        if field >= WIDE {
            let limbs;
            (limbs, rest) = rest.split_at((field - WIDE) as usize);
            coefficient = Natural::from_limbs(limbs);
        }
        let principal = Principal { header: *header & !COEFFICIENT, body };
        Some((Term { principal, coefficient }, Ordinal { words: rest }))
    }

    /// How deep the normal form is nested: 0 for a natural, 1 for `ω` or `Ω`, 2 for `ε_0`.
    #[inline]
    pub const fn depth(self) -> usize {
        let (mut at, mut deepest) = (0, 0);
        while at < self.words.len() {
            let depth = self.words[at] >> DEPTH_SHIFT & DEPTH;
            deepest = if depth > deepest { depth } else { deepest };
            at += term_len(self.words[at]);
        }
        deepest as usize
    }
}
