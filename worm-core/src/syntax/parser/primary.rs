//! Primaries: groups, splices, and the named functions with their scripts and arguments.

use alloc::format;

use super::frame::{Call, Frame, Opener, Script, State, Superscript};
use super::{Parsed, Parser};
use crate::functions::row::{Shape, Standing};
use crate::functions::table::Operation;
use crate::syntax::error::ParseError;
use crate::syntax::lexeme::{Bracket, Lexeme, Token};
use crate::syntax::lexer::name_of;
use crate::syntax::source::{Dialect, Span};
use crate::syntax::tree::{Construct, Place};

impl Parser<'_> {
    pub(super) fn start_primary(&mut self) -> Parsed<State> {
        self.resolve_word()?;
        let remedy = match self.ahead.token {
            Token::Number => return self.number().map(State::Primary),
            Token::Splice => return self.splice(Place::AsOrdinal).map(State::Primary),
            Token::Name(operation) => return self.named(operation),
            Token::Word => return self.leaf(Construct::Name(Place::AsOrdinal)).map(State::Primary),
            Token::Open(bracket @ (Bracket::Round | Bracket::Curly)) => {
                let opener = self.open(bracket)?;
                self.push(Frame::Group(opener))?;
                return Ok(State::StartExpression);
            }
            Token::Minus => "a left subtraction starts a sum, so put `(-a + b)` in brackets",
            Token::Caret | Token::DoubleCaret | Token::Arrow(Operation::Promote)
                if self.behind.token == Token::DoubleCaret =>
            {
                "there is no pentation: `^` is a power, `^^` is a tower, and nothing comes after \
                 that"
            }
            Token::Times => "write one `*` for a product, and `^` for a power",
            Token::Top | Token::Spread | Token::Open(Bracket::Angle) => {
                "for the order type of a worm or a spider, write `worm(…)` or `spider(…)`"
            }
            Token::Open(Bracket::Square) => {
                "group with `(…)`; `a[i]` is an element of a fundamental sequence, and brackets \
                 alone go in `autonomous_worm(…)`"
            }
            Token::Stack => "for the order type of these brackets, write `autonomous_spider(…)`",
            Token::Unprovable => "`unprovable` starts a claim of RC or GLP",
            _ => self
                .misplaced()
                .unwrap_or("write a number, `ω`, or a term such as `ε_0` or `(ω + 1)`"),
        };
        Err(self.expected("an ordinal", remedy))
    }

    /// Where an ordinal is expected, a word ahead is a defined name, or becomes that of a function.
    pub(super) fn resolve_word(&mut self) -> Parsed<()> {
        if matches!(self.ahead.token, Token::Name(Operation::Zeta | Operation::Eta)) {
            self.resolve_letter();
        }
        if self.ahead.token != Token::Word || self.is_defined() {
            return Ok(());
        }
        self.ahead = self.lexer.reread_in_ordinal(self.ahead);
        match self.ahead {
            Lexeme { token: Token::Word, is_glued: true, .. } => Err(self.glue_error()),
            Lexeme { token: Token::Word, span, .. } => {
                self.imply_variable().then_some(()).ok_or_else(|| self.unknown_word(span))
            }
            _ => Ok(()),
        }
    }

    /// Makes a word of the `ζ` or `η` that is ahead, if it stands alone and can be a variable here.
    fn resolve_letter(&mut self) {
        let mut lexer = self.lexer.clone();
        let Some(variable) = lexer.reread_as_variable(self.ahead) else { return };
        let name = name_of(self.source.slice(variable.span));
        if self.may_imply_head
            || self.head.as_ref().is_some_and(|head| head.variables.contains(&name))
        {
            self.lexer = lexer;
            self.ahead = variable;
        }
    }

    /// Reads the name that is ahead, and as much after it as needs no other primary.
    fn named(&mut self, operation: Operation) -> Parsed<State> {
        let Lexeme { span: name, dialect, .. } = self.advance()?;
        let function = operation.function();
        if function.standing == Standing::Pasted && !dialect.is_pasted() {
            let message = format!(
                "`{}` is read only in a string; write `{}`",
                function.usage, function.meaning
            );
            return Err(self.source.error(name, message));
        }
        match (function.shape, self.ahead.token) {
            (Shape::Constant, _) => Ok(State::Primary(self.apply(operation, name))),
            (Shape::Subscript(alone), _) => self.subscripted(operation, name, alone.is_some()),
            (_, Token::Underscore)
                if operation == Operation::Hyperexponential && dialect.is_pasted() =>
            {
                self.start_script(Operation::Epsilon, name, None)
            }
            (Shape::Iterated(_), Token::Caret)
            | (Shape::Indexed(_) | Shape::Veblen | Shape::Row(_), Token::Underscore) => {
                self.start_script(operation, name, None)
            }
            (Shape::Hierarchy, Token::Underscore) if dialect.is_pasted() => {
                self.start_script(operation, name, None)
            }
            (Shape::Row(species), _) => self.start_order_type(operation, species, name),
            (Shape::Brackets(species), _) => {
                let opener = self.open_notation(name)?;
                self.autonomous(species)?;
                self.close(opener, "an entry, `T` or ")?;
                Ok(State::Primary(self.apply(operation, name)))
            }
            (Shape::Scope(convention), Token::Open(Bracket::Round)) => {
                let opener = self.open(Bracket::Round)?;
                self.emit(Construct::Enter(convention), name);
                self.push(Frame::Scope { name, opener, holds_relation: false })?;
                Ok(State::StartExpression)
            }
            (Shape::Shift, _) => {
                let word = self.source.quote(name);
                Err(self.source.error(
                    name,
                    format!("`{word}` gives entries, not an ordinal; write `worm({word}(…))`"),
                ))
            }
            _ => self.start_call(operation, name, false),
        }
    }

    /// After a name such as `ε`, or such as `ω`, which may also stand alone.
    fn subscripted(
        &mut self,
        operation: Operation,
        name: Span,
        may_stand_alone: bool,
    ) -> Parsed<State> {
        // In `\omega^\omega_1` the subscript is that of the base, but not in `ω^Ω_7`.
        let is_raised = matches!(self.frames.last(), Some(Frame::Superscript(_)))
            && self.source.is_command(name);
        match (self.ahead.token, self.ahead.dialect) {
            (Token::Underscore, _) if !(is_raised && may_stand_alone) => {
                self.start_script(operation, name, None)
            }
            (Token::Caret, Dialect::Latex) if !self.is_in_script() => {
                self.advance()?;
                self.push(Frame::Superscript(Superscript {
                    operation,
                    name,
                    node: self.nodes.len(),
                }))?;
                self.emit(Construct::Alone(operation), name);
                Ok(State::StartPrimary)
            }
            (Token::Open(Bracket::Curly), Dialect::Plain | Dialect::Latex) if !may_stand_alone => {
                self.push(Frame::Script(Script { operation, name, raised: None }))?;
                Ok(State::StartPrimary)
            }
            _ if !may_stand_alone
                || (operation == Operation::BigOmega && self.omega_takes_argument(name)?) =>
            {
                self.start_call(operation, name, false)
            }
            _ => Ok(State::Primary(self.emit(Construct::Alone(operation), name))),
        }
    }

    /// Whether round brackets after `Ω` hold its subscript. In `e^Ω(2)` they belong to `e`.
    fn omega_takes_argument(&self, omega: Span) -> Parsed<bool> {
        if !matches!(self.ahead.token, Token::Open(Bracket::Round)) {
            return Ok(false);
        }
        for frame in self.frames.iter().rev() {
            match frame {
                Frame::Script(script)
                    if !matches!(script.operation.function().shape, Shape::Subscript(_)) =>
                {
                    return Ok(false);
                }
                Frame::Level => return Ok(false),
                Frame::Script(_) | Frame::Superscript(_) | Frame::Sum(_) => {}
                Frame::Row(row) if row.awaits_bare_entry() => {
                    let message = "in a worm, `Ω (1)` could be one entry or two; write `Ω_1` for \
                                   one, or `Ω <1>` for two";
                    return Err(self.source.error(omega.to(self.ahead.span), message));
                }
                _ => break,
            }
        }
        Ok(true)
    }

    /// Reads the mark that is ahead.
    fn start_script(
        &mut self,
        operation: Operation,
        name: Span,
        raised: Option<(usize, usize)>,
    ) -> Parsed<State> {
        self.advance()?;
        self.push(Frame::Script(Script { operation, name, raised }))?;
        Ok(State::StartPrimary)
    }

    pub(super) fn after_superscript(
        &mut self,
        superscript: Superscript,
        exponent: Span,
    ) -> Parsed<State> {
        let Superscript { operation, name, node } = superscript;
        if self.ahead.token == Token::Underscore {
            return self.start_script(operation, name, Some((node, self.nodes.len())));
        }
        if operation.function().shape == Shape::Subscript(None) {
            return Err(self.missing_operand(operation, name));
        }
        self.await_factor(Operation::Power, name)?;
        Ok(State::Primary(exponent))
    }

    pub(super) fn after_script(
        &mut self,
        Script { operation, name, raised }: Script,
    ) -> Parsed<State> {
        if let Shape::Row(species) = operation.function().shape {
            return self.start_order_type(Operation::OrderTypeAt, species, name);
        }
        if operation == Operation::Fast && self.ahead.token == Token::Caret {
            return self.start_script(Operation::IteratedFast, name, None);
        }
        if matches!(operation.function().shape, Shape::Subscript(_)) {
            let mut whole = self.apply(operation, name);
            if let Some((node, subscript)) = raised {
                // The subscripted name takes the place of the bare one, before its exponent.
                self.nodes[node..].rotate_left(subscript - node);
                self.nodes.remove(self.nodes.len() - (subscript - node));
                whole = self.apply(Operation::Power, name);
            }
            return Ok(State::Primary(whole));
        }
        let is_bare_argument = operation == Operation::Hyperexponential
            && self.ahead.dialect == Dialect::Latex
            && self.ahead.token.starts_primary()
            && self.ahead.token != Token::Open(Bracket::Round);
        if is_bare_argument && !self.is_in_script() {
            self.ahead.is_glued = false;
            return self.await_factor(operation, name).map(|()| State::StartPrimary);
        }
        self.start_call(operation, name, true)
    }

    fn missing_operand(&self, operation: Operation, name: Span) -> ParseError {
        if self.ahead.is_glued {
            return self.glue_error();
        }
        let word = self.source.quote(name);
        let function = operation.function();
        let message = match function.shape {
            Shape::Subscript(_) => {
                format!("expected a subscript after `{word}`; write `{word}_0` or `{word}_(a)`")
            }
            _ if operation == Operation::Hyperexponential
                && self.ahead.token == Token::Underscore =>
            {
                "expected `^` or `(` after `e`; write `e^a(b)`, or `eps_a` for ε".into()
            }
            Shape::Iterated(_) => {
                format!(
                    "expected an argument in round brackets; write `{word}^a(b)`, and put a \
                     longer `a` in brackets too"
                )
            }
            Shape::Unnamed => format!("expected round brackets after `{word}_a^k`"),
            _ => format!("expected round brackets after `{word}`, as in `{}`", function.usage),
        };
        self.source.error(self.since(name), message)
    }

    fn start_call(&mut self, operation: Operation, name: Span, has_script: bool) -> Parsed<State> {
        if !matches!(self.ahead.token, Token::Open(Bracket::Round)) {
            return Err(self.missing_operand(operation, name));
        }
        let opener = self.open(Bracket::Round)?;
        self.push(Frame::Call(Call { operation, name, opener, has_script, earlier: 0 }))?;
        Ok(State::StartExpression)
    }

    pub(super) fn after_argument(&mut self, call: Call) -> Parsed<State> {
        let Call { operation, name, opener, has_script, earlier } = call;
        let shape = operation.function().shape;
        let takes_list = shape == Shape::Veblen && !has_script;
        let takes_pair = matches!(shape, Shape::Pair | Shape::Hierarchy) && !has_script;
        let may_be_alone = takes_list && self.ahead.dialect.is_pasted();
        let needs_more = (takes_pair || takes_list && !may_be_alone) && earlier == 0;
        let has_comma = (needs_more || takes_list) && self.eat(Token::Comma)?;
        if needs_more && !has_comma {
            let remedy = format!("write `{}(a, b)`", self.source.quote(name));
            return Err(self.expected("`,` and a second argument", &remedy));
        }
        // Only after the second argument may a comma be a trailing one.
        if has_comma && (earlier == 0 || self.ahead.token != Token::Close(Bracket::Round)) {
            self.push(Frame::Call(Call { earlier: earlier + 1, ..call }))?;
            return Ok(State::StartExpression);
        }
        self.close(opener, "an operator or ")?;
        if operation == Operation::IteratedFast {
            self.emit(Construct::List(3), self.since(name));
        } else if takes_list && earlier != 1 {
            self.emit(Construct::List(earlier as u32 + 1), self.since(name));
            return Ok(State::Primary(self.apply(Operation::ManyVeblen, name)));
        }
        let implies_script = matches!(shape, Shape::Indexed(_) | Shape::Iterated(_)) && !has_script;
        let kind = if implies_script {
            Construct::Unscripted(operation)
        } else {
            Construct::Apply(operation)
        };
        Ok(State::Primary(self.emit(kind, self.since(name))))
    }

    /// Reads what opens `worm(…)`, or `worm![…]` with any brackets, as a macro may have them.
    pub(super) fn open_notation(&mut self, name: Span) -> Parsed<Opener> {
        match (self.eat(Token::Not)?, self.ahead.token) {
            (_, Token::Open(bracket @ Bracket::Round))
            | (true, Token::Open(bracket @ (Bracket::Square | Bracket::Curly))) => {
                self.open(bracket)
            }
            _ => Err(self.expected("`(`", &format!("write `{}(…)`", self.source.quote(name)))),
        }
    }
}
