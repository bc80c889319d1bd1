//! The pass that finds what has a value, but is often meant otherwise.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use super::error::annotated;
use super::lexeme::{Bracket, Token};
use super::lexer::{Lexer, spelling};
use super::source::{Dialect, Source, Span};
use super::tree::{Kind, Node, Tree};
use crate::program::table::Operation;

/// A part of a text that has been read in one way, and by which people often mean something else.
///
/// ```
/// use worms::{CautionKind, OrdinalBuf, Reader, ordinal};
///
/// let reading = Reader::new().read::<OrdinalBuf>(r"\omega^22")?;
/// assert_eq!(*reading.value(), ordinal!(ω^22));
/// assert_eq!(reading.cautions()[0].kind(), CautionKind::LongScript);
/// # Ok::<(), worms::ParseError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Caution {
    kind: CautionKind,
    span: Span,
    message: String,
}

/// What a [`Caution`] is about.
///
/// ```
/// use worms::{CautionKind, Reader};
///
/// assert_eq!(Reader::new().answer("ψ(Ω)")?.cautions()[0].kind(), CautionKind::Psi);
/// # Ok::<(), worms::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CautionKind {
    /// `\omega^22`, of whose digits LaTeX raises only the first.
    LongScript,
    /// `w^2_1`, where the `_` separates digits and starts no subscript.
    SeparatorInScript,
    /// `\Omega(a)`, which is `Ω_a` and no product.
    OmegaOfArgument,
    /// `\Upomega^a`, which is a power and not the paper's iterated `Ω`.
    IteratedOmega,
    /// A `ψ` for which no convention was chosen, and which so is the paper's.
    Psi,
}

impl Caution {
    /// What it is about.
    pub fn kind(&self) -> CautionKind {
        self.kind
    }

    /// The bytes of the text that it is about.
    pub fn span(&self) -> Range<usize> {
        self.span.start..self.span.end
    }

    /// Both readings, and how to write each. The wording may change between releases.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The message, then its part of `text` with carets under it. `text` is what was read.
    pub fn annotate(&self, text: &str) -> String {
        annotated(&self.message, text, self.span())
    }
}

impl fmt::Display for Caution {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl Tree {
    /// The cautions other than that about `ψ`, in the order of the text.
    pub fn cautions(&self, source: Source<'_>) -> Vec<Caution> {
        let of_node = |node: &Node| match node.kind {
            Kind::Number => of_number(source, node.span()),
            Kind::Apply(Operation::BigOmega) | Kind::Alone(Operation::BigOmega) => {
                of_omega(source, node.span())
            }
            _ => None,
        };
        let counts = self.counts.iter().filter_map(|count| of_number(source, *count));
        let mut cautions: Vec<_> = self.nodes.iter().filter_map(of_node).chain(counts).collect();
        cautions.sort_by_key(|caution| caution.span.start);
        cautions
    }

    pub(super) fn caution_about_psi(&self, source: Source<'_>) -> Option<Caution> {
        // Only the paper writes it upright.
        let is_anyones = |call: &Span| {
            ![r"\uppsi", r"\newpsi"].iter().any(|own| source.slice(*call).starts_with(own))
        };
        let call = self.unscoped_collapses().into_iter().find(is_anyones)?;
        Some(Caution {
            kind: CautionKind::Psi,
            span: Lexer::scan(source, call.start).next()?.span,
            message: "this is the `ψ` of \"Worms and Spiders\", with ψ(0) = Γ_0, which `paper(…)` says; \
                for Buchholz's write `buchholz(…)` around it, and for Madore's, as on Wikipedia, `madore(…)`"
                .into(),
        })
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
    Some(Caution { kind, span, message })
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
    Some(Caution { kind, span: name.to(next.span), message: message.into() })
}
