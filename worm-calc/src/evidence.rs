//! Why a claim of RC or GLP has its verdict.

use worms::{Answer, Countermodel, Derivation, Error, GlpEvidence, GlpProof, JModel};

pub(crate) enum Evidence {
    /// One for each direction of the sequent.
    Derivations(Vec<Derivation>),
    RcModel(Countermodel),
    Lemmas(GlpProof),
    JModel(JModel),
}

impl Evidence {
    /// There is none for an ordinal or a comparison.
    pub(crate) fn of(answer: &Answer) -> Result<Option<Self>, Error> {
        Ok(Some(match answer {
            Answer::Rc { countermodel: Some(model), .. } => Self::RcModel(model.clone()),
            Answer::Rc { left, right, both_ways, .. } => {
                let backwards = if *both_ways { right.derivation(left)? } else { None };
                Self::Derivations(backwards.into_iter().chain(left.derivation(right)?).collect())
            }
            Answer::Glp { formula, .. } => match formula.glp_evidence()? {
                GlpEvidence::Proof(proof) => Self::Lemmas(proof),
                GlpEvidence::Countermodel(model) => Self::JModel(model),
            },
            _ => return Ok(None),
        }))
    }

    pub(crate) fn is_proof(&self) -> bool {
        matches!(self, Self::Derivations(_) | Self::Lemmas(_))
    }

    pub(crate) fn text(&self) -> String {
        match self {
            Self::Derivations(all) => {
                all.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n")
            }
            Self::RcModel(model) => format!("the sequent fails at {model}"),
            Self::Lemmas(proof) => proof.to_string(),
            Self::JModel(model) => format!("the formula fails at {model}"),
        }
    }

    /// The proof trees.
    pub(crate) fn latex(&self) -> Option<Vec<String>> {
        if let Self::Derivations(all) = self {
            Some(all.iter().map(Derivation::to_latex).collect())
        } else {
            None
        }
    }

    pub(crate) fn dot(&self) -> Option<String> {
        match self {
            Self::RcModel(model) => Some(model.to_dot()),
            Self::JModel(model) => Some(model.to_dot()),
            _ => None,
        }
    }

    pub(crate) fn svg(&self) -> Option<Result<String, Error>> {
        match self {
            Self::RcModel(model) => Some(model.to_svg()),
            Self::JModel(model) => Some(model.to_svg()),
            _ => None,
        }
    }
}
