//! Ordinals below the first fixed point of `a ↦ Ω_a` that the paper's functions can name.
//!
//! An ordinal is a descending sum of principal terms with natural coefficients. A principal term is
//! `1`; or `e^a(b)` with `a > 0` and `b` either 1 or additively decomposable; or an atom `ψ_u(x)`
//! with `x ∈ C_u(x)`. An atom `σ` equals `e^σ(1)`, and only the atom is stored. See Proposition 5.14
//! and Definition 7.3 of the paper.

// First those without `_in` forms, since rustdoc keeps this order.
mod questions;

mod constants;
mod order;
pub(crate) mod representation;

pub(crate) mod arithmetic;
pub(crate) mod collapsing;
pub(crate) mod row;
pub(crate) mod sequences;

pub(crate) use representation::encoding::Principal;
pub use representation::term::{Decomposition, Term, Terms};

use self::representation::encoding;
use crate::const_try;
use crate::natural::Natural;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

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
    pub __words: &'a [u64],
}

impl<'a> Ordinal<'a> {
    /// The natural number `value`.
    pub const fn from_u128_in(value: u128, space: &mut Workspace<'a>) -> Result<Self, Error> {
        Natural::from_limbs(&[value as u64, (value >> 64) as u64]).to_ordinal_in(space)
    }

    /// The same ordinal, living in the workspace.
    pub const fn copy_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        Ok(Ordinal { __words: const_try!(space.copy(self.__words)) })
    }

    #[inline]
    pub(crate) const fn is_one(self) -> bool {
        matches!(self.__words, [encoding::ONE])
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
