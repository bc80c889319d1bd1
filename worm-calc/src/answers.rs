//! The answer to an expression or a claim, with the sections that its audience gets unasked.

use worm_core::eval::Line;
use worm_core::syntax::Goal;
use worms::{Answer, OrdinalBuf, Value};

use crate::report::{Headline, Note, NoteKind};
use crate::sections::{proof, rows};
use crate::statement::{Change, Statement};
use crate::text::Text;
use crate::voice::Audience;

/// For the order type of a row.
const STEPS_PER_ENTRY: u64 = 32;

impl<'a> Statement<'a> {
    pub(crate) fn answer(&mut self, part: Text<'a>) -> Result<Headline, Note> {
        let after_name = part.text.strip_prefix("formula").unwrap_or_default();
        let is_formula = after_name.trim_start_matches(['!', ' ']).starts_with('(')
            && !self.is_defined("formula");
        self.answer_as(part, if is_formula { Goal::Shape } else { Goal::Line })
    }

    pub(crate) fn answer_as(&mut self, part: Text<'a>, goal: Goal) -> Result<Headline, Note> {
        let line = self.parse(part, goal)?;
        match line.goal() {
            Goal::Value(_) => self.answer_value(part, &line),
            _ => self.answer_claim(part, &line),
        }
    }

    fn answer_claim(&mut self, part: Text<'a>, line: &Line<'_>) -> Result<Headline, Note> {
        let decision = self.decide(part, line)?;
        if self.audience > Audience::Pipe {
            self.comment_on(&decision);
        }
        if self.audience == Audience::Terminal
            && !decision.is_provable
            && decision.truth == Some(false)
            && let Ok(Some(evidence)) = self.evidence(decision.answer.as_ref())
        {
            self.sections.extend(evidence.in_words());
        }
        self.has_details = match decision.answer {
            Some(Answer::Rc { .. } | Answer::Glp { .. }) => true,
            _ => decision.proof.is_some() || line.law().is_none() && !decision.sides.is_empty(),
        };
        if self.audience == Audience::PageWithDetails {
            if line.law().is_none() {
                let working = self.comparison_working(line, &decision.sides);
                self.sections.extend(working.unwrap_or_default());
            }
            if let (Some(proof), Some(law)) = (&decision.proof, line.law()) {
                self.sections.push(proof::section(proof, law.variables()));
            }
            self.all_evidence(decision.answer.as_ref());
        }
        Ok(Headline::Verdict(self.verdict(part, line, &decision)))
    }

    fn answer_value(&mut self, part: Text<'a>, line: &Line<'_>) -> Result<Headline, Note> {
        // Most values of a hierarchy are too large, and their expansion is all that there is to see.
        if self.audience >= Audience::Page
            && let Ok(Some(expansion)) = self.expansion(part, line)
        {
            self.sections.push(expansion);
        }
        let value =
            line.value().map_err(|error| self.refuse(part, line, &error))?.expect("it is no claim");
        if let Value::Formula(_) = value {
            self.accept(part, line);
            return Ok(Headline::Value(value, None));
        }
        self.allowance.record(STEPS_PER_ENTRY * value.__size() as u64);
        let ordinal = order_type(part, line, &value)?;
        self.accept(part, line);
        self.changes.push(Change::Remember(value.clone()));
        self.has_details = true;
        if self.audience == Audience::PageWithDetails {
            self.describe(line, &value, &ordinal);
        }
        Ok(Headline::Value(value, Some(ordinal)))
    }
}

fn order_type(part: Text<'_>, line: &Line<'_>, value: &Value) -> Result<OrdinalBuf, Note> {
    let span = line.span();
    rows::order_type(value).map_err(|error| {
        part.note(NoteKind::Error, span.start..span.end, &Note::from(error).message)
    })
}
