//! LaTeX's commands.

use alloc::format;

use super::{Lexer, is_word_character};
use crate::program::Relation;
use crate::syntax::Span;
use crate::syntax::error::ParseError;
use crate::syntax::lexeme::{Bracket, Lexeme, Token};
use crate::syntax::names::{self, Name};

enum Command {
    Token(Token),
    /// It changes only the size or the spacing.
    Ignored,
    /// It sets the word in the braces that follow in another font.
    Font,
}

/// What the command with this name means.
fn meaning(name: &str) -> Option<Command> {
    Some(Command::Token(match name {
        "omega" | "upomega" => Token::Name(Name::Omega),
        "Omega" | "Upomega" | "varOmega" => Token::Name(Name::BigOmega),
        "aleph" => Token::Name(Name::Aleph),
        "epsilon" | "varepsilon" => Token::Name(Name::Epsilon),
        "zeta" => Token::Name(Name::Zeta),
        "Gamma" | "varGamma" => Token::Name(Name::Gamma),
        "phi" | "varphi" => Token::Name(Name::Phi),
        "psi" | "uppsi" => Token::Name(Name::Psi),
        "pi" | "uppi" => Token::Name(Name::Pi),
        "top" => Token::Top,
        "bot" | "perp" => Token::Bottom,
        "cdot" | "times" => Token::Times,
        "atop" => Token::Slash,
        "langle" | "lt" | "<" => Token::Open(Bracket::Angle),
        "rangle" | "gt" | ">" => Token::Close(Bracket::Angle),
        "neg" | "lnot" => Token::Not,
        "wedge" | "land" | "&" => Token::And,
        "vee" | "lor" => Token::Or,
        "to" | "rightarrow" | "longrightarrow" => Token::Implies,
        "leftrightarrow" | "longleftrightarrow" => Token::Iff,
        "Rightarrow" | "Longrightarrow" | "implies" => Token::Sequent,
        "Leftrightarrow" | "Longleftrightarrow" | "iff" | "equiv" => Token::BothSequents,
        "le" | "leq" | "leqslant" => Token::Relation(Relation::LessOrEqual),
        "ge" | "geq" | "geqslant" => Token::Relation(Relation::GreaterOrEqual),
        "ne" | "neq" => Token::Relation(Relation::NotEqual),
        "left" | "right" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "bigr" | "Bigl" | "Bigr"
        | "biggl" | "biggr" | "displaystyle" | "textstyle" | "quad" | "qquad" | "," | ";" | ":"
        | "!" | " " | "(" | ")" | "[" | "]" => {
            return Some(Command::Ignored);
        }
        "mathit" | "mathrm" | "mathsf" | "mathtt" | "operatorname" | "text" => {
            return Some(Command::Font);
        }
        _ => return None,
    }))
}

impl Lexer<'_> {
    /// The lexeme of a LaTeX command, unless it is one that only spaces or sizes.
    pub(super) fn command(&mut self, start: usize) -> Result<Option<Lexeme>, ParseError> {
        let letters = self.end_of_run(start, |character| character.is_ascii_alphabetic());
        let end = if letters > start {
            letters
        } else {
            self.read(start).map_or(start, |(_, next)| next)
        };
        let (span, name) = (Span { start: self.at, end }, &self.text[start..end]);
        match meaning(name) {
            Some(Command::Token(token)) => Ok(Some(self.take(token, end))),
            Some(Command::Ignored) => {
                self.at = end;
                Ok(None)
            }
            Some(Command::Font) => self.word_in_braces(span).map(Some),
            None => {
                let similar = names::suggestion(name).filter(|name| meaning(name).is_some());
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
}
