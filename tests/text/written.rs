//! What logicians write: other spellings, variables, turnstiles, lines without a keyword, and the hints.

use worms::{
    CautionKind, FormulaBuf, Hierarchy, OrdinalBuf, Reader, Style, answer, assert_glp,
    assert_order, formula, ordinal,
};

use crate::support::{formula, ordinal, round_trip};

#[track_caller]
fn answered(line: &str) -> String {
    answer(line).unwrap_or_else(|error| panic!("{}", error.annotate(line))).to_string()
}

#[track_caller]
fn refusal(line: &str) -> String {
    answer(line).expect_err(line).message().into()
}

#[test]
fn each_case_is_read_cautioned_or_refused() {
    for case in include_str!("../cases/text/written.tsv").lines() {
        let [verdict, line, other] = case.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{case}")
        };
        if verdict == "refused" {
            assert!(refusal(line).contains(other), "{line}: {}", refusal(line));
            continue;
        }
        assert_eq!(answered(line), answered(other), "{line}");
        let reading = Reader::new().answer(line).unwrap();
        let has_caution =
            reading.cautions().iter().any(|caution| caution.kind() != CautionKind::Psi);
        assert_eq!(has_caution, verdict == "cautions", "{line}");
    }
}

#[test]
fn the_first_release_reads_mixed_alphabets_as_it_did() {
    for (text, meaning) in [
        (r"ω^Ω_7 + \omega", "Ω_7 + ω"),
        (r"\omega^Ω_7", "Ω_7"),
        (r"w^W_2 \cdot 2", "Ω_2 * 2"),
        ("$ω^ω_1$", "Ω"),
        (r"ω^2_1 \cdot 2", "ω^21 * 2"),
    ] {
        assert_eq!(text.parse(), Ok(ordinal(meaning)), "{text}");
    }
}

#[test]
fn other_spellings_are_the_same_formula() {
    for (text, meaning) in [
        (r"~p /\ q \/ ~r", formula!(!p & q | !r)),
        (r"p/\q\/r", formula!(p & q | r)),
        (r"\sim p \supset ∼q", formula!(!p -> !q)),
        ("[]<>p && True || False", formula!([0]<0>p & T | F)),
        ("p => q <=> (Not q --> Not p)", formula!(p -> q <-> (!q -> !p))),
        ("p_{1} & p₁ & truest", formula!(p_1 & p_1 & truest)),
        ("W T & W (p)", formula!(<Ω>T & <Ω>p)),
    ] {
        assert_eq!(text.parse::<FormulaBuf>(), Ok(meaning.into()), "{text}");
    }
    assert_glp!(true & !false);
    assert_glp!("GL ⊢ □(□A → A) → □A");
}

#[test]
fn a_variable_prints_and_reads_back() {
    let greek = ('α'..='ψ').chain('Α'..='Ψ').filter(|letter| !"ς\u{3a2}".contains(*letter));
    for letter in ('A'..='Z').filter(|letter| !"TF".contains(*letter)).chain(greek) {
        for name in ["", "12", "_1", "_n"].map(|rest| format!("{letter}{rest}")) {
            let text = format!("<ω^22>{name} & {name} -> [Ω_11]({name} | T) | {name}");
            assert_eq!(formula(&name).to_string(), name);
            assert!(round_trip::check(&text), "{text}");
        }
    }
    assert_eq!([r"\varphi_{1}", "φ₁", "𝜑_1"].map(formula), ["φ_1"; 3].map(formula));
    assert_eq!(formula("A_1 & φ").display(Style::LATEX).to_string(), r"A_{1} \wedge \varphi");
    assert_ne!(formula("α"), formula("alpha"));
}

#[test]
fn a_line_needs_no_keyword_where_it_can_be_only_one_thing() {
    for (line, expected) in [
        ("φ ⊢ φ", "true"),
        ("A & B |- B", "true"),
        ("⊢ <1>p => <0>p", "true"),
        (r"\not\vdash \Box p \to p", "true"),
        (r"RC \vdash <0>p \Rightarrow p", "false"),
        ("<1>T ⊢_RC <0>T", "true"),
        ("p | ~p", "true"),
        ("φ => ψ => φ", "true"),
        ("<0>p", "false"),
        ("[1]T", "true"),
        ("false", "false"),
        ("T", "0"),
        ("<1>^2 <0>", "ω^2"),
        ("(()) T", "ω"),
        ("(Ω) T", "Γ_0"),
        ("((/)/)", "ω"),
        (r"\langle 1 \rangle \top. \label{one}", "ω"),
    ] {
        assert_eq!(answered(line), expected, "{line}");
    }
    for (line, reason) in [
        ("ε_0 => Γ_0", "relation"),
        ("K ⊢ p", "`K`"),
        ("PA ⊢ □p", "`PA`"),
        (r"\vdash_{S5} p", "`S5`"),
        ("rc ω => 1 T", "formula"),
    ] {
        assert!(refusal(line).contains(reason), "{line}: {}", refusal(line));
    }
}

#[test]
fn the_new_functions_bind_as_stated() {
    assert_order!(ω^2[3] == ω * 3 == ω * ω[3] < max(1, ω^ω[2]) == ω^2 > min(cf(Ω * ω), Ω) == ω);
    assert_eq!(["2^3 - 1 - 2", "φ(0)", "f₂(3)", "ω[2]^3"].map(ordinal), [5, 1, 24, 8]);
    assert!("3 -1 + ω".parse::<worms::WormBuf>().is_err());
}

#[test]
fn a_new_word_yields_to_a_name() {
    let mut reader = Reader::new();
    for name in ["max", "cf", "f", "f_2", "H", "min_len", "true", "Box", "A", "α"] {
        reader.define(name, ordinal!(7)).unwrap();
        assert_eq!(
            reader.read::<OrdinalBuf>(&format!("{name} + 1")).unwrap().into_value(),
            8,
            "{name}"
        );
    }
    assert_eq!(formula("max & cf & f_1 & ell").to_string(), "max & cf & f_1 & ell");
}

#[test]
fn each_stage_of_an_expansion_reads_back() {
    for (hierarchy, index, n, value) in [
        (Hierarchy::Fast, "ω + 1", 1, "2"),
        (Hierarchy::Fast, "3", 2, "2048"),
        (Hierarchy::Fast, "1", 1 << 30, "2^31"),
        (Hierarchy::Hardy, "ω^2 + 1", 2, "24"),
        (Hierarchy::Slow, "ω^ω + 1", 2, "5"),
    ] {
        for stage in hierarchy.expand(ordinal(index), n).unwrap().take(40) {
            let text = stage.unwrap().to_string();
            assert_eq!(text.parse(), Ok(ordinal(value)), "{text}");
        }
    }
}

#[test]
fn a_hint_applies_to_its_line() {
    for (line, hint) in [
        ("1+1 # comment", "`//`"),
        ("w*1.5", "no fractions"),
        ("10^^^1", "no pentation"),
        ("2↑↑↑2", "no pentation"),
        ("glp p ⊸ q", "`->`"),
        ("p ⊸ q → r", "`->`"),
        ("glp p = q", "`<->`"),
        ("3!", "factorial"),
    ] {
        assert!(refusal(line).contains(hint), "{line}: {}", refusal(line));
    }
    let signs = "# #A .. . : :: \" ' ! ? @ % ; = < => [ ] ⊸ ↑ , / - * AB x";
    for sign in signs.split(' ') {
        for (is_formula, line) in [
            (false, "1 + @"),
            (false, "ω @ ω"),
            (false, "worm(@)"),
            (false, "spider(@)"),
            (true, "glp p @ q"),
            (true, "rc @ => p"),
            (true, "[0]p -> @"),
        ] {
            let Err(error) = answer(&line.replace('@', sign)) else { continue };
            let says = |words: &[&str]| words.iter().any(|word| error.message().contains(word));
            assert!(!says(&["macro", "splice", "assert_", "#NAME"]), "{line} with {sign}: {error}");
            assert!(
                !(is_formula && says(&["operators on ordinals", "autonomous"])),
                "{line} with {sign}: {error}"
            );
        }
    }
}

#[test]
fn a_tilde_that_latex_sets_as_a_blank_has_a_caution() {
    let kinds = |line| {
        Vec::from_iter(
            Reader::new().answer(line).unwrap().cautions().iter().map(|caution| caution.kind()),
        )
    };
    assert_eq!((kinds(r"~p \to p"), kinds(r"p~\to~p")), (vec![CautionKind::Tilde], vec![]));
}
