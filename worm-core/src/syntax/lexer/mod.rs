//! From text to lexemes, one at a time.

mod latex;
mod words;

use alloc::format;
use alloc::string::String;

use super::characters::{self, digit, plain};
use super::error::ParseError;
use super::lexeme::{Lexeme, Token};
use super::names;
use super::{Span, snippet};
use crate::program::Relation;

/// The most characters of the input that a message repeats in one place.
const QUOTED: usize = 24;

pub(super) struct Lexer<'t> {
    pub(super) text: &'t str,
    at: usize,
    /// Whether the `^` or `_` that the digits ahead imply has been given.
    implied_mark_given: bool,
    /// Whether digits ahead are a subscript, as in `ε0`.
    subscript_follows: bool,
}

impl<'t> Lexer<'t> {
    pub(super) const fn new(text: &'t str) -> Self {
        Self { text, at: 0, implied_mark_given: false, subscript_follows: false }
    }

    pub(super) fn error(&self, span: Span, message: impl Into<String>) -> ParseError {
        ParseError::new(self.text, span, message.into())
    }

    pub(super) fn quote(&self, span: Span) -> String {
        snippet(&self.text[span.start..span.end], QUOTED)
    }

    /// The text of a word in plain characters.
    pub(super) fn spelling(&self, span: Span) -> String {
        self.text[span.start..span.end]
            .chars()
            .map(plain)
            .filter(|character| *character != '\\')
            .collect()
    }

    /// The plain character at `at`, and the place after it.
    #[inline]
    fn read(&self, at: usize) -> Option<(char, usize)> {
        let bytes = self.text.as_bytes();
        if at < bytes.len() && bytes[at] < 0x80 {
            return Some((plain(bytes[at] as char), at + 1));
        }
        let character = self.text[at..].chars().next()?;
        Some((plain(character), at + character.len_utf8()))
    }

    fn end_of_run(&self, mut at: usize, belongs: impl Fn(char) -> bool) -> usize {
        while let Some((character, next)) = self.read(at)
            && belongs(character)
        {
            at = next;
        }
        at
    }

    fn take(&mut self, token: Token, end: usize) -> Lexeme {
        let span = Span { start: self.at, end };
        self.at = end;
        Lexeme { token, span }
    }

    pub(super) fn next(&mut self) -> Result<Lexeme, ParseError> {
        loop {
            let Some((character, next)) = self.read(self.at) else {
                return Ok(self.take(Token::End, self.at));
            };
            if character == ' ' {
                self.at = next;
            } else if let Some((token, end)) = self.compound_sign(character, next) {
                return Ok(self.take(token, end));
            } else if character == '/' && self.text[self.at..].starts_with("//") {
                self.at =
                    self.text[next..].find(['\n', '\r']).map_or(self.text.len(), |end| next + end);
            } else if let Some(token) = characters::sign(character) {
                return Ok(self.take(token, next));
            } else if let Some((_, height)) = digit(character) {
                return self.number(height);
            } else if let Some(name) = names::greek(character) {
                return self.reserved(Token::Name(name), next);
            } else if character.is_ascii_alphabetic() {
                return self.word();
            } else if character == '#' {
                return self.splice(next);
            } else if character != '\\' {
                let shown: String = self.text[self.at..next]
                    .escape_debug()
                    .filter(|c| *c != '\\' || !"\"'".contains(character))
                    .collect();
                let message = format!(
                    "`{shown}` is not part of the notation; {}",
                    characters::remedy(character)
                );
                return Err(self.error(Span { start: self.at, end: next }, message));
            } else if let Some(lexeme) = self.command(next)? {
                return Ok(lexeme);
            }
        }
    }

    fn compound_sign(&self, first: char, next: usize) -> Option<(Token, usize)> {
        if !matches!(first, '<' | '>' | '=' | '!' | '-' | '.') {
            return None;
        }
        let (second, after) = self.read(next)?;
        if let ('<', '=' | '-', Some(('>', end))) = (first, second, self.read(after)) {
            return Some((if second == '=' { Token::BothSequents } else { Token::Iff }, end));
        }
        let token = match (first, second) {
            ('<', '=') => Token::Relation(Relation::LessOrEqual),
            ('>', '=') => Token::Relation(Relation::GreaterOrEqual),
            ('=', '=') => Token::Relation(Relation::Equal),
            ('!', '=') => Token::Relation(Relation::NotEqual),
            ('=', '>') => Token::Sequent,
            ('-', '>') => Token::Implies,
            ('.', '.') => Token::Spread,
            _ => return None,
        };
        Some((token, after))
    }

    fn splice(&mut self, start: usize) -> Result<Lexeme, ParseError> {
        let rest = self.text[start..].trim_start();
        let start = self.text.len() - rest.len();
        let len = if rest.starts_with('(') {
            let mut depth = 0_usize;
            let closer = rest.bytes().position(|byte| {
                depth = depth + usize::from(byte == b'(') - usize::from(byte == b')');
                depth == 0
            });
            closer.map(|closer| closer + 1)
        } else {
            let is_part =
                |character: char| character.is_alphabetic() || is_word_character(character);
            rest.starts_with(|first: char| is_part(first) && !first.is_ascii_digit())
                .then(|| rest.find(|c| !is_part(c)).unwrap_or(rest.len()))
        };
        match len {
            Some(len) => Ok(self.take(Token::Splice, start + len)),
            None => Err(self.error(
                Span { start: self.at, end: start },
                "expected a constant after `#`; write `#NAME` or `#(expression)`",
            )),
        }
    }
}

fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}
