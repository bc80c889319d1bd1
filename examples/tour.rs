//! A table of notations and their ordinals. Every value in it is built at compile time.

use worms::{Ordinal, assert_order, ordinal};

struct Row {
    notation: &'static str,
    value: Ordinal<'static>,
}

/// Each row is the text of a notation, which the macro also evaluates.
macro_rules! rows {
    ($($notation:literal),* $(,)?) => {
        &[$(Row { notation: $notation, value: ordinal!($notation) }),*]
    };
}

/// A title, a sentence, and the rows.
const SECTIONS: &[(&str, &str, &[Row])] = &[
    (
        "Arithmetic",
        "The order of operands matters: what is small vanishes before what is large.",
        rows!["1 + ω", "(ω + 1)^2", "2^(ω + 100)", "-ω + ω*3", "natural_sum(1, ω)", "e^ω(1 + 3)"],
    ),
    (
        "Worms",
        "Each is a statement of iterated consistency, and its ordinal is its place by strength.",
        rows![
            "worm(0 0 0)",
            "worm(1)",
            "worm(1 0 1)",
            "worm(1 2)",
            "worm(ω)",
            "worm(ω 0 ω)",
            "worm(ω+1)",
            "worm(1000000)"
        ],
    ),
    (
        "Spiders",
        "An entry <λ/μ> is the ordinal Ω_μ + λ, so most of these are uncountable.",
        rows![
            "spider(<1/0>)",
            "spider(<0/1>)",
            "spider(<0/1> <ω/0>)",
            "spider(<0/0> <0/ω>)",
            "spider(<Ω/2>)"
        ],
    ),
    (
        "Autonomous worms: the paper's figure",
        "A pair of brackets is the entry whose value is the order type of what it holds.",
        rows![
            "autonomous_worm(())",
            "autonomous_worm((()))",
            "autonomous_worm(((())))",
            "autonomous_worm(((()))((())))",
            "autonomous_worm(((()))()(()(())))",
            "autonomous_worm(((((())))))",
        ],
    ),
    (
        "Autonomous worms with Ω",
        "Brackets around the uncountable Ω collapse it, which leads to Γ_0 and beyond.",
        rows!["autonomous_worm([Ω])", "autonomous_worm([[] Ω])", "autonomous_worm([Ω Ω])"],
    ),
    (
        "Autonomous spiders: the last is the paper's figure",
        "Both sides of an entry are brackets again, so these need no other symbol.",
        rows![
            "autonomous_spider(((/)/))",
            "autonomous_spider((((/)/)/))",
            "autonomous_spider(((/(/))/))",
            "autonomous_spider(((/(/))/((/)/)))",
        ],
    ),
    (
        "Collapses: the paper's ψ, which is not Buchholz's",
        "ψ and π name large countable ordinals by way of uncountable ones.",
        rows!["ψ(0)", "ψ(ψ(Ω) + 1)", "Γ_(Ω + 1)", "π(worm(Ω+1))", "π(Ω_2)", "π(Ω_ω)"],
    ),
];

assert_order!(worm(1 2) < worm(ω 0 ω) < autonomous_worm([Ω]) < spider(<0/1>));

fn main() {
    let rows = SECTIONS.iter().flat_map(|(.., rows)| *rows);
    let width = rows.map(|row| row.notation.chars().count()).max().unwrap_or(0);
    for (title, sentence, rows) in SECTIONS {
        println!("{title}\n{sentence}\n\n  {:width$}  ORDINAL", "NOTATION");
        for Row { notation, value } in *rows {
            println!("  {notation:width$}  {value}");
        }
        println!();
    }
}
