//! The brackets of autonomous worms and spiders.

use alloc::vec::Vec;

use super::Span;
use super::evaluator::{Operand, Value};
use super::lexeme::{Bracket, Token};
use super::names::Name;
use super::parser::{Opener, Parsed, Parser};
use crate::autonomous::{self, BIG_OMEGA, CLOSE, OPEN, SLASH, Species};
use crate::error::Error;
use crate::limits::MAX_WORDS;
use crate::owned::with_workspace;
use crate::program::Sort;

const UNSAFE_FROM_RUSTFMT: &str = "round brackets need a closing `T` here, because rustfmt removes doubled ones, which changes the value; \
    add the `T`, as in `(()) T`, or use square brackets, `[[]]`, or a string, \"(())\"";

impl Parser<'_> {
    /// Reads a row, up to the first lexeme that cannot continue it.
    pub(super) fn autonomous(&mut self, species: Species) -> Parsed<Value> {
        let start = self.ahead.span;
        let symbols = self.symbols(species)?;
        let words = with_workspace(2 * symbols.len(), |space| {
            Ok(autonomous::from_symbols(species, &symbols, space)?.to_vec())
        });
        self.known(
            Sort::Worm,
            words,
            if symbols.is_empty() { start } else { start.to(self.behind) },
        )
    }

    pub(super) fn autonomous_order_type(&mut self, species: Species, name: Span) -> Parsed<Value> {
        let opener = self.open_notation(name)?;
        let Operand::Known(_, words) = self.autonomous(species)?.operand else {
            unreachable!("brackets hold no splice")
        };
        self.close(opener, "an entry, `T` or ")?;
        let worm = autonomous::parts(&words).1;
        let order_type = with_workspace(0, |space| Ok(worm.order_type_in(space)?.words.to_vec()));
        self.evaluator.release(&words);
        self.known(Sort::Ordinal, order_type, name.to(self.behind))
    }

    fn symbols(&mut self, species: Species) -> Parsed<Vec<u64>> {
        // Each open bracket, and whether it still lacks its slash.
        let (mut symbols, mut open): (_, Vec<(Opener, bool)>) = (Vec::new(), Vec::new());
        let mut first_round_token = None;
        loop {
            if symbols.len() > MAX_WORDS {
                return Err(self.fault(self.behind, Error::TooLarge));
            }
            match (self.ahead.token, species) {
                (Token::Open(bracket @ Bracket::Round), _)
                | (Token::Open(bracket @ Bracket::Square), Species::Worm) => {
                    let opener = self.open(bracket)?;
                    if species == Species::Worm
                        && bracket == Bracket::Round
                        && self.is_macro_token(opener.span)
                    {
                        first_round_token.get_or_insert(opener.span);
                    }
                    open.push((opener, species == Species::Spider));
                    self.require_nesting(open.len())?;
                    symbols.push(OPEN);
                    continue;
                }
                (Token::Name(Name::BigOmega), Species::Worm) => {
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
                    return Err(self.lexer.error(round.to(self.behind), UNSAFE_FROM_RUSTFMT));
                }
                (None, _) => return Ok(symbols),
            }
        }
    }
}
