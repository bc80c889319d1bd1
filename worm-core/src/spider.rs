//! Spiders (Definition 7.6): worms whose entries `Ω_μ + λ` are written `<λ/μ>`.
//!
//! `♭` and `♯` are inverse bijections (Lemma 7.9), so a spider is stored as its worm.

use core::cmp::Ordering;

use crate::const_try;
use crate::error::Error;
use crate::ordinal::Ordinal;
use crate::workspace::Workspace;
use crate::worm::Worm;

/// An entry `<λ/μ>` of a spider, with `λ < Ω_(μ+1)`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SpiderEntry<'a> {
    flat: Ordinal<'a>,
}

impl<'a> SpiderEntry<'a> {
    /// Whether `<top/bottom>` is an entry: whether `top < Ω_(bottom+1)`.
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
        Ok(Self { flat: const_try!(const_try!(bottom.big_omega_in(space)).add_in(top, space)) })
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
    pub const fn top_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        self.flat.left_sub_in(const_try!(self.bottom().big_omega_in(space)), space)
    }
}

impl<'a> Ordinal<'a> {
    /// `♯self`: the entry `<λ/μ>` whose `μ` is the level, with `Ω_μ + λ = self`.
    pub const fn sharp(self) -> SpiderEntry<'a> {
        SpiderEntry { flat: self }
    }
}

impl<'a> Worm<'a> {
    /// `♯self`: the spider with each entry split at its level.
    pub const fn sharp(self) -> Spider<'a> {
        Spider { words: self.words }
    }
}

/// A view of a spider, outermost entry first.
///
/// `==` compares spelling. Strength is compared by
/// [`compare_strength_in`](Self::compare_strength_in). Operations come in the forms that
/// [`Ordinal`] describes.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Spider<'a> {
    /// Public only for the macros, which write a literal so that it is a pattern.
    #[doc(hidden)]
    pub words: &'a [u64],
}

impl Spider<'static> {
    /// The empty spider `T`.
    pub const TOP: Self = Worm::TOP.sharp();
}

impl<'a> Spider<'a> {
    /// `♭self`: the worm with each entry `<λ/μ>` as `Ω_μ + λ`.
    pub const fn flat(self) -> Worm<'a> {
        Worm { words: self.words }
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
    pub const fn split_first(self) -> Option<(SpiderEntry<'a>, Self)> {
        match self.flat().split_first() {
            Some((entry, rest)) => Some((entry.sharp(), rest.sharp())),
            None => None,
        }
    }

    /// The entries, outermost first.
    pub fn entries(self) -> impl DoubleEndedIterator<Item = SpiderEntry<'a>> + Clone {
        self.flat().entries().map(Ordinal::sharp)
    }

    /// The head `H`: what precedes the first `<0/0>`.
    pub const fn head(self) -> Self {
        self.flat().head(Ordinal::ZERO).sharp()
    }

    /// The body `B`: what follows the first `<0/0>`, or `T` if there is none.
    pub const fn body(self) -> Self {
        self.flat().head_and_body(Ordinal::ZERO).1.sharp()
    }

    /// The order type `O(self)`.
    pub const fn order_type_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        self.flat().order_type_in(space)
    }

    /// The countable ordinal `π_T(self)`. For another subscript, use [`Ordinal::project_in`].
    pub const fn projection_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        const_try!(self.order_type_in(space)).project_in(Ordinal::ZERO, space)
    }

    /// The entries of `self`, then those of `other`.
    pub const fn concat_in<'w>(
        self,
        other: Spider<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Spider<'w>, Error> {
        Ok(const_try!(self.flat().concat_in(other.flat(), space)).sharp())
    }

    /// `amount↑self`, which is `♯(amount↑♭self)`.
    pub const fn promote_in<'w>(
        self,
        amount: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Spider<'w>, Error> {
        Ok(const_try!(self.flat().promote_in(amount, space)).sharp())
    }

    /// `amount↓self`, which is `♯(amount↓♭self)`.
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
    pub const fn compare_strength_in(
        self,
        other: Spider<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<Ordering, Error> {
        self.flat().compare_strength_in(other.flat(), space)
    }

    /// Whether the order types are equal.
    pub const fn is_equivalent_in(
        self,
        other: Spider<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<bool, Error> {
        self.flat().is_equivalent_in(other.flat(), space)
    }
}
