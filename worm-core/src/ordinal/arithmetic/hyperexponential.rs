//! The hyperexponentials `e^a` (Definition 5.11), and the Veblen functions in terms of them.
//!
//! `e^0(b) = b`, `e^a(0) = 0`, `e^1(b) = ω^b` for `b > 0`, and `e^a(e^c(d)) = e^(a+c)(d)`.

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::workspace::Workspace;

impl Ordinal<'_> {
    /// The hyperexponential `e^self(argument)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(hyperexp))]
    pub const fn hyperexp_in<'w>(
        self,
        argument: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut draft = space.draft();
        const_try!(draft.extend(argument.__words));
        const_try!(draft.raise(0, self));
        draft.finish_ordinal()
    }

    /// `ω^self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(omega_pow))]
    pub const fn omega_pow_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        let mut sum = space.draft();
        let power = const_try!(sum.open_power());
        const_try!(sum.push_terms(self));
        const_try!(sum.close_power(power, Natural::ONE));
        sum.finish_ordinal()
    }

    /// The Veblen function `φ(self, argument)`, with `φ(0, b) = ω^b`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(veblen))]
    pub const fn veblen_in<'w>(
        self,
        argument: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        if self.is_zero() {
            return argument.omega_pow_in(space);
        }
        let index = const_try!(self.omega_pow_in(space));
        index.hyperexp_in(const_try!(Ordinal::ONE.add_in(argument, space)), space)
    }

    /// `ε_self`, which is `φ(1, self)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(epsilon))]
    pub const fn epsilon_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        Ordinal::ONE.veblen_in(self, space)
    }

    /// `ζ_self`, which is `φ(2, self)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(zeta))]
    pub const fn zeta_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        Ordinal::TWO.veblen_in(self, space)
    }
}

/// The least `z` with `e^index(z) >= target`, for `index > 0`.
pub(crate) const fn least_preimage<'w>(
    index: Ordinal<'_>,
    target: Principal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    // Past the first step the target is a decomposable sum, so its leading term must be exceeded.
    let mut index = index;
    let mut target = target;
    let mut exceed = false;
    while !target.is_one() {
        let (target_index, argument) = const_try!(target.as_hyperexponential(space));
        if index.compare(target_index).is_le() {
            let exact = const_try!(
                const_try!(target_index.left_sub_in(index, space)).hyperexp_in(argument, space)
            );
            return if exceed { exact.successor_in(space) } else { Ok(exact) };
        }
        index = const_try!(index.left_sub_in(target_index, space));
        target = argument.leading_principal();
        exceed = true;
    }
    Ok(Ordinal::ONE)
}
