//! The back end that computes a tree, as far as it has no splice.

use alloc::format;
use alloc::vec::Vec;
use core::cell::Cell;

use super::allowance::{Allowance, STEPS_PER_WORD};
use super::instructions::{Instruction, Instructions, Slot, with_node};
use super::leaves;
use crate::formula::node::{self, pack_name};
use crate::functions::relation::{Claim, Relation};
use crate::functions::row::{Shape, Sort};
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::{MAX_CONST_WORDS, MAX_WORDS};
use crate::syntax::error::ParseError;
use crate::syntax::lexer::name_of;
use crate::syntax::names::Names;
use crate::syntax::source::{Source, Span};
use crate::syntax::tree::{Construct, Link, Node, Notation, Phrase, Place, Statement, Tree};
use crate::syntax::value::Value;

const STEPS_PER_LEAF: u64 = 32;

/// One link of a chain: a relation between two of the [`Folded::operands`].
pub struct Check {
    pub left: usize,
    pub relation: Relation,
    pub right: usize,
    pub span: Span,
    /// Whether the two are the sides as written, and not the truth values that stand for `◁_a`.
    pub has_sides: bool,
}

/// What is said of the operands.
pub enum Question {
    Value(Notation),
    Chain(Vec<Check>),
    Sequent(Claim),
    Glp { unprovable: bool },
}

pub struct Folded {
    pub instructions: Vec<Instruction>,
    pub operands: Vec<Slot>,
    pub question: Question,
    pub span: Span,
}

impl Folded {
    /// The words of an operand in a text without splices.
    pub(super) fn words(&self, operand: usize) -> &[u64] {
        self.operands[operand].words().expect("there are no splices")
    }
}

/// An operand, or one of its parts while it is a sum or a row.
struct Waiting {
    operand: Slot,
    span: Span,
    /// The operation that is still to join it to the part below it on the stack.
    joiner: Option<Operation>,
}

/// What a variable stands for in one instance.
#[derive(Clone)]
pub(super) enum Binding<'a> {
    Known(Value),
    /// A value with a splice, which is folded where the variable stands.
    Spliced(&'a Phrase),
}

/// A tree whose scopes are resolved, with all that its names stand for.
#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub(super) source: Source<'a>,
    pub(super) tree: &'a Tree,
    pub(super) names: &'a Names,
    pub(super) allowance: &'a Allowance,
    /// The first `a[i]` whose `a` has turned out to be `Γ_0` or more.
    pub(super) high_sequence: &'a Cell<Option<Span>>,
    /// One for each variable of the head, or none.
    pub(super) bindings: &'a [&'a Binding<'a>],
}

struct Folder<'a> {
    context: Context<'a>,
    source: Source<'a>,
    instructions: Instructions<'a>,
    stack: Vec<Waiting>,
}

impl Context<'_> {
    /// The value of a phrase that is one, unless it depends on a splice. A name alone keeps its kind.
    pub(super) fn value(self, phrase: &Phrase) -> Result<Option<Value>, ParseError> {
        let Statement::Value(notation) = phrase.statement else { return Ok(None) };
        if let ([name], Notation::Ordinal) = (&phrase.nodes[..], notation)
            && matches!(name.kind, Construct::Name(_))
            && name.span() == phrase.span
        {
            let value = self.names.get(&name_of(self.source.slice(phrase.span)));
            let words = value.map_or(0, Value::__size);
            self.allowance
                .spend(words as u64)
                .map_err(|cause| self.source.fault(phrase.span, cause))?;
            return Ok(value.cloned());
        }
        Ok(self.fold(phrase)?.operands[0].words().map(|words| Value::of(notation, words)))
    }

    pub(super) fn fold(self, phrase: &Phrase) -> Result<Folded, ParseError> {
        let source = self.source;
        let mut folder = Folder {
            context: self,
            source,
            instructions: Instructions::new(self.allowance),
            stack: Vec::new(),
        };
        phrase.nodes.iter().try_for_each(|node| folder.step(*node))?;
        let mut operands = Vec::new();
        while !folder.stack.is_empty() {
            operands.push(folder.pop()?);
        }
        operands.reverse();
        let question = match &phrase.statement {
            Statement::Value(notation) => Question::Value(*notation),
            Statement::Sequent(claim) => Question::Sequent(*claim),
            Statement::Glp { unprovable } => Question::Glp { unprovable: *unprovable },
            Statement::Chain { links, sides, of_worms } => {
                if *of_worms {
                    operands = folder
                        .ordinals_for_worms(operands, links)
                        .map_err(|cause| source.fault(phrase.span, cause))?;
                }
                let check = |(place, link): (usize, &Link)| {
                    let left = if *of_worms { 2 * place } else { place };
                    let relation = if link.has_level { Relation::Equal } else { link.relation };
                    Check {
                        left,
                        relation,
                        right: left + 1,
                        span: sides[place].to(sides[place + 1]),
                        has_sides: !link.has_level,
                    }
                };
                Question::Chain(links.iter().enumerate().map(check).collect())
            }
        };
        Ok(Folded { instructions: folder.instructions.list, operands, question, span: phrase.span })
    }
}

impl Folder<'_> {
    fn step(&mut self, node: Node) -> Result<(), ParseError> {
        let span = node.span();
        let source = self.source;
        let text = source.slice(span);
        let leaf = |kind, payload: &[u64]| with_node(kind, payload, Vec::new(), &[]);
        let operand = match node.kind {
            Construct::Enter(_) | Construct::Leave => return Ok(()),
            Construct::Apply(operation @ (Operation::Add | Operation::Concatenate)) => {
                return self.gather(operation);
            }
            Construct::List(len) => return self.list(len as usize, span),
            Construct::Number => {
                self.context.allowance.record(leaves::steps_of_natural(text));
                self.known(Sort::Ordinal, leaves::natural(text))
            }
            Construct::Naturals => {
                self.context.allowance.record(STEPS_PER_WORD * text.len() as u64);
                self.known(Sort::Worm, leaves::naturals(text))
            }
            Construct::Zero => self.constant(Ordinal::ZERO),
            Construct::Empty => self.known(Sort::Worm, Ok(Vec::new())),
            Construct::Top => self.known(Sort::Formula, leaf(node::Kind::Top, &[])),
            Construct::Bottom => self.known(Sort::Formula, leaf(node::Kind::Bottom, &[])),
            Construct::Variable => {
                self.known(Sort::Formula, leaf(node::Kind::Variable, &pack_name(&name_of(text))))
            }
            Construct::Brackets(species, place) => {
                let symbols = &self.context.tree.brackets[place as usize];
                self.context.allowance.record(leaves::steps_of_autonomous(symbols));
                self.known(Sort::Worm, leaves::autonomous(species, symbols))
            }
            Construct::Splice(place) => {
                Ok(Slot::Deferred(self.instructions.emit(Instruction::Splice(place, span))))
            }
            Construct::Name(place) => return self.name(place, span),
            Construct::Alone(operation) => self.constant(implied_by(operation)),
            Construct::Unscripted(operation) => {
                let argument = self.pop()?;
                self.constant(implied_by(operation))
                    .and_then(|script| self.instructions.apply(operation, script, Some(argument)))
            }
            Construct::Apply(operation) => {
                let (left, right) = self.pop_operands(operation.function().operands)?;
                let is_high = |words| Ordinal { __words: words } >= Ordinal::GAMMA_0;
                if operation == Operation::Element && left.words().is_some_and(is_high) {
                    self.context.high_sequence.update(|first| first.or(Some(span)));
                }
                self.instructions.apply(operation, left, right)
            }
            Construct::Repeat(operation, count) => {
                let (first, second) =
                    self.pop_operands(if operation == Operation::Concatenate { 1 } else { 2 })?;
                self.repeat(operation, count as usize, first, second)
            }
        };
        let operand = operand.map_err(|cause| source.fault(span, cause))?;
        self.stack.push(Waiting { operand, span, joiner: None });
        Ok(())
    }

    /// A variable of the head hides a defined name.
    fn name(&mut self, place: Place, span: Span) -> Result<(), ParseError> {
        let Context { tree, names, bindings, .. } = self.context;
        let name = name_of(self.source.slice(span));
        let variables = tree.variables().iter();
        let (notation, operand) =
            match variables.zip(bindings).find(|(variable, _)| **variable == name) {
                Some((_, Binding::Spliced(value))) => {
                    let Statement::Value(notation) = value.statement else {
                        unreachable!("the list holds values")
                    };
                    // The type of a splice alone is known only to rustc.
                    if let [splice] = value.nodes[..] {
                        self.step(Node::new(Construct::Splice(place), splice.span()))?;
                        return if place == Place::AsBareEntry {
                            self.step(Node::new(Construct::Apply(Operation::Entry), span))
                        } else {
                            Ok(())
                        };
                    }
                    value.nodes.iter().try_for_each(|node| self.step(*node))?;
                    (notation, Ok(self.pop()?))
                }
                binding => {
                    let value = if let Some((_, Binding::Known(value))) = binding {
                        value
                    } else {
                        names.get(&name).expect("the parser found it")
                    };
                    let (notation, sort, words) = value.parts();
                    (notation, self.instructions.copied(sort, words))
                }
            };
        let Some(conversion) = notation.conversion(place) else {
            return Err(self.source.error(span, misplaced(&name, notation, place)));
        };
        let operand = match conversion {
            Some(conversion) => {
                operand.and_then(|operand| self.instructions.apply(conversion, operand, None))
            }
            None => operand,
        };
        self.stack.push(Waiting {
            operand: operand.map_err(|cause| self.source.fault(span, cause))?,
            span,
            joiner: None,
        });
        Ok(())
    }

    fn known(&mut self, sort: Sort, words: Result<Vec<u64>, Error>) -> Result<Slot, Error> {
        self.context.allowance.spend(STEPS_PER_LEAF)?;
        self.instructions.known(sort, words?)
    }

    fn constant(&mut self, ordinal: Ordinal<'_>) -> Result<Slot, Error> {
        self.instructions.copied(Sort::Ordinal, ordinal.__words)
    }

    fn pop_operands(&mut self, count: usize) -> Result<(Slot, Option<Slot>), ParseError> {
        let right = if count == 2 { Some(self.pop()?) } else { None };
        Ok((if count == 0 { Slot::Known(Sort::Ordinal, Vec::new()) } else { self.pop()? }, right))
    }

    fn pop(&mut self) -> Result<Slot, ParseError> {
        Ok(self.pop_whole()?.operand)
    }

    /// Joins the parts of the top operand in pairs, to spare the const evaluator long chains of copies.
    fn pop_whole(&mut self) -> Result<Waiting, ParseError> {
        loop {
            let first = self
                .stack
                .iter()
                .rposition(|part| part.joiner.is_none())
                .expect("postfix order puts operands first");
            if first + 1 == self.stack.len() {
                return Ok(self.stack.swap_remove(first));
            }
            let mut parts = self.stack.split_off(first).into_iter();
            while let Some(left) = parts.next() {
                let joined = match parts.next() {
                    Some(right) => self.join(left, right)?,
                    None => left,
                };
                self.stack.push(joined);
            }
        }
    }

    fn join(&mut self, left: Waiting, right: Waiting) -> Result<Waiting, ParseError> {
        let span = left.span.to(right.span);
        let operation = right.joiner.expect("a later part has a joiner");
        match self.instructions.apply(operation, left.operand, Some(right.operand)) {
            Ok(operand) => Ok(Waiting { operand, span, joiner: left.joiner }),
            Err(cause) => Err(self.source.fault(span, cause)),
        }
    }

    /// Adds a part to a sum or a row. Parts of like size are joined, so a long sum takes `n log n`.
    fn gather(&mut self, operation: Operation) -> Result<(), ParseError> {
        let mut part = Waiting { joiner: Some(operation), ..self.pop_whole()? };
        while part.joiner.is_some()
            && let Some(previous) = self.stack.pop_if(|previous| {
                match (previous.operand.words(), part.operand.words()) {
                    (Some(previous), Some(part)) => {
                        operation == Operation::Concatenate || previous.len() <= part.len()
                    }
                    _ => false,
                }
            })
        {
            part = self.join(previous, part)?;
        }
        self.stack.push(part);
        Ok(())
    }

    fn list(&mut self, len: usize, span: Span) -> Result<(), ParseError> {
        let mut items = Vec::new();
        for _ in 0..len {
            items.push(self.pop()?);
        }
        for (place, item) in items.into_iter().rev().enumerate() {
            let entry = self.instructions.apply(Operation::Entry, item, None);
            let operand = entry.map_err(|cause| self.source.fault(span, cause))?;
            self.stack.push(Waiting { operand, span, joiner: None });
            if place > 0 {
                self.gather(Operation::Concatenate)?;
            }
        }
        Ok(())
    }

    /// The entries `first` so many times, or the modality `first` so many times before `second`.
    fn repeat(
        &mut self,
        operation: Operation,
        count: usize,
        first: Slot,
        second: Option<Slot>,
    ) -> Result<Slot, Error> {
        let mut result = second.unwrap_or(Slot::Known(Sort::Worm, Vec::new()));
        let (words, most) = match (first.words(), result.words()) {
            (Some(words), Some(_)) => (words.len().max(1), MAX_WORDS),
            _ => (1, MAX_CONST_WORDS),
        };
        if count > most / words {
            return Err(Error::TooLarge);
        }
        if let (Operation::Concatenate, Some(entries)) = (operation, first.words()) {
            self.context.allowance.spend(STEPS_PER_WORD * (count * words) as u64)?;
            return self.instructions.known(Sort::Worm, entries.repeat(count));
        }
        for _ in 0..count {
            let copy = self.instructions.copy(&first)?;
            let (left, right) =
                if operation == Operation::Concatenate { (result, copy) } else { (copy, result) };
            result = self.instructions.apply(operation, left, Some(right))?;
        }
        Ok(result)
    }

    /// Two ordinals for each link between worms: their order types, or for `v ◁_a w` whether `w`
    /// derives `<a>v`, and 1.
    fn ordinals_for_worms(
        &mut self,
        operands: Vec<Slot>,
        links: &[Link],
    ) -> Result<Vec<Slot>, Error> {
        let mut ordinals = Vec::new();
        let mut at = 0;
        let steps = &mut self.instructions;
        for link in links {
            let next = at + 1 + usize::from(link.has_level);
            let left = steps.copy(&operands[at])?;
            let right = steps.copy(&operands[next])?;
            if link.has_level {
                let (weaker, stronger) =
                    if link.relation == Relation::Less { (left, right) } else { (right, left) };
                let level = steps.copy(&operands[at + 1])?;
                let level = steps.apply(Operation::Entry, level, None)?;
                let conclusion = steps.apply(Operation::Concatenate, level, Some(weaker))?;
                ordinals.push(steps.apply(Operation::Derives, stronger, Some(conclusion))?);
                ordinals.push(steps.known(Sort::Ordinal, Ordinal::ONE.__words.to_vec())?);
            } else {
                for side in [left, right] {
                    ordinals.push(steps.apply(Operation::OfWorm, side, None)?);
                }
            }
            at = next;
        }
        Ok(ordinals)
    }
}

/// The value of a name alone, or the script that a call without one implies.
fn implied_by(operation: Operation) -> Ordinal<'static> {
    match operation.function().shape {
        Shape::Subscript(Some(value)) | Shape::Indexed(value) | Shape::Iterated(value) => value,
        _ => unreachable!("the parser reads the same table"),
    }
}

fn misplaced(name: &str, notation: Notation, place: Place) -> alloc::string::String {
    let expected = match place {
        Place::AsOrdinal | Place::AsBareEntry => "an ordinal",
        Place::AsWormEntries | Place::AsAnyEntries => "a worm",
        Place::AsSpiderEntries => "a spider",
        Place::AsFormula => "a formula or a worm",
    };
    format!("expected {expected}, but `{name}` is {}", notation.description())
}
