//! Where an owned value keeps its words.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem;
use core::num::NonZeroU64;

/// The words of a value, and a sort key if it is an ordinal. The whole is four words long.
///
/// Three inline words leave one for the variant, the length and the key together. The key has three
/// bits to spare, which take the other two. It is stored xor the last word because the heap variant
/// has 0 and its key in those two places: so `key` is one xor for both, and a sort has no branch on
/// the variant to mispredict.
#[derive(Clone)]
pub enum Words {
    /// `head` is the key xor the last word, with a set bit and the length for its three low bits.
    Inline {
        head: NonZeroU64,
        words: [u64; 3],
    },
    Heap {
        key: u64,
        words: Stored,
    },
}

#[derive(Clone)]
pub enum Stored {
    Exact(Box<[u64]>),
    /// For a value that has been changed in place. The box keeps the whole at four words.
    Growing(Box<Growing>),
}

#[derive(Clone)]
pub struct Growing {
    pub(super) words: Vec<u64>,
    /// Where each term of an ordinal starts, since terms can be read only from the front.
    pub(super) starts: Vec<usize>,
}

const LOW_BITS: u64 = 0b111;
const IS_INLINE: NonZeroU64 = NonZeroU64::new(0b100).unwrap();

impl Words {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(words: &[u64], key: u64) -> Self {
        Self::inline(words, key)
            .unwrap_or_else(|| Self::Heap { key, words: Stored::Exact(words.into()) })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn inline(words: &[u64], key: u64) -> Option<Self> {
        // Padding with copies takes no branch on the length.
        let padded = match words.len() {
            0 => [0; 3],
            len @ 1..=3 => [words[0], words[len / 2], words[len - 1]],
            _ => return None,
        };
        match NonZeroU64::new((key ^ padded[2]) & !LOW_BITS | IS_INLINE.get() | words.len() as u64)
        {
            Some(head) => Some(Self::Inline { head, words: padded }),
            None => None,
        }
    }

    /// The key, with free bits that depend on the words alone.
    #[inline]
    pub(super) fn key(&self) -> u64 {
        let (head, key) = match self {
            Self::Inline { head, words } => (head.get(), words[2]),
            Self::Heap { key, .. } => (0, *key),
        };
        head ^ key
    }

    #[inline]
    pub(super) const fn as_slice(&self) -> &[u64] {
        match self {
            Self::Inline { head, words } => words.split_at((head.get() & 0b11) as usize).0,
            Self::Heap { words: Stored::Exact(words), .. } => words,
            Self::Heap { words: Stored::Growing(growing), .. } => growing.words.as_slice(),
        }
    }

    /// Changes the words in place. The first change copies them. `change` gives the new key, and must not panic.
    #[inline]
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Growing) -> u64) {
        let mut growing = match mem::replace(self, Self::new(&[], 0)) {
            Self::Heap { words: Stored::Growing(growing), .. } => growing,
            other => Box::new(Growing { words: other.as_slice().into(), starts: Vec::new() }),
        };
        let key = change(&mut growing);
        *self = Self::inline(&growing.words, key)
            .unwrap_or(Self::Heap { key, words: Stored::Growing(growing) });
    }
}

impl AsRef<[u64]> for Words {
    #[inline]
    fn as_ref(&self) -> &[u64] {
        self.as_slice()
    }
}
