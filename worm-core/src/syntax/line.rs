//! Run-time text: `FromStr` for each notation, and the lines of the calculator.

use core::fmt;
use core::str::FromStr;

use super::error::ParseError;
use super::evaluator::Value;
use super::lexeme::Token;
use super::parser::{Notation, Parser};
use crate::{
    AutonomousSpider, AutonomousSpiderBuf, AutonomousWorm, AutonomousWormBuf, Clause, Countermodel,
    Formula, FormulaBuf, Ordinal, OrdinalBuf, Spider, SpiderBuf, Worm, WormBuf,
};

fn words_of(value: &Value) -> &[u64] {
    value.words().expect("run-time text has no splices")
}

macro_rules! from_str {
    ($($owned:ident($view:ident),)*) => {$(
        impl FromStr for $owned {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                Ok($view { words: words_of(&Parser::for_text(text)?.value(Notation::$view)?) }.into())
            }
        }
    )*};
}

from_str! {
    OrdinalBuf(Ordinal),
    WormBuf(Worm),
    SpiderBuf(Spider),
    AutonomousWormBuf(AutonomousWorm),
    AutonomousSpiderBuf(AutonomousSpider),
    FormulaBuf(Formula),
}

/// The answer to a line. `Display` prints the normal form, or `true` or `false`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// The value of an expression.
    Ordinal(OrdinalBuf),
    /// Whether a chain of comparisons holds.
    Comparison(bool),
    /// The verdict on an `rc` line.
    #[non_exhaustive]
    Rc {
        /// Whether the claim holds, with its `unprovable` if it has one.
        holds: bool,
        /// A model that refutes the sequent, or one direction of `<=>`.
        countermodel: Option<Countermodel>,
    },
    /// The verdict on a `glp` line.
    #[non_exhaustive]
    Glp {
        /// Whether the claim holds, with its `unprovable` if it has one.
        holds: bool,
        /// A satisfiable clause of the negation of the formula.
        counterexample: Option<Clause>,
    },
}

impl Answer {
    /// The verdict, unless the line was an expression.
    pub fn truth(&self) -> Option<bool> {
        match self {
            Self::Ordinal(_) => None,
            Self::Comparison(holds) | Self::Rc { holds, .. } | Self::Glp { holds, .. } => {
                Some(*holds)
            }
        }
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ordinal(ordinal) => ordinal.fmt(formatter),
            Self::Comparison(holds) | Self::Rc { holds, .. } | Self::Glp { holds, .. } => {
                holds.fmt(formatter)
            }
        }
    }
}

/// Answers an expression, a chain of comparisons, `rc A => B` or `glp F`.
///
/// ```
/// # use worm_core::answer;
/// assert_eq!(answer("1 + ω + 1")?.to_string(), "ω + 1");
/// assert_eq!(answer("rc <1>T => <0><0>T")?.truth(), Some(true));
/// # Ok::<(), worm_core::ParseError>(())
/// ```
///
/// # Errors
/// If the line is malformed, or its value is undefined or past a limit.
pub fn answer(line: &str) -> Result<Answer, ParseError> {
    let mut parser = Parser::for_text(line)?;
    let keyword =
        (parser.ahead.token == Token::Word).then(|| parser.lexer.spelling(parser.ahead.span));
    match keyword.as_deref() {
        Some("rc") => {
            parser.advance()?;
            let sequent = parser.sequent()?;
            let (left, right) = (
                Formula { words: words_of(&sequent.left) },
                Formula { words: words_of(&sequent.right) },
            );
            let countermodel = sequent
                .claim
                .countermodel(left, right)
                .map_err(|cause| parser.fault(sequent.span, cause))?;
            Ok(Answer::Rc {
                holds: countermodel.is_some() == sequent.claim.unprovable,
                countermodel: countermodel.map(|(model, _)| model),
            })
        }
        Some("glp") => {
            parser.advance()?;
            let claim = parser.glp_claim()?;
            let formula = Formula { words: words_of(&claim.formula) };
            let counterexample =
                formula.glp_counterexample().map_err(|cause| parser.fault(claim.span, cause))?;
            Ok(Answer::Glp { holds: counterexample.is_some() == claim.unprovable, counterexample })
        }
        _ => {
            let chain = parser.chain(false)?;
            let side = |place: usize| Ordinal { words: words_of(&chain.sides[place]) };
            if chain.relations.is_empty() {
                return Ok(Answer::Ordinal(side(0).into()));
            }
            let mut links = chain.relations.iter().enumerate();
            Ok(Answer::Comparison(
                links.all(|(place, relation)| relation.holds(side(place).compare(side(place + 1)))),
            ))
        }
    }
}
