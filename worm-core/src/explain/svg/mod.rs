//! Pictures, as self-contained SVG with a background of their own, so that they suit any page.

mod model;
mod tree;
mod worm;

use alloc::format;
use alloc::string::String;
use core::fmt::Display;

use crate::ordinal::Ordinal;
use crate::print::Style;
use crate::print::text::snippet;

const INK: &str = "#1f2933";
const GREEN: &str = "#b7e4c7";
const AMBER: &str = "#ffd9a0";
const MARGIN: usize = 24;
/// A generous width for a character, which keeps labels apart in any font.
const CHARACTER_WIDTH: usize = 10;
const LONGEST_LABEL: usize = 60;

/// The style of each label. The calculator chooses it by the value, since an author may have no term for one.
type Lettering<'a> = &'a dyn Fn(Ordinal<'_>) -> Style;

const PLAIN: Lettering<'static> = &|_| Style::UNICODE;

#[inline]
fn lettered(value: Ordinal<'_>, lettering: Lettering<'_>) -> String {
    label(value.display(lettering(value)))
}

/// The text of a value, cut short with `…` if it is too long for a picture.
fn label(value: impl Display) -> String {
    let mut beginning = Beginning(String::new());
    // The error only stops the printing.
    let _ = core::fmt::write(&mut beginning, format_args!("{value}"));
    snippet(&beginning.0, LONGEST_LABEL)
}

/// Takes text until it has more than a label can show.
struct Beginning(String);

impl core::fmt::Write for Beginning {
    #[inline]
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.0.push_str(text);
        if self.0.chars().nth(LONGEST_LABEL).is_some() { Err(core::fmt::Error) } else { Ok(()) }
    }
}

#[inline]
fn width_of(label: &str) -> usize {
    label.chars().count() * CHARACTER_WIDTH
}

#[inline]
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

#[derive(Clone, Copy)]
struct Point {
    x: usize,
    y: usize,
}

#[derive(Default)]
struct Canvas {
    /// Drawn first, so that the shapes cover their ends.
    lines: String,
    shapes: String,
}

impl Canvas {
    #[inline]
    fn line(&mut self, from: Point, to: Point, attributes: &str) {
        self.lines += &format!(
            "<line x1=\"{}\" y1=\"{}\" x2=\"{}\" y2=\"{}\" {attributes}/>\n",
            from.x, from.y, to.x, to.y
        );
    }

    #[inline]
    fn text(&mut self, at: Point, text: &str) {
        self.shapes +=
            &format!("<text x=\"{}\" y=\"{}\">{}</text>\n", at.x, at.y + 5, escaped(text));
    }

    /// A label in a rounded box, which is a circle for a short one.
    #[inline]
    fn bead(&mut self, at: Point, label: &str, fill: &str) {
        let width = bead_width(label);
        self.shapes += &format!(
            "<rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"36\" rx=\"18\" fill=\"{fill}\" \
             stroke=\"{INK}\"/>\n",
            at.x - width / 2,
            at.y - 18,
        );
        self.text(at, label);
    }

    /// The document, with the drawing centred above its caption.
    #[inline]
    fn finish(self, size: Point, caption: &str) -> String {
        let width = size.x.max(width_of(caption)) + 2 * MARGIN;
        let height = size.y + 3 * MARGIN;
        let caption = escaped(caption);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"DejaVu Sans, sans-serif\" \
             font-size=\"15\" text-anchor=\"middle\" \
             fill=\"{INK}\">\n<title>{caption}</title>\n<rect width=\"{width}\" \
             height=\"{height}\" fill=\"white\"/>\n<g transform=\"translate({} \
             {MARGIN})\">\n{}{}</g>\n<text x=\"{}\" y=\"{}\">{caption}</text>\n</svg>\n",
            (width - size.x) / 2,
            self.lines,
            self.shapes,
            width / 2,
            height - MARGIN / 2 - 4,
        )
    }
}

#[inline]
fn bead_width(label: &str) -> usize {
    (width_of(label) + 16).max(36)
}
