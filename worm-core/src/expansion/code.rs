//! Steps as one flat array of words, which is the cheapest thing for rustc to check.
//!
//! ```text
//! step  right: 24 | left: 24 | unused: 8 | operation: 8
//! ```
//!
//! Each step fills the next register. `left` and `right` are earlier registers. A known value is the
//! step [`KNOWN`] with its length for `right`, and then its words; the step [`SPLICE`] takes the next
//! splice. After the step [`END`], each word names two registers that the caller wants.

use super::admission::{self, is_long};
use crate::const_try;
use crate::functions::row::Sort;
use crate::functions::splice::Spliced;
use crate::functions::table::{Operation, algorithms};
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

/// The body of a function that fills the registers, and gives the words after [`END`]. Its two runners differ
/// in how they apply the operation with a tag, and in what they admit; const code cannot be passed those.
macro_rules! run_steps {
    (
        $splices:ident, $code:ident, $registers:ident, $space:ident,
        apply: |$tag:ident, $left:ident, $right:ident| $apply:expr,
        admit: |$sort:ident, $words:ident| $admit:expr,
    ) => {{
        let mut at = 0;
        while let [step, ref rest @ ..] = *$code {
            $code = rest;
            $registers[at] = match step as u8 {
                END => break,
                // Most are one word, which a pattern takes without a call.
                KNOWN if step == KNOWN_WORD => {
                    let [word, rest @ ..] = $code else { panic!("a known value has its words") };
                    $code = rest;
                    core::slice::from_ref(word)
                }
                KNOWN => {
                    let known;
                    (known, $code) = split($code, unpack!(step).1);
                    known
                }
                SPLICE => {
                    let [spliced, later @ ..] = $splices else {
                        panic!("each step has its splice")
                    };
                    $splices = later;
                    let ($sort, $words) = match *spliced {
                        Spliced::Words(sort, words) => (sort, words),
                        Spliced::OrderType($words) => {
                            let $sort = Sort::Worm;
                            $admit;
                            (Sort::Ordinal, const_try!(algorithms::OfWorm($words, EMPTY, $space)))
                        }
                        Spliced::Formula($words) => {
                            let $sort = Sort::Worm;
                            $admit;
                            (
                                Sort::Formula,
                                const_try!(algorithms::ToFormula($words, EMPTY, $space)),
                            )
                        }
                        Spliced::Natural(value) => (
                            Sort::Ordinal,
                            const_try!(Ordinal::from_u128_in(value, $space)).__words,
                        ),
                        Spliced::Term(term) => {
                            (Sort::Ordinal, const_try!(term.to_ordinal($space)).__words)
                        }
                        Spliced::Failed(error) => return Err(error),
                    };
                    $admit;
                    $words
                }
                $tag => {
                    let (left, right) = unpack!(step);
                    let $left = $registers[left];
                    let $right = $registers[right];
                    $apply
                }
            };
            at += 1;
        }
        Ok($code)
    }};
}

/// Runs the steps in rustc's const evaluator, and refuses what would take too many of its frames or steps.
pub(super) const fn run<'w>(
    mut splices: &[Spliced<'w>],
    mut code: &'w [u64],
    registers: &mut [&'w [u64]],
    space: &mut Workspace<'w>,
) -> Result<&'w [u64], Error> {
    run_steps! {
        splices, code, registers, space,
        apply: |tag, left, right| {
            let operation = Operation::ALL[tag as usize];
            if matches!(operation, Operation::Power) || is_long!(left) || is_long!(right) {
                const_try!(admission::require_operands(operation, left, right));
            }
            let words = const_try!(operation.apply(left, right, space));
            if is_long!(words) {
                const_try!(
                    admission::require_comparable(operation.function().result, words, space)
                );
            }
            words
        },
        admit: |sort, words| if is_long!(words) {
            const_try!(admission::require_comparable(sort, words, space));
        },
    }
}

/// For a user's own `const fn`, which may also run at run time, and so has only the limits of the `_in` forms.
#[inline]
pub(super) const fn run_anywhere<'w>(
    mut splices: &[Spliced<'w>],
    mut code: &'w [u64],
    registers: &mut [&'w [u64]],
    space: &mut Workspace<'w>,
) -> Result<&'w [u64], Error> {
    run_steps! {
        splices, code, registers, space,
        apply: |tag, left, right| {
            const_try!(Operation::ALL[tag as usize].apply(left, right, space))
        },
        admit: |_sort, _words| {},
    }
}

/// What a row of the table computes.
#[cfg(feature = "alloc")]
pub type Algorithm = for<'w> fn(&[u64], &[u64], &mut Workspace<'w>) -> Result<&'w [u64], Error>;

/// Runs the steps in a program. The tag of an operation is the place of its algorithm.
#[cfg(feature = "alloc")]
pub(super) fn run_with<'w>(
    named: &[Algorithm],
    mut splices: &[Spliced<'w>],
    mut code: &'w [u64],
    registers: &mut [&'w [u64]],
    space: &mut Workspace<'w>,
) -> Result<&'w [u64], Error> {
    run_steps! {
        splices, code, registers, space,
        apply: |tag, left, right| named[tag as usize](left, right, space)?,
        admit: |_sort, _words| {},
    }
}

/// Refuses a known value that is too much for the const evaluator, with the message for that.
#[cfg(feature = "alloc")]
pub fn admit(sort: Sort, words: &[u64]) -> Result<(), &'static str> {
    let mut room = alloc::vec![0; words.len().min(crate::support::limits::MAX_CONST_WORDS) * 2];
    admission::require_comparable(sort, words, &mut Workspace::new(&mut room))
        .map_err(admission::message)
}
