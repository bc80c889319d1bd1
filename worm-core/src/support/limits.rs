//! The limits on values and on work. An operation that would pass one returns an error.

use super::error::Error;

/// The most bits in a natural number or a coefficient.
pub const MAX_BITS: usize = 131_072;

/// The deepest nesting of `e^a(b)` and `ψ_u(x)` in the normal form of an ordinal.
pub const MAX_DEPTH: usize = 1_023;

/// The deepest nesting of brackets, powers, subscripts or connectives in text and in formulas.
pub const MAX_NESTING: usize = 4_096;

/// The most 64-bit words in one value. A small term or worm entry takes one.
pub const MAX_WORDS: usize = (1 << 22) - 1;

/// The deepest value that a macro hands to rustc's const evaluator, which has 128 stack frames.
pub const MAX_CONST_DEPTH: usize = 52;

/// The most words in a value that depends on a splice.
pub const MAX_CONST_WORDS: usize = 1 << 14;

/// The most words in a value that is written after `const` and depends on a splice. Each such value
/// takes this many in the binary.
pub const MAX_INLINE_WORDS: usize = 128;

/// The words of the workspace that a splice such as `#(|space| …)` is lent.
pub const MAX_LENT_WORDS: usize = 1 << 18;

/// The most steps of an operation whose time can grow faster than its input and its result.
pub const MAX_STEPS: u64 = 1 << 27;

/// The most steps of the decider for formulas of GLP without variables.
pub const MAX_GLP_STEPS: u64 = 1_000_000;

/// The most steps, which are far smaller, of the search that decides GLP with variables and gives evidence.
pub const MAX_GLP_SEARCH_STEPS: u64 = 1 << 25;

/// The most steps for one text, with all its statements and instances. A step takes about a nanosecond.
pub const MAX_TEXT_STEPS: u64 = 1 << 30;

/// The most words in the values that one text lists or names.
pub const MAX_TEXT_WORDS: usize = 1 << 25;

/// The most combinations of values in a claim with `for`.
pub const MAX_INSTANCES: usize = 250_000;

/// The most worlds in a frame.
pub const MAX_WORLDS: usize = 1_024;

/// The most entries in a picture or an explanation.
pub const MAX_SHOWN_ENTRIES: usize = 1_000;

/// The steps that an operation may still take.
pub(crate) struct Budget {
    limit: u64,
    spent: u64,
}

impl Budget {
    pub(crate) const fn new(limit: u64) -> Self {
        Self { limit, spent: 0 }
    }

    #[cfg(feature = "alloc")]
    pub(crate) const fn spent(&self) -> u64 {
        self.spent
    }

    pub(crate) const fn spend(&mut self, steps: usize) -> Result<(), Error> {
        if steps as u64 > self.limit - self.spent {
            return Err(Error::TooMuchWork);
        }
        self.spent += steps as u64;
        Ok(())
    }
}
