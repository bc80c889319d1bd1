//! A report as text for a pipe, as text for a screen, and as JSON for the page.

pub(crate) mod page;
pub(crate) mod pipe;
#[cfg(feature = "terminal")]
pub(crate) mod screen;

use serde_json::{Value as Json, json};
use worms::OrdinalBuf;

use crate::math::{Math, within};
use crate::report::{Note, Report};
use crate::sections::ordinals;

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
