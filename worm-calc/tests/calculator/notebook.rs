//! The lines of the page's notebook: what one shows, and how it bears on the next.

use std::collections::BTreeMap;

use serde_json::{Value as Json, json};
use worm_calc::Calculator;
use worm_calc::notebook::Scope;

type Values = BTreeMap<String, String>;

fn answer(values: &Values, line: &str, detailed: Option<usize>) -> Json {
    let mut scope = Scope::default();
    for (key, value) in values {
        scope.set(key, Some(value));
    }
    serde_json::from_str(&scope.answer(line, detailed)).unwrap()
}

/// Gives the answer, and takes its changes.
fn keep(values: &mut Values, line: &str) -> Json {
    let answer = answer(values, line, Some(0));
    for change in answer["effect"]["changes"].as_array().unwrap() {
        let key = change[0].as_str().unwrap();
        match change[1].as_str() {
            Some(value) => values.insert(key.into(), value.into()),
            None => values.remove(key),
        };
    }
    answer
}

fn reports(line: &str, detailed: Option<usize>) -> Vec<Json> {
    answer(&Values::new(), line, detailed)["reports"].as_array().unwrap().clone()
}

const LINES: [&str; 30] = [
    "let a = w + 2",
    "let a = 2^200",
    "let b = worm(1 0 a)",
    "let b = spider(<0/1> <w/0>)",
    "let b = autonomous_worm([[]])",
    "let c_1 = autonomous_spider(((/)/))",
    "let α = eps_0; let p = <0>T & q",
    "let ans = 7",
    "let c_1 = a * 2; :drop a",
    ":drop p",
    ":drop ans",
    ":psi madore",
    ":psi buchholz; W_2",
    ":limit 100",
    ":names",
    "a < w",
    "𝑎 + 1",
    "2a",
    "ans + 1",
    "b",
    "c₁",
    r"c_{1} + \alpha",
    "𝛼 * 2",
    "glp p -> q",
    "rc b => <0>T",
    "for a in [1, 2]: a < α",
    ":sup n < w: a * n",
    r#"ordinal!("\u{61}")"#,
    "w^w + 1",
    "1; 2 +; let a = 3",
];

fn some_lines(rng: &mut fastrand::Rng) -> Vec<&'static str> {
    (0..rng.usize(1..9)).map(|_| LINES[rng.usize(..LINES.len())]).collect()
}

#[test]
fn the_changes_of_the_lines_stand_for_the_calculator_that_ran_them() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..150 {
        let lines = some_lines(&mut rng);
        let mut calculator = Calculator::new();
        let mut values = Values::new();
        for line in &lines {
            let expected: Json = serde_json::from_str(&calculator.report(line)).unwrap();
            assert_eq!(keep(&mut values, line)["reports"], expected, "{line} in {lines:?}");
        }
    }
}

#[test]
fn a_name_that_the_spelling_lacks_does_not_bear_on_the_answer() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut left_out = 0;
    for _ in 0..300 {
        let mut lines = some_lines(&mut rng);
        let last = lines.pop().unwrap();
        let mut values = Values::new();
        for line in &lines {
            keep(&mut values, line);
        }
        let expected = answer(&values, last, None);
        let Some(spelling) = expected["effect"]["spelling"].as_str() else { continue };
        let count = values.len();
        values.retain(|key, _| {
            matches!(key.as_str(), ":psi" | ":limit")
                || spelling.contains(&key.replace(['_', ':'], ""))
        });
        left_out += count - values.len();
        assert_eq!(answer(&values, last, None), expected, "{last} after {lines:?}");
    }
    assert!(left_out > 200, "{left_out}");
}

#[test]
fn a_line_uses_only_the_names_that_it_takes_from_earlier_ones() {
    let mut values = Values::new();
    keep(&mut values, "let a = 1; let b = <0>T; let c = 3");
    for (line, uses) in [
        ("a < w + c", json!(["a", "c"])),
        ("glp b -> p", json!(["b"])),
        ("ans + 1", json!([":ans"])),
        ("2; ans + 1", json!([])),
        ("let a = 2; a + c", json!(["c"])),
        ("let a = a + 1", json!(["a"])),
        ("for a in [1]: a < Gamma_0", json!([])),
        (":solve a + x = w", json!(["a"])),
    ] {
        assert_eq!(answer(&values, line, None)["effect"]["uses"], uses, "{line}");
    }
}

#[test]
fn only_the_statement_that_is_asked_for_has_its_details() {
    let counts = |detailed| -> Vec<usize> {
        let reports = reports("w * 2;; 1 + w < w^2; // a comment", detailed);
        assert!(reports.iter().all(|report| report["hasDetails"] == true));
        let is_detail = |section: &&Json| section["isComment"] == false;
        let count =
            |report: &Json| report["sections"].as_array().unwrap().iter().filter(is_detail).count();
        reports.iter().map(count).collect()
    };
    assert_eq!([None, Some(0), Some(1)].map(counts), [[0, 0], [0, 2], [2, 0]]);
}

#[test]
fn of_many_statements_the_first_and_the_last_are_shown_and_the_others_counted() {
    let line = format!(r"{}w < 1; \omega^22; let a = 5; a + 1", "w + 1; ".repeat(250));
    let shown = reports(&line, Some(0));
    let [.., gap, last] = &shown[..] else { panic!() };
    assert_eq!((shown.len(), &last["headline"]["math"]["text"]), (14, &json!("6")));
    let message = gap["notes"][0]["message"].as_str().unwrap();
    assert!(message.contains("not shown: 241; false among them: 1."), "{message}");
    assert_eq!(gap["notes"][1]["kind"], "caution");

    let failing = reports(&format!("{}w +; 1", "w; ".repeat(250)), Some(0));
    assert_eq!(failing.last().unwrap()["notes"][0]["kind"], "error");
}

#[test]
fn what_a_line_shows_does_not_grow_with_its_statements() {
    for statement in [":help", "(w + 1)^300", ":steps (w + 1)^20", ":draw 1 0 w 2 1 0 w"] {
        let size = |count| Calculator::new().report(&format!("{statement};").repeat(count)).len();
        assert!(size(200) < size(20) + 100 && size(200) < 200_000, "{statement}");
    }
}
