//! Factors side by side: where they are a product, and what to say where they are not.

use alloc::format;
use alloc::string::String;

use super::{Parsed, Parser};
use crate::functions::row::Shape;
use crate::functions::table::Operation;
use crate::syntax::error::ParseError;
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::lexer::Lexer;
use crate::syntax::lexer::characters::{Height, digit, plain};
use crate::syntax::source::{Dialect, Source, Span};

/// The place of `\Upomega^\omega 1` or `\aleph^\omega(0)`, the limits of iterating those functions.
pub(super) fn find_bound(source: Source<'_>) -> Option<Span> {
    if source.regions.iter().all(|region| region.dialect != Dialect::Latex) {
        return None;
    }
    for name in [r"\Upomega", r"\aleph"] {
        for (start, _) in source.text.match_indices(name) {
            if let Some(bound) = bound_at(source, start) {
                return Some(bound);
            }
        }
    }
    None
}

fn bound_at(source: Source<'_>, start: usize) -> Option<Span> {
    let is_brace =
        |token| matches!(token, Token::Open(Bracket::Curly) | Token::Close(Bracket::Curly));
    let mut lexemes = Lexer::scan(source, start).take(8).filter(|lexeme| !is_brace(lexeme.token));
    let [_, caret, omega, argument] =
        [lexemes.next()?, lexemes.next()?, lexemes.next()?, lexemes.next()?];
    let is_bound = caret.token == Token::Caret
        && omega.token == Token::Name(Operation::Initial)
        && matches!(argument.token, Token::Number | Token::Open(Bracket::Round));
    is_bound.then_some(Span { start, end: argument.span.end })
}

impl Parser<'_> {
    pub(super) fn bound_error(&self) -> Option<ParseError> {
        let message = "this is the paper's bound on all notations, the limit of Ω, Ω_Ω, Ω_Ω_Ω, …; \
                       neither it nor its collapse has a notation. For a product of a power, \
                       write `\\cdot`";
        Some(self.source.error(self.bound?, message))
    }

    /// Accepts the primary that is ahead as a factor after the one at `previous`, or says why not.
    pub(super) fn accept_factor(&mut self, previous: Span, is_number: bool) -> Parsed<()> {
        let behind = self.behind;
        let ahead = self.ahead;
        let written = self.source.slice(behind.span);
        let is_together = self
            .source
            .region(ahead.span.start)
            .is_some_and(|region| region.span.start <= behind.span.start);
        let is_scripted = behind.token == Token::Number
            && written
                .chars()
                .filter_map(|character| digit(plain(character)))
                .any(|(_, height)| height != Height::Baseline);
        // `ω{2}` may have lost its `^` or `_`.
        let at_brace =
            ahead.token == Token::Open(Bracket::Curly) && !matches!(behind.token, Token::Name(_));
        let at_bracket = matches!(behind.token, Token::Close(_))
            || ahead.token == Token::Open(Bracket::Round)
            || at_brace;
        // A Greek letter is never part of a longer word, as in `βα`.
        let has_letter = [behind, ahead].iter().any(|lexeme| {
            lexeme.token == Token::Word && !self.source.slice(lexeme.span).is_ascii()
        });
        let is_product = match ahead.dialect {
            Dialect::Tokens => false,
            Dialect::Plain => {
                behind.span.end == ahead.span.start && (at_bracket || is_scripted || has_letter)
            }
            Dialect::Latex => self.bound.is_none_or(|bound| bound.end != ahead.span.end),
        };
        if is_together && is_product && !is_number && !written.ends_with('_') {
            self.ahead.is_glued = false;
            return Ok(());
        }
        if ahead.is_glued {
            return Err(self.glue_error());
        }
        let a = self.source.quote(previous);
        let b = if matches!(ahead.token, Token::Open(_)) {
            "(…)".into()
        } else {
            self.source.quote(ahead.span)
        };
        let readings = match (behind.token, ahead.token) {
            _ if is_number && ahead.token != Token::Number => number_first(&a, &b),
            (Token::Name(Operation::Initial | Operation::BigOmega), _) => lost_mark(&a, &b),
            _ => format!("`{a} * {b}` or `{a}^{b}`"),
        };
        let message = format!(
            "side by side these are no product; write {readings}; a row of entries is written \
             `worm(…)`"
        );
        Err(self.source.error(ahead.span, message))
    }

    /// Explains the lexeme ahead, which runs into the one behind.
    pub(super) fn glue_error(&self) -> ParseError {
        let a = self.source.quote(self.behind.span);
        let b = self.source.quote(self.ahead.span);
        let ambiguous = |readings: String| {
            format!(
                "`{a}{b}` is ambiguous: write {readings}; or `{a} {b}` for two entries of a worm"
            )
        };
        let message = match (self.behind.token, self.ahead.token) {
            (Token::Number, Token::Number) => "these two numbers run together; write `*` between \
                                               them, or a space between two entries of a worm"
                .into(),
            (Token::Number, Token::Name(name)) if name != Operation::Hyperexponential => {
                ambiguous(number_first(&a, &b))
            }
            (Token::Number, _) => format!(
                "expected a space or an operator between `{a}` and `{b}`; a number is decimal and \
                 has no suffix"
            ),
            (Token::Name(name), _) => match name.function().shape {
                Shape::Subscript(_) => ambiguous(lost_mark(&a, &b)),
                Shape::Iterated(_) if name != Operation::Hyperexponential => {
                    format!("`{a}{b}` is ambiguous: write `{a}^{b}(…)` or `{a}({b})`")
                }
                Shape::Iterated(_) => {
                    format!("`{a}{b}` is ambiguous: write `e^{b}(…)`, `e({b})` or `eps_{b}`")
                }
                Shape::Indexed(_) | Shape::Veblen => format!(
                    "`{a}{b}` is ambiguous: write `{a}_{b}(…)`, or put `{b}` in brackets as an \
                     argument"
                ),
                _ => {
                    format!("`{a}` is reserved; expected a space or a bracket between it and `{b}`")
                }
            },
            _ => format!("expected a space or a bracket between `{a}` and `{b}`"),
        };
        self.source.error(self.behind.span.to(self.ahead.span), message)
    }
}

fn number_first(number: &str, factor: &str) -> String {
    format!(
        "`{number} * {factor}`, where an infinite factor absorbs the number, or `{factor} * \
         {number}` for that many copies"
    )
}

fn lost_mark(name: &str, after: &str) -> String {
    format!("`{name} * {after}`, `{name}^{after}` or `{name}_{after}`")
}
