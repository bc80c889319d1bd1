//! The attribute `#[measure]`, and the message of a measure.

use std::panic::{UnwindSafe, catch_unwind};

use worms::{LoopMeasure, decreases, measure};

fn complaint(job: impl FnOnce() + UnwindSafe) -> String {
    *catch_unwind(job).unwrap_err().downcast().unwrap()
}

struct Tree(Vec<Tree>);

impl Tree {
    fn size(&self) -> usize {
        1 + self.0.iter().map(Self::size).sum::<usize>()
    }

    #[measure(#(self.size()))]
    fn depth(&self) -> usize {
        self.0.iter().map(|child| child.depth() + 1).max().unwrap_or(0)
    }
}

#[measure(crate = worms, #(items.len()))]
fn last<T, const SKIP: usize>(items: &[T]) -> Option<&T>
where
    T: Clone,
{
    #![allow(clippy::len_zero)]
    if items.len() > 1 { last::<T, SKIP>(&items[SKIP..]) } else { items.first() }
}

#[measure(#n, concat!("in ", stringify!(collatz)))]
fn collatz(n: u64) {
    if n > 1 {
        collatz(if n.is_multiple_of(2) { n / 2 } else { 3 * n + 1 });
    }
}

#[test]
fn the_attribute_checks_methods_and_generic_functions() {
    assert_eq!(Tree(vec![Tree(vec![Tree(vec![])])]).depth(), 2);
    assert_eq!(last::<_, 1>(&[1, 2, 3]), Some(&3));
    assert!(complaint(|| _ = last::<_, 0>(&[1, 2])).contains("does not decrease"));
    collatz(8);
    assert!(complaint(|| collatz(3)).contains("does not decrease: in collatz"));
}

#[test]
fn a_last_string_is_a_message_unless_it_reads_as_a_measure() {
    let stuck = || {
        let mut state = LoopMeasure::new();
        for _ in 0..2 {
            decreases!(loop state, 1, "the queue must shrink");
        }
    };
    assert!(complaint(stuck).contains("does not decrease: the queue must shrink\n"));
    let mut state = LoopMeasure::new();
    for n in [2, 1] {
        decreases!(loop state, 1, "ω + #n");
    }
}
