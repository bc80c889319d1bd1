//! A set of principal terms in lent words: a search tree by hash, which needs no clearing.
//!
//! ```text
//! node  hash | the place of the lesser child, or 0 | that of the greater | header | body
//! ```

use super::encoding::Principal;
use crate::const_try;
use crate::support::error::Error;
use crate::support::slices::{between, between_mut, same_words};
use crate::support::workspace::Workspace;

const NODE: usize = 4;

pub(crate) struct Memo<'m> {
    /// The first word is the place of the root.
    words: &'m mut [u64],
    len: usize,
}

const fn hash(term: Principal<'_>) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let mut hash = term.header.wrapping_mul(ODD);
    let mut rest = term.body;
    while let [word, after @ ..] = rest {
        hash = (hash.rotate_left(29) ^ *word).wrapping_mul(ODD);
        rest = after;
    }
    hash
}

impl<'m> Memo<'m> {
    pub(crate) const fn in_half_of(space: &mut Workspace<'m>) -> Result<Self, Error> {
        let words = const_try!(space.take(space.room_left() / 2 + 1));
        words[0] = 0;
        Ok(Self { words, len: 1 })
    }

    /// The word that holds the place of the term, or would.
    const fn link_to(&self, term: Principal<'_>, hash: u64) -> usize {
        let mut link = 0;
        while self.words[link] != 0 {
            let node = self.words[link] as usize;
            // The header has the length of the body.
            if self.words[node] == hash
                && self.words[node + 3] == term.header
                && same_words(
                    between(self.words, node + NODE, node + NODE + term.body.len()),
                    term.body,
                )
            {
                break;
            }
            link = node + 1 + (hash > self.words[node]) as usize;
        }
        link
    }

    pub(crate) const fn contains(&self, term: Principal<'_>) -> bool {
        self.words[self.link_to(term, hash(term))] != 0
    }

    pub(crate) const fn insert(&mut self, term: Principal<'_>) -> Result<(), Error> {
        let hash = hash(term);
        let node = self.len;
        let end = self.len + NODE + term.body.len();
        if end > self.words.len() {
            return Err(Error::WorkspaceFull);
        }
        let link = self.link_to(term, hash);
        if self.words[link] == 0 {
            between_mut(self.words, node, node + NODE).copy_from_slice(&[hash, 0, 0, term.header]);
            between_mut(self.words, node + NODE, end).copy_from_slice(term.body);
            self.words[link] = node as u64;
            self.len = end;
        }
        Ok(())
    }
}
