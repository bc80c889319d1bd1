//! Prints an ordinal in the forms that need only views of it; `foreign` has the others. It is const, so that
//! a failed assertion can show its two sides.

use super::layout::{Layout, Sum};
use super::style::{Style, Symbol};
use super::text::Text;

pub(crate) struct Printer<'b> {
    pub(crate) text: Text<'b>,
    style: Style,
    /// The nesting past which `…` stands for an operand.
    pub(crate) deepest: usize,
    /// Whether a `ψ` has been written.
    pub(crate) has_collapse: bool,
}

impl<'b> Printer<'b> {
    pub(crate) const fn new(text: Text<'b>, style: Style) -> Self {
        Self { text, style, deepest: usize::MAX, has_collapse: false }
    }

    pub(crate) const fn write_whole(&mut self, operand: Sum<'_>) {
        self.write(&operand, 0);
    }

    /// Writes an ordinal, in the paper's scope if it has a `ψ`.
    pub(crate) const fn write_scoped(&mut self, operand: Sum<'_>) {
        let mut trial =
            Printer { deepest: self.deepest, ..Printer::new(Text::discarded(), self.style) };
        trial.write_whole(operand);
        if !trial.has_collapse {
            return self.write_whole(operand);
        }
        self.text.push(self.style.spell(Symbol::PAPER));
        self.text.push("(");
        self.write_whole(operand);
        self.text.push(")");
    }

    /// The only recursive function, so that a level of nesting costs one frame.
    const fn write(&mut self, operand: &Sum<'_>, nesting: usize) {
        if nesting > self.deepest || self.text.is_full() {
            return self.text.push("…");
        }
        let mut operand = *operand;
        loop {
            if !operand.lead.is_one() {
                let layout = Layout::of(&operand, self.style.form, nesting);
                self.has_collapse |= layout.is_collapse;
                self.text.push(self.style.spell(layout.name));
                if let Some((mark, script)) = &layout.script {
                    let closer = self.open_script(*mark, script);
                    self.write(script, nesting + 1);
                    self.text.push(closer);
                }
                if let [Some(first), second] = &layout.arguments {
                    self.text.push("(");
                    self.write(first, nesting + 1);
                    if let Some(second) = second {
                        self.text.push(", ");
                        self.write(second, nesting + 1);
                    }
                    self.text.push(")");
                }
            }
            if !self.finish_term(&mut operand) {
                return;
            }
        }
    }

    /// Writes what opens a superscript or a subscript, and gives what closes it.
    const fn open_script(&mut self, mark: Symbol, script: &Sum<'_>) -> &'static str {
        let (opener, closer) = match (self.style.is_latex(), script.is_plain(self.style.form)) {
            (true, _) => ("{", "}"),
            (false, true) => ("", ""),
            (false, false) => ("(", ")"),
        };
        self.text.push(self.style.spell(mark));
        self.text.push(opener);
        closer
    }

    /// Writes the coefficient, and moves on to the next term if there is one.
    const fn finish_term(&mut self, operand: &mut Sum<'_>) -> bool {
        if operand.lead.is_one() {
            self.text.push_natural(operand.coefficient, operand.less);
        } else if !operand.coefficient.is(1 + operand.less) {
            self.text.push(self.style.spell(Symbol::TIMES));
            self.text.push_natural(operand.coefficient, operand.less);
        }
        if operand.rest.is_zero() || self.text.is_full() {
            return false;
        }
        self.text.push(" + ");
        *operand = Sum::of(operand.rest);
        true
    }
}
