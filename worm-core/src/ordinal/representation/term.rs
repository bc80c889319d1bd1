//! The terms of a normal form.

use core::cmp::Ordering;
use core::iter::FusedIterator;

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::workspace::Workspace;

/// A term `ω^exponent · coefficient` of a Cantor normal form.
///
/// ```
/// # use worms::*;
/// let term = ordinal!(ω^ω * 3).terms().next().unwrap();
/// assert_eq!((term.exponent(), term.coefficient().to_u64()), (OrdinalBuf::OMEGA, Some(3)));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Term<'a> {
    pub(crate) principal: Principal<'a>,
    pub(crate) coefficient: Natural<'a>,
}

/// The power of `ω` in a [`Term`], in hyperexponential normal form.
///
/// ```
/// # use worms::*;
/// let parts = ordinal!(ε_0).terms().next().unwrap().decomposition();
/// assert_eq!(parts, Decomposition::Hyperexponential { index: ordinal!(ω), argument: ordinal!(1) });
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Decomposition<'a> {
    /// The number 1.
    One,
    /// `e^index(argument)`.
    Hyperexponential {
        /// Not zero.
        index: Ordinal<'a>,
        /// Either 1 or additively decomposable.
        argument: Ordinal<'a>,
    },
    /// `ψ_level(argument)`, which is `Ω_level` where the argument is 0 and the level is not.
    Collapse {
        /// The subscript.
        level: Ordinal<'a>,
        /// A member of `C_level(argument)`.
        argument: Ordinal<'a>,
    },
}

impl<'a> Term<'a> {
    /// The coefficient, which is at least 1.
    pub const fn coefficient(self) -> Natural<'a> {
        self.coefficient
    }

    /// The power of `ω` as `1`, `e^a(b)` or `ψ_u(x)`.
    pub const fn decomposition(self) -> Decomposition<'a> {
        let index = self.principal.index();
        let argument = self.principal.argument();
        if self.principal.is_one() {
            Decomposition::One
        } else if self.principal.is_atom() {
            Decomposition::Collapse { level: index, argument }
        } else {
            Decomposition::Hyperexponential { index, argument }
        }
    }

    /// The exponent of `ω`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(exponent))]
    pub const fn exponent_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        const_try!(self.principal.logarithm(space)).copy_in(space)
    }

    /// The `(a, b)` for which the power of `ω` is `φ(a, b)` and is greater than `b`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(veblen_arguments))]
    pub const fn veblen_arguments_in<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<(Ordinal<'w>, Ordinal<'w>), Error> {
        let (index, argument) = const_try!(self.principal.as_hyperexponential(space));
        let Some((outermost, _)) = index.split_first_term() else {
            return Ok((Ordinal::ZERO, Ordinal::ZERO));
        };
        let first = const_try!(outermost.exponent_in(space));
        let step = const_try!(outermost.principal.to_ordinal(space));
        let inner =
            const_try!(const_try!(index.left_sub_in(step, space)).hyperexp_in(argument, space));
        if first.is_zero() {
            return Ok((first, inner));
        }
        Ok((first, const_try!(inner.left_sub_in(Ordinal::ONE, space))))
    }
}

/// The `x` of a power `ω^x`, as a part of that power.
#[derive(Clone, Copy)]
pub(crate) enum Exponent<'a> {
    Sum(Ordinal<'a>),
    Principal(Principal<'a>),
}

impl<'a> Exponent<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn split_first_term(self) -> Option<(Term<'a>, Ordinal<'a>)> {
        match self {
            Self::Sum(sum) => sum.split_first_term(),
            Self::Principal(principal) => {
                Some((Term { principal, coefficient: Natural::ONE }, Ordinal::ZERO))
            }
        }
    }
}

impl<'a> Principal<'a> {
    /// The exponent of `ω`, which for `e^a(b)` is `e^(-1+a)(b)`, unless a large finite `a` hides it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn exponent(self) -> Option<Exponent<'a>> {
        Some(match self.small_height() {
            Some(0) => Exponent::Sum(Ordinal::ZERO),
            Some(1) => Exponent::Sum(self.argument()),
            Some(_) => Exponent::Principal(self.lowered(1)),
            None if self.is_fixed_point() => Exponent::Principal(self),
            None => return None,
        })
    }

    /// Whether this is an ε-number: an `x` with `ω^x = x`.
    #[inline]
    pub(crate) const fn is_fixed_point(self) -> bool {
        self.is_atom() || !self.index().is_finite()
    }
}

/// The terms of an ordinal, greatest first.
///
/// ```
/// # use worms::*;
/// assert_eq!(ordinal!(ω^2 + ω * 5 + 1).terms().count(), 3);
/// ```
#[derive(Clone, Debug)]
pub struct Terms<'a>(pub(crate) Ordinal<'a>);

impl<'a> Iterator for Terms<'a> {
    type Item = Term<'a>;

    fn next(&mut self) -> Option<Term<'a>> {
        let (term, rest) = self.0.split_first_term()?;
        self.0 = rest;
        Some(term)
    }
}

impl FusedIterator for Terms<'_> {}

impl<'a> Ordinal<'a> {
    /// The leading power of `ω` of a positive ordinal.
    #[inline]
    pub(crate) const fn leading_principal(self) -> Principal<'a> {
        Principal::leading(self.__words)
    }

    pub(crate) const fn term_count(self) -> usize {
        let mut rest = self;
        let mut count = 0;
        while let Some((_, after)) = rest.split_first_term() {
            rest = after;
            count += 1;
        }
        count
    }

    /// The terms before the last, and the last, of a positive ordinal.
    pub(crate) const fn split_last_term(self) -> (Self, Term<'a>) {
        let mut rest = self;
        loop {
            match rest.split_first_term() {
                Some((term, after)) if after.is_zero() => return (self.before(rest), term),
                Some((_, after)) => rest = after,
                None => panic!("zero has no last term"),
            }
        }
    }

    /// The terms whose powers of `ω` are at least `bound`, and the others.
    pub(crate) const fn split_below(self, bound: Principal<'_>) -> (Self, Self) {
        let mut rest = self;
        while let Some((term, after)) = rest.split_first_term()
            && term.principal.compare(bound).is_ge()
        {
            rest = after;
        }
        (self.before(rest), rest)
    }

    /// The terms whose powers of `ω` are greater than `bound`, and the coefficient of `bound` itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn split_at_power(self, bound: Principal<'_>) -> (Self, Natural<'a>) {
        let mut rest = self;
        while let Some((term, after)) = rest.split_first_term() {
            match term.principal.compare(bound) {
                Ordering::Greater => rest = after,
                Ordering::Equal => return (self.before(rest), term.coefficient),
                Ordering::Less => break,
            }
        }
        (self.before(rest), Natural::ZERO)
    }
}
