//! A window onto text that const code writes.

use crate::natural::limbs::{self, DECIMAL_DIGITS};
use crate::natural::{MAX_LIMBS, Natural};
use crate::support::slices::between_mut;

/// Keeps the pieces of a text that follow its first `skip` bytes, until one does not fit.
pub(crate) struct Text<'b> {
    buffer: &'b mut [u8],
    skip: usize,
    len: usize,
    full: bool,
    /// Whether a number that cannot fit is not begun.
    has_sequel: bool,
}

impl<'b> Text<'b> {
    pub(crate) const fn new(buffer: &'b mut [u8], skip: usize) -> Self {
        Self { buffer, skip, len: 0, full: false, has_sequel: false }
    }

    /// For the start of a text whose rest gets a larger buffer.
    #[cfg(feature = "alloc")]
    pub(crate) const fn with_sequel(buffer: &'b mut [u8]) -> Self {
        Self { has_sequel: true, ..Self::new(buffer, 0) }
    }

    /// Keeps nothing, and is never full.
    pub(crate) const fn discarded() -> Self {
        Self::new(&mut [], usize::MAX)
    }

    /// Whether some of the text did not fit.
    pub(crate) const fn is_full(&self) -> bool {
        self.full
    }

    pub(crate) const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.buffer.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => panic!("pieces are kept whole"),
        }
    }

    pub(crate) const fn push(&mut self, piece: &str) {
        self.push_bytes(piece.as_bytes());
    }

    pub(super) const fn push_bytes(&mut self, mut piece: &[u8]) {
        if self.skip > 0 {
            self.skip -= piece.len();
        } else if self.full || piece.len() > self.buffer.len() - self.len {
            self.full = true;
        } else {
            while let [byte, rest @ ..] = piece {
                self.buffer[self.len] = *byte;
                self.len += 1;
                piece = rest;
            }
        }
    }

    /// Writes `value - less` in decimal, for `less <= 1`.
    pub(crate) const fn push_natural(&mut self, value: Natural<'_>, less: u64) {
        match value.to_u64() {
            Some(value) => self.push_digits(value - less, 1),
            // To find the digits of a large number takes long.
            None if self.full => {}
            None if self.has_sequel && value.len() * DECIMAL_DIGITS > self.buffer.len() => {
                self.full = true
            }
            None => self.push_large(value, less),
        }
    }

    const fn push_digits(&mut self, mut value: u64, at_least: usize) {
        let mut digits = [b'0'; DECIMAL_DIGITS + 1];
        let mut start = digits.len();
        while value > 0 || digits.len() - start < at_least {
            start -= 1;
            digits[start] += (value % 10) as u8;
            value /= 10;
        }
        self.push_bytes(digits.split_at(start).1);
    }

    /// Not inlined, so that its buffers stay out of the printer's recursive frames.
    #[inline(never)]
    const fn push_large(&mut self, value: Natural<'_>, less: u64) {
        // A group of 19 digits holds more than 63 bits.
        let mut buffer = [0; MAX_LIMBS];
        let mut groups = [0; MAX_LIMBS * 64 / 63 + 1];
        let mut rest = between_mut(&mut buffer, 0, value.len());
        limbs::assign(rest, value);
        limbs::subtract_multiple(rest, Natural::ONE, less);
        let mut count = 0;
        while !rest.is_empty() {
            groups[count] = limbs::divide_by_decimal_base(rest);
            count += 1;
            let len = limbs::trimmed(rest).len();
            rest = rest.split_at_mut(len).0;
        }
        let mut at_least = 1;
        while count > 0 {
            count -= 1;
            self.push_digits(groups[count], at_least);
            at_least = DECIMAL_DIGITS;
        }
    }
}

/// The text, cut short with `…` past `most` characters. No more than that is printed.
#[cfg(feature = "alloc")]
pub fn snippet(text: impl core::fmt::Display, most: usize) -> alloc::string::String {
    use core::fmt::{self, Write};

    struct Bounded {
        text: alloc::string::String,
        room: usize,
    }

    impl Write for Bounded {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            for character in piece.chars() {
                self.room = self.room.checked_sub(1).ok_or(fmt::Error)?;
                self.text.push(character);
            }
            Ok(())
        }
    }

    let mut out = Bounded { text: alloc::string::String::new(), room: most };
    if write!(out, "{text}").is_err() {
        out.text.push('…');
    }
    out.text
}
