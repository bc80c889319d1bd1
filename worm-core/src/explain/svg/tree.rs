//! An autonomous worm or spider as a tree: a bead for each entry, above the entries inside it.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use super::{AMBER, Canvas, GREEN, Lettering, PLAIN, Point, bead_width, label, lettered};
use crate::autonomous::{self, BIG_OMEGA, CLOSE, SLASH, Species};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::MAX_SHOWN_ENTRIES;
use crate::support::memory::with_workspace;

const DROP: usize = 64;
const GAP: usize = 12;

/// The beads are listed parents first.
struct Bead {
    label: String,
    parent: usize,
    depth: usize,
    /// Whether the entry stands below the slash of its parent.
    is_below: bool,
    children_width: usize,
}

impl Bead {
    #[inline]
    fn width(&self) -> usize {
        self.children_width.max(bead_width(&self.label) + GAP)
    }
}

/// The label of each entry, in the order in which their brackets close.
#[inline]
fn entry_labels(
    species: Species,
    symbols: &[u64],
    lettering: Lettering<'_>,
) -> Result<Vec<String>, Error> {
    with_workspace(4 * symbols.len(), |space| {
        let mut labels = Vec::new();
        let visit = |entry: Ordinal<'_>| {
            labels.push(if species == Species::Worm {
                lettered(entry, lettering)
            } else {
                label(entry.sharp().display(lettering(entry)))
            });
        };
        autonomous::from_symbols(species, symbols, visit, space)?;
        Ok(labels)
    })
}

#[inline]
fn beads(
    species: Species,
    symbols: &[u64],
    order_type: Ordinal<'_>,
    lettering: Lettering<'_>,
) -> Result<Vec<Bead>, Error> {
    if symbols.iter().filter(|symbol| matches!(**symbol, CLOSE | BIG_OMEGA)).count()
        > MAX_SHOWN_ENTRIES
    {
        return Err(Error::TooLargeToShow);
    }
    let mut beads = vec![Bead {
        label: lettered(order_type, lettering),
        parent: 0,
        depth: 0,
        is_below: false,
        children_width: 0,
    }];
    // For each open entry: its bead, and whether its slash has been passed.
    let mut open = vec![(0, false)];
    let mut labels = entry_labels(species, symbols, lettering)?.into_iter();
    for &symbol in symbols {
        let depth = open.len();
        if symbol == SLASH {
            open[depth - 1].1 = true;
        } else if symbol != CLOSE {
            let (parent, is_below) = open[depth - 1];
            open.push((beads.len(), false));
            beads.push(Bead { label: String::new(), parent, depth, is_below, children_width: 0 });
        }
        if matches!(symbol, CLOSE | BIG_OMEGA)
            && let Some(((bead, _), label)) = open.pop().zip(labels.next())
        {
            beads[bead].label = label;
            let parent = beads[bead].parent;
            let width = beads[bead].width();
            beads[parent].children_width += width;
        }
    }
    Ok(beads)
}

#[inline]
fn draw(beads: &[Bead], caption: &str) -> String {
    let mut canvas = Canvas::default();
    // For each bead: its centre, and where its next child starts.
    let mut placed: Vec<(Point, usize)> = Vec::new();
    for bead in beads {
        let left = placed.get(bead.parent).map_or(0, |(_, next)| *next);
        let centre = Point { x: left + bead.width() / 2, y: bead.depth * DROP + 18 };
        if let Some((parent, next)) = placed.get_mut(bead.parent) {
            let dashes = if bead.is_below { " stroke-dasharray=\"5 4\"" } else { "" };
            canvas.line(*parent, centre, &format!("stroke=\"#52606d\" stroke-width=\"2\"{dashes}"));
            *next += bead.width();
        }
        canvas.bead(centre, &bead.label, if placed.is_empty() { AMBER } else { GREEN });
        placed.push((centre, left + (bead.width() - bead.children_width) / 2));
    }
    let deepest = beads.iter().map(|bead| bead.depth).max().unwrap_or(0);
    canvas.finish(Point { x: beads[0].width(), y: deepest * DROP + 36 }, caption)
}

#[inline]
fn picture(
    species: Species,
    words: &[u64],
    order_type: Ordinal<'_>,
    caption: &str,
    lettering: Lettering<'_>,
) -> Result<String, Error> {
    let (symbols, _) = autonomous::parts(words);
    Ok(draw(&beads(species, symbols, order_type, lettering)?, caption))
}

impl AutonomousWorm<'_> {
    /// A picture of the brackets as a tree. The root shows the order type, and each other node its entry.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(autonomous_worm!([[]] Ω).to_svg()?.starts_with("<svg"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooLargeToShow`] past [`MAX_SHOWN_ENTRIES`].
    #[inline]
    pub fn to_svg(self) -> Result<String, Error> {
        self.__to_svg(PLAIN)
    }

    #[doc(hidden)]
    #[inline]
    pub fn __to_svg(self, lettering: Lettering<'_>) -> Result<String, Error> {
        picture(
            Species::Worm,
            self.__words,
            self.checked_order_type()?.view(),
            &label(self),
            lettering,
        )
    }
}

impl AutonomousSpider<'_> {
    /// A picture of the brackets as a tree. The root shows the order type, and each other node its entry.
    /// A dashed line leads to an entry below a slash.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(autonomous_spider!((/(/))).to_svg()?.starts_with("<svg"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooLargeToShow`] past [`MAX_SHOWN_ENTRIES`].
    #[inline]
    pub fn to_svg(self) -> Result<String, Error> {
        self.__to_svg(PLAIN)
    }

    #[doc(hidden)]
    #[inline]
    pub fn __to_svg(self, lettering: Lettering<'_>) -> Result<String, Error> {
        picture(
            Species::Spider,
            self.__words,
            self.checked_order_type()?.view(),
            &label(self),
            lettering,
        )
    }
}
