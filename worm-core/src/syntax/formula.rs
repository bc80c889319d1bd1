//! Formulas of RC and GLP, by operator precedence with a stack.

use alloc::format;
use alloc::vec::Vec;

use super::Span;
use super::evaluator::{Place, Value, with_node};
use super::lexeme::{Bracket, Token};
use super::names::Name;
use super::parser::{Opener, Parsed, Parser};
use crate::error::Error;
use crate::limits::{MAX_NESTING, MAX_WORDS};
use crate::logic::node::{Kind, pack_name};
use crate::ordinal::Ordinal;
use crate::program::{Operation, Sort};

/// Which formulas are accepted. `Either` becomes one of the others at the first lexeme that tells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Logic {
    Rc,
    Glp,
    Either,
    WithVariables,
}

/// What waits for the formula that is being read.
enum Waiting {
    Group(Opener),
    Not(Span),
    Modality(Operation, Value),
    Infix(Operation, Value),
}

fn binding(operation: Operation) -> u8 {
    operation.connective().map_or(0, Kind::binding)
}

/// Whether the formula that was just read belongs to `waiting`, and not to the connective after it.
fn takes_operand(waiting: &Waiting, next: Option<Operation>) -> bool {
    match (waiting, next) {
        (Waiting::Group(_), _)
        | (Waiting::Infix(Operation::Implies, _), Some(Operation::Implies)) => false,
        (Waiting::Infix(operation, _), Some(next)) => binding(*operation) >= binding(next),
        _ => true,
    }
}

/// A diamond takes two words at least.
const MOST_DIAMONDS: usize = MAX_WORDS / 2;

#[derive(Default)]
struct Stack {
    waiting: Vec<Waiting>,
    groups: usize,
    diamonds: usize,
    connectives: usize,
}

impl Stack {
    /// The count that an item adds to, its limit, and the error past it. Rows of diamonds do not nest,
    /// so that a worm of any length is a formula.
    fn count_of(&mut self, waiting: &Waiting) -> (&mut usize, usize, Error) {
        match waiting {
            Waiting::Group(_) => (&mut self.groups, MAX_NESTING, Error::TooNested),
            Waiting::Modality(Operation::Diamond, _) => {
                (&mut self.diamonds, MOST_DIAMONDS, Error::TooLarge)
            }
            _ => (&mut self.connectives, MAX_NESTING, Error::TooNested),
        }
    }

    fn push(&mut self, waiting: Waiting) -> Result<(), Error> {
        let (count, limit, error) = self.count_of(&waiting);
        if *count == limit {
            return Err(error);
        }
        *count += 1;
        if self.waiting.len() == MOST_DIAMONDS {
            // Doubling here would take a hundred megabytes for a few thousand items.
            self.waiting.reserve_exact(2 * MAX_NESTING);
        }
        self.waiting.push(waiting);
        Ok(())
    }

    fn pop_if(&mut self, wanted: impl FnOnce(&Waiting) -> bool) -> Option<Waiting> {
        let waiting = self.waiting.pop_if(|waiting| wanted(waiting))?;
        *self.count_of(&waiting).0 -= 1;
        Some(waiting)
    }
}

impl Parser<'_> {
    /// Reads a formula, up to the first lexeme that cannot continue it.
    pub(super) fn formula(&mut self, mut logic: Logic) -> Parsed<Value> {
        let mut stack = Stack::default();
        loop {
            while let Some(prefix) = self.prefix(&mut logic)? {
                stack.push(prefix).map_err(|cause| self.fault(self.behind, cause))?;
            }
            let mut value = self.atom(&mut logic)?;
            let connective = loop {
                let next = self.connective(&mut logic)?;
                while let Some(waiting) = stack.pop_if(|waiting| takes_operand(waiting, next)) {
                    value = self.complete(waiting, value)?;
                }
                if let Some(connective) = next {
                    break connective;
                }
                match stack.pop_if(|_| true) {
                    Some(group) => value = self.complete(group, value)?,
                    None => return Ok(value),
                }
            };
            self.advance()?;
            stack
                .push(Waiting::Infix(connective, value))
                .map_err(|cause| self.fault(self.behind, cause))?;
        }
    }

    fn complete(&mut self, waiting: Waiting, value: Value) -> Parsed<Value> {
        match waiting {
            Waiting::Group(opener) => {
                self.close(opener, "a connective or ")?;
                Ok(Value { span: opener.span.to(self.behind), ..value })
            }
            Waiting::Not(sign) => {
                let span = sign.to(value.span);
                self.apply(Operation::Not, value, None, span)
            }
            Waiting::Modality(operation, left) | Waiting::Infix(operation, left) => {
                self.infix(operation, left, value)
            }
        }
    }

    fn prefix(&mut self, logic: &mut Logic) -> Parsed<Option<Waiting>> {
        let modality = match self.ahead.token {
            Token::Open(bracket @ (Bracket::Round | Bracket::Curly)) => {
                return Ok(Some(Waiting::Group(self.open(bracket)?)));
            }
            Token::Not => {
                self.require_glp(logic)?;
                return Ok(Some(Waiting::Not(self.advance()?.span)));
            }
            Token::Open(Bracket::Square) => {
                self.require_glp(logic)?;
                return Ok(Some(Waiting::Modality(
                    Operation::Box,
                    self.bracketed_expression(Bracket::Square)?,
                )));
            }
            Token::Open(Bracket::Angle) => self.bracketed_expression(Bracket::Angle)?,
            Token::Number => self.number()?,
            Token::Name(name @ (Name::Omega | Name::BigOmega)) => {
                let span = self.advance()?.span;
                self.constant(
                    if name == Name::Omega { Ordinal::OMEGA } else { Ordinal::BIG_OMEGA },
                    span,
                )?
            }
            _ => return Ok(None),
        };
        Ok(Some(Waiting::Modality(Operation::Diamond, modality)))
    }

    fn atom(&mut self, logic: &mut Logic) -> Parsed<Value> {
        let (kind, payload) = match self.ahead.token {
            Token::Splice => return self.splice(Place::AsFormula),
            Token::Top => (Kind::Top, Vec::new()),
            Token::Bottom => self.require_glp(logic).map(|()| (Kind::Bottom, Vec::new()))?,
            Token::Word => (Kind::Variable, self.variable(logic)?),
            Token::Name(_) => {
                return Err(self.expected(
                    "a formula",
                    "this word is reserved, so put a modality in angle brackets, or give \
                    the variable another name",
                ));
            }
            Token::Plus | Token::Times | Token::Caret | Token::Underscore => {
                return Err(self.expected(
                    "a formula",
                    "only a natural, `ω` or `Ω` may stand bare, so write this modality as \
                    in `<ω + 1>`",
                ));
            }
            _ => {
                return Err(self.expected(
                    "a formula",
                    "write `T`, or a formula such as `<0>T`; a row of modalities ends in `T`",
                ));
            }
        };
        let span = self.advance()?.span;
        self.known(Sort::Formula, with_node(kind, &payload, Vec::new(), &[]), span)
    }

    /// The payload of the variable that is ahead.
    fn variable(&self, logic: &mut Logic) -> Parsed<Vec<u64>> {
        let (name, shown) =
            (self.lexer.spelling(self.ahead.span), self.lexer.quote(self.ahead.span));
        let message = if name.contains(|letter: char| letter.is_ascii_uppercase()) {
            format!(
                "expected a formula, found `{shown}`; a variable is in lower case, \
                    and a macro splices a constant by `#{shown}`"
            )
        } else if *logic == Logic::Glp {
            format!(
                "`{shown}` is a variable, but GLP is decided only without variables; \
                    replace it by a formula such as `<0>T`, or use RC, which has them"
            )
        } else {
            *logic = if *logic == Logic::Either { Logic::WithVariables } else { *logic };
            return Ok(pack_name(&name));
        };
        Err(self.lexer.error(self.ahead.span, message))
    }

    /// The binary connective that is ahead, if there is one.
    fn connective(&self, logic: &mut Logic) -> Parsed<Option<Operation>> {
        let operation = match self.ahead.token {
            Token::And => return Ok(Some(Operation::And)),
            Token::Or => Operation::Or,
            Token::Implies => Operation::Implies,
            Token::Iff => Operation::Iff,
            token
                if token.starts_primary()
                    || matches!(
                        token,
                        Token::Top | Token::Bottom | Token::Not | Token::Open(_)
                    ) =>
            {
                return Err(self.expected(
                    "a connective",
                    "join two formulas by `&`, and write a modality before its formula, \
                    in angle brackets",
                ));
            }
            _ => return Ok(None),
        };
        self.require_glp(logic).map(|()| Some(operation))
    }

    /// Accepts the connective of GLP that is ahead, if the formula may have one.
    fn require_glp(&self, logic: &mut Logic) -> Parsed<()> {
        let remedy = match (*logic, self.ahead.token) {
            (Logic::Glp | Logic::Either, _) => {
                *logic = Logic::Glp;
                return Ok(());
            }
            (Logic::WithVariables, _) => {
                "whose formulas have no variables; remove it, or the variables"
            }
            (Logic::Rc, Token::Implies | Token::Iff) => {
                "not to RC; a sequent is written with `=>` or `<=>`"
            }
            (Logic::Rc, _) => {
                "not to RC, which has only `T`, variables, `&` and `<a>`; use \
                    `assert_glp!`, or a `glp` line"
            }
        };
        Err(self.lexer.error(
            self.ahead.span,
            format!("`{}` belongs to GLP, {remedy}", self.lexer.quote(self.ahead.span)),
        ))
    }
}
