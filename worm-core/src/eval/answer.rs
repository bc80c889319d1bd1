//! The answer to a line: the value of an expression, or the verdict on a statement.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::fold::{Folded, Question};
use super::line::Line;
use super::reader::Reader;
use crate::formula::Formula;
use crate::functions::relation::Claim;
use crate::logic::closed::Clause;
use crate::logic::countermodel::Countermodel;
use crate::ordinal::Ordinal;
use crate::owned::{FormulaBuf, OrdinalBuf};
use crate::support::error::Error;
use crate::support::limits::MAX_GLP_SEARCH_STEPS;
use crate::syntax::error::ParseError;
use crate::syntax::tree::Goal;
use crate::syntax::value::Value;

/// The answer to a line. `Display` prints the normal form, or `true` or `false`.
///
/// ```
/// use worms::{Answer, answer, ordinal};
///
/// assert_eq!(answer("2 * ω")?, Answer::Ordinal(ordinal!(ω).into()));
/// # Ok::<(), worms::ParseError>(())
/// ```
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
        /// The formula before the `=>` or the `<=>`.
        left: FormulaBuf,
        /// The formula after it.
        right: FormulaBuf,
        /// Whether the sign is `<=>`.
        both_ways: bool,
    },
    /// The verdict on a `glp` line.
    #[non_exhaustive]
    Glp {
        /// Whether the claim holds, with its `unprovable` if it has one.
        holds: bool,
        /// For a formula without variables, a satisfiable clause of its negation.
        counterexample: Option<Clause>,
        /// The formula, whose [`glp_evidence`](Formula::glp_evidence) gives a model or lemmas.
        formula: FormulaBuf,
    },
    /// The verdict on a claim with `for … in […]`, or on a schema of RC or GLP.
    #[non_exhaustive]
    Law {
        /// Whether the claim holds, with its `unprovable` if it has one.
        holds: bool,
        /// How many were tried that meet the conditions. For a schema these are order patterns.
        instances: usize,
        /// Each variable with its value, in the first instance that fails.
        counterexample: Option<Vec<(String, Value)>>,
    },
}

impl Answer {
    /// The verdict, unless the line was an expression.
    pub fn truth(&self) -> Option<bool> {
        match self {
            Self::Ordinal(_) => None,
            Self::Comparison(holds)
            | Self::Rc { holds, .. }
            | Self::Glp { holds, .. }
            | Self::Law { holds, .. } => Some(*holds),
        }
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ordinal(ordinal) => ordinal.fmt(formatter),
            Self::Comparison(holds)
            | Self::Rc { holds, .. }
            | Self::Glp { holds, .. }
            | Self::Law { holds, .. } => holds.fmt(formatter),
        }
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
    Line::new(&Reader::new(), line, Goal::Line, false)?.answer()
}

impl Folded {
    /// Whether a claim holds, unless it has a splice.
    pub fn truth(&self) -> Option<Result<bool, Error>> {
        self.instructions
            .is_empty()
            .then(|| Ok(conclude(self, MAX_GLP_SEARCH_STEPS)?.truth() == Some(true)))
    }

    /// The ordinals that a chain of comparisons without splices relates, unless it has `◁_a`.
    pub fn sides(&self) -> Vec<OrdinalBuf> {
        let checks = match &self.question {
            Question::Chain(checks) if checks.iter().all(|check| check.has_sides) => &checks[..],
            _ => &[],
        };
        let places = checks
            .iter()
            .take(1)
            .map(|first| first.left)
            .chain(checks.iter().map(|check| check.right));
        places.map(|place| Ordinal { words: self.words(place) }.into()).collect()
    }
}

#[inline]
pub(super) fn conclude(folded: &Folded, glp_steps: u64) -> Result<Answer, Error> {
    let formula = |operand| Formula { words: folded.words(operand) };
    match &folded.question {
        Question::Value(notation) => {
            Value::of(*notation, folded.words(0)).order_type().map(Answer::Ordinal)
        }
        Question::Chain(checks) => {
            Ok(Answer::Comparison(checks.iter().all(|check| folded.verdict(check) == Some(true))))
        }
        Question::Sequent(claim) => {
            claim.countermodel(formula(0), formula(1)).map(|countermodel| Answer::Rc {
                holds: countermodel.is_some() == claim.unprovable,
                countermodel: countermodel.map(|(model, _)| model),
                left: formula(0).into(),
                right: formula(1).into(),
                both_ways: claim.both_ways,
            })
        }
        Question::Glp { unprovable } => glp_answer(formula(0), *unprovable, glp_steps),
    }
}

#[inline]
fn glp_answer(formula: Formula<'_>, unprovable: bool, steps: u64) -> Result<Answer, Error> {
    let counterexample =
        if formula.has_variables() { None } else { formula.glp_counterexample_within(steps)? };
    let is_theorem = if formula.has_variables() {
        formula.is_glp_theorem_within(steps)?
    } else {
        counterexample.is_none()
    };
    Ok(Answer::Glp { holds: is_theorem != unprovable, counterexample, formula: formula.into() })
}

impl Claim {
    /// A model that refutes the sequent, and whether it does so from right to left.
    pub fn countermodel(
        self,
        left: Formula<'_>,
        right: Formula<'_>,
    ) -> Result<Option<(Countermodel, bool)>, Error> {
        Ok(match left.countermodel(right)? {
            None if self.both_ways => right.countermodel(left)?.map(|model| (model, true)),
            forwards => forwards.map(|model| (model, false)),
        })
    }
}
