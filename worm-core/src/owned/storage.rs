//! Where owned values and their workspaces get memory.

use alloc::boxed::Box;
use alloc::vec;
use core::num::NonZeroU64;

use crate::error::Error;
use crate::limits::MAX_WORDS;
use crate::workspace::Workspace;

/// The words of a value, and a sort key if it is an ordinal. The whole is four words long.
#[derive(Clone)]
pub enum Words {
    /// `head` is the key, with a set bit and then the length for its three low bits.
    Inline {
        head: NonZeroU64,
        words: [u64; 3],
    },
    Heap {
        key: u64,
        words: Box<[u64]>,
    },
}

const LOW_BITS: u64 = 0b111;
const IS_INLINE: NonZeroU64 = NonZeroU64::new(0b100).unwrap();

impl Words {
    #[inline(always)]
    pub(super) fn new(words: &[u64], key: u64) -> Self {
        Self::inline(words, key).unwrap_or_else(|| Self::Heap { key, words: words.into() })
    }

    #[inline(always)]
    pub(super) const fn inline(words: &[u64], key: u64) -> Option<Self> {
        let padded = match *words {
            [] => [0; 3],
            [first] => [first, 0, 0],
            [first, second] => [first, second, 0],
            [first, second, third] => [first, second, third],
            _ => return None,
        };
        match NonZeroU64::new(key & !LOW_BITS | IS_INLINE.get() | words.len() as u64) {
            Some(head) => Some(Self::Inline { head, words: padded }),
            None => None,
        }
    }

    /// Both candidates are read before one is chosen, since a sort cannot predict the variant.
    #[inline]
    pub(super) fn key(&self) -> u64 {
        let (head, key) = match self {
            Self::Inline { head, words } => (head.get(), words[2]),
            Self::Heap { key, .. } => (0, *key),
        };
        !LOW_BITS & core::hint::select_unpredictable(head == 0, key, head)
    }

    #[inline]
    pub(super) const fn as_slice(&self) -> &[u64] {
        match self {
            Self::Inline { head, words } => words.split_at((head.get() & 0b11) as usize).0,
            Self::Heap { words, .. } => words,
        }
    }
}

impl AsRef<[u64]> for Words {
    #[inline]
    fn as_ref(&self) -> &[u64] {
        self.as_slice()
    }
}

/// Cleared without a call of `memset`.
const TINY_WORKSPACE: usize = 32;
const SMALL_WORKSPACE: usize = 128;
const MEDIUM_WORKSPACE: usize = 512;
/// 96 MiB: room for the largest result beside two values that led to it.
const LARGEST_WORKSPACE: usize = 3 * MAX_WORDS;

/// Runs an operation in a workspace of at least `expected` words, and in larger ones until it fits.
#[inline]
pub(crate) fn with_workspace<T>(
    expected: usize,
    mut operation: impl FnMut(&mut Workspace<'_>) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut attempt = |buffer: &mut [u64]| match operation(&mut Workspace::new(buffer)) {
        Err(Error::WorkspaceFull) => None,
        result => Some(result),
    };
    if expected <= TINY_WORKSPACE / 2
        && let Some(result) = attempt(&mut [0; TINY_WORKSPACE])
    {
        return result;
    }
    if expected <= SMALL_WORKSPACE
        && let Some(result) = attempt(&mut [0; SMALL_WORKSPACE])
    {
        return result;
    }
    if expected <= MEDIUM_WORKSPACE
        && let Some(result) = attempt(&mut [0; MEDIUM_WORKSPACE])
    {
        return result;
    }
    let mut len = expected.clamp(4 * MEDIUM_WORKSPACE, LARGEST_WORKSPACE);
    loop {
        match attempt(&mut vec![0; len]) {
            Some(result) => return result,
            None if len == LARGEST_WORKSPACE => return Err(Error::TooLarge),
            None => len = LARGEST_WORKSPACE.min(6 * len),
        }
    }
}
