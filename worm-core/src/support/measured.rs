//! Measure, then fill: an output that only counts on a first pass, so that a spelling that is too
//! long is refused before any of it is written.

use super::error::Error;
use super::limits::MAX_WORDS;
use super::slices::between_mut;
use crate::const_try;

pub(crate) struct Measured<'t> {
    /// Empty while measuring.
    words: &'t mut [u64],
    len: usize,
    /// Whether the words are filled from the end.
    backwards: bool,
}

impl<'t> Measured<'t> {
    pub(crate) const fn measuring() -> Self {
        Self::forwards(&mut [])
    }

    pub(crate) const fn forwards(words: &'t mut [u64]) -> Self {
        Self { words, len: 0, backwards: false }
    }

    pub(crate) const fn backwards(words: &'t mut [u64]) -> Self {
        Self { words, len: 0, backwards: true }
    }

    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    /// The next `count` words, unless this pass only measures.
    pub(crate) const fn claim(&mut self, count: usize) -> Result<Option<&mut [u64]>, Error> {
        if count > MAX_WORDS - self.len {
            return Err(Error::TooLongToWrite);
        }
        self.len += count;
        if self.words.is_empty() {
            return Ok(None);
        }
        let start = self.place(self.len - count, count);
        Ok(Some(between_mut(self.words, start, start + count)))
    }

    pub(crate) const fn push(&mut self, word: u64) -> Result<(), Error> {
        if let Some(target) = const_try!(self.claim(1)) {
            target[0] = word;
        }
        Ok(())
    }

    /// Goes on repeating what was written since `start`, up to `omitted` words short of `times` more copies.
    pub(crate) const fn repeat(
        &mut self,
        start: usize,
        times: u64,
        omitted: usize,
    ) -> Result<(), Error> {
        let period = self.len - start;
        let mut at = self.len;
        let count = period as u128 * times as u128 - omitted as u128;
        if count > MAX_WORDS as u128 {
            return Err(Error::TooLongToWrite);
        }
        if const_try!(self.claim(count as usize)).is_some() {
            while at < self.len {
                self.words[self.place(at, 1)] = self.words[self.place(at - period, 1)];
                at += 1;
            }
        }
        Ok(())
    }

    const fn place(&self, position: usize, count: usize) -> usize {
        if self.backwards { self.words.len() - position - count } else { position }
    }
}
