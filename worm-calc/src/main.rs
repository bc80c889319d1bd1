//! The command `worms`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use worm_calc::terminal::{Options, run};
use worm_calc::{CONVENTIONS, convention_named};

/// A calculator for ordinals, worms, spiders, and the logics RC and GLP.
///
/// It answers each line of the files and then each LINE. Without any it reads standard input. The line
/// `:help` lists the notation and the commands.
#[derive(Parser)]
#[command(
    name = "worms",
    version,
    after_help = "Example: worms \"(w + 1)^2\" \"worm(1 0 1) < w^2\" \":seq eps_0\""
)]
struct Arguments {
    /// An expression, a statement, a `let` or a command
    #[arg(value_name = "LINE")]
    lines: Vec<OsString>,

    /// Whose ψ is read and printed
    #[arg(long, value_name = "AUTHOR", value_parser = CONVENTIONS.map(|(name, _)| name))]
    psi: Option<String>,

    /// Print one JSON object for each line, with its errors and cautions
    #[arg(long)]
    json: bool,

    /// Decide GLP within this many steps
    #[arg(long, value_name = "STEPS")]
    work_limit: Option<u64>,

    /// After the files and the lines, go on with a prompt
    #[arg(long)]
    interactive: bool,

    /// Read lines from a file, or for `-` from standard input
    #[arg(short, long, value_name = "PATH")]
    file: Vec<PathBuf>,
}

/// No argument has this character, so it can hide a line from the parser of options.
const MASK: char = '\0';

/// A left subtraction starts with `-` and has a `+`. So may `-f` with the name of a file, which has an
/// extension or a folder, or exists.
fn is_subtraction(argument: &str) -> bool {
    let is_path = |path: &str| {
        let code = worm_core::syntax::without_comment(path);
        let has_extension =
            code.rsplit_once('.').is_some_and(|(_, end)| end.starts_with(char::is_alphanumeric));
        has_extension || (code.contains('/') && !code.contains('(')) || Path::new(path).is_file()
    };
    argument.starts_with('-')
        && !argument.starts_with("--")
        && argument.contains('+')
        && !argument.strip_prefix("-f").is_some_and(is_path)
}

fn unmasked(argument: OsString) -> OsString {
    argument
        .to_str()
        .and_then(|text| text.strip_prefix(MASK))
        .map(OsString::from)
        .unwrap_or(argument)
}

fn main() -> ExitCode {
    let arguments =
        Arguments::parse_from(std::env::args_os().map(|argument| match argument.to_str() {
            Some(text) if is_subtraction(text) => format!("{MASK}{text}").into(),
            _ => argument,
        }));
    let mut options = Options::default();
    options.lines = arguments
        .lines
        .into_iter()
        .map(|line| unmasked(line).to_string_lossy().into_owned())
        .collect();
    options.files = arguments.file.into_iter().map(|path| unmasked(path.into()).into()).collect();
    options.json = arguments.json;
    options.interactive = arguments.interactive;
    options.work_limit = arguments.work_limit;
    options.convention = arguments.psi.as_deref().and_then(convention_named);
    run(&options)
}
