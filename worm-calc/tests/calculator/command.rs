//! The command `worms`, run as a user runs it.

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_worms"));
    command.args(arguments).env_remove("CLICOLOR_FORCE");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

/// The standard output, the standard error, and the exit status.
pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> (String, String, i32) {
    let mut child = spawn(arguments);
    child.stdin.take().unwrap().write_all(input.as_ref()).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (out, err, output.status.code().unwrap())
}

#[track_caller]
fn quiet(arguments: &[&str]) -> String {
    let (output, errors, status) = run(arguments, "");
    assert_eq!((errors.as_str(), status), ("", 0));
    output
}

#[test]
fn the_manual_s_example_holds() {
    assert_eq!(
        quiet(&["let a = ω + 2", "a^2", "a < ε_0", ":buchholz φ(1, 0, 0)"]),
        "a = ω + 2\nω^2 + ω·2 + 2\ntrue\nbuchholz(ψ_0(Ω^Ω))\n"
    );
}

#[test]
fn options_are_told_from_lines() {
    assert_eq!(quiet(&["--version"]), concat!("worms ", env!("CARGO_PKG_VERSION"), "\n"));
    assert!(quiet(&["--help"]).contains("--psi <AUTHOR>"));
    assert_eq!(quiet(&["-ω + ω*2"]), "ω\n");
    assert_eq!(run(&["--psi", "cantor"], "").2, 2);
}

#[test]
fn a_name_holds_any_kind_of_value() {
    let lines = [
        "let v = worm(1 0 1)",
        "let x = spider(<0/1>)",
        "let f = formula(<1>p)",
        "let a = v + 1",
        "let a = a * 2",
        "a == ω*4 + 1 < x",
        "rc f => <0>p",
        "glp f -> <0>p",
    ];
    assert!(quiet(&lines).ends_with("a = ω·4 + 1\ntrue\ntrue\ntrue\n"));
}

#[test]
fn a_built_in_name_is_refused_and_a_failed_definition_keeps_the_old_one() {
    for name in ["w", "ω", "eps", "psi", "T", "worm", "SVO", "fast", "rc", "let", "1x"] {
        let (output, _, status) = run(&[&format!("let {name} = 1")], "");
        assert_eq!((output.as_str(), status), ("error\n", 1), "{name}");
    }
    assert_eq!(run(&["let a = 1", "let a = +", "a"], "").0, "a = 1\nerror\n1\n");
}

#[test]
fn the_chosen_psi_is_read_and_printed() {
    assert_eq!(quiet(&["--psi", "madore", "ψ(0) == ε_0", "ζ_0"]), "true\nmadore(ψ(Ω))\n");
    assert!(quiet(&[":psi buchholz", "ψ(0)"]).ends_with("\n1\n"));
    assert_eq!(quiet(&["--psi", "paper", "ψ(0)"]), "Γ_0\n");
    let (output, errors, status) = run(&["ψ(0)", "ψ(1)"], "");
    assert_eq!((output.as_str(), errors.matches("caution").count(), status), ("Γ_0\nΓ_1\n", 1, 0));
}

#[test]
fn json_has_one_object_for_each_answer() {
    let (output, errors, status) = run(&["--json"], "1 + ω < ω\n\nω + * 2\n\\omega^22\n");
    let objects: Vec<Value> = output.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!((objects.len(), errors.as_str(), status), (3, "", 1));
    assert_eq!(
        objects[0],
        json!({
            "line": 1,
            "input": "1 + ω < ω",
            "output": "false",
            "textbook": null,
            "truth": false,
            "error": null,
            "cautions": [],
        })
    );
    assert_eq!([&objects[1]["line"], &objects[1]["error"]["start"]], [3, 4]);
    assert_eq!(objects[2]["cautions"].as_array().unwrap().len(), 1);
}

#[test]
fn files_come_before_arguments_and_are_named_in_errors() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/lines.txt");
    std::fs::write(path, "let a = 2\r\n(\r\n").unwrap();
    let (output, errors, status) = run(&["a + 1", "--file", path], "");
    assert_eq!((output.as_str(), status), ("a = 2\nerror\n3\n", 1));
    assert!(errors.contains("lines.txt, line 2: "), "{errors}");
    let (_, errors, status) = run(&["--file", "absent.txt"], "");
    assert!(status == 1 && errors.starts_with("cannot read absent.txt"), "{errors}");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = spawn(&[]);
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(b"1\n2\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn commands_functions_and_names_are_completed() {
    let mut calculator = worm_calc::Calculator::new();
    calculator.respond("let bud = 1");
    assert_eq!(calculator.completions("bu"), ["buchholz", "bud"]);
    assert_eq!(calculator.completions(":ex"), [":expand", ":explain"]);
}

#[test]
fn json_has_the_textbook_form_and_counts_from_the_first_character() {
    let output = run(&["--json", "madore(ψ(Ω^Ω^Ω)) + Γ_0", "-1+*w"], "").0;
    let objects: Vec<Value> = output.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(objects[0]["textbook"], "madore(ψ(Ω^(Ω^Ω)) + Γ_0)");
    assert_eq!([&objects[1]["input"], &objects[1]["error"]["start"]], [&json!("-1+*w"), &json!(3)]);
}

#[test]
fn the_name_of_a_file_may_have_a_plus() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/a+b.txt");
    std::fs::write(path, "1 + 1").unwrap();
    assert_eq!(quiet(&[&format!("-f{path}"), "-fast(1,1)+3"]), "2\n1\n");
    assert!(run(&["-fa+b.txt"], "").1.starts_with("cannot read a+b.txt"));
    assert!(run(&["-f", "-a+b"], "").1.starts_with("cannot read -a+b"));
}

#[test]
fn the_work_limit_can_be_set() {
    let claim = "glp [0]([0]p -> p) -> [0]p";
    let verdict = "1000000000\ntrue\n";
    assert!(run(&["--work-limit", "100", claim], "").1.contains("`--work-limit STEPS`"));
    assert_eq!(quiet(&["--work-limit", "100", ":limit 10^9", claim]), verdict);
}
