//! The owned types: std's traits, and the optional features.

mod support;

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use support::ordinal;
use worms::{
    AutonomousSpiderBuf, AutonomousWormBuf, Error, FormulaBuf, Ordinal, OrdinalBuf, SpiderBuf,
    WormBuf, autonomous_spider, autonomous_worm, formula, ordinal, spider, worm,
};

#[test]
fn operators_take_values_references_views_and_integers() {
    let (omega, two) = (OrdinalBuf::from(Ordinal::OMEGA), OrdinalBuf::from(2_u8));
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
    let (owned, hasher) = (ordinal("worm(ω 0 ω)"), RandomState::new());
    assert_eq!(hasher.hash_one(&owned), hasher.hash_one(TWICE));
    assert!(matches!(owned.view(), TWICE) && !matches!(Ordinal::EPSILON_0, TWICE));
    assert_eq!(HashSet::from([worm!(1 0), worm!(1), worm!(<1> T)]).len(), 2);
}

#[test]
fn num_traits_are_implemented() {
    use num_traits::{CheckedDiv, CheckedMul, FromPrimitive, One, Pow, ToPrimitive, Zero};
    assert_eq!(num_traits::pow(ordinal("ω + 1"), 2), ordinal!(ω ^ 2 + ω + 1));
    assert_eq!(Pow::pow(ordinal("ω"), 3_u8), ordinal!(ω ^ 3));
    assert!(Zero::is_zero(&OrdinalBuf::zero()) && OrdinalBuf::one().is_one());
    assert_eq!(CheckedDiv::checked_div(&ordinal("ω"), &OrdinalBuf::zero()), None);
    assert_eq!(CheckedMul::checked_mul(&ordinal("2^100000"), &ordinal("2^100000")), None);
    assert_eq!(
        (OrdinalBuf::from_i32(-1), ordinal("ω").to_u8(), ordinal("7").to_i16()),
        (None, None, Some(7))
    );
}

type Stored =
    (Vec<OrdinalBuf>, WormBuf, SpiderBuf, AutonomousWormBuf, AutonomousSpiderBuf, [FormulaBuf; 2]);

/// The fixture is never edited: every later release must read it.
#[test]
fn format_1_is_read_and_written() {
    let ordinals = [
        ordinal!(0),
        ordinal!(ω ^ (ω + 1) * 2 ^ 70 + 1),
        ordinal!(φ(3, 1) + ζ_1 + ε_ω),
        ordinal!(e ^ 1000000(1)),
        ordinal!(ψ_1(Ω_ω) + Ω + ψ(Ω) + Γ_0),
    ];
    let formulas = [formula!(<ω>(p & q_1) & T), formula!(![0]F | T -> T <-> F)];
    let views = (
        ordinals,
        worm!(ω+1 0 Ω),
        spider!(<0/1> <ω/0>),
        autonomous_worm!([[] Ω]),
        autonomous_spider!(((/)/(/))),
        formulas,
    );
    let stored = include_str!("fixtures/format-1.json").trim_end();
    let read: Stored = serde_json::from_str(stored).unwrap();
    assert!(
        read.0 == views.0
            && read.1 == views.1
            && read.2 == views.2
            && read.3 == views.3
            && read.4 == views.4
            && read.5 == views.5
    );
    assert_eq!(serde_json::to_string(&read).unwrap(), stored);
    assert_eq!(serde_json::to_string(&views).unwrap(), stored);
}

#[test]
fn serde_validates_what_it_reads() {
    let message = |result: Result<SpiderBuf, serde_json::Error>| result.unwrap_err().to_string();
    assert!(message(serde_json::from_str(r#""<Ω/0>""#)).contains("λ < Ω_(μ+1)"));
    assert!(message(serde_json::from_str(r#""<9^9^9^9/0>""#)).contains("131072 bits"));
    assert!(message(serde_json::from_str("[1, 2]")).contains("expected a string"));
}
