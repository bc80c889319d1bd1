//! Printing worms and spiders, plain and autonomous.

use core::fmt::{self, Write};

use super::layout::Sum;
use super::style::{Form, Symbol};
use super::{Print, Printing};
use crate::autonomous::{self, BIG_OMEGA, CLOSE, OPEN};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::ordinal::Ordinal;
use crate::ordinal::Principal;
use crate::spider::{Spider, SpiderEntry};
use crate::worm::Worm;

/// `<modality>`.
fn print_diamond(modality: Ordinal<'_>, printing: Printing, out: &mut dyn Write) -> fmt::Result {
    let style = printing.style;
    out.write_str(style.spell(Symbol::OPEN_ANGLE))?;
    modality.print(printing.within_row(modality.is_finite()), out)?;
    out.write_str(style.spell(Symbol::CLOSE_ANGLE))
}

impl Print for Worm<'_> {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result {
        let style = printing.style;
        for entry in self.entries() {
            let bare = entry.is_finite()
                || (matches!(style.form, Form::Familiar | Form::Textbook)
                    && Sum::of(entry).is_plain(style.form));
            if bare && !style.is_latex() {
                entry.print(printing.within_row(true), out)?;
            } else {
                print_diamond(entry, printing, out)?;
            }
            if !style.is_latex() {
                out.write_char(' ')?;
            }
        }
        out.write_str(style.spell(Symbol::TOP))
    }
}

impl Print for SpiderEntry<'_> {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result {
        let style = printing.style;
        let flat = self.flat();
        let bottom = self.bottom();
        // `Ω_μ` is absorbed by any greater leading term.
        let starts_with_cardinal = !bottom.is_zero() && {
            let lead = Principal::leading(flat.__words);
            lead.is_atom() && lead.argument().is_zero()
        };
        out.write_str(style.spell(Symbol::OPEN_STACK))?;
        let top = if starts_with_cardinal { Sum::reduced(flat) } else { Sum::of(flat) };
        printing.within_row(top.lead.is_one()).write(&|space| self.top_in(space), top, out)?;
        out.write_str(style.spell(Symbol::OVER))?;
        bottom.print(printing.within_row(bottom.is_finite()), out)?;
        out.write_str(style.spell(Symbol::CLOSE_STACK))
    }
}

impl Print for Spider<'_> {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result {
        let style = printing.style;
        for entry in self.entries() {
            entry.print(printing, out)?;
            out.write_char(' ')?;
        }
        out.write_str(style.spell(Symbol::TOP))
    }
}

impl Print for AutonomousWorm<'_> {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result {
        let style = printing.style;
        for symbol in autonomous::parts(self.__words).0 {
            out.write_str(match *symbol {
                OPEN => "(",
                BIG_OMEGA => style.spell(Symbol::AUTONOMOUS_OMEGA),
                _ => ")",
            })?;
        }
        // With its `T`, the text is also valid as macro tokens.
        if !self.is_empty() {
            out.write_char(' ')?;
        }
        out.write_str(style.spell(Symbol::TOP))
    }
}

impl Print for AutonomousSpider<'_> {
    fn print(self, printing: Printing, out: &mut dyn Write) -> fmt::Result {
        let style = printing.style;
        if self.is_empty() {
            return out.write_str(style.spell(Symbol::TOP));
        }
        autonomous::parts(self.__words).0.iter().try_for_each(|symbol| {
            out.write_str(style.spell(match *symbol {
                OPEN => Symbol::OPEN_ROUND_STACK,
                CLOSE => Symbol::CLOSE_ROUND_STACK,
                _ => Symbol::OVER,
            }))
        })
    }
}
