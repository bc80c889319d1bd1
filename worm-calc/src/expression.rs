//! An ordinal expression as a working shows it: values, joined by what is still to be worked out.

use std::fmt::{self, Display};

use worm_core::eval::{Line, Part};
use worm_core::functions::{Operation, Shape};
use worms::{Convention, Decomposition, Form, Ordinal, OrdinalBuf, Style, Value};

use crate::voice::Voice;

/// The most parts of a line that is taken apart. It bounds the depth of every recursion here.
pub(crate) const MOST_PARTS: usize = 400;

#[derive(Clone)]
pub(crate) enum Expression {
    Value(OrdinalBuf),
    /// The entries of a worm or a spider, as an operand.
    Row(Value),
    /// Two or more terms, none of them a sum.
    Sum(Vec<Expression>),
    Product(Box<[Expression; 2]>),
    Power(Box<[Expression; 2]>),
    /// Any other function, with its value.
    Call(Operation, Vec<Expression>, OrdinalBuf),
    Variable(String),
    /// Any other function of variables.
    Open(Operation, Vec<Expression>),
}

/// How tightly a printed expression holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    NaturalSum,
    Sum,
    NaturalProduct,
    Product,
    Power,
    Function,
    /// A natural, `ω` or `Ω`, which even a script takes without brackets.
    Plain,
}

/// The sides of a line. The flag tells whether a name, or a function that has no pattern, is already a value.
pub(crate) fn sides_of(line: &Line<'_>) -> Option<(Vec<Expression>, bool)> {
    let parts = line.parts(MOST_PARTS)?;
    let mut builder = Builder { line, parts: &parts, has_substituted: false };
    let sides =
        Part::outermost(&parts).map(|place| builder.expression(place)).collect::<Option<_>>()?;
    Some((sides, builder.has_substituted))
}

struct Builder<'a> {
    line: &'a Line<'a>,
    parts: &'a [Part],
    has_substituted: bool,
}

impl Builder<'_> {
    fn expression(&mut self, place: usize) -> Option<Expression> {
        let part = &self.parts[place];
        if let Some(operation @ (Operation::Add | Operation::Multiply | Operation::Power)) =
            part.operation
        {
            let [left, right] =
                [self.expression(part.operands[0])?, self.expression(part.operands[1])?];
            return Some(match operation {
                Operation::Add => Expression::sum([left, right]),
                Operation::Multiply => left.times(right),
                _ => left.raised_to(right),
            });
        }
        let value = match self.line.evaluate(part).ok()?? {
            Value::Ordinal(value) => value,
            row => return Some(Expression::Row(row)),
        };
        // `Ω_0` depends on its scope, which no pattern shows.
        let operation =
            part.operation.filter(|operation| !(is_cardinal(*operation) && value.is_finite()));
        let places = if operation == Some(Operation::ManyVeblen) {
            &self.parts[part.operands[0]].operands
        } else {
            &part.operands
        };
        match operation
            .filter(|operation| pattern(*operation, places.len(), Voice::PLAIN).is_some())
        {
            Some(operation) => {
                let operands =
                    places.iter().map(|place| self.expression(*place)).collect::<Option<_>>()?;
                Some(Expression::Call(operation, operands, value))
            }
            None => {
                self.has_substituted |= part.is_name || part.operation.is_some();
                Some(Expression::Value(value))
            }
        }
    }
}

fn is_cardinal(operation: Operation) -> bool {
    matches!(operation, Operation::BigOmega | Operation::BuchholzOmega)
}

/// The name by which a function is printed.
pub(crate) fn name_of(operation: Operation) -> &'static str {
    match operation {
        Operation::Buchholz | Operation::Madore => "ψ",
        Operation::BuchholzOmega => "Ω",
        Operation::ManyVeblen => "φ",
        Operation::OrderTypeAt => "o",
        Operation::IteratedFast => "fast",
        Operation::Tetration => "^^",
        Operation::LeftSubtract | Operation::Subtract => "subtraction",
        Operation::Element => "a[i]",
        _ => operation.function().spellings.first().copied().unwrap_or_default(),
    }
}

/// The text of a call, with `#` for an argument, `@` for a script, and `%` for an operand beside a sign.
fn pattern(operation: Operation, operands: usize, voice: Voice) -> Option<String> {
    let spell = |name: &str| match name {
        _ if voice.alphabet != Style::LATEX || name == "e" || name == "o" => name.to_string(),
        "ε" => r"\varepsilon".into(),
        "φ" => r"\varphi".into(),
        _ if name.is_ascii() => format!(r"\mathrm{{{}}}", name.replace('_', r"\_")),
        _ => Operation::ALL
            .iter()
            .map(|operation| operation.function().spellings)
            .filter(|spellings| spellings.contains(&name))
            .flatten()
            .filter(|spelling| spelling.starts_with('\\'))
            .take(1)
            .copied()
            .collect(),
    };
    let name = spell(name_of(operation));
    let collapse = format!("{name}{}(#)", if operands == 2 { "_@" } else { "" });
    Some(match (operation, operation.function().shape) {
        (Operation::Collapse, _) if voice.names_author() => {
            format!("{}({collapse})", spell("paper"))
        }
        (Operation::Buchholz, _) => format!("{}({collapse})", spell("buchholz")),
        (Operation::Madore, _) => format!("{}({collapse})", spell("madore")),
        (Operation::OrderTypeAt, _) | (_, Shape::Indexed(_)) => collapse,
        (Operation::BuchholzOmega, _) | (_, Shape::Subscript(_)) => format!("{name}_@"),
        (Operation::Tetration, _) => voice.either("%^^%", r"% \uparrow\uparrow %").into(),
        (Operation::LeftSubtract, _) => "(-% + %)".into(),
        (Operation::Subtract, _) => "(% - %)".into(),
        (Operation::Element, _) => "%[#]".into(),
        (_, Shape::Constant) => name,
        (_, Shape::Iterated(_)) if operands == 2 => format!("{name}^@(#)"),
        (Operation::ManyVeblen, _)
        | (
            _,
            Shape::Iterated(_)
            | Shape::Veblen
            | Shape::Single
            | Shape::Pair
            | Shape::Hierarchy
            | Shape::Row(_),
        ) => {
            format!("{name}({})", vec!["#"; operands].join(", "))
        }
        _ => return None,
    })
}

impl From<OrdinalBuf> for Expression {
    fn from(value: OrdinalBuf) -> Self {
        Self::Value(value)
    }
}

impl Expression {
    pub(crate) fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let flatten = |term| if let Self::Sum(inner) = term { inner } else { vec![term] };
        match <[Self; 1]>::try_from(Vec::from_iter(terms.into_iter().flat_map(flatten))) {
            Ok([only]) => only,
            Err(terms) => Self::Sum(terms),
        }
    }

    pub(crate) fn times(self, factor: Self) -> Self {
        Self::Product(Box::new([self, factor]))
    }

    pub(crate) fn raised_to(self, exponent: Self) -> Self {
        Self::Power(Box::new([self, exponent]))
    }

    fn binding(&self, voice: Voice) -> Binding {
        match self {
            Self::Value(value) if voice.working_form(value.view()) != Form::Familiar => {
                binding_of_text(
                    &value
                        .display(
                            voice
                                .in_alphabet(Style::UNICODE)
                                .in_form(voice.working_form(value.view())),
                        )
                        .to_string(),
                )
            }
            // `ω_1` has a script, as `Ω` has not.
            Self::Value(value) if voice.habits.has_initials && *value == Ordinal::BIG_OMEGA => {
                Binding::Function
            }
            Self::Value(value) => binding_of(value),
            Self::Sum(_) => Binding::Sum,
            Self::Product(_) => Binding::Product,
            Self::Power(_) | Self::Call(Operation::Tetration | Operation::Element, ..) => {
                Binding::Power
            }
            Self::Open(Operation::NaturalSum, _) => Binding::NaturalSum,
            Self::Open(Operation::NaturalProduct, _) => Binding::NaturalProduct,
            Self::Row(_) | Self::Call(..) | Self::Open(..) => Binding::Function,
            Self::Variable(_) => Binding::Plain,
        }
    }

    fn bracketed(&self, least: Binding, voice: Voice, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, close) = if self.binding(voice) < least { ("(", ")") } else { ("", "") };
        out.write_str(open)?;
        self.write(voice, out)?;
        out.write_str(close)
    }

    fn script(&self, voice: Voice, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(voice.either("", "{"))?;
        self.bracketed(
            if voice.alphabet == Style::LATEX { Binding::NaturalSum } else { Binding::Plain },
            voice,
            out,
        )?;
        out.write_str(voice.either("", "}"))
    }

    pub(crate) fn write(&self, voice: Voice, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value(value) => {
                let shown = value.display(voice.in_form(voice.working_form(value.view())));
                if voice.habits.has_initials {
                    out.write_str(&voice.habits.with_initials(&shown.to_string(), voice))
                } else {
                    shown.fmt(out)
                }
            }
            Self::Row(row) => row.display(voice.in_form(Form::Familiar)).fmt(out),
            Self::Sum(terms) => write_joined(terms, " + ", Binding::Sum, voice, out),
            Self::Open(Operation::NaturalSum, terms) => write_joined(
                terms,
                voice.either(" ⊕ ", r" \oplus "),
                Binding::NaturalProduct,
                voice,
                out,
            ),
            Self::Open(Operation::NaturalProduct, factors) => {
                write_joined(factors, voice.either(" ⊗ ", r" \otimes "), Binding::Power, voice, out)
            }
            Self::Variable(name)
                if voice.alphabet == Style::LATEX
                    && name.trim_end_matches('\'').chars().count() > 1 =>
            {
                write!(out, r"\mathit{{{}}}", name.replace('_', r"\_"))
            }
            Self::Variable(name) => out.write_str(name),
            Self::Product(factors) => {
                factors[0].bracketed(Binding::Product, voice, out)?;
                out.write_str(voice.either("·", r" \cdot "))?;
                factors[1].bracketed(Binding::Power, voice, out)
            }
            Self::Power(parts) => {
                parts[0].bracketed(Binding::Function, voice, out)?;
                out.write_str("^")?;
                parts[1].script(voice, out)
            }
            Self::Call(operation, operands, _) | Self::Open(operation, operands) => {
                write_call(*operation, operands, voice, out)
            }
        }
    }
}

fn write_joined(
    operands: &[Expression],
    sign: &str,
    least: Binding,
    voice: Voice,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    for (place, operand) in operands.iter().enumerate() {
        if place > 0 {
            out.write_str(sign)?;
        }
        operand.bracketed(least, voice, out)?;
    }
    Ok(())
}

fn write_call(
    operation: Operation,
    operands: &[Expression],
    voice: Voice,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    // Within another author's scope, the paper's `ψ` needs its own.
    let is_foreign = matches!(operation, Operation::Buchholz | Operation::Madore);
    let inner = if is_foreign { voice.within(Convention::Buchholz) } else { voice };
    let text = pattern(operation, operands.len(), voice).unwrap_or_default();
    let mut operands = operands.iter();
    for character in text.chars() {
        match (character, "#@%".contains(character).then(|| operands.next()).flatten()) {
            (_, Some(Expression::Row(Value::Worm(row)))) if operation == Operation::OfSpider => {
                Expression::Row(row.sharp().into()).write(inner, out)
            }
            ('#', Some(operand)) => operand.write(inner, out),
            ('@', Some(operand)) => operand.script(inner, out),
            (_, Some(operand)) => operand.bracketed(Binding::Function, inner, out),
            (_, None) => character.fmt(out),
        }?;
    }
    Ok(())
}

/// By the loosest sign outside all brackets.
fn binding_of_text(text: &str) -> Binding {
    let mut depth = 0_isize;
    let binding = |character: char| {
        depth += isize::from(character == '(') - isize::from(character == ')');
        match character {
            '+' if depth == 0 => Binding::Sum,
            '·' if depth == 0 => Binding::Product,
            '^' if depth == 0 => Binding::Power,
            _ => Binding::Function,
        }
    };
    text.chars().map(binding).min().unwrap_or(Binding::Function)
}

/// Of the familiar form.
fn binding_of(value: &OrdinalBuf) -> Binding {
    let mut terms = value.terms();
    match (terms.next(), terms.next()) {
        _ if value.is_finite() || *value == Ordinal::OMEGA || *value == Ordinal::BIG_OMEGA => {
            Binding::Plain
        }
        (_, Some(_)) => Binding::Sum,
        _ if !value.is_indecomposable() => Binding::Product,
        (Some(term), _)
            if let Decomposition::Hyperexponential { index, .. } = term.decomposition()
                && index.is_finite() =>
        {
            Binding::Power
        }
        _ => Binding::Function,
    }
}
