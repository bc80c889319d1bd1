//! The search for a proof. It can make a theorem only through the kernel, and its limits count steps, so
//! that a claim is proved on every machine or on none. This file splits a claim into cases.

mod compare;
mod derived;
pub(crate) mod examples;
mod facts;
mod halves;
mod job;
mod matching;
mod simplify;
mod steps;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use worm_core::eval::Allowance;
use worm_core::functions::Relation::{Equal, Less, LessOrEqual};

use self::derived::subterms;
use self::examples::{Example, refute};
use self::facts::{Context, Outcome, Preference};
use self::job::Job;
use crate::claim::Claim;
use crate::kernel::{Comparison, Operator, Proof, Term, Theorem, duties};

/// For each round, the steps for one case, and how deep cases may nest.
const ROUNDS: [(u32, u32); 3] = [(2_000, 0), (500, 3), (5_000, 7)];

const STEPS_FOR_EXAMPLES: usize = 50;

/// A step of the prover is so many of a text's.
const STEP_OF_A_TEXT: u64 = 256;

/// Comparisons of which one must hold.
type Split = Vec<Comparison>;

pub fn prove(claim: &Claim) -> Option<Proof> {
    prove_counting(claim).0
}

pub(crate) fn prove_within(claim: &Claim, allowance: &Allowance) -> Option<Proof> {
    if allowance.is_used_up() {
        return None;
    }
    let (proof, steps) = prove_counting(claim);
    allowance.record(STEP_OF_A_TEXT * u64::from(steps));
    proof
}

fn prove_counting(claim: &Claim) -> (Option<Proof>, u32) {
    let duties = duties(claim);
    let job = Job::new(&duties);
    let mut cases = Cases {
        job: &job,
        variables: claim.variables.len(),
        steps_for_one: 0,
        is_refuted: false,
        examples: FxHashMap::default(),
        contexts: FxHashMap::default(),
    };
    let theorems = duties.iter().map(|duty| {
        ROUNDS.into_iter().find_map(|(steps, depth)| {
            cases.steps_for_one = steps;
            cases.solve(&duty.given, &duty.goal, depth)
        })
    });
    let proof = theorems.collect::<Option<_>>().and_then(|theorems| Proof::of(claim, theorems));
    (proof, job.steps_taken())
}

/// Whether some values are quickly found that meet the conditions.
pub(crate) fn has_example(claim: &Claim) -> bool {
    examples::meeting(&claim.given(), claim.variables.len()).next().is_some()
}

struct Cases<'a> {
    job: &'a Job,
    variables: usize,
    steps_for_one: u32,
    /// Whether the goal has failed on an example of one of its cases.
    is_refuted: bool,
    examples: FxHashMap<Vec<Comparison>, Rc<[Example]>>,
    contexts: FxHashMap<(Vec<Comparison>, Preference), Context<'a>>,
}

fn with_case(given: &[Comparison], case: &Comparison) -> Vec<Comparison> {
    given.iter().chain([case]).cloned().collect()
}

impl<'a> Cases<'a> {
    fn examples(&mut self, given: &[Comparison]) -> Rc<[Example]> {
        if let Some(known) = self.examples.get(given) {
            return Rc::clone(known);
        }
        self.job.spend(STEPS_FOR_EXAMPLES * given.len().max(1));
        let examples: Rc<[Example]> = examples::meeting(given, self.variables).collect();
        self.examples.insert(given.to_vec(), Rc::clone(&examples));
        examples
    }

    fn context(&mut self, given: &[Comparison], preference: Preference) -> &mut Context<'a> {
        let examples = self.examples(given);
        let entry = self.contexts.entry((given.to_vec(), preference));
        entry.or_insert_with(|| Context::new(self.job, given, preference, examples))
    }

    fn solve(&mut self, given: &[Comparison], goal: &Comparison, depth: u32) -> Option<Theorem> {
        if given.contains(goal) {
            return Some(Theorem::assume(goal));
        }
        let unsplit = self.one_case(given, goal);
        if unsplit.is_some() || depth == 0 || self.is_refuted || self.job.is_tired() {
            return unsplit;
        }
        let split = self.best_split(given, goal)?;
        let mut proofs = Vec::new();
        for case in &split {
            let proof = self.solve(&with_case(given, case), goal, depth - 1)?;
            if !proof.assumes(case) {
                return Some(proof);
            }
            proofs.push(proof);
        }
        Theorem::cases(&split, &proofs)
    }

    /// The first that leaves the fewest cases open.
    fn best_split(&mut self, given: &[Comparison], goal: &Comparison) -> Option<Split> {
        let mut best: Option<(usize, Split)> = None;
        for split in splits(self.context(given, Preference::Ordinary), given, goal) {
            let is_open =
                |case: &&Comparison| self.solve(&with_case(given, case), goal, 0).is_none();
            let open = split.iter().filter(is_open).count();
            if open == 0 {
                return Some(split);
            }
            if best.as_ref().is_none_or(|(fewest, _)| open < *fewest) {
                best = Some((open, split));
            }
        }
        Some(best?.1)
    }

    /// If it has no examples, some conditions may refute another.
    fn one_case(&mut self, given: &[Comparison], goal: &Comparison) -> Option<Theorem> {
        if self.is_refuted || !self.job.spend(1) {
            return None;
        }
        let examples = self.examples(given);
        if refute(&examples, goal) {
            self.is_refuted = true;
            return None;
        }
        let absurd = if examples.is_empty() { self.contradiction(given, goal) } else { None };
        absurd.or_else(|| self.directly(given, goal))
    }

    fn contradiction(&mut self, given: &[Comparison], goal: &Comparison) -> Option<Theorem> {
        let others = |condition: &Comparison| {
            Vec::from_iter(given.iter().filter(|other| *other != condition).cloned())
        };
        let mut suspects: Vec<_> = given.iter().rev().collect();
        let mut likely = suspects.clone();
        likely.retain(|condition| {
            !self.job.is_tired() && !self.examples(&others(condition)).is_empty()
        });
        if !likely.is_empty() {
            suspects = likely;
        }
        suspects.into_iter().find_map(|condition| {
            let denial = self.directly(&others(condition), &condition.negation())?;
            Theorem::order(goal, &[Theorem::assume(condition), denial])
        })
    }

    /// In the ordinary operations, and then in Hessenberg's.
    fn directly(&mut self, given: &[Comparison], goal: &Comparison) -> Option<Theorem> {
        if self.job.is_tired() || refute(&self.examples(given), goal) {
            return None;
        }
        self.attempt(given, goal, Preference::Ordinary).or_else(|| {
            let context = self.context(given, Preference::Ordinary);
            let is_natural = |term: &Term| match term.operator() {
                Some(operator) => operator.is_commutative(),
                None => {
                    term.is_variable()
                        && context.prove(&Comparison::new(term, Less, &Term::omega()), 1).is_some()
                }
            };
            let may_help = subterms([goal].into_iter().chain(given)).iter().any(is_natural);
            if may_help { self.attempt(given, goal, Preference::Hessenberg) } else { None }
        })
    }

    fn attempt(
        &mut self,
        given: &[Comparison],
        goal: &Comparison,
        preference: Preference,
    ) -> Option<Theorem> {
        let steps = self.steps_for_one;
        let context = self.context(given, preference);
        match context.goals.get(goal) {
            Some(Outcome::Proved(proof)) => return Some(proof.clone()),
            Some(Outcome::FailedWith(tried)) if *tried >= steps => return None,
            _ => {}
        }
        let (proof, was_cut_short) = context.job.within(steps, || context.close(goal));
        if was_cut_short {
            // It has remembered failures that more steps could mend.
            context.forget();
        }
        let failure = Outcome::FailedWith(if was_cut_short { steps } else { u32::MAX });
        context.goals.insert(goal.clone(), proof.clone().map_or(failure, Outcome::Proved));
        proof
    }
}

fn either(comparison: Comparison) -> Split {
    let negation = comparison.negation();
    vec![comparison, negation]
}

fn trichotomy(sides: &Comparison) -> Split {
    vec![sides.with(Less), sides.with(Equal), Comparison::new(&sides.right, Less, &sides.left)]
}

/// On the operands of `max` and `min`; or else on the goal itself, a `!=`, or a variable.
fn splits(context: &mut Context<'_>, given: &[Comparison], goal: &Comparison) -> Vec<Split> {
    let [left, right] = [&goal.left, &goal.right].map(|side| context.simplify(side));
    let simpler = Comparison::new(left.right(), goal.relation, right.right());
    let known = context.facts.iter().chain(&context.unequal).map(Theorem::conclusion);
    let terms = subterms([&simpler].into_iter().chain(known));
    let choices = terms.iter().filter(|term| term.is(Operator::Max) || term.is(Operator::Min));
    if let Some(choice) = choices.min_by_key(|term| term.size()) {
        return vec![either(Comparison::new(
            &choice.operands()[0],
            LessOrEqual,
            &choice.operands()[1],
        ))];
    }
    let mut splits =
        vec![if goal.relation == Equal { trichotomy(goal) } else { either(goal.clone()) }];
    splits.extend(context.unequal.iter().map(|fact| trichotomy(fact.conclusion())));
    splits.retain(|split| !split.iter().any(|case| given.contains(case)));
    splits.extend(splits_on_variables(context, &terms));
    splits
}

/// Against 0, 1 and `ω`, against the greater constants, and against each other.
fn splits_on_variables(context: &mut Context<'_>, terms: &[Term]) -> Vec<Split> {
    let mut is_open = |cut: &Comparison| {
        context.prove(cut, 1).is_none() && context.prove(&cut.negation(), 1).is_none()
    };
    let mut variables: Vec<&Term> = terms.iter().filter(|term| term.is_variable()).collect();
    variables.sort();
    let mut cuts = Vec::new();
    for (place, variable) in variables.iter().enumerate() {
        let small =
            [(LessOrEqual, Term::zero()), (LessOrEqual, Term::one()), (Less, Term::omega())];
        let small = small.map(|(relation, bound)| Comparison::new(variable, relation, &bound));
        cuts.extend(small.into_iter().find(&mut is_open));
        let large = terms.iter().filter(|term| term.is_constant() && **term > Term::omega());
        cuts.extend(large.map(|bound| Comparison::new(variable, Less, bound)).filter(&mut is_open));
        for earlier in &variables[..place] {
            let cut = Comparison::new(earlier, LessOrEqual, variable);
            if is_open(&cut) && is_open(&Comparison::new(variable, LessOrEqual, earlier)) {
                cuts.push(cut);
            }
        }
    }
    cuts.into_iter().map(either).collect()
}
