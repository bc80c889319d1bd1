//! What to say of a character, a word or a command that the notation does not have. To follow a hint
//! never changes the meaning unannounced, so none says to remove something.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::error::ParseError;
use super::source::{Source, Span, Splices};
use crate::functions::table::Operation;

const ANOTHER_SYSTEM: &str = "belongs to another notation system, which this library does not have";
pub const INFINITE: &str = "makes an infinite expression, which has no value here; write the limit \
                        itself, such as `ω` or `ε_0`";
const NOT_COMPUTABLE: &str =
    "marks the Church-Kleene ordinal, which is past every computable notation";
const VARIABLE: &str = "is a letter with no value here; write an ordinal in its place";

/// Why a letter, a word or a command that mathematicians write has no reading.
fn foreign(name: &str) -> Option<&'static str> {
    Some(match name {
        "θ" | "ϑ" | "Θ" | "Ψ" | "Φ" | "χ" | "theta" | "vartheta" | "uptheta" | "Theta" | "Psi"
        | "Phi" | "chi" => ANOTHER_SYSTEM,
        "…" | "⋯" | "⋰" | "∞" | "∑" | "⋃" | "sup" | "lim" | "sum" | "bigcup" | "dots" | "ldots"
        | "cdots" | "hdots" | "ddots" | "iddots" | "infty" | "underbrace" | "{" => INFINITE,
        "CK" | "ck" | "ᶜ" => NOT_COMPUTABLE,
        "alpha" | "beta" | "delta" | "iota" | "kappa" | "lambda" | "mu" | "nu" | "xi" | "rho"
        | "sigma" | "tau" | "upsilon" | "varpi" | "Delta" | "Lambda" | "Xi" | "Pi" | "Sigma" => {
            VARIABLE
        }
        _ => return None,
    })
}

pub(crate) fn is_foreign_function(name: &str) -> bool {
    foreign(name) == Some(ANOTHER_SYSTEM)
}

pub(crate) fn stray_character(
    source: Source<'_>,
    character: char,
    span: Span,
    is_in_formula: bool,
) -> ParseError {
    let written = source.slice(span);
    let is_ellipsis = source.text[span.start..].starts_with("...");
    if let Some(reason) =
        foreign(&String::from(if is_ellipsis { '…' } else { character })).filter(|_| !is_in_formula)
    {
        return source
            .error(span, format!("`{}` {reason}", if is_ellipsis { "..." } else { written }));
    }
    let remedy = match character {
        '=' if is_in_formula => "write `<->` for equivalence, and `=>` for a sequent",
        '=' => "write `==` for equality",
        '#' => "a comment starts with `//`",
        '~' if is_in_formula => "write `!` for negation",
        '\0' | '\u{fffd}' => "the text seems to be in another encoding; save it as UTF-8",
        '"' | '\'' if !source.is_text() => {
            "a string must be the whole notation, so put all of it in the quotes"
        }
        '⊨' | '⊧' | '⊩' => "for provability write `⊢`",
        _ if is_in_formula => {
            "a formula has `T`, `F`, variables such as `p` or `A_1`, `!`, `&`, `|`, `->`, `<->`, \
             `[a]` and `<a>`"
        }
        '.' if source.text[span.end..]
            .trim_start()
            .starts_with(|next: char| next.is_ascii_digit()) =>
        {
            "ordinals have no fractions"
        }
        '.' => source.either(
            "ordinals have no fractions, and a product is written with `*`",
            "write `*` for a product, and `..#NAME` for the entries of a worm",
        ),
        '"' | '\'' => "write the notation without quotes; only a variable has primes",
        '%' => "for a remainder write `rem(a, b)`",
        '⁺' | '⁻' | '⁽' | '₊' | '₍' | 'ⁿ' | 'ᵚ' | 'ʷ' => {
            "only digits may be raised or lowered; write `^(…)` or `_(…)`"
        }
        _ if character.is_alphabetic() => {
            "its letters are ω Ω ℵ ε ζ η Γ φ ψ π, or their names in ASCII"
        }
        _ => {
            "its operators on ordinals are `+`, `*` and `^`, and it has no sign that is known to \
             mean the same"
        }
    };
    let mut shown = written.escape_debug().to_string();
    if "\"'".contains(character) {
        shown = shown.replace('\\', "");
    }
    source.error(span, format!("`{shown}` is not part of the notation; {remedy}"))
}

pub(crate) fn unknown_command(source: Source<'_>, span: Span) -> ParseError {
    let command = source.slice(span);
    let shown = source.quote(span);
    let name = command.get(1..).unwrap_or_default();
    let message = match foreign(name) {
        Some(reason) => format!("`{shown}` {reason}"),
        None => {
            let remedy = suggestion(command, true).map(|name| format!("; did you mean `{name}`?"));
            format!(
                "the LaTeX command `{shown}` is not part of the notation{}",
                remedy.unwrap_or_default()
            )
        }
    };
    source.error(span, message)
}

/// `word` is the plain spelling of the word at `span`.
pub(crate) fn unknown_word(source: Source<'_>, word: &str, span: Span) -> ParseError {
    let shown = source.quote(span);
    let stem = word.split(|letter: char| !letter.is_alphabetic()).next().unwrap_or_default();
    let after = source.text[span.end..].trim_start();
    let is_macro_call = after.starts_with('!') && !after.starts_with("!=");
    let splice = match source.splices {
        Splices::None => None,
        _ if is_macro_call => {
            let message = format!(
                "a macro such as `{shown}!` is not expanded inside a notation; write its text out \
                 as one string literal, or, if it gives an ordinal or an integer, splice it by \
                 `#(name!(…))`"
            );
            return source.error(span, message);
        }
        _ if after.starts_with("::") => Some(format!("to use its value, write `#({shown}::…)`")),
        Splices::RunTimeValues => Some(format!("to use its value, write `#{shown}`")),
        Splices::Constants => Some(format!(
            "to use a constant, write `#{shown}`; for a run-time value, write that in \
             `ordinal_buf!`, `worm_buf!`, `spider_buf!` or `formula_buf!`"
        )),
    };
    let is_greek = !stem.is_ascii();
    let guess = match foreign(stem).or(is_greek.then_some(VARIABLE)) {
        Some(reason) => Some(format!("it {reason}")),
        None => suggestion(word, false)
            .or_else(|| suggestion(stem, false))
            .map(|name| format!("did you mean `{name}`?")),
    };
    let remedy = match (guess, splice) {
        (Some(guess), Some(splice)) => format!("{guess} ({splice})"),
        (Some(remedy), None) | (None, Some(remedy)) => remedy,
        (None, None) => {
            "expected a number, or a name such as `omega`, `eps_0`, `phi` or `worm`".into()
        }
    };
    source.error(span, format!("unknown name `{shown}`; {remedy}"))
}

/// The one word or command that `word` is likely a misspelling of.
fn suggestion(word: &str, is_command: bool) -> Option<&'static str> {
    const LONGEST: usize = 40;
    if word.len() > LONGEST {
        return None;
    }
    let letters = word.len() - usize::from(is_command);
    let tolerance = if letters < 3 { 0 } else { letters.div_ceil(4) };
    let lower = word.to_ascii_lowercase();
    let mut candidates = Vec::new();
    for operation in Operation::ALL {
        for spelling in operation.function().spellings {
            if spelling.is_ascii() && spelling.starts_with('\\') == is_command {
                let folded =
                    edit_distance(lower.as_bytes(), spelling.to_ascii_lowercase().as_bytes());
                candidates.push((
                    (folded, edit_distance(word.as_bytes(), spelling.as_bytes())),
                    *spelling,
                    *operation,
                ));
            }
        }
    }
    let (distance, spelling, operation) = *candidates.iter().min_by_key(|candidate| candidate.0)?;
    // A word that is as near to two functions points to neither.
    let has_rival = candidates.iter().any(|rival| rival.0 == distance && rival.2 != operation);
    (distance.0 <= tolerance && !has_rival).then_some(spelling)
}

/// Insertions, deletions, replacements and swaps of neighbours. The usual crates for this need `std`.
fn edit_distance(left: &[u8], right: &[u8]) -> usize {
    let mut rows: Vec<Vec<usize>> =
        (0..=left.len()).map(|i| (i..=i + right.len()).collect()).collect();
    for i in 1..=left.len() {
        for j in 1..=right.len() {
            let replaced = rows[i - 1][j - 1] + usize::from(left[i - 1] != right[j - 1]);
            rows[i][j] = replaced.min(rows[i - 1][j] + 1).min(rows[i][j - 1] + 1);
            if i > 1 && j > 1 && (left[i - 1], left[i - 2]) == (right[j - 2], right[j - 1]) {
                rows[i][j] = rows[i][j].min(rows[i - 2][j - 2] + 1);
            }
        }
    }
    rows[left.len()][right.len()]
}
