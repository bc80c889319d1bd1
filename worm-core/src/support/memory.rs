//! Workspaces that grow until a result fits.

use alloc::vec;
use alloc::vec::Vec;

use super::error::Error;
use super::limits::MAX_WORDS;
use super::workspace::Workspace;

/// Cleared without a call of `memset`.
const TINY_WORKSPACE: usize = 32;
const SMALL_WORKSPACE: usize = 128;
/// The least on the heap.
const MEDIUM_WORKSPACE: usize = 512;
/// From here on, each is six times the last.
const LARGE_WORKSPACE: usize = 2048;
/// 96 MiB: room for the largest result beside two values that led to it.
const LARGEST_WORKSPACE: usize = 3 * MAX_WORDS;

/// Runs an operation in a workspace of at least `expected` words, and in larger ones until it fits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn with_workspace<T>(
    expected: usize,
    mut operation: impl FnMut(&mut Workspace<'_>) -> Result<T, Error>,
) -> Result<T, Error> {
    let (mut tiny, mut small);
    let mut larger = Vec::new();
    let mut buffer: &mut [u64] = if expected <= TINY_WORKSPACE {
        tiny = [0; TINY_WORKSPACE];
        &mut tiny
    } else if expected <= SMALL_WORKSPACE {
        small = [0; SMALL_WORKSPACE];
        &mut small
    } else {
        larger = heap_workspace(expected);
        &mut larger
    };
    loop {
        let len = buffer.len();
        match operation(&mut Workspace::new(buffer)) {
            Err(Error::WorkspaceFull) if len == LARGEST_WORKSPACE => return Err(Error::TooLarge),
            Err(Error::WorkspaceFull) => {}
            result => return result,
        }
        if len == TINY_WORKSPACE {
            small = [0; SMALL_WORKSPACE];
            buffer = &mut small;
        } else {
            // The old one goes first, so that the two are never held at once.
            drop(larger);
            larger = heap_workspace(if len < LARGE_WORKSPACE { 4 * len } else { 6 * len });
            buffer = &mut larger;
        }
    }
}

/// At least `len` words, up to the largest workspace.
#[cold]
fn heap_workspace(len: usize) -> Vec<u64> {
    let least = if len <= MEDIUM_WORKSPACE { MEDIUM_WORKSPACE } else { LARGE_WORKSPACE };
    vec![0; len.clamp(least, LARGEST_WORKSPACE)]
}
