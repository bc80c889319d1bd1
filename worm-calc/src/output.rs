//! What one line prints, within one limit.

use std::fmt::{self, Write};

use worms::limits::MAX_GLP_SEARCH_STEPS;

use crate::report::{Note, RAISE_THE_LIMIT};

/// In bytes. The longest sum of powers of `ω` fits.
const LIMIT: u64 = 1 << 26;

/// A number takes time in the square of its length to print, so each so many digits before a digit make it
/// count a byte more.
const DIGITS_PER_SURCHARGE: u64 = 1 << 7;

pub(crate) struct Output {
    pub(crate) text: String,
    room: u64,
    /// Its bytes, with the surcharges.
    cost: u64,
    /// The digits with which the text ends.
    digits: u64,
}

impl Output {
    /// A work limit above the usual one raises this limit in proportion.
    pub(crate) fn new(work_limit: u64) -> Self {
        let room = u128::from(work_limit.max(MAX_GLP_SEARCH_STEPS))
            * u128::from(LIMIT / MAX_GLP_SEARCH_STEPS);
        Self::with_room(u64::try_from(room).unwrap_or(u64::MAX))
    }

    pub(crate) fn with_room(room: u64) -> Self {
        Self { text: String::new(), room, cost: 0, digits: 0 }
    }

    pub(crate) fn cost(&self) -> u64 {
        self.cost
    }

    pub(crate) fn refusal() -> Note {
        Note::error(format!(
            "the output of this line would pass its limit of {} MiB; split the line, or raise \
             that with {RAISE_THE_LIMIT}",
            LIMIT >> 20
        ))
    }
}

impl Write for Output {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let mut cost = piece.len() as u64;
        for byte in piece.bytes() {
            self.digits = if byte.is_ascii_digit() { self.digits + 1 } else { 0 };
            cost += self.digits / DIGITS_PER_SURCHARGE;
        }
        if cost > self.room - self.cost {
            return Err(fmt::Error);
        }
        self.cost += cost;
        self.text.push_str(piece);
        Ok(())
    }
}
