//! The cardinals `Ω_a = -ω + ℵ_a`, and the level of an ordinal among them (Definition 7.7).

use crate::const_try;
use crate::error::Error;
use crate::ordinal::representation::builder::atom;
use crate::ordinal::{Ordinal, Principal};
use crate::workspace::Workspace;

impl<'a> Ordinal<'a> {
    /// `Ω_self`, which is `-ω + ℵ_self`, so that `Ω_0 = 0`.
    pub const fn big_omega_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        if self.is_zero() { Ok(Ordinal::ZERO) } else { atom(self, Ordinal::ZERO, space) }
    }

    /// `ℵ_self`, which is `ω + Ω_self`.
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

    /// The greatest `k` with `Ω_k <= self`: the paper's `⌊self⌋`.
    pub const fn level(self) -> Ordinal<'a> {
        match self.greatest_atom() {
            Some(atom) => atom.index(),
            None => Ordinal::ZERO,
        }
    }

    /// Whether this is below `Ω`.
    pub const fn is_countable(self) -> bool {
        self.compare(Ordinal::BIG_OMEGA).is_lt()
    }

    /// The greatest atom that is at most `self`.
    pub(crate) const fn greatest_atom(self) -> Option<Principal<'a>> {
        if self.is_finite() {
            return None;
        }
        let lead = self.leading_principal();
        if lead.is_atom() {
            return Some(lead);
        }
        match (lead.index().greatest_atom(), lead.argument().greatest_atom()) {
            (Some(left), Some(right)) if left.compare(right).is_lt() => Some(right),
            (None, right) => right,
            (left, _) => left,
        }
    }
}
