//! Three computations that end for a reason that no natural number shows. Each states an ordinal
//! measure, and would panic at the first step at which that does not fall.

use worms::{LoopMeasure, OrdinalBuf, decreases, ordinal_buf};

/// In each call `m` falls, or stays while `n` falls.
#[worms::measure(ω * #m + #n)]
fn ackermann(m: u64, n: u64) -> u64 {
    match (m, n) {
        (0, _) => n + 1,
        (_, 0) => ackermann(m - 1, 1),
        _ => ackermann(m - 1, ackermann(m, n - 1)),
    }
}

/// Rewrites `ab` to `bba` until none is left. The word grows, but if `a` stands for a factor `ω`
/// on all that follows it and `b` for 1, its ordinal falls.
fn rewrite(mut word: String) -> (String, usize) {
    let weight = |word: &str| {
        word.chars().rev().fold(OrdinalBuf::ZERO, |rest, letter| match letter {
            'a' => ordinal_buf!(ω * #rest),
            _ => ordinal_buf!(#rest + 1),
        })
    };
    let mut measure = LoopMeasure::new();
    let mut steps = 0;
    loop {
        decreases!(loop measure, #(weight(&word)));
        if !word.contains("ab") {
            return (word, steps);
        }
        word = word.replacen("ab", "bba", 1);
        steps += 1;
    }
}

/// The hydra of Kirby and Paris: a neck, and what grows from it.
#[derive(Clone)]
struct Hydra(Vec<Hydra>);

impl Hydra {
    fn ordinal(&self) -> OrdinalBuf {
        self.0.iter().fold(
            OrdinalBuf::ZERO,
            |sum, neck| ordinal_buf!(natural_sum(#sum, ω^#(neck.ordinal()))),
        )
    }

    /// Cuts off the last head. The neck that bore it grows again `copies` times, unless it is the body.
    fn cut(&mut self, copies: usize) {
        decreases!(#(self.ordinal()));
        let Some(mut neck) = self.0.pop().filter(|neck| !neck.0.is_empty()) else { return };
        let bore_the_head = neck.0.last().is_some_and(|last| last.0.is_empty());
        neck.cut(copies);
        self.0.extend(std::iter::repeat_n(neck, if bore_the_head { 1 + copies } else { 1 }));
    }
}

fn main() {
    println!("A(3, 3) = {}", ackermann(3, 3));

    let (word, steps) = rewrite("aaab".into());
    println!("aaab becomes {word} in {steps} steps");

    let mut hydra = Hydra(vec![Hydra(vec![Hydra(vec![Hydra(Vec::new())])])]);
    let start = hydra.ordinal();
    let mut measure = LoopMeasure::new();
    let mut cuts = 0;
    while !hydra.0.is_empty() {
        decreases!(loop measure, #(hydra.ordinal()));
        hydra.cut(2);
        cuts += 1;
    }
    println!("the hydra {start} dies after {cuts} cuts");
}
