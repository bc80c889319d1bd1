//! The entries of worms and spiders.

use alloc::vec::Vec;

use super::Span;
use super::evaluator::{Place, Value};
use super::expression::{Frame, State};
use super::lexeme::{Bracket, Token};
use super::names::Name;
use super::parser::{Opener, Parsed, Parser};
use crate::autonomous::Species;
use crate::program::{Operation, Sort};

pub(super) struct Row {
    species: Species,
    role: Role,
    start: Span,
    parts: Vec<Value>,
    awaited: Awaited,
}

/// What becomes of a row.
enum Role {
    Whole,
    OrderType(Opener),
    Shifted { opener: Opener, operation: Operation, amount: Value },
}

/// What the expression that is being read is for.
enum Awaited {
    BareEntry,
    BracketedEntry(Opener),
    Top(Opener),
    Bottom(Opener, Value),
    Amount { name: Span, opener: Opener, operation: Operation },
}

impl Row {
    pub(super) fn awaits_bare_entry(&self) -> bool {
        matches!(self.awaited, Awaited::BareEntry)
    }

    pub(super) fn awaits_slash(&self) -> bool {
        matches!(self.awaited, Awaited::Top(_))
    }
}

impl Parser<'_> {
    pub(super) fn whole_row(&mut self, species: Species) -> Parsed<Value> {
        let state = self.start_row(species, Role::Whole, self.ahead.span)?;
        self.run(state)
    }

    pub(super) fn start_order_type(&mut self, species: Species, name: Span) -> Parsed<State> {
        let opener = self.open_notation(name)?;
        self.start_row(species, Role::OrderType(opener), name)
    }

    fn start_row(&mut self, species: Species, role: Role, start: Span) -> Parsed<State> {
        self.push(Frame::Row(Row {
            species,
            role,
            start,
            parts: Vec::new(),
            awaited: Awaited::BareEntry,
        }))?;
        Ok(State::Entries)
    }

    fn row(&mut self) -> &mut Row {
        match self.frames.last_mut() {
            Some(Frame::Row(row)) => row,
            _ => unreachable!("entries are read only in a row"),
        }
    }

    pub(super) fn next_entry(&mut self) -> Parsed<State> {
        let species = self.row().species;
        let awaited = match (self.ahead.token, species) {
            (Token::Open(Bracket::Angle), Species::Worm) => {
                Awaited::BracketedEntry(self.open(Bracket::Angle)?)
            }
            (Token::Open(Bracket::Angle), Species::Spider) => {
                Awaited::Top(self.open(Bracket::Angle)?)
            }
            (Token::Name(shift @ (Name::Promote | Name::Demote)), _) => {
                let operation = if matches!(shift, Name::Promote) {
                    Operation::Promote
                } else {
                    Operation::Demote
                };
                let name = self.advance()?.span;
                Awaited::Amount { name, opener: self.open_notation(name)?, operation }
            }
            (Token::Spread, _) => {
                self.advance()?;
                if !matches!(self.ahead.token, Token::Splice) {
                    return Err(self.expected("a splice after `..`", "write `..#NAME`"));
                }
                let entries = self.splice(if species == Species::Worm {
                    Place::AsWormEntries
                } else {
                    Place::AsSpiderEntries
                })?;
                return self.append(entries);
            }
            (Token::Word, _) => return Err(self.unknown_word()),
            (token, Species::Worm) if token.starts_primary() || matches!(token, Token::Minus) => {
                Awaited::BareEntry
            }
            (token, Species::Spider) if token.starts_primary() => {
                return Err(self.expected(
                    "an entry `<λ/μ>`",
                    "write both sides, as in `<ω/0>`, or splice a spider by `..#NAME`",
                ));
            }
            (Token::Open(Bracket::Square), _) => {
                return Err(self.expected(
                    "an entry",
                    "write it in angle brackets; square ones belong to `autonomous_worm`",
                ));
            }
            _ => return self.end_row(),
        };
        self.row().awaited = awaited;
        Ok(State::StartExpression)
    }

    pub(super) fn after_row_expression(&mut self, value: Value) -> Parsed<State> {
        let entry = match core::mem::replace(&mut self.row().awaited, Awaited::BareEntry) {
            Awaited::BareEntry => value,
            Awaited::BracketedEntry(opener) => {
                self.close(opener, "an operator or ").map(|()| value)?
            }
            Awaited::Top(opener) => {
                if !self.eat(Token::Slash)? {
                    return Err(
                        self.expected("`/`", "an entry of a spider has two sides, as in `<ω/0>`")
                    );
                }
                self.row().awaited = Awaited::Bottom(opener, value);
                return Ok(State::StartExpression);
            }
            Awaited::Bottom(opener, top) => {
                self.close(opener, "an operator or ")?;
                self.infix(Operation::Flatten, top, value)?
            }
            Awaited::Amount { name, opener, operation } => {
                if !self.eat(Token::Comma)? {
                    return Err(self.expected(
                        "`,` and the entries",
                        "write `promote(a, …)` or `demote(a, …)`",
                    ));
                }
                let species = self.row().species;
                return self.start_row(
                    species,
                    Role::Shifted { opener, operation, amount: value },
                    name,
                );
            }
        };
        let span = entry.span;
        let entries = self.apply(Operation::Entry, entry, None, span)?;
        self.append(entries)
    }

    fn append(&mut self, entries: Value) -> Parsed<State> {
        let mut parts = core::mem::take(&mut self.row().parts);
        self.gather(Operation::Concatenate, &mut parts, entries)?;
        self.row().parts = parts;
        Ok(State::Entries)
    }

    fn end_row(&mut self) -> Parsed<State> {
        let Some(Frame::Row(mut row)) = self.pop() else {
            unreachable!("entries are read only in a row")
        };
        self.eat_closing_top()?;
        let entries = match row.parts.pop() {
            Some(last) => self.merge(Operation::Concatenate, row.parts, last)?,
            None => self.known(Sort::Worm, Ok(Vec::new()), row.start)?,
        };
        match row.role {
            Role::Whole if matches!(self.ahead.token, Token::Comma) => {
                Err(self.expected("an entry", "separate entries by spaces alone"))
            }
            Role::Whole => Ok(State::Done(entries)),
            Role::OrderType(opener) => {
                self.close(opener, "an entry, `T` or ")?;
                self.apply(Operation::OrderType, entries, None, row.start.to(self.behind))
                    .map(State::Primary)
            }
            Role::Shifted { opener, operation, amount } => {
                self.close(opener, "an entry, `T` or ")?;
                let shifted =
                    self.apply(operation, amount, Some(entries), row.start.to(self.behind))?;
                self.append(shifted)
            }
        }
    }

    /// Reads the `T` that may end a row, and tells whether there was one.
    pub(super) fn eat_closing_top(&mut self) -> Parsed<bool> {
        let found = self.eat(Token::Top)?;
        if found
            && (self.ahead.token.starts_primary()
                || matches!(self.ahead.token, Token::Open(_) | Token::Top | Token::Spread))
        {
            return Err(self.expected(
                "the end of the row after `T`",
                "move the `T` to the end, or remove it",
            ));
        }
        Ok(found)
    }
}
