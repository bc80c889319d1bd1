//! What all parts of the grammar share: the lexeme ahead, the evaluator, and the wording of errors.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::Span;
use super::error::ParseError;
use super::evaluator::{Evaluator, Instruction, Operand, Place, Value};
use super::expression::Frame;
use super::formula::Logic;
use super::lexeme::{Bracket, Lexeme, Token};
use super::lexer::Lexer;
use crate::autonomous::Species;
use crate::error::Error;
use crate::limits::MAX_NESTING;
use crate::program::{Operation, Sort};

pub(super) type Parsed<T> = Result<T, ParseError>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Ordinal,
    Worm,
    Spider,
    AutonomousWorm,
    AutonomousSpider,
    Formula,
}

/// An opening bracket that has been read.
#[derive(Clone, Copy)]
pub(super) struct Opener {
    pub(super) bracket: Bracket,
    pub(super) span: Span,
}

pub struct Parser<'t> {
    pub(super) lexer: Lexer<'t>,
    pub(super) ahead: Lexeme,
    /// The span of the lexeme that was read last.
    pub(super) behind: Span,
    pub(super) evaluator: Evaluator,
    pub(super) frames: Vec<Frame>,
    /// The frames that count as nesting.
    pub(super) nesting: usize,
    /// The digits of the last number, kept for their memory.
    pub(super) digits: Vec<u8>,
    /// In a macro, the parts of the text that were string literals.
    quoted: Option<&'t [Range<usize>]>,
    /// Why a splice is refused, if it is.
    pub(super) no_splices: Option<&'static str>,
}

impl<'t> Parser<'t> {
    pub(super) fn for_text(text: &'t str) -> Parsed<Self> {
        Self::new(text, None, Some("a splice works only in a macro; write the value out"))
    }

    /// `quoted` lists the parts of the text that were string literals, and not tokens.
    pub fn for_macro(text: &'t str, quoted: &'t [Range<usize>]) -> Parsed<Self> {
        Self::new(text, Some(quoted), None)
    }

    fn new(
        text: &'t str,
        quoted: Option<&'t [Range<usize>]>,
        no_splices: Option<&'static str>,
    ) -> Parsed<Self> {
        let mut lexer = Lexer::new(text);
        let (ahead, behind) = (lexer.next()?, Span { start: 0, end: 0 });
        Ok(Self {
            lexer,
            ahead,
            behind,
            evaluator: Evaluator::default(),
            frames: Vec::new(),
            nesting: 0,
            digits: Vec::new(),
            quoted,
            no_splices,
        })
    }

    /// Reads the whole text as one value.
    pub fn value(&mut self, notation: Notation) -> Parsed<Value> {
        let value = match notation {
            Notation::Ordinal => self.expression(),
            Notation::Worm => self.whole_row(Species::Worm),
            Notation::Spider => self.whole_row(Species::Spider),
            Notation::AutonomousWorm => self.autonomous(Species::Worm),
            Notation::AutonomousSpider => self.autonomous(Species::Spider),
            Notation::Formula => self.formula(Logic::Either),
        }?;
        self.finish(match notation {
            Notation::Ordinal => "`+`, `*`, `^` or the end",
            Notation::Formula => "a connective or the end",
            _ => "an entry, `T` or the end",
        })?;
        Ok(value)
    }

    /// The instruction whose result is the value.
    pub fn defer(&mut self, value: &Value) -> usize {
        self.evaluator.defer(value.operand.clone())
    }

    pub fn instructions(&self) -> &[Instruction] {
        &self.evaluator.instructions
    }

    /// Whether rustfmt may rewrite this part of the text.
    pub(super) fn is_macro_token(&self, span: Span) -> bool {
        self.quoted.is_some_and(|quoted| !quoted.iter().any(|range| range.contains(&span.start)))
    }

    pub(super) fn advance(&mut self) -> Parsed<Lexeme> {
        let lexeme = core::mem::replace(&mut self.ahead, self.lexer.next()?);
        self.behind = lexeme.span;
        Ok(lexeme)
    }

    pub(super) fn eat(&mut self, token: Token) -> Parsed<bool> {
        let found = self.ahead.token == token;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// Reads the opening bracket that is ahead.
    pub(super) fn open(&mut self, bracket: Bracket) -> Parsed<Opener> {
        Ok(Opener { bracket, span: self.advance()?.span })
    }

    /// Reads a closing bracket, and the comma that rustfmt may leave before it.
    pub(super) fn close(&mut self, opener: Opener, alternatives: &str) -> Parsed<()> {
        let at_comma = (self.ahead, self.eat(Token::Comma)?);
        if self.eat(Token::Close(opener.bracket))? {
            return Ok(());
        }
        let (open, close) = opener.bracket.pair();
        match at_comma {
            (comma, true) => Err(self.lexer.error(
                comma.span,
                format!(
                    "expected {alternatives}`{close}`, found `,`; remove the comma, or what \
                follows it"
                ),
            )),
            (Lexeme { token: Token::End, .. }, _) => Err(self
                .lexer
                .error(opener.span, format!("this `{open}` is never closed; add `{close}`"))),
            _ => Err(self.expected(
                &format!("{alternatives}`{close}`"),
                &format!("close the `{open}` first"),
            )),
        }
    }

    pub(super) fn finish(&mut self, expected: &str) -> Parsed<()> {
        let remedy = match self.ahead.token {
            Token::End => return Ok(()),
            Token::Close(Bracket::Round | Bracket::Square | Bracket::Curly) => {
                "this bracket closes nothing, so remove it"
            }
            Token::Comma => "commas separate only the arguments of a function, so remove it",
            Token::Relation(_) | Token::Open(Bracket::Angle) | Token::Close(Bracket::Angle) => {
                "only `assert_order!` and the calculator compare ordinals"
            }
            Token::Sequent | Token::BothSequents => {
                "one sequent belongs in `assert_rc!`, and GLP has `->` and `<->`"
            }
            _ => "remove it",
        };
        Err(self.expected(expected, remedy))
    }

    /// An error at the lexeme ahead.
    pub(super) fn expected(&self, expected: &str, remedy: &str) -> ParseError {
        let found = match self.ahead.token {
            Token::End => String::from("the end"),
            Token::Caret => String::from("`^`"),
            Token::Underscore => String::from("`_`"),
            _ => format!("`{}`", self.lexer.quote(self.ahead.span)),
        };
        self.lexer.error(self.ahead.span, format!("expected {expected}, found {found}; {remedy}"))
    }

    pub(super) fn fault(&self, span: Span, cause: Error) -> ParseError {
        ParseError::from_cause(self.lexer.text, span, cause)
    }

    pub(super) fn require_nesting(&self, nesting: usize) -> Parsed<()> {
        if nesting > MAX_NESTING { Err(self.fault(self.behind, Error::TooNested)) } else { Ok(()) }
    }

    pub(super) fn known(
        &mut self,
        sort: Sort,
        words: Result<Vec<u64>, Error>,
        span: Span,
    ) -> Parsed<Value> {
        match words.and_then(|words| self.evaluator.known(sort, words)) {
            Ok(operand) => Ok(Value { operand, span }),
            Err(cause) => Err(self.fault(span, cause)),
        }
    }

    /// Applies an operation that is written over `span`.
    pub(super) fn apply(
        &mut self,
        operation: Operation,
        left: Value,
        right: Option<Value>,
        span: Span,
    ) -> Parsed<Value> {
        match self.evaluator.apply(
            operation,
            left.operand,
            right.map(|right| right.operand),
            self.behind.end,
        ) {
            Ok(operand) => Ok(Value { operand, span }),
            Err(cause) => Err(self.fault(span, cause)),
        }
    }

    pub(super) fn infix(
        &mut self,
        operation: Operation,
        left: Value,
        right: Value,
    ) -> Parsed<Value> {
        let span = left.span.to(right.span);
        self.apply(operation, left, Some(right), span)
    }

    /// Reads the splice that is ahead.
    pub(super) fn splice(&mut self, place: Place) -> Parsed<Value> {
        let span = self.ahead.span;
        if let Some(reason) = self.no_splices {
            return Err(self.lexer.error(span, reason));
        }
        self.advance()?;
        Ok(Value {
            operand: Operand::Deferred(self.evaluator.emit(Instruction::Splice(place, span))),
            span,
        })
    }

    /// Adds a part to a sum or a row. Parts of like size are merged, so a long sum takes `n log n`.
    pub(super) fn gather(
        &mut self,
        operation: Operation,
        parts: &mut Vec<Value>,
        mut part: Value,
    ) -> Parsed<()> {
        while let Some(previous) =
            parts.pop_if(|previous| match (&previous.operand, &part.operand) {
                (Operand::Known(sort, previous), Operand::Known(_, part)) => {
                    matches!(sort, Sort::Worm) || previous.len() <= part.len()
                }
                _ => false,
            })
        {
            part = self.infix(operation, previous, part)?;
        }
        parts.push(part);
        Ok(())
    }

    /// Merges what [`Self::gather`] left, in pairs, to spare the const evaluator long chains of copies.
    pub(super) fn merge(
        &mut self,
        operation: Operation,
        mut parts: Vec<Value>,
        last: Value,
    ) -> Parsed<Value> {
        while parts.len() > 2 {
            let mut unmerged = core::mem::take(&mut parts).into_iter();
            while let Some(left) = unmerged.next() {
                parts.push(match unmerged.next() {
                    Some(right) => self.infix(operation, left, right)?,
                    None => left,
                });
            }
        }
        let mut merged = last;
        while let Some(part) = parts.pop() {
            merged = self.infix(operation, part, merged)?;
        }
        Ok(merged)
    }
}
