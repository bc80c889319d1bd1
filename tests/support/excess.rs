//! Lines that pass a limit.

use worms::Error;
use worms::limits::MAX_BITS;

/// Each line, and the reason for which it is refused.
pub fn lines() -> Vec<(String, Error)> {
    let many = |piece: &str, end: &str| piece.repeat(200_000) + end;
    let exponential = (0..24)
        .map(|n| format!("(<{n}><{n}>T -> <{}>T)", n + 30))
        .collect::<Vec<_>>()
        .join(" <-> ");
    vec![
        ("9^9^9^9".into(), Error::NumberTooLarge),
        (format!("2^{MAX_BITS}"), Error::NumberTooLarge),
        ("2^131071 + 2^131071".into(), Error::NumberTooLarge),
        ("ω * 2^131071 * 2".into(), Error::NumberTooLarge),
        ("7".repeat(3_000_000), Error::NumberTooLarge),
        ("(ω+1)^1000000000".into(), Error::TooLarge),
        ("(ω^2^60000 + 1)^1000000".into(), Error::TooLarge),
        ("natural_product((ω+1)^30000, (ω+1)^30000)".into(), Error::TooMuchWork),
        (many("(", "1"), Error::TooNested),
        (many("ω^", "1"), Error::TooNested),
        (many("ε_", "0"), Error::TooNested),
        (many("worm(", ""), Error::TooNested),
        (format!("autonomous_worm({}", many("[", "")), Error::TooNested),
        (format!("glp {}", many("!", "T")), Error::TooNested),
        (format!("glp {}", many("T -> ", "T")), Error::TooNested),
        (format!("rc {}", many("(", "T")), Error::TooNested),
        ("Ω_".repeat(2_000) + "1", Error::TooDeep),
        (format!("rc {0} => {0}", "1 0 ".repeat(10_000) + "T"), Error::TooMuchWork),
        (format!("glp {exponential}"), Error::TooMuchWork),
        (format!("worm({})", "1 ".repeat(4_200_000)), Error::TooLarge),
    ]
}
