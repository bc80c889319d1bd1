//! Greek letters and their LaTeX commands, for the names of variables.

/// A letter is printed by its first row.
#[rustfmt::skip]
const LETTERS: [(char, &str); 52] = [
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"),
    ('ζ', "zeta"),
    ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"),
    ('ν', "nu"), ('ξ', "xi"), ('ο', "omicron"), ('π', "pi"), ('ρ', "rho"), ('σ', "sigma"),
    ('τ', "tau"), ('υ', "upsilon"), ('φ', "varphi"), ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"),
    ('Α', "Alpha"), ('Β', "Beta"), ('Γ', "Gamma"), ('Δ', "Delta"), ('Ε', "Epsilon"), ('Ζ', "Zeta"),
    ('Η', "Eta"), ('Θ', "Theta"), ('Ι', "Iota"), ('Κ', "Kappa"), ('Λ', "Lambda"), ('Μ', "Mu"),
    ('Ν', "Nu"), ('Ξ', "Xi"), ('Ο', "Omicron"), ('Π', "Pi"), ('Ρ', "Rho"), ('Σ', "Sigma"),
    ('Τ', "Tau"), ('Υ', "Upsilon"), ('Φ', "Phi"), ('Χ', "Chi"), ('Ψ', "Psi"), ('Ω', "Omega"),
    ('ε', "epsilon"), ('φ', "phi"), ('θ', "vartheta"), ('ρ', "varrho"),
];

/// Without the backslash.
pub(crate) fn command_of(letter: char) -> Option<&'static str> {
    LETTERS.iter().find(|(known, _)| *known == letter).map(|(_, command)| *command)
}

pub(crate) fn letter_of(command: &str) -> Option<char> {
    LETTERS.iter().find(|(_, known)| *known == command).map(|(letter, _)| *letter)
}

/// LaTeX has no command for a letter that looks like a Latin one. The `\mathord`, which changes nothing in
/// print, tells a reader that it is the Greek one.
#[rustfmt::skip]
const LOOK_ALIKES: [(char, &str); 14] = [
    ('ο', r"\mathord{o}"), ('Α', r"\mathord{\mathrm{A}}"), ('Β', r"\mathord{\mathrm{B}}"),
    ('Ε', r"\mathord{\mathrm{E}}"), ('Ζ', r"\mathord{\mathrm{Z}}"), ('Η', r"\mathord{\mathrm{H}}"),
    ('Ι', r"\mathord{\mathrm{I}}"), ('Κ', r"\mathord{\mathrm{K}}"), ('Μ', r"\mathord{\mathrm{M}}"),
    ('Ν', r"\mathord{\mathrm{N}}"), ('Ο', r"\mathord{\mathrm{O}}"), ('Ρ', r"\mathord{\mathrm{P}}"),
    ('Τ', r"\mathord{\mathrm{T}}"), ('Χ', r"\mathord{\mathrm{X}}"),
];

pub(super) fn look_alike(letter: char) -> Option<&'static str> {
    LOOK_ALIKES.iter().find(|(known, _)| *known == letter).map(|(_, latex)| *latex)
}

/// The letter whose LaTeX starts the text, and the bytes of that.
pub(crate) fn leading_letter(text: &str) -> Option<(char, usize)> {
    let rest = text.strip_prefix('\\')?;
    let len = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    if let Some(letter) = letter_of(&rest[..len]) {
        return Some((letter, 1 + len));
    }
    let (letter, latex) = LOOK_ALIKES.iter().find(|(_, latex)| text.starts_with(latex))?;
    Some((*letter, latex.len()))
}
