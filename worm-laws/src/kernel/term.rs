//! Tidy terms. In `+`, `·`, `⊕` and `⊗`, brackets and units are dropped, and the operands of the last two
//! are sorted. Neighbouring constants are computed. The table's `tidy` laws justify this.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Arc, LazyLock};

use rustc_hash::FxBuildHasher;
use worm_core::functions::Operation;
use worm_core::{Ordinal, OrdinalBuf, Workspace};

/// Constants whose result needs more room stay apart, which bounds the work of one step.
const ROOM_IN_WORDS: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Operator {
    Sum,
    Product,
    NaturalSum,
    NaturalProduct,
    Power,
    Veblen,
    Max,
    Min,
    Div,
    Rem,
}

/// In the order in which operands are sorted.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Shape {
    Variable(usize),
    /// With two operands, or for an associative operator two or more.
    Apply(Operator, Vec<Term>),
    Constant(OrdinalBuf),
}

#[derive(Clone)]
pub struct Term(Arc<Node>);

struct Node {
    shape: Shape,
    hash: u64,
    /// A bit for each.
    variables: u64,
    size: usize,
}

impl Operator {
    pub(crate) const ALL: [Self; 10] = [
        Self::Sum,
        Self::Product,
        Self::NaturalSum,
        Self::NaturalProduct,
        Self::Power,
        Self::Veblen,
        Self::Max,
        Self::Min,
        Self::Div,
        Self::Rem,
    ];

    pub fn operation(self) -> Operation {
        match self {
            Self::Sum => Operation::Add,
            Self::Product => Operation::Multiply,
            Self::NaturalSum => Operation::NaturalSum,
            Self::NaturalProduct => Operation::NaturalProduct,
            Self::Power => Operation::Power,
            Self::Veblen => Operation::Veblen,
            Self::Max => Operation::Greater,
            Self::Min => Operation::Less,
            Self::Div => Operation::Divide,
            Self::Rem => Operation::Remainder,
        }
    }

    pub(crate) fn unit(self) -> Option<&'static Term> {
        match self {
            Self::Sum | Self::NaturalSum => Some(&ZERO),
            Self::Product | Self::NaturalProduct => Some(&ONE),
            _ => None,
        }
    }

    pub(crate) fn is_associative(self) -> bool {
        self.unit().is_some()
    }

    pub(crate) fn is_commutative(self) -> bool {
        matches!(self, Self::NaturalSum | Self::NaturalProduct)
    }

    pub(crate) fn divides(self) -> bool {
        matches!(self, Self::Div | Self::Rem)
    }

    /// The result, if both are constants and it has a small value.
    pub(crate) fn compute(self, left: &Term, right: &Term) -> Option<Term> {
        let (left, right) = (left.value()?, right.value()?);
        let mut room = [0; ROOM_IN_WORDS];
        let space = &mut Workspace::new(&mut room);
        let result = match self {
            Self::Sum => left.add_in(right, space),
            Self::Product => left.mul_in(right, space),
            Self::NaturalSum => left.natural_sum_in(right, space),
            Self::NaturalProduct => left.natural_product_in(right, space),
            Self::Power => left.pow_in(right, space),
            Self::Veblen => left.veblen_in(right, space),
            Self::Max => left.max(right).copy_in(space),
            Self::Min => left.min(right).copy_in(space),
            Self::Div => left.div_in(right, space),
            Self::Rem => left.rem_in(right, space),
        };
        Some(Term::constant(result.ok()?.into()))
    }

    pub(crate) fn of(self, left: &Term, right: &Term) -> Term {
        self.of_all([left, right])
    }

    /// There must be two operands, unless it is associative.
    pub(crate) fn of_all<'a>(self, operands: impl IntoIterator<Item = &'a Term>) -> Term {
        let Some(unit) = self.unit() else {
            let pair: Vec<Term> = operands.into_iter().cloned().collect();
            return self
                .compute(&pair[0], &pair[1])
                .unwrap_or_else(|| Term::new(Shape::Apply(self, pair)));
        };
        let mut flat: Vec<&Term> = Vec::new();
        for operand in operands {
            if operand.operator() == Some(self) {
                flat.extend(operand.operands());
            } else {
                flat.push(operand);
            }
        }
        if self.is_commutative() {
            flat.sort();
        }
        let mut kept: Vec<Term> = Vec::new();
        for operand in flat {
            let computed = kept.last().and_then(|last| self.compute(last, operand));
            match computed {
                Some(both) => *kept.last_mut().expect("it was an operand") = both,
                None if operand == unit => {}
                None => kept.push(operand.clone()),
            }
        }
        match kept.len() {
            0 => unit.clone(),
            1 => kept.remove(0),
            _ => Term::new(Shape::Apply(self, kept)),
        }
    }
}

static ZERO: LazyLock<Term> = LazyLock::new(|| Term::constant(Ordinal::ZERO.into()));
static ONE: LazyLock<Term> = LazyLock::new(|| Term::constant(Ordinal::ONE.into()));
static OMEGA: LazyLock<Term> = LazyLock::new(|| Term::constant(Ordinal::OMEGA.into()));

impl Term {
    pub(crate) const MOST_VARIABLES: usize = u64::BITS as usize;

    fn new(shape: Shape) -> Self {
        let mut variables = 0;
        let mut size = 1;
        match &shape {
            Shape::Variable(place) => variables = 1 << place,
            Shape::Apply(_, operands) => {
                for operand in operands {
                    variables |= operand.0.variables;
                    size += operand.0.size;
                }
            }
            Shape::Constant(_) => {}
        }
        Self(Arc::new(Node { hash: FxBuildHasher.hash_one(&shape), shape, variables, size }))
    }

    pub(crate) fn variable(place: usize) -> Self {
        Self::new(Shape::Variable(place))
    }

    pub(crate) fn constant(value: OrdinalBuf) -> Self {
        Self::new(Shape::Constant(value))
    }

    pub(crate) fn zero() -> Self {
        ZERO.clone()
    }

    pub(crate) fn one() -> Self {
        ONE.clone()
    }

    pub(crate) fn omega() -> Self {
        OMEGA.clone()
    }

    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    pub(crate) fn value(&self) -> Option<Ordinal<'_>> {
        match &self.0.shape {
            Shape::Constant(value) => Some(value.view()),
            _ => None,
        }
    }

    pub(crate) fn operator(&self) -> Option<Operator> {
        match self.0.shape {
            Shape::Apply(operator, _) => Some(operator),
            _ => None,
        }
    }

    pub(crate) fn operands(&self) -> &[Self] {
        match &self.0.shape {
            Shape::Apply(_, operands) => operands,
            _ => &[],
        }
    }

    /// A bit for each variable in it.
    pub(crate) fn variables(&self) -> u64 {
        self.0.variables
    }

    pub(crate) fn size(&self) -> usize {
        self.0.size
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.0.hash == other.0.hash
            && (Arc::ptr_eq(&self.0, &other.0) || self.0.shape == other.0.shape)
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Term {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.shape.cmp(&other.0.shape)
    }
}

impl PartialOrd for Term {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
