//! The one budget of a text: for all its statements, and all the instances of its claims.

use alloc::rc::Rc;
use core::cell::Cell;

use crate::support::error::Error;
use crate::support::limits::{MAX_GLP_SEARCH_STEPS, MAX_TEXT_STEPS, MAX_TEXT_WORDS};

/// The steps for each word that an operation reads or writes.
pub(super) const STEPS_PER_WORD: u64 = 8;

/// Reading back printed text copies each word a few times for each level of nesting. With this much more for
/// each byte, it always has enough.
const STEPS_PER_BYTE: u64 = 4096 * STEPS_PER_WORD;

/// What a text may still take. Its clones draw on the same account.
#[derive(Clone)]
pub struct Allowance(Rc<Account>);

struct Account {
    steps: Cell<u64>,
    words: Cell<usize>,
    glp_steps: Cell<u64>,
    counts_estimates: Cell<bool>,
}

/// Nothing that ends can use up the greatest `u64`, so it stands for any greater number.
fn steps_for(glp_steps: u64) -> u64 {
    glp_steps.max(MAX_GLP_SEARCH_STEPS).saturating_mul(MAX_TEXT_STEPS / MAX_GLP_SEARCH_STEPS)
}

impl Allowance {
    /// For a reader that decides GLP within so many steps. A raised limit raises this in proportion.
    pub fn new(glp_steps: u64) -> Self {
        let allowance = Self::for_text("", glp_steps);
        allowance.count_estimates();
        allowance
    }

    /// The same, and enough more to read back any printed text of this length. So that no estimate can refuse
    /// such a text, only words count until [`Self::count_estimates`].
    pub fn for_text(text: &str, glp_steps: u64) -> Self {
        let steps =
            Cell::new(steps_for(glp_steps).saturating_add(text.len() as u64 * STEPS_PER_BYTE));
        Self(Rc::new(Account {
            steps,
            words: Cell::new(MAX_TEXT_WORDS),
            glp_steps: Cell::new(glp_steps),
            counts_estimates: Cell::new(false),
        }))
    }

    pub(super) fn count_estimates(&self) {
        self.0.counts_estimates.set(true);
    }

    /// For what an operation has taken beyond reading and writing its words.
    pub(super) fn estimate(&self, steps: u64) {
        if self.0.counts_estimates.get() {
            self.record(steps);
        }
    }

    pub fn glp_steps(&self) -> u64 {
        self.0.glp_steps.get()
    }

    /// Changes the limit for the rest of the text.
    pub fn set_glp_steps(&self, glp_steps: u64) {
        let gain =
            steps_for(glp_steps).saturating_sub(steps_for(self.0.glp_steps.replace(glp_steps)));
        self.0.steps.update(|steps| steps.saturating_add(gain));
    }

    pub fn is_used_up(&self) -> bool {
        self.0.steps.get() == 0
    }

    /// For work that is done. An operation is never refused for what it took, so that one alone is bound
    /// only by its own limit.
    pub fn record(&self, steps: u64) {
        self.0.steps.set(self.0.steps.get().saturating_sub(steps));
    }

    /// For work that is about to be done.
    pub fn spend(&self, steps: u64) -> Result<(), Error> {
        self.record(steps);
        if self.is_used_up() { Err(Error::TooMuchWork) } else { Ok(()) }
    }

    /// For a value that lives until the text has been answered.
    pub fn keep(&self, words: usize) -> Result<(), Error> {
        let left = self.0.words.get().checked_sub(words).ok_or(Error::TooMuchMemory)?;
        self.0.words.set(left);
        Ok(())
    }
}
