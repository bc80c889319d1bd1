//! The hyperlogarithms `ℓ^a`, which undo the hyperexponentials (D. Fernández-Duque and J. Joosten,
//! *Hyperations, Veblen progressions and transfinite iteration of ordinal functions*).
//!
//! For `a > 0`, `ℓ^a` is 0 at 0 and at 1, and looks only at the last term of a sum. At `e^c(b)` it is
//! `e^(-a+c)(b)` if `a <= c`, and else `ℓ^(-c+a)(b)`.

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

/// The first term of a sum, and the others.
const fn split(sum: Ordinal<'_>) -> (Ordinal<'_>, Ordinal<'_>) {
    match sum.split_first_term() {
        Some((_, rest)) => (sum.before(rest), rest),
        None => (sum, sum),
    }
}

impl Ordinal<'_> {
    /// The hyperlogarithm `ℓ^self(argument)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(hyperlog))]
    pub const fn hyperlog_in<'w>(
        self,
        argument: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        if self.is_zero() {
            return argument.copy_in(space);
        }
        // What is left of `a` is `lead + tail`. Only `lead` is ever rewritten, which keeps the time linear.
        let (mut lead, mut tail) = split(self);
        let mut x = argument;
        while x.is_limit() {
            let (mut c, b) = const_try!(x.split_last_term().1.principal.as_hyperexponential(space));
            while !c.is_zero() && split(c).0.equals(lead) {
                (lead, tail) = split(tail);
                c = split(c).1;
            }
            if lead.compare(c).is_le() {
                return const_try!(c.left_sub_in(lead, space)).hyperexp_in(b, space);
            }
            if !c.is_zero() && c.leading_principal().equals(lead.leading_principal()) {
                lead = const_try!(lead.left_sub_in(c, space));
            }
            x = b;
        }
        Ok(Ordinal::ZERO)
    }
}
