//! The pass that finds the cautions of a tree.

mod formulas;
mod numbers;
mod ordinals;
mod tokens;

use super::caution::Cautions;
use super::source::Source;
use super::tree::{Construct, Mark, Tree};
use crate::functions::table::Operation;
use crate::support::convention::Convention;

pub(crate) use ordinals::of_sequence;
pub use tokens::is_greek;

impl Tree {
    /// All but the caution about `ψ`, and those that depend on a value. `chosen` is the author that has been
    /// chosen for the whole. The scopes must not have been resolved.
    pub(crate) fn cautions(&self, source: Source<'_>, chosen: Option<Convention>) -> Cautions {
        let mut cautions = Cautions::default();
        for node in self.nodes() {
            let span = node.span();
            cautions.extend(match node.kind {
                Construct::Number => numbers::of_number(source, span),
                Construct::Apply(Operation::BigOmega) | Construct::Alone(Operation::BigOmega) => {
                    ordinals::of_omega(source, span)
                }
                Construct::Variable => formulas::of_variable(source, span),
                _ => None,
            });
        }
        for &(mark, span) in &self.marks {
            cautions.extend(match mark {
                Mark::Count => numbers::of_number(source, span),
                Mark::LoneNumber => numbers::of_lone_number(source, span),
                Mark::BareIndex => Some(formulas::of_index_without_mark(source, span)),
            });
        }
        self.find_collapses_at_cardinals(source, &mut cautions);
        self.find_letters_as_omega(source, &mut cautions);
        self.find_spliced_variables(source, &mut cautions);
        cautions.extend(self.of_capitals(source));
        cautions.extend(self.of_similar_variables(source));
        cautions.extend(self.of_mixed_arrows(source));
        cautions.extend(self.of_tilde(source));
        cautions.extend(self.of_cardinals());
        cautions.extend(self.of_brackets_alone(source));
        cautions.extend(self.of_foreign_sequence(chosen.unwrap_or_default()));
        if chosen.is_none() {
            cautions.extend(self.of_omega_zero(source));
        }
        cautions
    }
}
