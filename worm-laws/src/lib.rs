//! Proofs and counterexamples for comparisons with variables. This crate serves `worm-macros` and
//! `worm-calc`, and is no interface: use the feature `laws` of `worms`.
//!
//! A `true` rests on `claim`, which reads the line; on `table.txt`, whose laws Coq has proved; and on
//! `kernel`. The `search` is trusted with nothing.

#![allow(missing_docs)]

mod calculation;
mod claim;
mod counterexample;
mod dice;
mod kernel;
mod search;
mod table;

use worm_core::eval::{Law, Line};
use worm_core::{ParseError, Value};

pub use calculation::{Entry, ProofLine, Reason};
pub use claim::{Claim, Pattern, Statement};
pub use counterexample::with_values;
pub use kernel::{Comparison, Operator, Proof, Shape, Term};
pub use search::prove;
pub use table::{TABLE, TableLaw};

pub enum Verdict {
    Proved(Proof),
    /// With the value of each variable.
    Refuted(Vec<(String, Value)>),
    /// So many instances were tried.
    Unknown(usize),
}

/// Decides a comparison without `in` and without splices, and adds to the line the cautions that the outcome calls for.
///
/// The prover goes first, since it is the quicker to succeed, and most false claims fail one of its
/// examples at once.
pub fn decide(
    line: &Line<'_>,
    law: Law<'_>,
    is_stopped: &dyn Fn() -> bool,
) -> Result<Verdict, ParseError> {
    let claim = Claim::of(line, law);
    let mut proof = claim.as_ref().and_then(|claim| search::prove_within(claim, line.allowance()));
    // Without an example the search goes on, to tell whether anything meets the conditions.
    if let Some(proof) = proof.take_if(|_| claim.as_ref().is_some_and(search::has_example)) {
        return Ok(Verdict::Proved(proof));
    }
    let found = counterexample::search(line, law, claim.as_ref(), is_stopped)?;
    let counterexample = found
        .counterexample
        .map(|values| law.variables().iter().cloned().zip(values).collect::<Vec<_>>());
    line.note_outcome(law, found.tried, counterexample.as_deref().unwrap_or_default());
    Ok(match (counterexample, proof) {
        (Some(counterexample), _) => Verdict::Refuted(counterexample),
        (None, Some(proof)) => Verdict::Proved(proof),
        (None, None) => Verdict::Unknown(found.tried),
    })
}
