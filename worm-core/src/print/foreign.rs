//! The forms of other authors. Their operands are computed, not stored, and can be nested far deeper
//! than the value is, so what is still to be printed waits on a stack in a workspace. On it, sums
//! alternate with rows of [`Parts`].

use core::fmt::{self, Write};

use super::layout::Operand;
use super::parts::{Parts, Role, split_part};
use super::print_operand;
use super::style::{Form, Style, Symbol};
use crate::error::Error;
use crate::limits::{Budget, MAX_DEPTH, MAX_NESTING, MAX_STEPS};
use crate::natural::Natural;
use crate::ordinal::collapsing::buchholz::{Start, argument_of};
use crate::ordinal::collapsing::veblen::floor;
use crate::ordinal::representation::stack::SumStack;
use crate::ordinal::{Ordinal, Principal, Term};
use crate::workspace::Workspace;
use crate::worm::Worm;

/// The steps charged for a part of the text, and for each word of the term that it shows.
const STEPS_PER_PART: usize = 256;
const STEPS_PER_WORD: usize = 8;

/// The deepest text, which leaves room for a part that the usual printer writes.
const DEEPEST: usize = MAX_NESTING - MAX_DEPTH - 8;

const OUT_OF_RANGE: Error = Error::TooLongToWrite;

/// The role on the stack of a row of parts. That of a sum is the place of its closer here.
const PARTS: usize = CLOSERS.len();
const CLOSERS: [&str; 3] = ["", ")", "}"];

/// Writes nothing, for a trial run.
struct Trial;

impl Write for Trial {
    fn write_str(&mut self, _: &str) -> fmt::Result {
        Ok(())
    }
}

/// Prints the value in the form of the style. Past the range of that, or past a limit, it writes nothing.
pub(super) fn print(
    value: Ordinal<'_>,
    style: Style,
    out: &mut dyn Write,
    space: &mut Workspace<'_>,
) -> Result<fmt::Result, Error> {
    if style.form == Form::Madore && value > Ordinal::BACHMANN_HOWARD {
        return Err(OUT_OF_RANGE);
    }
    let mut run = |out: &mut dyn Write| {
        let mut printer =
            Printer { style, out, written: Ok(()), budget: Budget::new(MAX_STEPS / 2) };
        printer.write_whole(value, &mut space.scratch()).map(|()| printer.written)
    };
    run(&mut Trial).and_then(|_| run(out))
}

struct Printer<'o> {
    style: Style,
    out: &'o mut dyn Write,
    written: fmt::Result,
    budget: Budget,
}

impl Printer<'_> {
    fn text(&mut self, text: &str) {
        self.written = self.written.and_then(|()| self.out.write_str(text));
    }

    fn symbol(&mut self, symbol: Symbol) {
        self.text(self.style.spell(symbol));
    }

    /// The form in which small ordinals are written, and the bound on those.
    fn usual(&self) -> (Form, Ordinal<'static>) {
        match self.style.form {
            Form::ManyVeblen => (Form::Veblen, Ordinal::GAMMA_0),
            _ => (Form::Familiar, Ordinal::EPSILON_0),
        }
    }

    fn write_usual(&mut self, sum: Ordinal<'_>) -> Result<(), Error> {
        self.budget.spend(STEPS_PER_PART / 2 * sum.words.len().min(1 << 16))?;
        let style = self.style.with_form(self.usual().0);
        self.written = self.written.and_then(|()| print_operand(Operand::of(sum), style, self.out));
        Ok(())
    }

    fn write_whole(&mut self, value: Ordinal<'_>, space: &mut Workspace<'_>) -> Result<(), Error> {
        let closer = match self.style.form {
            Form::ManyVeblen => 0,
            form => {
                self.symbol(if form == Form::Madore { Symbol::MADORE } else { Symbol::BUCHHOLZ });
                self.open(Role::OnlyArgument, value)
            }
        };
        let (mut stack, mut is_first_term) = (SumStack::of(value, closer, space)?, true);
        while !stack.is_empty() {
            self.budget.spend(STEPS_PER_PART)?;
            let role = stack.role();
            let (rest, mut room) = stack.rest_and_room();
            let (next, role, unread) = if role == PARTS {
                let Some((role, operand, later)) = split_part(Worm { words: rest.words }) else {
                    stack.pop();
                    continue;
                };
                is_first_term = true;
                (operand.words, self.open(role, operand), later.words.len())
            } else if rest.is_zero() {
                self.text(if core::mem::take(&mut is_first_term) { "0" } else { "" });
                self.text(CLOSERS[stack.pop()]);
                continue;
            } else {
                self.text(if core::mem::take(&mut is_first_term) { "" } else { " + " });
                let (parts, later) = self.write_term(rest, &mut room)?;
                (parts.words, PARTS, later.words.len())
            };
            let staged = room.stage(next, &[])?;
            stack.leave(unread);
            stack.push(staged, role)?;
            // A subscript in brackets nests twice for the parser, as it does here.
            if stack.len() > DEEPEST {
                return Err(Error::TooNested);
            }
        }
        Ok(())
    }

    /// Writes what precedes an operand, and gives the place of its closer.
    fn open(&mut self, role: Role, operand: Ordinal<'_>) -> usize {
        let is_plain = Operand::of(operand).is_plain(self.usual().0);
        let script = if self.style.is_latex() {
            ("{", "}")
        } else if is_plain {
            ("", "")
        } else {
            ("(", ")")
        };
        let (mark, (opener, closer)) = match role {
            Role::Superscript => ("^", script),
            Role::Subscript => ("_", script),
            Role::Factor => (
                self.style.spell(Symbol::TIMES),
                if operand.term_count() > 1 { ("(", ")") } else { ("", "") },
            ),
            Role::OnlyArgument => ("", ("(", ")")),
            Role::FirstArgument => ("", ("(", "")),
            Role::MiddleArgument => ("", (", ", "")),
            Role::LastArgument => ("", (", ", ")")),
        };
        self.text(mark);
        self.text(opener);
        CLOSERS.iter().position(|known| *known == closer).expect("each closer is listed")
    }

    /// Writes the name of what a positive sum starts with. Gives the parts of that, and the further terms.
    fn write_term<'s, 'w>(
        &mut self,
        sum: Ordinal<'s>,
        space: &mut Workspace<'w>,
    ) -> Result<(Worm<'w>, Ordinal<'s>), Error> {
        let form = self.style.form;
        if sum < self.usual().1 || (form == Form::Madore && sum == Ordinal::EPSILON_AFTER_BIG_OMEGA)
        {
            return self.write_usual(sum).map(|()| (Worm::TOP, Ordinal::ZERO));
        }
        let (term, mut later) = sum.split_first_term().expect("zero is usual");
        self.budget.spend(STEPS_PER_WORD * sum.before(later).words.len())?;
        let (power, level) = (term.principal, term.principal.level());
        let mut factor = term.coefficient.to_ordinal_in(space)?;
        let is_cardinal = |power: Principal<'_>| {
            power.is_atom() && !level.is_zero() && power.argument().is_zero()
        };
        let mut parts = match form {
            Form::ManyVeblen if is_cardinal(power) => {
                self.write_cardinal(level, Ordinal::ONE, space)?
            }
            Form::ManyVeblen => self.write_veblen(power, space)?,
            _ if sum.greatest_epsilon().is_some_and(is_cardinal) => {
                let digit;
                (digit, later) = sum.split_digit(level.big_omega_in(space)?, space)?;
                factor = digit.coefficient;
                self.write_cardinal(level, digit.exponent, space)?
            }
            Form::Madore if !power.is_fixed_point() => {
                self.symbol(Symbol::OMEGA);
                let exponent = power.logarithm(space)?;
                Parts::of(&[(Role::Superscript, exponent)], space)?
            }
            _ => self.write_collapse(power, space)?,
        };
        if !factor.is_one() {
            parts.push(Role::Factor, factor)?;
        }
        Ok((parts.finish()?, later))
    }

    fn write_cardinal<'d, 'w>(
        &mut self,
        level: Ordinal<'_>,
        exponent: Ordinal<'_>,
        space: &'d mut Workspace<'w>,
    ) -> Result<Parts<'d, 'w>, Error> {
        self.symbol(Symbol::BIG_OMEGA);
        let mut parts = Parts::of(&[], space)?;
        for (role, script) in [(Role::Subscript, level), (Role::Superscript, exponent)] {
            if !script.is_one() {
                parts.push(role, script)?;
            }
        }
        Ok(parts)
    }

    fn write_collapse<'d, 'w>(
        &mut self,
        power: Principal<'_>,
        space: &'d mut Workspace<'w>,
    ) -> Result<Parts<'d, 'w>, Error> {
        self.symbol(Symbol::PSI);
        let argument = argument_of(power, &mut self.budget, space)?;
        if self.style.form == Form::Buchholz {
            return Parts::of(
                &[(Role::Subscript, power.level()), (Role::OnlyArgument, argument)],
                space,
            );
        }
        // Only the last value, whose argument for Buchholz is `Ω_2`, has none of the form `Ω·(1 + a)`.
        let own = argument.div_in(Ordinal::BIG_OMEGA, space)?.left_sub_in(Ordinal::ONE, space)?;
        Parts::of(&[(Role::OnlyArgument, own.min(Ordinal::EPSILON_AFTER_BIG_OMEGA))], space)
    }

    /// Reads the definition in `collapsing::veblen` backwards: an atom is `B_j(A + K^X·c)`.
    fn write_veblen<'d, 'w>(
        &mut self,
        power: Principal<'_>,
        space: &'d mut Workspace<'w>,
    ) -> Result<Parts<'d, 'w>, Error> {
        self.symbol(Symbol::PHI);
        if !power.is_atom() {
            let (a, b) =
                Term { principal: power, coefficient: Natural::ONE }.veblen_arguments_in(space)?;
            return Parts::of(&[(Role::FirstArgument, a), (Role::LastArgument, b)], space);
        }
        let (k, argument) =
            (power.level().next_cardinal(space)?, argument_of(power, &mut self.budget, space)?);
        let least =
            argument.split_last_term().1.to_ordinal(space)?.split_digit(k, space)?.0.exponent;
        let (higher, last) =
            argument.split_below(k.pow_in(least.successor_in(space)?, space)?.leading_principal());
        let (t, count) =
            (floor(power.level(), higher, space)?, last.split_digit(k, space)?.0.coefficient);
        let places = least
            .split_digit(k, space)?
            .0
            .exponent
            .to_natural()
            .and_then(Natural::to_u64)
            .ok_or(OUT_OF_RANGE)?;
        let (mut parts, mut start, mut rest) = (Parts::of(&[], space)?, Start::AtFixedPoint, least);
        for place in (0..=places).rev() {
            self.budget.spend(STEPS_PER_PART)?;
            parts.push_with(
                if place == places { Role::FirstArgument } else { Role::MiddleArgument },
                |room| {
                    let digit =
                        if rest.is_zero() { None } else { Some(rest.split_digit(k, room)?) };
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
                    Ok(a)
                },
            )?;
        }
        parts.push_with(Role::LastArgument, |room| start.last_argument(count, t, room))?;
        Ok(parts)
    }
}
