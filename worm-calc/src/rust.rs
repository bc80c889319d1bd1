//! A result as a call of one of the macros, which compiles.

use worm_core::eval::connective;
use worms::{Formula, OrdinalBuf, Style, Value};

use crate::math::Math;
use crate::voice::Voice;

/// The most characters that are written as tokens. rustc reads a string of any depth.
const LONGEST_TOKENS: usize = 200;

const ASCII: Voice = Voice::PLAIN.in_alphabet(Style::ASCII);

/// Whether it has a variable such as `A` or `φ`, which only a string may have.
fn needs_string(formula: Formula<'_>) -> bool {
    let mut pending = vec![formula];
    while let Some(formula) = pending.pop() {
        match connective(formula) {
            Some((.., operands)) => pending.extend(operands),
            None if formula.has_variables()
                && !formula.to_string().starts_with(|first: char| first.is_ascii_lowercase()) =>
            {
                return true;
            }
            None => {}
        }
    }
    false
}

fn call(name: &str, prefix: &str, math: &Math) -> String {
    let has_other_variables = match math {
        Math::Value(Value::Formula(formula)) => needs_string(formula.view()),
        Math::Sequent { left, right, .. } => {
            needs_string(left.view()) || needs_string(right.view())
        }
        _ => false,
    };
    let notation =
        format!("{prefix}{}", math.display(if has_other_variables { Voice::PLAIN } else { ASCII }));
    // At the start, a variable called `const` could be taken for the keyword.
    if has_other_variables || notation.len() > LONGEST_TOKENS || notation.starts_with("const") {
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
    call(name, "", &Math::Value(value.clone()))
}

/// The assertion of a claim of `logic`, or of its failure.
pub(crate) fn claim(logic: &str, claim: &Math, is_provable: bool) -> String {
    call(&format!("assert_{logic}"), if is_provable { "" } else { "unprovable " }, claim) + ";"
}

/// The assertion of a claim as it was typed.
pub(crate) fn typed(kind: &str, claim: &str) -> String {
    format!("worms::assert_{kind}!({claim:?});")
}

/// The assertion of what does hold between the sides.
pub(crate) fn comparison(sides: &[OrdinalBuf]) -> Option<String> {
    Some(call("assert_order", "", &Math::order_of(sides)?) + ";")
}
