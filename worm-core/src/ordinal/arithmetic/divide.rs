//! Left division: `a = b·div + rem` with `rem < b`.

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::representation::builder::join;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

/// The dividend is `higher + lower`, where `higher` has its terms above the divisor's leading power.
struct Division<'a> {
    divisor: Ordinal<'a>,
    power: Principal<'a>,
    higher: Ordinal<'a>,
    lower: Ordinal<'a>,
    /// How often the divisor goes into `lower`.
    count: Natural<'a>,
}

impl<'a> Division<'a> {
    #[inline]
    const fn new<'w: 'a>(
        dividend: Ordinal<'a>,
        divisor: Ordinal<'a>,
        space: &mut Workspace<'w>,
    ) -> Result<Self, Error> {
        let Some((lead, divisor_rest)) = divisor.split_first_term() else {
            return Err(Error::DivisionByZero);
        };
        let (higher, copies) = dividend.split_at_power(lead.principal);
        let lower = if higher.is_zero() { dividend } else { dividend.after(higher) };
        let mut count = Natural::ZERO;
        if !copies.is(0)
            && let Some((_, rest)) = lower.split_first_term()
        {
            count = const_try!(copies.over(lead.coefficient, space));
            let exact = const_try!(lead.coefficient.times(count, space)).compare(copies).is_eq();
            if exact && rest.compare(divisor_rest).is_lt() {
                count = const_try!(count.minus(Natural::ONE, space));
            }
        }
        Ok(Self { divisor, power: lead.principal, higher, lower, count })
    }

    #[inline]
    const fn quotient<'w>(&self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        if self.higher.is_zero() {
            return self.count.to_ordinal_in(space);
        }
        let shift = const_try!(self.power.logarithm(space));
        let infinite = const_try!(self.higher.over_omega_power(shift, space));
        if self.count.is(0) {
            return Ok(infinite);
        }
        join(infinite, Principal::ONE, self.count, Ordinal::ZERO, space)
    }

    #[inline]
    const fn remainder<'w>(&self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        if self.count.is(0) {
            return self.lower.copy_in(space);
        }
        let count = const_try!(self.count.to_ordinal_in(space));
        self.lower.left_sub_in(const_try!(self.divisor.mul_in(count, space)), space)
    }
}

impl Ordinal<'_> {
    /// The quotient and the remainder: `self = divisor·quotient + remainder`, `remainder < divisor`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(div_rem))]
    ///
    /// # Errors
    /// [`Error::DivisionByZero`] if the divisor is zero.
    pub const fn div_rem_in<'w>(
        self,
        divisor: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<(Ordinal<'w>, Ordinal<'w>), Error> {
        let division = const_try!(Division::new(self, divisor, space));
        Ok((const_try!(division.quotient(space)), const_try!(division.remainder(space))))
    }

    /// The quotient of [`div_rem_in`](Self::div_rem_in).
    #[cfg_attr(feature = "alloc", doc = const_form_of!(checked_div))]
    pub const fn div_in<'w>(
        self,
        divisor: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        const_try!(Division::new(self, divisor, space)).quotient(space)
    }

    /// The remainder of [`div_rem_in`](Self::div_rem_in).
    #[cfg_attr(feature = "alloc", doc = const_form_of!(checked_rem))]
    pub const fn rem_in<'w>(
        self,
        divisor: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        const_try!(Division::new(self, divisor, space)).remainder(space)
    }

    /// The `x` with `ω^shift · x = self`, where no exponent of `self` is below `shift`.
    pub(crate) const fn over_omega_power<'w>(
        self,
        shift: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut sum = space.draft();
        let mut rest = self;
        while let Some((term, after)) = rest.split_first_term() {
            let power = const_try!(sum.open_power());
            keep!(sum, |room| const_try!(
                const_try!(term.principal.logarithm(room)).left_sub_in(shift, room)
            ));
            const_try!(sum.close_power(power, term.coefficient));
            rest = after;
        }
        sum.finish_ordinal()
    }
}
