//! The mathematics of a report.

use std::fmt::{self, Display, Write};

use worm_core::functions::Relation;
use worms::{Form, FormulaBuf, Ordinal, OrdinalBuf, Style, Value};

use crate::expression::Expression;
use crate::voice::Voice;

#[derive(Clone)]
pub(crate) enum Math {
    /// In the form in which the voice answers.
    Value(Value),
    InForm(OrdinalBuf, Form),
    /// In another alphabet, as text to be copied.
    Source(Value, Style),
    /// Each prime, and how often it stands there.
    Factors(Vec<(OrdinalBuf, OrdinalBuf)>),
    Expression(Expression),
    /// The first side, and each later one after its relation.
    Chain(Box<Math>, Vec<(Relation, Math)>),
    /// The next line of a calculation.
    Continuation(Relation, Expression),
    Sequent {
        left: FormulaBuf,
        right: FormulaBuf,
        both_ways: bool,
    },
    /// As it was typed, or as the library prints it.
    Verbatim(String),
}

impl Math {
    pub(crate) fn of(value: impl Into<Value>) -> Self {
        Self::Value(value.into())
    }

    /// The sides, with the relations that do hold between them.
    pub(crate) fn order_of(sides: &[OrdinalBuf]) -> Option<Self> {
        let relation = |pair: &[OrdinalBuf]| {
            let holding = [Relation::Less, Relation::Equal, Relation::Greater]
                .into_iter()
                .find(|relation| relation.holds(pair[0].cmp(&pair[1])));
            Some((holding?, Self::of(pair[1].clone())))
        };
        Some(Self::Chain(
            Box::new(Self::of(sides.first()?.clone())),
            sides.windows(2).filter_map(relation).collect(),
        ))
    }

    pub(crate) fn can_be_typeset(&self) -> bool {
        !matches!(self, Self::Source(..) | Self::Verbatim(_))
    }

    pub(crate) fn display(&self, voice: Voice) -> impl Display {
        fmt::from_fn(move |out| self.write(voice, out))
    }

    fn write(&self, voice: Voice, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value(Value::Ordinal(value)) => {
                value.display(voice.answering(value.view())).fmt(out)
            }
            Self::Value(Value::Formula(formula))
                if voice.habits.has_boxes && voice.is_read_by_people() =>
            {
                out.write_str(
                    &voice
                        .habits
                        .with_boxes(&formula.display(voice.within_rows()).to_string(), voice),
                )
            }
            Self::Value(value) => value.display(voice.within_rows()).fmt(out),
            Self::InForm(value, form) => value.display(voice.in_form(*form)).fmt(out),
            Self::Source(value, alphabet) => {
                Self::Value(value.clone()).write(voice.in_alphabet(*alphabet), out)
            }
            Self::Factors(factors) => write_factors(factors, voice, out),
            Self::Expression(expression) => expression.write(voice, out),
            Self::Chain(first, links) => {
                first.write(voice, out)?;
                links.iter().try_for_each(|(relation, side)| {
                    write!(out, " {} {}", voice.relation(*relation), side.display(voice))
                })
            }
            Self::Continuation(relation, side) => {
                write!(out, "{}{} ", voice.either("", "{}"), voice.relation(*relation))?;
                side.write(voice, out)
            }
            Self::Sequent { left, right, both_ways } => {
                let sign = if *both_ways {
                    voice.either("<=>", r"\equiv")
                } else {
                    voice.either("=>", r"\Rightarrow")
                };
                write!(
                    out,
                    "{} {sign} {}",
                    left.display(voice.within_rows()),
                    right.display(voice.within_rows())
                )
            }
            Self::Verbatim(text) => out.write_str(text),
        }
    }
}

/// As a product that reads back.
fn write_factors(
    factors: &[(OrdinalBuf, OrdinalBuf)],
    voice: Voice,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    if factors.is_empty() {
        return out.write_str("1");
    }
    for (place, (factor, count)) in factors.iter().enumerate() {
        let is_plain =
            factor.is_finite() || *factor == Ordinal::OMEGA || (factor.is_limit() && *count == 1);
        let (open, close) = if is_plain { ("", "") } else { ("(", ")") };
        let times = if place > 0 { voice.either(" · ", r" \cdot ") } else { "" };
        write!(out, "{times}{open}{}{close}", factor.display(voice.within_rows()))?;
        if *count != 1 {
            write!(out, "^{}{count}{}", voice.either("", "{"), voice.either("", "}"))?;
        }
    }
    Ok(())
}

/// The text if it has at most so many bytes, or else its beginning. No more than that is ever printed.
pub(crate) fn within(most: usize, value: impl Display) -> Result<String, String> {
    struct Bounded(String, usize);
    impl Write for Bounded {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            let room = self.1 - self.0.len();
            self.0.push_str(&text[..text.floor_char_boundary(room)]);
            if text.len() > room { Err(fmt::Error) } else { Ok(()) }
        }
    }
    let mut text = Bounded(String::new(), most);
    match write!(text, "{value}") {
        Ok(()) => Ok(text.0),
        Err(fmt::Error) => Err(text.0),
    }
}
