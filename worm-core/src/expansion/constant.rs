//! The value of a macro with constant splices.

use super::admission::with_room;
use super::code::{run, run_anywhere, unpack};
use crate::const_try;
use crate::functions::splice::Spliced;
use crate::ordinal::row::Row;
use crate::support::error::Error;
use crate::support::limits::{MAX_CONST_WORDS, MAX_INLINE_WORDS};
use crate::support::workspace::{Workspace, keep};

/// A result, in an array whose size does not depend on it.
pub struct Padded<const CAPACITY: usize = MAX_CONST_WORDS> {
    words: [u64; CAPACITY],
    pub len: usize,
}

impl<const CAPACITY: usize> Padded<CAPACITY> {
    pub const fn words(&self) -> &[u64] {
        self.words.split_at(self.len).0
    }

    pub const fn exactly<const WORDS: usize>(&self) -> [u64; WORDS] {
        *self.words.first_chunk().expect("the result was measured")
    }

    #[track_caller]
    const fn of<const STEPS: usize>(splices: &[Spliced<'_>], code: &[u64]) -> Self {
        let mut words = [0; CAPACITY];
        let len = with_room!(|space| {
            let mut registers: [&[u64]; STEPS] = [&[]; STEPS];
            match run(splices, code, &mut registers, space) {
                Ok(wanted) => {
                    let result = registers[unpack!(wanted[0]).0];
                    assert!(
                        result.len() <= CAPACITY,
                        "after `const` a value has at most 128 words; without generics, leave \
                         `const` out; with them, compute this at run time, with `ordinal_buf!` or \
                         its like"
                    );
                    words.split_at_mut(result.len()).0.copy_from_slice(result);
                    Ok(result.len())
                }
                Err(error) => Err(error),
            }
        });
        Self { words, len }
    }
}

/// For a constant that is then cut to its length.
#[track_caller]
pub const fn evaluate<const STEPS: usize>(splices: &[Spliced<'_>], code: &[u64]) -> Padded {
    Padded::of::<STEPS>(splices, code)
}

/// For a constant that may depend on generics, where no array's length can, and so stays padded.
#[track_caller]
pub const fn evaluate_inline<const STEPS: usize>(
    splices: &[Spliced<'_>],
    code: &[u64],
) -> Padded<MAX_INLINE_WORDS> {
    const { assert!(MAX_INLINE_WORDS == 128, "the message above states the limit") };
    Padded::of::<STEPS>(splices, code)
}

impl<'w> Workspace<'w> {
    /// For `in space`. As a method it borrows a workspace and a reference to one alike.
    #[doc(hidden)]
    pub const fn __evaluate<const STEPS: usize>(
        &mut self,
        splices: &[Spliced<'_>],
        code: &[u64],
    ) -> Result<&'w [u64], Error> {
        let space = self;
        // A row or not, the result is only words to be kept.
        let kept = keep!(Row, space, |room| {
            let mut registers: [&[u64]; STEPS] = [&[]; STEPS];
            let wanted = const_try!(run_anywhere(splices, code, &mut registers, room));
            Row { __words: registers[unpack!(wanted[0]).0] }
        });
        Ok(kept.__words)
    }
}
