//! The prompt: line editing, completion, and a history that lasts.

use std::io::{self, Write};
use std::path::PathBuf;

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::history::FileHistory;
use rustyline::validate::Validator;
use rustyline::{Behavior, CompletionType, Config, Context, Editor, Helper};

use super::{Session, interrupt};
use crate::Calculator;

struct Names(Calculator);

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let before = line[..cursor]
            .trim_end_matches(|letter: char| letter.is_ascii_alphanumeric() || letter == '_');
        let start = before.strip_suffix([':', '\\']).unwrap_or(before).len();
        Ok((start, self.0.completions_after(&line[..start], &line[start..cursor])))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}
impl Validator for Names {}
impl Helper for Names {}

fn history_file() -> Option<PathBuf> {
    let folder = dirs::state_dir().or_else(dirs::data_local_dir)?.join("worms");
    std::fs::create_dir_all(&folder).ok().map(|()| folder.join("history"))
}

pub(super) fn converse(session: &mut Session) -> io::Result<()> {
    // The prompt belongs on the terminal, also where the answers go to a file.
    let behavior = if session.is_on_screen { Behavior::Stdio } else { Behavior::PreferTerm };
    let config = Config::builder().completion_type(CompletionType::List).behavior(behavior).build();
    let mut editor = Editor::<Names, FileHistory>::with_config(config).map_err(io::Error::other)?;
    // A history that cannot be read is left as it is.
    let mut history =
        history_file().filter(|file| !file.exists() || editor.load_history(file).is_ok());
    interrupt::listen();
    writeln!(io::stderr(), "Type an ordinal such as (w+1)^2, or help.")?;
    loop {
        editor.set_helper(Some(Names(session.calculator.clone())));
        match editor.readline("ω> ") {
            Ok(lines) => {
                editor.add_history_entry(&lines).map_err(io::Error::other)?;
                if let Some(Err(error)) = history.as_ref().map(|file| editor.append_history(file)) {
                    writeln!(io::stderr(), "the history is not being saved: {error}")?;
                    history = None;
                }
                // Pasted text arrives whole.
                for line in lines.lines() {
                    let Some(response) =
                        interrupt::respond(&mut session.calculator, line, session.is_on_screen)?
                    else {
                        writeln!(io::stderr(), " stopped")?;
                        break;
                    };
                    if session.deliver(&response)?.is_break() {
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
