//! Buchholz's functions `B_u`, extended to any subscript, and Madore's `ψ` in terms of them.
//!
//! `B_u(A)` is the least ordinal outside the closure of `Ω_u` under `+` and all `B_m(b)` with `b < A`,
//! where `Ω_0 = 1`. An argument is *normal* if it lies in that closure. Every power of `ω` is `B_j(A)`
//! for its level `j` and just one normal `A`. With `K = Ω_(j+1)`, to add `K^a·c` to the argument moves on
//! by `c` values of `φ_a`, and the multiples of `K^K` give the atoms of the paper's `ψ`.
//!
//! `docs/other-notations.md` says how far these rules are checked.

mod argument;
mod closure;
mod start;
mod value;

pub(crate) use argument::argument_of;
pub(crate) use start::Start;
pub(crate) use value::value_of;

use core::cmp::Ordering;

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

impl Ordinal<'_> {
    /// Buchholz's `ψ_level(self)`, with `ψ_0(0) = 1`, for any argument.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(buchholz_psi))]
    pub const fn buchholz_psi_in<'w>(
        self,
        level: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let normal = keep!(Ordinal, space, |room| const_try!(closure::round_up(self, level, room)));
        value_of(level, normal, space)
    }

    /// Madore's `ψ(self)`, with `ψ(0) = ε_0`, for any argument up to `ε_(Ω+1)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(madore_psi))]
    ///
    /// # Errors
    /// [`Error::BeyondMadore`] past that.
    pub const fn madore_psi_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        if self.compare(Ordinal::EPSILON_AFTER_BIG_OMEGA).is_gt() {
            return Err(Error::BeyondMadore);
        }
        let count = const_try!(Ordinal::ONE.add_in(self, space));
        const_try!(Ordinal::BIG_OMEGA.mul_in(count, space)).buchholz_psi_in(Ordinal::ZERO, space)
    }
}

/// Whether an ordinal is below the first ε-number after `Ω_level`. Up to there, `B_level(A)` is
/// `ω^(Ω_level + A)`, and `B_0(A)` is `ω^A`.
const fn is_before_fixed_point(value: Ordinal<'_>, level: Ordinal<'_>) -> bool {
    let Some(epsilon) = value.greatest_epsilon() else { return true };
    match epsilon.level().compare(level) {
        Ordering::Less => true,
        Ordering::Equal => epsilon.is_cardinal(),
        Ordering::Greater => false,
    }
}

/// `Ω_level^Ω_level`, the step in the argument between two atoms of the level below.
const fn atom_step<'w>(
    level: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if level.is_one() {
        return Ok(Ordinal::BIG_OMEGA_TO_ITSELF);
    }
    let cardinal = const_try!(level.big_omega_in(space));
    cardinal.pow_in(cardinal, space)
}
