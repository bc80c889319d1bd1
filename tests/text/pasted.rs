//! Text as people write it in public: what it is read as, what is cautioned, and what the hints say.

use crate::support::cases::pasted;
use crate::support::{formula, ordinal};
use worms::{
    CautionKind, Error, OrdinalBuf, Reader, SpiderBuf, WormBuf, answer, formula, ordinal, worm,
};

#[track_caller]
fn refusal(text: &str) -> String {
    answer(text).expect_err(text).message().into()
}

/// The parts of a message that say what a case describes.
fn named_in_message(description: &str) -> Vec<&str> {
    match description {
        "ω·3, ω^3 or ω_3" => vec!["`ω * 3`", "`ω^3`", "`ω_3`"],
        "w*4 or w^4" => vec!["`w * 4`", "`w^4`"],
        "ω·ω, ω^ω or ω_ω" => vec!["`ω * ω`", "`ω^ω`", "`ω_ω`"],
        "3·ω, which is ω, or ω·3" => vec![r"`3 * \omega`", r"`\omega * 3`"],
        "another notation system, with no guess at ζ" => vec!["another notation system"],
        "the bound on all notations" => vec!["bound on all notations"],
        "w is reserved" => vec!["`w` is reserved"],
        literal => vec![literal],
    }
}

#[test]
fn each_case_is_read_cautioned_or_refused() {
    for [verdict, text, meaning] in pasted() {
        if verdict == "refused" {
            let message = refusal(&text);
            assert!(
                named_in_message(&meaning).iter().all(|part| message.contains(part)),
                "{text}: {message}"
            );
            continue;
        }
        let reading =
            Reader::new().answer(&text).unwrap_or_else(|error| panic!("{}", error.annotate(&text)));
        let expected = meaning
            .parse()
            .map_or_else(|_| ordinal(&meaning).to_string(), |truth: bool| truth.to_string());
        assert_eq!(reading.value().to_string(), expected, "{text}");
        assert_eq!(reading.cautions().is_empty(), verdict == "reads", "{text}");
    }
}

#[test]
fn scripts_in_latex_belong_to_their_base() {
    for (text, meaning) in [
        (r"\omega^2_1", "Ω^2"),
        (r"\omega^\omega_1", "Ω^ω"),
        (r"\omega^{\omega+1}_{2}\cdot 3", "Ω_2^(ω + 1) * 3"),
        (r"\varepsilon^\omega_\omega", "ε_ω^ω"),
        (r"\aleph^2_0 + 1", "ω^2 + 1"),
        (r"2\cdot\omega^{\omega^2_1}_2", "Ω_2^Ω^2"),
        (r"\omega^\varepsilon_1", "ε_1"),
        (r"2^\omega_1", "Ω"),
        (r"\omega^{1_000}", "ω^1000"),
        (r"\varepsilon_02", "ε_0 * 2"),
        (r"\omega^\mathbf{\omega+1}", "ω^(ω + 1)"),
        (r"\mathbf{\omega+1}\cdot 2", "ω + 2"),
        (r"{\displaystyle \omega+1}\cdot 2", "ω * 2 + 1"),
        (r"e^1\omega^2", "ω^ω^2"),
        (r"e^1 e^1 2 \cdot 3", "ω^ω^2 * 3"),
        (r"\omega\omega", "ω^2"),
        (r"<math display=block>\omega~+~1.</math>", "ω + 1"),
    ] {
        assert_eq!(text.parse(), Ok(ordinal(meaning)), "{text}");
    }
}

#[test]
fn what_could_be_misread_is_refused() {
    for (text, reason) in [
        ("2(ω + 1)", "`2 * (…)`"),
        (r"\omega 0 \omega", "worm(…)"),
        (r"\mathbf{2}\omega", "absorbs"),
        (r"worm(\omega2)", "ambiguous"),
        (r"worm(\mathbf{1}\mathbf{2})", "run together"),
        ("worm(ω³4)", "run together"),
        ("w^2_(1)", "no product"),
        ("ω{2}", "no product"),
        ("ω + 1 ⊕ ω", "brackets"),
        ("ω ⊗ ω * 2", "brackets"),
        (r"e^\omega \omega 2", "e^a(b"),
        ("worm(1↑0 1)", "which entries"),
        ("worm(1,,2)", "found `,`"),
        ("worm(1) + 1 ◁ worm(2)", "compares worms"),
        ("worm(0) ◁ worm(1) == ω", "either worms or ordinals"),
        ("ω··2", "one `*`"),
        ("ω. + 1", "fractions"),
        (r"\mathbb{W}", "not part"),
        ("ε_02", "`*` after the 0"),
        ("1 + □", "modality"),
        ("glp <1>w -> T", "`w` is reserved"),
    ] {
        assert!(refusal(text).contains(reason), "{text}: {}", refusal(text));
    }
}

#[test]
fn no_hint_guesses_at_another_symbol_or_says_to_remove_one() {
    for text in [
        r"\theta", r"\beta", r"\Psi(0)", r"\xi", "theta", "beta", "θ", "ω ≺ 1", "ω ⋆ 1", "ω | 1",
        "ω ◁", "ω)",
    ] {
        let message = refusal(text);
        assert!(
            !message.contains("did you mean") && !message.contains("remove"),
            "{text}: {message}"
        );
    }
    assert!(refusal(r"\omgea").contains(r"did you mean `\omega`"));
}

#[test]
fn rows_and_formulas_take_the_new_signs() {
    let worm = |text: &str| text.parse::<WormBuf>().unwrap();
    assert_eq!(worm("2 1↑(0, 1) ω↓(ω) T"), worm!(2 1 2 0));
    assert_eq!(worm("ω+1↑⟨0⟩⟨1⟩⊤"), worm!(ω+1 ω+2));
    assert_eq!(worm("<1>^3 <2>^0 0"), worm!(1 1 1 0));
    assert_eq!(worm("(1)(0)"), worm!(1 0));
    assert_eq!("Ω↑(<1/0>), <0/0>".parse(), Ok(SpiderBuf::from(worms::spider!(<1/1> <0/0>))));
    assert_eq!(formula("□^2 ◇p ∧ [1]²q"), formula!([0][0]<0>p & [1][1]q));
    assert_eq!(formula("(ω + 1)↑(◇p & 1↓<2>q) & r"), formula!(<ω + 1>p & <ω + 2>q & r));
    assert_eq!(
        formula("eta & fast_1 & gamma0 & madore").to_string(),
        "eta & fast_1 & gamma0 & madore"
    );
    assert_eq!(answer("glp <0>^99999999 T").unwrap_err().reason(), Some(Error::TooLarge));
}

#[test]
fn triangles_are_the_papers_orders() {
    for (line, truth) in [
        ("0 0 ◁ 1 ◁ 0 1", true),
        ("worm(1) ◁_1 worm(0 1)", false),
        ("worm(2) ▷_1 worm(1 1)", true),
        ("worm(1 0) ⊴ worm(1)", true),
        ("autonomous_worm([[]]) ◁ spider(<0/1>)", true),
        ("T ◁_ω ω T", true),
    ] {
        assert_eq!(answer(line).map(|answer| answer.truth()), Ok(Some(truth)), "{line}");
    }
}

#[test]
fn a_caution_names_both_readings_at_its_place() {
    for (text, kind, place, readings) in [
        (r"1+\omega^22", CautionKind::LongScript, "22", ["^{22}", r"^{2} \cdot 2"]),
        (r"glp \langle 0\rangle^10\top", CautionKind::LongScript, "10", ["^{10}", "^{1}"]),
        ("w^2_1", CautionKind::SeparatorInScript, "2_1", ["`21`", "(a_1)^2"]),
        (
            r"\Omega\left(2\right)",
            CautionKind::OmegaOfArgument,
            r"\Omega\left(",
            [r"\Omega_{a}", r"\cdot"],
        ),
        (r"\Upomega^2", CautionKind::IteratedOmega, r"\Upomega^", ["power", "iterated"]),
        ("1 + psi(0)", CautionKind::Psi, "psi", ["paper(", "buchholz("]),
    ] {
        let reading = Reader::new().answer(text).unwrap();
        let [caution] = reading.cautions() else { panic!("{text}: {:?}", reading.cautions()) };
        assert_eq!((caution.kind(), &text[caution.span()]), (kind, place));
        assert!(readings.iter().all(|reading| caution.message().contains(reading)), "{caution}");
    }
    for clean in [
        "w^22",
        "w^1_000",
        "1_0",
        "Ω(2)",
        r"\omega^{22}",
        "$ω²²$",
        r"e^\Omega(2)",
        r"\Upomega(2)",
        r"\Omega^2",
    ] {
        assert_eq!(Reader::new().answer(clean).unwrap().cautions(), [], "{clean}");
    }
}

#[test]
fn a_name_stands_for_its_value() {
    let mut reader = Reader::new();
    reader.define("a", ordinal!(ω + 2)).unwrap();
    reader.define("v", worm!(1 0 1)).unwrap();
    reader.define("f1", formula!(p & q)).unwrap();
    for line in [
        "a * 2 == ω*2 + 2",
        "o(v) == v == ω*2",
        "o(<v>) == e^(ω*2)(1)",
        "o(a 0 v) > v",
        "rc <a>f1 & v => <1>q",
        "v ◁ 2",
    ] {
        assert_eq!(
            reader.answer(line).map(|reading| reading.value().truth()),
            Ok(Some(true)),
            "{line}"
        );
    }
    assert!(reader.read::<OrdinalBuf>("f1").unwrap_err().message().contains("is a formula"));
    for built_in in ["w", "T", "eps_0", "eta", "omega2", "rc", "ω", "1a", "a b", ""] {
        assert!(reader.define(built_in, ordinal!(1)).is_err(), "{built_in}");
    }
}

#[test]
fn a_precision_never_cuts_a_value_short() {
    let number = ordinal!(12345);
    assert_eq!(
        format!("{number:8.2}|{number:.1}|{number:08}|{number:*^7}"),
        "12345   |12345|00012345|*12345*"
    );
    assert_eq!(format!("{:06.1}|{:>7.1}", ordinal!(ω + 1), worm!(1 0)), "ω + 1 |  1 0 T");
}
