//! One map for all keys that are more than a number. Each kind of B-tree costs every user's build some
//! sixty functions of `alloc`, so such a key is spelt out in words.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

#[derive(Default)]
pub(crate) struct Numbering(BTreeMap<Vec<u64>, usize>);

impl Numbering {
    pub(crate) fn get(&self, key: &[u64]) -> Option<usize> {
        self.0.get(key).copied()
    }

    pub(crate) fn set(&mut self, key: &[u64], number: usize) {
        self.0.insert(key.into(), number);
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// The number of a key. A new one gets the count of the keys before it.
    pub(crate) fn intern(&mut self, key: &[u64]) -> usize {
        self.get(key).unwrap_or_else(|| {
            let number = self.len();
            self.set(key, number);
            number
        })
    }
}

/// A text as a key.
pub(crate) fn spelt(text: &str) -> Vec<u64> {
    let mut key = Vec::with_capacity(text.len());
    for byte in text.as_bytes() {
        key.push(u64::from(*byte));
    }
    key
}
