//! Memory: past a limit there is an error and little is taken, and ordinary values are small.
//!
//! The allocator is counted for the whole process, so this binary has one test.

mod support;

use peak_alloc::PeakAlloc;
use support::cantor::{random, to_transfinite};
use support::ordinal;
use worms::limits::MAX_BITS;
use worms::{Error, Ordinal, OrdinalBuf, WormBuf, answer, ordinal};

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

/// The result, and the most bytes that were in use beyond those before.
fn with_peak<T>(work: impl FnOnce() -> T) -> (T, usize) {
    ALLOCATOR.reset_peak_usage();
    let before = ALLOCATOR.current_usage();
    (work(), ALLOCATOR.peak_usage() - before)
}

fn past_a_limit_text_is_refused() {
    for (line, reason) in support::excess::lines() {
        let (result, peak) = with_peak(|| answer(&line));
        assert_eq!(result.err().and_then(|error| error.reason()), Some(reason), "{line:.40}");
        assert!(peak < 256 << 20, "{peak} bytes for {line:.40}");
    }
}

fn past_a_limit_operations_are_refused() {
    assert_eq!(ordinal!(10 ^ 9).checked_to_worm(), Err(Error::TooLongToWrite));
    assert_eq!(ordinal!(e ^ (10 ^ 30)(1)).checked_to_autonomous_worm(), Err(Error::TooLongToWrite));
    let mut worm = WormBuf::from_entries([1_u8]).unwrap();
    let error = (0..30).find_map(|_| worm.checked_concat(&worm).map(|longer| worm = longer).err());
    assert_eq!((error, worm.len()), (Some(Error::TooLarge), 1 << 21));
}

fn within_the_limits_large_values_work() {
    let largest = ordinal("2^131071 + (-1 + 2^131071)");
    assert_eq!(
        (largest.to_natural().unwrap().bits(), ordinal(&largest.to_string())),
        (MAX_BITS, largest)
    );
    assert!(ordinal("worm(1000000)") < ordinal("e^(10^30)(1)"));
    let worm: WormBuf = "1 0 ".repeat(500_000).parse().unwrap();
    assert_eq!((worm.len(), worm.order_type()), (1_000_000, ordinal("ω * 500000")));
}

fn a_workspace_grows_by_small_steps() {
    let deep = ordinal(&("ω^(".repeat(500) + "Ω + ψ(Ω_3)" + &" + 1)".repeat(500)));
    let peak = with_peak(|| deep.psi(Ordinal::ZERO)).1;
    assert!(peak < 20_000, "{peak} bytes");
}

fn values_take_half_the_memory_of_transfinite_and_compare_without_any() {
    let mut rng = fastrand::Rng::with_seed(2);
    let values: Vec<OrdinalBuf> = (0..2_000).map(|_| random(&mut rng, 4)).collect();
    let converted: Vec<_> = values.iter().map(|value| to_transfinite(value).unwrap()).collect();
    let (mut copies, ours) = with_peak(|| values.clone());
    let (_, theirs) = with_peak(|| converted.clone());
    println!("{ours} bytes against {theirs}");
    assert!(2 * ours <= theirs);
    assert_eq!(with_peak(|| copies.sort_unstable()).1, 0);
    assert_eq!(with_peak(|| Ordinal::OMEGA * 3 + 1).1, 0);
    let measure = |a: u64, b: u32, c: usize| worms::ordinal_buf!(ω^2 * #a + ω * #b + #c);
    assert_eq!(
        with_peak(|| measure(1 << 46, u32::MAX, 7) < measure(1 << 46, u32::MAX, 8)),
        (true, 0)
    );
    assert_eq!(size_of::<OrdinalBuf>(), 32);
}

#[test]
fn memory_stays_within_its_bounds() {
    past_a_limit_text_is_refused();
    past_a_limit_operations_are_refused();
    within_the_limits_large_values_work();
    a_workspace_grows_by_small_steps();
    values_take_half_the_memory_of_transfinite_and_compare_without_any();
}
