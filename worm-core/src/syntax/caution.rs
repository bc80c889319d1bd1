//! What has a value, but is often meant otherwise.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use super::error::annotated;
use super::source::Span;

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
    /// Whether a macro warns of it, and does not only mention it in a failure.
    is_warning: bool,
    /// How many later ones of its kind are left out.
    unlisted: usize,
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
    /// `Ω(a)`, which is `Ω_a` and no product.
    OmegaOfArgument,
    /// `\Upomega^a`, which is a power and not the paper's iterated `Ω`.
    IteratedOmega,
    /// A `ψ` for which no convention was chosen, and which so is the paper's.
    Psi,
    /// `top` or `bot`, which are variables.
    ConstantAsVariable,
    /// `T` or `F`, which are constants, beside a variable that is a capital.
    VariableAsConstant,
    /// `ψ_Ω(a)` or `ψ_(Ω_k)(a)`, which is the collapse of that level, and not the one below it.
    CollapseAtOmega,
    /// `ℵ` in a sum, a product or a power, which is that of ordinals.
    CardinalArithmetic,
    /// `Ω_0` outside a scope, which is 0.
    OmegaZero,
    /// `worm(210)`, which has one entry.
    LoneNumber,
    /// `~p` in LaTeX, where the `~` is a blank.
    Tilde,
    /// The token `w` or `W` in a macro, which is `ω` or `Ω` and no Rust name.
    LetterAsOmega,
    /// A splice that names a variable of `for … in […]`, and so means a constant outside the claim.
    SplicedVariable,
    /// Conditions that no instance meets, so that the claim says nothing.
    NoInstance,
    /// `->` beside `=>` in GLP, where they are the same connective.
    MixedArrows,
    /// `□ 1 p`, which is `[0]<1>p`.
    IndexWithoutMark,
    /// `k`, `m` or `n` after `for`, which is any ordinal, and infinite in the counterexample.
    InfiniteNatural,
    /// `a[i]` where other authors' fundamental sequences may differ from this library's.
    Sequence,
    /// `(0)(1)(2)`, which is a product.
    BracketsAsProduct,
    /// `2_3` in LaTeX, which is 23.
    SeparatorInNumber,
    /// `p1` beside `p_1`, which are two variables.
    SimilarVariables,
}

/// How often a caution of one kind is given for a text. The rest are counted.
pub const MOST_OF_A_KIND: usize = 5;

/// The cautions about one text.
#[derive(Clone, Default)]
pub(crate) struct Cautions(Vec<Caution>);

impl Extend<Caution> for Cautions {
    fn extend<I: IntoIterator<Item = Caution>>(&mut self, cautions: I) {
        for caution in cautions {
            self.push(caution);
        }
    }
}

impl Cautions {
    pub(crate) fn push(&mut self, caution: Caution) {
        let is_alike = |other: &&mut Caution| {
            other.kind == caution.kind && other.is_warning == caution.is_warning
        };
        match self.0.iter_mut().filter(is_alike).nth(MOST_OF_A_KIND - 1) {
            Some(last) => last.unlisted += 1,
            None => {
                let place = self.0.partition_point(|other| other.span.start <= caution.span.start);
                self.0.insert(place, caution);
            }
        }
    }

    pub(crate) fn has(&self, kind: CautionKind) -> bool {
        self.0.iter().any(|caution| caution.kind == kind)
    }

    /// In the order of the text.
    pub(crate) fn into_list(mut self) -> Vec<Caution> {
        for caution in self.0.iter_mut().filter(|caution| caution.unlisted > 0) {
            caution.message += &format!(" (and {} more of this kind)", caution.unlisted);
        }
        self.0
    }
}

impl Caution {
    pub(crate) fn new(kind: CautionKind, span: Span, message: impl Into<String>) -> Self {
        Self { kind, span, message: message.into(), is_warning: false, unlisted: 0 }
    }

    /// One of which a macro warns.
    pub(crate) fn warning(kind: CautionKind, span: Span, message: impl Into<String>) -> Self {
        Self { is_warning: true, ..Self::new(kind, span, message) }
    }

    #[doc(hidden)]
    pub fn __is_warning(&self) -> bool {
        self.is_warning
    }

    /// How many it stands for.
    #[doc(hidden)]
    pub fn __count(&self) -> usize {
        1 + self.unlisted
    }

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
