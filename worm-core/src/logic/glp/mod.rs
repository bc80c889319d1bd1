//! Deciding GLP with variables, with evidence either way.
//!
//! By L. Beklemishev, *Kripke semantics for provability logic GLP* (2010), GLP proves `A` exactly if
//! `M+(A) -> A` holds in all finite J-models. `search` looks for a model of `M+(A) & !A`, and learns a
//! lemma from each failure. `check` verifies either result, and shares no code with the search.

mod check;
mod circuit;
pub(crate) mod evidence;
mod sat;
mod search;
mod unfold;

use self::circuit::Circuit;
use self::evidence::GlpEvidence;
use self::search::Search;
use super::closed::Clause;
use crate::formula::Formula;
use crate::support::error::Error;
use crate::support::limits::MAX_GLP_SEARCH_STEPS;

pub(crate) struct Decision {
    pub(crate) is_theorem: bool,
    /// Only a formula without variables has one.
    pub(crate) counterexample: Option<Clause>,
    /// Those that it took.
    pub(crate) steps: u64,
}

impl Formula<'_> {
    /// Whether GLP proves this formula.
    ///
    /// ```
    /// assert!(worms::formula!([0]([0]p -> p) -> [0]p).is_glp_theorem()?, "Löb's axiom");
    /// # Ok::<(), worms::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooMuchWork`] past [`MAX_GLP_SEARCH_STEPS`], or
    /// without variables past [`MAX_GLP_STEPS`](crate::limits::MAX_GLP_STEPS).
    pub fn is_glp_theorem(self) -> Result<bool, Error> {
        self.is_glp_theorem_within(MAX_GLP_SEARCH_STEPS)
    }

    /// [`is_glp_theorem`](Self::is_glp_theorem), with this many steps in place of [`MAX_GLP_SEARCH_STEPS`].
    /// The limit for formulas without variables changes in proportion.
    ///
    /// ```
    /// let löb = worms::formula!([0]([0]p -> p) -> [0]p);
    /// assert_eq!(löb.is_glp_theorem_within(100), Err(worms::Error::TooMuchWork));
    /// assert_eq!(löb.is_glp_theorem_within(1 << 30), Ok(true));
    /// ```
    ///
    /// # Errors
    /// [`Error::TooMuchWork`] past that limit.
    pub fn is_glp_theorem_within(self, steps: u64) -> Result<bool, Error> {
        Ok(self.decide_glp(steps)?.is_theorem)
    }

    pub(crate) fn decide_glp(self, steps: u64) -> Result<Decision, Error> {
        if !self.has_variables() {
            let (counterexample, steps) = self.decide_closed(steps)?;
            return Ok(Decision { is_theorem: counterexample.is_none(), counterexample, steps });
        }
        let circuit = Circuit::of(self, steps)?;
        let mut search = Search::new(&circuit, steps);
        let is_theorem = search.refute()?.is_none();
        Ok(Decision { is_theorem, counterexample: None, steps: search.budget.spent() })
    }

    /// The lemmas by which GLP proves this formula, or a J-model that refutes it.
    ///
    /// ```
    /// use worms::{GlpEvidence, formula};
    ///
    /// let reflection = formula!([0]p -> p);
    /// let GlpEvidence::Countermodel(model) = reflection.glp_evidence()? else { panic!("it is no theorem") };
    /// assert_eq!((model.worlds(), model.refutes(reflection)), (1, true));
    /// # Ok::<(), worms::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooMuchWork`] past [`MAX_GLP_SEARCH_STEPS`], and
    /// [`Error::TooManyWorlds`] for a model past [`MAX_WORLDS`](crate::limits::MAX_WORLDS).
    pub fn glp_evidence(self) -> Result<GlpEvidence, Error> {
        self.glp_evidence_within(MAX_GLP_SEARCH_STEPS)
    }

    /// [`glp_evidence`](Self::glp_evidence), with this many steps in place of [`MAX_GLP_SEARCH_STEPS`].
    ///
    /// # Errors
    /// As there.
    pub fn glp_evidence_within(self, steps: u64) -> Result<GlpEvidence, Error> {
        let circuit = Circuit::of(self, steps)?;
        let mut search = Search::new(&circuit, steps);
        Ok(match search.refute()? {
            Some(root) => {
                GlpEvidence::Countermodel(unfold::model(&circuit, &search.worlds, root, steps)?)
            }
            None => GlpEvidence::Proof(search.into_proof(self)),
        })
    }
}
