//! From lexemes to a tree. The parser knows the grammar and no mathematics, and keeps its nesting in
//! vectors, never on the call stack. A function that reads a part gives the span of that part.

mod autonomous;
mod claims;
mod expression;
mod formula;
mod frame;
mod juxtaposition;
mod number;
mod primary;
mod row;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use self::frame::{Frame, Logic, Opener};
use super::error::ParseError;
use super::lexeme::{Bracket, Lexeme, Token};
use super::lexer::{Lexer, spelling};
use super::source::{Source, Span, Splices};
use super::tree::{Goal, Kind, Link, Node, Notation, Place, Statement, Tree};
use crate::autonomous::Species;
use crate::error::Error;
use crate::limits::MAX_NESTING;
use crate::program::table::Operation;

type Parsed<T> = Result<T, ParseError>;

struct Parser<'t> {
    source: Source<'t>,
    lexer: Lexer<'t>,
    ahead: Lexeme,
    /// The lexeme that was read last.
    behind: Lexeme,
    nodes: Vec<Node>,
    brackets: Vec<Vec<u64>>,
    counts: Vec<Span>,
    frames: Vec<Frame>,
    /// The frames that count as nesting.
    nesting: usize,
    /// The sides and the links so far, while a chain of comparisons is read.
    chain: Option<(Vec<Span>, Vec<Link>)>,
    /// Whether the reader defines a name.
    is_defined: &'t dyn Fn(&str) -> bool,
    /// Why a splice is refused, if it is.
    no_splices: Option<&'static str>,
    /// Where the text has the paper's bound on all notations.
    bound: Option<Span>,
}

impl Source<'_> {
    pub fn parse(self, goal: Goal) -> Parsed<Tree> {
        self.parse_with_names(goal, &|_| false)
    }

    pub(super) fn parse_with_names(
        self,
        goal: Goal,
        is_defined: &dyn Fn(&str) -> bool,
    ) -> Parsed<Tree> {
        if u32::try_from(self.text.len()).is_err() {
            return Err(self.fault(Span::default(), Error::TooLarge));
        }
        let mut lexer = Lexer::starting_at(self, 0);
        let ahead = lexer.next()?;
        let mut parser = Parser {
            source: self,
            lexer,
            ahead,
            behind: Lexeme { token: Token::End, span: Span::default(), ..ahead },
            nodes: Vec::new(),
            brackets: Vec::new(),
            counts: Vec::new(),
            frames: Vec::new(),
            nesting: 0,
            chain: None,
            is_defined,
            no_splices: (self.splices == Splices::None)
                .then_some("a splice works only in a macro; write the value out"),
            bound: juxtaposition::find_bound(self),
        };
        let (statement, span) =
            parser.statement(goal).map_err(|error| parser.bound_error().unwrap_or(error))?;
        Ok(Tree {
            nodes: parser.nodes,
            brackets: parser.brackets,
            counts: parser.counts,
            statement,
            span,
        })
    }

    /// From the first lexeme of `part` to the end of its last.
    pub fn trimmed(self, part: Span) -> Span {
        let lexemes =
            Lexer::scan(self, part.start).take_while(|lexeme| lexeme.span.start < part.end);
        lexemes.map(|lexeme| lexeme.span).reduce(Span::to).unwrap_or(part)
    }
}

impl Parser<'_> {
    fn statement(&mut self, mut goal: Goal) -> Parsed<(Statement, Span)> {
        if goal == Goal::Line && self.ahead.token == Token::Word {
            goal = match self.word().as_str() {
                "rc" => self.advance().map(|_| Goal::Sequent)?,
                "glp" => self.advance().map(|_| Goal::Glp)?,
                _ => goal,
            };
        }
        let start = self.ahead.span;
        let statement = match goal {
            Goal::Value(notation) => self.value(notation).map(|()| Statement::Value),
            Goal::Comparison | Goal::Line => self.comparisons(goal == Goal::Comparison),
            Goal::Sequent => self.sequent(),
            Goal::Glp => self.glp_claim(),
        }?;
        Ok((statement, self.since(start)))
    }

    /// Reads the whole text as one value.
    fn value(&mut self, notation: Notation) -> Parsed<()> {
        match notation {
            Notation::Ordinal => self.expression(),
            Notation::Worm => self.whole_row(Species::Worm),
            Notation::Spider => self.whole_row(Species::Spider),
            Notation::AutonomousWorm => self.autonomous(Species::Worm),
            Notation::AutonomousSpider => self.autonomous(Species::Spider),
            Notation::Formula => self.formula(Logic::Glp),
        }?;
        self.finish(match notation {
            Notation::Ordinal => "`+`, `*`, `^` or the end",
            Notation::Formula => "a connective or the end",
            _ => "an entry, `T` or the end",
        })
    }

    /// From `start` to the end of what has been read since, which may be nothing.
    fn since(&self, start: Span) -> Span {
        Span { start: start.start, end: self.behind.span.end.max(start.start) }
    }

    fn emit(&mut self, kind: Kind, span: Span) -> Span {
        self.nodes.push(Node::new(kind, span));
        span
    }

    /// Applies an operation whose operands have been read since `start`.
    fn apply(&mut self, operation: Operation, start: Span) -> Span {
        self.emit(Kind::Apply(operation), self.since(start))
    }

    /// Reads the lexeme ahead as a leaf.
    fn leaf(&mut self, kind: Kind) -> Parsed<Span> {
        let span = self.advance()?.span;
        Ok(self.emit(kind, span))
    }

    fn advance(&mut self) -> Parsed<Lexeme> {
        if self.ahead.is_glued {
            return Err(self.glue_error());
        }
        self.behind = core::mem::replace(&mut self.ahead, self.lexer.next()?);
        Ok(self.behind)
    }

    fn eat(&mut self, token: Token) -> Parsed<bool> {
        let found = self.ahead.token == token;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// The word that is ahead.
    fn word(&self) -> String {
        spelling(self.source.slice(self.ahead.span))
    }

    /// Reads the opening bracket that is ahead.
    fn open(&mut self, bracket: Bracket) -> Parsed<Opener> {
        Ok(Opener { bracket, span: self.advance()?.span })
    }

    /// Reads a closing bracket, and the comma that rustfmt may leave before it.
    fn close(&mut self, opener: Opener, alternatives: &str) -> Parsed<()> {
        let at_comma = (self.ahead, self.eat(Token::Comma)?);
        if self.eat(Token::Close(opener.bracket))? {
            return Ok(());
        }
        let (open, close) = opener.bracket.pair();
        match at_comma {
            (comma, true) => Err(self.source.error(
                comma.span,
                format!("expected {alternatives}`{close}`, found `,`; these brackets hold no further argument"),
            )),
            (Lexeme { token: Token::End, .. }, _) => Err(self
                .source
                .error(opener.span, format!("this `{open}` is never closed; add `{close}`"))),
            _ => Err(self.expected(
                &format!("{alternatives}`{close}`"),
                self.misplaced().unwrap_or(&format!("close the `{open}` first")),
            )),
        }
    }

    /// Where the sign that is ahead belongs.
    fn misplaced(&self) -> Option<&'static str> {
        Some(match self.ahead.token {
            Token::Arrow(_) => {
                "`a↑w` and `a↓w` give a worm, whose order type is written `worm(a↑(…))`"
            }
            Token::Triangle(_) => "`◁` makes a statement of two worms, as in `worm(0) ◁ worm(1)`",
            Token::Modality(_) => "a modality belongs in a formula, after `glp` or `rc` in a line",
            _ => return None,
        })
    }

    fn finish(&mut self, expected: &str) -> Parsed<()> {
        let remedy = match self.ahead.token {
            Token::End => return Ok(()),
            Token::Close(Bracket::Round | Bracket::Square | Bracket::Curly) => {
                "this bracket closes nothing"
            }
            Token::Comma => "here a comma separates nothing; only arguments have one between them",
            token if token.relation().is_some() => {
                "only `assert_order!` and the calculator compare ordinals"
            }
            Token::Sequent | Token::BothSequents => {
                "one sequent belongs in `assert_rc!`, and GLP has `->` and `<->`"
            }
            Token::Top => "a row that ends in `T` is a worm, whose order type is written `worm(…)`",
            Token::Open(Bracket::Square) => {
                "for an element of a fundamental sequence, the calculator has `:seq`"
            }
            _ => self.misplaced().unwrap_or("it has no meaning after what precedes it"),
        };
        Err(self.expected(expected, remedy))
    }

    /// An error at the lexeme ahead.
    fn expected(&self, expected: &str, remedy: &str) -> ParseError {
        if self.ahead.is_glued {
            return self.glue_error();
        }
        let found = match self.ahead.token {
            Token::End => String::from("the end"),
            Token::Caret if self.ahead.span.start == self.ahead.span.end => String::from("`^`"),
            Token::Underscore => String::from("`_`"),
            _ => format!("`{}`", self.source.quote(self.ahead.span)),
        };
        self.source.error(self.ahead.span, format!("expected {expected}, found {found}; {remedy}"))
    }

    fn require_nesting(&self, nesting: usize) -> Parsed<()> {
        if nesting > MAX_NESTING {
            return Err(self.source.fault(self.behind.span, Error::TooNested));
        }
        Ok(())
    }

    /// Reads the splice that is ahead.
    fn splice(&mut self, place: Place) -> Parsed<Span> {
        match self.no_splices {
            Some(reason) => Err(self.source.error(self.ahead.span, reason)),
            None => self.leaf(Kind::Splice(place)),
        }
    }
}
