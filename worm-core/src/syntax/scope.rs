//! The pass that gives each `ψ` and each `Ω_a` the meaning that it has in its scope.

use alloc::vec;
use alloc::vec::Vec;

use super::error::ParseError;
use super::source::{Source, Span};
use super::tree::{Kind, Tree};
use crate::program::function::Convention;
use crate::program::table::Operation;

impl Tree {
    /// The place of each `ψ` that is in no scope.
    pub fn unscoped_collapses(&self) -> Vec<Span> {
        let (mut depth, mut spans) = (0_usize, Vec::new());
        for node in &self.nodes {
            match node.kind {
                Kind::Enter(_) => depth += 1,
                Kind::Leave => depth -= 1,
                Kind::Apply(Operation::Collapse) | Kind::Unscripted(Operation::Collapse)
                    if depth == 0 =>
                {
                    spans.push(node.span());
                }
                _ => {}
            }
        }
        spans.sort_by_key(|span| span.start);
        spans
    }

    /// `outermost` holds outside every scope.
    pub(super) fn resolve_scopes(
        &mut self,
        source: Source<'_>,
        outermost: Convention,
    ) -> Result<(), ParseError> {
        let (mut current, mut outer) = (outermost, vec![]);
        for node in &mut self.nodes {
            match (node.kind, current) {
                (Kind::Enter(inner), _) => outer.push(core::mem::replace(&mut current, inner)),
                (Kind::Leave, _) => current = outer.pop().unwrap_or(outermost),
                (Kind::Apply(Operation::Collapse), Convention::Buchholz) => {
                    node.kind = Kind::Apply(Operation::Buchholz)
                }
                (Kind::Unscripted(Operation::Collapse), Convention::Buchholz) => {
                    node.kind = Kind::Unscripted(Operation::Buchholz)
                }
                (Kind::Apply(Operation::BigOmega), Convention::Buchholz) => {
                    node.kind = Kind::Apply(Operation::BuchholzOmega)
                }
                (Kind::Unscripted(Operation::Collapse), Convention::Madore) => {
                    node.kind = Kind::Apply(Operation::Madore)
                }
                (Kind::Apply(Operation::Collapse), Convention::Madore) => {
                    let message = "Madore's ψ has no subscript, and where it is given one authors differ; \
                        for Buchholz's ψ_u, write `buchholz(…)`";
                    return Err(source.error(node.span(), message));
                }
                _ => {}
            }
        }
        Ok(())
    }
}
