//! A quick seeded version of the fuzz target: the cases, cut up and spliced with pieces of notation.

use crate::support::cases::{comparisons, pasted, queries};
use crate::support::round_trip::check;

fn dictionary() -> Vec<String> {
    let words = "0 1 7 300 61440 ω Ω w W ε_ ζ_ Γ_ Ω_ ℵ_ e^ φ( ψ( ψ_ π( π_ worm( spider( \
                 autonomous_worm( autonomous_spider( promote( demote( div( natural_product( ( ) [ \
                 ] { } < > / , + * ^ - _ T F p & | ! -> <-> => == ² ₀ ⊤ \\left \\omega \\mathit{ \
                 \\mathbf{ {\\displaystyle <math> \\_ \\Omega \\Upomega \\term{ \\Om = ** η e0 ⊕ \
                 ⊗ ↑ ↓ ◁ ◁_ □ ◇ ^2 ^^ . buchholz( madore( paper( fast( slow( hardy( SVO \\ # .. $ \
                 // 𝜔 \u{feff} \n";
    words.split(' ').chain([" "]).map(String::from).collect()
}

#[test]
fn no_text_panics_and_whatever_parses_reads_back() {
    let sides = comparisons()
        .into_iter()
        .flat_map(|(line, _)| line.split(" == ").map(String::from).collect::<Vec<_>>());
    let claims =
        queries().into_iter().flat_map(|(logic, claim, _)| [format!("{logic} {claim}"), claim]);
    let seeds: Vec<String> =
        sides.chain(claims).chain(pasted().into_iter().map(|[_, text, _]| text)).collect();
    let words = dictionary();
    let mut rng = fastrand::Rng::with_seed(6);
    let mut parsed = 0;
    for _ in 0..6_000 {
        let mut text: Vec<char> = rng.choice(&seeds).unwrap().chars().collect();
        if let (true, Some(open)) =
            (rng.u8(..4) == 0, text.iter().position(|character| *character == '('))
        {
            text = text[open + 1..text.len() - 1].to_vec();
        }
        for _ in 0..rng.usize(..3) {
            let start = rng.usize(..=text.len());
            text.splice(
                start..text.len().min(start + rng.usize(..3)),
                rng.choice(&words).unwrap().chars(),
            );
        }
        parsed += usize::from(check(&text.into_iter().collect::<String>()));
    }
    assert!((1_000..5_000).contains(&parsed), "{parsed}");
}

/// The fuzzer's slowest inputs, at a twentieth of their size.
#[test]
fn a_short_text_with_a_long_value_reads_back() {
    assert!(check("spider(<0/0> <(φ(ω, 0) * ε_0)/1>)^12754"));
    assert!(check("ω^(ω + 1)^65000"));
}
