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
use crate::const_try;
use crate::functions::row::Sort;
use crate::functions::splice::Spliced;
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::slices::split;
use crate::support::workspace::Workspace;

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

const KNOWN_WORD: u64 = pack(KNOWN, 0, 1);

/// `words`, unless they are too much for the const evaluator, and that is what runs.
macro_rules! admitted {
    ($is_const:ident, $sort:expr, $words:ident, $space:ident) => {{
        if $is_const && admission::is_long!($words) {
            const_try!(admission::require_comparable($sort, $words, $space));
        }
        $words
    }};
}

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
    let is_const = matches!(runner, Runner::ConstEvaluator);
    let mut at = 0;
    while let [step, ref rest @ ..] = *code {
        code = rest;
        registers[at] = match step as u8 {
            END => break,
            // Most are one word, which a pattern takes without a call.
            KNOWN if step == KNOWN_WORD => {
                let [word, rest @ ..] = code else { panic!("a known value has its words") };
                code = rest;
                core::slice::from_ref(word)
            }
            KNOWN => {
                let known;
                (known, code) = split(code, unpack!(step).1);
                known
            }
            SPLICE => {
                let [spliced, later @ ..] = splices else { panic!("each step has its splice") };
                splices = later;
                match *spliced {
                    Spliced::Words(sort, words) => admitted!(is_const, sort, words, space),
                    Spliced::Converted(operation, sort, words) => {
                        let words = admitted!(is_const, sort, words, space);
                        let words = const_try!(operation.apply(words, EMPTY, space));
                        admitted!(is_const, operation.function().result, words, space)
                    }
                    Spliced::Natural(value) => {
                        const_try!(Ordinal::from_u128_in(value, space)).words
                    }
                    Spliced::Term(term) => {
                        let words = const_try!(term.to_ordinal(space)).words;
                        admitted!(is_const, Sort::Ordinal, words, space)
                    }
                    Spliced::Failed(error) => return Err(error),
                }
            }
            operation => {
                let operation = Operation::ALL[operation as usize];
                let (left, right) = unpack!(step);
                let (left, right) = (registers[left], registers[right]);
                if is_const
                    && (matches!(operation, Operation::Power)
                        || admission::is_long!(left)
                        || admission::is_long!(right))
                {
                    const_try!(admission::require_operands(operation, left, right));
                }
                let words = const_try!(operation.apply(left, right, space));
                admitted!(is_const, operation.function().result, words, space)
            }
        };
        at += 1;
    }
    Ok(code)
}

/// Refuses a known value that is too much for the const evaluator, with the message for that.
#[cfg(feature = "alloc")]
pub fn admit(sort: Sort, words: &[u64]) -> Result<(), &'static str> {
    let mut room = alloc::vec![0; words.len().min(crate::support::limits::MAX_CONST_WORDS) * 2];
    admission::require_comparable(sort, words, &mut Workspace::new(&mut room))
        .map_err(admission::message)
}
