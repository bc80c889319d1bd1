//! An assertion with `for`. Each instance is an assertion, and only those with splices are left to rustc.

use std::ops::ControlFlow;

use proc_macro2::TokenStream;
use quote::quote;
use worm_core::eval::{Folded, Instance, Law};
use worm_core::syntax::Span;

use crate::assertion::{Assertion, heading};
use crate::emit::Library;
use crate::error::Result;
use crate::reading::Reading;

/// The most instances that depend on a splice. rustc takes about a millisecond for each.
const MOST_SPLICED: usize = 1_000;

struct Expansion<'a> {
    library: &'a Library,
    reading: &'a Reading,
    message: Option<&'a str>,
    is_denied: bool,
    /// For each instance that is left to rustc, its statement; or if the claim is denied, whether it fails.
    deferred: Vec<TokenStream>,
}

pub(crate) fn checks(
    library: &Library,
    reading: &Reading,
    message: Option<&str>,
    law: Law<'_>,
) -> Result<TokenStream> {
    let mut expansion =
        Expansion { library, reading, message, is_denied: law.is_denied(), deferred: Vec::new() };
    let end = law.for_each(|instance| {
        Ok(expansion.add(&instance).unwrap_or_else(|error| ControlFlow::Break(Err(error))))
    });
    if let ControlFlow::Break(outcome) = end.map_err(|error| reading.input.located(&error))? {
        return outcome.map(|()| TokenStream::new());
    }
    let (deferred, whole) = (expansion.deferred, Span { start: 0, end: reading.input.text.len() });
    if !law.is_denied() {
        return Ok(deferred.into_iter().collect());
    }
    let failure = heading(&reading.input.excerpt(whole), "", message) + "\nevery instance holds";
    if deferred.is_empty() {
        return Err(reading.input.error(whole, failure));
    }
    let program = library.program();
    Ok(quote!('denied: { #(if #deferred { break 'denied; })* #program::refuse(#failure); }))
}

impl Expansion<'_> {
    /// Breaks with `Ok` at an instance that settles a denied claim.
    fn add(&mut self, instance: &Instance<'_>) -> Result<ControlFlow<Result<()>>> {
        let Self { library, reading, message, .. } = *self;
        let conditions = instance
            .conditions
            .iter()
            .map(|folded| Assertion { library, reading, message, folded, instance: None }.holds());
        let conditions = conditions.collect::<Result<Vec<_>>>()?;
        let claim = instance.claim().map_err(|error| reading.input.located(&error));
        let program = library.program();
        let tokens = match claim.and_then(|folded| self.claim(&folded, instance)) {
            Ok(Verdict::Holds) => return Ok(ControlFlow::Continue(())),
            Ok(Verdict::Fails) if conditions.is_empty() => return Ok(ControlFlow::Break(Ok(()))),
            Ok(Verdict::Fails) => quote!(true),
            Ok(Verdict::Deferred(tokens)) => tokens,
            Err(error) if conditions.is_empty() && self.deferred.is_empty() => return Err(error),
            // A condition may exclude it, and an earlier instance may fail first.
            Err(error) => {
                let (message, value) = (error.message, self.is_denied.then(|| quote!(false)));
                quote!({ #program::refuse(#message); #value })
            }
        };
        self.deferred.push(match (self.is_denied, conditions.is_empty()) {
            (true, _) => quote!(#(#conditions &&)* #tokens),
            (false, true) => tokens,
            (false, false) => quote!(if #(#conditions)&&* { #tokens }),
        });
        if self.deferred.len() > MOST_SPLICED {
            let message = format!(
                "the claim would pass the limit of {MOST_SPLICED} instances with splices; take fewer values, or write them out"
            );
            return Err(reading
                .input
                .error(Span { start: 0, end: reading.input.text.len() }, message));
        }
        Ok(ControlFlow::Continue(()))
    }

    fn claim(&self, folded: &Folded, instance: &Instance<'_>) -> Result<Verdict> {
        let Self { library, reading, message, .. } = *self;
        let assertion = Assertion { library, reading, message, folded, instance: Some(instance) };
        if self.is_denied {
            return Ok(match folded.truth() {
                None => Verdict::Deferred(assertion.holds().map(|holds| quote!(!#holds))?),
                Some(Ok(true)) => Verdict::Holds,
                Some(Ok(false)) => Verdict::Fails,
                Some(Err(cause)) => return Err(reading.input.error(folded.span, cause)),
            });
        }
        assertion.checks().map(|checks| {
            if checks.is_empty() { Verdict::Holds } else { Verdict::Deferred(checks) }
        })
    }
}

enum Verdict {
    Holds,
    /// Only where the claim is denied; elsewhere a failure is an error.
    Fails,
    Deferred(TokenStream),
}
