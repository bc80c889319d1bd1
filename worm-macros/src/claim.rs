//! One claim: what the macro finds of it, and what it leaves to rustc.

use std::fmt::Display;

use proc_macro2::TokenStream;
use quote::quote;
use worm_core::eval::{Check, Folded, Instance, Question};
use worm_core::expansion::code::WITHOUT_SIDES;
use worm_core::functions::Claim;
use worm_core::limits::MAX_CONST_DEPTH;
use worm_core::syntax::{Span, snippet};
use worm_core::{Answer, Clause, Convention, Formula, GlpEvidence, Ordinal};

use crate::emit::{Library, array};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::loops::Loops;
use crate::reading::Reading;
use crate::steps::Steps;

/// The most characters of a value or a model in a message.
const SHOWN: usize = 2_000;

/// The most words of a link that rustc compares again, well within its limit on steps.
const MOST_WORDS_RECHECKED: usize = 2_000;

const STEPS_PER_EMITTED_WORD: u64 = 512;

const OTHER_CONVENTIONS: [(Convention, &str); 2] = [
    (
        Convention::Buchholz,
        "\nit holds with Buchholz's ψ; if that is meant, write `buchholz(…)` around it",
    ),
    (
        Convention::Madore,
        "\nit holds with Madore's ψ; if that is meant, write `madore(…)` around it",
    ),
];

/// A claim without variables, or one instance of a claim with them.
pub(crate) struct Assertion<'a> {
    pub(crate) library: &'a Library,
    pub(crate) reading: &'a Reading<'a>,
    pub(crate) message: Option<&'a str>,
    pub(crate) folded: &'a Folded,
    pub(crate) instance: Option<&'a Instance<'a>>,
    /// Those that it stands in.
    pub(crate) loops: &'a Loops,
}

pub(crate) fn heading(claim: &str, instance: &str, message: Option<&str>) -> String {
    let message = message.map(|message| format!(": {}", snippet(message, SHOWN / 4)));
    format!("assertion `{claim}` failed{instance}{}", message.unwrap_or_default())
}

fn shown(value: impl Display) -> String {
    snippet(value, SHOWN)
}

fn shown_sides(sides: [impl Display; 2]) -> String {
    let [left, right] = sides.map(shown);
    format!("\n  left: {left}\n right: {right}")
}

/// The steps for the checks that depend on a splice, unless one of the others fails.
fn deferred(folded: &Folded, input: &Input) -> Option<Steps> {
    let Question::Chain(checks) = &folded.question else { return None };
    let mut steps = Steps::at_compile_time(folded, input);
    for check in checks {
        match folded.verdict(check) {
            Some(true) => {}
            Some(false) => return None,
            None => {
                let tag = check.relation as u8 | if check.has_sides { 0 } else { WITHOUT_SIDES };
                steps.want(tag, [&folded.operands[check.left], &folded.operands[check.right]]);
            }
        }
    }
    Some(steps)
}

impl Assertion<'_> {
    /// What is left to rustc, or the failure.
    pub(crate) fn checks(&self) -> Result<TokenStream> {
        match &self.folded.question {
            Question::Chain(checks) => self.order(checks),
            Question::Sequent(claim) if self.folded.has_splices() => self.spliced_sequent(*claim),
            _ => self.logic().map(|()| TokenStream::new()),
        }
    }

    /// An expression for whether a condition or a sequent with splices holds.
    pub(crate) fn holds(&self) -> Result<TokenStream> {
        let program = self.library.program();
        if let Question::Sequent(claim) = self.folded.question {
            let (count, arguments) = self.sequent(claim)?;
            return Ok(quote!(#program::rc_holds::<#count>(#arguments)));
        }
        let steps = deferred(self.folded, self.reading.input).expect("no link is known to fail");
        let splices = self.splices(&steps)?;
        let count = steps.len();
        let code = steps.code();
        Ok(quote!(#program::order_holds::<#count>(&#splices, &#code)))
    }

    /// The number of steps, and the arguments that describe a sequent with splices.
    fn sequent(&self, Claim { both_ways, unprovable }: Claim) -> Result<(usize, TokenStream)> {
        let program = self.library.program();
        let mut steps = Steps::at_compile_time(self.folded, self.reading.input);
        steps.want(0, [&self.folded.operands[0], &self.folded.operands[1]]);
        let splices = self.splices(&steps)?;
        let code = steps.code();
        let claim = quote!(#program::Claim { both_ways: #both_ways, unprovable: #unprovable });
        Ok((steps.len(), quote!(&#splices, &#code, #claim)))
    }

    /// The code of each instance counts as work, since rustc has to hold that of all.
    fn splices(&self, steps: &Steps) -> Result<TokenStream> {
        let Reading { input, line, .. } = self.reading;
        let splices = steps.const_splices(self.library, input, self.folded.span)?;
        let work = STEPS_PER_EMITTED_WORD * steps.words().len() as u64;
        line.allowance().spend(work).map_err(|cause| input.error(self.folded.span, cause))?;
        Ok(splices)
    }

    fn heading(&self, claim: Span) -> String {
        let instance =
            self.instance.and_then(Instance::describe).map(|values| format!(" for {values}"));
        heading(&self.reading.input.excerpt(claim), &instance.unwrap_or_default(), self.message)
    }

    fn failure(&self, claim: Span, reason: &str) -> Error {
        self.reading
            .input
            .error(claim, format!("{}{reason}{}", self.heading(claim), self.reading.remarks()))
    }

    fn words(&self, operand: usize) -> Option<&[u64]> {
        self.folded.operands[operand].words()
    }

    /// The same claim with each other author's `ψ`, and what to say if that holds.
    fn alternatives(&self) -> impl Iterator<Item = (Folded, &'static str)> {
        let folded =
            |&(convention, remark)| Some((self.reading.with_convention(convention)?, remark));
        OTHER_CONVENTIONS.iter().filter_map(folded)
    }

    fn sides(&self, check: &Check) -> Option<[Ordinal<'_>; 2]> {
        Some([
            Ordinal { __words: self.words(check.left)? },
            Ordinal { __words: self.words(check.right)? },
        ])
    }

    fn order(&self, checks: &[Check]) -> Result<TokenStream> {
        let mut statements = TokenStream::new();
        let mut headings = Vec::new();
        for (place, check) in checks.iter().enumerate() {
            match self.folded.verdict(check) {
                None => headings.push(self.heading(check.span) + &self.reading.remarks()),
                Some(false) => return Err(self.failing_link(place, check)),
                // Of many instances, rustc would take longer than the macro over the same comparisons.
                Some(true) if self.instance.is_some() => {}
                Some(true) => statements.extend(self.recheck(check)),
            }
        }
        if !headings.is_empty() {
            statements.extend(self.spliced_links(&headings)?);
        }
        Ok(statements)
    }

    fn failing_link(&self, place: usize, check: &Check) -> Error {
        let mut reason = String::new();
        if let Some(sides) = self.sides(check).filter(|_| check.has_sides) {
            reason = shown_sides(sides.map(|side| side.display(self.reading.style())));
        }
        for (other, remark) in self.alternatives() {
            if let Question::Chain(checks) = &other.question
                && other.verdict(&checks[place]) == Some(true)
                && deferred(&other, self.reading.input).is_some()
            {
                reason += remark;
            }
        }
        self.failure(check.span, &reason)
    }

    fn spliced_links(&self, headings: &[String]) -> Result<TokenStream> {
        let input = self.reading.input;
        let steps = deferred(self.folded, input).expect("no link is known to fail");
        let splices = self.splices(&steps)?;
        let mut count = steps.len();
        let mut others = Vec::new();
        for (other, remark) in self.alternatives() {
            if let Some(steps) = deferred(&other, input).filter(|steps| steps.admit().is_ok()) {
                let code = steps.code();
                count = count.max(steps.len());
                others.push(quote!((&#code, #remark)));
            }
        }
        let program = self.library.program();
        let code = steps.code();
        let turns = self.loops.turns();
        Ok(quote! {
            #program::assert_order::<#count, _, _, _, _, _>(
                #splices, #code, [#(#headings),*], [#(#others),*], #turns
            );
        })
    }

    /// Has rustc's const evaluator make a comparison. Where the sides are too much for it, the verdict of
    /// the same `const fn`, run by the macro, stands.
    fn recheck(&self, check: &Check) -> Option<TokenStream> {
        let [left, right] = self.sides(check)?;
        let is_too_deep = left.depth().max(right.depth()) > MAX_CONST_DEPTH;
        if is_too_deep || left.__words.len() + right.__words.len() > MOST_WORDS_RECHECKED {
            return None;
        }
        let program = self.library.program();
        let [left, right] = [left, right].map(|side| array(side.__words.iter().copied()));
        let relation = check.relation as u64;
        Some(quote!(#program::check_order(#left, #relation, #right);))
    }

    fn spliced_sequent(&self, claim: Claim) -> Result<TokenStream> {
        let program = self.library.program();
        let (count, arguments) = self.sequent(claim)?;
        let reason = if claim.unprovable {
            "RC derives this"
        } else {
            "RC does not derive this; at run time, `Formula::countermodel` shows why"
        };
        let heading =
            format!("{}\n{reason}{}", self.heading(self.folded.span), self.reading.remarks());
        let turns = self.loops.turns();
        Ok(quote!(#program::assert_rc::<#count>(#arguments, #heading, &#turns);))
    }

    /// A claim of RC or GLP without splices.
    fn logic(&self) -> Result<()> {
        let answer =
            self.reading.line.decide(self.folded).map_err(|error| self.reading.fault(error))?;
        if answer.truth() == Some(true) {
            return Ok(());
        }
        let mut reason = String::new();
        if let (Answer::Rc { left, right, .. }, Some(_)) = (&answer, self.instance) {
            reason = shown_sides([left, right].map(|side| side.display(self.reading.style())));
        }
        if let (Some(law), Some(instance)) = (self.reading.line.law(), self.instance) {
            self.reading.line.note_outcome(law, 1, &instance.values());
        }
        let is_denied = matches!(self.folded.question, Question::Glp { unprovable: true });
        reason += &why_it_fails(&answer, is_denied);
        Err(self.failure(self.folded.span, &reason))
    }
}

fn why_it_fails(answer: &Answer, is_denied: bool) -> String {
    match answer {
        Answer::Rc { countermodel: Some(model), left, right, .. } => {
            let (holds, fails) = if left.checked_derives(right) == Ok(true) {
                ("right", "left")
            } else {
                ("left", "right")
            };
            format!(
                "\nRC does not derive this: the {holds} side holds and the {fails} side fails \
                 at\n{}",
                shown(model)
            )
        }
        Answer::Glp { .. } if is_denied => "\nGLP proves this".into(),
        Answer::Glp { counterexample, formula, .. } => {
            format!(
                "\nGLP does not prove this: {}",
                refutation(formula.view(), counterexample.as_ref())
            )
        }
        _ => "\nRC derives this".into(),
    }
}

/// Why a formula is no theorem of GLP.
fn refutation(formula: Formula<'_>, clause: Option<&Clause>) -> String {
    if let Some(clause) = clause {
        return format!("its negation follows from the satisfiable clause\n{}", shown(clause));
    }
    match formula.glp_evidence() {
        Ok(GlpEvidence::Countermodel(model)) => format!("it fails at\n{}", shown(model)),
        _ => "its countermodel is too large to show".into(),
    }
}
