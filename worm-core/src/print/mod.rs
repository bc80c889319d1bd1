//! Text, LaTeX and pictures. All text reads back to the value that it was printed from.

mod foreign;
pub(crate) mod formula;
#[cfg(feature = "alloc")]
pub(crate) mod greek;
pub(crate) mod layout;
pub(crate) mod ordinal;
mod parts;
mod rows;
mod style;
pub(crate) mod text;

use core::fmt::{self, Write};

pub use style::{Form, Style};

use self::layout::Sum;
use self::ordinal::Printer;
use self::text::Text;
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::formula::Formula;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Term};
use crate::spider::{Spider, SpiderEntry};
use crate::support::convention::Convention;
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::worm::Worm;

/// A value with the [`Style`] in which `Display` prints it.
///
/// ```
/// # use worms::*;
/// assert_eq!(format!("{:>6}", ordinal!(ω^2).display(Style::ASCII)), "   w^2");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Styled<T> {
    value: T,
    style: Style,
}

/// An ordinal, as it is computed when its form asks for that.
type Computed<'a> = &'a dyn for<'w> Fn(&mut Workspace<'w>) -> Result<Ordinal<'w>, Error>;

/// A style, with a printer of ordinals that has its form. A program that only uses `Display` so links none
/// of the other authors' forms.
#[derive(Clone, Copy)]
struct Printing {
    style: Style,
    printer: fn(Computed<'_>, Sum<'_>, Style, &mut dyn Write) -> fmt::Result,
}

impl Printing {
    const DEFAULT: Self = Self {
        style: Style::UNICODE,
        printer: |_, view, style, out| print_operand(view, style, out),
    };

    const fn of(style: Style) -> Self {
        Self { style, printer: print_computed }
    }

    /// For an entry or a modality.
    const fn within_row(self, is_natural: bool) -> Self {
        Self { style: self.style.within_row(is_natural), ..self }
    }

    fn write(self, value: Computed<'_>, view: Sum<'_>, out: &mut dyn Write) -> fmt::Result {
        (self.printer)(value, view, self.style, out)
    }
}

trait Print: Copy {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result;

    /// Whether the text is digits alone.
    fn is_natural(self, _: Style) -> bool {
        false
    }
}

/// Runs the const printer. Long text needs a larger buffer or, without `alloc`, a run for each part.
fn print_operand(operand: Sum<'_>, style: Style, out: &mut dyn Write) -> fmt::Result {
    // It tells how much has been printed, unless that is all.
    let mut print = |text: Text<'_>, before: usize| {
        let mut printer = Printer::new(text, style);
        if style.convention.is_some() {
            printer.write_scoped(operand)
        } else {
            printer.write_whole(operand)
        }
        let part = printer.text.as_str();
        out.write_str(part)?;
        Ok::<_, fmt::Error>(printer.text.is_full().then_some(before + part.len()))
    };
    #[cfg(feature = "alloc")]
    {
        let mut printed = print(Text::with_sequel(&mut [0; 256]), 0)?;
        // The largest natural fits, so that its digits are found once.
        let mut len = 40_000;
        while let Some(before) = printed {
            printed = print(Text::new(&mut alloc::vec![0; len], before), before)?;
            len *= 8;
        }
    }
    #[cfg(not(feature = "alloc"))]
    {
        let mut printed = Some(0);
        while let Some(before) = printed {
            printed = print(Text::new(&mut [0; 1024], before), before)?;
        }
    }
    Ok(())
}

/// Prints an ordinal in any form. Another author's needs it as `value` computes it; any other form, and
/// the default in which a value past the range of its own is printed, needs only its `view`.
fn print_computed(
    value: Computed<'_>,
    view: Sum<'_>,
    style: Style,
    out: &mut dyn Write,
) -> fmt::Result {
    if !style.is_foreign() {
        return print_operand(view, style, out);
    }
    let mut attempt = |style: Style| {
        let mut job = |space: &mut Workspace<'_>| foreign::print(value(space)?, style, out, space);
        #[cfg(feature = "alloc")]
        return crate::support::memory::with_workspace(0, &mut job);
        #[cfg(not(feature = "alloc"))]
        job(&mut Workspace::new(&mut [0; 1024]))
    };
    let papers =
        if style.names_author() { style.with_convention(Convention::Paper) } else { style };
    let has_other_author =
        style.form == Form::Textbook && style.convention.unwrap_or_default() != Convention::Paper;
    let printed =
        attempt(style).or_else(|error| if has_other_author { attempt(papers) } else { Err(error) });
    printed.unwrap_or_else(|_| print_operand(view, papers.with_form(Form::Familiar), out))
}

impl Print for Ordinal<'_> {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result {
        printing.write(&|space| self.copy_in(space), Sum::of(self), out)
    }

    fn is_natural(self, style: Style) -> bool {
        self.is_finite() && !style.has_scope()
    }
}

impl Print for Term<'_> {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result {
        let view = Sum::term(self.principal, self.coefficient);
        printing.write(&|space| self.to_ordinal(space), view, out)
    }

    fn is_natural(self, style: Style) -> bool {
        self.principal.is_one() && !style.has_scope()
    }
}

impl Print for Natural<'_> {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result {
        print_operand(Sum::term(crate::ordinal::Principal::ONE, self), printing.style, out)
    }

    fn is_natural(self, _: Style) -> bool {
        true
    }
}

/// Counts the characters of a text.
struct Width(usize);

impl Write for Width {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// Pads to the width, as for a string, or with zeros before a natural number. A precision never cuts
/// the text short, since the start of a notation is that of another value.
fn padded(
    value: impl Print,
    printing: Printing,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let Some(width) = formatter.width() else { return value.print(printing, formatter) };
    let mut used = Width(0);
    value.print(printing, &mut used)?;
    let spare = width.saturating_sub(used.0);
    let (fill, before) = match formatter.align() {
        _ if formatter.sign_aware_zero_pad() && value.is_natural(printing.style) => ('0', spare),
        Some(fmt::Alignment::Right) => (formatter.fill(), spare),
        Some(fmt::Alignment::Center) => (formatter.fill(), spare / 2),
        _ => (formatter.fill(), 0),
    };
    (0..before).try_for_each(|_| formatter.write_char(fill))?;
    value.print(printing, formatter)?;
    (before..spare).try_for_each(|_| formatter.write_char(fill))
}

macro_rules! printable {
    ($($view:ident),*) => {$(
        /// # Printing
        impl $view<'_> {
            /// The value for printing in a style. `Display` uses [`Style::UNICODE`].
            pub const fn display(self, style: Style) -> Styled<Self> {
                Styled { value: self, style }
            }
        }

        impl fmt::Display for Styled<$view<'_>> {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                padded(self.value, Printing::of(self.style), formatter)
            }
        }

        impl fmt::Display for $view<'_> {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                padded(*self, Printing::DEFAULT, formatter)
            }
        }

        impl fmt::Debug for $view<'_> {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, formatter)
            }
        }
    )*};
}

printable!(Ordinal, Term, Natural, Worm, Spider, SpiderEntry, AutonomousWorm, AutonomousSpider);

#[cfg(feature = "alloc")]
printable!(Formula);

#[cfg(not(feature = "alloc"))]
impl fmt::Debug for Formula<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Formula").finish_non_exhaustive()
    }
}
