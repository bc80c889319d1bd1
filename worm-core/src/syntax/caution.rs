//! What has a value, but is often meant otherwise.

use alloc::string::String;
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
    /// `top` or `bot`, which are variables.
    ConstantAsVariable,
    /// `T` or `F`, which are constants, beside a variable that is a capital.
    VariableAsConstant,
    /// `ψ_Ω(a)`, which is the collapse of level `Ω`, and not the one below it.
    CollapseAtOmega,
    /// `ℵ` in a sum, a product or a power, which is that of ordinals.
    CardinalArithmetic,
    /// `Ω_0` outside a scope, which is 0.
    OmegaZero,
    /// `worm(210)`, which has one entry.
    LoneNumber,
    /// `~p` in LaTeX, where the `~` is a blank.
    Tilde,
}

impl CautionKind {
    /// Whether a macro warns of it. A warning for a later kind would break a build that denies warnings.
    #[doc(hidden)]
    pub const fn is_warning(self) -> bool {
        matches!(
            self,
            Self::LongScript
                | Self::SeparatorInScript
                | Self::OmegaOfArgument
                | Self::IteratedOmega
        )
    }
}

impl Caution {
    /// Into the order of the text.
    pub(crate) fn sort(cautions: &mut [Self]) {
        cautions.sort_by_key(|caution| caution.span().start);
    }

    pub(crate) fn new(kind: CautionKind, span: Span, message: impl Into<String>) -> Self {
        Self { kind, span, message: message.into() }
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
