//! The operations of formulas.

use super::operations::{example, failures, operations};
use crate::formula::Formula;
use crate::ordinal::Ordinal;
use crate::owned::operand::Operand;
use crate::owned::{FormulaBuf, WormBuf};
use crate::support::error::{Error, or_panic};
use crate::support::memory::with_workspace;

operations! {
    Formula, FormulaBuf, "Building and deciding";
    /// The conjunction `self & other`.
    and_in => checked_and, and(other: Formula) -> FormulaBuf,
        "formula!(p).and(formula!(q))" == "formula!(p & q)";
    /// The disjunction `self | other`.
    or_in => checked_or, or(other: Formula) -> FormulaBuf,
        "formula!(p).or(formula!(q))" == "formula!(p | q)";
    /// The implication `self -> other`.
    implication_in => checked_implication, implication(other: Formula) -> FormulaBuf,
        "formula!(p).implication(formula!(q))" == "formula!(p -> q)";
    /// The equivalence `self <-> other`.
    iff_in => checked_iff, iff(other: Formula) -> FormulaBuf,
        "formula!(p).iff(formula!(q))" == "formula!(p <-> q)";
    /// The negation `!self`.
    negation_in => checked_negation, negation() -> FormulaBuf,
        "formula!(p & q).negation()" == "formula!(!(p & q))";
    /// `<modality>self`: that `self` is consistent at that level.
    diamond_in => checked_diamond, diamond(modality: Ordinal) -> FormulaBuf,
        "formula!(p).diamond(1)" == "formula!(<1>p)";
    /// `[modality]self`: that `self` is provable at that level.
    boxed_in => checked_boxed, boxed(modality: Ordinal) -> FormulaBuf,
        "formula!(p).boxed(1)" == "formula!([1]p)";
    /// `amount↑self`: each modality `x` becomes `amount + x`.
    promote_in => checked_promote, promote(amount: Ordinal) -> FormulaBuf,
        "formula!(<0>p & <1>q).promote(1)" == "formula!(<1>p & <2>q)";
    /// `amount↓self`: each modality `x` becomes `-amount + x`. No modality is below the amount.
    demote_in
        fails "[`Error::EntryTooSmall`] if a modality is below `amount`."
        => checked_demote, demote(amount: Ordinal) -> FormulaBuf,
        "formula!(<1>p).demote(1)" == "formula!(<0>p)";
    /// Whether RC derives the sequent `self ⇒ conclusion`. Both are formulas of RC.
    derives_in
        fails "[`Error::NotStrictlyPositive`] for a formula of GLP, and [`Error::TooMuchWork`] \
               where the product of the two lengths passes \
               [`MAX_STEPS`](crate::limits::MAX_STEPS)."
        => checked_derives, derives(conclusion: Formula) -> bool,
        "formula!(<0><1>p).derives(formula!(<0>p))" == "true";
    /// Whether RC derives the sequents in both directions. Both are formulas of RC.
    is_equivalent_in
        fails "As for [`derives`](Self::derives)."
        => checked_is_equivalent, is_equivalent(other: Formula) -> bool,
        "formula!(p & q).is_equivalent(formula!(q & p))" == "true";
    /// A worm that is equivalent to this formula, which is one of RC without variables.
    to_worm_in
        fails "[`Error::NotStrictlyPositive`] for a formula of GLP, and \
               [`Error::HasVariables`]."
        => checked_to_worm, to_worm() -> WormBuf,
        "formula!(<1>T & <0><2>T).to_worm()" == "worm!(1 0 2)";
}
