//! Statements: chains of comparisons, sequents of RC, and claims of GLP.

use alloc::vec;
use alloc::vec::Vec;

use super::Span;
use super::evaluator::{Operand, Value};
use super::formula::Logic;
use super::lexeme::{Bracket, Token};
use super::names::Name;
use super::parser::{Parsed, Parser};
use crate::program::{Claim, Relation};
use crate::{Countermodel, Error, Formula, Ordinal};

/// `sides[0] relations[0] sides[1] …`
pub struct Comparison {
    pub sides: Vec<Value>,
    pub relations: Vec<Relation>,
}

pub struct Sequent {
    pub left: Value,
    pub claim: Claim,
    pub right: Value,
    pub span: Span,
}

pub struct GlpClaim {
    pub formula: Value,
    pub unprovable: bool,
    pub span: Span,
}

impl Value {
    /// The words, unless they depend on a splice.
    pub fn words(&self) -> Option<&[u64]> {
        if let Operand::Known(_, words) = &self.operand { Some(words) } else { None }
    }

    pub fn ordinal(&self) -> Option<Ordinal<'_>> {
        self.words().map(|words| Ordinal { words })
    }

    pub fn formula(&self) -> Option<Formula<'_>> {
        self.words().map(|words| Formula { words })
    }
}

impl Parser<'_> {
    /// Reads the whole text as a chain of one comparison or more.
    pub fn comparison(&mut self) -> Parsed<Comparison> {
        self.chain(true)
    }

    pub(super) fn chain(&mut self, needs_relation: bool) -> Parsed<Comparison> {
        let (mut sides, mut relations) = (vec![self.expression()?], Vec::new());
        loop {
            relations.push(match self.ahead.token {
                Token::Open(Bracket::Angle) => Relation::Less,
                Token::Close(Bracket::Angle) => Relation::Greater,
                Token::Relation(relation) => relation,
                Token::Sequent | Token::BothSequents => {
                    return Err(self.expected("a relation", "write one of `< <= == != >= >`"));
                }
                Token::End if needs_relation && relations.is_empty() => {
                    return Err(self.expected(
                        "a relation",
                        "compare two ordinals by one of `< <= == != >= >`",
                    ));
                }
                _ => break,
            });
            self.advance()?;
            sides.push(self.expression()?);
        }
        self.finish("an operator, a relation or the end")?;
        Ok(Comparison { sides, relations })
    }

    /// Reads the rest of the text as a sequent.
    pub fn sequent(&mut self) -> Parsed<Sequent> {
        let start = self.ahead.span;
        let unprovable = self.eat(Token::Name(Name::Unprovable))?;
        let left = self.formula(Logic::Rc)?;
        let both_ways = self.eat(Token::BothSequents)?;
        if !both_ways && !self.eat(Token::Sequent)? {
            return Err(self
                .expected("`&`, `=>` or `<=>`", "a sequent has two sides, as in `<1>T => <0>T`"));
        }
        let right = self.formula(Logic::Rc)?;
        self.finish("`&` or the end")?;
        Ok(Sequent {
            left,
            claim: Claim { both_ways, unprovable },
            right,
            span: start.to(self.behind),
        })
    }

    /// Reads the rest of the text as a claim of GLP.
    pub fn glp_claim(&mut self) -> Parsed<GlpClaim> {
        self.no_splices.get_or_insert(
            "`assert_glp!` takes no splice: its decider allocates, so it runs inside the macro, where constants have no values yet; \
             write the formula out, or use `assert_rc!`, or call `Formula::is_glp_theorem` at run time",
        );
        let start = self.ahead.span;
        let unprovable = self.eat(Token::Name(Name::Unprovable))?;
        let formula = self.formula(Logic::Glp)?;
        self.finish("a connective or the end")?;
        Ok(GlpClaim { formula, unprovable, span: start.to(self.behind) })
    }
}

impl Claim {
    /// A model that refutes the sequent, and whether it does so from right to left.
    pub fn countermodel(
        self,
        left: Formula<'_>,
        right: Formula<'_>,
    ) -> Result<Option<(Countermodel, bool)>, Error> {
        Ok(match left.countermodel(right)? {
            None if self.both_ways => right.countermodel(left)?.map(|model| (model, true)),
            forwards => forwards.map(|model| (model, false)),
        })
    }
}
