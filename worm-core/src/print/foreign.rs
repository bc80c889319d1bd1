//! The forms of other authors, and of textbooks. Their operands are computed, not stored, and can be nested far deeper
//! than the value is, so what is still to be printed waits on a stack in a workspace. On it, sums
//! alternate with rows of [`Parts`].

use core::fmt::{self, Write};

use super::layout::Sum;
use super::parts::{Parts, Role, split_part};
use super::print_operand;
use super::style::{Form, Style, Symbol};
use crate::ordinal::collapsing::buchholz::argument_of;
use crate::ordinal::collapsing::veblen::veblen_arguments;
use crate::ordinal::representation::stack::SumStack;
use crate::ordinal::row::Row;
use crate::ordinal::{Ordinal, Principal, Term};
use crate::support::convention::Convention;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_DEPTH, MAX_NESTING, MAX_STEPS};
use crate::support::workspace::Workspace;

/// The steps charged for a part of the text, and for each word of the term that it shows.
const STEPS_PER_PART: usize = 256;
const STEPS_PER_WORD: usize = 8;

/// The deepest text, which leaves room for a part that the usual printer writes.
const DEEPEST: usize = MAX_NESTING - MAX_DEPTH - 8;

const OUT_OF_RANGE: Error = Error::TooLongToWrite;

/// The most arguments of `φ` in the textbook form. A value that needs more has a `ψ`.
const MOST_ARGUMENTS: u64 = 10_000;

/// The Veblen functions that have names of their own, by their arguments before the last.
const NAMED: [(&[Ordinal<'static>], Symbol, Role); 4] = [
    (&[Ordinal::ZERO], Symbol::OMEGA, Role::Superscript),
    (&[Ordinal::ONE], Symbol::EPSILON, Role::Subscript),
    (&[Ordinal::TWO], Symbol::ZETA, Role::Subscript),
    (&[Ordinal::ONE, Ordinal::ZERO], Symbol::GAMMA, Role::Subscript),
];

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
    let mut run = |out: &mut dyn Write, scope: Option<Convention>| {
        let budget = Budget::new(MAX_STEPS / 2);
        let mut printer = Printer { style, out, written: Ok(()), budget, scope };
        printer.write_whole(value, &mut space.scratch()).map(|()| (printer.written, printer.scope))
    };
    let scope = match style.form {
        Form::Buchholz => Some(Convention::Buchholz),
        Form::Madore => Some(Convention::Madore),
        _ => None,
    };
    // The trial also finds whether the textbook form needs a scope.
    let (_, scope) = run(&mut Trial, scope)?;
    Ok(run(out, scope)?.0)
}

struct Printer<'o> {
    style: Style,
    out: &'o mut dyn Write,
    written: fmt::Result,
    budget: Budget,
    scope: Option<Convention>,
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
            Form::Textbook => (Form::Textbook, Ordinal::EPSILON_0),
            _ => (Form::Familiar, Ordinal::EPSILON_0),
        }
    }

    fn write_usual(&mut self, sum: Ordinal<'_>) -> Result<(), Error> {
        self.budget.spend(STEPS_PER_PART / 2 * sum.__words.len().min(1 << 16))?;
        let style = Style { form: self.usual().0, convention: None, ..self.style };
        self.written = self.written.and_then(|()| print_operand(Sum::of(sum), style, self.out));
        Ok(())
    }

    fn write_whole(&mut self, value: Ordinal<'_>, space: &mut Workspace<'_>) -> Result<(), Error> {
        let closer = match self.scope {
            None => 0,
            Some(author) => {
                self.symbol(match author {
                    Convention::Paper => Symbol::PAPER,
                    Convention::Buchholz => Symbol::BUCHHOLZ,
                    Convention::Madore => Symbol::MADORE,
                });
                self.open(Role::OnlyArgument, value)
            }
        };
        let mut stack = SumStack::of(value, closer, space)?;
        let mut is_first_term = true;
        while !stack.is_empty() {
            self.budget.spend(STEPS_PER_PART)?;
            let role = stack.role();
            let nesting = stack.len() / 2;
            let (rest, mut room) = stack.rest_and_room();
            let (next, role, unread) = if role == PARTS {
                let Some((role, operand, later)) = split_part(Row { __words: rest.__words }) else {
                    stack.pop();
                    continue;
                };
                is_first_term = true;
                (operand.__words, self.open(role, operand), later.__words.len())
            } else if rest.is_zero() {
                if core::mem::take(&mut is_first_term) {
                    self.text("0");
                }
                self.text(CLOSERS[stack.pop()]);
                continue;
            } else {
                if !core::mem::take(&mut is_first_term) {
                    self.text(" + ");
                }
                let (parts, later) = self.write_term(rest, nesting, &mut room)?;
                (parts.__words, PARTS, later.__words.len())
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
        let is_plain = Sum::of(operand).is_plain(self.usual().0);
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
        nesting: usize,
        space: &mut Workspace<'w>,
    ) -> Result<(Row<'w>, Ordinal<'s>), Error> {
        let form = self.style.form;
        if sum < self.usual().1 || (form == Form::Madore && sum == Ordinal::EPSILON_AFTER_BIG_OMEGA)
        {
            return self.write_usual(sum).map(|()| (Row::EMPTY, Ordinal::ZERO));
        }
        let (term, mut later) = sum.split_first_term().expect("zero is usual");
        self.budget.spend(STEPS_PER_WORD * sum.before(later).__words.len())?;
        let power = term.principal;
        let level = term.principal.level();
        let mut factor = term.coefficient.to_ordinal_in(space)?;
        let mut parts = match form {
            Form::ManyVeblen if power.is_cardinal() => {
                self.write_cardinal(level, Ordinal::ONE, space)?
            }
            Form::ManyVeblen => {
                let arguments = veblen_arguments(power, u64::MAX, &mut self.budget, space)?;
                self.write_arguments(arguments.ok_or(OUT_OF_RANGE)?, space)?
            }
            Form::Textbook if level.is_zero() || is_too_high(power, nesting) => {
                self.write_named(power, nesting, space)?
            }
            Form::Textbook => {
                let cardinal = level.big_omega_in(space)?;
                let digit;
                (digit, later) = sum.split_digit(cardinal, space)?;
                factor = digit.coefficient;
                // An ε-number above the base is its own power of that.
                match digit
                    .exponent
                    .as_principal()
                    .filter(|exponent| exponent.is_fixed_point() && digit.exponent > cardinal)
                {
                    Some(fixed_point) => self.write_named(fixed_point, nesting, space)?,
                    None => self.write_cardinal(level, digit.exponent, space)?,
                }
            }
            _ if sum.greatest_epsilon().is_some_and(Principal::is_cardinal) => {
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
            _ => self.write_collapse(power, self.scope.unwrap_or_default(), space)?,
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

    /// A power that is no cardinal, by the most familiar function that has it.
    fn write_named<'d, 'w>(
        &mut self,
        power: Principal<'_>,
        nesting: usize,
        space: &'d mut Workspace<'w>,
    ) -> Result<Parts<'d, 'w>, Error> {
        if is_too_high(power, nesting) {
            self.symbol(Symbol::E);
            return Parts::of(
                &[(Role::Superscript, power.index()), (Role::OnlyArgument, power.argument())],
                space,
            );
        }
        let Some(arguments) = veblen_arguments(power, MOST_ARGUMENTS, &mut self.budget, space)?
        else {
            return self.write_collapse(power, self.style.convention.unwrap_or_default(), space);
        };
        let (last, others) = arguments.split_last().expect("there are two at least");
        let named = NAMED.iter().find(|(first, ..)| others.entries().eq(first.iter().copied()));
        let Some((_, symbol, role)) = named else { return self.write_arguments(arguments, space) };
        self.symbol(*symbol);
        Parts::of(&[(*role, last)], space)
    }

    fn write_arguments<'d, 'w>(
        &mut self,
        arguments: Row<'_>,
        space: &'d mut Workspace<'w>,
    ) -> Result<Parts<'d, 'w>, Error> {
        self.symbol(Symbol::PHI);
        let mut parts = Parts::of(&[], space)?;
        let last = arguments.len() - 1;
        for (place, argument) in arguments.entries().enumerate() {
            let role = match place {
                0 => Role::FirstArgument,
                _ if place == last => Role::LastArgument,
                _ => Role::MiddleArgument,
            };
            parts.push(role, argument)?;
        }
        Ok(parts)
    }

    fn write_collapse<'d, 'w>(
        &mut self,
        power: Principal<'_>,
        author: Convention,
        space: &'d mut Workspace<'w>,
    ) -> Result<Parts<'d, 'w>, Error> {
        self.symbol(Symbol::PSI);
        self.scope = Some(author);
        let argument = match author {
            Convention::Paper => power.argument(),
            _ => argument_of(power, &mut self.budget, space)?,
        };
        if author == Convention::Paper && power.level().is_zero() {
            return Parts::of(&[(Role::OnlyArgument, argument)], space);
        }
        if author != Convention::Madore {
            return Parts::of(
                &[(Role::Subscript, power.level()), (Role::OnlyArgument, argument)],
                space,
            );
        }
        if power.compare(Ordinal::BACHMANN_HOWARD.leading_principal()).is_gt() {
            return Err(OUT_OF_RANGE);
        }
        // Only the last value, whose argument for Buchholz is `Ω_2`, has none of the form `Ω·(1 + a)`.
        let own = argument.div_in(Ordinal::BIG_OMEGA, space)?.left_sub_in(Ordinal::ONE, space)?;
        Parts::of(&[(Role::OnlyArgument, own.min(Ordinal::EPSILON_AFTER_BIG_OMEGA))], space)
    }
}

/// Whether `e^a(b)`, with a Veblen function for each term of `a`, would be nested too deep. The plain
/// tower at its top is written `ω^^n`, and so does not count.
fn is_too_high(power: Principal<'_>, nesting: usize) -> bool {
    let index =
        if power.argument().is_one() { power.index().split_finite().0 } else { power.index() };
    let room = (MAX_DEPTH + 1).saturating_sub(nesting + power.depth()).max(2) as u64;
    let spend = |room: u64, term: Term<'_>| room.checked_sub(term.coefficient.to_u64()?);
    !power.is_atom() && index.terms().try_fold(room, spend).is_none()
}
