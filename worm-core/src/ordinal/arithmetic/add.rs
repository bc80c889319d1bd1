//! Addition: in `a + b`, the terms of `a` below the leading power of `b` vanish, and a term with that
//! very power adds its coefficient.

use core::cmp::Ordering;

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::representation::builder::{Sum, join};
use crate::ordinal::{Ordinal, Term};
use crate::support::error::Error;
use crate::support::workspace::Workspace;

/// `left + (lead + lower)`, by what survives of `left`.
#[derive(Clone, Copy)]
pub(super) struct Addition<'a> {
    /// The terms of `left` above the power of `lead`.
    higher: Ordinal<'a>,
    /// The coefficient that `left` has at that power.
    shared: Natural<'a>,
    lead: Term<'a>,
    lower: Ordinal<'a>,
}

impl<'a> Addition<'a> {
    pub(super) const fn new(left: Ordinal<'a>, lead: Term<'a>, lower: Ordinal<'a>) -> Self {
        let (higher, shared) = left.split_at_power(lead.principal);
        Self { higher, shared, lead, lower }
    }

    /// Whether the sum is its right operand.
    pub(super) const fn absorbs_left(&self) -> bool {
        self.higher.is_zero() && self.shared.is(0)
    }

    pub(super) const fn write(&self, sum: &mut Sum<'_, '_>) -> Result<(), Error> {
        const_try!(sum.push_terms(self.higher));
        let lead = const_try!(sum.push_term(self.lead.principal, self.lead.coefficient));
        const_try!(sum.increase_coefficient(lead, self.shared));
        sum.push_terms(self.lower)
    }
}

/// # The `_in` forms, for const code
///
/// Each writes its result into a [`Workspace`], and needs no allocator.
impl Ordinal<'_> {
    /// `self + other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(checked_add))]
    #[inline]
    pub const fn add_in<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut sum = space.draft();
        if const_try!(sum.push_plain_sum(self, other)) {
            sum.finish_ordinal()
        } else {
            self.add_by_definition(other, space)
        }
    }

    #[inline(never)]
    pub(crate) const fn add_by_definition<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let Some((lead, lower)) = other.split_first_term() else { return self.copy_in(space) };
        let addition = Addition::new(self, lead, lower);
        if addition.absorbs_left() {
            return other.copy_in(space);
        }
        let mut sum = space.draft();
        const_try!(addition.write(&mut sum));
        sum.finish_ordinal()
    }

    /// `-prefix + self`: the `x` with `prefix + x = self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(left_sub))]
    ///
    /// # Errors
    /// [`Error::NegativeDifference`] if `prefix > self`.
    pub const fn left_sub_in<'w>(
        self,
        prefix: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let (rest, prefix) = self.drop_shared_terms(prefix);
        let Some((taken, _)) = prefix.split_first_term() else { return rest.copy_in(space) };
        let Some((term, lower)) = rest.split_first_term() else {
            return Err(Error::NegativeDifference);
        };
        match term.principal.compare(taken.principal) {
            Ordering::Greater => rest.copy_in(space),
            Ordering::Equal if term.coefficient.compare(taken.coefficient).is_gt() => {
                let coefficient = const_try!(term.coefficient.minus(taken.coefficient, space));
                join(Ordinal::ZERO, term.principal, coefficient, lower, space)
            }
            _ => Err(Error::NegativeDifference),
        }
    }

    /// `self + 1`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(successor))]
    pub const fn successor_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        self.add_in(Ordinal::ONE, space)
    }

    /// The `x` with `x + 1 = self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(predecessor))]
    ///
    /// # Errors
    /// [`Error::NoPredecessor`] for zero and for a limit.
    pub const fn predecessor_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        if self.is_successor() {
            self.without_last_principal(space)
        } else {
            Err(Error::NoPredecessor)
        }
    }

    /// A positive ordinal with its last coefficient lowered by one.
    pub(crate) const fn without_last_principal<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let (higher, last) = self.split_last_term();
        let coefficient = const_try!(last.coefficient.minus(Natural::ONE, space));
        join(higher, last.principal, coefficient, Ordinal::ZERO, space)
    }
}
