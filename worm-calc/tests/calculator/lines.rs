//! Statements, commands, and what the page is told.

use serde_json::Value;
use worm_calc::Calculator;

use crate::output;

fn page(line: &str) -> Value {
    serde_json::from_str::<Value>(&Calculator::new().report(line)).unwrap()[0].take()
}

#[test]
fn semicolons_separate_statements_and_ans_is_the_last_value() {
    assert_eq!(output("let a = 2; a * ω; 1 < 2; ans + 1; // x; y"), "a = 2\nω\ntrue\nω + 1");
    assert_eq!(output(r"$\omega\;+ 1;$"), "ω + 1");
    assert_eq!(
        output("1 0 T; :ascii ans; glp ans -> ans; let ans = 5; 7; ans"),
        "ω\n1 0 T\ntrue\nans = 5\n7\n5"
    );
    let response = Calculator::new().respond("1; 2 + *; 3");
    assert_eq!((response.output(), response.error().unwrap().span()), (Some("1"), Some(7..8)));
}

#[test]
fn bare_words_are_commands_unless_they_are_names() {
    assert!(["quit", "exit", ":exit"].iter().all(|line| Calculator::new().respond(line).is_quit()));
    assert_eq!(
        (output("help"), output("let exit = 1; exit")),
        (output(":help"), "exit = 1\n1".into())
    );
}

#[test]
fn the_textbook_form_has_the_author_of_the_line_or_the_chosen_one() {
    assert_eq!(output(":textbook BHO"), "paper(ψ(ε_(Ω + 1)))");
    assert_eq!(
        output(":psi buchholz; :textbook BHO; :textbook madore(BHO)"),
        "buchholz\nbuchholz(ψ_0(Ω_2))\nmadore(ψ(ε_(Ω + 1)))"
    );
}

#[test]
fn a_spectrum_has_its_levels() {
    assert_eq!(output(":spectrum 2"), "o_0 = ω^ω\no_1 = ω\no_2 = 1\no_3 = 0");
    for two in ["ω 0 ω, ω", "worm(ω 0 ω) spider(<ω/0>)"] {
        assert!(
            output(&format!(":spectrum {two}"))
                .ends_with("differ at level 0, and agree at every level from 1 on")
        );
    }
    let descending: String = (0..500).rev().map(|n| format!("{n} ")).collect();
    assert!(output(&format!(":spectrum {descending}")).lines().count() < 20);
}

#[test]
fn people_get_the_textbook_form_their_own_psi_and_the_name() {
    let headline = page("madore(ψ(Ω^Ω))")["headline"].take();
    assert_eq!(
        [&headline["math"]["text"], &headline["own"]["text"], &headline["name"]],
        ["Γ_0", "madore(ψ(Ω^Ω))", "the Feferman–Schütte ordinal"]
    );
}

#[test]
fn no_psi_in_a_row_stands_without_its_author() {
    fn check(json: &Value) {
        match json {
            Value::Object(math) if math.contains_key("isWhole") => {
                let text = math["text"].as_str().unwrap();
                let before = text.split('ψ').next().unwrap();
                assert!(
                    before == text
                        || ["paper(", "buchholz(", "madore("]
                            .iter()
                            .any(|scope| before.contains(scope)),
                    "{text}"
                );
            }
            Value::Object(parts) => parts.values().for_each(check),
            Value::Array(parts) => parts.iter().for_each(check),
            _ => {}
        }
    }
    for line in [
        "ψ(Ω_2) * (ω + 1)",
        "BHO + ψ_1(Ω_3)",
        "worm(BHO 0)",
        "rc <LVO>T => <SVO>T",
        "ψ(Ω_ω) < TFBO",
        ":cantor SVO",
        ":latex SVO",
    ] {
        assert!(page(line).to_string().contains("paper"), "{line}");
        check(&page(line));
    }
}

#[test]
fn an_instance_of_an_axiom_says_which() {
    for (formula, name) in [
        ("[ω]([ω](p & q) -> p & q) -> [ω](p & q)", "Löb's"),
        ("[1](p -> T) -> [1]p -> [1]T", "distribution"),
        ("[1]!p -> [3]!p", "monotonicity"),
        ("<2>q -> [ω]<2>q", "introspection"),
        ("[2]p | ![2]p", "tautology"),
    ] {
        assert!(page(&format!("glp {formula}")).to_string().contains(name), "{formula}");
    }
    for formula in ["[3]p -> [1]p", "[0]([1]p -> p) -> [0]p", "[0]p -> [1]q", "<1>p -> [1]<1>p"] {
        assert!(
            !page(&format!("glp {formula}")).to_string().contains("an instance of"),
            "{formula}"
        );
    }
}
