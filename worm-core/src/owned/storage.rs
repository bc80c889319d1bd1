//! Where owned values and their workspaces get memory.

use alloc::boxed::Box;
use alloc::vec;

use crate::error::Error;
use crate::limits::MAX_WORDS;
use crate::workspace::Workspace;

#[derive(Clone)]
pub(super) enum Words {
    Inline { len: u8, words: [u64; 2] },
    Heap(Box<[u64]>),
}

impl Words {
    #[inline]
    pub(super) fn new(words: &[u64]) -> Self {
        match *words {
            [] => Self::Inline { len: 0, words: [0, 0] },
            [first] => Self::Inline { len: 1, words: [first, 0] },
            [first, second] => Self::Inline { len: 2, words: [first, second] },
            _ => Self::Heap(words.into()),
        }
    }

    #[inline]
    pub(super) const fn as_slice(&self) -> &[u64] {
        match self {
            Self::Inline { len, words } => words.split_at(*len as usize).0,
            Self::Heap(words) => words,
        }
    }
}

const SMALL_WORKSPACE: usize = 64;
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
