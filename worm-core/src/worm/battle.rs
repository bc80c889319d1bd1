//! The worm battle, from L. Beklemishev, *The Worm principle*.

use core::cmp::Ordering;

use super::Worm;
use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::MAX_WORDS;
use crate::support::workspace::Workspace;

impl Worm<'_> {
    /// The worm after step number `step` of the battle. Its order type is smaller.
    ///
    /// The outermost entry is attacked. A 0 is removed, and a limit `λ` becomes `λ[step]`. A successor
    /// `a + 1` becomes `a`, and then it and the entries above `a` that follow stand `step + 1` times.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(battle_step))]
    ///
    /// # Errors
    /// [`Error::EmptyWorm`] for `T`.
    pub const fn battle_step_in<'w>(
        self,
        step: u64,
        space: &mut Workspace<'w>,
    ) -> Result<Worm<'w>, Error> {
        let Some((attacked, rest)) = self.split_first() else { return Err(Error::EmptyWorm) };
        if attacked.is_zero() {
            return Ok(Worm { __words: const_try!(space.copy(rest.__words)) });
        }
        if attacked.is_limit() {
            let lowered = const_try!(
                attacked
                    .fundamental_in(const_try!(Ordinal::from_u128_in(step as u128, space)), space)
            );
            return const_try!(Worm::from_entries_in(&[lowered], space)).concat_in(rest, space);
        }
        let lowered = const_try!(attacked.predecessor_in(space));
        let (head, tail) = rest.split_before(lowered, Ordering::Equal);
        let block =
            const_try!(const_try!(Worm::from_entries_in(&[lowered], space)).concat_in(head, space));
        if block.__words.len() as u128 * (step as u128 + 1) > MAX_WORDS as u128 {
            return Err(Error::TooLarge);
        }
        let mut draft = space.draft();
        let mut copies = 0;
        while copies <= step {
            const_try!(draft.extend(block.__words));
            copies += 1;
        }
        const_try!(draft.extend(tail.__words));
        draft.finish_worm()
    }
}
