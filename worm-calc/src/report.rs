//! What a statement gets, as typed data. Its mathematics stays a value until a renderer prints it.

use std::ops::Range;

use worms::{CautionKind, Convention, OrdinalBuf, Value};

use crate::math::Math;
use crate::voice::Voice;

pub(crate) struct Report {
    pub(crate) outcome: Result<Headline, Note>,
    pub(crate) sections: Vec<Section>,
    pub(crate) notes: Vec<Note>,
    pub(crate) voice: Voice,
    /// Whose `ψ` the asker writes, if that is known.
    pub(crate) author: Option<Convention>,
    /// The names whose values it has used.
    pub(crate) names: Vec<String>,
    /// Whether there are sections that only [the page with details](crate::voice::Audience) gets.
    pub(crate) has_details: bool,
}

pub(crate) enum Headline {
    /// A blank line, a comment, or a command that has only sections.
    None,
    Quit,
    /// The value as it was written, and unless that is a formula its order type.
    Value(Value, Option<OrdinalBuf>),
    Definition(String, Value),
    Verdict(Verdict),
}

pub(crate) struct Verdict {
    /// A search may end without one.
    pub(crate) truth: Option<bool>,
    /// Whether it answers a command, and so is only text to a script.
    pub(crate) is_quoted: bool,
    pub(crate) label: String,
    pub(crate) claim: Math,
    /// An assertion that compiles.
    pub(crate) rust: Option<String>,
}

impl Verdict {
    pub(crate) fn word(&self) -> &'static str {
        self.truth.map_or("unknown", |truth| if truth { "true" } else { "false" })
    }
}

pub(crate) struct Section {
    pub(crate) title: String,
    /// How to read it, for people.
    pub(crate) remark: Option<&'static str>,
    /// Whether it stands right under a verdict, as a part of that.
    pub(crate) is_comment: bool,
    pub(crate) body: Body,
}

impl Section {
    pub(crate) fn new(title: impl Into<String>, body: Body) -> Self {
        Self { title: title.into(), remark: None, is_comment: false, body }
    }

    pub(crate) fn lines(title: impl Into<String>, rows: impl IntoIterator<Item = Row>) -> Self {
        Self::new(title, Body::Lines(rows.into_iter().collect()))
    }

    pub(crate) fn with_remark(self, remark: &'static str) -> Self {
        Self { remark: Some(remark), ..self }
    }
}

pub(crate) enum Body {
    /// Each label is a sign or a number, as in a working or a derivation.
    Lines(Vec<Row>),
    /// Each label names its row, and in text this stands between them.
    Table(&'static str, Vec<Row>),
    /// What can be typed, and what that means.
    Reference(Vec<(String, String)>),
    /// Text that the library printed, or the source for another program.
    Text(String),
    Picture {
        svg: String,
        description: &'static str,
    },
    /// A proof tree, in LaTeX.
    Tree(String),
}

#[derive(Default)]
pub(crate) struct Row {
    pub(crate) label: Vec<Piece>,
    pub(crate) content: Vec<Piece>,
    /// The rule that gives it.
    pub(crate) reason: Option<String>,
}

impl Row {
    pub(crate) fn of(content: impl IntoIterator<Item = Piece>) -> Self {
        Self { content: content.into_iter().collect(), ..Self::default() }
    }

    pub(crate) fn labelled(label: impl Into<String>, content: impl Into<Piece>) -> Self {
        Self { label: vec![Piece::Words(label.into())], ..Self::of([content.into()]) }
    }
}

pub(crate) enum Piece {
    Words(String),
    /// So many steps of it.
    Indent(usize),
    Math(Math),
    /// Why there is no value.
    Absence(worms::Error),
}

impl From<&str> for Piece {
    fn from(words: &str) -> Self {
        Self::Words(words.into())
    }
}

impl From<Math> for Piece {
    fn from(math: Math) -> Self {
        Self::Math(math)
    }
}

/// A value, or why there is none.
impl From<Result<Math, worms::Error>> for Piece {
    fn from(result: Result<Math, worms::Error>) -> Self {
        result.map_or_else(Self::Absence, Self::Math)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoteKind {
    Error,
    Caution(CautionKind),
    /// How the line was read, or what its answer is worth.
    Remark,
}

/// An error or a caution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub(crate) kind: NoteKind,
    pub(crate) message: String,
    pub(crate) span: Option<Range<usize>>,
    pub(crate) annotated: String,
    /// How many of its kind it stands for.
    pub(crate) count: usize,
}

impl Note {
    pub(crate) fn error(message: impl ToString) -> Self {
        Self {
            kind: NoteKind::Error,
            message: message.to_string(),
            span: None,
            annotated: message.to_string(),
            count: 1,
        }
    }

    pub(crate) fn remark(message: impl ToString) -> Self {
        Self { kind: NoteKind::Remark, ..Self::error(message) }
    }

    pub(crate) fn is_about_psi(&self) -> bool {
        self.kind == NoteKind::Caution(CautionKind::Psi)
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
}

impl From<worms::Error> for Note {
    fn from(error: worms::Error) -> Self {
        Self::error(with_remedy(error.message(), error))
    }
}

pub(crate) const RAISE_THE_LIMIT: &str = "`--work-limit STEPS` or `:limit STEPS`";

/// The library's message, and what only the calculator offers against it.
pub(crate) fn with_remedy(message: &str, reason: worms::Error) -> String {
    match reason {
        worms::Error::TooMuchWork => format!(
            "{message}. The limits for a whole line and for GLP rise with {RAISE_THE_LIMIT}"
        ),
        _ => message.into(),
    }
}
