//! What is printed, and that it reads back.

use crate::support::round_trip::check;
use crate::support::strategy::{
    autonomous_spiders, autonomous_worms, glp_formulas_with_variables, ordinals, worms,
};
use crate::support::{ordinal, seeded, small_terms};
use proptest::prelude::*;
use worms::{
    Error, Form, SpiderBuf, Style, autonomous_spider, autonomous_worm, formula, ordinal, spider,
    worm,
};

#[test]
fn each_alphabet_has_its_spelling() {
    for [unicode, ascii, latex] in [
        ["0", "0", "0"],
        ["ω·2", "w*2", r"\omega \cdot 2"],
        ["ω^ω + 1", "w^w + 1", r"\omega^{\omega} + 1"],
        ["ω^(ω + 1)·2", "w^(w + 1)*2", r"\omega^{\omega + 1} \cdot 2"],
        ["ω^(ω·2)", "w^(w*2)", r"\omega^{\omega \cdot 2}"],
        ["ω^(ω^ω)", "w^(w^w)", r"\omega^{\omega^{\omega}}"],
        ["ω^10", "w^10", r"\omega^{10}"],
        ["ε_0", "eps_0", r"\varepsilon_{0}"],
        ["ε_ω + ε_0", "eps_w + eps_0", r"\varepsilon_{\omega} + \varepsilon_{0}"],
        ["ζ_(ε_0)", "zeta_(eps_0)", r"\zeta_{\varepsilon_{0}}"],
        ["φ(3, 0)", "phi(3, 0)", r"\varphi(3, 0)"],
        ["φ(Ω, Ω)", "phi(Omega, Omega)", r"\varphi(\Omega, \Omega)"],
        ["e^1000000(1)", "e^1000000(1)", "e^{1000000}(1)"],
        ["Γ_1", "Gamma_1", r"\Gamma_{1}"],
        ["ψ_1(Ω_ω)", "psi_1(Omega_w)", r"\psi_{1}(\Omega_{\omega})"],
        [
            "ε_18446744073709551615",
            "eps_18446744073709551615",
            r"\varepsilon_{18446744073709551615}",
        ],
    ] {
        let printed = [Style::UNICODE, Style::ASCII, Style::LATEX]
            .map(|style| ordinal(unicode).display(style).to_string());
        assert_eq!(printed, [unicode, ascii, latex]);
    }
}

#[test]
fn each_form_is_given_on_request() {
    let print =
        |form| ordinal!(ε_1 * 2 + ω ^ ω + 3).display(Style::UNICODE.with_form(form)).to_string();
    assert_eq!(print(Form::Cantor), "ω^(ε_1)·2 + ω^ω + 3");
    assert_eq!(print(Form::Veblen), "φ(1, 1)·2 + φ(0, φ(0, 1)) + 3");
    assert_eq!(print(Form::Hyperexponential), "e^(e^1(1))(2)·2 + e^2(1) + 3");
    let cantor = Style::UNICODE.with_form(Form::Cantor);
    assert_eq!(ordinal!(e ^ 7(1)).display(cantor).to_string().matches('ω').count(), 7);
    assert_eq!(ordinal!(e ^ (10 ^ 6)(1)).display(cantor).to_string(), "e^1000000(1)");
    assert_eq!(format!("{:>5}|{:<3}|", ordinal!(ω * 2), ordinal!(Ω)), "  ω·2|Ω  |");
}

#[test]
fn rows_and_formulas_are_printed_as_the_macros_read_them() {
    assert_eq!(worm!(ω+1 0 Ω ε_0).to_string(), "<ω + 1> 0 Ω <ε_0> T");
    assert_eq!(
        worm!(1 0).display(Style::LATEX).to_string(),
        r"\langle 1 \rangle \langle 0 \rangle \top"
    );
    assert_eq!(spider!(<Ω*2+1/1> <0/ω> <ω/0>).to_string(), "<Ω·2 + 1/1> <0/ω> <ω/0> T");
    assert_eq!(
        spider!(<ω/1>).display(Style::LATEX).to_string(),
        r"\left\langle \omega \atop 1 \right\rangle \top"
    );
    assert_eq!(autonomous_worm!([[] Ω]).to_string(), "(()Ω) T");
    assert_eq!(
        autonomous_spider!((T / T)).display(Style::LATEX).to_string(),
        r"\left( \atop \right)"
    );
    assert_eq!(formula!((1(p & q)) & (T & (T))).to_string(), "<1>(p & q) & (T & T)");
    assert_eq!(formula!((T -> F) -> ![ω]F | T).to_string(), "(T -> F) -> ![ω]F | T");
}

#[test]
fn an_explanation_shows_each_use_of_a_rule() {
    let expected = "\
o(T) = 0
o(0 T) = o(T) + 1 + o(T) = 0 + 1 + 0 = 1
o(ω T) = e^ω(o(0 T)) = e^ω(1) = ε_0
o(ω 0 ω T) = o(ω T) + 1 + o(ω T) = ε_0 + 1 + ε_0 = ε_0·2";
    assert_eq!(worm!(ω 0 ω).explain().unwrap().to_string(), expected);
}

#[test]
fn a_picture_has_a_bead_for_each_entry() {
    let beads = |svg: Result<String, Error>| svg.unwrap().matches("rx=").count();
    assert_eq!(beads(worm!(ω 0 ω).to_svg()), 4);
    assert_eq!(beads(worm!(T).to_svg()), 1);
    assert_eq!(beads(autonomous_worm!([[] Ω] []).to_svg()), 5);
    assert!(autonomous_spider!((/(/))).to_svg().unwrap().contains(">&lt;0/1&gt;<"));
    assert_eq!(ordinal!(1001).to_worm().to_svg(), Err(Error::TooLargeToShow));
    assert_eq!(ordinal!(1001).to_autonomous_spider().to_svg(), Err(Error::TooLargeToShow));
}

#[test]
fn the_picture_in_the_readme_is_current() {
    assert_eq!(worm!(1 2 0 ω 2 ω+1 1).to_svg().unwrap(), include_str!("../../docs/worm.svg"));
}

#[test]
fn every_small_term_reads_back() {
    assert!(small_terms(5).iter().all(|term| check(&term.to_string())));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_notation_reads_back(
        values in (
            ordinals(),
            worms(ordinals(), 8),
            worms(ordinals(), 8).prop_map(|worm| SpiderBuf::from(worm.sharp())),
            autonomous_worms(),
            autonomous_spiders(),
            glp_formulas_with_variables(),
        ),
    ) {
        let (a, b, c, d, e, f) = &values;
        let texts = [
            a.to_string(),
            b.to_string(),
            c.to_string(),
            d.to_string(),
            e.to_string(),
            f.to_string(),
        ];
        let read = (
            texts[0].parse()?,
            texts[1].parse()?,
            texts[2].parse()?,
            texts[3].parse()?,
            texts[4].parse()?,
            texts[5].parse()?,
        );
        prop_assert_eq!(&values, &read);
        prop_assert!(texts.iter().all(|text| check(text)));
    }
}

#[test]
fn no_string_or_line_of_a_graph_is_too_long_for_graphviz() {
    let model = crate::support::formula("<10^20000>p")
        .countermodel(crate::support::formula("q"))
        .unwrap()
        .unwrap();
    let dot = model.to_dot();
    assert!(dot.split('"').all(|string| string.len() < 2_100));
    assert!(dot.replace("\\n\" + \"", "").contains(&format!("≤ 1{}\"", "0".repeat(20_000))));
}

#[test]
fn a_greek_variable_is_printed_as_latex_defines_it_and_reads_back() {
    for letter in "οΑΒΕΖΗΙΚΜΝΟΡΤΧ".chars() {
        let value = crate::support::formula(&format!("{letter}_1' & A & <ω>{letter}"));
        let latex = value.display(Style::LATEX).to_string();
        assert!(latex.starts_with(r"\mathord{") && latex.is_ascii(), "{latex}");
        assert_eq!(crate::support::formula(&latex), value);
        assert_eq!(crate::support::formula(&value.display(Style::ASCII).to_string()), value);
    }
    assert_eq!(crate::support::formula(r"\Rho \land \omicron").to_string(), "Ρ & ο");
}

#[test]
fn a_variable_with_primes_is_its_own_and_reads_back() {
    let text = "p & p' & p'' & long_name' & A_1' & φ'";
    assert_eq!(crate::support::formula(text).to_string(), text);
    assert!(crate::support::round_trip::check(text));
}
