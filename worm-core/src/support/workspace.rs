//! Memory for const code: a lent buffer from which results are cut.

use super::error::Error;
use super::limits::MAX_WORDS;
use super::slices::{self, SHORT, between, between_mut};
use crate::const_try;

/// A buffer lent to the operations whose names end in `_in`.
///
/// Each result is cut from the buffer and lives as long as it does, so results can be passed on to
/// further operations. When no room is left, an operation returns [`Error::WorkspaceFull`].
///
/// ```
/// # use worm_core::{Ordinal, Workspace};
/// let mut buffer = [0; 64];
/// let mut workspace = Workspace::new(&mut buffer);
/// let sum = Ordinal::ONE.add_in(Ordinal::OMEGA, &mut workspace)?;
/// assert_eq!(sum, Ordinal::OMEGA);
/// # Ok::<(), worm_core::Error>(())
/// ```
#[derive(Debug)]
pub struct Workspace<'w> {
    free: &'w mut [u64],
}

impl<'w> Workspace<'w> {
    /// Lends `buffer`. Its contents do not matter.
    #[inline]
    pub const fn new(buffer: &'w mut [u64]) -> Self {
        Self { free: buffer }
    }

    /// A workspace over the room that is left, which is free again once its results are dropped.
    #[inline]
    pub const fn scratch(&mut self) -> Workspace<'_> {
        Workspace { free: self.free }
    }

    pub(crate) const fn room_left(&self) -> usize {
        self.free.len()
    }

    /// Cuts off `len` words, with whatever they held.
    #[inline]
    pub(crate) const fn take(&mut self, len: usize) -> Result<&'w mut [u64], Error> {
        if len > self.free.len() {
            return Err(Error::WorkspaceFull);
        }
        Ok(self.cut(len))
    }

    /// The same, where there is room.
    #[inline]
    const fn cut(&mut self, len: usize) -> &'w mut [u64] {
        #[allow(clippy::mem_replace_with_default, reason = "`mem::take` is not const")]
        let (taken, free) = slices::split_mut(core::mem::replace(&mut self.free, &mut []), len);
        self.free = free;
        taken
    }

    #[inline]
    pub(crate) const fn copy(&mut self, words: &[u64]) -> Result<&'w [u64], Error> {
        let copy = const_try!(self.take(words.len()));
        slices::write(copy, 0, words);
        Ok(copy)
    }

    #[inline]
    pub(crate) const fn draft(&mut self) -> Draft<'_, 'w> {
        let floor = self.free.len();
        Draft { workspace: self, len: 0, floor }
    }

    /// Parks `first` and `second`, joined, where the draft that lent this room can fetch them. The
    /// next result would overwrite them.
    #[inline]
    pub(crate) const fn stage(&mut self, first: &[u64], second: &[u64]) -> Result<Staged, Error> {
        let from_end = self.free.len();
        let len = first.len() + second.len();
        if len > from_end {
            return Err(Error::WorkspaceFull);
        }
        let middle = slices::write(self.free, 0, first);
        if middle < len {
            slices::write(self.free, middle, second);
        }
        Ok(Staged { from_end, len })
    }

    /// Keeps the words staged in a [`Self::scratch`], and frees all else that was built there.
    pub(crate) const fn keep(&mut self, staged: Staged) -> Result<&'w [u64], Error> {
        let mut draft = self.draft();
        draft.replace(0, staged);
        draft.finish()
    }
}

/// Computes a value in spare room, keeps its words, and frees all else that it took. It is a macro since
/// const code cannot call a closure.
///
/// | Form | The value |
/// |---|---|
/// | `keep!(draft[start..], \|old: View, room\| …)` | Takes the place of the draft's words from `start` on |
/// | `keep!(draft, \|room\| …)` | Is appended to the draft |
/// | `keep!(View, space, \|room\| …)` | Is given, and lives in the workspace |
macro_rules! keep {
    ($view:ident, $space:ident, |$room:ident| $value:expr) => {{
        let $room = &mut $space.scratch();
        let value: $view<'_> = $value;
        let staged = $crate::const_try!($room.stage(value.__words, &[]));
        $view { __words: $crate::const_try!($space.keep(staged)) }
    }};
    ($draft:ident, |$room:ident| $value:expr) => {{
        let end = $draft.len;
        let $room = &mut $draft.split(end).1;
        let value = $value;
        let staged = $crate::const_try!($room.stage(value.__words, &[]));
        $draft.replace(end, staged);
    }};
    ($draft:ident[$start:tt..], |$old:ident: $view:ident, $room:ident| $value:expr) => {{
        let start = $start;
        // In a block, so that the old value may have the name of its draft.
        let staged = {
            let (words, mut room) = $draft.split(start);
            let $old = $view { __words: words };
            let $room = &mut room;
            let value = $value;
            $crate::const_try!($room.stage(value.__words, &[]))
        };
        $draft.replace(start, staged);
    }};
}

pub(crate) use keep;

/// The place of words parked by [`Workspace::stage`]. It borrows nothing, so the draft can change.
#[derive(Clone, Copy)]
pub(crate) struct Staged {
    from_end: usize,
    len: usize,
}

/// A value being written at the front of a workspace, with a stack of marks at the back.
pub(crate) struct Draft<'d, 'w> {
    workspace: &'d mut Workspace<'w>,
    /// Hot loops read it directly, since a call is dear to the const evaluator.
    pub(crate) len: usize,
    /// The offset of the top mark.
    floor: usize,
}

impl<'w> Draft<'_, 'w> {
    #[inline]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) const fn tail(&self, start: usize) -> &[u64] {
        between(self.workspace.free, start, self.len)
    }

    #[inline]
    pub(crate) const fn tail_mut(&mut self, start: usize) -> &mut [u64] {
        between_mut(self.workspace.free, start, self.len)
    }

    /// All the words, also those that are not yet written.
    #[inline]
    pub(crate) const fn room(&self) -> &[u64] {
        self.workspace.free
    }

    #[inline]
    pub(crate) const fn get(&self, at: usize) -> u64 {
        self.workspace.free[at]
    }

    #[inline]
    pub(crate) const fn set(&mut self, at: usize, word: u64) {
        self.workspace.free[at] = word;
    }

    #[inline]
    pub(crate) const fn push(&mut self, word: u64) -> Result<(), Error> {
        let at = self.len;
        if at == self.floor {
            return Err(Error::WorkspaceFull);
        }
        self.workspace.free[at] = word;
        self.len = at + 1;
        Ok(())
    }

    #[inline]
    pub(crate) const fn extend(&mut self, words: &[u64]) -> Result<(), Error> {
        match words {
            [] => Ok(()),
            [word] => self.push(*word),
            _ if words.len() > self.floor - self.len => Err(Error::WorkspaceFull),
            _ => {
                self.len = slices::write(self.workspace.free, self.len, words);
                Ok(())
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn pen(&mut self) -> Pen<'_> {
        Pen { room: self.workspace.free, len: self.len, floor: self.floor, kept: &mut self.len }
    }

    /// Appends `count` words, with whatever they held.
    #[inline]
    pub(crate) const fn grow(&mut self, count: usize) -> Result<&mut [u64], Error> {
        if count > self.floor - self.len {
            return Err(Error::WorkspaceFull);
        }
        self.len += count;
        Ok(self.tail_mut(self.len - count))
    }

    #[inline]
    pub(crate) const fn truncate(&mut self, len: usize) {
        self.len = len;
    }

    #[inline]
    pub(crate) const fn insert(&mut self, at: usize, word: u64) -> Result<(), Error> {
        const_try!(self.push(word));
        let words = &mut *self.workspace.free;
        let mut index = self.len - 1;
        while index > at {
            words[index] = words[index - 1];
            index -= 1;
        }
        words[at] = word;
        Ok(())
    }

    /// Removes the words from `start` up to `end`.
    #[inline]
    pub(crate) const fn remove(&mut self, start: usize, end: usize) {
        self.move_down(end, self.len - end, start);
    }

    #[inline]
    const fn move_down(&mut self, from: usize, count: usize, mut to: usize) {
        let end = to + count;
        let distance = from - to;
        let words = &mut *self.workspace.free;
        self.len = end;
        if count > SHORT && distance >= count {
            let (target, source) = between_mut(words, to, from + count).split_at_mut(distance);
            between_mut(target, 0, count).copy_from_slice(source);
        } else if distance > 0 {
            while to < end {
                words[to] = words[to + distance];
                to += 1;
            }
        }
    }

    /// The words from `start` on, and room in which to compute from them.
    #[inline]
    pub(crate) const fn split(&mut self, start: usize) -> (&[u64], Workspace<'_>) {
        let (written, free) = slices::split_mut(
            between_mut(self.workspace.free, start, self.floor),
            self.len - start,
        );
        (written, Workspace::new(free))
    }

    /// Replaces the words from `start` on by those staged in the room from [`Self::split`].
    pub(crate) const fn replace(&mut self, start: usize, staged: Staged) {
        self.move_down(self.floor - staged.from_end, staged.len, start);
    }

    #[inline]
    pub(crate) const fn push_mark(&mut self, mark: usize) -> Result<(), Error> {
        if self.len == self.floor {
            return Err(Error::WorkspaceFull);
        }
        self.floor -= 1;
        self.workspace.free[self.floor] = mark as u64;
        Ok(())
    }

    /// Two marks of a whole word each.
    #[inline]
    pub(crate) const fn push_mark_pair(&mut self, top: u64, below: u64) -> Result<(), Error> {
        let floor = self.floor;
        if self.len + 2 > floor {
            return Err(Error::WorkspaceFull);
        }
        let marks = &mut *self.workspace.free;
        let at = floor - 2;
        marks[at] = top;
        marks[at + 1] = below;
        self.floor = at;
        Ok(())
    }

    #[inline]
    pub(crate) const fn pop_mark_pair(&mut self) -> (u64, u64) {
        let marks = &*self.workspace.free;
        let at = self.floor;
        self.floor = at + 2;
        (marks[at], marks[at + 1])
    }

    #[inline]
    pub(crate) const fn has_marks(&self) -> bool {
        self.floor < self.workspace.free.len()
    }

    #[inline]
    pub(crate) const fn top_mark(&self) -> usize {
        self.workspace.free[self.floor] as usize
    }

    pub(crate) const fn mark_below_top(&self) -> usize {
        self.workspace.free[self.floor + 1] as usize
    }

    #[inline]
    pub(crate) const fn pop_mark(&mut self) -> usize {
        self.floor += 1;
        self.workspace.free[self.floor - 1] as usize
    }

    #[inline]
    pub(crate) const fn finish(self) -> Result<&'w [u64], Error> {
        if self.len > MAX_WORDS {
            return Err(Error::TooLarge);
        }
        Ok(self.workspace.cut(self.len))
    }
}

/// Writes at the end of a draft, which gets the words only if they are kept.
pub(crate) struct Pen<'p> {
    room: &'p mut [u64],
    len: usize,
    floor: usize,
    kept: &'p mut usize,
}

impl Pen<'_> {
    /// Writes `first`, and then `words[start..end]`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn write(
        &mut self,
        first: u64,
        words: &[u64],
        start: usize,
        end: usize,
    ) -> Result<(), Error> {
        let at = self.len;
        let last = at + (end - start);
        if last >= self.floor {
            return Err(Error::WorkspaceFull);
        }
        self.len = last + 1;
        self.room[at] = first;
        if last > at {
            slices::copy(self.room, at + 1, words, start, end - start);
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push(&mut self, word: u64) -> Result<(), Error> {
        let at = self.len;
        if at >= self.floor {
            return Err(Error::WorkspaceFull);
        }
        self.room[at] = word;
        self.len = at + 1;
        Ok(())
    }

    /// Always true, so that it can end a function that tells whether it wrote.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn keep(self) -> bool {
        *self.kept = self.len;
        true
    }
}
