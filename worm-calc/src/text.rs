//! A part of a line that knows its place there, so that a note can point to it.

use std::ops::Range;

use worm_core::syntax::{INFINITE, annotated, without_comment};
use worms::{Caution, ParseError};

use crate::report::{Note, NoteKind, with_remedy};

#[derive(Clone, Copy)]
pub(crate) struct Text<'a> {
    pub(crate) text: &'a str,
    /// Its first byte in the line, unless it is a string whose escapes have been undone.
    start: Option<usize>,
}

impl<'a> Text<'a> {
    pub(crate) const fn whole(text: &'a str) -> Self {
        Self { text, start: Some(0) }
    }

    pub(crate) const fn without_place(text: &'a str) -> Self {
        Self { text, start: None }
    }

    /// A part, without the blanks around it.
    pub(crate) fn part(self, range: Range<usize>) -> Self {
        let is_blank =
            |blank: char| blank.is_whitespace() || matches!(blank, '\u{feff}' | '\u{200b}');
        let text = self.text[range.clone()].trim_start_matches(is_blank);
        Self {
            start: self.start.map(|start| start + range.end - text.len()),
            text: text.trim_end_matches(is_blank),
        }
    }

    /// All from a byte on, with its blanks.
    pub(crate) fn rest(self, at: usize) -> Self {
        Self { text: &self.text[at..], start: self.start.map(|start| start + at) }
    }

    /// What stands before and after so many bytes at `at`.
    pub(crate) fn split(self, at: usize, len: usize) -> (Self, Self) {
        (self.part(0..at), self.part(at + len..self.text.len()))
    }

    pub(crate) fn split_word(self) -> (&'a str, Self) {
        let (word, rest) =
            self.split(self.text.find(char::is_whitespace).unwrap_or(self.text.len()), 0);
        (word.text, rest)
    }

    /// Without its comment.
    pub(crate) fn code(self) -> Self {
        self.part(0..without_comment(self.text).len())
    }

    pub(crate) fn note(self, kind: NoteKind, span: Range<usize>, message: &str) -> Note {
        let annotated = annotated(message, self.text, span.clone());
        let span = self.start.map(|start| start + span.start..start + span.end);
        Note { kind, message: message.into(), span, annotated, count: 1 }
    }

    pub(crate) fn caution(self, caution: &Caution) -> Note {
        let note = self.note(NoteKind::Caution(caution.kind()), caution.span(), caution.message());
        Note { count: caution.__count(), ..note }
    }

    pub(crate) fn fault(self, error: &ParseError) -> Note {
        let mut message = error
            .reason()
            .map_or_else(|| error.message().into(), |reason| with_remedy(error.message(), reason));
        if message.contains(INFINITE) {
            message += ", or ask for it as in `:sup n < ω: ω^n`";
        }
        self.note(NoteKind::Error, error.span(), &message)
    }
}
