//! Short ways to say things of terms, and steps that are made of the kernel's.

use worm_core::functions::Relation::{self, Equal, Less, LessOrEqual, NotEqual};

use crate::kernel::{Comparison, Operator, Shape, Term, Theorem};
use crate::table::named;

impl Term {
    pub(crate) fn is_variable(&self) -> bool {
        matches!(self.shape(), Shape::Variable(_))
    }

    pub(super) fn is_constant(&self) -> bool {
        self.value().is_some()
    }

    pub(super) fn is_zero(&self) -> bool {
        self.value().is_some_and(|value| value.is_zero())
    }

    pub(super) fn is(&self, operator: Operator) -> bool {
        self.operator() == Some(operator)
    }

    /// Whether it is a natural from 2 to `most`.
    pub(super) fn is_count_up_to(&self, most: u8) -> bool {
        self.value().is_some_and(|value| value > 1 && value <= most)
    }

    /// Of a positive natural.
    pub(super) fn predecessor(&self) -> Option<Self> {
        self.value().filter(|value| value.is_finite())?;
        self.without_last_one()
    }

    /// Of a term that ends in a successor constant.
    fn without_last_one(&self) -> Option<Self> {
        if let (true, [others @ .., last]) = (self.is(Operator::Sum), self.operands()) {
            return Some(Operator::Sum.of_all(others.iter().chain([&last.without_last_one()?])));
        }
        let successor = self.value().filter(|value| value.is_successor())?;
        Some(Self::constant(successor.checked_predecessor().ok()?))
    }

    pub(crate) fn has_variable(&self, variable: &Self) -> bool {
        self.variables() & variable.variables() != 0
    }

    pub(super) fn each_variable(&self) -> Vec<Self> {
        let places = 0..Self::MOST_VARIABLES - self.variables().leading_zeros() as usize;
        places.filter(|place| self.variables() >> place & 1 == 1).map(Self::variable).collect()
    }

    fn collect_subterms(&self, subterms: &mut Vec<Self>) {
        for operand in self.operands() {
            operand.collect_subterms(subterms);
        }
        if !subterms.contains(self) {
            subterms.push(self.clone());
        }
    }

    pub(super) fn has_operator(&self, operator: Operator) -> bool {
        self.is(operator) || self.operands().iter().any(|operand| operand.has_operator(operator))
    }
}

/// Each once, after its own.
pub(super) fn subterms<'a>(comparisons: impl IntoIterator<Item = &'a Comparison>) -> Vec<Term> {
    let mut subterms = Vec::new();
    for comparison in comparisons {
        comparison.left.collect_subterms(&mut subterms);
        comparison.right.collect_subterms(&mut subterms);
    }
    subterms
}

impl Comparison {
    pub(super) fn negation(&self) -> Self {
        match self.relation {
            Less => Self::new(&self.right, LessOrEqual, &self.left),
            LessOrEqual => Self::new(&self.right, Less, &self.left),
            Equal => self.with(NotEqual),
            _ => self.with(Equal),
        }
    }

    pub(super) fn with(&self, relation: Relation) -> Self {
        Self::new(&self.left, relation, &self.right)
    }

    pub(super) fn has_same_sides(&self, other: &Self) -> bool {
        self.left == other.left && self.right == other.right
    }
}

impl Theorem {
    pub(crate) fn left(&self) -> &Term {
        &self.conclusion().left
    }

    pub(crate) fn right(&self) -> &Term {
        &self.conclusion().right
    }

    pub(crate) fn relation(&self) -> Relation {
        self.conclusion().relation
    }

    pub(super) fn reflexive(term: &Term) -> Self {
        Self::order(&Comparison::new(term, Equal, term), &[]).expect("a term equals itself")
    }

    fn is_reflexive(&self) -> bool {
        self.relation() == Equal && self.left() == self.right()
    }

    pub(super) fn named(name: &str, values: &[&Term], premises: &[Self]) -> Option<Self> {
        let values: Vec<Term> = values.iter().copied().cloned().collect();
        Self::law(named(name), &values, premises)
    }

    pub(super) fn weakened(&self, goal: &Comparison) -> Option<Self> {
        if self.conclusion() == goal {
            Some(self.clone())
        } else {
            Self::order(goal, std::slice::from_ref(self))
        }
    }

    /// Of an equation.
    pub(super) fn flipped(&self) -> Option<Self> {
        self.weakened(&Comparison::new(self.right(), Equal, self.left()))
    }

    /// The chain of them all.
    pub(super) fn link<const COUNT: usize>(theorems: [&Self; COUNT]) -> Option<Self> {
        let mut steps = theorems.into_iter().filter(|theorem| !theorem.is_reflexive());
        let first = steps.next().unwrap_or(theorems[0]).clone();
        steps.try_fold(first, |so_far, next| Self::chain(&so_far, next))
    }

    /// The goal, from a proof that has its negation to contradict `self`.
    pub(super) fn by_contradiction(&self, goal: &Comparison, opposite: Self) -> Option<Self> {
        let absurd = Self::order(goal, &[self.clone(), opposite])?;
        Self::cases(&[goal.clone(), goal.negation()], &[Self::assume(goal), absurd])
    }

    /// From `a < b + 1`, that `a <= b`.
    pub(super) fn at_most_predecessor(&self) -> Option<Self> {
        let bound = self.right().without_last_one().filter(|_| self.relation() == Less)?;
        let goal = Comparison::new(self.left(), LessOrEqual, &bound);
        let above =
            Self::named("successor", &[&bound, self.left()], &[Self::assume(&goal.negation())])?;
        self.by_contradiction(&goal, above)
    }
}
