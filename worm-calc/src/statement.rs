//! One statement while it is answered. It reads its parts, and keeps each note at its place in the line.

use std::ops::Range;

use worm_core::eval::Line;
use worm_core::syntax::{Goal, Notation, annotated};
use worms::{Answer, CautionKind, Convention, OrdinalBuf, ParseError, Style, Value};

use crate::Calculator;
use crate::report::{Note, NoteKind, Section};
use crate::sections::rows::order_type;
use crate::voice::{Audience, Voice};

pub(crate) const ROWS: [Notation; 4] =
    [Notation::Worm, Notation::Spider, Notation::AutonomousWorm, Notation::AutonomousSpider];
pub(crate) const ANY: [Notation; 6] =
    [Notation::Ordinal, ROWS[0], ROWS[1], ROWS[2], ROWS[3], Notation::Formula];

/// A slice of the line, and the byte at which it starts there.
#[derive(Clone, Copy)]
pub(crate) struct Text<'a> {
    pub(crate) text: &'a str,
    start: usize,
}

impl<'a> Text<'a> {
    pub(crate) const fn whole(text: &'a str) -> Self {
        Self { text, start: 0 }
    }

    /// A part, without the blanks around it.
    pub(crate) fn part(self, range: Range<usize>) -> Self {
        let is_blank =
            |blank: char| blank.is_whitespace() || matches!(blank, '\u{feff}' | '\u{200b}');
        let text = self.text[range.clone()].trim_start_matches(is_blank);
        Self { start: self.start + range.end - text.len(), text: text.trim_end_matches(is_blank) }
    }

    /// What stands before and after so many bytes at `at`.
    pub(crate) fn split(self, at: usize, len: usize) -> (Self, Self) {
        (self.part(0..at), self.part(at + len..self.text.len()))
    }

    pub(crate) fn split_word(self) -> (&'a str, Self) {
        let (word, rest) =
            self.split(self.text.find(char::is_whitespace).unwrap_or(self.text.len()), 0);
        (word.text, rest)
    }

    /// Without its comment.
    pub(crate) fn code(self) -> Self {
        self.part(0..self.text.find("//").unwrap_or(self.text.len()))
    }

    pub(crate) fn note(self, kind: NoteKind, span: Range<usize>, message: &str) -> Note {
        let annotated = annotated(message, self.text, span.clone());
        Note {
            kind,
            message: message.into(),
            span: Some(self.start + span.start..self.start + span.end),
            annotated,
        }
    }

    pub(crate) fn fault(self, error: &ParseError) -> Note {
        self.note(NoteKind::Error, error.span(), error.message())
    }
}

/// What a statement does to the calculator.
pub(crate) enum Change {
    Define(String, Value),
    Remember(Value),
    Choose(Convention),
    Limit(u64),
}

pub(crate) struct Statement<'a> {
    pub(crate) calculator: &'a Calculator,
    pub(crate) audience: Audience,
    pub(crate) sections: Vec<Section>,
    pub(crate) notes: Vec<Note>,
    pub(crate) author: Option<Convention>,
    pub(crate) changes: Vec<Change>,
}

impl<'a> Statement<'a> {
    pub(crate) fn new(calculator: &'a Calculator, audience: Audience) -> Self {
        let author = calculator.reader.convention();
        Self {
            calculator,
            audience,
            sections: Vec::new(),
            notes: Vec::new(),
            author,
            changes: Vec::new(),
        }
    }

    pub(crate) fn chosen(&self) -> Convention {
        self.calculator.reader.convention().unwrap_or_default()
    }

    pub(crate) fn voice(&self) -> Voice {
        Voice::new(self.audience, self.chosen(), self.author)
    }

    pub(crate) fn parse(&self, part: Text<'a>, goal: Goal) -> Result<Line<'a>, Note> {
        Line::read(&self.calculator.reader, part.text, goal).map_err(|error| part.fault(&error))
    }

    /// Takes the cautions and the author of a part, once it has been understood.
    pub(crate) fn accept(&mut self, part: Text<'_>, line: &Line<'_>) {
        self.author =
            line.author().or(self.author).or(line.has_bare_psi().then_some(Convention::Paper));
        for caution in &line.cautions {
            let kind = NoteKind::Caution(caution.kind());
            let was_given = self.calculator.has_cautioned_about_psi
                || self.notes.iter().any(|note| note.kind == kind);
            if caution.kind() != CautionKind::Psi || !was_given {
                self.notes.push(part.note(kind, caution.span(), caution.message()));
            }
        }
    }

    pub(crate) fn ordinal(&mut self, part: Text<'a>) -> Result<OrdinalBuf, Note> {
        let line = self.parse(part, Goal::Value(Notation::Ordinal))?;
        let Answer::Ordinal(value) = line.answer().map_err(|error| part.fault(&error))? else {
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
        let others = notations
            .iter()
            .filter(|notation| **notation != Notation::Ordinal)
            .map(|notation| Goal::Value(*notation));
        let mut furthest: Option<ParseError> = None;
        for goal in [Goal::Shape].into_iter().chain(others) {
            let read = Line::read(&self.calculator.reader, part.text, goal);
            let has_shape =
                goal == Goal::Shape && read.as_ref().is_ok_and(|line| has_shape(part, line));
            if goal == Goal::Shape && !has_shape && !takes_ordinals {
                continue;
            }
            match read.and_then(|line| Ok((line.value()?.expect("the goal is a value"), line))) {
                Ok((value, line)) => {
                    self.accept(part, &line);
                    let is_order_type =
                        goal == Goal::Shape && !has_shape && !matches!(value, Value::Formula(_));
                    return Ok(if is_order_type { order_type(&value)?.into() } else { value });
                }
                // Text that is well formed but has no value is not to be read as something else.
                Err(error) if error.reason().is_some() => return Err(part.fault(&error)),
                Err(error) => {
                    furthest = furthest
                        .filter(|best| best.span().start >= error.span().start)
                        .or(Some(error))
                }
            }
        }
        Err(part.fault(&furthest.expect("some notation is tried")))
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
        let remark = Note::remark("each ψ in this output is the paper's");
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
