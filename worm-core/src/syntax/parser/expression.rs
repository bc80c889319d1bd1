//! Ordinal expressions: a machine whose stack of frames holds what is waiting for a value.

use alloc::format;

use super::frame::{Frame, OpenRow, Pending, State, Sum};
use super::{Parsed, Parser};
use crate::functions::table::Operation;
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::source::Span;
use crate::syntax::tree::Construct;

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parsed<Span> {
        self.run(State::StartExpression)
    }

    pub(super) fn run(&mut self, mut state: State) -> Parsed<Span> {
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
        self.nesting += usize::from(frame.nests());
        self.frames.push(frame);
        self.require_nesting(self.nesting)
    }

    pub(super) fn pop(&mut self) -> Option<Frame> {
        let frame = self.frames.pop()?;
        self.nesting -= usize::from(frame.nests());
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

    fn take_sum(&mut self) -> Sum {
        match self.frames.pop_if(|frame| matches!(frame, Frame::Sum(_))) {
            Some(Frame::Sum(sum)) => sum,
            _ => Sum::default(),
        }
    }

    /// Lets an operator that groups to the right wait for the next factor.
    pub(super) fn await_factor(&mut self, operation: Operation, start: Span) -> Parsed<()> {
        let mut sum = self.take_sum();
        sum.bases.push((operation, start));
        self.require_nesting(self.nesting + sum.bases.len())?;
        self.push(Frame::Sum(sum))
    }

    /// Whether a primary is all that the top frame takes.
    pub(super) fn is_in_script(&self) -> bool {
        matches!(self.frames.last(), Some(Frame::Script(_) | Frame::Superscript(_) | Frame::Level))
    }

    fn after_primary(&mut self, value: Span) -> Parsed<State> {
        if self.is_in_script() {
            return match self.pop() {
                Some(Frame::Script(script)) => self.after_script(script),
                Some(Frame::Superscript(superscript)) => self.after_superscript(superscript, value),
                _ => Ok(State::Done(value)),
            };
        }
        if matches!(self.ahead.token, Token::Caret | Token::DoubleCaret) {
            let is_power = self.advance()?.token == Token::Caret;
            self.await_factor(
                if is_power { Operation::Power } else { Operation::Tetration },
                value,
            )?;
            return Ok(State::StartPrimary);
        }
        let mut sum = self.take_sum();
        if self.ahead.token == Token::Open(Bracket::Square) {
            let power = self.end_power(&mut sum, value);
            let opener = self.open(Bracket::Square)?;
            self.push(Frame::Sum(sum))?;
            return self.push(Frame::Index(opener, power)).map(|()| State::StartExpression);
        }
        if let Some(total) = self.extend_sum(&mut sum, value)? {
            return self.after_expression(total);
        }
        self.push(Frame::Sum(sum))?;
        Ok(State::StartPrimary)
    }

    fn end_power(&mut self, sum: &mut Sum, mut value: Span) -> Span {
        while let Some((operation, start)) = sum.bases.pop() {
            value = self.apply(operation, start);
        }
        value
    }

    /// Ends a factor. Reads the operator that is ahead, or else gives the span of the sum.
    fn extend_sum(&mut self, sum: &mut Sum, mut value: Span) -> Parsed<Option<Span>> {
        let times = match self.ahead.token {
            Token::Times => Some(Operation::Multiply),
            Token::CircledTimes => Some(Operation::NaturalProduct),
            _ => self.implied_product(sum, value)?,
        };
        value = self.end_power(sum, value);
        if let Some(product) = self.continue_with(&mut sum.product, times, value)? {
            value = product;
        } else {
            return Ok(None);
        }
        let plus = match self.ahead.token {
            Token::Plus => Some(Operation::Add),
            Token::Minus => Some(Operation::Subtract),
            Token::CircledPlus => Some(Operation::NaturalSum),
            _ => None,
        };
        if let Some(minus) = sum.minus.take() {
            if !self.eat(Token::Plus)? {
                let message = "expected `+` after `-a`; ordinals are never negative, and `-a + b` \
                               is a left subtraction";
                return Err(self.source.error(minus.to(value), message));
            }
            sum.terms = Some((Operation::LeftSubtract, minus));
            return Ok(None);
        }
        self.continue_with(&mut sum.terms, plus, value)
    }

    /// Applies the pending operator. Reads `next`, or without one gives the span of the whole.
    fn continue_with(
        &mut self,
        pending: &mut Option<Pending>,
        next: Option<Operation>,
        mut value: Span,
    ) -> Parsed<Option<Span>> {
        let is_natural =
            |operation| matches!(operation, Operation::NaturalSum | Operation::NaturalProduct);
        if let Some((operation, start)) = pending.take() {
            if next.is_some_and(|next| is_natural(next) != is_natural(operation)) {
                let message = "neither of an ordinary and a natural operation binds tighter; \
                               write brackets, as in `(a + b) ⊕ c` or `a + (b ⊕ c)`";
                return Err(self.source.error(self.ahead.span, message));
            }
            value = self.apply(operation, start);
        }
        let Some(next) = next else { return Ok(Some(value)) };
        // Between factors side by side there is no sign to read.
        if !self.ahead.token.starts_primary() {
            self.advance()?;
        }
        *pending = Some((next, value));
        Ok(None)
    }

    /// The product, if another factor is ahead. Explains what looks like an operator, but is none.
    fn implied_product(&mut self, sum: &Sum, previous: Span) -> Parsed<Option<Operation>> {
        let row = if let Some(Frame::Row(row)) = self.frames.last() { Some(row) } else { None };
        let message = match self.ahead.token {
            _ if self.is_conjunction() => return Ok(None),
            next if next.starts_primary() && row.is_some_and(OpenRow::awaits_bare_entry) => {
                return Ok(None);
            }
            next if next.starts_primary() => {
                if !self.ahead.is_glued {
                    self.resolve_word()?;
                }
                if sum.bases.iter().any(|(operation, _)| *operation == Operation::Hyperexponential)
                {
                    return Err(self
                        .expected("an operator", "write `e^a(b \\cdot c)` or `e^a(b) \\cdot c`"));
                }
                let is_number = sum.bases.is_empty()
                    && self.behind.token != Token::Close(Bracket::Round)
                    && self.nodes.last().is_some_and(|node| node.kind == Construct::Number);
                return self.accept_factor(previous, is_number).map(|()| Some(Operation::Multiply));
            }
            // Among entries, a `-` may as well start the next one.
            Token::Minus
                if !self.ahead.dialect.is_pasted()
                    || row.is_some_and(OpenRow::awaits_bare_entry) =>
            {
                "there is only left subtraction: `-b + a` is the `x` with `b + x = a`, so `-2 + ω` \
                 is `ω`. Put it in brackets within a longer sum or a worm"
                    .into()
            }
            Token::Slash if !row.is_some_and(OpenRow::awaits_slash) => {
                "`/` stands only in an entry `<λ/μ>` of a spider; for the quotient in `a = b * q + \
                 r`, write `div(a, b)`"
                    .into()
            }
            Token::Underscore => format!(
                "`{}` takes no subscript here; put the whole of a subscript in brackets, as in \
                 `ε_(ω + 1)`",
                self.source.quote(previous)
            ),
            _ => return Ok(None),
        };
        Err(self.source.error(self.ahead.span, message))
    }

    fn after_expression(&mut self, mut value: Span) -> Parsed<State> {
        loop {
            if matches!(self.frames.last(), Some(Frame::Row(_))) {
                return self.after_row_expression(value);
            }
            if matches!(self.frames.last(), Some(Frame::Scope { .. }))
                && self.relation_in_scope(value)?
            {
                return Ok(State::StartExpression);
            }
            match self.pop() {
                None => return Ok(State::Done(value)),
                Some(Frame::Group(opener)) => {
                    self.close(opener, "an operator or ")?;
                    return Ok(State::Primary(self.since(opener.span)));
                }
                Some(Frame::Index(opener, limit)) => {
                    self.close(opener, "an operator or ")?;
                    return Ok(State::Primary(self.apply(Operation::Element, limit)));
                }
                Some(Frame::Call(call)) => return self.after_argument(call),
                Some(Frame::Scope { name, opener, holds_relation }) => {
                    self.close(opener, "an operator or ")?;
                    let whole = self.emit(Construct::Leave, self.since(name));
                    if !holds_relation {
                        return Ok(State::Primary(whole));
                    }
                    value = value.to(whole);
                }
                Some(_) => unreachable!("the other frames ask for a primary"),
            }
        }
    }

    /// Reads `expression` and the bracket that closes it.
    pub(super) fn bracketed_expression(&mut self, bracket: Bracket) -> Parsed<Span> {
        let opener = self.open(bracket)?;
        self.expression()?;
        self.close(opener, "an operator or ")?;
        Ok(self.since(opener.span))
    }
}
