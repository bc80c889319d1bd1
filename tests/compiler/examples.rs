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
fn the_calculator_answers_each_argument_with_one_line() {
    let lines = ["1 + w + 1", "-ω + ω*2", "ω < ω", "rc <1>T => <0>T", "glp <0>T"];
    assert_eq!(
        run("calc", &lines, b""),
        ("ω + 1\nω\nfalse\ntrue\nfalse\n".into(), String::new(), 0)
    );
}

#[test]
fn the_calculator_goes_on_after_a_bad_line() {
    let (output, errors, status) = run("calc", &[], b"// a comment\n\nw + * 1\n\xff\n:nope\n2^3");
    assert_eq!((output.as_str(), status), ("error\nerror\nerror\n8\n", 1));
    assert!(
        errors.starts_with("line 3: expected an ordinal")
            && errors.contains("w + * 1\n      ^\n")
            && errors.contains("UTF-8"),
        "{errors}"
    );
}

#[test]
fn the_calculator_reads_each_encoding_and_line_ending() {
    assert_eq!(run("calc", &[], b"\0\n1\n").0, "error\n1\n");
    for mark in ["", "\u{feff}"] {
        for newline in ["\n", "\r\n", "\r"] {
            let text = format!("{mark}ω² + 𝜔{newline}// ε{newline}{newline}1 ≤ 2{newline}");
            let utf_16 =
                |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
            for bytes in
                [text.as_bytes().to_vec(), utf_16(u16::to_le_bytes), utf_16(u16::to_be_bytes)]
            {
                assert_eq!(
                    run("calc", &[], &bytes),
                    ("ω^2 + ω\ntrue\n".into(), String::new(), 0),
                    "{bytes:?}"
                );
            }
        }
    }
}

#[test]
fn the_calculator_has_commands_for_longer_output() {
    for (command, expected) in [
        (":help", ":explain W"),
        (":latex w^w*2", "\\omega^{\\omega} \\cdot 2\n"),
        (":latex spider(<0/1>)", r"0 \atop 1"),
        (":latex worm(1) + worm(1)", "\\omega \\cdot 2\n"),
        (":ascii ε_0", "eps_0\n"),
        (":cantor ε_0", "ω^(ε_0)\n"),
        (":veblen ε_0", "φ(1, 0)\n"),
        (":hyper ω^ω", "e^2(1)\n"),
        (":explain 1 0 1", "ω + 1 + ω = ω·2\n"),
        (":explain worm(1 0 1)", "ω + 1 + ω = ω·2\n"),
        (":draw 1 0 1", "<title>order type ω·2</title>"),
        (":draw [[]]", "<title>(()) T</title>"),
        (":seq ε_0", "[3] = ω^ω\n"),
        (":seq Ω^2[ω]", "[ω] = ω^(Ω + ω)\n"),
        (":spell Γ_0", "autonomous worm: (Ω) T\n"),
        (":why rc <0>T => <1>T", "w0 <0> w1"),
        (":why glp <0>T", "clause !<0>T\n"),
        (":dot rc <0>T => <1>T", "0 -> 1"),
    ] {
        let (output, errors, status) = run("calc", &[command], b"");
        assert!(status == 0 && output.contains(expected), "{command}:\n{output}{errors}");
    }
}
