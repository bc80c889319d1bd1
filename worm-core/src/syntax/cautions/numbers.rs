//! Cautions about digits.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::syntax::caution::{Caution, CautionKind};
use crate::syntax::lexer::spelling;
use crate::syntax::source::{Dialect, Source, Span};

pub(super) fn of_number(source: Source<'_>, span: Span) -> Option<Caution> {
    let before = source.text[..span.start].trim_end();
    let mark = before
        .chars()
        .next_back()
        .filter(|mark| matches!(mark, '^' | '_') && !before.ends_with("^^"));
    let is_latex = source.dialect(span.start) == Dialect::Latex;
    if span.end - span.start == 1 || (mark.is_none() && !is_latex) {
        return None;
    }
    let written = spelling(source.slice(span));
    let shown = source.quote(span);
    let digits = shown.replace(['_', '\\'], "");
    if written.split('_').skip(1).any(|group| group.len() != 3) {
        let (first, rest) = shown.split_once('_')?;
        let reading = format!(
            "`{shown}` is read as the one number {digits}, since `_` separates digits; write \
             `{digits}` for that"
        );
        let other = match mark {
            Some('^') => format!("(a_{rest})^{first}"),
            Some(_) => format!("a_(b_{rest})"),
            None => {
                let message =
                    format!("{reading}. A number has no subscript, and a tower is `a^^n`");
                return Some(Caution::new(CautionKind::SeparatorInNumber, span, message));
            }
        };
        let message = format!("{reading}, or `{other}` for a subscript {rest}");
        return Some(Caution::warning(CautionKind::SeparatorInScript, span, message));
    }
    let mark = mark.filter(|_| is_latex && written.is_ascii() && written.len() > 1)?;
    let (first, rest) = digits.split_at(digits.chars().next()?.len_utf8());
    let message = format!(
        "`{mark}{shown}` is read as `{mark}{{{digits}}}`, but LaTeX sets only the first digit as \
         the script, which is `{mark}{{{first}}} \\cdot {rest}`; write one of these"
    );
    Some(Caution::warning(CautionKind::LongScript, span, message))
}

pub(super) fn of_lone_number(source: Source<'_>, span: Span) -> Option<Caution> {
    let digits = spelling(source.slice(span));
    if digits.len() == 1 || digits.contains('_') {
        return None;
    }
    let shown = source.quote(span);
    let spaced = shown.chars().map(String::from).collect::<Vec<_>>().join(" ");
    let message = format!(
        "`{shown}` is read as one entry; write `<{shown}>` for that, or `{spaced}` for an entry \
         of each digit"
    );
    Some(Caution::new(CautionKind::LoneNumber, span, message))
}
