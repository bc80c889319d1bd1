//! Values as the calculator prints them, under the convention for `ψ` that is in force.

use worms::{Convention, Error, Form, Ordinal, OrdinalBuf, Style, Value, WormBuf};

/// The text of an ordinal in a form. It reads back under the convention, so the paper's `ψ` is marked.
pub(crate) fn in_form(
    value: Ordinal<'_>,
    alphabet: Style,
    form: Form,
    convention: Convention,
) -> String {
    let text = value.display(alphabet.with_form(form)).to_string();
    let has_own_psi = (text.contains('ψ') || text.contains("psi"))
        && !text.contains("buchholz")
        && !text.contains("madore");
    match (has_own_psi && convention != Convention::Paper, alphabet) {
        (true, Style::LATEX) => format!(r"\mathrm{{paper}}({text})"),
        (true, _) => format!("paper({text})"),
        (false, _) => text,
    }
}

/// Below `ε_0` all authors write the same.
pub(crate) fn ordinal(value: Ordinal<'_>, alphabet: Style, convention: Convention) -> String {
    let form = match convention {
        Convention::Buchholz if value >= Ordinal::EPSILON_0 => Form::Buchholz,
        Convention::Madore if value >= Ordinal::EPSILON_0 => Form::Madore,
        _ => Form::Familiar,
    };
    in_form(value, alphabet, form, convention)
}

pub(crate) fn value(value: &Value, alphabet: Style, convention: Convention) -> String {
    match value {
        Value::Ordinal(value) => ordinal(value.view(), alphabet, convention),
        other => other.display(alphabet).to_string(),
    }
}

/// The prime factors as a product that reads back.
pub(crate) fn factors(value: &OrdinalBuf, alphabet: Style) -> Result<String, Error> {
    let is_latex = alphabet == Style::LATEX;
    let power = |(factor, count): &(OrdinalBuf, OrdinalBuf)| {
        let is_plain =
            factor.is_finite() || *factor == Ordinal::OMEGA || (factor.is_limit() && *count == 1);
        let base = if is_plain {
            factor.display(alphabet).to_string()
        } else {
            format!("({})", factor.display(alphabet))
        };
        match (*count == 1, is_latex) {
            (true, _) => base,
            (false, true) => format!("{base}^{{{count}}}"),
            (false, false) => format!("{base}^{count}"),
        }
    };
    let powers: Vec<_> = value.checked_factors()?.iter().map(power).collect();
    Ok(if powers.is_empty() {
        "1".into()
    } else {
        powers.join(if is_latex { r" \cdot " } else { " · " })
    })
}

/// The value as a worm, an autonomous worm and an autonomous spider, each with that name.
pub(crate) fn spellings(value: &OrdinalBuf) -> [(&'static str, Result<Value, Error>); 3] {
    [
        ("worm", value.checked_to_worm().map(Value::from)),
        ("autonomous worm", value.checked_to_autonomous_worm().map(Value::from)),
        ("autonomous spider", value.checked_to_autonomous_spider().map(Value::from)),
    ]
}

pub(crate) fn as_worm(value: &Value) -> Result<WormBuf, Error> {
    Ok(match value {
        Value::Ordinal(value) => value.checked_to_worm()?,
        Value::Worm(value) => value.clone(),
        Value::Spider(value) => value.flat().into(),
        Value::AutonomousWorm(value) => value.worm().into(),
        Value::AutonomousSpider(value) => value.spider().flat().into(),
        Value::Formula(value) => value.checked_to_worm()?,
        _ => unreachable!("the two crates have one version"),
    })
}

pub(crate) fn picture(value: &Value) -> Result<String, Error> {
    match value {
        Value::AutonomousWorm(value) => value.to_svg(),
        Value::AutonomousSpider(value) => value.to_svg(),
        value => as_worm(value)?.to_svg(),
    }
}
