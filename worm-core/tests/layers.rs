//! Imports point one way: between the layers of this crate, and between the files of `eval` and of the macros.

use std::fs;
use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[rustfmt::skip]
const LAYERS: [&str; 16] = [
    "support", "natural", "ordinal", "worm", "spider", "autonomous", "formula", "print",
    "functions",
    "owned", "logic", "explain", "syntax", "eval", "expansion", "strategy",
];

fn files_in(path: &Path) -> Vec<PathBuf> {
    if !path.is_dir() {
        return vec![path.into()];
    }
    fs::read_dir(path).unwrap().flat_map(|entry| files_in(&entry.unwrap().path())).collect()
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into()
}

/// The word after each `prefix` in a file, outside its comments, its documentation and its tests.
fn names_after(prefix: &str, file: &Path) -> Vec<String> {
    let text = fs::read_to_string(file).unwrap();
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = code
        .lines()
        .filter(|line| !line.trim_start().starts_with("//") && !line.contains("](crate"));
    let name = |rest: &str| {
        rest.chars().take_while(|letter| letter.is_alphanumeric() || *letter == '_').collect()
    };
    lines.flat_map(|line| line.split(prefix).skip(1).map(name)).collect()
}

#[test]
fn a_layer_imports_only_those_before_it() {
    let source = Path::new(ROOT).join("src");
    let mut imports = 0;
    for file in files_in(&source).iter().filter(|file| !matches!(&*stem(file), "lib" | "tests")) {
        let layer = stem(file.strip_prefix(&source).unwrap().iter().next().unwrap().as_ref());
        let place =
            LAYERS.iter().position(|known| *known == layer).expect("the file is in a layer");
        for name in names_after("crate::", file) {
            // A macro's `$crate::$view` has no name to check.
            let is_macro = name == "const_try" || name.is_empty();
            let is_allowed = is_macro || LAYERS[..=place].contains(&&*name);
            assert!(is_allowed, "{} imports `crate::{name}`", file.display());
            imports += 1;
        }
    }
    assert!(imports > 500, "{imports}");
}

/// Takes away each file that imports no remaining one, and gives what is left.
fn files_in_circles(folder: &str, prefix: &str) -> Vec<String> {
    let files = files_in(&Path::new(ROOT).join(folder));
    let mut left: Vec<_> =
        files.iter().map(|file| (stem(file), names_after(prefix, file))).collect();
    assert!(left.iter().any(|(_, imports)| !imports.is_empty()));
    loop {
        let is_left = |name: &String| left.iter().any(|(other, _)| other == name);
        match left.iter().position(|(_, imports)| !imports.iter().any(is_left)) {
            Some(place) => left.swap_remove(place),
            None => return left.into_iter().map(|(name, _)| name).collect(),
        };
    }
}

#[test]
fn the_files_of_the_back_ends_form_no_circle() {
    assert_eq!(files_in_circles("src/eval", "super::"), [""; 0]);
    assert_eq!(files_in_circles("../worm-macros/src", "crate::"), [""; 0]);
}

#[test]
fn the_manual_lists_the_layers_in_their_order() {
    let manual = fs::read_to_string(Path::new(ROOT).join("../docs/architecture.md")).unwrap();
    let table = manual.split("| Layer |").nth(1).unwrap().split("\n\n").next().unwrap();
    let cells = table.lines().filter_map(|row| row.split('|').nth(1));
    assert_eq!(Vec::from_iter(cells.flat_map(|cell| cell.split('`').skip(1).step_by(2))), LAYERS);
}
