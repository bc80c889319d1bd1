//! The arithmetic of ordinals.

use super::operations::{example, failures, operations};
use crate::ordinal::Ordinal;
use crate::owned::OrdinalBuf;
use crate::owned::operand::Operand;
use crate::support::error::{Error, or_panic};
use crate::support::memory::with_workspace;

operations! {
    Ordinal, OrdinalBuf, "Arithmetic, beside the operators `+`, `*`, `/` and `%`";
    /// The power `self^exponent`, with `0^0 = 1`.
    pow_in => checked_pow, pow(exponent: Ordinal) -> OrdinalBuf,
        "ordinal!(ω + 1).pow(2)" == "ordinal!(ω^2 + ω + 1)";
    /// `-prefix + self`: the `x` with `prefix + x = self`. The prefix is at most `self`.
    left_sub_in
        fails "[`Error::NegativeDifference`] if `prefix > self`."
        => checked_left_sub, left_sub(prefix: Ordinal) -> OrdinalBuf,
        "ordinal!(ω * 2 + 1).left_sub(Ordinal::OMEGA)" == "ordinal!(ω + 1)";
    /// `self + 1`.
    successor_in => checked_successor, successor() -> OrdinalBuf,
        "Ordinal::OMEGA.successor()" == "ordinal!(ω + 1)";
    /// The `x` with `x + 1 = self`, which only a successor has.
    predecessor_in
        fails "[`Error::NoPredecessor`] for zero and for a limit."
        => checked_predecessor, predecessor() -> OrdinalBuf,
        "ordinal!(ω + 1).predecessor()" == "Ordinal::OMEGA";
    /// `ω^self`.
    omega_pow_in => checked_omega_pow, omega_pow() -> OrdinalBuf,
        "ordinal!(2).omega_pow()" == "ordinal!(ω * ω)";
    /// Hessenberg's sum, which is commutative and strictly increasing in both operands.
    natural_sum_in => checked_natural_sum, natural_sum(other: Ordinal) -> OrdinalBuf,
        "Ordinal::ONE.natural_sum(Ordinal::OMEGA)" == "ordinal!(ω + 1)";
    /// Hessenberg's product, which is commutative and distributes over the natural sum.
    natural_product_in => checked_natural_product, natural_product(other: Ordinal) -> OrdinalBuf,
        "ordinal!(ω + 1).natural_product(2)" == "ordinal!(ω * 2 + 2)";
    /// The sum `self + other`: `other` comes after `self`, and absorbs what is small beside it.
    add_in => checked_add(other: Ordinal) -> OrdinalBuf,
        "Ordinal::ONE.checked_add(Ordinal::OMEGA)" == "Ok(OrdinalBuf::OMEGA)";
    /// The product `self * other`, which is `other` copies of `self`: `2·ω = ω`, and `ω·2 = ω + ω`.
    mul_in => checked_mul(other: Ordinal) -> OrdinalBuf,
        "ordinal!(ω + 1).checked_mul(2)" == "Ok(ordinal!(ω * 2 + 1).into())";
    /// The quotient `self / divisor`: the greatest `q` with `divisor·q <= self`. The divisor is not
    /// 0.
    div_in
        fails "[`Error::DivisionByZero`]."
        => checked_div(divisor: Ordinal) -> OrdinalBuf,
        "ordinal!(ω^2 + 3).checked_div(Ordinal::OMEGA)" == "Ok(OrdinalBuf::OMEGA)";
    /// The remainder `self % divisor`, which is below the divisor. That is not 0.
    rem_in
        fails "[`Error::DivisionByZero`]."
        => checked_rem(divisor: Ordinal) -> OrdinalBuf,
        "ordinal!(ω^2 + 3).checked_rem(2)" == "Ok(OrdinalBuf::ONE)";
}
