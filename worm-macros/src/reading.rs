//! A macro's input, parsed and folded.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use worm_core::eval::{Allowance, Folded, Line, Setting};
use worm_core::limits::MAX_GLP_SEARCH_STEPS;
use worm_core::syntax::{self, Goal, Names, Notation, Source, Splices, Tree};
use worm_core::{Caution, Convention, Form, ParseError, Style};

use crate::advice;
use crate::error::{Error, Result};
use crate::input::Input;

const SPLIT_STRING: &str = "an operator takes only a part of this string, which is no whole \
                            operand; put the operator in the string";

pub(crate) struct Reading<'a> {
    pub(crate) input: &'a Input,
    splices: Splices,
    tree: Tree,
    /// With the paper's `ψ` outside its scopes.
    pub(crate) line: Line<'a>,
}

impl Input {
    fn source(&self, splices: Splices) -> Source<'_> {
        Source { text: &self.text, regions: &self.regions, splices }
    }

    fn line(
        &self,
        tree: &Tree,
        splices: Splices,
        convention: Option<Convention>,
    ) -> std::result::Result<Line<'_>, ParseError> {
        let allowance = Allowance::for_text(&self.text, MAX_GLP_SEARCH_STEPS);
        let setting = Setting {
            names: Names::NONE,
            convention,
            allowance,
            wants_cautions: convention.is_none(),
        };
        Line::of_tree(tree.clone(), &self.text, &self.regions, splices, setting)
    }

    pub(crate) fn located(&self, error: &ParseError) -> Error {
        let mut span = syntax::Span::from(error.span());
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
                let start = region.span.start;
                let end = region.span.end;
                syntax::annotated(
                    &with_advice_apart(error.message()),
                    &self.text[start..end],
                    span.start - start..span.end.min(end) - start,
                )
            }
            None => with_advice_apart(error.message()),
        };
        self.error(span, message)
    }

    /// In place of the parser's error, one about Rust among the tokens of an ordinal.
    fn advised(&self, error: Error, goal: Goal) -> Error {
        // The parser offers a splice for a name that it has no other idea of.
        let is_unknown =
            |name: &str| name == error.token && error.message.contains(&format!("`#{name}`"));
        let has_ordinals = matches!(goal, Goal::Comparison | Goal::Value(Notation::Ordinal));
        let may_be_rust = is_unknown(&error.token) || ["-", "(", "&"].contains(&&*error.token);
        if has_ordinals
            && may_be_rust
            && let Some(advice) = advice::about(&self.tokens, &is_unknown)
        {
            return advice;
        }
        error
    }

    /// A string among other tokens is one operand, as any fragment of `macro_rules!` is. Since it may
    /// also be some entries of a row, it gets braces only where it needs them.
    fn parse(&mut self, goal: Goal, splices: Splices) -> Result<Tree> {
        let mut ungrouped = self.regions.clone();
        let whole = syntax::Span { start: 1, end: self.text.len().saturating_sub(2) };
        let is_alone = matches!(&ungrouped[..], [only] if only.span == whole);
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
                    first_error.get_or_insert_with(|| self.error(first.span, SPLIT_STRING));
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
            for region in needy {
                self.group(region);
            }
        }
    }
}

/// What follows the first semicolon outside quoted notation is advice, and gets a line of its own.
fn with_advice_apart(message: &str) -> String {
    let headline = message.lines().next().unwrap_or_default();
    let is_outside =
        |(at, _): &(usize, &str)| headline[..*at].matches('`').count().is_multiple_of(2);
    match headline.match_indices("; ").find(is_outside) {
        Some((at, _)) => format!("{}\n{}", &message[..at], &message[at + 2..]),
        None => message.into(),
    }
}

impl<'a> Reading<'a> {
    pub(crate) fn new(input: &'a mut Input, goal: Goal, splices: Splices) -> Result<Self> {
        if let Some(mistake) = input.mistake.take() {
            return Err(mistake);
        }
        let tree = input.parse(goal, splices).map_err(|error| input.advised(error, goal))?;
        let line = input.line(&tree, splices, None).map_err(|error| input.located(&error))?;
        Ok(Self { input, splices, tree, line })
    }

    /// For an input without `for`.
    pub(crate) fn fold(&self) -> Result<Folded> {
        self.line.fold().map_err(|error| self.fault(error))
    }

    /// An error in answering it, with the cautions that may explain that.
    pub(crate) fn fault(&self, error: ParseError) -> Error {
        self.input.located(&self.line.explained(error))
    }

    /// The same input with another author's `ψ`, if it has one outside every scope and then has a value.
    pub(crate) fn with_convention(&self, convention: Convention) -> Option<Folded> {
        if self.line.law().is_some() || !self.line.has_bare_psi() {
            return None;
        }
        self.input
            .line(&self.tree, self.splices, Some(convention))
            .and_then(|line| line.fold())
            .ok()
    }

    /// Statements that warn of each caution at its token. A macro on stable Rust can raise no warning,
    /// but the use of a deprecated item can.
    pub(crate) fn warnings(&self) -> TokenStream {
        let warning = |caution: Caution| {
            let (attribute, name) = self.deprecation(&caution);
            quote!({ #attribute const #name: () = (); let () = #name; })
        };
        self.line.cautions().into_iter().filter(Caution::__is_warning).map(warning).collect()
    }

    /// The attribute that gives the caution, and a name for its item at the caution's token.
    pub(crate) fn deprecation(&self, caution: &Caution) -> (TokenStream, TokenStream) {
        let note = format!("caution: {caution}");
        let token: Span = self.input.ends(caution.span().into())[0];
        (quote!(#[deprecated = #note]), quote_spanned!(token=> NOTATION))
    }

    /// The other cautions, for the end of a failure's message.
    pub(crate) fn remarks(&self) -> String {
        const MOST: usize = 4;
        let quiet = self.line.cautions().into_iter().filter(|caution| !caution.__is_warning());
        quiet.take(MOST).map(|caution| format!("\ncaution: {caution}")).collect()
    }

    /// The form in which a failure shows a value.
    pub(crate) fn style(&self) -> Style {
        Style::UNICODE
            .with_form(Form::Textbook)
            .with_convention(self.line.author().unwrap_or_default())
    }
}
