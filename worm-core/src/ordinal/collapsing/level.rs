//! The cardinals `Ω_a = -ω + ℵ_a`, and the level of an ordinal among them (Definition 7.7).

use crate::const_try;
use crate::ordinal::representation::builder::atom;
use crate::ordinal::representation::encoding::ONE;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::workspace::Workspace;

impl<'a> Ordinal<'a> {
    /// `Ω_self`, which is `-ω + ℵ_self`, so that `Ω_0 = 0`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(big_omega))]
    pub const fn big_omega_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        match self.__words {
            [] => Ok(Ordinal::ZERO),
            [ONE] => Ok(Ordinal::BIG_OMEGA),
            _ => atom(self, Ordinal::ZERO, space),
        }
    }

    /// `ℵ_self`, which is `ω + Ω_self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(aleph))]
    pub const fn aleph_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        if self.is_zero() { Ok(Ordinal::OMEGA) } else { self.big_omega_in(space) }
    }

    /// `Ω_(self+1)`.
    pub(crate) const fn next_cardinal<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        const_try!(self.successor_in(space)).big_omega_in(space)
    }

    /// The greatest atom that is at most `self`.
    pub(crate) const fn greatest_atom(self) -> Option<Principal<'a>> {
        if self.is_finite() { None } else { self.leading_principal().greatest_atom() }
    }

    /// The greatest ε-number that is at most `self`.
    pub(crate) const fn greatest_epsilon(self) -> Option<Principal<'a>> {
        if self.is_finite() { None } else { self.leading_principal().greatest_epsilon() }
    }

    /// The terms of an uncountable ordinal that have its level, and the others.
    pub(crate) const fn split_level(
        self,
        space: &mut Workspace<'_>,
    ) -> Result<(Self, Self), Error> {
        Ok(self.split_below(
            const_try!(self.level().big_omega_in(&mut space.scratch())).leading_principal(),
        ))
    }
}

impl<'a> Principal<'a> {
    pub(crate) const fn level(self) -> Ordinal<'a> {
        match self.greatest_atom() {
            Some(atom) => atom.index(),
            None => Ordinal::ZERO,
        }
    }

    /// Whether this is `Ω_a` for a positive `a`.
    pub(crate) const fn is_cardinal(self) -> bool {
        self.is_atom() && self.argument().is_zero() && !self.index().is_zero()
    }

    pub(crate) const fn greatest_epsilon(mut self) -> Option<Self> {
        while !self.is_fixed_point() {
            if self.depth() <= 1 {
                return None;
            }
            self = self.argument().leading_principal();
        }
        Some(self)
    }

    /// Recurses only into indices, as comparison does.
    pub(crate) const fn greatest_atom(mut self) -> Option<Self> {
        let mut greatest = None;
        while !self.is_atom() && self.depth() > 1 {
            if !self.index().is_finite() {
                keep_greater(&mut greatest, self.index().leading_principal().greatest_atom());
            }
            self = self.argument().leading_principal();
        }
        keep_greater(&mut greatest, if self.is_atom() { Some(self) } else { None });
        greatest
    }
}

const fn keep_greater<'a>(greatest: &mut Option<Principal<'a>>, other: Option<Principal<'a>>) {
    match (*greatest, other) {
        (Some(known), Some(other)) if known.compare(other).is_ge() => {}
        (_, Some(_)) => *greatest = other,
        (_, None) => {}
    }
}
