//! Addition and its inverses.

use core::cmp::Ordering;

use super::{Ordinal, Principal, Term};
use crate::const_try;
use crate::error::Error;
use crate::natural::Natural;
use crate::workspace::{Draft, Workspace};

impl Draft<'_, '_> {
    /// Appends `left + right`.
    #[inline(always)]
    pub(super) const fn push_sum(
        &mut self,
        left: Ordinal<'_>,
        right: Ordinal<'_>,
    ) -> Result<(), Error> {
        match right.split_first_term() {
            Some((lead, lower)) => {
                const_try!(self.push_sum_with_term(left, lead));
                self.extend(lower.words)
            }
            None => self.extend(left.words),
        }
    }

    /// Appends `left + term`.
    #[inline(always)]
    pub(super) const fn push_sum_with_term(
        &mut self,
        left: Ordinal<'_>,
        term: Term<'_>,
    ) -> Result<(), Error> {
        let (kept, absorbed) = left.split_above(term.principal);
        const_try!(self.extend(kept.words));
        let at = self.len();
        const_try!(self.push_term(term.principal, term.coefficient));
        match absorbed.split_first_term() {
            Some((same, _)) if same.principal.equals(term.principal) => {
                self.increase_coefficient(at, same.coefficient)
            }
            _ => Ok(()),
        }
    }
}

impl Ordinal<'_> {
    /// `self + other`.
    pub const fn add_in<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut draft = space.draft();
        const_try!(draft.push_sum(self, other));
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
