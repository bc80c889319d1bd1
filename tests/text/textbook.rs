//! The textbook form.

use worms::{Convention, Form, Ordinal, Style};

use crate::support::{ordinal, small_terms};

const TEXTBOOK: Style = Style::UNICODE.with_form(Form::Textbook);

#[test]
fn each_case_is_printed_in_the_scope_of_its_line() {
    for case in include_str!("../cases/text/textbook_form.tsv").lines() {
        let (text, expected) = case.split_once('\t').unwrap();
        let authors = [("madore", Convention::Madore), ("buchholz", Convention::Buchholz)];
        let author = authors.into_iter().find(|(name, _)| text.starts_with(name));
        let style = author.map_or(TEXTBOOK, |(_, author)| TEXTBOOK.with_convention(author));
        assert_eq!(ordinal(text).display(style).to_string(), expected);
    }
}

#[test]
fn the_parts_of_a_value_are_in_the_same_form() {
    for text in [
        "ω^(ω^(ω^(ω^ω)))",
        "ω^^6·2 + 1",
        "ε_(ω^^1000000)",
        "φ(ω^^1000000, 0)",
        "ω^(ω^(ω^(ω^(ω^(ω^(ω^2))))))",
        "e^1000000(Ω·ω + 1)",
        "Γ_(Γ_0)",
        "φ(2, 0, ζ_1)",
        "Ω^(ε_(Ω + 1) + 1) + ε_(Ω + 1)·ω + Ω·(ω + 1)",
        "Ω_ω^2·(Ω + 1) + Γ_(Ω + 1)",
        "paper(Γ_(ψ(Ω^(Ω^ω)) + 1) + φ(1, 1, 0))",
        "paper(ψ_1(Ω_2^(Ω_2^ω)))",
    ] {
        assert_eq!(ordinal(text).display(TEXTBOOK).to_string(), text);
    }
    let madores = TEXTBOOK.with_convention(Convention::Madore);
    assert_eq!(ordinal("BHO + ε_0").display(madores).to_string(), "madore(ψ(ε_(Ω + 1)) + ε_0)");
    assert_eq!(Ordinal::BUCHHOLZ.display(madores).to_string(), "paper(ψ(Ω_ω))");
}

#[test]
fn a_collapse_has_its_author_and_is_absent_below_the_small_veblen_ordinal() {
    let deep = ["ε_(".repeat(1000) + "ψ(Ω_2)" + &" + 1)".repeat(1000), "ψ(Ω^Ω^10^30)".into()];
    for value in small_terms(6).into_iter().chain(deep.map(|text| ordinal(&text))) {
        let text = value.display(TEXTBOOK).to_string();
        assert_eq!(text.contains('ψ'), text.starts_with("paper("), "{text}");
        assert!(value >= ordinal("ψ(Ω^Ω^10000)") || !text.contains('ψ'), "{text}");
        assert_eq!(text.parse(), Ok(value), "{text}");
    }
}
