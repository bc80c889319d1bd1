//! A text that has been parsed once, and can then be asked anything.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::ops::ControlFlow;

use super::allowance::Allowance;
use super::answer::Answer;
use super::fold::{Context, Folded};
use super::law::Law;
use crate::support::convention::Convention;
use crate::support::error::Error;
use crate::syntax::caution::{Caution, CautionKind, Cautions};
use crate::syntax::cautions::of_sequence;
use crate::syntax::error::ParseError;
use crate::syntax::names::Names;
use crate::syntax::source::{Region, Source, Span, Splices};
use crate::syntax::tree::{Goal, Statement, Tree};
use crate::syntax::value::Value;

/// What a text is read with.
#[derive(Clone)]
pub struct Setting<'a> {
    pub names: &'a Names,
    /// Whose `ψ` stands outside every scope, if one was chosen.
    pub convention: Option<Convention>,
    pub allowance: Allowance,
    pub wants_cautions: bool,
}

pub struct Line<'a> {
    text: &'a str,
    regions: Vec<Region>,
    splices: Splices,
    setting: Setting<'a>,
    /// Its scopes are resolved.
    pub(super) tree: Tree,
    /// Some are found only while it is answered.
    cautions: RefCell<Cautions>,
    high_sequence: Cell<Option<Span>>,
}

impl<'a> Line<'a> {
    /// Run-time text.
    #[inline]
    pub fn read(text: &'a str, goal: Goal, setting: Setting<'a>) -> Result<Self, ParseError> {
        let regions = &[Region::whole(text)];
        let tree = Source { text, regions, splices: Splices::None }
            .parse_with_names(goal, setting.names)?;
        Self::of_tree(tree, text, regions, Splices::None, setting)
    }

    /// A tree, with the source that it was parsed from.
    pub fn of_tree(
        mut tree: Tree,
        text: &'a str,
        regions: &[Region],
        splices: Splices,
        setting: Setting<'a>,
    ) -> Result<Self, ParseError> {
        let source = Source { text, regions, splices };
        let mut cautions = Cautions::default();
        if setting.wants_cautions {
            cautions = tree.cautions(source, setting.convention);
            if setting.convention.is_none() && source.is_text() {
                cautions.extend(tree.caution_about_psi(source));
            }
        }
        tree.resolve_scopes(source, setting.convention.unwrap_or_default())?;
        let cautions = RefCell::new(cautions);
        Ok(Self {
            text,
            regions: regions.into(),
            splices,
            setting,
            tree,
            cautions,
            high_sequence: Cell::new(None),
        })
    }

    #[inline]
    pub(super) fn context(&self) -> Context<'_> {
        Context {
            source: Source { text: self.text, regions: &self.regions, splices: self.splices },
            tree: &self.tree,
            names: self.setting.names,
            allowance: &self.setting.allowance,
            high_sequence: &self.high_sequence,
            bindings: &[],
        }
    }

    #[inline]
    pub fn allowance(&self) -> &Allowance {
        &self.setting.allowance
    }

    /// Those that have been found so far, in the order of the text.
    pub fn cautions(&self) -> Vec<Caution> {
        let mut cautions = self.cautions.borrow().clone();
        if !cautions.has(CautionKind::Sequence) {
            cautions.extend(self.high_sequence.get().map(of_sequence));
        }
        cautions.into_list()
    }

    /// The cautions about the part at which an error is, which may be its cause.
    pub fn cautions_at(&self, error: &ParseError) -> Vec<Caution> {
        let mut cautions = self.cautions();
        cautions.retain(|caution| {
            caution.span().start < error.span().end && error.span().start < caution.span().end
        });
        cautions
    }

    /// The error, with those cautions in its message.
    pub fn explained(&self, error: ParseError) -> ParseError {
        let cautions: String = self
            .cautions_at(&error)
            .iter()
            .map(|caution| format!("\ncaution: {caution}"))
            .collect();
        error.framed("", &cautions)
    }

    /// Adds the cautions that the outcome of its law calls for.
    pub fn note_outcome(&self, law: Law<'_>, instances: usize, counterexample: &[(String, Value)]) {
        self.cautions.borrow_mut().extend(law.caution_about(instances, counterexample));
    }

    /// The author of its first scope.
    #[inline]
    pub fn author(&self) -> Option<Convention> {
        self.tree.author()
    }

    /// Whether it has a `ψ` outside every scope, which is then the paper's.
    #[inline]
    pub fn has_bare_psi(&self) -> bool {
        self.tree.unscoped_collapses().next().is_some()
    }

    /// From its first lexeme after `rc` or `glp` to the end of its last.
    #[inline]
    pub fn span(&self) -> Span {
        self.tree.body.span
    }

    #[inline]
    pub fn law(&self) -> Option<Law<'_>> {
        Some(Law { context: self.context(), head: self.tree.head.as_ref()? })
    }

    /// For a line without variables.
    #[inline]
    pub fn fold(&self) -> Result<Folded, ParseError> {
        self.context().fold(&self.tree.body)
    }

    /// What it turned out to be.
    #[inline]
    pub fn goal(&self) -> Goal {
        match self.tree.body.statement {
            Statement::Value(notation) => Goal::Value(notation),
            Statement::Chain { .. } => Goal::Comparison,
            Statement::Sequent(_) => Goal::Sequent,
            Statement::Glp { .. } => Goal::Glp,
        }
    }

    /// Its value, unless it is a claim.
    #[inline]
    pub fn value(&self) -> Result<Option<Value>, ParseError> {
        self.context().value(&self.tree.body)
    }

    /// For a line without splices.
    #[inline]
    pub fn answer(&self) -> Result<Answer, ParseError> {
        match self.law() {
            Some(law) => self.decide_law(law, &|| false),
            None => self.decide(&self.fold()?),
        }
    }

    /// Once `is_stopped`, the rest of the instances count as too much work.
    pub fn decide_law(
        &self,
        law: Law<'_>,
        is_stopped: &dyn Fn() -> bool,
    ) -> Result<Answer, ParseError> {
        let mut instances = 0;
        let failure = law.for_each(|instance| {
            if is_stopped() {
                return Err(self.context().source.fault(self.span(), Error::TooMuchWork));
            }
            let answer = self.decide(&instance.claim()?).map_err(|error| instance.locate(error))?;
            instances += 1;
            Ok(match answer.truth() {
                Some(true) => ControlFlow::Continue(()),
                _ => ControlFlow::Break(instance.values()),
            })
        })?;
        let counterexample = failure.break_value();
        self.note_outcome(law, instances, counterexample.as_deref().unwrap_or_default());
        Ok(Answer::Law {
            holds: counterexample.is_some() == law.is_denied(),
            instances,
            counterexample,
        })
    }

    /// The answer to the line, or to one of its instances, if that has no splice.
    #[inline]
    pub fn decide(&self, folded: &Folded) -> Result<Answer, ParseError> {
        folded
            .decide(self.allowance())
            .map_err(|cause| self.context().source.fault(folded.span, cause))
    }
}
