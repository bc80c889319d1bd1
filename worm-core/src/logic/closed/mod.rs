//! Deciding variable-free GLP: a formula is a theorem iff its negation has no satisfiable clause.
//!
//! A clause is `w & !v_1 & … & !v_n` for worms, and is satisfiable iff `w` implies no `v_i`. Every
//! formula is a disjunction of clauses, which in the worst case are exponentially many.

mod clauses;
mod worms;

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use self::clauses::Disjunction;
use self::worms::Worms;
use crate::formula::Formula;
use crate::formula::node::Kind;
use crate::owned::{FormulaBuf, WormBuf};
use crate::support::error::Error;
use crate::support::limits::{MAX_GLP_SEARCH_STEPS, MAX_GLP_STEPS};
use crate::worm::Worm;

/// A formula `w & !v_1 & … & !v_n` of worms that is consistent with GLP.
///
/// ```
/// let clause = worms::formula!(<0>T -> <1>T).glp_counterexample()?.expect("it is no theorem");
/// assert_eq!(clause.to_string(), "<0>T & !<1>T");
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Clause {
    asserted: WormBuf,
    denied: Vec<WormBuf>,
}

impl Clause {
    /// The worm `w`.
    pub fn asserted(&self) -> Worm<'_> {
        self.asserted.view()
    }

    /// The worms `v_i`, none of which `w` implies.
    pub fn denied(&self) -> impl Iterator<Item = Worm<'_>> + Clone {
        self.denied.iter().map(WormBuf::view)
    }

    /// The clause as a formula.
    ///
    /// # Errors
    /// [`Error::TooLarge`].
    pub fn to_formula(&self) -> Result<FormulaBuf, Error> {
        self.denied().try_fold(self.asserted().checked_to_formula()?, |clause, worm| {
            clause.checked_and(&worm.checked_to_formula()?.checked_negation()?)
        })
    }
}

impl Formula<'_> {
    /// For a formula without variables: a satisfiable clause that implies its negation, or `None` if GLP
    /// proves it. For any formula there is [`glp_evidence`](Self::glp_evidence).
    ///
    /// ```
    /// assert_eq!(worms::formula!([0]F -> [1]F).glp_counterexample(), Ok(None));
    /// ```
    ///
    /// # Errors
    /// [`Error::HasVariables`], and [`Error::TooMuchWork`] past
    /// [`MAX_GLP_STEPS`].
    pub fn glp_counterexample(self) -> Result<Option<Clause>, Error> {
        Ok(self.decide_closed(MAX_GLP_SEARCH_STEPS)?.0)
    }

    /// Also gives the steps that it took. Both counts are in the steps of the search, which are smaller than
    /// this decider's.
    pub(super) fn decide_closed(self, steps: u64) -> Result<(Option<Clause>, u64), Error> {
        if self.has_variables() {
            return Err(Error::HasVariables);
        }
        let mut worms = Worms::for_formula(
            self,
            (u128::from(steps) * u128::from(MAX_GLP_STEPS) / u128::from(MAX_GLP_SEARCH_STEPS))
                as u64,
        )?;
        let clauses = disjunction_of(Signed { formula: self, holds: false }, &mut worms)?;
        let spent = worms.spent() * (MAX_GLP_SEARCH_STEPS / MAX_GLP_STEPS);
        let Some(clause) = clauses.first() else { return Ok((None, spent)) };
        let mut denied = Vec::new();
        for worm in &clause.denied {
            denied.push(worms.unranked(*worm)?);
        }
        Ok((Some(Clause { asserted: worms.unranked(clause.asserted)?, denied }), spent))
    }
}

/// A subformula, or its negation.
#[derive(Clone, Copy)]
struct Signed<'a> {
    formula: Formula<'a>,
    holds: bool,
}

impl<'a> Signed<'a> {
    /// No two subformulas end at the same word, and words are eight bytes apart.
    fn key(self) -> usize {
        self.formula.__words.as_ptr_range().end.addr() + usize::from(self.holds)
    }

    /// The signed operands whose clauses [`combine`] needs.
    fn operands(self) -> Vec<Self> {
        let (node, left, right) = self.formula.root();
        let left = |holds| Self { formula: left, holds };
        let right = |holds| Self { formula: right, holds };
        match node.kind {
            Kind::Top | Kind::Bottom | Kind::Variable => Vec::new(),
            Kind::Not => vec![left(!self.holds)],
            Kind::Diamond => vec![left(true)],
            Kind::Box => vec![left(false)],
            Kind::And | Kind::Or => vec![left(self.holds), right(self.holds)],
            Kind::Implies => vec![left(!self.holds), right(self.holds)],
            Kind::Iff => vec![left(true), right(self.holds), left(false), right(!self.holds)],
        }
    }
}

/// Works from the leaves up with a stack of its own, since a worm nests as deep as it is long.
fn disjunction_of(goal: Signed<'_>, worms: &mut Worms<'_>) -> Result<Disjunction, Error> {
    let mut disjunctions = Vec::new();
    let mut done = BTreeMap::<usize, usize>::new();
    let mut pending = vec![goal];
    while let Some(&signed) = pending.last() {
        worms.spend(20)?;
        let operands = signed.operands();
        if let Some(missing) = operands.iter().find(|operand| !done.contains_key(&operand.key())) {
            pending.push(*missing);
            continue;
        }
        let operands: Vec<&Disjunction> =
            operands.iter().map(|operand| &disjunctions[done[&operand.key()]]).collect();
        let clauses = combine(signed, &operands, worms)?;
        done.insert(signed.key(), disjunctions.len());
        disjunctions.push(clauses);
        pending.pop();
    }
    Ok(disjunctions.pop().expect("the goal leaves the stack last"))
}

fn combine(
    signed: Signed<'_>,
    operands: &[&Disjunction],
    worms: &mut Worms<'_>,
) -> Result<Disjunction, Error> {
    let node = signed.formula.root().0;
    let holds = signed.holds;
    match (node.kind, holds) {
        (Kind::Top, true) | (Kind::Bottom, false) => Ok(Disjunction::truth()),
        (Kind::Top | Kind::Bottom | Kind::Variable, _) => Ok(Disjunction::default()),
        (Kind::Not, _) => operands[0].or(&Disjunction::default(), worms),
        (Kind::Diamond, true) | (Kind::Box, false) => operands[0].diamond(node.modality(), worms),
        (Kind::Diamond | Kind::Box, _) => operands[0].diamond(node.modality(), worms)?.not(worms),
        (Kind::And, true) | (Kind::Or | Kind::Implies, false) => {
            operands[0].and(operands[1], worms)
        }
        (Kind::And | Kind::Or | Kind::Implies, _) => operands[0].or(operands[1], worms),
        (Kind::Iff, _) => {
            operands[0].and(operands[1], worms)?.or(&operands[2].and(operands[3], worms)?, worms)
        }
    }
}
