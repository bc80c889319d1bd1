//! The worm of an ordinal: Theorem 5.30 read backwards. It is in Beklemishev's normal form.

use super::Worm;
use crate::const_try;
use crate::ordinal::row::EncodedEntry;
use crate::ordinal::{Ordinal, Term};
use crate::support::error::Error;
use crate::support::measured::Measured;
use crate::support::workspace::Workspace;

impl Ordinal<'_> {
    /// The worm in normal form whose order type is `self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(to_worm))]
    ///
    /// # Errors
    /// [`Error::TooLongToWrite`] if it has too many entries: the worm of `n` is `n` zeros.
    pub const fn to_worm_in<'w>(self, space: &mut Workspace<'w>) -> Result<Worm<'w>, Error> {
        let mut measure = Measured::measuring();
        const_try!(write_sum(self, Ordinal::ZERO, &mut measure, space));
        let words = const_try!(space.take(measure.len()));
        const_try!(write_sum(self, Ordinal::ZERO, &mut Measured::backwards(words), space));
        Ok(Worm { __words: words })
    }
}

impl Worm<'_> {
    /// The one worm in normal form that is equivalent to `self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(normal_form))]
    pub const fn normal_form_in<'w>(self, space: &mut Workspace<'w>) -> Result<Worm<'w>, Error> {
        const_try!(self.order_type_in(space)).to_worm_in(space)
    }
}

/// Writes `base↑w` for the worm `w` of `sum`, innermost entry first. What does not recurse is in other
/// functions, to keep this frame small.
///
/// An entry `base` precedes each copy of a term, but for the first of an infinite sum.
const fn write_sum(
    sum: Ordinal<'_>,
    base: Ordinal<'_>,
    output: &mut Measured<'_>,
    space: &mut Workspace<'_>,
) -> Result<(), Error> {
    let mut rest = sum;
    let mut opens_sum = !sum.is_finite();
    while let Some((ref term, after)) = rest.split_first_term() {
        let start = output.len();
        if !opens_sum {
            const_try!(write_entry(base, output));
        }
        if !term.principal.is_one() {
            let room = &mut space.scratch();
            match inside(term, base, room) {
                Ok((argument, base)) => const_try!(write_sum(argument, base, output, room)),
                Err(error) => return Err(error),
            }
        }
        const_try!(write_copies(term, start, opens_sum, base, output));
        rest = after;
        opens_sum = false;
    }
    Ok(())
}

/// `b` and `base + a`, for the term `e^a(b)`.
const fn inside<'a, 'w: 'a>(
    term: &Term<'a>,
    base: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<(Ordinal<'a>, Ordinal<'a>), Error> {
    let (index, argument) = const_try!(term.principal.as_hyperexponential(space));
    Ok((argument, const_try!(base.add_in(index, space))))
}

/// Repeats the first copy of a term, which was written from `start` on.
const fn write_copies(
    term: &Term<'_>,
    start: usize,
    opens_sum: bool,
    base: Ordinal<'_>,
    output: &mut Measured<'_>,
) -> Result<(), Error> {
    let Some(copies) = term.coefficient.to_u64() else { return Err(Error::TooLongToWrite) };
    if copies == 1 {
        return Ok(());
    }
    let end = output.len();
    if opens_sum {
        const_try!(write_entry(base, output));
    }
    output.repeat(start, copies - 1, output.len() - end)
}

const fn write_entry(entry: Ordinal<'_>, output: &mut Measured<'_>) -> Result<(), Error> {
    let encoded = EncodedEntry::of(entry);
    if let Some(target) = const_try!(output.claim(encoded.len())) {
        encoded.write(target);
    }
    Ok(())
}
