//! Decides a claim, and says how it was read.

use std::sync::atomic::Ordering;

use worm_core::eval::{Folded, Law, Line, Question};
use worm_core::functions::Relation;
use worm_core::syntax::Goal;
use worm_laws::Proof;
use worms::{Answer, OrdinalBuf, ParseError, Value};

use crate::expression::{Expression, sides_of};
use crate::math::Math;
use crate::report::{Note, Verdict};
use crate::statement::Statement;
use crate::text::Text;
use crate::voice::Audience;

/// A claim that has been decided. All but the truth is of its counterexample, if it has variables.
#[derive(Default)]
pub(crate) struct Decision {
    /// A search may end without one.
    pub(crate) truth: Option<bool>,
    pub(crate) answer: Option<Answer>,
    /// The ordinals that it compares, and the relations that it claims.
    pub(crate) sides: Vec<OrdinalBuf>,
    pub(crate) relations: Vec<Relation>,
    /// Whether its logic proves it, whatever it claims.
    pub(crate) is_provable: bool,
    pub(crate) counterexample: Vec<(String, Value)>,
    /// The comparison that fails, with those values put in.
    pub(crate) failure: Option<String>,
    /// Of a comparison for all ordinals.
    pub(crate) proof: Option<Proof>,
}

impl Decision {
    fn of(line: &Line<'_>, folded: &Folded) -> Result<Self, ParseError> {
        let answer = line.decide(folded)?;
        let (relations, is_denied) = match &folded.question {
            Question::Chain(checks) => (checks.iter().map(|check| check.relation).collect(), false),
            Question::Sequent(claim) => (Vec::new(), claim.unprovable),
            Question::Glp { unprovable } => (Vec::new(), *unprovable),
            Question::Value(_) => (Vec::new(), false),
        };
        let truth = answer.truth();
        let is_provable = truth == Some(!is_denied);
        Ok(Self {
            truth,
            answer: Some(answer),
            sides: folded.sides(),
            relations,
            is_provable,
            ..Self::default()
        })
    }
}

impl Statement<'_> {
    pub(crate) fn decide(&mut self, part: Text<'_>, line: &Line<'_>) -> Result<Decision, Note> {
        let decision = match line.law() {
            Some(law) => self.decide_law(line, law),
            None => line.fold().and_then(|folded| Decision::of(line, &folded)),
        };
        let decision = decision.map_err(|error| self.refuse(part, line, &error))?;
        self.accept(part, line);
        Ok(decision)
    }

    fn decide_law(&mut self, line: &Line<'_>, law: Law<'_>) -> Result<Decision, ParseError> {
        let stop = &self.calculator.stop;
        let is_stopped = &|| stop.load(Ordering::Relaxed);
        if law.is_implied() && !law.variables().is_empty() {
            self.notes.push(reading_of(law));
        }
        let (truth, counterexample) = if law.is_open() {
            match worm_laws::decide(line, law, is_stopped)? {
                worm_laws::Verdict::Proved(proof) => {
                    return Ok(Decision {
                        truth: Some(true),
                        proof: Some(proof),
                        ..Decision::default()
                    });
                }
                worm_laws::Verdict::Refuted(counterexample) => (Some(false), Some(counterexample)),
                worm_laws::Verdict::Unknown(0) => (None, None),
                worm_laws::Verdict::Unknown(tried) => {
                    self.notes.push(Note::remark(format!(
                        "no proof was found, and no counterexample in the {tried} instances that \
                         were tried"
                    )));
                    (None, None)
                }
            }
        } else if let Answer::Law { holds, counterexample, .. } =
            line.decide_law(law, is_stopped)?
        {
            (Some(holds), counterexample)
        } else {
            unreachable!("the line is a law")
        };
        let Some(counterexample) = counterexample else {
            return Ok(Decision { truth, ..Decision::default() });
        };
        let values = counterexample.iter().map(|(_, value)| value.clone());
        let failing = law.at(values, |instance| instance.claim())?.expect("it met the conditions");
        let failure =
            worm_laws::with_values(line, law, &counterexample, self.voice().within_rows());
        Ok(Decision { truth, counterexample, failure, ..Decision::of(line, &failing)? })
    }

    /// The headline of a claim. Only the page shows more of it than its truth.
    pub(crate) fn verdict(&self, part: Text<'_>, line: &Line<'_>, decision: &Decision) -> Verdict {
        let mut verdict = Verdict {
            truth: decision.truth,
            is_quoted: false,
            label: String::new(),
            claim: Math::Verbatim(part.code().text.into()),
            rust: None,
        };
        if self.audience < Audience::Page {
            return verdict;
        }
        if line.law().is_none() {
            if let Some(claim) = typeset(line, decision) {
                verdict.claim = claim;
            }
            let verb = if decision.is_provable { "proves" } else { "does not prove" };
            verdict.label = match line.goal() {
                Goal::Sequent => format!("RC {verb}"),
                Goal::Glp => format!("GLP {verb}"),
                _ => String::new(),
            };
        }
        verdict.rust = self.assertion(part, line, decision, &verdict.claim);
        verdict
    }
}

fn reading_of(law: Law<'_>) -> Note {
    let quantifier = if law.is_denied() { "some" } else { "every" };
    let range = |name: &String| {
        let kind = if law.is_natural(name) { "natural number" } else { "ordinal" };
        format!("{quantifier} {kind} {name}")
    };
    let ranges: Vec<String> = law.variables().iter().map(range).collect();
    let may_be_equation = law.is_open() && ranges.len() == 1;
    let other = if may_be_equation { "; `:solve` gives the values that make it true" } else { "" };
    Note::remark(format!("read as a claim for {}{other}", ranges.join(", ")))
}

/// A claim without variables, as it was made.
fn typeset(line: &Line<'_>, decision: &Decision) -> Option<Math> {
    match decision.answer.as_ref()? {
        Answer::Rc { left, right, both_ways, .. } => {
            Some(Math::Sequent { left: left.clone(), right: right.clone(), both_ways: *both_ways })
        }
        Answer::Glp { formula, .. } => Some(Math::of(formula.clone())),
        _ => {
            let (sides, _) = sides_of(line)?;
            if sides.iter().any(|side| matches!(side, Expression::Row(_))) {
                return None;
            }
            let mut sides = sides.into_iter().map(Math::Expression);
            let first = Box::new(sides.next()?);
            Some(Math::Chain(first, decision.relations.iter().copied().zip(sides).collect()))
        }
    }
}
