//! Why a claim of RC or GLP has its verdict.

use worms::{Answer, Countermodel, Derivation, Error, GlpEvidence, GlpProof, JModel, Ordinal};

use crate::math::Math;
use crate::report::{Body, Row, Section};
use crate::voice::Voice;

const LEMMAS: &str = "Each lemma says that some subformulas cannot hold together. \"Löb at n\" \
                      marks one whose first, <n>B, can have no witness: a last world with B that \
                      is seen at level n would contradict the others, or an earlier lemma. The \
                      formula then follows from the lemmas by propositional logic.";

pub(crate) enum Evidence {
    /// One for each direction of the sequent.
    Derivations(Vec<Derivation>),
    RcModel(Countermodel),
    Lemmas(GlpProof),
    JModel(JModel),
    /// One with a single modality, for someone who wrote `□` and `◇`.
    Kripke(JModel),
}

impl Evidence {
    /// There is none for an ordinal, a comparison, or a claim with variables.
    pub(crate) fn of(
        answer: &Answer,
        glp_steps: u64,
        has_boxes: bool,
    ) -> Result<Option<Self>, Error> {
        Ok(Some(match answer {
            Answer::Rc { countermodel: Some(model), .. } => Self::RcModel(model.clone()),
            Answer::Rc { left, right, both_ways, .. } => {
                let backwards = if *both_ways { right.derivation(left)? } else { None };
                Self::Derivations(backwards.into_iter().chain(left.derivation(right)?).collect())
            }
            Answer::Glp { formula, .. } => match formula.glp_evidence_within(glp_steps)? {
                GlpEvidence::Proof(proof) => Self::Lemmas(proof),
                GlpEvidence::Countermodel(model)
                    if has_boxes && model.edges().all(|(_, level, _)| level.is_zero()) =>
                {
                    Self::Kripke(model)
                }
                GlpEvidence::Countermodel(model) => Self::JModel(model),
            },
            _ => return Ok(None),
        }))
    }

    /// Where the claim fails, unless this is a proof.
    pub(crate) fn failure(&self) -> Option<String> {
        match self {
            Self::RcModel(model) => Some(format!("the sequent fails at {model}")),
            Self::JModel(model) => Some(format!("the formula fails at {model}")),
            Self::Kripke(model) => Some(kripke(model)),
            Self::Derivations(_) | Self::Lemmas(_) => None,
        }
    }

    pub(crate) fn in_words(&self) -> Vec<Section> {
        match self {
            Self::Derivations(all) => all.iter().map(derivation).collect(),
            Self::Lemmas(proof) => {
                let remark = if proof.lemmas() == 0 {
                    "It is an instance of a propositional tautology."
                } else {
                    LEMMAS
                };
                vec![Section::new("Lemmas", Body::Text(proof.to_string())).with_remark(remark)]
            }
            _ => Vec::from_iter(
                self.failure().map(|failure| Section::new("In words", Body::Text(failure))),
            ),
        }
    }

    /// In LaTeX.
    pub(crate) fn trees(&self) -> Vec<String> {
        if let Self::Derivations(all) = self {
            all.iter().map(Derivation::to_latex).collect()
        } else {
            Vec::new()
        }
    }

    pub(crate) fn dot(&self) -> Option<String> {
        match self {
            Self::RcModel(model) => Some(model.to_dot()),
            Self::JModel(model) | Self::Kripke(model) => Some(model.to_dot()),
            _ => None,
        }
    }

    pub(crate) fn picture(&self, voice: Voice) -> Option<Result<Section, Error>> {
        let lettering = |label: Ordinal<'_>| voice.lettering(label);
        let svg = match self {
            Self::RcModel(model) => model.__to_svg(&lettering),
            Self::JModel(model) => model.__to_svg(None, &lettering),
            Self::Kripke(model) => model.__to_svg(Some("a transitive Kripke model"), &lettering),
            _ => return None,
        };
        Some(svg.map(|svg| {
            Section::new(
                "Countermodel",
                Body::Picture { svg, description: "The worlds of the countermodel" },
            )
        }))
    }
}

fn kripke(model: &JModel) -> String {
    let edges: Vec<String> =
        model.edges().map(|(from, _, to)| format!("w{from} sees w{to}")).collect();
    let edges = if edges.is_empty() { "it sees no world".into() } else { edges.join(", ") };
    let mut text = format!("the formula fails at w0 in the Kripke model where {edges}");
    for (name, worlds) in model.valuation() {
        let worlds: Vec<String> = worlds.iter().map(|world| format!("w{world}")).collect();
        text += &format!("; {name} holds only at {}", worlds.join(", "));
    }
    if model.valuation().is_empty() {
        text += "; no variable holds anywhere";
    }
    text
}

fn derivation(derivation: &Derivation) -> Section {
    let rows = derivation.steps().iter().zip(1..).map(|(step, number)| {
        let sequent = Math::Sequent {
            left: step.left().into(),
            right: step.right().into(),
            both_ways: false,
        };
        let premises: String =
            step.inference().premises().map(|premise| format!(", {}", premise + 1)).collect();
        Row {
            reason: Some(format!("{}{premises}", step.inference().name())),
            ..Row::labelled(format!("{number}."), sequent)
        }
    });
    Section::lines("Derivation", rows)
}
