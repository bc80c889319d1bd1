//! Printing formulas, with no more brackets than their structure needs.

use alloc::vec;
use core::fmt::{self, Write};

use super::Print;
use super::rows::print_diamond;
use super::style::{Style, Symbol};
use crate::Formula;
use crate::logic::node::Kind;

enum Pending<'a> {
    Text(&'static str),
    /// A formula, in brackets unless it binds at least this tightly.
    Operand(Formula<'a>, u8),
}

impl Print for Formula<'_> {
    fn print(self, style: Style, out: &mut dyn Write) -> fmt::Result {
        let mut pending = vec![Pending::Operand(self, 0)];
        while let Some(next) = pending.pop() {
            let (formula, needed) = match next {
                Pending::Text(text) => {
                    out.write_str(text)?;
                    continue;
                }
                Pending::Operand(formula, needed) => (formula, needed),
            };
            let (node, left, right) = formula.root();
            let binding = node.kind.binding();
            if binding < needed {
                out.write_char('(')?;
                pending.push(Pending::Text(")"));
            }
            let mut infix = |symbol, left_binding, right_binding| {
                pending.push(Pending::Operand(right, right_binding));
                pending.push(Pending::Text(style.spell(symbol)));
                pending.push(Pending::Operand(left, left_binding));
            };
            match node.kind {
                Kind::Top => out.write_str(style.spell(Symbol::TOP))?,
                Kind::Bottom => out.write_str(style.spell(Symbol::BOTTOM))?,
                Kind::Variable => print_variable(&node.name(), style, out)?,
                Kind::Not => out.write_str(style.spell(Symbol::NOT))?,
                Kind::Diamond => print_diamond(node.modality(), style, out)?,
                Kind::Box => write!(out, "[{}]", node.modality().display(style))?,
                Kind::And => infix(Symbol::AND, binding, binding + 1),
                Kind::Or => infix(Symbol::OR, binding, binding + 1),
                Kind::Implies => infix(Symbol::IMPLIES, binding + 1, binding),
                Kind::Iff => infix(Symbol::IFF, binding + 1, binding + 1),
            }
            if matches!(node.kind, Kind::Not | Kind::Diamond | Kind::Box) {
                pending.push(Pending::Operand(left, binding));
            }
        }
        Ok(())
    }
}

fn print_variable(name: &str, style: Style, out: &mut dyn Write) -> fmt::Result {
    if style.is_latex() && name.len() > 1 {
        write!(out, r"\mathit{{{}}}", name.replace('_', r"\_"))
    } else {
        out.write_str(name)
    }
}
