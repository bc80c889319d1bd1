//! The notes that depend on a whole line or on its output.

use worm_core::syntax::MOST_OF_A_KIND;
use worms::CautionKind;

use crate::report::{Note, NoteKind};

/// Keeps the first few notes of each kind in a line, and counts the rest.
#[derive(Default)]
pub(crate) struct Tally {
    given: Vec<NoteKind>,
    left_out: usize,
}

impl Tally {
    pub(crate) fn sift(&mut self, notes: &mut Vec<Note>) {
        notes.retain(|note| {
            // A claim with variables has several remarks.
            let most =
                if note.kind == NoteKind::Remark { 4 * MOST_OF_A_KIND } else { MOST_OF_A_KIND };
            let is_given = self.given.iter().filter(|kind| **kind == note.kind).count() < most;
            if is_given {
                self.given.push(note.kind);
            } else {
                self.left_out += note.count;
            }
            is_given
        });
    }

    pub(crate) fn summary(&self) -> Option<Note> {
        let summary = || {
            Note::remark(format!(
                "{} more cautions and notes of these kinds are left out",
                self.left_out
            ))
        };
        (self.left_out > 0).then(summary)
    }
}

const SCOPES: [&str; 3] = ["paper", "buchholz", "madore"];

/// The caution for an output that has a call of `ψ` outside every scope.
pub(crate) fn about_bare_psi(output: &str) -> Option<Note> {
    if !output.contains('ψ') && !output.contains("psi") {
        return None;
    }
    // The brackets that are open, from that of the outermost scope on.
    let mut depth = 0_usize;
    let has_bare_psi = output.char_indices().any(|(at, character)| {
        let opens_scope =
            || SCOPES.iter().any(|scope| output[..at].trim_end_matches('}').ends_with(scope));
        match character {
            '(' if depth > 0 || opens_scope() => depth += 1,
            ')' if depth > 0 => depth -= 1,
            _ => {}
        }
        depth == 0
            && ["ψ", "psi"].iter().any(|name| output[at..].strip_prefix(name).is_some_and(is_call))
    });
    let message = "the `ψ` in this answer is the paper's, that of \"Worms and Spiders\", with \
                   ψ(0) = Γ_0; for another author's, write `:buchholz` or `:madore` before the \
                   line, or choose one by `:psi`";
    has_bare_psi.then(|| Note { kind: NoteKind::Caution(CautionKind::Psi), ..Note::error(message) })
}

/// Whether what follows a `ψ` shows it to be the function, and no variable of a formula.
fn is_call(after: &str) -> bool {
    let script = after.trim_start_matches(|character: char| {
        character.is_alphanumeric() || "_{}".contains(character)
    });
    after.starts_with('(') || (after.starts_with('_') && script.starts_with(['(', '\\', '^']))
}
