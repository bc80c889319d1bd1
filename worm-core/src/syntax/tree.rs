//! What the parser makes of a text: nodes in postfix order, so that depth costs no stack.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::source::Span;
use crate::autonomous::Species;
use crate::functions::relation::{Claim, Relation};
use crate::functions::table::Operation;
use crate::support::convention::Convention;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Ordinal,
    Worm,
    Spider,
    AutonomousWorm,
    AutonomousSpider,
    Formula,
}

/// What a text is read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Value(Notation),
    /// An ordinal, where `worm(…)` and its like, `formula(…)` and a name alone keep their kind.
    Shape,
    Comparison,
    Sequent,
    Glp,
    /// An ordinal, a comparison, `rc A => B` or `glp F`.
    Line,
}

/// What a splice or a defined name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    AsOrdinal,
    /// An ordinal that is a whole entry of a worm, without brackets.
    AsBareEntry,
    AsWormEntries,
    AsSpiderEntries,
    /// A side of `◁`.
    AsAnyEntries,
    AsFormula,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Construct {
    Number,
    /// A row of short numbers with spaces between them, so that a long worm is a small tree.
    Naturals,
    Splice(Place),
    /// A name that the reader defines. As a bare entry it gives entries, and else as a splice does.
    Name(Place),
    /// A variable of a formula, unless the reader defines that name.
    Variable,
    Top,
    Bottom,
    /// The 0 that `◇` and `□` imply.
    Zero,
    /// The row without entries.
    Empty,
    /// The name of a function that has a value alone, as `ω` has.
    Alone(Operation),
    /// An autonomous notation, by its place in [`Tree::brackets`].
    Brackets(Species, u32),
    Apply(Operation),
    /// A function without its script, as in `ψ(a)`.
    Unscripted(Operation),
    /// This many ordinals as one row.
    List(u32),
    /// A modality, or the concatenation of a row, this many times.
    Repeat(Operation, u32),
    /// The nodes up to the matching `Leave` are in a scope.
    Enter(Convention),
    Leave,
}

impl Construct {
    /// The values that it takes from the nodes before it. A scope is in no value.
    pub(crate) const fn operands(self) -> usize {
        match self {
            Self::Apply(operation) => operation.function().operands,
            Self::Unscripted(_) | Self::Repeat(Operation::Concatenate, _) => 1,
            Self::Repeat(..) => 2,
            Self::List(len) => len as usize,
            _ => 0,
        }
    }
}

/// For each node, the one that takes its value.
pub(crate) fn parents(nodes: &[Node]) -> Vec<Option<usize>> {
    let mut parents = alloc::vec![None; nodes.len()];
    let mut waiting = Vec::new();
    for (place, node) in nodes.iter().enumerate() {
        if !matches!(node.kind, Construct::Enter(_) | Construct::Leave) {
            let first = waiting.len() - node.kind.operands();
            for operand in waiting.drain(first..) {
                parents[operand] = Some(place);
            }
            waiting.push(place);
        }
    }
    parents
}

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) kind: Construct,
    start: u32,
    end: u32,
}

impl Node {
    /// The parser refuses a text whose places do not fit.
    pub(crate) const fn new(kind: Construct, span: Span) -> Self {
        Self { kind, start: span.start as u32, end: span.end as u32 }
    }

    pub(crate) const fn span(self) -> Span {
        Span { start: self.start as usize, end: self.end as usize }
    }
}

/// What joins two neighbours in a chain.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub(crate) relation: Relation,
    /// Whether the subscript of `◁_a` stands between the two sides.
    pub(crate) has_level: bool,
}

/// What is said of the values that the nodes leave.
#[derive(Clone)]
pub(crate) enum Statement {
    Value(Notation),
    Chain { links: Vec<Link>, sides: Vec<Span>, of_worms: bool },
    Sequent(Claim),
    Glp { unprovable: bool },
}

/// Nodes, and what is said of the values that they leave.
#[derive(Clone)]
pub(crate) struct Phrase {
    pub(crate) nodes: Vec<Node>,
    pub(crate) statement: Statement,
    pub(crate) span: Span,
}

/// What follows `in`.
#[derive(Clone)]
pub(crate) enum Values {
    Listed(Vec<Phrase>),
    Naturals(Range<u64>),
    /// Only rustc can go through them. For each variable there is a splice that stands at its name.
    Looped(Domain, Vec<Phrase>),
}

/// What a loop for rustc runs over. Each span is that of a splice, or at an end of a range perhaps a number.
#[derive(Clone, Copy)]
pub enum Domain {
    Range { start: Span, end: Span, is_inclusive: bool },
    Table(Span),
}

/// `for NAMES in [VALUES] if CONDITIONS:`. A claim with letters that have no value implies one.
#[derive(Clone, Default)]
pub(crate) struct Head {
    pub(crate) variables: Vec<String>,
    pub(crate) values: Option<Values>,
    pub(crate) conditions: Vec<Phrase>,
    pub(crate) is_implied: bool,
    /// Whether `unprovable` denies that every instance holds.
    pub(crate) is_denied: bool,
    pub(crate) span: Span,
}

#[derive(Clone)]
pub struct Tree {
    pub(crate) head: Option<Head>,
    pub(crate) body: Phrase,
    /// The symbols of each autonomous notation.
    pub(crate) brackets: Vec<Vec<u64>>,
    pub(crate) marks: Vec<(Mark, Span)>,
}

/// How a part was written, where the nodes do not show that and a caution depends on it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mark {
    /// The count of a [`Construct::Repeat`].
    Count,
    /// A worm that is one bare number, without `T`.
    LoneNumber,
    /// `□ 1`: a modality without an index, and a bare one after it.
    BareIndex,
}

impl Values {
    pub(crate) fn listed(&mut self) -> &mut [Phrase] {
        match self {
            Self::Listed(values) => values,
            _ => &mut [],
        }
    }
}

impl Head {
    /// Whether a variable is below `ω` by its name.
    pub(crate) fn is_natural(&self, variable: &str) -> bool {
        self.is_implied && is_name_of_natural(variable)
    }
}

pub(crate) fn is_name_of_natural(variable: &str) -> bool {
    matches!(variable.trim_end_matches('\''), "k" | "m" | "n")
}

/// What `flat_map` would give. That is compiled anew, and at length, for each adapter after it.
struct Nodes<'t> {
    current: &'t [Node],
    later: alloc::vec::IntoIter<&'t Phrase>,
}

impl<'t> Iterator for Nodes<'t> {
    type Item = &'t Node;

    fn next(&mut self) -> Option<&'t Node> {
        while self.current.is_empty() {
            self.current = &self.later.next()?.nodes;
        }
        self.current.split_off_first()
    }
}

impl Tree {
    /// In the order of the text.
    pub(crate) fn phrases(&self) -> Vec<&Phrase> {
        let mut phrases = Vec::new();
        if let Some(head) = &self.head {
            if let Some(Values::Listed(values)) = &head.values {
                phrases.extend(values);
            }
            phrases.extend(&head.conditions);
        }
        phrases.push(&self.body);
        phrases
    }

    pub(crate) fn phrases_mut(&mut self) -> Vec<&mut Phrase> {
        let mut phrases = Vec::new();
        if let Some(head) = &mut self.head {
            if let Some(values) = &mut head.values {
                phrases.extend(values.listed());
            }
            phrases.extend(&mut head.conditions[..]);
        }
        phrases.push(&mut self.body);
        phrases
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Node> {
        Nodes { current: &[], later: self.phrases().into_iter() }
    }

    /// Those of its `for`, if it has one.
    pub(crate) fn variables(&self) -> &[String] {
        self.head.as_ref().map_or(&[], |head| &head.variables)
    }

    /// Whether an operator takes only a part of the lexemes in `part`, with something from outside.
    pub fn splits(&self, part: Span) -> bool {
        let is_inside = |place: usize| part.start < place && place < part.end;
        self.nodes().any(|node| {
            let (Construct::Apply(operation) | Construct::Repeat(operation, _)) = node.kind else {
                return false;
            };
            let span = node.span();
            let takes_start = span.start < part.start && is_inside(span.end);
            let takes_end = is_inside(span.start) && span.end > part.end;
            match operation {
                Operation::Concatenate => false,
                // A row of modalities may stand before its formula.
                Operation::Diamond | Operation::Box | Operation::DottedBox | Operation::Not => {
                    takes_start
                }
                _ => takes_start || takes_end,
            }
        })
    }
}
