//! A result as a call of one of the macros, which compiles.

use worm_core::eval::{Line, connective};
use worm_core::syntax::Goal;
use worms::{CautionKind, Convention, Formula, Style, Value};

use crate::decision::Decision;
use crate::math::Math;
use crate::statement::Statement;
use crate::text::Text;
use crate::voice::Voice;

/// The most characters that are written as tokens. rustc reads a string of any depth.
const LONGEST_TOKENS: usize = 200;

const ASCII: Voice = Voice::PLAIN.in_alphabet(Style::ASCII);

/// Whether it has a variable such as `A`, `φ` or `p'`, which only a string may have.
fn needs_string(formula: Formula<'_>) -> bool {
    let mut pending = vec![formula];
    while let Some(formula) = pending.pop() {
        match connective(formula) {
            Some((.., operands)) => pending.extend(operands),
            None if formula.has_variables() => {
                let name = formula.to_string();
                if !name.starts_with(|first: char| first.is_ascii_lowercase())
                    || name.ends_with('\'')
                {
                    return true;
                }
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

impl Statement<'_> {
    /// An assertion of what has been found. `claim` is the claim as the page shows it.
    pub(crate) fn assertion(
        &self,
        part: Text<'_>,
        line: &Line<'_>,
        decision: &Decision,
        claim: &Math,
    ) -> Option<String> {
        let name = match line.goal() {
            Goal::Sequent => "assert_rc",
            Goal::Glp => "assert_glp",
            _ => "assert_order",
        };
        let as_typed = |text: &str| {
            let is_fit = decision.truth == Some(true) && self.stands_alone(text, line);
            is_fit.then(|| format!("worms::{name}!({text:?});"))
        };
        match line.law() {
            Some(law) if law.is_implied() => None,
            Some(law) if law.is_open() => Some(
                as_typed(&part.text[line.span().start..])? + " // It needs the feature `laws`.",
            ),
            Some(_) => as_typed(&part.text[line.span().start..]),
            None if line.goal() == Goal::Comparison => as_typed(part.text)
                .or_else(|| Some(call(name, "", &Math::order_of(&decision.sides)?) + ";")),
            None => {
                Some(call(name, if decision.is_provable { "" } else { "unprovable " }, claim) + ";")
            }
        }
    }

    /// Whether the words of a line need nothing of the calculator, and would raise no warning.
    fn stands_alone(&self, text: &str, line: &Line<'_>) -> bool {
        let mut names = self.calculator.reader.names().map(|(name, _)| name).chain(["ans"]);
        let may_warn = line.cautions().iter().any(|caution| caution.kind() != CautionKind::Psi);
        !names.any(|name| text.contains(name)) && !may_warn && self.chosen() == Convention::Paper
    }
}
