//! Writing terms into a draft. Every term is made by [`Draft::seal`], which enforces the limits.

use super::encoding::{COEFFICIENT, Layout, WIDE};
use super::{Ordinal, Principal};
use crate::const_try;
use crate::error::Error;
use crate::natural::{Natural, limbs};
use crate::workspace::{Draft, Workspace};

impl<'w> Draft<'_, 'w> {
    #[inline]
    pub(crate) const fn ordinal(&self, start: usize) -> Ordinal<'_> {
        Ordinal { words: self.tail(start) }
    }

    #[inline]
    pub(crate) const fn finish_ordinal(self) -> Result<Ordinal<'w>, Error> {
        Ok(Ordinal { words: const_try!(self.finish()) })
    }

    /// Appends a term, or nothing if the coefficient is zero.
    #[inline(always)]
    pub(crate) const fn push_term(
        &mut self,
        principal: Principal<'_>,
        coefficient: Natural<'_>,
    ) -> Result<(), Error> {
        if coefficient.is(0) {
            return Ok(());
        }
        let at = self.len();
        const_try!(self.push(principal.header));
        const_try!(self.extend(principal.body));
        self.set_coefficient(at, coefficient)
    }

    /// Gives a coefficient to the last term, which starts at `at` and has no limbs.
    #[inline(always)]
    pub(super) const fn set_coefficient(
        &mut self,
        at: usize,
        coefficient: Natural<'_>,
    ) -> Result<(), Error> {
        let mut field = coefficient.low;
        if field >= WIDE || !coefficient.high.is_empty() {
            const_try!(self.push(coefficient.low));
            const_try!(self.extend(coefficient.high));
            field = WIDE + coefficient.len() as u64;
        }
        self.set(at, self.get(at) & !COEFFICIENT | field);
        Ok(())
    }

    /// Adds to the coefficient of the last term, which starts at `at`.
    #[inline(always)]
    pub(crate) const fn increase_coefficient(
        &mut self,
        at: usize,
        amount: Natural<'_>,
    ) -> Result<(), Error> {
        let (header, field) = (self.get(at), self.get(at) & COEFFICIENT);
        if amount.high.is_empty() && field < WIDE && amount.low < WIDE - field {
            self.set(at, header + amount.low);
            return Ok(());
        }
        self.increase_limbs(at, amount)
    }

    #[cold]
    const fn increase_limbs(&mut self, at: usize, amount: Natural<'_>) -> Result<(), Error> {
        let (header, field) = (self.get(at), self.get(at) & COEFFICIENT);
        let start = at + 1 + Principal::leading(self.tail(at)).body.len();
        if field < WIDE {
            const_try!(self.push(field));
        }
        while self.len() - start < amount.len() {
            const_try!(self.push(0));
        }
        const_try!(self.push(0));
        limbs::add_multiple(self.tail_mut(start), amount, 1);
        let len = const_try!(Natural::from_limbs_checked(self.tail(start))).len();
        self.truncate(start + len);
        self.set(at, header & !COEFFICIENT | (WIDE + len as u64));
        Ok(())
    }

    /// Turns the argument at `start` and the index at `index_start`, which end the draft, into a term.
    #[inline]
    pub(super) const fn seal(
        &mut self,
        start: usize,
        index_start: usize,
        atom: bool,
    ) -> Result<(), Error> {
        let (argument, index) = self.tail(start).split_at(index_start - start);
        let layout =
            const_try!(Layout::of(atom, Ordinal { words: index }, Ordinal { words: argument }));
        if !layout.index_in_body {
            self.truncate(index_start);
        }
        if !layout.argument_in_body {
            self.remove(start, index_start);
        } else if layout.index_in_body {
            const_try!(self.push((index_start - start) as u64));
        }
        self.insert(start, layout.header)
    }
}

impl Principal<'_> {
    pub(crate) const fn to_ordinal<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut draft = space.draft();
        const_try!(draft.push_term(self, Natural::ONE));
        draft.finish_ordinal()
    }
}

/// The atom `ψ_level(argument)`, whose argument must be normal.
pub(super) const fn atom<'w>(
    level: Ordinal<'_>,
    argument: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut draft = space.draft();
    const_try!(draft.extend(argument.words));
    const_try!(draft.extend(level.words));
    const_try!(draft.seal(0, argument.words.len(), true));
    draft.finish_ordinal()
}
