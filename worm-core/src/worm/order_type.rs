//! The order type of a worm, by Theorem 5.30: `o(T) = 0`, `o(v 0 w) = o(w) + 1 + o(v)` and
//! `o(a↑w) = e^a(o(w))`.
//!
//! The worm is read once, from the right. Each level that is still open has its sum in the draft,
//! one after another, and the marks hold the places of their terms and of the levels below.

use core::cmp::Ordering;

use super::Worm;
use crate::const_try;
use crate::error::Error;
use crate::limits::{Budget, MAX_STEPS};
use crate::natural::Natural;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::builder::Place;
use crate::ordinal::representation::encoding::ONE;
use crate::workspace::{Draft, Workspace};

/// A stretch of entries that are at least `height`, whose demoted order type is being summed.
#[derive(Clone, Copy)]
struct Level<'a> {
    height: Ordinal<'a>,
    /// Where the height stands in the worm, unless it is zero.
    offset: Option<usize>,
    /// Where the sum starts in the draft.
    start: usize,
}

struct Reader<'a, 'd, 'w> {
    worm: Worm<'a>,
    draft: Draft<'d, 'w>,
    level: Level<'a>,
    /// Room for the difference of two heights.
    room: Workspace<'w>,
    budget: Budget,
}

impl<'a> Reader<'a, '_, '_> {
    /// Closes every level above `entry`, and opens its own if that is not open.
    const fn move_to(&mut self, entry: Ordinal<'a>, offset: usize) -> Result<(), Error> {
        loop {
            match self.level.height.compare(entry) {
                Ordering::Equal => return Ok(()),
                Ordering::Less => return self.open(entry, offset, self.draft.len()),
                Ordering::Greater => {}
            }
            let closed = self.level;
            self.reopen_level_below();
            if self.level.height.compare(entry).is_lt() {
                const_try!(self.open(entry, offset, closed.start));
            }
            const_try!(self.budget.spend((self.draft.len() - closed.start) / 8));
            let gap = if self.level.height.is_zero() {
                closed.height
            } else {
                const_try!(closed.height.left_sub_in(self.level.height, &mut self.room.scratch()))
            };
            if !self.draft.raise_one_word(closed.start, gap) {
                const_try!(self.draft.raise(closed.start, gap));
            }
            const_try!(self.absorb(closed.start));
        }
    }

    const fn open(
        &mut self,
        height: Ordinal<'a>,
        offset: usize,
        start: usize,
    ) -> Result<(), Error> {
        const_try!(self.draft.push_mark(self.level.start));
        const_try!(self.draft.push_mark(if let Some(offset) = self.level.offset {
            offset + 1
        } else {
            0
        }));
        self.level = Level { height, offset: Some(offset), start };
        Ok(())
    }

    const fn reopen_level_below(&mut self) {
        while self.draft.pop_mark() != self.level.start {}
        let offset = self.draft.pop_mark().checked_sub(1);
        let height =
            if let Some(offset) = offset { self.worm.entry_at(offset) } else { Ordinal::ZERO };
        self.level = Level { height, offset, start: self.draft.pop_mark() };
    }

    /// Adds the principal term at `at`, which ends the draft, to the sum before it.
    const fn absorb(&mut self, at: usize) -> Result<(), Error> {
        let mut end = at;
        while end > self.level.start {
            let last = self.draft.top_mark();
            match self.draft.compare_powers(Place(last), Place(at)) {
                Ordering::Less => end = self.draft.pop_mark(),
                Ordering::Greater => break,
                Ordering::Equal => {
                    self.draft.truncate(end);
                    return self.draft.increase_coefficient(Place(last), Natural::ONE);
                }
            }
        }
        if end < at {
            self.draft.remove(end, at);
        }
        self.draft.push_mark(end)
    }
}

impl Worm<'_> {
    /// The order type `o(self)`: the place of the worm in the order of consistency strength.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(order_type))]
    pub const fn order_type_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        let (mut rest, mut longest) = (self, 0);
        while let Some((entry, after)) = rest.split_first() {
            longest = if entry.words.len() > longest { entry.words.len() } else { longest };
            rest = after;
        }
        let room = Workspace::new(const_try!(space.take(2 * longest)));
        let level = Level { height: Ordinal::ZERO, offset: None, start: 0 };
        let mut reader = Reader {
            worm: self,
            draft: space.draft(),
            level,
            room,
            budget: Budget::new(MAX_STEPS),
        };
        rest = self;
        while let Some((entry, before)) = rest.split_last() {
            const_try!(reader.move_to(entry, before.words.len()));
            const_try!(reader.draft.push(ONE));
            const_try!(reader.absorb(reader.draft.len() - 1));
            rest = before;
        }
        const_try!(reader.move_to(Ordinal::ZERO, 0));
        reader.draft.finish_ordinal()
    }

    /// Compares consistency strength: `Less` means `self ◁ other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(compare_strength))]
    pub const fn compare_strength_in(
        self,
        other: Worm<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<Ordering, Error> {
        let space = &mut space.scratch();
        Ok(const_try!(self.order_type_in(space)).compare(const_try!(other.order_type_in(space))))
    }

    /// Whether each worm implies the other, which is to say that their order types are equal.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(is_equivalent))]
    pub const fn is_equivalent_in(
        self,
        other: Worm<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<bool, Error> {
        Ok(const_try!(self.compare_strength_in(other, space)).is_eq())
    }

    /// The countable ordinal `π(self)` of Definition 6.24.
    ///
    /// It is the order type if that is countable, else `ψ(-Ω + min(o(self), e^(Ω+1)(1)))`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(projection))]
    pub const fn projection_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        match self.max() {
            Some(greatest) if greatest.compare(Ordinal::BIG_OMEGA).is_gt() => {
                Ok(Ordinal::IMPREDICATIVE_WORM_LIMIT)
            }
            // Below `e^(Ω+1)(1)` the projections of worms and of spiders agree.
            _ => const_try!(self.order_type_in(space)).project_in(Ordinal::ZERO, space),
        }
    }
}
