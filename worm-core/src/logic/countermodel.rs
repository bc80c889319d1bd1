//! The countermodel of an underivable sequent: the parse tree of its premise.

use alloc::vec::Vec;

use super::frame::{Frame, Valuation};
use crate::formula::Formula;
use crate::formula::tree::Tree;
use crate::ordinal::Ordinal;
use crate::owned::OrdinalBuf;
use crate::owned::operand::Operand;
use crate::support::error::Error;
use crate::support::memory::with_workspace;

/// A finite model in which the premise of a sequent holds at world 0, and its conclusion does not.
///
/// It is the least RC frame that contains a tree of [`edges`](Self::edges). `Display` lists the tree.
///
/// ```
/// # use worms::*;
/// let model = formula!(<0>p).countermodel(formula!(<1>p))?.unwrap();
/// assert_eq!(model.worlds(), 2);
/// assert!(model.edges().eq([(0, Ordinal::ZERO, 1)]));
/// assert!(model.valuation()["p"].contains(&1) && model.frame()?.relates(0, 0, 1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Countermodel {
    /// The parent of each world after the root, and the modality between them.
    parents: Vec<(usize, OrdinalBuf)>,
    valuation: Valuation,
}

impl Formula<'_> {
    /// A model that refutes `self ⇒ conclusion`, or `None` if RC derives the sequent.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(formula!(<1>p).countermodel(formula!(<0>p))?.is_none());
    /// assert!(formula!(<0>p).countermodel(formula!(<1>p))?.is_some());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As [`derives_in`](Self::derives_in).
    pub fn countermodel<'b>(
        self,
        conclusion: impl Operand<Formula<'b>>,
    ) -> Result<Option<Countermodel>, Error> {
        if self.checked_derives(conclusion)? {
            return Ok(None);
        }
        with_workspace(self.__words.len(), |space| {
            let tree = Tree::of(self, space)?;
            let edges = (1..tree.worlds()).map(|world| tree.edge(world));
            let parents =
                edges.map(|(parent, diamond)| (parent, diamond.modality().into())).collect();
            let mut valuation = Valuation::new();
            for (world, variable) in
                (0..tree.occurrences()).map(|occurrence| tree.variable(occurrence))
            {
                valuation.entry(variable.name()).or_default().insert(world);
            }
            Ok(Some(Countermodel { parents, valuation }))
        })
    }
}

impl Countermodel {
    /// The world at which the sequent fails.
    pub const ROOT: usize = 0;

    /// The number of worlds.
    pub fn worlds(&self) -> usize {
        self.parents.len() + 1
    }

    /// The `(x, a, y)` with `x ≻_a y` that generate the frame.
    pub fn edges(&self) -> impl Iterator<Item = (usize, Ordinal<'_>, usize)> + Clone {
        self.parents
            .iter()
            .zip(1..)
            .map(|((parent, modality), world)| (*parent, modality.view(), world))
    }

    /// Where each variable is true.
    pub fn valuation(&self) -> &Valuation {
        &self.valuation
    }

    /// The edges, closed under the three frame conditions.
    ///
    /// # Errors
    /// [`Error::TooManyWorlds`] past [`MAX_WORLDS`](crate::limits::MAX_WORLDS).
    #[inline]
    pub fn frame(&self) -> Result<Frame, Error> {
        let mut frame = Frame::new(self.worlds())?;
        let places = frame.admit(self.edges().map(|(_, modality, _)| modality))?;
        let edges = || self.edges().zip(&places);
        // A path climbs by greater modalities, and then descends by ones that are at least as great.
        for from in 0..self.worlds() {
            for ((parent, _, to), edge) in edges().skip(from) {
                let reached = if parent == from { usize::MAX } else { frame.row(from)[parent] };
                frame.set(from, to, reached.min(edge.up_to));
            }
        }
        for ((parent, _, from), edge) in edges() {
            for to in 0..self.worlds() {
                frame.set(from, to, frame.row(from)[to].max(frame.row(parent)[to].min(edge.below)));
            }
        }
        Ok(frame)
    }
}
