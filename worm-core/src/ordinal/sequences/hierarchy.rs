//! The fast-growing, Hardy and slow-growing hierarchies. At a limit each is `h(λ, n) = h(λ[n], n)`, and
//!
//! | | At 0 | At `a + 1` |
//! |---|---|---|
//! | `fast` | `n + 1` | `fast(a, ·)` applied to `n`, `n` times |
//! | `hardy` | `n` | `hardy(a, n + 1)` |
//! | `slow` | 0 | `slow(a, n) + 1` |
//!
//! Few values are within the limit on naturals. Those have closed forms, except at `n = 0` and, for
//! the first two, at `n = 2`, where the index is stepped down.

use crate::const_try;
use crate::natural::Natural;
use crate::ordinal::row::Row;
use crate::ordinal::{Ordinal, Principal};
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::workspace::Workspace;
use crate::support::workspace::keep;

/// The steps charged for an element of a sequence, and for each word of the limit.
const STEPS_PER_ELEMENT: usize = 1 << 14;
const STEPS_PER_WORD: usize = 64;

/// From `n = 2` on, every second level of [`slow_parts`] is an exponential, so no value has more.
const DEEPEST_SLOW: usize = 16;

/// The `n` of `h(index, n)`, if the hierarchies are defined there.
pub(crate) const fn require_domain<'n>(
    index: Ordinal<'_>,
    n: Ordinal<'n>,
) -> Result<Natural<'n>, Error> {
    match n.to_natural() {
        Some(_) if !index.is_countable() => Err(Error::NotCountable),
        Some(n) => Ok(n),
        None => Err(Error::NotANatural),
    }
}

const fn element<'w>(
    limit: Ordinal<'_>,
    n: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    const_try!(budget.spend(STEPS_PER_ELEMENT + STEPS_PER_WORD * limit.__words.len()));
    limit.fundamental_in(n, space)
}

/// `n·2^k`.
const fn doubled<'w>(
    n: Ordinal<'_>,
    k: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    if n.is_zero() {
        Ok(Ordinal::ZERO)
    } else {
        n.mul_in(const_try!(Ordinal::TWO.pow_in(k, space)), space)
    }
}

/// The `k` of `ω^k`, if that is at most 3.
const fn small_exponent(power: Principal<'_>) -> Option<u64> {
    match (power.small_height(), power.argument().to_natural()) {
        (Some(0), _) => Some(0),
        (Some(1), Some(k)) if k.bits() <= 2 => Some(k.low),
        _ => None,
    }
}

impl Ordinal<'_> {
    /// `fast(self, n)`, in the fast-growing hierarchy.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(fast))]
    ///
    /// # Errors
    /// [`Error::NotCountable`], [`Error::NotANatural`], and most often [`Error::NumberTooLarge`].
    pub const fn fast_in<'w>(
        self,
        n: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        fast(self, n, &mut Budget::new(MAX_STEPS), space)
    }

    /// `hardy(self, n)`, in Hardy's hierarchy.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(hardy))]
    ///
    /// # Errors
    /// [`Error::NotCountable`], [`Error::NotANatural`], and most often [`Error::NumberTooLarge`].
    pub const fn hardy_in<'w>(
        self,
        n: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        hardy(self, n, &mut Budget::new(MAX_STEPS), space)
    }

    /// `slow(self, n)`, in the slow-growing hierarchy. Below `ε_0` it puts `n` for `ω`.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(slow))]
    ///
    /// # Errors
    /// [`Error::NotCountable`], [`Error::NotANatural`] and [`Error::NumberTooLarge`].
    pub const fn slow_in<'w>(
        self,
        n: Ordinal<'_>,
        space: &mut Workspace<'w>,
    ) -> Result<Ordinal<'w>, Error> {
        slow(self, n, &mut Budget::new(MAX_STEPS), space)
    }
}

pub(crate) const fn fast<'w>(
    a: Ordinal<'_>,
    n: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let natural = const_try!(require_domain(a, n));
    if natural.is(0) {
        // The first successor on the way down applies a function no times.
        return Ok(if const_try!(slow(a, n, budget, space)).is_zero() {
            Ordinal::ONE
        } else {
            Ordinal::ZERO
        });
    }
    if natural.is(1) {
        return Ok(Ordinal::TWO);
    }
    // Any other limit reaches an infinite successor, or a natural above 2, as `λ[n] >= n`.
    let mut index = space.draft();
    const_try!(index.push_terms(a));
    while natural.is(2)
        && let Some(power) = index.ordinal(0).as_principal()
        && (matches!(small_exponent(power), Some(1)) || (!power.is_one() && power.is_fixed_point()))
    {
        keep!(index[0..], |limit: Ordinal, room| const_try!(element(limit, n, budget, room)));
    }
    match const_try!(index.finish_ordinal()).to_natural() {
        Some(k) if k.is(0) => n.successor_in(space),
        Some(k) if k.is(1) => n.add_in(n, space),
        Some(k) if k.is(2) => doubled(n, n, space),
        Some(k) if k.is(3) && natural.is(2) => {
            Ordinal::TWO.fast_in(const_try!(Ordinal::TWO.fast_in(n, space)), space)
        }
        _ => Err(Error::NumberTooLarge),
    }
}

pub(crate) const fn hardy<'w>(
    a: Ordinal<'_>,
    n: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    const_try!(require_domain(a, n));
    hardy_of_sum(a, n, budget, space)
}

pub(crate) const fn slow<'w>(
    a: Ordinal<'_>,
    n: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    const_try!(require_domain(a, n));
    slow_of_sum(a, n, DEEPEST_SLOW, budget, space)
}

/// `hardy(a + b, n) = hardy(a, hardy(b, n))`, so the terms apply from the last to the first.
const fn hardy_of_sum<'w>(
    mut sum: Ordinal<'_>,
    n: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut n = const_try!(n.copy_in(space));
    while !sum.is_zero() {
        const_try!(budget.spend(4 * sum.__words.len()));
        let (higher, term) = sum.split_last_term();
        let mut copies = const_try!(term.coefficient.to_ordinal_in(space));
        match small_exponent(term.principal) {
            Some(0) => n = const_try!(n.add_in(copies, space)),
            Some(1) => n = const_try!(doubled(n, copies, space)),
            // A few copies pass the limit, unless they leave 0 as it is.
            _ => loop {
                n = keep!(Ordinal, space, |room| const_try!(hardy_of_power(
                    term.principal,
                    n,
                    budget,
                    room
                )));
                copies = const_try!(copies.predecessor_in(space));
                if n.is_zero() || copies.is_zero() {
                    break;
                }
            },
        }
        sum = higher;
    }
    Ok(n)
}

/// `hardy(power, n)`, for a power of `ω` from `ω^2` on.
const fn hardy_of_power<'w>(
    power: Principal<'_>,
    n: Ordinal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    // Below `ε_0`, `hardy(ω^a, n) = fast(a, n)`. Above, the two still agree in that they are 2 at `n = 1`,
    // and too large from `n = 3` on, or at `n = 2` unless the power is an ε-number.
    let is_stepped = n.is_zero() || (n.equals(Ordinal::TWO) && power.is_fixed_point());
    if !is_stepped {
        return const_try!(power.logarithm(space)).fast_in(n, space);
    }
    let mut index = space.draft();
    const_try!(index.push_term(power, Natural::ONE));
    while let Some(power) = index.ordinal(0).as_principal()
        && !power.is_one()
        && (n.is_zero() || power.is_fixed_point())
    {
        keep!(index[0..], |limit: Ordinal, room| const_try!(element(limit, n, budget, room)));
    }
    // From here `n` is positive, or the index is below `ω^2`, so the recursion ends.
    hardy_of_sum(const_try!(index.finish_ordinal()), n, budget, space)
}

/// `slow(a + b, n) = slow(a, n) + slow(b, n)`.
const fn slow_of_sum<'w>(
    mut sum: Ordinal<'_>,
    n: Ordinal<'_>,
    levels: usize,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut total = space.draft();
    while let Some((term, rest)) = sum.split_first_term() {
        keep!(total[0..], |total: Ordinal, room| {
            let each = const_try!(slow_parts(term.principal, n, levels, budget, room)).0;
            const_try!(
                budget.spend(total.__words.len() + each.__words.len() * term.coefficient.len())
            );
            const_try!(total.add_in(
                const_try!(each.mul_in(const_try!(term.coefficient.to_ordinal_in(room)), room)),
                room
            ))
        });
        sum = rest;
    }
    total.finish_ordinal()
}

/// `slow` of a power of `ω`, and `slow` of the greatest ε-number up to it, or 0 if there is none.
///
/// On the way down from `x` to that ε-number `E`, each successor multiplies `slow(ω^x, n)` by `n`. So
/// this is `slow(E, n)·n^(slow(x, n) - slow(E, n))`, or `n^slow(x, n)` below `ε_0`.
const fn slow_parts<'w>(
    power: Principal<'_>,
    n: Ordinal<'_>,
    levels: usize,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<(Ordinal<'w>, Ordinal<'w>), Error> {
    if power.is_one() || n.is_one() {
        return Ok((Ordinal::ONE, Ordinal::ZERO));
    }
    if n.is_zero() {
        return Ok((const_try!(slow_at_zero(power, budget, space)), Ordinal::ZERO));
    }
    // `slow(ε_0, 5)` is 5^5^5^5.
    if levels == 0
        || (power.is_fixed_point() && !matches!(n.to_natural(), Some(n) if n.bits() <= 3))
    {
        return Err(Error::NumberTooLarge);
    }
    let mut index = space.draft();
    const_try!(index.push_term(power, Natural::ONE));
    while index.ordinal(0).leading_principal().is_fixed_point() {
        keep!(index[0..], |limit: Ordinal, room| const_try!(element(limit, n, budget, room)));
    }
    // From `n = 2` on, an element of an ε-number is an infinite power of `ω`.
    let tower = const_try!(index.finish_ordinal()).leading_principal();
    let Some((lead, lower)) = tower.argument().split_first_term() else {
        panic!("an argument is positive")
    };
    let (each, epsilon) = const_try!(slow_parts(lead.principal, n, levels - 1, budget, space));
    let leading = const_try!(each.mul_in(const_try!(lead.coefficient.to_ordinal_in(space)), space));
    let mut value = const_try!(
        leading.add_in(const_try!(slow_of_sum(lower, n, levels - 1, budget, space)), space)
    );
    let mut height = tower.index();
    while !height.is_zero() {
        value = const_try!(n.pow_in(const_try!(value.left_sub_in(epsilon, space)), space));
        if !epsilon.is_zero() {
            value = const_try!(value.mul_in(epsilon, space));
        }
        height = const_try!(height.predecessor_in(space));
    }
    Ok((value, if power.is_fixed_point() { value } else { epsilon }))
}

/// The number of successors on the way down from a power of `ω`, by the first element of each limit.
const fn slow_at_zero<'w>(
    power: Principal<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut index = space.draft();
    let mut count = 0;
    const_try!(index.push_term(power, Natural::ONE));
    while !index.ordinal(0).is_zero() {
        keep!(index[0..], |index: Ordinal, room| if index.is_successor() {
            count += 1;
            const_try!(index.predecessor_in(room))
        } else {
            const_try!(element(index, Ordinal::ZERO, budget, room))
        });
    }
    Ordinal::from_u128_in(count, space)
}

/// `f_a` applied `k` times to `n`, for the row `a k n`.
pub(crate) const fn iterated_fast<'w>(
    arguments: Row<'_>,
    budget: &mut Budget,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let Some((a, rest)) = arguments.split_first() else { panic!("the row has three entries") };
    let (Some((mut k, _)), Some((n, _))) = (rest.split_first(), rest.split_last()) else {
        panic!("the row has three entries")
    };
    const_try!(require_domain(a, n));
    const_try!(require_domain(a, k));
    if a.is_zero() {
        return n.add_in(k, space);
    }
    if a.is_one() && !n.is_zero() {
        return n.mul_in(const_try!(Ordinal::TWO.pow_in(k, space)), space);
    }
    // From `f_2` on, a few turns either stay at 0 or pass the limit on naturals.
    let mut value = const_try!(n.copy_in(space));
    while !k.is_zero() {
        value = const_try!(fast(a, value, budget, space));
        k = const_try!(k.predecessor_in(space));
        if value.is_zero() {
            break;
        }
    }
    Ok(value)
}
