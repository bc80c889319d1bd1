//! Arithmetic and sorting beside the crate `transfinite`, on the same random ordinals below `ε_0`.

#[path = "../tests/support/cantor.rs"]
mod cantor;

use std::hint::black_box;

use criterion::{BatchSize, Criterion};
use num_traits::Pow;
use worms::OrdinalBuf;

const COUNT: usize = 2_000;

fn on_neighbours<T>(values: &[T], operation: impl Fn(&T, &T) -> T) {
    values.windows(2).for_each(|pair| drop(black_box(operation(&pair[0], &pair[1]))));
}

fn compare<Ours, Theirs>(
    criterion: &mut Criterion,
    name: &str,
    (ours, our_operation): (&[Ours], impl Fn(&Ours, &Ours) -> Ours),
    (theirs, their_operation): (&[Theirs], impl Fn(&Theirs, &Theirs) -> Theirs),
) {
    let mut group = criterion.benchmark_group(name);
    group.bench_function("worms", |bencher| bencher.iter(|| on_neighbours(ours, &our_operation)));
    group.bench_function("transfinite", |bencher| {
        bencher.iter(|| on_neighbours(theirs, &their_operation))
    });
}

fn sort<T: Ord + Clone>(values: &[T]) -> impl FnMut(&mut criterion::Bencher<'_>) {
    move |bencher| {
        bencher.iter_batched_ref(|| values.to_vec(), |values| values.sort(), BatchSize::LargeInput)
    }
}

fn main() {
    let mut criterion = Criterion::default().sample_size(30).configure_from_args();
    let mut rng = fastrand::Rng::with_seed(2);
    let ours: Vec<OrdinalBuf> = (0..COUNT).map(|_| cantor::random(&mut rng, 4)).collect();
    let theirs: Vec<_> = ours
        .iter()
        .map(|value| cantor::to_transfinite(value).expect("coefficients are small"))
        .collect();

    compare(&mut criterion, "add", (&ours, |a, b| a + b), (&theirs, |a, b| a + b));
    compare(&mut criterion, "mul", (&ours, |a, b| a * b), (&theirs, |a, b| a * b));
    compare(
        &mut criterion,
        "pow",
        (&ours, |a, b| OrdinalBuf::pow(a, b)),
        (&theirs, |a, b| a.pow(b)),
    );
    criterion
        .benchmark_group("sort")
        .bench_function("worms", sort(&ours))
        .bench_function("transfinite", sort(&theirs));
    criterion.final_summary();
}
