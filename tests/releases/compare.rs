//! Holds today's calculator to a release: a line that the release answered keeps its answer.
//!
//! The arguments are the folder of the cases, today's calculator, the release's name, and its calculator.

mod corrections;
mod grammar;
mod lines;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::thread;

use crate::corrections::Change;

/// A line whose answer is itself. It marks the end of each answer, which may have many lines.
const MARK: &str = "918273645546372819";
const REFUSAL: &str = "error";

/// The lines that open a run, and the number of seeded lines that follow them.
const SETTINGS: [(&[&str], usize); 4] = [
    (&[], 40_000),
    (&["let a = ω + 2", "let v = worm(1 0 1)", "let q = formula(<1>r)", "let max = 3"], 8_000),
    (&[":psi buchholz"], 4_000),
    (&[":psi madore"], 4_000),
];

/// A run in which a release answers fewer has tested too little.
const LEAST_ANSWERED: usize = 5_000;
const MOST_SHOWN: usize = 40;

fn answers(calculator: &str, lines: &[String]) -> Vec<String> {
    let mut child = Command::new(calculator)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .expect("the calculator starts");
    let input: String = lines.iter().map(|line| format!("{line}\n{MARK}\n")).collect();
    let mut pipe = child.stdin.take().expect("its input is a pipe");
    let writer = thread::spawn(move || pipe.write_all(input.as_bytes()));
    let output = child.wait_with_output().expect("the calculator ends");
    let output = String::from_utf8(output.stdout).expect("it writes UTF-8");
    let answers: Vec<String> =
        output.split_terminator(&format!("{MARK}\n")).map(|text| text.trim().into()).collect();
    assert!(answers.len() == lines.len(), "{calculator} stops at {:?}", lines.get(answers.len()));
    writer.join().expect("the writer ends").expect("the calculator reads all lines");
    answers
}

fn is_refusal(answer: &str) -> bool {
    answer.is_empty() || answer.lines().last() == Some(REFUSAL)
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [cases, today, release, released] = &arguments[..] else {
        eprintln!("expected CASES TODAY RELEASE RELEASED");
        return ExitCode::FAILURE;
    };
    let mut source = lines::Source::new(Path::new(cases));
    let mut answered = 0;
    let mut corrected = BTreeMap::<&str, usize>::new();
    let mut broken = Vec::new();
    for (opening, count) in SETTINGS {
        let mut lines: Vec<String> = opening.iter().map(ToString::to_string).collect();
        if answers(released, &lines).iter().any(|answer| is_refusal(answer)) {
            continue;
        }
        lines.extend((0..count).map(|_| source.line()));
        let (before, now) = thread::scope(|scope| {
            let before = scope.spawn(|| answers(released, &lines));
            let now = answers(today, &lines);
            (before.join().expect("the release answers"), now)
        });
        for ((line, before), now) in lines.iter().zip(&before).zip(&now) {
            if is_refusal(before) {
                continue;
            }
            answered += 1;
            if before == now {
                continue;
            }
            match corrections::reason(&Change { release, line, before, now }) {
                Some(reason) => *corrected.entry(reason).or_default() += 1,
                None => broken
                    .push(format!("{opening:?} {line}\n  was {before:.200}\n  is  {now:.200}")),
            }
        }
    }
    println!(
        "{release} answered {answered} lines, of which {} changed without a reason",
        broken.len()
    );
    for (reason, count) in corrected {
        println!("{count:7} corrected: {reason}");
    }
    broken.sort_by_key(|report| (report.len(), report.clone()));
    broken.dedup();
    for report in broken.iter().take(MOST_SHOWN) {
        println!("{report}");
    }
    if broken.is_empty() && answered >= LEAST_ANSWERED {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
