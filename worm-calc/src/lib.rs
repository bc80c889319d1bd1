//! The interpreter behind the command `worms` and its web page. The crate `worms` has the manual.
//!
//! ```
//! let mut calculator = worm_calc::Calculator::new();
//! calculator.respond("let a = ω + 2");
//! assert_eq!(calculator.respond("a * 2").output(), Some("ω·2 + 2"));
//! ```

#![forbid(unsafe_code)]

mod commands;
mod evidence;
mod help;
mod line;
mod printing;
mod report;
mod response;
mod rust;
#[cfg(feature = "terminal")]
pub mod terminal;

pub use response::{Note, Response};
use worms::{Convention, Reader};

use crate::line::Line;

/// Each author's name, as `:psi` takes it.
pub const CONVENTIONS: [(&str, Convention); 3] = [
    ("paper", Convention::Paper),
    ("buchholz", Convention::Buchholz),
    ("madore", Convention::Madore),
];

/// The convention with a name of [`CONVENTIONS`].
pub fn convention_named(name: &str) -> Option<Convention> {
    CONVENTIONS.iter().find(|(known, _)| *known == name).map(|(_, convention)| *convention)
}

/// What lasts from one line to the next: the names, and whose `ψ` is meant.
#[derive(Clone, Debug, Default)]
pub struct Calculator {
    reader: Reader,
    has_cautioned_about_psi: bool,
}

impl Calculator {
    /// A calculator without names, for which `ψ` is the paper's, with a caution the first time.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads and prints `ψ` as this author's from now on.
    pub fn choose(&mut self, convention: Convention) {
        self.reader = std::mem::take(&mut self.reader).with_convention(convention);
    }

    /// Answers an expression, a statement, a `let` or a command.
    pub fn respond(&mut self, text: &str) -> Response {
        let mut line = Line::new(self, text);
        let outcome = commands::reply(&mut line);
        Response::new(text, outcome, line.cautions)
    }

    /// All that the web page shows for a line, as JSON. Its shape may change between releases.
    pub fn report(&mut self, text: &str) -> String {
        report::of(Line::new(self, text)).to_string()
    }

    /// The commands, functions and defined names that start with `prefix`, in alphabetical order.
    pub fn completions(&self, prefix: &str) -> Vec<String> {
        let commands = commands::ALL.iter().map(|command| format!(":{}", command.name));
        let words =
            help::words().chain(self.reader.names().map(|(name, _)| name)).map(String::from);
        let mut found: Vec<_> =
            commands.chain(words).filter(|word| word.starts_with(prefix)).collect();
        found.sort();
        found.dedup();
        found
    }
}
