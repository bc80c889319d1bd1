//! The answers of a release that may change, each with its reason.

pub struct Change<'a> {
    pub release: &'a str,
    pub line: &'a str,
    pub before: &'a str,
    pub now: &'a str,
}

struct Correction {
    /// Those whose answer it changes.
    releases: &'static [&'static str],
    reason: &'static str,
    applies: fn(&Change<'_>) -> bool,
}

const FIRST: &str = "36e856c";
const SECOND: &str = "4bfe772";
const THIRD: &str = "d2fe833";

const CORRECTIONS: &[Correction] = &[
    Correction {
        releases: &[FIRST],
        reason: "factors side by side are a product, and no row",
        applies: |change| change.is_command() && change.has_any(&["(", "\\"]),
    },
    Correction {
        releases: &[FIRST],
        reason: "in LaTeX, a subscript after a superscript belongs to the base",
        applies: |change| change.line.contains('\\') && change.has_all(&["^", "_"]),
    },
    Correction {
        releases: &[FIRST, SECOND],
        reason: "`true` and `false` are constants, and no variables",
        applies: |change| change.has_any(&["true", "false"]),
    },
    Correction {
        releases: &[FIRST, SECOND],
        reason: "a comment or a full stop ends the line, also inside `worm(…)`",
        applies: |change| change.is_command() && change.has_any(&["//", ".)"]),
    },
    Correction {
        releases: &[SECOND],
        reason: "in `ω^Ω_7` the subscript is that of `Ω`",
        applies: |change| change.line.contains('\\') && change.has_any(&["ω^Ω_", "ω^ω_"]),
    },
    Correction {
        releases: &[SECOND],
        reason: "the `psi` in `\\varepsilon` is no collapse",
        applies: |change| change.before == format!(r"\mathrm{{paper}}({})", change.now),
    },
    Correction {
        releases: &[SECOND, THIRD],
        reason: "which evidence a formula of GLP gets is not fixed",
        applies: is_other_evidence,
    },
    Correction {
        releases: &[THIRD],
        reason: "`unknown` may become a verdict",
        applies: |change| change.before.lines().next() == Some("unknown") && change.now != "error",
    },
    Correction {
        releases: &[THIRD],
        reason: "a counterexample gets one more line, with its values put into the claim",
        applies: |change| {
            let is_old = |line: &&str| !line.starts_with("that is a counterexample: ");
            change.now.lines().filter(is_old).eq(change.before.lines())
        },
    },
    Correction {
        releases: &[THIRD],
        reason: "a working may have more steps and reasons, in the asker's notation",
        applies: is_other_working,
    },
    Correction {
        releases: &[THIRD],
        reason: "a spectrum shows more levels, and marks its gaps",
        applies: |change| {
            let is_kept = |line: &str| change.now.lines().any(|now| now == line);
            let is_cut = change.now.contains("further levels");
            change.has_any(&[":spectrum"])
                && (is_cut
                    || change.before.lines().filter(|line| line.starts_with("o_")).all(is_kept))
        },
    },
    Correction {
        releases: &[THIRD],
        reason: "`ω [1] T` is a formula, where a value of any kind is read",
        applies: |change| change.has_all(&["[", "T"]) && change.now.contains('['),
    },
    Correction {
        releases: &[THIRD],
        reason: "`⊬` with implied variables says that each instance fails",
        applies: |change| change.has_any(&["⊬", r"\nvdash"]),
    },
    Correction {
        releases: &[SECOND, THIRD],
        reason: "`φ(2,)` lacks an argument",
        applies: |change| change.now == "error" && change.line.replace(' ', "").contains(",)"),
    },
];

impl Change<'_> {
    fn is_command(&self) -> bool {
        self.line.starts_with(':')
    }

    fn has_any(&self, parts: &[&str]) -> bool {
        parts.iter().any(|part| self.line.contains(part))
    }

    fn has_all(&self, parts: &[&str]) -> bool {
        parts.iter().all(|part| self.line.contains(part))
    }
}

/// It ends in the same value, unless it keeps an `ω_1` or a long `φ`.
fn is_other_working(change: &Change<'_>) -> bool {
    let last = change.before.lines().last().unwrap_or_default();
    let value = last.split("  [").next().unwrap_or_default();
    let is_rewritten = ["ω_", "φ("].iter().any(|own| change.now.contains(own))
        || change.has_any(&["w_", r"omega_"]);
    change.has_any(&[":steps"])
        && change.now != "error"
        && (change.now.contains(value) || is_rewritten)
}

fn is_other_evidence(change: &Change<'_>) -> bool {
    let keeps_verdict = change.before.lines().next() == change.now.lines().next();
    let is_evidence = change.has_any(&[":proof", ":dot", ":draw"]) && change.now != "error";
    change.has_any(&["glp", "□", "◇", r"\Box", r"\Diamond"])
        && (is_evidence || (change.has_any(&[":why"]) && keeps_verdict))
}

pub fn reason(change: &Change<'_>) -> Option<&'static str> {
    let applies = |correction: &&Correction| {
        correction.releases.contains(&change.release) && (correction.applies)(change)
    };
    CORRECTIONS.iter().find(applies).map(|correction| correction.reason)
}
