//! The order, by reading two encodings side by side up to their first difference.

use core::cmp::Ordering;

use super::run::{Run, is_plain_fixed_point, power_at};
use crate::natural::compare_words;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::builder::{Place, Sum};
use crate::ordinal::representation::encoding::{
    ARGUMENT_IN_BODY, ARGUMENT_SHIFT, BODY, INDEX_IN_BODY, INDEX_SHIFT, LENGTH, LENGTH_SHIFT,
    LIMBS, LONG_FIELD, LOW, Principal, SHORT_FIELD, TWO_OPERANDS, UNIT, WIDE, body_len, field_mask,
    headers_decide, height, is_wide,
};

/// The order of the powers of `ω` in two terms, each given by its header and the place of its body.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn order_of_powers(
    (a, left, left_at): (u64, &[u64], usize),
    (b, right, right_at): (u64, &[u64], usize),
) -> Option<Ordering> {
    if headers_decide!(a, b) {
        return Some(compare_words(a >> ARGUMENT_SHIFT, b >> ARGUMENT_SHIFT));
    }
    // Most other pairs are one function of operands that begin with different flat terms.
    if a ^ b < UNIT
        && a & TWO_OPERANDS != TWO_OPERANDS
        && let (x, y) = (left[left_at], right[right_at])
        && x | y < BODY
        && x != y
    {
        return Some(if x < y { Ordering::Less } else { Ordering::Greater });
    }
    order_of_nested_powers(a, b, left, right, left_at, right_at)
}

#[inline(never)]
const fn order_of_nested_powers(
    a: u64,
    b: u64,
    left: &[u64],
    right: &[u64],
    left_at: usize,
    right_at: usize,
) -> Option<Ordering> {
    order_of_runs(power_at!(a, left, left_at), power_at!(b, right, right_at))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn order_of_principals(
    left: Principal<'_>,
    right: Principal<'_>,
) -> Option<Ordering> {
    order_of_powers((left.header, left.body, 0), (right.header, right.body, 0))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn order_of_sums(left: Ordinal<'_>, right: Ordinal<'_>) -> Option<Ordering> {
    match (left.__words, right.__words) {
        (left @ [a, ..], right @ [b, ..]) => order_of_runs(
            Run { first: *a, words: left, at: 1, end: left.len() },
            Run { first: *b, words: right, at: 1, end: right.len() },
        ),
        ([], []) => Some(Ordering::Equal),
        ([], _) => Some(Ordering::Less),
        (_, []) => Some(Ordering::Greater),
    }
}

/// Declines at a coefficient with limbs, and where only a comparison of two indices can decide.
///
/// Equal headers are passed over, into their bodies. At different ones the runs narrow down to the
/// parts that decide, and `tie` is the order if those are equal.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn order_of_runs<'a>(mut left: Run<'a>, mut right: Run<'a>) -> Option<Ordering> {
    let mut tie = Ordering::Equal;
    loop {
        let a = left.first;
        let b = right.first;
        if a == b {
            if is_wide!(a) || a & TWO_OPERANDS == TWO_OPERANDS {
                return None;
            }
        } else if a | b < BODY {
            return Some(if a < b { Ordering::Less } else { Ordering::Greater });
        } else if a ^ b < UNIT {
            // The same function, which is increasing in its one operand.
            if a & TWO_OPERANDS == TWO_OPERANDS {
                return None;
            }
            left.end = left.at + body_len!(a);
            right.end = right.at + body_len!(b);
            tie = compare_words(a & SHORT_FIELD, b & SHORT_FIELD);
        } else {
            let (step, order) = if a & !BODY < b & !BODY {
                (unwrap_lower(&mut left, &mut right), Ordering::Less)
            } else {
                (unwrap_lower(&mut right, &mut left), Ordering::Greater)
            };
            match step {
                Step::Unwrapped => tie = order.reverse(),
                Step::LowerIsLess => return Some(order),
                Step::Declined => return None,
            }
            continue;
        }
        if left.at == left.end {
            return Some(if right.at == right.end { tie } else { Ordering::Less });
        } else if right.at == right.end {
            return Some(Ordering::Greater);
        }
        left.first = left.words[left.at];
        right.first = right.words[right.at];
        left.at += 1;
        right.at += 1;
    }
}

enum Step {
    Unwrapped,
    LowerIsLess,
    Declined,
}

/// Takes the outer function of `lower` off the leading powers of both runs. It has the lesser header.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn unwrap_lower(lower: &mut Run<'_>, upper: &mut Run<'_>) -> Step {
    let a = lower.first;
    let mut b = upper.first;
    let inner = height!(a);
    let outer = height!(b);
    if a < BODY {
        return Step::LowerIsLess;
    }
    if outer < INDEX_IN_BODY {
        b -= inner << INDEX_SHIFT;
    } else if inner > INDEX_IN_BODY
        || inner == outer
        || a & TWO_OPERANDS == TWO_OPERANDS
        || !is_plain_fixed_point!(b, upper.words, upper.at)
    {
        return Step::Declined;
    }
    *upper = power_at!(b, upper.words, upper.at);
    lower.first = lower.words[lower.at];
    lower.end = lower.at + body_len!(a);
    lower.at += 1;
    Step::Unwrapped
}

impl Sum<'_, '_> {
    /// The order of the powers of `ω` in two terms that are written already.
    #[inline]
    pub(crate) const fn compare_powers(&self, Place(left): Place, Place(right): Place) -> Ordering {
        let words = self.room();
        match order_of_powers((words[left], words, left + 1), (words[right], words, right + 1)) {
            Some(order) => order,
            None => {
                Principal::leading(self.tail(left)).compare(Principal::leading(self.tail(right)))
            }
        }
    }
}
