//! Which statements of a line the page shows: the first few, and the last. It counts the others, and gives their
//! cautions.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Write};

use super::{Renderer, page};
use crate::output::Output;
use crate::report::{Headline, Note, NoteKind, Report};
use crate::response::Response;
use crate::split::{self, Piece};
use crate::statement::Change;
use crate::voice::Audience;

/// After so many statements, or so many bytes of JSON, only the last statement is shown.
const MOST_STATEMENTS: usize = 12;
const MOST_BYTES: usize = 1 << 16;

pub(crate) struct Excerpt<'l> {
    line: &'l str,
    /// The place of the statement that gets its details. Places count from the end, without blank statements.
    detailed: Option<usize>,
    /// That of the statement whose turn it is, unless it is blank.
    place: Option<usize>,
    remaining: usize,
    shown: usize,
    is_full: bool,
    gap: Gap,
    /// The last change for each key.
    pub(crate) changes: BTreeMap<String, Change>,
    /// The names that the line takes from earlier ones.
    pub(crate) uses: BTreeSet<String>,
}

/// The statements that are not shown.
#[derive(Default)]
struct Gap {
    statements: usize,
    false_claims: usize,
    unknown_claims: usize,
    cautions: Vec<Note>,
}

impl Gap {
    fn add(&mut self, report: &Report) {
        self.statements += 1;
        if let Ok(Headline::Verdict(verdict)) = &report.outcome {
            self.false_claims += usize::from(verdict.truth == Some(false));
            self.unknown_claims += usize::from(verdict.truth.is_none());
        }
        let cautions = report.notes.iter().filter(|note| note.kind != NoteKind::Remark);
        self.cautions.extend(cautions.cloned());
    }

    fn into_notes(self) -> Vec<Note> {
        let Self { statements, false_claims, unknown_claims, mut cautions } = self;
        let mut message = format!("statements that were run here but are not shown: {statements}");
        for (count, verdict) in [(false_claims, "false"), (unknown_claims, "unknown")] {
            if count > 0 {
                message += &format!("; {verdict} among them: {count}");
            }
        }
        cautions.insert(0, Note::remark(message + ". To see each, give it a line of its own"));
        cautions
    }
}

impl<'l> Excerpt<'l> {
    pub(crate) fn new(line: &'l str, detailed: Option<usize>) -> Self {
        Self {
            line,
            detailed,
            place: None,
            remaining: split::pieces(line).filter(|piece| !piece.is_blank()).count(),
            shown: 0,
            is_full: false,
            gap: Gap::default(),
            changes: BTreeMap::new(),
            uses: BTreeSet::new(),
        }
    }

    fn is_shown(&self) -> bool {
        !self.is_full || self.place == Some(0) || self.place == self.detailed
    }

    /// A JSON array of the reports.
    pub(crate) fn finish(&self, response: &Response) -> String {
        let mut elements = response.output().unwrap_or_default().to_string();
        if let Some(error) = response.error().filter(|_| response.is_cut) {
            elements += &page::of_notes(std::slice::from_ref(error), self.line).to_string();
        }
        format!("[{}]", elements.trim_end_matches(','))
    }
}

impl Renderer for Excerpt<'_> {
    fn audience_of(&mut self, piece: &Piece<'_>) -> Audience {
        if piece.is_blank() {
            self.place = None;
            return Audience::Pipe;
        }
        self.remaining -= 1;
        self.place = Some(self.remaining);
        if self.place == self.detailed {
            Audience::PageWithDetails
        } else if self.is_shown() {
            Audience::Page
        } else {
            Audience::Pipe
        }
    }

    fn write(&mut self, report: &Report, out: &mut Output) -> fmt::Result {
        let is_own = |name: &String| {
            self.changes.contains_key(name)
                || name == "ans"
                    && self.changes.values().any(|change| matches!(change, Change::Remember(_)))
        };
        self.uses.extend(report.names.iter().filter(|name| !is_own(name)).cloned());
        let is_last = matches!(report.outcome, Err(_) | Ok(Headline::Quit));
        if !is_last && self.place.is_none() {
            return Ok(());
        }
        if !is_last && !self.is_shown() {
            self.gap.add(report);
            return Ok(());
        }
        if self.gap.statements > 0 {
            let notes = std::mem::take(&mut self.gap).into_notes();
            write!(out, "{},", page::of_notes(&notes, self.line))?;
        }
        write!(out, "{},", page::of_report(report, self.place, self.line))?;
        self.shown += 1;
        self.is_full |= self.shown >= MOST_STATEMENTS || out.text.len() >= MOST_BYTES;
        Ok(())
    }

    fn observe(&mut self, change: &Change) {
        self.changes.insert(change.key().into(), change.clone());
    }
}
