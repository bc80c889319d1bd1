//! The least argument at which a function reaches a value. It is the greatest one below which the function
//! stays under that value, and is built term by term.

use worms::{Decomposition, Error, OrdinalBuf};

use super::Solver;
use super::function::Function;
use crate::report::Note;

const DEEPEST_EXPONENT: usize = 60;

/// Of the value to be reached.
const MOST_PARTS_LOOKED_AT: usize = 400;

/// It holds of 0, of all below what it holds of, and of their limits.
type Fits<'a> = &'a dyn Fn(&OrdinalBuf) -> Result<bool, Note>;

/// The ε-numbers in a value, which no search for an exponent would find; with each collapse, also those of the
/// first terms of its argument. Descending.
fn epsilon_numbers(value: &OrdinalBuf) -> Result<Vec<OrdinalBuf>, Error> {
    let mut known = Vec::new();
    let mut pending = vec![value.clone()];
    for _ in 0..MOST_PARTS_LOOKED_AT {
        let Some(part) = pending.pop() else { break };
        for term in part.terms().take(MOST_PARTS_LOOKED_AT) {
            if let Decomposition::Collapse { level, argument } = term.decomposition() {
                let mut run = OrdinalBuf::ZERO;
                known.extend([run.checked_psi(level)?, argument.checked_psi(level)?]);
                for term in argument.terms().take(DEEPEST_EXPONENT) {
                    run = run.checked_add(term)?;
                    known.push(run.checked_psi(level)?);
                }
                pending.extend([level.into(), argument.into()]);
            } else {
                let (level, argument) = term.checked_veblen_arguments()?;
                if !level.is_zero() {
                    known.push(level.checked_veblen(&argument)?);
                }
                pending.extend([level, argument].into_iter().filter(|part| !part.is_finite()));
            }
        }
    }
    known.sort_by(|a, b| b.cmp(a));
    known.dedup();
    Ok(known)
}

fn greatest(fits: Fits<'_>, known: &[OrdinalBuf], depth: usize) -> Result<OrdinalBuf, Note> {
    if depth == DEEPEST_EXPONENT {
        return Err(Note::error(format!(
            "the search would pass the limit of {DEEPEST_EXPONENT} nested exponents"
        )));
    }
    let mut found = OrdinalBuf::ZERO;
    while fits(&found.checked_successor()?)? {
        let fits_after = |more: &OrdinalBuf| fits(&found.checked_add(more)?);
        let power = greatest_power(&fits_after, known, depth)?;
        let count = greatest_count(&|count| fits_after(&power.checked_mul(count)?))?;
        found = found.checked_add(power.checked_mul(count)?)?;
    }
    Ok(found)
}

fn greatest_power(fits: Fits<'_>, known: &[OrdinalBuf], depth: usize) -> Result<OrdinalBuf, Note> {
    for epsilon in known {
        if fits(epsilon)? {
            if !fits(&epsilon.checked_mul(OrdinalBuf::OMEGA)?)? {
                return Ok(epsilon.clone());
            }
            break;
        }
    }
    let exponent = greatest(&|exponent| fits(&exponent.checked_omega_pow()?), known, depth + 1)?;
    Ok(exponent.checked_omega_pow()?)
}

/// By doubling, and then by halving the step. 1 fits, and `ω` does not.
fn greatest_count(fits: Fits<'_>) -> Result<OrdinalBuf, Note> {
    let mut count = OrdinalBuf::ONE;
    while fits(&count.checked_mul(2)?)? {
        count = count.checked_mul(2)?;
    }
    let mut step = count.checked_div(2)?;
    while !step.is_zero() {
        let more = count.checked_add(&step)?;
        if fits(&more)? {
            count = more;
        }
        step = step.checked_div(2)?;
    }
    Ok(count)
}

impl Solver<'_> {
    /// The least `x` with `function(x) >= target`, if there is one.
    pub(super) fn reach(
        &self,
        function: &Function,
        target: &OrdinalBuf,
    ) -> Result<Option<OrdinalBuf>, Note> {
        if function.has_collapse() {
            return Err(Note::error("there is no rule for an equation with the unknown under ψ"));
        }
        // There it is at least its argument, or has stopped for good.
        if function.at(Ord::max(target, &OrdinalBuf::OMEGA))? < *target {
            return Ok(None);
        }
        let fits = |bound: &OrdinalBuf| {
            let trend = self.trend(function, bound)?;
            Ok(trend.value < *target || (trend.is_rising && trend.value == *target))
        };
        greatest(&fits, &epsilon_numbers(target)?, 0).map(Some)
    }
}
