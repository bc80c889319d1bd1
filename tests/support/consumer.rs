//! A user's crate, written into the target folder and given to cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub struct Consumer {
    folder: PathBuf,
}

/// An error or a warning, at a line of the user's file.
#[derive(Debug)]
pub struct Diagnostic {
    pub file: String,
    pub line: usize,
    pub text: String,
}

impl Consumer {
    /// A crate that depends on `worms`. In `dependency`, `PATH` stands for the place of this one.
    pub fn with_dependency(name: &str, dependency: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("consumers").join(name);
        let dependency = dependency.replace("PATH", &format!("{ROOT:?}"));
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \
             \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n"
        );
        let consumer = Self { folder };
        consumer.write("Cargo.toml", &manifest);
        consumer
            .write("Cargo.lock", &fs::read_to_string(Path::new(ROOT).join("Cargo.lock")).unwrap());
        consumer
    }

    pub fn new(name: &str) -> Self {
        Self::with_dependency(name, "worms = { path = PATH }")
    }

    pub fn write(&self, file: &str, text: &str) -> &Self {
        let path = self.folder.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.folder.join(file)).unwrap()
    }

    pub fn target(&self) -> PathBuf {
        self.folder.with_file_name("target")
    }

    /// Without the incremental cache and debug information, which only cost a test time.
    pub fn cargo(&self, arguments: &[&str]) -> Output {
        let savings = [("CARGO_INCREMENTAL", "0"), ("CARGO_PROFILE_DEV_DEBUG", "false")];
        self.command(arguments).envs(savings).output().unwrap()
    }

    /// In the profile that a user gets.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(arguments)
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", self.target())
            .env_remove("RUSTFLAGS")
            .env("CARGO_NET_OFFLINE", "true");
        cargo
    }

    /// Builds and runs the crate, and gives what it printed.
    pub fn run(&self) -> String {
        let output = self.cargo(&["run", "--quiet"]);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// What `cargo check` says of this crate, in the order of the lines.
    pub fn check(&self) -> Vec<Diagnostic> {
        let output = self.cargo(&["check", "--keep-going", "--message-format=json"]);
        let reports = String::from_utf8(output.stdout).unwrap();
        let mut diagnostics: Vec<_> = reports
            .lines()
            .filter_map(|line| diagnostic(&serde_json::from_str(line).unwrap()))
            .collect();
        assert!(
            output.status.success() || !diagnostics.is_empty(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        diagnostics.sort_by_key(|diagnostic| diagnostic.line);
        diagnostics
    }

    #[track_caller]
    pub fn assert_clean(&self) {
        let diagnostics = self.check();
        assert!(
            diagnostics.is_empty(),
            "{} diagnostics, the first:\n{}",
            diagnostics.len(),
            diagnostics[0].text
        );
    }
}

fn diagnostic(report: &Value) -> Option<Diagnostic> {
    let message = &report["message"];
    if message["level"] == "note" || report["target"]["name"].as_str()?.starts_with("worm") {
        return None;
    }
    let mut span = message["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
    while span["expansion"].is_object() {
        span = &span["expansion"]["span"];
    }
    Some(Diagnostic {
        file: span["file_name"].as_str()?.into(),
        line: span["line_start"].as_u64()? as usize,
        text: message["rendered"].as_str()?.into(),
    })
}
