//! What there is to say of an ordinal.

use std::fmt::{Display, Write};

use worms::{Convention, Error, Form, Hierarchy, Ordinal, OrdinalBuf, Value, ordinal};

use crate::math::Math;
use crate::output::Output;
use crate::report::{Body, Note, Piece, Row, Section};
use crate::voice::own_form;

/// The elements of a fundamental sequence, and the stages of an expansion, that are shown.
const ELEMENTS: u8 = 5;
const STAGES: usize = 24;

const NAMES: [(Ordinal<'static>, &str); 13] = [
    (Ordinal::OMEGA, "the least infinite ordinal"),
    (Ordinal::EPSILON_0, "epsilon nought, the ordinal of Peano arithmetic"),
    (ordinal!(zeta_0), "Cantor's ordinal"),
    (Ordinal::GAMMA_0, "the Feferman–Schütte ordinal"),
    (ordinal!(phi(1, 0, 0, 0)), "the Ackermann ordinal"),
    (Ordinal::SMALL_VEBLEN, "the small Veblen ordinal"),
    (Ordinal::LARGE_VEBLEN, "the large Veblen ordinal"),
    (Ordinal::BACHMANN_HOWARD, "the Bachmann–Howard ordinal"),
    (Ordinal::IMPREDICATIVE_WORM_LIMIT, "the limit of the impredicative autonomous worms"),
    (Ordinal::BUCHHOLZ, "Buchholz's ordinal"),
    (Ordinal::TAKEUTI_FEFERMAN_BUCHHOLZ, "the Takeuti–Feferman–Buchholz ordinal"),
    (Ordinal::BIG_OMEGA, "the least uncountable ordinal"),
    (ordinal!(Omega_w), "the least uncountable limit cardinal"),
];

pub(crate) fn name(value: &OrdinalBuf) -> Option<&'static str> {
    NAMES.iter().find(|(known, _)| known == value).map(|(_, name)| *name)
}

/// The value by an author's `ψ`, as far as that reaches.
pub(crate) fn by_author(value: &OrdinalBuf, author: Convention) -> Option<Math> {
    let is_beyond = author == Convention::Madore && *value > Ordinal::BACHMANN_HOWARD;
    (!is_beyond).then(|| Math::InForm(value.clone(), own_form(author, value.view())))
}

/// The value as a worm, an autonomous worm and an autonomous spider.
pub(crate) fn spellings(value: &OrdinalBuf) -> [Result<Value, Error>; 3] {
    [
        value.checked_to_worm().map(Value::from),
        value.checked_to_autonomous_worm().map(Value::from),
        value.checked_to_autonomous_spider().map(Value::from),
    ]
}

pub(crate) fn spelling_rows(spellings: [Result<Value, Error>; 3]) -> impl Iterator<Item = Row> {
    let names = ["worm", "autonomous worm", "autonomous spider"];
    names
        .into_iter()
        .zip(spellings)
        .map(|(name, spelling)| Row::labelled(name, spelling.map(Math::Value)))
}

pub(crate) fn notations(value: &OrdinalBuf) -> Section {
    let in_form = |form| Piece::Math(Math::InForm(value.clone(), form));
    let by = |author| {
        by_author(value, author).map_or("past the Bachmann–Howard ordinal".into(), Piece::Math)
    };
    let forms = [
        ("textbook", Math::of(value.clone()).into()),
        ("Cantor", in_form(Form::Cantor)),
        (
            "Veblen",
            in_form(if *value < Ordinal::SMALL_VEBLEN { Form::ManyVeblen } else { Form::Veblen }),
        ),
        ("the paper’s ψ", by(Convention::Paper)),
        ("Buchholz’s ψ", by(Convention::Buchholz)),
        ("Madore’s ψ", by(Convention::Madore)),
    ];
    let rows = forms
        .into_iter()
        .map(|(label, piece)| Row::labelled(label, piece))
        .chain(spelling_rows(spellings(value)));
    let factors = Row::labelled("prime factors", value.checked_factors().map(Math::Factors));
    Section::new("In every notation", Body::Table(": ", rows.chain([factors]).collect()))
}

/// The first elements, or the one at `index`.
pub(crate) fn sequence(limit: &OrdinalBuf, index: Option<OrdinalBuf>) -> Result<Section, Error> {
    let element = |index: OrdinalBuf| {
        let content = vec![Math::of(limit.checked_fundamental(&index)?).into()];
        Ok(Row {
            label: vec!["[".into(), Math::of(index).into(), "]".into()],
            content,
            reason: None,
        })
    };
    let cofinality = Row::of([
        Math::of(limit.clone()).into(),
        " has cofinality ".into(),
        Math::of(limit.checked_cofinality()?).into(),
    ]);
    let indices =
        index.map_or_else(|| (0..ELEMENTS).map(OrdinalBuf::from).collect(), |index| vec![index]);
    let rows = [Ok(cofinality)]
        .into_iter()
        .chain(indices.into_iter().map(element))
        .collect::<Result<_, Error>>()?;
    let section = Section::new("This library’s fundamental sequence", Body::Table(" = ", rows));
    Ok(section.with_remark(
        "The sequence is this library's. From Γ_0 on, other authors' often differ, and Buchholz's \
         too.",
    ))
}

pub(crate) fn expansion(
    hierarchy: Hierarchy,
    index: &OrdinalBuf,
    n: &OrdinalBuf,
    mut output: Output,
) -> Result<Section, Note> {
    let mut separator = "";
    let mut print = |line: &dyn Display| {
        write!(output, "{}{line}", std::mem::replace(&mut separator, "\n= "))
            .map_err(|_| Output::refusal())
    };
    let mut has_value = false;
    for stage in hierarchy.expand(index, n)?.map_while(Result::ok).take(STAGES) {
        print(&stage)?;
        has_value = stage.value().is_some();
    }
    if !has_value {
        let value = match hierarchy {
            Hierarchy::Fast => index.checked_fast(n),
            Hierarchy::Hardy => index.checked_hardy(n),
            _ => index.checked_slow(n),
        };
        match value {
            Ok(value) => print(&format_args!("… = {value}")),
            Err(error) => print(&format_args!("… ({})", cause_of(error))),
        }?;
    }
    Ok(Section::new("Step by step", Body::Text(output.text)))
}

/// Without the remedy, which is of no use for a value that nobody asked for.
fn cause_of(error: Error) -> &'static str {
    match error {
        Error::TooMuchWork => "the computation would pass the work limit",
        _ => error.message(),
    }
}
