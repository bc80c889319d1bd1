//! The words that may stand at a place in a line.

use worms::Value;

use crate::{Calculator, commands, help};

const KEYWORDS: [&str; 4] = ["let", "rc", "glp", "for"];

fn sorted(words: impl IntoIterator<Item = String>, prefix: &str) -> Vec<String> {
    let mut found: Vec<_> = words.into_iter().filter(|word| word.starts_with(prefix)).collect();
    found.sort();
    found.dedup();
    found
}

impl Calculator {
    fn ordinal_words(&self) -> impl Iterator<Item = &str> {
        let names = self
            .reader
            .names()
            .filter(|(_, value)| !matches!(value, Value::Formula(_)))
            .map(|(name, _)| name);
        help::functions()
            .flat_map(|function| function.spellings)
            .copied()
            .chain(names)
            .chain(["ans"])
    }

    /// The commands, functions and defined names that start with `prefix`, in alphabetical order.
    pub fn completions(&self, prefix: &str) -> Vec<String> {
        let commands = commands::ALL.iter().map(|command| format!(":{}", command.name));
        let words = self
            .ordinal_words()
            .chain(self.reader.names().map(|(name, _)| name))
            .chain(KEYWORDS)
            .chain(["unprovable"]);
        sorted(commands.chain(words.map(String::from)), prefix)
    }

    /// Those of them that fit after `before`.
    #[cfg(feature = "terminal")]
    pub(crate) fn completions_after(&self, before: &str, prefix: &str) -> Vec<String> {
        let before = before.rsplit(';').next().unwrap_or_default();
        let words: Vec<_> = before.split_whitespace().collect();
        let is_in_modality = before.rfind(['<', '[']) > before.rfind(['>', ']']);
        let in_formula = || {
            let names = self.reader.names().filter(|(_, value)| {
                matches!(value, Value::Formula(_) | Value::Worm(_) | Value::AutonomousWorm(_))
            });
            names.map(|(name, _)| name).chain(["true", "false", "promote", "demote"])
        };
        let fitting: Vec<&str> = match words[..] {
            [] if prefix.starts_with(':') => return self.completions(prefix),
            [] => self.ordinal_words().chain(KEYWORDS).chain(["help", "quit", "exit"]).collect(),
            [":psi"] => crate::CONVENTIONS.iter().map(|(name, _)| *name).collect(),
            ["let" | "for"] | [":help" | ":quit" | ":limit" | ":psi", ..] => Vec::new(),
            [":proof" | ":dot"] => vec!["rc", "glp"],
            [":why" | ":draw" | ":latex"] => self.ordinal_words().chain(["rc", "glp"]).collect(),
            [.., "rc" | "glp"] => in_formula().chain(["unprovable", "for"]).collect(),
            _ if !is_in_modality && words.iter().any(|word| matches!(*word, "rc" | "glp")) => {
                in_formula().collect()
            }
            _ => self.ordinal_words().collect(),
        };
        // LaTeX is offered only after its backslash.
        sorted(
            fitting
                .into_iter()
                .filter(|word| !prefix.is_empty() || !word.starts_with('\\'))
                .map(String::from),
            prefix,
        )
    }
}

#[cfg(all(test, feature = "terminal"))]
#[test]
fn only_what_fits_the_place_is_offered() {
    let mut calculator = Calculator::new();
    calculator.respond("let bud = 1; let bun = formula(p)");
    let offers = |before, prefix| calculator.completions_after(before, prefix).join(" ");
    assert_eq!(
        [offers(":psi ", "b"), offers("1 + ", "bu"), offers("rc ", "bu"), offers("rc <", "bud")],
        ["buchholz", "buchholz bud", "bun", "bud"]
    );
    assert_eq!(
        [offers("1; ", ":ste"), offers("1 + ", ":ste"), offers("1 + ", "le"), offers("let ", "")],
        [":steps", "", "", ""]
    );
}
