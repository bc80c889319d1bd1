//! Cautions about a macro's tokens, where a Rust name and a symbol of the notation may be confused.

use alloc::format;
use alloc::vec::Vec;

use crate::syntax::caution::{Caution, CautionKind, Cautions};
use crate::syntax::lexeme::{Lexeme, Token};
use crate::syntax::lexer::Lexer;
use crate::syntax::source::{Dialect, Source};
use crate::syntax::tree::{Construct, Tree};
use crate::syntax::tree::{Domain, Values};

pub fn is_greek(letter: char) -> bool {
    ('\u{370}'..='\u{3ff}').contains(&letter)
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Whether a splice has this name, other than as a field, a method or a part of a path.
fn mentions(splice: &str, name: &str) -> bool {
    splice.match_indices(name).any(|(at, _)| {
        let before = &splice[..at];
        let after = &splice[at + name.len()..];
        let is_whole = !before.ends_with(is_in_name) && !after.starts_with(is_in_name);
        let before = before.trim_end();
        let is_field = before.ends_with('.') && !before.ends_with("..");
        is_whole && !is_field && !before.ends_with("::") && !after.trim_start().starts_with("::")
    })
}

impl Tree {
    pub(super) fn find_letters_as_omega(&self, source: Source<'_>, cautions: &mut Cautions) {
        if source.is_text() || !source.text.contains(['w', 'W']) {
            return;
        }
        let lexemes = Lexer::skim(source, 0).filter(|lexeme| lexeme.dialect == Dialect::Tokens);
        let (splices, tokens): (Vec<Lexeme>, Vec<Lexeme>) =
            lexemes.partition(|lexeme| lexeme.token == Token::Splice);
        let has_greek = tokens.iter().any(|lexeme| source.slice(lexeme.span).contains(is_greek));
        for (letter, ordinal) in [("w", 'ω'), ("W", 'Ω')] {
            let is_alone = |lexeme: &&Lexeme| {
                source.slice(lexeme.span) == letter
                    && !source.text[..lexeme.span.start].ends_with(is_in_name)
                    && !source.text[lexeme.span.end..].starts_with(is_in_name)
            };
            let Some(token) = tokens.iter().find(is_alone) else { continue };
            let is_spliced =
                splices.iter().any(|splice| mentions(source.slice(splice.span), letter));
            let message = format!(
                "`{letter}` is read as the ordinal {ordinal}; write `{ordinal}` for that, or \
                 `#{letter}` for a Rust value of that name"
            );
            if has_greek || is_spliced {
                cautions.push(Caution::warning(CautionKind::LetterAsOmega, token.span, message));
            } else if letter == "W" {
                cautions.push(Caution::new(CautionKind::LetterAsOmega, token.span, message));
            }
        }
    }

    pub(super) fn find_spliced_variables(&self, source: Source<'_>, cautions: &mut Cautions) {
        let Some(head) = &self.head else { return };
        if matches!(head.values, None | Some(Values::Looped(Domain::Range { .. }, _))) {
            return;
        }
        // The listed values stand before the variables are bound.
        let listed = if let Some(Values::Listed(values)) = &head.values { values.len() } else { 0 };
        for phrase in &self.phrases()[listed..] {
            for node in &phrase.nodes {
                let Construct::Splice(_) = node.kind else { continue };
                let splice = source.slice(node.span());
                if let Some(name) = head.variables.iter().find(|name| mentions(splice, name)) {
                    let message = format!(
                        "in a splice, `{name}` is read as a Rust constant, which is the same in \
                         every instance; for the variable of `for`, write `{name}` outside any \
                         splice"
                    );
                    cautions.push(Caution::warning(
                        CautionKind::SplicedVariable,
                        node.span(),
                        message,
                    ));
                }
            }
        }
    }
}
