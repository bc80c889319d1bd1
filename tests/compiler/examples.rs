//! The examples, run as a user runs them.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

static EXAMPLES: LazyLock<Vec<PathBuf>> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["build", "--examples", "--profile=test", "--offline", "--message-format=json"])
        .current_dir(env!("CARGO_MANIFEST_DIR"));
    let reports = String::from_utf8(cargo.output().unwrap().stdout).unwrap();
    let executable = |line| {
        Some(serde_json::from_str::<serde_json::Value>(line).ok()?["executable"].as_str()?.into())
    };
    reports.lines().filter_map(executable).collect()
});

/// The standard output, the standard error, and the exit status.
fn run(name: &str, arguments: &[&str], input: &[u8]) -> (String, String, i32) {
    let mut command =
        Command::new(EXAMPLES.iter().find(|path| path.file_stem().unwrap() == name).unwrap());
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    (
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
        output.status.code().unwrap(),
    )
}

#[test]
fn each_example_reaches_its_result() {
    for (name, expected) in [
        ("tour", "  ε_ω + ε_0\n"),
        ("lemmas", "fails at w0"),
        ("battle", "The worm is dead."),
        ("goodstein", "15685  ω^(ω + 1) + ω^2·2 + ω·2\n"),
        ("termination", "A(3, 3) = 61\naaab becomes bbbbbbbbaaa in 7 steps\nthe hydra ω^ω dies"),
        ("multiset", "done after 44 turns"),
        ("wrapper", "7 < ω + 1 < ω^2"),
        ("locks", "ω^2 > ω > 1001"),
        ("const_fn", "at compile time: ω^(ω^(ω + 1) + ω^ω)\n"),
        ("theories", "paper(ψ(Ω_ω))"),
        ("theories", "PA + Con(PA)  ω 0 ω T   ε_0·2   ε_0     ε_0     ε_0\n"),
    ] {
        let (output, _, status) = run(name, &[], b"");
        assert!(status == 0 && output.contains(expected), "{name}:\n{output}");
    }
}

#[test]
fn the_example_calc_answers_each_argument_with_one_line() {
    let lines = ["1 + w + 1", "-ω + ω*2", "ω < ω", "rc <1>T => <0>T", "glp <0>T"];
    assert_eq!(
        run("calc", &lines, b""),
        ("ω + 1\nω\nfalse\ntrue\nfalse\n".into(), String::new(), 0)
    );
}
