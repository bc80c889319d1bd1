//! Chooses the sections that describe a value, or that bear out a verdict.

use worm_core::eval::Line;
use worm_core::functions::Operation;
use worms::{Answer, Error, Hierarchy, OrdinalBuf, Value};

use crate::decision::Decision;
use crate::expression::{Expression, sides_of};
use crate::math::Math;
use crate::output::Output;
use crate::report::{Body, Note, Piece, Row, Section};
use crate::sections::evidence::Evidence;
use crate::sections::{axioms, ordinals, rows, working};
use crate::statement::Statement;
use crate::text::Text;
use crate::voice::Audience;

/// The bytes of an expansion for people, who see only the start of a long one.
const LONGEST_EXPANSION: u64 = 1 << 20;

/// What a section would have said, or why it cannot.
fn or_reason(title: &str, section: Result<Section, Error>) -> Section {
    section.unwrap_or_else(|error| {
        Section::lines(title, [Row::of([Piece::Words(Note::from(error).message)])])
    })
}

impl Statement<'_> {
    pub(crate) fn describe(&mut self, line: &Line<'_>, value: &Value, ordinal: &OrdinalBuf) {
        match value {
            Value::Ordinal(_) if !self.sections.is_empty() => {}
            Value::Ordinal(_) => {
                let expression = sides_of(line).and_then(|(mut sides, _)| sides.pop());
                let working = expression
                    .and_then(|expression| self.working_of("Step by step", expression, ordinal));
                self.sections.extend(working);
            }
            row => {
                let worm = rows::as_worm(row);
                self.mark_psi(row, true);
                self.sections.extend([
                    or_reason("Picture", rows::picture(row, self.voice())),
                    or_reason("Spectrum", worm.clone().and_then(|worm| rows::spectrum(&[worm]))),
                    or_reason("Its order type", worm.and_then(|worm| rows::explanation(&worm))),
                ]);
            }
        }
        self.sections.push(ordinals::notations(ordinal));
        if ordinal.is_limit() {
            self.sections
                .push(or_reason("Fundamental sequence", ordinals::sequence(ordinal, None)));
        }
    }

    /// The page leaves it out if no rule changes it.
    fn working_of(
        &self,
        title: &str,
        expression: Expression,
        value: &OrdinalBuf,
    ) -> Option<Section> {
        let steps = working::steps(Some(expression.clone()), false, value, self.voice());
        (!steps.is_empty() || self.audience < Audience::Page)
            .then(|| working::working(title, Math::Expression(expression), steps))
    }

    /// The working of each side, and where each parts from the next.
    pub(crate) fn comparison_working(
        &self,
        line: &Line<'_>,
        sides: &[OrdinalBuf],
    ) -> Option<Vec<Section>> {
        if sides.is_empty() {
            return None;
        }
        let (expressions, _) = sides_of(line)
            .filter(|(expressions, _)| expressions.len() == sides.len())
            .unwrap_or_default();
        let mut sections = Vec::new();
        for (place, (expression, value)) in expressions.into_iter().zip(sides).enumerate() {
            let title = match sides.len() {
                2 => ["The left side", "The right side"][place].into(),
                _ => format!("Side {}", place + 1),
            };
            if !matches!(expression, Expression::Row(_)) {
                sections.extend(self.working_of(&title, expression, value));
            }
        }
        let differences =
            sides.windows(2).map(|pair| working::first_difference(&pair[0], &pair[1]));
        sections.push(Section::lines("The normal forms compared", differences));
        Some(sections)
    }

    /// The stages of a line that is all one call of a hierarchy.
    pub(crate) fn expansion(
        &mut self,
        part: Text<'_>,
        line: &Line<'_>,
    ) -> Result<Option<Section>, Note> {
        let parts = line.parts(part.text.len()).unwrap_or_default();
        let Some(call) =
            parts.last().filter(|call| call.span == line.span() && line.law().is_none())
        else {
            return Ok(None);
        };
        let hierarchy = match call.operation {
            Some(Operation::Fast) => Hierarchy::Fast,
            Some(Operation::Hardy) => Hierarchy::Hardy,
            Some(Operation::Slow) => Hierarchy::Slow,
            _ => return Ok(None),
        };
        let operand = |place: usize| {
            let value =
                line.evaluate(&parts[call.operands[place]]).map_err(|error| part.fault(&error))?;
            Ok::<_, Note>(rows::order_type(&value.expect("it has no variable"))?)
        };
        let index = operand(0)?;
        let n = operand(1)?;
        self.mark_psi(&index.clone().into(), true);
        let output = match self.audience {
            Audience::Pipe => Output::new(self.calculator.reader.work_limit()),
            _ => Output::with_room(LONGEST_EXPANSION),
        };
        ordinals::expansion(hierarchy, &index, &n, output).map(Some)
    }

    /// The counterexample, what does hold between the sides, and the axiom.
    pub(crate) fn comment_on(
        &mut self,
        Decision { truth, answer, sides, counterexample, failure, .. }: &Decision,
    ) {
        let mut rows = Vec::new();
        if !counterexample.is_empty() {
            let equation = |(name, value): &(String, Value)| {
                [", ".into(), Piece::Words(format!("{name} = ")), Math::Value(value.clone()).into()]
            };
            rows.push(Row::of(counterexample.iter().flat_map(equation).skip(1)));
        }
        if let Some(order) =
            Math::order_of(sides).filter(|_| self.audience > Audience::Pipe || !rows.is_empty())
        {
            let words = match truth {
                _ if !rows.is_empty() => "then ",
                Some(true) => "that is, ",
                _ => "in fact ",
            };
            rows.push(Row::of([words.into(), order.into()]));
        }
        if let Some(failure) = failure {
            rows.push(Row::of([Piece::Words(format!("that is a counterexample: {failure}"))]));
        }
        if self.audience > Audience::Pipe
            && let Some(Answer::Glp { formula, .. }) = answer
            && let Some(axiom) = axioms::instantiated_by(formula.view())
        {
            rows.push(Row::of([Piece::Words(format!("an instance of {axiom}"))]));
        }
        if !rows.is_empty() {
            self.sections.push(Section { is_comment: true, ..Section::lines("", rows) });
        }
    }

    pub(crate) fn evidence(&mut self, answer: Option<&Answer>) -> Result<Option<Evidence>, Error> {
        let formulas = match answer {
            Some(Answer::Rc { left, right, countermodel, .. }) => {
                vec![(left, countermodel.is_some()), (right, false)]
            }
            Some(Answer::Glp { formula, .. }) => vec![(formula, true)],
            _ => Vec::new(),
        };
        for (formula, is_library_text) in formulas {
            self.mark_psi(&formula.clone().into(), is_library_text);
        }
        answer.map_or(Ok(None), |answer| {
            Evidence::of(answer, self.calculator.reader.work_limit(), self.habits.has_boxes)
        })
    }

    pub(crate) fn all_evidence(&mut self, answer: Option<&Answer>) {
        match self.evidence(answer) {
            Ok(Some(evidence)) => {
                self.sections.extend(
                    evidence
                        .picture(self.voice())
                        .map(|picture| or_reason("Countermodel", picture)),
                );
                self.sections.extend(evidence.in_words());
                self.sections.extend(
                    evidence
                        .trees()
                        .into_iter()
                        .map(|tree| Section::new("Proof tree", Body::Tree(tree))),
                );
            }
            Ok(None) => {}
            Err(error) => self.sections.push(or_reason("Evidence", Err(error))),
        }
    }
}
