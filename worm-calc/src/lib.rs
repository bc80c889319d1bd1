//! The interpreter behind the command `worms` and its web page. The crate `worms` has the manual.
//!
//! ```
//! let mut calculator = worm_calc::Calculator::new();
//! calculator.respond("let a = ω + 2");
//! assert_eq!(calculator.respond("a * 2").output(), Some("ω·2 + 2"));
//! ```

#![forbid(unsafe_code)]

mod answers;
mod call;
mod commands;
mod completion;
mod decision;
mod description;
mod equations;
mod expression;
mod habits;
mod help;
mod math;
#[doc(hidden)]
pub mod notebook;
mod notes;
mod output;
mod render;
mod report;
mod response;
mod rules;
mod rust;
mod sections;
mod split;
mod statement;
#[cfg(feature = "terminal")]
pub mod terminal;
mod text;
mod voice;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use report::Note;
pub use response::Response;
use worm_core::eval::Allowance;
use worms::{Convention, Reader};

use crate::notes::{Tally, about_bare_psi};
use crate::output::Output;
use crate::render::Renderer;
use crate::render::excerpt::Excerpt;
use crate::render::pipe::Pipe;
use crate::report::{Body, Headline, Report};
use crate::split::Piece;
use crate::statement::{Change, Statement};
use crate::voice::Audience;

/// The steps for printing a byte, and for starting on a statement.
const STEPS_PER_PRINTED_BYTE: u64 = 48;
const STEPS_PER_STATEMENT: u64 = 1024;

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

    /// Decides GLP within this many steps from now on. More than usual raise the limits for a line in proportion.
    pub fn limit_work(&mut self, steps: u64) {
        self.reader = std::mem::take(&mut self.reader).with_work_limit(steps);
    }

    /// Answers a line: expressions, claims, `let`s and commands, with `;` between them.
    pub fn respond(&mut self, text: &str) -> Response {
        self.run(text, &mut Pipe)
    }

    /// All that the web page shows for a line, as JSON. Its shape may change between releases.
    pub fn report(&mut self, text: &str) -> String {
        let mut excerpt = Excerpt::new(text, Some(0));
        let response = self.run(text, &mut excerpt);
        excerpt.finish(&response)
    }

    /// Answers and prints each statement, up to the first error or `:quit`. They share one budget.
    fn run(&mut self, line: &str, renderer: &mut dyn Renderer) -> Response {
        let allowance = Allowance::new(self.reader.work_limit());
        let mut output = Output::new(self.reader.work_limit());
        let mut response = Response::new(line);
        let mut tally = Tally::default();
        allowance.record(split::steps_to_read(line));
        for piece in split::pieces(line) {
            let audience = renderer.audience_of(&piece);
            let (mut report, changes) = self.answer(&piece, audience, &allowance);
            tally.sift(&mut report.notes);
            let start = output.text.len();
            let cost = output.cost();
            if renderer.write(&report, &mut output).is_err() {
                output.text.truncate(start);
                report.outcome = Err(Output::refusal());
                response.is_cut = true;
            }
            if audience == Audience::Pipe {
                let mut caution =
                    Vec::from_iter(self.caution_about_output(&report, &output.text[start..]));
                tally.sift(&mut caution);
                report.notes.append(&mut caution);
            }
            allowance.record(STEPS_PER_PRINTED_BYTE * (output.cost() - cost));
            let is_last = matches!(report.outcome, Err(_) | Ok(Headline::Quit));
            response.add(report);
            if is_last {
                break;
            }
            for change in changes {
                renderer.observe(&change);
                if let Change::Limit(steps) = change {
                    allowance.set_glp_steps(steps);
                }
                self.apply(change);
            }
        }
        response.finish(output.text, tally.summary())
    }

    fn answer(
        &mut self,
        piece: &Piece<'_>,
        audience: Audience,
        allowance: &Allowance,
    ) -> (Report, Vec<Change>) {
        let mut statement = Statement::new(self, audience, allowance);
        let outcome = match (allowance.spend(STEPS_PER_STATEMENT), piece) {
            (Err(error), _) => Err(error.into()),
            (Ok(()), Piece::Statement(part)) => commands::run(&mut statement, *part),
            (Ok(()), Piece::Call(call)) => statement.answer_as(call.notation(), call.goal),
        };
        statement.adapt_texts();
        let voice = statement.voice();
        let Statement { sections, notes, author, changes, names, has_details, .. } = statement;
        self.has_cautioned_about_psi |= notes.iter().any(Note::is_about_psi);
        (Report { outcome, sections, notes, voice, author, names, has_details }, changes)
    }

    /// With an author chosen, a statement marks its own `ψ`, since it may repeat that author's as it was typed.
    fn caution_about_output(&self, report: &Report, printed: &str) -> Option<Note> {
        let is_help =
            report.sections.iter().any(|section| matches!(section.body, Body::Reference(_)));
        if is_help
            || self.reader.convention().is_some()
            || report.notes.iter().any(Note::is_about_psi)
        {
            return None;
        }
        about_bare_psi(printed)
    }

    fn apply(&mut self, change: Change) {
        match change {
            Change::Define(name, value) => {
                self.reader.define(&name, value).expect("the name was tried")
            }
            Change::Drop(name) => self.reader.__forget(&name),
            Change::Remember(value) => self.reader.__define_weakly("ans", value),
            Change::Choose(convention) => self.choose(convention),
            Change::Limit(steps) => self.limit_work(steps),
        }
    }
}
