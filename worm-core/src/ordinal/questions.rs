//! What can be asked of an ordinal without a workspace.

use crate::natural::Natural;
use crate::natural::prime::is_prime;
use crate::ordinal::representation::encoding;
use crate::ordinal::representation::term::Exponent;
use crate::ordinal::{Ordinal, Terms};
use crate::support::error::Error;
use crate::support::slices::same_words;

/// # Questions
impl<'a> Ordinal<'a> {
    /// Whether this is 0.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(0 * ω).is_zero());
    /// ```
    #[inline]
    pub const fn is_zero(self) -> bool {
        matches!(self.__words, [])
    }

    /// Whether this is below `ω`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(10^100).is_finite() && !ordinal!(2^ω).is_finite());
    /// ```
    #[inline]
    pub const fn is_finite(self) -> bool {
        match self.__words {
            [] => true,
            [header, ..] => *header < 2 * encoding::UNIT,
        }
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

    /// The terms of the Cantor normal form, greatest first. Const code can loop over
    /// [`split_first_term`](Self::split_first_term).
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(ω^2 * 4 + 1).terms().map(|term| term.exponent()).eq([2, 0]));
    /// ```
    pub const fn terms(self) -> Terms<'a> {
        Terms(self)
    }

    /// Whether this is below `Ω`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(ψ(Ω_2)).is_countable() && !ordinal!(Ω).is_countable());
    /// ```
    pub const fn is_countable(self) -> bool {
        self.compare(Ordinal::BIG_OMEGA).is_lt()
    }

    /// The greatest `k` with `Ω_k <= self`: the paper's `⌊self⌋`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(ordinal!(Ω_2 * ω + Ω).level(), 2);
    /// ```
    pub const fn level(self) -> Ordinal<'a> {
        match self.greatest_atom() {
            Some(atom) => atom.index(),
            None => Ordinal::ZERO,
        }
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

    /// Whether this is above 1 and closed under products: whether it is 2 or some `ω^ω^γ`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(ω^ω).is_multiplicatively_indecomposable());
    /// assert!(!ordinal!(ω^2).is_multiplicatively_indecomposable());
    /// ```
    pub const fn is_multiplicatively_indecomposable(self) -> bool {
        match self.as_principal() {
            Some(power) => match power.exponent() {
                Some(Exponent::Sum(exponent)) => exponent.is_indecomposable(),
                _ => true,
            },
            None => self.equals(Ordinal::TWO),
        }
    }

    /// Whether this is above 1 and no product of two smaller ordinals.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(ω^2 + 1).is_prime()? && !ordinal!(ω + 2).is_prime()?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::PrimalityUnknown`] for a natural above 3·10²⁴ that is not shown to be composite.
    pub const fn is_prime(self) -> Result<bool, Error> {
        if let Some(natural) = self.to_natural() {
            return is_prime(natural);
        }
        let (limit, finite) = self.split_finite();
        Ok(if finite.is(1) {
            limit.is_indecomposable()
        } else {
            self.is_multiplicatively_indecomposable()
        })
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

    /// `self == other`, for const code.
    ///
    /// ```
    /// # use worms::*;
    /// const _: () = assert!(ordinal!(1 + ω).equals(Ordinal::OMEGA));
    /// ```
    #[inline]
    pub const fn equals(self, other: Ordinal<'_>) -> bool {
        same_words(self.__words, other.__words)
    }
}
