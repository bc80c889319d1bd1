//! The way back: the brackets of an ordinal. Take its worm, and spell for each entry an ordinal that
//! projects to it.
//!
//! That this ends, and spells every value, is Corollary 18 and step 5 of `docs/proof.md`.

use super::{AutonomousSpider, AutonomousWorm, BIG_OMEGA, CLOSE, OPEN, SLASH, Species};
use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::MAX_WORDS;
use crate::support::measured::Measured;
use crate::support::workspace::Workspace;
use crate::worm::Worm;

impl Ordinal<'_> {
    /// An autonomous worm whose order type and projection are `self`. Below `Γ_0` it has no `Ω`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(to_autonomous_worm))]
    ///
    /// # Errors
    /// [`Error::BeyondAutonomousWorms`] from `ψ(e^(Ω+1)(1))` on, and [`Error::TooLongToWrite`].
    pub const fn to_autonomous_worm_in<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<AutonomousWorm<'w>, Error> {
        if self.compare(Ordinal::IMPREDICATIVE_WORM_LIMIT).is_ge() {
            return Err(Error::BeyondAutonomousWorms);
        }
        Ok(AutonomousWorm { __words: const_try!(spell(Species::Worm, self, space)) })
    }

    /// An autonomous spider whose order type is `self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(to_autonomous_spider))]
    ///
    /// # Errors
    /// [`Error::TooLongToWrite`].
    pub const fn to_autonomous_spider_in<'w>(
        self,
        space: &mut Workspace<'w>,
    ) -> Result<AutonomousSpider<'w>, Error> {
        Ok(AutonomousSpider { __words: const_try!(spell(Species::Spider, self, space)) })
    }
}

const fn spell<'w>(
    species: Species,
    value: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<&'w [u64], Error> {
    if value.is_zero() {
        return Ok(&[]);
    }
    let mut measure = Measured::measuring();
    const_try!(write_row(species, value, &mut measure, space));
    let count = measure.len();
    let worm = const_try!(value.to_worm_in(space));
    if count + worm.__words.len() >= MAX_WORDS {
        return Err(Error::TooLongToWrite);
    }
    let words = const_try!(space.take(count + worm.__words.len() + 1));
    let (symbols, rest) = words.split_at_mut(count);
    const_try!(write_row(species, value, &mut Measured::forwards(symbols), space));
    rest.split_at_mut(worm.__words.len()).0.copy_from_slice(worm.__words);
    rest[worm.__words.len()] = count as u64;
    Ok(words)
}

const fn write_row(
    species: Species,
    value: Ordinal<'_>,
    output: &mut Measured<'_>,
    space: &mut Workspace<'_>,
) -> Result<(), Error> {
    let space = &mut space.scratch();
    let mut rest = const_try!(value.to_worm_in(space));
    while let Some((entry, repeats)) = take_run(&mut rest) {
        let start = output.len();
        const_try!(write_entry(species, entry, output, &mut space.scratch()));
        const_try!(output.repeat(start, repeats, 0));
    }
    Ok(())
}

/// Takes the first entry and its immediate repeats, and gives it and their number.
const fn take_run<'a>(row: &mut Worm<'a>) -> Option<(Ordinal<'a>, u64)> {
    let Some((entry, rest)) = row.split_first() else { return None };
    let mut repeats = 0;
    *row = rest;
    while let Some((next, rest)) = row.split_first()
        && next.equals(entry)
    {
        *row = rest;
        repeats += 1;
    }
    Some((entry, repeats))
}

const fn write_entry(
    species: Species,
    entry: Ordinal<'_>,
    output: &mut Measured<'_>,
    space: &mut Workspace<'_>,
) -> Result<(), Error> {
    if matches!(species, Species::Worm) && !entry.is_countable() {
        return output.push(BIG_OMEGA);
    }
    const_try!(output.push(OPEN));
    const_try!(write_row(species, const_try!(projecting_to_top(entry, space)), output, space));
    if matches!(species, Species::Spider) {
        const_try!(output.push(SLASH));
        const_try!(write_row(species, entry.level(), output, space));
    }
    output.push(CLOSE)
}

/// An ordinal whose projection to the level of `entry` is the top of `♯entry`.
const fn projecting_to_top<'w>(
    entry: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let top = const_try!(entry.sharp().top_in(space));
    match entry.as_principal() {
        // Spelt at face value, a collapse would contain itself.
        Some(atom) if atom.is_atom() && !top.is_zero() => {
            atom.argument().unproject(atom.index(), space)
        }
        _ => Ok(top),
    }
}
