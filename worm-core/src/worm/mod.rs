//! Worms: rows of ordinals, read as iterated consistency statements (section 3 of the paper).

mod battle;
mod entries;
mod normal_form;
mod norms;
mod order_type;

use core::cmp::Ordering;

pub use entries::Entries;

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::ordinal::row::Row;
use crate::support::error::Error;
use crate::support::slices::same_words;
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

/// A view of a worm `<a_1>…<a_n>T`, outermost entry first.
///
/// `==` compares spelling, so `1 0 T` differs from `1 T`. Strength is compared by
/// [`compare_strength_in`](Self::compare_strength_in). Operations come in the forms that
/// [`Ordinal`] describes.
///
/// ```
/// # use worms::*;
/// const WORM: Worm = worm!(1 0 1);
/// assert_eq!(WORM.order_type(), ordinal!(ω * 2));
/// assert!(WORM != worm!(0 1 1) && WORM.compare_strength(worm!(1 1)).is_lt());
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Worm<'a> {
    /// Public only for the macros, which write a literal so that it is a pattern.
    #[doc(hidden)]
    pub __words: &'a [u64],
}

impl Worm<'static> {
    /// The empty worm `T`.
    pub const TOP: Self = Self { __words: &[] };
}

impl<'a> Worm<'a> {
    /// The worm with these entries, outermost first.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(WormBuf::from_entries))]
    pub const fn from_entries_in(
        entries: &[Ordinal<'_>],
        space: &mut Workspace<'a>,
    ) -> Result<Self, Error> {
        Ok(Self { __words: const_try!(Row::of(entries, space)).__words })
    }

    /// `self == other`, for const code.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(worm!(1 0).equals(worm!(<1><0>T)) && !worm!(1 0).equals(worm!(1)));
    /// ```
    pub const fn equals(self, other: Worm<'_>) -> bool {
        same_words(self.__words, other.__words)
    }

    /// Whether this is `T`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(worm!(T).is_empty() && !worm!(0).is_empty());
    /// ```
    pub const fn is_empty(self) -> bool {
        self.__words.is_empty()
    }

    /// The number of entries, which takes a pass over them.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(ω 0 ω).len(), 3);
    /// ```
    pub const fn len(self) -> usize {
        Row { __words: self.__words }.len()
    }

    /// The least entry, unless the worm is empty.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(ω 1 2).min(), Some(Ordinal::ONE));
    /// ```
    pub const fn min(self) -> Option<Ordinal<'a>> {
        Row { __words: self.__words }.extreme(Ordering::Less)
    }

    /// The greatest entry, unless the worm is empty.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(1 ω 2).max(), Some(Ordinal::OMEGA));
    /// ```
    pub const fn max(self) -> Option<Ordinal<'a>> {
        Row { __words: self.__words }.extreme(Ordering::Greater)
    }

    /// The head `h_level`: the longest initial segment whose entries exceed `level`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(2 1 0 3).head(Ordinal::ZERO), worm!(2 1));
    /// ```
    pub const fn head(self, level: Ordinal<'_>) -> Self {
        self.split_before(level, Ordering::Equal).0
    }

    /// The body `b_level`: what follows the first entry `level`, or `T` if there is none.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(2 1 0 3).body(Ordinal::ZERO), Ok(worm!(3)));
    /// ```
    ///
    /// # Errors
    /// [`Error::EntryTooSmall`] if an entry is below `level`, where the paper defines no body.
    pub const fn body(self, level: Ordinal<'_>) -> Result<Self, Error> {
        if !self.split_before(level, Ordering::Less).1.is_empty() {
            return Err(Error::EntryTooSmall);
        }
        Ok(self.head_and_body(level).1)
    }

    /// The head and the body at a level that no entry is below.
    pub(crate) const fn head_and_body(self, level: Ordinal<'_>) -> (Self, Self) {
        let (head, rest) = self.split_before(level, Ordering::Equal);
        (head, if let Some((_, body)) = rest.split_first() { body } else { Worm::TOP })
    }

    /// Cuts the worm before the first entry whose order against `level` is `stop` or less.
    pub(crate) const fn split_before(self, level: Ordinal<'_>, stop: Ordering) -> (Self, Self) {
        let mut rest = Row { __words: self.__words };
        while let Some((entry, after)) = rest.split_first()
            && entry.compare(level) as i8 > stop as i8
        {
            rest = after;
        }
        (
            Self { __words: self.__words.split_at(self.__words.len() - rest.__words.len()).0 },
            Self { __words: rest.__words },
        )
    }

    /// The entries of `self`, then those of `other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(concat))]
    pub const fn concat_in<'w>(
        self,
        other: Worm<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Worm<'w>, Error> {
        let mut draft = space.draft();
        const_try!(draft.extend(self.__words));
        const_try!(draft.extend(other.__words));
        draft.finish_worm()
    }

    /// `amount↑self`: each entry `x` becomes `amount + x`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(promote))]
    pub const fn promote_in<'w>(
        self,
        amount: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Worm<'w>, Error> {
        self.shift(Shift::Up(amount), space)
    }

    /// `amount↓self`: each entry `x` becomes `-amount + x`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(demote))]
    ///
    /// # Errors
    /// [`Error::EntryTooSmall`] if an entry is below `amount`.
    pub const fn demote_in<'w>(
        self,
        amount: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Worm<'w>, Error> {
        self.shift(Shift::Down(amount), space)
    }

    const fn shift<'w>(
        self,
        shift: Shift<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Worm<'w>, Error> {
        let mut draft = space.draft();
        let mut rest = Row { __words: self.__words };
        while let Some((entry, after)) = rest.split_first() {
            keep!(draft, |room| {
                let shifted = const_try!(shift.apply(entry, room));
                const_try!(Row::of(&[shifted], room))
            });
            rest = after;
        }
        draft.finish_worm()
    }
}

/// A promotion or a demotion.
#[derive(Clone, Copy)]
pub(crate) enum Shift<'a> {
    Up(Ordinal<'a>),
    Down(Ordinal<'a>),
}

impl Shift<'_> {
    pub(crate) const fn apply<'w>(
        self,
        entry: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        match self {
            Self::Up(amount) => amount.add_in(entry, space),
            Self::Down(amount) => match entry.left_sub_in(amount, space) {
                Err(Error::NegativeDifference) => Err(Error::EntryTooSmall),
                difference => difference,
            },
        }
    }
}
