//! The pass that finds the cautions of a tree.

use alloc::format;
use alloc::vec::Vec;

use super::caution::{Caution, CautionKind};
use super::lexeme::{Bracket, Token};
use super::lexer::{Lexer, name_of, spelling};
use super::source::{Dialect, Source, Span};
use super::tree::{Construct, Node, Tree, parents};
use crate::functions::table::Operation;

impl Tree {
    /// The cautions other than that about `ψ`, in the order of the text. `is_scoped` tells whether an
    /// author has been chosen for the whole.
    pub fn cautions(&self, source: Source<'_>, is_scoped: bool) -> Vec<Caution> {
        let of_node = |node: &Node| match node.kind {
            Construct::Number => of_number(source, node.span()),
            Construct::Apply(Operation::BigOmega) | Construct::Alone(Operation::BigOmega) => {
                of_omega(source, node.span())
            }
            Construct::Variable => of_variable(source, node.span()),
            Construct::Apply(Operation::Collapse) => of_collapse(source, node.span()),
            _ => None,
        };
        let mut cautions: Vec<_> = self.nodes().filter_map(of_node).collect();
        cautions.extend(self.counts.iter().filter_map(|count| of_number(source, *count)));
        cautions
            .extend(self.lone_numbers.iter().filter_map(|number| of_lone_number(source, *number)));
        cautions.extend(
            [self.of_capitals(source), self.of_cardinals(), self.of_tilde(source)]
                .into_iter()
                .flatten(),
        );
        cautions.extend(self.of_omega_zero(source).filter(|_| !is_scoped));
        Caution::sort(&mut cautions);
        cautions
    }

    fn of_capitals(&self, source: Source<'_>) -> Option<Caution> {
        let is_capital = |node: &&Node| {
            name_of(source.slice(node.span())).starts_with(|first: char| first.is_ascii_uppercase())
        };
        self.nodes().filter(|node| node.kind == Construct::Variable).find(is_capital)?;
        let mut constants =
            self.nodes().filter(|node| matches!(node.kind, Construct::Top | Construct::Bottom));
        let span = constants.find(|node| matches!(source.slice(node.span()), "T" | "F"))?.span();
        let (letter, word) =
            (source.slice(span), if source.slice(span) == "T" { "true" } else { "false" });
        let message = format!(
            "`{letter}` is read as the constant; write `{word}` for that, or another letter for a variable"
        );
        Some(Caution::new(CautionKind::VariableAsConstant, span, message))
    }

    fn of_cardinals(&self) -> Option<Caution> {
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
        let message = "this is the arithmetic of ordinals, in which `2^ℵ_0` is ω and `ℵ_0 + ℵ_0` is ω·2; write `ω_a` \
            to say so. There is no arithmetic of cardinals here";
        Some(Caution::new(CautionKind::CardinalArithmetic, aleph.span(), message))
    }

    fn of_omega_zero(&self, source: Source<'_>) -> Option<Caution> {
        let is_omega_zero = |(subscript, node): &(&Node, &Node)| {
            node.kind == Construct::Apply(Operation::BigOmega)
                && subscript.kind == Construct::Number
                && matches!(source.slice(subscript.span()), "0" | "₀")
        };
        let message = "`Ω_0` is read as 0, as in the paper; for Buchholz's, which is 1, write `buchholz(…)` around it";
        let (_, node) = self.unscoped().zip(self.unscoped().skip(1)).find(is_omega_zero)?;
        Some(Caution::new(CautionKind::OmegaZero, node.span(), message))
    }

    fn of_tilde(&self, source: Source<'_>) -> Option<Caution> {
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
                for Buchholz's write `buchholz(…)` around it, and for Madore's, as on Wikipedia, `madore(…)`",
        ))
    }
}

fn of_number(source: Source<'_>, span: Span) -> Option<Caution> {
    let before = source.text[..span.start].trim_end();
    let mark = before.chars().next_back().filter(|mark| matches!(mark, '^' | '_'))?;
    if before.ends_with("^^") {
        return None;
    }
    let (written, shown) = (spelling(source.slice(span)), source.quote(span));
    let digits = shown.replace(['_', '\\'], "");
    let (kind, message) = if written.split('_').skip(1).any(|group| group.len() != 3) {
        let (first, rest) = shown.split_once('_')?;
        let other =
            if mark == '^' { format!("(a_{rest})^{first}") } else { format!("a_(b_{rest})") };
        let message = format!(
            "`{shown}` is read as the one number {digits}, since `_` separates digits; write `{digits}` \
            for that, or `{other}` for a subscript {rest}"
        );
        (CautionKind::SeparatorInScript, message)
    } else if source.dialect(span.start) == Dialect::Latex
        && written.is_ascii()
        && written.len() > 1
    {
        let (first, rest) = digits.split_at(digits.chars().next()?.len_utf8());
        let message = format!(
            "`{mark}{shown}` is read as `{mark}{{{digits}}}`, but LaTeX sets only the first digit as the script, \
            which is `{mark}{{{first}}} \\cdot {rest}`; write one of these"
        );
        (CautionKind::LongScript, message)
    } else {
        return None;
    };
    Some(Caution::new(kind, span, message))
}

fn of_omega(source: Source<'_>, span: Span) -> Option<Caution> {
    if source.dialect(span.start) != Dialect::Latex {
        return None;
    }
    let mut lexemes = Lexer::scan(source, span.start);
    let (name, mut next) = (lexemes.next()?.span, lexemes.next()?);
    let is_the_papers = source.slice(name) == r"\Upomega";
    if next.token == Token::Close(Bracket::Curly) && source.text[..span.start].ends_with('{') {
        next = lexemes.next()?;
    }
    let (kind, message) = match next.token {
        Token::Open(Bracket::Round) if !is_the_papers && span.end > name.end => (
            CautionKind::OmegaOfArgument,
            r"`\Omega(a)` is read as the cardinal `\Omega_{a}`; write that, or `\Omega \cdot (a)` for the product",
        ),
        Token::Caret if is_the_papers => (
            CautionKind::IteratedOmega,
            r"`\Upomega^a` is read as the power `\Omega^a`; write that, or `\Omega_{\Omega_{b}}` and so on for the paper's iterated `\Upomega^2 b`",
        ),
        _ => return None,
    };
    Some(Caution::new(kind, name.to(next.span), message))
}

fn of_variable(source: Source<'_>, span: Span) -> Option<Caution> {
    let name = source.slice(span);
    let (_, constant) = [("top", 'T'), ("bot", 'F')].into_iter().find(|(word, _)| *word == name)?;
    let message = format!("`{name}` is read as a variable; for the constant write `{constant}`");
    Some(Caution::new(CautionKind::ConstantAsVariable, span, message))
}

fn of_collapse(source: Source<'_>, span: Span) -> Option<Caution> {
    let is_bracket =
        |token| matches!(token, Token::Open(Bracket::Curly) | Token::Close(Bracket::Curly));
    let mut lexemes =
        Lexer::scan(source, span.start).take(6).filter(|lexeme| !is_bracket(lexeme.token));
    let [name, mark, level, next] =
        [lexemes.next()?, lexemes.next()?, lexemes.next()?, lexemes.next()?];
    let message = "`ψ_Ω(a)` is read as the collapse of level Ω, which is at least Ω_Ω; for the proof theorists' \
        collapse below Ω, write `ψ(a)`";
    ([mark.token, level.token, next.token]
        == [Token::Underscore, Token::Name(Operation::BigOmega), Token::Open(Bracket::Round)])
    .then(|| Caution::new(CautionKind::CollapseAtOmega, name.span.to(level.span), message))
}

fn of_lone_number(source: Source<'_>, span: Span) -> Option<Caution> {
    let (digits, shown) = (spelling(source.slice(span)), source.quote(span));
    let spaced = shown.chars().map(alloc::string::String::from).collect::<Vec<_>>().join(" ");
    let message = format!(
        "`{shown}` is read as one entry; write `<{shown}>` for that, or `{spaced}` for an entry of each digit"
    );
    (digits.len() > 1 && !digits.contains('_'))
        .then(|| Caution::new(CautionKind::LoneNumber, span, message))
}
