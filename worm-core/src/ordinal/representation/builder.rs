//! Writing a sum of terms, greatest first. Every term is made here, within the limits.

use super::encoding::{
    ATOM, BODY, LENGTH, LENGTH_SHIFT, LIMBS, LONG_FIELD, Layout, Principal, SHORT_FIELD, WIDE,
    body_len, field_mask, power_header,
};
use super::term::{Exponent, Term};
use crate::const_try;
use crate::natural::{Natural, limbs};
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::{Draft, Workspace};

/// A draft that holds descending terms.
pub(crate) type Sum<'d, 'w> = Draft<'d, 'w>;

/// A term of a [`Sum`] that is its last, or whose exponent is being written.
#[derive(Clone, Copy)]
pub(crate) struct Place(pub(crate) usize);

impl<'w> Sum<'_, 'w> {
    #[inline]
    pub(crate) const fn ordinal(&self, start: usize) -> Ordinal<'_> {
        Ordinal { __words: self.tail(start) }
    }

    #[inline]
    pub(crate) const fn finish_ordinal(self) -> Result<Ordinal<'w>, Error> {
        Ok(Ordinal { __words: const_try!(self.finish()) })
    }

    /// Whether the terms so far are past the limit on size, so that to go on is pointless.
    pub(crate) const fn is_too_large(&self) -> bool {
        self.len > crate::support::limits::MAX_WORDS
    }

    /// Appends terms that are below those so far.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push_terms(&mut self, terms: Ordinal<'_>) -> Result<(), Error> {
        self.extend(terms.__words)
    }

    /// Appends a term, or nothing if the coefficient is zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push_term(
        &mut self,
        principal: Principal<'_>,
        coefficient: Natural<'_>,
    ) -> Result<Place, Error> {
        let at = self.len;
        match (principal.body, coefficient) {
            (_, Natural { low: 0, high: [] }) => {}
            ([], Natural { low, high: [] }) if low < WIDE => {
                const_try!(self.push(principal.header | low))
            }
            (body, _) => {
                const_try!(self.push(principal.header));
                const_try!(self.extend(body));
                const_try!(self.set_coefficient(at, coefficient));
            }
        }
        Ok(Place(at))
    }

    /// Gives a coefficient to the last term, which starts at `at` and has no limbs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn set_coefficient(&mut self, at: usize, coefficient: Natural<'_>) -> Result<(), Error> {
        let header = self.get(at);
        let mask = field_mask!(header);
        let mut field = coefficient.low;
        if field >= mask & !LIMBS || !matches!(coefficient.high, []) {
            const_try!(self.push(coefficient.low));
            const_try!(self.extend(coefficient.high));
            field = mask & !LIMBS | coefficient.len() as u64;
        }
        self.set(at, header & !mask | field);
        Ok(())
    }

    /// Adds to the coefficient of the last term.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn increase_coefficient(
        &mut self,
        Place(at): Place,
        amount: Natural<'_>,
    ) -> Result<(), Error> {
        let header = self.get(at);
        let field = header & field_mask!(header);
        let wide = field_mask!(header) & !LIMBS;
        if matches!(amount.high, []) && field < wide && amount.low < wide - field {
            self.set(at, header + amount.low);
            return Ok(());
        }
        self.increase_limbs(at, amount)
    }

    #[cold]
    const fn increase_limbs(&mut self, at: usize, amount: Natural<'_>) -> Result<(), Error> {
        let header = self.get(at);
        let mask = field_mask!(header);
        let start = at + 1 + body_len!(header);
        if self.len == start {
            const_try!(self.push(header & mask));
        }
        while self.len - start < amount.len() {
            const_try!(self.push(0));
        }
        const_try!(self.push(0));
        limbs::add_multiple(self.tail_mut(start), amount, 1);
        let len = const_try!(Natural::from_limbs_checked(self.tail(start))).len();
        self.truncate(start + len);
        self.set(at, header & !mask | mask & !LIMBS | len as u64);
        Ok(())
    }

    /// Begins a power of `ω`. The terms up to [`Self::close_power`] are its exponent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn open_power(&mut self) -> Result<Place, Error> {
        // This word takes the header, so that a long exponent need not move.
        const_try!(self.push(0));
        Ok(Place(self.len - 1))
    }

    /// Ends a power of `ω`, with a positive coefficient.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn close_power(
        &mut self,
        Place(at): Place,
        coefficient: Natural<'_>,
    ) -> Result<(), Error> {
        let end = self.len;
        match const_try!(power_header(self.room(), at + 1, end)) {
            Some((header, has_body)) => {
                self.set(at, header);
                self.truncate(if has_body { end } else { at + 1 });
            }
            None => {
                self.remove(at, at + 1);
                const_try!(self.raise(at, Ordinal::ONE));
            }
        }
        if matches!(coefficient, Natural { low: 1, high: [] }) {
            Ok(())
        } else {
            self.set_coefficient(at, coefficient)
        }
    }

    /// Replaces the ordinal `b` that starts at `start` and ends the draft by `e^index(b)`.
    #[inline]
    pub(crate) const fn raise(&mut self, start: usize, index: Ordinal<'_>) -> Result<(), Error> {
        match index.__words {
            [] => Ok(()),
            _ if start == self.len => Ok(()),
            _ if const_try!(self.raise_plain(start, index)) => Ok(()),
            _ => self.raise_by_definition(start, index),
        }
    }

    /// The same, for a positive `b` and index.
    pub(super) const fn raise_by_definition(
        &mut self,
        start: usize,
        index: Ordinal<'_>,
    ) -> Result<(), Error> {
        let argument = self.ordinal(start);
        let end = self.len;
        let (index_start, layout) = match argument.as_principal() {
            Some(inner) if !inner.is_one() => {
                if let Some(header) = inner.raised_header(index) {
                    self.set(start, header);
                    return Ok(());
                }
                const_try!(self.merge_index(start, index))
            }
            _ => {
                let layout = const_try!(layout_of_power(index, argument));
                const_try!(self.extend(index.__words));
                (end, layout)
            }
        };
        match layout {
            Some(layout) => return self.seal(start, index_start, layout),
            None => self.remove(start, index_start),
        }
        Ok(())
    }

    /// Replaces the term `e^c(d)` at `start` by `d` and `index + c`. Gives the latter's place, and the
    /// layout of the new term.
    const fn merge_index(
        &mut self,
        start: usize,
        index: Ordinal<'_>,
    ) -> Result<(usize, Option<Layout>), Error> {
        let (words, mut space) = self.split(start);
        let (inner_index, argument) =
            const_try!(Principal::leading(words).as_hyperexponential(&mut space));
        let sum = const_try!(index.add_in(inner_index, &mut space));
        let merged = (start + argument.__words.len(), const_try!(layout_of_power(sum, argument)));
        let staged = const_try!(space.stage(argument.__words, sum.__words));
        self.replace(start, staged);
        Ok(merged)
    }

    /// Turns the argument at `start` and the index at `index_start`, which end the draft, into a term.
    #[inline]
    const fn seal(
        &mut self,
        start: usize,
        index_start: usize,
        layout: Layout,
    ) -> Result<(), Error> {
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

/// The layout of `e^index(argument)`, unless that is the index itself.
#[inline]
const fn layout_of_power(
    index: Ordinal<'_>,
    argument: Ordinal<'_>,
) -> Result<Option<Layout>, Error> {
    if argument.is_one()
        && matches!(index.__words, [header, ..] if *header & ATOM != 0)
        && index.is_strongly_critical()
    {
        return Ok(None);
    }
    Ok(Some(const_try!(Layout::of(false, index, argument))))
}

impl<'a> Principal<'a> {
    pub(crate) const fn to_ordinal<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        Term { principal: self, coefficient: Natural::ONE }.to_ordinal(space)
    }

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

    /// The `x` with `ω^x = self`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn logarithm<'w: 'a>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'a>, Error> {
        match self.exponent() {
            Some(Exponent::Sum(sum)) => Ok(sum),
            Some(Exponent::Principal(principal)) => principal.to_ordinal(space),
            None => {
                const_try!(self.index().predecessor_in(space)).hyperexp_in(self.argument(), space)
            }
        }
    }
}

impl Term<'_> {
    #[inline]
    pub(crate) const fn to_ordinal<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let mut sum = space.draft();
        const_try!(sum.push_term(self.principal, self.coefficient));
        sum.finish_ordinal()
    }
}

/// `higher + principal·coefficient + lower`, for parts that already descend.
pub(crate) const fn join<'w>(
    higher: Ordinal<'_>,
    principal: Principal<'_>,
    coefficient: Natural<'_>,
    lower: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut sum = space.draft();
    const_try!(sum.push_terms(higher));
    const_try!(sum.push_term(principal, coefficient));
    const_try!(sum.push_terms(lower));
    sum.finish_ordinal()
}

/// The atom `ψ_level(argument)`, whose argument must be normal.
pub(crate) const fn atom<'w>(
    level: Ordinal<'_>,
    argument: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut draft = space.draft();
    let layout = const_try!(Layout::of(true, level, argument));
    const_try!(draft.extend(argument.__words));
    let index_start = draft.len;
    const_try!(draft.extend(level.__words));
    const_try!(draft.seal(0, index_start, layout));
    draft.finish_ordinal()
}

impl<'w> Workspace<'w> {
    /// Room to compute an ordinal that is like `model`, but for a smaller multiple of `part`.
    #[inline]
    pub(crate) const fn set_aside_for(
        &mut self,
        model: Ordinal<'_>,
        part: Ordinal<'_>,
    ) -> Result<Workspace<'w>, Error> {
        // The coefficient is first computed apart.
        Ok(Workspace::new(const_try!(self.take(model.__words.len() + part.__words.len() + 2))))
    }
}
