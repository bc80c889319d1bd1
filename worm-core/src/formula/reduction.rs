//! Without variables, every formula of RC is equivalent to a worm (Corollary 3.18).
//!
//! With `m` the least entry of `w` and `v`, `w & v ≡ (h_m(w) & h_m(v)) m b`, where `b` is the stronger
//! of their bodies. The result is written backwards, since each round settles its innermost part.

use super::Formula;
use super::node::{Kind, Node};
use crate::const_try;
use crate::ordinal::Ordinal;
use crate::ordinal::row::EncodedEntry;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::slices::between_mut;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;
use crate::worm::Worm;

/// The steps charged for each word of the two worms in a round.
const STEPS_PER_WORD: usize = 2;

const fn conjoin<'w>(
    mut left: Worm<'_>,
    mut right: Worm<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Worm<'w>, Error> {
    let words = const_try!(space.take(left.__words.len() + right.__words.len()));
    let mut start = words.len();
    while let (Some(a), Some(b)) = (left.min(), right.min()) {
        const_try!(budget.spend(STEPS_PER_WORD * (left.__words.len() + right.__words.len())));
        let least = if a.compare(b).is_le() { a } else { b };
        let (left_head, left_body) = left.head_and_body(least);
        let (right_head, right_body) = right.head_and_body(least);
        let right_is_stronger = left_body.is_empty()
            || (!right_body.is_empty()
                && const_try!(left_body.compare_strength_in(right_body, space)).is_lt());
        start = prepend(words, start, if right_is_stronger { right_body } else { left_body });
        let entry = EncodedEntry::of(least);
        entry.write(between_mut(words, start - entry.len(), start));
        start -= entry.len();
        left = left_head;
        right = right_head;
    }
    start = prepend(words, start, if left.is_empty() { right } else { left });
    Worm { __words: words.split_at(start).1 }.concat_in(Worm::TOP, space)
}

const fn prepend(words: &mut [u64], start: usize, part: Worm<'_>) -> usize {
    between_mut(words, start - part.__words.len(), start).copy_from_slice(part.__words);
    start - part.__words.len()
}

/// The same entries in the opposite order.
const fn reversed<'w>(mut worm: Worm<'_>, space: &mut Workspace<'w>) -> Result<Worm<'w>, Error> {
    let mut draft = space.draft();
    while let Some((entry, before)) = worm.split_last() {
        const_try!(draft.push_entry(entry));
        worm = before;
    }
    draft.finish_worm()
}

impl Worm<'_> {
    /// A worm that is equivalent to `self & other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(conjunction))]
    pub const fn conjunction_in<'w>(
        self,
        other: Worm<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Worm<'w>, Error> {
        conjoin(self, other, &mut Budget::new(MAX_STEPS), space)
    }

    /// Whether RC derives `self ⇒ conclusion`, decided by reducing their conjunction to a worm.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(derives))]
    pub const fn derives_in(
        self,
        conclusion: Worm<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<bool, Error> {
        let space = &mut space.scratch();
        const_try!(self.conjunction_in(conclusion, space)).is_equivalent_in(self, space)
    }

    /// Whether `self ◁_level other`: whether RC derives `other ⇒ <level>self`.
    ///
    /// This order is total only among worms whose entries are all at least `level`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(is_below))]
    pub const fn is_below_in(
        self,
        level: Ordinal<'_>,
        other: Worm<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<bool, Error> {
        let space = &mut space.scratch();
        other.derives_in(
            const_try!(const_try!(Worm::from_entries_in(&[level], space)).concat_in(self, space)),
            space,
        )
    }
}

impl Formula<'_> {
    /// A worm that is equivalent to this formula of RC.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(to_worm))]
    ///
    /// # Errors
    /// [`Error::NotStrictlyPositive`] for a formula of GLP, and [`Error::HasVariables`].
    pub const fn to_worm_in<'w>(self, space: &mut Workspace<'w>) -> Result<Worm<'w>, Error> {
        if !self.is_strictly_positive() {
            return Err(Error::NotStrictlyPositive);
        }
        if self.has_variables() {
            return Err(Error::HasVariables);
        }
        // The draft is a stack of worms, each innermost entry first, so that a diamond appends.
        let mut draft = space.draft();
        let mut rest = self.__words;
        let mut budget = Budget::new(MAX_STEPS);
        while let Some((node, after)) = Node::split_first(rest) {
            match node.kind {
                Kind::Top => const_try!(draft.push_mark(draft.len())),
                Kind::Diamond => const_try!(draft.push_entry(node.modality())),
                _ => {
                    let middle = draft.pop_mark();
                    let start = draft.top_mark();
                    keep!(draft[start..], |pair: Worm, room| {
                        const_try!(budget.spend(STEPS_PER_WORD * pair.__words.len()));
                        let (left, right) = pair.__words.split_at(middle - start);
                        let left = const_try!(reversed(Worm { __words: left }, room));
                        let right = const_try!(reversed(Worm { __words: right }, room));
                        let both = const_try!(conjoin(left, right, &mut budget, room));
                        const_try!(reversed(both, room))
                    });
                }
            }
            rest = after;
        }
        reversed(const_try!(draft.finish_worm()), space)
    }
}
