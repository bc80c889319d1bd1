//! Veblen's functions of any finite number of arguments, as values of Buchholz's.
//!
//! For `φ(a_n, …, a_1, b)`, let `j` be the level of the greatest argument, `K = Ω_(j+1)` and
//! `X = K^(n-1)·a_n + … + a_1`. Let `A` be the normal argument of that greatest one's leading power, from
//! `K^(X+1)` up, and `t = B_j(A)`. Then value number `c` above `t` is `B_j(A + K^X·c)`.

use super::buchholz::{Start, argument_of, value_of};
use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::row::Row;
use crate::ordinal::{Ordinal, Principal, Term};
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

impl<'w> Ordinal<'w> {
    /// Veblen's function `φ(a_n, …, a_1, b)`. Leading zeros change nothing, so `φ(b)` is `ω^b`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(many_veblen))]
    pub const fn many_veblen_in(
        arguments: &[Ordinal<'_>],
        space: &mut Workspace<'w>,
    ) -> Result<Self, Error> {
        of_row(const_try!(Row::of(arguments, space)), space)
    }
}

/// `B_level(argument)`, but 0 in place of 1: where the values of Veblen functions are counted from.
const fn floor<'w>(
    level: Ordinal<'_>,
    argument: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if level.is_zero() && argument.is_zero() {
        Ok(Ordinal::ZERO)
    } else {
        value_of(level, argument, space)
    }
}

/// The function on the entries of a row.
pub(crate) const fn of_row<'w>(
    arguments: Row<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let (Some(greatest), Some((b, mut indices))) =
        (arguments.extreme(core::cmp::Ordering::Greater), arguments.split_last())
    else {
        return Ok(Ordinal::ONE);
    };
    while let Some((first, rest)) = indices.split_first()
        && first.is_zero()
    {
        indices = rest;
    }
    match indices.split_first() {
        None => return b.omega_pow_in(space),
        Some((a, rest)) if rest.__words.is_empty() => return a.veblen_in(b, space),
        Some(_) => {}
    }
    let level = greatest.level();
    let k = const_try!(level.next_cardinal(space));
    let x = const_try!(polynomial(indices, k, space));
    let step = const_try!(k.pow_in(x, space));
    let whole =
        const_try!(argument_of(greatest.leading_principal(), &mut Budget::new(MAX_STEPS), space));
    let kept = whole.split_below(const_try!(step.mul_in(k, space)).leading_principal()).0;
    let t = const_try!(floor(level, kept, space));
    let mut start = Start::AtFixedPoint;
    while let Some((a, rest)) = indices.split_first() {
        start = start.then(a, t);
        indices = rest;
    }
    let count = const_try!(start.count(b, t, space));
    value_of(level, const_try!(kept.add_in(const_try!(step.mul_in(count, space)), space)), space)
}

/// The ordinal with these digits in base `k`.
const fn polynomial<'w>(
    mut digits: Row<'_>,
    k: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut sum = space.draft();
    let mut place = digits.len();
    while let Some((digit, rest)) = digits.split_first() {
        place -= 1;
        digits = rest;
        if place == 0 {
            const_try!(sum.push_terms(digit));
        } else if !digit.is_zero() {
            keep!(sum, |room| {
                let power = const_try!(
                    k.pow_in(const_try!(Ordinal::from_u128_in(place as u128, room)), room)
                );
                const_try!(power.mul_in(digit, room))
            });
        }
    }
    sum.finish_ordinal()
}

/// The arguments for which `φ` gives an infinite power that is no cardinal, unless it takes more than
/// `most`. This reads the definition backwards: an atom is `B_j(A + K^X·c)`.
pub(crate) fn veblen_arguments<'w>(
    power: Principal<'_>,
    most: u64,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Option<Row<'w>>, Error> {
    const STEPS_PER_ARGUMENT: usize = 256;
    if !power.is_atom() {
        let (a, b) =
            Term { principal: power, coefficient: Natural::ONE }.veblen_arguments_in(space)?;
        return Row::of(&[a, b], space).map(Some);
    }
    let k = power.level().next_cardinal(space)?;
    let argument = argument_of(power, budget, space)?;
    let x = argument.split_last_term().1.to_ordinal(space)?.split_digit(k, space)?.0.exponent;
    let places = x.split_digit(k, space)?.0.exponent.to_natural().and_then(Natural::to_u64);
    let Some(places) = places.filter(|places| *places < most) else { return Ok(None) };
    let (higher, last) =
        argument.split_below(k.pow_in(x.successor_in(space)?, space)?.leading_principal());
    let t = floor(power.level(), higher, space)?;
    let count = last.split_digit(k, space)?.0.coefficient;
    let mut row = space.draft();
    let mut start = Start::AtFixedPoint;
    let mut rest = x;
    for place in (0..=places).rev() {
        budget.spend(STEPS_PER_ARGUMENT)?;
        keep!(row, |room| {
            let digit = if rest.is_zero() { None } else { Some(rest.split_digit(k, room)?) };
            let a = match digit {
                Some((digit, lower))
                    if digit.exponent.to_natural() == Some(Natural::new(place)) =>
                {
                    rest = lower;
                    digit.coefficient
                }
                _ => Ordinal::ZERO,
            };
            start = start.then(a, t);
            Row::of(&[a], room)?
        });
    }
    keep!(row, |room| Row::of(&[start.last_argument(count, t, room)?], room)?);
    row.finish_row().map(Some)
}
