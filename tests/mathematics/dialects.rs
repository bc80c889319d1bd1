//! Other authors' notations: their scopes, their printed forms, and their limits.

use crate::support::ordinal;
use worms::{
    Convention, Error, Form, Ordinal, OrdinalBuf, Reader, Style, answer, assert_order, ordinal,
    ordinal_buf, spider,
};

assert_order!(madore(ψ(Ω ^ Ω)) == buchholz(ψ(Ω ^ Ω)) == φ(1, 0, 0) == worm(Γ_0));

fn printed(text: &str, style: Style, form: Form) -> String {
    ordinal(text).display(style.with_form(form)).to_string()
}

#[test]
fn each_form_has_its_authors_spelling() {
    for (value, form, text) in [
        ("SVO", Form::Buchholz, "buchholz(ψ_0(Ω^(Ω^ω)))"),
        ("ε_0 * ω + ω^ω + 1", Form::Buchholz, "buchholz(ψ_0(Ω + 1) + ω^ω + 1)"),
        ("TFBO", Form::Buchholz, "buchholz(ψ_0(Ω_(ω + 1)))"),
        ("Ω_2^3 * (Ω + 1) + ε_(Ω + 1) * 2", Form::Buchholz, "buchholz(Ω_2^3·(Ω + 1) + ψ_1(Ω_2)·2)"),
        ("0", Form::Buchholz, "buchholz(0)"),
        ("e^(10^30)(1)", Form::Buchholz, "buchholz(e^1000000000000000000000000000000(1))"),
        ("ε_0 * ω + 2", Form::Madore, "madore(ω^(ψ(0) + 1) + 2)"),
        ("ε_(ζ_0 + 1)", Form::Madore, "madore(ψ(Ω + 1))"),
        ("BHO", Form::Madore, "madore(ψ(ε_(Ω + 1)))"),
        ("BHO + 1", Form::Madore, "ψ(ε_(Ω + 1)) + 1"),
        ("ψ(Ω)", Form::ManyVeblen, "φ(1, 1, 0)"),
        ("Γ_(Ω + 1) * 2 + ε_0", Form::ManyVeblen, "φ(1, 0, Ω + 1)·2 + φ(1, 0)"),
        ("SVO + Γ_0", Form::ManyVeblen, &(ordinal!(SVO).to_string() + " + Γ_0")),
    ] {
        assert_eq!(printed(value, Style::UNICODE, form), text);
    }
    assert_eq!(printed("ζ_1", Style::ASCII, Form::Madore), "madore(psi(Omega*2))");
    assert_eq!(
        printed("Γ_0", Style::LATEX, Form::Buchholz),
        r"\mathrm{buchholz}(\psi_{0}(\Omega^{\Omega}))"
    );
    assert_eq!(
        spider!(<ε_0/1>).display(Style::UNICODE.with_form(Form::Madore)).to_string(),
        "<madore(ψ(0))/1> T"
    );
}

#[test]
fn a_scope_holds_for_splices_and_for_whole_comparisons() {
    const A: Ordinal = ordinal!(Ω ^ 2);
    assert_order!(buchholz(ψ(#A) == ζ_0 < madore(ψ(#A))) < φ(#A, 0, 0));
    let n = 2;
    assert_eq!(
        ordinal_buf!(madore(ψ(Ω ^ #n)) + ω^^#n + hardy(ω, #n)),
        ordinal!(φ(3, 0) + ω ^ ω + 4)
    );
    let reader = Reader::new().with_convention(Convention::Buchholz);
    let reading = reader.answer("ψ(Ω) + Ω_0 == ε_0 + 1 < paper(ψ(0))").unwrap();
    assert_eq!((reading.value().truth(), reading.cautions()), (Some(true), &[][..]));
    assert_eq!(Reader::new().answer("madore(ψ(0))").unwrap().cautions(), []);
    for (text, reason) in [
        ("madore(ψ_0(0))", "`buchholz(…)`"),
        ("madore(ψ(Ω_2))", "`buchholz(…)`"),
        ("buchholz(1 < 2) + 1", "expected"),
        ("1 + buchholz(1 < 2)", "expected"),
        ("φ_1(0, 0)", "no further argument"),
        ("0^^ω", "no value"),
    ] {
        assert!(answer(text).unwrap_err().message().contains(reason), "{text}");
    }
}

#[test]
fn a_tower_is_repeated_exponentiation() {
    for base in [
        "ω",
        "ω + 1",
        "ω * 2",
        "ω^2",
        "ω^ω + 3",
        "ε_0",
        "ε_0 + 1",
        "ω^(ε_0 + 1)",
        "Γ_0",
        "Ω_2 * 2",
        "1",
        "0",
    ]
    .map(ordinal)
    {
        let mut tower = OrdinalBuf::ONE;
        for height in 0..9 {
            assert_eq!(base.tetration(height), tower, "{base}^^{height}");
            tower = base.pow(tower);
        }
        assert!(
            base.is_finite()
                || (tower < base.tetration(Ordinal::OMEGA)
                    && base.tetration(Ordinal::OMEGA).fundamental(1) <= tower)
        );
    }
    assert_eq!([r"2\uparrow\uparrow 3", "2↑↑3", "2^^2^^1^2 * 4"].map(ordinal), [16, 16, 16]);
    assert_eq!(ordinal!(2).checked_tetration(ordinal!(10 ^ 30)), Err(Error::NumberTooLarge));
}

fn nested(open: &str, seed: &str, close: &str, depth: usize) -> OrdinalBuf {
    ordinal(&(open.repeat(depth) + seed + &close.repeat(depth)))
}

#[test]
fn a_deep_value_is_translated_and_one_with_no_short_term_falls_back() {
    let buchholz = Style::UNICODE.with_form(Form::Buchholz);
    for deep in [
        nested("Γ_(", "0", " + 1)", 300),
        nested("ε_(", "Ω", " + 1)", 3),
        nested("Ω_(", "1", ")", 300),
    ] {
        let text = deep.display(buchholz).to_string();
        assert!(text.starts_with("buchholz(") && ordinal(&text) == deep);
    }
    // Each level of the first names the one below it twice; the others are high or long.
    for (value, form) in [
        (nested("ω^(ε_(", "Ω", " + 1) * 2)", 60), Form::Buchholz),
        (ordinal("e^(10^30)(ε_0 + 1)"), Form::Madore),
        (ordinal("ψ(Ω^Ω^10^9)"), Form::ManyVeblen),
    ] {
        assert_eq!(value.display(Style::UNICODE.with_form(form)).to_string(), value.to_string());
    }
    let doubling = nested("ω^(ε_(", "Ω", " + 1) * 2)", 60);
    assert!(
        (ordinal!(Ω_3) + &doubling).buchholz_psi(0)
            < (ordinal!(Ω_3) + &doubling + 1).buchholz_psi(0)
    );
}
