//! Numbers and words, and what it means when one touches the other.

use alloc::format;

use super::{Lexer, is_word_character};
use crate::syntax::Span;
use crate::syntax::characters::{Height, digit};
use crate::syntax::error::ParseError;
use crate::syntax::lexeme::{Lexeme, Token};
use crate::syntax::names::{self, LONGEST_WORD, Name};

impl Lexer<'_> {
    fn end_of_digits(&self, start: usize, height: Height) -> usize {
        self.end_of_run(start, |character| match digit(character) {
            Some((_, other)) => other == height,
            None => character == '_' && height == Height::Baseline,
        })
    }

    pub(super) fn number(&mut self, height: Height) -> Result<Lexeme, ParseError> {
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
            Some((letter, _)) if letter.is_alphabetic() && !matches!(letter, 'T' | 'F') => {
                Err(self.glued_letter(lexeme.span))
            }
            Some(('0'..='9', end)) => Err(self.error(
                Span { start: self.at, end },
                "there is no implicit product; write `*` before this number, or a space \
                between two entries of a worm",
            )),
            _ if height == Height::Superscript
                && matches!(self.read(self.end_of_run(self.at, |c| c == ' ')), Some(('^', _))) =>
            {
                Err(self.error(
                    lexeme.span,
                    "a raised exponent before `^` is ambiguous; write `(a^b)^c` or `a^(b^c)`",
                ))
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
                "there is no implicit product: for `{n}{x}` write `{x} * {n}` or `{n} \
                    * {x}`, or `{n} {x}` for two entries of a worm"
            )
        } else {
            format!(
                "expected a space or an operator between `{n}` and `{x}`; a number is \
                    decimal and has no suffix"
            )
        };
        self.error(number.to(letters), message)
    }

    /// A reserved word or letter, which digits may follow directly only as its subscript.
    pub(super) fn reserved(&mut self, token: Token, end: usize) -> Result<Lexeme, ParseError> {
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
                "there is no implicit product: for `{x}{n}` write `{x} * {n}`, \
                    `{x}^{n}` or `{x}_{n}`, or `{x} {n}` for two entries of a worm"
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
    pub(super) fn word(&mut self) -> Result<Lexeme, ParseError> {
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
}
