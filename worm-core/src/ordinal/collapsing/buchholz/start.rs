//! Where the values of a Veblen function above an ordinal `t` start, so that they can be counted from `t`.

use core::cmp::Ordering;

use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

/// For a function `f`, and a `t` that is 0, an atom or a fixed point of `f`.
#[derive(Clone, Copy)]
pub(crate) enum Start {
    /// `f(t) = t`, so value number `c` above `t` is `f(t + c)`. This also holds of `ω^x` and `t = 0`.
    AtFixedPoint,
    /// `f(0) = t`, so it is `f(c)`.
    AtZero,
    /// `f(0) > t`, so it is `f(-1 + c)`.
    Above,
}

impl Start {
    /// For `φ(a, ·)`.
    pub(crate) const fn of(a: Ordinal<'_>, t: Ordinal<'_>) -> Self {
        match a.compare(t) {
            _ if a.is_zero() => Self::AtFixedPoint,
            Ordering::Less => Self::AtFixedPoint,
            Ordering::Equal => Self::AtZero,
            Ordering::Greater => Self::Above,
        }
    }

    /// For `φ(…, a, ·)`, where `self` is that for the arguments before `a`.
    pub(crate) const fn then(self, a: Ordinal<'_>, t: Ordinal<'_>) -> Self {
        match self {
            Self::AtFixedPoint => Self::of(a, t),
            Self::AtZero if a.is_zero() => Self::AtZero,
            _ => Self::Above,
        }
    }

    /// The `c` for which `f(b)` is value number `c` above `t`.
    pub(crate) const fn count<'w>(
        self,
        b: Ordinal<'_>,
        t: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        match self {
            Self::AtFixedPoint => b.left_sub_in(t, space),
            Self::AtZero => b.copy_in(space),
            Self::Above => Ordinal::ONE.add_in(b, space),
        }
    }

    /// The `b` for which `f(b)` is value number `c` above `t`.
    pub(crate) const fn last_argument<'w>(
        self,
        c: Ordinal<'_>,
        t: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        match self {
            Self::AtFixedPoint => t.add_in(c, space),
            Self::AtZero => c.copy_in(space),
            Self::Above => c.left_sub_in(Ordinal::ONE, space),
        }
    }
}
