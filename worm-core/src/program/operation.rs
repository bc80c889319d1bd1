//! The operations of the notation, on words. The parser and the const evaluator both apply these.

use crate::logic::formula::compose;
use crate::logic::node::Kind;
use crate::{Error, Ordinal, SpiderEntry, Workspace, Worm, const_try};

/// What a row of words encodes. A spider is its worm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Ordinal,
    Worm,
    Formula,
}

/// Operands come in the order in which they are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Add,
    LeftSubtract,
    Multiply,
    Power,
    Divide,
    Remainder,
    NaturalSum,
    NaturalProduct,
    Hyperexponential,
    Veblen,
    Epsilon,
    Zeta,
    Gamma,
    BigOmega,
    Aleph,
    Collapse,
    Project,
    OrderType,
    Flatten,
    Entry,
    Concatenate,
    Promote,
    Demote,
    ToFormula,
    Not,
    Diamond,
    Box,
    And,
    Or,
    Implies,
    Iff,
}

impl Operation {
    pub(crate) const fn sort(self) -> Sort {
        match self {
            Self::Entry | Self::Concatenate | Self::Promote | Self::Demote => Sort::Worm,
            Self::ToFormula => Sort::Formula,
            _ if self.connective().is_some() => Sort::Formula,
            _ => Sort::Ordinal,
        }
    }

    pub(crate) const fn connective(self) -> Option<Kind> {
        Some(match self {
            Self::Not => Kind::Not,
            Self::Diamond => Kind::Diamond,
            Self::Box => Kind::Box,
            Self::And => Kind::And,
            Self::Or => Kind::Or,
            Self::Implies => Kind::Implies,
            Self::Iff => Kind::Iff,
            _ => return None,
        })
    }

    pub(crate) const fn apply<'w>(
        self,
        left: &[u64],
        right: &[u64],
        space: &mut Workspace<'w>,
    ) -> Result<&'w [u64], Error> {
        let (a, b) = (Ordinal { words: left }, Ordinal { words: right });
        let (v, w) = (Worm { words: left }, Worm { words: right });
        macro_rules! words {
            ($result:expr) => {
                Ok(const_try!($result).words)
            };
        }
        match self {
            Self::Add => words!(a.add_in(b, space)),
            Self::LeftSubtract => words!(b.left_sub_in(a, space)),
            Self::Multiply => words!(a.mul_in(b, space)),
            Self::Power => words!(a.pow_in(b, space)),
            Self::Divide => words!(a.div_in(b, space)),
            Self::Remainder => words!(a.rem_in(b, space)),
            Self::NaturalSum => words!(a.natural_sum_in(b, space)),
            Self::NaturalProduct => words!(a.natural_product_in(b, space)),
            Self::Hyperexponential => words!(a.hyperexp_in(b, space)),
            Self::Veblen => words!(a.veblen_in(b, space)),
            Self::Epsilon => words!(a.epsilon_in(space)),
            Self::Zeta => words!(a.zeta_in(space)),
            Self::Gamma => words!(a.gamma_in(space)),
            Self::BigOmega => words!(a.big_omega_in(space)),
            Self::Aleph => words!(a.aleph_in(space)),
            Self::Collapse => words!(b.psi_in(a, space)),
            Self::Project => words!(b.project_in(a, space)),
            Self::OrderType => words!(v.order_type_in(space)),
            Self::Flatten => Ok(const_try!(SpiderEntry::new_in(a, b, space)).flat().words),
            Self::Entry => words!(Worm::from_entries_in(&[a], space)),
            Self::Concatenate => words!(v.concat_in(w, space)),
            Self::Promote => words!(w.promote_in(a, space)),
            Self::Demote => words!(w.demote_in(a, space)),
            Self::ToFormula => words!(v.to_formula_in(space)),
            Self::Not => words!(compose(Kind::Not, &[], left, &[], space)),
            Self::Diamond => words!(compose(Kind::Diamond, left, right, &[], space)),
            Self::Box => words!(compose(Kind::Box, left, right, &[], space)),
            Self::And => words!(compose(Kind::And, &[], left, right, space)),
            Self::Or => words!(compose(Kind::Or, &[], left, right, space)),
            Self::Implies => words!(compose(Kind::Implies, &[], left, right, space)),
            Self::Iff => words!(compose(Kind::Iff, &[], left, right, space)),
        }
    }
}
