//! The macros in users' crates: renamed, re-exported, without `std`, under strict lints, after rustfmt,
//! and at the limits of the const evaluator.

use crate::support::consumer::Consumer;

#[test]
fn a_renamed_and_re_exported_dependency_works() {
    let library =
        "#![deny(warnings)]\npub use notation::{Ordinal, assert_order, assert_rc, ordinal, worm};";
    let program = "use renamed::*;\nconst A: Ordinal = ordinal!(#(worm!(1)) + \
                   1);\nassert_order!(#A > ω);\nassert_rc!(<#A>T => <ω>T);\nfn main() { \
                   print!(\"{A}\") }";
    let consumer =
        Consumer::with_dependency("renamed", "notation = { package = \"worms\", path = PATH }");
    assert_eq!(consumer.write("src/lib.rs", library).write("src/main.rs", program).run(), "ω + 1");
}

#[test]
fn without_std_or_alloc_the_macros_work_and_long_values_print() {
    let library = "#![no_std]\n#![deny(warnings)]\n#![forbid(non_ascii_idents, unsafe_code)]\nuse \
                   worms::*;\npub const W: Worm = worm!(w 0 w);\npub static LONG: Ordinal = \
                   ordinal!(#W + (w + 1)^500 + 2^9000);\nassert_order!(#W == eps_0 * \
                   2);\nassert_order!(\"ε₀ < ω₁\");\nassert_rc!(#W => <0>T);\nassert_glp!(T);";
    let consumer =
        Consumer::with_dependency("bare", "worms = { path = PATH, default-features = false }");
    let printed = consumer
        .write("src/lib.rs", library)
        .write("src/main.rs", "fn main() { print!(\"{}\", bare::LONG) }")
        .run();
    assert_eq!(printed, crate::support::ordinal("ε_0 * 2 + (ω + 1)^500 + 2^9000").to_string());
}

#[test]
fn greek_letters_that_look_latin_raise_no_warning() {
    let consumer = Consumer::new("confusable");
    for item in [
        "worms::assert_order!(ε_0 < Γ_0);",
        "pub const A: worms::Ordinal = worms::ordinal!(φ(1, π(0)));",
    ] {
        consumer.write("src/lib.rs", &format!("#![deny(warnings)]\n{item}")).assert_clean();
    }
    assert_eq!(consumer.write("src/lib.rs", "worms::assert_order!(ε_0 <);").check().len(), 1);
}

#[test]
fn formatting_changes_no_value() {
    let deep = |open: &str, middle: &str, close: &str| open.repeat(60) + middle + &close.repeat(60);
    let mut notations: Vec<String> = [
        "autonomous_worm!(((((())))) T)",
        "autonomous_worm!([[[[]]]])",
        "autonomous_worm!([[[]]][[[Ω]]])",
        "autonomous_worm!(\"(((())))\")",
        "autonomous_spider!((((/)/)/))",
        "autonomous_spider!(((T/T)/(T/T))((T/T)/T))",
        "ordinal!(autonomous_worm(((())) T) + ((((1)))))",
        "ordinal!(e^Ω(((2))) + ε_{ω} + ω^{ω+1})",
        "worm!(((1))((2)))",
        "worm!(1..#W)",
        "formula!(((p))&((q)))",
    ]
    .map(String::from)
    .to_vec();
    notations.push(format!("autonomous_worm!({})", deep("[", "", "]")));
    notations.push(format!("autonomous_spider!({})", "(T/T)".repeat(40)));
    notations.push(format!("ordinal!({})", "φ(1, ".repeat(20) + "ε_{ω}" + &")".repeat(20)));
    let prints: String = notations
        .iter()
        .map(|notation| format!("let value={notation};println!(\"{{value}}\");\n"))
        .collect();
    let program = format!("use worms::*;\nconst W: Worm = worm!(2);\nfn main() {{\n{prints}}}\n");
    let consumer = Consumer::new("formatted");
    let before = consumer.write("src/main.rs", &program).run();
    assert!(consumer.cargo(&["fmt"]).status.success());
    assert!(!consumer.read("src/main.rs").contains("(((2)))"), "rustfmt left the macros alone");
    assert_eq!((before.lines().count(), consumer.run()), (notations.len(), before));
}

const NESTINGS: [(&str, &str); 6] = [
    ("ω^(", " + 1)"),
    ("φ(", " + 1, 0)"),
    ("e^(", ")(2)"),
    ("Ω_(", ")"),
    ("ψ(Ω + ", ")"),
    ("ε_(", " * 2)"),
];

fn nested((open, close): (&str, &str), seed: &str, depth: usize) -> String {
    open.repeat(depth) + seed + &close.repeat(depth)
}

#[test]
fn spliced_values_of_200_terms_or_25_levels_evaluate() {
    let sum = |offset: usize| {
        (1..=200)
            .rev()
            .map(|n| format!("ω^(ω * {n} + {offset}) * 3"))
            .collect::<Vec<_>>()
            .join(" + ")
    };
    let mut pairs = vec![(sum(1), sum(2))];
    pairs.extend(NESTINGS.map(|nesting| (nested(nesting, "ω", 25), nested(nesting, "ω * 2", 25))));
    let mut items = String::from("use worms::*;\n");
    for (n, (a, b)) in pairs.iter().enumerate() {
        items += &format!(
            "pub const A{n}: Ordinal = ordinal!({a});\npub const B{n}: Ordinal = ordinal!({b});\n"
        );
        for expression in [
            "A + B",
            "A * B",
            "A^B",
            "rem(B, A)",
            "natural_sum(A, B)",
            "ψ(A)",
            "π(A)",
            "buchholz(ψ(Ω_2 + paper(A)))",
            "φ(1, A, 2)",
            "φ(1, 2, B)",
            "A^^3",
            "Γ_(A)",
            "worm(A 0 B A)",
        ] {
            let spliced =
                expression.replace('A', &format!("#A{n}")).replace('B', &format!("#B{n}"));
            let written =
                expression.replace('A', &format!("({a})")).replace('B', &format!("({b})"));
            items += &format!("assert_order!({spliced} == {written});\n");
        }
    }
    let entries =
        |entry: fn(usize) -> usize| (0..200).map(|n| format!("{} ", entry(n))).collect::<String>();
    items += &format!(
        "pub const V: Worm = worm!({});\npub const W: Worm = worm!({});\n",
        entries(|n| n * n % 7),
        entries(|n| n)
    );
    items += "assert_order!(#V < #W < worm(promote(ω, ..#V ..#W)));\nassert_rc!(#V & #W => \
              #V);\nassert_rc!(unprovable #W => <0>#W);";
    Consumer::new("large_splices").write("src/lib.rs", &items).assert_clean();
}

#[test]
fn a_failure_with_splices_says_what_is_wrong_once() {
    let deep = nested(NESTINGS[1], "1", 25);
    let too_deep = nested(NESTINGS[1], "1", 200);
    let header = format!(
        "use worms::*; pub const W: Worm = worm!(ω 0 ω); pub const DEEP: Ordinal = \
         ordinal!({deep}); pub const TOO_DEEP: Ordinal = ordinal!({too_deep});"
    );
    let shown = crate::support::ordinal(&deep).to_string();
    let failures = [
        (
            "assert_order!(1 < #W < ε_0 + 1, \"why\");",
            &["`#W < ε_0 + 1` failed: why", "left: ε_0·2", "right: ε_0 + 1"][..],
        ),
        ("assert_order!(ψ(Ω^#W) < 1);", &["left: paper(ψ("]),
        ("assert_order!(W < eps_0);", &["`#W`"]),
        ("assert_rc!(for n: <ω>T => <n>T);", &["`if n < ω`"]),
        ("assert_order!(φ(ω, 0, 0)[3] == 0);", &["this library's fundamental sequence"]),
        ("assert_rc!(for n: <n + 10000>T => <9^40000>T);", &["limit"]),
        ("assert_order!(#W < worm(21));", &["`<21>`"]),
        (
            "assert_order!(for a, b in [1, #W]: a + b == b + a);",
            &["for a = 1, b = #W", "right: ε_0·2 + 1"],
        ),
        (
            "assert_order!(for a in [0, 1] if a < #W: div(1, a) == 1);",
            &["for a = 0: division by zero"],
        ),
        ("assert_rc!(unprovable for v in [#W]: v => <0>T);", &["every instance holds"]),
        ("assert_order!(#DEEP < 1);", &[&shown]),
        ("assert_order!(ψ(Ω * #(2)) == ε_1);", &["it holds with Buchholz's ψ"]),
        ("assert_order!(ψ(Ω) == ζ_0);", &["it holds with Madore's ψ"]),
        ("assert_order!(#TOO_DEEP > 1);", &["nested too deep", "at run time"]),
        ("assert_order!((#W + 1)^100000 > 1);", &["at run time"]),
        ("assert_order!((#W + 1)^1000000000 > 1);", &["too large"]),
        ("assert_rc!(<0>T => #W);", &["RC does not derive this"]),
        ("assert_rc!(#(formula!(!T)) => T);", &["belong to GLP"]),
        ("pub fn f() -> Ordinal<'static> { ordinal!(-#W + 1) }", &["needs `a <= b`"]),
        ("pub const X: Spider = spider!(<Ω_(#W)/0>);", &["λ < Ω_(μ+1)"]),
        ("pub const Y: Worm = worm!(..#DEEP);", &["cannot be spliced here"]),
        ("pub const Z: Ordinal = ordinal!(#(\"ω\"));", &["cannot be spliced here"]),
        ("pub const N: Ordinal = ordinal!(#(-1_i8));", &["negative integer"]),
        ("assert_order!(#(|space| DEEP.div_in(Ordinal::ZERO, space)) > 0);", &["division by zero"]),
        ("pub const U: Ordinal = ordinal!(#MISSING);", &["MISSING"]),
    ];
    let consumer = Consumer::new("failing_splices");
    for (item, expected) in failures {
        let errors = consumer.write("src/lib.rs", &format!("{header}\n{item}")).check();
        assert!(errors.len() == 1 && errors[0].line == 2, "{item}: {errors:#?}");
        assert!(expected.iter().all(|part| errors[0].text.contains(part)), "{}", errors[0].text);
    }
}

#[test]
fn deep_and_long_values_without_splices_need_nothing_of_the_const_evaluator() {
    let mut items = String::from("worms::assert_order!((ω + 1)^100000 < (ω + 1)^100000 + 1);\n");
    for nesting in NESTINGS {
        items += &format!(
            "worms::assert_order!(\"{} <= {}\");\n",
            nested(nesting, "ω", 500),
            nested(nesting, "ω * 2", 500)
        );
    }
    Consumer::new("deep_literals").write("src/lib.rs", &items).assert_clean();
}

#[test]
fn the_error_in_the_readme_is_what_rustc_prints() {
    let claim = "worms::assert_order!(worm(1 0 1) < ω + 1);";
    let errors = Consumer::new("readme_error").write("src/lib.rs", claim).check();
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(
        words(include_str!("../../README.md")).contains(&words(&errors[0].text)),
        "{}",
        errors[0].text
    );
}

#[test]
fn a_caution_is_a_warning_at_its_token() {
    let consumer = Consumer::new("cautious");
    let header = "use worms::*; pub const W: Worm = worm!(1 0 1);";
    for (item, expected) in [
        ("assert_order!(o(#W) > ω*2);", "`..#V`"),
        ("pub const V: Worm = worm!(<#W> 0 #W);", "`<#V>`"),
        ("pub fn f(w: &WormBuf) -> WormBuf { worm_buf!(0 #w) }", "`..#V`"),
        ("pub const A: Ordinal = ordinal!(r\"\\omega^22\");", "^{22}"),
        ("pub fn g(x: Ordinal) -> bool { matches!(x, ordinal!(ω^2_1)) }", "(a_1)^2"),
        ("assert_order!(W > ε_0);", "`#W`"),
        ("assert_order!(W > #W);", "`#W`"),
        ("pub fn f(w: u8) -> OrdinalBuf { ordinal_buf!(ω * w + #w) }", "`#w`"),
        ("const K: u64 = 0; assert_order!(for K in [5, 6]: #K == 0);", "the variable of `for`"),
        ("assert_order!(for a in [1, 2] if a > 2: a == 0);", "no instance"),
        ("assert_order!(for a in [1, 2] if a > #W: a == 0);", "no instance"),
        ("assert_glp!(\"p -> q => q -> p\");", "brackets"),
        ("assert_glp!(\"Box 2 p -> [0]<0>p\");", "`[1]p`"),
        ("assert_rc!(r\"\\langle\\Omega(2)\\rangle p => T\");", "product"),
    ] {
        let warnings = consumer.write("src/lib.rs", &format!("{header}\n{item}")).check();
        assert!(warnings.len() == 1 && warnings[0].line == 2, "{item}: {warnings:#?}");
        assert!(
            warnings[0].text.starts_with("warning") && warnings[0].text.contains(expected),
            "{}",
            warnings[0].text
        );
    }
    let clean = "assert_order!(o(..#W) == #W < o(<#W>) < o(#W + 1 #(3)) < ψ(0)); \
                 assert_order!(for a in [1, #W] if a >= #W: a > w); assert_order!(Omega(1 + w) > \
                 W);";
    consumer.write("src/lib.rs", &format!("{header}\n{clean}")).assert_clean();
}

#[test]
fn what_compiles_does_not_depend_on_debug_assertions() {
    let terms: Vec<_> = (1..=56).rev().map(|n| format!("ω^{n}")).collect();
    let items = format!(
        "const P: worms::Ordinal = worms::ordinal!({});\nworms::assert_order!(natural_product(#P, \
         #P) > 0);",
        terms.join(" + ")
    );
    let consumer = Consumer::new("profiles");
    consumer.write("src/lib.rs", &items).assert_clean();
    let release = consumer.cargo(&["check", "--release"]);
    assert!(release.status.success(), "{}", String::from_utf8_lossy(&release.stderr));
}

#[test]
fn every_edition_gets_the_values_and_the_messages() {
    let items = "#[macro_use] extern crate worms; pub const A: worms::Ordinal<'static> = \
                 ordinal!(w + #(1));\nassert_order!(#A > w); pub fn f(n: u8) -> worms::OrdinalBuf \
                 { debug_decreases!(#n); ordinal_buf!(try w * #n).unwrap() }\n";
    for edition in ["2015", "2018", "2021"] {
        let consumer = Consumer::new(&format!("edition_{edition}"));
        consumer.write("Cargo.toml", &consumer.read("Cargo.toml").replace("2024", edition));
        consumer.write("src/lib.rs", items).assert_clean();
        let errors = consumer.write("src/lib.rs", &format!("{items}assert_order!(w < 1);")).check();
        assert!(errors.len() == 1 && errors[0].text.contains("`w < 1` failed"), "{errors:#?}");
    }
}

#[test]
fn the_run_time_macros_work_re_exported_without_std_and_raise_no_lint() {
    let lints = "#![deny(warnings, unused, unused_results, unused_qualifications, \
                 rust_2018_idioms, let_underscore_drop, clippy::pedantic, \
                 clippy::nursery)]\n#![forbid(non_ascii_idents, unsafe_code)]";
    let library = format!(
        "#![no_std]\n{lints}\npub use notation::*;\n#[must_use] pub fn count(mut n: u8) -> \
         OrdinalBuf {{ let mut state = LoopMeasure::new(); while n > 0 {{ decreases!(loop state, \
         #n); debug_decreases!(#n); n -= 1; }} ordinal_buf!(w + #n) }}"
    );
    let program = format!(
        "{lints}\nuse exported::{{Ordinal, assert_order, assert_rc, count, decreases, \
         formula_buf, ordinal, recursion_group, spider_buf, worm_buf}};\nrecursion_group!(static \
         GROUP);\nconst fn power<const N: u8>() -> Ordinal<'static> {{ assert_rc!(const <#N>T => \
         T); assert_order!(const #N < w); ordinal!(const w^#N) }}\nfn main() {{ let n = count(3); \
         decreases!(in GROUP, #n, w); let row = worm_buf!(#n 0);\nprint!(\"{{}} {{}} {{:?}}\", \
         power::<2>(), formula_buf!(#row), spider_buf!(try <#n/0>)); }}"
    );
    let consumer =
        Consumer::with_dependency("exported", "notation = { package = \"worms\", path = PATH }");
    assert_eq!(
        consumer.write("src/lib.rs", &library).write("src/main.rs", &program).run(),
        "ω^2 <ω><0>T Ok(<ω/0> T)"
    );
    let clippy = consumer.cargo(&["clippy", "--no-deps"]);
    assert!(clippy.status.success(), "{}", String::from_utf8_lossy(&clippy.stderr));
}

#[test]
fn a_false_generic_claim_fails_the_build_with_both_sides() {
    let example = include_str!("../../examples/locks.rs");
    let formulas = "fn f<const N: u8>() { worms::assert_rc!(const <#N>(p & long_name_of_q) => \
                    <2>p) }\nfn main() { f::<1>() }";
    let large = "fn f<const N: u8>() -> worms::Ordinal<'static> { worms::ordinal!(const (ω + \
                 1)^#N) }\nfn main() { f::<200>(); }";
    let consumer = Consumer::new("generic");
    for (program, expected) in [
        (
            &*example.replace("// table.take_under", "table.take_under"),
            &["locks out of order", "left: ω\n", "right: 1001"][..],
        ),
        (formulas, &["left: <1>(p & long_name_of_q)", "right: <2>p"]),
        (large, &["at most 128 words"]),
    ] {
        let errors =
            String::from_utf8(consumer.write("src/main.rs", program).cargo(&["build"]).stderr)
                .unwrap();
        assert!(expected.iter().all(|part| errors.contains(part)), "{errors}");
    }
}

#[test]
fn a_measure_that_does_not_fall_panics_at_its_line_and_in_release_only_if_asked() {
    let program = "fn f(n: u8) {\n    worms::debug_decreases!(#(1 / (n - 1)));\n}\nfn g(n: u8) \
                   {\n    worms::decreases!(#n);\n    g(n)\n}\nfn main() { f(1); g(2) }";
    let consumer = Consumer::new("rising");
    consumer
        .write("src/main.rs", program)
        .write(".cargo/config.toml", "[profile.dev.package.rising]\ndebug-assertions = false");
    let errors = String::from_utf8(consumer.cargo(&["run"]).stderr).unwrap();
    assert!(
        errors.contains("panicked at src/main.rs:5:5:\nthe measure does not decrease"),
        "{errors}"
    );
}

/// An impl with an integer on the left of `==` or `<` would break these, in any crate that uses this one.
#[test]
fn integers_still_infer_the_type_that_they_are_compared_with() {
    let item = "pub use worms::Ordinal;\npub fn f(n: u64, text: &str) -> bool { n == \
                text.parse().unwrap() && n < [n].iter().sum() }";
    Consumer::new("inferring").write("src/lib.rs", item).assert_clean();
}

/// It rests on today's trait solver, so it stands apart from the tests that must pass under the next.
#[test]
fn an_untyped_literal_beside_an_operator_is_a_u64() {
    let program = "fn main() { let mut a = worms::Ordinal::OMEGA * 5_000_000_000 + (1 << 40); a \
                   *= 3_000_000_000; print!(\"{a}\") }";
    let consumer = Consumer::new("literal");
    assert_eq!(
        consumer.write("src/main.rs", program).run(),
        "ω·15000000000000000000 + 1099511627776"
    );
}

#[test]
fn a_local_in_a_constant_splice_is_the_users_to_mend() {
    let item = "pub fn f(n: u8) { worms::assert_order!(#n < w); worms::assert_rc!(<#n>T => T); \
                let _ = worms::ordinal!(#n); }";
    let errors = Consumer::new("local").write("src/lib.rs", item).check();
    assert_eq!(errors.len(), 3);
    assert!(
        errors
            .iter()
            .all(|error| error.text.contains("E0435") && !error.text.contains("macros.rs")),
        "{errors:#?}"
    );
}
