//! One statement while it is answered. It reads its parts, and keeps each note at its place in the line.

use worm_core::eval::{Allowance, Line};
use worm_core::syntax::{Goal, Notation};
use worms::{Answer, Caution, CautionKind, Convention, OrdinalBuf, ParseError, Style, Value};

use crate::Calculator;
use crate::habits::{Habits, with_collapses_of};
use crate::report::{Body, Note, Section};
use crate::sections::rows::order_type;
use crate::text::Text;
use crate::voice::{Audience, Voice};

pub(crate) const ROWS: [Notation; 4] =
    [Notation::Worm, Notation::Spider, Notation::AutonomousWorm, Notation::AutonomousSpider];
pub(crate) const ANY: [Notation; 6] =
    [Notation::Ordinal, ROWS[0], ROWS[1], ROWS[2], ROWS[3], Notation::Formula];

/// What a statement does to the calculator.
#[derive(Clone)]
pub(crate) enum Change {
    Define(String, Value),
    Drop(String),
    Remember(Value),
    Choose(Convention),
    Limit(u64),
}

pub(crate) struct Statement<'a> {
    pub(crate) calculator: &'a Calculator,
    pub(crate) allowance: &'a Allowance,
    pub(crate) audience: Audience,
    pub(crate) sections: Vec<Section>,
    pub(crate) notes: Vec<Note>,
    pub(crate) author: Option<Convention>,
    pub(crate) changes: Vec<Change>,
    pub(crate) habits: Habits,
    pub(crate) names: Vec<String>,
    pub(crate) has_details: bool,
}

impl<'a> Statement<'a> {
    pub(crate) fn new(
        calculator: &'a Calculator,
        audience: Audience,
        allowance: &'a Allowance,
    ) -> Self {
        let author = calculator.reader.convention();
        Self {
            calculator,
            allowance,
            audience,
            sections: Vec::new(),
            notes: Vec::new(),
            author,
            changes: Vec::new(),
            habits: Habits::NONE,
            names: Vec::new(),
            has_details: false,
        }
    }

    pub(crate) fn chosen(&self) -> Convention {
        self.calculator.reader.convention().unwrap_or_default()
    }

    pub(crate) fn voice(&self) -> Voice {
        let mut voice = Voice::new(self.audience, self.chosen(), self.author);
        voice.habits = self.habits;
        voice
    }

    /// Puts what the library has printed into the asker's notation.
    pub(crate) fn adapt_texts(&mut self) {
        let voice = self.voice();
        for section in self.sections.iter_mut().filter(|section| !section.title.is_empty()) {
            if let Body::Text(text) = &mut section.body {
                *text = voice.habits.with_boxes(text, voice);
                if let Some(author) = voice.other_author() {
                    *text = with_collapses_of(author, text, voice);
                }
            }
        }
    }

    pub(crate) fn is_defined(&self, name: &str) -> bool {
        self.calculator.reader.__setting(self.allowance.clone()).names.defined(name).is_some()
    }

    fn read(&self, part: Text<'a>, goal: Goal) -> Result<Line<'a>, ParseError> {
        Line::read(part.text, goal, self.calculator.reader.__setting(self.allowance.clone()))
    }

    pub(crate) fn parse(&self, part: Text<'a>, goal: Goal) -> Result<Line<'a>, Note> {
        self.read(part, goal).map_err(|error| part.fault(&error))
    }

    /// Takes the cautions and the author of a part, once it has been understood.
    pub(crate) fn accept(&mut self, part: Text<'_>, line: &Line<'_>) {
        self.author =
            line.author().or(self.author).or(line.has_bare_psi().then_some(Convention::Paper));
        self.habits = Habits::of(line);
        self.names.append(&mut line.names());
        self.take_cautions(part, &line.cautions());
    }

    /// The error of a part that is well formed. It comes with the cautions that may explain it.
    pub(crate) fn refuse(&mut self, part: Text<'_>, line: &Line<'_>, error: &ParseError) -> Note {
        self.take_cautions(part, &line.cautions_at(error));
        part.fault(error)
    }

    fn take_cautions(&mut self, part: Text<'_>, cautions: &[Caution]) {
        for caution in cautions {
            let knows_of_psi = self.calculator.has_cautioned_about_psi
                || self.notes.iter().any(Note::is_about_psi);
            if caution.kind() != CautionKind::Psi || !knows_of_psi {
                self.notes.push(part.caution(caution));
            }
        }
    }

    pub(crate) fn ordinal(&mut self, part: Text<'a>) -> Result<OrdinalBuf, Note> {
        let line = self.parse(part, Goal::Value(Notation::Ordinal))?;
        let Answer::Ordinal(value) =
            line.answer().map_err(|error| self.refuse(part, &line, &error))?
        else {
            unreachable!("the goal is an ordinal")
        };
        self.accept(part, &line);
        Ok(value)
    }

    /// Reads a name, `worm(…)` and its like as what they are, and other text as the first notation that takes it.
    pub(crate) fn value(&mut self, part: Text<'a>, notations: &[Notation]) -> Result<Value, Note> {
        if part.text.is_empty() {
            return Err(Note::error(
                "expected a notation after the command, such as `worm(1 0 1)`",
            ));
        }
        let takes_ordinals = notations.contains(&Notation::Ordinal);
        let others = notations.iter().filter(|notation| **notation != Notation::Ordinal);
        let goals: Vec<Goal> =
            [Goal::Shape].into_iter().chain(others.copied().map(Goal::Value)).collect();
        let mut furthest: Option<ParseError> = None;
        let is_arithmetic =
            |error: &ParseError| part.text[error.span().start..].starts_with(['+', '*', '·', '^']);
        for (place, &goal) in goals.iter().enumerate() {
            let read = self.read(part, goal);
            let has_shape =
                goal == Goal::Shape && read.as_ref().is_ok_and(|line| has_shape(part, line));
            if goal == Goal::Shape && !has_shape && !takes_ordinals {
                continue;
            }
            let error = match read {
                Ok(line)
                    if let Some(value) =
                        self.with_fewer_elements(part, &line, &goals[place + 1..]) =>
                {
                    return Ok(value);
                }
                Ok(line) => match line.value() {
                    Ok(value) => {
                        let value = value.expect("the goal is a value");
                        self.accept(part, &line);
                        let is_order_type = goal == Goal::Shape
                            && !has_shape
                            && !matches!(value, Value::Formula(_));
                        return Ok(if is_order_type { order_type(&value)?.into() } else { value });
                    }
                    // Text that is well formed but has no value is not to be read as something else.
                    Err(error) if error.reason().is_some() => {
                        return Err(self.refuse(part, &line, &error));
                    }
                    Err(error) => error,
                },
                Err(error) if error.reason().is_some() => return Err(part.fault(&error)),
                Err(error) => error,
            };
            // In `a*2`, a formula gets further than an ordinal does, but the fault is that `a` has no value.
            let is_further = |best: &ParseError| {
                best.span().start < error.span().start && !(takes_ordinals && is_arithmetic(&error))
            };
            if furthest.as_ref().is_none_or(is_further) {
                furthest = Some(error);
            }
        }
        Err(part.fault(&furthest.expect("some notation is tried")))
    }

    /// Square brackets are an index only where no later notation takes them as its own, as a formula does in `ω [1] T`.
    fn with_fewer_elements(
        &mut self,
        part: Text<'a>,
        line: &Line<'_>,
        later: &[Goal],
    ) -> Option<Value> {
        if line.elements() == 0 {
            return None;
        }
        let (value, other) = later.iter().find_map(|goal| {
            let other =
                self.read(part, *goal).ok().filter(|other| other.elements() < line.elements())?;
            Some((other.value().ok()??, other))
        })?;
        self.accept(part, &other);
        Some(value)
    }

    /// Says whose `ψ` it is, where the output has that of a value without its scope. For people only the
    /// library's own text does.
    pub(crate) fn mark_psi(&mut self, value: &Value, is_library_text: bool) {
        let could_mislead = if self.audience == Audience::Pipe {
            self.chosen() != Convention::Paper
        } else {
            is_library_text
        };
        let print = |style| value.display(style).to_string();
        let remark = Note::remark(match self.audience {
            Audience::Pipe => "each ψ in this output is the paper's",
            _ => "each ψ without an author's name around it is the paper's",
        });
        if could_mislead
            && !self.notes.contains(&remark)
            && print(Style::UNICODE) != print(Style::UNICODE.with_convention(Convention::Paper))
        {
            self.notes.push(remark);
        }
    }
}

/// Whether the text is a name, `worm(…)` or its like, and nothing else.
fn has_shape(part: Text<'_>, line: &Line<'_>) -> bool {
    let span = line.span();
    let is_all = |text: &str| span.start == 0 && span.end == text.len();
    if line.goal() == Goal::Value(Notation::Ordinal) {
        return is_all(part.text)
            && line.parts(1).is_some_and(|parts| parts[0].is_name && parts[0].span == span);
    }
    let code = part.code().text;
    is_all(code)
        && code.ends_with(')')
        && code.split('(').next().is_some_and(|name| !name.contains('\\'))
}
