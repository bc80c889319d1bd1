//! The macros that check a claim. A false one without splices is reported here, at its own tokens.

use proc_macro2::TokenStream;
use quote::quote;
use worm_core::Ordinal;
use worm_core::limits::MAX_CONST_DEPTH;
use worm_core::program::Relation;
use worm_core::syntax::{Sequent, Span, Value, snippet};

use crate::emit::{Emitter, array, variant};

/// The most characters of a value or a model in a message.
const SHOWN: usize = 2_000;

/// The most words of a link that rustc compares again, well within its limit on steps.
const MOST_WORDS_RECHECKED: usize = 2_000;

fn shown(value: impl ToString) -> String {
    snippet(&value.to_string(), SHOWN)
}

fn heading(emitter: &Emitter<'_>, claim: Span, message: Option<&str>) -> String {
    let claim = emitter.source.excerpt(claim);
    match message {
        Some(message) => format!("assertion `{claim}` failed: {}", snippet(message, SHOWN / 4)),
        None => format!("assertion `{claim}` failed"),
    }
}

pub(crate) fn order(emitter: &Emitter<'_>, message: Option<&str>) -> syn::Result<TokenStream> {
    let (chain, mut parser) = emitter.source.parse(|parser| parser.comparison())?;
    let (program, mut checks, mut deferred) = (emitter.program(), TokenStream::new(), Vec::new());
    for (sides, relation) in chain.sides.windows(2).zip(&chain.relations) {
        let claim = sides[0].span.to(sides[1].span);
        match (sides[0].ordinal(), sides[1].ordinal()) {
            (Some(left), Some(right)) if !relation.holds(left.compare(right)) => {
                let heading = heading(emitter, claim, message);
                return Err(emitter.source.error(
                    claim,
                    format!("{heading}\n  left: {}\n right: {}", shown(left), shown(right)),
                ));
            }
            (Some(_), Some(_)) => checks.extend(recheck(&program, &sides[0], *relation, &sides[1])),
            _ => {
                let (left, right) = (parser.defer(&sides[0]), parser.defer(&sides[1]));
                let (relation, heading) = (variant(relation), heading(emitter, claim, message));
                deferred.push(
                    quote!(#program::Link(#left, #program::Relation::#relation, #right, #heading)),
                );
            }
        }
    }
    if !deferred.is_empty() {
        let steps = emitter.steps(&parser)?;
        checks.extend(quote!(#program::assert_order(#steps, &[#(#deferred),*]);));
    }
    Ok(quote!({ #checks }))
}

/// Has rustc's const evaluator make a comparison. Where the sides are too much for it, the verdict of
/// the same `const fn`, run by the macro, stands.
fn recheck(
    program: &TokenStream,
    left: &Value,
    relation: Relation,
    right: &Value,
) -> Option<TokenStream> {
    let depth = left.ordinal().map(Ordinal::depth).max(right.ordinal().map(Ordinal::depth))?;
    let (left, right) = (left.words()?, right.words()?);
    (depth <= MAX_CONST_DEPTH && left.len() + right.len() <= MOST_WORDS_RECHECKED).then(|| {
        let link = array([&[relation as u64, left.len() as u64], left, right].concat());
        quote!(#program::check_order(&#link);)
    })
}

pub(crate) fn rc(emitter: &Emitter<'_>, message: Option<&str>) -> syn::Result<TokenStream> {
    let (Sequent { left, claim, right, span }, mut parser) =
        emitter.source.parse(|parser| parser.sequent())?;
    let failure = |reason: &str| format!("{}\n{reason}", heading(emitter, span, message));
    let (Some(premise), Some(conclusion)) = (left.formula(), right.formula()) else {
        let (left, right, program) = (parser.defer(&left), parser.defer(&right), emitter.program());
        let (steps, both_ways, unprovable) =
            (emitter.steps(&parser)?, claim.both_ways, claim.unprovable);
        let failure = failure(if unprovable {
            "RC derives this"
        } else {
            "RC does not derive this; at run time, `Formula::countermodel` shows why"
        });
        return Ok(
            quote!(#program::assert_rc(#steps, #left, #program::Claim { both_ways: #both_ways, unprovable: #unprovable }, #right, #failure)),
        );
    };
    let reason = match claim
        .countermodel(premise, conclusion)
        .map_err(|cause| emitter.source.error(span, cause))?
    {
        None if claim.unprovable => "RC derives this".into(),
        Some((model, backwards)) if !claim.unprovable => {
            let (holds, fails) = if backwards { ("right", "left") } else { ("left", "right") };
            format!(
                "RC does not derive this: the {holds} side holds and the {fails} side fails at\n{}",
                shown(model)
            )
        }
        _ => return Ok(quote!({})),
    };
    Err(emitter.source.error(span, failure(&reason)))
}

pub(crate) fn glp(emitter: &Emitter<'_>, message: Option<&str>) -> syn::Result<TokenStream> {
    let (claim, _) = emitter.source.parse(|parser| parser.glp_claim())?;
    let formula = claim.formula.formula().expect("the parser refuses splices in a claim of GLP");
    let reason = match formula
        .glp_counterexample()
        .map_err(|cause| emitter.source.error(claim.span, cause))?
    {
        None if claim.unprovable => "GLP proves this".into(),
        Some(clause) if !claim.unprovable => format!(
            "GLP does not prove this: its negation follows from the satisfiable clause\n{}",
            shown(clause)
        ),
        _ => return Ok(quote!({})),
    };
    Err(emitter
        .source
        .error(claim.span, format!("{}\n{reason}", heading(emitter, claim.span, message))))
}
