//! Prime ordinals and Sierpiński's factorisation. The infinite primes are `ω^ω^γ`, and `ω^γ + 1` for
//! `γ > 0`. With `α_k = ω^γ_1 + … + ω^γ_m`, the ordinal `ω^α_1·n_1 + … + ω^α_k·n_k` is
//!
//! `ω^ω^γ_1 · … · ω^ω^γ_m · n_k · (ω^(-α_k + α_(k-1)) + 1) · n_(k-1) · … · (ω^(-α_2 + α_1) + 1) · n_1`.

use core::iter::FusedIterator;

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::row::Row;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::workspace::keep;
use crate::support::workspace::{Draft, Workspace};

/// The factors of an ordinal from left to right, each with the number of times that it stands there.
///
/// ```
/// use worms::{Workspace, ordinal};
///
/// let mut buffer = [0; 64];
/// let mut factors = ordinal!(ω^2 * 6).factors_in(&mut Workspace::new(&mut buffer))?;
/// assert_eq!(factors.next(), Some((ordinal!(ω), ordinal!(2))));
/// assert_eq!(factors.next(), Some((ordinal!(6), ordinal!(1))));
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Factors<'a> {
    /// A count and its factor in turn, the last factor first.
    row: Row<'a>,
}

impl<'a> Factors<'a> {
    /// The first factor with its count, and the others. Const code loops over this.
    pub const fn split_first(self) -> Option<((Ordinal<'a>, Ordinal<'a>), Self)> {
        let Some((factor, row)) = self.row.split_last() else { return None };
        let Some((count, row)) = row.split_last() else { return None };
        Some(((factor, count), Self { row }))
    }
}

impl<'a> Iterator for Factors<'a> {
    type Item = (Ordinal<'a>, Ordinal<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let (first, rest) = self.split_first()?;
        *self = rest;
        Some(first)
    }
}

impl FusedIterator for Factors<'_> {}

/// What a row of factors holds for one of them. A 1 is left out.
const fn counted<'w>(
    count: Natural<'_>,
    factor: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Row<'w>, Error> {
    if factor.is_one() {
        return Ok(Row::EMPTY);
    }
    Row::of(&[const_try!(count.to_ordinal_in(space)), factor], space)
}

impl Ordinal<'_> {
    /// The prime factors in their normal order. A finite factor is left whole, so 0 is its own.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(factors))]
    pub const fn factors_in<'w>(self, space: &mut Workspace<'w>) -> Result<Factors<'w>, Error> {
        if self.is_zero() {
            return Ok(Factors { row: const_try!(Row::of(&[Ordinal::ONE, self], space)) });
        }
        let least_exponent = const_try!(self.split_last_term().1.principal.logarithm(space));
        let limits = const_try!(terms_as_row(least_exponent, space));
        let mut draft = space.draft();
        let mut rest = self;
        while let Some((term, lower)) = rest.split_first_term() {
            keep!(draft, |room| {
                let coefficient = const_try!(term.coefficient.to_ordinal_in(room));
                const_try!(counted(Natural::ONE, coefficient, room))
            });
            if !lower.is_zero() {
                keep!(draft, |room| {
                    let prime = const_try!(successor_prime(
                        term.principal,
                        lower.leading_principal(),
                        room
                    ));
                    const_try!(counted(Natural::ONE, prime, room))
                });
            }
            rest = lower;
        }
        const_try!(prepend_limit_primes(&mut draft, limits));
        Ok(Factors { row: const_try!(draft.finish_row()) })
    }
}

/// `ω^(-β + α) + 1`, for the powers `ω^α` and `ω^β`.
const fn successor_prime<'w>(
    higher: Principal<'_>,
    lower: Principal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let alpha = const_try!(higher.logarithm(space));
    let beta = const_try!(lower.logarithm(space));
    const_try!(const_try!(alpha.left_sub_in(beta, space)).omega_pow_in(space)).successor_in(space)
}

/// The terms of a sum as entries, which can be read from the end.
const fn terms_as_row<'w>(
    mut sum: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Row<'w>, Error> {
    let mut row = space.draft();
    while let Some((_, rest)) = sum.split_first_term() {
        const_try!(row.push_entry(sum.before(rest)));
        sum = rest;
    }
    row.finish_row()
}

const fn prepend_limit_primes(draft: &mut Draft<'_, '_>, mut terms: Row<'_>) -> Result<(), Error> {
    while let Some((term, higher)) = terms.split_last() {
        let term = term.split_last_term().1;
        keep!(draft, |room| {
            let prime = const_try!(const_try!(term.principal.to_ordinal(room)).omega_pow_in(room));
            const_try!(counted(term.coefficient, prime, room))
        });
        terms = higher;
    }
    Ok(())
}
