//! The worm of an ordinal: Theorem 5.30 read backwards. It is in Beklemishev's normal form.

use super::Worm;
use super::row::EncodedEntry;
use crate::const_try;
use crate::error::Error;
use crate::ordinal::{Ordinal, Principal};
use crate::tape::Tape;
use crate::workspace::Workspace;

impl Ordinal<'_> {
    /// The worm in normal form whose order type is `self`.
    ///
    /// # Errors
    /// [`Error::TooLongToWrite`] if it has too many entries: the worm of `n` is `n` zeros.
    pub const fn to_worm_in<'w>(self, space: &mut Workspace<'w>) -> Result<Worm<'w>, Error> {
        let mut measure = Tape::measuring();
        const_try!(write_sum(self, Ordinal::ZERO, &mut measure, space));
        let words = const_try!(space.take(measure.len()));
        const_try!(write_sum(self, Ordinal::ZERO, &mut Tape::backwards(words), space));
        Ok(Worm { words })
    }
}

impl Worm<'_> {
    /// The one worm in normal form that is equivalent to `self`.
    pub const fn normal_form_in<'w>(self, space: &mut Workspace<'w>) -> Result<Worm<'w>, Error> {
        const_try!(self.order_type_in(space)).to_worm_in(space)
    }
}

/// Writes `base↑w` for the worm `w` of `sum`, innermost entry first.
const fn write_sum(
    sum: Ordinal<'_>,
    base: Ordinal<'_>,
    tape: &mut Tape<'_>,
    space: &mut Workspace<'_>,
) -> Result<(), Error> {
    let (mut rest, mut first) = (sum, true);
    while let Some((term, after)) = rest.split_first_term() {
        let Some(copies) = term.coefficient.to_u64() else { return Err(Error::TooLongToWrite) };
        // An entry `base` precedes each copy of a term, but for the first of an infinite sum.
        let (start, opens_sum) = (tape.len(), first && !term.principal.is_one());
        if !opens_sum {
            const_try!(write_entry(base, tape));
        }
        if !term.principal.is_one() {
            const_try!(write_principal(term.principal, base, tape, space));
        }
        if copies > 1 {
            let end = tape.len();
            if opens_sum {
                const_try!(write_entry(base, tape));
            }
            const_try!(tape.repeat(start, copies - 1, tape.len() - end));
        }
        (rest, first) = (after, false);
    }
    Ok(())
}

const fn write_principal(
    term: Principal<'_>,
    base: Ordinal<'_>,
    tape: &mut Tape<'_>,
    space: &mut Workspace<'_>,
) -> Result<(), Error> {
    let space = &mut space.scratch();
    let (index, argument) = const_try!(term.as_hyperexponential(space));
    write_sum(argument, const_try!(base.add_in(index, space)), tape, space)
}

const fn write_entry(entry: Ordinal<'_>, tape: &mut Tape<'_>) -> Result<(), Error> {
    let encoded = EncodedEntry::of(entry);
    if let Some(target) = const_try!(tape.claim(encoded.len())) {
        encoded.write(target);
    }
    Ok(())
}
