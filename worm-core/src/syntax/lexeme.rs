//! The words and signs of the notation.

use super::Span;
use super::names::Name;
use crate::program::Relation;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    /// Also the relations `<` and `>`.
    Angle,
}

impl Bracket {
    pub(super) const fn pair(self) -> (char, char) {
        match self {
            Self::Round => ('(', ')'),
            Self::Square => ('[', ']'),
            Self::Curly => ('{', '}'),
            Self::Angle => ('<', '>'),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token {
    Number,
    Name(Name),
    /// A word that is not reserved.
    Word,
    /// `#NAME` or `#(expression)`.
    Splice,
    Top,
    Bottom,
    Plus,
    Minus,
    Times,
    Caret,
    Underscore,
    Comma,
    Slash,
    Spread,
    Not,
    And,
    Or,
    Implies,
    Iff,
    Sequent,
    BothSequents,
    Relation(Relation),
    Open(Bracket),
    Close(Bracket),
    End,
}

impl Token {
    /// Whether an ordinal can begin with this, other than by a left subtraction.
    pub(super) const fn starts_primary(self) -> bool {
        matches!(
            self,
            Self::Number
                | Self::Name(_)
                | Self::Word
                | Self::Splice
                | Self::Open(Bracket::Round | Bracket::Curly)
        )
    }
}

#[derive(Clone, Copy)]
pub(super) struct Lexeme {
    pub(super) token: Token,
    pub(super) span: Span,
}
