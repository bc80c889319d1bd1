//! A line of run-time text that has been parsed once, and can then be asked anything.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::answer::{Answer, conclude};
use super::fold::{Context, Folded, Question};
use super::instructions::Slot;
use super::law::Law;
use super::reader::Reader;
use crate::formula::Formula;
use crate::functions::row::Sort;
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;
use crate::support::convention::Convention;
use crate::support::error::Error;
use crate::syntax::caution::Caution;
use crate::syntax::error::ParseError;
use crate::syntax::lexer::{Lexer, name_of};
use crate::syntax::source::{Dialect, Region, Source, Span, Splices};
use crate::syntax::tree::{Construct, Goal, Node, Notation, Phrase, Statement, Tree, parents};
use crate::syntax::value::Value;

pub struct Line<'a> {
    reader: &'a Reader,
    text: &'a str,
    region: [Region; 1],
    tree: Tree,
    pub cautions: Vec<Caution>,
}

/// A part of a line: a function with its operands, or a leaf.
pub struct Part {
    /// With the meaning that it has in its scope. A name such as `ω` is a leaf.
    pub operation: Option<Operation>,
    /// The places of earlier parts. A script that is only implied is none.
    pub operands: Vec<usize>,
    pub is_name: bool,
    pub span: Span,
    /// Its first node and its last.
    nodes: (usize, usize),
}

impl<'a> Line<'a> {
    #[inline]
    pub fn read(reader: &'a Reader, text: &'a str, goal: Goal) -> Result<Self, ParseError> {
        Self::new(reader, text, goal, true)
    }

    #[inline]
    pub(super) fn new(
        reader: &'a Reader,
        text: &'a str,
        goal: Goal,
        wants_cautions: bool,
    ) -> Result<Self, ParseError> {
        let region =
            [Region { span: Span { start: 0, end: text.len() }, dialect: Dialect::of(text) }];
        let source = Source { text, regions: &region, splices: Splices::None };
        let (mut tree, chosen) =
            (source.parse_with_names(goal, &reader.names)?, reader.convention());
        let mut cautions = Vec::new();
        if wants_cautions {
            cautions = tree.cautions(source, chosen.is_some());
            cautions.extend(tree.caution_about_psi(source).filter(|_| chosen.is_none()));
            Caution::sort(&mut cautions);
        }
        tree.resolve_scopes(source, chosen.unwrap_or_default())?;
        Ok(Self { reader, text, region, tree, cautions })
    }

    #[inline]
    fn context(&self) -> Context<'_> {
        let source = Source { text: self.text, regions: &self.region, splices: Splices::None };
        Context { source, tree: &self.tree, names: &self.reader.names, bindings: &[] }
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
        self.context().law()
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

    #[inline]
    pub fn answer(&self) -> Result<Answer, ParseError> {
        match self.law() {
            Some(law) => self.decide(law, || false),
            None => self.conclude(&self.fold()?),
        }
    }

    /// Once `is_stopped`, the rest of the instances count as too much work.
    pub fn decide(
        &self,
        law: Law<'_>,
        is_stopped: impl Fn() -> bool,
    ) -> Result<Answer, ParseError> {
        let mut instances = 0;
        let failure = law.for_each(|instance| {
            if is_stopped() {
                return Err(self.context().source.fault(self.span(), Error::TooMuchWork));
            }
            let answer =
                self.conclude(&instance.claim()?).map_err(|error| instance.locate(error))?;
            instances += 1;
            Ok(if answer.truth() == Some(true) {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(instance.values())
            })
        })?;
        let counterexample = failure.break_value();
        Ok(Answer::Law {
            holds: counterexample.is_some() == law.is_denied(),
            instances,
            counterexample,
        })
    }

    /// The answer to the line, or to one of its instances.
    #[inline]
    pub fn conclude(&self, folded: &Folded) -> Result<Answer, ParseError> {
        conclude(folded, self.reader.work_limit()).map_err(|cause| {
            let can_be_raised = cause == Error::TooMuchWork && matches!(folded.question, Question::Glp { .. });
            let remedy = ", or raise it: by `--work-limit STEPS` or `:limit STEPS` in the calculator, or by `Reader::with_work_limit`";
            self.context().source.fault(folded.span, cause).framed("", if can_be_raised { remedy } else { "" })
        })
    }

    /// Its parts, each after its operands; unless there are more than `most`.
    #[inline]
    pub fn parts(&self, most: usize) -> Option<Vec<Part>> {
        let nodes = &Vec::from_iter(self.tree.nodes().take(most + 1).copied());
        if nodes.len() > most {
            return None;
        }
        let (mut parts, mut operands) = (Vec::<Part>::new(), alloc::vec![Vec::new(); nodes.len()]);
        for (place, (node, parent)) in nodes.iter().zip(parents(nodes)).enumerate() {
            let operation = match node.kind {
                Construct::Enter(_) | Construct::Leave => continue,
                Construct::Apply(operation) | Construct::Unscripted(operation) => Some(operation),
                _ => None,
            };
            parent.into_iter().for_each(|parent| operands[parent].push(parts.len()));
            let operands = core::mem::take(&mut operands[place]);
            let first = operands.first().map_or(place, |operand: &usize| parts[*operand].nodes.0);
            parts.push(Part {
                operation,
                operands,
                is_name: matches!(node.kind, Construct::Name(_)),
                span: node.span(),
                nodes: (first, place),
            });
        }
        Some(parts)
    }

    /// The value of a part: an ordinal, or the entries of a row. One with a variable has none,
    /// and nor have the brackets of an autonomous notation.
    #[inline]
    pub fn evaluate(&self, part: &Part) -> Result<Option<Value>, ParseError> {
        let nodes =
            Vec::from_iter(self.tree.nodes().take(part.nodes.1 + 1).skip(part.nodes.0).copied());
        let is_variable = |node: &Node| {
            let name = || name_of(&self.text[node.span().start..node.span().end]);
            matches!(node.kind, Construct::Name(_))
                && self.tree.head.as_ref().is_some_and(|head| head.variables.contains(&name()))
        };
        if nodes.iter().any(is_variable)
            || matches!(nodes[nodes.len() - 1].kind, Construct::Brackets(..))
        {
            return Ok(None);
        }
        let phrase =
            Phrase { nodes, statement: Statement::Value(Notation::Ordinal), span: self.span() };
        Ok(match &self.context().fold(&phrase)?.operands[0] {
            Slot::Known(Sort::Ordinal, words) => Some(Value::of(Notation::Ordinal, words)),
            Slot::Known(Sort::Worm, words) => Some(Value::of(Notation::Worm, words)),
            _ => None,
        })
    }
}

/// Lets `ans` stand for a value.
#[inline]
pub fn remember(reader: &mut Reader, value: Value) {
    reader.names.last = Some(value);
}

/// The parts of a line between its semicolons. One in a comment, or one of LaTeX's, separates nothing.
#[inline]
pub fn statements(text: &str) -> Vec<Span> {
    let region = [Region { span: Span { start: 0, end: text.len() }, dialect: Dialect::Latex }];
    let lexer = Lexer::starting_at(Source { text, regions: &region, splices: Splices::None }, 0);
    let code = text.split("//").next().unwrap_or_default();
    let separates = |at: &usize| {
        !code[..*at].ends_with('\\')
            && (code[at + 1..].trim().is_empty() || !lexer.only_closers_follow(at + 1))
    };
    let ends = code.match_indices(';').map(|(at, _)| at).filter(separates).chain([text.len()]);
    ends.scan(0, |start, end| Some(Span { start: core::mem::replace(start, end + 1), end }))
        .collect()
}

/// The outermost connective of a formula, its modality if it has one, and its operands. `T`, `F` and a
/// variable have none.
#[inline]
pub fn connective(
    formula: Formula<'_>,
) -> Option<(Operation, Option<Ordinal<'_>>, Vec<Formula<'_>>)> {
    let (node, left, right) = formula.root();
    let operation =
        *Operation::ALL.iter().find(|operation| operation.connective() == Some(node.kind))?;
    Some((
        operation,
        matches!(operation, Operation::Diamond | Operation::Box).then(|| node.modality()),
        [left, right].into_iter().filter(|operand| !operand.words.is_empty()).collect(),
    ))
}
