//! The collapsing functions `ψ_u` and the sets `C_u(ξ)` of Definition 7.3, on every argument.
//!
//! `ψ_u(ξ) = ψ_u(up(ξ))`, where `up(x)` is the least member of `C_u(ξ)` that is at least `x`.
//! In `docs/proof.md`, Theorem 10 proves the test of membership, and Theorem 12 the rounding.

use crate::const_try;
use crate::ordinal::arithmetic::hyperexponential::least_preimage;
use crate::ordinal::representation::builder::atom;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::workspace::Workspace;

/// The set `C_level(bound)`.
struct Closure<'a> {
    level: Ordinal<'a>,
    bound: Ordinal<'a>,
}

/// The least member above an ordinal, or `None` if the ordinal is a member itself.
type Rounded<'w> = Result<Option<Ordinal<'w>>, Error>;

impl Closure<'_> {
    /// A member is recognised without writing a word. The work that does not recurse is in other
    /// functions, to keep this frame small.
    const fn round_up<'w>(&self, value: Ordinal<'_>, space: &mut Workspace<'w>) -> Rounded<'w> {
        let mut rest = value;
        while let Some((members, term)) = self.next_in_doubt(value, &mut rest) {
            let index = self.round_up(term.index(), space);
            let argument = const_try!(argument_under(&term, &index, space));
            let rounded = self.round_up(argument, space);
            match self.rebuild(&term, &index, argument, &rounded, space) {
                Ok(None) => {}
                ref member => return add_after(members, member, space),
            }
        }
        Ok(None)
    }

    /// The next term of `rest` that may be no member, with the terms of `value` before it.
    const fn next_in_doubt<'a>(
        &self,
        value: Ordinal<'a>,
        rest: &mut Ordinal<'a>,
    ) -> Option<(Ordinal<'a>, Principal<'a>)> {
        while let Some((term, after)) = rest.split_first_term() {
            let members = value.before(*rest);
            *rest = after;
            if !self.plainly_holds(term.principal) {
                return Some((members, term.principal));
            }
        }
        None
    }

    /// A normal `ψ_level(b)` has `b ∈ C_level(b)`, so `b < bound` is all it needs.
    const fn plainly_holds(&self, term: Principal<'_>) -> bool {
        if !term.is_atom() {
            return term.depth() <= 1;
        }
        let order = term.index().compare(self.level);
        order.is_lt() || (order.is_eq() && term.argument().compare(self.bound).is_lt())
    }

    /// Rounds a term up, given how its index and its argument round.
    const fn rebuild<'w>(
        &self,
        term: &Principal<'_>,
        index: &Rounded<'_>,
        argument: Ordinal<'_>,
        rounded: &Rounded<'_>,
        space: &mut Workspace<'w>,
    ) -> Rounded<'w> {
        let index = const_try!(*index);
        let rounded = const_try!(*rounded);
        let argument = or(rounded, argument);
        let member = match index {
            Some(index) if term.is_atom() => index.big_omega_in(space),
            None if term.is_atom() && argument.compare(self.bound).is_ge() => {
                term.index().next_cardinal(space)
            }
            None if rounded.is_none() => return Ok(None),
            None if term.is_atom() => atom(term.index(), argument, space),
            _ => or(index, term.index()).hyperexp_in(argument, space),
        };
        Ok(Some(const_try!(member)))
    }
}

/// The argument that is left to round once the index has been.
const fn argument_under<'a, 'w: 'a>(
    term: &Principal<'a>,
    index: &Rounded<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'a>, Error> {
    match const_try!(*index) {
        None => Ok(term.argument()),
        Some(_) if term.is_atom() => Ok(Ordinal::ZERO),
        Some(index) => least_preimage(index, *term, space),
    }
}

const fn add_after<'w>(
    members: Ordinal<'_>,
    member: &Rounded<'w>,
    space: &mut Workspace<'w>,
) -> Rounded<'w> {
    match *member {
        Ok(Some(member)) if !members.is_zero() => {
            Ok(Some(const_try!(members.add_in(member, space))))
        }
        other => other,
    }
}

const fn or<'a>(rounded: Option<Ordinal<'a>>, member: Ordinal<'a>) -> Ordinal<'a> {
    if let Some(rounded) = rounded { rounded } else { member }
}

/// # The paper's sets and collapses, in const code
impl Ordinal<'_> {
    /// Whether `self ∈ C_level(bound)`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(ordinal!(Γ_0).is_in_closure(ordinal!(0), ordinal!(1)));
    /// assert!(!ordinal!(Γ_1).is_in_closure(ordinal!(0), ordinal!(1)));
    /// ```
    pub const fn is_in_closure(self, level: Ordinal<'_>, bound: Ordinal<'_>) -> bool {
        matches!(Closure { level, bound }.round_up(self, &mut Workspace::new(&mut [])), Ok(None))
    }

    /// The least member of `C_level(bound)` that is at least `self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(round_up_to_closure))]
    ///
    /// # Errors
    /// [`Error::NoMemberAbove`] if the bound is zero and `self` is not below `ψ_level(0)`.
    pub const fn round_up_to_closure_in<'w>(
        self,
        level: Ordinal<'_>,
        bound: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        match const_try!(Closure { level, bound }.round_up(self, space)) {
            None => self.copy_in(space),
            Some(_) if bound.is_zero() => Err(Error::NoMemberAbove),
            Some(member) => Ok(member),
        }
    }

    /// `ψ_level(self)`, for any argument: on a plateau it takes the plateau's value.
    ///
    /// This is the paper's function, with `ψ_0(0) = Γ_0`. It is **not** Buchholz's function of 1986,
    /// for which `ψ_0(0) = 1` and `ψ_0(Ω) = ε_0`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(psi))]
    pub const fn psi_in<'w>(
        self,
        level: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let rounded = const_try!(Closure { level, bound: self }.round_up(self, space));
        atom(level, or(rounded, self), space)
    }

    /// `Γ_self`, the strongly critical ordinal of that number.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(gamma))]
    pub const fn gamma_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        let Some(greatest) = self.greatest_atom() else { return self.psi_in(Ordinal::ZERO, space) };
        let level = greatest.index();
        let argument = greatest.argument();
        let mut rest = argument;
        while let Some((_, after)) = rest.split_first_term()
            && rest.level().compare(level).is_gt()
        {
            rest = after;
        }
        // `ψ_level(base)` is the last fixed point of Γ up to `self`; from there the two keep pace.
        let base = argument.before(rest);
        if level.is_zero() && base.is_zero() {
            return self.psi_in(level, space);
        }
        let distance = const_try!(self.left_sub_in(const_try!(base.psi_in(level, space)), space));
        const_try!(base.add_in(distance, space)).psi_in(level, space)
    }
}
