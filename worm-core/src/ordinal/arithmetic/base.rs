//! Ordinals in other bases than `ω`: digits in an ε-number, and Goodstein's hereditary bases.

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::builder::Sum;
use crate::ordinal::row::Row;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

/// `base^exponent · coefficient`, with `0 < coefficient < base`.
#[derive(Clone, Copy)]
pub(crate) struct Digit<'a> {
    pub(crate) exponent: Ordinal<'a>,
    pub(crate) coefficient: Ordinal<'a>,
}

impl<'a> Ordinal<'a> {
    /// The leading digit of a positive ordinal in a base that is an ε-number, and the rest.
    pub(crate) const fn split_digit<'w>(
        self,
        base: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<(Digit<'w>, Self), Error> {
        if self.compare(base).is_lt() {
            let coefficient = const_try!(self.copy_in(space));
            return Ok((Digit { exponent: Ordinal::ZERO, coefficient }, Ordinal::ZERO));
        }
        // `base^a = ω^(base·a)`.
        let power = base.leading_principal();
        let logarithm = const_try!(self.leading_principal().logarithm(space)).split_below(power).0;
        let exponent = const_try!(logarithm.over_omega_power(base, space));
        let (part, rest) = match self.split_first_term() {
            Some((_, rest)) if rest.is_zero() => (self, rest),
            _ => self.split_below(const_try!(logarithm.omega_pow_in(space)).leading_principal()),
        };
        let coefficient = const_try!(part.over_omega_power(logarithm, space));
        Ok((Digit { exponent, coefficient }, rest))
    }

    /// This natural in hereditary base `base`, with `ω` put for the base.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(hereditary))]
    ///
    /// # Errors
    /// [`Error::NotANatural`] for an infinite operand, and [`Error::BaseTooSmall`] below 2.
    pub const fn hereditary_in<'w>(
        self,
        base: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let (true, Some(radix)) = (self.is_finite(), base.to_natural()) else {
            return Err(Error::NotANatural);
        };
        if radix.bits() < 2 {
            return Err(Error::BaseTooSmall);
        }
        // A long division gives as many digits as a word holds.
        let small_base = if let Some(base) = radix.to_u64() { base } else { u64::MAX };
        let per_group = u64::MAX.ilog(small_base);
        let divisor = const_try!(
            base.pow_in(const_try!(Ordinal::from_u128_in(per_group as u128, space)), space)
        );
        let mut groups = const_try!(groups_of(self, divisor, space));
        let mut place = groups.len() as u64 * per_group as u64;
        let mut sum = space.draft();
        while let Some((group, lower)) = groups.split_last() {
            let Some(group) = group.to_natural() else { panic!("a remainder of naturals is one") };
            place -= per_group as u64;
            const_try!(match group.to_u64() {
                Some(group) if per_group > 1 => sum.push_digits(group, place, small_base),
                _ => sum.push_digit(group, place, small_base),
            });
            groups = lower;
        }
        sum.finish_ordinal()
    }
}

/// The digits of a natural in this base, least significant first.
const fn groups_of<'w>(
    number: Ordinal<'_>,
    base: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Row<'w>, Error> {
    // The draft holds the digits so far, and then what is left of the number.
    let mut draft = space.draft();
    let mut start = 0;
    const_try!(draft.push_terms(number));
    while start < draft.len() {
        let (words, mut room) = draft.split(start);
        let (rest, digit) = const_try!(Ordinal { __words: words }.div_rem_in(base, &mut room));
        let digit = const_try!(Row::of(&[digit], &mut room)).__words;
        let staged = const_try!(room.stage(digit, rest.__words));
        let len = digit.len();
        draft.replace(start, staged);
        start += len;
    }
    draft.finish_row()
}

impl Sum<'_, '_> {
    /// Appends the digits of `value`, of which the last has this place.
    const fn push_digits(&mut self, mut value: u64, place: u64, base: u64) -> Result<(), Error> {
        while value > 0 {
            let exponent = value.ilog(base);
            let power = base.pow(exponent);
            const_try!(self.push_digit(Natural::new(value / power), place + exponent as u64, base));
            value %= power;
        }
        Ok(())
    }

    const fn push_digit(&mut self, digit: Natural<'_>, place: u64, base: u64) -> Result<(), Error> {
        if digit.is(0) {
            return Ok(());
        }
        let power = const_try!(self.open_power());
        const_try!(self.push_digits(place, 0, base));
        self.close_power(power, digit)
    }
}
