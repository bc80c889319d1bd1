//! A whole call of one of the macros, pasted from Rust.

use litrs::StringLit;
use worm_core::syntax::{Goal, Notation, without_comment};

use crate::text::Text;

const MACROS: [(&str, Goal); 13] = [
    ("ordinal", Goal::Value(Notation::Ordinal)),
    ("worm", Goal::Value(Notation::Worm)),
    ("spider", Goal::Value(Notation::Spider)),
    ("autonomous_worm", Goal::Value(Notation::AutonomousWorm)),
    ("autonomous_spider", Goal::Value(Notation::AutonomousSpider)),
    ("formula", Goal::Value(Notation::Formula)),
    ("ordinal_buf", Goal::Value(Notation::Ordinal)),
    ("worm_buf", Goal::Value(Notation::Worm)),
    ("spider_buf", Goal::Value(Notation::Spider)),
    ("formula_buf", Goal::Value(Notation::Formula)),
    ("assert_order", Goal::Comparison),
    ("assert_rc", Goal::Sequent),
    ("assert_glp", Goal::Glp),
];

pub(crate) struct Call<'a> {
    pub(crate) goal: Goal,
    /// Without the keyword and the message.
    written: Text<'a>,
    /// The value of a string that has escapes.
    unescaped: Option<String>,
}

impl<'a> Call<'a> {
    /// The call that is the first statement of the text, and its bytes up to the next.
    pub(crate) fn at_start_of(whole: Text<'a>) -> Option<(Self, usize)> {
        let place = |rest: &str| whole.text.len() - rest.len();
        let path = whole
            .text
            .trim_start_matches(|blank: char| blank.is_whitespace() || blank == '\u{feff}');
        let name = path.strip_prefix("worms::").unwrap_or(path);
        let (rest, goal) = MACROS.iter().find_map(|(known, goal)| {
            Some((name.strip_prefix(known)?.strip_prefix('!')?, *goal))
        })?;
        let group = rest.trim_start();
        let (len, message) = measure_group(group)?;
        let after = group[len..].trim_start();
        let next = match after.strip_prefix(';') {
            Some(next) => next,
            None if without_comment(after).is_empty() => "",
            None => return None,
        };
        let end = message.filter(|_| !matches!(goal, Goal::Value(_))).unwrap_or(len - 1);
        let inside = whole.part(place(group) + 1..place(group) + end);
        Some((Self::holding(goal, inside), place(next)))
    }

    fn holding(goal: Goal, mut written: Text<'a>) -> Self {
        if let Some(rest) = written.text.strip_suffix(',').filter(|rest| !rest.ends_with('\\')) {
            written = written.part(0..rest.len());
        }
        if let ("const" | "try", rest) = written.split_word()
            && !rest.text.is_empty()
            && !["&", "|", "=", "->", "<=", "<->"].iter().any(|sign| rest.text.starts_with(sign))
        {
            written = rest;
        }
        let Ok(string) = StringLit::parse(written.text) else {
            return Self { goal, written, unescaped: None };
        };
        let quote = written.text.find('"').unwrap_or_default() + 1;
        if written.text[quote..].starts_with(string.value()) {
            Self {
                goal,
                written: written.part(quote..quote + string.value().len()),
                unescaped: None,
            }
        } else {
            Self { goal, written, unescaped: Some(string.value().into()) }
        }
    }

    pub(crate) fn notation(&self) -> Text<'_> {
        self.unescaped.as_deref().map_or(self.written, Text::without_place)
    }
}

/// The bytes of the brackets with which the text starts, and the place in them of a comma before a string.
fn measure_group(text: &str) -> Option<(usize, Option<usize>)> {
    if !text.starts_with(['(', '[', '{']) {
        return None;
    }
    let mut closers = Vec::new();
    let mut message = None;
    let mut at = 0;
    loop {
        let rest = &text[at..];
        let character = rest.chars().next()?;
        match character {
            '(' => closers.push(')'),
            '[' => closers.push(']'),
            '{' => closers.push('}'),
            ')' | ']' | '}' if closers.pop() != Some(character) => return None,
            ')' | ']' | '}' if closers.is_empty() => return Some((at + 1, message)),
            ',' if closers.len() == 1 && string_len(rest[1..].trim_start()).is_some() => {
                message = message.or(Some(at))
            }
            _ => {}
        }
        at += if character == '"' {
            string_len(rest)?
        } else {
            string_len(rest).unwrap_or(character.len_utf8())
        };
    }
}

/// The bytes of the string literal with which the text starts.
fn string_len(text: &str) -> Option<usize> {
    if let Some(rest) = text.strip_prefix('r') {
        let hashes = &rest[..rest.len() - rest.trim_start_matches('#').len()];
        let inside = rest[hashes.len()..].strip_prefix('"')?;
        return Some(inside.find(&format!("\"{hashes}"))? + 2 * hashes.len() + 3);
    }
    let mut is_escaped = false;
    let end = text.strip_prefix('"')?.bytes().position(|byte| {
        let ends = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        ends
    })?;
    Some(end + 2)
}
