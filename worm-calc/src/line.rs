//! A line that is being answered: reads its parts, and keeps the notes at their places in the whole.

use std::ops::Range;

use worms::{
    Answer, AutonomousSpiderBuf, AutonomousWormBuf, CautionKind, Convention, FormulaBuf,
    OrdinalBuf, ParseError, Readable, Reader, Reading, SpiderBuf, Value, WormBuf,
};

use crate::Calculator;
use crate::response::Note;

pub(crate) struct Line<'a> {
    pub(crate) calculator: &'a mut Calculator,
    pub(crate) whole: &'a str,
    pub(crate) cautions: Vec<Note>,
}

/// Reads a part of the line as one notation.
pub(crate) type Notation = fn(&mut Line<'_>, &str) -> Result<Value, ParseError>;

fn notation<T: Readable + Into<Value>>(
    line: &mut Line<'_>,
    part: &str,
) -> Result<Value, ParseError> {
    let reading = line.reader().read::<T>(part)?;
    Ok(line.accept(part, reading).into())
}

pub(crate) const ROWS: &[Notation] = &[
    notation::<WormBuf>,
    notation::<SpiderBuf>,
    notation::<AutonomousWormBuf>,
    notation::<AutonomousSpiderBuf>,
];
pub(crate) const ANY: &[Notation] =
    &[notation::<OrdinalBuf>, ROWS[0], ROWS[1], ROWS[2], ROWS[3], notation::<FormulaBuf>];

pub(crate) fn trimmed(text: &str) -> &str {
    text.trim_matches(|blank: char| {
        blank.is_whitespace() || matches!(blank, '\u{feff}' | '\u{200b}')
    })
}

/// The name and the inside of `name(…)`, which a comment may follow.
pub(crate) fn split_call(text: &str) -> Option<(&str, &str)> {
    let (name, inside) = trimmed(text.split("//").next()?).strip_suffix(')')?.split_once('(')?;
    Some((name.trim_end_matches(['!', ' ']), inside))
}

impl<'a> Line<'a> {
    pub(crate) fn new(calculator: &'a mut Calculator, whole: &'a str) -> Self {
        Self { calculator, whole, cautions: Vec::new() }
    }

    pub(crate) fn reader(&self) -> &Reader {
        &self.calculator.reader
    }

    pub(crate) fn convention(&self) -> Convention {
        self.reader().convention().unwrap_or_default()
    }

    /// `part` is a slice of the line, and `span` lies in that.
    fn note(&self, part: &str, span: Range<usize>, message: &str, annotated: String) -> Note {
        let offset = part.as_ptr().addr() - self.whole.as_ptr().addr();
        Note {
            message: message.into(),
            span: Some(offset + span.start..offset + span.end),
            annotated,
        }
    }

    pub(crate) fn fault(&self, part: &str, error: &ParseError) -> Note {
        self.note(part, error.span(), error.message(), error.annotate(part))
    }

    fn accept<T>(&mut self, part: &str, reading: Reading<T>) -> T {
        for caution in reading.cautions() {
            let is_repeated = caution.kind() == CautionKind::Psi
                && std::mem::replace(&mut self.calculator.has_cautioned_about_psi, true);
            if !is_repeated {
                self.cautions.push(self.note(
                    part,
                    caution.span(),
                    caution.message(),
                    caution.annotate(part),
                ));
            }
        }
        reading.into_value()
    }

    pub(crate) fn ordinal(&mut self, part: &str) -> Result<OrdinalBuf, Note> {
        let reading = self.reader().read(part).map_err(|error| self.fault(part, &error))?;
        Ok(self.accept(part, reading))
    }

    pub(crate) fn answer(&mut self, part: &str) -> Result<Answer, Note> {
        let reading = self.reader().answer(part).map_err(|error| self.fault(part, &error))?;
        Ok(self.accept(part, reading))
    }

    /// The value of a name alone, or of `worm(…)` and its like as that notation.
    pub(crate) fn shaped(&mut self, part: &str) -> Option<Value> {
        if let Some((_, value)) = self.reader().names().find(|(name, _)| *name == part) {
            return Some(value.clone());
        }
        let (name, inside) = split_call(part)?;
        let notation: Notation = match name {
            "worm" | "o" => ROWS[0],
            "spider" | "O" => ROWS[1],
            "autonomous_worm" => ROWS[2],
            "autonomous_spider" => ROWS[3],
            "formula" => notation::<FormulaBuf>,
            _ => return None,
        };
        notation(self, inside).ok()
    }

    /// Reads what has a shape as that, and other text as the first notation that takes it.
    pub(crate) fn value(&mut self, part: &str, notations: &[Notation]) -> Result<Value, Note> {
        if let Some(value) = self.shaped(part) {
            return Ok(value);
        }
        let mut furthest: Option<ParseError> = None;
        for notation in notations {
            match notation(self, part) {
                Ok(value) => return Ok(value),
                // Text that is well formed but has no value is not to be read as something else.
                Err(error) if error.reason().is_some() => return Err(self.fault(part, &error)),
                Err(error) => {
                    furthest = furthest
                        .filter(|best| best.span().start >= error.span().start)
                        .or(Some(error))
                }
            }
        }
        Err(self.fault(part, &furthest.expect("some notation is tried")))
    }
}
