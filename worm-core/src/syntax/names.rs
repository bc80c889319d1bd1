//! The reserved words, and suggestions for misspelt ones.

use alloc::vec::Vec;

use super::lexeme::Token;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Name {
    Omega,
    BigOmega,
    Aleph,
    Epsilon,
    Zeta,
    Gamma,
    E,
    Phi,
    Psi,
    Pi,
    Div,
    Rem,
    NaturalSum,
    NaturalProduct,
    Worm,
    Spider,
    AutonomousWorm,
    AutonomousSpider,
    Promote,
    Demote,
    Unprovable,
}

const WORDS: &[(&str, Name)] = &[
    ("e", Name::E),
    ("w", Name::Omega),
    ("W", Name::BigOmega),
    ("worm", Name::Worm),
    ("spider", Name::Spider),
    ("omega", Name::Omega),
    ("Omega", Name::BigOmega),
    ("eps", Name::Epsilon),
    ("epsilon", Name::Epsilon),
    ("zeta", Name::Zeta),
    ("Gamma", Name::Gamma),
    ("aleph", Name::Aleph),
    ("phi", Name::Phi),
    ("psi", Name::Psi),
    ("pi", Name::Pi),
    ("div", Name::Div),
    ("rem", Name::Rem),
    ("o", Name::Worm),
    ("O", Name::Spider),
    ("natural_sum", Name::NaturalSum),
    ("natural_product", Name::NaturalProduct),
    ("autonomous_worm", Name::AutonomousWorm),
    ("autonomous_spider", Name::AutonomousSpider),
    ("promote", Name::Promote),
    ("demote", Name::Demote),
    ("unprovable", Name::Unprovable),
];

pub(super) const LONGEST_WORD: usize = "autonomous_spider".len();

pub(super) fn reserved(word: &[u8]) -> Option<Token> {
    match word {
        b"T" => Some(Token::Top),
        b"F" => Some(Token::Bottom),
        _ => WORDS
            .iter()
            .find(|(spelling, _)| spelling.as_bytes() == word)
            .map(|(_, name)| Token::Name(*name)),
    }
}

pub(super) fn greek(letter: char) -> Option<Name> {
    Some(match letter {
        'ω' => Name::Omega,
        'Ω' => Name::BigOmega,
        'ℵ' => Name::Aleph,
        'ε' => Name::Epsilon,
        'ζ' => Name::Zeta,
        'Γ' => Name::Gamma,
        'φ' => Name::Phi,
        'ψ' => Name::Psi,
        'π' => Name::Pi,
        _ => return None,
    })
}

/// The reserved word that `word` is most likely a misspelling of.
pub(super) fn suggestion(word: &str) -> Option<&'static str> {
    if word.len() > 2 * LONGEST_WORD {
        return None;
    }
    let tolerance = if word.len() < 3 { 0 } else { word.len().div_ceil(4) };
    let lower = word.to_ascii_lowercase();
    let candidates = WORDS.iter().map(|(spelling, _)| {
        let folded = edit_distance(lower.as_bytes(), spelling.to_ascii_lowercase().as_bytes());
        (folded, edit_distance(word.as_bytes(), spelling.as_bytes()), *spelling)
    });
    candidates.min().filter(|(distance, ..)| *distance <= tolerance).map(|(.., spelling)| spelling)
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
