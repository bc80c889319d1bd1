//! The help and the words to complete, from the table of functions and that of commands.

use worm_core::syntax::{Function, Operation};

use crate::commands;

const LINES: &str = "\
An expression gets its normal form, and a statement gets true or false. LaTeX can be pasted.
  (w+1)^2 * 3        worm(ω 0 ω)        madore(psi(Omega^2))        let a = ω + 2
  ε_0 < worm(ω 0 ω) <= Γ_0              rc <1>T => <0><0>T          glp [0]([0]p -> p) -> [0]p
The operators are + * ^ and ^^, and -a + b subtracts on the left. Greek letters have names in ASCII.";

fn functions() -> impl Iterator<Item = &'static Function> {
    Operation::ALL
        .iter()
        .map(|operation| operation.function())
        .filter(|function| !function.spellings.is_empty())
}

pub(crate) fn words<'a>() -> impl Iterator<Item = &'a str> {
    let spellings = functions().flat_map(|function| function.spellings).copied();
    spellings.chain(["let", "rc", "glp", "unprovable"])
}

pub(crate) fn text() -> String {
    let row = |call: &str, meaning: &str| format!("  {call:27}{meaning}\n");
    let function = |function: &Function| {
        let ascii = function.spellings.get(1).filter(|_| !function.spellings[0].is_ascii());
        row(
            function.usage,
            &(function.meaning.to_string()
                + &ascii.map(|name| format!(" [{name}]")).unwrap_or_default()),
        )
    };
    let command = |command: &commands::Command| {
        row(&format!(":{} {}", command.name, command.usage.0), command.usage.1)
    };
    format!(
        "{LINES}\n\n{}\n{}",
        functions().map(function).collect::<String>(),
        commands::ALL.iter().map(command).collect::<String>()
    )
}
