//! A worm as a chain of beads, each as high as the rank of its entry.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::{AMBER, Canvas, GREEN, Lettering, PLAIN, Point, bead_width, lettered};
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::MAX_SHOWN_ENTRIES;
use crate::worm::Worm;

const RISE: usize = 40;
const GAP: usize = 16;

impl Worm<'_> {
    /// A picture of the worm, outermost entry on the left, captioned with its order type.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(worm!(1 0 ω).to_svg()?.starts_with("<svg"));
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
        if self.len() > MAX_SHOWN_ENTRIES {
            return Err(Error::TooLargeToShow);
        }
        let order_type = self.checked_order_type()?;
        let caption = format!("order type {}", lettered(order_type.view(), lettering));
        let mut heights: Vec<Ordinal<'_>> = self.entries().chain([Ordinal::ZERO]).collect();
        heights.sort();
        heights.dedup();
        let ground = (heights.len() - 1) * RISE + 18;
        let beads = self.entries().map(|entry| {
            (lettered(entry, lettering), heights.partition_point(|other| *other < entry), GREEN)
        });

        let mut canvas = Canvas::default();
        let mut left = 0;
        let mut previous = None;
        for (label, rank, fill) in beads.chain([("T".into(), 0, AMBER)]) {
            let centre = Point { x: left + bead_width(&label) / 2, y: ground - rank * RISE };
            if let Some(previous) = previous {
                canvas.line(
                    previous,
                    centre,
                    "stroke=\"#52b788\" stroke-width=\"14\" stroke-linecap=\"round\"",
                );
            }
            canvas.bead(centre, &label, fill);
            left = left + bead_width(&label) + GAP;
            previous = Some(centre);
        }
        Ok(canvas.finish(Point { x: left - GAP, y: ground + 18 }, &caption))
    }
}
