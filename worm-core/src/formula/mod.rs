//! Formulas of RC and of GLP (sections 2.2 and 2.3 of the paper).

pub(crate) mod node;
mod rc;
mod reduction;
pub(crate) mod tree;

use crate::const_try;
use crate::formula::node::{Kind, Node};
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::slices::same_words;
use crate::support::workspace::Workspace;
use crate::worm::{Shift, Worm};

/// A view of a formula of the reflection calculus RC, or of the provability logic GLP.
///
/// `==` compares spelling, apart from brackets that change nothing. Operations come in the forms
/// that [`Ordinal`] describes.
///
/// ```
/// use worms::formula;
///
/// assert!(formula!(<1>p).derives(formula!(<0>p)));
/// assert_eq!(formula!([0]p -> [1]p).is_glp_theorem(), Ok(true));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Formula<'a> {
    /// Public only for the macros, which write a literal so that it is a pattern.
    #[doc(hidden)]
    pub __words: &'a [u64],
}

impl Default for Formula<'_> {
    fn default() -> Self {
        Formula::TOP
    }
}

impl Formula<'static> {
    /// `T`, the true formula.
    pub const TOP: Self = Self { __words: &[node::TOP] };

    /// `F`, the false formula of GLP.
    pub const BOTTOM: Self = Self { __words: &[node::BOTTOM] };
}

/// The formula with the outermost node `kind`. An absent operand is empty.
const fn compose<'w>(
    kind: Kind,
    payload: &[u64],
    left: &[u64],
    right: &[u64],
    space: &mut Workspace<'w>,
) -> Result<Formula<'w>, Error> {
    let mut draft = space.draft();
    const_try!(draft.extend(left));
    const_try!(draft.extend(right));
    const_try!(draft.push_node(kind, payload, 0, left.len()));
    Ok(Formula { __words: const_try!(draft.finish()) })
}

impl<'a> Formula<'a> {
    /// The outermost node and its operands, in the manner of [`Node::new`].
    pub(crate) const fn root(self) -> (Node<'a>, Self, Self) {
        let Some((node, operands)) = Node::split_last(self.__words) else {
            panic!("a formula has a node")
        };
        let right_len = if node.kind.is_binary() { node.size() } else { 0 };
        let (left, right) = operands.split_at(operands.len() - right_len);
        (node, Self { __words: left }, Self { __words: right })
    }
}

#[cfg(feature = "alloc")]
impl<'a> Formula<'a> {
    /// In postfix order.
    pub(crate) fn nodes(self) -> impl Iterator<Item = Node<'a>> {
        core::iter::successors(Node::split_first(self.__words), |(_, rest)| Node::split_first(rest))
            .map(|(node, _)| node)
    }

    /// Ascending, and each once.
    pub(crate) fn modalities(self) -> alloc::vec::Vec<Ordinal<'a>> {
        let modal = self.nodes().filter(|node| matches!(node.kind, Kind::Diamond | Kind::Box));
        let mut modalities: alloc::vec::Vec<_> = modal.map(Node::modality).collect();
        modalities.sort_unstable();
        modalities.dedup();
        modalities
    }
}

impl Formula<'_> {
    /// `self == other`, for const code.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(formula!(p & q).equals(formula!((p & q))) && !formula!(p & q).equals(formula!(q & p)));
    /// ```
    pub const fn equals(self, other: Formula<'_>) -> bool {
        same_words(self.__words, other.__words)
    }

    /// Whether this is a formula of RC: one made of `T`, variables, `&` and `<a>`.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(formula!(<1>p & q).is_strictly_positive() && !formula!([1]p).is_strictly_positive());
    /// ```
    pub const fn is_strictly_positive(self) -> bool {
        self.__words[self.__words.len() - 1] & node::HAS_GLP_CONNECTIVE == 0
    }

    /// Whether a variable occurs.
    ///
    /// ```
    /// # use worms::*;
    /// assert!(formula!(<1>p).has_variables() && !formula!(<1>T).has_variables());
    /// ```
    pub const fn has_variables(self) -> bool {
        self.__words[self.__words.len() - 1] & node::HAS_VARIABLE != 0
    }

    /// `self & other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(and))]
    pub const fn and_in<'w>(
        self,
        other: Formula<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        compose(Kind::And, &[], self.__words, other.__words, space)
    }

    /// `self | other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(or))]
    pub const fn or_in<'w>(
        self,
        other: Formula<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        compose(Kind::Or, &[], self.__words, other.__words, space)
    }

    /// `self -> other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(implication))]
    pub const fn implication_in<'w>(
        self,
        other: Formula<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        compose(Kind::Implies, &[], self.__words, other.__words, space)
    }

    /// `self <-> other`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(iff))]
    pub const fn iff_in<'w>(
        self,
        other: Formula<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        compose(Kind::Iff, &[], self.__words, other.__words, space)
    }

    /// `!self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(negation))]
    pub const fn negation_in<'w>(self, space: &mut Workspace<'w>) -> Result<Formula<'w>, Error> {
        compose(Kind::Not, &[], self.__words, &[], space)
    }

    /// `<modality>self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(diamond))]
    pub const fn diamond_in<'w>(
        self,
        modality: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        compose(Kind::Diamond, modality.__words, self.__words, &[], space)
    }

    /// `[modality]self`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(boxed))]
    pub const fn boxed_in<'w>(
        self,
        modality: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        compose(Kind::Box, modality.__words, self.__words, &[], space)
    }

    /// `amount↑self`: each modality `x` becomes `amount + x`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(promote))]
    pub const fn promote_in<'w>(
        self,
        amount: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        self.shift(Shift::Up(amount), space)
    }

    /// `amount↓self`: each modality `x` becomes `-amount + x`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(demote))]
    ///
    /// # Errors
    /// [`Error::EntryTooSmall`] if a modality is below `amount`.
    pub const fn demote_in<'w>(
        self,
        amount: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        self.shift(Shift::Down(amount), space)
    }

    /// The marks hold where each finished operand starts.
    const fn shift<'w>(
        self,
        shift: Shift<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Formula<'w>, Error> {
        let mut draft = space.draft();
        let mut rest = self.__words;
        while let Some((node, after)) = Node::split_first(rest) {
            let end = draft.len();
            if matches!(node.kind, Kind::Top | Kind::Bottom | Kind::Variable) {
                const_try!(draft.push_mark(end));
            }
            let right = if node.kind.is_binary() { draft.pop_mark() } else { end };
            let left = draft.top_mark();
            if matches!(node.kind, Kind::Diamond | Kind::Box) {
                let (operand, mut room) = draft.split(left);
                let modality = const_try!(shift.apply(node.modality(), &mut room));
                let shifted = const_try!(Node::new(node.kind, modality.__words, operand, &[]));
                let words = const_try!(room.take(shifted.len()));
                shifted.write(words);
                let staged = const_try!(room.stage(words, &[]));
                draft.replace(end, staged);
            } else {
                const_try!(draft.push_node(node.kind, node.payload, left, right));
            }
            rest = after;
        }
        Ok(Formula { __words: const_try!(draft.finish()) })
    }
}

impl Worm<'_> {
    /// The worm as a formula.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(to_formula))]
    pub const fn to_formula_in<'w>(self, space: &mut Workspace<'w>) -> Result<Formula<'w>, Error> {
        let mut draft = space.draft();
        let mut rest = self;
        const_try!(draft.push(node::TOP));
        while let Some((entry, before)) = rest.split_last() {
            const_try!(draft.push_node(Kind::Diamond, entry.__words, 0, draft.len()));
            rest = before;
        }
        Ok(Formula { __words: const_try!(draft.finish()) })
    }
}
