//! Formulas of RC and GLP, by operator precedence with a stack.

use alloc::format;
use alloc::vec::Vec;

use super::frame::{Frame, Logic, Opener, State};
use super::{Parsed, Parser};
use crate::formula::node;
use crate::functions::row::Shape;
use crate::functions::table::Operation;
use crate::support::error::Error;
use crate::support::limits::{MAX_NESTING, MAX_WORDS};
use crate::syntax::lexeme::{Bracket, Lexeme, Token};
use crate::syntax::lexer::{Lexer, is_variable};
use crate::syntax::source::{Source, Span};
use crate::syntax::tree::{Construct, Mark, Place};

/// What waits for the formula that is being read, and where it starts.
enum Waiting {
    Group(Opener),
    /// `promote(a, ` or `demote(a, `.
    Shift(Operation, Span, Opener),
    Prefix(Construct, Span),
    Infix(Operation, Span),
}

fn binding(operation: Operation) -> u8 {
    operation.connective().map_or(0, node::Kind::binding)
}

fn on_formulas(shift: Operation) -> Operation {
    if shift == Operation::Promote { Operation::PromoteFormula } else { Operation::DemoteFormula }
}

/// Whether the formula that was just read belongs to `waiting`, and not to the connective after it.
fn takes_operand(waiting: &Waiting, next: Option<Operation>) -> bool {
    match (waiting, next) {
        (Waiting::Group(_) | Waiting::Shift(..), _)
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
            Waiting::Prefix(
                Construct::Apply(Operation::Diamond) | Construct::Repeat(Operation::Diamond, _),
                _,
            ) => (&mut self.diamonds, MOST_DIAMONDS, Error::TooLarge),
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
    pub(super) fn formula(&mut self, logic: Logic) -> Parsed<Span> {
        let mut stack = Stack::default();
        loop {
            while let Some(prefix) = self.prefix(logic)? {
                stack.push(prefix).map_err(|cause| self.source.fault(self.behind.span, cause))?;
            }
            let mut value = self.atom(logic)?;
            let connective = loop {
                let next = self.connective(logic)?;
                while let Some(waiting) = stack.pop_if(|waiting| takes_operand(waiting, next)) {
                    value = self.complete(waiting)?;
                }
                if let Some(connective) = next {
                    break connective;
                }
                match stack.pop_if(|_| true) {
                    Some(group) => value = self.complete(group)?,
                    None => return Ok(value),
                }
            };
            self.advance()?;
            stack
                .push(Waiting::Infix(connective, value))
                .map_err(|cause| self.source.fault(self.behind.span, cause))?;
        }
    }

    fn complete(&mut self, waiting: Waiting) -> Parsed<Span> {
        Ok(match waiting {
            Waiting::Group(opener) => {
                self.close(opener, "a connective or ").map(|()| self.since(opener.span))?
            }
            Waiting::Shift(operation, name, opener) => {
                self.close(opener, "a connective or ")?;
                self.apply(operation, name)
            }
            Waiting::Prefix(kind, start) => self.emit(kind, self.since(start)),
            Waiting::Infix(operation, start) => self.apply(operation, start),
        })
    }

    /// A defined name stays one. Any other lexeme ahead gets the meaning that it has in a formula.
    fn resolve_in_formula(&mut self) {
        if !self.is_defined_in_formula() {
            self.ahead = self.lexer.reread_in_formula(self.ahead);
        }
    }

    /// Whether the bracket ahead opens the amount of an arrow.
    fn opens_amount(&mut self) -> bool {
        let amounts = self.amounts.get_or_insert_with(|| find_amounts(self.source));
        amounts.binary_search(&self.ahead.span.start).is_ok()
    }

    fn prefix(&mut self, logic: Logic) -> Parsed<Option<Waiting>> {
        self.resolve_in_formula();
        let before = self.behind;
        let start = self.ahead.span;
        let token = self.ahead.token;
        let operation = match token {
            Token::Open(bracket @ (Bracket::Round | Bracket::Curly)) if !self.opens_amount() => {
                return Ok(Some(Waiting::Group(self.open(bracket)?)));
            }
            Token::Open(bracket @ (Bracket::Round | Bracket::Curly)) => {
                self.bracketed_expression(bracket)?;
                return self.after_bare_modality(before, start).map(Some);
            }
            Token::Not | Token::DottedBox => {
                self.require_glp(logic)?;
                let operation =
                    if token == Token::Not { Operation::Not } else { Operation::DottedBox };
                return Ok(Some(Waiting::Prefix(
                    Construct::Apply(operation),
                    self.advance()?.span,
                )));
            }
            Token::Name(shift) if shift.function().shape == Shape::Shift => {
                self.advance()?;
                let opener = self.open_notation(start)?;
                self.expression()?;
                self.expect_shifted("`,` and a formula")?;
                return Ok(Some(Waiting::Shift(on_formulas(shift), start, opener)));
            }
            Token::Number => {
                self.number()?;
                return self.after_bare_modality(before, start).map(Some);
            }
            Token::Name(name @ (Operation::Initial | Operation::BigOmega)) => {
                self.leaf(Construct::Alone(name))?;
                return self.after_bare_modality(before, start).map(Some);
            }
            Token::Open(Bracket::Angle) => {
                self.bracketed_expression(Bracket::Angle).map(|_| Operation::Diamond)?
            }
            Token::Open(Bracket::Square) => {
                self.require_glp(logic)?;
                self.bracketed_expression(Bracket::Square).map(|_| Operation::Box)?
            }
            Token::Modality(operation) => {
                if operation == Operation::Box {
                    self.require_glp(logic)?;
                }
                self.index_of_modality().map(|()| operation)?
            }
            _ => return Ok(None),
        };
        let kind = self
            .repetitions()?
            .map_or(Construct::Apply(operation), |count| Construct::Repeat(operation, count));
        Ok(Some(Waiting::Prefix(kind, start)))
    }

    /// Reads the `□` or `◇` that is ahead, with its subscript if it has one.
    fn index_of_modality(&mut self) -> Parsed<()> {
        let sign = self.advance()?.span;
        let is_spelled_out = self.source.slice(sign).starts_with(['[', '<', 'B', 'D']);
        if is_spelled_out || !self.eat(Token::Underscore)? {
            self.emit(Construct::Zero, sign);
            return Ok(());
        }
        self.push(Frame::Level)?;
        self.run(State::StartPrimary)?;
        // A letter may touch the subscript, as in `□₁p`.
        self.ahead.is_glued &= self.ahead.token == Token::Number;
        Ok(())
    }

    /// After an ordinal without angle brackets, which is a modality or the amount before an arrow.
    fn after_bare_modality(&mut self, before: Lexeme, modality: Span) -> Parsed<Waiting> {
        if let Token::Arrow(shift) = self.ahead.token {
            self.advance()?;
            return Ok(Waiting::Prefix(Construct::Apply(on_formulas(shift)), modality));
        }
        if matches!(before.token, Token::Modality(_)) {
            self.marks.push((Mark::BareIndex, self.since(before.span)));
        }
        let written = self.source.quote(modality);
        let is_arithmetic = matches!(self.ahead.token, Token::Plus | Token::Times | Token::Caret);
        let could_be_variable = written.starts_with(|first: char| first.is_ascii_lowercase());
        if could_be_variable
            && !is_arithmetic
            && (self.ahead.is_glued || !self.ahead.token.starts_formula())
        {
            let message = format!(
                "`{written}` is reserved: it is the ordinal ω, and here a modality without a \
                 formula; give the variable another name, or write `<ω>T` for that worm"
            );
            return Err(self.source.error(modality, message));
        }
        Ok(Waiting::Prefix(Construct::Apply(Operation::Diamond), modality))
    }

    fn atom(&mut self, logic: Logic) -> Parsed<Span> {
        let remedy = match self.ahead.token {
            Token::Splice => return self.splice(Place::AsFormula),
            Token::Top => return self.leaf(Construct::Top),
            Token::Bottom => {
                return self.require_glp(logic).and_then(|()| self.leaf(Construct::Bottom));
            }
            Token::Word if self.is_defined_in_formula() => {
                return self.leaf(Construct::Name(Place::AsFormula));
            }
            Token::Word if is_variable(&self.word(), self.ahead.dialect.is_pasted()) => {
                return self.leaf(Construct::Variable);
            }
            Token::Word if self.source.is_text() => {
                "a variable is a word in lower case, or one letter such as `A` or `φ_1`"
            }
            Token::Word => &format!(
                "among tokens a variable is in lower case ASCII, and a constant is spliced by \
                 `#{}`",
                self.source.quote(self.ahead.span)
            ),
            Token::Name(_) | Token::Unprovable => {
                "this word is reserved, so put a modality in angle brackets, or give the variable \
                 another name"
            }
            Token::Plus | Token::Times | Token::Caret | Token::Underscore => {
                "only a natural, `ω` or `Ω` may stand bare, so write a modality as in `<ω + 1>`"
            }
            Token::Minus => "write `!` for negation",
            _ => "write `T`, or a formula such as `<0>T`; a row of modalities ends in `T`",
        };
        Err(self.expected("a formula", remedy))
    }

    /// The binary connective that is ahead, if there is one.
    fn connective(&mut self, logic: Logic) -> Parsed<Option<Operation>> {
        if self.ahead.token == Token::Slash {
            self.resolve_in_formula();
        }
        let has_double_arrows = logic == Logic::Glp && self.ahead.dialect.is_pasted();
        let operation = match self.ahead.token {
            Token::And => return Ok(Some(Operation::And)),
            Token::Or => Operation::Or,
            Token::Implies => Operation::Implies,
            Token::Iff => Operation::Iff,
            Token::Sequent if has_double_arrows => Operation::Implies,
            Token::BothSequents if has_double_arrows => Operation::Iff,
            token if token.starts_formula() => {
                return Err(self.expected(
                    "a connective",
                    "join two formulas by `&`, and write a modality before its formula, in angle \
                     brackets",
                ));
            }
            _ => return Ok(None),
        };
        self.require_glp(logic).map(|()| Some(operation))
    }

    /// Accepts the connective of GLP that is ahead, if the formula may have one.
    fn require_glp(&self, logic: Logic) -> Parsed<()> {
        let remedy = match (logic, self.ahead.token) {
            (Logic::Glp, _) => return Ok(()),
            (Logic::Rc, Token::Implies | Token::Iff) => "; a sequent is written with `=>` or `<=>`",
            (Logic::Rc, _) => self.source.either(
                ", which has only `T`, variables, `&` and `<a>`; write `glp A -> B`",
                ", which has only `T`, variables, `&` and `<a>`; use `assert_glp!`",
            ),
        };
        let sign = self.source.quote(self.ahead.span);
        Err(self
            .source
            .error(self.ahead.span, format!("`{sign}` belongs to GLP, not to RC{remedy}")))
    }
}

/// In ascending order, the places of the opening brackets around the amount of an arrow, as in `(ω + 1)↑p`.
fn find_amounts(source: Source<'_>) -> Vec<usize> {
    let mut amounts = Vec::new();
    let mut open = Vec::new();
    let mut closed = None;
    if ["↑", "↓", "arrow", r"\promote"].iter().any(|sign| source.text.contains(sign)) {
        for lexeme in Lexer::scan(source, 0) {
            let just_closed = closed.take();
            match lexeme.token {
                Token::Open(Bracket::Round | Bracket::Curly) => open.push(lexeme.span.start),
                Token::Close(Bracket::Round | Bracket::Curly) => closed = open.pop(),
                Token::Arrow(_) => amounts.extend(just_closed),
                _ => {}
            }
        }
    }
    amounts.sort_unstable();
    amounts
}
