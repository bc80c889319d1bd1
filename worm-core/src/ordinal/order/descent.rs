//! Comparing `e^a(b)` with `e^c(d)` where `a < c`: compare `b` with `e^(-a+c)(d)`, and so on down.
//!
//! `-a+c` is a suffix of `c` with its first coefficient lowered. The lowered coefficient is never
//! built: a [`Tally`] weighs all that each side has put against the other. An atom `σ` is `e^σ(1)`.

use core::cmp::Ordering;

use crate::natural::{MAX_LIMBS, Natural, limbs};
use crate::ordinal::{Ordinal, Principal};

/// `e^(principal·coefficient + rest)(argument)`.
#[derive(Clone, Copy)]
pub(super) struct Side<'a> {
    pub(super) principal: Principal<'a>,
    coefficient: Natural<'a>,
    rest: Ordinal<'a>,
    argument: Ordinal<'a>,
}

impl<'a> Side<'a> {
    /// The view of a principal term greater than 1.
    const fn of(term: Principal<'a>) -> Self {
        let mut side = Self {
            principal: term,
            coefficient: Natural::ONE,
            rest: Ordinal::ZERO,
            argument: Ordinal::ONE,
        };
        if !term.is_atom() {
            side.rest = term.index();
            side.argument = term.argument();
            side.next_term();
        }
        side
    }

    /// Moves on to the next term of the index, if there is one.
    const fn next_term(&mut self) -> bool {
        let Some((term, rest)) = self.rest.split_first_term() else { return false };
        self.principal = term.principal;
        self.coefficient = term.coefficient;
        self.rest = rest;
        true
    }
}

/// The copies of one principal term that each side's indices have held, while they differ in number.
#[derive(Clone, Copy)]
struct Tally<'a> {
    /// Where each side stood when the tally began, and how many terms it has descended since.
    runs: [(Side<'a>, usize); 2],
    /// Left minus right, as long as every coefficient has one limb.
    balance: Option<i128>,
    /// Greater if the left side has copies left over.
    surplus: Ordering,
}

impl Tally<'_> {
    const fn count(&mut self, coefficient: Natural<'_>, sign: i128) {
        self.balance = match (self.balance, coefficient.to_u64()) {
            (Some(balance), Some(copies)) => Some(balance + sign * copies as i128),
            _ => None,
        };
    }

    const fn weigh(&mut self) -> Ordering {
        self.surplus = match self.balance {
            Some(..0) => Ordering::Less,
            Some(0) => Ordering::Equal,
            Some(_) => Ordering::Greater,
            None => self.recount(),
        };
        self.surplus
    }

    /// Adds up large coefficients afresh, so that no recursive frame holds a buffer for them.
    #[inline(never)]
    const fn recount(&self) -> Ordering {
        let mut totals = [[0; MAX_LIMBS + 1]; 2];
        let mut which = 0;
        while which < 2 {
            let (first, mut descents) = self.runs[which];
            let mut side = first;
            limbs::add_multiple(&mut totals[which], side.coefficient, 1);
            while descents > 0 {
                side = Side::of(side.argument.leading_principal());
                if side.principal.equals(first.principal) {
                    limbs::add_multiple(&mut totals[which], side.coefficient, 1);
                }
                descents -= 1;
            }
            which += 1;
        }
        Natural::from_limbs(&totals[0]).compare(Natural::from_limbs(&totals[1]))
    }
}

pub(super) enum Descended<'a> {
    /// The caller compares the two sides' principals again.
    Continue,
    Decided(Ordering),
    /// The indices have cancelled, so the arguments decide, and `tie` does if they are equal.
    Arguments {
        left: Ordinal<'a>,
        right: Ordinal<'a>,
        tie: Ordering,
    },
}

pub(super) struct Descent<'a> {
    pub(super) left: Side<'a>,
    pub(super) right: Side<'a>,
    tally: Option<Tally<'a>>,
    tie: Ordering,
}

impl<'a> Descent<'a> {
    pub(super) const fn new(left: Principal<'a>, right: Principal<'a>, tie: Ordering) -> Self {
        Self { left: Side::of(left), right: Side::of(right), tally: None, tie }
    }

    /// Takes one step, given the order of the two sides' principals.
    #[inline(never)]
    pub(super) const fn advance(&mut self, principals: Ordering) -> Descended<'a> {
        let order = if principals.is_eq() { self.compare_coefficients() } else { principals };
        if let Some(tally) = &self.tally
            && (order.is_eq() || order as i8 != tally.surplus as i8)
        {
            self.tally = None;
        }
        if order.is_ne() {
            return self.descend(order);
        }
        match (self.left.next_term(), self.right.next_term()) {
            (true, true) => Descended::Continue,
            (false, true) => self.descend(Ordering::Less),
            (true, false) => self.descend(Ordering::Greater),
            (false, false) => Descended::Arguments {
                left: self.left.argument,
                right: self.right.argument,
                tie: self.tie,
            },
        }
    }

    const fn compare_coefficients(&mut self) -> Ordering {
        let mut tally = match self.tally {
            Some(tally) => tally,
            None => Tally {
                runs: [(self.left, 0), (self.right, 0)],
                balance: Some(0),
                surplus: Ordering::Equal,
            },
        };
        // The side with a surplus has been counted already.
        if tally.surplus.is_le() {
            tally.count(self.left.coefficient, 1);
        }
        if tally.surplus.is_ge() {
            tally.count(self.right.coefficient, -1);
        }
        let order = tally.weigh();
        self.tally = Some(tally);
        order
    }

    /// Replaces the side with the smaller index by the leading term of its argument.
    const fn descend(&mut self, indices: Ordering) -> Descended<'a> {
        let (side, which) =
            if indices.is_lt() { (&mut self.left, 0) } else { (&mut self.right, 1) };
        if side.argument.is_finite() {
            return Descended::Decided(indices);
        }
        *side = Side::of(side.argument.leading_principal());
        self.tie = indices.reverse();
        if let Some(tally) = &mut self.tally {
            tally.runs[which].1 += 1;
        }
        Descended::Continue
    }
}
