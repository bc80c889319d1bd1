//! The slips of a first program, and whether each error leads to its fix.

use crate::support::consumer::Consumer;

const HEADER: &str = "#![allow(unused)] use worms::*; fn size(_: &[u8]) -> u8 { 0 } \
                      const T: [Ordinal; 3] = [ordinal!(1), ordinal!(w), ordinal!(2)];\n";

/// Each line of a program, and parts of its error.
const SLIPS: &[(&str, &[&str])] = &[
    ("fn a(t: &[u8]) { decreases!(size(&t)); }", &["write `#(size(&t))`"]),
    ("fn b(t: &[u8]) { decreases!(#size(&t)); }", &["write `#(size(&t))`"]),
    ("fn c(t: &[u8]) { decreases!(t.len()); }", &["write `#(t.len())`"]),
    ("fn d(t: &[u8]) { decreases!(t[0]); }", &["write `#(t[0])`"]),
    ("fn e(n: u8) { decreases!(#n - 1); }", &["write `#(n - 1)`"]),
    ("fn f(m: u8, n: u8) { decreases!((#m, #n)); }", &["takes no brackets", "write `#m, #n`"]),
    ("assert_order!(ω < ε_0 && ε_0 < Γ_0);", &["write a chain"]),
    ("assert_order!(ω, ε_0);", &["expected a relation"]),
    ("#[measure(#n)] async fn g(n: u8) {}", &["`async fn`", "`LoopMeasure`"]),
    ("#[measure(#n)] struct H;", &["a function with a body"]),
    (
        "assert_order!(for i in 0..#(T.len() - 1): #(T[i]) < #(T[i + 1]), \"it ascends\");",
        &["failed: it ascends", "for i = 1", "left: ω", "right: 2"],
    ),
    ("assert_order!(for a in #T: a < ω);", &["for a = T[1]", "left: ω"]),
    ("assert_order!(for a, b in #T: 1 > 2);", &["for b = T[0]", "left: 1"]),
    ("assert_rc!(for i in 0..#(T.len()): <1>T => <i>T);", &["for i = 2"]),
    ("assert_order!(for i, j in 0..#(1000): i < ω);", &["limit of 50,000"]),
    ("assert_order!(for i in 0..#(-1_i8): i < ω);", &["the end of a range"]),
    ("assert_order!(for i in 0..#(T.len() - 3): i < 0);", &["warning", "nothing was checked"]),
    ("assert_order!(for i in 3..3: i < 0);", &["warning", "nothing was checked"]),
    ("assert_order!(1 > 2, concat!(\"see \", stringify!(T)));", &["failed: see T"]),
];

/// Each is a program of its own, so that no error hides another.
#[test]
fn each_slip_is_told_its_fix() {
    let user = Consumer::new("everyday");
    for (place, (line, _)) in SLIPS.iter().enumerate() {
        user.write(&format!("src/bin/slip_{place}.rs"), &format!("{HEADER}{line}\nfn main() {{}}"));
    }
    let reports = user.check();
    for (place, (line, expected)) in SLIPS.iter().enumerate() {
        let file = format!("slip_{place}.rs");
        let own = reports.iter().filter(|report| report.file.ends_with(&file));
        let said: String = own.map(|report| &*report.text).collect();
        assert!(expected.iter().all(|part| said.contains(part)), "{line}\n{said}");
    }
}
