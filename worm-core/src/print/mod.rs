//! Text, LaTeX and pictures. All text reads back to the value that it was printed from.

#[cfg(feature = "alloc")]
pub(crate) mod explanation;
#[cfg(feature = "alloc")]
mod formula;
pub(crate) mod layout;
#[cfg(feature = "alloc")]
mod models;
pub(crate) mod ordinal;
mod rows;
mod style;
#[cfg(feature = "alloc")]
mod svg;
pub(crate) mod text;

use core::fmt::{self, Write};

pub use style::{Form, Style};

use self::layout::Operand;
use self::ordinal::Printer;
use self::text::Text;
use crate::{
    AutonomousSpider, AutonomousWorm, Formula, Natural, Ordinal, Spider, SpiderEntry, Term, Worm,
};

/// A value with the [`Style`] in which `Display` prints it.
#[derive(Clone, Copy, Debug)]
pub struct Styled<T> {
    value: T,
    style: Style,
}

trait Print: Copy {
    fn print(self, style: Style, out: &mut dyn Write) -> fmt::Result;
}

/// Runs the const printer. Long text needs a larger buffer or, without `alloc`, a run for each part.
fn print_operand(operand: Operand<'_>, style: Style, out: &mut dyn Write) -> fmt::Result {
    let mut printed = 0;
    let mut print_more = |buffer: &mut [u8]| {
        let mut printer = Printer::new(Text::new(buffer, printed), style);
        printer.write_whole(operand);
        out.write_str(printer.text.as_str())?;
        printed += printer.text.as_str().len();
        Ok::<bool, fmt::Error>(printer.text.is_full())
    };
    #[cfg(feature = "alloc")]
    if print_more(&mut [0; 256])? {
        let mut len = 1 << 14;
        while print_more(&mut alloc::vec![0; len])? {
            len *= 8;
        }
    }
    #[cfg(not(feature = "alloc"))]
    while print_more(&mut [0; 1024])? {}
    Ok(())
}

impl Print for Ordinal<'_> {
    fn print(self, style: Style, out: &mut dyn Write) -> fmt::Result {
        print_operand(Operand::of(self), style, out)
    }
}

impl Print for Term<'_> {
    fn print(self, style: Style, out: &mut dyn Write) -> fmt::Result {
        print_operand(Operand::term(self.principal, self.coefficient), style, out)
    }
}

impl Print for Natural<'_> {
    fn print(self, style: Style, out: &mut dyn Write) -> fmt::Result {
        print_operand(Operand::term(crate::ordinal::Principal::ONE, self), style, out)
    }
}

/// Without `alloc` the length of the text is not known in time, so a width has no effect.
fn padded(value: impl Print, style: Style, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    #[cfg(feature = "alloc")]
    if formatter.width().is_some() {
        let mut text = alloc::string::String::new();
        value.print(style, &mut text)?;
        return formatter.pad(&text);
    }
    value.print(style, formatter)
}

macro_rules! printable {
    ($($view:ident),*) => {$(
        impl $view<'_> {
            /// The value for printing in a style. `Display` uses [`Style::UNICODE`].
            pub const fn display(self, style: Style) -> Styled<Self> {
                Styled { value: self, style }
            }
        }

        impl fmt::Display for Styled<$view<'_>> {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                padded(self.value, self.style, formatter)
            }
        }

        impl fmt::Display for $view<'_> {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                padded(*self, Style::UNICODE, formatter)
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
