//! An expression worked out step by step, and the place at which two normal forms part.

use std::iter;

use worms::{OrdinalBuf, Style};

use crate::expression::Expression;
use crate::math::{Math, within};
use crate::render::pipe::pieces;
use crate::report::{Piece, Row, Section};
use crate::rules;
use crate::voice::Voice;

const MOST_STEPS: usize = 60;
/// In bytes.
const LONGEST_STEP: usize = 1_500;

const CUT: &str = "the working is too long, and is cut here";

fn equals(math: Math, reason: impl Into<String>) -> Row {
    Row { reason: Some(reason.into()), ..Row::labelled("=", math) }
}

/// The lines after the first. `expression` is absent if the line is too long to take apart.
pub(crate) fn steps(
    expression: Option<Expression>,
    has_substituted: bool,
    value: &OrdinalBuf,
    voice: Voice,
) -> Vec<Row> {
    let print = |expression: &Expression| {
        within(LONGEST_STEP, Math::Expression(expression.clone()).display(voice)).ok()
    };
    let cut = || equals(Math::Expression(value.clone().into()), CUT);
    let Some(mut expression) = expression else { return vec![cut()] };
    let mut rows = Vec::new();
    let mut shown = print(&expression);
    if has_substituted {
        rows.push(equals(Math::Expression(expression.clone()), "by the definitions"));
    }
    while let Some(rule) = rules::step(&mut expression, voice).transpose() {
        let text = print(&expression);
        let is_last = matches!(expression, Expression::Value(_));
        match rule {
            // Most rules that only build a normal form change nothing in its text.
            Ok(_) if text.is_some() && text == shown => {}
            Ok(rule) if is_last || (text.is_some() && rows.len() < MOST_STEPS) => {
                rows.push(equals(Math::Expression(expression.clone()), rule))
            }
            _ => {
                rows.push(cut());
                break;
            }
        }
        shown = text;
    }
    rows
}

/// `first` is the expression as it is to be shown.
pub(crate) fn working(title: &str, first: Math, steps: Vec<Row>) -> Section {
    Section::lines(title, iter::once(Row::of([first.into()])).chain(steps))
}

/// For an expression that no rule changes, but that was not typed as it is printed.
pub(crate) fn normal_form(value: &OrdinalBuf) -> Row {
    equals(Math::Expression(value.clone().into()), "the normal form")
}

/// The steps as an `aligned` environment. Their reasons are comments, since they have letters that LaTeX has not.
pub(crate) fn in_latex(first: &Expression, steps: &[Row], voice: Voice) -> String {
    let voice = voice.in_alphabet(Style::LATEX);
    let mut lines = vec![
        r"\begin{aligned}".into(),
        format!(r"  & {}", Math::Expression(first.clone()).display(voice)),
    ];
    for step in steps {
        let reason = step.reason.as_deref().unwrap_or_default();
        lines.push(format!(r"  \\ &= {} % {reason}", pieces(&step.content, voice)));
    }
    lines.push(r"\end{aligned}".into());
    lines.join("\n")
}

pub(crate) fn first_difference(left: &OrdinalBuf, right: &OrdinalBuf) -> Row {
    let shown = |value: OrdinalBuf| Piece::Math(Math::Expression(value.into()));
    if left == right {
        return Row::of(["the sides do not differ: both are ".into(), shown(left.clone())]);
    }
    let place = left.terms().zip(right.terms()).take_while(|(a, b)| a == b).count();
    let terms = [left, right].map(|side| side.terms().nth(place));
    let reason = match terms {
        [Some(a), Some(b)] if a.exponent() == b.exponent() => "the greater coefficient",
        [Some(_), Some(_)] => "the greater exponent",
        _ => "a term more",
    };
    let [a, b] = terms.map(|term| term.map_or("nothing".into(), |term| shown(term.into())));
    let greater = if left > right { "left" } else { "right" };
    let before = format!("the sides first differ at term {}: ", place + 1);
    let after = format!("; the {greater} has {reason}, and is greater");
    Row::of([Piece::Words(before), a, " against ".into(), b, Piece::Words(after)])
}
