//! Hessenberg's natural sum and product, which treat normal forms as polynomials in `ω`.

use crate::const_try;
use crate::ordinal::{Ordinal, Term};
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

/// The steps charged for a word of a product of terms, which takes several passes to make.
const STEPS_PER_WORD: usize = 32;

impl Ordinal<'_> {
    /// The natural sum, which is commutative and strictly increasing in both operands.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(natural_sum))]
    pub const fn natural_sum_in<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut draft = space.draft();
        let mut left = self;
        let mut right = other;
        while let (Some((a, left_rest)), Some((b, right_rest))) =
            (left.split_first_term(), right.split_first_term())
        {
            let order = a.principal.compare(b.principal);
            let greater = if order.is_ge() { a } else { b };
            let last = const_try!(draft.push_term(greater.principal, greater.coefficient));
            if order.is_eq() {
                const_try!(draft.increase_coefficient(last, b.coefficient));
            }
            left = if order.is_ge() { left_rest } else { left };
            right = if order.is_le() { right_rest } else { right };
        }
        const_try!(draft.extend(left.__words));
        const_try!(draft.extend(right.__words));
        draft.finish_ordinal()
    }

    /// The natural product, which is commutative and distributes over the natural sum.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(natural_product))]
    pub const fn natural_product_in<'w>(
        self,
        other: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        // Refused at once if even one word for each pair of terms is too much.
        if self.term_count() as u64 * other.term_count() as u64 > MAX_STEPS / STEPS_PER_WORD as u64
        {
            return Err(Error::TooMuchWork);
        }
        // Each term of the first factor costs a pass over the product so far.
        let (mut rest, factor) =
            if self.__words.len() <= other.__words.len() { (self, other) } else { (other, self) };
        let mut draft = space.draft();
        let mut budget = Budget::new(MAX_STEPS);
        while let Some((term, after)) = rest.split_first_term() {
            keep!(draft[0..], |so_far: Ordinal, room| {
                let row = const_try!(times_term(factor, term, &mut budget, room));
                let sum = const_try!(so_far.natural_sum_in(row, room));
                const_try!(budget.spend(4 * sum.__words.len()));
                sum
            });
            rest = after;
        }
        draft.finish_ordinal()
    }
}

const fn times_term<'w>(
    mut factor: Ordinal<'_>,
    multiplier: Term<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let shift = const_try!(multiplier.principal.logarithm(space));
    let mut draft = space.draft();
    while let Some((term, rest)) = factor.split_first_term() {
        keep!(draft, |room| {
            let exponent = const_try!(term.principal.logarithm(room));
            let exponent = const_try!(exponent.natural_sum_in(shift, room));
            let power = const_try!(exponent.omega_pow_in(room));
            let limb_products = term.coefficient.len() * multiplier.coefficient.len();
            const_try!(budget.spend(STEPS_PER_WORD * power.__words.len() + limb_products));
            let coefficient = const_try!(term.coefficient.times(multiplier.coefficient, room));
            let coefficient = const_try!(coefficient.to_ordinal_in(room));
            const_try!(power.mul_in(coefficient, room))
        });
        factor = rest;
    }
    draft.finish_ordinal()
}
