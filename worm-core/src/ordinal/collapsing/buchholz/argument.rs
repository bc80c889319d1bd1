//! From a power of `ω` to its normal argument.

use super::{Start, atom_step};
use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Principal, Term};
use crate::support::error::Error;
use crate::support::limits::Budget;
use crate::support::workspace::keep;
use crate::support::workspace::{Draft, Staged, Workspace};

/// The steps charged for a part of an argument, and for each word that it is made from.
const STEPS_PER_PART: usize = 256;
const STEPS_PER_WORD: usize = 4;

/// The normal `A` with `B_j(A) = power`, where `j` is the level.
///
/// This is the only recursive function, and all else is done in others, to keep its frame small.
pub(crate) const fn argument_of<'w>(
    power: Principal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if is_plain(power) {
        return plain_argument(power, budget, space);
    }
    let mut atom = Atom::below(power);
    let mut argument = space.draft();
    while let Some(epsilon) = atom.next_epsilon() {
        let (so_far, mut room) = argument.split(0);
        let own = const_try!(argument_of(epsilon, budget, &mut room));
        let staged =
            const_try!(atom.add_chunk(Ordinal { __words: so_far }, own, budget, &mut room));
        argument.replace(0, staged);
    }
    atom.finish(power, argument, budget)
}

/// Whether no ε-number lies between a power and the cardinal of its level.
pub(super) const fn is_plain(power: Principal<'_>) -> bool {
    match power.greatest_epsilon() {
        Some(epsilon) => epsilon.is_cardinal(),
        None => true,
    }
}

/// The `A` in `ω^(Ω_j + A)`.
const fn plain_argument<'w>(
    power: Principal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if power.is_cardinal() {
        return Ok(Ordinal::ZERO);
    }
    Ok(keep!(Ordinal, space, |room| {
        let cardinal = const_try!(power.level().big_omega_in(room));
        let exponent = const_try!(power.logarithm(room));
        const_try!(budget.spend(STEPS_PER_PART + STEPS_PER_WORD * exponent.__words.len()));
        const_try!(exponent.left_sub_in(cardinal, room))
    }))
}

/// The greatest atom `ψ_level(x)` up to a power, with the part of `x` that is still to be translated.
/// That goes by *chunks*, the runs of terms of one level.
struct Atom<'a> {
    atom: Option<Principal<'a>>,
    rest: Ordinal<'a>,
}

impl<'a> Atom<'a> {
    const fn below(power: Principal<'a>) -> Self {
        match power.greatest_atom() {
            Some(atom) => Self { atom: Some(atom), rest: atom.argument() },
            None => Self { atom: None, rest: Ordinal::ZERO },
        }
    }

    const fn level(&self) -> Ordinal<'a> {
        if let Some(atom) = self.atom { atom.index() } else { Ordinal::ZERO }
    }

    /// The greatest ε-number up to the next chunk, if that is above the level of the atom.
    const fn next_epsilon(&self) -> Option<Principal<'a>> {
        if self.rest.level().compare(self.level()).is_gt() {
            self.rest.greatest_epsilon()
        } else {
            None
        }
    }

    /// The argument after the next chunk, given that before it and that of its ε-number.
    const fn add_chunk(
        &mut self,
        so_far: Ordinal<'_>,
        of_epsilon: Ordinal<'_>,
        budget: &mut Budget,
        space: &mut Workspace<'_>,
    ) -> Result<Staged, Error> {
        const_try!(budget.spend(
            STEPS_PER_PART + STEPS_PER_WORD * (so_far.__words.len() + self.rest.__words.len())
        ));
        let level = self.rest.level();
        let mut argument = so_far;
        let (mut chunk, rest) = const_try!(self.rest.split_level(space));
        if of_epsilon.compare(so_far).is_gt()
            && let Some(epsilon) = chunk.greatest_epsilon()
        {
            argument = of_epsilon;
            chunk = const_try!(chunk.left_sub_in(const_try!(epsilon.to_ordinal(space)), space));
        }
        if level.is_successor() {
            chunk = const_try!(const_try!(atom_step(level, space)).mul_in(chunk, space));
        }
        self.rest = rest;
        let argument = const_try!(argument.add_in(chunk, space));
        space.stage(argument.__words, &[])
    }

    /// Adds the atoms that the last chunk counts, and then the way from the atom up to `power`.
    const fn finish<'w>(
        &self,
        power: Principal<'_>,
        mut argument: Draft<'_, 'w>,
        budget: &mut Budget,
    ) -> Result<Ordinal<'w>, Error> {
        keep!(argument[0..], |so_far: Ordinal, room| {
            let next_level = const_try!(self.level().successor_in(room));
            let mut count = self.rest;
            // `ψ_0(0)` is an atom, while `B_0(0)` is 1.
            if let Some(atom) = self.atom
                && atom.index().is_zero()
                && atom.argument().is_finite()
            {
                count = const_try!(Ordinal::ONE.add_in(count, room));
            }
            let atoms = const_try!(const_try!(atom_step(next_level, room)).mul_in(count, room));
            let steps = const_try!(veblen_steps(
                power,
                self.atom,
                const_try!(next_level.big_omega_in(room)),
                budget,
                room
            ));
            const_try!(const_try!(so_far.add_in(atoms, room)).add_in(steps, room))
        });
        argument.finish_ordinal()
    }
}

/// The greatest ordinal below a power `φ(a, b)` that is a value of `φ_(a+1)`, or else its greatest atom.
const fn previous_fixed_point<'a>(
    power: Principal<'a>,
    atom: Option<Principal<'a>>,
) -> Option<Principal<'a>> {
    let step = power.index().leading_principal();
    let mut inner = power.argument().leading_principal();
    while !inner.is_one() && !inner.is_atom() {
        if inner.index().leading_principal().compare(step).is_gt() {
            return Some(inner);
        }
        inner = inner.argument().leading_principal();
    }
    atom
}

/// What the argument of `power` has beyond that of its greatest atom: a term `K^a·c` for each `φ(a, b)`
/// on the way up.
const fn veblen_steps<'a, 'w>(
    mut power: Principal<'a>,
    atom: Option<Principal<'a>>,
    k: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut steps = space.draft();
    while !power.is_one() && !power.is_atom() {
        let previous = previous_fixed_point(power, atom);
        keep!(steps[0..], |later: Ordinal, room| {
            let (a, b) = const_try!(
                Term { principal: power, coefficient: Natural::ONE }.veblen_arguments_in(room)
            );
            const_try!(budget.spend(
                STEPS_PER_PART
                    + STEPS_PER_WORD * (later.__words.len() + a.__words.len() + b.__words.len())
            ));
            let t =
                if let Some(t) = previous { const_try!(t.to_ordinal(room)) } else { Ordinal::ZERO };
            let c = const_try!(Start::of(a, t).count(b, t, room));
            const_try!(
                const_try!(const_try!(k.pow_in(a, room)).mul_in(c, room)).add_in(later, room)
            )
        });
        let Some(previous) = previous else { break };
        power = previous;
    }
    steps.finish_ordinal()
}
