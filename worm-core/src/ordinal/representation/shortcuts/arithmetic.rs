//! Sums, products and powers of *plain* operands: no coefficient that changes has limbs, and the
//! [order](super::order) of the terms that meet can be read off.
//!
//! Each `push_plain_…` tells whether it did its work. One that declines leaves the sum as it was.

use core::cmp::Ordering;

use super::order::order_of_powers;
use super::run::{Run, exponent_at, run_of};
use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::representation::builder::Sum;
use crate::ordinal::representation::encoding::{
    ARGUMENT_SHIFT, BODY, DEPTH, DEPTH_SHIFT, INDEX_SHIFT, LENGTH, LENGTH_SHIFT, LIMBS, LONG_FIELD,
    LOW, NARROW, OMEGA, SHORT_FIELD, SMALL_END, UNIT, WIDE, body_len, depth, field_mask, height,
    is_wide, power_with_body, term_len,
};
use crate::ordinal::{Ordinal, Term};
use crate::support::error::Error;
use crate::support::workspace::Pen;

/// The left operand of a sum, cut before its first term that is not above the right one's lead.
struct Cut<'a> {
    left: Run<'a>,
    /// That term's header, or 0 if there is none, and the place after it.
    header: u64,
    at: usize,
    /// The depth of the terms before it.
    depth: usize,
}

impl<'a> Cut<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn new(left: Run<'a>) -> Self {
        Self { left, header: left.first, at: left.at, depth: 0 }
    }

    /// Moves the cut down to `right`, and gives the header that its lead has in the sum.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn move_to(&mut self, right: &Run<'_>) -> Option<u64> {
        let lead = right.first;
        while self.header != 0 {
            let header = self.header;
            match order_of_powers((header, self.left.words, self.at), (lead, right.words, right.at))
            {
                Some(Ordering::Less) => break,
                Some(Ordering::Equal) => {
                    let mask = field_mask!(lead);
                    let fits = (lead & mask) + (header & mask) < mask & !LIMBS;
                    return if fits { Some(lead + (header & mask)) } else { None };
                }
                Some(Ordering::Greater) => {}
                None => return None,
            }
            let depth = depth!(header);
            self.depth = if depth > self.depth { depth } else { self.depth };
            self.at += term_len!(header);
            self.header = if self.at > self.left.end { 0 } else { self.left.words[self.at - 1] };
        }
        Some(lead)
    }

    /// Writes what is before the cut, and then `right` with `lead` for its first word.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn join(&self, lead: u64, right: &Run<'_>, pen: &mut Pen<'_>) -> Result<(), Error> {
        if self.at > self.left.at {
            const_try!(pen.write(self.left.first, self.left.words, self.left.at, self.at - 1));
        }
        pen.write(lead, right.words, right.at, right.end)
    }
}

/// The terms of a factor that are still to be multiplied, and the depth of those that are done.
struct Factor<'a> {
    /// Its first word is 0 once no term is left.
    rest: Run<'a>,
    depth: usize,
}

impl<'a> Factor<'a> {
    /// Writes `ω^α` times the leading terms, as far as they are infinite and plain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn multiply(rest: Run<'a>, alpha: Run<'_>, pen: &mut Pen<'_>) -> Result<Self, Error> {
        let mut factor = Self { rest, depth: 1 };
        if alpha.first >= SMALL_END || rest.first >= LOW {
            const_try!(factor.add_exponents(alpha, pen));
        }
        // A small `α` is added to a small exponent where that stands.
        while alpha.first < SMALL_END
            && let word @ OMEGA..LOW = factor.rest.first
            && let raised = word + ((alpha.first - UNIT) << ARGUMENT_SHIFT)
            && raised < LOW - UNIT
            && !(is_wide!(word))
        {
            const_try!(pen.push(raised));
            factor.go_to(factor.rest.at);
        }
        Ok(factor)
    }

    /// The same for the terms `ω^β·d` in which `α + β` is `β`, or needs a body.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn add_exponents(&mut self, alpha: Run<'_>, pen: &mut Pen<'_>) -> Result<(), Error> {
        // The exponents descend, so the cut in `α` only ever moves on.
        let mut cut = Cut::new(alpha);
        while let Run { first: header, words, at, .. } = self.rest
            && let coefficient @ ..NARROW = header & field_mask!(header)
            && let Some(beta) = exponent_at(header, words, at)
            && let Some(lead) = cut.move_to(&beta)
        {
            let higher = cut.at - alpha.at;
            let mut depth = depth!(header);
            if higher == 0 && lead == beta.first {
                const_try!(pen.write(header, words, at, beta.end));
            } else if higher == 0 && lead < SMALL_END {
                break;
            } else {
                let below = depth - (height!(header) == 1) as usize;
                let below = if below > cut.depth { below } else { cut.depth };
                let power = const_try!(power_with_body(higher + 1 + beta.end - beta.at, below));
                const_try!(pen.push(power | coefficient));
                const_try!(cut.join(lead, &beta, pen));
                depth = below + 1;
            }
            self.depth = if depth > self.depth { depth } else { self.depth };
            self.go_to(beta.end);
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn go_to(&mut self, at: usize) {
        self.rest.first = if at < self.rest.end { self.rest.words[at] } else { 0 };
        self.rest.at = at + 1;
    }
}

impl Sum<'_, '_> {
    /// Appends `left + right`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push_plain_sum(
        &mut self,
        left: Ordinal<'_>,
        right: Ordinal<'_>,
    ) -> Result<bool, Error> {
        let (Some(left), Some(right)) = (run_of!(left), run_of!(right)) else { return Ok(false) };
        let mut cut = Cut::new(left);
        let mut pen = self.pen();
        let Some(lead) = cut.move_to(&right) else { return Ok(false) };
        const_try!(cut.join(lead, &right, &mut pen));
        Ok(pen.keep())
    }

    /// Appends `left·right`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push_plain_product(
        &mut self,
        left: Ordinal<'_>,
        right: Ordinal<'_>,
    ) -> Result<bool, Error> {
        let (Some(left), Some(right)) = (run_of!(left), run_of!(right)) else { return Ok(false) };
        let mut pen = self.pen();
        let last = match exponent_at(left.first, left.words, 1) {
            Some(alpha) => const_try!(Factor::multiply(right, alpha, &mut pen)).rest.first,
            None => right.first,
        };
        if last != 0 {
            let mask = field_mask!(left.first);
            let coefficient = (left.first & mask) as u128 * (last - UNIT) as u128;
            if last >= UNIT + WIDE || coefficient >= (mask & !LIMBS) as u128 {
                return Ok(false);
            }
            const_try!(pen.write(left.first & !mask | coefficient as u64, left.words, 1, left.end));
        }
        Ok(pen.keep())
    }

    /// Appends `base^exponent`, if the base is infinite and the exponent a limit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push_plain_limit_power(
        &mut self,
        base: Ordinal<'_>,
        exponent: Ordinal<'_>,
    ) -> Result<bool, Error> {
        let ([lead, ..], [.., last], Some(lambda)) =
            (base.__words, exponent.__words, run_of!(exponent))
        else {
            return Ok(false);
        };
        let Some(alpha) = exponent_at(*lead, base.__words, 1) else { return Ok(false) };
        // Any other successor ends in limbs, and is declined below.
        if *last < OMEGA && exponent.is_successor() {
            return Ok(false);
        }
        let gamma = match exponent_at(alpha.first, alpha.words, alpha.at) {
            Some(gamma) => gamma,
            None if alpha.first < OMEGA => Run { first: UNIT, ..alpha },
            None => return Ok(false),
        };
        let power = const_try!(self.open_power());
        let mut pen = self.pen();
        let factor = const_try!(Factor::multiply(lambda, gamma, &mut pen));
        if factor.rest.first != 0 {
            self.truncate(power.0);
            return Ok(false);
        }
        pen.keep();
        let first = self.get(power.0 + 1);
        let len = self.len() - power.0 - 1;
        if first & SHORT_FIELD == 1 && len == 1 + body_len!(first) {
            const_try!(self.close_power(power, Natural::ONE));
        } else {
            self.set(power.0, const_try!(power_with_body(len, factor.depth)) | 1);
        }
        Ok(true)
    }

    /// Appends `ω^α·factor`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push_plain_power_times(
        &mut self,
        alpha: Ordinal<'_>,
        factor: Ordinal<'_>,
    ) -> Result<bool, Error> {
        match run_of!(factor) {
            Some(factor) => self.push_power_times_run(alpha, factor),
            None => Ok(true),
        }
    }

    /// Appends `ω^α·term`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push_plain_power_times_term(
        &mut self,
        alpha: Ordinal<'_>,
        Term { principal, coefficient }: Term<'_>,
    ) -> Result<bool, Error> {
        let Natural { low: low @ ..NARROW, high: [] } = coefficient else { return Ok(false) };
        let first = principal.header | low;
        let words = principal.body;
        self.push_power_times_run(alpha, Run { first, words, at: 0, end: words.len() })
    }

    const fn push_power_times_run(
        &mut self,
        alpha: Ordinal<'_>,
        factor: Run<'_>,
    ) -> Result<bool, Error> {
        let (Some(alpha), mut pen) = (run_of!(alpha), self.pen()) else { return Ok(false) };
        Ok(const_try!(Factor::multiply(factor, alpha, &mut pen)).rest.first == 0 && pen.keep())
    }
}
