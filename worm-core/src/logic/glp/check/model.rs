//! Checks a J-model: the frame conditions, and that `M+(A) & !A` holds at the root.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

use crate::formula::Formula;
use crate::formula::node::Kind;
use crate::logic::glp::evidence::JModel;
use crate::owned::operand::Operand;

impl JModel {
    /// Whether this model shows that GLP does not prove the formula. The check trusts nothing of the
    /// search that found the model.
    ///
    /// ```
    /// # use worms::*;
    /// let GlpEvidence::Countermodel(model) = formula!([0]p -> p).glp_evidence()? else { panic!() };
    /// assert!(model.refutes(formula!([0]p -> p)) && !model.refutes(formula!(p -> p)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn refutes<'a>(&self, formula: impl Operand<Formula<'a>>) -> bool {
        let Ok(formula) = formula.hold() else { return false };
        let formula = Formula { __words: formula.as_ref() };
        let levels = self.modalities.len();
        let is_within = |&(from, level, to): &(usize, usize, usize)| {
            from.max(to) < self.worlds && level < levels
        };
        if self.worlds == 0
            || formula.modalities() != self.modalities
            || !self.edges.iter().all(is_within)
        {
            return false;
        }
        let mut successors = vec![vec![BTreeSet::new(); levels]; self.worlds];
        for &(from, level, to) in self.edges.iter() {
            successors[from][level].insert(to);
        }
        let is_lawful = |&(x, m, y): &(usize, usize, usize)| {
            x != y
                && successors[x][..m] == successors[y][..m]
                && successors[y][m..].iter().all(|further| further.is_subset(&successors[x][m]))
        };
        self.edges.iter().all(is_lawful) && self.fails_at_root(formula, &successors)
    }

    /// Whether the formula fails at the root, while `[m]B -> [k]B` holds there and at each successor, for
    /// each of its modal subformulas and each `k > m`.
    #[inline]
    fn fails_at_root(&self, formula: Formula<'_>, successors: &[Vec<BTreeSet<usize>>]) -> bool {
        let seen: BTreeSet<usize> = successors[0].iter().flatten().copied().chain([0]).collect();
        let mut operands: Vec<Vec<bool>> = Vec::new();
        for node in formula.nodes() {
            let right =
                if node.kind.is_binary() { operands.pop() } else { None }.unwrap_or_default();
            let is_leaf = matches!(node.kind, Kind::Top | Kind::Bottom | Kind::Variable);
            let left = if is_leaf { None } else { operands.pop() }.unwrap_or_default();
            let level = matches!(node.kind, Kind::Diamond | Kind::Box)
                .then(|| self.modalities.partition_point(|other| *other < node.modality()));
            // Whether a diamond has a witness at this level, or a box a counterexample.
            let sees = |world: usize, level: usize| {
                successors[world][level]
                    .iter()
                    .any(|next| left[*next] == (node.kind == Kind::Diamond))
            };
            if level.is_some_and(|m| {
                seen.iter().any(|world| {
                    !sees(*world, m) && (m..self.modalities.len()).any(|k| sees(*world, k))
                })
            }) {
                return false;
            }
            let truth = |world: usize| match (node.kind, level) {
                (kind, Some(level)) => sees(world, level) == (kind == Kind::Diamond),
                (Kind::Variable, _) => {
                    self.valuation.get(&node.name()).is_some_and(|worlds| worlds.contains(&world))
                }
                (Kind::Not, _) => !left[world],
                (Kind::And, _) => left[world] && right[world],
                (Kind::Or, _) => left[world] || right[world],
                (Kind::Implies, _) => !left[world] || right[world],
                (Kind::Iff, _) => left[world] == right[world],
                (kind, _) => kind == Kind::Top,
            };
            operands.push((0..self.worlds).map(truth).collect());
        }
        !operands[0][0]
    }
}
