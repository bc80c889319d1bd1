//! Seeded lines for the calculator: from the grammar or the cases, perhaps mutated, alone or after a command.

use std::fs;
use std::path::Path;

use fastrand::Rng;

use crate::grammar::{CLAIMS, OPEN_CLAIM, VALUES, expand};

/// No other line has the name after `let`, so one that only today's calculator takes changes no later answer.
const BEFORE_VALUES: [&str; 18] = [
    "let kept =",
    ":ascii",
    ":latex",
    ":textbook",
    ":cantor",
    ":veblen",
    ":many",
    ":hyper",
    ":buchholz",
    ":madore",
    ":spell",
    ":factors",
    ":seq",
    ":explain",
    ":spectrum",
    ":draw",
    ":steps",
    ":expand",
];
const BEFORE_CLAIMS: [&str; 6] = [":why", ":proof", ":dot", ":latex", ":draw", ":steps"];

const INSERTIONS: &str = r"0 1 2 ω Ω w T F p a n ζ η ε_ φ( ψ( ( ) [ ] [0] [1] { }
    < > <1> / , + * ^ - _ _1
    & | ! ' -> => ⇒ = ² ₁ ⊤ □ ◇
    ⊢ ⊬ \big \Box if and then for in : . $ // worm( worm! ordinal!( ;";

/// Longer cases test the mathematics, and not the reading.
const LONGEST_CASE: usize = 120;

pub struct Source {
    random: Rng,
    cases: Vec<String>,
}

/// Each line of each file, each field of such a line, and each side of an equation.
fn collect_cases(folder: &Path, cases: &mut Vec<String>) {
    let entries = fs::read_dir(folder).expect("the cases are in a folder");
    let mut paths: Vec<_> = entries.map(|entry| entry.expect("it can be listed").path()).collect();
    paths.sort();
    for path in paths {
        if path.is_dir() {
            collect_cases(&path, cases);
        } else if path.extension().is_some_and(|extension| extension != "md") {
            let text = fs::read_to_string(&path).expect("a case file is text");
            let fields = text.lines().filter_map(|line| line.split('\t').take(2).last());
            for field in fields.filter(|field| field.len() <= LONGEST_CASE) {
                cases.push(field.into());
                if field.contains(" == ") {
                    cases.extend(field.split(" == ").map(String::from));
                }
            }
        }
    }
}

impl Source {
    pub fn new(folder: &Path) -> Self {
        let mut cases = Vec::new();
        collect_cases(folder, &mut cases);
        Self { random: Rng::with_seed(2017), cases }
    }

    pub fn line(&mut self) -> String {
        let (mut text, is_claim) = self.text();
        if self.random.u8(..3) == 0 {
            text = self.mutated(&text);
        }
        match self.random.u8(..6) {
            0 if is_claim => format!("{} {text}", self.choose(&BEFORE_CLAIMS)),
            0 if !is_claim => format!("{} {text}", self.choose(&BEFORE_VALUES[..3])),
            1..=3 if !is_claim => format!("{} {text}", self.choose(&BEFORE_VALUES)),
            _ => text,
        }
    }

    fn choose<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.random.usize(..choices.len())]
    }

    /// A text, and whether it is likely a claim.
    fn text(&mut self) -> (String, bool) {
        let depth = self.random.usize(1..4);
        let (form, is_claim) = match self.random.u8(..200) {
            0 => (OPEN_CLAIM, true),
            1..45 => (self.choose(&CLAIMS), true),
            45..150 => (self.choose(&VALUES), false),
            _ => {
                let case = self.cases[self.random.usize(..self.cases.len())].clone();
                let is_claim =
                    ["==", " < ", " > ", "=>", "->"].iter().any(|sign| case.contains(sign));
                return (case, is_claim);
            }
        };
        (expand(form, depth, &mut self.random), is_claim)
    }

    /// With up to two characters replaced by a blank, a piece of notation, or nothing.
    fn mutated(&mut self, text: &str) -> String {
        let mut insertions: Vec<&str> = INSERTIONS.split_whitespace().collect();
        insertions.extend([" ", " ", "", "", ""]);
        let mut characters: Vec<char> = text.chars().collect();
        let start = self.random.usize(..=characters.len());
        let end = characters.len().min(start + self.random.usize(..3));
        characters.splice(start..end, self.choose(&insertions).chars());
        characters.into_iter().collect()
    }
}
