//! The brackets of autonomous worms and spiders.

use alloc::vec::Vec;

use super::frame::Opener;
use super::{Parsed, Parser};
use crate::autonomous::{BIG_OMEGA, CLOSE, OPEN, SLASH, Species};
use crate::functions::table::Operation;
use crate::support::error::Error;
use crate::support::limits::MAX_WORDS;
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::source::{Dialect, Span};
use crate::syntax::tree::Construct;

const UNSAFE_FROM_RUSTFMT: &str = "round brackets need a closing `T` here, because rustfmt \
    removes doubled ones, which changes \
     the value; add the `T`, as in `(()) T`, or use square brackets, `[[]]`, or a string, \"(())\"";

impl Parser<'_> {
    /// Reads a row, up to the first lexeme that cannot continue it.
    pub(super) fn autonomous(&mut self, species: Species) -> Parsed<Span> {
        let start = self.ahead.span;
        let symbols = self.symbols(species)?;
        self.brackets.push(symbols);
        Ok(self
            .emit(Construct::Brackets(species, self.brackets.len() as u32 - 1), self.since(start)))
    }

    /// Reads a brace of the paper's `\term{X}{Y}`.
    fn open_side(&mut self) -> Parsed<Opener> {
        if self.ahead.token != Token::Open(Bracket::Curly) {
            return Err(self.expected("`{`", "write `\\term{X}{Y}`, with braces around each side"));
        }
        self.open(Bracket::Curly)
    }

    fn symbols(&mut self, species: Species) -> Parsed<Vec<u64>> {
        // Each open bracket, and whether it still lacks its slash.
        let mut symbols = Vec::new();
        let mut open: Vec<(Opener, bool)> = Vec::new();
        let mut first_round_token = None;
        loop {
            if symbols.len() > MAX_WORDS {
                return Err(self.source.fault(self.behind.span, Error::TooLarge));
            }
            match (self.ahead.token, species) {
                (Token::Open(bracket @ Bracket::Round), _)
                | (Token::Open(bracket @ Bracket::Square), Species::Worm) => {
                    let opener = self.open(bracket)?;
                    if species == Species::Worm
                        && bracket == Bracket::Round
                        && self.behind.dialect == Dialect::Tokens
                    {
                        first_round_token.get_or_insert(opener.span);
                    }
                    open.push((opener, species == Species::Spider));
                    self.require_nesting(open.len())?;
                    symbols.push(OPEN);
                    continue;
                }
                (Token::Stack, Species::Spider) => {
                    self.advance()?;
                    open.push((self.open_side()?, true));
                    self.require_nesting(open.len())?;
                    symbols.push(OPEN);
                    continue;
                }
                (Token::Name(Operation::BigOmega), Species::Worm) => {
                    self.advance()?;
                    symbols.push(BIG_OMEGA);
                    continue;
                }
                (token, _)
                    if token.starts_primary()
                        || matches!(token, Token::Open(_) | Token::Spread | Token::Underscore) =>
                {
                    return Err(match species {
                        Species::Worm => self.expected(
                            "`(`, `[` or `Ω`",
                            "an autonomous worm has nothing else; for other entries use `worm`",
                        ),
                        Species::Spider => self.expected(
                            "an entry `(X/Y)`",
                            "an autonomous spider has nothing else; for other entries use `spider`",
                        ),
                    });
                }
                _ => {}
            }
            let has_top = self.eat_closing_top()?;
            match (open.pop(), first_round_token) {
                (Some((opener, true)), _) if opener.bracket == Bracket::Curly => {
                    self.close(opener, "an entry, `T` or ")?;
                    open.push((self.open_side()?, false));
                    symbols.push(SLASH);
                }
                (Some((opener, true)), _) => {
                    if !self.eat(Token::Slash)? {
                        return Err(self.expected(
                            "`/`",
                            "an entry has two sides, either of which may be empty, as in `(/)`",
                        ));
                    }
                    open.push((opener, false));
                    symbols.push(SLASH);
                }
                (Some((opener, false)), _) => {
                    self.close(opener, "an entry, `T` or ")?;
                    symbols.push(CLOSE);
                }
                (None, Some(round)) if !has_top => {
                    return Err(self.source.error(self.since(round), UNSAFE_FROM_RUSTFMT));
                }
                (None, _) => return Ok(symbols),
            }
        }
    }
}
