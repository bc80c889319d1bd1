//! A calculator for ordinals, worms, spiders, RC and GLP. Type `:help` for what it reads.
//!
//! It answers its arguments or, without any, each line of standard input.

#[path = "calc/commands.rs"]
mod commands;
#[path = "calc/input.rs"]
mod input;

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::process::ExitCode;

use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

#[derive(Default)]
struct Calculator {
    lines: usize,
    failed: bool,
}

impl Calculator {
    fn respond(&mut self, line: &str) -> io::Result<ControlFlow<()>> {
        self.lines += 1;
        let line = line.trim_matches(|blank: char| {
            blank.is_whitespace() || matches!(blank, '\u{feff}' | '\u{200b}')
        });
        if line == ":quit" {
            return Ok(ControlFlow::Break(()));
        }
        if !line.is_empty() && !line.starts_with("//") {
            match commands::reply(line) {
                Ok(reply) => writeln!(io::stdout(), "{}", reply.trim_end())?,
                Err(explanation) => {
                    self.failed = true;
                    writeln!(io::stdout(), "error")?;
                    writeln!(io::stderr(), "line {}: {explanation}", self.lines)?;
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn converse(&mut self) -> io::Result<()> {
        let mut editor = DefaultEditor::new().map_err(io::Error::other)?;
        println!("Type an ordinal such as (w+1)^2, or :help.");
        loop {
            match editor.readline("ω> ") {
                Ok(lines) => {
                    editor.add_history_entry(&lines).map_err(io::Error::other)?;
                    // Pasted text arrives whole.
                    for line in lines.lines() {
                        if self.respond(line)?.is_break() {
                            return Ok(());
                        }
                    }
                }
                Err(ReadlineError::Interrupted) => {}
                Err(ReadlineError::Eof) => return Ok(()),
                Err(error) => return Err(io::Error::other(error)),
            }
        }
    }

    fn run(&mut self) -> io::Result<()> {
        let mut arguments = std::env::args_os().skip(1).peekable();
        if arguments.peek().is_some() {
            for argument in arguments {
                let line = argument.to_string_lossy();
                if self
                    .respond(if matches!(&*line, "--help" | "-h") { ":help" } else { &line })?
                    .is_break()
                {
                    break;
                }
            }
            Ok(())
        } else if io::stdin().is_terminal() {
            self.converse()
        } else {
            input::for_each_line(io::stdin().lock(), |line| self.respond(line))
        }
    }
}

fn main() -> ExitCode {
    let mut calculator = Calculator::default();
    match calculator.run() {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::from(u8::from(calculator.failed)),
    }
}
