//! The sets `U_u(x)` of Definition 7.14. By Lemma 15 of `docs/proof.md`, one holds `y` exactly if `y < x`
//! and `y` is *generated*: from `Ω_u` by sums, `e`, `Ω_` and each `π_m(v)` with `v < x`.
//!
//! An atom `ψ_m(b)` is `π_m(v)` for the `v` that `unproject` gives, which is generated exactly if `m` and
//! `b` are. Whether `v < x` is read off views of `b` and `x`, so that the test needs no workspace.

use core::cmp::Ordering;

use crate::natural::Natural;
use crate::ordinal::{Ordinal, Principal};

/// An ordinal, perhaps without one copy of its leading power of `ω`.
#[derive(Clone, Copy)]
struct Difference<'a> {
    whole: Ordinal<'a>,
    is_lessened: bool,
}

impl<'a> Difference<'a> {
    /// `-ψ_level(argument) + whole`, for the argument 0 or 1, where that atom is at most `whole`.
    const fn after_atom(whole: Ordinal<'a>, level: Ordinal<'_>, argument: Ordinal<'_>) -> Self {
        let lead = whole.leading_principal();
        Self::of(
            whole,
            lead.is_atom() && lead.index().equals(level) && lead.argument().equals(argument),
        )
    }

    const fn of(whole: Ordinal<'a>, is_lessened: bool) -> Self {
        match whole.split_first_term() {
            Some((term, rest)) if is_lessened && term.coefficient.is(1) => {
                Self { whole: rest, is_lessened: false }
            }
            _ => Self { whole, is_lessened },
        }
    }

    const fn compare(self, other: Difference<'_>) -> Ordering {
        let order = self.whole.compare(other.whole);
        let (Some((own, own_rest)), Some((others, others_rest))) =
            (self.whole.split_first_term(), other.whole.split_first_term())
        else {
            return order;
        };
        match (self.is_lessened, other.is_lessened) {
            (false, true) => other.compare(self).reverse(),
            (true, false) if own.principal.equals(others.principal) => {
                if is_next(own.coefficient, others.coefficient) {
                    own_rest.compare(others_rest)
                } else {
                    own.coefficient.compare(others.coefficient).then(Ordering::Less)
                }
            }
            _ => order,
        }
    }
}

/// Whether `next = number + 1`.
const fn is_next(next: Natural<'_>, number: Natural<'_>) -> bool {
    let mut place = 0;
    let mut carry = true;
    while place < next.len() || place <= number.len() {
        let limb;
        (limb, carry) = number.limb(place).overflowing_add(carry as u64);
        if limb != next.limb(place) {
            return false;
        }
        place += 1;
    }
    true
}

/// Whether the least `v` with `π_m(v) = ψ_m(b)` is below `x`. It is `Ω_k + t`, by Lemma 13.
const fn is_projected_below(m: Ordinal<'_>, b: Ordinal<'_>, x: Ordinal<'_>) -> bool {
    let own_level = b.level();
    let bounds_level = x.level();
    let (below_k, t) = match b.greatest_atom() {
        _ if own_level.compare(m).is_le() => (m, Difference::of(b, !m.is_zero() && b.is_finite())),
        Some(atom) if !atom.argument().is_zero() => {
            (own_level, Difference::after_atom(b, own_level, Ordinal::ONE))
        }
        _ if own_level.is_limit() => return b.compare(x).is_lt(),
        // Here `k` is the level of `b`, and `t` is `b`.
        _ if own_level.equals(bounds_level) => return is_below_excess(Difference::of(b, false), x),
        _ => return own_level.compare(bounds_level).is_lt(),
    };
    let (limit, finite) = below_k.split_finite();
    let (bounds_limit, bounds_finite) = bounds_level.split_finite();
    if limit.equals(bounds_limit) && is_next(bounds_finite, finite) {
        return is_below_excess(t, x);
    }
    below_k.compare(bounds_level).is_lt()
}

/// Whether `t < -Ω_k + x`, for the level `k` of an uncountable `x`.
const fn is_below_excess(t: Difference<'_>, x: Ordinal<'_>) -> bool {
    t.compare(Difference::after_atom(x, x.level(), Ordinal::ZERO)).is_lt()
}

const fn is_generated(mut y: Ordinal<'_>, u: Ordinal<'_>, x: Ordinal<'_>) -> bool {
    while let Some((term, rest)) = y.split_first_term() {
        match needs_its_parts(term.principal, u, x) {
            Some(true)
                if is_generated(term.principal.index(), u, x)
                    && is_generated(term.principal.argument(), u, x) => {}
            Some(false) => {}
            _ => return false,
        }
        y = rest;
    }
    true
}

/// `None` for a term that is not generated whatever its parts are.
const fn needs_its_parts(term: Principal<'_>, u: Ordinal<'_>, x: Ordinal<'_>) -> Option<bool> {
    if !term.is_atom() {
        return Some(term.depth() > 1);
    }
    let m = term.index();
    let b = term.argument();
    if m.compare(u).is_lt() {
        Some(false)
    } else if (b.is_zero() && !m.is_zero()) || is_projected_below(m, b, x) {
        Some(true)
    } else {
        None
    }
}

impl Ordinal<'_> {
    /// Whether `self ∈ U_level(bound)`, the set of Definition 7.14 for spiders of these order types. From
    /// the bound `Ω_(level+1)` on, `π_level(bound)` is the least ordinal outside it.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(Γ_0).is_in_projection_closure(ordinal!(0), ordinal!(Ω + 1)));
    /// assert!(!ordinal!(Γ_1).is_in_projection_closure(ordinal!(0), ordinal!(Ω + 1)));
    /// ```
    pub const fn is_in_projection_closure(self, level: Ordinal<'_>, bound: Ordinal<'_>) -> bool {
        self.compare(bound).is_lt() && is_generated(self, level, bound)
    }
}
