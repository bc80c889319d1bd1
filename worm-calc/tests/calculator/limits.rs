//! One budget for a line.

use worm_calc::Calculator;

use crate::excess;

#[test]
#[cfg_attr(
    debug_assertions,
    ignore = "each takes a whole budget, which is slow without optimisation"
)]
fn a_line_that_asks_for_too_much_is_refused_or_left_unknown() {
    for line in excess::lines() {
        let response = Calculator::new().respond(&line);
        match response.error() {
            Some(error) => {
                assert!(error.message().contains("limit"), "{line:.40}: {}", error.message())
            }
            None => assert_eq!(response.output(), Some("unknown"), "{line:.40}"),
        }
    }
}

#[test]
fn the_statements_of_a_line_share_its_budget_and_the_next_line_has_its_own() {
    let mut calculator = Calculator::new();
    // A comment counts as much as any text.
    let padded = "1;".repeat(2_000) + "//" + &"a ".repeat(521_500);
    let response = calculator.respond(&padded);
    assert!(
        response.output().is_some() && response.error().unwrap().message().contains("work limit")
    );
    assert_eq!(calculator.respond("1").output(), Some("1"));
    calculator.limit_work(1 << 26);
    assert_eq!(calculator.respond(&padded).error(), None);
}

#[test]
fn a_caution_of_one_kind_is_given_a_few_times_and_then_counted() {
    let [in_one, in_many, _] = excess::repetitive(1_000);
    for line in [in_one, in_many] {
        let response = Calculator::new().respond(&line);
        assert!(response.cautions().len() <= 6);
        assert!(response.cautions().last().unwrap().message().contains("995 more"));
    }
}
