//! The order of ordinals. A comparison builds nothing, and recurses only into indices.
//!
//! - Sums compare at their first difference: by the powers of `ω` there, then by the coefficients.
//! - Atoms `ψ_u(x)` compare by `u`, then by `x`.
//! - `e^a(b)` and `e^a(d)` compare as `b` and `d` do.
//! - For `a < c`, `e^a(b)` and `e^c(d)` compare as `b` and `e^(-a+c)(d)` do. An atom `σ` is `e^σ(1)`.
//!
//! In the last rule `b` is 1 or a proper sum, so its leading term can stand for it, provided that `b`
//! wins if that term equals the other side. The *tie* carries that from step to step.
//!
//! `docs/proof.md` shows after Theorem 10 that this is right, and ends.

mod descent;

use core::cmp::Ordering;

use self::descent::{Descended, Descent};
use super::representation::shortcuts::{order_of_principals, order_of_sums};
use super::{Ordinal, Principal};

/// A comparison, as far as it has come.
#[derive(Clone, Copy)]
enum Progress<'a> {
    Decided(Ordering),
    /// It is that of these principal terms, and the third is the tie.
    Principals(Principal<'a>, Principal<'a>, Ordering),
}

/// # Comparing and taking apart, in const code
impl Ordinal<'_> {
    /// `self.cmp(&other)`, for const code. It never allocates and never fails.
    ///
    /// ```
    /// # use worms::*;
    /// const _: () = assert!(ordinal!(ω^ω).compare(Ordinal::EPSILON_0).is_lt());
    /// ```
    #[inline]
    pub const fn compare(self, other: Ordinal<'_>) -> Ordering {
        match order_of_sums(self, other) {
            Some(order) => order,
            None => self.compare_by_definition(other),
        }
    }

    pub(crate) const fn compare_by_definition(self, other: Ordinal<'_>) -> Ordering {
        settle(compare_sums(self, other, Ordering::Equal))
    }
}

impl Principal<'_> {
    #[inline]
    pub(crate) const fn compare(self, other: Principal<'_>) -> Ordering {
        match order_of_principals(self, other) {
            Some(order) => order,
            None => self.compare_by_definition(other),
        }
    }

    pub(crate) const fn compare_by_definition(self, other: Principal<'_>) -> Ordering {
        settle(Progress::Principals(self, other, Ordering::Equal))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn compare_sums<'a>(left: Ordinal<'a>, right: Ordinal<'a>, tie: Ordering) -> Progress<'a> {
    let (left, right) = left.drop_shared_terms(right);
    match (left.split_first_term(), right.split_first_term()) {
        (None, None) => Progress::Decided(tie),
        (None, _) => Progress::Decided(Ordering::Less),
        (_, None) => Progress::Decided(Ordering::Greater),
        (Some((a, _)), Some((b, _))) if a.principal.equals(b.principal) => {
            Progress::Decided(a.coefficient.compare(b.coefficient))
        }
        (Some((a, _)), Some((b, _))) => Progress::Principals(a.principal, b.principal, tie),
    }
}

/// Most comparisons end without a descent, and then stay in registers.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn settle(mut progress: Progress<'_>) -> Ordering {
    apply_rules(&mut progress);
    match progress {
        Progress::Decided(order) => order,
        _ => decide(progress),
    }
}

/// The only recursive function. All else is done in others, to keep its frame small.
const fn decide(mut progress: Progress<'_>) -> Ordering {
    loop {
        simplify(&mut progress);
        if let Progress::Decided(order) = progress {
            return order;
        }
        let mut descent = start_descent(&progress);
        loop {
            let order = decide(indices_of(&descent));
            if !advance(&mut descent, order, &mut progress) {
                break;
            }
        }
    }
}

/// [`apply_rules`], in a frame of its own.
const fn simplify(progress: &mut Progress<'_>) {
    apply_rules(progress);
}

/// Applies the rules for as long as that takes no comparison of two indices.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn apply_rules(progress: &mut Progress<'_>) {
    while let Progress::Principals(left, right, tie) = *progress {
        if let Some(order) = left.compare_flat(right) {
            *progress =
                Progress::Decided(if matches!(order, Ordering::Equal) { tie } else { order });
            return;
        }
        *progress = match (left.small_height(), right.small_height()) {
            (Some(a), Some(c)) if a < c => Progress::Principals(
                left.argument().leading_principal(),
                right.lowered(a),
                Ordering::Greater,
            ),
            (Some(a), Some(c)) if a > c => Progress::Principals(
                left.lowered(c),
                right.argument().leading_principal(),
                Ordering::Less,
            ),
            (Some(_), Some(_)) => compare_sums(left.argument(), right.argument(), tie),
            // A tower of finite height has no effect on a fixed point of `ω^x`.
            (Some(_), None) if right.is_fixed_point() => {
                Progress::Principals(left.argument().leading_principal(), right, Ordering::Greater)
            }
            (None, Some(_)) if left.is_fixed_point() => {
                Progress::Principals(left, right.argument().leading_principal(), Ordering::Less)
            }
            _ if left.is_atom() != right.is_atom() => return,
            _ if left.index().equals(right.index()) => {
                compare_sums(left.argument(), right.argument(), tie)
            }
            _ if left.is_atom() => compare_sums(left.index(), right.index(), tie),
            _ => return,
        };
    }
}

const fn start_descent<'a>(progress: &Progress<'a>) -> Descent<'a> {
    match *progress {
        Progress::Principals(left, right, tie) => Descent::new(left, right, tie),
        Progress::Decided(_) => panic!("a decided comparison has ended"),
    }
}

/// The comparison of the terms of the two indices that the descent has reached.
const fn indices_of<'a>(descent: &Descent<'a>) -> Progress<'a> {
    Progress::Principals(descent.left.principal, descent.right.principal, Ordering::Equal)
}

/// Tells whether the descent goes on, and if not, leaves its result in `progress`.
const fn advance<'a>(
    descent: &mut Descent<'a>,
    order: Ordering,
    progress: &mut Progress<'a>,
) -> bool {
    *progress = match descent.advance(order) {
        Descended::Continue => return true,
        Descended::Decided(order) => Progress::Decided(order),
        Descended::Arguments { left, right, tie } => compare_sums(left, right, tie),
    };
    false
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
