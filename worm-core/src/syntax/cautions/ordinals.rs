//! Cautions about the functions of ordinals.

use alloc::format;
use alloc::vec::Vec;

use crate::functions::table::Operation;
use crate::support::convention::Convention;
use crate::syntax::caution::{Caution, CautionKind, Cautions};
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::lexer::Lexer;
use crate::syntax::source::{Dialect, Source, Span};
use crate::syntax::tree::{Construct, Node, Statement, Tree, parents};

impl Tree {
    pub(super) fn find_collapses_at_cardinals(&self, source: Source<'_>, cautions: &mut Cautions) {
        let collapse = Construct::Apply(Operation::Collapse);
        if !self.nodes().any(|node| node.kind == collapse) {
            return;
        }
        let nodes: Vec<Node> = self.nodes().copied().collect();
        let mut has_level = alloc::vec![false; nodes.len()];
        for (node, parent) in nodes.iter().zip(parents(&nodes)) {
            let Some(parent) = parent.filter(|parent| nodes[*parent].kind == collapse) else {
                continue;
            };
            let is_level = !core::mem::replace(&mut has_level[parent], true);
            let is_cardinal = matches!(
                node.kind,
                Construct::Alone(Operation::BigOmega)
                    | Construct::Apply(Operation::BigOmega | Operation::Initial | Operation::Aleph)
            );
            if is_level && is_cardinal {
                let level = source.quote(node.span());
                let message = format!(
                    "this `ψ` is read as the collapse of level `{level}`, whose values are at \
                     least Ω_({level}); the proof theorists' collapse below Ω is written `ψ(a)`, \
                     and that below Ω_(k+1) is `ψ_k(a)`"
                );
                let span = nodes[parent].span().to(node.span());
                cautions.push(Caution::new(CautionKind::CollapseAtOmega, span, message));
            }
        }
    }

    /// The first `a[i]` in the scope of another author.
    pub(super) fn of_foreign_sequence(&self, outermost: Convention) -> Option<Caution> {
        let mut scopes = Vec::new();
        for node in self.nodes() {
            match node.kind {
                Construct::Enter(author) => scopes.push(author),
                Construct::Leave => drop(scopes.pop()),
                Construct::Apply(Operation::Element)
                    if *scopes.last().unwrap_or(&outermost) != Convention::Paper =>
                {
                    return Some(of_sequence(node.span()));
                }
                _ => {}
            }
        }
        None
    }

    pub(super) fn of_brackets_alone(&self, source: Source<'_>) -> Option<Caution> {
        self.nodes().find(|node| node.kind == Construct::Apply(Operation::Multiply))?;
        let sides = match &self.body.statement {
            Statement::Chain { sides, .. } => &sides[..],
            _ => core::slice::from_ref(&self.body.span),
        };
        let fits = |token| {
            matches!(
                token,
                Token::Open(Bracket::Round)
                    | Token::Close(Bracket::Round)
                    | Token::Number
                    | Token::Name(Operation::BigOmega)
            )
        };
        let is_brackets_alone = |side: &&Span| {
            let lexemes =
                Lexer::scan(source, side.start).take_while(|lexeme| lexeme.span.start < side.end);
            let mut tokens = lexemes.map(|lexeme| lexeme.token);
            source.slice(**side).contains(")(") && tokens.all(fits)
        };
        let message = "brackets side by side are read as a product; write `*` for that. An \
                       autonomous worm needs its closing `T`, as in `(Ω)(Ω) T`, and sequences \
                       such as `(0)(1)(2)` are not read here";
        Some(Caution::new(
            CautionKind::BracketsAsProduct,
            *sides.iter().find(is_brackets_alone)?,
            message,
        ))
    }

    pub(super) fn of_cardinals(&self) -> Option<Caution> {
        let is_aleph = |node: &Node| node.kind == Construct::Apply(Operation::Aleph);
        self.nodes().find(|node| is_aleph(node))?;
        let nodes: Vec<_> = self.nodes().copied().collect();
        let is_arithmetic = |parent: usize| {
            matches!(
                nodes[parent].kind,
                Construct::Apply(Operation::Add | Operation::Multiply | Operation::Power)
            )
        };
        let (aleph, _) = nodes
            .iter()
            .zip(parents(&nodes))
            .find(|(node, parent)| is_aleph(node) && parent.is_some_and(is_arithmetic))?;
        let message = "this is the arithmetic of ordinals, in which `2^ℵ_0` is ω and `ℵ_0 + ℵ_0` \
                       is ω·2; write `ω_a` to say so. There is no arithmetic of cardinals here";
        Some(Caution::new(CautionKind::CardinalArithmetic, aleph.span(), message))
    }

    pub(super) fn of_omega_zero(&self, source: Source<'_>) -> Option<Caution> {
        let is_omega_zero = |(subscript, node): &(&Node, &Node)| {
            node.kind == Construct::Apply(Operation::BigOmega)
                && subscript.kind == Construct::Number
                && matches!(source.slice(subscript.span()), "0" | "₀")
        };
        let message = "`Ω_0` is read as 0, as in the paper; for Buchholz's, which is 1, write \
                       `buchholz(…)` around it";
        let (_, node) = self.unscoped().zip(self.unscoped().skip(1)).find(is_omega_zero)?;
        Some(Caution::new(CautionKind::OmegaZero, node.span(), message))
    }

    pub(crate) fn caution_about_psi(&self, source: Source<'_>) -> Option<Caution> {
        // Only the paper writes it upright.
        let is_anyones = |call: &Span| {
            ![r"\uppsi", r"\newpsi"].iter().any(|own| source.slice(*call).starts_with(own))
        };
        let call = self.unscoped_collapses().filter(is_anyones).min_by_key(|call| call.start)?;
        Some(Caution::new(
            CautionKind::Psi,
            Lexer::scan(source, call.start).next()?.span,
            "this is the `ψ` of \"Worms and Spiders\", with ψ(0) = Γ_0, which `paper(…)` says; \
             for Buchholz's write `buchholz(…)` around it, and for Madore's, as on Wikipedia, \
             `madore(…)`",
        ))
    }
}

pub(super) fn of_omega(source: Source<'_>, span: Span) -> Option<Caution> {
    let mut lexemes = Lexer::scan(source, span.start);
    let name = lexemes.next()?.span;
    let mut next = lexemes.next()?;
    let is_latex = source.dialect(span.start) == Dialect::Latex;
    let is_the_papers = source.slice(name) == r"\Upomega";
    if next.token == Token::Close(Bracket::Curly) && source.text[..span.start].ends_with('{') {
        next = lexemes.next()?;
    }
    let has_argument = next.token == Token::Open(Bracket::Round) && span.end > name.end;
    let span = name.to(next.span);
    if is_the_papers {
        let message = "`\\Upomega^a` is read as the power `\\Omega^a`; write that, or \
                       `\\Omega_{\\Omega_{b}}` and so on for the paper's iterated `\\Upomega^2 b`";
        (next.token == Token::Caret)
            .then(|| Caution::warning(CautionKind::IteratedOmega, span, message))
    } else if has_argument && is_latex {
        let message = "`\\Omega(a)` is read as the cardinal `\\Omega_{a}`; write that, or \
            `\\Omega \\cdot (a)` for the product";
        Some(Caution::warning(CautionKind::OmegaOfArgument, span, message))
    } else if has_argument && lexemes.nth(1)?.token != Token::Close(Bracket::Round) {
        let message =
            "`Ω(a)` is read as the cardinal `Ω_(a)`; write that, or `Ω * (a)` for the product";
        Some(Caution::new(CautionKind::OmegaOfArgument, span, message))
    } else {
        None
    }
}

pub(crate) fn of_sequence(span: Span) -> Caution {
    let message = "`a[i]` is read as an element of this library's fundamental sequence, also in \
                   another author's scope; from Γ_0 on, other authors' sequences often differ";
    Caution::new(CautionKind::Sequence, span, message)
}
