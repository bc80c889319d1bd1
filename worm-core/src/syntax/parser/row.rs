//! The entries of worms and spiders.

use super::frame::{Awaited, Frame, OpenRow, Role, State};
use super::{Parsed, Parser};
use crate::autonomous::Species;
use crate::functions::row::Shape;
use crate::functions::table::Operation;
use crate::natural::limbs::DECIMAL_DIGITS;
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::source::{Dialect, Span};
use crate::syntax::tree::{Construct, Mark, Node, Place};

const SPIDER_ENTRY: &str = "write both sides, as in `<ω/0>`";

impl Parser<'_> {
    pub(super) fn whole_row(&mut self, species: Species) -> Parsed<Span> {
        let state = self.start_row(species, Role::Whole, self.ahead.span)?;
        self.run(state)
    }

    pub(super) fn row_in_list(&mut self, species: Species) -> Parsed<Span> {
        let state = self.start_row(species, Role::Listed, self.ahead.span)?;
        self.run(state)
    }

    pub(super) fn start_order_type(
        &mut self,
        operation: Operation,
        species: Species,
        name: Span,
    ) -> Parsed<State> {
        let opener = self.open_notation(name)?;
        self.start_row(species, Role::Operand { operation, opener }, name)
    }

    fn start_row(&mut self, species: Species, role: Role, start: Span) -> Parsed<State> {
        let row =
            OpenRow { species, role, start, parts: 0, awaited: Awaited::BareEntry, naturals: None };
        self.push(Frame::Row(row)).map(|()| State::Entries)
    }

    fn row(&mut self) -> &mut OpenRow {
        match self.frames.last_mut() {
            Some(Frame::Row(row)) => row,
            _ => unreachable!("entries are read only in a row"),
        }
    }

    pub(super) fn next_entry(&mut self) -> Parsed<State> {
        self.resolve_word()?;
        let species = self.row().species;
        let dialect = self.ahead.dialect;
        let awaited = match (self.ahead.token, species) {
            (Token::Comma, _)
                if dialect.is_pasted()
                    && self.behind.token != Token::Comma
                    && self.row().parts > 0
                    && !matches!(self.row().role, Role::Listed) =>
            {
                return self.advance().map(|_| State::Entries);
            }
            (Token::Open(Bracket::Angle), Species::Worm) => {
                Awaited::BracketedEntry(self.open(Bracket::Angle)?)
            }
            (Token::Open(Bracket::Angle), Species::Spider) => {
                Awaited::Top(self.open(Bracket::Angle)?)
            }
            (Token::Open(Bracket::Curly), Species::Spider) if dialect == Dialect::Latex => {
                Awaited::Top(self.open(Bracket::Curly)?)
            }
            (Token::Name(operation), _) if operation.function().shape == Shape::Shift => {
                let name = self.advance()?.span;
                Awaited::Amount { name, opener: self.open_notation(name)?, operation }
            }
            (Token::Spread, _) => return self.spread(species),
            (token, Species::Spider) if token.starts_primary() && !dialect.is_pasted() => {
                return Err(self.expected(
                    "an entry `<λ/μ>`",
                    &alloc::format!("{SPIDER_ENTRY}, or splice a spider by `..#NAME`"),
                ));
            }
            (token, _) if token.starts_primary() || token == Token::Minus => Awaited::BareEntry,
            (Token::Open(Bracket::Square), _) => {
                return Err(self.expected(
                    "an entry",
                    "an entry has angle brackets; square ones belong to `autonomous_worm`, or to \
                     a box of GLP",
                ));
            }
            _ => return self.end_row(),
        };
        self.row().awaited = awaited;
        Ok(State::StartExpression)
    }

    fn spread(&mut self, species: Species) -> Parsed<State> {
        self.advance()?;
        let place =
            if species == Species::Worm { Place::AsWormEntries } else { Place::AsSpiderEntries };
        match self.ahead.token {
            Token::Splice => self.splice(place)?,
            Token::Word if self.is_defined() => self.leaf(Construct::Name(place))?,
            _ if self.source.is_text() => {
                return Err(self.expected(
                    "the name of a row after `..`",
                    "write its entries out, or define the name",
                ));
            }
            _ => return Err(self.expected("a splice after `..`", "write `..#NAME`")),
        };
        Ok(self.append())
    }

    pub(super) fn after_row_expression(&mut self, value: Span) -> Parsed<State> {
        let species = self.row().species;
        let opener = match core::mem::replace(&mut self.row().awaited, Awaited::BareEntry) {
            Awaited::BareEntry => return self.after_bare_entry(species, value),
            Awaited::Top(opener) => {
                if !self.eat(Token::Slash)? {
                    return Err(
                        self.expected("`/`", "an entry of a spider has two sides, as in `<ω/0>`")
                    );
                }
                self.row().awaited = Awaited::Bottom(opener);
                return Ok(State::StartExpression);
            }
            Awaited::Amount { name, opener, operation } => {
                self.expect_shifted("`,` and the entries")?;
                return self.start_row(species, Role::Operand { operation, opener }, name);
            }
            Awaited::BracketedEntry(opener) | Awaited::Bottom(opener) => opener,
        };
        self.close(opener, "an operator or ")?;
        if species == Species::Spider {
            self.apply(Operation::Flatten, opener.span);
        }
        self.apply(Operation::Entry, opener.span);
        if let Some(count) = self.repetitions()? {
            self.emit(Construct::Repeat(Operation::Concatenate, count), self.since(opener.span));
        }
        Ok(self.append())
    }

    /// Reads the comma after the amount of `promote` or `demote`.
    pub(super) fn expect_shifted(&mut self, expected: &str) -> Parsed<()> {
        if self.eat(Token::Comma)? {
            return Ok(());
        }
        Err(self.expected(expected, "write `promote(a, …)` or `demote(a, …)`"))
    }

    fn after_bare_entry(&mut self, species: Species, entry: Span) -> Parsed<State> {
        if let Token::Arrow(operation) = self.ahead.token {
            self.advance()?;
            let role = match self.ahead.token {
                Token::Open(Bracket::Round) => {
                    Role::Operand { operation, opener: self.open(Bracket::Round)? }
                }
                _ => Role::AfterArrow(operation),
            };
            return self.start_row(species, role, entry);
        }
        let last = self.nodes.len() - 1;
        let alone =
            Some(self.nodes[last]).filter(|node| node.span() == entry).map(|node| node.kind);
        match (alone, species) {
            (Some(Construct::Name(_)), Species::Worm) => {
                self.nodes[last].kind = Construct::Name(Place::AsBareEntry)
            }
            (Some(Construct::Name(_)), Species::Spider) => {
                self.nodes[last].kind = Construct::Name(Place::AsSpiderEntries)
            }
            (_, Species::Spider) => {
                return Err(self
                    .source
                    .error(entry, alloc::format!("expected an entry `<λ/μ>`; {SPIDER_ENTRY}")));
            }
            (Some(Construct::Number), _) if is_short_natural(self.source.slice(entry)) => {
                return Ok(self.append_natural(entry));
            }
            _ => {
                if let Some(Construct::Splice(_)) = alone {
                    self.nodes[last].kind = Construct::Splice(Place::AsBareEntry);
                }
                self.apply(Operation::Entry, entry);
            }
        }
        Ok(self.append())
    }

    /// Joins the number that is the last node to the naturals before it.
    fn append_natural(&mut self, number: Span) -> State {
        self.nodes.pop();
        if let Some(node) = self.row().naturals {
            let run = self.nodes[node].span();
            if self.source.text.as_bytes()[run.end..number.start]
                .iter()
                .all(u8::is_ascii_whitespace)
            {
                self.nodes[node] = Node::new(Construct::Naturals, run.to(number));
                self.row().parts += 1;
                return State::Entries;
            }
        }
        let node = self.nodes.len();
        self.emit(Construct::Naturals, number);
        let state = self.append();
        self.row().naturals = Some(node);
        state
    }

    /// Joins the entries that were read last to those before them.
    fn append(&mut self) -> State {
        let row = self.row();
        row.parts += 1;
        row.naturals = None;
        if let (2.., start) = (row.parts, row.start) {
            self.apply(Operation::Concatenate, start);
        }
        State::Entries
    }

    fn end_row(&mut self) -> Parsed<State> {
        let Some(Frame::Row(row)) = self.pop() else {
            unreachable!("entries are read only in a row")
        };
        let has_top = self.eat_closing_top()?;
        if row.parts == 0 {
            self.emit(Construct::Empty, row.start);
        }
        let is_shifted = matches!(
            row.role,
            Role::AfterArrow(_)
                | Role::Operand { operation: Operation::Promote | Operation::Demote, .. }
        );
        let is_one_number = row.parts == 1
            && self.behind.token == Token::Number
            && self.nodes.last().is_some_and(|entry| entry.span() == self.behind.span);
        if is_one_number && !has_top && !is_shifted {
            self.marks.push((Mark::LoneNumber, self.behind.span));
        }
        let operation = match row.role {
            Role::Whole if matches!(self.ahead.token, Token::Comma) => {
                return Err(self.expected("an entry", "separate entries by spaces"));
            }
            Role::Whole | Role::Listed => return Ok(State::Done(self.since(row.start))),
            Role::Operand { operation, opener } => {
                self.close(opener, "an entry, `T` or ").map(|()| operation)?
            }
            Role::AfterArrow(operation) if has_top || row.parts == 1 => operation,
            Role::AfterArrow(_) => {
                let message = "it is unclear which entries the arrow takes; put them in brackets, \
                               as in `1↑(0 1) 0`";
                return Err(self.source.error(self.since(row.start), message));
            }
        };
        let whole = self.apply(operation, row.start);
        Ok(if operation.function().shape == Shape::Shift {
            self.append()
        } else {
            State::Primary(whole)
        })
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
                "to make one row of all the entries, write a single `T` after the last",
            ));
        }
        Ok(found)
    }
}

fn is_short_natural(text: &str) -> bool {
    text.len() < DECIMAL_DIGITS && text.bytes().all(|byte| byte.is_ascii_digit())
}
