//! The macros that check a claim. A false one without splices is reported here, at its own tokens.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use worm_core::limits::MAX_CONST_DEPTH;
use worm_core::program::code::WITHOUT_SIDES;
use worm_core::program::relation::Claim;
use worm_core::syntax::{Check, Folded, Goal, Outcome, Span, Splices, snippet};
use worm_core::{Convention, Formula, GlpEvidence, Ordinal};

use crate::emit::{Library, array, greek_statement};
use crate::error::{Error, Result};
use crate::input::Input;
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

struct Assertion<'a> {
    library: &'a Library,
    reading: Reading,
    message: Option<String>,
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
        let assertion =
            Assertion { library, reading: Reading::new(input, goal, Splices::Constants)?, message };
        let checks = match &assertion.reading.folded.outcome {
            Outcome::Chain(checks) => assertion.order(checks),
            Outcome::Sequent(claim) => assertion.rc(*claim),
            Outcome::Glp { unprovable } => assertion.glp(*unprovable),
            Outcome::Value(_) => unreachable!("the goal is a claim"),
        };
        // A caution may be why the claim fails, so it is given then too.
        let (warnings, checks) =
            (assertion.reading.warnings(), checks.unwrap_or_else(Error::into_tokens));
        Ok(quote!(#warnings #checks))
    });
    let statements = statements.unwrap_or_else(Error::into_tokens);
    let block = quote!({ #greek #statements });
    if is_inline { block } else { quote!(const _: () = #block;) }
}

fn shown(value: impl ToString) -> String {
    snippet(&value.to_string(), SHOWN)
}

/// The steps for the checks that depend on a splice, unless one of the others fails.
fn deferred(folded: &Folded) -> Option<Steps> {
    let (Outcome::Chain(checks), mut steps) = (&folded.outcome, Steps::of(folded)) else {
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
    fn heading(&self, claim: Span) -> String {
        let claim = self.reading.input.excerpt(claim);
        match &self.message {
            Some(message) => format!("assertion `{claim}` failed: {}", snippet(message, SHOWN / 4)),
            None => format!("assertion `{claim}` failed"),
        }
    }

    fn failure(&self, claim: Span, reason: &str) -> Error {
        self.reading
            .input
            .error(claim, format!("{}{reason}{}", self.heading(claim), self.reading.remarks()))
    }

    fn words(&self, operand: usize) -> Option<&[u64]> {
        self.reading.folded.operands[operand].words()
    }

    fn order(&self, checks: &[Check]) -> Result<TokenStream> {
        let (program, folded) = (self.library.program(), &self.reading.folded);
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
                statements.extend(recheck(&program, left, check, right));
                continue;
            }
            let style = self.reading.style();
            let sides = check.has_sides.then(|| {
                format!(
                    "\n  left: {}\n right: {}",
                    shown(left.display(style)),
                    shown(right.display(style))
                )
            });
            let holds = |other: &Folded| matches!(&other.outcome, Outcome::Chain(checks) if other.verdict(&checks[place]) == Some(true));
            let remarks = alternatives()
                .filter(|(other, _)| holds(other) && deferred(other).is_some())
                .map(|(_, remark)| remark);
            return Err(self
                .failure(check.span, &(sides.unwrap_or_default() + &remarks.collect::<String>())));
        }
        if let (false, Some(steps)) = (headings.is_empty(), deferred(folded)) {
            let splices = steps.const_splices(self.library, &self.reading.input, folded.span)?;
            let (mut count, mut others) = (steps.len(), Vec::new());
            for (other, remark) in alternatives() {
                if let Some(steps) = deferred(&other).filter(|steps| steps.admit().is_ok()) {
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
        let Reading { input, folded, .. } = &self.reading;
        let (Some(left), Some(right)) = (self.words(0), self.words(1)) else {
            let (program, mut steps, Claim { both_ways, unprovable }) =
                (self.library.program(), Steps::of(folded), claim);
            steps.want(0, [&folded.operands[0], &folded.operands[1]]);
            let splices = steps.const_splices(self.library, input, folded.span)?;
            let (count, code) = (steps.len(), steps.code());
            let reason = if unprovable {
                "RC derives this"
            } else {
                "RC does not derive this; at run time, `Formula::countermodel` shows why"
            };
            let heading =
                format!("{}\n{reason}{}", self.heading(folded.span), self.reading.remarks());
            let claim = quote!(#program::relation::Claim { both_ways: #both_ways, unprovable: #unprovable });
            return Ok(quote!(#program::assert_rc::<#count>(&#splices, &#code, #claim, #heading);));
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
        Err(self.failure(folded.span, &reason))
    }

    fn glp(&self, unprovable: bool) -> Result<TokenStream> {
        let Reading { input, folded, .. } = &self.reading;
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
