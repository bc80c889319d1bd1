//! Comparison, which builds nothing and recurses only into the indices of hyperexponentials.

use core::cmp::Ordering;

use super::descent::{Descent, Outcome};
use super::encoding::{COEFFICIENT, term_len};
use super::{Ordinal, Principal};
use crate::natural::compare_words;

/// A comparison that is decided, or reduced to one of principal terms.
enum Progress<'a> {
    Decided(Ordering),
    Principals(Principal<'a>, Principal<'a>),
}

impl<'a> Ordinal<'a> {
    /// `self.cmp(&other)`, for const code. It never allocates and never fails.
    #[inline]
    pub const fn compare(self, other: Ordinal<'_>) -> Ordering {
        match compare_sums(self, other, Ordering::Equal) {
            Progress::Decided(order) => order,
            Progress::Principals(left, right) => left.compare(right),
        }
    }

    /// Both ordinals without the leading terms that they share.
    #[inline]
    pub(super) const fn drop_shared_terms<'b>(self, other: Ordinal<'b>) -> (Self, Ordinal<'b>) {
        let (mut left, mut right, mut unread) = (self.words, other.words, 0);
        let mut rests = (self, other);
        while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right)
            && *a == *b
        {
            unread = if unread == 0 { term_len(*a) } else { unread } - 1;
            (left, right) = (left_rest, right_rest);
            if unread == 0 {
                rests = (Ordinal { words: left }, Ordinal { words: right });
            }
        }
        rests
    }
}

#[inline(always)]
const fn compare_sums<'a>(left: Ordinal<'a>, right: Ordinal<'a>, tie: Ordering) -> Progress<'a> {
    let (left, right) = left.drop_shared_terms(right);
    let same_shape = match (left.words, right.words) {
        ([], []) => return Progress::Decided(tie),
        ([], _) => return Progress::Decided(Ordering::Less),
        (_, []) => return Progress::Decided(Ordering::Greater),
        ([a, ..], [b, ..]) => *a ^ *b <= COEFFICIENT,
    };
    if same_shape
        && let (Some((left, _)), Some((right, _))) =
            (left.split_first_term(), right.split_first_term())
        && left.principal.equals(right.principal)
    {
        return Progress::Decided(left.coefficient.compare(right.coefficient));
    }
    Progress::Principals(Principal::leading(left.words), Principal::leading(right.words))
}

impl Principal<'_> {
    #[inline]
    pub(crate) const fn compare(self, other: Principal<'_>) -> Ordering {
        match (self.body, other.body) {
            ([], []) => compare_words(self.header, other.header),
            _ => self.compare_deeply(other),
        }
    }

    const fn compare_deeply(self, other: Principal<'_>) -> Ordering {
        let (mut left, mut right) = (self, other);
        // A decomposable argument whose leading term equals the other side is the greater.
        let mut tie = Ordering::Equal;
        loop {
            let progress = match reduce(left, right, &mut tie) {
                Some(progress) => progress,
                None => {
                    let mut descent = Descent::new(left, right, tie);
                    loop {
                        let order = descent.left.principal.compare_deeply(descent.right.principal);
                        if let Some(progress) = advance(&mut descent, order) {
                            break progress;
                        }
                    }
                }
            };
            match progress {
                Progress::Decided(order) => return order,
                Progress::Principals(a, b) => (left, right) = (a, b),
            }
        }
    }
}

/// One step that needs no comparison of indices, if there is one.
#[inline]
const fn reduce<'a>(
    left: Principal<'a>,
    right: Principal<'a>,
    tie: &mut Ordering,
) -> Option<Progress<'a>> {
    if matches!((left.body, right.body), ([], [])) || left.is_one() || right.is_one() {
        return Some(Progress::Decided(compare_words(left.header, right.header).then(*tie)));
    }
    let same_index = match (left.small_height(), right.small_height()) {
        (Some(m), Some(n)) if m < n => {
            *tie = Ordering::Greater;
            return Some(Progress::Principals(
                Principal::leading(left.argument().words),
                right.lowered(m),
            ));
        }
        (Some(m), Some(n)) if m > n => {
            *tie = Ordering::Less;
            return Some(Progress::Principals(
                left.lowered(n),
                Principal::leading(right.argument().words),
            ));
        }
        (Some(_), Some(_)) => true,
        _ => left.is_atom() == right.is_atom() && left.index().equals(right.index()),
    };
    let (left, right) = if same_index {
        (left.argument(), right.argument())
    } else if left.is_atom() && right.is_atom() {
        (left.index(), right.index())
    } else {
        return None;
    };
    Some(compare_sums(left, right, *tie))
}

const fn advance<'a>(descent: &mut Descent<'a>, order: Ordering) -> Option<Progress<'a>> {
    match descent.advance(order) {
        Outcome::Continue => None,
        Outcome::Decided(order) => Some(Progress::Decided(order)),
        Outcome::Arguments { left, right, tie } => Some(compare_sums(left, right, tie)),
    }
}

impl Ord for Ordinal<'_> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(*other)
    }
}

impl PartialOrd for Ordinal<'_> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
