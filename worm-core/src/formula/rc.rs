//! Deciding RC, after Dashkov: `A ⇒ B` is derivable iff `B` holds at the root of the parse tree of `A`,
//! closed under the frame conditions.
//!
//! The closure is never built. In it `x ≻_a y` iff a path climbs from `x` by edges above `a`, and then
//! descends to `y` by one or more edges of at least `a`. So a diamond of `B` takes two passes over the
//! tree, and the decision takes time in proportion to the product of the two lengths.

use super::Formula;
use super::node::{Kind, Node};
use super::tree::Tree;
use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::slices::same_words;
use crate::support::workspace::Workspace;

/// The modalities of a tree, ranked.
struct Ranking<'a> {
    tree: &'a Tree<'a>,
    /// One world for each distinct modality, in ascending order.
    sorted: &'a [u64],
}

impl Ranking<'_> {
    /// `2i + 1` for the modality number `i`, and `2i` for any between that one and the one before.
    const fn rank(&self, modality: Ordinal<'_>) -> u64 {
        let mut low = 0;
        let mut high = self.sorted.len();
        while low < high {
            let middle = (low + high) / 2;
            let order = self.tree.edge(self.sorted[middle] as usize).1.modality().compare(modality);
            if order.is_eq() {
                return 2 * middle as u64 + 1;
            }
            (low, high) = if order.is_lt() { (middle + 1, high) } else { (low, middle) };
        }
        2 * low as u64
    }
}

const fn rank_modalities<'a, 'w: 'a>(
    tree: &'a Tree<'a>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ranking<'a>, Error> {
    let sorted = const_try!(space.take(tree.worlds()));
    let mut distinct = 0;
    let mut world = 1;
    while world < tree.worlds() {
        let rank = Ranking { tree, sorted: sorted.split_at(distinct).0 }
            .rank(tree.edge(world).1.modality());
        if rank.is_multiple_of(2) {
            let place = rank as usize / 2;
            let mut at = distinct;
            const_try!(budget.spend(distinct - place));
            while at > place {
                sorted[at] = sorted[at - 1];
                at -= 1;
            }
            sorted[place] = world as u64;
            distinct += 1;
        }
        world += 1;
    }
    Ok(Ranking { tree, sorted: sorted.split_at(distinct).0 })
}

/// Turns the set of worlds where `B` holds into that where `<a>B` does, for `a` of this rank.
const fn apply_diamond(set: &mut [u64], rank: u64, parents: &[u64], ranks: &[u64]) {
    const HOLDS: u64 = 1;
    const SEES: u64 = 2;
    let mut world = parents.len();
    while world > 1 {
        world -= 1;
        if set[world] != 0 && ranks[world] >= rank {
            set[parents[world] as usize] |= SEES;
        }
    }
    set[0] /= SEES;
    while world < parents.len() {
        let inherited = if ranks[world] > rank { set[parents[world] as usize] } else { 0 };
        set[world] = if set[world] >= SEES { HOLDS } else { inherited };
        world += 1;
    }
}

const fn fill(set: &mut [u64], value: u64) {
    let mut world = 0;
    while world < set.len() {
        set[world] = value;
        world += 1;
    }
}

impl Formula<'_> {
    /// Whether RC derives the sequent `self ⇒ conclusion`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(derives))]
    ///
    /// # Errors
    /// [`Error::NotStrictlyPositive`] for a formula of GLP, and [`Error::TooMuchWork`] where the product
    /// of the two lengths passes [`MAX_STEPS`].
    pub const fn derives_in(
        self,
        conclusion: Formula<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<bool, Error> {
        if !conclusion.is_strictly_positive() {
            return Err(Error::NotStrictlyPositive);
        }
        let space = &mut space.scratch();
        let mut budget = Budget::new(MAX_STEPS);
        let tree = const_try!(Tree::of(self, space));
        let worlds = tree.worlds();
        let nodes = conclusion.count(Kind::Diamond) + 2 * conclusion.count(Kind::And) + 1;
        let Some(steps) = nodes.checked_mul(worlds + tree.occurrences()) else {
            return Err(Error::TooMuchWork);
        };
        const_try!(budget.spend(steps));

        let ranking = const_try!(rank_modalities(&tree, &mut budget, space));
        let parents = const_try!(space.take(worlds));
        let ranks = const_try!(space.take(worlds));
        let mut world = 1;
        while world < worlds {
            let (parent, diamond) = tree.edge(world);
            parents[world] = parent as u64;
            ranks[world] = ranking.rank(diamond.modality());
            world += 1;
        }

        // The draft is a stack of sets of worlds, one for each finished operand.
        let mut sets = space.draft();
        let mut rest = conclusion.__words;
        while let Some((node, after)) = Node::split_first(rest) {
            match node.kind {
                Kind::Top => fill(const_try!(sets.grow(worlds)), 1),
                Kind::Variable => mark_variable(const_try!(sets.grow(worlds)), node, &tree),
                Kind::Diamond => apply_diamond(
                    sets.tail_mut(sets.len() - worlds),
                    ranking.rank(node.modality()),
                    parents,
                    ranks,
                ),
                _ => {
                    intersect(sets.tail_mut(sets.len() - 2 * worlds));
                    sets.truncate(sets.len() - worlds);
                }
            }
            rest = after;
        }
        Ok(sets.get(0) != 0)
    }

    /// Whether RC derives the sequents in both directions.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(is_equivalent))]
    ///
    /// # Errors
    /// As [`derives_in`](Self::derives_in).
    pub const fn is_equivalent_in(
        self,
        other: Formula<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<bool, Error> {
        Ok(const_try!(self.derives_in(other, space)) && const_try!(other.derives_in(self, space)))
    }
}

const fn mark_variable(set: &mut [u64], variable: Node<'_>, tree: &Tree<'_>) {
    fill(set, 0);
    let mut occurrence = 0;
    while occurrence < tree.occurrences() {
        let (world, other) = tree.variable(occurrence);
        set[world] |= same_words(variable.payload, other.payload) as u64;
        occurrence += 1;
    }
}

/// Leaves in the first half of `pair` what both halves hold.
const fn intersect(pair: &mut [u64]) {
    let (left, right) = pair.split_at_mut(pair.len() / 2);
    let mut world = 0;
    while world < left.len() {
        left[world] &= right[world];
        world += 1;
    }
}
