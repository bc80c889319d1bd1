//! Checks a derivation against the axioms and rules of RC. It uses nothing of the decider or the prover.

use super::{Derivation, DerivationStep, Inference};
use crate::formula::Formula;
use crate::formula::node::Kind;
use crate::ordinal::Ordinal;
use crate::owned::operand::Operand;

impl Derivation {
    /// Whether each step is an axiom or follows by a rule, and the last is `left => right`.
    ///
    /// ```
    /// # use worms::*;
    /// let derivation = formula!(<1>p).derivation(formula!(<0>p))?.unwrap();
    /// assert!(derivation.proves(formula!(<1>p), formula!(<0>p)));
    /// assert!(!derivation.proves(formula!(<0>p), formula!(<1>p)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn proves<'a>(
        &self,
        left: impl Operand<Formula<'a>>,
        right: impl Operand<Formula<'a>>,
    ) -> bool {
        let (Ok(left), Ok(right), Some(last)) = (left.hold(), right.hold(), self.steps.last())
        else {
            return false;
        };
        (last.left().__words, last.right().__words) == (left.as_ref(), right.as_ref())
            && (0..self.steps.len())
                .all(|place| is_justified(&self.steps[place], &self.steps[..place]) == Some(true))
    }
}

#[inline]
fn conjunction(formula: Formula<'_>) -> Option<(Formula<'_>, Formula<'_>)> {
    let (node, left, right) = formula.root();
    (node.kind == Kind::And).then_some((left, right))
}

#[inline]
fn diamond(formula: Formula<'_>) -> Option<(Ordinal<'_>, Formula<'_>)> {
    let (node, body, _) = formula.root();
    (node.kind == Kind::Diamond).then_some((node.modality(), body))
}

/// `None` if a formula has the wrong shape, or a premise is no earlier step.
#[inline]
fn is_justified(step: &DerivationStep, earlier: &[DerivationStep]) -> Option<bool> {
    let left = step.left();
    let right = step.right();
    let premise =
        |place: usize| earlier.get(place).map(|premise| (premise.left(), premise.right()));
    let follows = match step.inference {
        Inference::Identity => left == right,
        Inference::Top => right == Formula::TOP,
        Inference::LeftProjection => conjunction(left)?.0 == right,
        Inference::RightProjection => conjunction(left)?.1 == right,
        Inference::Transitivity => diamond(left)? == (diamond(right)?.0, right),
        Inference::Monotonicity => {
            let (a, body) = diamond(left)?;
            let (b, same) = diamond(right)?;
            b <= a && body == same
        }
        Inference::Persistence => {
            let (outer, lower) = conjunction(left)?;
            let (a, inside) = diamond(right)?;
            let (body, moved) = conjunction(inside)?;
            diamond(outer)? == (a, body) && moved == lower && diamond(lower)?.0 < a
        }
        Inference::Cut(first, second) => {
            let (start, middle) = premise(first)?;
            start == left && premise(second)? == (middle, right)
        }
        Inference::Conjunction(first, second) => {
            let (b, c) = conjunction(right)?;
            premise(first)? == (left, b) && premise(second)? == (left, c)
        }
        Inference::Necessitation(only) => {
            let (a, from) = diamond(left)?;
            let (b, to) = diamond(right)?;
            a == b && premise(only)? == (from, to)
        }
    };
    Some(follows && left.is_strictly_positive() && right.is_strictly_positive())
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::{Derivation, DerivationStep, Inference};
    use crate::owned::FormulaBuf;

    fn is_accepted(steps: &[(&str, &str, Inference)]) -> bool {
        let formula = |text: &str| text.parse::<FormulaBuf>().unwrap();
        let step = |&(left, right, inference): &(&str, &str, _)| DerivationStep {
            left: formula(left),
            right: formula(right),
            inference,
        };
        let (steps, last) =
            (steps.iter().map(step).collect::<Vec<_>>(), step(&steps[steps.len() - 1]));
        Derivation { steps }.proves(last.left, last.right)
    }

    #[test]
    fn a_step_that_is_nearly_right_is_rejected() {
        let true_step = ("p & q", "p", Inference::LeftProjection);
        let other = ("p", "T", Inference::Top);
        assert!(is_accepted(&[true_step, other, ("p & q", "T", Inference::Cut(0, 1))]));
        for wrong in [
            ("p", "q", Inference::Identity),
            ("!p", "!p", Inference::Identity),
            ("T", "p", Inference::Top),
            ("p & q", "q", Inference::LeftProjection),
            ("p & q", "p", Inference::RightProjection),
            ("<0><1>p", "<1>p", Inference::Transitivity),
            ("<0>p", "<1>p", Inference::Monotonicity),
            ("<1>p", "<0>q", Inference::Monotonicity),
            ("<1>p & <1>q", "<1>(p & <1>q)", Inference::Persistence),
            ("<1>p & <0>q", "<1>(q & <0>q)", Inference::Persistence),
            ("p", "p", Inference::Cut(1, 0)),
            ("p & q", "q", Inference::Cut(2, 2)),
            ("p & q", "p & T", Inference::Conjunction(0, 1)),
            ("<0>(p & q)", "<1>p", Inference::Necessitation(0)),
            ("<0>p", "<0>q", Inference::Necessitation(1)),
        ] {
            assert!(!is_accepted(&[true_step, other, wrong]), "{wrong:?}");
        }
    }
}
