//! How a formula lies in words: its nodes in postfix order, readable from either end.
//!
//! ```text
//! node  tag [payload tag]
//! tag   size: 32 | depth: 24 | has a variable: 1 | has a GLP connective: 1 | unused: 2 | kind: 4
//! ```
//!
//! A modality's payload is its ordinal, and a variable's is its name, eight bytes to a word. The size is
//! that of the payload, or of a binary node's right operand. The depth and flags cover the whole
//! subformula.

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::MAX_NESTING;
use crate::support::slices::between;
use crate::support::workspace::Draft;

const KIND: u64 = 0xf;
pub(crate) const HAS_GLP_CONNECTIVE: u64 = 1 << 6;
pub(crate) const HAS_VARIABLE: u64 = 1 << 7;
const DEPTH_SHIFT: u32 = 8;
const DEPTH: u64 = 0xff_ffff;
const SIZE_SHIFT: u32 = 32;

/// The kind of a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Top,
    Bottom,
    Not,
    Variable,
    Diamond,
    Box,
    And,
    Or,
    Implies,
    Iff,
}

impl Kind {
    const ALL: [Self; 10] = [
        Self::Top,
        Self::Bottom,
        Self::Not,
        Self::Variable,
        Self::Diamond,
        Self::Box,
        Self::And,
        Self::Or,
        Self::Implies,
        Self::Iff,
    ];

    const fn of(tag: u64) -> Self {
        Self::ALL[(tag & KIND) as usize]
    }

    const fn has_payload(self) -> bool {
        matches!(self, Self::Variable | Self::Diamond | Self::Box)
    }

    pub(crate) const fn is_binary(self) -> bool {
        matches!(self, Self::And | Self::Or | Self::Implies | Self::Iff)
    }

    /// How tightly the connective binds.
    pub(crate) const fn binding(self) -> u8 {
        match self {
            Self::Iff => 1,
            Self::Implies => 2,
            Self::Or => 3,
            Self::And => 4,
            _ => 5,
        }
    }

    pub(crate) const fn is_strictly_positive(self) -> bool {
        matches!(self, Self::Top | Self::Variable | Self::Diamond | Self::And)
    }
}

pub(crate) const TOP: u64 = Kind::Top as u64;
pub(crate) const BOTTOM: u64 = Kind::Bottom as u64 | HAS_GLP_CONNECTIVE;

#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    tag: u64,
    pub(crate) kind: Kind,
    pub(crate) payload: &'a [u64],
}

impl<'a> Node<'a> {
    /// The node over these operands. A unary node has only a left one, and an absent one is empty.
    pub(crate) const fn new(
        kind: Kind,
        payload: &'a [u64],
        left: &[u64],
        right: &[u64],
    ) -> Result<Self, Error> {
        let left_tag = if let [.., tag] = left { *tag } else { TOP };
        let right_tag = if let [.., tag] = right { *tag } else { TOP };
        // Rows of diamonds, of `&` and of `|` need no brackets, so they do not nest.
        let left_is_flat = match kind {
            Kind::Top | Kind::Bottom | Kind::Variable | Kind::Diamond => true,
            Kind::And | Kind::Or => left_tag & KIND == kind as u64,
            _ => false,
        };
        let left_depth = (left_tag >> DEPTH_SHIFT & DEPTH) + !left_is_flat as u64;
        let right_depth = (right_tag >> DEPTH_SHIFT & DEPTH) + kind.is_binary() as u64;
        let depth = if left_depth > right_depth { left_depth } else { right_depth };
        if depth > MAX_NESTING as u64 {
            return Err(Error::TooNested);
        }
        let flags = (left_tag | right_tag) & (HAS_VARIABLE | HAS_GLP_CONNECTIVE)
            | if matches!(kind, Kind::Variable) { HAS_VARIABLE } else { 0 }
            | if kind.is_strictly_positive() { 0 } else { HAS_GLP_CONNECTIVE };
        let size = (payload.len() + right.len()) as u64;
        Ok(Self {
            tag: size << SIZE_SHIFT | depth << DEPTH_SHIFT | flags | kind as u64,
            kind,
            payload,
        })
    }

    pub(crate) const fn modality(self) -> Ordinal<'a> {
        Ordinal { __words: self.payload }
    }

    /// The letter of a variable's name at this place, unless the name is shorter.
    pub(crate) const fn letter(self, place: usize) -> Option<u8> {
        let word = if place / 8 < self.payload.len() { self.payload[place / 8] } else { 0 };
        match word.to_le_bytes()[place % 8] {
            0 => None,
            letter => Some(letter),
        }
    }

    pub(crate) const fn len(self) -> usize {
        if self.kind.has_payload() { self.payload.len() + 2 } else { 1 }
    }

    /// Fills `target`, which has [`Self::len`] words.
    pub(crate) const fn write(self, target: &mut [u64]) {
        target[0] = self.tag;
        if let [_, payload @ .., last] = target {
            payload.copy_from_slice(self.payload);
            *last = self.tag;
        }
    }

    /// The first node of a row of nodes, and the others.
    pub(crate) const fn split_first(words: &'a [u64]) -> Option<(Self, &'a [u64])> {
        let [tag, rest @ ..] = words else { return None };
        let mut node = Self { tag: *tag, kind: Kind::of(*tag), payload: &[] };
        if !node.kind.has_payload() {
            return Some((node, rest));
        }
        let (payload, rest) = rest.split_at(node.size());
        node.payload = payload;
        Some((node, rest.split_at(1).1))
    }

    /// The last node of a row of nodes, and the others.
    pub(crate) const fn split_last(words: &'a [u64]) -> Option<(Self, &'a [u64])> {
        let [rest @ .., tag] = words else { return None };
        let mut node = Self { tag: *tag, kind: Kind::of(*tag), payload: &[] };
        if !node.kind.has_payload() {
            return Some((node, rest));
        }
        let (rest, framed) = rest.split_at(rest.len() - node.size() - 1);
        node.payload = framed.split_at(1).1;
        Some((node, rest))
    }

    pub(crate) const fn size(self) -> usize {
        (self.tag >> SIZE_SHIFT) as usize
    }
}

impl Draft<'_, '_> {
    /// Appends the node whose operands start at `left` and at `right`, and end the draft.
    pub(crate) const fn push_node(
        &mut self,
        kind: Kind,
        payload: &[u64],
        left: usize,
        right: usize,
    ) -> Result<(), Error> {
        let node = const_try!(Node::new(
            kind,
            payload,
            between(self.tail(0), left, right),
            self.tail(right)
        ));
        node.write(const_try!(self.grow(node.len())));
        Ok(())
    }
}

#[cfg(feature = "alloc")]
mod names {
    use alloc::string::String;
    use alloc::vec::Vec;

    /// The payload of a variable with this name.
    pub(crate) fn pack_name(name: &str) -> Vec<u64> {
        let pack =
            |bytes: &[u8]| bytes.iter().rev().fold(0, |word, byte| word << 8 | u64::from(*byte));
        name.as_bytes().chunks(8).map(pack).collect()
    }

    impl super::Node<'_> {
        pub(crate) fn name(self) -> String {
            String::from_utf8((0..).map_while(|place| self.letter(place)).collect())
                .expect("it was a string")
        }
    }
}

#[cfg(feature = "alloc")]
pub(crate) use names::pack_name;
