//! A result as a call of one of the macros, which compiles.

use worms::{OrdinalBuf, Style, Value};

/// The most characters that are written as tokens. rustc reads a string of any depth.
const LONGEST_TOKENS: usize = 200;

fn call(name: &str, notation: &str) -> String {
    // At the start, a variable called `const` could be taken for the keyword.
    if notation.len() > LONGEST_TOKENS || notation.starts_with("const") {
        format!("worms::{name}!({notation:?})")
    } else {
        format!("worms::{name}!({notation})")
    }
}

/// An expression.
pub(crate) fn value(value: &Value) -> String {
    let name = match value {
        Value::Ordinal(_) => "ordinal",
        Value::Worm(_) => "worm",
        Value::Spider(_) => "spider",
        Value::AutonomousWorm(_) => "autonomous_worm",
        Value::AutonomousSpider(_) => "autonomous_spider",
        _ => "formula",
    };
    call(name, &value.display(Style::ASCII).to_string())
}

/// The assertion of a claim of `logic`, or of its failure.
pub(crate) fn claim(logic: &str, claim: &str, is_provable: bool) -> String {
    call(
        &format!("assert_{logic}"),
        &format!("{}{claim}", if is_provable { "" } else { "unprovable " }),
    ) + ";"
}

/// The assertion of a comparison as it was typed.
pub(crate) fn typed_comparison(line: &str) -> String {
    format!("worms::assert_order!({line:?});")
}

/// The sides with the relations that do hold between them, where `signs` spells `<`, `=` and `>`.
pub(crate) fn chain(
    sides: &[OrdinalBuf],
    signs: [&str; 3],
    print: impl Fn(&OrdinalBuf) -> String,
) -> String {
    let link = |pair: &[OrdinalBuf]| {
        format!(" {} {}", signs[(pair[0].cmp(&pair[1]) as i8 + 1) as usize], print(&pair[1]))
    };
    sides.iter().take(1).map(&print).chain(sides.windows(2).map(link)).collect()
}

pub(crate) fn comparison(sides: &[OrdinalBuf]) -> String {
    call(
        "assert_order",
        &chain(sides, ["<", "==", ">"], |side| side.display(Style::ASCII).to_string()),
    ) + ";"
}
