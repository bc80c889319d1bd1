//! The interpreter behind the command `worms` and its web page. The crate `worms` has the manual.
//!
//! ```
//! let mut calculator = worm_calc::Calculator::new();
//! calculator.respond("let a = ω + 2");
//! assert_eq!(calculator.respond("a * 2").output(), Some("ω·2 + 2"));
//! ```

#![forbid(unsafe_code)]

mod answers;
mod commands;
mod completion;
mod expression;
mod help;
mod math;
mod render;
mod report;
mod response;
mod rules;
mod rust;
mod search;
mod sections;
mod statement;
#[cfg(feature = "terminal")]
pub mod terminal;
mod voice;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use report::Note;
pub use response::Response;
use worms::{CautionKind, Convention, Reader};

use crate::report::{Headline, NoteKind, Report};
use crate::statement::{Change, Statement, Text};
use crate::voice::Audience;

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
    /// Ends a run over many instances, whose answer nobody waits for any more.
    stop: Arc<AtomicBool>,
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

    /// Decides GLP within this many steps from now on.
    pub fn limit_work(&mut self, steps: u64) {
        self.reader = std::mem::take(&mut self.reader).with_work_limit(steps);
    }

    /// Answers a line: expressions, claims, `let`s and commands, with `;` between them.
    pub fn respond(&mut self, text: &str) -> Response {
        Response::new(text, &self.reports(text, Audience::Pipe))
    }

    /// All that the web page shows for a line, as JSON. Its shape may change between releases.
    pub fn report(&mut self, text: &str) -> String {
        render::page::json(&self.reports(text, Audience::Page), text).to_string()
    }

    /// One for each statement, up to the first error or `:quit`.
    fn reports(&mut self, text: &str, audience: Audience) -> Vec<Report> {
        let mut reports = Vec::new();
        for span in worm_core::eval::statements(text) {
            let mut statement = Statement::new(self, audience);
            let outcome =
                commands::run(&mut statement, Text::whole(text).part(span.start..span.end));
            let (voice, Statement { sections, notes, author, changes, .. }) =
                (statement.voice(), statement);
            self.has_cautioned_about_psi |=
                notes.iter().any(|note| note.kind == NoteKind::Caution(CautionKind::Psi));
            let is_last = matches!(outcome, Err(_) | Ok(Headline::Quit));
            reports.push(Report { outcome, sections, notes, voice, author });
            if is_last {
                break;
            }
            changes.into_iter().for_each(|change| self.apply(change));
        }
        reports
    }

    fn apply(&mut self, change: Change) {
        match change {
            Change::Define(name, value) => {
                self.reader.define(&name, value).expect("the name was tried")
            }
            Change::Remember(value) => worm_core::eval::remember(&mut self.reader, value),
            Change::Choose(convention) => self.choose(convention),
            Change::Limit(steps) => self.limit_work(steps),
        }
    }
}
