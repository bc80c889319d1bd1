//! Suprema. The *trend* of a function, as its unknown runs below a bound, is the value that it has from some
//! point on, or the limit that it nears from below.

use worms::{Error, OrdinalBuf};

use super::Solver;
use super::function::{Binary, Function, Unary};
use crate::report::Note;

#[derive(Clone)]
pub(super) struct Trend {
    pub(super) value: OrdinalBuf,
    /// Whether it stays below that limit.
    pub(super) is_rising: bool,
}

impl Trend {
    fn steady(value: OrdinalBuf) -> Self {
        Self { value, is_rising: false }
    }

    fn rising(value: OrdinalBuf) -> Self {
        Self { value, is_rising: true }
    }

    /// Of the unknown itself, below a positive bound.
    fn below(bound: &OrdinalBuf) -> Self {
        bound.checked_predecessor().map_or_else(|_| Self::rising(bound.clone()), Self::steady)
    }

    /// What stays, and the power of `ω` that the rest fills.
    fn split(&self) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
        if self.is_rising {
            split_last_power(&self.value)
        } else {
            Ok((self.value.clone(), OrdinalBuf::ZERO))
        }
    }
}

/// The first exponent of the Cantor normal form, or 0.
pub(super) fn degree(value: &OrdinalBuf) -> Result<OrdinalBuf, Error> {
    value.terms().next().map_or(Ok(OrdinalBuf::ZERO), |term| term.checked_exponent())
}

/// All but one copy of the last power of `ω`, and that copy. For 0, both are 0.
fn split_last_power(value: &OrdinalBuf) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
    let Some(last) = value.terms().last() else { return Ok(Default::default()) };
    let power = last.checked_exponent()?.checked_omega_pow()?;
    let fewer = value.checked_div(&power)?.checked_predecessor()?;
    Ok((power.checked_mul(fewer)?, power))
}

/// `y + c`, as `y` nears a limit. A large `c` absorbs the part of `y` that moves.
fn sum(limit: &OrdinalBuf, c: &OrdinalBuf) -> Result<Trend, Error> {
    let (fixed, moving) = split_last_power(limit)?;
    Ok(if *c < moving {
        Trend::rising(limit.clone())
    } else {
        Trend::steady(fixed.checked_add(c)?)
    })
}

/// `y·c`. Only the low terms of `c` see `y` move.
fn product(limit: &OrdinalBuf, c: &OrdinalBuf) -> Result<Trend, Error> {
    let (fixed, moving) = split_last_power(limit)?;
    let (unit, blind_from) = if fixed.is_zero() {
        let (fixed_degree, moving_degree) = split_last_power(&degree(limit)?)?;
        (fixed_degree.checked_omega_pow()?, moving_degree.checked_omega_pow()?)
    } else {
        (fixed, OrdinalBuf::OMEGA)
    };
    let most = unit.checked_mul(c)?;
    let sees_it_move = !c.is_zero() && split_last_power(c)?.1 < blind_from;
    Ok(if sees_it_move { Trend::rising(most.checked_add(moving)?) } else { Trend::steady(most) })
}

/// `ω^(deg y · c)`, which is `y^c` for a limit `c`, and otherwise has its degree.
fn leading_power(limit: &OrdinalBuf, c: &OrdinalBuf) -> Result<Trend, Error> {
    if *limit == OrdinalBuf::OMEGA {
        return Ok(Trend::steady(OrdinalBuf::from(2_u8).checked_pow(c)?));
    }
    let of_limit = degree(limit)?;
    let of_y =
        if limit.is_indecomposable() { Trend::below(&of_limit) } else { Trend::steady(of_limit) };
    let exponent = if of_y.is_rising {
        product(&of_y.value, c)?
    } else {
        Trend::steady(of_y.value.checked_mul(c)?)
    };
    Ok(Trend { value: exponent.value.checked_omega_pow()?, ..exponent })
}

/// The moving parts fill all that is below the larger of their powers.
fn natural_sum(left: &Trend, right: &Trend) -> Result<Trend, Error> {
    let (left_fixed, left_moving) = left.split()?;
    let (right_fixed, right_moving) = right.split()?;
    let value = left_fixed
        .checked_natural_sum(right_fixed)?
        .checked_add(Ord::max(left_moving, right_moving))?;
    Ok(Trend { value, is_rising: left.is_rising || right.is_rising })
}

/// Multiplied out, each product with a moving part fills a power of `ω`.
fn natural_product(left: &Trend, right: &Trend) -> Result<Trend, Error> {
    let (left_fixed, left_moving) = left.split()?;
    let (right_fixed, right_moving) = right.split()?;
    let of_fixed =
        |part: &OrdinalBuf| (!part.is_zero()).then(|| degree(part).map(Trend::steady)).transpose();
    let of_moving = |part: &OrdinalBuf| {
        (!part.is_zero()).then(|| degree(part).map(|top| Trend::below(&top))).transpose()
    };
    let degrees = [
        (of_moving(&left_moving)?, of_fixed(&right_fixed)?),
        (of_fixed(&left_fixed)?, of_moving(&right_moving)?),
        (of_moving(&left_moving)?, of_moving(&right_moving)?),
    ];
    let mut filled = OrdinalBuf::ZERO;
    for (first, second) in degrees.into_iter().filter_map(|(first, second)| first.zip(second)) {
        let both = natural_sum(&first, &second)?;
        filled = Ord::max(filled, both.value.checked_add(u8::from(!both.is_rising))?);
    }
    Ok(Trend::rising(
        left_fixed
            .checked_natural_product(right_fixed)?
            .checked_add(filled.checked_omega_pow()?)?,
    ))
}

impl Solver<'_> {
    pub(super) fn supremum(
        &self,
        function: &Function,
        bound: &OrdinalBuf,
    ) -> Result<OrdinalBuf, Note> {
        if bound.is_zero() {
            return Ok(OrdinalBuf::ZERO);
        }
        if let Ok(last) = bound.checked_predecessor() {
            return Ok(function.at(&last)?);
        }
        // ψ is continuous, but a plateau hides whether it still rises. So what is continuous is peeled off.
        Ok(match function {
            Function::Unary(operation, operand) => operation.of(&self.supremum(operand, bound)?)?,
            Function::Binary(operation, operands)
                if let Some(left) =
                    operands[0].constant().filter(|_| !operation.is_hessenbergs()) =>
            {
                operation.of(left, &self.supremum(&operands[1], bound)?)?
            }
            _ => self.trend(function, bound)?.value,
        })
    }

    /// The bound is positive.
    pub(super) fn trend(&self, function: &Function, bound: &OrdinalBuf) -> Result<Trend, Note> {
        let trend = match function {
            Function::Constant(value) => Trend::steady(value.clone()),
            Function::Unknown => Trend::below(bound),
            Function::Binary(operation, operands) => self.combined(
                *operation,
                &self.trend(&operands[0], bound)?,
                &self.trend(&operands[1], bound)?,
            )?,
            Function::Unary(Unary::Collapse(..), _) => {
                return Err(Note::error(
                    "there is no rule for the unknown under a ψ that is on the left of an \
                     operation, beside the unknown, or under ⊕ or ⊗",
                ));
            }
            Function::Unary(operation, operand) => {
                let inner = self.trend(operand, bound)?;
                let has_stopped =
                    matches!(operation, Unary::Tower(_)) && inner.value > OrdinalBuf::OMEGA;
                Trend {
                    value: operation.of(&inner.value)?,
                    is_rising: inner.is_rising && !has_stopped,
                }
            }
        };
        self.pay_for(&trend.value)?;
        Ok(trend)
    }

    fn combined(&self, operation: Binary, left: &Trend, right: &Trend) -> Result<Trend, Note> {
        let (limit, c) = (&left.value, &right.value);
        let trend = match operation {
            Binary::NaturalSum => natural_sum(left, right)?,
            Binary::NaturalProduct if left.is_rising || right.is_rising => {
                natural_product(left, right)?
            }
            _ if !left.is_rising => Trend::steady(operation.of(limit, c)?),
            Binary::Sum => sum(limit, c)?,
            Binary::Product | Binary::NaturalProduct => product(limit, c)?,
            // The last factor nears a limit, and so sees only the degree of the others.
            Binary::Power => match c.checked_predecessor() {
                Ok(fewer) => {
                    self.combined(Binary::Product, &leading_power(limit, &fewer)?, left)?
                }
                Err(_) => leading_power(limit, c)?,
            },
            Binary::Veblen => self.towards_fixed_point(limit.clone(), c)?,
            Binary::Hyperexponential => {
                let (fixed, moving) = split_last_power(limit)?;
                let inner = self.towards_fixed_point(degree(&moving)?, c)?;
                Trend { value: fixed.checked_hyperexp(&inner.value)?, ..inner }
            }
        };
        // Each ordinary operation is continuous, and strictly rising, on the right.
        Ok(Trend { is_rising: trend.is_rising || right.is_rising, ..trend })
    }

    /// The functions below a level take `c` towards their first common fixed point from there on.
    fn towards_fixed_point(&self, level: OrdinalBuf, c: &OrdinalBuf) -> Result<Trend, Note> {
        let fixed_points = Function::veblen(&[level], Function::Unknown);
        let value = fixed_points.at(&self.reach(&fixed_points, c)?.expect("φ has no bound"))?;
        Ok(Trend { is_rising: value != *c, value })
    }
}
