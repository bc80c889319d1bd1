//! Printing formulas, with no more brackets than their structure needs. The walk is const, so that a
//! failed assertion can show its two sides.

use super::layout::Sum;
use super::ordinal::Printer;
#[cfg(feature = "alloc")]
use super::style::Script;
use super::style::{Style, Symbol};
use crate::formula::Formula;
use crate::formula::node::{Kind, Node};

#[derive(Clone, Copy)]
pub(crate) enum Pending<'a> {
    Text(&'static str),
    /// A formula, in brackets unless it binds at least this tightly.
    Operand(Formula<'a>, u8),
}

enum Piece<'a> {
    Text(&'static str),
    Constant(bool),
    Variable(Node<'a>),
    Modality(&'static str, Node<'a>, &'static str),
}

const fn constant(truth: bool) -> Symbol {
    if truth { Symbol::TOP } else { Symbol::BOTTOM }
}

/// The pieces of a formula, from left to right.
struct Pieces<'a, 's> {
    style: Style,
    stack: &'s mut [Pending<'a>],
    len: usize,
}

/// The most that one step adds to the stack.
const GROWTH: usize = 2;

impl<'a, 's> Pieces<'a, 's> {
    const fn of(formula: Formula<'a>, style: Style, stack: &'s mut [Pending<'a>]) -> Self {
        stack[0] = Pending::Operand(formula, 0);
        Self { style, stack, len: 1 }
    }

    const fn push(&mut self, pending: Pending<'a>) {
        self.stack[self.len] = pending;
        self.len += 1;
    }

    /// The next piece, unless the formula has ended or the stack is full.
    const fn next(&mut self) -> Option<Piece<'a>> {
        while self.len > 0 && self.len + GROWTH <= self.stack.len() {
            self.len -= 1;
            let (formula, needed) = match self.stack[self.len] {
                Pending::Text(text) => return Some(Piece::Text(text)),
                Pending::Operand(formula, needed) => (formula, needed),
            };
            let (node, left, right) = formula.root();
            let style = self.style;
            let binding = node.kind.binding();
            if binding < needed {
                self.push(Pending::Text(")"));
                self.push(Pending::Operand(formula, 0));
                return Some(Piece::Text("("));
            }
            if matches!(node.kind, Kind::Not | Kind::Diamond | Kind::Box) {
                self.push(Pending::Operand(left, binding));
            }
            let (symbol, left_binding, right_binding) = match node.kind {
                Kind::Top => return Some(Piece::Constant(true)),
                Kind::Bottom => return Some(Piece::Constant(false)),
                Kind::Variable => return Some(Piece::Variable(node)),
                Kind::Not => return Some(Piece::Text(style.spell(Symbol::NOT))),
                Kind::Diamond => {
                    return Some(Piece::Modality(
                        style.spell(Symbol::OPEN_ANGLE),
                        node,
                        style.spell(Symbol::CLOSE_ANGLE),
                    ));
                }
                Kind::Box => return Some(Piece::Modality("[", node, "]")),
                Kind::And => (Symbol::AND, binding, binding + 1),
                Kind::Or => (Symbol::OR, binding, binding + 1),
                Kind::Implies => (Symbol::IMPLIES, binding + 1, binding),
                Kind::Iff => (Symbol::IFF, binding + 1, binding + 1),
            };
            self.push(Pending::Operand(right, right_binding));
            self.push(Pending::Text(style.spell(symbol)));
            self.push(Pending::Operand(left, left_binding));
        }
        None
    }
}

impl Printer<'_> {
    /// Writes as much of a formula as fits, and tells whether that was all.
    pub(crate) const fn write_formula(&mut self, formula: Formula<'_>) -> bool {
        let mut stack = [Pending::Text(""); 512];
        let mut pieces = Pieces::of(formula, Style::UNICODE, &mut stack);
        while !self.text.is_full()
            && let Some(piece) = pieces.next()
        {
            match piece {
                Piece::Text(text) => self.text.push(text),
                Piece::Constant(truth) => self.text.push(Style::UNICODE.spell(constant(truth))),
                Piece::Modality(open, node, close) => {
                    self.text.push(open);
                    self.write_whole(Sum::of(node.modality()));
                    self.text.push(close);
                }
                Piece::Variable(node) => {
                    let mut place = 0;
                    while let Some(letter) = node.letter(place) {
                        // The two bytes of a Greek letter are one piece.
                        let len = if letter.is_ascii() { 1 } else { 2 };
                        let second =
                            if let Some(second) = node.letter(place + 1) { second } else { 0 };
                        self.text.push_bytes([letter, second].split_at(len).0);
                        place += len;
                    }
                }
            }
        }
        pieces.len == 0
    }
}

#[cfg(feature = "alloc")]
impl super::Print for Formula<'_> {
    fn print(self, printing: super::Printing, out: &mut dyn core::fmt::Write) -> core::fmt::Result {
        let style = printing.style;
        let connectives =
            [Kind::And, Kind::Or, Kind::Implies, Kind::Iff].map(|kind| self.count(kind));
        // Each binary connective may wait with its right operand and a closing bracket.
        let mut stack =
            alloc::vec![Pending::Text(""); 3 * connectives.iter().sum::<usize>() + 1 + GROWTH];
        let mut pieces = Pieces::of(self, style, &mut stack);
        let initials = || {
            self.nodes()
                .filter(|node| node.kind == Kind::Variable)
                .filter_map(|node| node.letter(0))
        };
        // Beside a capital variable, `T` and `F` would look like two more.
        let spells_out =
            !style.is_latex() && initials().any(|initial| initial.is_ascii_uppercase());
        // In ASCII a Greek letter is a LaTeX command, which puts the whole text under LaTeX's rules.
        let has_commands =
            style.script == Script::Ascii && initials().any(|initial| !initial.is_ascii());
        let modal_style =
            if has_commands { Style { script: Script::Latex, ..style } } else { style };
        while let Some(piece) = pieces.next() {
            match piece {
                Piece::Text(text) => out.write_str(text)?,
                Piece::Constant(truth) if spells_out => write!(out, "{truth}")?,
                Piece::Constant(truth) => out.write_str(style.spell(constant(truth)))?,
                Piece::Modality(open, node, close) => {
                    let printing = super::Printing { style: modal_style, ..printing };
                    out.write_str(open)?;
                    node.modality().print(printing.within_row(node.modality().is_finite()), out)?;
                    out.write_str(close)?;
                }
                Piece::Variable(node) => print_variable(&node.name(), style, out)?,
            }
        }
        Ok(())
    }
}

#[cfg(feature = "alloc")]
fn print_variable(name: &str, style: Style, out: &mut dyn core::fmt::Write) -> core::fmt::Result {
    let stem = name.trim_end_matches('\'');
    let mut rest = stem.chars();
    let initial = rest.next().expect("a name has a letter");
    if style.is_latex() && initial.is_ascii_lowercase() && stem.len() > 1 {
        return write!(out, r"\mathit{{{}}}", name.replace('_', r"\_"));
    }
    match (super::greek::look_alike(initial), super::greek::command_of(initial)) {
        (Some(latex), _) if style.is_latex() => out.write_str(latex),
        (_, Some(command)) if style.script != Script::Unicode => write!(out, r"\{command}"),
        _ => out.write_char(initial),
    }?;
    match rest.as_str().split_once('_') {
        Some((digits, subscript)) if style.is_latex() => write!(out, "{digits}_{{{subscript}}}"),
        _ => out.write_str(rest.as_str()),
    }?;
    out.write_str(&name[stem.len()..])
}
