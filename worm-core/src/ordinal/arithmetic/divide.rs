//! Left division: `a = b·div + rem` with `rem < b`.

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::representation::builder::join;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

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
        let Some((lead, divisor_rest)) = divisor.split_first_term() else {
            return Err(Error::DivisionByZero);
        };
        let (higher, copies) = self.split_at_power(lead.principal);
        if higher.is_zero() && copies.is(0) {
            return Ok((Ordinal::ZERO, const_try!(self.copy_in(space))));
        }
        let lower = self.after(higher);
        let mut count = Natural::ZERO;
        let mut taken = Ordinal::ZERO;
        if let (false, Some((_, rest))) = (copies.is(0), lower.split_first_term()) {
            count = const_try!(copies.over(lead.coefficient, space));
            let exact = const_try!(lead.coefficient.times(count, space)).compare(copies).is_eq();
            if exact && rest.compare(divisor_rest).is_lt() {
                count = const_try!(count.minus(Natural::ONE, space));
            }
            taken = const_try!(divisor.mul_in(const_try!(count.to_ordinal_in(space)), space));
        }
        let infinite =
            const_try!(higher.over_omega_power(const_try!(lead.principal.logarithm(space)), space));
        let quotient = const_try!(join(infinite, Principal::ONE, count, Ordinal::ZERO, space));
        Ok((quotient, const_try!(lower.left_sub_in(taken, space))))
    }

    /// The quotient of [`div_rem_in`](Self::div_rem_in).
    #[cfg_attr(feature = "alloc", doc = const_form_of!(checked_div))]
    pub const fn div_in<'w>(
        self,
        divisor: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        Ok(const_try!(self.div_rem_in(divisor, space)).0)
    }

    /// The remainder of [`div_rem_in`](Self::div_rem_in).
    #[cfg_attr(feature = "alloc", doc = const_form_of!(checked_rem))]
    pub const fn rem_in<'w>(
        self,
        divisor: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        Ok(const_try!(self.div_rem_in(divisor, space)).1)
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
