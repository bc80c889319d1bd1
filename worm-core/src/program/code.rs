//! Steps as one flat array of words, which is the cheapest thing for rustc to check.
//!
//! ```text
//! step  right: 24 | left: 24 | unused: 8 | operation: 8
//! ```
//!
//! Each step fills the next register. `left` and `right` are earlier registers. A known value is the
//! step [`KNOWN`] with its length for `right`, and then its words; the step [`SPLICE`] takes the next
//! splice. After the step [`END`], each word names two registers that the caller wants.

use super::admission;
use super::splice::Spliced;
use super::table::Operation;
use crate::const_try;
use crate::error::Error;
use crate::ordinal::Ordinal;
use crate::workspace::Workspace;

pub const KNOWN: u8 = 0xff;
pub const SPLICE: u8 = 0xfe;
pub const END: u8 = 0xfd;

/// In the word of a link, beside its relation: a failure does not show the two registers.
pub const WITHOUT_SIDES: u8 = 1 << 3;

pub(super) const EMPTY: &[u64] = &[];

pub const fn pack(tag: u8, left: usize, right: usize) -> u64 {
    (right as u64) << 40 | (left as u64) << 16 | tag as u64
}

/// The `left` and `right` of a word. It is a macro because each call costs the const evaluator dear.
macro_rules! unpack {
    ($word:expr) => {
        (($word >> 16 & 0xff_ffff) as usize, ($word >> 40) as usize)
    };
}

pub(super) use unpack;

/// Who runs the steps.
#[derive(Clone, Copy)]
pub(super) enum Runner {
    /// It has few stack frames and few steps, so what would exceed them is refused.
    ConstEvaluator,
    #[cfg(feature = "alloc")]
    Program,
}

/// Fills the registers, and gives the words after [`END`].
pub(super) const fn run<'w>(
    mut splices: &[Spliced<'w>],
    mut code: &'w [u64],
    registers: &mut [&'w [u64]],
    runner: Runner,
    space: &mut Workspace<'w>,
) -> Result<&'w [u64], Error> {
    let (is_const, mut at) = (matches!(runner, Runner::ConstEvaluator), 0);
    while let [step, rest @ ..] = code {
        let (left, right) = unpack!(*step);
        code = rest;
        let (operation, left, right): (_, &[u64], &[u64]) = match (*step as u8, splices) {
            (END, _) => break,
            (KNOWN, _) => {
                (registers[at], code) = match code {
                    // Most are one word, and a pattern is far cheaper to evaluate than `split_at`.
                    [word, rest @ ..] if right == 1 => (core::slice::from_ref(word), rest),
                    _ => code.split_at(right),
                };
                at += 1;
                continue;
            }
            (SPLICE, [spliced, later @ ..]) => {
                splices = later;
                let (sort, words) = match *spliced {
                    Spliced::Words(sort, words) | Spliced::Converted(_, sort, words) => {
                        (sort, words)
                    }
                    Spliced::Natural(value) => {
                        registers[at] = const_try!(Ordinal::from_u128_in(value, space)).words;
                        at += 1;
                        continue;
                    }
                    #[cfg(feature = "alloc")]
                    Spliced::Coefficient(value) => {
                        registers[at] = const_try!(value.to_ordinal_in(space)).words;
                        at += 1;
                        continue;
                    }
                    #[cfg(feature = "alloc")]
                    Spliced::Negative => return Err(Error::NegativeInteger),
                };
                if is_const && admission::is_long!(words) {
                    const_try!(admission::require_comparable(sort, words, space));
                }
                let Spliced::Converted(operation, ..) = *spliced else {
                    registers[at] = words;
                    at += 1;
                    continue;
                };
                (operation, words, &[])
            }
            (operation, _) => {
                (Operation::ALL[operation as usize], registers[left], registers[right])
            }
        };
        if is_const
            && !matches!(operation, Operation::Add | Operation::Multiply | Operation::OfWorm)
        {
            const_try!(admission::require_operands(operation, left, right));
        }
        let words = const_try!(operation.apply(left, right, space));
        if is_const && admission::is_long!(words) {
            const_try!(admission::require_comparable(operation.function().result, words, space));
        }
        registers[at] = words;
        at += 1;
    }
    Ok(code)
}

/// Refuses a known value that is too much for the const evaluator, with the message for that.
#[cfg(feature = "alloc")]
pub fn admit(sort: super::function::Sort, words: &[u64]) -> Result<(), &'static str> {
    let mut room = alloc::vec![0; words.len().min(crate::limits::MAX_CONST_WORDS) * 2];
    admission::require_comparable(sort, words, &mut Workspace::new(&mut room))
        .map_err(admission::message)
}
