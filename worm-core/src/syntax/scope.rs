//! The pass that gives each `ψ` and each `Ω_a` the meaning that it has in its scope.

use alloc::vec;

use super::error::ParseError;
use super::source::{Source, Span};
use super::tree::{Construct, Node, Tree};
use crate::functions::table::Operation;
use crate::support::convention::Convention;

impl Tree {
    /// The nodes that are in no scope.
    pub(crate) fn unscoped(&self) -> impl Iterator<Item = &Node> {
        let mut depth = 0_usize;
        self.nodes().filter(move |node| {
            depth = depth + usize::from(matches!(node.kind, Construct::Enter(_)))
                - usize::from(node.kind == Construct::Leave);
            depth == 0
        })
    }

    /// The author of the first scope.
    pub fn author(&self) -> Option<Convention> {
        self.nodes().find_map(|node| {
            if let Construct::Enter(author) = node.kind { Some(author) } else { None }
        })
    }

    /// The place of each `ψ` that is in no scope.
    pub fn unscoped_collapses(&self) -> impl Iterator<Item = Span> {
        let nodes = self.unscoped();
        let collapses = nodes.filter(|node| {
            matches!(
                node.kind,
                Construct::Apply(Operation::Collapse) | Construct::Unscripted(Operation::Collapse)
            )
        });
        collapses.map(|node| node.span())
    }

    /// `outermost` holds outside every scope.
    pub(crate) fn resolve_scopes(
        &mut self,
        source: Source<'_>,
        outermost: Convention,
    ) -> Result<(), ParseError> {
        let mut current = outermost;
        let mut outer = vec![];
        for phrase in self.phrases_mut() {
            for node in &mut phrase.nodes {
                match (node.kind, current) {
                    (Construct::Enter(inner), _) => {
                        outer.push(core::mem::replace(&mut current, inner))
                    }
                    (Construct::Leave, _) => current = outer.pop().unwrap_or(outermost),
                    (Construct::Apply(Operation::Collapse), Convention::Buchholz) => {
                        node.kind = Construct::Apply(Operation::Buchholz)
                    }
                    (Construct::Unscripted(Operation::Collapse), Convention::Buchholz) => {
                        node.kind = Construct::Unscripted(Operation::Buchholz)
                    }
                    (Construct::Apply(Operation::BigOmega), Convention::Buchholz) => {
                        node.kind = Construct::Apply(Operation::BuchholzOmega)
                    }
                    (Construct::Unscripted(Operation::Collapse), Convention::Madore) => {
                        node.kind = Construct::Apply(Operation::Madore)
                    }
                    (Construct::Apply(Operation::Collapse), Convention::Madore) => {
                        let message = "Madore's ψ has no subscript, and where it is given one \
                                       authors differ; for Buchholz's ψ_u, write `buchholz(…)`";
                        return Err(source.error(node.span(), message));
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }
}
