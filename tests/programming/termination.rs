//! `decreases!`: what it accepts, what it says, and that calls and threads stay apart.

use std::panic::{UnwindSafe, catch_unwind};
use std::sync::Barrier;

use worms::{LoopMeasure, debug_decreases, decreases, recursion_group};

fn complaint(work: impl FnOnce() + UnwindSafe) -> String {
    *catch_unwind(work).unwrap_err().downcast::<String>().unwrap()
}

/// Calls itself with each pair in turn, and then does the job.
fn walk(pairs: &[(u8, u8)], job: &dyn Fn()) {
    let Some(((m, n), rest)) = pairs.split_first() else { return job() };
    decreases!(#m, #n);
    walk(rest, job);
}

#[test]
fn a_list_is_lexicographic_and_a_failure_shows_both() {
    walk(&[(2, 0), (1, 9), (1, 8), (0, 200)], &|| {});
    let message = complaint(|| walk(&[(2, 0), (1, 9), (1, 9)], &|| {}));
    assert!(
        message.starts_with("the measure does not decrease\n") && message.contains("`LoopMeasure`")
    );
    assert!(message.ends_with("\n before: (1, 9)\n    now: (1, 9)"));
}

#[test]
fn unwinding_and_returning_both_end_a_call() {
    assert!(complaint(|| walk(&[(1, 1), (0, 0), (5, 5)], &|| {})).contains("(5, 5)"));
    walk(&[(9, 9)], &|| {
        assert!(complaint(|| walk(&[(3, 3), (4, 4)], &|| {})).contains("(3, 3)"));
        walk(&[(8, 8)], &|| {});
        walk(&[(8, 8)], &|| {});
        assert!(complaint(|| walk(&[(9, 9)], &|| {})).contains("before: (9, 9)"));
    });
}

#[test]
fn threads_do_not_see_each_others_calls() {
    let barrier = Barrier::new(2);
    walk(&[(0, 0)], &|| {
        std::thread::scope(|scope| {
            let other = scope.spawn(|| walk(&[(7, 7)], &|| _ = barrier.wait()));
            barrier.wait();
            assert!(other.join().is_ok());
        });
    });
}

recursion_group!(static PING_PONG);

fn ping(n: u8, step: u8) {
    decreases!(in PING_PONG, #n);
    if n > 0 {
        pong(n, step);
    }
}

/// Its list continues that of `ping`, and so is smaller.
fn pong(n: u8, step: u8) {
    debug_decreases!(in PING_PONG, #n, 0);
    ping(n - step, step);
}

#[test]
fn a_group_shares_one_measure() {
    ping(5, 1);
    let before = if cfg!(debug_assertions) { "(5, 0)" } else { "5" };
    assert!(complaint(|| ping(5, 0)).ends_with(&format!("before: {before}\n    now: 5")));
}

#[test]
fn a_loop_compares_each_turn_with_the_last() {
    let run = |turns: &'static [(u8, u8)]| {
        let mut measure = LoopMeasure::new();
        for (a, b) in turns {
            decreases!(loop measure, ω * #a + #b);
        }
    };
    run(&[(2, 0), (1, 7), (0, 0)]);
    assert!(
        complaint(|| run(&[(2, 0), (1, 7), (1, 8)])).ends_with("before: ω + 7\n    now: ω + 8")
    );
}

#[test]
fn each_instance_of_a_generic_function_is_checked_by_itself() {
    trait Total {
        fn total(&self) -> u8;
    }
    impl Total for u8 {
        fn total(&self) -> u8 {
            *self
        }
    }
    impl<T: Total> Total for Vec<T> {
        fn total(&self) -> u8 {
            total(self)
        }
    }
    fn total<T: Total>(items: &[T]) -> u8 {
        decreases!(#(items.len()));
        items.split_first().map_or(0, |(first, rest)| first.total() + total(rest))
    }
    fn stuck<T>(n: u8, _borrowed: &T) {
        decreases!(#n);
        if n < 3 {
            stuck(n + 1, _borrowed);
        }
    }
    assert_eq!(total(&[vec![1_u8, 2, 3], vec![4]]), 10);
    assert!(complaint(|| stuck(0, &&1)).ends_with("before: 0\n    now: 1"));
}

fn fibonacci(n: u32, step: u32, mut measure: LoopMeasure) -> u32 {
    decreases!(loop measure, #n);
    if n < 2 {
        return n;
    }
    let call = |n| fibonacci(n, step, measure.clone());
    let (a, b) = rayon::join(|| call(n - step), || call(n - 2));
    a + b
}

#[test]
fn a_measure_that_is_passed_down_follows_stolen_jobs() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(4).build().unwrap();
    assert_eq!(pool.install(|| fibonacci(22, 1, LoopMeasure::new())), 17_711);
    assert!(complaint(|| _ = fibonacci(3, 0, LoopMeasure::new())).ends_with("now: 3"));
}

#[test]
fn a_measure_that_is_passed_down_follows_futures_that_take_turns() {
    use std::task::{Context, Poll, Waker};

    fn count(
        n: u8,
        mut measure: LoopMeasure,
    ) -> std::pin::Pin<Box<dyn Future<Output = u8> + Send>> {
        Box::pin(async move {
            decreases!(loop measure, #n);
            let mut has_waited = false;
            std::future::poll_fn(|_| {
                if std::mem::replace(&mut has_waited, true) {
                    Poll::Ready(())
                } else {
                    Poll::Pending
                }
            })
            .await;
            if n == 0 { 0 } else { 1 + count(n - 1, measure).await }
        })
    }
    let mut tasks = [3, 3].map(|n| count(n, LoopMeasure::new()));
    let mut turn =
        || tasks.each_mut().map(|task| task.as_mut().poll(&mut Context::from_waker(Waker::noop())));
    assert_eq!(std::iter::repeat_with(&mut turn).nth(4), Some([Poll::Ready(3); 2]));
}
