//! The commands for the paper's other notions, for names, and for help.

use worm_calc::Calculator;

use crate::output;

#[test]
fn each_command_shows_what_the_library_has() {
    for (line, expected) in [
        (
            ":parts 2 1 3 1 2",
            "length: 5\nleast entry: 1\ngreatest entry: 3\nhead at the least entry: 2 T\n\
             body at the least entry: 3 1 2 T",
        ),
        (":parts <1>T & <0><2>T", "as a worm, ♭: 1 0 2 T"),
        (":parts <0/1> <0/0> <ω/0>", "head: <0/1> T\nbody: <ω/0> T"),
        (":parts Ω", "projection: Γ_0"),
        (":member Γ_0, 0, 0", "in C: false"),
        (":member Γ_1, 0, 1", "in C: false\nthe least member of C from there on: Ω\nin U: false"),
        (":battle 0 0", "step 3: T, with the ordinal 0"),
        (":battle 1 2", "it goes on"),
        (":goodstein 3", "base 2: 3, with the ordinal ω + 1\nbase 3: 3, with the ordinal ω\n"),
        (":goodstein 4", "base 3: 26, with the ordinal ω^2·2 + ω·2 + 2"),
        ("let a = ω; let b = 2; :drop b; :names", "`b` has no value now\na = ω"),
    ] {
        let shown = output(line);
        assert!(shown.contains(expected), "{line}\n{shown}");
    }
}

#[test]
fn help_has_topics() {
    for (topic, expected) in
        [(":sup", "the supremum"), ("steps", "rule by rule"), ("phi", "Veblen's function")]
    {
        let help = output(&format!(":help {topic}"));
        assert!(help.lines().count() == 1 && help.contains(expected), "{help}");
    }
}

#[test]
fn a_name_without_a_value_is_named() {
    for line in ["let b = a*2", "let a = 1; :drop a; let b = a + 1", ":drop a"] {
        let response = Calculator::new().respond(line);
        let message = response.error().expect(line).message();
        assert!(message.contains("`a`"), "{line}: {message}");
    }
}
