//! A formula as gates, with equal subformulas shared. Variables and diamonds are its inputs.

use alloc::string::String;
use alloc::vec::Vec;

use super::sat::Literal;
use crate::formula::Formula;
use crate::formula::node::{Kind, Node};
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::Budget;
use crate::support::numbering::{Numbering, spelt};

const STEPS_PER_NODE: usize = 128;

pub(super) enum Gate {
    Top,
    Variable(String),
    /// The rank of the modality among those of the formula, and the body.
    Diamond(usize, Literal),
    And(Literal, Literal),
    Iff(Literal, Literal),
}

impl Gate {
    fn number_in(&self, known: &mut Numbering) -> usize {
        // No byte of a name is one of these.
        const DIAMOND: u64 = 1 << 8;
        const AND: u64 = 2 << 8;
        const IFF: u64 = 3 << 8;
        let (kind, first, second) = match self {
            Self::Top => return known.intern(&[]),
            Self::Variable(name) => return known.intern(&spelt(name)),
            Self::Diamond(rank, body) => (DIAMOND, *rank, body),
            Self::And(left, right) => (AND, left.index(), right),
            Self::Iff(left, right) => (IFF, left.index(), right),
        };
        known.intern(&[kind, first as u64, second.index() as u64])
    }
}

pub(super) struct Circuit<'a> {
    /// Operands come before their gate.
    pub(super) gates: Vec<Gate>,
    /// For each gate, a node of the formula in postfix order, and the literal that this is.
    pub(super) origins: Vec<(usize, Literal)>,
    /// Ascending.
    pub(super) modalities: Vec<Ordinal<'a>>,
    pub(super) whole: Literal,
}

impl<'a> Circuit<'a> {
    pub(super) fn of(formula: Formula<'a>, steps: u64) -> Result<Self, Error> {
        Budget::new(steps).spend(STEPS_PER_NODE * formula.nodes().count())?;
        let mut gates = Vec::new();
        let mut origins = Vec::new();
        let modalities = formula.modalities();
        let mut known = Numbering::default();
        let mut operands = Vec::<Literal>::new();
        for (place, node) in formula.nodes().enumerate() {
            let mut operand = || operands.pop().expect("postfix order puts operands first");
            let rank =
                |node: Node<'_>| modalities.partition_point(|other| *other < node.modality());
            let (gate, holds) = match node.kind {
                Kind::Not => {
                    let negated = !operand();
                    operands.push(negated);
                    continue;
                }
                Kind::Top | Kind::Bottom => (Gate::Top, node.kind == Kind::Top),
                Kind::Variable => (Gate::Variable(node.name()), true),
                Kind::Diamond => (Gate::Diamond(rank(node), operand()), true),
                Kind::Box => (Gate::Diamond(rank(node), !operand()), false),
                binary => match (operand(), operand(), binary) {
                    (right, left, Kind::And) => (Gate::And(left, right), true),
                    (right, left, Kind::Or) => (Gate::And(!left, !right), false),
                    (right, left, Kind::Implies) => (Gate::And(left, !right), false),
                    (right, left, _) => (Gate::Iff(left, right), true),
                },
            };
            let number = gate.number_in(&mut known);
            if number == gates.len() {
                origins.push((place, Literal::new(number, holds)));
                gates.push(gate);
            }
            operands.push(Literal::new(number, holds));
        }
        Ok(Self { gates, origins, modalities, whole: operands[0] })
    }

    /// For each literal, whether the demands need it to hold under an assignment that meets them; and how
    /// many they need.
    pub(super) fn support(&self, demands: &[Literal], truths: &[bool]) -> (Vec<bool>, usize) {
        let mut is_needed = alloc::vec![false; truths.len()];
        let mut count = 0;
        // A false conjunction needs one false operand. Those come last, when one may be needed anyway.
        let mut pending = demands.to_vec();
        let mut choices = Vec::<[Literal; 2]>::new();
        loop {
            let literal = match pending.pop() {
                Some(literal) => literal,
                None => match choices.pop() {
                    Some([a, b]) if truths[a.index()] && !is_needed[b.index()] => a,
                    Some([_, b]) => b,
                    None => return (is_needed, count),
                },
            };
            if core::mem::replace(&mut is_needed[literal.index()], true) {
                continue;
            }
            count += 1;
            match self.gates[literal.variable()] {
                Gate::And(a, b) if literal.is_positive() => pending.extend([a, b]),
                Gate::And(a, b) => choices.push([!a, !b]),
                Gate::Iff(a, b) => pending.extend(
                    [a, b].map(|operand| if truths[operand.index()] { operand } else { !operand }),
                ),
                Gate::Top | Gate::Variable(_) | Gate::Diamond(..) => {}
            }
        }
    }

    /// The clauses that make each gate the function of its operands.
    pub(super) fn clauses(&self) -> Vec<Vec<Literal>> {
        let mut all = Vec::new();
        for (number, gate) in self.gates.iter().enumerate() {
            let g = Literal::new(number, true);
            let clauses: &[&[Literal]] = match *gate {
                Gate::Top => &[&[g]],
                Gate::And(a, b) => &[&[!g, a], &[!g, b], &[g, !a, !b]],
                Gate::Iff(a, b) => &[&[!g, !a, b], &[!g, a, !b], &[g, a, b], &[g, !a, !b]],
                Gate::Variable(_) | Gate::Diamond(..) => &[],
            };
            for clause in clauses {
                all.push(clause.to_vec());
            }
        }
        all
    }
}
