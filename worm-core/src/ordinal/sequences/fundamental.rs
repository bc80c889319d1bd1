//! Fundamental sequences. `docs/mathematics.md` states the convention.
//!
//! A sequence changes one innermost part of a limit. [`Rule::of`] finds the next part inwards, and
//! [`Rule::apply`] puts its element back, so that the recursion between them has a small frame.

use super::cofinality::cofinal_level;
use crate::const_try;
use crate::ordinal::representation::builder::atom;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_DEPTH, MAX_STEPS};
use crate::support::workspace::{Staged, Workspace};

/// Each level builds on the element of the level inside it, and then keeps a copy.
const STEPS_PER_WORD: usize = 2;

impl Ordinal<'_> {
    /// `self[index]`, an element of the fundamental sequence of a limit.
    ///
    /// Below `Γ_0` these are the sequences of Wainer and Veblen: `ω[n] = n`, and `ε_0[n]` is 0, 1,
    /// `ω`, `ω^ω`, …. An ordinal of uncountable cofinality takes any index below that cofinality.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(fundamental))]
    ///
    /// # Errors
    /// [`Error::NotALimit`], and [`Error::IndexOutOfRange`] unless the index is below the cofinality.
    /// [`Error::TooMuchWork`] for a large element of a deeply nested limit.
    pub const fn fundamental_in<'w>(
        self,
        index: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        if !self.is_limit() {
            return Err(Error::NotALimit);
        }
        if index.compare(const_try!(self.cofinality_in(&mut space.scratch()))).is_ge() {
            return Err(Error::IndexOutOfRange);
        }
        element(self, index, &mut Budget::new(MAX_STEPS), space)
    }
}

const fn element<'w>(
    limit: Ordinal<'_>,
    index: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let room = &mut space.scratch();
    let (rule, part) = const_try!(Rule::of(limit, room));
    let inner = match part {
        Some(part) => const_try!(element(part, index, budget, room)),
        None => index,
    };
    let staged = const_try!(rule.stage_element(limit, inner, index, budget, room));
    Ok(Ordinal { __words: const_try!(space.keep(staged)) })
}

/// How the element of a principal term is made from that of an inner part, or from the index.
#[derive(Clone, Copy)]
struct Rule<'a> {
    term: Principal<'a>,
    kind: Case,
}

#[derive(Clone, Copy)]
enum Case {
    /// `e^a(λ)`: the element of `λ`.
    Argument,
    /// `e^(a+σ)(1)` for an atom `σ`: the element of `σ`.
    InnerAtom,
    /// `e^(a+ω^λ)(b+1)`: the element of `λ`.
    VeblenLimit,
    /// `e^(a+ω^(β+1))(b+1)`: iterates of `φ(β, ·)`.
    VeblenSuccessor,
    /// `e^(a+1)(b+1)`: multiples of `ω^b`.
    Multiples,
    /// `Ω_(k+1)`: the index itself.
    Regular,
    /// `Ω_λ`: the element of `λ`.
    Singular,
    /// `ψ_0(0)` and `ψ_u(x+1)`: iterates of `φ(·, 0)`.
    NextCritical,
    /// `ψ_u(λ)` with a cofinality of `λ` up to `Ω_u`, or `ω`: the element of `λ`.
    Continuous,
    /// `ψ_u(λ)` with a greater cofinality: iterated collapses.
    Diagonal,
}

impl<'a> Rule<'a> {
    /// The rule for the last term of a limit, and the part whose element it needs.
    const fn of<'w: 'a>(
        limit: Ordinal<'a>,
        space: &mut Workspace<'w>,
    ) -> Result<(Self, Option<Ordinal<'a>>), Error> {
        let term = limit.split_last_term().1.principal;
        let index = term.index();
        let argument = term.argument();
        let (kind, part) = match (term.is_atom(), argument.is_limit()) {
            (true, true) => match cofinal_level(argument) {
                Some(level) if level.compare(index).is_gt() => (Case::Diagonal, None),
                _ => (Case::Continuous, Some(argument)),
            },
            (true, false) if !argument.is_zero() || index.is_zero() => (Case::NextCritical, None),
            (true, false) if index.is_limit() => (Case::Singular, Some(index)),
            (true, false) => (Case::Regular, None),
            (false, true) => (Case::Argument, Some(argument)),
            (false, false) => {
                let innermost = index.split_last_term().1.principal;
                match const_try!(innermost.logarithm(space)) {
                    atom if innermost.is_atom() && argument.is_one() => {
                        (Case::InnerAtom, Some(atom))
                    }
                    first if first.is_limit() => (Case::VeblenLimit, Some(first)),
                    first if first.is_zero() => (Case::Multiples, None),
                    _ => (Case::VeblenSuccessor, None),
                }
            }
        };
        Ok((Self { term, kind }, part))
    }

    /// Only the element is kept, since each level of a deep limit makes several copies of it.
    const fn stage_element(
        self,
        limit: Ordinal<'_>,
        inner: Ordinal<'_>,
        position: Ordinal<'_>,
        budget: &mut Budget,
        space: &mut Workspace<'_>,
    ) -> Result<Staged, Error> {
        const_try!(budget.spend(STEPS_PER_WORD * inner.__words.len()));
        let last = const_try!(self.apply(inner, position, budget, space));
        let element =
            const_try!(const_try!(limit.without_last_principal(space)).add_in(last, space));
        space.stage(element.__words, &[])
    }

    const fn apply<'w>(
        self,
        inner: Ordinal<'_>,
        position: Ordinal<'_>,
        budget: &mut Budget,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let index = self.term.index();
        let argument = self.term.argument();
        match self.kind {
            Case::Argument => index.hyperexp_in(inner, space),
            Case::Regular => inner.copy_in(space),
            Case::Singular => inner.big_omega_in(space),
            Case::NextCritical => next_critical(index, argument, position, space),
            Case::Continuous => collapse_element(index, inner, position, space),
            Case::Diagonal => diagonal(index, argument, position, budget, space),
            Case::InnerAtom | Case::VeblenLimit | Case::VeblenSuccessor | Case::Multiples => {
                let innermost = const_try!(self.innermost_veblen(inner, space));
                under_veblen_functions(
                    const_try!(index.without_last_principal(space)),
                    innermost,
                    space,
                )
            }
        }
    }

    /// The element of `e^(ω^β)(b+1)`, the innermost Veblen function of the term.
    const fn innermost_veblen<'w>(
        self,
        inner: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        let step = self.term.index().split_last_term().1.principal;
        let before = const_try!(self.term.argument().predecessor_in(space));
        let previous = const_try!(const_try!(step.to_ordinal(space)).hyperexp_in(before, space));
        let seed =
            if before.is_zero() { previous } else { const_try!(previous.successor_in(space)) };
        match self.kind {
            Case::Multiples => const_try!(before.omega_pow_in(space)).mul_in(inner, space),
            Case::VeblenLimit => inner.veblen_in(seed, space),
            Case::VeblenSuccessor => {
                let lower = const_try!(const_try!(step.logarithm(space)).predecessor_in(space));
                let iterates =
                    const_try!(const_try!(lower.omega_pow_in(space)).mul_in(inner, space));
                under_veblen_functions(iterates, seed, space)
            }
            _ => inner.copy_in(space),
        }
    }
}

/// Applies `φ(β, ·)` for each `ω^β` of `index`, last first. On an infinite value that is `e^index`.
const fn under_veblen_functions<'w>(
    index: Ordinal<'_>,
    value: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut index = index;
    let mut value = value;
    while value.is_finite() && !index.is_zero() {
        value = const_try!(
            const_try!(index.split_last_term().1.principal.logarithm(space))
                .veblen_in(value, space)
        );
        index = const_try!(index.without_last_principal(space));
    }
    index.hyperexp_in(value, space)
}

/// The number of rounds of a sequence that nests one level deeper in each.
const fn rounds(position: Ordinal<'_>) -> Result<u64, Error> {
    match position.to_natural() {
        Some(count) if count.high.is_empty() && count.low <= MAX_DEPTH as u64 + 1 => Ok(count.low),
        _ => Err(Error::TooDeep),
    }
}

const fn next_critical<'w>(
    level: Ordinal<'_>,
    argument: Ordinal<'_>,
    position: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut value = Ordinal::ZERO;
    let mut remaining = const_try!(rounds(position));
    if !argument.is_zero() {
        let previous = const_try!(atom(level, const_try!(argument.predecessor_in(space)), space));
        value = const_try!(previous.successor_in(space));
    }
    while remaining > 0 {
        value = const_try!(value.veblen_in(Ordinal::ZERO, space));
        remaining -= 1;
    }
    Ok(value)
}

/// `ψ_level(x[position])`. `x[0]` can lie on a plateau that ends at `x[1]`; `ψ_level(0)` stands in then.
const fn collapse_element<'w>(
    level: Ordinal<'_>,
    argument: Ordinal<'_>,
    position: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if position.is_zero() && !argument.is_in_closure(level, argument) {
        return atom(level, Ordinal::ZERO, space);
    }
    argument.psi_in(level, space)
}

/// `ψ_level(x[γ_n])`, where `x` has the cofinality `Ω_(k+1)`, `γ_0 = 0` and `γ_(n+1) = ψ_k(x[γ_n])`.
const fn diagonal<'w>(
    level: Ordinal<'_>,
    argument: Ordinal<'_>,
    position: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let Some(cofinal) = cofinal_level(argument) else {
        panic!("the argument has an uncountable cofinality")
    };
    let below = const_try!(cofinal.predecessor_in(space));
    let mut stage = const_try!(element(argument, Ordinal::ZERO, budget, space));
    let mut remaining = const_try!(rounds(position));
    if !stage.is_in_closure(level, stage) {
        stage = Ordinal::ZERO;
    }
    while remaining > 0 {
        stage =
            const_try!(element(argument, const_try!(stage.psi_in(below, space)), budget, space));
        remaining -= 1;
    }
    stage.psi_in(level, space)
}
