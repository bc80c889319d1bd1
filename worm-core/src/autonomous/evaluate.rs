//! From brackets to the worm that they denote. The draft holds each open row, one after another.

use super::{BIG_OMEGA, OPEN, SLASH, Species};
use crate::const_try;
use crate::error::Error;
use crate::ordinal::Ordinal;
use crate::spider::SpiderEntry;
use crate::workspace::Workspace;
use crate::worm::Worm;

/// The words of the value with these symbols, which must be well formed.
pub(crate) const fn from_symbols<'w>(
    species: Species,
    symbols: &[u64],
    space: &mut Workspace<'w>,
) -> Result<&'w [u64], Error> {
    let (mut draft, mut rest) = (space.draft(), symbols);
    const_try!(draft.extend(symbols));
    while let [symbol, after @ ..] = rest {
        match *symbol {
            OPEN | SLASH => const_try!(draft.push_mark(draft.len())),
            BIG_OMEGA => const_try!(draft.push_entry(Ordinal::BIG_OMEGA)),
            _ => {
                let slash =
                    if matches!(species, Species::Spider) { draft.pop_mark() } else { draft.len() };
                let start = draft.pop_mark();
                let (rows, mut room) = draft.split(start);
                let (top, bottom) = rows.split_at(slash - start);
                let entry = const_try!(entry(
                    species,
                    Worm { words: top },
                    Worm { words: bottom },
                    &mut room
                ));
                let row = const_try!(Worm::from_entries_in(&[entry], &mut room));
                let staged = const_try!(room.stage(row.words, &[]));
                draft.replace(start, staged);
            }
        }
        rest = after;
    }
    if !symbols.is_empty() {
        const_try!(draft.push(symbols.len() as u64));
    }
    draft.finish()
}

const fn entry<'w>(
    species: Species,
    top: Worm<'_>,
    bottom: Worm<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if matches!(species, Species::Worm) {
        return top.projection_in(space);
    }
    let level = const_try!(bottom.order_type_in(space));
    let projection = const_try!(const_try!(top.order_type_in(space)).project_in(level, space));
    Ok(const_try!(SpiderEntry::new_in(projection, level, space)).flat())
}
