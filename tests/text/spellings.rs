//! Text as people type and paste it.

use std::fmt::Debug;
use std::str::FromStr;

use worms::{
    AutonomousSpiderBuf, AutonomousWormBuf, Error, FormulaBuf, OrdinalBuf, ParseError, SpiderBuf,
    WormBuf, answer,
};

fn assert_same<T: FromStr<Err = ParseError> + PartialEq + Debug>(groups: &[&[&str]]) {
    for group in groups {
        let clean: T = group[0].parse().unwrap();
        for spelling in *group {
            assert_eq!(spelling.parse().as_ref(), Ok(&clean), "{spelling:?}");
        }
    }
}

#[test]
fn ordinals() {
    assert_same::<OrdinalBuf>(&[
        &[
            "ω",
            "w",
            "omega",
            "𝜔",
            "𝝎",
            "𝑤",
            r"\omega",
            "ℵ_0",
            "aleph_0",
            "ℵ₀",
            "ω_0",
            r"\aleph_0",
            "e(1)",
            "(ω,)",
            "ω // the first",
        ],
        &[
            "ω",
            "\u{feff}ω\r\n",
            "\u{a0}ω\u{202f}",
            "\u{200b}ω",
            "$ω$",
            r"$$\omega$$",
            r"\(\omega\)",
            r"{\displaystyle \omega }",
        ],
        &[
            "ω^2 * 3",
            "ω²·3",
            "ω² × 3",
            "ω^{2}⋅3",
            r"\omega^2\cdot3",
            r"\omega^{2}\,\times 3",
            "ｗ＾２＊３",
            "ω^𝟐∗3",
        ],
        &["ω^23", "ω²³"],
        &["ω^ω^2", "ω^(ω^2)", "ω^ω²"],
        &["ω^ω * 2", r"\omega^{\omega}\cdot 2", r"\left(\omega^\omega\right)\cdot 2"],
        &[
            "ε_0",
            "ε0",
            "ε₀",
            "ϵ_0",
            "𝜀₀",
            "𝜖0",
            "eps_0",
            "eps0",
            "epsilon_0",
            "ε _ 0",
            "ε(0)",
            r"\varepsilon_0",
            r"\epsilon_{0}",
        ],
        &[
            "ε_0",
            "φ(1, 0)",
            "ϕ(1,0)",
            "𝜑(1, 0,)",
            "phi(1,0)",
            "φ_1(0)",
            "φ₁(0)",
            r"\varphi_1(0)",
            r"\varphi_{1}\left(0\right)",
        ],
        &["ε_0^2", "(ε_0)^2", "ε₀²"],
        &["ε_ε_0", "ε_(ε_0)", "ε_ε₀", "eps_eps_0"],
        &["ζ_0", "zeta_0", "φ(2, 0)"],
        &[
            "Γ_0",
            "Γ0",
            "Γ₀",
            "Gamma_0",
            "𝛤_0",
            r"\Gamma_0",
            "ψ(0)",
            "psi_0(0)",
            "𝜓(0)",
            r"\uppsi_0(0)",
            "π(Ω)",
            "pi_0(W)",
        ],
        &[
            "Ω",
            "\u{2126}",
            "𝛺",
            "W",
            "Omega",
            "Ω_1",
            "Ω(1)",
            "Ω₁",
            "ω_1",
            "ω₁",
            "ℵ_1",
            r"\Omega",
            r"\Upomega(1)",
        ],
        &["e^(Ω)(2)", "e^Ω(2)", "e^Ω (2)", "e^Ω_1(2)", r"\mathrm{e}^{\Omega}(2)"],
        &["ψ_(Ω_Ω)(1)", "ψ_Ω_Ω(1)"],
        &["ε_(Ω_2)", "ε_Ω(2)"],
        &["ω + 1", "-ω + ω*2 + 1", "−ω + ω·2 + 1"],
        &["1000", "1_000", "10^3"],
        &[
            "ε_0 * 2",
            "worm(ω 0 ω)",
            "worm!(ω 0 ω T)",
            "worm![ω 0 ω]",
            "o(⟨ω⟩⟨0⟩⟨ω⟩⊤)",
            "O(<ω/0> <0/0> <ω/0>)",
        ],
        &["div(7, 2)", "3", r"\operatorname{div}(7, 2)"],
    ]);
}

#[test]
fn rows() {
    assert_same::<WormBuf>(&[
        &["T", "", "⊤", r"\top"],
        &[
            "1 0",
            "1 0 T",
            "<1><0>T",
            "⟨1⟩⟨0⟩⊤",
            "1 0⊤",
            "1 0T",
            r"\langle 1\rangle\langle 0\rangle\top",
            "(1)(0)",
            "1\r\n0",
        ],
        &["<ω + 1> 0", "ω+1 0", "ω + 1 0", "promote(ω, 1) 0", "demote(ω, ω*2+1 ω T)"],
        &["Ω Ω", "ΩΩ", "W W", r"\Omega\Omega\top"],
        &["ω 1", "ω (1)", "ω <1>"],
        &["Ω_2", "<Ω(2)>", "(Ω(2))"],
    ]);
    assert_same::<SpiderBuf>(&[&[
        "<0/1> <ω/0>",
        "⟨0/1⟩⟨ω/0⟩⊤",
        r"\left\langle 0 \atop 1 \right\rangle <w/0>",
        "promote(ω, <0/1> <0/0>)",
    ]]);
    assert_same::<AutonomousWormBuf>(&[&["(()ΩΩ)", "[[] Ω Ω]", "((T) WWT) ⊤", "[[] W W,]"]]);
    assert_same::<AutonomousSpiderBuf>(&[&["((/)/)", "((T/T)T/T)T", "( ( / ) / ⊤ )"]]);
}

#[test]
fn formulas_and_statements() {
    assert_same::<FormulaBuf>(&[
        &[
            "<1>T & <ω>p",
            "⟨1⟩⊤ ∧ ⟨ω⟩𝑝",
            "1 T & ω p",
            r"\langle 1\rangle\top \land \langle\omega\rangle p",
        ],
        &[
            "![0]F | T -> F <-> T",
            "¬[0]⊥ ∨ ⊤ → ⊥ ↔ ⊤",
            r"\neg[0]\bot \vee \top \to \bot \leftrightarrow \top",
        ],
        &["wet_2 & ok", r"\mathit{wet\_2} \wedge \mathit{ok}"],
    ]);
    for line in [
        "1 ≤ ω ≠ 2 ≥ 2",
        r"1 \leq \omega \neq 2",
        "1<ω>2",
        "rc ⟨1⟩⊤ ⇒ ⟨0⟩⊤",
        "rc 1 0 ⊤ ≡ 1 ⊤",
        "rc\u{a0}<1>T=><0>T",
        "\u{feff}glp ⊥ → ⊥",
    ] {
        assert_eq!(answer(line).map(|answer| answer.truth()), Ok(Some(true)), "{line}");
    }
}

#[test]
fn ambiguous_text_is_refused_with_its_readings() {
    for (text, readings) in [
        ("ω2", &["`ω * 2`", "`ω^2`", "`ω_2`"][..]),
        ("Ω2", &["`Ω * 2`", "`Ω^2`", "`Ω_2`"]),
        ("2ω", &["`ω * 2`", "`2 * ω`"]),
        (r"2\omega", &[r"`2 * \omega`"]),
        ("ωω", &["`ω * ω`", "`ω^ω`"]),
        ("ω (2)", &["`ω * (…)`"]),
        ("ω²^3", &["`(a^b)^c`", "`a^(b^c)`"]),
        ("ψ1(0)", &["`ψ_1(…)`"]),
        ("worm(Ω (1))", &["`Ω_1`", "`Ω <1>`"]),
        ("worm(1 + Ω(1))", &["`Ω_1`", "`Ω <1>`"]),
        ("worm(01⊤)", &["spaces"]),
        ("ω - 1", &["`-b + a`"]),
        ("omgea", &["`omega`"]),
        ("gamma_0", &["`Gamma`"]),
    ] {
        let error = text.parse::<OrdinalBuf>().unwrap_err();
        assert!(
            readings.iter().all(|reading| error.message().contains(reading)),
            "{text}: {error}"
        );
    }
}

#[test]
fn an_error_carries_its_position_and_its_reason() {
    let text = "ω +\nε_0 + div(1, 0)";
    let error = text.parse::<OrdinalBuf>().unwrap_err();
    assert_eq!((&text[error.span()], error.line(), error.column()), ("div(1, 0)", 2, 7));
    assert_eq!(error.reason(), Some(Error::DivisionByZero));
    assert!(error.annotate(text).ends_with("\n  ε_0 + div(1, 0)\n        ^^^^^^^^^"));
    let boxed: Box<dyn core::error::Error + Send + Sync> = Box::new(error);
    assert!(boxed.to_string().starts_with("line 2, column 7: division by zero"));
    assert!("#A".parse::<OrdinalBuf>().unwrap_err().message().contains("`#` is not part"));
}
