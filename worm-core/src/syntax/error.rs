//! A mistake in a text, and where it is.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

use crate::support::error::Error;

/// Text that is malformed, or whose value is undefined or past a limit.
///
/// ```
/// let text = "ω + * 2";
/// let error = text.parse::<worms::OrdinalBuf>().unwrap_err();
/// assert_eq!((&text[error.span()], error.column()), ("*", 5));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    message: String,
    span: Range<usize>,
    line: usize,
    column: usize,
    cause: Option<Error>,
}

impl ParseError {
    pub(crate) fn new(
        text: &str,
        span: Range<usize>,
        message: String,
        cause: Option<Error>,
    ) -> Self {
        let before = &text[..span.start];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let line = before.matches('\n').count() + 1;
        let column = before[line_start..].chars().count() + 1;
        Self(Box::new(Details { message, span, line, column, cause }))
    }

    pub(crate) fn framed(mut self, prefix: &str, suffix: &str) -> Self {
        self.0.message = [prefix, &self.0.message, suffix].concat();
        self
    }

    /// What was expected, and a remedy. The wording may change between releases.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The bytes of the text that are at fault. The range is empty at the end of the text.
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone()
    }

    /// The line of the fault, counted from 1.
    pub fn line(&self) -> usize {
        self.0.line
    }

    /// The column of the fault, in characters, counted from 1.
    pub fn column(&self) -> usize {
        self.0.column
    }

    /// Why the text has no value, where the fault is a limit or an undefined operation.
    pub fn reason(&self) -> Option<Error> {
        self.0.cause
    }

    /// The message, then the faulty part of `text` with carets under it. `text` is what was parsed.
    pub fn annotate(&self, text: &str) -> String {
        annotated(&self.0.message, text, self.span())
    }
}

/// The message, then the part of `text` around `span`, with carets under it.
pub fn annotated(message: &str, text: &str, span: Range<usize>) -> String {
    const CONTEXT: usize = 40;
    let (Some(before), Some(after)) = (text.get(..span.start), text.get(span.start..)) else {
        return message.into();
    };
    let in_line = |character: &char| !matches!(character, '\n' | '\r');
    let visible = |character: char| {
        if character.is_control() || character == '\u{feff}' { ' ' } else { character }
    };
    let lead = before.chars().rev().take_while(in_line).take(CONTEXT).count();
    let shown: String = (before.chars().skip(before.chars().count() - lead))
        .chain(after.chars().take_while(in_line).take(CONTEXT))
        .map(visible)
        .collect();
    let carets = text
        .get(span)
        .map_or(1, |fault| fault.chars().take_while(in_line).take(CONTEXT).count().max(1));
    format!("{}\n  {shown}\n  {}{}", message, " ".repeat(lead), "^".repeat(carets))
}

impl fmt::Display for ParseError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.line {
            1 => write!(formatter, "column {}: {}", self.0.column, self.0.message),
            line => write!(formatter, "line {line}, column {}: {}", self.0.column, self.0.message),
        }
    }
}

impl core::error::Error for ParseError {}
