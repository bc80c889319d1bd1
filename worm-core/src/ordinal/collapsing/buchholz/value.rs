//! From a normal argument to its value.

use super::start::Start;
use super::{atom_step, is_before_fixed_point};
use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

/// `B_level(argument)`, for a normal argument.
pub(crate) const fn value_of<'w>(
    level: Ordinal<'_>,
    argument: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if is_before_fixed_point(argument, level) {
        let exponent = const_try!(const_try!(level.big_omega_in(space)).add_in(argument, space));
        return exponent.omega_pow_in(space);
    }
    // `x` becomes the argument of the paper's `ψ`, chunk by chunk.
    let next_level = const_try!(level.successor_in(space));
    let mut x = space.draft();
    let mut rest = argument;
    while rest.level().compare(next_level).is_gt() {
        keep!(x[0..], |x: Ordinal, room| {
            let chunk;
            (chunk, rest) = const_try!(rest.split_level(room));
            const_try!(x.add_in(const_try!(translate_chunk(x, chunk, room)), room))
        });
    }
    let x = const_try!(x.finish_ordinal());
    let (atoms, steps) =
        const_try!(rest.div_rem_in(const_try!(atom_step(next_level, space)), space));
    climb(level, const_try!(x.add_in(atoms, space)), steps, space)
}

/// What a run of terms of one level adds to `x`.
const fn translate_chunk<'w>(
    x: Ordinal<'_>,
    chunk: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let level = chunk.level();
    if level.is_limit() {
        return chunk.copy_in(space);
    }
    let (atoms, steps) = const_try!(chunk.div_rem_in(const_try!(atom_step(level, space)), space));
    let (own, small) = atoms.split_below(const_try!(level.big_omega_in(space)).leading_principal());
    if small.is_zero() && steps.is_zero() {
        return Ok(own);
    }
    // The rest of the chunk names an ε-number of the level below.
    let below = const_try!(level.predecessor_in(space));
    own.add_in(const_try!(climb(below, const_try!(x.add_in(atoms, space)), steps, space)), space)
}

/// From atom number `x` of a level, moves on by `c` values of `φ_a` for each digit `K^a·c` of `steps`.
const fn climb<'w>(
    level: Ordinal<'_>,
    x: Ordinal<'_>,
    mut steps: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let k = const_try!(level.next_cardinal(space));
    let atom = keep!(Ordinal, space, |room| match (level.is_zero(), x.is_zero()) {
        (true, true) => Ordinal::ZERO,
        (true, false) =>
            const_try!(const_try!(x.left_sub_in(Ordinal::ONE, room)).psi_in(level, room)),
        (false, _) => const_try!(x.psi_in(level, room)),
    });
    if steps.is_zero() {
        return Ok(if atom.is_zero() { Ordinal::ONE } else { atom });
    }
    let mut t = space.draft();
    const_try!(t.push_terms(atom));
    while !steps.is_zero() {
        keep!(t[0..], |t: Ordinal, room| {
            let digit;
            (digit, steps) = const_try!(steps.split_digit(k, room));
            let b =
                const_try!(Start::of(digit.exponent, t).last_argument(digit.coefficient, t, room));
            const_try!(digit.exponent.veblen_in(b, room))
        });
    }
    t.finish_ordinal()
}
