//! Multiplication: with `ω^α` the leading power of `a`, `a·(λ + n) = ω^α·λ + a·n` for a limit `λ`.

use super::add::Addition;
use super::{Logarithm, Ordinal, Term};
use crate::const_try;
use crate::error::Error;
use crate::natural::Natural;
use crate::workspace::{Draft, Workspace};

impl Draft<'_, '_> {
    /// Appends `ω^shift · term`.
    pub(super) const fn push_shifted_term(
        &mut self,
        shift: Ordinal<'_>,
        term: Term<'_>,
    ) -> Result<(), Error> {
        let exponent = match term.principal.logarithm_view() {
            Some(Logarithm::Sum(sum)) => sum.split_first_term(),
            Some(Logarithm::Principal(principal)) => {
                Some((Term { principal, coefficient: Natural::ONE }, Ordinal::ZERO))
            }
            None => return self.push_shifted_tower(shift, term),
        };
        let start = self.len();
        if let Some((lead, lower)) = exponent {
            let addition = Addition::new(shift, lead, lower);
            if addition.absorbs_left() {
                return self.push_term(term.principal, term.coefficient);
            }
            const_try!(self.push(0));
            const_try!(addition.write(self));
        } else {
            const_try!(self.push(0));
            const_try!(self.extend(shift.words));
        }
        const_try!(self.raise_omega(start));
        self.set_coefficient(start, term.coefficient)
    }

    /// The same for a term whose logarithm has to be built.
    #[cold]
    const fn push_shifted_tower(
        &mut self,
        shift: Ordinal<'_>,
        term: Term<'_>,
    ) -> Result<(), Error> {
        let start = self.len();
        let (_, mut room) = self.split(start);
        let sum =
            const_try!(shift.add_in(const_try!(term.principal.logarithm(&mut room)), &mut room));
        let staged = const_try!(room.stage(&[0], sum.words));
        self.replace(start, staged);
        const_try!(self.raise_omega(start));
        self.set_coefficient(start, term.coefficient)
    }

    /// Appends `ω^shift · factor`.
    #[inline(always)]
    pub(super) const fn push_shifted(
        &mut self,
        shift: Ordinal<'_>,
        mut factor: Ordinal<'_>,
    ) -> Result<(), Error> {
        while let Some((term, rest)) = factor.split_first_term() {
            const_try!(self.push_shifted_term(shift, term));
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
        let mut draft = space.draft();
        const_try!(draft.push_shifted(shift, limit));
        if !count.is(0) {
            const_try!(draft.push_term(lead.principal, coefficient));
            const_try!(draft.extend(lower.words));
        }
        draft.finish_ordinal()
    }
}
