//! Which function a principal term is written with, and on which operands.
//!
//! `e^a(b)` is a tower of Veblen functions, a step for each `ω^α` in `a`. Its inner steps and the
//! exponents `α` are views of the stored term, so nothing is built.

use super::style::{Form, Symbol};
use crate::natural::Natural;
use crate::ordinal::representation::term::Exponent;
use crate::ordinal::{Ordinal, Principal};
use crate::support::limits::MAX_DEPTH;

/// The most steps of a tower in the familiar form.
const FAMILIAR_STEPS: usize = 5;

/// `(lead without its outer steps)·(coefficient - less) + rest`.
#[derive(Clone, Copy)]
pub(crate) struct Sum<'a> {
    pub(super) lead: Principal<'a>,
    pub(super) peeled: usize,
    pub(super) coefficient: Natural<'a>,
    pub(super) less: u64,
    pub(super) rest: Ordinal<'a>,
}

impl<'a> Sum<'a> {
    pub(super) const fn term(lead: Principal<'a>, coefficient: Natural<'a>) -> Self {
        Self { lead, peeled: 0, coefficient, less: 0, rest: Ordinal::ZERO }
    }

    pub(crate) const fn of(ordinal: Ordinal<'a>) -> Self {
        match ordinal.split_first_term() {
            Some((term, rest)) => Self { rest, ..Self::term(term.principal, term.coefficient) },
            None => Self::term(Principal::ONE, Natural::ZERO),
        }
    }

    /// A positive ordinal without one copy of its leading principal.
    pub(super) const fn reduced(ordinal: Ordinal<'a>) -> Self {
        let whole = Self::of(ordinal);
        if whole.coefficient.is(1) { Self::of(whole.rest) } else { Self { less: 1, ..whole } }
    }

    const fn is(&self, value: u64) -> bool {
        self.lead.is_one() && self.coefficient.is(value + self.less)
    }

    /// Whether this is a natural, `ω` or `Ω`, which need no brackets around them.
    pub(crate) const fn is_plain(&self, form: Form) -> bool {
        let alone = self.rest.is_zero() && self.peeled == 0 && self.coefficient.is(1 + self.less);
        let omega = self.lead.equals(Principal::leading(Ordinal::OMEGA.__words))
            && matches!(form, Form::Familiar | Form::Cantor | Form::Textbook);
        self.lead.is_one()
            || (alone
                && (omega || self.lead.equals(Principal::leading(Ordinal::BIG_OMEGA.__words))))
    }
}

/// `name`, then a superscript or a subscript, then arguments in round brackets.
pub(super) struct Layout<'a> {
    pub(super) name: Symbol,
    pub(super) is_collapse: bool,
    pub(super) script: Option<(Symbol, Sum<'a>)>,
    pub(super) arguments: [Option<Sum<'a>>; 2],
}

impl<'a> Layout<'a> {
    const fn named(name: Symbol) -> Self {
        Self { name, is_collapse: false, script: None, arguments: [None, None] }
    }

    const fn scripted(name: Symbol, mark: Symbol, operand: Sum<'a>) -> Self {
        Self { script: Some((mark, operand)), ..Self::named(name) }
    }

    const fn applied_to(self, argument: Ordinal<'a>) -> Self {
        Self { arguments: [Some(Sum::of(argument)), None], ..self }
    }

    /// The layout of the infinite leading principal of `operand`, inside `nesting` others.
    #[inline(never)]
    pub(super) const fn of(operand: &Sum<'a>, form: Form, nesting: usize) -> Self {
        let term = operand.lead;
        if nesting == 0 && matches!(form, Form::Cantor) && term.is_fixed_point() {
            return Self::scripted(Symbol::OMEGA, Symbol::RAISED, Sum::term(term, Natural::ONE));
        }
        if term.is_atom() {
            return Self::of_atom(term);
        }
        if matches!(form, Form::Textbook) && operand.peeled == 0 && is_high_tower(term) {
            return Self::scripted(Symbol::OMEGA, Symbol::TOWER, Sum::of(term.index()));
        }
        // Unrolled or not, the text must stay as shallow as the deepest value's.
        let room = (MAX_DEPTH + 1).saturating_sub(nesting + term.depth());
        let most_steps = match form {
            Form::Hyperexponential => 0,
            Form::Familiar if room > FAMILIAR_STEPS => FAMILIAR_STEPS,
            _ => room,
        };
        if operand.peeled == 0 && !has_at_most_steps(term.index(), most_steps) {
            return Self::scripted(Symbol::E, Symbol::RAISED, Sum::of(term.index()))
                .applied_to(term.argument());
        }
        Self::of_step(term, operand.peeled, form)
    }

    const fn of_atom(atom: Principal<'a>) -> Self {
        let level = atom.index();
        let argument = atom.argument();
        match (level.is_zero(), argument.is_zero()) {
            (true, _) if argument.is_countable() => {
                Self::scripted(Symbol::GAMMA, Symbol::LOWERED, Sum::of(argument))
            }
            (true, _) => {
                Self { is_collapse: true, ..Self::named(Symbol::PSI).applied_to(argument) }
            }
            (false, true) if level.is_one() => Self::named(Symbol::BIG_OMEGA),
            (false, true) => Self::scripted(Symbol::BIG_OMEGA, Symbol::LOWERED, Sum::of(level)),
            (false, false) => Self {
                is_collapse: true,
                ..Self::scripted(Symbol::PSI, Symbol::LOWERED, Sum::of(level)).applied_to(argument)
            },
        }
    }

    /// The Veblen function that is `peeled` steps inside the tower `term`.
    const fn of_step(term: Principal<'a>, peeled: usize, form: Form) -> Self {
        let (step, continues) = step_at(term.index(), peeled);
        let first = exponent(step);
        let argument = term.argument();
        let second = if continues {
            // `e^1(1)` and `e^σ(1)` have names of their own.
            match step_at(term.index(), peeled + 1) {
                (last, false) if argument.is_one() && last.is_one() => Sum::of(Ordinal::OMEGA),
                (last, false) if argument.is_one() && last.is_atom() => {
                    Sum::term(last, Natural::ONE)
                }
                _ => Sum { peeled: peeled + 1, ..Sum::term(term, Natural::ONE) },
            }
        } else if argument.is_finite() && !first.is(0) {
            Sum::reduced(argument)
        } else {
            Sum::of(argument)
        };
        let named = !matches!(form, Form::Veblen);
        if named && first.is(0) {
            if second.is(1) {
                Self::named(Symbol::OMEGA)
            } else {
                Self::scripted(Symbol::OMEGA, Symbol::RAISED, second)
            }
        } else if named && (first.is(1) || first.is(2)) {
            Self::scripted(
                if first.is(1) { Symbol::EPSILON } else { Symbol::ZETA },
                Symbol::LOWERED,
                second,
            )
        } else {
            Self { arguments: [Some(first), Some(second)], ..Self::named(Symbol::PHI) }
        }
    }
}

/// Whether a term that is no atom is `ω^ω^…^ω`, with more of them than the familiar form writes.
const fn is_high_tower(term: Principal<'_>) -> bool {
    term.argument().is_one()
        && term.index().is_finite()
        && !has_at_most_steps(term.index(), FAMILIAR_STEPS)
}

/// Whether an index has few steps, each with an exponent that is a view.
const fn has_at_most_steps(mut index: Ordinal<'_>, mut steps: usize) -> bool {
    while let Some((term, rest)) = index.split_first_term() {
        if term.principal.exponent().is_none()
            || term.coefficient.compare(Natural::new(steps as u64)).is_gt()
        {
            return false;
        }
        index = rest;
        steps = steps - term.coefficient.low as usize;
    }
    true
}

/// The step of an index at this position, and whether another follows it.
const fn step_at(index: Ordinal<'_>, position: usize) -> (Principal<'_>, bool) {
    let mut term = Sum::of(index);
    let mut skipped = position as u64;
    while skipped >= term.coefficient.low {
        skipped -= term.coefficient.low;
        term = Sum::of(term.rest);
    }
    (term.lead, skipped + 1 < term.coefficient.low || !term.rest.is_zero())
}

/// The exponent of `ω` in a step that [`has_at_most_steps`] accepts.
const fn exponent(step: Principal<'_>) -> Sum<'_> {
    match step.exponent() {
        Some(Exponent::Sum(sum)) => Sum::of(sum),
        Some(Exponent::Principal(principal)) => Sum::term(principal, Natural::ONE),
        None => panic!("such a tower is not unrolled"),
    }
}
