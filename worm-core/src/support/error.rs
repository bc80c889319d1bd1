//! Why an operation has no result.

use core::fmt;

/// Why an operation has no result: it is undefined there, or it would pass a limit.
///
/// ```
/// # use worms::*;
/// let error = Ordinal::OMEGA.checked_div(0).unwrap_err();
/// assert_eq!((error, error.to_string().as_str()), (Error::DivisionByZero, error.message()));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The [`Workspace`](crate::Workspace) has no room left. A larger one may succeed.
    WorkspaceFull,
    /// A natural would pass [`MAX_BITS`](crate::limits::MAX_BITS).
    NumberTooLarge,
    /// An ordinal would pass [`MAX_DEPTH`](crate::limits::MAX_DEPTH).
    TooDeep,
    /// A text or a formula passes [`MAX_NESTING`](crate::limits::MAX_NESTING).
    TooNested,
    /// A value would pass [`MAX_WORDS`](crate::limits::MAX_WORDS).
    TooLarge,
    /// The spelling of a worm or spider would pass [`MAX_WORDS`](crate::limits::MAX_WORDS).
    TooLongToWrite,
    /// The operation would pass its limit on steps.
    TooMuchWork,
    /// A frame would pass [`MAX_WORLDS`](crate::limits::MAX_WORLDS).
    TooManyWorlds,
    /// A picture or an explanation would pass
    /// [`MAX_SHOWN_ENTRIES`](crate::limits::MAX_SHOWN_ENTRIES).
    TooLargeToShow,
    /// `-a + b` with `a > b`.
    NegativeDifference,
    /// A division by zero.
    DivisionByZero,
    /// The predecessor of zero or of a limit.
    NoPredecessor,
    /// The fundamental sequence of zero or of a successor.
    NotALimit,
    /// An index of a fundamental sequence that is not below the cofinality.
    IndexOutOfRange,
    /// A demotion by `a`, or an `a`-body, where an entry is below `a`.
    EntryTooSmall,
    /// The 1-norm of a worm with an infinite entry.
    InfiniteEntry,
    /// A step of the worm battle on the empty worm.
    EmptyWorm,
    /// A spider entry `<λ/μ>` with `λ >= Ω_(μ+1)`.
    InvalidSpiderEntry,
    /// An autonomous worm for an ordinal that is not below `ψ(e^(Ω+1)(1))`.
    BeyondAutonomousWorms,
    /// A member of `C_u(0)` above an ordinal that is not below `ψ_u(0)`.
    NoMemberAbove,
    /// A formula with a connective of GLP where one of RC is needed.
    NotStrictlyPositive,
    /// A formula with a variable where a variable-free one is needed.
    HasVariables,
    /// A world that the frame does not have.
    NoSuchWorld,
    /// A conversion to an integer type that cannot hold the ordinal.
    DoesNotFit,
    /// A negative integer in the place of an ordinal.
    NegativeInteger,
    /// Terms whose exponents do not descend, or with an infinite coefficient.
    NotInNormalForm,
    /// Madore's `ψ` of an argument above `ε_(Ω+1)`.
    BeyondMadore,
    /// The tower `0^^b` of infinite height.
    NoLimit,
    /// An infinite ordinal where a natural is needed.
    NotANatural,
    /// An uncountable index of a hierarchy.
    NotCountable,
    /// A hereditary base below 2.
    BaseTooSmall,
    /// A natural that is too large to be proved prime.
    PrimalityUnknown,
    /// `a - b`, unless both are naturals and `b <= a`.
    NoDifference,
    /// A claim with `for` would pass [`MAX_INSTANCES`](crate::limits::MAX_INSTANCES).
    TooManyInstances,
    /// The values of one text would pass [`MAX_TEXT_WORDS`](crate::limits::MAX_TEXT_WORDS).
    TooMuchMemory,
}

impl Error {
    /// The text that `Display` prints, for use in const code.
    pub const fn message(self) -> &'static str {
        match self {
            Self::WorkspaceFull => "the workspace is full; lend a larger one",
            Self::NumberTooLarge => "a natural number would pass the limit of 131072 bits",
            Self::TooDeep => "the normal form would be nested deeper than the limit of 1023 levels",
            Self::TooNested => "the notation is nested deeper than the limit of 4096 levels",
            Self::TooLarge => "the result is too large: the limit is 4194303 words",
            Self::TooLongToWrite => "the notation is too long to write: the limit is 4194303 words",
            Self::TooMuchWork => "the computation would pass the work limit; split it into parts",
            Self::TooManyWorlds => "the frame would pass the limit of 1024 worlds",
            Self::TooLargeToShow => "there is too much to show: the limit is 1000 entries",
            Self::NegativeDifference => {
                "the left subtraction `-a + b` needs `a <= b`, but `a` is the greater"
            }
            Self::DivisionByZero => "division by zero: the divisor must be at least 1",
            Self::NoPredecessor => "only a successor ordinal has a predecessor",
            Self::NotALimit => "only a limit ordinal has a fundamental sequence",
            Self::IndexOutOfRange => {
                "the index of a fundamental sequence must be below the cofinality"
            }
            Self::EntryTooSmall => {
                "an entry is too small: demoting by `a`, or taking the `a`-body, needs every entry \
                 to be at least `a`"
            }
            Self::InfiniteEntry => "the 1-norm needs every entry to be finite",
            Self::EmptyWorm => "the worm is empty, so the battle is over",
            Self::InvalidSpiderEntry => {
                "a spider entry `<λ/μ>` needs `λ < Ω_(μ+1)`; lower the top or raise the bottom"
            }
            Self::BeyondAutonomousWorms => {
                "autonomous worms spell only the ordinals below ψ(e^(Ω+1)(1)); use an autonomous \
                 spider"
            }
            Self::NoMemberAbove => "the set C_u(0) has no member from ψ_u(0) on",
            Self::NotStrictlyPositive => {
                "the reflection calculus has only `T`, variables, `&` and `<a>`; the other \
                 connectives belong to GLP"
            }
            Self::HasVariables => {
                "the formula has a variable, but only variable-free formulas reduce to worms or to \
                 clauses of worms"
            }
            Self::NoSuchWorld => "the frame has no such world",
            Self::NegativeInteger => "a negative integer is no ordinal",
            Self::NotInNormalForm => {
                "the exponents of a normal form descend strictly, and its coefficients are finite"
            }
            Self::BeyondMadore => {
                "Madore's ψ is defined up to the argument ε_(Ω+1), and past that authors differ; \
                 use `buchholz(…)`"
            }
            Self::NoLimit => "the towers 0^^n are 1 and 0 in turn, so an infinite one has no value",
            Self::NotANatural => "this operand must be a natural number, but it is infinite",
            Self::NotCountable => "a hierarchy has functions only for countable ordinals",
            Self::BaseTooSmall => "a hereditary base is at least 2",
            Self::PrimalityUnknown => {
                "the natural is too large to be proved prime: the limit is about 3·10^24"
            }
            Self::NoDifference => {
                "`m - n` needs naturals with `n <= m`; otherwise there is only left subtraction: \
                 `-b + a` is the `x` with `b + x = a`, so `-2 + ω` is `ω`"
            }
            Self::TooManyInstances => {
                "the claim would pass the limit of 250000 instances; take fewer variables, values \
                 or constants"
            }
            Self::TooMuchMemory => {
                "the values of this text would pass the limit of 33554432 words in all; split it \
                 into parts"
            }
            Self::DoesNotFit => "the ordinal is too large for this integer type",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl core::error::Error for Error {}

/// The value, or a panic at the caller that names the cause.
#[cfg(feature = "alloc")]
#[inline]
#[track_caller]
pub fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// The `?` operator for `const fn`: unwraps `Ok`, and returns an `Err` to the caller.
#[macro_export]
macro_rules! const_try {
    ($result:expr $(,)?) => {
        match $result {
            ::core::result::Result::Ok(value) => value,
            ::core::result::Result::Err(error) => return ::core::result::Result::Err(error),
        }
    };
}

#[cfg(test)]
mod tests {
    use super::Error;
    use crate::support::limits::*;

    #[test]
    fn messages_state_the_limits_in_force() {
        extern crate std;
        for (error, limit) in [
            (Error::NumberTooLarge, MAX_BITS),
            (Error::TooDeep, MAX_DEPTH),
            (Error::TooNested, MAX_NESTING),
            (Error::TooLarge, MAX_WORDS),
            (Error::TooLongToWrite, MAX_WORDS),
            (Error::TooManyInstances, MAX_INSTANCES),
            (Error::TooMuchMemory, MAX_TEXT_WORDS),
            (Error::TooManyWorlds, MAX_WORLDS),
            (Error::TooLargeToShow, MAX_SHOWN_ENTRIES),
        ] {
            assert!(error.message().contains(&std::format!(" {limit} ")), "{error}");
        }
    }
}
