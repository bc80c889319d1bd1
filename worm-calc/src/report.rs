//! All that the web page shows for a line. `web/src/report.ts` has the same shapes.

use serde_json::{Value as Json, json};
use worms::{Answer, Convention, Error, Form, Ordinal, OrdinalBuf, Style, Value};

use crate::commands::{self, is_instruction};
use crate::evidence::Evidence;
use crate::line::{Line, ROWS, trimmed};
use crate::response::{Note, Response};
use crate::{printing, rust};

/// The elements of a fundamental sequence that are shown.
const ELEMENTS: u8 = 5;

/// The most bytes of a row, and of LaTeX, that the page can take without a pause.
const LONGEST_ROW: usize = 3_000;
const LONGEST_BLOCK: usize = 30_000;

pub(crate) fn of(mut line: Line<'_>) -> Json {
    let (text, mut sections) = (trimmed(line.whole), Vec::new());
    let (result, error) = match result(&mut line, text, &mut sections) {
        Ok(result) => (result, None),
        Err(error) => {
            // Most values of a hierarchy are too large, and their expansion is all that there is to see.
            sections.extend(expansion(&mut line, text));
            (Json::Null, Some(error.to_json(line.whole)))
        }
    };
    let cautions: Vec<_> =
        line.cautions.iter().map(|caution| caution.to_json(line.whole)).collect();
    json!({ "result": result, "sections": sections, "error": error, "cautions": cautions })
}

fn result(line: &mut Line<'_>, text: &str, sections: &mut Vec<Json>) -> Result<Json, Note> {
    if text.is_empty() || text.starts_with("//") || is_instruction(text) {
        let response = Response::new(text, Ok(commands::reply(line)?), Vec::new());
        sections.extend(response.output().map(|output| block("Output", output)));
        return Ok(Json::Null);
    }
    let is_row =
        ["T", "⊤", r"\top"].iter().any(|top| text.trim_end_matches(['$', '.', ' ']).ends_with(top));
    let answer = match line.shaped(text) {
        Some(value) => return of_value(&value, line.convention(), sections),
        None => match line.answer(text) {
            Err(error) if is_row => {
                return of_value(
                    &line.value(text, ROWS).map_err(|_| error)?,
                    line.convention(),
                    sections,
                );
            }
            answer => answer?,
        },
    };
    match answer {
        Answer::Ordinal(value) => {
            sections.extend(expansion(line, text));
            of_value(&value.into(), line.convention(), sections)
        }
        Answer::Comparison(truth) => of_comparison(line, text, truth),
        claim => Ok(of_claim(&claim, sections)),
    }
}

/// `print` gives the same thing in an alphabet.
fn headline(
    label: &str,
    truth: Option<bool>,
    print: impl Fn(Style) -> String,
    rust: Option<String>,
) -> Json {
    json!({ "label": label, "truth": truth, "text": print(Style::UNICODE), "latex": print(Style::LATEX), "rust": rust })
}

fn row(label: &str, print: impl Fn(Style) -> Result<String, String>) -> Json {
    match print(Style::UNICODE) {
        Ok(text) if text.len() > LONGEST_ROW => {
            json!({ "label": label, "absence": "too long to show here" })
        }
        Ok(text) => json!({ "label": label, "text": text, "latex": print(Style::LATEX).ok() }),
        Err(absence) => json!({ "label": label, "absence": absence }),
    }
}

fn block(title: &str, text: &str) -> Json {
    let shown = if text.len() > LONGEST_BLOCK {
        &format!("{}…", &text[..text.floor_char_boundary(LONGEST_BLOCK)])
    } else {
        text
    };
    json!({ "title": title, "text": shown })
}

fn picture(title: &str, svg: Result<String, Error>, description: &str) -> Json {
    svg.map_or_else(
        |error| block(title, error.message()),
        |svg| json!({ "title": title, "svg": svg, "description": description }),
    )
}

fn expansion(line: &mut Line<'_>, text: &str) -> Option<Json> {
    let cautions = line.cautions.len();
    let steps = commands::expand(line, text).ok();
    line.cautions.truncate(cautions);
    steps.map(|steps| block("Step by step", &steps))
}

fn of_value(value: &Value, convention: Convention, sections: &mut Vec<Json>) -> Result<Json, Note> {
    let ordinal = match value {
        Value::Ordinal(ordinal) => ordinal.clone(),
        Value::Formula(_) => {
            return Ok(headline(
                "formula",
                None,
                |style| value.display(style).to_string(),
                Some(rust::value(value)),
            ));
        }
        row => {
            let worm = printing::as_worm(row)?;
            let explanation =
                worm.explain().map_or_else(|error| error.to_string(), |steps| steps.to_string());
            let ordinal = worm.checked_order_type()?;
            sections.push(picture(
                "Picture",
                printing::picture(row),
                "The entries, drawn as beads",
            ));
            sections.push(block("Its order type, step by step", &explanation));
            ordinal
        }
    };
    sections.push(json!({ "title": "In every notation", "rows": notations(&ordinal) }));
    if ordinal.is_limit() {
        let element = |n: u8| {
            let element = ordinal.checked_fundamental(n).map_err(|error| error.to_string());
            row(&format!("[{n}]"), |style| {
                element.clone().map(|element| printing::ordinal(element.view(), style, convention))
            })
        };
        let title = format!("Fundamental sequence (cofinality {})", ordinal.checked_cofinality()?);
        sections.push(
            json!({ "title": title, "rows": (0..ELEMENTS).map(element).collect::<Vec<_>>() }),
        );
    }
    let label = if matches!(value, Value::Ordinal(_)) { "normal form" } else { "order type" };
    Ok(headline(
        label,
        None,
        |style| printing::ordinal(ordinal.view(), style, convention),
        Some(rust::value(value)),
    ))
}

fn notations(value: &OrdinalBuf) -> Vec<Json> {
    let in_form = |label: &str, form: Form| {
        row(label, |style| Ok(value.display(style.with_form(form)).to_string()))
    };
    let in_scope = |label: &str, form: Form, range: &str| {
        row(label, |style| {
            let text = value.display(style.with_form(form)).to_string();
            // The label names the author, so the scope is left off.
            let scope = text
                .split_once('(')
                .filter(|(name, _)| name.contains("buchholz") || name.contains("madore"));
            scope
                .and_then(|(_, inside)| inside.strip_suffix(')'))
                .map(String::from)
                .ok_or_else(|| range.to_string())
        })
    };
    let beyond_madore = if *value > Ordinal::BACHMANN_HOWARD {
        "past the Bachmann–Howard ordinal"
    } else {
        "too long to write"
    };
    let veblen = if *value < Ordinal::SMALL_VEBLEN { Form::ManyVeblen } else { Form::Veblen };
    let forms = [
        in_form("Cantor", Form::Cantor),
        in_form("Veblen", veblen),
        in_form("The paper’s ψ", Form::Familiar),
        in_scope("Buchholz’s ψ", Form::Buchholz, "too long to write"),
        in_scope("Madore’s ψ", Form::Madore, beyond_madore),
    ];
    let spellings = printing::spellings(value).map(|(name, spelling)| {
        let label = name[..1].to_uppercase() + &name[1..];
        row(&label, |style| {
            spelling
                .as_ref()
                .map(|value| value.display(style).to_string())
                .map_err(Error::to_string)
        })
    });
    let factors = row("Prime factors", |style| {
        printing::factors(value, style).map_err(|error| error.to_string())
    });
    forms.into_iter().chain(spellings).chain([factors]).collect()
}

fn of_comparison(line: &mut Line<'_>, text: &str, truth: bool) -> Result<Json, Note> {
    let (sides, convention) =
        (line.reader().sides(text).map_err(|error| line.fault(text, &error))?, line.convention());
    let is_safe_as_typed = truth
        && convention == Convention::Paper
        && line.cautions.iter().all(|caution| caution.message.contains('ψ'));
    let rust = match &sides[..] {
        _ if is_safe_as_typed => Some(rust::typed_comparison(text)),
        [] => None,
        sides => Some(rust::comparison(sides)),
    };
    let print = |style| match &sides[..] {
        [] if style == Style::LATEX => format!(r"\text{{{truth}}}"),
        [] => truth.to_string(),
        sides => rust::chain(sides, ["<", "=", ">"], |side| {
            printing::ordinal(side.view(), style, convention)
        }),
    };
    Ok(headline(if sides.is_empty() { "" } else { "in normal form" }, Some(truth), print, rust))
}

fn of_claim(answer: &Answer, sections: &mut Vec<Json>) -> Json {
    let (logic, is_provable) = match answer {
        Answer::Rc { countermodel, .. } => ("rc", countermodel.is_none()),
        Answer::Glp { formula, .. } => ("glp", formula.is_glp_theorem() == Ok(true)),
        _ => unreachable!("the other answers have their own reports"),
    };
    let print = |style| match answer {
        Answer::Rc { left, right, both_ways, .. } => {
            let sign = [["=>", "<=>"], [r"\Rightarrow", r"\equiv"]]
                [usize::from(style == Style::LATEX)][usize::from(*both_ways)];
            format!("{} {sign} {}", left.display(style), right.display(style))
        }
        Answer::Glp { formula, .. } => formula.display(style).to_string(),
        _ => String::new(),
    };
    match Evidence::of(answer) {
        Ok(Some(evidence)) => {
            sections.extend(evidence.svg().map(|svg| {
                picture(
                    "Countermodel",
                    svg,
                    "The worlds of the countermodel, which the next section describes",
                )
            }));
            let trees =
                evidence.latex().into_iter().flatten().filter(|tree| tree.len() <= LONGEST_BLOCK);
            sections.push(block(
                if evidence.is_proof() { "Derivation" } else { "In words" },
                &evidence.text(),
            ));
            sections.extend(trees.map(|tree| json!({ "title": "Proof tree", "latex": tree })));
        }
        Ok(None) => {}
        Err(error) => sections.push(block("Evidence", error.message())),
    }
    let label = format!(
        "{} {}",
        logic.to_uppercase(),
        if is_provable { "proves" } else { "does not prove" }
    );
    headline(
        &label,
        answer.truth(),
        print,
        Some(rust::claim(logic, &print(Style::ASCII), is_provable)),
    )
}
