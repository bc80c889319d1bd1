//! What a script gets for a line: its output or its error, and its cautions.

use serde_json::json;
use worms::{Form, OrdinalBuf, Style, Value};

use crate::render::note_to_json;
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
    /// Whether its error is that the output grew too long.
    pub(crate) is_cut: bool,
}

impl Response {
    pub(crate) fn new(line: &str) -> Self {
        Self {
            line: line.into(),
            output: String::new(),
            truth: None,
            value: None,
            error: None,
            cautions: Vec::new(),
            is_quit: false,
            is_cut: false,
        }
    }

    /// Takes the notes of a statement, and its outcome unless it is blank.
    pub(crate) fn add(&mut self, report: Report) {
        self.cautions.extend(report.notes);
        if matches!(report.outcome, Ok(Headline::None)) && report.sections.is_empty() {
            return;
        }
        self.truth = None;
        self.value = None;
        match report.outcome {
            Ok(Headline::Verdict(verdict)) if !verdict.is_quoted => self.truth = verdict.truth,
            Ok(
                Headline::Value(_, Some(value)) | Headline::Definition(_, Value::Ordinal(value)),
            ) => {
                self.value = Some((value, report.voice.in_form(Form::Textbook)));
            }
            Ok(Headline::Quit) => self.is_quit = true,
            Ok(_) => {}
            Err(error) => self.error = Some(error),
        }
    }

    pub(crate) fn finish(mut self, output: String, summary: Option<Note>) -> Self {
        self.cautions.extend(summary);
        Self { output, ..self }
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
        let object = json!({
            "line": number,
            "input": self.line,
            "output": self.output(),
            "textbook": textbook,
            "truth": self.truth(),
            "error": error,
            "cautions": cautions,
        });
        object.to_string()
    }
}
