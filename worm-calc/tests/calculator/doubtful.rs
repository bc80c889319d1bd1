//! Lines that are often meant otherwise, and forms in which people paste them.

use worm_calc::Calculator;

use crate::output;

fn cautions(line: &str) -> Vec<String> {
    let response = Calculator::new().respond(line);
    let is_caution =
        |message: &&str| !message.starts_with("read as a claim") && !message.contains("no proof");
    response
        .cautions()
        .iter()
        .map(|note| note.message())
        .filter(is_caution)
        .map(String::from)
        .collect()
}

#[test]
fn each_case_reads_cautions_or_is_refused() {
    for case in include_str!("doubtful.tsv").lines() {
        let [kind, line, meaning] = case.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{case}")
        };
        if kind == "refused" {
            let response = Calculator::new().respond(line);
            assert!(response.error().unwrap().message().contains(meaning), "{line}");
            continue;
        }
        let expected =
            if matches!(meaning, "true" | "false") { meaning.into() } else { output(meaning) };
        assert_eq!(output(line), expected, "{line}");
        assert_eq!(cautions(line).is_empty(), kind == "reads", "{line}: {:?}", cautions(line));
    }
}

#[test]
fn square_brackets_are_a_box_where_any_value_is_read() {
    assert_eq!(output("let a = ω [1] T; let b = 1 [0] T"), "a = <ω>[1]T\nb = <1>[0]T");
    assert_eq!(
        output("let a = ω[1]; let b = <ω[1]> T; let c = ω^2[1] T"),
        "a = 1\nb = 1 T\nc = ω T"
    );
    assert_eq!(output("glp for f in [ω [1] T]: f <-> <ω>[1]T"), "true");
}

#[test]
fn a_denied_turnstile_speaks_of_each_instance_and_the_word_of_some() {
    assert_eq!(
        output("<n>T ⊬ <n + 1>T; ⊬ [m]p -> [n]p; unprovable [m]p -> [n]p"),
        "true\nfalse\ntrue"
    );
    let response = Calculator::new().respond("unprovable [m]p -> [n]p");
    assert!(response.cautions()[0].message().contains("for some"));
}

#[test]
fn a_new_reading_changes_no_old_one() {
    assert_eq!(output("p & <0>q; 1 <0>p -> 1 <0>p; ζ -> ζ"), "false\ntrue\ntrue");
    assert_eq!(
        output(r"\zeta^2_0 = \zeta_0^2; let and = 2; let then = 3; and + then"),
        "true\nand = 2\nthen = 3\n5"
    );
}

#[test]
fn a_bare_psi_in_a_pipe_has_its_caution_each_time() {
    let mut calculator = Calculator::new();
    for line in ["ψ(Ω)", "SVO", ":latex SVO", ":ascii SVO", "ψ_1(Ω_3)", "let a = worm(BHO)"] {
        let response = calculator.respond(line);
        assert_eq!(response.cautions().len(), 1, "{line}");
    }
    for line in [":buchholz SVO", ":textbook BHO", ":latex ε_0", "formula(ψ & (p | ψ_1))", ":help"]
    {
        assert_eq!(calculator.respond(line).cautions(), [], "{line}");
    }
}

#[test]
fn an_error_comes_with_the_caution_that_explains_it() {
    assert!(Calculator::new().respond("$2^53^4$").error().is_some());
    assert!(cautions("$2^53^4$")[0].contains("LaTeX sets only the first digit"));
    assert!(worms::Reader::new().answer("$2^53^4$").unwrap_err().message().contains("caution"));
}

#[test]
fn a_pasted_call_of_a_macro_is_what_it_holds() {
    for (line, expected) in [
        (r#"worms::assert_order!("\\omega\\; + 1 > \\omega", "a; b // c"); 2"#, "true\n2"),
        (r#"assert_rc!(unprovable <0>T => <1>T, "weaker",); // no"#, "true"),
        (r##"assert_glp!(r#"[0]A -> [1]A"#)"##, "true"),
        ("assert_order!(const for a, b in [0, ω] if a < b: ω^a < ω^b);", "true"),
        ("worms::worm!(1 0 1)", "ω·2"),
        ("worm!(1 0 1) + 1", "ω·2 + 1"),
        ("formula![p & q]", "p & q"),
        ("ordinal_buf!(try ω * 2)", "ω·2"),
    ] {
        assert_eq!(output(line), expected, "{line}");
    }
    let line = r#"  ordinal!("ω + * 2")"#;
    assert_eq!(&line[Calculator::new().respond(line).error().unwrap().span().unwrap()], "*");
    assert!(Calculator::new().respond("assert_order!(ω)").error().is_some());
}
