//! Suprema and solutions: on known cases, against fundamental sequences, and against plain evaluation.

use fastrand::Rng;
use worm_calc::Calculator;
use worms::OrdinalBuf;

use crate::output;

const CONSTANTS: [&str; 12] =
    ["0", "1", "2", "3", "ω", "ω + 1", "ω*2", "ω^2", "ω^2 + ω*3", "ω^ω", "ω^(ω + 1) + 2", "ε_0"];

fn constant(random: &mut Rng) -> &'static str {
    CONSTANTS[random.usize(..CONSTANTS.len())]
}

/// It has `x`.
fn term(random: &mut Rng, depth: u32) -> String {
    if depth == 0 {
        return "x".into();
    }
    let mut left = term(random, depth - 1);
    let mut right =
        if random.u8(..4) == 0 { term(random, depth - 1) } else { constant(random).into() };
    if random.u8(..3) > 0 {
        std::mem::swap(&mut left, &mut right);
    }
    match random.u8(..12) {
        0..3 => format!("({left}) + ({right})"),
        3..6 => format!("({left}) * ({right})"),
        6 | 7 if left != "0" => format!("({left})^({right})"),
        8 => format!("φ({left}, {right})"),
        9 => format!("e^({left})({right})"),
        10 => format!("natural_product({left}, {right})"),
        _ => format!("natural_sum({left}, {right})"),
    }
}

fn answer(line: &str) -> Option<String> {
    let response = Calculator::new().respond(line);
    response.output().filter(|_| response.error().is_none()).map(String::from)
}

fn at(text: &str, x: &str) -> String {
    text.replace('x', &format!("({x})"))
}

#[test]
fn each_case_has_its_answer() {
    for case in include_str!("suprema.tsv").lines() {
        let (line, expected) = case.split_once('\t').unwrap();
        let expected = if expected == "none" { expected.into() } else { output(expected) };
        assert_eq!(output(line), expected, "{line}");
    }
}

#[test]
fn a_supremum_bounds_the_values_and_they_pass_all_below_it() {
    let random = &mut Rng::with_seed(1);
    let mut checked = 0;
    for _ in 0..400 {
        let term = term(random, 2);
        let bound = ["ω", "ω*2", "ω^2", "ω^2 + ω", "ω^ω", "ω^(ω + 1)", "ε_0"][random.usize(..7)];
        let Some(supremum) = answer(&format!(":sup x < {bound}: {term}")) else { continue };
        let Ok(far) = at(&term, &format!("({bound})[9]")).parse::<OrdinalBuf>() else { continue };
        let supremum: OrdinalBuf = supremum.parse().unwrap();
        let near = supremum.checked_fundamental(2).unwrap_or(supremum.clone());
        assert!(near <= far && far <= supremum, "{term} below {bound}: {supremum}");
        checked += 1;
    }
    assert!(checked > 300, "{checked}");
}

/// Whether the solutions, as they are shown, have `x`. A family is asked through the least index that reaches it.
fn is_among(solutions: &str, x: &str) -> bool {
    let holds = |claim: &str| output(claim) == "true";
    solutions.split(" or ").any(|alternative| match alternative.split_once(", for ") {
        _ if alternative == "none" || alternative == "any x" => alternative != "none",
        None => holds(&at(alternative, x)),
        Some((member, range)) => {
            let index = output(&format!(":least y: {}", at(member, x)));
            index != "none"
                && (range == "any y"
                    || holds(&range["any ".len()..].replace('y', &format!("({index})"))))
        }
    })
}

#[test]
fn the_solutions_are_the_values_that_make_the_relation_true() {
    let random = &mut Rng::with_seed(2);
    let values = [
        "4",
        "ω + 2",
        "ω^3",
        "ω^ω*2",
        "ω^ω^2",
        "ε_0*ω",
        "ε_1",
        "ε_ω",
        "ζ_0",
        "φ(ω + 1, 0)",
        "Γ_0",
        "Γ_1",
    ];
    let mut solved = 0;
    for _ in 0..300 {
        let left = term(random, 2);
        let claim = match random.u8(..3) {
            0 => format!("{left} {} x", ["=", "<="][random.usize(..2)]),
            _ => format!(
                "{left} {} {}",
                ["=", "=", "<", "<=", ">", ">="][random.usize(..6)],
                at(&left, constant(random))
            ),
        };
        let Some(solutions) = answer(&format!(":solve x: {claim}")) else { continue };
        solved += 1;
        for x in CONSTANTS.iter().chain(&values) {
            if let Some(truth) = answer(&at(&claim, x)) {
                assert_eq!(
                    is_among(&solutions, x).to_string(),
                    truth,
                    "{claim} at {x}: {solutions}"
                );
            }
        }
    }
    assert!(solved > 250, "{solved}");
}

#[test]
fn solutions_are_shown_as_books_write_them() {
    for (equation, expected) in [
        ("ω^2 + x = x", "x >= ω^3"),
        ("x: x + ω^3 = ω^3", "x < ω^3"),
        ("x: x * ω = ω^3", "ω^2 <= x < ω^3"),
        ("a: ω + a = ω * 3", "a = ω·2"),
        ("x + 1 = ω", "none"),
        ("x * 1 = x", "any x"),
        ("ω * x = x", "x = ω^ω·y, for any y"),
        ("2^x = x", "x = ω or x = ε_y, for any y"),
        ("y = φ(y, 0)", "y = Γ_z, for any z"),
        ("x + (ω*2 + 1) = (ω*2 + 1) + x", "x = (ω + 1)·y, for any y < ω"),
    ] {
        assert_eq!(output(&format!(":solve {equation}")), expected, "{equation}");
    }
    assert_eq!(output(":sup n < ω: ω^n; ans + 1"), "ω^ω\nω^ω + 1");
    let least = Calculator::new().respond(":least x: ω * x = x");
    assert!(least.output() == Some("0") && least.cautions()[0].message().contains("ω^ω·y"));
}

#[test]
fn a_refusal_names_its_reason() {
    for (line, reason) in [
        (":solve a + b = ω", "only one letter"),
        (":solve x: x + y = ω", "`y`"),
        (":solve x: cf(x) = ω", "under `cf`"),
        (":solve x: -1 + x = ω", "in a difference"),
        (":solve x: x != ω", "expected two sides"),
        (":solve x: x^2 = x * ω", "on both sides"),
        (":least x: ψ(x) = Γ_1", "under ψ"),
        (":sup x < ω: 0^x", "falls"),
        (":sup x < ω: x^^2", "in the base"),
        (":sup x < ω: ψ_x(0)", "in the index"),
        (":sup x <= ω: x", "as in `:sup"),
        (r"\sup_n ω^n", "`:sup n < ω"),
    ] {
        let response = Calculator::new().respond(line);
        let message = response.error().expect(line).message();
        assert!(message.contains(reason), "{line}: {message}");
    }
}
