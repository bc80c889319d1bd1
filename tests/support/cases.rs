//! The statements under `tests/cases`.

use std::path::{Path, PathBuf};
use std::{env, fs};

/// The lines of the files whose names fit.
fn lines(fits: impl Fn(&str) -> bool) -> Vec<String> {
    let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")).unwrap();
    let mut paths: Vec<_> = folder
        .map(|entry| entry.unwrap().path())
        .filter(|path| fits(&path.file_name().unwrap().to_string_lossy()))
        .collect();
    paths.sort();
    let text: String = paths.iter().map(|path| fs::read_to_string(path).unwrap() + "\n").collect();
    text.lines()
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
        .map(String::from)
        .collect()
}

/// The lines of a file that the proved programs wrote. `proofs/check` names a folder with many more.
pub fn proved(name: &str) -> Vec<String> {
    let committed = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/proved");
    let folder = env::var_os("WORMS_PROVED_CASES").map_or(committed, PathBuf::from);
    let text = fs::read_to_string(folder.join(name)).unwrap();
    let cases: Vec<_> = text.lines().map(String::from).collect();
    assert!(cases.len() >= 500, "{name}");
    cases
}

pub fn proved_comparisons() -> Vec<(String, String)> {
    proved("claims.txt").into_iter().map(with_negation).collect()
}

/// True comparisons, each with its negation: those of the `.txt` files, and a share of the proved ones.
pub fn comparisons() -> Vec<(String, String)> {
    let mut cases = comparisons_in("");
    cases.extend(proved_comparisons().into_iter().step_by(7));
    assert!(cases.len() > 1_000);
    cases
}

fn with_negation(line: String) -> (String, String) {
    let opposites = [(" == ", " != "), (" < ", " >= "), (" > ", " <= ")];
    let (relation, opposite) =
        opposites.into_iter().find(|(relation, _)| line.contains(relation)).unwrap();
    let negation = line.replacen(relation, opposite, 1);
    (line, negation)
}

/// Those of the files whose names start with `prefix`.
pub fn comparisons_in(prefix: &str) -> Vec<(String, String)> {
    let fits = |name: &str| name.starts_with(prefix) && name.ends_with(".txt");
    lines(fits).into_iter().map(with_negation).collect()
}

/// One line that defines what `with_splices` names.
pub const SPLICED_CONSTANTS: &str = "pub const ZERO: worms::Ordinal = worms::Ordinal::ZERO; pub \
                                     const OMEGA: worms::Ordinal = worms::Ordinal::OMEGA;";

/// The same claim with splices, so that the const evaluator decides it, unless it has no place for one.
pub fn with_splices(claim: &str) -> Option<String> {
    let spliced = claim.replace('ω', "(#OMEGA)").replace("(0", "(#ZERO");
    spliced.contains('#').then_some(spliced)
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
    let cases: Vec<_> = lines(|name| name.ends_with(".tsv")).into_iter().map(split).collect();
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
