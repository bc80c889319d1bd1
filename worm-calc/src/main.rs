//! The command `worms`.

use std::path::PathBuf;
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
    lines: Vec<std::ffi::OsString>,

    /// Whose ψ is read and printed
    #[arg(long, value_name = "AUTHOR", value_parser = CONVENTIONS.map(|(name, _)| name))]
    psi: Option<String>,

    /// Print one JSON object for each line, with its errors and cautions
    #[arg(long)]
    json: bool,

    /// Read lines from a file, or for `-` from standard input
    #[arg(short, long, value_name = "PATH")]
    file: Vec<PathBuf>,
}

fn main() -> ExitCode {
    // A left subtraction starts with `-` and has a `+`. A blank before it keeps it from being an option.
    let arguments =
        Arguments::parse_from(std::env::args_os().map(|argument| match argument.to_str() {
            Some(text)
                if text.starts_with('-') && !text.starts_with("--") && text.contains('+') =>
            {
                format!(" {text}").into()
            }
            _ => argument,
        }));
    let mut options = Options::default();
    options.lines =
        arguments.lines.iter().map(|line| line.to_string_lossy().into_owned()).collect();
    (options.files, options.json) = (arguments.file, arguments.json);
    options.convention = arguments.psi.as_deref().and_then(convention_named);
    run(&options)
}
