//! What the macros expand to. Not public interface: it changes with `worm-macros`.
//!
//! What depends on a splice becomes a list of [`Step`]s, which rustc's const evaluator runs.

#![allow(missing_docs)]

mod admission;
mod assertion;
mod operation;
mod splice;

pub use assertion::{Claim, Link, Relation, assert_order, assert_rc, check_order};
pub use operation::{Operation, Sort};
pub use splice::{AsFormula, AsOrdinal, AsSpiderEntries, AsWormEntries, Splice, reader};

use crate::limits::MAX_CONST_WORDS;
use crate::{
    AutonomousSpider, AutonomousWorm, Error, Formula, Ordinal, Spider, Workspace, Worm, const_try,
};

/// Does a job in a small workspace or, if that fills, in a large one, and stops the build at an error.
macro_rules! with_room {
    (|$space:ident| $job:expr) => {{
        let mut small = [0; 1 << 11];
        let $space = &mut $crate::Workspace::new(&mut small);
        $crate::program::or_stop(match $job {
            Err($crate::Error::WorkspaceFull) => {
                let mut large = [0; 1 << 18];
                let $space = &mut $crate::Workspace::new(&mut large);
                $job
            }
            result => result,
        })
    }};
}

use with_room;

#[derive(Clone, Copy)]
pub enum Step<'a> {
    Known(Sort, &'a [u64]),
    Natural(u128),
    /// A unary operation on a spliced worm.
    OfWorm(Operation, Worm<'a>),
    /// An operation on the results of two earlier steps. A unary one ignores the second.
    Apply(Operation, usize, usize),
}

/// The result of every step.
const fn run<'w, const STEPS: usize>(
    steps: &[Step<'w>; STEPS],
    space: &mut Workspace<'w>,
) -> Result<[&'w [u64]; STEPS], Error> {
    let (mut results, mut at): ([&[u64]; STEPS], _) = ([&[]; STEPS], 0);
    while at < STEPS {
        let (sort, words) = match steps[at] {
            Step::Known(sort, words) => (sort, words),
            Step::Natural(value) => {
                (Sort::Ordinal, const_try!(Ordinal::from_u128_in(value, space)).words)
            }
            Step::OfWorm(operation, worm) => {
                const_try!(admission::require_comparable(Sort::Worm, worm.words, space));
                (operation.sort(), const_try!(operation.apply(worm.words, &[], space)))
            }
            Step::Apply(operation, left, right) => {
                const_try!(admission::require_operands(operation, results[left], results[right]));
                (
                    operation.sort(),
                    const_try!(operation.apply(results[left], results[right], space)),
                )
            }
        };
        const_try!(admission::require_comparable(sort, words, space));
        results[at] = words;
        at += 1;
    }
    Ok(results)
}

#[track_caller]
const fn or_stop<T: Copy>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(Error::WorkspaceFull) => panic!(
            "a value with splices is too large for rustc's const evaluator; \
             compute this at run time, with `OrdinalBuf` or `WormBuf`"
        ),
        Err(Error::TooDeep) => panic!(
            "a spliced value is nested too deep for rustc's const evaluator, which takes 52 levels; \
             write it out in the macro without a splice, or compute this at run time, with `OrdinalBuf`"
        ),
        Err(error) => panic!("{}", error.message()),
    }
}

/// A result, in an array whose size does not depend on it.
pub struct Padded {
    words: [u64; MAX_CONST_WORDS],
    len: usize,
}

/// The result of the last step.
#[track_caller]
pub const fn evaluate<const STEPS: usize>(steps: &[Step<'_>; STEPS]) -> Padded {
    let mut words = [0; MAX_CONST_WORDS];
    let len = with_room!(|space| match run(steps, space) {
        Ok(results) => {
            let last = results[STEPS - 1];
            words.split_at_mut(last.len()).0.copy_from_slice(last);
            Ok(last.len())
        }
        Err(error) => Err(error),
    });
    Padded { words, len }
}

pub const fn measure(result: &Padded) -> usize {
    result.len
}

pub const fn fill<const WORDS: usize>(result: &Padded) -> [u64; WORDS] {
    *result.words.first_chunk().expect("the result was measured")
}

macro_rules! constructors {
    ($($name:ident $view:ident,)*) => {$(
        /// The words must be those of a valid value.
        pub const fn $name(words: &'static [u64]) -> $view<'static> {
            $view { words }
        }
    )*};
}

constructors! {
    ordinal Ordinal,
    worm Worm,
    spider Spider,
    autonomous_worm AutonomousWorm,
    autonomous_spider AutonomousSpider,
    formula Formula,
}
