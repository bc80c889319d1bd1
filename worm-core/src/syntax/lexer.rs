//! From text to lexemes, one at a time.

use alloc::format;
use alloc::string::String;

use super::characters::{self, Height, digit, plain};
use super::error::ParseError;
use super::lexeme::{Lexeme, Token};
use super::names::{self, Command, LONGEST_WORD, Name};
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

    fn end_of_digits(&self, start: usize, height: Height) -> usize {
        self.end_of_run(start, |character| match digit(character) {
            Some((_, other)) => other == height,
            None => character == '_' && height == Height::Baseline,
        })
    }

    fn number(&mut self, height: Height) -> Result<Lexeme, ParseError> {
        let marked = height != Height::Baseline || self.subscript_follows;
        if marked && !self.implied_mark_given {
            self.implied_mark_given = true;
            return Ok(self.take(
                if height == Height::Superscript { Token::Caret } else { Token::Underscore },
                self.at,
            ));
        }
        (self.implied_mark_given, self.subscript_follows) = (false, false);
        let lexeme = self.take(Token::Number, self.end_of_digits(self.at, height));
        match self.read(self.at) {
            Some((letter, _)) if letter.is_alphabetic() && !matches!(letter, 'T' | 'F') => Err(self.glued_letter(lexeme.span)),
            Some(('0'..='9', end)) => Err(self.error(Span { start: self.at, end }, "there is no implicit product; write `*` before this number, or a space between two entries of a worm")),
            _ if height == Height::Superscript && matches!(self.read(self.end_of_run(self.at, |c| c == ' ')), Some(('^', _))) => {
                Err(self.error(lexeme.span, "a raised exponent before `^` is ambiguous; write `(a^b)^c` or `a^(b^c)`"))
            }
            _ => Ok(lexeme),
        }
    }

    fn glued_letter(&self, number: Span) -> ParseError {
        let letters =
            Span { start: number.end, end: self.end_of_run(number.end, char::is_alphabetic) };
        let (n, x) = (self.quote(number), self.quote(letters));
        let spelling = self.spelling(letters);
        let is_name = spelling.chars().any(|letter| names::greek(letter).is_some())
            || names::reserved(spelling.as_bytes()).is_some();
        let message = if is_name && spelling != "e" {
            format!(
                "there is no implicit product: for `{n}{x}` write `{x} * {n}` or `{n} * {x}`, or `{n} {x}` for two entries of a worm"
            )
        } else {
            format!(
                "expected a space or an operator between `{n}` and `{x}`; a number is decimal and has no suffix"
            )
        };
        self.error(number.to(letters), message)
    }

    /// A reserved word or letter, which digits may follow directly only as its subscript.
    fn reserved(&mut self, token: Token, end: usize) -> Result<Lexeme, ParseError> {
        let lexeme = self.take(token, end);
        if !matches!(self.read(end), Some(('0'..='9', _))) {
            return Ok(lexeme);
        }
        let digits = Span { start: end, end: self.end_of_digits(end, Height::Baseline) };
        let (x, n) = (self.quote(lexeme.span), self.quote(digits));
        let message = match token {
            Token::Name(Name::Epsilon | Name::Zeta | Name::Gamma | Name::Aleph) => {
                self.subscript_follows = true;
                return Ok(lexeme);
            }
            Token::Name(Name::Omega | Name::BigOmega) => format!(
                "there is no implicit product: for `{x}{n}` write `{x} * {n}`, `{x}^{n}` or `{x}_{n}`, or `{x} {n}` for two entries of a worm"
            ),
            Token::Name(Name::E) => {
                format!("`{x}{n}` is ambiguous: write `e^{n}(…)`, `e({n})` or `eps_{n}`")
            }
            Token::Name(Name::Phi | Name::Psi | Name::Pi) => format!(
                "`{x}{n}` is ambiguous: write `{x}_{n}(…)`, or put `{n}` in brackets as an argument"
            ),
            _ => format!("expected a space or a bracket between `{x}` and `{n}`"),
        };
        Err(self.error(lexeme.span.to(digits), message))
    }

    /// A reserved word ends before a digit or an underscore, as in `eps_0`. Any other takes them in.
    fn word(&mut self) -> Result<Lexeme, ParseError> {
        let (mut spelling, mut end) = ([0; LONGEST_WORD], self.at);
        for len in 1..=LONGEST_WORD {
            let Some((character @ ('a'..='z' | 'A'..='Z' | '_'), next)) = self.read(end) else {
                break;
            };
            (spelling[len - 1], end) = (character as u8, next);
            let ends_here = match (&spelling[..len], self.read(next)) {
                // An autonomous worm may run its letters together, as in `WWT`.
                (b"W", Some(('W' | 'T', _))) => true,
                (_, following) => !matches!(following, Some(('a'..='z' | 'A'..='Z', _))),
            };
            if ends_here && let Some(token) = names::reserved(&spelling[..len]) {
                return self.reserved(token, end);
            }
        }
        Ok(self.take(Token::Word, self.end_of_run(self.at, is_word_character)))
    }

    /// The lexeme of a LaTeX command, unless it is one that only spaces or sizes.
    fn command(&mut self, start: usize) -> Result<Option<Lexeme>, ParseError> {
        let letters = self.end_of_run(start, |character| character.is_ascii_alphabetic());
        let end = if letters > start {
            letters
        } else {
            self.read(start).map_or(start, |(_, next)| next)
        };
        let (span, name) = (Span { start: self.at, end }, &self.text[start..end]);
        match names::command(name) {
            Some(Command::Token(token)) => Ok(Some(self.take(token, end))),
            Some(Command::Ignored) => {
                self.at = end;
                Ok(None)
            }
            Some(Command::Font) => self.word_in_braces(span).map(Some),
            None => {
                let similar = names::suggestion(name).filter(|name| names::command(name).is_some());
                let remedy = similar.map_or("write it without LaTeX".into(), |name| {
                    format!("did you mean `\\{name}`?")
                });
                Err(self.error(
                    span,
                    format!(
                        "the LaTeX command `{}` is not part of the notation; {remedy}",
                        self.quote(span)
                    ),
                ))
            }
        }
    }

    fn word_in_braces(&mut self, command: Span) -> Result<Lexeme, ParseError> {
        if let Some(('{', start)) =
            self.read(self.end_of_run(command.end, |character| character == ' '))
        {
            let span = Span {
                start,
                end: self.end_of_run(start, |character| {
                    is_word_character(character) || character == '\\'
                }),
            };
            let spelling = self.spelling(span);
            if let Some(('}', end)) = self.read(span.end)
                && spelling.starts_with(|first: char| first.is_ascii_alphabetic())
            {
                // Read as the lexer would read it bare, so that no variable has a name it cannot print.
                let bare = Lexer::new(&spelling)
                    .next()
                    .ok()
                    .filter(|bare| bare.span.end == spelling.len());
                if let Some(bare) = bare {
                    self.at = end;
                    return Ok(Lexeme { token: bare.token, span });
                }
            }
        }
        Err(self
            .error(command, format!("expected one word in braces after `{}`", self.quote(command))))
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
