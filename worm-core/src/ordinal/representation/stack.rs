//! A stack of sums that are being read term by term, for walks whose depth the call stack cannot take.

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::slices::{between, skip};
use crate::support::workspace::{Draft, Staged, Workspace};

/// Each sum has a role, which means what the walk says.
pub(crate) struct SumStack<'d, 'w> {
    /// The sums, one after another. The marks hold the entries below the top.
    draft: Draft<'d, 'w>,
    top: Entry,
    len: usize,
}

#[derive(Clone, Copy)]
struct Entry {
    start: usize,
    /// Where the terms that have not been read start.
    next: usize,
    role: usize,
}

impl<'d, 'w> SumStack<'d, 'w> {
    pub(crate) const fn of(
        sum: Ordinal<'_>,
        role: usize,
        space: &'d mut Workspace<'w>,
    ) -> Result<Self, Error> {
        let mut draft = space.draft();
        const_try!(draft.push_terms(sum));
        Ok(Self { draft, top: Entry { start: 0, next: 0, role }, len: 1 })
    }

    pub(crate) const fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    pub(crate) const fn role(&self) -> usize {
        self.top.role
    }

    /// The unread terms of the top sum, and room in which to compute from them.
    pub(crate) const fn rest_and_room(&mut self) -> (Ordinal<'_>, Workspace<'_>) {
        let (words, room) = self.draft.split(self.top.next);
        (Ordinal { __words: words }, room)
    }

    /// Marks the top sum as read, but for this many words.
    pub(crate) const fn leave(&mut self, unread: usize) {
        self.top.next = self.draft.len() - unread;
    }

    /// Pushes a sum that was staged in the room.
    pub(crate) const fn push(&mut self, sum: Staged, role: usize) -> Result<(), Error> {
        let start = self.draft.len();
        self.draft.replace(start, sum);
        const_try!(self.draft.push_mark(self.top.role));
        const_try!(self.draft.push_mark(self.top.start));
        const_try!(self.draft.push_mark(self.top.next));
        self.top = Entry { start, next: start, role };
        self.len += 1;
        Ok(())
    }

    /// Drops the top sum, and gives its role.
    pub(crate) const fn pop(&mut self) -> usize {
        let role = self.top.role;
        self.draft.truncate(self.top.start);
        self.len -= 1;
        if self.len > 0 {
            self.top = self.pop_entry();
        }
        role
    }

    const fn pop_entry(&mut self) -> Entry {
        Entry {
            next: self.draft.pop_mark(),
            start: self.draft.pop_mark(),
            role: self.draft.pop_mark(),
        }
    }

    /// The whole top sum; the read and the unread terms of the one below; and room.
    pub(crate) const fn top_two_and_room(
        &mut self,
    ) -> (Ordinal<'_>, (Ordinal<'_>, Ordinal<'_>), Workspace<'_>) {
        let next = self.draft.top_mark();
        let start = self.draft.mark_below_top();
        let top = self.top.start;
        let (words, room) = self.draft.split(0);
        let below = (
            Ordinal { __words: between(words, start, next) },
            Ordinal { __words: between(words, next, top) },
        );
        (Ordinal { __words: skip(words, top) }, below, room)
    }

    /// Puts a sum that was staged in the room in the place of the top two, with the role of the lower.
    pub(crate) const fn replace_top_two(&mut self, sum: Staged) {
        self.draft.replace(self.draft.mark_below_top(), sum);
        self.top = self.pop_entry();
        self.len -= 1;
    }

    /// The only sum.
    pub(crate) const fn finish(self) -> Result<Ordinal<'w>, Error> {
        self.draft.finish_ordinal()
    }
}
