//! The answer to a line: the value of an expression, or the verdict on a statement.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::logic::closed::Clause;
use crate::logic::countermodel::Countermodel;
use crate::owned::{FormulaBuf, OrdinalBuf};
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
        /// The formula, whose [`glp_evidence`](crate::Formula::glp_evidence) gives a model or lemmas.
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
