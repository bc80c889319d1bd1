//! Statements: chains of comparisons, sequents of RC, and claims of GLP.

use alloc::vec;
use alloc::vec::Vec;

use super::frame::{Frame, Logic, State};
use super::{Parsed, Parser};
use crate::autonomous::Species;
use crate::functions::relation::{Claim, Relation};
use crate::functions::row::Shape;
use crate::functions::table::Operation;
use crate::syntax::error::ParseError;
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::lexer::{Lexer, is_variable};
use crate::syntax::source::Span;
use crate::syntax::tree::{Construct, Link, Notation, Phrase, Place, Statement};

/// The names of other logics that would pass for variables.
const MODAL_LOGICS: [&str; 7] = ["K", "K4", "K5", "K45", "D4", "S4", "S5"];

/// Whether a claim has the word `unprovable`, and whether it has the sign `⊬`.
#[derive(Clone, Copy)]
struct Denial {
    by_word: bool,
    by_sign: bool,
}

impl Parser<'_> {
    /// Reads the whole text as a chain of comparisons, which may be a single ordinal unless one is needed.
    pub(super) fn whole_comparison(&mut self, needs_relation: bool) -> Parsed<Statement> {
        if self.has_triangle() {
            return self.comparisons_of_worms();
        }
        let start = self.ahead.span;
        let statement = self.comparisons(false)?;
        self.finish("an operator, a relation or the end")?;
        match statement {
            Statement::Value(_) if needs_relation => Err(self.missing_relation()),
            Statement::Value(_) => Ok(Statement::Value(self.unwrap_row(self.since(start)))),
            statement => Ok(statement),
        }
    }

    fn missing_relation(&self) -> ParseError {
        self.expected("a relation", "compare two ordinals by one of `< <= == != >= >`")
    }

    /// Reads a chain that has a relation, and takes its nodes.
    pub(super) fn comparison(&mut self) -> Parsed<Phrase> {
        let start = self.ahead.span;
        let statement = self.comparisons(true)?;
        Ok(self.phrase(statement, start))
    }

    /// Reads a chain of comparisons, up to the first lexeme that cannot continue it.
    pub(super) fn comparisons(&mut self, needs_relation: bool) -> Parsed<Statement> {
        self.chain = Some((Vec::new(), Vec::new()));
        let last = loop {
            let side = self.expression()?;
            if !self.link(side)? {
                break side;
            }
        };
        let (mut sides, links) = self.chain.take().unwrap_or_default();
        let is_arrow = matches!(self.ahead.token, Token::Sequent | Token::BothSequents);
        if is_arrow && (links.is_empty() || !self.is_in_prose()) {
            return Err(self.expected("a relation", "write one of `< <= == != >= >`"));
        }
        sides.push(last);
        match (links.is_empty(), needs_relation) {
            (true, true) => Err(self.missing_relation()),
            (true, false) => Ok(Statement::Value(Notation::Ordinal)),
            (false, _) => Ok(Statement::Chain { links, sides, of_worms: false }),
        }
    }

    /// Reads the relation after a side, if one is ahead.
    fn link(&mut self, side: Span) -> Parsed<bool> {
        self.skip_alignment()?;
        let (Some(relation), Some((sides, links))) = (self.ahead.token.relation(), &mut self.chain)
        else {
            return Ok(false);
        };
        sides.push(side);
        links.push(Link { relation, has_level: false });
        self.advance().map(|_| true)
    }

    /// Reads a relation inside scopes that are all that is open, as in `buchholz(a < b)`.
    pub(super) fn relation_in_scope(&mut self, side: Span) -> Parsed<bool> {
        let is_scope = |frame: &Frame| matches!(frame, Frame::Scope { .. });
        if self.ahead.token.relation().is_none()
            || !self.frames.iter().all(is_scope)
            || !self.link(side)?
        {
            return Ok(false);
        }
        for frame in &mut self.frames {
            if let Frame::Scope { holds_relation, .. } = frame {
                *holds_relation = true;
            }
        }
        Ok(true)
    }

    fn has_triangle(&self) -> bool {
        let text = self.source.text;
        // Each such sign starts with this byte, and each such command with a backslash.
        text.bytes().any(|byte| matches!(byte, 0xe2 | b'\\'))
            && Lexer::scan(self.source, self.ahead.span.start)
                .any(|lexeme| matches!(lexeme.token, Token::Triangle(_)))
    }

    /// Reads `v ◁ w`, `v ◁_a w`, or a chain of them.
    fn comparisons_of_worms(&mut self) -> Parsed<Statement> {
        let mut sides = vec![self.side_of_triangle()?];
        let mut links = Vec::new();
        while let Token::Triangle(relation) = self.ahead.token {
            self.advance()?;
            let has_level = self.eat(Token::Underscore)?;
            if has_level && !matches!(relation, Relation::Less | Relation::Greater) {
                return Err(self
                    .source
                    .error(self.behind.span, "only `◁` and `▷` take a subscript"));
            }
            if has_level {
                self.push(Frame::Level)?;
                self.run(State::StartPrimary)?;
            }
            links.push(Link { relation, has_level });
            sides.push(self.side_of_triangle()?);
        }
        if self.ahead.token.relation().is_some() {
            return Err(
                self.expected("`◁` or the end", "a chain compares either worms or ordinals")
            );
        }
        self.finish("`◁` or the end")?;
        Ok(Statement::Chain { links, sides, of_worms: true })
    }

    /// Reads a row, where `worm(…)` and a splice stand for their entries, and not for one entry.
    fn side_of_triangle(&mut self) -> Parsed<Span> {
        let first = self.ahead.token;
        let start = self.nodes.len();
        let side = self.whole_row(Species::Worm)?;
        if side.start == side.end {
            return Err(self.expected("a worm", "the empty one is written `T`"));
        }
        let is_plainly_a_row =
            first == Token::Open(Bracket::Angle) || self.behind.token == Token::Top;
        match &mut self.nodes[start..] {
            _ if is_plainly_a_row => {}
            [name] if name.kind == Construct::Name(Place::AsBareEntry) => {
                name.kind = Construct::Name(Place::AsAnyEntries)
            }
            [.., inner, entry] if entry.kind == Construct::Apply(Operation::Entry) => {
                match inner.kind {
                    Construct::Splice(_) => inner.kind = Construct::Splice(Place::AsAnyEntries),
                    Construct::Apply(operation)
                        if matches!(operation.function().shape, Shape::Brackets(_)) =>
                    {
                        inner.kind = Construct::Apply(Operation::Denoted);
                    }
                    Construct::Apply(Operation::OfWorm | Operation::OfSpider) => {
                        self.nodes.pop();
                    }
                    _ => {
                        let message = "`◁` compares worms; write `worm(a)` for the worm with this \
                                       one entry, or compare ordinals by `<`";
                        return Err(self.source.error(side, message));
                    }
                }
                self.nodes.pop();
            }
            _ => {}
        }
        Ok(side)
    }

    /// Reads all that precedes the first formula.
    fn claim_prefix(&mut self, logic: Logic) -> Parsed<Denial> {
        let denial = self.denial(logic)?;
        if self.head(denial.by_word ^ denial.by_sign)? { self.denial(logic) } else { Ok(denial) }
    }

    /// Whether the claim is that each instance is unprovable. With an implied head, the word `unprovable`
    /// denies the whole, as it would before `for`.
    fn denies_each(&mut self, denial: Denial) -> bool {
        match &mut self.head {
            Some(head) if head.is_implied => {
                head.is_denied = denial.by_word;
                denial.by_sign
            }
            _ => denial.by_word ^ denial.by_sign,
        }
    }

    /// Reads `unprovable`, and a turnstile with the name of its logic.
    fn denial(&mut self, logic: Logic) -> Parsed<Denial> {
        let by_word = self.eat(Token::Unprovable)?;
        let is_turnstile = |token| matches!(token, Token::Turnstile { .. });
        if self.ahead.token == Token::Word
            && !self.is_defined()
            && self.lexer.peek().is_some_and(|next| is_turnstile(next.token))
        {
            // Before the turnstile of a sequent, a variable is its left side.
            let word = self.word();
            if logic == Logic::Glp || !is_variable(&word, true) || MODAL_LOGICS.contains(&&*word) {
                self.logic_name()?;
            }
        }
        Ok(Denial { by_word, by_sign: is_turnstile(self.ahead.token) && self.turnstile()? })
    }

    /// Reads the turnstile that is ahead, with its subscript. Tells whether it is denied.
    fn turnstile(&mut self) -> Parsed<bool> {
        let is_denied = self.advance()?.token == Token::Turnstile { denied: true };
        if self.eat(Token::Underscore)? {
            let opener = match self.ahead.token {
                Token::Open(bracket @ (Bracket::Curly | Bracket::Round)) => {
                    Some(self.open(bracket)?)
                }
                _ => None,
            };
            self.logic_name()?;
            opener.map(|opener| self.close(opener, "")).transpose()?;
        }
        Ok(is_denied)
    }

    fn logic_name(&mut self) -> Parsed<()> {
        if !matches!(&*self.word(), "GL" | "GLP" | "RC") {
            return Err(self.expected(
                "`GL`, `GLP` or `RC`",
                "these are the only logics that are decided here",
            ));
        }
        self.advance().map(drop)
    }

    /// Reads the rest of the text as a sequent.
    pub(super) fn sequent(&mut self) -> Parsed<Statement> {
        let mut denial = self.claim_prefix(Logic::Rc)?;
        self.formula(Logic::Rc)?;
        let both_ways = self.eat(Token::BothSequents)?;
        if let (Token::Turnstile { .. }, false) = (self.ahead.token, both_ways) {
            denial.by_sign ^= self.turnstile()?;
        } else if !both_ways && !self.eat(Token::Sequent)? {
            return Err(self
                .expected("`&`, `=>` or `<=>`", "a sequent has two sides, as in `<1>T => <0>T`"));
        }
        self.formula(Logic::Rc)?;
        self.finish("`&` or the end")?;
        Ok(Statement::Sequent(Claim { both_ways, unprovable: self.denies_each(denial) }))
    }

    /// Reads the rest of the text as a claim of GLP.
    pub(super) fn glp_claim(&mut self) -> Parsed<Statement> {
        self.no_splices.get_or_insert(
            "`assert_glp!` takes no splice: its decider allocates, so it runs inside the macro, \
             where constants have no values yet; write the formula out, or use `assert_rc!`, or \
             call `Formula::is_glp_theorem` at run time",
        );
        let denial = self.claim_prefix(Logic::Glp)?;
        self.formula(Logic::Glp)?;
        self.finish("a connective or the end")?;
        Ok(Statement::Glp { unprovable: self.denies_each(denial) })
    }
}
