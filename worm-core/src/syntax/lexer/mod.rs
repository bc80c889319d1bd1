//! From text to lexemes, one at a time.

pub(crate) mod characters;
mod formulas;
mod latex;
pub(crate) mod words;

use alloc::string::String;
use alloc::vec::Vec;

pub(crate) use self::formulas::is_variable;
pub use self::formulas::name_of;

use self::characters::{COMPOUND_SIGNS, digit, plain};
use super::comment;
use super::error::ParseError;
use super::hints;
use super::lexeme::{Lexeme, Token};
use super::source::{Dialect, Source, Span};

type Lexed<T> = Result<T, ParseError>;

#[derive(Clone)]
pub(crate) struct Lexer<'t> {
    source: Source<'t>,
    at: usize,
    /// The token that was given last.
    previous: Token,
    /// The `^` or `_` that is implied ahead, as in `ε0`.
    implied: Option<Token>,
    /// The place of the raised or lowered digits whose mark was given last.
    marked: Option<usize>,
    /// Whether the next lexeme runs into the last.
    next_is_glued: bool,
    /// For each open brace in LaTeX, whether it only wraps, and so is passed over.
    braces: Vec<bool>,
    /// Whether a hint should speak of formulas.
    pub(crate) is_in_formula: bool,
}

impl<'t> Lexer<'t> {
    pub(crate) const fn starting_at(source: Source<'t>, at: usize) -> Self {
        Self {
            source,
            at,
            previous: Token::End,
            implied: None,
            marked: None,
            next_is_glued: false,
            braces: Vec::new(),
            is_in_formula: false,
        }
    }

    /// The lexemes from `at` up to the end, or to the first fault.
    pub(crate) fn scan(source: Source<'t>, at: usize) -> impl Iterator<Item = Lexeme> {
        let mut lexer = Self::starting_at(source, at);
        core::iter::from_fn(move || lexer.next().ok().filter(|lexeme| lexeme.token != Token::End))
    }

    /// The lexemes from `at` on, without the characters that are at fault.
    pub(crate) fn skim(source: Source<'t>, at: usize) -> impl Iterator<Item = Lexeme> {
        // Each fault costs a pass over the text before it.
        const MOST_FAULTS: usize = 8;
        let mut lexer = Self::starting_at(source, at);
        let mut faults = 0..MOST_FAULTS;
        core::iter::from_fn(move || {
            loop {
                match lexer.next() {
                    Ok(lexeme) => return Some(lexeme).filter(|lexeme| lexeme.token != Token::End),
                    Err(fault) => lexer.at = faults.next().map(|_| fault.span().end)?,
                }
            }
        })
    }

    /// The lexeme that `next` will give, unless it is at fault.
    pub(crate) fn peek(&self) -> Option<Lexeme> {
        self.clone().next().ok()
    }

    /// The end of these plain characters, if they stand at `at`.
    fn end_of(&self, spelling: &str, at: usize) -> Option<usize> {
        spelling
            .chars()
            .try_fold(at, |at, wanted| Some(self.read(at).filter(|(found, _)| *found == wanted)?.1))
    }

    /// The plain character at `at`, and the place after it.
    #[inline]
    fn read(&self, at: usize) -> Option<(char, usize)> {
        let bytes = self.source.text.as_bytes();
        if at < bytes.len() && bytes[at] < 0x80 {
            return Some(match (bytes[at], bytes.get(at + 1)) {
                // Markdown escapes these.
                (b'\\', Some(escaped @ (b'_' | b'*'))) => (*escaped as char, at + 2),
                (byte, _) => (plain(byte as char), at + 1),
            });
        }
        let character = self.source.text[at..].chars().next()?;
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

    /// Only pasted text has primes.
    fn after_primes(&self, at: usize) -> usize {
        self.end_of_run(at, |character| character == '\'' && self.dialect().is_pasted())
    }

    fn after_blanks(&self, at: usize) -> usize {
        self.end_of_run(at, |character| character == ' ')
    }

    fn dialect(&self) -> Dialect {
        self.source.dialect(self.at)
    }

    fn take(&mut self, token: Token, end: usize) -> Lexeme {
        let span = Span { start: self.at, end };
        let dialect = self.dialect();
        self.at = end;
        self.previous = token;
        Lexeme { token, span, dialect, is_glued: core::mem::take(&mut self.next_is_glued) }
    }

    pub(crate) fn next(&mut self) -> Lexed<Lexeme> {
        if let Some(mark) = self.implied.take() {
            return Ok(self.take(mark, self.at));
        }
        loop {
            let Some((character, next)) = self.read(self.at) else {
                return self.end();
            };
            if character == ' ' {
                self.at = next;
            } else if let Some((_, height)) = digit(character) {
                return self.number(height);
            } else if let Some(end) = self.end_of_ignored(character, next) {
                self.at = end;
            } else if let Some((token, end)) = self.compound_sign(character) {
                return Ok(self.take(token, end));
            } else if let Some(token) = characters::sign(character) {
                return Ok(self.take(token, next));
            } else if character.is_ascii_alphabetic() {
                return Ok(self.word());
            } else if character == '#' && !self.source.is_text() {
                return self.splice(next);
            } else if character != '\\' {
                return self.letter(character, next).ok_or_else(|| {
                    hints::stray_character(
                        self.source,
                        character,
                        Span { start: self.at, end: next },
                        self.is_in_formula,
                    )
                });
            } else if let Some(lexeme) = self.command(next)? {
                return Ok(lexeme);
            }
        }
    }

    fn end(&mut self) -> Lexed<Lexeme> {
        if self.braces.contains(&true) {
            let span = Span { start: self.at, end: self.at };
            return Err(self.source.error(span, "a `{` is never closed; add `}`"));
        }
        Ok(self.take(Token::End, self.at))
    }

    /// The end of a comment, a wrapper or a closing full stop that starts here.
    fn end_of_ignored(&mut self, first: char, next: usize) -> Option<usize> {
        let rest = &self.source.text[self.at..];
        match (first, self.dialect()) {
            ('/', _) if comment::starts(rest) => Some(self.at + comment::len(rest)),
            ('.', Dialect::Plain) | ('.' | ',' | ';', Dialect::Latex) => {
                self.only_closers_follow(next).then_some(next)
            }
            ('=', Dialect::Plain | Dialect::Latex) => {
                let mark =
                    self.end_of_run(next, |character| matches!(character, ' ' | '\\' | ',' | ';'));
                self.end_of("?", mark).filter(|end| self.only_closers_follow(*end))
            }
            (_, Dialect::Latex) => self.end_of_wrapper(first, next),
            _ => None,
        }
    }

    fn compound_sign(&self, first: char) -> Option<(Token, usize)> {
        // Most characters start none.
        if !matches!(first, '<' | '>' | '=' | '!' | '-' | '.' | '*' | '^' | '↑' | '&' | '|' | '~')
        {
            return None;
        }
        let is_pasted = self.dialect().is_pasted();
        let mut signs = COMPOUND_SIGNS
            .iter()
            .filter(|(sign, _, in_tokens)| sign.starts_with(first) && (is_pasted || *in_tokens));
        signs.find_map(|(sign, token, _)| {
            let end = self.end_of(sign, self.at)?;
            let is_other = match token {
                Token::Spread => self.end_of(".", end).is_some(),
                // Dots and crosses also read as `*`, but two of them are no power.
                Token::Caret => !self.source.text[self.at..end].is_ascii(),
                _ => false,
            };
            (!is_other).then_some((*token, end))
        })
    }

    fn splice(&mut self, start: usize) -> Lexed<Lexeme> {
        let rest = self.source.text[start..].trim_start();
        let start = self.source.text.len() - rest.len();
        let len = if rest.starts_with('(') {
            closing_place(rest, b'(', b')').map(|closer| closer + 1)
        } else {
            let is_part =
                |character: char| character.is_alphabetic() || is_word_character(character);
            rest.starts_with(|first: char| is_part(first) && !first.is_ascii_digit())
                .then(|| rest.find(|c| !is_part(c)).unwrap_or(rest.len()))
        };
        match len {
            Some(len) => Ok(self.take(Token::Splice, start + len)),
            None => Err(self.source.error(
                Span { start: self.at, end: start },
                "expected a constant after `#`; write `#NAME` or `#(expression)`",
            )),
        }
    }
}

/// The place of the bracket that closes the one with which `text` starts.
fn closing_place(text: &str, open: u8, close: u8) -> Option<usize> {
    let mut depth = 0_usize;
    text.bytes().position(|byte| {
        depth = depth + usize::from(byte == open) - usize::from(byte == close);
        depth == 0
    })
}

fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The text of a word in plain characters.
pub(crate) fn spelling(text: &str) -> String {
    text.chars().map(plain).filter(|character| *character != '\\').collect()
}
