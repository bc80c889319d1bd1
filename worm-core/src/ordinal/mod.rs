//! Ordinals below the first fixed point of `a ↦ Ω_a` that the paper's functions can name.
//!
//! An ordinal is a descending sum of principal terms with natural coefficients. A principal term is
//! `1`; or `e^a(b)` with `a > 0` and `b` either 1 or additively decomposable; or an atom `ψ_u(x)`
//! with `x ∈ C_u(x)`. An atom `σ` equals `e^σ(1)`, and only the atom is stored. See Proposition 5.14
//! and Definition 7.3 of the paper.

pub(crate) mod arithmetic;
pub(crate) mod collapsing;
mod constants;
mod order;
pub(crate) mod representation;
pub(crate) mod sequences;

pub(crate) use representation::encoding::Principal;
pub use representation::term::{Decomposition, Term, Terms};

use self::representation::encoding;
use crate::const_try;
use crate::error::Error;
use crate::natural::Natural;
use crate::workspace::{Workspace, same_words};

/// An ordinal, as `ordinal!` gives it: a `Copy` view of a normal form. `==`, `Hash` and `Ord` are by value.
///
/// Arithmetic on it gives an `OrdinalBuf`, which owns its words and has the same methods.
///
/// ```
/// use worms::{Ordinal, OrdinalBuf, ordinal};
///
/// const A: Ordinal = ordinal!(ω^2 + 1);
/// let b: OrdinalBuf = A * 2 + A.pow(Ordinal::OMEGA);
/// assert!(A < b && b.is_limit() && b != 5);
/// assert_eq!(b.to_string(), "ω^ω");
/// assert_eq!(b.fundamental(3), "w^3".parse::<OrdinalBuf>().unwrap());
/// ```
///
/// | To | Use |
/// |---|---|
/// | Calculate | `+`, `*`, `/`, `%`, `pow`, `left_sub`, `natural_sum`, `veblen`, `psi` |
/// | Classify | [`is_finite`](Self::is_finite), [`is_successor`](Self::is_successor), [`is_limit`](Self::is_limit) |
/// | Take apart | [`terms`](Self::terms), `fundamental`, `factors`, `to_worm` |
/// | Print | `Display`, or [`display`](Self::display) with a [`Style`](crate::Style) |
///
/// A constant in a trait has the type `Ordinal<'static>`.
///
/// An operation that builds a result comes in up to three forms, which share one implementation:
///
/// | Form | Result | On failure |
/// |---|---|---|
/// | `pow_in`, a `const fn` | a view into a [`Workspace`] | an [`Error`] |
/// | `checked_pow` (feature `alloc`) | an `OrdinalBuf` | an [`Error`] |
/// | `pow` (feature `alloc`) | an `OrdinalBuf` | a panic |
///
/// Each fails where its result would pass one of the [`limits`](crate::limits). Its documentation
/// names any other error.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Ordinal<'a> {
    /// Public only for the macros, which write a literal so that it is a pattern.
    #[doc(hidden)]
    pub words: &'a [u64],
}

impl<'a> Ordinal<'a> {
    /// The natural number `value`.
    pub const fn from_u128_in(value: u128, space: &mut Workspace<'a>) -> Result<Self, Error> {
        Natural::from_limbs(&[value as u64, (value >> 64) as u64]).to_ordinal_in(space)
    }

    /// The same ordinal, living in the workspace.
    pub const fn copy_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        Ok(Ordinal { words: const_try!(space.copy(self.words)) })
    }

    /// `self == other`, for const code.
    ///
    /// ```
    /// # use worms::*;
    /// const _: () = assert!(ordinal!(1 + ω).equals(Ordinal::OMEGA));
    /// ```
    #[inline]
    pub const fn equals(self, other: Ordinal<'_>) -> bool {
        same_words(self.words, other.words)
    }

    /// Whether this is 0.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(0 * ω).is_zero());
    /// ```
    #[inline]
    pub const fn is_zero(self) -> bool {
        matches!(self.words, [])
    }

    #[inline]
    pub(crate) const fn is_one(self) -> bool {
        matches!(self.words, [encoding::ONE])
    }

    /// Whether this is `a + 1` for some `a`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(ω + 1).is_successor() && !ordinal!(1 + ω).is_successor());
    /// ```
    pub const fn is_successor(self) -> bool {
        !self.split_finite().1.is(0)
    }

    /// Whether this is neither zero nor a successor.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(ω * 2).is_limit() && !Ordinal::ZERO.is_limit());
    /// ```
    pub const fn is_limit(self) -> bool {
        !self.is_zero() && !self.is_successor()
    }

    /// Whether this is additively indecomposable, that is, a power of `ω`. 1 is, and 0 is not.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(ω^2).is_indecomposable() && !ordinal!(ω * 2).is_indecomposable());
    /// ```
    pub const fn is_indecomposable(self) -> bool {
        self.as_principal().is_some()
    }

    /// Whether this is strongly critical: positive and closed under `φ`, as `Γ_0` and `Ω` are.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(Γ_1).is_strongly_critical() && !ordinal!(ε_0).is_strongly_critical());
    /// ```
    pub const fn is_strongly_critical(self) -> bool {
        matches!(self.as_principal(), Some(principal) if principal.is_atom())
    }

    /// The number, if this is finite.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(ordinal!(2^10).to_natural().and_then(Natural::to_u64), Some(1024));
    /// assert_eq!(Ordinal::OMEGA.to_natural(), None);
    /// ```
    #[inline]
    pub const fn to_natural(self) -> Option<Natural<'a>> {
        match self.split_first_term() {
            None => Some(Natural::ZERO),
            Some((term, _)) if term.principal.is_one() => Some(term.coefficient),
            Some(_) => None,
        }
    }

    #[inline]
    pub(crate) const fn as_principal(self) -> Option<Principal<'a>> {
        match self.split_first_term() {
            Some((term, rest)) if rest.is_zero() && term.coefficient.is(1) => Some(term.principal),
            _ => None,
        }
    }
}

impl Natural<'_> {
    /// The number as an ordinal.
    pub const fn to_ordinal_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        Term { principal: Principal::ONE, coefficient: self }.to_ordinal(space)
    }
}
