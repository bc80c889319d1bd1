//! Hyperexponentials of a small natural, or with a small index.

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::builder::Sum;
use crate::ordinal::representation::encoding::{
    ARGUMENT_SHIFT, ATOM, INDEX_IN_BODY, INDEX_SHIFT, ONE, SMALL_END, UNIT, body_fields, height,
    power_header,
};
use crate::support::error::Error;

impl Sum<'_, '_> {
    /// Does what [`Self::raise`] does to a positive ordinal, and tells whether it did.
    #[inline]
    pub(in crate::ordinal::representation) const fn raise_plain(
        &mut self,
        start: usize,
        index: Ordinal<'_>,
    ) -> Result<bool, Error> {
        let [lead, ..] = *index.__words else { return Ok(false) };
        let first = self.get(start);
        let steps = lead - UNIT;
        if first < SMALL_END {
            let argument = (first - UNIT) << ARGUMENT_SHIFT | 1;
            if steps < INDEX_IN_BODY {
                self.set(start, steps << INDEX_SHIFT | argument);
            } else if lead & ATOM == 0 || first != ONE || !index.is_strongly_critical() {
                let body = const_try!(body_fields(index.__words.len(), index.depth()));
                self.set(start, body | INDEX_IN_BODY << INDEX_SHIFT | argument);
                const_try!(self.extend(index.__words));
            } else {
                return Ok(false);
            }
        } else if steps >= INDEX_IN_BODY {
            return Ok(false);
        } else if let Some((header, _)) = const_try!(power_header(self.room(), start, self.len)) {
            const_try!(self.insert(start, header + ((steps - 1) << INDEX_SHIFT)));
        } else if height!(first) + steps < INDEX_IN_BODY {
            self.set(start, first + (steps << INDEX_SHIFT));
        } else {
            return Ok(false);
        }
        Ok(true)
    }
}
