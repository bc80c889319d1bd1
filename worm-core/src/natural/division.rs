//! Long division, after Knuth's Algorithm D (The Art of Computer Programming, 4.3.1). Each digit is
//! estimated from below, so that a correction only ever subtracts.

use super::{Natural, limbs};
use crate::const_try;
use crate::support::error::Error;
use crate::support::slices::between_mut;
use crate::support::workspace::Workspace;

impl Natural<'_> {
    /// `self / divisor`, rounded down, for `divisor > 0`.
    pub(crate) const fn over<'w>(
        self,
        divisor: Natural<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Natural<'w>, Error> {
        if self.len() < divisor.len() {
            return Ok(Natural::ZERO);
        }
        let width = divisor.len();
        let mut place = self.len() - width + 1;
        let quotient = const_try!(space.take(place));
        let space = &mut space.scratch();

        // With the divisor's top bit set, an estimate is short by three at most.
        let scale = 1 << divisor.limb(width - 1).leading_zeros();
        let remainder = const_try!(Natural::ZERO.spread(self.len() + 1, space));
        limbs::add_multiple(remainder, self, scale);
        let scaled = const_try!(Natural::ZERO.spread(width, space));
        limbs::add_multiple(scaled, divisor, scale);
        let divisor = Natural::from_limbs(scaled);

        while place > 0 {
            place -= 1;
            let window = between_mut(remainder, place, place + width + 1);
            let top = (window[width] as u128) << 64 | window[width - 1] as u128;
            let mut digit = (top / (divisor.limb(width - 1) as u128 + 1)) as u64;
            limbs::subtract_multiple(window, divisor, digit);
            while Natural::from_limbs(window).compare(divisor).is_ge() {
                limbs::subtract_multiple(window, divisor, 1);
                digit += 1;
            }
            quotient[place] = digit;
        }
        Ok(Natural::from_limbs(quotient))
    }
}
