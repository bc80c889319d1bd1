//! The macros that check a claim. A false one without splices is reported here, at its own tokens.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use worm_core::eval::{Check, Folded, Instance, Question};
use worm_core::expansion::code::WITHOUT_SIDES;
use worm_core::functions::Claim;
use worm_core::limits::MAX_CONST_DEPTH;
use worm_core::syntax::{Goal, Span, Splices, snippet};
use worm_core::{Convention, Formula, GlpEvidence, Ordinal};

use crate::emit::{Library, array, greek_statement};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::law;
use crate::reading::Reading;
use crate::steps::Steps;
use crate::tokens::{drop_trailing_comma, take_keyword, take_message};

/// The most characters of a value or a model in a message.
const SHOWN: usize = 2_000;

/// The most words of a link that rustc compares again, well within its limit on steps.
const MOST_WORDS_RECHECKED: usize = 2_000;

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
    pub(crate) reading: &'a Reading,
    pub(crate) message: Option<&'a str>,
    pub(crate) folded: &'a Folded,
    pub(crate) instance: Option<&'a Instance<'a>>,
}

/// An item or, after `const`, a block of the type `()`. The item is written here because rustc would
/// offer to edit one in the wrapper.
pub(crate) fn expand(library: &Library, mut tokens: Vec<TokenTree>, goal: Goal) -> TokenStream {
    drop_trailing_comma(&mut tokens);
    let is_inline = goal != Goal::Glp && take_keyword(&mut tokens, "const");
    let message = take_message(&mut tokens);
    let input = Input::new(tokens);
    let greek = greek_statement(input.has_greek);
    let statements = message.and_then(|message| {
        let (reading, message) =
            (&Reading::new(input, goal, Splices::Constants)?, message.as_deref());
        let checks = match reading.law() {
            Some(law) => law::checks(library, reading, message, law),
            None => {
                Assertion { library, reading, message, folded: &reading.fold()?, instance: None }
                    .checks()
            }
        };
        // A caution may be why the claim fails, so it is given then too.
        let (warnings, checks) = (reading.warnings(), checks.unwrap_or_else(Error::into_tokens));
        Ok(quote!(#warnings #checks))
    });
    let statements = statements.unwrap_or_else(Error::into_tokens);
    let block = quote!({ #greek #statements });
    if is_inline { block } else { quote!(const _: () = #block;) }
}

pub(crate) fn heading(claim: &str, instance: &str, message: Option<&str>) -> String {
    let message = message.map(|message| format!(": {}", snippet(message, SHOWN / 4)));
    format!("assertion `{claim}` failed{instance}{}", message.unwrap_or_default())
}

fn shown(value: impl ToString) -> String {
    snippet(&value.to_string(), SHOWN)
}

fn shown_sides(sides: [impl ToString; 2]) -> String {
    let [left, right] = sides.map(shown);
    format!("\n  left: {left}\n right: {right}")
}

/// The steps for the checks that depend on a splice, unless one of the others fails.
fn deferred(folded: &Folded, input: &Input) -> Option<Steps> {
    let (Question::Chain(checks), mut steps) =
        (&folded.question, Steps::at_compile_time(folded, input))
    else {
        return None;
    };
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
            Question::Sequent(claim) => self.rc(*claim),
            Question::Glp { unprovable } => self.glp(*unprovable),
            Question::Value(_) => unreachable!("the goal is a claim"),
        }
    }

    /// An expression for whether a condition or a sequent with splices holds.
    pub(crate) fn holds(&self) -> Result<TokenStream> {
        let program = self.library.program();
        if let Question::Sequent(claim) = self.folded.question {
            let (count, arguments) = self.sequent(claim)?;
            return Ok(quote!(#program::rc_holds::<#count>(#arguments)));
        }
        let steps = deferred(self.folded, &self.reading.input).expect("no link is known to fail");
        let splices = steps.const_splices(self.library, &self.reading.input, self.folded.span)?;
        let (count, code) = (steps.len(), steps.code());
        Ok(quote!(#program::order_holds::<#count>(&#splices, &#code)))
    }

    /// The number of steps, and the arguments that describe a sequent with splices.
    fn sequent(&self, Claim { both_ways, unprovable }: Claim) -> Result<(usize, TokenStream)> {
        let (program, folded, mut steps) = (
            self.library.program(),
            self.folded,
            Steps::at_compile_time(self.folded, &self.reading.input),
        );
        steps.want(0, [&folded.operands[0], &folded.operands[1]]);
        let (splices, code) =
            (steps.const_splices(self.library, &self.reading.input, folded.span)?, steps.code());
        let claim = quote!(#program::Claim { both_ways: #both_ways, unprovable: #unprovable });
        Ok((steps.len(), quote!(&#splices, &#code, #claim)))
    }

    fn heading(&self, claim: Span) -> String {
        let instance = self.instance.map(|instance| format!(" for {}", instance.describe()));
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

    fn order(&self, checks: &[Check]) -> Result<TokenStream> {
        let (program, input, folded) = (self.library.program(), &self.reading.input, self.folded);
        let alternatives = || {
            let each = OTHER_CONVENTIONS.iter();
            each.filter_map(|(convention, remark)| {
                Some((self.reading.with_convention(*convention)?, *remark))
            })
        };
        let (mut statements, mut headings) = (TokenStream::new(), Vec::new());
        for (place, check) in checks.iter().enumerate() {
            let (Some(left), Some(right)) = (self.words(check.left), self.words(check.right))
            else {
                headings.push(self.heading(check.span) + &self.reading.remarks());
                continue;
            };
            let (left, right) = (Ordinal { words: left }, Ordinal { words: right });
            if check.relation.holds(left.compare(right)) {
                // Of many instances, rustc would take longer than the macro over the same comparisons.
                statements.extend(
                    self.instance
                        .is_none()
                        .then(|| recheck(&program, left, check, right))
                        .flatten(),
                );
                continue;
            }
            let style = self.reading.style();
            let sides =
                check.has_sides.then(|| shown_sides([left, right].map(|side| side.display(style))));
            let holds = |other: &Folded| matches!(&other.question, Question::Chain(checks) if other.verdict(&checks[place]) == Some(true));
            let remarks = alternatives()
                .filter(|(other, _)| holds(other) && deferred(other, input).is_some())
                .map(|(_, remark)| remark);
            return Err(self
                .failure(check.span, &(sides.unwrap_or_default() + &remarks.collect::<String>())));
        }
        if let (false, Some(steps)) = (headings.is_empty(), deferred(folded, input)) {
            let splices = steps.const_splices(self.library, input, folded.span)?;
            let (mut count, mut others) = (steps.len(), Vec::new());
            for (other, remark) in alternatives() {
                if let Some(steps) = deferred(&other, input).filter(|steps| steps.admit().is_ok()) {
                    let code = steps.code();
                    count = count.max(steps.len());
                    others.push(quote!((&#code, #remark)));
                }
            }
            let code = steps.code();
            statements.extend(quote! {
                #program::assert_order::<#count, _, _, _, _>(#splices, #code, [#(#headings),*], [#(#others),*]);
            });
        }
        Ok(statements)
    }

    fn rc(&self, claim: Claim) -> Result<TokenStream> {
        let (input, folded) = (&self.reading.input, self.folded);
        let (Some(left), Some(right)) = (self.words(0), self.words(1)) else {
            let (program, (count, arguments)) = (self.library.program(), self.sequent(claim)?);
            let reason = if claim.unprovable {
                "RC derives this"
            } else {
                "RC does not derive this; at run time, `Formula::countermodel` shows why"
            };
            let heading =
                format!("{}\n{reason}{}", self.heading(folded.span), self.reading.remarks());
            return Ok(quote!(#program::assert_rc::<#count>(#arguments, #heading);));
        };
        let refutation = claim.countermodel(Formula { words: left }, Formula { words: right });
        let reason = match refutation.map_err(|cause| input.error(folded.span, cause))? {
            None if claim.unprovable => "\nRC derives this".into(),
            Some((model, backwards)) if !claim.unprovable => {
                let (holds, fails) = if backwards { ("right", "left") } else { ("left", "right") };
                format!(
                    "\nRC does not derive this: the {holds} side holds and the {fails} side fails at\n{}",
                    shown(model)
                )
            }
            _ => return Ok(TokenStream::new()),
        };
        let sides = self.instance.map(|_| {
            shown_sides([left, right].map(|words| Formula { words }.display(self.reading.style())))
        });
        Err(self.failure(folded.span, &(sides.unwrap_or_default() + &reason)))
    }

    fn glp(&self, unprovable: bool) -> Result<TokenStream> {
        let (input, folded) = (&self.reading.input, self.folded);
        let formula =
            Formula { words: self.words(0).expect("the parser refuses splices in a claim of GLP") };
        let fault = |cause| input.error(folded.span, cause);
        let reason = match (formula.is_glp_theorem().map_err(fault)?, unprovable) {
            (true, true) => "\nGLP proves this".into(),
            (false, false) => {
                format!("\nGLP does not prove this: {}", refutation(formula).map_err(fault)?)
            }
            _ => return Ok(TokenStream::new()),
        };
        Err(self.failure(folded.span, &reason))
    }
}

/// Why a formula is no theorem of GLP.
fn refutation(formula: Formula<'_>) -> std::result::Result<String, worm_core::Error> {
    if !formula.has_variables() {
        let clause = formula.glp_counterexample()?.map(shown).unwrap_or_default();
        return Ok(format!("its negation follows from the satisfiable clause\n{clause}"));
    }
    Ok(match formula.glp_evidence() {
        Ok(GlpEvidence::Countermodel(model)) => format!("it fails at\n{}", shown(model)),
        _ => "its countermodel is too large to show".into(),
    })
}

/// Has rustc's const evaluator make a comparison. Where the sides are too much for it, the verdict of
/// the same `const fn`, run by the macro, stands.
fn recheck(
    program: &TokenStream,
    left: Ordinal<'_>,
    check: &Check,
    right: Ordinal<'_>,
) -> Option<TokenStream> {
    let (depth, (left, right)) = (left.depth().max(right.depth()), (left.words, right.words));
    (depth <= MAX_CONST_DEPTH && left.len() + right.len() <= MOST_WORDS_RECHECKED).then(|| {
        let [left, right] = [left, right].map(|words| array(words.iter().copied()));
        let relation = check.relation as u64;
        quote!(#program::check_order(#left, #relation, #right);)
    })
}
