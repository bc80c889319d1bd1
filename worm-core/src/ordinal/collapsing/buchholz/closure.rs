//! Rounds an argument `A` up to the least member of its own closure, where its plateau ends.
//!
//! A term `B_m(b)` is a member if `m < u`, or if `b < A` and `m` and `b` are members. The first term
//! that is none becomes `Ω_up(m)` if `m` is no member; else `B_m(up(b))` if `up(b) < A`; else `Ω_(m+1)`.
//! The terms after it are dropped.
//!
//! Written out, a term can be exponentially larger and far deeper than its stored form. So members are
//! remembered, and the sums that are being searched lie in a draft, not on the stack.

use super::argument::is_plain;
use super::{argument_of, value_of};
use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::representation::builder::join;
use crate::ordinal::representation::memo::Memo;
use crate::ordinal::representation::stack::SumStack;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::workspace::Workspace;

/// What a sum on the stack is to the term that is being searched in the sum below it.
const SUBSCRIPT: usize = 0;
const ARGUMENT: usize = 1;
/// The innermost steps of a tower of one Veblen function, which stand for the whole tower.
const FOOT: usize = 2;

struct Closure<'a, 'm> {
    level: Ordinal<'a>,
    bound: Ordinal<'a>,
    members: Memo<'m>,
    budget: Budget,
}

enum Finding<'a> {
    Member,
    /// The least member above the term.
    Rounded(Ordinal<'a>),
    /// This sum decides, in this role.
    Search(Ordinal<'a>, usize),
}

pub(super) const fn round_up<'w>(
    argument: Ordinal<'_>,
    level: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let members = const_try!(Memo::in_half_of(space));
    let mut closure = Closure { level, bound: argument, members, budget: Budget::new(MAX_STEPS) };
    let mut stack = const_try!(SumStack::of(argument, ARGUMENT, space));
    // The part of the next term that has been found to be a member.
    let mut passed = None;
    loop {
        let (rest, mut room) = stack.rest_and_room();
        let Some((term, after)) = rest.split_first_term() else {
            passed = Some(stack.pop());
            if stack.is_empty() {
                return argument.copy_in(space);
            }
            continue;
        };
        let finding = const_try!(closure.examine(term.principal, passed.take(), &mut room));
        let unread = after.__words.len();
        match finding {
            Finding::Member => stack.leave(unread),
            Finding::Search(sum, role) => {
                let staged = const_try!(room.stage(sum.__words, &[]));
                const_try!(stack.push(staged, role));
            }
            Finding::Rounded(member) => {
                let staged = const_try!(room.stage(member.__words, &[]));
                const_try!(stack.push(staged, ARGUMENT));
                return closure.unwind(stack);
            }
        }
    }
}

/// The tower `φ_a(φ_a(… φ_a(b)))` as `e^outer(φ_a(φ_a(b)))`, if it has more than two steps.
const fn split_tower<'w>(
    power: Principal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Option<(Ordinal<'w>, Ordinal<'w>)>, Error> {
    let Some((step, inner)) = power.index().split_first_term() else { return Ok(None) };
    if power.is_atom() || step.coefficient.compare(Natural::new(2)).is_le() {
        return Ok(None);
    }
    let outer_steps = const_try!(step.coefficient.minus(Natural::new(2), space));
    let outer = const_try!(join(Ordinal::ZERO, step.principal, outer_steps, Ordinal::ZERO, space));
    let index = const_try!(join(Ordinal::ZERO, step.principal, Natural::new(2), inner, space));
    Ok(Some((outer, const_try!(index.hyperexp_in(power.argument(), space)))))
}

impl Closure<'_, '_> {
    const fn examine<'t, 'w: 't>(
        &mut self,
        power: Principal<'t>,
        passed: Option<usize>,
        space: &mut Workspace<'w>,
    ) -> Result<Finding<'t>, Error> {
        let level = power.level();
        let order = level.compare(self.level);
        if order.is_lt() || power.is_one() || (passed.is_none() && self.members.contains(power)) {
            return Ok(Finding::Member);
        }
        // Such a power is greater than its argument.
        if order.is_eq() && is_plain(power) && power.compare(self.bound.leading_principal()).is_le()
        {
            return Ok(Finding::Member);
        }
        match passed {
            // The subscript of the function itself is below its cardinal, and so is a member.
            None if order.is_gt() && !level.is_finite() => {
                return Ok(Finding::Search(level, SUBSCRIPT));
            }
            None | Some(SUBSCRIPT) => {
                let argument = const_try!(argument_of(power, &mut self.budget, space));
                if argument.compare(self.bound).is_ge() {
                    return Ok(Finding::Rounded(const_try!(level.next_cardinal(space))));
                }
                // A normal argument lies in its own closure, and so in this one if the level is the same.
                if order.is_gt() && !argument.is_zero() {
                    return Ok(match const_try!(split_tower(power, space)) {
                        Some((_, foot)) => Finding::Search(foot, FOOT),
                        None => Finding::Search(argument, ARGUMENT),
                    });
                }
            }
            Some(_) => {}
        }
        const_try!(self.members.insert(power));
        Ok(Finding::Member)
    }

    /// The top of the stack is the least member above the term that is being searched below it. Rounds
    /// up each sum in turn, and the term that it is a part of.
    const fn unwind<'w>(&mut self, mut stack: SumStack<'_, 'w>) -> Result<Ordinal<'w>, Error> {
        let mut is_part = false;
        loop {
            let role = stack.role();
            let (top, (members, rest), mut room) = stack.top_two_and_room();
            let member = if is_part {
                const_try!(self.round_term(rest.leading_principal(), role, top, &mut room))
            } else {
                top
            };
            let rounded = const_try!(members.add_in(member, &mut room));
            let staged = const_try!(room.stage(rounded.__words, &[]));
            stack.replace_top_two(staged);
            if stack.len() == 1 {
                return stack.finish();
            }
            is_part = true;
        }
    }

    /// The least member above a power, whose part in this role rounds up to `part`.
    const fn round_term<'w>(
        &mut self,
        power: Principal<'_>,
        role: usize,
        part: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let level = power.level();
        match (role, const_try!(split_tower(power, space))) {
            (SUBSCRIPT, _) => return part.big_omega_in(space),
            (FOOT, Some((outer, _))) if part.level().equals(level) => {
                let tower = const_try!(outer.hyperexp_in(part, space));
                if const_try!(argument_of(tower.leading_principal(), &mut self.budget, space))
                    .compare(self.bound)
                    .is_lt()
                {
                    return Ok(tower);
                }
            }
            (ARGUMENT, _) if part.compare(self.bound).is_lt() => {
                return value_of(level, part, space);
            }
            _ => {}
        }
        level.next_cardinal(space)
    }
}
