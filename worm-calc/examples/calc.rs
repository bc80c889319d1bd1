//! The calculator without options: it answers its arguments or, without any, each line of standard input.

use std::process::ExitCode;

use worm_calc::terminal::{Options, run};

fn main() -> ExitCode {
    let line = |argument: std::ffi::OsString| match &*argument.to_string_lossy() {
        "--help" | "-h" => ":help".into(),
        line => line.into(),
    };
    let mut options = Options::default();
    options.lines = std::env::args_os().skip(1).map(line).collect();
    run(&options)
}
