//! The words and signs of the notation.

use super::source::{Dialect, Span};
use crate::functions::relation::Relation;
use crate::functions::table::Operation;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
    /// Also the relations `<` and `>`.
    Angle,
}

impl Bracket {
    pub(crate) const fn pair(self) -> (char, char) {
        match self {
            Self::Round => ('(', ')'),
            Self::Square => ('[', ']'),
            Self::Curly => ('{', '}'),
            Self::Angle => ('<', '>'),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Token {
    Number,
    Name(Operation),
    /// A word that is not reserved.
    Word,
    /// `#NAME` or `#(expression)`.
    Splice,
    Unprovable,
    Top,
    Bottom,
    Plus,
    Minus,
    Times,
    Caret,
    /// `^^` or `↑↑`.
    DoubleCaret,
    /// `⊕`.
    CircledPlus,
    /// `⊗`.
    CircledTimes,
    /// `↑` or `↓`.
    Arrow(Operation),
    /// `◇` or `□`.
    Modality(Operation),
    /// `⊡`.
    DottedBox,
    /// `◁` and its kin, by the relation between order types.
    Triangle(Relation),
    /// The paper's `\term`, which stacks the two groups after it.
    Stack,
    Underscore,
    Comma,
    Slash,
    Spread,
    /// `..=`, in a range.
    Through,
    Not,
    And,
    Or,
    Implies,
    Iff,
    Sequent,
    BothSequents,
    /// `⊢`, or if it is denied `⊬`.
    Turnstile {
        denied: bool,
    },
    Colon,
    Relation(Relation),
    Open(Bracket),
    Close(Bracket),
    End,
}

impl Token {
    /// Whether an ordinal can begin with this, other than by a left subtraction.
    pub(crate) const fn starts_primary(self) -> bool {
        matches!(
            self,
            Self::Number
                | Self::Name(_)
                | Self::Word
                | Self::Splice
                | Self::Open(Bracket::Round | Bracket::Curly)
        )
    }

    pub(crate) const fn starts_formula(self) -> bool {
        self.starts_primary()
            || matches!(
                self,
                Self::Top
                    | Self::Bottom
                    | Self::Not
                    | Self::Modality(_)
                    | Self::DottedBox
                    | Self::Open(_)
            )
    }

    /// The relation between ordinals that this is.
    pub(crate) const fn relation(self) -> Option<Relation> {
        match self {
            Self::Open(Bracket::Angle) => Some(Relation::Less),
            Self::Close(Bracket::Angle) => Some(Relation::Greater),
            Self::Relation(relation) => Some(relation),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Lexeme {
    pub(crate) token: Token,
    pub(crate) span: Span,
    pub(crate) dialect: Dialect,
    /// Whether it runs into the lexeme before, as in `2ω` and `ω2`, so that only a product can take it.
    pub(crate) is_glued: bool,
}
