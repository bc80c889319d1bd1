//! What a line gets: its output or its error, and its cautions.

use std::ops::Range;

use serde_json::{Value, json};

/// An error or a caution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub(crate) message: String,
    pub(crate) span: Option<Range<usize>>,
    pub(crate) annotated: String,
}

impl Note {
    pub(crate) fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), span: None, annotated: message.to_string() }
    }

    /// What is wrong or doubtful, and a remedy. The wording may change between releases.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The bytes of the line that it is about, unless it is about the whole.
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }

    /// The message, then its place with carets under it.
    pub fn annotated(&self) -> &str {
        &self.annotated
    }

    /// `start` and `end` count the characters of the line.
    pub(crate) fn to_json(&self, line: &str) -> Value {
        let [start, end] = [|span: Range<usize>| span.start, |span: Range<usize>| span.end]
            .map(|side| self.span().map(|span| line[..side(span)].chars().count()));
        json!({ "message": self.message, "start": start, "end": end })
    }
}

impl From<worms::Error> for Note {
    fn from(error: worms::Error) -> Self {
        Self::new(error)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reply {
    /// To a blank line or a comment.
    Nothing,
    Quit,
    Text(String),
    Verdict(bool),
}

/// The answer to one line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Response {
    line: String,
    outcome: Result<Reply, Note>,
    cautions: Vec<Note>,
}

impl Response {
    pub(crate) fn new(line: &str, outcome: Result<Reply, Note>, cautions: Vec<Note>) -> Self {
        Self { line: line.into(), outcome, cautions }
    }

    /// What to print. An error, a blank line, a comment and `:quit` have none.
    pub fn output(&self) -> Option<&str> {
        match &self.outcome {
            Ok(Reply::Text(text)) => Some(text.trim_end()),
            Ok(Reply::Verdict(truth)) => Some(if *truth { "true" } else { "false" }),
            _ => None,
        }
    }

    /// The verdict, if the line was a statement.
    pub fn truth(&self) -> Option<bool> {
        if let Ok(Reply::Verdict(truth)) = self.outcome { Some(truth) } else { None }
    }

    /// Why the line has no answer.
    pub fn error(&self) -> Option<&Note> {
        self.outcome.as_ref().err()
    }

    /// Where the writer may have meant something else.
    pub fn cautions(&self) -> &[Note] {
        &self.cautions
    }

    /// Whether the line was `:quit`.
    pub fn is_quit(&self) -> bool {
        self.outcome == Ok(Reply::Quit)
    }

    /// One line of JSON, for the line of this number.
    pub fn to_json(&self, number: usize) -> String {
        let cautions: Vec<_> =
            self.cautions.iter().map(|caution| caution.to_json(&self.line)).collect();
        let error = self.error().map(|error| error.to_json(&self.line));
        json!({ "line": number, "input": self.line, "output": self.output(), "truth": self.truth(), "error": error, "cautions": cautions })
            .to_string()
    }
}
