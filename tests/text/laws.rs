//! Claims with variables, as text and in the macros. The calculator's tests have the open comparisons.

use worms::{
    Answer, Error, Ordinal, Reader, Worm, answer, assert_glp, assert_order, assert_rc, formula,
    ordinal, worm,
};

const A: Ordinal = ordinal!(ω + 1);
const W: Worm = worm!(2 0 1);

assert_order!(for a, b in [0, 1, ω, ε_0] if a < b: ω^a < ω^b, "powers of ω increase");
assert_order!(for δ, β in [1, #A, #A * 2,] if δ <= β: δ + (-δ + β) == β);
assert_order!(for u, v in [worm(1), #W, worm(..#W 3), 1 0 T]: o(..u 0 ..v) == o(..v) + 1 + o(..u));
assert_order!(for x in [spider(<0/1>), <ω/0> <1/2>]: O(..x) == x < x + #A);
assert_order!(for a in [#A, 3]: worm(a) == e^a(1));
assert_rc!(for m, n if n < m: <m>p & <n>q <=> <m>(p & <n>q));
assert_rc!(for f in [p, <1>q & r, formula(T), #(formula!(<ω>p)), #W]: <1>f => <0>f);
assert_rc!(for v in [#W, worm(ω)]: unprovable v => <0>v);
assert_rc!(unprovable for m, n: <m>p => <n>p);
assert_rc!(unprovable for m, n in [1, #A] if m != n: <m>p => <n>p);
assert_rc!(for & p => for);
assert_glp!(for m, n if m < n: <m>p -> [n]<m>p);
assert_glp!(for f, g in [p, !p, [1]q -> p, F]: [0](f -> g) -> [0]f -> [0]g);

#[track_caller]
fn holds(line: &str) -> bool {
    answer(line).unwrap_or_else(|error| panic!("{}", error.annotate(line))).truth().unwrap()
}

#[test]
fn a_generic_claim_may_have_variables() {
    fn check<const N: u8>() -> u8 {
        assert_order!(const for a in [0, #N] if a > 0: a * ω == ω);
        N
    }
    assert_eq!([check::<0>(), check::<3>()], [0, 3]);
}

#[test]
fn a_failure_names_its_first_instance() {
    let Ok(Answer::Law { holds: false, instances: 2, counterexample: Some(values), .. }) =
        answer("for a, b in [1, ω]: a + b == b + a")
    else {
        panic!("it fails")
    };
    assert_eq!(values, [("a".into(), ordinal!(1).into()), ("b".into(), ordinal!(ω).into())]);
    assert!(
        answer("for a in [1, 0]: div(1, a) == 1")
            .unwrap_err()
            .message()
            .starts_with("for a = 0: division")
    );
}

#[test]
fn a_variable_hides_a_name_and_a_name_keeps_its_kind() {
    let mut reader = Reader::new();
    reader.define("a", ordinal!(ω)).unwrap();
    reader.define("v", worm!(1 0)).unwrap();
    let truth = |line| reader.answer(line).unwrap().value().truth();
    assert_eq!(
        [truth("for a in [1, a] if a < ω: a == 1"), truth("for u in [v]: o(0 ..u) == ω + 1")],
        [Some(true); 2]
    );
}

#[test]
fn letters_without_a_value_imply_a_head() {
    assert!(holds("<n>p -> [n+1]<n>p") && holds("rc <ω>T => <n>T") && !holds("rc <ω>T => <a>T"));
    assert!(holds(r"\langle \lambda + 1 \rangle \top \vdash \langle \lambda \rangle \top"));
    assert!(holds("unprovable [m]p -> [n]p") && !holds("⊬ [m]p -> [n]p"));
    assert!(holds("⊬ [n + 1]p -> [n]p") && !holds("for m, n: ⊬ [m]p -> [n]p"));
    assert!(answer("a + 1").unwrap_err().message().contains("unknown name `a`"));
}

#[test]
fn what_is_no_schema_is_refused() {
    for line in [
        "rc for n: <1 + n>p => p",
        "rc for n: <n * 2>p => p",
        "rc for n: promote(ω, <n>p) => p",
        "glp for f: f -> f",
        "rc for m, n if m + n < 2: <m>p => p",
    ] {
        assert!(answer(line).unwrap_err().message().contains("`in`"), "{line}");
    }
    for line in [
        "for a, b, c, d, i, j in [0, 1, 2, 3, 4, 5, 6, 7, 8]: a == a",
        "rc for n: <n + 1000000000>p => p",
        "rc <a><b><c><d><i><j><k><l>p => p",
    ] {
        assert_eq!(answer(line).unwrap_err().reason(), Some(Error::TooManyInstances), "{line}");
    }
}

#[test]
fn each_order_pattern_is_tried_once() {
    let instances =
        |line| if let Ok(Answer::Law { instances, .. }) = answer(line) { instances } else { 0 };
    assert_eq!(
        ["rc for a, b, c: <a><b><c>p => T", "rc for a: <a><ω>p => T", "rc for a: <a><0>p => T"]
            .map(instances),
        [13, 3, 2]
    );
}

#[test]
fn a_schema_agrees_with_plain_enumeration() {
    let range = ["", "ω + ", "ω * 2 + "]
        .map(|limit| (0..9).map(|n| format!("{limit}{n}")).collect::<Vec<_>>().join(", "))
        .join(", ");
    let mut random = fastrand::Rng::with_seed(2017);
    let mut verdicts = [0, 0];
    for _ in 0..60 {
        let mut term = || {
            random.choice(["m", "n", "m", "n", "m + 1", "n + 2", "0", "3", "ω", "ω + 2"]).unwrap()
        };
        let [a, b, c, d, x, y] = [(); 6].map(|()| term());
        let relation = random.choice(["<", "<=", "==", "!="]).unwrap();
        let (logic, claim) = match random.u8(..3) {
            0 => ("rc", format!("<{a}>p => <{b}>p")),
            1 => ("rc", format!("<{a}>p & <{b}>q => <{c}>(p & <{d}>q)")),
            _ => ("glp", format!("<{a}>p -> [{b}]<{a}>p")),
        };
        let [schema, listed] = [String::new(), format!("in [{range}]")]
            .map(|values| format!("{logic} for m, n {values} if {x} {relation} {y}: {claim}"));
        assert_eq!(holds(&schema), holds(&listed), "{schema}");
        verdicts[usize::from(holds(&schema))] += 1;
    }
    assert!(verdicts[0] > 10 && verdicts[1] > 10, "{verdicts:?}");
}
