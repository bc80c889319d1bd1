//! From brackets to the worm that they denote. The draft holds each open row, one after another.
//!
//! This is step 5 of `docs/proof.md`.

use super::{BIG_OMEGA, OPEN, SLASH, Species};
use crate::ordinal::Ordinal;
use crate::spider::SpiderEntry;
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;
use crate::worm::Worm;

/// The words of the value with these symbols, which must be well formed.
///
/// `visit` sees each entry, as its brackets close.
pub(crate) fn from_symbols<'w>(
    species: Species,
    symbols: &[u64],
    mut visit: impl FnMut(Ordinal<'_>),
    space: &mut Workspace<'w>,
) -> Result<&'w [u64], Error> {
    let mut draft = space.draft();
    let mut rest = symbols;
    draft.extend(symbols)?;
    while let [symbol, after @ ..] = rest {
        match *symbol {
            OPEN | SLASH => draft.push_mark(draft.len())?,
            BIG_OMEGA => {
                visit(Ordinal::BIG_OMEGA);
                draft.push_entry(Ordinal::BIG_OMEGA)?;
            }
            _ => {
                let slash =
                    if matches!(species, Species::Spider) { draft.pop_mark() } else { draft.len() };
                let start = draft.pop_mark();
                keep!(draft[start..], |rows: Worm, room| {
                    let (top, bottom) = rows.__words.split_at(slash - start);
                    let entry =
                        entry(species, Worm { __words: top }, Worm { __words: bottom }, room)?;
                    visit(entry);
                    Worm::from_entries_in(&[entry], room)?
                });
            }
        }
        rest = after;
    }
    if !symbols.is_empty() {
        draft.push(symbols.len() as u64)?;
    }
    draft.finish()
}

fn entry<'w>(
    species: Species,
    top: Worm<'_>,
    bottom: Worm<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if matches!(species, Species::Worm) {
        // Every other entry is a projection, and so countable; finding that out would walk its whole depth.
        let is_countable = top.entries().all(|entry| entry != Ordinal::BIG_OMEGA);
        return if is_countable { top.order_type_in(space) } else { top.projection_in(space) };
    }
    let level = bottom.order_type_in(space)?;
    let projection = top.order_type_in(space)?.project_in(level, space)?;
    Ok(SpiderEntry::new_in(projection, level, space)?.flat())
}
