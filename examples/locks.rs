//! Types that carry ordinal ranks. A lock can be taken only under one of greater rank, so no two threads
//! can wait for each other: locks out of order do not compile.

use std::marker::PhantomData;
use std::sync::{Mutex, MutexGuard};

use worms::{Ordinal, assert_order, ordinal};

trait Ranked {
    const RANK: Ordinal<'static>;
}

/// Row number `N` of a table.
struct Row<const N: usize>;

/// What holds any number of `T`, and so ranks above them all.
struct Many<T>(PhantomData<T>);

impl<const N: usize> Ranked for Row<N> {
    const RANK: Ordinal<'static> = ordinal!(const 1 + #N);
}

impl<T: Ranked> Ranked for Many<T> {
    const RANK: Ordinal<'static> = ordinal!(const #(T::RANK) * ω);
}

struct Lock<R>(Mutex<u32>, PhantomData<R>);

struct Held<'a, R>(MutexGuard<'a, u32>, PhantomData<R>);

impl<R: Ranked> Lock<R> {
    const fn new(value: u32) -> Self {
        Self(Mutex::new(value), PhantomData)
    }

    fn take_first(&self) -> Held<'_, R> {
        Held(self.0.lock().expect("no holder panics"), PhantomData)
    }

    /// The outer lock stays borrowed, so that the next one must rank below this.
    fn take_under<'a, Outer: Ranked>(&'a self, _: &'a mut Held<'_, Outer>) -> Held<'a, R> {
        assert_order!(const #(R::RANK) < #(Outer::RANK), "locks out of order");
        self.take_first()
    }
}

type Table = Many<Row<0>>;
type Database = Many<Table>;

fn main() {
    let database = Lock::<Database>::new(1);
    let table = Lock::<Table>::new(2);
    let row = Lock::<Row<1000>>::new(3);
    let mut outer = database.take_first();
    let mut middle = table.take_under(&mut outer);
    let inner = row.take_under(&mut middle);
    println!(
        "took the ranks {} > {} > {}, and read {}",
        Database::RANK,
        Table::RANK,
        Row::<1000>::RANK,
        inner.0
    );
    // `cargo build` refuses the next line, and shows the two ranks.
    // table.take_under(&mut row.take_first());
}
