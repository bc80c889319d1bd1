//! The parse tree of an RC formula, as a Kripke model: a world for the root and one for each diamond.

use super::Formula;
use super::node::{Kind, Node};
use crate::const_try;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

/// World 0 is the root, and a parent precedes its children.
pub(crate) struct Tree<'a> {
    formula: Formula<'a>,
    /// For each world, its parent and the place of its diamond in the formula.
    edges: &'a [u64],
    /// For each occurrence of a variable, its world and its place in the formula.
    variables: &'a [u64],
}

impl<'a> Tree<'a> {
    pub(crate) const fn of<'w: 'a>(
        formula: Formula<'a>,
        space: &mut Workspace<'w>,
    ) -> Result<Self, Error> {
        if !formula.is_strictly_positive() {
            return Err(Error::NotStrictlyPositive);
        }
        let edges = const_try!(space.take(2 * (formula.count(Kind::Diamond) + 1)));
        let variables = const_try!(space.take(2 * formula.count(Kind::Variable)));
        // Read backwards, a node precedes its operands. A mark is the world of a waiting left operand.
        let mut waiting = space.draft();
        let mut rest = formula.__words;
        let mut world = 0;
        let mut worlds = 1;
        let mut occurrences = 0;
        while let Some((node, before)) = Node::split_last(rest) {
            let place = (world as u64, before.len() as u64);
            if matches!(node.kind, Kind::Variable) {
                (variables[2 * occurrences], variables[2 * occurrences + 1]) = place;
                occurrences += 1;
            }
            match node.kind {
                Kind::Diamond => {
                    (edges[2 * worlds], edges[2 * worlds + 1]) = place;
                    world = worlds;
                    worlds += 1;
                }
                Kind::And => const_try!(waiting.push_mark(world)),
                _ if waiting.has_marks() => world = waiting.pop_mark(),
                _ => {}
            }
            rest = before;
        }
        Ok(Self { formula, edges, variables })
    }

    pub(crate) const fn worlds(&self) -> usize {
        self.edges.len() / 2
    }

    pub(crate) const fn occurrences(&self) -> usize {
        self.variables.len() / 2
    }

    /// The parent of a world other than the root, and the diamond between them.
    pub(crate) const fn edge(&self, world: usize) -> (usize, Node<'a>) {
        self.located(self.edges, world)
    }

    /// The world of an occurrence of a variable, and the variable.
    pub(crate) const fn variable(&self, occurrence: usize) -> (usize, Node<'a>) {
        self.located(self.variables, occurrence)
    }

    const fn located(&self, table: &[u64], row: usize) -> (usize, Node<'a>) {
        match Node::split_first(self.formula.__words.split_at(table[2 * row + 1] as usize).1) {
            Some((node, _)) => (table[2 * row] as usize, node),
            None => panic!("a place is that of a node"),
        }
    }
}

impl Formula<'_> {
    pub(crate) const fn count(self, kind: Kind) -> usize {
        let mut rest = self.__words;
        let mut count = 0;
        while let Some((node, after)) = Node::split_first(rest) {
            count += (node.kind as u8 == kind as u8) as usize;
            rest = after;
        }
        count
    }
}
