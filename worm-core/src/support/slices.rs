//! Parts of slices, for const code, which cannot index by a range.
//!
//! `split_at` costs rustc's const evaluator some twenty calls, and was half of its work on a claim with
//! splices. A slice pattern costs it none, so short parts are cut by patterns. That must not depend on the
//! profile: the evaluator has the same budget in each.

/// Up to this many words are skipped, dropped or copied without a call into `core`.
pub(crate) const SHORT: usize = 32;

/// The same functions for shared and for mutable slices.
macro_rules! cuts {
    (
        $skip:ident,
        $shorten:ident,
        $prefix:ident; $split_at:ident,
        $first_chunk:ident $(, $mut:tt)?
    ) => {
        /// `&words[count..]`.
        #[inline]
        pub(crate) const fn $skip(words: &$($mut)? [u64], count: usize) -> &$($mut)? [u64] {
            match (count, words) {
                (0, rest)
                | (1, [_, rest @ ..])
                | (2, [_, _, rest @ ..])
                | (3, [_, _, _, rest @ ..])
                | (4, [_, _, _, _, rest @ ..])
                | (5, [_, _, _, _, _, rest @ ..])
                | (6, [_, _, _, _, _, _, rest @ ..])
                | (7, [_, _, _, _, _, _, _, rest @ ..]) => rest,
                (8..32, [_, _, _, _, _, _, _, _, rest @ ..]) => $skip(rest, count - 8),
                (_, words) => words.$split_at(count).1,
            }
        }

        /// `words` without the last `count`, which are fewer than 32.
        const fn $shorten(words: &$($mut)? [u64], count: usize) -> &$($mut)? [u64] {
            match (count, words) {
                (0, rest)
                | (1, [rest @ .., _])
                | (2, [rest @ .., _, _])
                | (3, [rest @ .., _, _, _])
                | (4, [rest @ .., _, _, _, _])
                | (5, [rest @ .., _, _, _, _, _])
                | (6, [rest @ .., _, _, _, _, _, _])
                | (7, [rest @ .., _, _, _, _, _, _, _]) => rest,
                (_, [rest @ .., _, _, _, _, _, _, _, _]) => $shorten(rest, count - 8),
                _ => panic!("a part is no longer than its whole"),
            }
        }

        /// `&words[..len]`.
        #[inline]
        pub(crate) const fn $prefix(words: &$($mut)? [u64], len: usize) -> &$($mut)? [u64] {
            match words {
                [_, _, _, _, _, _, _, _, ..] if len <= 8 => match words.$first_chunk::<8>() {
                    Some(chunk) => $shorten(chunk, 8 - len),
                    None => unreachable!(),
                },
                _ => match words.len() - len {
                    excess @ 0..32 => $shorten(words, excess),
                    _ => words.$split_at(len).0,
                },
            }
        }
    };
}

cuts!(skip, shorten, prefix; split_at, first_chunk);
cuts!(skip_mut, shorten_mut, prefix_mut; split_at_mut, first_chunk_mut, mut);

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
pub(crate) const fn write(target: &mut [u64], mut at: usize, mut words: &[u64]) -> usize {
    let end = at + words.len();
    if end - at > SHORT {
        between_mut(target, at, end).copy_from_slice(words);
        return end;
    }
    while let [word, rest @ ..] = words {
        target[at] = *word;
        words = rest;
        at += 1;
    }
    end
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
