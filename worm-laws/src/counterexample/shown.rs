//! A failing comparison in the asker's own words, with the values put in.

use worm_core::eval::{Law, Line};
use worm_core::functions::Relation;
use worm_core::syntax::{Span, snippet};
use worm_core::{Ordinal, OrdinalBuf, Style, Value};

use crate::claim::MOST_PARTS;

/// The most characters of a value.
const SHOWN: usize = 200;

/// `1 + ω = ω, but ω + 1`, for the first link of the claim that fails at these values. A side that is
/// already in normal form stands alone.
pub fn with_values(
    line: &Line<'_>,
    law: Law<'_>,
    values: &[(String, Value)],
    style: Style,
) -> Option<String> {
    let point = values.iter().map(|(_, value)| value.clone());
    let sides = law.at(point, |instance| Ok(instance.claim()?.sides())).ok()??;
    let chain = law.chains()?.pop()?;
    let holds =
        |(relation, pair): (&Relation, &[OrdinalBuf])| relation.holds(pair[0].cmp(&pair[1]));
    let link = chain.relations.iter().zip(sides.windows(2)).position(|link| !holds(link))?;
    let side = |place: usize| {
        let written = substituted(line, chain.sides[place], values, style)?;
        let value = snippet(sides[place].display(style), SHOWN);
        let symbols = |text: &str| text.replace(' ', "").replace('*', "·");
        Some(if symbols(&written) == symbols(&value) {
            value
        } else {
            format!("{written} = {value}")
        })
    };
    let joiner = if chain.relations[link] == Relation::Equal { "but" } else { "and" };
    Some(format!("{}, {joiner} {}", side(link)?, side(link + 1)?))
}

fn substituted(
    line: &Line<'_>,
    side: Span,
    values: &[(String, Value)],
    style: Style,
) -> Option<String> {
    let mut occurrences: Vec<(Span, usize)> = line
        .parts(MOST_PARTS)?
        .iter()
        .filter_map(|part| Some((part.span, part.variable?)))
        .collect();
    occurrences.retain(|(span, _)| side.start <= span.start && span.end <= side.end);
    occurrences.sort_by_key(|(span, _)| span.start);
    let mut text = String::new();
    let mut copied = side.start;
    for (span, variable) in occurrences {
        text += line.slice(Span { start: copied, end: span.start });
        let Value::Ordinal(value) = &values[variable].1 else { return None };
        let shown = snippet(value.display(style), SHOWN);
        let after = line.slice(Span { start: span.end, end: side.end });
        let is_bare =
            stands_bare(value, text.trim_end().chars().last(), after.trim_start().chars().next());
        text += &if is_bare { shown } else { format!("({shown})") };
        copied = span.end;
    }
    Some(text + line.slice(Span { start: copied, end: side.end }))
}

/// Whether a value between these two characters reads as one operand without brackets.
fn stands_bare(value: &OrdinalBuf, before: Option<char>, after: Option<char>) -> bool {
    let is_one_symbol = value.is_finite() || *value == Ordinal::OMEGA;
    let operators = if is_one_symbol { "+*·^_⊕⊗" } else { "" };
    let parts = |neighbour: Option<char>, bracket: &str| {
        neighbour
            .is_none_or(|neighbour| bracket.contains(neighbour) || operators.contains(neighbour))
    };
    parts(before, "(,{") && parts(after, "),}")
}
