//! What a statement claims of its sides.

use core::cmp::Ordering;

/// The discriminant has a bit for each order that satisfies the relation: less, equal, greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Less = 0b001,
    Equal = 0b010,
    LessOrEqual = 0b011,
    Greater = 0b100,
    NotEqual = 0b101,
    GreaterOrEqual = 0b110,
}

pub(crate) const fn admits(relation: u64, order: Ordering) -> bool {
    relation >> (order as i8 + 1) & 1 == 1
}

impl Relation {
    pub const fn holds(self, order: Ordering) -> bool {
        admits(self as u64, order)
    }
}

/// What is claimed of two formulas of RC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Claim {
    pub both_ways: bool,
    pub unprovable: bool,
}
