//! Comparisons for all ordinals, in a user's crate with the feature `laws`.

use crate::support::consumer::Consumer;

/// Each claim that must not compile, and a part of its error.
const REFUSED: [(&str, &str); 8] = [
    ("for a, b: a + b == b + a", "that is a counterexample: 1 + ω = ω, but ω + 1"),
    ("for a, b: a + b == b + a, \"sums commute\"", "failed for a = 1, b = ω: sums commute"),
    ("for a: a <= a + 1 < a + 1", "that is a counterexample"),
    ("for n: n + ω == ω", "for a natural number, write `if n < ω`"),
    ("for a if ω^a <= a: ε_0 <= a", "neither proved nor refuted"),
    ("for a: ψ(a) <= ψ(a + 1)", "`for a in [0, 1, ω]: …` checks listed values"),
    ("for a, b: div(a, b) <= a", "neither proved nor refuted"),
    ("for a: a <= a + #ONE", "takes no splices"),
];

#[test]
fn a_law_compiles_exactly_if_it_is_proved() {
    let proved = "const ONE: u8 = 1;
        worms::assert_order!(for m, n, k if n < ω, k < ω: ω * m + k < ω * (m + 1) + n);
        worms::assert_order!(for a, b: a <= a + b < a + b + 1, \"a chain\");
        worms::assert_order!(\"for α, β: α ⊕ β = β ⊕ α\");
        fn main() { worms::assert_order!(const for a: a < ε_(a + 1)); println!(\"{ONE}\"); }";
    let user = Consumer::with_dependency("laws", r#"worms = { path = PATH, features = ["laws"] }"#);
    user.write("src/main.rs", proved).assert_clean();
    let refused: String =
        REFUSED.map(|(claim, _)| format!("worms::assert_order!({claim});\n")).concat();
    let vacuous = "worms::assert_order!(for a if a < 0: a == 1);\n";
    let reports = user.write("src/main.rs", &format!("{refused}{vacuous}{proved}")).check();
    let said_at = |line: usize| {
        reports
            .iter()
            .filter(|report| report.line == line)
            .map(|report| &*report.text)
            .collect::<String>()
    };
    for (place, (claim, expected)) in REFUSED.iter().enumerate() {
        let said = said_at(place + 1);
        assert!(said.contains("error") && said.contains(expected), "{claim}: {said}");
    }
    let said = said_at(REFUSED.len() + 1);
    assert!(said.starts_with("warning") && said.contains("meets the conditions"), "{said}");
}
