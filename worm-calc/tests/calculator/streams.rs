//! What the command reads from a stream, and its commands for longer output.

use crate::command::run;

#[test]
fn the_calculator_goes_on_after_a_bad_line() {
    let (output, errors, status) = run(&[], b"// a comment\n\nw + * 1\n\xff\n:nope\n2^3");
    assert_eq!((output.as_str(), status), ("error\nerror\nerror\n8\n", 1));
    assert!(
        errors.starts_with("line 3: expected an ordinal")
            && errors.contains("w + * 1\n      ^\n")
            && errors.contains("UTF-8"),
        "{errors}"
    );
}

#[test]
fn the_calculator_reads_each_encoding_and_line_ending() {
    assert_eq!(run(&[], b"\0\n1\n").0, "error\n1\n");
    for mark in ["", "\u{feff}"] {
        for newline in ["\n", "\r\n", "\r"] {
            let text = format!("{mark}ω² + 𝜔{newline}// ε{newline}{newline}1 ≤ 2{newline}");
            let utf_16 =
                |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
            for bytes in
                [text.as_bytes().to_vec(), utf_16(u16::to_le_bytes), utf_16(u16::to_be_bytes)]
            {
                assert_eq!(
                    run(&[], &bytes),
                    ("ω^2 + ω\ntrue\n".into(), String::new(), 0),
                    "{bytes:?}"
                );
            }
        }
    }
}

#[test]
fn the_calculator_has_commands_for_longer_output() {
    for (command, expected) in [
        (":help", ":explain W"),
        (":latex w^w*2", "\\omega^{\\omega} \\cdot 2\n"),
        (":latex spider(<0/1>)", r"0 \atop 1"),
        (":latex worm(1) + worm(1)", "\\omega \\cdot 2\n"),
        (":ascii ε_0", "eps_0\n"),
        (":cantor ε_0", "ω^(ε_0)\n"),
        (":veblen ε_0", "φ(1, 0)\n"),
        (":hyper ω^ω", "e^2(1)\n"),
        (":explain 1 0 1", "ω + 1 + ω = ω·2\n"),
        (":explain worm(1 0 1)", "ω + 1 + ω = ω·2\n"),
        (":draw 1 0 1", "<title>order type ω·2</title>"),
        (":draw [[]]", "<title>(()) T</title>"),
        (":seq ε_0", "[3] = ω^ω\n"),
        (":seq Ω^2[ω]", "[ω] = ω^(Ω + ω)\n"),
        (":spell Γ_0", "autonomous worm: (Ω) T\n"),
        (":why rc <0>T => <1>T", "w0 <0> w1"),
        (":why glp <0>T", "clause !<0>T\n"),
        (":dot rc <0>T => <1>T", "0 -> 1"),
    ] {
        let (output, errors, status) = run(&[command], b"");
        assert!(status == 0 && output.contains(expected), "{command}:\n{output}{errors}");
    }
}
