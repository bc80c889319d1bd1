//! Claims with variables, and the search for counterexamples.

use worm_calc::Calculator;

use crate::output;

#[test]
fn each_case_has_its_verdict() {
    for case in include_str!("laws.tsv").lines() {
        let (verdict, line) = case.split_once('\t').unwrap();
        assert_eq!(output(line), verdict, "{line}");
    }
}

#[test]
fn why_gives_the_simplest_counterexample() {
    for (claim, counterexample) in [
        ("a + b = b + a", "a = 1, b = ω"),
        ("(β+γ)α = βα+γα", "β = 1, γ = 1, α = ω"),
        ("a < ε_a", "a = ζ_0"),
        ("a < Γ_a", "a = ψ(Ω)"),
        ("a != ω^5 * 7 + 2", "a = ω^5·7 + 2"),
        ("for a if a > 1000: a + 1 > ω", "a = 1001"),
        ("n < 100", "n = 100"),
        ("div(6, a) * a = 6", "a = ω"),
        ("rc <m>p => <n>p", "m = 0, n = 1"),
    ] {
        let text = output(&format!(":why {claim}"));
        assert_eq!(text.lines().take(2).collect::<Vec<_>>(), ["false", counterexample], "{claim}");
    }
}

#[test]
fn why_puts_the_values_into_the_claim() {
    let why = output(":why a + b = b + a");
    assert!(why.ends_with("that is a counterexample: 1 + ω = ω, but ω + 1"), "{why}");
}

#[test]
fn a_proof_is_a_calculation_with_a_law_on_each_line() {
    let measure = "k < ω  [given]\n  <= ω + n  [monotonicity of +]\nω·m + k < ω·m + ω + n  \
                   [strict monotonicity of +, as k < ω + n]\n  = ω·(m + 1) + n  [distributivity]";
    assert_eq!(output(":proof ω * m + k < ω * (m + 1) + n"), measure);
    let cancelling = "if c <= b:\n    a ⊕ c <= a ⊕ b  [monotonicity of ⊕, as c <= b]\n    this \
                      cannot be, as a ⊕ b < a ⊕ c and a ⊕ c <= a ⊕ b";
    assert_eq!(output(":proof if a ⊕ b < a ⊕ c then b < c"), cancelling);
    for (claim, reason) in [("a + b = b + a", "counterexample"), ("ψ(a) = ψ(a)", "neither proved")]
    {
        let response = Calculator::new().respond(&format!(":proof {claim}"));
        assert!(response.error().unwrap().message().contains(reason), "{claim}");
    }
}

#[test]
fn a_search_says_how_it_read_the_line_and_how_much_it_tried() {
    let response = Calculator::new().respond("n + ψ(a) = n + ψ(a)");
    let notes: Vec<_> = response.cautions().iter().map(|note| note.message()).collect();
    assert_eq!((response.output(), response.truth()), (Some("unknown"), None));
    assert!(
        notes[0].ends_with("every natural number n, every ordinal a")
            && notes[1].contains(" instances"),
        "{notes:?}"
    );
    for line in ["a + 1", "for a: a", "a < div(1, 0)"] {
        assert!(Calculator::new().respond(line).error().is_some(), "{line}");
    }
}
