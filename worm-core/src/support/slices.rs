//! Parts of slices, for const code, which cannot index by a range.
//!
//! `split_at` costs rustc's const evaluator some twenty calls, and was half of its work on a claim with
//! splices. A slice pattern costs it none, so short parts are cut by patterns. That must not depend on the
//! profile: the evaluator has the same budget in each. The patterns stand in loops, which an optimiser
//! makes one addition of; a `match` on the count would stay a jump that is hard to predict.

/// Up to this many words are skipped, dropped or moved without a call into `core`.
pub(crate) const SHORT: usize = 32;

/// The same functions for shared and for mutable slices.
macro_rules! cuts {
    ($skip:ident, $prefix:ident; $split_at:ident, $first_chunk:ident $(, $mut:tt)?) => {
        /// `&words[count..]`.
        #[inline]
        pub(crate) const fn $skip(
            mut words: &$($mut)? [u64],
            mut count: usize,
        ) -> &$($mut)? [u64] {
            if count > SHORT {
                return words.$split_at(count).1;
            }
            while count >= 8 {
                let [_, _, _, _, _, _, _, _, rest @ ..] = words else { unreachable!() };
                words = rest;
                count -= 8;
            }
            while count > 0 {
                let [_, rest @ ..] = words else { unreachable!() };
                words = rest;
                count -= 1;
                // The evaluator counts each jump back.
                if count == 0 {
                    break;
                }
            }
            words
        }

        /// `&words[..len]`.
        #[inline]
        pub(crate) const fn $prefix(mut words: &$($mut)? [u64], len: usize) -> &$($mut)? [u64] {
            let mut count = words.len();
            assert!(len <= count, "a part is no longer than its whole");
            // A fixed number of words is cut off in a few calls, however many follow.
            if len <= 4 && count > 8 {
                let Some(chunk) = words.$first_chunk::<4>() else { unreachable!() };
                words = chunk;
                count = 4;
            }
            if len <= 8 && count > 12 {
                let Some(chunk) = words.$first_chunk::<8>() else { unreachable!() };
                words = chunk;
                count = 8;
            }
            if count - len > SHORT {
                return words.$split_at(len).0;
            }
            while count != len {
                let [rest @ .., _] = words else { unreachable!() };
                words = rest;
                count -= 1;
                if count == len {
                    break;
                }
            }
            words
        }
    };
}

cuts!(skip, prefix; split_at, first_chunk);
cuts!(skip_mut, prefix_mut; split_at_mut, first_chunk_mut, mut);

/// `words.split_at(at)`.
#[inline]
pub(crate) const fn split(words: &[u64], at: usize) -> (&[u64], &[u64]) {
    (prefix(words, at), skip(words, at))
}

/// `words.split_at_mut(at)`.
#[inline]
pub(crate) const fn split_mut(words: &mut [u64], at: usize) -> (&mut [u64], &mut [u64]) {
    match at {
        0 => (&mut [], words),
        1 => match words {
            [first, rest @ ..] => (core::slice::from_mut(first), rest),
            [] => panic!("a part is no longer than its whole"),
        },
        // This is one call shorter than `split_at_mut`.
        _ => match words.split_at_mut_checked(at) {
            Some(parts) => parts,
            None => panic!("a part is no longer than its whole"),
        },
    }
}

/// `&words[start..end]`.
#[inline]
pub(crate) const fn between(words: &[u64], start: usize, end: usize) -> &[u64] {
    prefix(skip(words, start), end - start)
}

#[inline]
pub(crate) const fn between_mut(words: &mut [u64], start: usize, end: usize) -> &mut [u64] {
    prefix_mut(skip_mut(words, start), end - start)
}

/// `target[at..at + words.len()].copy_from_slice(words)`, which gives the end of that range.
#[inline]
pub(crate) const fn write(target: &mut [u64], at: usize, words: &[u64]) -> usize {
    let count = words.len();
    copy(target, at, words, 0, count);
    at + count
}

/// `target[to..to + count].copy_from_slice(&words[from..from + count])`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn copy(target: &mut [u64], to: usize, words: &[u64], from: usize, count: usize) {
    match count {
        0 => {}
        // To copy a word twice is cheaper than to branch on the count.
        1..=3 => {
            target[to] = words[from];
            target[to + count / 2] = words[from + count / 2];
            target[to + count - 1] = words[from + count - 1];
        }
        4..=8 => {
            let last = count - 4;
            target[to] = words[from];
            target[to + 1] = words[from + 1];
            target[to + 2] = words[from + 2];
            target[to + 3] = words[from + 3];
            target[to + last] = words[from + last];
            target[to + last + 1] = words[from + last + 1];
            target[to + last + 2] = words[from + last + 2];
            target[to + last + 3] = words[from + last + 3];
        }
        _ => copy_long(target, to, words, from, count),
    }
}

/// Not inlined, so that its cuts stay out of the hot loops.
#[inline(never)]
const fn copy_long(target: &mut [u64], to: usize, words: &[u64], from: usize, count: usize) {
    let source = prefix(skip(words, from), count);
    // A workspace is mostly too long for patterns.
    target.split_at_mut(to).1.split_at_mut(count).0.copy_from_slice(source);
}

/// `left == right`.
#[inline]
pub(crate) const fn same_words(mut left: &[u64], mut right: &[u64]) -> bool {
    loop {
        match (left, right) {
            ([], []) => return true,
            ([a, left_rest @ ..], [b, right_rest @ ..]) if *a == *b => {
                left = left_rest;
                right = right_rest;
            }
            _ => return false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_part_is_that_of_a_range() {
        let all: [u64; 80] = core::array::from_fn(|place| place as u64);
        for words in (0..=all.len()).map(|len| &all[..len]) {
            for end in 0..=words.len() {
                let copy = &mut { all }[..words.len()];
                let (first, rest) = split_mut(copy, end);
                assert_eq!([split(words, end), (first, rest)], [words.split_at(end); 2]);
                for start in 0..=end {
                    let part = &words[start..end];
                    assert_eq!(
                        [between(words, start, end), between_mut(copy, start, end)],
                        [part; 2]
                    );
                    let target = &mut [0; 80];
                    assert_eq!(write(target, start, part), end);
                    assert_eq!(
                        (&target[start..end], target.iter().sum::<u64>()),
                        (part, part.iter().sum())
                    );
                }
            }
        }
    }
}
