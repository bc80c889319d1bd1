//! The head of a claim with variables, `for a, b in [0, ω] if a < b:`, and values of any kind.

use alloc::format;
use alloc::vec::Vec;

use super::frame::Logic;
use super::genre::Genre;
use super::{Parsed, Parser};
use crate::autonomous::Species;
use crate::functions::row::Shape;
use crate::functions::table::Operation;
use crate::syntax::hints;
use crate::syntax::lexeme::{Bracket, Lexeme, Token};
use crate::syntax::lexer::Lexer;
use crate::syntax::source::Span;
use crate::syntax::tree::{
    Construct, Domain, Head, Node, Notation, Phrase, Place, Statement, Values,
};

/// Each use of a variable looks through them all.
const MOST_VARIABLES: usize = 1_000;

impl Parser<'_> {
    pub(super) fn is_keyword(&self, keyword: &str) -> bool {
        self.ahead.token == Token::Word && self.word() == keyword && !self.is_defined()
    }

    pub(super) fn eat_keyword(&mut self, keyword: &str) -> Parsed<bool> {
        if self.is_keyword(keyword) { self.advance().map(|_| true) } else { Ok(false) }
    }

    /// Reads a head, if one is ahead. Elsewhere `for` may be a variable of a formula.
    pub(super) fn head(&mut self, is_denied: bool) -> Parsed<bool> {
        if !self.is_keyword("for")
            || !self.lexer.peek().is_some_and(|next| {
                matches!(next.token, Token::Word | Token::Name(_) | Token::Top | Token::Bottom)
            })
        {
            return Ok(false);
        }
        let start = self.advance()?.span;
        let is_logical = self.lexer.is_in_formula;
        let mut head = Head { is_denied, ..Head::default() };
        self.may_imply_head = false;
        let mut names = Vec::new();
        while head.variables.is_empty() || self.eat(Token::Comma)? {
            if let Some(variable) = self.lexer.reread_as_variable(self.ahead) {
                self.ahead = variable;
            }
            if head.variables.len() == MOST_VARIABLES {
                let message =
                    format!("the claim would pass the limit of {MOST_VARIABLES} variables");
                return Err(self.source.error(self.ahead.span, message));
            }
            if self.ahead.token != Token::Word
                || !self.lexer.clone().is_free(self.ahead)
                || self.is_keyword("in")
            {
                return Err(self.expected(
                    "the name of a variable",
                    "take a letter that the notation does not have, such as `a`, `n` or `β`",
                ));
            }
            if head.variables.contains(&self.word()) {
                return Err(self
                    .source
                    .error(self.ahead.span, format!("`{}` is named twice", self.word())));
            }
            head.variables.push(self.word());
            names.push(self.advance()?.span);
        }
        self.lexer.is_in_formula = false;
        if self.eat_keyword("in")? {
            head.values = Some(match self.ahead.token {
                Token::Number | Token::Splice => self.range_or_table(&names)?,
                _ => Values::Listed(self.values(is_logical)?),
            });
        }
        self.head = Some(head);
        let mut conditions = Vec::new();
        let mut has_more = self.eat_keyword("if")?;
        while has_more {
            conditions.push(self.comparison()?);
            has_more = self.eat(Token::Comma)?;
        }
        let span = self.since(start);
        self.head = self.head.take().map(|head| Head { conditions, span, ..head });
        self.lexer.is_in_formula = is_logical;
        if !self.eat(Token::Colon)? {
            return Err(self.expected(
                "`:`",
                "write `for a, b in [0, 1, ω] if a < b: …`, where `in` and `if` are optional",
            ));
        }
        Ok(true)
    }

    /// `names` are where the variables stand in the head.
    fn range_or_table(&mut self, names: &[Span]) -> Parsed<Values> {
        let (start, first) = self.end_of_range()?;
        let is_inclusive = self.eat(Token::Through)?;
        let domain = if is_inclusive || self.eat(Token::Spread)? {
            let (end, last) = self.end_of_range()?;
            let has_splices =
                Lexer::skim(self.source, end.end).any(|lexeme| lexeme.token == Token::Splice);
            if let (Some(first), Some(last), false) = (first, last, has_splices) {
                return Ok(Values::Naturals(
                    first.into()..u64::from(last) + u64::from(is_inclusive),
                ));
            }
            Domain::Range { start, end, is_inclusive }
        } else if first.is_none() {
            Domain::Table(start)
        } else {
            return Err(self.expected(
                "`..`",
                "give a range, as in `in 0..20`, or a list, as in `in [0, 1, ω]`",
            ));
        };
        let splice = |span: &Span| Phrase {
            nodes: alloc::vec![Node::new(Construct::Splice(Place::AsOrdinal), *span)],
            statement: Statement::Value(Notation::Ordinal),
            span: *span,
        };
        Ok(Values::Looped(domain, names.iter().map(splice).collect()))
    }

    /// With its value, unless it is a splice.
    fn end_of_range(&mut self) -> Parsed<(Span, Option<u32>)> {
        let number = self.source.slice(self.ahead.span).replace('_', "").parse().ok();
        match (self.ahead.token, self.no_splices) {
            (Token::Splice, Some(reason)) => Err(self.source.error(self.ahead.span, reason)),
            (Token::Splice, None) => Ok((self.advance()?.span, None)),
            (Token::Number, _) if number.is_some() => Ok((self.advance()?.span, number)),
            _ => Err(self.expected(
                "a number below 2^32",
                "the ends of a range are numbers, or in a macro splices",
            )),
        }
    }

    fn values(&mut self, is_logical: bool) -> Parsed<Vec<Phrase>> {
        if self.ahead.token != Token::Open(Bracket::Square) {
            return Err(self.expected(
                "`[`",
                "list the values, as in `in [0, 1, ω]`, or give a range, as in `in 0..20`",
            ));
        }
        let opener = self.open(Bracket::Square)?;
        let mut values = Vec::new();
        while values.is_empty()
            || (self.eat(Token::Comma)? && self.ahead.token != Token::Close(Bracket::Square))
        {
            let start = self.ahead.span;
            let notation = match self.genre_of_value(is_logical) {
                Genre::Ordinals => self.shaped_value()?,
                Genre::Row(notation) => self.listed_row(notation)?,
                Genre::Sequent | Genre::Glp => {
                    self.formula(Logic::Glp).map(|_| Notation::Formula)?
                }
            };
            values.push(self.phrase(Statement::Value(notation), start));
        }
        self.close(opener, "`,` or ").map(|()| values)
    }

    /// Of the value that is ahead in a list. For a claim of logic, a word that is no ordinal is a variable.
    fn genre_of_value(&self, is_logical: bool) -> Genre {
        let mut depth = 0_isize;
        let within = Lexer::skim(self.source, self.ahead.span.start).take_while(|lexeme| {
            match lexeme.token {
                Token::Open(bracket) if bracket != Bracket::Angle => depth += 1,
                Token::Close(bracket) if bracket != Bracket::Angle => depth -= 1,
                _ => {}
            }
            depth > 0 || (depth == 0 && lexeme.token != Token::Comma)
        });
        match &within.collect::<Vec<_>>()[..] {
            _ if self.is_keyword("formula") => Genre::Ordinals,
            [word]
                if is_logical
                    && !self.is_defined()
                    && self.lexer.clone().is_formula_variable(*word) =>
            {
                Genre::Glp
            }
            lexemes => match Genre::of(self.source, lexemes, self.names) {
                Genre::Row(Notation::Worm) if is_logical && has_box_among_modalities(lexemes) => {
                    Genre::Glp
                }
                genre => genre,
            },
        }
    }

    /// In a list, a comma ends a row.
    fn listed_row(&mut self, notation: Notation) -> Parsed<Notation> {
        match notation {
            Notation::Worm => self.row_in_list(Species::Worm),
            Notation::Spider => self.row_in_list(Species::Spider),
            _ => self.notation(notation),
        }?;
        Ok(notation)
    }

    /// Reads an ordinal. One that is all `worm(…)` or its like is that row, and `formula(…)` is a formula.
    pub(super) fn shaped_value(&mut self) -> Parsed<Notation> {
        let start = self.ahead.span;
        if self.eat_keyword("formula")? {
            let opener = self.open_notation(start)?;
            self.formula(Logic::Glp)?;
            return self.close(opener, "a connective or ").map(|()| Notation::Formula);
        }
        let whole = self.expression()?;
        Ok(self.unwrap_row(whole))
    }

    /// Takes the order type off an ordinal that is all `worm(…)` or its like, and tells what is left.
    pub(super) fn unwrap_row(&mut self, whole: Span) -> Notation {
        let Some(Node { kind: Construct::Apply(operation), .. }) =
            self.nodes.last().copied().filter(|last| last.span() == whole)
        else {
            return Notation::Ordinal;
        };
        let notation = match operation.function().shape {
            Shape::Row(Species::Worm) => Notation::Worm,
            Shape::Row(Species::Spider) => Notation::Spider,
            Shape::Brackets(Species::Worm) => Notation::AutonomousWorm,
            Shape::Brackets(Species::Spider) => Notation::AutonomousSpider,
            _ => return Notation::Ordinal,
        };
        self.nodes.pop();
        notation
    }

    /// Makes a variable of the word ahead, if that is one letter in a line without `for`.
    pub(super) fn imply_variable(&mut self) -> bool {
        let word = self.word();
        let is_letter = self.may_imply_head
            && word.trim_end_matches('\'').chars().count() == 1
            && !hints::is_foreign_function(&word);
        if is_letter {
            let span = *self.first_letter.get_or_insert(self.ahead.span);
            self.head
                .get_or_insert_with(|| Head { is_implied: true, span, ..Head::default() })
                .variables
                .push(word);
        }
        is_letter
    }
}

/// Whether the lexemes are a formula such as `ω [1] T`, which could also be a worm with the entry `ω[1]`.
fn has_box_among_modalities(lexemes: &[Lexeme]) -> bool {
    let mut depth = 0_isize;
    let mut has_box = false;
    for lexeme in lexemes {
        match lexeme.token {
            Token::Open(bracket @ (Bracket::Square | Bracket::Angle)) => {
                has_box |= depth == 0 && bracket == Bracket::Square;
                depth += 1;
            }
            Token::Close(Bracket::Square | Bracket::Angle) => depth -= 1,
            Token::Number | Token::Top | Token::Name(Operation::Initial | Operation::BigOmega) => {}
            _ if depth > 0 => {}
            _ => return false,
        }
    }
    has_box
}
