//! The text that is read, and which parts of it are tokens, plain text or LaTeX.

use alloc::string::String;

use super::comment::without_comment;
use super::error::ParseError;
use crate::print::text::snippet;
use crate::support::error::Error;

/// The most characters of the input that a message repeats in one place.
const QUOTED: usize = 24;

/// A range of bytes in the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    #[must_use]
    pub const fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub const fn of(text: &str) -> Self {
        Self { start: 0, end: text.len() }
    }
}

impl From<core::ops::Range<usize>> for Span {
    fn from(range: core::ops::Range<usize>) -> Self {
        Self { start: range.start, end: range.end }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Rust source, where a slip should not compile.
    Tokens,
    Plain,
    Latex,
}

impl Dialect {
    /// Text is LaTeX if, outside its comments, it has a command, a `$` or a `<math>` tag.
    pub fn of(text: &str) -> Self {
        let has_command = |line: &str| {
            line.match_indices('\\').any(|(at, _)| {
                let after = &line[at + 1..];
                // `/\` and `\/` are connectives, and no command is one letter.
                let is_word = after.bytes().take_while(u8::is_ascii_alphabetic).nth(1).is_some();
                !after.starts_with(['_', '*', '/']) && (is_word || !line[..at].ends_with('/'))
            })
        };
        let is_latex = |line: &str| {
            let line = without_comment(line);
            line.contains('$') || line.contains("<math") || has_command(line)
        };
        let may_be = text.contains('\\') || text.contains('$') || text.contains("<math");
        if may_be && text.split(['\n', '\r']).any(is_latex) { Self::Latex } else { Self::Plain }
    }

    pub(crate) fn is_pasted(self) -> bool {
        self != Self::Tokens
    }
}

/// A part of the text that was pasted: a string literal, or all of a run-time text.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    pub span: Span,
    pub dialect: Dialect,
}

impl Region {
    /// All of a run-time text.
    pub fn whole(text: &str) -> Self {
        Self { span: Span::of(text), dialect: Dialect::of(text) }
    }
}

/// What `#` may stand before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Splices {
    None,
    Constants,
    RunTimeValues,
}

#[derive(Clone, Copy)]
pub struct Source<'t> {
    pub text: &'t str,
    /// In ascending order. What lies between them is tokens.
    pub regions: &'t [Region],
    pub splices: Splices,
}

impl<'t> Source<'t> {
    #[inline]
    pub(crate) fn region(&self, at: usize) -> Option<&'t Region> {
        match self.regions {
            [] => None,
            [only] => Some(only),
            regions => regions[..regions.partition_point(|region| region.span.start <= at)].last(),
        }
        .filter(|region| region.span.start <= at && at <= region.span.end)
    }

    #[inline]
    pub(crate) fn dialect(&self, at: usize) -> Dialect {
        self.region(at).map_or(Dialect::Tokens, |region| region.dialect)
    }

    /// Whether this is read at run time, by someone who may never have heard of the macros.
    pub(crate) fn is_text(&self) -> bool {
        self.splices == Splices::None
    }

    /// The remedy that applies.
    pub(crate) fn either(&self, in_text: &'static str, in_macro: &'static str) -> &'static str {
        if self.is_text() { in_text } else { in_macro }
    }

    pub(crate) fn is_command(&self, span: Span) -> bool {
        self.slice(span).starts_with('\\')
    }

    pub(crate) fn slice(&self, span: Span) -> &'t str {
        &self.text[span.start..span.end]
    }

    pub(crate) fn quote(&self, span: Span) -> String {
        snippet(self.slice(span), QUOTED)
    }

    pub(crate) fn error(&self, span: Span, message: impl Into<String>) -> ParseError {
        ParseError::new(self.text, span.start..span.end, message.into(), None)
    }

    pub(crate) fn fault(&self, span: Span, cause: Error) -> ParseError {
        ParseError::new(self.text, span.start..span.end, cause.message().into(), Some(cause))
    }
}
