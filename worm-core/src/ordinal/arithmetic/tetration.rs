//! Tetration: `a^^0 = 1`, `a^^(n+1) = a^(a^^n)`, and the limit of these at an infinite height.

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

impl Ordinal<'_> {
    /// The tower `self^^height`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(tetration))]
    ///
    /// # Errors
    /// [`Error::NoLimit`] for the base 0 and an infinite height.
    pub const fn tetration_in<'w>(
        self,
        height: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        match (self.to_natural(), height.to_natural()) {
            (Some(base), _) if base.is(1) => Ok(Ordinal::ONE),
            (Some(base), Some(n)) if base.is(0) => {
                Ok(if n.low.is_multiple_of(2) { Ordinal::ONE } else { Ordinal::ZERO })
            }
            (Some(base), None) if base.is(0) => Err(Error::NoLimit),
            (Some(_), None) => Ok(Ordinal::OMEGA),
            (None, None) => next_epsilon(self, space),
            (_, Some(_)) => finite_tower(self, height, space),
        }
    }
}

/// For `a >= 2`. A few steps pass the limit on naturals, or reach an `x` with `a^x = ω^x`; from there
/// on each step is `e`.
const fn finite_tower<'w>(
    a: Ordinal<'_>,
    height: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut x = Ordinal::ONE;
    let mut remaining = height;
    while !remaining.is_zero() {
        let next = const_try!(a.pow_in(x, space));
        if x.is_limit() && next.equals(const_try!(x.omega_pow_in(space))) {
            return remaining.hyperexp_in(x, space);
        }
        x = next;
        remaining = const_try!(remaining.predecessor_in(space));
    }
    Ok(x)
}

/// The least ε-number above `a`. Each ε-number is `e^ω(x)` for a positive `x`.
const fn next_epsilon<'w>(a: Ordinal<'_>, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
    let Some(greatest) = a.greatest_epsilon() else { return Ok(Ordinal::EPSILON_0) };
    let (index, argument) = const_try!(greatest.as_hyperexponential(space));
    let x = const_try!(
        const_try!(index.left_sub_in(Ordinal::OMEGA, space)).hyperexp_in(argument, space)
    );
    Ordinal::OMEGA.hyperexp_in(const_try!(x.successor_in(space)), space)
}
