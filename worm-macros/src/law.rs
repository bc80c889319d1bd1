//! An assertion with `for`. Each instance is an assertion, and only those with splices are left to rustc.

use std::ops::ControlFlow;

use proc_macro2::TokenStream;
use quote::quote;
use worm_core::eval::{Folded, Instance, Law};
use worm_core::syntax::Span;

use crate::claim::{Assertion, heading};
use crate::emit::Library;
use crate::error::Result;
use crate::loops::Loops;
use crate::reading::Reading;
use crate::tokens::find_word;

/// The most instances that depend on a splice. rustc takes about a millisecond for each.
const MOST_SPLICED: usize = 1_000;

struct Expansion<'a> {
    library: &'a Library,
    reading: &'a Reading<'a>,
    message: Option<&'a str>,
    loops: &'a Loops,
    is_denied: bool,
    /// For each instance that is left to rustc, its statement; or if the claim is denied, whether it fails.
    deferred: Vec<TokenStream>,
    /// Whether an instance is known to meet the conditions.
    has_instance: bool,
    /// Until then, for each instance whether it meets them.
    conditions: Vec<TokenStream>,
}

enum Verdict {
    Holds,
    /// Only where the claim is denied; elsewhere a failure is an error.
    Fails,
    Deferred(TokenStream),
}

pub(crate) fn checks(
    library: &Library,
    reading: &Reading<'_>,
    message: Option<&str>,
    law: Law<'_>,
    is_inline: bool,
) -> Result<TokenStream> {
    let loops = &Loops::of(library, reading.input, law)?;
    let mut expansion = Expansion {
        library,
        reading,
        message,
        loops,
        is_denied: law.is_denied(),
        deferred: Vec::new(),
        has_instance: false,
        conditions: Vec::new(),
    };
    let end = law.for_each(|instance| {
        Ok(expansion.add(&instance).unwrap_or_else(|error| ControlFlow::Break(Err(error))))
    });
    if let ControlFlow::Break(outcome) = end.map_err(|error| reading.fault(error))? {
        return outcome.map(|()| TokenStream::new());
    }
    if law.is_denied() {
        return expansion.denial();
    }
    let mut statements = expansion.warning_without_instance(law, is_inline);
    statements.extend(loops.around(expansion.deferred.into_iter().collect()));
    Ok(statements)
}

impl Expansion<'_> {
    /// Breaks with `Ok` at an instance that settles a denied claim.
    fn add(&mut self, instance: &Instance<'_>) -> Result<ControlFlow<Result<()>>> {
        let Self { library, reading, message, loops, .. } = *self;
        let holds =
            |folded| Assertion { library, reading, message, folded, instance: None, loops }.holds();
        let mut conditions = Vec::new();
        for condition in &instance.conditions {
            conditions.push(holds(condition)?);
        }
        // A loop may have no turn, so its body is never known to be reached.
        if conditions.is_empty() && !loops.is_empty() {
            conditions.push(quote!(true));
        }
        self.has_instance |= conditions.is_empty();
        if !self.has_instance && self.conditions.len() <= MOST_SPLICED {
            self.conditions.push(quote!(#(#conditions)&&*));
        }
        let claim = instance.claim().map_err(|error| reading.fault(error));
        let program = library.program();
        let tokens = match claim.and_then(|folded| self.claim(&folded, instance)) {
            Ok(Verdict::Holds) => return Ok(ControlFlow::Continue(())),
            Ok(Verdict::Fails) if conditions.is_empty() => return Ok(ControlFlow::Break(Ok(()))),
            Ok(Verdict::Fails) => quote!(true),
            Ok(Verdict::Deferred(tokens)) => tokens,
            Err(error) if conditions.is_empty() && self.deferred.is_empty() => return Err(error),
            // A condition may exclude it, and an earlier instance may fail first.
            Err(error) => {
                let message = error.message;
                let value = self.is_denied.then(|| quote!(false));
                let turns = loops.turns();
                quote!({ #program::refuse(#message, &#turns); #value })
            }
        };
        self.deferred.push(match (self.is_denied, conditions.is_empty()) {
            (true, _) => quote!(#(#conditions &&)* #tokens),
            (false, true) => tokens,
            (false, false) => quote!(if #(#conditions)&&* { #tokens }),
        });
        if self.deferred.len() > MOST_SPLICED {
            let message = format!(
                "the claim would pass the limit of {MOST_SPLICED} instances with splices; take \
                 fewer values, or write them out"
            );
            return Err(reading.input.error(Span::of(&reading.input.text), message));
        }
        Ok(ControlFlow::Continue(()))
    }

    fn claim(&self, folded: &Folded, instance: &Instance<'_>) -> Result<Verdict> {
        let Self { library, reading, message, loops, .. } = *self;
        let assertion =
            Assertion { library, reading, message, folded, instance: Some(instance), loops };
        if !self.is_denied {
            let checks = assertion.checks()?;
            return Ok(if checks.is_empty() { Verdict::Holds } else { Verdict::Deferred(checks) });
        }
        if folded.has_splices() {
            let holds = assertion.holds()?;
            return Ok(Verdict::Deferred(quote!(!#holds)));
        }
        let answer = reading.line.decide(folded).map_err(|error| reading.fault(error))?;
        Ok(if answer.truth() == Some(true) { Verdict::Holds } else { Verdict::Fails })
    }

    /// The check that some instance fails, where none is known to.
    fn denial(&self) -> Result<TokenStream> {
        let input = self.reading.input;
        let whole = Span::of(&input.text);
        let failure = heading(&input.excerpt(whole), "", self.message) + "\nevery instance holds";
        if self.deferred.is_empty() {
            return Err(input.error(whole, failure));
        }
        let program = self.library.program();
        let failures = &self.deferred;
        let search = self.loops.around(quote!(#(if #failures { break 'denied; })*));
        Ok(quote!('denied: { #search #program::refuse(#failure, &[]); }))
    }

    /// Where only rustc can tell whether an instance meets the conditions, the answer picks between two
    /// constants, of which one warns. A type cannot depend on generics in that way, so then there is no warning.
    fn warning_without_instance(&self, law: Law<'_>, is_inline: bool) -> TokenStream {
        if self.has_instance {
            return TokenStream::new();
        }
        let conditions = &self.conditions;
        if conditions.is_empty() {
            self.reading.line.note_outcome(law, 0, &[]);
            return TokenStream::new();
        }
        let search = self.loops.around(quote!(#(if #conditions { break 'met true; })*));
        let is_met = quote!('met: { #search false });
        if is_inline
            || conditions.len() > MOST_SPLICED
            || find_word(is_met.clone(), &["Self"]).is_some()
        {
            return TokenStream::new();
        }
        let (attribute, name) = self.reading.deprecation(&law.caution_about_conditions());
        quote!({
            struct __WormsConditions<const ARE_MET: bool>;
            #[allow(dead_code)]
            impl __WormsConditions<true> { const NOTATION: () = (); }
            #[allow(dead_code)]
            impl __WormsConditions<false> { #attribute const NOTATION: () = (); }
            let () = __WormsConditions::<{ #is_met }>::#name;
        })
    }
}
