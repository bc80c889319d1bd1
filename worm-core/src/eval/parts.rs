//! The parts of a line and of a formula, for those who show or search them.

use alloc::string::String;
use alloc::vec::Vec;

use super::instructions::Slot;
use super::line::Line;
use crate::formula::Formula;
use crate::functions::row::Sort;
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;
use crate::syntax::error::ParseError;
use crate::syntax::lexer::name_of;
use crate::syntax::source::Span;
use crate::syntax::tree::{Construct, Node, Notation, Phrase, Statement, parents};
use crate::syntax::value::Value;

/// A part of a line: a function with its operands, or a leaf.
pub struct Part {
    /// With the meaning that it has in its scope. A name such as `ω` is a leaf.
    pub operation: Option<Operation>,
    /// The places of earlier parts. A script that is only implied is none.
    pub operands: Vec<usize>,
    pub is_name: bool,
    /// Its place in the head, if it is a variable alone.
    pub variable: Option<usize>,
    pub has_variable: bool,
    pub span: Span,
    /// Its first node and its last.
    nodes: (usize, usize),
}

impl Part {
    /// The places of those that are no operand: the sides of the line, in order.
    #[inline]
    pub fn outermost(parts: &[Self]) -> impl Iterator<Item = usize> {
        (0..parts.len()).filter(|place| !parts.iter().any(|part| part.operands.contains(place)))
    }
}

impl Line<'_> {
    #[inline]
    pub fn slice(&self, span: Span) -> &str {
        self.context().source.slice(span)
    }

    #[inline]
    fn variable_at(&self, node: &Node) -> Option<usize> {
        let head = self.tree.head.as_ref().filter(|_| matches!(node.kind, Construct::Name(_)))?;
        let name = name_of(self.slice(node.span()));
        head.variables.iter().position(|variable| *variable == name)
    }

    /// The defined names that stand in it.
    #[inline]
    pub fn names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for node in self.tree.nodes() {
            if matches!(node.kind, Construct::Name(_)) && self.variable_at(node).is_none() {
                names.push(name_of(self.slice(node.span())));
            }
        }
        names
    }

    /// How many elements of fundamental sequences it has.
    #[inline]
    pub fn elements(&self) -> usize {
        self.tree.nodes().filter(|node| node.kind == Construct::Apply(Operation::Element)).count()
    }

    /// Its parts, each after its operands; unless there are more than `most`.
    #[inline]
    pub fn parts(&self, most: usize) -> Option<Vec<Part>> {
        let nodes = &Vec::from_iter(self.tree.nodes().take(most + 1).copied());
        if nodes.len() > most {
            return None;
        }
        let mut parts = Vec::<Part>::new();
        let mut operands = alloc::vec![Vec::new(); nodes.len()];
        for (place, (node, parent)) in nodes.iter().zip(parents(nodes)).enumerate() {
            let operation = match node.kind {
                Construct::Enter(_) | Construct::Leave => continue,
                Construct::Apply(operation) | Construct::Unscripted(operation) => Some(operation),
                _ => None,
            };
            if let Some(parent) = parent {
                operands[parent].push(parts.len());
            }
            let operands = core::mem::take(&mut operands[place]);
            let first = operands.first().map_or(place, |operand: &usize| parts[*operand].nodes.0);
            let variable = self.variable_at(node);
            let has_variable =
                variable.is_some() || operands.iter().any(|operand| parts[*operand].has_variable);
            parts.push(Part {
                operation,
                operands,
                variable,
                has_variable,
                is_name: matches!(node.kind, Construct::Name(_)),
                span: node.span(),
                nodes: (first, place),
            });
        }
        Some(parts)
    }

    /// The value of a part: an ordinal, or the entries of a row. One with a variable has none,
    /// and nor have the brackets of an autonomous notation.
    #[inline]
    pub fn evaluate(&self, part: &Part) -> Result<Option<Value>, ParseError> {
        let nodes =
            Vec::from_iter(self.tree.nodes().take(part.nodes.1 + 1).skip(part.nodes.0).copied());
        if part.has_variable || matches!(nodes[nodes.len() - 1].kind, Construct::Brackets(..)) {
            return Ok(None);
        }
        let phrase =
            Phrase { nodes, statement: Statement::Value(Notation::Ordinal), span: self.span() };
        Ok(match &self.context().fold(&phrase)?.operands[0] {
            Slot::Known(Sort::Ordinal, words) => Some(Value::of(Notation::Ordinal, words)),
            Slot::Known(Sort::Worm, words) => Some(Value::of(Notation::Worm, words)),
            _ => None,
        })
    }
}

/// The outermost connective of a formula, its modality if it has one, and its operands. `T`, `F` and a
/// variable have none.
#[inline]
pub fn connective(
    formula: Formula<'_>,
) -> Option<(Operation, Option<Ordinal<'_>>, Vec<Formula<'_>>)> {
    let (node, left, right) = formula.root();
    let operation =
        *Operation::ALL.iter().find(|operation| operation.connective() == Some(node.kind))?;
    Some((
        operation,
        matches!(operation, Operation::Diamond | Operation::Box).then(|| node.modality()),
        [left, right].into_iter().filter(|operand| !operand.__words.is_empty()).collect(),
    ))
}
