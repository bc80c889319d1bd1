//! Ackermann's function with a stack of its own, and a measure below `ω^ω` that is checked to fall at
//! every turn of the loop. No natural number can serve, since the stack grows.

use worms::{Ordinal, OrdinalBuf, ordinal};

/// The pending calls are `A(m_1, A(m_2, … A(m_k, n)))`. The innermost weighs `ω^(2·m_k)·(n + 1)`, and
/// each other one `ω^(2·m + 1)`, which is more than it can weigh once its argument is known.
fn measure(stack: &[u64], n: u64) -> OrdinalBuf {
    let power = |exponent: u64| OrdinalBuf::from(exponent).omega_pow();
    let Some((innermost, waiting)) = stack.split_last() else { return Ordinal::ZERO.into() };
    waiting.iter().fold(power(2 * innermost) * (n + 1), |sum, m| sum.natural_sum(&power(2 * m + 1)))
}

/// The value, and the number of turns that it took.
fn ackermann(m: u64, mut n: u64) -> (u64, u64) {
    let (mut stack, mut turns) = (vec![m], 0);
    let mut bound = measure(&stack, n);
    assert!(bound < ordinal!(ω ^ ω));
    while let Some(m) = stack.pop() {
        match (m, n) {
            (0, _) => n += 1,
            (_, 0) => {
                stack.push(m - 1);
                n = 1;
            }
            _ => {
                stack.extend([m - 1, m]);
                n -= 1;
            }
        }
        let now = measure(&stack, n);
        assert!(now < bound, "the measure rose from {bound} to {now}");
        (bound, turns) = (now, turns + 1);
    }
    (n, turns)
}

fn main() {
    for (m, n) in [(1, 2), (2, 3), (3, 3)] {
        let (value, turns) = ackermann(m, n);
        println!(
            "A({m}, {n}) = {value}: the measure fell from {} to 0 in {turns} turns",
            measure(&[m], n)
        );
    }
}
