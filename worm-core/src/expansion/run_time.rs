//! The value of a macro with run-time splices.

use alloc::vec::Vec;

use super::code::{Algorithm, EMPTY, run_with, unpack};
use crate::functions::splice::Spliced;
use crate::natural::Natural;
use crate::ordinal::Principal;
use crate::ordinal::representation::encoding::flat_multiple;
use crate::owned::{FromWords, OrdinalBuf};
use crate::support::error::Error;
use crate::support::limits::MAX_LENT_WORDS;
use crate::support::memory::with_workspace;

/// The buffer for a splice such as `#(|space| …)`.
pub fn room() -> Vec<u64> {
    alloc::vec![0; MAX_LENT_WORDS]
}

/// The value of a notation without splices, where a `Result` is asked for.
#[inline]
pub fn known<Owned>(value: Owned) -> Result<Owned, Error> {
    Ok(value)
}

#[inline(never)]
pub fn compute<const STEPS: usize, Owned: FromWords>(
    algorithms: &[Algorithm],
    splices: &[Spliced<'_>],
    code: &[u64],
) -> Result<Owned, Error> {
    with_workspace(0, |space| {
        let mut registers = [EMPTY; STEPS];
        let space = &mut space.scratch();
        let wanted = run_with(algorithms, splices, code, &mut registers, space)?;
        Ok(Owned::from_words(registers[unpack!(wanted[0]).0]))
    })
}

/// A shortcut for `p_1 * #a + p_2 * #b + …` with descending `powers` of one word each. If the splices
/// are naturals, each is only the coefficient of its term; if not, `in_general` has the answer. So a
/// measure of integers links no arithmetic.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn polynomial<'a, const TERMS: usize>(
    powers: [u64; TERMS],
    splices: impl Fn() -> [Spliced<'a>; TERMS],
    in_general: impl FnOnce(&[Spliced<'a>]) -> Result<OrdinalBuf, Error>,
) -> Result<OrdinalBuf, Error> {
    let mut coefficients = [0; TERMS];
    for (coefficient, spliced) in coefficients.iter_mut().zip(splices()) {
        *coefficient = match spliced {
            Spliced::Natural(count) => count,
            Spliced::Failed(error) => return Err(error),
            _ => return in_general(&splices()),
        };
    }
    let mut words = [0; TERMS];
    let mut len = 0;
    for (power, count) in powers.into_iter().zip(coefficients) {
        if count > 0 {
            let Some(word) = flat_multiple(power, count) else {
                return with_limbs(&powers, &coefficients);
            };
            words[len] = word;
            len += 1;
        }
    }
    Ok(OrdinalBuf::from_words(&words[..len]))
}

/// A polynomial in which a coefficient is too large for the word of its term.
#[cold]
fn with_limbs(powers: &[u64], coefficients: &[u128]) -> Result<OrdinalBuf, Error> {
    with_workspace(0, |space| {
        let mut sum = space.draft();
        for (power, count) in powers.iter().zip(coefficients) {
            let limbs = [*count as u64, (count >> 64) as u64];
            sum.push_term(Principal::leading(&[*power]), Natural::from_limbs(&limbs))?;
        }
        sum.finish_ordinal().map(OrdinalBuf::from)
    })
}
