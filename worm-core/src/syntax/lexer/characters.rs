//! Characters as they arrive when pasted. Unicode's compatibility normalisation will not do here: it
//! turns `ω²` into `ω2`.

use crate::functions::relation::Relation;
use crate::functions::table::Operation;
use crate::syntax::lexeme::{Bracket, Token};

/// The usual form of a look-alike or a styled character. Whatever is blank becomes a space.
#[inline]
pub(crate) fn plain(character: char) -> char {
    match character {
        '$' | '\t'..='\r' => ' ',
        '\0'..='\x7f' | 'ω' | 'Ω' | 'ε' | 'φ' | 'ψ' => character,
        _ => plain_look_alike(character),
    }
}

fn plain_look_alike(character: char) -> char {
    const LATIN: &[u8; 52] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    // The order of each mathematical Greek alphabet, with its variant letters as the usual ones.
    const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρϖ";
    let code = character as usize;
    match character {
        'ϵ' | 'ɛ' => 'ε',
        'ϕ' | 'ɸ' => 'φ',
        '\u{2126}' => 'Ω',
        'א' => 'ℵ',
        'ℯ' | 'ⅇ' => 'e',
        'ℎ' => 'h',
        '′' => '\'',
        '−' | '–' | '‐' | '‑' => '-',
        '·' | '\u{387}' | '⋅' | '∙' | '×' | '∗' => '*',
        '\u{ff01}'..='\u{ff5e}' => char::from((code - 0xfee0) as u8),
        '\u{1d400}'..='\u{1d6a3}' => char::from(LATIN[(code - 0x1d400) % LATIN.len()]),
        '\u{1d6a8}'..='\u{1d7c9}' => GREEK.chars().nth((code - 0x1d6a8) % 58).unwrap_or(character),
        '\u{1d7ce}'..='\u{1d7ff}' => char::from(b'0' + ((code - 0x1d7ce) % 10) as u8),
        '\u{feff}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202c}'
        | '\u{2060}'..='\u{2062}' => ' ',
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Height {
    Baseline,
    Superscript,
    Subscript,
}

/// The value and the height of a plain digit.
pub(crate) fn digit(character: char) -> Option<(u8, Height)> {
    let offset = |zero: char| (character as u32 - zero as u32) as u8;
    Some(match character {
        '0'..='9' => (offset('0'), Height::Baseline),
        '₀'..='₉' => (offset('₀'), Height::Subscript),
        '⁰' | '⁴'..='⁹' => (offset('⁰'), Height::Superscript),
        '¹' => (1, Height::Superscript),
        '²' => (2, Height::Superscript),
        '³' => (3, Height::Superscript),
        _ => return None,
    })
}

/// The values of the digits of a number, without its separators.
pub(crate) fn digits(text: &str) -> impl Iterator<Item = u8> {
    text.chars().filter_map(|character| Some(digit(plain(character))?.0))
}

/// The signs of several characters, the longer first, and whether tokens have them too.
pub(super) const COMPOUND_SIGNS: [(&str, Token, bool); 21] = [
    ("<=>", Token::BothSequents, true),
    ("<->", Token::Iff, true),
    ("<=", Token::Relation(Relation::LessOrEqual), true),
    (">=", Token::Relation(Relation::GreaterOrEqual), true),
    ("==", Token::Relation(Relation::Equal), true),
    ("!=", Token::Relation(Relation::NotEqual), true),
    ("=>", Token::Sequent, true),
    ("->", Token::Implies, true),
    ("^^", Token::DoubleCaret, true),
    ("↑↑", Token::DoubleCaret, true),
    ("..=", Token::Through, true),
    ("..", Token::Spread, true),
    ("<-->", Token::Iff, false),
    ("-->", Token::Implies, false),
    ("**", Token::Caret, false),
    ("&&", Token::And, false),
    ("||", Token::Or, false),
    ("|-", Token::Turnstile { denied: false }, false),
    ("|/-", Token::Turnstile { denied: true }, false),
    ("=", Token::Relation(Relation::Equal), false),
    ("~", Token::Not, false),
];

/// The token of a plain character that stands alone.
pub(crate) fn sign(character: char) -> Option<Token> {
    Some(match character {
        '(' => Token::Open(Bracket::Round),
        ')' => Token::Close(Bracket::Round),
        '[' => Token::Open(Bracket::Square),
        ']' => Token::Close(Bracket::Square),
        '{' => Token::Open(Bracket::Curly),
        '}' => Token::Close(Bracket::Curly),
        '<' | '⟨' | '\u{2329}' | '\u{3008}' => Token::Open(Bracket::Angle),
        '>' | '⟩' | '\u{232a}' | '\u{3009}' => Token::Close(Bracket::Angle),
        '+' => Token::Plus,
        '-' => Token::Minus,
        '*' => Token::Times,
        '^' => Token::Caret,
        '_' => Token::Underscore,
        ',' => Token::Comma,
        '/' => Token::Slash,
        '⊤' => Token::Top,
        '⊥' | '⟂' => Token::Bottom,
        ':' => Token::Colon,
        '⊢' => Token::Turnstile { denied: false },
        '⊬' => Token::Turnstile { denied: true },
        '!' | '¬' | '∼' => Token::Not,
        '&' | '∧' => Token::And,
        '|' | '∨' => Token::Or,
        '→' | '⟶' | '⊃' | '🡒' | '⇨' => Token::Implies,
        '↔' | '⟷' => Token::Iff,
        '⇒' | '⟹' => Token::Sequent,
        '≡' | '⇔' | '⟺' => Token::BothSequents,
        '≤' | '⩽' | '≦' => Token::Relation(Relation::LessOrEqual),
        '≥' | '⩾' | '≧' => Token::Relation(Relation::GreaterOrEqual),
        '⊕' | '⨁' => Token::CircledPlus,
        '⊗' | '⨂' => Token::CircledTimes,
        '↑' => Token::Arrow(Operation::Promote),
        '↓' => Token::Arrow(Operation::Demote),
        '◇' | '◊' | '⋄' | '♢' | '⬦' => Token::Modality(Operation::Diamond),
        '□' | '◻' | '☐' | '⬜' => Token::Modality(Operation::Box),
        '⊡' => Token::DottedBox,
        '◁' | '⊲' | '◃' => Token::Triangle(Relation::Less),
        '▷' | '⊳' | '▹' => Token::Triangle(Relation::Greater),
        '⊴' => Token::Triangle(Relation::LessOrEqual),
        '⊵' => Token::Triangle(Relation::GreaterOrEqual),
        '≠' => Token::Relation(Relation::NotEqual),
        _ => return None,
    })
}
