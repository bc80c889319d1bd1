//! Refuses what would run rustc's const evaluator out of stack frames or steps, with a better message
//! than its own. Comparison recurses into indices only, and collapsing into every operand.

use crate::const_try;
use crate::formula::node::{Kind, Node};
use crate::functions::row::Sort;
use crate::functions::table::Operation;
use crate::natural::Natural;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::{MAX_CONST_DEPTH, MAX_CONST_WORDS};
use crate::support::slices::between;
use crate::support::workspace::Workspace;
use crate::worm::Worm;

/// Does a job in a small workspace or, if that fills, in a large one, and stops the build at an error.
macro_rules! with_room {
    (|$space:ident| $job:expr) => {{
        let mut small = [0; 1 << 11];
        let $space = &mut $crate::support::workspace::Workspace::new(&mut small);
        let result = match $job {
            Err($crate::support::error::Error::WorkspaceFull) => {
                let mut large = [0; 1 << 18];
                let $space = &mut $crate::support::workspace::Workspace::new(&mut large);
                $job
            }
            result => result,
        };
        match result {
            Ok(value) => value,
            Err(error) => panic!("{}", $crate::expansion::admission::message(error)),
        }
    }};
}

/// Whether a value has words enough to be too deep, since each level takes one. The pattern spares
/// short values the call of `len`.
macro_rules! is_long {
    ($words:expr) => {
        matches!($words, [_, _, _, _, _, _, _, _, ..])
            && $words.len() > $crate::support::limits::MAX_CONST_DEPTH
    };
}

pub(super) use {is_long, with_room};

pub(super) const fn message(error: Error) -> &'static str {
    match error {
        Error::WorkspaceFull => {
            "a value with splices is too large for rustc's const evaluator; compute this at run \
             time, with `ordinal_buf!` or its like"
        }
        Error::TooDeep => {
            "a spliced value is nested too deep for rustc's const evaluator, which takes 52 \
             levels; write it out in the macro without a splice, or compute this at run time, with \
             `ordinal_buf!`"
        }
        error => error.message(),
    }
}

/// The greatest finite power of a successor that is worth trying.
const GREATEST_POWER: Natural<'static> = Natural::new(1 << 12);

pub(super) const fn require_operands(
    operation: Operation,
    left: &[u64],
    right: &[u64],
) -> Result<(), Error> {
    let left = Ordinal { __words: left };
    let right = Ordinal { __words: right };
    if matches!(operation, Operation::Power)
        && right.split_finite().1.compare(GREATEST_POWER).is_gt()
        && !left.is_finite()
        && left.is_successor()
    {
        return Err(Error::WorkspaceFull);
    }
    let recursive = matches!(
        operation,
        Operation::Gamma
            | Operation::Collapse
            | Operation::Project
            | Operation::Flatten
            | Operation::Buchholz
            | Operation::Madore
            | Operation::Fast
            | Operation::Hardy
            | Operation::Slow
            | Operation::Element
            | Operation::Cofinality
            | Operation::IteratedFast
    );
    if recursive && (left.depth() > MAX_CONST_DEPTH || right.depth() > MAX_CONST_DEPTH) {
        return Err(Error::TooDeep);
    }
    Ok(())
}

pub(super) const fn require_comparable(
    sort: Sort,
    mut words: &[u64],
    space: &mut Workspace<'_>,
) -> Result<(), Error> {
    if words.len() > MAX_CONST_WORDS {
        return Err(Error::WorkspaceFull);
    }
    while is_long!(words) {
        let ordinal;
        (ordinal, words) = match sort {
            Sort::Ordinal => (Ordinal { __words: words }, &[] as &[u64]),
            Sort::Worm => match (Worm { __words: words }).split_first() {
                Some((entry, rest)) => (entry, rest.__words),
                None => break,
            },
            Sort::Formula => match Node::split_first(words) {
                Some((node, rest)) if matches!(node.kind, Kind::Variable) => (Ordinal::ZERO, rest),
                Some((node, rest)) => (node.modality(), rest),
                None => break,
            },
        };
        if ordinal.__words.len() > MAX_CONST_DEPTH && ordinal.depth() > MAX_CONST_DEPTH {
            const_try!(require_shallow_indices(ordinal.__words, space));
        }
    }
    Ok(())
}

/// The marks hold the bounds of the deep arguments that are still to be visited.
const fn require_shallow_indices(words: &[u64], space: &mut Workspace<'_>) -> Result<(), Error> {
    let mut pending = space.draft();
    let mut start = 0;
    let mut end = words.len();
    loop {
        while let Some((term, rest)) =
            (Ordinal { __words: between(words, start, end) }).split_first_term()
        {
            if term.principal.depth() > MAX_CONST_DEPTH {
                if term.principal.index().depth() >= MAX_CONST_DEPTH {
                    return Err(Error::TooDeep);
                }
                const_try!(pending.push_mark(start + 1));
                const_try!(pending.push_mark(start + 1 + term.principal.argument().__words.len()));
            }
            start = end - rest.__words.len();
        }
        if !pending.has_marks() {
            return Ok(());
        }
        end = pending.pop_mark();
        start = pending.pop_mark();
    }
}
