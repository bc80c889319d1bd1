//! How the asker writes what has several notations, so that an answer can be in the same one.

use worm_core::eval::Line;
use worm_core::functions::Operation;
use worms::{Convention, OrdinalBuf};

use crate::expression::MOST_PARTS;
use crate::voice::{Voice, own_form};

#[derive(Clone, Copy, Default)]
pub(crate) struct Habits {
    /// `□` and `◇`, and no modality with an index.
    pub(crate) has_boxes: bool,
    /// `ω_1`, and no `Ω`.
    pub(crate) has_initials: bool,
    /// `φ(1, ω, 0)`, and no `ψ`.
    pub(crate) has_long_veblen: bool,
}

impl Habits {
    pub(crate) const NONE: Self =
        Self { has_boxes: false, has_initials: false, has_long_veblen: false };

    pub(crate) fn of(line: &Line<'_>) -> Self {
        let text = line.slice(line.span());
        let has_any = |signs: &[&str]| signs.iter().any(|sign| text.contains(sign));
        let parts = line.parts(MOST_PARTS).unwrap_or_default();
        let applies = |operations: &[Operation]| {
            parts.iter().any(|part| part.operation.is_some_and(|own| operations.contains(&own)))
        };
        let has_collapse = applies(&[
            Operation::Collapse,
            Operation::Buchholz,
            Operation::Madore,
            Operation::Project,
        ]);
        let is_implied_index = |part: &worm_core::eval::Part| {
            !matches!(part.operation, Some(Operation::Box | Operation::Diamond))
                || line.slice(part.span).starts_with(['□', '◇', '◊', '⋄', '\\'])
        };
        Self {
            has_boxes: has_any(&["□", "◇", r"\Box", r"\Diamond"])
                && parts.iter().all(is_implied_index),
            has_initials: applies(&[Operation::Initial])
                && !has_collapse
                && !has_any(&["Ω", "W", "Omega"]),
            has_long_veblen: applies(&[Operation::ManyVeblen]) && !has_collapse,
        }
    }

    /// A formula, in Unicode or in LaTeX.
    pub(crate) fn with_boxes(self, text: &str, voice: Voice) -> String {
        if !self.has_boxes {
            return text.into();
        }
        text.replace("[0]", voice.either("□", r"\Box "))
            .replace(voice.either("<0>", r"\langle 0 \rangle"), voice.either("◇", r"\Diamond"))
    }

    /// An ordinal. `Ω_a` is `ω_a`, since a printed subscript is never 0.
    pub(crate) fn with_initials(self, text: &str, voice: Voice) -> String {
        if !self.has_initials {
            return text.into();
        }
        let [big, small] = [voice.either("Ω", r"\Omega"), voice.either("ω", r"\omega")];
        let first = voice.either("ω_1", r"{\omega_1}");
        text.replace(&format!("{big}_"), &format!("{small}_")).replace(big, first)
    }
}

/// The length of the call of `ψ` that a text starts with, with any subscript.
fn call_len(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    for (at, character) in text.char_indices() {
        match character {
            '(' => depth += 1,
            ')' => depth = depth.checked_sub(1)?,
            _ if depth == 0 && character.is_whitespace() => return None,
            _ => {}
        }
        if character == ')' && depth == 0 && !text[at + 1..].starts_with('(') {
            return Some(at + 1);
        }
    }
    None
}

/// The library's own text, with each of the paper's collapses as the author writes its value. He may have no term.
pub(crate) fn with_collapses_of(author: Convention, text: &str, voice: Voice) -> String {
    const MOST_COLLAPSES: usize = 200;
    const LONGEST_COLLAPSE: usize = 2_000;
    let mut translated = String::new();
    let mut rest = text;
    for _ in 0..MOST_COLLAPSES {
        let Some(start) = rest.find('ψ') else { break };
        translated += &rest[..start];
        rest = &rest[start..];
        let len =
            call_len(&rest[..rest.floor_char_boundary(LONGEST_COLLAPSE)]).unwrap_or('ψ'.len_utf8());
        match rest[..len].parse::<OrdinalBuf>() {
            Ok(value) => {
                translated +=
                    &value.display(voice.in_form(own_form(author, value.view()))).to_string()
            }
            Err(_) => translated += &rest[..len],
        }
        rest = &rest[len..];
    }
    translated + rest
}
