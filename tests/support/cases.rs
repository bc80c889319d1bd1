//! The statements under `tests/cases`.

use std::fs;
use std::path::Path;

fn lines(extension: &str) -> Vec<String> {
    let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")).unwrap();
    let mut paths: Vec<_> = folder
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .collect();
    paths.sort();
    let text: String = paths.iter().map(|path| fs::read_to_string(path).unwrap() + "\n").collect();
    text.lines()
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
        .map(String::from)
        .collect()
}

/// Each true comparison, and its negation.
pub fn comparisons() -> Vec<(String, String)> {
    let negate = |line: &str| {
        let opposites = [(" == ", " != "), (" < ", " >= "), (" > ", " <= ")];
        let (relation, opposite) =
            opposites.into_iter().find(|(relation, _)| line.contains(relation)).unwrap();
        line.replacen(relation, opposite, 1)
    };
    let cases: Vec<_> =
        lines("txt").into_iter().map(|line| (line.clone(), negate(&line))).collect();
    assert!(cases.len() > 1_000);
    cases
}

/// Each query's logic, its true claim, and the opposite claim.
pub fn queries() -> Vec<(String, String, String)> {
    let split = |line: String| {
        let (verdict, query) = line.split_once('\t').unwrap();
        let (logic, claim) = query.split_once(' ').unwrap();
        let (claim, denial) = (claim.to_string(), format!("unprovable {claim}"));
        if verdict.parse().unwrap() {
            (logic.into(), claim, denial)
        } else {
            (logic.into(), denial, claim)
        }
    };
    let cases: Vec<_> = lines("tsv").into_iter().map(split).collect();
    assert!(cases.len() >= 300);
    cases
}

/// Each pasted text: whether it `reads`, `cautions` or is `refused`; the text; and its meaning.
pub fn pasted() -> Vec<[String; 3]> {
    let fields =
        |line: &str| line.split('\t').map(String::from).collect::<Vec<_>>().try_into().unwrap();
    [include_str!("../cases/text/pasted.tsv"), include_str!("../cases/text/paper.tsv")]
        .concat()
        .lines()
        .map(fields)
        .collect()
}
