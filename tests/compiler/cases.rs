//! The statements under `tests/cases`, and their negations: as text, folded by the macros, and left to
//! rustc's const evaluator.

use crate::support::cases::{SPLICED_CONSTANTS, comparisons, queries, with_splices};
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
    let count = assertions.len();
    let (true_ones, false_ones): (String, String) = assertions.into_iter().unzip();
    // As two programs, they are checked side by side.
    let program = |assertions: String| format!("{header} fn main() {{}}\n{assertions}");
    let errors = Consumer::new(name)
        .write("src/bin/hold.rs", &program(true_ones))
        .write("src/bin/fail.rs", &program(false_ones))
        .check();
    if let Some(error) = errors.iter().find(|error| !error.file.ends_with("fail.rs")) {
        panic!("{}", error.text);
    }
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
    let spliceable = assertions().into_iter().filter(|(line, _)| !line.contains("assert_glp"));
    let spliced = spliceable
        .filter_map(|(claim, opposite)| with_splices(&claim).zip(with_splices(&opposite)));
    check_both("spliced_cases", SPLICED_CONSTANTS, spliced.collect());
}
