//! What `decreases!` remembers: the measures of the calls that are running, or of a loop's last turn.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::TypeId;
use core::marker::PhantomData;

use crate::owned::OrdinalBuf;

/// Lists are ordered lexicographically. One that goes on where another ends is the smaller, as in Dafny.
#[inline]
fn falls(from: &[OrdinalBuf], to: &[OrdinalBuf]) -> bool {
    let difference = to.iter().zip(from).map(|(new, old)| new.cmp(old)).find(|order| order.is_ne());
    difference.map_or(to.len() > from.len(), |order| order.is_lt())
}

#[cold]
fn complaint(from: &[OrdinalBuf], to: &[OrdinalBuf], remark: &str) -> String {
    let shown = |list: &[OrdinalBuf]| match list {
        [measure] => measure.to_string(),
        _ => format!("({})", list.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")),
    };
    format!(
        "the measure does not decrease{remark}\n before: {}\n    now: {}",
        shown(from),
        shown(to)
    )
}

const OTHER_JOBS: &str = "\n(if jobs or tasks take turns on this thread, the earlier call may not \
                          be this one's caller; pass a `LoopMeasure` down as an argument instead)";

/// The measure of a loop's last turn, for `decreases!(loop …)`. It needs no `std`.
///
/// A recursion can pass a clone to each call, and is then checked across threads and `.await`s.
///
/// ```
/// use worms::{LoopMeasure, decreases};
///
/// let (mut a, mut b, mut measure) = (1071_u32, 462, LoopMeasure::new());
/// while b > 0 {
///     decreases!(loop measure, #b);
///     (a, b) = (b, a % b);
/// }
/// assert_eq!(a, 21);
/// ```
#[derive(Clone, Debug, Default)]
pub struct LoopMeasure {
    /// Empty before the first turn.
    last: Vec<OrdinalBuf>,
}

impl LoopMeasure {
    /// The state before the first turn, on which any measure is accepted.
    pub const fn new() -> Self {
        Self { last: Vec::new() }
    }

    #[doc(hidden)]
    #[inline]
    #[track_caller]
    pub fn __turn<const N: usize>(&mut self, measure: [OrdinalBuf; N], remark: &str) {
        if !self.last.is_empty() && !falls(&self.last, &measure) {
            panic!("{}", complaint(&self.last, &measure, remark));
        }
        self.last.clear();
        self.last.extend(measure);
    }
}

/// The measures of running calls, one list after another.
#[derive(Default)]
pub struct Stack {
    measures: Vec<OrdinalBuf>,
    starts: Vec<usize>,
}

/// One thread's stack for each instance of a generic function. A group has one for all.
pub type Calls = Vec<(Option<TypeId>, Stack)>;

/// Visits this thread's calls. The macro supplies it, since only `std` has thread-local storage.
type Access = fn(&mut dyn FnMut(&mut Calls));

/// Functions that call each other, and so share one measure. `recursion_group!` declares one.
///
/// ```
/// use worms::{decreases, recursion_group};
///
/// recursion_group!(static PARITY);
///
/// fn is_even(n: u32) -> bool {
///     decreases!(in PARITY, #n);
///     n == 0 || is_odd(n - 1)
/// }
///
/// fn is_odd(n: u32) -> bool {
///     decreases!(in PARITY, #n);
///     n > 0 && is_even(n - 1)
/// }
///
/// assert!(is_even(10));
/// ```
#[derive(Debug)]
pub struct RecursionGroup(Access);

/// The group whose calls `access` reaches.
pub const fn recursion_group(access: Access) -> RecursionGroup {
    RecursionGroup(access)
}

/// Ends a call when it is dropped, also by unwinding. It belongs to one thread, so it is not `Send`.
pub struct RunningCall {
    access: Access,
    stack: usize,
    depth: usize,
    thread: PhantomData<*const ()>,
}

/// Begins a call, or panics if its measure is not below that of its caller.
#[inline]
#[track_caller]
pub fn enter<const N: usize>(
    group: &RecursionGroup,
    instance: Option<TypeId>,
    measure: [OrdinalBuf; N],
    remark: &str,
) -> RunningCall {
    let mut measure = Some(measure);
    let mut outcome = Ok((usize::MAX, 0));
    (group.0)(&mut |calls| {
        let Some(measure) = measure.take() else { return };
        let stack = calls.iter().position(|(known, _)| *known == instance).unwrap_or_else(|| {
            calls.push((instance, Stack::default()));
            calls.len() - 1
        });
        let calls = &mut calls[stack].1;
        outcome = match calls.starts.last().map(|start| &calls.measures[*start..]) {
            Some(callers) if !falls(callers, &measure) => {
                Err(complaint(callers, &measure, &format!("{remark}{OTHER_JOBS}")))
            }
            _ => {
                calls.starts.push(calls.measures.len());
                calls.measures.extend(measure);
                Ok((stack, calls.starts.len() - 1))
            }
        };
    });
    match outcome {
        Ok((stack, depth)) => RunningCall { access: group.0, stack, depth, thread: PhantomData },
        Err(complaint) => panic!("{complaint}"),
    }
}

impl Drop for RunningCall {
    #[inline]
    fn drop(&mut self) {
        (self.access)(&mut |calls| {
            if let Some((_, calls)) = calls.get_mut(self.stack)
                && let Some(start) = calls.starts.get(self.depth)
            {
                calls.measures.truncate(*start);
                calls.starts.truncate(self.depth);
            }
        });
    }
}
