//! Where a formula is true in a frame.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::Frame;
use crate::formula::Formula;
use crate::formula::node::Kind;
use crate::ordinal::Ordinal;
use crate::owned::operand::Operand;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};

/// The worlds at which each variable is true. A variable that is absent is false everywhere.
///
/// ```
/// # use worms::*;
/// let valuation = Valuation::from([("p".into(), [1].into())]);
/// assert_eq!(Frame::new(2)?.evaluate(formula!(p), &valuation)?, [1].into());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Valuation = BTreeMap<String, BTreeSet<usize>>;

impl Frame {
    /// The worlds at which a formula of RC or of GLP is true.
    ///
    /// ```
    /// # use worms::*;
    /// let mut frame = Frame::new(2)?;
    /// frame.relate(0, 0, 1)?;
    /// assert_eq!(frame.evaluate(formula!(<0>T), &Valuation::new())?, [0].into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NoSuchWorld`] for a world of the valuation, and [`Error::TooMuchWork`].
    pub fn evaluate<'a>(
        &self,
        formula: impl Operand<Formula<'a>>,
        valuation: &Valuation,
    ) -> Result<BTreeSet<usize>, Error> {
        valuation.values().flatten().try_for_each(|world| self.require(*world))?;
        let formula = formula.hold()?;
        let mut budget = Budget::new(8 * MAX_STEPS);
        let mut sets: Vec<Vec<bool>> = Vec::new();
        for node in (Formula { __words: formula.as_ref() }).nodes() {
            budget.spend(self.table.len())?;
            let mut operand = || sets.pop().expect("postfix order puts operands first");
            let set = match node.kind {
                Kind::Top | Kind::Bottom => vec![node.kind == Kind::Top; self.worlds],
                Kind::Variable => {
                    let worlds = valuation.get(&node.name());
                    (0..self.worlds)
                        .map(|world| worlds.is_some_and(|worlds| worlds.contains(&world)))
                        .collect()
                }
                Kind::Not => complement(operand()),
                Kind::Diamond => self.predecessors(node.modality(), &operand()),
                Kind::Box => complement(self.predecessors(node.modality(), &complement(operand()))),
                Kind::And | Kind::Or | Kind::Implies | Kind::Iff => {
                    let right = operand();
                    let left = operand();
                    left.into_iter()
                        .zip(right)
                        .map(|(left, right)| connect(node.kind, left, right))
                        .collect()
                }
            };
            sets.push(set);
        }
        Ok((0..self.worlds).filter(|world| sets[0][*world]).collect())
    }

    #[inline]
    fn predecessors(&self, modality: Ordinal<'_>, set: &[bool]) -> Vec<bool> {
        let needed = self.bounds.partition_point(|bound| *bound <= modality);
        let mut found: Vec<bool> = (0..self.worlds)
            .map(|from| {
                self.row(from).iter().zip(set).any(|(bound, holds)| *holds && *bound >= needed)
            })
            .collect();
        for (from, to, stray) in &self.strays {
            found[*from] |= set[*to] && *stray == modality;
        }
        found
    }
}

#[inline]
fn complement(set: Vec<bool>) -> Vec<bool> {
    set.into_iter().map(|holds| !holds).collect()
}

#[inline]
fn connect(kind: Kind, left: bool, right: bool) -> bool {
    match kind {
        Kind::And => left && right,
        Kind::Or => left || right,
        Kind::Implies => !left || right,
        _ => left == right,
    }
}
