//! What is proved holds, and what is false is refuted.

mod support;

use fastrand::Rng;
use worm_core::{OrdinalBuf, Style, Value};
use worm_laws::{TABLE, Verdict};

use crate::support::{claims, line, proof, random_claim, verdict};

const VALUES: &str = "0; 1; 2; 3; 7; ω; ω + 1; ω·2 + 3; ω^2; ω^2 + ω; ω^ω; ω^(ω + 1)·2 + 1; \
                      ω^ω^2; ε_0; ε_0·2 + ω; ε_1; ζ_0; φ(ω, 1); Γ_0; Ω + 1";

/// How many of some random instances meet the conditions. Each must hold, unless it has no small value.
fn instances_that_hold(text: &str, random: &mut Rng, draws: usize) -> usize {
    let values: Vec<OrdinalBuf> = VALUES.split("; ").map(|value| value.parse().unwrap()).collect();
    let line = line(text);
    let law = line.law().unwrap();
    let mut held = 0;
    for _ in 0..draws {
        let most = [3, 8, values.len()][random.usize(..3)];
        let point: Vec<Value> =
            law.variables().iter().map(|_| values[random.usize(..most)].clone().into()).collect();
        match law.at(point.clone(), |instance| line.decide(&instance.claim()?)) {
            Ok(Some(answer)) => {
                assert_eq!(answer.truth(), Some(true), "{text} at {point:?}");
                held += 1;
            }
            Ok(None) => {}
            Err(error) => {
                assert_ne!(error.reason(), Some(worm_core::Error::DivisionByZero), "{text}")
            }
        }
    }
    held
}

#[test]
fn the_library_obeys_each_law_of_the_table() {
    let random = &mut Rng::with_seed(1);
    for law in TABLE.iter() {
        assert!(instances_that_hold(law.text, random, 600) >= 5, "{}", law.name);
    }
}

#[test]
fn nine_in_ten_of_the_known_laws_are_proved() {
    let laws = claims(true);
    let open: Vec<_> = laws.iter().filter(|law| proof(law).is_none()).collect();
    assert!(10 * open.len() <= laws.len(), "{} of {}: {open:#?}", open.len(), laws.len());
}

#[test]
fn each_false_claim_is_refuted_and_not_proved() {
    let further = [
        "ω^n < ω^20",
        "n*n != 169",
        "a + b + c + d + x + y < ω^ω",
        "for a if ω + a = a + ω: a <= ω*3",
        "ω^2*x + x*3 != ω^3*5 + ω^2*2 + ω*15 + 2",
        "2^x != ω^2*8192",
        "x*x != ω^34*3 + ω^17*21 + 7",
    ];
    for claim in claims(false).into_iter().chain(further) {
        assert!(matches!(verdict(claim), Verdict::Refuted(_)), "{claim}");
        assert!(proof(claim).is_none(), "{claim}");
    }
}

/// `WORMS_CLAIMS` asks for another number of claims.
#[test]
fn random_claims_that_are_proved_hold_at_many_values() {
    let count = std::env::var("WORMS_CLAIMS").map_or(400, |count| count.parse().unwrap());
    let random = &mut Rng::with_seed(2);
    let mut proved = 0;
    let mut instances = 0;
    for _ in 0..count {
        let claim = format!("for a, b, c{}", random_claim(random));
        if proof(&claim).is_some() {
            proved += 1;
            instances += instances_that_hold(&claim, random, 100);
        }
    }
    println!("{proved} of {count} claims were proved, and held in {instances} instances");
    assert!(proved > count / 10 && instances > 10 * proved);
}

#[test]
fn a_divisor_must_be_positive_by_the_conditions_before_it() {
    assert!(proof("for a, b if 0 < b: rem(a, b) <= a").is_some());
    for claim in [
        "for a, b: div(a, b) = div(a, b)",
        "for a, b: div(a, b) * 0 = 0",
        "for a, b if rem(a, b) = 1, 0 < b: a = a",
        "for a, b if 0 < b <= div(a, b): a = a",
        "for a: a + div(1, a * 0) >= a",
    ] {
        assert!(proof(claim).is_none(), "{claim}");
    }
}

#[test]
fn each_link_of_a_chain_is_proved_and_only_implied_letters_are_naturals() {
    assert!(proof("a <= a + b < a + b + 1").is_some());
    assert!(proof("a <= a + b < a + b").is_none());
    assert!(proof("n + ω = ω").is_some());
    assert!(proof("for n: n + ω = ω").is_none());
    assert!(proof("ψ(a) = ψ(a)").is_none());
}

#[test]
fn a_counterexample_is_shown_in_the_words_of_the_claim() {
    for (claim, expected) in [
        ("a + b = b + a", "1 + ω = ω, but ω + 1"),
        ("for a if a > ω: 2 * a + 1 < a", "2 * (ω + 1) + 1 = ω + 3, and ω + 1"),
        ("0 <= a < max(a, 5)", "ω, and max(ω, 5) = ω"),
    ] {
        let Verdict::Refuted(values) = verdict(claim) else { panic!("{claim}") };
        let line = line(claim);
        let shown = worm_laws::with_values(&line, line.law().unwrap(), &values, Style::UNICODE);
        assert_eq!(shown.as_deref(), Some(expected));
    }
}
