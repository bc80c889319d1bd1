//! Primaries: numbers, groups, splices, and the named functions with their scripts and arguments.

use alloc::format;
use alloc::vec::Vec;

use super::Span;
use super::characters::{digit, plain};
use super::error::ParseError;
use super::evaluator::{self, Place, Value};
use super::expression::{Frame, State};
use super::lexeme::{Bracket, Token};
use super::names::{self, Name};
use super::parser::{Opener, Parsed, Parser};
use crate::autonomous::Species;
use crate::ordinal::Ordinal;
use crate::program::{Operation, Sort};

/// A function whose subscript or superscript is being read.
pub(super) struct Script {
    operation: Operation,
    name: Span,
}

impl Script {
    /// Whether an argument in round brackets follows the script.
    fn precedes_argument(&self) -> bool {
        !is_unary(self.operation)
    }
}

/// A function whose arguments are being read.
pub(super) struct Call {
    operation: Operation,
    name: Span,
    opener: Opener,
    first: Option<Value>,
}

fn is_unary(operation: Operation) -> bool {
    matches!(
        operation,
        Operation::Epsilon
            | Operation::Zeta
            | Operation::Gamma
            | Operation::BigOmega
            | Operation::Aleph
    )
}

impl Parser<'_> {
    pub(super) fn start_primary(&mut self) -> Parsed<State> {
        let remedy = match self.ahead.token {
            Token::Number => return self.number().map(State::Primary),
            Token::Splice => return self.splice(Place::AsOrdinal).map(State::Primary),
            Token::Name(name) => return self.named(name),
            Token::Word => return Err(self.unknown_word()),
            Token::Open(bracket @ (Bracket::Round | Bracket::Curly)) => {
                let opener = self.open(bracket)?;
                self.push(Frame::Group(opener))?;
                return Ok(State::StartExpression);
            }
            Token::Minus => "a left subtraction starts a sum, so put `(-a + b)` in brackets",
            Token::Times => "write one `*` for a product, and `^` for a power",
            Token::Top | Token::Spread | Token::Open(Bracket::Angle) => {
                "for the order type of a worm or a spider, write `worm(…)` or `spider(…)`"
            }
            Token::Open(Bracket::Square) => {
                "group with `(…)`, and write brackets alone in `autonomous_worm(…)`"
            }
            _ => "write a number, `ω`, or a term such as `ε_0` or `(ω + 1)`",
        };
        Err(self.expected("an ordinal", remedy))
    }

    pub(super) fn unknown_word(&self) -> ParseError {
        let word = self.lexer.spelling(self.ahead.span);
        let stem = word
            .split(|character: char| !character.is_ascii_alphabetic())
            .next()
            .unwrap_or_default();
        let remedy = match names::suggestion(&word).or_else(|| names::suggestion(stem)) {
            Some(name) => format!("did you mean `{name}`?"),
            None if self.no_splices.is_none() => {
                format!("to use a constant, write `#{}`", self.lexer.quote(self.ahead.span))
            }
            None => "expected a number, or a name such as `omega`, `eps_0`, `phi` or `worm`".into(),
        };
        self.lexer.error(
            self.ahead.span,
            format!("unknown name `{}`; {remedy}", self.lexer.quote(self.ahead.span)),
        )
    }

    /// Reads the number that is ahead.
    pub(super) fn number(&mut self) -> Parsed<Value> {
        let span = self.ahead.span;
        self.digits.clear();
        for character in self.lexer.text[span.start..span.end].chars() {
            if let Some((value, _)) = digit(plain(character)) {
                self.digits.push(value);
            }
        }
        let words = match self.digits[..] {
            [0] => Ok(Vec::new()),
            [0, ..] => {
                let message = "a number cannot start with 0; remove it, or put spaces between the \
                    entries of a worm";
                return Err(self.lexer.error(span, message));
            }
            _ => evaluator::natural(&self.digits),
        };
        let value = self.known(Sort::Ordinal, words, span)?;
        self.advance()?;
        Ok(value)
    }

    pub(super) fn constant(&mut self, ordinal: Ordinal<'_>, span: Span) -> Parsed<Value> {
        self.known(Sort::Ordinal, Ok(ordinal.words.to_vec()), span)
    }

    /// Reads the name that is ahead, and as much after it as needs no other primary.
    fn named(&mut self, name: Name) -> Parsed<State> {
        let span = self.advance()?.span;
        let operation = match name {
            Name::Omega | Name::Aleph => Operation::Aleph,
            Name::BigOmega => Operation::BigOmega,
            Name::Epsilon => Operation::Epsilon,
            Name::Zeta => Operation::Zeta,
            Name::Gamma => Operation::Gamma,
            Name::E => Operation::Hyperexponential,
            Name::Phi => Operation::Veblen,
            Name::Psi => Operation::Collapse,
            Name::Pi => Operation::Project,
            Name::Div => return self.start_call(Operation::Divide, span, None),
            Name::Rem => return self.start_call(Operation::Remainder, span, None),
            Name::NaturalSum => return self.start_call(Operation::NaturalSum, span, None),
            Name::NaturalProduct => return self.start_call(Operation::NaturalProduct, span, None),
            Name::Worm => return self.start_order_type(Species::Worm, span),
            Name::Spider => return self.start_order_type(Species::Spider, span),
            Name::AutonomousWorm => {
                return self.autonomous_order_type(Species::Worm, span).map(State::Primary);
            }
            Name::AutonomousSpider => {
                return self.autonomous_order_type(Species::Spider, span).map(State::Primary);
            }
            Name::Promote | Name::Demote => {
                let word = self.lexer.quote(span);
                return Err(self.lexer.error(
                    span,
                    format!("`{word}` gives entries, not an ordinal; write `worm({word}(…))`"),
                ));
            }
            Name::Unprovable => {
                return Err(self
                    .lexer
                    .error(span, "expected an ordinal; `unprovable` starts a claim of RC or GLP"));
            }
        };
        if self.eat(if matches!(name, Name::E) { Token::Caret } else { Token::Underscore })? {
            self.push(Frame::Script(Script { operation, name: span }))?;
            return Ok(State::StartPrimary);
        }
        let first = match name {
            Name::Omega => return self.constant(Ordinal::OMEGA, span).map(State::Primary),
            Name::BigOmega if !self.omega_takes_argument(span)? => {
                return self.constant(Ordinal::BIG_OMEGA, span).map(State::Primary);
            }
            Name::E => Some(self.constant(Ordinal::ONE, span)?),
            Name::Psi | Name::Pi => Some(self.constant(Ordinal::ZERO, span)?),
            _ => None,
        };
        self.start_call(operation, span, first)
    }

    /// Whether round brackets after `Ω` hold its subscript. In `e^Ω(2)` they belong to `e`.
    fn omega_takes_argument(&self, omega: Span) -> Parsed<bool> {
        if !matches!(self.ahead.token, Token::Open(Bracket::Round)) {
            return Ok(false);
        }
        for frame in self.frames.iter().rev() {
            match frame {
                Frame::Script(script) if script.precedes_argument() => return Ok(false),
                Frame::Script(_) | Frame::Sum(_) => {}
                Frame::Row(row) if row.awaits_bare_entry() => {
                    let message = "in a worm, `Ω (1)` could be one entry or two; write `Ω_1` for \
                        one, or `Ω <1>` for two";
                    return Err(self.lexer.error(omega.to(self.ahead.span), message));
                }
                _ => break,
            }
        }
        Ok(true)
    }

    pub(super) fn after_script(&mut self, script: Script, value: Value) -> Parsed<State> {
        if script.precedes_argument() {
            return self.start_call(script.operation, script.name, Some(value));
        }
        let span = script.name.to(value.span);
        self.apply(script.operation, value, None, span).map(State::Primary)
    }

    fn start_call(
        &mut self,
        operation: Operation,
        name: Span,
        first: Option<Value>,
    ) -> Parsed<State> {
        if !matches!(self.ahead.token, Token::Open(Bracket::Round)) {
            let word = self.lexer.quote(name);
            let message = match operation {
                _ if is_unary(operation) => {
                    format!("expected a subscript after `{word}`; write `{word}_0` or `{word}_(a)`")
                }
                Operation::Hyperexponential if matches!(self.ahead.token, Token::Underscore) => {
                    "expected `^` or `(` after `e`; write `e^a(b)`, or `eps_a` for ε".into()
                }
                Operation::Hyperexponential => {
                    "expected an argument in round brackets; write `e^a(b)`, and put a \
                    longer `a` in brackets too"
                        .into()
                }
                Operation::Collapse | Operation::Project => format!(
                    "expected an argument in round brackets; write `{word}(a)` or \
                    `{word}_u(a)`"
                ),
                _ => format!("expected arguments in round brackets; write `{word}(a, b)`"),
            };
            return Err(self.lexer.error(name.to(self.behind), message));
        }
        let opener = self.open(Bracket::Round)?;
        self.push(Frame::Call(Call { operation, name, opener, first }))?;
        Ok(State::StartExpression)
    }

    pub(super) fn after_argument(&mut self, call: Call, value: Value) -> Parsed<State> {
        let (first, second) = match call.first {
            Some(first) => (first, Some(value)),
            None if is_unary(call.operation) => (value, None),
            None => {
                if !self.eat(Token::Comma)? {
                    return Err(self.expected(
                        "`,` and a second argument",
                        &format!("write `{}(a, b)`", self.lexer.quote(call.name)),
                    ));
                }
                self.push(Frame::Call(Call { first: Some(value), ..call }))?;
                return Ok(State::StartExpression);
            }
        };
        self.close(call.opener, "an operator or ")?;
        self.apply(call.operation, first, second, call.name.to(self.behind)).map(State::Primary)
    }

    /// Reads what opens `worm(…)`, or `worm![…]` with any brackets, as a macro may have them.
    pub(super) fn open_notation(&mut self, name: Span) -> Parsed<Opener> {
        match (self.eat(Token::Not)?, self.ahead.token) {
            (_, Token::Open(bracket @ Bracket::Round))
            | (true, Token::Open(bracket @ (Bracket::Square | Bracket::Curly))) => {
                self.open(bracket)
            }
            _ => Err(self.expected("`(`", &format!("write `{}(…)`", self.lexer.quote(name)))),
        }
    }
}
