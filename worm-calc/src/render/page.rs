//! A report as JSON for the page, with every size bounded. `web/src/report.ts` has the same shapes.

use std::fmt::Display;

use serde_json::{Value as Json, json};
use worms::{Style, Value};

use super::{in_own_notation, note_to_json, pipe};
use crate::math::{Math, within};
use crate::report::{Body, Headline, Note, NoteKind, Piece, Report, Row, Section};
use crate::rust;
use crate::sections::ordinals;
use crate::voice::Voice;

/// The most bytes of one piece of mathematics, of a block of text or LaTeX, of a picture, and of what can be copied.
const LONGEST_MATH: usize = 3_000;
const LONGEST_BLOCK: usize = 30_000;
const LARGEST_PICTURE: usize = 300_000;
const LONGEST_COPY: usize = 1_000_000;
const MOST_ROWS: usize = 80;

fn cut(most: usize, text: impl Display) -> String {
    within(most, text).unwrap_or_else(|start| start + "…")
}

/// What is too long has only its beginning, and cannot be copied.
fn math(math: &Math, voice: Voice, most: usize) -> Json {
    let text = within(most, math.display(voice));
    let latex = (text.is_ok() && math.can_be_typeset())
        .then(|| within(4 * most, math.display(voice.in_alphabet(Style::LATEX))).ok());
    json!({
        "isWhole": text.is_ok(),
        "latex": latex.flatten(),
        "text": text.unwrap_or_else(|start| start + "…"),
    })
}

fn piece(piece: &Piece, voice: Voice) -> Json {
    match piece {
        Piece::Words(words) => json!(cut(LONGEST_MATH, words)),
        // A browser would collapse plain spaces.
        Piece::Indent(steps) => json!("\u{2003}".repeat(*steps)),
        Piece::Absence(error) => json!(voice.absence(*error)),
        Piece::Math(value) => math(value, voice, LONGEST_MATH),
    }
}

/// In a table, rows that have the same value are one, with all their labels.
fn rows(rows: &[Row], merges: bool, voice: Voice) -> Vec<Json> {
    let mut shown: Vec<(Vec<String>, Vec<Json>, Option<&str>)> = Vec::new();
    for row in rows.iter().take(MOST_ROWS) {
        let label = (!row.label.is_empty())
            .then(|| cut(LONGEST_MATH / 10, pipe::pieces(&row.label, voice)));
        let content: Vec<_> = row.content.iter().map(|each| piece(each, voice)).collect();
        let is_whole = content.iter().all(|piece| piece["isWhole"] != false);
        match shown.iter_mut().find(|(_, other, _)| merges && is_whole && *other == content) {
            Some((labels, ..)) => labels.extend(label),
            None => shown.push((Vec::from_iter(label), content, row.reason.as_deref())),
        }
    }
    if rows.len() > MOST_ROWS {
        shown.push((
            Vec::new(),
            vec![json!(format!(
                "{} more lines are left out; the command `worms` prints all",
                rows.len() - MOST_ROWS
            ))],
            None,
        ));
    }
    let row = |(labels, content, reason)| {
        json!({
            "labels": labels,
            "content": content,
            "reason": reason,
        })
    };
    shown.into_iter().map(row).collect()
}

fn section(Section { title, remark, is_comment, body }: &Section, voice: Voice) -> Json {
    let too_large =
        || ("text", json!("It is too large to show here; the command `worms` gives it."));
    let (kind, content) = match body {
        Body::Lines(lines) => ("lines", json!(rows(lines, false, voice))),
        Body::Table(_, table) => ("table", json!(rows(table, true, voice))),
        Body::Reference(entries) => ("reference", json!(entries)),
        Body::Text(text) => ("text", json!(cut(LONGEST_BLOCK, text))),
        Body::Picture { svg, .. } if svg.len() > LARGEST_PICTURE => too_large(),
        Body::Picture { svg, description } => {
            ("picture", json!({ "svg": svg, "description": description }))
        }
        Body::Tree(latex) if latex.len() > LONGEST_BLOCK => too_large(),
        Body::Tree(latex) => ("tree", json!(latex)),
    };
    json!({
        "title": title,
        "remark": remark,
        "isComment": is_comment,
        "kind": kind,
        "content": content,
    })
}

fn headline(report: &Report, headline: &Headline) -> Option<Json> {
    let (label, value, shown) = match headline {
        Headline::None | Headline::Quit => return None,
        Headline::Verdict(verdict) => {
            let claim = math(&verdict.claim, report.voice, LONGEST_COPY);
            return Some(json!({
                "label": verdict.label,
                "verdict": verdict.word(),
                "math": claim,
                "own": null,
                "name": null,
                "rust": verdict.rust,
            }));
        }
        Headline::Value(value, None) => ("formula".into(), value, value.clone()),
        Headline::Value(value @ Value::Ordinal(_), _) => ("value".into(), value, value.clone()),
        Headline::Value(value, Some(ordinal)) => {
            ("order type".into(), value, ordinal.clone().into())
        }
        Headline::Definition(name, value) => (format!("{name} is"), value, value.clone()),
    };
    let ordinal = if let Value::Ordinal(ordinal) = &shown { Some(ordinal) } else { None };
    let own = ordinal
        .and_then(|ordinal| in_own_notation(report, ordinal, LONGEST_MATH))
        .map(|own| math(&own, report.voice, LONGEST_MATH));
    let name = ordinal.and_then(ordinals::name);
    let shown = math(&Math::Value(shown.clone()), report.voice, LONGEST_COPY);
    let rust = (shown["isWhole"] == true).then(|| rust::value(value));
    Some(json!({
        "label": label,
        "verdict": null,
        "math": shown,
        "own": own,
        "name": name,
        "rust": rust,
    }))
}

fn note(note: &Note, line: &str) -> Json {
    let mut json = note_to_json(note, line);
    json["kind"] = json!(match note.kind {
        NoteKind::Error => "error",
        NoteKind::Caution(_) => "caution",
        NoteKind::Remark => "note",
    });
    json["isAboutPsi"] = json!(note.is_about_psi());
    json["message"] = json!(cut(LONGEST_MATH, note.message()));
    json
}

/// The statement at a place of the line, counted from its end.
pub(super) fn of_report(report: &Report, place: Option<usize>, line: &str) -> Json {
    let notes = report.outcome.as_ref().err().into_iter().chain(&report.notes);
    json!({
        "headline": report.outcome.as_ref().ok().and_then(|first| headline(report, first)),
        "notes": Vec::from_iter(notes.take(MOST_ROWS).map(|each| note(each, line))),
        "sections": Vec::from_iter(report.sections.iter().map(|each| section(each, report.voice))),
        "place": place,
        "hasDetails": report.has_details,
    })
}

/// What is said of a line apart from its statements.
pub(super) fn of_notes(notes: &[Note], line: &str) -> Json {
    json!({
        "headline": null,
        "notes": Vec::from_iter(notes.iter().take(MOST_ROWS).map(|each| note(each, line))),
        "sections": [],
        "place": null,
        "hasDetails": false,
    })
}
