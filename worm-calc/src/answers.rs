//! The answer to an expression or a claim, with the sections that its audience gets unasked.

use std::sync::atomic::Ordering;

use worm_core::eval::{Folded, Law, Line, Question};
use worm_core::functions::Operation;
use worm_core::syntax::Goal;
use worms::{Answer, Error, Hierarchy, OrdinalBuf, ParseError, Value};

use crate::expression::{Expression, sides_of};
use crate::math::Math;
use crate::report::{Body, Headline, Note, NoteKind, Piece, Row, Section, Verdict};
use crate::rust;
use crate::search::search;
use crate::sections::evidence::Evidence;
use crate::sections::{axioms, ordinals, rows, working};
use crate::statement::{Change, Statement, Text};
use crate::voice::Audience;

/// A claim that has been decided.
pub(crate) struct Decision {
    pub(crate) verdict: Verdict,
    /// Of the claim, or for one with variables of its counterexample.
    pub(crate) answer: Option<Answer>,
    /// The ordinals that this compares.
    pub(crate) sides: Vec<OrdinalBuf>,
    pub(crate) counterexample: Vec<(String, Value)>,
}

/// What a section would have said, or why it cannot.
fn or_reason(title: &str, section: Result<Section, Error>) -> Section {
    section.unwrap_or_else(|error| {
        Section::lines(title, [Row::of([Piece::Words(Note::from(error).message)])])
    })
}

impl<'a> Statement<'a> {
    pub(crate) fn answer(&mut self, part: Text<'a>) -> Result<Headline, Note> {
        let is_formula = part
            .text
            .strip_prefix("formula")
            .is_some_and(|rest| rest.trim_start_matches(['!', ' ']).starts_with('('));
        let line = self.parse(
            part,
            if is_formula && self.calculator.reader.names().all(|(name, _)| name != "formula") {
                Goal::Shape
            } else {
                Goal::Line
            },
        )?;
        if !matches!(line.goal(), Goal::Value(_)) {
            let decision = self.decide(part, &line)?;
            if self.audience > Audience::Pipe {
                self.comment_on(&decision);
            }
            if self.audience == Audience::Page {
                self.sections.extend(
                    self.comparison_working(&line, &decision.sides)
                        .filter(|_| line.law().is_none())
                        .unwrap_or_default(),
                );
                self.all_evidence(decision.answer.as_ref());
            }
            return Ok(Headline::Verdict(decision.verdict));
        }
        if self.audience == Audience::Page {
            // Most values of a hierarchy are too large, and their expansion is all that there is to see.
            let expansion = self.expansion(part, &line).ok().flatten();
            self.sections.extend(expansion);
        }
        let value = line.value().map_err(|error| part.fault(&error))?.expect("it is no claim");
        let ordinal = if let Value::Formula(_) = value {
            None
        } else {
            Some(order_type(part, &line, &value)?)
        };
        self.accept(part, &line);
        if let Some(ordinal) = &ordinal {
            self.changes.push(Change::Remember(value.clone()));
            if self.audience == Audience::Page {
                self.describe(&line, &value, ordinal);
            }
        }
        Ok(Headline::Value(value, ordinal))
    }

    fn describe(&mut self, line: &Line<'_>, value: &Value, ordinal: &OrdinalBuf) {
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
                    or_reason("Picture", rows::picture(row)),
                    or_reason("Spectrum", worm.clone().and_then(|worm| rows::spectrum(&[worm]))),
                    or_reason("Its order type", worm.and_then(|worm| rows::explanation(&worm))),
                ]);
            }
        }
        self.sections.push(ordinals::notations(ordinal));
        self.sections.extend(
            ordinal
                .is_limit()
                .then(|| or_reason("Fundamental sequence", ordinals::sequence(ordinal, None))),
        );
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
        let (expressions, _) = sides_of(line)
            .filter(|(expressions, _)| expressions.len() == sides.len())
            .unwrap_or_default();
        let title = |place: usize| {
            if sides.len() == 2 {
                ["The left side", "The right side"][place].into()
            } else {
                format!("Side {}", place + 1)
            }
        };
        let is_ordinal = |(_, (expression, _)): &(usize, (Expression, &OrdinalBuf))| {
            !matches!(expression, Expression::Row(_))
        };
        let workings =
            expressions.into_iter().zip(sides).enumerate().filter(is_ordinal).filter_map(
                |(place, (expression, value))| self.working_of(&title(place), expression, value),
            );
        let differences =
            sides.windows(2).map(|pair| working::first_difference(&pair[0], &pair[1]));
        (!sides.is_empty()).then(|| {
            workings.chain([Section::lines("The normal forms compared", differences)]).collect()
        })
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
        let (index, n) = (operand(0)?, operand(1)?);
        self.mark_psi(&index.clone().into(), true);
        Ok(Some(ordinals::expansion(hierarchy, &index, &n)?))
    }

    pub(crate) fn decide(&mut self, part: Text<'_>, line: &Line<'_>) -> Result<Decision, Note> {
        let decision = match line.law() {
            Some(law) => self.decide_law(part, line, law),
            None => line.fold().and_then(|folded| self.decide_claim(part, line, &folded)),
        };
        let decision = decision.map_err(|error| part.fault(&error))?;
        self.accept(part, line);
        Ok(decision)
    }

    fn decide_claim(
        &self,
        part: Text<'_>,
        line: &Line<'_>,
        folded: &Folded,
    ) -> Result<Decision, ParseError> {
        let (answer, sides) = (line.conclude(folded)?, folded.sides());
        let truth = answer.truth();
        let of_logic = |logic: &str, is_provable: bool, claim: Math| {
            let label = format!(
                "{} {}",
                logic.to_uppercase(),
                if is_provable { "proves" } else { "does not prove" }
            );
            (
                label,
                (self.audience == Audience::Page).then(|| rust::claim(logic, &claim, is_provable)),
                claim,
            )
        };
        let (label, rust, claim) = match (&answer, &folded.question) {
            (Answer::Rc { countermodel, left, right, both_ways, .. }, _) => of_logic(
                "rc",
                countermodel.is_none(),
                Math::Sequent { left: left.clone(), right: right.clone(), both_ways: *both_ways },
            ),
            (Answer::Glp { holds, formula, .. }, Question::Glp { unprovable }) => {
                of_logic("glp", holds != unprovable, Math::of(formula.clone()))
            }
            _ if self.audience != Audience::Page => {
                (String::new(), None, Math::Verbatim(part.code().text.into()))
            }
            _ => {
                let as_typed = (truth == Some(true))
                    .then(|| self.as_typed("order", part.text, line))
                    .flatten();
                let claim = typeset_comparison(line, folded)
                    .unwrap_or_else(|| Math::Verbatim(part.code().text.into()));
                (String::new(), as_typed.or_else(|| rust::comparison(&sides)), claim)
            }
        };
        let verdict = Verdict { truth, is_quoted: false, label, claim, rust };
        Ok(Decision { verdict, answer: Some(answer), sides, counterexample: Vec::new() })
    }

    /// The assertion of a line in its own words, unless those need the calculator or would raise a warning.
    fn as_typed(&self, kind: &str, claim: &str, line: &Line<'_>) -> Option<String> {
        let has_names = self
            .calculator
            .reader
            .names()
            .map(|(name, _)| name)
            .chain(["ans"])
            .any(|name| claim.contains(name));
        let may_warn =
            line.cautions.iter().any(|caution| caution.kind() != worms::CautionKind::Psi);
        (!has_names && !may_warn && self.chosen() == worms::Convention::Paper)
            .then(|| rust::typed(kind, claim))
    }

    fn decide_law(
        &mut self,
        part: Text<'_>,
        line: &Line<'_>,
        law: Law<'_>,
    ) -> Result<Decision, ParseError> {
        let (stop, variables) = (&self.calculator.stop, law.variables());
        let (truth, values, tried) = if law.is_open() {
            let found = search(line, law, stop)?;
            (found.counterexample.as_ref().map(|_| false), found.counterexample, found.tried)
        } else if let Answer::Law { holds, counterexample, instances, .. } =
            line.decide(law, || stop.load(Ordering::Relaxed))?
        {
            (
                Some(holds),
                counterexample.map(|values| values.into_iter().map(|(_, value)| value).collect()),
                instances,
            )
        } else {
            unreachable!("the line is a law")
        };
        if law.is_implied() {
            let range = |name: &String| {
                format!(
                    "every {} {name}",
                    if law.is_natural(name) { "natural number" } else { "ordinal" }
                )
            };
            self.notes.push(Note::remark(format!(
                "read as a claim for {}",
                Vec::from_iter(variables.iter().map(range)).join(", ")
            )));
        }
        match (truth, tried) {
            (_, 0) => {
                self.notes.push(Note::remark("no instance that was tried meets the conditions"))
            }
            (None, _) => self.notes.push(Note::remark(format!(
                "no counterexample in the {tried} instances that were tried, which is no proof"
            ))),
            _ => {}
        }
        let failing = values
            .clone()
            .map(|values| law.at(values, |instance| instance.claim()))
            .transpose()?
            .flatten();
        let answer = failing.as_ref().map(|claim| line.conclude(claim)).transpose()?;
        let kind = match line.goal() {
            Goal::Sequent => "rc",
            Goal::Glp => "glp",
            _ => "order",
        };
        let is_assertion = truth == Some(true) && !law.is_implied();
        let rust = is_assertion
            .then(|| self.as_typed(kind, &part.text[line.span().start..], line))
            .flatten();
        let verdict = Verdict {
            truth,
            is_quoted: false,
            label: String::new(),
            claim: Math::Verbatim(part.code().text.into()),
            rust,
        };
        let counterexample = variables.iter().cloned().zip(values.unwrap_or_default()).collect();
        Ok(Decision {
            verdict,
            answer,
            sides: failing.map(|claim| claim.sides()).unwrap_or_default(),
            counterexample,
        })
    }

    /// The counterexample, what does hold between the sides, and the axiom.
    pub(crate) fn comment_on(
        &mut self,
        Decision { verdict, answer, sides, counterexample }: &Decision,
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
            let words = match verdict.truth {
                _ if !rows.is_empty() => "then ",
                Some(true) => "that is, ",
                _ => "in fact ",
            };
            rows.push(Row::of([words.into(), order.into()]));
        }
        if let (Some(Answer::Glp { formula, .. }), true) = (answer, self.audience > Audience::Pipe)
        {
            rows.extend(
                axioms::instantiated_by(formula.view())
                    .map(|axiom| Row::of([Piece::Words(format!("an instance of {axiom}"))])),
            );
        }
        self.sections.extend(
            (!rows.is_empty()).then(|| Section { is_comment: true, ..Section::lines("", rows) }),
        );
    }

    pub(crate) fn evidence(&mut self, answer: Option<&Answer>) -> Result<Option<Evidence>, Error> {
        let formulas = match answer {
            Some(Answer::Rc { left, right, countermodel, .. }) => {
                vec![(left, countermodel.is_some()), (right, false)]
            }
            Some(Answer::Glp { formula, .. }) => vec![(formula, true)],
            _ => Vec::new(),
        };
        formulas.into_iter().for_each(|(formula, is_library_text)| {
            self.mark_psi(&formula.clone().into(), is_library_text)
        });
        answer.map_or(Ok(None), |answer| Evidence::of(answer, self.calculator.reader.work_limit()))
    }

    fn all_evidence(&mut self, answer: Option<&Answer>) {
        match self.evidence(answer) {
            Ok(Some(evidence)) => {
                self.sections
                    .extend(evidence.picture().map(|picture| or_reason("Countermodel", picture)));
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

fn order_type(part: Text<'_>, line: &Line<'_>, value: &Value) -> Result<OrdinalBuf, Note> {
    let span = line.span();
    rows::order_type(value).map_err(|error| {
        part.note(NoteKind::Error, span.start..span.end, &Note::from(error).message)
    })
}

/// The comparison as it was claimed.
fn typeset_comparison(line: &Line<'_>, folded: &Folded) -> Option<Math> {
    let (Question::Chain(checks), (sides, _)) = (&folded.question, sides_of(line)?) else {
        return None;
    };
    if sides.iter().any(|side| matches!(side, Expression::Row(_))) {
        return None;
    }
    let mut sides = sides.into_iter().map(Math::Expression);
    Some(Math::Chain(
        Box::new(sides.next()?),
        checks.iter().map(|check| check.relation).zip(sides).collect(),
    ))
}
