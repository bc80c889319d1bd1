//! Exponentiation, in closed form, so that its time follows the size of the result.

use super::add::join;
use super::{Ordinal, Principal, Term};
use crate::const_try;
use crate::error::Error;
use crate::limits::MAX_WORDS;
use crate::natural::Natural;
use crate::workspace::Workspace;

impl Ordinal<'_> {
    /// `self^exponent`, with `0^0 = 1`.
    pub const fn pow_in<'w>(
        self,
        exponent: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        if exponent.is_zero() || self.is_one() {
            return Ok(Ordinal::ONE);
        }
        let Some((lead, _)) = self.split_first_term() else { return Ok(Ordinal::ZERO) };
        let (limit, count) = exponent.split_finite();
        if lead.principal.is_one() {
            return power_of_natural(lead.coefficient, limit, count, space);
        }
        let logarithm = const_try!(lead.principal.logarithm(space));
        if count.is(0) {
            return const_try!(logarithm.mul_in(limit, space)).omega_pow_in(space);
        }
        if self.is_successor() {
            return power_of_successor(self, logarithm, limit, count, space);
        }
        // For a limit `a` with leading power `ω^α`, `a^(x+1) = ω^(α·x)·a`.
        let shift = const_try!(logarithm.mul_in(const_try!(exponent.predecessor_in(space)), space));
        let mut room = const_try!(self.room_for_a_logarithm(space));
        let mut draft = space.draft();
        const_try!(draft.push_shifted(shift, self, &mut room));
        draft.finish_ordinal()
    }
}

/// `base^(ω·x + count) = ω^x · base^count`, for `base >= 2`.
const fn power_of_natural<'w>(
    base: Natural<'_>,
    limit: Ordinal<'_>,
    count: Natural<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let coefficient = const_try!(base.power(count, space));
    let power =
        const_try!(const_try!(limit.over_omega_power(Ordinal::ONE, space)).omega_pow_in(space));
    join(Ordinal::ZERO, Principal::leading(power.words), coefficient, Ordinal::ZERO, space)
}

/// For `base = ω^α·c + middle + m`, `base^(λ+n)` has a block `ω^(α·(λ+k))·(ω^α·c·m + middle)` for each
/// `k < n`, and ends in `ω^(α·λ)·m`. The first block has `c` in place of `c·m`.
const fn power_of_successor<'w>(
    base: Ordinal<'_>,
    logarithm: Ordinal<'_>,
    limit: Ordinal<'_>,
    count: Natural<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let (infinite, finite) = base.split_finite();
    let (Some((lead, middle)), Some((step, step_rest))) =
        (infinite.split_first_term(), logarithm.split_first_term())
    else {
        panic!("the base is infinite")
    };
    let mut blocks = match count.to_u64() {
        Some(blocks) if blocks < MAX_WORDS as u64 => blocks,
        _ => return Err(Error::TooLarge),
    };
    let later =
        if blocks > 1 { const_try!(lead.coefficient.times(finite, space)) } else { Natural::ONE };
    let floor = const_try!(logarithm.mul_in(limit, space));
    let mut room = const_try!(base.room_for_a_logarithm(space));
    let shift_room = const_try!(space.take(floor.words.len() + 2 * logarithm.words.len() + 6));
    let mut draft = space.draft();
    let mut coefficient = lead.coefficient;
    while blocks > 0 {
        blocks -= 1;
        let shift = const_try!(block_shift(
            floor,
            step,
            step_rest,
            blocks,
            &mut Workspace::new(shift_room)
        ));
        const_try!(draft.push_shifted_term(shift, lead.principal, coefficient, &mut room));
        const_try!(draft.push_shifted(shift, middle, &mut room));
        if draft.len() > MAX_WORDS {
            return Err(Error::TooLarge);
        }
        coefficient = later;
    }
    const_try!(draft.push_shifted_term(floor, Principal::ONE, finite, &mut room));
    draft.finish_ordinal()
}

/// `floor + (step + step_rest)·block`, where every term of `floor` is above `step`.
const fn block_shift<'w>(
    floor: Ordinal<'w>,
    step: Term<'_>,
    step_rest: Ordinal<'_>,
    block: u64,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if block == 0 {
        return Ok(floor);
    }
    let coefficient = const_try!(step.coefficient.times(Natural::new(block), space));
    join(floor, step.principal, coefficient, step_rest, space)
}
