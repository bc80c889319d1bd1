//! Run-time text: the [`Reader`], and `FromStr` for each notation.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

use super::allowance::Allowance;
use super::answer::Answer;
use super::line::{Line, Setting};
use crate::owned::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf,
};
use crate::support::convention::Convention;
use crate::support::error::Error;
use crate::syntax::caution::Caution;
use crate::syntax::error::ParseError;
use crate::syntax::lexeme::Token;
use crate::syntax::lexer::{Lexer, name_of};
use crate::syntax::names::Names;
use crate::syntax::source::{Region, Source, Span, Splices};
use crate::syntax::tree::Goal;
use crate::syntax::value::{Readable, Value};

/// Reads text as `parse` and [`answer`](crate::answer) do, and also gives its cautions. It can know
/// names, and whose `ψ` is meant.
///
/// ```
/// use worms::{OrdinalBuf, Reader, ordinal};
///
/// let mut reader = Reader::new();
/// reader.define("a", ordinal!(ω + 2))?;
/// let reading = reader.read::<OrdinalBuf>("a * 2")?;
/// assert_eq!(*reading.value(), ordinal!(ω * 2 + 2));
/// assert!(reading.cautions().is_empty());
/// # Ok::<(), worms::ParseError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Reader {
    convention: Option<Convention>,
    work_limit: Option<u64>,
    names: Names,
}

/// What a [`Reader`] made of a text, with the cautions about it.
///
/// ```
/// let reading = worms::Reader::new().answer(r"\Omega(2) > \Omega \cdot 2")?;
/// assert_eq!((reading.value().truth(), reading.cautions().len()), (Some(true), 1));
/// # Ok::<(), worms::ParseError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading<T> {
    value: T,
    cautions: Vec<Caution>,
}

impl<T> Reading<T> {
    /// What the text means.
    pub fn value(&self) -> &T {
        &self.value
    }

    /// What the text means, without the cautions.
    pub fn into_value(self) -> T {
        self.value
    }

    /// The places at which the writer may have meant something else, in the order of the text.
    pub fn cautions(&self) -> &[Caution] {
        &self.cautions
    }
}

/// Answers an expression, a chain of comparisons, `rc A => B` or `glp F`. A claim that can only be one of
/// those needs no keyword, and a row such as `1 0 T` gets its order type.
///
/// ```
/// # use worms::answer;
/// assert_eq!(answer("1 + ω + 1")?.to_string(), "ω + 1");
/// assert_eq!(answer("rc <1>T => <0><0>T")?.truth(), Some(true));
/// # Ok::<(), worms::ParseError>(())
/// ```
///
/// ```
/// # use worms::*;
/// assert_eq!(answer("for n in [0, 1, 2]: n + ω == ω")?.truth(), Some(true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the line is malformed, or its value is undefined or past a limit; and for a comparison with
/// variables but without `in`, which nothing decides.
#[inline]
pub fn answer(line: &str) -> Result<Answer, ParseError> {
    Reader::new().line(line, Goal::Line, false)?.answer()
}

impl Reader {
    /// A reader without names, for which `ψ` is the paper's, with a caution.
    pub fn new() -> Self {
        Self::default()
    }

    /// The same reader, for which `ψ` outside a scope is this author's, without a caution.
    #[must_use]
    pub fn with_convention(self, convention: Convention) -> Self {
        Self { convention: Some(convention), ..self }
    }

    /// The convention, if one was chosen.
    pub fn convention(&self) -> Option<Convention> {
        self.convention
    }

    /// The same reader, which decides GLP within this many steps, as
    /// [`is_glp_theorem_within`](crate::Formula::is_glp_theorem_within) does. More steps than usual raise
    /// [the limit for a text](crate::limits::MAX_TEXT_STEPS) in proportion.
    #[must_use]
    pub fn with_work_limit(self, steps: u64) -> Self {
        Self { work_limit: Some(steps), ..self }
    }

    /// The steps within which it decides GLP.
    pub fn work_limit(&self) -> u64 {
        self.work_limit.unwrap_or(crate::support::limits::MAX_GLP_SEARCH_STEPS)
    }

    /// Lets a name stand for a value. A worm stands for its entries within a row, for itself within a
    /// formula, and for its order type anywhere else; so does a spider, but not within a formula.
    ///
    /// # Errors
    /// Unless the name is one word of ASCII letters, digits and `_`, or a Greek letter, that the notation does not have.
    pub fn define(&mut self, name: &str, value: impl Into<Value>) -> Result<(), ParseError> {
        let source = Source { text: name, regions: &[Region::whole(name)], splices: Splices::None };
        if let Some(fault) = fault_of_name(source) {
            let whole = Span::of(name);
            return Err(
                source.error(whole, format!("`{}` {fault}; choose another", source.quote(whole)))
            );
        }
        self.names.definitions.insert(name_of(name), value.into());
        Ok(())
    }

    /// Lets a name stand for a value, unless it is defined, and not in a formula.
    #[doc(hidden)]
    pub fn __define_weakly(&mut self, name: &'static str, value: Value) {
        self.names.weak = Some((name, value));
    }

    /// Takes its value from a name that [`names`](Self::names) lists.
    #[doc(hidden)]
    #[inline]
    pub fn __forget(&mut self, name: &str) {
        self.names.definitions.remove(name);
    }

    /// For texts that share an allowance.
    #[doc(hidden)]
    pub fn __setting(&self, allowance: Allowance) -> Setting<'_> {
        Setting { names: &self.names, convention: self.convention, allowance, wants_cautions: true }
    }

    fn line<'a>(
        &'a self,
        text: &'a str,
        goal: Goal,
        wants_cautions: bool,
    ) -> Result<Line<'a>, ParseError> {
        let allowance = Allowance::for_text(text, self.work_limit());
        Line::read(text, goal, Setting { wants_cautions, ..self.__setting(allowance) })
    }

    /// The names that are defined and their values, in alphabetical order.
    pub fn names(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.names.definitions.iter().map(|(name, value)| (String::as_str(name), value))
    }

    /// Reads the text as an ordinal, a worm, a spider or a formula, as the type says.
    ///
    /// # Errors
    /// If the text is malformed, or its value is undefined or past a limit.
    pub fn read<T: Readable>(&self, text: &str) -> Result<Reading<T>, ParseError> {
        let line = self.line(text, Goal::Value(T::NOTATION), true)?;
        let folded = line.fold().map_err(|error| line.explained(error))?;
        Ok(Reading { value: T::from_words(folded.words(0)), cautions: line.cautions() })
    }

    /// Answers a line, as [`answer`](crate::answer) does.
    ///
    /// # Errors
    /// If the line is malformed, or its value is undefined or past a limit.
    #[inline]
    pub fn answer(&self, line: &str) -> Result<Reading<Answer>, ParseError> {
        let line = self.line(line, Goal::Line, true)?;
        let value = line.answer().map_err(|error| match (error.reason(), line.goal()) {
            (Some(Error::TooMuchWork), Goal::Glp) => {
                error.framed("", ", or raise the limit by `Reader::with_work_limit`")
            }
            _ => line.explained(error),
        })?;
        Ok(Reading { value, cautions: line.cautions() })
    }

    /// The ordinals that a chain of comparisons relates, which for `◁` are order types. Any other line has
    /// none, and nor has one with `◁_a` or with variables.
    ///
    /// ```
    /// assert_eq!(worms::Reader::new().sides("1 + 1 < 2 * 2 <= 3")?, [2, 4, 3]);
    /// # Ok::<(), worms::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the line is malformed, or its value is undefined or past a limit.
    #[inline]
    pub fn sides(&self, line: &str) -> Result<Vec<OrdinalBuf>, ParseError> {
        let line = self.line(line, Goal::Line, false)?;
        Ok(if line.law().is_some() { Vec::new() } else { line.fold()?.sides() })
    }
}

/// Why a text cannot be defined as a name.
fn fault_of_name(source: Source<'_>) -> Option<&'static str> {
    const NO_NAME: &str = "is no name, which is an ASCII letter and then letters, digits or `_`";
    let mut lexer = Lexer::starting_at(source, 0);
    let Ok(first) = lexer.next() else { return Some(NO_NAME) };
    let is_whole = first.span == Span::of(source.text);
    match first.token {
        Token::Word if !is_whole || name_of(source.text).ends_with('\'') => Some(NO_NAME),
        Token::Word if lexer.is_free(first) && !matches!(source.text, "rc" | "glp" | "let") => None,
        Token::Word | Token::Name(_) | Token::Top | Token::Bottom | Token::Unprovable => {
            Some(if is_whole { "is built in" } else { "starts with a name that is built in" })
        }
        _ => Some(NO_NAME),
    }
}

fn parse<T: Readable>(text: &str) -> Result<T, ParseError> {
    Ok(T::from_words(Reader::new().line(text, Goal::Value(T::NOTATION), false)?.fold()?.words(0)))
}

macro_rules! from_str {
    ($($owned:ident),*) => {$(
        impl FromStr for $owned {
            type Err = ParseError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseError> {
                parse(text)
            }
        }
    )*};
}

from_str!(OrdinalBuf, WormBuf, SpiderBuf, AutonomousWormBuf, AutonomousSpiderBuf, FormulaBuf);
