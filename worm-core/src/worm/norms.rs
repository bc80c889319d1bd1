//! The paper's two norms, which count the steps that take a worm apart.

use super::Worm;
use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

impl Worm<'_> {
    /// The norm of Definition 5.7: a step for each entry, and one for each demotion by a minimum.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(norm))]
    pub const fn norm_in(self, space: &mut Workspace<'_>) -> Result<usize, Error> {
        let mut open = space.draft();
        let mut rest = self;
        let mut steps = 0;
        while let Some((entry, before)) = rest.split_last() {
            while open.has_marks() && self.entry_at(open.top_mark()).compare(entry).is_gt() {
                open.pop_mark();
            }
            let floor =
                if open.has_marks() { self.entry_at(open.top_mark()) } else { Ordinal::ZERO };
            if !floor.equals(entry) {
                const_try!(open.push_mark(before.__words.len()));
                steps += 1;
            }
            rest = before;
            steps += 1;
        }
        Ok(steps)
    }

    /// The 1-norm of Definition 4.25: a step for each entry, and one for each demotion by 1.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(one_norm))]
    ///
    /// # Errors
    /// [`Error::InfiniteEntry`] unless every entry is finite.
    pub const fn one_norm_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        let mut total = space.draft();
        let mut rest = self;
        let mut previous = Ordinal::ZERO;
        const_try!(total.push_term(Principal::ONE, Natural::new(self.len() as u64)));
        while let Some((entry, after)) = rest.split_first() {
            if !entry.is_finite() {
                return Err(Error::InfiniteEntry);
            }
            // Each unit of a rise begins a stretch that is demoted once more.
            if previous.compare(entry).is_lt() {
                keep!(total[0..], |so_far: Ordinal, room| {
                    let rise = const_try!(entry.left_sub_in(previous, room));
                    const_try!(so_far.add_in(rise, room))
                });
            }
            rest = after;
            previous = entry;
        }
        total.finish_ordinal()
    }
}
