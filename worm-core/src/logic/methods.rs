//! The deciders, on an owned formula.

use super::closed::Clause;
use super::countermodel::Countermodel;
use super::derivation::Derivation;
use super::glp::evidence::GlpEvidence;
use crate::formula::Formula;
use crate::owned::FormulaBuf;
use crate::owned::methods::forward::forward;
use crate::owned::operand::Operand;
use crate::support::error::{Error, or_panic};

forward! {
    Formula, FormulaBuf;
    countermodel(conclusion: Formula<'a>) -> Result<Option<Countermodel>, Error>;
    derivation(conclusion: Formula<'a>) -> Result<Option<Derivation>, Error>;
    glp_evidence() -> Result<GlpEvidence, Error>;
    is_glp_theorem() -> Result<bool, Error>;
    glp_counterexample() -> Result<Option<Clause>, Error>;
}

impl FormulaBuf {
    /// See [`Formula::is_glp_theorem_within`].
    #[inline]
    pub fn is_glp_theorem_within(&self, steps: u64) -> Result<bool, Error> {
        self.view().is_glp_theorem_within(steps)
    }

    /// See [`Formula::glp_evidence_within`].
    #[inline]
    pub fn glp_evidence_within(&self, steps: u64) -> Result<GlpEvidence, Error> {
        self.view().glp_evidence_within(steps)
    }
}
