//! The alphabets and normal forms in which values are printed.

use crate::support::convention::Convention;

/// How to print: an alphabet and a [`Form`]. Every style reads back to the same value.
///
/// ```
/// use worms::{Form, Ordinal, Style};
///
/// assert_eq!(Ordinal::EPSILON_0.display(Style::ASCII).to_string(), "eps_0");
/// assert_eq!(Ordinal::EPSILON_0.display(Style::LATEX.with_form(Form::Veblen)).to_string(), r"\varphi(1, 0)");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default)]
pub struct Style {
    pub(super) script: Script,
    pub(super) form: Form,
    pub(super) convention: Option<Convention>,
}

/// The functions in which principal terms are written.
///
/// A term that a form would nest too deep, such as `e^1000000(1)`, stays a hyperexponential. In the
/// last four forms, a value past the range of the form, or whose text would pass a limit, is printed as a
/// whole in the default form. Without `alloc` so is one of more than about a hundred terms.
///
/// ```
/// use worms::{Form, Ordinal, Style};
///
/// let print = |form| Ordinal::GAMMA_0.display(Style::UNICODE.with_form(form)).to_string();
/// assert_eq!([Form::Madore, Form::ManyVeblen].map(print), ["madore(ψ(Ω^Ω))", "φ(1, 0, 0)"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Form {
    /// `ω^a`, `ε_a`, `ζ_a` and `φ(a, b)`, and `e^a(b)` for a tower of more than five of them.
    #[default]
    Familiar,
    /// Each infinite term as a power of `ω`, so that `ε_0` is `ω^(ε_0)`.
    Cantor,
    /// Each infinite term as `φ(a, b)`, or as a collapse.
    Veblen,
    /// Each infinite term as `e^a(b)`, or as a collapse: the form that is stored.
    Hyperexponential,
    /// Inside `buchholz(…)`, by Buchholz's functions with their arguments in base `Ω`, and below `ε_0` as
    /// usual: `buchholz(ψ_0(Ω^(Ω^ω)))`. It has every value.
    Buchholz,
    /// Inside `madore(…)`, by Madore's function: `madore(ψ(Ω^Ω))`. It has the values up to the
    /// Bachmann-Howard ordinal.
    Madore,
    /// As [`Veblen`](Self::Veblen), with more arguments in place of collapses: `φ(1, 1, 0)`. Of the
    /// countable values it has those below the small Veblen ordinal.
    ManyVeblen,
    /// As books do. `ω`, `ε`, `ζ`, `Γ` and `φ` wherever they suffice, an uncountable value in base `Ω_k`, a
    /// tower of more than five `ω` as `ω^^n`, and a `ψ` only in its author's scope: `paper(ψ(Ω^(Ω^ω)) + 1)`.
    Textbook,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default)]
pub(super) enum Script {
    #[default]
    Unicode,
    Ascii,
    Latex,
}

impl Style {
    /// `ω^(ω + 1)·2 + ε_0`.
    pub const UNICODE: Self =
        Self { script: Script::Unicode, form: Form::Familiar, convention: None };

    /// `w^(w + 1)*2 + eps_0`.
    pub const ASCII: Self = Self { script: Script::Ascii, form: Form::Familiar, convention: None };

    /// `\omega^{\omega + 1} \cdot 2 + \varepsilon_{0}`, for math mode, with no package needed.
    pub const LATEX: Self = Self { script: Script::Latex, form: Form::Familiar, convention: None };

    /// The same alphabet with another normal form.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(ordinal!(ε_0).display(Style::UNICODE.with_form(Form::Veblen)).to_string(), "φ(1, 0)");
    /// ```
    #[must_use]
    pub const fn with_form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    /// The same style for a reader of this author. The textbook form then has that author's `ψ` as far as
    /// it reaches, and in every form a `ψ` of the paper stands in `paper(…)`.
    ///
    /// ```
    /// # use worms::*;
    /// let print = |style: Style| Ordinal::BACHMANN_HOWARD.display(style.with_convention(Convention::Buchholz)).to_string();
    /// assert_eq!(print(Style::UNICODE.with_form(Form::Textbook)), "buchholz(ψ_0(Ω_2))");
    /// assert_eq!(print(Style::UNICODE), "paper(ψ(ε_(Ω + 1)))");
    /// ```
    #[must_use]
    pub const fn with_convention(self, convention: Convention) -> Self {
        Self { convention: Some(convention), ..self }
    }

    /// Whether a `ψ` of the paper is put in its scope.
    pub(super) const fn names_author(self) -> bool {
        self.convention.is_some() || matches!(self.form, Form::Textbook)
    }

    pub(super) const fn is_foreign(self) -> bool {
        self.has_scope() || matches!(self.form, Form::ManyVeblen | Form::Textbook)
    }

    pub(super) const fn has_scope(self) -> bool {
        matches!(self.form, Form::Buchholz | Form::Madore)
    }

    /// The style of an entry or a modality, where a natural needs no scope around it.
    pub(super) const fn within_row(self, is_natural: bool) -> Self {
        if is_natural && self.has_scope() { self.with_form(Form::Familiar) } else { self }
    }

    pub(super) const fn is_latex(self) -> bool {
        matches!(self.script, Script::Latex)
    }

    pub(super) const fn spell(self, symbol: Symbol) -> &'static str {
        symbol.0[self.script as usize]
    }
}

/// A symbol in Unicode, in ASCII and in LaTeX.
#[derive(Clone, Copy)]
pub(super) struct Symbol(&'static [&'static str; 3]);

impl Symbol {
    pub(super) const OMEGA: Self = Self(&["ω", "w", r"\omega"]);
    pub(super) const BIG_OMEGA: Self = Self(&["Ω", "Omega", r"\Omega"]);
    pub(super) const EPSILON: Self = Self(&["ε", "eps", r"\varepsilon"]);
    pub(super) const ZETA: Self = Self(&["ζ", "zeta", r"\zeta"]);
    pub(super) const GAMMA: Self = Self(&["Γ", "Gamma", r"\Gamma"]);
    pub(super) const PHI: Self = Self(&["φ", "phi", r"\varphi"]);
    pub(super) const PSI: Self = Self(&["ψ", "psi", r"\psi"]);
    pub(super) const BUCHHOLZ: Self = Self(&["buchholz", "buchholz", r"\mathrm{buchholz}"]);
    pub(super) const MADORE: Self = Self(&["madore", "madore", r"\mathrm{madore}"]);
    pub(super) const PAPER: Self = Self(&["paper", "paper", r"\mathrm{paper}"]);
    pub(super) const TOWER: Self = Self(&["^^", "^^", r" \uparrow\uparrow "]);
    pub(super) const RAISED: Self = Self(&["^"; 3]);
    pub(super) const LOWERED: Self = Self(&["_"; 3]);
    pub(super) const E: Self = Self(&["e", "e", "e"]);
    pub(super) const TIMES: Self = Self(&["·", "*", r" \cdot "]);
    pub(super) const TOP: Self = Self(&["T", "T", r"\top"]);
    pub(super) const OPEN_ANGLE: Self = Self(&["<", "<", r"\langle "]);
    pub(super) const CLOSE_ANGLE: Self = Self(&[">", ">", r" \rangle "]);
    pub(super) const OPEN_STACK: Self = Self(&["<", "<", r"\left\langle "]);
    pub(super) const CLOSE_STACK: Self = Self(&[">", ">", r" \right\rangle"]);
    pub(super) const OVER: Self = Self(&["/", "/", r" \atop "]);
    pub(super) const OPEN_ROUND_STACK: Self = Self(&["(", "(", r"\left("]);
    pub(super) const CLOSE_ROUND_STACK: Self = Self(&[")", ")", r"\right)"]);
    pub(super) const AUTONOMOUS_OMEGA: Self = Self(&["Ω", "W", r"\Omega"]);
    pub(super) const BOTTOM: Self = Self(&["F", "F", r"\bot"]);
    pub(super) const NOT: Self = Self(&["!", "!", r"\neg "]);
    pub(super) const AND: Self = Self(&[" & ", " & ", r" \wedge "]);
    pub(super) const OR: Self = Self(&[" | ", " | ", r" \vee "]);
    pub(super) const IMPLIES: Self = Self(&[" -> ", " -> ", r" \to "]);
    pub(super) const IFF: Self = Self(&[" <-> ", " <-> ", r" \leftrightarrow "]);
}
