//! The statements under `tests/cases`, and their negations: as text, folded by the macros, and left to
//! rustc's const evaluator.

use crate::support::cases::{comparisons, queries};
use crate::support::consumer::Consumer;

fn truth(line: &str) -> Option<bool> {
    worms::answer(line).unwrap_or_else(|error| panic!("{}", error.annotate(line))).truth()
}

#[test]
fn hold_as_text() {
    let logical = queries().into_iter().map(|(logic, claim, opposite)| {
        (format!("{logic} {claim}"), format!("{logic} {opposite}"))
    });
    for (statement, negation) in comparisons().into_iter().chain(logical) {
        assert_eq!(truth(&statement), Some(true), "{statement}");
        assert_eq!(truth(&negation), Some(false), "{negation}");
    }
}

/// Each case as a true and a false assertion.
fn assertions() -> Vec<(String, String)> {
    let orders =
        comparisons().into_iter().map(|(claim, opposite)| ("order".to_string(), claim, opposite));
    let call = |logic: &str, claim: &str| format!("worms::assert_{logic}!({claim});\n");
    orders
        .chain(queries())
        .map(|(logic, claim, opposite)| (call(&logic, &claim), call(&logic, &opposite)))
        .collect()
}

/// The true assertions must raise nothing, and each false one exactly one error.
fn check_both(name: &str, header: &str, assertions: Vec<(String, String)>) {
    let (count, (true_ones, false_ones)): (_, (String, String)) =
        (assertions.len(), assertions.into_iter().unzip());
    let consumer = Consumer::new(name);
    consumer.write("src/lib.rs", &format!("{header}\n{true_ones}")).assert_clean();
    let errors = consumer.write("src/lib.rs", &format!("{header}\n{false_ones}")).check();
    assert_eq!(
        errors.iter().map(|error| error.line).collect::<Vec<_>>(),
        (2..count + 2).collect::<Vec<_>>()
    );
    for error in errors {
        assert!(
            error.text.contains("assertion `") && error.text.contains("` failed"),
            "{}",
            error.text
        );
    }
}

#[test]
fn hold_in_macros() {
    check_both("folded_cases", "", assertions());
}

#[test]
fn hold_in_the_const_evaluator() {
    let with_splices = |line: &str| line.replace('ω', "(#OMEGA)").replace("(0", "(#ZERO");
    let spliceable = assertions().into_iter().filter(|(line, _)| !line.contains("assert_glp"));
    let spliced = spliceable
        .map(|(claim, opposite)| (with_splices(&claim), with_splices(&opposite)))
        .filter(|(line, _)| line.contains('#'));
    let header = ["ZERO", "OMEGA"]
        .map(|name| format!("pub const {name}: worms::Ordinal = worms::Ordinal::{name};"))
        .concat();
    check_both("spliced_cases", &header, spliced.collect());
}
