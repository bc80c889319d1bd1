//! The optional features: `cargo test --package worm-feature-tests`.

mod formats;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use worms::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf,
    autonomous_spider, autonomous_worm, formula, ordinal, spider, worm,
};

fn ordinal(text: &str) -> OrdinalBuf {
    text.parse().unwrap()
}

#[test]
fn floats_are_exact_or_nearest_or_absent() {
    use num_traits::{FromPrimitive, ToPrimitive};
    for exponent in [63, 64, 127, 128, 200, 1023] {
        let float = 1.5 * 2_f64.powi(exponent);
        let natural = ordinal!(2).pow(exponent - 1) * 3;
        assert_eq!((natural.to_f64(), OrdinalBuf::from_f64(float)), (Some(float), Some(natural)));
    }
    let even = 2_f64.powi(300);
    let next = 2_f64.powi(300).next_up();
    assert_eq!(
        ["2^300 + 2^247", "2^300 + 2^247 + 1"].map(|text| ordinal(text).to_f64()),
        [Some(even), Some(next)]
    );
    assert_eq!(["2^1024", "-1 + 2^1024", "ω"].map(|text| ordinal(text).to_f64()), [None; 3]);
    assert_eq!(
        (ordinal("2^128").to_f32(), ordinal("2^100").to_f32()),
        (None, Some(2_f32.powi(100)))
    );
    assert_eq!(
        [f64::NAN, f64::INFINITY, -1.0, -1e300].map(OrdinalBuf::from_f64),
        [const { None }; 4]
    );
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
    let stored = include_str!("../fixtures/format-1.json").trim_end();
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

proptest! {
    #![proptest_config(
        ProptestConfig {
            cases: 40,
            rng_seed: RngSeed::Fixed(2017),
            failure_persistence: None,
            ..ProptestConfig::default()
        }
    )]

    #[test]
    fn arbitrary_values_are_stored_and_read_back(values in any::<Stored>()) {
        prop_assert_eq!(serde_json::from_str::<Stored>(&serde_json::to_string(&values)?)?, values);
    }
}
