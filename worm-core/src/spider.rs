//! Spiders (Definition 7.6): worms whose entries `Ω_μ + λ` are written `<λ/μ>`.
//!
//! `♭` and `♯` are inverse bijections (Lemma 7.9), so a spider is stored as its worm.

use core::cmp::Ordering;

use crate::const_try;
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::Workspace;
use crate::worm::Worm;

/// An entry `<λ/μ>` of a spider, with `λ < Ω_(μ+1)`.
///
/// ```
/// # use worms::*;
/// let entry = ordinal!(Ω + 5).sharp();
/// assert_eq!((entry.top(), entry.bottom()), (5_u8.into(), Ordinal::ONE));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SpiderEntry<'a> {
    pub(crate) flat: Ordinal<'a>,
}

impl<'a> SpiderEntry<'a> {
    /// Whether `<top/bottom>` is an entry: whether `top < Ω_(bottom+1)`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(SpiderEntry::is_valid(ordinal!(Ω), ordinal!(1)));
    /// assert!(!SpiderEntry::is_valid(ordinal!(Ω), ordinal!(0)));
    /// ```
    pub const fn is_valid(top: Ordinal<'_>, bottom: Ordinal<'_>) -> bool {
        top.level().compare(bottom).is_le()
    }

    /// The entry `<top/bottom>`.
    ///
    /// # Errors
    /// [`Error::InvalidSpiderEntry`] unless [`is_valid`](Self::is_valid).
    pub const fn new_in(
        top: Ordinal<'_>,
        bottom: Ordinal<'_>,
        space: &mut Workspace<'a>,
    ) -> Result<Self, Error> {
        if !Self::is_valid(top, bottom) {
            return Err(Error::InvalidSpiderEntry);
        }
        let cardinal = const_try!(bottom.big_omega_in(space));
        Ok(Self {
            flat: if top.is_zero() { cardinal } else { const_try!(cardinal.add_in(top, space)) },
        })
    }

    /// `♭<λ/μ>`, which is `Ω_μ + λ`.
    pub const fn flat(self) -> Ordinal<'a> {
        self.flat
    }

    /// `μ`.
    pub const fn bottom(self) -> Ordinal<'a> {
        self.flat.level()
    }

    /// `λ`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(top))]
    pub const fn top_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        self.flat.left_sub_in(const_try!(self.bottom().big_omega_in(space)), space)
    }
}

impl<'a> Ordinal<'a> {
    /// `♯self`: the entry `<λ/μ>` whose `μ` is the level, with `Ω_μ + λ = self`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(ordinal!(Ω_2 + 1).sharp().flat(), ordinal!(Ω_2 + 1));
    /// ```
    pub const fn sharp(self) -> SpiderEntry<'a> {
        SpiderEntry { flat: self }
    }
}

impl<'a> Worm<'a> {
    /// `♯self`: the spider with each entry split at its level.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(Ω 3).sharp(), spider!(<0/1> <3/0>));
    /// ```
    pub const fn sharp(self) -> Spider<'a> {
        Spider { __words: self.__words }
    }
}

/// A view of a spider, outermost entry first.
///
/// `==` compares spelling. Strength is compared by
/// [`compare_strength_in`](Self::compare_strength_in). Operations come in the forms that
/// [`Ordinal`] describes.
///
/// ```
/// # use worms::*;
/// const X: Spider = spider!(<0/1> <ω/0>);
/// assert_eq!((X.len(), X.flat()), (2, worm!(Ω ω)));
/// assert_eq!(X.order_type(), X.flat().order_type());
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Spider<'a> {
    /// Public only for the macros, which write a literal so that it is a pattern.
    #[doc(hidden)]
    pub __words: &'a [u64],
}

impl Spider<'static> {
    /// The empty spider `T`.
    pub const TOP: Self = Worm::TOP.sharp();
}

impl<'a> Spider<'a> {
    /// `♭self`: the worm with each entry `<λ/μ>` as `Ω_μ + λ`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(spider!(<1/1>).flat(), worm!(Ω + 1));
    /// ```
    pub const fn flat(self) -> Worm<'a> {
        Worm { __words: self.__words }
    }

    /// `self == other`, for const code.
    pub const fn equals(self, other: Spider<'_>) -> bool {
        self.flat().equals(other.flat())
    }

    /// Whether this is `T`.
    pub const fn is_empty(self) -> bool {
        self.flat().is_empty()
    }

    /// The number of entries, which takes a pass over them.
    pub const fn len(self) -> usize {
        self.flat().len()
    }

    /// The outermost entry and the spider after it, unless this is `T`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(spider!(<0/1> <2/0>).split_first(), Some((ordinal!(Ω).sharp(), spider!(<2/0>))));
    /// ```
    pub const fn split_first(self) -> Option<(SpiderEntry<'a>, Self)> {
        match self.flat().split_first() {
            Some((entry, rest)) => Some((entry.sharp(), rest.sharp())),
            None => None,
        }
    }

    /// The entries, outermost first.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(spider!(<0/1> <2/0>).entries().map(SpiderEntry::bottom).eq([1, 0]));
    /// ```
    pub fn entries(self) -> impl DoubleEndedIterator<Item = SpiderEntry<'a>> + Clone {
        self.flat().entries().map(Ordinal::sharp)
    }

    /// The same as [`entries`](Self::entries).
    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = SpiderEntry<'a>> + Clone {
        self.entries()
    }

    /// The entry at this place, from 0 for the outermost. It walks there, as entries differ in size.
    #[inline]
    pub const fn get(self, place: usize) -> Option<SpiderEntry<'a>> {
        match self.flat().get(place) {
            Some(entry) => Some(entry.sharp()),
            None => None,
        }
    }

    /// The head `H`: what precedes the first `<0/0>`.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(spider!(<0/1> <0/0> <2/0>).head(), spider!(<0/1>));
    /// ```
    pub const fn head(self) -> Self {
        self.flat().head(Ordinal::ZERO).sharp()
    }

    /// The body `B`: what follows the first `<0/0>`, or `T` if there is none.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(spider!(<0/1> <0/0> <2/0>).body(), spider!(<2/0>));
    /// ```
    pub const fn body(self) -> Self {
        self.flat().head_and_body(Ordinal::ZERO).1.sharp()
    }

    /// The order type `O(self)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(order_type))]
    pub const fn order_type_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        self.flat().order_type_in(space)
    }

    /// `O_level(self)`, which is `o_level(♭self)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(order_type_at))]
    pub const fn order_type_at_in<'w>(
        self,
        level: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        self.flat().order_type_at_in(level, space)
    }

    /// The countable ordinal `π_T(self)`. For another subscript, use [`Ordinal::project_in`].
    #[cfg_attr(feature = "alloc", doc = const_form_of!(projection))]
    pub const fn projection_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        const_try!(self.order_type_in(space)).project_in(Ordinal::ZERO, space)
    }

    /// The entries of `self`, then those of `other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(concat))]
    pub const fn concat_in<'w>(
        self,
        other: Spider<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Spider<'w>, Error> {
        Ok(const_try!(self.flat().concat_in(other.flat(), space)).sharp())
    }

    /// `amount↑self`, which is `♯(amount↑♭self)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(promote))]
    pub const fn promote_in<'w>(
        self,
        amount: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Spider<'w>, Error> {
        Ok(const_try!(self.flat().promote_in(amount, space)).sharp())
    }

    /// `amount↓self`, which is `♯(amount↓♭self)`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(demote))]
    ///
    /// # Errors
    /// [`Error::EntryTooSmall`] if an entry is below `amount`.
    pub const fn demote_in<'w>(
        self,
        amount: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Spider<'w>, Error> {
        Ok(const_try!(self.flat().demote_in(amount, space)).sharp())
    }

    /// Compares consistency strength: `Less` means `self ◁ other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(compare_strength))]
    pub const fn compare_strength_in(
        self,
        other: Spider<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<Ordering, Error> {
        self.flat().compare_strength_in(other.flat(), space)
    }

    /// Whether the order types are equal.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(is_equivalent))]
    pub const fn is_equivalent_in(
        self,
        other: Spider<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<bool, Error> {
        self.flat().is_equivalent_in(other.flat(), space)
    }
}
