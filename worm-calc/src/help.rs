//! The help and the words to complete, from the table of functions and a list of commands.

use worm_core::functions::{Function, Operation};

use crate::report::{Body, Section};

const LINES: [(&str, &str); 9] = [
    ("(w+1)^2 * 3", "an expression gets its normal form; w is ω, and LaTeX can be pasted"),
    (
        "+ * ^ ^^, -a + b, a[i]",
        "the operators: with towers, left subtraction, and fundamental sequences",
    ),
    ("ε_0 < worm(ω 0 ω) <= Γ_0", "a comparison gets true or false"),
    ("rc <1>T => <0><0>T", "a sequent of the reflection calculus"),
    ("glp [0]([0]p -> p) -> [0]p", "a formula of the provability logic GLP"),
    ("for a in [1, ω]: a < ω^a", "a claim for each listed value"),
    (
        "a + b = b + a",
        "a comparison with variables gets a proof or a counterexample, if one is found",
    ),
    ("let a = ω + 2; a^2", "a name, and a second statement"),
    ("ans", "the last value"),
];

pub(crate) fn functions() -> impl Iterator<Item = &'static Function> {
    Operation::ALL
        .iter()
        .map(|operation| operation.function())
        .filter(|function| !function.spellings.is_empty())
}

fn entry(function: &Function) -> (String, String) {
    let ascii = function.spellings.get(1).filter(|_| !function.spellings[0].is_ascii());
    let ascii = ascii.map(|name| format!(" [{name}]")).unwrap_or_default();
    (function.usage.into(), format!("{}{ascii}", function.meaning))
}

/// The usage and the meaning of the function with this spelling.
pub(crate) fn about_function(name: &str) -> Option<(String, String)> {
    functions().find(|function| function.spellings.contains(&name)).map(entry)
}

/// `commands` has each usage with its meaning.
pub(crate) fn sections(commands: Vec<(String, String)>) -> [Section; 3] {
    [
        Section::new(
            "Lines",
            Body::Reference(LINES.map(|(line, meaning)| (line.into(), meaning.into())).into()),
        ),
        Section::new("Functions", Body::Reference(functions().map(entry).collect())),
        Section::new("Commands", Body::Reference(commands)),
    ]
}
