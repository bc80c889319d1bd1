//! The value of a macro with run-time splices.

use alloc::vec::Vec;

use super::code::{Algorithm, EMPTY, run_with, unpack};
use crate::functions::splice::Spliced;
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
/// are small naturals, each only goes into its word; if not, `in_general` has the answer.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn polynomial<'a, const TERMS: usize>(
    powers: [u64; TERMS],
    splices: impl Fn() -> [Spliced<'a>; TERMS],
    in_general: impl FnOnce(&[Spliced<'a>]) -> Result<OrdinalBuf, Error>,
) -> Result<OrdinalBuf, Error> {
    let mut words = [0; TERMS];
    let mut len = 0;
    for (power, spliced) in powers.into_iter().zip(splices()) {
        match spliced {
            Spliced::Natural(0) => {}
            Spliced::Natural(count) if let Some(word) = flat_multiple(power, count) => {
                words[len] = word;
                len += 1;
            }
            _ => return in_general(&splices()),
        }
    }
    Ok(OrdinalBuf::from_words(&words[..len]))
}
