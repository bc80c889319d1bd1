//! From lexemes to a tree. The parser knows the grammar and no mathematics, and keeps its nesting in
//! vectors, never on the call stack. A function that reads a part gives the span of that part.

mod autonomous;
mod claims;
mod conditional;
mod expression;
mod formula;
mod frame;
mod genre;
mod head;
mod juxtaposition;
mod number;
mod primary;
mod row;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use self::frame::{Frame, Logic, Opener};
use self::genre::Genre;
use super::error::ParseError;
use super::hints;
use super::lexeme::{Bracket, Lexeme, Token};
use super::lexer::{Lexer, name_of};
use super::names::Names;
use super::source::{Source, Span};
use super::tree::{
    Construct, Goal, Head, Link, Mark, Node, Notation, Phrase, Place, Statement, Tree,
};
use crate::autonomous::Species;
use crate::functions::table::Operation;
use crate::support::error::Error;
use crate::support::limits::MAX_NESTING;

type Parsed<T> = Result<T, ParseError>;

struct Parser<'t> {
    source: Source<'t>,
    lexer: Lexer<'t>,
    ahead: Lexeme,
    /// The lexeme that was read last.
    behind: Lexeme,
    nodes: Vec<Node>,
    brackets: Vec<Vec<u64>>,
    marks: Vec<(Mark, Span)>,
    frames: Vec<Frame>,
    /// The frames that count as nesting.
    nesting: usize,
    /// The sides and the links so far, while a chain of comparisons is read.
    chain: Option<(Vec<Span>, Vec<Link>)>,
    names: &'t Names,
    /// Its variables are known as soon as the values are read.
    head: Option<Head>,
    /// Whether a letter without a value becomes a variable.
    may_imply_head: bool,
    /// The first such letter.
    first_letter: Option<Span>,
    /// Why a splice is refused, if it is.
    no_splices: Option<&'static str>,
    /// Where the text has the paper's bound on all notations.
    bound: Option<Span>,
    /// Where the brackets around the amount of an arrow open, once a formula has asked.
    amounts: Option<Vec<usize>>,
    attempt: Attempt,
}

/// A text is read in the first of these ways that takes it, so a later one changes no earlier reading.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Attempt {
    /// As its goal says.
    Plain,
    /// A line without `rc` or `glp`, as what its signs show.
    As(Genre),
    /// Comparisons as they stand in prose: with conditions, or aligned by `&`.
    Prose,
}

impl Source<'_> {
    pub fn parse(self, goal: Goal) -> Parsed<Tree> {
        self.parse_with_names(goal, Names::NONE)
    }

    pub(crate) fn parse_with_names(self, goal: Goal, names: &Names) -> Parsed<Tree> {
        if u32::try_from(self.text.len()).is_err() {
            return Err(self.fault(Span::default(), Error::TooLarge));
        }
        let is_malformed = |error: &ParseError| error.reason().is_none();
        let mut error = match Parser::read(self, goal, Attempt::Plain, names) {
            Err(error) if is_malformed(&error) => error,
            tree => return tree,
        };
        if goal == Goal::Line {
            let genre = Genre::of_line(self, names);
            if genre != Genre::Ordinals {
                error = match Parser::read(self, goal, Attempt::As(genre), names) {
                    Err(error) if is_malformed(&error) => error,
                    tree => return tree,
                };
            }
        }
        if !matches!(goal, Goal::Line | Goal::Comparison) || !conditional::may_be_prose(self) {
            return Err(error);
        }
        Parser::read(self, goal, Attempt::Prose, names)
            .map_err(|later| if later.span().start > error.span().start { later } else { error })
    }

    /// Whether nothing of the formula follows this place, if the text is LaTeX.
    pub fn only_closers_follow(self, at: usize) -> bool {
        Lexer::starting_at(self, at).only_closers_follow(at)
    }

    /// From the first lexeme of `part` to the end of its last.
    pub fn trimmed(self, part: Span) -> Span {
        let lexemes =
            Lexer::scan(self, part.start).take_while(|lexeme| lexeme.span.start < part.end);
        lexemes.map(|lexeme| lexeme.span).reduce(Span::to).unwrap_or(part)
    }
}

impl<'t> Parser<'t> {
    fn read(source: Source<'t>, goal: Goal, attempt: Attempt, names: &'t Names) -> Parsed<Tree> {
        let start = Lexeme {
            token: Token::End,
            span: Span::default(),
            dialect: source.dialect(0),
            is_glued: false,
        };
        let mut parser = Self {
            source,
            lexer: Lexer::starting_at(source, 0),
            ahead: start,
            behind: start,
            nodes: Vec::new(),
            brackets: Vec::new(),
            marks: Vec::new(),
            frames: Vec::new(),
            nesting: 0,
            chain: None,
            names,
            head: None,
            may_imply_head: false,
            first_letter: None,
            no_splices: None,
            bound: juxtaposition::find_bound(source),
            amounts: None,
            attempt,
        };
        let body = parser.statement(goal).map_err(|error| parser.first_error(error))?;
        let Self { head, brackets, marks, .. } = parser;
        Ok(Tree { head, body, brackets, marks })
    }
}

impl Parser<'_> {
    fn statement(&mut self, goal: Goal) -> Parsed<Phrase> {
        self.may_imply_head = goal == Goal::Line;
        let mut goal = if let Attempt::As(genre) = self.attempt { genre.goal() } else { goal };
        self.lexer.is_in_formula =
            matches!(goal, Goal::Sequent | Goal::Glp | Goal::Value(Notation::Formula));
        self.advance()?;
        if goal == Goal::Line
            && self.ahead.token == Token::Word
            && let keyword @ ("rc" | "glp") = &*self.word()
        {
            goal = if keyword == "rc" { Goal::Sequent } else { Goal::Glp };
            self.lexer.is_in_formula = true;
            self.advance()?;
        }
        if self.attempt == Attempt::Prose && !self.is_keyword("for") {
            return self.prose();
        }
        let start = self.ahead.span;
        let statement = match goal {
            Goal::Value(notation) => self.value(notation).map(|()| Statement::Value(notation)),
            Goal::Shape => self
                .shaped_value()
                .and_then(|notation| self.finish("the end").map(|()| Statement::Value(notation))),
            Goal::Comparison | Goal::Line => self
                .head(false)
                .and_then(|has_head| self.whole_comparison(has_head || goal == Goal::Comparison)),
            Goal::Sequent => self.sequent(),
            Goal::Glp => self.glp_claim(),
        }?;
        match (&statement, self.first_letter) {
            (Statement::Value(_), Some(letter)) => Err(self.unknown_word(letter)),
            _ => Ok(self.phrase(statement, start)),
        }
    }

    /// Takes the nodes so far.
    fn phrase(&mut self, statement: Statement, start: Span) -> Phrase {
        Phrase { nodes: core::mem::take(&mut self.nodes), statement, span: self.since(start) }
    }

    /// What explains a fault better than the error at which it came to light.
    fn first_error(&self, error: ParseError) -> ParseError {
        let has_claim = || {
            self.lexer.is_in_formula
                || Lexer::skim(self.source, 0).any(|lexeme| lexeme.token.relation().is_some())
        };
        match self.first_letter {
            Some(letter) if !has_claim() => self.unknown_word(letter),
            _ => self.bound_error().unwrap_or(error),
        }
    }

    fn unknown_word(&self, span: Span) -> ParseError {
        hints::unknown_word(self.source, &name_of(self.source.slice(span)), span)
    }

    /// Reads the whole text as one value.
    fn value(&mut self, notation: Notation) -> Parsed<()> {
        self.notation(notation)?;
        self.finish(match notation {
            Notation::Ordinal => "`+`, `*`, `^` or the end",
            Notation::Formula => "a connective or the end",
            _ => "an entry, `T` or the end",
        })
    }

    fn notation(&mut self, notation: Notation) -> Parsed<Span> {
        match notation {
            Notation::Ordinal => self.expression(),
            Notation::Worm => self.whole_row(Species::Worm),
            Notation::Spider => self.whole_row(Species::Spider),
            Notation::AutonomousWorm => self.autonomous(Species::Worm),
            Notation::AutonomousSpider => self.autonomous(Species::Spider),
            Notation::Formula => self.formula(Logic::Glp),
        }
    }

    /// From `start` to the end of what has been read since, which may be nothing.
    fn since(&self, start: Span) -> Span {
        Span { start: start.start, end: self.behind.span.end.max(start.start) }
    }

    fn emit(&mut self, kind: Construct, span: Span) -> Span {
        self.nodes.push(Node::new(kind, span));
        span
    }

    /// Applies an operation whose operands have been read since `start`.
    fn apply(&mut self, operation: Operation, start: Span) -> Span {
        self.emit(Construct::Apply(operation), self.since(start))
    }

    /// Reads the lexeme ahead as a leaf.
    fn leaf(&mut self, kind: Construct) -> Parsed<Span> {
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
        name_of(self.source.slice(self.ahead.span))
    }

    /// Whether the lexeme ahead is a variable of the head, or a name that has a value.
    fn is_defined(&self) -> bool {
        self.ahead.token == Token::Word && self.is_name(|word| self.names.get(word).is_some())
    }

    /// The same, where a weak name is a variable.
    fn is_defined_in_formula(&self) -> bool {
        self.ahead.token == Token::Word && self.is_name(|word| self.names.defined(word).is_some())
    }

    fn is_name(&self, has_value: impl Fn(&str) -> bool) -> bool {
        let word = self.word();
        has_value(&word) || self.head.as_ref().is_some_and(|head| head.variables.contains(&word))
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
                format!(
                    "expected {alternatives}`{close}`, found `,`; these brackets hold no further \
                     argument"
                ),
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
            Token::Modality(_) | Token::DottedBox => self.source.either(
                "a modality belongs before a formula, as in `□p → □□p`",
                "a modality belongs in `formula!`, `assert_rc!` or `assert_glp!`",
            ),
            Token::Turnstile { .. } => {
                "`⊢` stands before a claim of RC or GLP, or between two formulas of RC"
            }
            Token::Colon => "a colon ends the head of a claim, as in `for a in [1, ω]: a < a + 1`",
            _ => return None,
        })
    }

    fn finish(&mut self, expected: &str) -> Parsed<()> {
        let is_in_formula = self.lexer.is_in_formula;
        let remedy = match self.ahead.token {
            Token::End => return Ok(()),
            Token::Close(Bracket::Round | Bracket::Square | Bracket::Curly) => {
                "this bracket closes nothing"
            }
            Token::Comma if is_in_formula => "join two formulas by `&`",
            Token::Comma => "here a comma separates nothing; only arguments have one between them",
            token if token.relation().is_some() && is_in_formula => {
                "formulas are compared by `=>` and `<=>` in RC, and by `->` and `<->` in GLP"
            }
            token if token.relation().is_some() => self.source.either(
                "this is one value, so it has no relation in it",
                "to compare ordinals, write `assert_order!`",
            ),
            Token::Sequent | Token::BothSequents if self.source.is_text() => {
                "a sequent has one such sign, between two formulas"
            }
            Token::Sequent | Token::BothSequents => {
                "one sequent belongs in `assert_rc!`, and GLP has `->` and `<->`"
            }
            Token::Arrow(_) if is_in_formula => {
                "an arrow has an ordinal before it and a formula after it, as in `1↑<0>p`"
            }
            Token::Top => "a row that ends in `T` is a worm, whose order type is written `worm(…)`",
            Token::Not if !is_in_formula => {
                "ordinals have no factorial and no negation, and inequality is `!=`"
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
            None => self.leaf(Construct::Splice(place)),
        }
    }
}
