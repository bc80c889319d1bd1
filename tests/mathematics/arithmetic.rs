//! Laws of ordinal arithmetic over the whole range, and of naturals against `num-bigint`.

use crate::support::strategy::ordinals;
use crate::support::{ordinal, seeded};
use num_bigint::BigUint;
use proptest::collection::vec;
use proptest::prelude::*;
use worms::{Decomposition, Error, Ordinal, OrdinalBuf, Workspace, ordinal};

/// Numbers at the edges of each way in which one is stored.
fn awkward_naturals() -> impl Strategy<Value = OrdinalBuf> + Clone {
    let edges =
        ["1", "2", "125", "253", "61438", "2^63", "-2 + 2^64", "2^64", "-2 + 2^128", "2^129"];
    (proptest::sample::select(edges.to_vec()), 0_u64..4)
        .prop_map(|(edge, offset)| ordinal(edge) + offset)
}

/// Towers whose indices share a few principal terms and differ in large coefficients.
fn awkward_towers() -> impl Strategy<Value = OrdinalBuf> {
    let step =
        (proptest::sample::select(vec!["1", "ω", "Ω"]), awkward_naturals(), 0_u64..2, 0_u64..2);
    vec(step, 0..5).prop_map(|steps| {
        let raise =
            |below: OrdinalBuf, (unit, copies, rest, extra): (&str, OrdinalBuf, u64, u64)| {
                (ordinal(unit) * copies + rest).hyperexp(&(below + extra))
            };
        steps.into_iter().fold(Ordinal::ONE.into(), raise)
    })
}

fn any_ordinal() -> impl Strategy<Value = OrdinalBuf> {
    prop_oneof![
        4 => ordinals(),
        1 => awkward_towers(),
        1 => (ordinals(), awkward_naturals(), awkward_naturals()).prop_map(|(a, m, n)| a * m + n),
    ]
}

fn big_naturals() -> impl Strategy<Value = BigUint> {
    vec(prop_oneof![Just(0), Just(1), Just(u32::MAX), Just(1 << 31), any::<u32>()], 0..12)
        .prop_map(BigUint::new)
}

/// Compares by the rule of the paper, building each `e^(-a+c)(d)`.
fn compare_by_building(x: &OrdinalBuf, y: &OrdinalBuf) -> std::cmp::Ordering {
    for (s, t) in x.terms().zip(y.terms()) {
        use Decomposition::Hyperexponential as E;
        let order = match (s.decomposition(), t.decomposition()) {
            (E { index: a, argument: b }, E { index: c, argument: d }) => {
                let shared = a.min(c);
                compare_by_building(
                    &a.left_sub(shared).hyperexp(b),
                    &c.left_sub(shared).hyperexp(d),
                )
            }
            _ => s.exponent().cmp(&t.exponent()),
        };
        let order =
            order.then_with(|| OrdinalBuf::from(s.coefficient()).cmp(&t.coefficient().into()));
        if order.is_ne() {
            return order;
        }
    }
    x.terms().count().cmp(&y.terms().count())
}

/// Owned ordinals compare by a key first, whose fields end at these numbers.
#[test]
fn owned_ordinals_sort_as_their_views_do() {
    let edges =
        [1_u128, 2, 126, 127, 255, 1022, 1023, 1024, 4095, 4096, 16382, 16383, 16384, 1 << 64];
    let mut rng = fastrand::Rng::with_seed(7);
    let mut random = || {
        let mut edge = |count: usize| OrdinalBuf::from(edges[rng.usize(..count)]);
        let inner = edge(4).hyperexp(edge(14)) * edge(14);
        let neighbour = edge(14).omega_pow() * edge(14);
        let sum = [inner.clone(), inner.clone() + neighbour, inner + edge(14), edge(14)]
            [rng.usize(..4)]
        .clone();
        OrdinalBuf::from([0_u8, 0, 1, 2, 125][rng.usize(..5)]).hyperexp(&sum) * rng.u64(1..3)
    };
    let mut values: Vec<_> = (0..20_000).map(|_| random()).collect();
    values.sort_by(|a, b| a.view().compare(b.view()));
    assert!(values.is_sorted());
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_order_is_total(a in any_ordinal(), b in any_ordinal(), c in any_ordinal()) {
        prop_assert_eq!(a.cmp(&b), b.cmp(&a).reverse());
        prop_assert_eq!(a.cmp(&b).is_eq(), a == b);
        prop_assert_eq!(a.cmp(&b), a.view().compare(b.view()));
        prop_assert!(!(a <= b && b <= c) || a <= c);
    }

    #[test]
    fn towers_compare_as_if_their_differences_were_built(
        a in awkward_towers(),
        b in awkward_towers(),
        split in awkward_naturals(),
    ) {
        prop_assert_eq!(a.cmp(&b), compare_by_building(&a, &b));
        // The same height, reached in one step and in two, is the closest of comparisons.
        let whole = split.hyperexp(split.hyperexp(&a));
        let parts = split.hyperexp(&(split.hyperexp(&a) + 1));
        prop_assert!(whole < parts);
        prop_assert_eq!(
            parts.cmp(&(&split * 2).hyperexp(&b)),
            compare_by_building(&parts, &(&split * 2).hyperexp(&b))
        );
    }

    #[test]
    fn addition_is_associative_and_cancels_on_the_left(
        a in any_ordinal(),
        b in any_ordinal(),
        c in any_ordinal(),
    ) {
        prop_assert_eq!((&a + &b) + &c, &a + (&b + &c));
        prop_assert_eq!((&a + &b).left_sub(&a), b.clone());
        prop_assert_eq!((&a + &b).cmp(&(&a + &c)), b.cmp(&c));
        prop_assert_eq!(b.checked_left_sub(&a).err(), (a > b).then_some(Error::NegativeDifference));
        prop_assert_eq!(a.successor().predecessor(), a);
    }

    #[test]
    fn multiplication_is_associative_and_distributes_on_the_left(
        a in any_ordinal(),
        b in any_ordinal(),
        c in any_ordinal(),
    ) {
        prop_assert_eq!((&a * &b) * &c, &a * (&b * &c));
        prop_assert_eq!(&a * (&b + &c), &a * &b + &a * &c);
    }

    #[test]
    fn powers_turn_sums_into_products(a in any_ordinal(), b in ordinals(), c in ordinals()) {
        prop_assert_eq!(a.pow(&(&b + &c)), a.pow(&b) * a.pow(&c));
        prop_assert_eq!(a.pow(&b).pow(&c), a.pow(&(&b * &c)));
        prop_assert_eq!(a.pow(ordinal!(3)), &a * &a * &a);
    }

    #[test]
    fn division_leaves_a_smaller_remainder(
        a in any_ordinal(),
        b in any_ordinal(),
        c in any_ordinal(),
    ) {
        prop_assert_eq!(a.checked_div(Ordinal::ZERO), Err(Error::DivisionByZero));
        let divisor = if b.is_zero() { b + 1 } else { b };
        for dividend in [&divisor * &c + &a, a] {
            let (quotient, remainder) = dividend.div_rem(&divisor);
            prop_assert!(remainder < divisor);
            prop_assert_eq!(&divisor * quotient + remainder, dividend);
        }
    }

    #[test]
    fn natural_operations_form_an_ordered_semiring(
        a in any_ordinal(),
        b in any_ordinal(),
        c in any_ordinal(),
    ) {
        prop_assert_eq!(a.natural_sum(&b), b.natural_sum(&a));
        prop_assert_eq!(a.natural_product(&b), b.natural_product(&a));
        prop_assert_eq!(
            a.natural_product(&b).natural_product(&c),
            a.natural_product(b.natural_product(&c))
        );
        prop_assert_eq!(
            a.natural_product(b.natural_sum(&c)),
            a.natural_product(&b).natural_sum(a.natural_product(&c))
        );
        prop_assert_eq!(b.natural_sum(&a).cmp(&c.natural_sum(&a)), b.cmp(&c));
        prop_assert!(a.natural_sum(&b) >= &a + &b && a.natural_product(&b) >= &a * &b);
    }

    #[test]
    fn hyperexponentials_compose_and_increase(
        a in any_ordinal(),
        b in any_ordinal(),
        c in any_ordinal(),
    ) {
        prop_assert_eq!(a.hyperexp(b.hyperexp(&c)), (&a + &b).hyperexp(&c));
        prop_assert_eq!(a.hyperexp(&b).cmp(&a.hyperexp(&c)), b.cmp(&c));
        prop_assert_eq!(a.hyperexp(Ordinal::ONE).cmp(&b.hyperexp(Ordinal::ONE)), a.cmp(&b));
    }

    #[test]
    fn each_decomposition_rebuilds_the_ordinal(a in any_ordinal()) {
        let mut sum = OrdinalBuf::default();
        for term in a.terms() {
            let power = Ordinal::OMEGA.pow(term.exponent());
            let (first, second) = term.veblen_arguments().unwrap();
            prop_assert!(
                power.is_indecomposable() && first.veblen(&second) == power && second < power
            );
            prop_assert_eq!(
                &power,
                &match term.decomposition() {
                    Decomposition::Hyperexponential { index, argument } => index.hyperexp(argument),
                    Decomposition::Collapse { level, argument } => argument.psi(level),
                    _ => Ordinal::ONE.into(),
                }
            );
            sum += power * OrdinalBuf::from(term.coefficient());
        }
        prop_assert_eq!(sum, a);
    }

    #[test]
    fn an_ordinal_lies_between_the_cardinals_of_its_level(a in any_ordinal()) {
        prop_assert!(a.level().big_omega() <= a && a < a.level().successor().big_omega());
        prop_assert_eq!(
            u8::from(a.is_zero()) + u8::from(a.is_successor()) + u8::from(a.is_limit()),
            1
        );
        prop_assert_eq!(a.is_successor(), !(&a % Ordinal::OMEGA).is_zero());
    }

    #[test]
    fn naturals_agree_with_num_bigint(
        a in big_naturals(),
        b in big_naturals(),
        exponent in 0_u32..6,
    ) {
        let x = ordinal(&a.to_string());
        let y = ordinal(&b.to_string());
        prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        prop_assert_eq!((&x + &y).to_string(), (&a + &b).to_string());
        prop_assert_eq!((&x * &y).to_string(), (&a * &b).to_string());
        prop_assert_eq!(x.pow(OrdinalBuf::from(exponent)).to_string(), a.pow(exponent).to_string());
        if a >= b {
            prop_assert_eq!(x.left_sub(&y).to_string(), (&a - &b).to_string());
        }
        if !y.is_zero() {
            prop_assert_eq!(
                ((&x / &y).to_string(), (&x % &y).to_string()),
                ((&a / &b).to_string(), (&a % &b).to_string())
            );
        }
    }
}

#[test]
fn a_veblen_function_lists_fixed_points_of_the_lower_ones() {
    crate::support::meets_its_case(
        100,
        400,
        (any_ordinal(), any_ordinal(), any_ordinal()),
        |(a, b, c)| {
            let value = b.veblen(&c);
            assert!(a >= b || a.veblen(&value) == value);
            a < b
        },
    );
}

#[test]
fn a_small_workspace_gives_the_result_or_says_that_it_is_full() {
    crate::support::meets_its_case(
        100,
        400,
        (any_ordinal(), ordinals(), 0_usize..80),
        |(a, b, len)| {
            let mut dirty = vec![u64::MAX; len];
            let result = a.view().pow_in(b.view(), &mut Workspace::new(&mut dirty));
            match result {
                Ok(power) => assert_eq!(power, a.pow(&b)),
                Err(error) => assert_eq!(error, Error::WorkspaceFull),
            }
            result.is_ok()
        },
    );
}
