//! The calculator on standard input and output.

mod editor;
mod input;
mod interrupt;

use std::fs::File;
use std::io::{self, BufReader, IsTerminal, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anstyle::{AnsiColor, Style};
use worms::Convention;

use crate::render::screen::Screen;
use crate::report::NoteKind;
use crate::{Calculator, Response};

const ERROR: Style = AnsiColor::Red.on_default().bold();
const CAUTION: Style = AnsiColor::Yellow.on_default().bold();

/// What to answer, and how. With neither files nor lines, standard input is read.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Answered first; `-` is standard input.
    pub files: Vec<PathBuf>,
    /// Answered after the files.
    pub lines: Vec<String>,
    /// Whether standard input is read after those too, with a prompt if it is a terminal.
    pub interactive: bool,
    /// Whose `ψ` is read and printed, if one is chosen.
    pub convention: Option<Convention>,
    /// Whether each answer is a JSON object, with its errors and cautions.
    pub json: bool,
    /// The steps within which GLP is decided, if not the usual number.
    pub work_limit: Option<u64>,
}

/// Answers the lines. The status is 1 if one had an error, or a file could not be read.
pub fn run(options: &Options) -> ExitCode {
    let mut session = Session {
        calculator: Calculator::new(),
        json: options.json,
        is_on_screen: io::stdout().is_terminal() && !options.json,
        origin: String::new(),
        lines: 0,
        failed: false,
    };
    if let Some(convention) = options.convention {
        session.calculator.choose(convention);
    }
    if let Some(steps) = options.work_limit {
        session.calculator.limit_work(steps);
    }
    match session.answer_all(options) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            // If standard error is closed too, the status is all that is left to tell.
            let _ = writeln!(io::stderr(), "{error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::from(u8::from(session.failed)),
    }
}

fn respond(calculator: &mut Calculator, line: &str, is_on_screen: bool) -> Response {
    if !is_on_screen {
        return calculator.respond(line);
    }
    calculator.run(line, &mut Screen)
}

struct Session {
    calculator: Calculator,
    json: bool,
    /// Whether a person reads the output as it comes.
    is_on_screen: bool,
    /// What stands before the number of a line in a message: the name of its file.
    origin: String,
    lines: usize,
    failed: bool,
}

impl Session {
    fn answer_all(&mut self, options: &Options) -> io::Result<()> {
        for path in &options.files {
            if self.answer_file(path)?.is_break() {
                return Ok(());
            }
            self.origin = String::new();
            self.lines = 0;
        }
        let has_other_input = !options.files.is_empty() || !options.lines.is_empty();
        if self.answer_each(options.lines.iter().map(String::as_str))?.is_break()
            || (has_other_input && !options.interactive)
        {
            return Ok(());
        }
        self.lines = 0;
        if io::stdin().is_terminal() && !self.json {
            editor::converse(self)
        } else {
            self.answer_file(Path::new("-")).map(drop)
        }
    }

    fn answer_each<'a>(
        &mut self,
        lines: impl Iterator<Item = &'a str>,
    ) -> io::Result<ControlFlow<()>> {
        for line in lines {
            if self.respond(line)?.is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn answer_file(&mut self, path: &Path) -> io::Result<ControlFlow<()>> {
        if path == Path::new("-") {
            return input::for_each_line(io::stdin().lock(), |line| self.respond(line));
        }
        self.origin = format!("{}, ", path.display());
        let answered = File::open(path)
            .and_then(|file| input::for_each_line(BufReader::new(file), |line| self.respond(line)));
        answered.map_err(|error| {
            io::Error::new(error.kind(), format!("cannot read {}: {error}", path.display()))
        })
    }

    fn respond(&mut self, line: &str) -> io::Result<ControlFlow<()>> {
        let response = respond(&mut self.calculator, line, self.is_on_screen);
        self.deliver(&response)
    }

    fn deliver(&mut self, response: &Response) -> io::Result<ControlFlow<()>> {
        self.lines += 1;
        self.failed |= response.error().is_some();
        if !self.json {
            self.print(response)?;
        } else if response.output().is_some() || response.error().is_some() {
            writeln!(io::stdout(), "{}", response.to_json(self.lines))?;
        }
        Ok(if response.is_quit() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    }

    /// anstream drops the colour unless it goes to a terminal, and where `NO_COLOR` is set.
    fn print(&self, response: &Response) -> io::Result<()> {
        let place = format!("{}line {}", self.origin, self.lines);
        if let Some(output) = response.output() {
            writeln!(anstream::stdout(), "{output}")?;
        }
        if let Some(error) = response.error() {
            writeln!(anstream::stdout(), "{ERROR}error{ERROR:#}")?;
            writeln!(anstream::stderr(), "{place}: {}", error.annotated())?;
        }
        let mut cautions = response.cautions().iter();
        cautions.try_for_each(|caution| {
            let kind = if caution.kind == NoteKind::Remark { "note" } else { "caution" };
            writeln!(
                anstream::stderr(),
                "{place}: {CAUTION}{kind}{CAUTION:#}: {}",
                caution.annotated()
            )
        })
    }
}
