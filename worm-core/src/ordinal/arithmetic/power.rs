//! Exponentiation, in closed form, so that its time follows the size of the result. Let `λ` be a limit
//! or zero, and `n` a natural.
//!
//! - For a natural `k >= 2`, `k^(ω·x + n) = ω^x · k^n`.
//! - For an infinite `a` with the leading power `ω^α`, `a^λ = ω^(α·λ)`.
//! - If `a = ω^α·c + middle + m` with `m` finite, and `n > 0`, then `a^(λ + n)` is the sum of
//!   - `ω^(α·(λ + n-1)) · (ω^α·c + middle)`, which for `m = 0` is all,
//!   - `ω^(α·(λ + k)) · (ω^α·c·m + middle)` for each `k` from `n-2` down to 0, and
//!   - `ω^(α·λ) · m`.

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::representation::builder::join;
use crate::ordinal::{Ordinal, Principal, Term};
use crate::support::error::Error;
use crate::support::limits::MAX_WORDS;
use crate::support::workspace::Workspace;

impl Ordinal<'_> {
    /// `self^exponent`, with `0^0 = 1`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(pow))]
    #[inline]
    pub const fn pow_in<'w>(
        self,
        exponent: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut power = space.draft();
        if const_try!(power.push_plain_limit_power(self, exponent)) {
            return power.finish_ordinal();
        }
        self.pow_by_definition(exponent, space)
    }

    #[inline(never)]
    pub(crate) const fn pow_by_definition<'w>(
        self,
        exponent: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        if exponent.is_zero() || self.is_one() {
            return Ok(Ordinal::ONE);
        }
        if exponent.is_one() {
            return self.copy_in(space);
        }
        let Some((lead, _)) = self.split_first_term() else { return Ok(Ordinal::ZERO) };
        let (lambda, n) = exponent.split_finite();
        if lead.principal.is_one() {
            return power_of_natural(lead.coefficient, lambda, n, space);
        }
        let alpha = const_try!(lead.principal.logarithm(space));
        // `α·λ = ω^γ·λ`, where `ω^γ` is the leading power of `α`.
        let gamma = const_try!(alpha.leading_principal().logarithm(space));
        let mut sum = space.draft();
        if n.is(0) {
            let power = const_try!(sum.open_power());
            const_try!(sum.push_power_times(gamma, lambda));
            const_try!(sum.close_power(power, Natural::ONE));
            return sum.finish_ordinal();
        }
        const_try!(sum.push_power_times(gamma, lambda));
        let alpha_times_lambda = const_try!(sum.finish_ordinal());
        power_to_successor(self, Multiples { alpha, alpha_times_lambda }, n, space)
    }
}

/// `k^(λ + n)`, for `k >= 2`.
const fn power_of_natural<'w>(
    k: Natural<'_>,
    lambda: Ordinal<'_>,
    n: Natural<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let k_to_n = const_try!(k.power(n, space));
    let x = const_try!(lambda.over_omega_power(Ordinal::ONE, space));
    let mut sum = space.draft();
    let power = const_try!(sum.open_power());
    const_try!(sum.push_terms(x));
    const_try!(sum.close_power(power, k_to_n));
    sum.finish_ordinal()
}

/// The exponents `α·(λ + k)`.
#[derive(Clone, Copy)]
struct Multiples<'a> {
    alpha: Ordinal<'a>,
    /// Its terms are all above those of `α`.
    alpha_times_lambda: Ordinal<'a>,
}

impl<'a> Multiples<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn at<'w: 'a>(
        self,
        k: Natural<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'a>, Error> {
        match self.alpha.split_first_term() {
            Some((lead, lower)) if !k.is(0) => join(
                self.alpha_times_lambda,
                lead.principal,
                const_try!(lead.coefficient.times(k, space)),
                lower,
                space,
            ),
            _ => Ok(self.alpha_times_lambda),
        }
    }
}

/// `a^(λ + n)`, for an infinite `a` and `n > 0`.
const fn power_to_successor<'w>(
    a: Ordinal<'_>,
    exponents: Multiples<'_>,
    n: Natural<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let (infinite, m) = a.split_finite();
    let Some((lead, middle)) = infinite.split_first_term() else { panic!("the base is infinite") };
    let first_exponent = const_try!(exponents.at(const_try!(n.minus(Natural::ONE, space)), space));
    let mut k = match n.to_u64() {
        _ if m.is(0) => 0,
        Some(n) if blocks_may_fit(n, infinite) => n - 1,
        _ => return Err(Error::TooLarge),
    };
    let c_times_m = if k > 0 { const_try!(lead.coefficient.times(m, space)) } else { Natural::ONE };
    // Each later exponent is below the first, and is dropped before the next is made.
    let mut exponent_room = if k > 0 {
        const_try!(space.set_aside_for(first_exponent, exponents.alpha))
    } else {
        Workspace::new(&mut [])
    };

    let mut sum = space.draft();
    const_try!(sum.push_power_times(first_exponent, infinite));
    while k > 0 && !sum.is_too_large() {
        k -= 1;
        let exponent = const_try!(exponents.at(Natural::new(k), &mut exponent_room.scratch()));
        const_try!(sum.push_power_times_term(exponent, Term { coefficient: c_times_m, ..lead }));
        const_try!(sum.push_power_times(exponent, middle));
    }
    if !m.is(0) {
        const_try!(sum.push_power_times_term(
            exponents.alpha_times_lambda,
            Term { principal: Principal::ONE, coefficient: m }
        ));
    }
    sum.finish_ordinal()
}

/// A quick test, so that a hopeless power is refused at once: at most 2^16 terms take a single word.
const fn blocks_may_fit(n: u64, block: Ordinal<'_>) -> bool {
    2 * n as u128 * block.term_count() as u128 <= (MAX_WORDS + (1 << 16)) as u128
}
