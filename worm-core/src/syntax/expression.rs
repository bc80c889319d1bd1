//! Ordinal expressions: a machine whose stack of frames holds what is waiting for a value.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Span;
use super::evaluator::Value;
use super::lexeme::{Bracket, Token};
use super::parser::{Opener, Parsed, Parser};
use super::primary::{Call, Script};
use super::row::Row;
use crate::program::Operation;

pub(super) enum Frame {
    /// Waits for a primary.
    Sum(Sum),
    /// Waits for a primary.
    Script(Script),
    /// Waits for an expression.
    Group(Opener),
    /// Waits for an expression.
    Call(Call),
    /// Waits for an expression, or for an inner row.
    Row(Row),
}

pub(super) enum State {
    StartExpression,
    StartPrimary,
    Primary(Value),
    /// The top frame is a row, and an entry or its end is ahead.
    Entries,
    Done(Value),
}

/// `-subtracted + terms + product * bases^…`, up to the primary that is awaited.
#[derive(Default)]
pub(super) struct Sum {
    minus: Option<Span>,
    subtracted: Option<Value>,
    terms: Vec<Value>,
    product: Option<Value>,
    bases: Vec<Value>,
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parsed<Value> {
        self.run(State::StartExpression)
    }

    pub(super) fn run(&mut self, mut state: State) -> Parsed<Value> {
        loop {
            state = match state {
                State::StartExpression => self.start_expression(),
                State::StartPrimary => self.start_primary(),
                State::Primary(value) => self.after_primary(value),
                State::Entries => self.next_entry(),
                State::Done(value) => return Ok(value),
            }?;
        }
    }

    pub(super) fn push(&mut self, frame: Frame) -> Parsed<()> {
        self.nesting += usize::from(!matches!(frame, Frame::Sum(_)));
        self.frames.push(frame);
        self.require_nesting(self.nesting)
    }

    pub(super) fn pop(&mut self) -> Option<Frame> {
        let frame = self.frames.pop()?;
        self.nesting -= usize::from(!matches!(frame, Frame::Sum(_)));
        Some(frame)
    }

    /// An expression gets a frame at its first operator, since most are a single primary.
    fn start_expression(&mut self) -> Parsed<State> {
        if matches!(self.ahead.token, Token::Minus) {
            let minus = Some(self.advance()?.span);
            self.push(Frame::Sum(Sum { minus, ..Sum::default() }))?;
        }
        self.start_primary()
    }

    fn after_primary(&mut self, value: Value) -> Parsed<State> {
        let has_frame = matches!(self.frames.last(), Some(Frame::Script(_) | Frame::Sum(_)));
        if !has_frame && !matches!(self.ahead.token, Token::Plus | Token::Times | Token::Caret) {
            self.refuse_false_operator(value.span)?;
            return self.after_expression(value);
        }
        let mut sum = match if has_frame { self.pop() } else { None } {
            Some(Frame::Script(script)) => return self.after_script(script, value),
            Some(Frame::Sum(sum)) => sum,
            _ => Sum::default(),
        };
        if let Some(total) = self.extend_sum(&mut sum, value)? {
            return self.after_expression(total);
        }
        self.advance()?;
        self.push(Frame::Sum(sum))?;
        Ok(State::StartPrimary)
    }

    /// The value of the sum, unless an operator is ahead.
    fn extend_sum(&mut self, sum: &mut Sum, mut value: Value) -> Parsed<Option<Value>> {
        if matches!(self.ahead.token, Token::Caret) {
            sum.bases.push(value);
            return self.require_nesting(self.nesting + sum.bases.len()).map(|()| None);
        }
        self.refuse_false_operator(value.span)?;
        while let Some(base) = sum.bases.pop() {
            value = self.infix(Operation::Power, base, value)?;
        }
        if let Some(product) = sum.product.take() {
            value = self.infix(Operation::Multiply, product, value)?;
        }
        if matches!(self.ahead.token, Token::Times) {
            sum.product = Some(value);
            return Ok(None);
        }
        if let Some(minus) = sum.minus.take() {
            if !matches!(self.ahead.token, Token::Plus) {
                let message = "expected `+` after `-a`; ordinals are never negative, and `-a + b` \
                    is a left subtraction";
                return Err(self.lexer.error(minus.to(value.span), message));
            }
            sum.subtracted = Some(Value { span: minus.to(value.span), ..value });
            return Ok(None);
        }
        if let Some(subtracted) = sum.subtracted.take() {
            value = self.infix(Operation::LeftSubtract, subtracted, value)?;
        }
        if matches!(self.ahead.token, Token::Plus) {
            return self.gather(Operation::Add, &mut sum.terms, value).map(|()| None);
        }
        self.merge(Operation::Add, core::mem::take(&mut sum.terms), value).map(Some)
    }

    /// Explains what looks like an operator after the primary at `previous`, but is none.
    fn refuse_false_operator(&self, previous: Span) -> Parsed<()> {
        let awaiting =
            if let Some(Frame::Row(row)) = self.frames.last() { Some(row) } else { None };
        let message: String = match self.ahead.token {
            Token::Minus => "ordinals subtract on the left only: for `a - b` write `-b + a`, in \
                brackets within a longer sum or a worm"
                .into(),
            Token::Slash if !awaiting.is_some_and(Row::awaits_slash) => {
                "`/` stands only in an entry `<λ/μ>` of a spider; to divide, write \
                `div(a, b)`"
                    .into()
            }
            Token::Underscore => format!(
                "`{}` takes no subscript here; put the whole of a subscript in brackets, \
                as in `ε_(ω + 1)`",
                self.lexer.quote(previous)
            ),
            Token::Word => return Err(self.unknown_word()),
            next if next.starts_primary() && !awaiting.is_some_and(Row::awaits_bare_entry) => {
                let a = self.lexer.quote(previous);
                let b = if matches!(next, Token::Open(_)) {
                    "(…)".into()
                } else {
                    self.lexer.quote(self.ahead.span)
                };
                format!(
                    "there is no implicit product: expected an operator, as in `{a} * \
                    {b}` or `{a}^{b}`; a row of entries is written `worm(…)`"
                )
            }
            _ => return Ok(()),
        };
        Err(self.lexer.error(self.ahead.span, message))
    }

    fn after_expression(&mut self, value: Value) -> Parsed<State> {
        if matches!(self.frames.last(), Some(Frame::Row(_))) {
            return self.after_row_expression(value);
        }
        match self.pop() {
            None => Ok(State::Done(value)),
            Some(Frame::Group(opener)) => {
                self.close(opener, "an operator or ")?;
                Ok(State::Primary(Value { span: opener.span.to(self.behind), ..value }))
            }
            Some(Frame::Call(call)) => self.after_argument(call, value),
            Some(_) => unreachable!("a sum or a script asks for a primary"),
        }
    }

    /// Reads `expression` and the bracket that closes it.
    pub(super) fn bracketed_expression(&mut self, bracket: Bracket) -> Parsed<Value> {
        let opener = self.open(bracket)?;
        let value = self.expression()?;
        self.close(opener, "an operator or ")?;
        Ok(Value { span: opener.span.to(self.behind), ..value })
    }
}
