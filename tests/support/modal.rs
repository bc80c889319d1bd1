//! Random formulas of GLP with three variables, by their number of symbols.

use fastrand::Rng;

/// A formula of `size` variables and connectives, with modalities below `modalities`.
pub fn random(rng: &mut Rng, size: usize, modalities: u8) -> String {
    match (size, rng.u8(..8), rng.u8(..modalities)) {
        (..=1, choice, _) => ["p", "q", "r"][usize::from(choice % 3)].into(),
        (_, 0, _) => format!("!{}", random(rng, size - 1, modalities)),
        (_, 1 | 2, n) | (2, 3..=5, n) => format!("[{n}]{}", random(rng, size - 1, modalities)),
        (_, 3, n) | (2, _, n) => format!("<{n}>{}", random(rng, size - 1, modalities)),
        (_, choice, _) => {
            let left = rng.usize(1..size - 1);
            let connective = ["&", "|", "->", "->"][usize::from(choice - 4)];
            format!(
                "({} {connective} {})",
                random(rng, left, modalities),
                random(rng, size - 1 - left, modalities)
            )
        }
    }
}

/// A theorem of about `size` symbols: an axiom on random formulas, under a box, and weakened.
pub fn theorem(rng: &mut Rng, size: usize, modalities: u8) -> String {
    let low = rng.u8(..modalities - 1);
    let high = rng.u8(low + 1..modalities);
    let outer = rng.u8(..modalities);
    let schema = [
        "[m]([m]A -> A) -> [m]A",
        "[m](A -> B) -> [m]A -> [n]B",
        "<m>A & [n]B -> [n](<m>A & B)",
        "<n>A & <m>B -> <n>(A & <m>B)",
        "<m><n>A & [m]B -> <m>(A & B & ![m]F | A & B)",
    ][rng.usize(..5)];
    let part = size.saturating_sub(12) / (schema.matches(['A', 'B']).count() + 1);
    let [a, b, c] = [(); 3].map(|()| random(rng, part, modalities));
    let axiom = schema.replace('m', &low.to_string()).replace('n', &high.to_string());
    format!("{c} | [{outer}]({})", axiom.replace('A', &a).replace('B', &b))
}

/// `n + 1` pigeons are not alone in `n` holes. Any proof by clause learning is exponentially long.
pub fn pigeonhole(n: usize) -> String {
    let housed = (0..=n).map(|pigeon| {
        format!(
            "({})",
            (0..n).map(|hole| format!("p{pigeon}_{hole}")).collect::<Vec<_>>().join(" | ")
        )
    });
    let shared = (0..n).flat_map(|hole| {
        (0..=n).flat_map(move |a| (0..a).map(move |b| format!("p{a}_{hole} & p{b}_{hole}")))
    });
    format!(
        "{} -> {}",
        housed.collect::<Vec<_>>().join(" & "),
        shared.collect::<Vec<_>>().join(" | ")
    )
}

/// That a bit cannot be flipped `n` times, once at each depth, and end as it began. A theorem for odd `n`.
pub fn alternation(n: usize) -> String {
    let step = |inner: String, depth: usize| {
        let previous = depth - 1;
        format!(
            "(p{previous} -> [0](q{depth} -> p{previous})) & (!p{previous} -> [0](q{depth} -> \
             !p{previous})) & (p0 -> [0]p0) & (!p0 -> [0]!p0) & <0>q{depth} & [0](q{depth} -> \
             (p{depth} <-> !p{previous}) & {inner})"
        )
    };
    format!("!({})", (1..=n).rev().fold(format!("(p0 <-> p{n})"), step))
}
