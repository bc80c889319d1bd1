//! Comparisons as they stand in prose: `if a < b and b < c then a < c`, and `a &= b` from an alignment.

use super::{Attempt, Parsed, Parser};
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::source::{Dialect, Source};
use crate::syntax::tree::{Head, Phrase};

/// A quick test that spares most malformed texts a further reading.
pub(super) fn may_be_prose(source: Source<'_>) -> bool {
    let signs = ["&", "then", "->", "=>", "→", "⟶", "⊃", "🡒", "⇨", "⇒", "⟹", "\\"];
    matches!(source.regions, [_]) && signs.iter().any(|sign| source.text.contains(sign))
}

impl Parser<'_> {
    pub(super) fn is_in_prose(&self) -> bool {
        self.attempt == Attempt::Prose && self.ahead.dialect.is_pasted()
    }

    /// Whether the word ahead ends a comparison, and so is no factor.
    pub(super) fn is_conjunction(&self) -> bool {
        self.is_in_prose() && (self.is_keyword("and") || self.is_keyword("then"))
    }

    /// Reads a `&` that only aligns the relation after it. In `p & <0>q` it is none.
    pub(super) fn skip_alignment(&mut self) -> Parsed<()> {
        if !self.is_in_prose() || self.source.slice(self.ahead.span) != "&" {
            return Ok(());
        }
        let aligns = self.lexer.peek().is_some_and(|next| match next.token {
            Token::Open(Bracket::Angle) => {
                matches!(self.source.slice(next.span), "<" | r"\lt")
                    && (next.dialect == Dialect::Latex || next.span.start == self.ahead.span.end)
            }
            token => token.relation().is_some(),
        });
        if aligns {
            self.advance()?;
        }
        Ok(())
    }

    /// Reads the whole text as a comparison, perhaps after its conditions.
    pub(super) fn prose(&mut self) -> Parsed<Phrase> {
        let start = self.ahead.span;
        self.may_imply_head |= self.is_in_prose();
        let has_if = self.is_in_prose() && (self.eat_keyword("if")? || self.eat_keyword("If")?);
        let first = self.comparison()?;
        if !has_if && self.ahead.token == Token::End {
            return Ok(first);
        }
        let mut conditions = alloc::vec![first];
        while !self.eat_then()? {
            conditions.push(self.comparison()?);
        }
        let span = self.since(start);
        let claim = self.comparison()?;
        self.finish("an operator, a relation or the end")?;
        let head =
            self.head.get_or_insert_with(|| Head { is_implied: true, span, ..Head::default() });
        head.conditions = conditions;
        Ok(claim)
    }

    /// Reads what follows a condition, and tells whether the claim comes next.
    fn eat_then(&mut self) -> Parsed<bool> {
        if self.is_in_prose() {
            let has_comma = self.eat(Token::Comma)?;
            if self.eat(Token::Sequent)? || self.eat(Token::Implies)? || self.eat_keyword("then")? {
                return Ok(true);
            }
            if self.eat(Token::And)? || self.eat_keyword("and")? || has_comma {
                return Ok(false);
            }
        }
        Err(self
            .expected("`and` or `then`", "write conditions as in `if a < b and b < c then a < c`"))
    }
}
