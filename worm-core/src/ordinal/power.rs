//! Exponentiation, in closed form, so that its time follows the size of the result.

use super::add::join;
use super::encoding::WIDE;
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
        // With `ω^α` the leading power of the base, `base^λ = ω^(α·λ)` for a limit `λ`.
        let logarithm = const_try!(lead.principal.logarithm(space));
        let shift = const_try!(Principal::leading(logarithm.words).logarithm(space));
        let mut draft = space.draft();
        if count.is(0) {
            const_try!(draft.push(0));
            const_try!(draft.push_shifted(shift, limit));
            const_try!(draft.raise_omega(0));
            return draft.finish_ordinal();
        }
        const_try!(draft.push_shifted(shift, limit));
        let floor = const_try!(draft.finish_ordinal());
        power_to_successor(self, Shifts { floor, step: logarithm }, count, space)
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

/// The exponents `α·(λ + k)`.
#[derive(Clone, Copy)]
struct Shifts<'a> {
    /// `α·λ`, whose terms are all above those of `α`.
    floor: Ordinal<'a>,
    /// `α`.
    step: Ordinal<'a>,
}

impl<'a> Shifts<'a> {
    #[inline]
    const fn at<'w: 'a>(
        self,
        k: Natural<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'a>, Error> {
        match self.step.split_first_term() {
            Some((lead, lower)) if !k.is(0) => join(
                self.floor,
                lead.principal,
                const_try!(lead.coefficient.times(k, space)),
                lower,
                space,
            ),
            _ => Ok(self.floor),
        }
    }
}

/// For `base = ω^α·c + middle + m`, `base^(λ+n)` has a block `ω^(α·(λ+k))·(ω^α·c·m + middle)` for each
/// `k < n`, and ends in `ω^(α·λ)·m`. The first block has `c` in place of `c·m`, and for `m = 0` is all.
const fn power_to_successor<'w>(
    base: Ordinal<'_>,
    shifts: Shifts<'_>,
    count: Natural<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let (infinite, finite) = base.split_finite();
    let Some((mut lead, middle)) = infinite.split_first_term() else {
        panic!("the base is infinite")
    };
    let mut shift = const_try!(shifts.at(const_try!(count.minus(Natural::ONE, space)), space));
    let mut blocks_left = match count.to_u64() {
        _ if finite.is(0) => 0,
        Some(blocks) if may_fit(blocks, infinite) => blocks - 1,
        _ => return Err(Error::TooLarge),
    };
    let later = if blocks_left > 0 {
        const_try!(lead.coefficient.times(finite, space))
    } else {
        Natural::ONE
    };
    let shift_room = const_try!(space.take(if blocks_left > 0 {
        shift.words.len() + shifts.step.words.len() + 2
    } else {
        0
    }));
    let mut draft = space.draft();
    loop {
        const_try!(draft.push_shifted_term(shift, lead));
        const_try!(draft.push_shifted(shift, middle));
        if blocks_left == 0 || draft.len() > MAX_WORDS {
            break;
        }
        (blocks_left, lead.coefficient) = (blocks_left - 1, later);
        shift = const_try!(shifts.at(Natural::new(blocks_left), &mut Workspace::new(shift_room)));
    }
    if !finite.is(0) {
        const_try!(draft.push_shifted_term(
            shifts.floor,
            Term { principal: Principal::ONE, coefficient: finite }
        ));
    }
    draft.finish_ordinal()
}

/// A quick test: from block `WIDE` on, each term has a header, an exponent and a limb.
const fn may_fit(blocks: u64, block: Ordinal<'_>) -> bool {
    let words_for_a_term =
        if blocks > WIDE { 3 * (blocks - WIDE) as u128 + WIDE as u128 } else { blocks as u128 };
    words_for_a_term * block.term_count() as u128 <= MAX_WORDS as u128
}
