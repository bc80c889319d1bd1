//! A value of a hierarchy, unfolded step by step as textbooks show it.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;

use crate::ordinal::Ordinal;
use crate::ordinal::sequences::hierarchy::require_domain;
use crate::owned::operand::Operand;
use crate::owned::{FromWords, OrdinalBuf};
use crate::print::Form;
use crate::print::layout::Sum;
use crate::support::error::Error;

/// A family of functions on the naturals, one for each countable ordinal.
///
/// ```
/// use worms::{Hierarchy, Ordinal};
///
/// let lines = Hierarchy::Hardy.expand(Ordinal::OMEGA * 2, 3)?.map(|step| Ok(step?.to_string()));
/// assert_eq!(
///     lines.collect::<Result<Vec<_>, worms::Error>>()?,
///     ["H_(ω·2)(3)", "H_(ω + 3)(3)", "H_ω(6)", "H_6(6)", "12"],
/// );
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Hierarchy {
    /// [`Ordinal::fast`], written `f`.
    Fast,
    /// [`Ordinal::hardy`], written `H`.
    Hardy,
    /// [`Ordinal::slow`], written `G`.
    Slow,
}

/// The stages of an expansion, from the call to its value. It always ends, but mostly after more
/// stages than can ever be taken. A stage past a limit is an error, and the last item.
///
/// ```
/// let mut stages = worms::Hierarchy::Fast.expand(worms::ordinal!(ω + 1), 2)?;
/// assert_eq!(stages.nth(2).unwrap()?.to_string(), "f_ω(f_2(2))");
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Expansion {
    next: Option<Result<Stage, Error>>,
}

/// One line of an [`Expansion`]. `Display` prints it, with `f_a^k` for `f_a` applied `k` times.
///
/// ```
/// let last = worms::Hierarchy::Slow.expand(worms::ordinal!(ω^2), 3)?.last().unwrap()?;
/// assert_eq!(last.value().unwrap(), 9);
/// # Ok::<(), worms::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stage {
    hierarchy: Hierarchy,
    /// The index of each function that is still to be applied and its repetitions, outermost first.
    calls: Vec<(OrdinalBuf, OrdinalBuf)>,
    /// The innermost argument.
    argument: OrdinalBuf,
    /// What the slow-growing hierarchy has added so far.
    summand: OrdinalBuf,
}

impl Hierarchy {
    /// The expansion of the function with this index, at `n`.
    ///
    /// # Errors
    /// [`Error::NotCountable`] and [`Error::NotANatural`].
    pub fn expand<'a>(
        self,
        index: impl Operand<Ordinal<'a>>,
        n: impl Operand<Ordinal<'a>>,
    ) -> Result<Expansion, Error> {
        let index = OrdinalBuf::from_words(index.hold()?.as_ref());
        let argument = OrdinalBuf::from_words(n.hold()?.as_ref());
        require_domain(index.view(), argument.view())?;
        let first = Stage {
            hierarchy: self,
            calls: vec![(index, OrdinalBuf::ONE)],
            argument,
            summand: OrdinalBuf::ZERO,
        };
        Ok(Expansion { next: Some(Ok(first)) })
    }
}

impl Iterator for Expansion {
    type Item = Result<Stage, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let current = self.next.take()?;
        self.next = current.as_ref().ok().and_then(|stage| stage.clone().unfolded().transpose());
        Some(current)
    }
}

impl FusedIterator for Expansion {}

impl Stage {
    /// The value, if this is the last stage.
    #[inline]
    pub fn value(&self) -> Option<Ordinal<'_>> {
        self.calls.is_empty().then(|| self.argument.view())
    }

    /// The next stage, by the rule for the innermost call. A run of successors of `H` or `G` is one step.
    #[inline]
    fn unfolded(mut self) -> Result<Option<Self>, Error> {
        let Some((index, times)) = self.calls.pop() else { return Ok(None) };
        if self.hierarchy == Hierarchy::Fast && index.is_zero() {
            self.argument = self.argument.checked_add(times)?;
            return Ok(Some(self));
        }
        if times > 1 {
            self.calls.push((index.clone(), times.checked_predecessor()?));
        }
        let (limit, finite) = index.view().split_finite();
        match self.hierarchy {
            _ if index.is_limit() => {
                self.calls.push((index.checked_fundamental(&self.argument)?, OrdinalBuf::ONE))
            }
            Hierarchy::Fast if self.argument.is_zero() => {}
            Hierarchy::Fast => {
                self.calls.push((index.checked_predecessor()?, self.argument.clone()))
            }
            Hierarchy::Hardy => self.argument = self.argument.checked_add(finite)?,
            Hierarchy::Slow => self.summand = self.summand.checked_add(finite)?,
        }
        if self.hierarchy != Hierarchy::Fast && index.is_successor() && !limit.is_zero() {
            self.calls.push((limit.into(), OrdinalBuf::ONE));
        }
        if self.hierarchy == Hierarchy::Slow && self.calls.is_empty() {
            self.argument = core::mem::take(&mut self.summand);
        }
        Ok(Some(self))
    }
}

impl fmt::Display for Stage {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = match self.hierarchy {
            Hierarchy::Fast => 'f',
            Hierarchy::Hardy => 'H',
            Hierarchy::Slow => 'G',
        };
        for (index, times) in &self.calls {
            let (open, close) =
                if Sum::of(index.view()).is_plain(Form::Familiar) { ("", "") } else { ("(", ")") };
            write!(formatter, "{name}_{open}{index}{close}")?;
            if *times > 1 {
                write!(formatter, "^{times}")?;
            }
            formatter.write_str("(")?;
        }
        write!(formatter, "{}{}", self.argument, ")".repeat(self.calls.len()))?;
        if self.summand.is_zero() { Ok(()) } else { write!(formatter, " + {}", self.summand) }
    }
}
