//! What a verdict of GLP comes with: lemmas, or a J-model.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use crate::logic::frame::Valuation;
use crate::ordinal::Ordinal;
use crate::owned::{FormulaBuf, OrdinalBuf};

/// Why GLP proves a formula, or why it does not.
///
/// ```
/// use worms::{GlpEvidence, formula};
///
/// assert!(matches!(formula!(<1>p -> <0>p).glp_evidence()?, GlpEvidence::Proof(_)));
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GlpEvidence {
    /// It is a theorem.
    Proof(GlpProof),
    /// It is none.
    Countermodel(JModel),
}

/// The lemmas from which a theorem of GLP follows by propositional logic. `Display` prints one to a line.
///
/// Each says that some subformulas and negated subformulas are inconsistent, and follows from the
/// earlier ones by propositional logic or by this rule, which GLP derives from Löb's axiom. Let `G` consist
/// of diamonds below `n` and of negated diamonds up to `n`. If `G`, `!C` for each `!<m>C` in it, `B` and
/// `!<n>B` are inconsistent, then so are `G` and `<n>B`.
///
/// ```
/// use worms::{GlpEvidence, formula};
///
/// let theorem = formula!(<1>p -> <0>p);
/// let GlpEvidence::Proof(proof) = theorem.glp_evidence()? else { panic!("it is a theorem") };
/// assert!(proof.proves(theorem));
/// assert_eq!(proof.to_string(), "1. !(<1>p & !<0>p)  [Löb at 1]\n2. <1>p -> <0>p  [propositional]");
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GlpProof {
    pub(crate) formula: FormulaBuf,
    pub(crate) lemmas: Vec<Lemma>,
}

/// A node of the formula in postfix order, or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Subformula {
    pub(crate) node: usize,
    pub(crate) holds: bool,
}

/// These are inconsistent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lemma {
    /// The `<n>B` of the modal rule, unless the lemma is propositional.
    pub(crate) diamond: Option<Subformula>,
    pub(crate) others: Vec<Subformula>,
}

/// A finite J-model at whose world 0 a formula fails. `Display` lists the edges that generate it.
///
/// It has a relation for each modality of the formula. Each is transitive and irreflexive, and for
/// `m < n`: if `x R_n y`, then `x` and `y` have the same `R_m`-successors; and if `x R_m y R_n z`, then
/// `x R_m z`. It is no model of GLP itself, which is Kripke incomplete, but it satisfies the instances of
/// `[m]B -> [n]B` that the formula could need.
///
/// ```
/// use worms::{GlpEvidence, formula};
///
/// let GlpEvidence::Countermodel(model) = formula!(<0>p -> <1>p).glp_evidence()? else { panic!() };
/// assert_eq!(model.to_string(), "w0 in the least J-frame with w0 <0> w1; p holds only at w1");
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JModel {
    pub(crate) worlds: usize,
    /// Ascending.
    pub(crate) modalities: Vec<OrdinalBuf>,
    /// A world, the place of a modality, and a successor. Ascending.
    pub(crate) edges: Vec<(usize, usize, usize)>,
    pub(crate) valuation: Valuation,
}

impl GlpProof {
    /// The number of lemmas.
    pub fn lemmas(&self) -> usize {
        self.lemmas.len()
    }
}

impl JModel {
    /// The world at which the formula fails.
    pub const ROOT: usize = 0;

    /// The number of worlds.
    pub fn worlds(&self) -> usize {
        self.worlds
    }

    /// Every `(x, a, y)` with `x R_a y`.
    pub fn edges(&self) -> impl Iterator<Item = (usize, Ordinal<'_>, usize)> + Clone {
        self.edges.iter().map(|(from, level, to)| (*from, self.modalities[*level].view(), *to))
    }

    /// Where each variable is true.
    pub fn valuation(&self) -> &Valuation {
        &self.valuation
    }

    /// The edges that the frame conditions do not derive from others.
    pub(crate) fn generating_edges(&self) -> Vec<(usize, Ordinal<'_>, usize)> {
        let mut highest_into = alloc::vec![0; self.worlds];
        for (_, level, to) in self.edges.iter() {
            highest_into[*to] = highest_into[*to].max(*level);
        }
        let mut generating = Vec::new();
        // A world comes before its successors, so an edge is met before those that it helps to derive.
        for edges in self.edges.chunk_by(|one, next| (one.0, one.1) == (next.0, next.1)) {
            let mut derived = BTreeSet::new();
            for &(from, level, to) in edges {
                if highest_into[from] <= level && !derived.contains(&to) {
                    generating.push((from, self.modalities[level].view(), to));
                    for (.., further) in self.edges_from(to, level) {
                        derived.insert(*further);
                    }
                }
            }
        }
        generating
    }

    /// The edges of a world, from a level up.
    fn edges_from(&self, world: usize, level: usize) -> &[(usize, usize, usize)] {
        let place = |first| self.edges.partition_point(|edge| *edge < first);
        &self.edges[place((world, level, 0))..place((world + 1, 0, 0))]
    }
}
