//! Multiplication. Let `a = ω^α·c + lower`, and let `λ` be a limit or zero and `n` a natural. Then
//!
//! - `a·(λ + n) = ω^α·λ + a·n`,
//! - `a·n = ω^α·(c·n) + lower` for `n > 0`, and
//! - `ω^α·(ω^β·d + …) = ω^(α + β)·d + …`, term by term.

use super::add::Addition;
use crate::const_try;
use crate::ordinal::representation::builder::Sum;
use crate::ordinal::{Ordinal, Term};
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

impl Ordinal<'_> {
    /// `self · other`, which is `other` copies of `self`: `2·ω = ω`, and `ω·2 = ω + ω`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(checked_mul))]
    #[inline]
    pub const fn mul_in<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut product = space.draft();
        if const_try!(product.push_plain_product(self, other)) {
            product.finish_ordinal()
        } else {
            self.mul_by_definition(other, space)
        }
    }

    #[inline(never)]
    pub(crate) const fn mul_by_definition<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let Some((lead, lower)) = self.split_first_term() else { return Ok(Ordinal::ZERO) };
        let (lambda, n) = other.split_finite();
        let c_times_n = const_try!(lead.coefficient.times(n, space));
        let alpha = if lambda.is_zero() {
            Ordinal::ZERO
        } else {
            const_try!(lead.principal.logarithm(space))
        };

        let mut product = space.draft();
        const_try!(product.push_power_times(alpha, lambda));
        if !n.is(0) {
            const_try!(product.push_term(lead.principal, c_times_n));
            const_try!(product.push_terms(lower));
        }
        product.finish_ordinal()
    }
}

impl Sum<'_, '_> {
    /// Appends `ω^α · factor`.
    #[inline]
    pub(super) const fn push_power_times(
        &mut self,
        alpha: Ordinal<'_>,
        mut factor: Ordinal<'_>,
    ) -> Result<(), Error> {
        if alpha.is_zero() {
            return self.push_terms(factor);
        }
        if const_try!(self.push_plain_power_times(alpha, factor)) {
            return Ok(());
        }
        while let Some((term, rest)) = factor.split_first_term() {
            const_try!(self.push_power_times_term(alpha, term));
            factor = rest;
        }
        Ok(())
    }

    /// Appends `ω^α · ω^β·d`, which is `ω^(α + β)·d`.
    #[inline]
    pub(super) const fn push_power_times_term(
        &mut self,
        alpha: Ordinal<'_>,
        term: Term<'_>,
    ) -> Result<(), Error> {
        if const_try!(self.push_plain_power_times_term(alpha, term)) {
            return Ok(());
        }
        self.push_power_times_term_by_definition(alpha, term)
    }

    const fn push_power_times_term_by_definition(
        &mut self,
        alpha: Ordinal<'_>,
        term: Term<'_>,
    ) -> Result<(), Error> {
        let Some(beta) = term.principal.exponent() else {
            return self.push_power_times_tower(alpha, term);
        };
        let power = match beta.split_first_term() {
            Some((lead, lower)) => {
                let alpha_plus_beta = Addition::new(alpha, lead, lower);
                if alpha_plus_beta.absorbs_left() {
                    const_try!(self.push_term(term.principal, term.coefficient));
                    return Ok(());
                }
                let power = const_try!(self.open_power());
                const_try!(alpha_plus_beta.write(self));
                power
            }
            None => {
                let power = const_try!(self.open_power());
                const_try!(self.push_terms(alpha));
                power
            }
        };
        self.close_power(power, term.coefficient)
    }

    /// The same for a tower so high that its `β` is no part of it, and has to be built.
    const fn push_power_times_tower(
        &mut self,
        alpha: Ordinal<'_>,
        term: Term<'_>,
    ) -> Result<(), Error> {
        let power = const_try!(self.open_power());
        keep!(self, |room| const_try!(
            alpha.add_in(const_try!(term.principal.logarithm(room)), room)
        ));
        self.close_power(power, term.coefficient)
    }
}
