//! The owned types: std's traits, and what they take as operands.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::rc::Rc;
use std::sync::Arc;

use crate::support::ordinal;
use worms::{
    Error, Natural, Ordinal, OrdinalBuf, SpiderBuf, Term, WormBuf, assert_order, ordinal,
    ordinal_buf, spider, worm, worm_buf,
};

#[test]
fn operators_take_values_references_views_and_integers() {
    let omega = OrdinalBuf::from(Ordinal::OMEGA);
    let two = OrdinalBuf::from(2_u8);
    assert_eq!(&omega * &two + two.clone(), ordinal!(ω * 2 + 2));
    assert_eq!(two.clone() * omega.clone() + &omega, Ordinal::OMEGA * 2);
    assert_eq!(omega.pow(&two), ordinal!(ω ^ 2));
    let mut value = ordinal("ω^2 + 5");
    value += 1;
    value *= &two;
    assert_eq!(value, ordinal!(ω ^ 2 * 2 + 6));
    assert_eq!((&value / &omega, &value % &omega), (ordinal("ω * 2"), ordinal("6")));
    assert!(Ordinal::OMEGA < value && value < Ordinal::EPSILON_0);
}

#[test]
fn an_operand_is_any_integer_or_any_ordinal() {
    let omega = Ordinal::OMEGA;
    let list = [1_u8, 2, 3];
    assert_eq!(omega.pow(2).natural_sum(omega.omega_pow()), ordinal!(ω ^ ω + ω ^ 2));
    assert_eq!(
        (omega.fundamental(3), omega.checked_add(1_u64)),
        (ordinal("3"), Ok(ordinal("ω + 1")))
    );
    assert_eq!(worm!(0).promote(1).concat(worm!(0).promote(omega * 2)), worm!(1 <ω * 2>));
    assert_eq!(omega * list.len() + list[0] + 2_i8, ordinal!(ω * 3 + 3));
    assert_eq!(
        [1 + omega, 2_usize * &ordinal("ω + 1"), 7 / ordinal!(2)],
        [ordinal!(ω), ordinal!(ω + 2), ordinal!(3)]
    );
    assert_eq!(list.iter().sum::<OrdinalBuf>(), 6);
    assert!(
        ordinal!(5) == 5
            && omega > u128::MAX
            && ordinal("-1 + 2^64") != -1_i64
            && OrdinalBuf::ZERO > -1
    );
    assert_eq!(ordinal!(ε_0 + ω).terms().skip(1).sum::<OrdinalBuf>(), omega);
}

/// Each type is given as 3, and a pointer to it is too.
#[test]
fn every_operand_stands_in_every_place() {
    macro_rules! check {
        ($($three:expr),*) => {$({
            let omega = Ordinal::OMEGA;
            let mut assigned = OrdinalBuf::OMEGA;
            assigned *= $three;
            assert_eq!(
                [omega * $three, assigned, ordinal_buf!(ω * #($three))], [ordinal!(ω * 3); 3]
            );
            assert_eq!([omega.pow($three), OrdinalBuf::OMEGA.pow($three)], [ordinal!(ω ^ 3); 2]);
            assert_eq!([$three].into_iter().sum::<OrdinalBuf>(), 3);
            assert_eq!(OrdinalBuf::from_terms([($three, $three)]), Ok(ordinal("ω^3 * 3")));
            assert_eq!(Ordinal::many_veblen([$three, $three]), ordinal!(φ(3, 3)));
            assert_eq!(
                [WormBuf::from_entries([$three]).unwrap(), worm_buf!(#($three))], [worm!(3); 2]
            );
            assert_eq!(SpiderBuf::from_iter([($three, $three)]), spider!(<3/3>));
        })*};
    }
    macro_rules! with_pointers {
        ($($three:expr),*) => {$({
            fn run() {
                check!(
                    $three, &$three, &&$three, &mut { $three }, Box::new($three), &Box::new($three)
                );
                check!(Rc::new($three), &Rc::new($three), Arc::new($three), &Arc::new($three));
            }
            run();
        })*};
    }
    macro_rules! constants {
        ($($three:expr),*) => {
            $(
                assert_order!(#($three) == #(&$three) == #(Ok::<_, Error>($three)) == 3
                    < worm(#($three)));
            )*
        };
    }
    const NATURAL: Natural = ordinal!(3).to_natural().unwrap();
    const TERM: Term = ordinal!(3).split_first_term().unwrap().0;
    with_pointers!(3_u8, 3_isize, NATURAL, TERM, ordinal!(3), ordinal("3"));
    check!(3_u16, 3_u32, 3_u64, 3_u128, 3_usize, 3_i8, 3_i16, 3_i32, 3_i64, 3_i128);
    constants!(
        3_u8, 3_u16, 3_u32, 3_u64, 3_u128, 3_usize, 3_i8, 3_i16, 3_i32, 3_i64, 3_i128, 3_isize
    );
    constants!(NATURAL, TERM, ordinal!(3));
}

#[test]
fn a_users_own_conversions_and_operators_hold() {
    struct Rank;
    impl From<Rank> for Ordinal<'_> {
        fn from(_: Rank) -> Self {
            Ordinal::OMEGA
        }
    }
    impl std::ops::Add<Rank> for OrdinalBuf {
        type Output = bool;

        fn add(self, rank: Rank) -> bool {
            self == Ordinal::from(rank)
        }
    }
    fn power<'a>(exponent: impl Into<Ordinal<'a>>) -> OrdinalBuf {
        Ordinal::OMEGA.pow(exponent)
    }
    fn row<T: Into<OrdinalBuf>>(entries: Vec<T>) -> Result<WormBuf, Error> {
        WormBuf::from_entries(entries)
    }
    assert!(power(Rank) == ordinal!(ω ^ ω) && OrdinalBuf::OMEGA + Rank);
    assert_eq!(row(vec![1_u8, 0]), Ok(worm!(1 0).into()));
}

#[test]
fn worms_and_spiders_are_collections() {
    let mut row: WormBuf = (0..3).rev().collect();
    row.extend(worm!(ω 5));
    assert_eq!(row, worm!(2 1 0 ω 5));
    assert_eq!((&row).into_iter().rev().collect::<WormBuf>(), worm!(5 ω 0 1 2));
    assert_eq!(row.into_iter().max(), Some(OrdinalBuf::OMEGA));

    let mut legs: SpiderBuf = spider!(<0/1> <ω/0>).into_iter().rev().collect();
    legs.extend([(2, 3)]);
    assert_eq!(legs, spider!(<ω/0> <0/1> <2/3>));
    assert_eq!(
        legs.into_iter().map(|(top, bottom)| (bottom, top)).nth(1),
        Some((ordinal("1"), ordinal("0")))
    );
    assert!(std::panic::catch_unwind(|| WormBuf::from_iter([-1])).is_err());
}

#[test]
fn a_negative_integer_is_an_error() {
    assert_eq!(Ordinal::OMEGA.checked_pow(-1), Err(Error::NegativeInteger));
    assert_eq!([5, -5].map(OrdinalBuf::try_from), [Ok(ordinal("5")), Err(Error::NegativeInteger)]);
    assert_eq!(WormBuf::from_entries([1, i64::MIN]), Err(Error::NegativeInteger));
    assert!(std::panic::catch_unwind(|| Ordinal::OMEGA * -1_i32).is_err());
    assert!(std::panic::catch_unwind(|| -1_isize + Ordinal::OMEGA).is_err());
}

#[test]
fn terms_build_a_value_only_in_normal_form() {
    assert_eq!(OrdinalBuf::from_terms([(3, 0), (2, 5), (0, 1)]), Ok(ordinal("ω^2 * 5 + 1")));
    assert_eq!(OrdinalBuf::from_terms([(1, 1), (1, 1)]), Err(Error::NotInNormalForm));
    assert_eq!(OrdinalBuf::from_terms([(1, Ordinal::OMEGA)]), Err(Error::NotInNormalForm));
}

#[test]
fn sums_and_products_run_from_left_to_right() {
    let items = [ordinal("2"), ordinal("ω"), ordinal("3")];
    assert_eq!(items.iter().sum::<OrdinalBuf>(), ordinal!(ω + 3));
    assert_eq!(items.into_iter().product::<OrdinalBuf>(), ordinal!(ω * 3));
    assert_eq!(std::iter::empty::<Ordinal>().product::<OrdinalBuf>(), Ordinal::ONE);
}

#[test]
#[should_panic(expected = "limit of 131072 bits")]
fn a_plain_operation_panics_with_the_cause() {
    let _ = ordinal("9").pow(ordinal!(9 ^ 9));
}

#[test]
fn integers_convert_exactly_or_not_at_all() {
    assert_eq!(u128::try_from(OrdinalBuf::from(u128::MAX)), Ok(u128::MAX));
    assert_eq!(u128::try_from(ordinal!(2 ^ 128)), Err(Error::DoesNotFit));
    assert_eq!(
        (u8::try_from(ordinal!(255)), i8::try_from(ordinal!(128))),
        (Ok(255), Err(Error::DoesNotFit))
    );
    assert_eq!(u64::try_from(Ordinal::OMEGA), Err(Error::DoesNotFit));
}

#[test]
fn equal_values_hash_alike_and_match_as_patterns() {
    const TWICE: Ordinal = ordinal!(ε_0 * 2);
    let owned = ordinal("worm(ω 0 ω)");
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(&owned), hasher.hash_one(TWICE));
    assert!(matches!(owned.view(), TWICE) && !matches!(Ordinal::EPSILON_0, TWICE));
    assert_eq!(HashSet::from([worm!(1 0), worm!(1), worm!(<1> T)]).len(), 2);
}
