//! The one place where a claim without splices is decided, for text and for the macros.

use alloc::vec::Vec;

use super::allowance::{Allowance, STEPS_PER_WORD};
use super::answer::Answer;
use super::cost::{INNER_STEP, STEPS_PER_TERM};
use super::fold::{Check, Folded, Question};
use crate::formula::Formula;
use crate::functions::relation::Claim;
use crate::ordinal::Ordinal;
use crate::owned::OrdinalBuf;
use crate::support::error::Error;
use crate::support::limits::{MAX_GLP_SEARCH_STEPS, MAX_TEXT_STEPS};
use crate::syntax::value::Value;

/// What it takes to set up a decider of RC or GLP, for each word of a formula.
const STEPS_PER_FORMULA_WORD: u64 = 64;

/// A step of GLP's search is so many of a text's. Two searches to its limit use up a text's.
const GLP_STEP: u64 = MAX_TEXT_STEPS / MAX_GLP_SEARCH_STEPS / 2;

impl Folded {
    pub fn has_splices(&self) -> bool {
        !self.instructions.is_empty()
    }

    /// Whether the check holds, unless that depends on a splice.
    pub fn verdict(&self, check: &Check) -> Option<bool> {
        let side = |place: usize| Some(Ordinal { __words: self.operands[place].words()? });
        Some(check.relation.holds(side(check.left)?.compare(side(check.right)?)))
    }

    /// The ordinals that a chain of comparisons without splices relates, unless it has `◁_a`.
    pub fn sides(&self) -> Vec<OrdinalBuf> {
        let checks = match &self.question {
            Question::Chain(checks) if checks.iter().all(|check| check.has_sides) => &checks[..],
            _ => &[],
        };
        let first = checks.first().map(|first| first.left);
        let places = first.into_iter().chain(checks.iter().map(|check| check.right));
        places.map(|place| Ordinal { __words: self.words(place) }.into()).collect()
    }

    /// There must be no splice.
    pub(super) fn decide(&self, allowance: &Allowance) -> Result<Answer, Error> {
        let formula = |operand| Formula { __words: self.words(operand) };
        match &self.question {
            Question::Value(notation) => {
                allowance.record((STEPS_PER_WORD + STEPS_PER_TERM) * self.words(0).len() as u64);
                Value::of(*notation, self.words(0)).order_type().map(Answer::Ordinal)
            }
            Question::Chain(checks) => {
                Ok(Answer::Comparison(checks.iter().all(|check| self.verdict(check) == Some(true))))
            }
            Question::Sequent(claim) => decide_rc(formula(0), formula(1), *claim, allowance),
            Question::Glp { unprovable } => decide_glp(formula(0), *unprovable, allowance),
        }
    }
}

fn decide_rc(
    left: Formula<'_>,
    right: Formula<'_>,
    claim: Claim,
    allowance: &Allowance,
) -> Result<Answer, Error> {
    let [left_words, right_words] = [left, right].map(|side| side.__words.len() as u64);
    let countermodel = match left.countermodel(right)? {
        None if claim.both_ways => right.countermodel(left)?,
        forwards => forwards,
    };
    allowance.record(
        STEPS_PER_FORMULA_WORD * (left_words + right_words) + left_words * right_words / INNER_STEP,
    );
    Ok(Answer::Rc {
        holds: countermodel.is_some() == claim.unprovable,
        countermodel,
        left: left.into(),
        right: right.into(),
        both_ways: claim.both_ways,
    })
}

fn decide_glp(
    formula: Formula<'_>,
    unprovable: bool,
    allowance: &Allowance,
) -> Result<Answer, Error> {
    let decision = formula.decide_glp(allowance.glp_steps())?;
    allowance
        .record(STEPS_PER_FORMULA_WORD * formula.__words.len() as u64 + GLP_STEP * decision.steps);
    Ok(Answer::Glp {
        holds: decision.is_theorem != unprovable,
        counterexample: decision.counterexample,
        formula: formula.into(),
    })
}
