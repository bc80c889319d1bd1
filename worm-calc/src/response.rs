//! What a script gets for a line: its output or its error, and its cautions.

use serde_json::json;
use worms::{Form, OrdinalBuf, Style, Value};

use crate::render::{note_to_json, pipe};
use crate::report::{Headline, Note, Report};

/// The answer to one line. Of its statements, those after an error or after `:quit` are not run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Response {
    line: String,
    output: String,
    truth: Option<bool>,
    /// The last statement's value, and the style of its textbook form.
    value: Option<(OrdinalBuf, Style)>,
    error: Option<Note>,
    cautions: Vec<Note>,
    is_quit: bool,
}

impl Response {
    pub(crate) fn new(line: &str, reports: &[Report]) -> Self {
        Self::with_output(line, reports, pipe::text)
    }

    pub(crate) fn with_output(
        line: &str,
        reports: &[Report],
        render: fn(&Report) -> String,
    ) -> Self {
        let last = reports.iter().rfind(|report| {
            !matches!(report.outcome, Ok(Headline::None)) || !report.sections.is_empty()
        });
        let outcome = last.map(|report| (&report.outcome, report.voice));
        Self {
            line: line.into(),
            output: reports.iter().map(render).collect(),
            truth: match outcome {
                Some((Ok(Headline::Verdict(verdict)), _)) if !verdict.is_quoted => verdict.truth,
                _ => None,
            },
            value: match outcome {
                Some((
                    Ok(
                        Headline::Value(_, Some(value))
                        | Headline::Definition(_, Value::Ordinal(value)),
                    ),
                    voice,
                )) => Some((value.clone(), voice.in_form(Form::Textbook))),
                _ => None,
            },
            error: last.and_then(|report| report.outcome.as_ref().err().cloned()),
            cautions: reports.iter().flat_map(|report| report.notes.clone()).collect(),
            is_quit: matches!(outcome, Some((Ok(Headline::Quit), _))),
        }
    }

    /// What to print. An error, a blank line, a comment and `:quit` have none.
    pub fn output(&self) -> Option<&str> {
        Some(self.output.trim_end()).filter(|output| !output.is_empty())
    }

    /// The verdict, if the line was a claim and that is decided.
    pub fn truth(&self) -> Option<bool> {
        self.truth
    }

    /// Why the line has no answer.
    pub fn error(&self) -> Option<&Note> {
        self.error.as_ref()
    }

    /// Where the writer may have meant something else, and how a claim with variables was read and tried.
    pub fn cautions(&self) -> &[Note] {
        &self.cautions
    }

    /// Whether the line was `:quit`.
    pub fn is_quit(&self) -> bool {
        self.is_quit
    }

    /// One line of JSON, for the line of this number.
    pub fn to_json(&self, number: usize) -> String {
        let cautions: Vec<_> =
            self.cautions.iter().map(|caution| note_to_json(caution, &self.line)).collect();
        let error = self.error().map(|error| note_to_json(error, &self.line));
        let textbook = self.value.as_ref().map(|(value, style)| value.display(*style).to_string());
        json!({ "line": number, "input": self.line, "output": self.output(), "textbook": textbook, "truth": self.truth(), "error": error, "cautions": cautions })
            .to_string()
    }
}
