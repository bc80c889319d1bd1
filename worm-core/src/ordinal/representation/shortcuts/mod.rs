//! Shortcuts for flat terms, which are a word each and are ordered as their words are. Each gives what
//! the definition gives, or nothing; the tests hold them against the definitions.

use core::cmp::Ordering;

use super::builder::{Place, Sum};
use super::encoding::{
    ARGUMENT_IN_BODY, ARGUMENT_SHIFT, BODY, INDEX_IN_BODY, INDEX_SHIFT, LONG_FIELD, Principal,
    UNIT, WIDE, flat_exponent, is_flat,
};
use crate::ordinal::Ordinal;

/// The headers below this are those of 1 and of `ω^n` for a small `n`. All other terms are greater.
const LOW: u64 = 2 << INDEX_SHIFT;

/// From here on a header, with a body or not, is that of an atom or of a tower higher than any flat one.
const HIGH: u64 = INDEX_IN_BODY << INDEX_SHIFT;

/// The word of the least natural that is too large for the index of a flat term.
const TALL: u64 = UNIT + INDEX_IN_BODY;

/// The order, if the two ordinals have only flat terms up to and at their first difference, or there a
/// term without a body meets a [`HIGH`] one.
#[inline(always)]
pub(crate) const fn order_of_flat_sums(left: Ordinal<'_>, right: Ordinal<'_>) -> Option<Ordering> {
    let (mut left, mut right) = (left.words, right.words);
    loop {
        match (left, right) {
            ([], []) => return Some(Ordering::Equal),
            ([], _) => return Some(Ordering::Less),
            (_, []) => return Some(Ordering::Greater),
            ([a, left_rest @ ..], [b, right_rest @ ..]) if is_flat!(*a) && is_flat!(*b) => {
                if *a != *b {
                    return Some(if *a < *b { Ordering::Less } else { Ordering::Greater });
                }
                (left, right) = (left_rest, right_rest);
            }
            ([a, ..], [b, ..]) if *a < HIGH && *b & !BODY >= HIGH => return Some(Ordering::Less),
            ([a, ..], [b, ..]) if *b < HIGH && *a & !BODY >= HIGH => {
                return Some(Ordering::Greater);
            }
            _ => return None,
        }
    }
}

/// The order, if neither principal term has a body, or one is [`LOW`].
#[inline(always)]
pub(crate) const fn order_of_flat_principals(
    left: Principal<'_>,
    right: Principal<'_>,
) -> Option<Ordering> {
    let (a, b) = (left.header, right.header);
    if a | b >= BODY && a >= LOW && b >= LOW {
        None
    } else if a < b {
        Some(Ordering::Less)
    } else if a > b {
        Some(Ordering::Greater)
    } else {
        Some(Ordering::Equal)
    }
}

/// The power of `ω` in `ω^α · power`, where `α` is a small natural and the result needs no new body.
#[inline(always)]
pub(crate) const fn small_power_times<'a>(
    alpha: Ordinal<'_>,
    power: Principal<'a>,
) -> Option<Principal<'a>> {
    let degree = match alpha.words {
        [word] if *word < UNIT + ARGUMENT_IN_BODY => *word - UNIT,
        _ => return None,
    };
    // From `ω^ω` on, a power absorbs such a factor. Its exponent is then no natural in its body.
    if power.header >= LOW {
        return match power.body {
            [first, ..] if *first < 2 * UNIT => None,
            _ => Some(power),
        };
    }
    let exponent = degree + flat_exponent!(power.header);
    if exponent < ARGUMENT_IN_BODY {
        Some(Principal { header: 1 << INDEX_SHIFT | exponent << ARGUMENT_SHIFT, body: &[] })
    } else {
        None
    }
}

impl Sum<'_, '_> {
    /// The order of the powers of `ω` in two terms that are written already.
    #[inline]
    pub(crate) const fn compare_powers(&self, Place(left): Place, Place(right): Place) -> Ordering {
        let (a, b) = (self.get(left), self.get(right));
        if a | b >= BODY && a >= LOW && b >= LOW {
            Principal::leading(self.tail(left)).compare(Principal::leading(self.tail(right)))
        } else if a | LONG_FIELD < b {
            Ordering::Less
        } else if a > b | LONG_FIELD {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }

    /// Does what [`Self::raise`] does and says so, if the operands and the result are a word each.
    #[inline]
    pub(crate) const fn raise_one_word(&mut self, start: usize, index: Ordinal<'_>) -> bool {
        let ([index @ ..TALL], 1) = (index.words, self.len() - start) else { return false };
        let (word, steps) = (self.get(start), (*index - UNIT) << INDEX_SHIFT);
        let raised = if word < UNIT + ARGUMENT_IN_BODY {
            steps | (word - UNIT) << ARGUMENT_SHIFT | 1
        } else if word & LONG_FIELD == 1 && word < HIGH - steps {
            word + steps
        } else {
            return false;
        };
        self.set(start, raised);
        true
    }

    /// Writes `left + right` and says so, if the terms of `left` that survive and the first of `right` are
    /// flat. The sum must be empty, and is left so otherwise.
    #[inline(always)]
    pub(crate) const fn push_sum_of_flat_terms(
        &mut self,
        left: Ordinal<'_>,
        right: Ordinal<'_>,
    ) -> bool {
        let (mut left, [lead, lower @ ..]) = (left.words, right.words) else { return false };
        let (mut lead, mut lower, room, mut len) = (*lead, lower, self.room_mut(), 0);
        if !is_flat!(lead) || left.len() + lower.len() >= room.len() {
            return false;
        }
        while let [word, rest @ ..] = left {
            if !is_flat!(*word) {
                return false;
            }
            if *word <= lead | LONG_FIELD {
                let shared = if *word > lead & !LONG_FIELD { *word & LONG_FIELD } else { 0 };
                if (lead & LONG_FIELD) + shared >= WIDE {
                    return false;
                }
                lead += shared;
                break;
            }
            (room[len], len, left) = (*word, len + 1, rest);
        }
        (room[len], len) = (lead, len + 1);
        while let [word, rest @ ..] = lower {
            (room[len], len, lower) = (*word, len + 1, rest);
        }
        self.truncate(len);
        true
    }

    /// The same for `left·right`, if the first term of `left` and all of `right` are small and below `ω^ω`.
    #[inline(always)]
    pub(crate) const fn push_product_of_polynomials(
        &mut self,
        left: Ordinal<'_>,
        right: Ordinal<'_>,
    ) -> bool {
        let ([lead, lower @ ..], mut right) = (left.words, right.words) else { return false };
        let (lead, mut lower, room, mut len) = (*lead, lower, self.room_mut(), 0);
        if lead >= LOW || !is_flat!(lead) || lower.len() + right.len() > room.len() {
            return false;
        }
        let degree = flat_exponent!(lead);
        let highest = (1 << INDEX_SHIFT) + ((ARGUMENT_IN_BODY - degree) << ARGUMENT_SHIFT);
        while let [word, rest @ ..] = right {
            if *word >= highest || !is_flat!(*word) {
                return false;
            }
            if *word < 2 * UNIT {
                let coefficient = (lead & LONG_FIELD) as u128 * (*word - UNIT) as u128;
                if coefficient >= WIDE as u128 {
                    return false;
                }
                (room[len], len) = (lead & !LONG_FIELD | coefficient as u64, len + 1);
                while let [word, rest @ ..] = lower {
                    (room[len], len, lower) = (*word, len + 1, rest);
                }
                break;
            }
            (room[len], len, right) = (*word + (degree << ARGUMENT_SHIFT), len + 1, rest);
        }
        self.truncate(len);
        true
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests;
