//! The hyperexponentials `e^a` (Definition 5.11), and the Veblen functions in terms of them.
//!
//! `e^0(b) = b`, `e^a(0) = 0`, `e^1(b) = ω^b` for `b > 0`, and `e^a(e^c(d)) = e^(a+c)(d)`.

use super::encoding::{Layout, ONE};
use super::{Ordinal, Principal};
use crate::const_try;
use crate::error::Error;
use crate::workspace::{Draft, Workspace};

impl Draft<'_, '_> {
    /// Replaces the ordinal `b` that starts at `start` and ends the draft by `e^index(b)`.
    #[inline]
    pub(crate) const fn raise(&mut self, start: usize, index: Ordinal<'_>) -> Result<(), Error> {
        if index.is_zero() || start == self.len() {
            return Ok(());
        }
        let mut index_start = self.len();
        match self.ordinal(start).as_principal() {
            Some(inner) if !inner.is_one() => {
                if let Some(header) = inner.raised_header(index) {
                    self.set(start, header);
                    return Ok(());
                }
                index_start = const_try!(self.merge_index(start, index));
            }
            _ => const_try!(self.extend(index.words)),
        }
        if index_start == start + 1
            && self.get(start) == ONE
            && self.ordinal(index_start).is_strongly_critical()
        {
            self.remove(start, index_start);
            return Ok(());
        }
        self.seal(start, index_start, false)
    }

    /// Replaces the term `e^c(d)` at `start` by `d` and `index + c`, and gives the latter's place.
    const fn merge_index(&mut self, start: usize, index: Ordinal<'_>) -> Result<usize, Error> {
        let (words, mut space) = self.split(start);
        let (inner_index, argument) =
            const_try!(Principal::leading(words).as_hyperexponential(&mut space));
        let sum = const_try!(index.add_in(inner_index, &mut space));
        let (staged, len) =
            (const_try!(space.stage(argument.words, sum.words)), argument.words.len());
        self.replace(start, staged);
        Ok(start + len)
    }

    /// Replaces the spare word at `start`, and the ordinal `b` after it that ends the draft, by `ω^b`.
    /// The spare word takes the header, so that a long exponent need not move.
    #[inline(always)]
    pub(super) const fn raise_omega(&mut self, start: usize) -> Result<(), Error> {
        let exponent = self.ordinal(start + 1);
        if exponent.is_zero() {
            self.set(start, ONE);
        } else if exponent.is_finite() || !exponent.is_indecomposable() {
            let layout = const_try!(Layout::of(false, Ordinal::ONE, exponent));
            self.set(start, layout.header);
            self.truncate(if layout.argument_in_body { self.len() } else { start + 1 });
        } else {
            self.remove(start, start + 1);
            return self.raise(start, Ordinal::ONE);
        }
        Ok(())
    }
}

impl<'a> Principal<'a> {
    /// The `(a, b)` of `e^a(b)`, where an atom `σ` is `e^σ(1)`.
    pub(crate) const fn as_hyperexponential<'w: 'a>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<(Ordinal<'a>, Ordinal<'a>), Error> {
        if self.is_atom() {
            return Ok((const_try!(self.to_ordinal(space)), Ordinal::ONE));
        }
        Ok((self.index(), self.argument()))
    }

    /// The `x` with `ω^x = self`, which for `e^a(b)` is `e^(-1+a)(b)`, where that is part of `self`.
    #[inline(always)]
    pub(crate) const fn logarithm_view(self) -> Option<Logarithm<'a>> {
        Some(match self.small_height() {
            Some(0) => Logarithm::Sum(Ordinal::ZERO),
            Some(1) => Logarithm::Sum(self.argument()),
            Some(_) => Logarithm::Principal(self.lowered(1)),
            None if self.is_atom() || !self.index().is_finite() => Logarithm::Principal(self),
            None => return None,
        })
    }

    /// The `x` with `ω^x = self`.
    #[inline(always)]
    pub(super) const fn logarithm<'w: 'a>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'a>, Error> {
        match self.logarithm_view() {
            Some(Logarithm::Sum(sum)) => Ok(sum),
            Some(Logarithm::Principal(principal)) => principal.to_ordinal(space),
            None => {
                const_try!(self.index().predecessor_in(space)).hyperexp_in(self.argument(), space)
            }
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Logarithm<'a> {
    Sum(Ordinal<'a>),
    Principal(Principal<'a>),
}

impl Ordinal<'_> {
    /// The hyperexponential `e^self(argument)`.
    pub const fn hyperexp_in<'w>(
        self,
        argument: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut draft = space.draft();
        const_try!(draft.extend(argument.words));
        const_try!(draft.raise(0, self));
        draft.finish_ordinal()
    }

    /// `ω^self`.
    pub const fn omega_pow_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        let mut draft = space.draft();
        const_try!(draft.push(0));
        const_try!(draft.extend(self.words));
        const_try!(draft.raise_omega(0));
        draft.finish_ordinal()
    }

    /// The Veblen function `φ(self, argument)`, with `φ(0, b) = ω^b`.
    pub const fn veblen_in<'w>(
        self,
        argument: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        if self.is_zero() {
            return argument.omega_pow_in(space);
        }
        let index = const_try!(self.omega_pow_in(space));
        index.hyperexp_in(const_try!(Ordinal::ONE.add_in(argument, space)), space)
    }

    /// `ε_self`, which is `φ(1, self)`.
    pub const fn epsilon_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        Ordinal::ONE.veblen_in(self, space)
    }

    /// `ζ_self`, which is `φ(2, self)`.
    pub const fn zeta_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        Ordinal::TWO.veblen_in(self, space)
    }
}

/// The least `z` with `e^index(z) >= target`, for `index > 0`.
pub(super) const fn least_preimage<'w>(
    index: Ordinal<'_>,
    target: Principal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    // Past the first step the target is a decomposable sum, so its leading term must be exceeded.
    let (mut index, mut target, mut exceed) = (index, target, false);
    while !target.is_one() {
        let (target_index, argument) = const_try!(target.as_hyperexponential(space));
        if index.compare(target_index).is_le() {
            let exact = const_try!(
                const_try!(target_index.left_sub_in(index, space)).hyperexp_in(argument, space)
            );
            return if exceed { exact.successor_in(space) } else { Ok(exact) };
        }
        index = const_try!(index.left_sub_in(target_index, space));
        (target, exceed) = (Principal::leading(argument.words), true);
    }
    Ok(Ordinal::ONE)
}
