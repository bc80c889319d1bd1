//! Cuts a line into its statements.

use worm_core::syntax::{Dialect, Region, Source, Span, Splices, without_comment};

use crate::call::Call;
use crate::text::Text;

pub(crate) enum Piece<'a> {
    Statement(Text<'a>),
    Call(Call<'a>),
}

impl Piece<'_> {
    /// Whether it is empty, or only a comment.
    pub(crate) fn is_blank(&self) -> bool {
        matches!(self, Self::Statement(part) if part.code().text.is_empty())
    }
}

/// The parts between the semicolons. One in a comment, in a macro's call, or of LaTeX's separates nothing.
pub(crate) fn pieces(line: &str) -> impl Iterator<Item = Piece<'_>> {
    let whole = Text::whole(line);
    let mut next = Some(0);
    let mut comment = without_comment(line).len();
    std::iter::from_fn(move || {
        let start = next?;
        if let Some((call, len)) = Call::at_start_of(whole.rest(start)) {
            next = Some(start + len);
            if comment < start + len {
                comment = start + len + without_comment(&line[start + len..]).len();
            }
            return Some(Piece::Call(call));
        }
        let mut semicolons = line[start..comment].match_indices(';').map(|(at, _)| start + at);
        let end = semicolons.find(|at| separates(line, *at, comment));
        next = end.map(|end| end + 1);
        Some(Piece::Statement(whole.part(start..end.unwrap_or(line.len()))))
    })
}

fn separates(line: &str, at: usize, comment: usize) -> bool {
    let regions = &[Region { span: Span::of(line), dialect: Dialect::Latex }];
    let source = Source { text: line, regions, splices: Splices::None };
    let is_last = line[at + 1..comment].trim_start().is_empty();
    !line[..at].ends_with('\\') && (is_last || !source.only_closers_follow(at + 1))
}

/// What it will take to parse a line, which cannot be stopped halfway. A word is looked up in several tables.
pub(crate) fn steps_to_read(line: &str) -> u64 {
    let mut previous = ' ';
    let steps = |character: char| match (std::mem::replace(&mut previous, character), character) {
        (_, ' ') | ('0'..='9', '0'..='9') | ('a'..='z' | 'A'..='Z', 'a'..='z' | 'A'..='Z') => 8,
        (_, '0'..='9') => 80,
        (_, 'a'..='z' | 'A'..='Z') => 2048,
        _ => 128,
    };
    line.chars().map(steps).sum()
}
