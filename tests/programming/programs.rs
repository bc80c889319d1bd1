//! The macros where programs need them: with generics, as patterns, and with run-time values.

use std::cell::RefCell;

use crate::support::strategy::ordinals;
use crate::support::{ordinal, seeded};
use proptest::prelude::*;
use worms::{
    Error, Formula, Ordinal, OrdinalBuf, Worm, assert_order, assert_rc, autonomous_worm, formula,
    formula_buf, ordinal, ordinal_buf, spider, spider_buf, worm, worm_buf,
};

trait Ranked {
    const RANK: Ordinal<'static>;
    const WORM: Worm<'static> = worm!(const <#(Self::RANK)> 0);
    const CLAIM: Formula<'static> = formula!(const <#(Self::RANK)>p & #(Self::WORM));

    fn check(limit: bool) {
        match limit {
            true => assert_order!(const #(Self::RANK) < ε_0, "too deep"),
            false => assert_rc!(const #(Self::CLAIM) => <0>p),
        }
    }
}

impl Ranked for u8 {
    const RANK: Ordinal<'static> = ordinal!(const 1);
}

impl<T: Ranked, const N: usize> Ranked for [T; N] {
    const RANK: Ordinal<'static> = ordinal!(const ω^#(T::RANK) * #N);
}

// Here `const` is a variable, as it has always been.
assert_rc!(const & p => const);
assert_rc!(const => const);
assert_rc!(const <=> const & T);

#[test]
fn after_const_a_splice_may_mention_generics() {
    assert_eq!(<[[u8; 2]; 3]>::RANK, ordinal!(ω ^ (ω * 2) * 3));
    assert_eq!(<[u8; 2]>::CLAIM, formula!(<ω * 2>p & <ω * 2><0>T));
    <[u8; 2]>::check(true);
    <[u8; 2]>::check(false);
    assert_eq!(
        (formula!(const).to_string(), formula!(const -> p).to_string()),
        ("const".into(), "const -> p".into())
    );
}

#[test]
fn a_value_without_splices_is_a_pattern_and_is_static() {
    let name = |value: &OrdinalBuf| match value.view() {
        ordinal!(0) => "zero",
        ordinal!(ω + 1) | ordinal!("ε₀") => "known",
        _ => "other",
    };
    assert_eq!(
        ["0", "1 + ω + 1", "ω^ε_0", "ω"].map(|text| name(&ordinal(text))),
        ["zero", "known", "known", "other"]
    );
    assert!(matches!((worm_buf!(1 0).view(), formula!(p)), (worm!(1 0), formula!((p)))));
    assert!(matches!(
        (worm!(Ω).sharp(), autonomous_worm!("()")),
        (spider!(<0/1>), autonomous_worm!([]))
    ));
    let list: &'static [Ordinal<'static>] = &[ordinal!(w), ordinal!(ε_0)];
    assert!(list[0] < list[1]);
}

#[test]
fn run_time_splices_are_evaluated_once_in_order_and_borrowed() {
    let order = RefCell::new(Vec::new());
    let owned = ordinal("ω + 1");
    let note = |value: u8| {
        order.borrow_mut().push(value);
        value
    };
    assert_eq!(
        ordinal_buf!(r"\omega^{#(note(2))}_{#(note(1))} + #owned \cdot #(note(3))"),
        ordinal!(Ω ^ 2 + ω * 3 + 1)
    );
    assert_eq!((order.take(), owned), (vec![2, 1, 3], ordinal("ω + 1")));
}

#[test]
fn run_time_values_take_every_kind_of_splice() {
    let head = worm_buf!(2 1);
    let k = 5_i8;
    let body = formula_buf!(p);
    assert_eq!(worm_buf!(..#head 0 #k promote(#k, ..#(&head)) <#head>), worm!(2 1 0 5 7 6 <ω^ω>));
    assert_eq!(spider_buf!(<#k/#k> ..#(head.sharp())), spider!(<5/5> <2/0> <1/0>));
    assert_eq!(formula_buf!([#k]#body -> promote(#k, #head)), formula!([5]p -> <7><6>T));
    let coefficient = ordinal!(2 ^ 200).to_natural().unwrap();
    assert_eq!(
        ordinal_buf!(ω * #coefficient + #(Box::new(u128::MAX))),
        ordinal("ω * 2^200 + (-1 + 2^128)")
    );
}

#[test]
fn a_splice_may_be_a_result_or_ask_for_a_workspace() {
    const ROW: Worm = worm!(..#(|space| worm!(1 0).promote_in(Ordinal::OMEGA, space)) 0);
    fn power<const N: u128>() -> Ordinal<'static> {
        ordinal!(const ω^#(|space| Ordinal::from_u128_in(N, space)))
    }
    assert_order!(#(|space| Ordinal::OMEGA.successor_in(space)) > #(|_| Ordinal::OMEGA));
    assert_eq!((ROW, power::<2>()), (worm!(ω+1 ω 0), ordinal!(ω ^ 2)));
    let a = ordinal("ω + 1");
    assert_eq!(
        ordinal_buf!(#(|space| a.view().mul_in(a.view(), space)) + 1),
        ordinal!(ω ^ 2 + ω + 2)
    );
    assert_eq!(ordinal_buf!(try 1 + #(a.checked_div(0))), Err(Error::DivisionByZero));
}

#[test]
#[rustfmt::skip]
fn the_spacing_of_punctuation_means_nothing() {
    assert_order!(w ^ ^ 3 = = w^w^w > = 1 ! = 0 < = worm(. .#(worm!(1))));
    assert_rc!(p & q < = > q & p);
    assert_rc!(p = > p);
    worms::assert_glp!((p - > q) < - > (!q->!p));
    assert_eq!(ordinal!(w ^ ^ 2), ordinal!(w^w));
}

#[test]
fn after_try_a_failure_is_an_error() {
    let zero = 0_u8;
    let negative = -3_i64;
    assert_eq!(ordinal_buf!(try div(ω, #zero)), Err(Error::DivisionByZero));
    assert_eq!(ordinal_buf!(try ω * #zero + #negative), Err(Error::NegativeInteger));
    assert_eq!(worm_buf!(try demote(1, #zero)), Err(Error::EntryTooSmall));
    assert_eq!(ordinal_buf!(try ω), Ok(OrdinalBuf::OMEGA));
}

#[test]
#[should_panic(expected = "negative integer")]
fn without_try_a_failure_panics() {
    let _ = ordinal_buf!(ω + #(-1));
}

fn coefficient() -> impl Strategy<Value = u128> {
    prop_oneof![0..3_u128, (1_u128 << 47) - 4100..(1 << 47) + 2, any::<u128>()]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_shortcut_for_polynomials_agrees_with_the_operators(
        a in coefficient(),
        b in coefficient(),
        c in coefficient(),
        x in ordinals(),
    ) {
        let omega = Ordinal::OMEGA;
        let square = ordinal!(ω ^ 2);
        prop_assert_eq!(ordinal_buf!(ω^2 * #a + ω * #b + #c), square * a + omega * b + c);
        prop_assert_eq!(ordinal_buf!(ω^2 * #a + ω * #x + #c), square * a + omega * &x + c);
        prop_assert_eq!(ordinal_buf!(ω * #a + ω^2 * #b + #c + #a), omega * a + square * b + c + a);
        prop_assert_eq!(ordinal_buf!(ω * 2 * #a + #b), omega * 2 * a + b);
    }
}
