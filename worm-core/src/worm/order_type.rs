//! The order type of a worm, by Theorem 5.30: `o(T) = 0`, `o(v 0 w) = o(w) + 1 + o(v)` and
//! `o(a↑w) = e^a(o(w))`.
//!
//! The worm is read once, from the right. Each level that is still open has its sum in the draft,
//! one after another, but for the finite part, which is only counted. The marks hold the levels
//! below, and the places of each sum's earlier terms.

use core::cmp::Ordering;

use super::Worm;
use super::entries::{Handle, are_flat, order_of};
use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::representation::builder::Place;
use crate::ordinal::representation::encoding::flat_difference;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::workspace::{Draft, Workspace};

/// The open *level* is a stretch of entries that are at least `height`. Its sum is the order type of
/// that stretch, demoted by `height`.
struct Levels<'a, 'd, 'w> {
    worm: Worm<'a>,
    draft: Draft<'d, 'w>,
    height: Handle,
    /// Where the sum starts in the draft, and where its last term does.
    start: usize,
    last: usize,
    /// Room for the difference of two heights.
    room: Workspace<'w>,
    budget: Budget,
}

impl Levels<'_, '_, '_> {
    /// Ends the open level's sum with `ones`, closes every level above `entry`, and leaves its own open.
    const fn descend_to(&mut self, entry: Handle, ones: u64) -> Result<(), Error> {
        const_try!(self.draft.push_term(Principal::ONE, Natural::new(ones)));
        while matches!(order_of!(self.worm, entry, self.height), Ordering::Less) {
            let closed = self.height;
            let start = self.start;
            self.reopen_level_below();
            if matches!(order_of!(self.worm, self.height, entry), Ordering::Less) {
                const_try!(self.open(entry, start));
            }
            const_try!(self.promote(start, closed));
            if start > self.start {
                const_try!(self.absorb(start));
            }
        }
        Ok(())
    }

    const fn open(&mut self, height: Handle, start: usize) -> Result<(), Error> {
        // A sum is at most a few times as long as its worm, so both places fit one mark.
        let outer = self.height.0;
        let places = (self.start as u64) << 32 | self.last as u64;
        self.height = height;
        self.start = start;
        self.last = start;
        self.draft.push_mark_pair(outer, places)
    }

    const fn reopen_level_below(&mut self) {
        while self.last > self.start {
            self.last = self.draft.pop_mark();
        }
        let (height, places) = self.draft.pop_mark_pair();
        self.height = Handle(height);
        self.start = (places >> 32) as usize;
        self.last = places as u32 as usize;
    }

    /// Turns the sum at `start`, of a level with the height `closed`, into a term of the open level.
    const fn promote(&mut self, start: usize, closed: Handle) -> Result<(), Error> {
        let words = self.draft.len - start;
        if words >= 8 {
            const_try!(self.budget.spend(words / 8));
        }
        if are_flat!(closed, self.height) {
            let words = &[flat_difference(closed.0, self.height.0)];
            return self.draft.raise(start, Ordinal { __words: words });
        }
        let closed = self.worm.entry(&closed);
        let open = self.worm.entry(&self.height);
        if open.is_zero() {
            return self.draft.raise(start, closed);
        }
        self.draft.raise(start, const_try!(closed.left_sub_in(open, &mut self.room.scratch())))
    }

    /// Adds the principal term at `at`, which ends the draft, to the sum before it.
    const fn absorb(&mut self, at: usize) -> Result<(), Error> {
        let mut end = at;
        while end > self.start {
            match self.draft.compare_powers(Place(self.last), Place(at)) {
                Ordering::Less => {
                    end = self.last;
                    if end > self.start {
                        self.last = self.draft.pop_mark();
                    }
                }
                Ordering::Equal => {
                    self.draft.truncate(end);
                    return self.draft.increase_coefficient(Place(self.last), Natural::ONE);
                }
                Ordering::Greater => {
                    const_try!(self.draft.push_mark(self.last));
                    break;
                }
            }
        }
        if end < at {
            self.draft.remove(end, at);
        }
        self.last = end;
        Ok(())
    }
}

impl Worm<'_> {
    /// The order type `o(self)`: the place of the worm in the order of consistency strength.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(order_type))]
    pub const fn order_type_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        let room = Workspace::new(match self.longest_framed_entry() {
            0 => &mut [],
            words => const_try!(space.take(2 * words)),
        });
        let mut reader = Levels {
            worm: self,
            draft: space.draft(),
            height: Handle::ZERO,
            start: 0,
            last: 0,
            room,
            budget: Budget::new(MAX_STEPS),
        };
        let mut unread = self.__words.len();
        let mut ones = 0;
        while unread > 0 {
            let entry = self.step_back(&mut unread);
            let open = reader.height;
            match order_of!(self, open, entry) {
                // The higher level will give an infinite term, which absorbs the ones.
                Ordering::Less => {
                    const_try!(reader.open(entry, reader.draft.len));
                    ones = 0;
                }
                Ordering::Greater => {
                    const_try!(reader.descend_to(entry, ones));
                    ones = 0;
                }
                Ordering::Equal => {}
            }
            ones += 1;
        }
        const_try!(reader.descend_to(Handle::ZERO, ones));
        reader.draft.finish_ordinal()
    }

    /// `o_level(self)`: the order type of the longest initial part without an entry below `level`, demoted
    /// by that.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(order_type_at))]
    pub const fn order_type_at_in<'w>(
        self,
        level: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        const_try!(self.split_before(level, Ordering::Less).0.demote_in(level, space))
            .order_type_in(space)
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
