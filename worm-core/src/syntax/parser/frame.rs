//! What the parser remembers of the parts that it has begun. The other files all work on this state.

use alloc::vec::Vec;

use crate::autonomous::Species;
use crate::functions::table::Operation;
use crate::syntax::lexeme::Bracket;
use crate::syntax::source::Span;

/// An opening bracket that has been read.
#[derive(Clone, Copy)]
pub(super) struct Opener {
    pub(super) bracket: Bracket,
    pub(super) span: Span,
}

/// Which connectives are accepted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Logic {
    Rc,
    Glp,
}

pub(super) enum Frame {
    // These wait for a primary.
    Sum(Sum),
    Script(Script),
    Superscript(Superscript),
    /// The subscript of `◁`, `□` or `◇`, which is all that is read.
    Level,
    // These wait for an expression.
    Group(Opener),
    Call(Call),
    /// The `i` of `a[i]`, and where `a` starts.
    Index(Opener, Span),
    /// `holds_relation` tells whether it has turned out to hold a comparison.
    Scope {
        name: Span,
        opener: Opener,
        holds_relation: bool,
    },
    /// Also waits for an inner row.
    Row(OpenRow),
}

impl Frame {
    pub(super) fn nests(&self) -> bool {
        !matches!(self, Self::Sum(_) | Self::Superscript(_))
    }
}

pub(super) enum State {
    StartExpression,
    StartPrimary,
    Primary(Span),
    /// The top frame is a row, and an entry or its end is ahead.
    Entries,
    Done(Span),
}

/// An operator, and where its left operand starts.
pub(super) type Pending = (Operation, Span);

/// `-subtracted + terms + product * bases^…`, up to the primary that is awaited.
#[derive(Default)]
pub(super) struct Sum {
    pub(super) minus: Option<Span>,
    pub(super) terms: Option<Pending>,
    pub(super) product: Option<Pending>,
    /// The operators that group to the right: `^`, `^^`, and the paper's `e^a` without brackets.
    pub(super) bases: Vec<Pending>,
}

/// A function whose subscript, or the `a` of whose `e^a`, is being read.
pub(super) struct Script {
    pub(super) operation: Operation,
    pub(super) name: Span,
    /// The nodes of the name and of a superscript that came first.
    pub(super) raised: Option<(usize, usize)>,
}

/// A name in LaTeX whose superscript is being read, and which may yet get a subscript.
pub(super) struct Superscript {
    pub(super) operation: Operation,
    pub(super) name: Span,
    /// The node of the name.
    pub(super) node: usize,
}

/// A function whose arguments are being read.
pub(super) struct Call {
    pub(super) operation: Operation,
    pub(super) name: Span,
    pub(super) opener: Opener,
    pub(super) has_script: bool,
    /// The arguments before the one that is being read.
    pub(super) earlier: usize,
}

pub(super) struct OpenRow {
    pub(super) species: Species,
    pub(super) role: Role,
    pub(super) start: Span,
    pub(super) parts: usize,
    pub(super) awaited: Awaited,
    /// The node of the naturals that end the row so far, if it ends in some.
    pub(super) naturals: Option<usize>,
}

/// What becomes of a row.
pub(super) enum Role {
    Whole,
    /// A value in a list, where a comma ends it.
    Listed,
    /// The operand of an order type, or of a promotion or a demotion within another row.
    Operand {
        operation: Operation,
        opener: Opener,
    },
    /// The rest of a row after an arrow, as in `1↑0 1 T`.
    AfterArrow(Operation),
}

/// What the expression that is being read is for.
pub(super) enum Awaited {
    /// Or the amount before an arrow.
    BareEntry,
    BracketedEntry(Opener),
    Top(Opener),
    Bottom(Opener),
    Amount {
        name: Span,
        opener: Opener,
        operation: Operation,
    },
}

impl OpenRow {
    pub(super) fn awaits_bare_entry(&self) -> bool {
        matches!(self.awaited, Awaited::BareEntry)
    }

    pub(super) fn awaits_slash(&self) -> bool {
        matches!(self.awaited, Awaited::Top(_))
    }
}
