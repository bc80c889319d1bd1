//! A countermodel as beads in layers, with an arrow for each edge that generates it.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{
    AMBER, Canvas, GREEN, INK, Lettering, PLAIN, Point, bead_width, label, lettered, width_of,
};
use crate::explain::models::variables_at;
use crate::logic::countermodel::Countermodel;
use crate::logic::frame::Valuation;
use crate::logic::glp::evidence::JModel;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::MAX_SHOWN_ENTRIES;

const DROP: usize = 96;
const GAP: usize = 40;

/// Each edge leads to a later world, and the edges from a world follow those into it.
#[inline]
fn draw(
    worlds: usize,
    edges: &[(usize, Ordinal<'_>, usize)],
    valuation: &Valuation,
    caption: &str,
    lettering: Lettering<'_>,
) -> Result<String, Error> {
    if worlds.max(edges.len()) > MAX_SHOWN_ENTRIES {
        return Err(Error::TooLargeToShow);
    }
    let mut depths = vec![0; worlds];
    for &(from, _, to) in edges.iter() {
        depths[to] = depths[to].max(depths[from] + 1);
    }
    let name = |(world, names): (usize, &Vec<&str>)| {
        label(if names.is_empty() {
            format!("w{world}")
        } else {
            format!("w{world}: {}", names.join(", "))
        })
    };
    let labels: Vec<String> =
        variables_at(worlds, valuation).iter().enumerate().map(name).collect();
    let mut widths = vec![0; depths.iter().max().map_or(1, |deepest| deepest + 1)];
    let mut centres = Vec::new();
    for (label, depth) in labels.iter().zip(&depths) {
        centres.push(Point {
            x: widths[*depth] + (bead_width(label) + GAP) / 2,
            y: depth * DROP + 18,
        });
        widths[*depth] += bead_width(label) + GAP;
    }
    // An edge that passes a layer bends to the right, around the beads.
    let bend = |from: usize, to: usize| (depths[to] - depths[from] - 1).min(3) * 2 * GAP;
    let widest = widths.iter().copied().max().unwrap_or(0);
    let margin = edges.iter().map(|&(from, _, to)| bend(from, to)).max().unwrap_or(0);
    for (centre, depth) in centres.iter_mut().zip(&depths) {
        centre.x += (margin + widest - widths[*depth]) / 2;
    }

    let mut canvas = Canvas::default();
    canvas.lines += &format!(
        "<marker id=\"tip\" viewBox=\"0 0 8 8\" refX=\"8\" refY=\"4\" markerWidth=\"6\" \
         markerHeight=\"6\" orient=\"auto\"><path d=\"M0 0L8 4L0 8z\" fill=\"{INK}\"/></marker>\n"
    );
    for &(from, modality, to) in edges {
        let start = Point { y: centres[from].y + 18, ..centres[from] };
        let end = Point { y: centres[to].y - 18, ..centres[to] };
        let middle =
            Point { x: start.x.midpoint(end.x) + bend(from, to) / 2, y: start.y.midpoint(end.y) };
        canvas.lines += &format!(
            "<path d=\"M{} {}Q{} {} {} {}\" fill=\"none\" stroke=\"#52606d\" stroke-width=\"1.5\" \
             marker-end=\"url(#tip)\"/>\n",
            start.x,
            start.y,
            middle.x + bend(from, to) / 2,
            middle.y,
            end.x,
            end.y
        );
        let modality = lettered(modality, lettering);
        let width = width_of(&modality) + 4;
        canvas.shapes += &format!(
            "<rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"18\" fill=\"white\"/>\n",
            middle.x as isize - width as isize / 2,
            middle.y - 9
        );
        canvas.text(middle, &modality);
    }
    for (world, label) in labels.iter().enumerate() {
        canvas.bead(centres[world], label, if world == 0 { AMBER } else { GREEN });
    }
    Ok(canvas.finish(Point { x: widest + margin, y: (widths.len() - 1) * DROP + 36 }, caption))
}

impl Countermodel {
    /// A picture of the edges that generate the model, with the variables that hold at each world.
    ///
    /// # Errors
    /// [`Error::TooLargeToShow`] past [`MAX_SHOWN_ENTRIES`].
    #[inline]
    pub fn to_svg(&self) -> Result<String, Error> {
        self.__to_svg(PLAIN)
    }

    #[doc(hidden)]
    #[inline]
    pub fn __to_svg(&self, lettering: Lettering<'_>) -> Result<String, Error> {
        draw(
            self.worlds(),
            &self.edges().collect::<Vec<_>>(),
            self.valuation(),
            "the least RC frame with these edges",
            lettering,
        )
    }
}

impl JModel {
    /// A picture of the edges that generate the model, with the variables that hold at each world.
    ///
    /// # Errors
    /// [`Error::TooLargeToShow`] past [`MAX_SHOWN_ENTRIES`].
    #[inline]
    pub fn to_svg(&self) -> Result<String, Error> {
        self.__to_svg(None, PLAIN)
    }

    #[doc(hidden)]
    #[inline]
    pub fn __to_svg(
        &self,
        caption: Option<&str>,
        lettering: Lettering<'_>,
    ) -> Result<String, Error> {
        let caption = caption.unwrap_or("the least J-frame with these edges");
        draw(self.worlds(), &self.generating_edges(), self.valuation(), caption, lettering)
    }
}
