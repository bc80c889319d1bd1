//! A table of notations and their ordinals. Every value in it is built at compile time.

use worms::{Ordinal, assert_order, ordinal};

struct Row {
    notation: &'static str,
    value: Ordinal<'static>,
}

/// Each row is the text of a notation, which the macro also evaluates.
macro_rules! rows {
    ($($notation:literal),* $(,)?) => { &[$(Row { notation: $notation, value: ordinal!($notation) }),*] };
}

const SECTIONS: &[(&str, &[Row])] = &[
    (
        "Arithmetic",
        rows!["1 + ω", "(ω + 1)^2", "2^(ω + 100)", "-ω + ω*3", "natural_sum(1, ω)", "e^ω(1 + 3)"],
    ),
    (
        "Worms",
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
        rows!["autonomous_worm([Ω])", "autonomous_worm([[] Ω])", "autonomous_worm([Ω Ω])"],
    ),
    (
        "Autonomous spiders: the last is the paper's figure",
        rows![
            "autonomous_spider(((/)/))",
            "autonomous_spider((((/)/)/))",
            "autonomous_spider(((/(/))/))",
            "autonomous_spider(((/(/))/((/)/)))",
        ],
    ),
    (
        "Collapses: the paper's ψ, which is not Buchholz's",
        rows!["ψ(0)", "ψ(ψ(Ω) + 1)", "Γ_(Ω + 1)", "π(worm(Ω+1))", "π(Ω_2)", "π(Ω_ω)"],
    ),
];

assert_order!(worm(1 2) < worm(ω 0 ω) < autonomous_worm([Ω]) < spider(<0/1>));

fn main() {
    let rows = SECTIONS.iter().flat_map(|(_, rows)| *rows);
    let width = rows.map(|row| row.notation.chars().count()).max().unwrap_or(0);
    for (title, rows) in SECTIONS {
        println!("{title}");
        for Row { notation, value } in *rows {
            println!("  {notation:width$}  {value}");
        }
        println!();
    }
}
