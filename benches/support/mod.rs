//! What the benchmarks share.

/// The outcome with the median `figure`, among so many turns.
pub fn median_by<T>(turns: usize, turn: impl Fn() -> T, figure: impl Fn(&T) -> f64) -> T {
    let mut outcomes: Vec<T> = (0..turns).map(|_| turn()).collect();
    outcomes.sort_by(|a, b| figure(a).total_cmp(&figure(b)));
    outcomes.swap_remove(turns / 2)
}
