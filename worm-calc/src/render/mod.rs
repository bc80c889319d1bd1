//! A report as text for a pipe, as text for a screen, and as JSON for the page.

pub(crate) mod excerpt;
mod page;
pub(crate) mod pipe;
#[cfg(feature = "terminal")]
pub(crate) mod screen;

use std::fmt;

use serde_json::{Value as Json, json};
use worms::OrdinalBuf;

use crate::math::{Math, within};
use crate::output::Output;
use crate::report::{Note, Report};
use crate::sections::ordinals;
use crate::split::Piece;
use crate::statement::Change;
use crate::voice::Audience;

/// Whoever takes the reports on the statements of a line.
pub(crate) trait Renderer {
    /// For whom the next statement is to be answered.
    fn audience_of(&mut self, piece: &Piece<'_>) -> Audience;

    /// It fails past the limit of the output.
    fn write(&mut self, report: &Report, out: &mut Output) -> fmt::Result;

    /// Hears of what a statement does to the calculator.
    fn observe(&mut self, _change: &Change) {}
}

/// `start` and `end` count the characters of the line.
pub(crate) fn note_to_json(note: &Note, line: &str) -> Json {
    let column = |byte: usize| line[..byte].chars().count();
    let (start, end) = note.span().map(|span| (column(span.start), column(span.end))).unzip();
    json!({ "message": note.message(), "start": start, "end": end })
}

/// The value by the asker's own `ψ`, unless the textbook form says the same or it has more than `most` bytes.
fn in_own_notation(report: &Report, value: &OrdinalBuf, most: usize) -> Option<Math> {
    let own = ordinals::by_author(value, report.author?)?;
    let print = |math: &Math| within(most, math.display(report.voice));
    (print(&own).is_ok() && print(&own) != print(&Math::of(value.clone()))).then_some(own)
}
