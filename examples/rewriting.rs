//! A rewriting system that multiplies out and sorts brackets, and the compiler's proof that it ends.
//! Run it with `--features laws`.
//!
//! Each expression has a measure: a letter has 2, `x + y` has `x ⊕ x ⊕ y ⊕ 1`, and `x * y` has `x ⊗ y`.

use std::fmt;

use worms::{OrdinalBuf, assert_order, ordinal_buf};

assert_order!(
    "for x, y, z: (x ⊕ x ⊕ y ⊕ 1) ⊕ (x ⊕ x ⊕ y ⊕ 1) ⊕ z ⊕ 1 > x ⊕ x ⊕ (y ⊕ y ⊕ z ⊕ 1) ⊕ 1",
    "(x + y) + z becomes x + (y + z)"
);
assert_order!(
    "for x, y, z if 1 < x: x ⊗ (y ⊕ y ⊕ z ⊕ 1) > (x ⊗ y) ⊕ (x ⊗ y) ⊕ (x ⊗ z) ⊕ 1",
    "x * (y + z) becomes x * y + x * z"
);
assert_order!(
    "for x, y, z if 1 < z: (x ⊕ x ⊕ y ⊕ 1) ⊗ z > (x ⊗ z) ⊕ (x ⊗ z) ⊕ (y ⊗ z) ⊕ 1",
    "(x + y) * z becomes x * z + y * z"
);

// Every measure is above 1, and a step inside an expression lowers the measure of the whole.
assert_order!("for x, y if 1 < x, 1 < y: 1 < x ⊕ x ⊕ y ⊕ 1");
assert_order!("for x, y if 1 < x, 1 < y: 1 < x ⊗ y");
assert_order!("for x, less, y if less < x: less ⊕ less ⊕ y ⊕ 1 < x ⊕ x ⊕ y ⊕ 1");
assert_order!("for x, less, y if less < y: x ⊕ x ⊕ less ⊕ 1 < x ⊕ x ⊕ y ⊕ 1");
assert_order!("for x, less, y if less < x, 1 < y: less ⊗ y < x ⊗ y");

#[derive(Clone)]
enum Expression {
    Letter(char),
    Sum(Box<Expression>, Box<Expression>),
    Product(Box<Expression>, Box<Expression>),
}

use Expression::{Letter, Product, Sum};

fn sum(x: &Expression, y: &Expression) -> Expression {
    Sum(Box::new(x.clone()), Box::new(y.clone()))
}

fn product(x: &Expression, y: &Expression) -> Expression {
    Product(Box::new(x.clone()), Box::new(y.clone()))
}

impl Expression {
    fn measure(&self) -> OrdinalBuf {
        match self {
            Letter(_) => ordinal_buf!(2),
            Sum(x, y) => x.measure().natural_product(2).natural_sum(y.measure()) + 1,
            Product(x, y) => x.measure().natural_product(y.measure()),
        }
    }

    fn rewritten(&self) -> Option<Self> {
        match self {
            Letter(_) => None,
            Sum(left, z) if let Sum(x, y) = &**left => Some(sum(x, &sum(y, z))),
            Product(x, right) if let Sum(y, z) = &**right => {
                Some(sum(&product(x, y), &product(x, z)))
            }
            Product(left, z) if let Sum(x, y) = &**left => {
                Some(sum(&product(x, z), &product(y, z)))
            }
            Sum(x, y) => rewritten_inside(x, y, sum),
            Product(x, y) => rewritten_inside(x, y, product),
        }
    }
}

fn rewritten_inside(
    x: &Expression,
    y: &Expression,
    join: fn(&Expression, &Expression) -> Expression,
) -> Option<Expression> {
    match x.rewritten() {
        Some(x) => Some(join(&x, y)),
        None => Some(join(x, &y.rewritten()?)),
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Letter(letter) => write!(out, "{letter}"),
            Sum(x, y) => write!(out, "({x} + {y})"),
            Product(x, y) => write!(out, "{x}{y}"),
        }
    }
}

fn main() {
    let [a, b, c, d] = ['a', 'b', 'c', 'd'].map(Letter);
    let start = product(&sum(&a, &b), &sum(&c, &d));
    for expression in std::iter::successors(Some(start), Expression::rewritten) {
        println!("{:>3}  {expression}", expression.measure().to_string());
    }
}
