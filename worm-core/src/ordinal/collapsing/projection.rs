//! The projections `π_u` of Definition 7.14, as collapses of other arguments.
//!
//! `π_u` and `ψ_u` list the same ordinals in the same order, so it is enough to match their
//! arguments. `docs/deciding.md` gives the table; in `docs/proof.md`, Theorem 16 proves it, and
//! Lemma 13 the way back.

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

impl Ordinal<'_> {
    /// `π_level(self)`: the projection `π_Y(X)` of spiders with `O(X) = self` and `O(Y) = level`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(project))]
    pub const fn project_in<'w>(
        self,
        level: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let own_level = self.level();
        if own_level.compare(level).is_le() {
            return self.copy_in(space);
        }
        let plateau = const_try!(Ordinal::ONE.psi_in(own_level, space));
        if self.compare(plateau).is_ge() {
            return plateau.psi_in(level, space);
        }
        if own_level.is_limit() {
            return self.psi_in(level, space);
        }
        let below = const_try!(own_level.predecessor_in(space));
        let start = if below.equals(level) {
            first_argument(level)
        } else {
            const_try!(Ordinal::ONE.psi_in(below, space))
        };
        let excess = const_try!(self.left_sub_in(const_try!(own_level.big_omega_in(space)), space));
        const_try!(start.add_in(excess, space)).psi_in(level, space)
    }

    /// An `x` with `π_level(x) = ψ_level(self)`, for a normal argument whose collapse is no cardinal.
    pub(crate) const fn unproject<'w>(
        self,
        level: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let own_level = self.level();
        let (below, start) = if own_level.compare(level).is_le() {
            (level, first_argument(level))
        } else {
            (own_level, const_try!(Ordinal::ONE.psi_in(own_level, space)))
        };
        if self.compare(start).is_ge() {
            let excess = const_try!(self.left_sub_in(start, space));
            const_try!(below.next_cardinal(space)).add_in(excess, space)
        } else if own_level.is_limit() {
            self.copy_in(space)
        } else {
            const_try!(own_level.big_omega_in(space)).add_in(self, space)
        }
    }
}

/// The least argument whose collapse is a projection: `ψ_u(0)` is `Ω_u` unless `u = 0`.
const fn first_argument(level: Ordinal<'_>) -> Ordinal<'static> {
    if level.is_zero() { Ordinal::ZERO } else { Ordinal::ONE }
}
