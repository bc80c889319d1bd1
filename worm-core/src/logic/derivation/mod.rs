//! Derivations in the reflection calculus, in exactly the axioms and rules of section 2.2 of the paper.

mod kernel;
mod plan;
mod prover;
mod subformulas;

use alloc::vec::Vec;

use crate::formula::Formula;
use crate::owned::FormulaBuf;
use crate::owned::operand::Operand;
use crate::support::error::Error;

/// A derivation in RC, whose last step is its sequent. `Display` prints a step to a line.
///
/// ```
/// use worms::formula;
///
/// let derivation = formula!(<0><1>p).derivation(formula!(<0>p))?.expect("it is derivable");
/// assert!(derivation.proves(formula!(<0><1>p), formula!(<0>p)));
/// assert_eq!(
///     derivation.to_string(),
///     "1. <1>p => <0>p  [monotonicity]\n\
///      2. <0><1>p => <0><0>p  [necessitation, 1]\n\
///      3. <0><0>p => <0>p  [transitivity]\n\
///      4. <0><1>p => <0>p  [cut, 2, 3]",
/// );
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    steps: Vec<DerivationStep>,
}

/// A sequent, and why it holds.
///
/// ```
/// use worms::{Inference, formula};
///
/// let derivation = formula!(p & q).derivation(formula!(q))?.expect("it is derivable");
/// let [step] = derivation.steps() else { panic!("it is an axiom") };
/// assert_eq!((step.right(), step.inference()), (formula!(q), Inference::RightProjection));
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DerivationStep {
    left: FormulaBuf,
    right: FormulaBuf,
    inference: Inference,
}

/// An axiom of RC, or a rule with the places of its premises among the earlier steps, counted from 0.
///
/// ```
/// assert_eq!(worms::Inference::Cut(1, 2).name(), "cut");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Inference {
    /// `A => A`.
    Identity,
    /// `A => T`.
    Top,
    /// `A & B => A`.
    LeftProjection,
    /// `A & B => B`.
    RightProjection,
    /// `<a><a>A => <a>A`.
    Transitivity,
    /// `<a>A => <b>A`, for `b <= a`.
    Monotonicity,
    /// `<a>A & <b>B => <a>(A & <b>B)`, for `b < a`.
    Persistence,
    /// From `A => B` and `B => C`, `A => C`.
    Cut(usize, usize),
    /// From `A => B` and `A => C`, `A => B & C`.
    Conjunction(usize, usize),
    /// From `A => B`, `<a>A => <a>B`.
    Necessitation(usize),
}

impl Inference {
    /// The name under which it is printed.
    #[inline]
    pub const fn name(self) -> &'static str {
        match self {
            Self::Identity => "identity",
            Self::Top => "top",
            Self::LeftProjection => "left projection",
            Self::RightProjection => "right projection",
            Self::Transitivity => "transitivity",
            Self::Monotonicity => "monotonicity",
            Self::Persistence => "persistence",
            Self::Cut(..) => "cut",
            Self::Conjunction(..) => "conjunction",
            Self::Necessitation(_) => "necessitation",
        }
    }

    /// The places of the premises.
    #[inline]
    pub fn premises(self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        let premises = match self {
            Self::Cut(first, second) | Self::Conjunction(first, second) => {
                [Some(first), Some(second)]
            }
            Self::Necessitation(only) => [Some(only), None],
            _ => [None, None],
        };
        premises.into_iter().flatten()
    }
}

impl Derivation {
    /// The steps, each of which uses only earlier ones.
    #[inline]
    pub fn steps(&self) -> &[DerivationStep] {
        &self.steps
    }
}

impl DerivationStep {
    /// The formula before the `=>`.
    #[inline]
    pub fn left(&self) -> Formula<'_> {
        self.left.view()
    }

    /// The formula after it.
    #[inline]
    pub fn right(&self) -> Formula<'_> {
        self.right.view()
    }

    /// The axiom or the rule.
    #[inline]
    pub fn inference(&self) -> Inference {
        self.inference
    }
}

impl Formula<'_> {
    /// A [`Derivation`] of `self ⇒ conclusion`, or `None` if RC has none. Its size is polynomial.
    ///
    /// ```
    /// assert_eq!(worms::formula!(<0>p).derivation(worms::formula!(p)), Ok(None));
    /// ```
    ///
    /// # Errors
    /// As [`derives_in`](Self::derives_in), and [`Error::TooLongToWrite`] where the steps together would
    /// pass [`MAX_WORDS`](crate::limits::MAX_WORDS).
    pub fn derivation<'b>(
        self,
        conclusion: impl Operand<Formula<'b>>,
    ) -> Result<Option<Derivation>, Error> {
        let conclusion = conclusion.hold()?;
        let conclusion = Formula { __words: conclusion.as_ref() };
        self.checked_derives(conclusion)?.then(|| prover::derive(self, conclusion)).transpose()
    }
}
