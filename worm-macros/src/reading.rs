//! A macro's input, parsed and folded.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use worm_core::eval::{Folded, Law};
use worm_core::syntax::{self, Goal, Source, Splices, Tree};
use worm_core::{Convention, Form, ParseError, Style};

use crate::error::{Error, Result};
use crate::input::Input;

pub(crate) struct Reading {
    pub(crate) input: Input,
    splices: Splices,
    tree: Tree,
    /// With the paper's `ψ` outside its scopes.
    resolved: Tree,
}

impl Input {
    fn source(&self, splices: Splices) -> Source<'_> {
        Source { text: &self.text, regions: &self.regions, splices }
    }

    pub(crate) fn located(&self, error: &ParseError) -> Error {
        let mut span = syntax::Span { start: error.span().start, end: error.span().end };
        // A span cannot point into a string, so the message does.
        let last = self.regions.last().filter(|last| {
            span.start > last.span.end && self.text[last.span.end..].trim().is_empty()
        });
        if let Some(last) = last {
            span = syntax::Span { start: last.span.end, end: last.span.end };
        }
        let message = match self
            .regions
            .iter()
            .find(|region| (region.span.start..=region.span.end).contains(&span.start))
        {
            Some(region) => {
                let (start, end) = (region.span.start, region.span.end);
                syntax::annotated(
                    error.message(),
                    &self.text[start..end],
                    span.start - start..span.end.min(end) - start,
                )
            }
            None => error.message().into(),
        };
        self.error(span, message)
    }

    /// A string among other tokens is one operand, as any fragment of `macro_rules!` is. Since it may
    /// also be some entries of a row, it gets braces only where it needs them.
    fn parse(&mut self, goal: Goal, splices: Splices) -> Result<Tree> {
        let mut ungrouped = self.regions.clone();
        let is_alone = matches!(&ungrouped[..], [only] if self.text.len() == only.span.end + 2 && only.span.start == 1);
        let mut first_error = None;
        loop {
            let source = self.source(splices);
            let needy: Vec<_> = match source.parse(goal) {
                Ok(tree) if is_alone => return Ok(tree),
                Ok(tree) => {
                    let needy: Vec<_> = ungrouped
                        .extract_if(.., |region| tree.splits(source.trimmed(region.span)))
                        .collect();
                    let Some(first) = needy.first() else { return Ok(tree) };
                    first_error.get_or_insert_with(|| {
                        self.error(first.span, "an operator takes only a part of this string, which is no whole operand; put the operator in the string")
                    });
                    needy
                }
                Err(error) if is_alone || ungrouped.is_empty() || first_error.is_some() => {
                    return Err(first_error.unwrap_or_else(|| self.located(&error)));
                }
                Err(error) => {
                    first_error = Some(self.located(&error));
                    std::mem::take(&mut ungrouped)
                }
            };
            needy.into_iter().for_each(|region| self.group(region));
        }
    }
}

impl Reading {
    pub(crate) fn new(mut input: Input, goal: Goal, splices: Splices) -> Result<Self> {
        input.mistake.take().map_or(Ok(()), Err)?;
        let tree = input.parse(goal, splices)?;
        let mut resolved = tree.clone();
        resolved
            .resolve_scopes(input.source(splices), Convention::Paper)
            .map_err(|error| input.located(&error))?;
        Ok(Self { input, splices, tree, resolved })
    }

    /// For an input without `for`.
    pub(crate) fn fold(&self) -> Result<Folded> {
        self.resolved
            .fold(self.input.source(self.splices))
            .map_err(|error| self.input.located(&error))
    }

    pub(crate) fn law(&self) -> Option<Law<'_>> {
        self.resolved.law(self.input.source(self.splices))
    }

    /// The same input with another author's `ψ`, if it has one outside every scope and then has a value.
    pub(crate) fn with_convention(&self, convention: Convention) -> Option<Folded> {
        if self.law().is_some() || self.tree.unscoped_collapses().next().is_none() {
            return None;
        }
        let (mut tree, source) = (self.tree.clone(), self.input.source(self.splices));
        tree.resolve_scopes(source, convention).and_then(|()| tree.fold(source)).ok()
    }

    /// Statements that warn of each caution at its token. A macro on stable Rust can raise no warning,
    /// but the use of a deprecated item can.
    pub(crate) fn warnings(&self) -> TokenStream {
        let warning = |caution: worm_core::Caution| {
            let span = syntax::Span { start: caution.span().start, end: caution.span().end };
            let (note, token): (_, Span) =
                (format!("caution: {caution}"), self.input.ends(span)[0]);
            let name = quote_spanned!(token=> NOTATION);
            quote!({ #[deprecated = #note] const #name: () = (); let () = #name; })
        };
        self.cautions().filter(|caution| caution.kind().is_warning()).map(warning).collect()
    }

    /// The other cautions, for the end of a failure's message.
    pub(crate) fn remarks(&self) -> String {
        const MOST: usize = 4;
        let quiet = self.cautions().filter(|caution| !caution.kind().is_warning());
        quiet.take(MOST).map(|caution| format!("\ncaution: {caution}")).collect()
    }

    fn cautions(&self) -> impl Iterator<Item = worm_core::Caution> {
        self.tree.cautions(self.input.source(self.splices), false).into_iter()
    }

    /// The form in which a failure shows a value.
    pub(crate) fn style(&self) -> Style {
        Style::UNICODE
            .with_form(Form::Textbook)
            .with_convention(self.tree.author().unwrap_or_default())
    }
}
