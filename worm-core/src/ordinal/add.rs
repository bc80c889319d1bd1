//! Addition and its inverses.

use core::cmp::Ordering;

use super::{Ordinal, Principal, Term};
use crate::const_try;
use crate::error::Error;
use crate::natural::Natural;
use crate::workspace::{Draft, Workspace};

/// A sum `left + lead + lower`, by what survives of `left`.
#[derive(Clone, Copy)]
pub(super) struct Addition<'a> {
    kept: Ordinal<'a>,
    /// The copies of the principal of `lead` that `left` has.
    shared: Natural<'a>,
    lead: Term<'a>,
    lower: Ordinal<'a>,
}

impl<'a> Addition<'a> {
    #[inline(always)]
    pub(super) const fn new(left: Ordinal<'a>, lead: Term<'a>, lower: Ordinal<'a>) -> Self {
        let (kept, shared) = left.split_at_power(lead.principal);
        Self { kept, shared, lead, lower }
    }

    #[inline(always)]
    pub(super) const fn absorbs_left(self) -> bool {
        self.kept.is_zero() && self.shared.is(0)
    }

    #[inline(always)]
    pub(super) const fn write(self, draft: &mut Draft<'_, '_>) -> Result<(), Error> {
        const_try!(draft.extend(self.kept.words));
        let at = draft.len();
        const_try!(draft.push_term(self.lead.principal, self.lead.coefficient));
        const_try!(draft.increase_coefficient(at, self.shared));
        draft.extend(self.lower.words)
    }
}

impl Ordinal<'_> {
    /// `self + other`.
    pub const fn add_in<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let Some((lead, lower)) = other.split_first_term() else { return self.copy_in(space) };
        let addition = Addition::new(self, lead, lower);
        if addition.absorbs_left() {
            return other.copy_in(space);
        }
        let mut draft = space.draft();
        const_try!(addition.write(&mut draft));
        draft.finish_ordinal()
    }

    /// `-prefix + self`: the `x` with `prefix + x = self`.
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
    pub const fn successor_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        self.add_in(Ordinal::ONE, space)
    }

    /// The `x` with `x + 1 = self`.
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
    pub(super) const fn without_last_principal<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let (higher, last) = self.split_last_term();
        let coefficient = const_try!(last.coefficient.minus(Natural::ONE, space));
        join(higher, last.principal, coefficient, Ordinal::ZERO, space)
    }
}

/// `higher + principal·coefficient + lower`, for parts that already descend.
pub(super) const fn join<'w>(
    higher: Ordinal<'_>,
    principal: Principal<'_>,
    coefficient: Natural<'_>,
    lower: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut draft = space.draft();
    const_try!(draft.extend(higher.words));
    const_try!(draft.push_term(principal, coefficient));
    const_try!(draft.extend(lower.words));
    draft.finish_ordinal()
}
