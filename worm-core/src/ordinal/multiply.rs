//! Multiplication: with `ω^α` the leading power of `a`, `a·(λ + n) = ω^α·λ + a·n` for a limit `λ`.

use super::{Ordinal, Principal};
use crate::const_try;
use crate::error::Error;
use crate::natural::Natural;
use crate::workspace::{Draft, Workspace};

impl Draft<'_, '_> {
    /// Appends `ω^shift · principal · coefficient`. The logarithm of `principal` may use `room`.
    #[inline]
    pub(super) const fn push_shifted_term(
        &mut self,
        shift: Ordinal<'_>,
        principal: Principal<'_>,
        coefficient: Natural<'_>,
        room: &mut Workspace<'_>,
    ) -> Result<(), Error> {
        let start = self.len();
        const_try!(self.push_sum(shift, const_try!(principal.logarithm(&mut room.scratch()))));
        const_try!(self.raise_omega(start));
        self.set_coefficient(start, coefficient)
    }

    /// Appends `ω^shift · factor`.
    #[inline]
    pub(super) const fn push_shifted(
        &mut self,
        shift: Ordinal<'_>,
        mut factor: Ordinal<'_>,
        room: &mut Workspace<'_>,
    ) -> Result<(), Error> {
        while let Some((term, rest)) = factor.split_first_term() {
            const_try!(self.push_shifted_term(shift, term.principal, term.coefficient, room));
            factor = rest;
        }
        Ok(())
    }
}

impl Ordinal<'_> {
    /// `self · other`, which is `other` copies of `self`: `2·ω = ω`, and `ω·2 = ω + ω`.
    pub const fn mul_in<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let Some((lead, lower)) = self.split_first_term() else { return Ok(Ordinal::ZERO) };
        let (limit, count) = other.split_finite();
        let coefficient = const_try!(lead.coefficient.times(count, space));
        let shift =
            if limit.is_zero() { limit } else { const_try!(lead.principal.logarithm(space)) };
        let mut room = const_try!(limit.room_for_a_logarithm(space));
        let mut draft = space.draft();
        const_try!(draft.push_shifted(shift, limit, &mut room));
        if !count.is(0) {
            const_try!(draft.push_term(lead.principal, coefficient));
            const_try!(draft.extend(lower.words));
        }
        draft.finish_ordinal()
    }

    /// Sets aside room for the logarithm of any one term: a copy, and a lowered finite index.
    #[inline]
    pub(super) const fn room_for_a_logarithm<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Workspace<'w>, Error> {
        let (mut rest, mut most) = (self, 0);
        while let Some((term, after)) = rest.split_first_term() {
            let (principal, copy) = (term.principal, term.principal.body.len() + 1);
            let needed = match principal.small_height() {
                Some(0 | 1) => 0,
                Some(_) => copy,
                None if principal.index().is_finite() => 3 * copy + 4,
                None => copy,
            };
            most = if needed > most { needed } else { most };
            rest = after;
        }
        Ok(Workspace::new(const_try!(space.take(most))))
    }
}
