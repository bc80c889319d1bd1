//! Cautions about the variables, the connectives and the modalities of formulas.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use crate::functions::table::Operation;
use crate::support::numbering::{Numbering, spelt};
use crate::syntax::caution::{Caution, CautionKind};
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::lexer::{Lexer, name_of};
use crate::syntax::source::{Dialect, Source, Span};
use crate::syntax::tree::{Construct, Node, Tree};

impl Tree {
    pub(super) fn of_capitals(&self, source: Source<'_>) -> Option<Caution> {
        let is_capital = |node: &&Node| {
            name_of(source.slice(node.span())).starts_with(|first: char| first.is_ascii_uppercase())
        };
        self.nodes().filter(|node| node.kind == Construct::Variable).find(is_capital)?;
        let mut constants =
            self.nodes().filter(|node| matches!(node.kind, Construct::Top | Construct::Bottom));
        let span = constants.find(|node| matches!(source.slice(node.span()), "T" | "F"))?.span();
        let letter = source.slice(span);
        let word = if source.slice(span) == "T" { "true" } else { "false" };
        let message = format!(
            "`{letter}` is read as the constant; write `{word}` for that, or another letter for a \
             variable"
        );
        Some(Caution::new(CautionKind::VariableAsConstant, span, message))
    }

    pub(super) fn of_tilde(&self, source: Source<'_>) -> Option<Caution> {
        // As a blank it stands between two things, and as a negation after a blank or a bracket.
        let is_negation = |at: &usize| {
            source.dialect(*at) == Dialect::Latex
                && source.text[..*at]
                    .chars()
                    .next_back()
                    .is_none_or(|before| " $([{]>~".contains(before))
                && !source.text[at + 1..].starts_with(' ')
        };
        let start = source.text.match_indices('~').map(|(at, _)| at).find(is_negation)?;
        self.nodes().find(|node| {
            matches!(node.kind, Construct::Variable | Construct::Top | Construct::Bottom)
        })?;
        let message = "in LaTeX, `~` is read as a blank; for a negation write `\\neg` or `\\sim`";
        Some(Caution::new(CautionKind::Tilde, Span { start, end: start + 1 }, message))
    }

    pub(super) fn of_similar_variables(&self, source: Source<'_>) -> Option<Caution> {
        let mut families = Numbering::default();
        let mut first_names = Vec::<String>::new();
        for node in self.nodes().filter(|node| node.kind == Construct::Variable) {
            let written = source.slice(node.span());
            if written.chars().nth(1).is_none() {
                continue;
            }
            let name = name_of(written);
            let family = families.intern(&spelt(&name.replace('_', "")));
            if family == first_names.len() {
                first_names.push(name.clone());
            }
            let first = &first_names[family];
            if *first != name {
                let message = format!(
                    "`{first}` and `{name}` are read as two variables; for one, keep to one \
                     spelling"
                );
                return Some(Caution::new(CautionKind::SimilarVariables, node.span(), message));
            }
        }
        None
    }

    pub(super) fn of_mixed_arrows(&self, source: Source<'_>) -> Option<Caution> {
        /// The arrows within one pair of brackets.
        #[derive(Default)]
        struct Arrows {
            has_single: bool,
            double: Option<Span>,
        }
        self.nodes().find(|node| node.kind == Construct::Apply(Operation::Implies))?;
        let mut open = vec![Arrows::default()];
        for lexeme in Lexer::skim(source, 0) {
            let is_outermost = open.len() == 1;
            let arrows = open.last_mut()?;
            match lexeme.token {
                Token::Implies | Token::Iff => arrows.has_single = true,
                Token::Sequent => arrows.double = Some(lexeme.span),
                Token::Comma | Token::Colon => *arrows = Arrows::default(),
                Token::Open(bracket) if bracket != Bracket::Angle => open.push(Arrows::default()),
                Token::Close(bracket) if bracket != Bracket::Angle && !is_outermost => {
                    open.pop();
                }
                _ => {}
            }
            if let Some(Arrows { has_single: true, double: Some(span) }) = open.last() {
                let message = "in GLP, `=>` is read as `->`, and binds no looser: `p -> q => r` \
                               is `p -> (q -> r)`; write brackets, as in `(p -> q) => r`";
                return Some(Caution::warning(CautionKind::MixedArrows, *span, message));
            }
        }
        None
    }
}

pub(super) fn of_variable(source: Source<'_>, span: Span) -> Option<Caution> {
    let name = source.slice(span);
    let (_, constant) = [("top", 'T'), ("bot", 'F')].into_iter().find(|(word, _)| *word == name)?;
    let message = format!("`{name}` is read as a variable; for the constant write `{constant}`");
    Some(Caution::new(CautionKind::ConstantAsVariable, span, message))
}

pub(super) fn of_index_without_mark(source: Source<'_>, span: Span) -> Caution {
    let message = format!(
        "`{}` is read as two modalities, so that `□ 1 p` is `[0]<1>p`; write that, or for one \
         with an index `[1]p` or `<1>p`",
        source.quote(span)
    );
    Caution::warning(CautionKind::IndexWithoutMark, span, message)
}
