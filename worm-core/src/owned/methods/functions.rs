//! The functions on ordinals beyond arithmetic.

use super::operations::{example, failures, operations};
use crate::ordinal::Ordinal;
use crate::owned::operand::Operand;
use crate::owned::{AutonomousSpiderBuf, AutonomousWormBuf, OrdinalBuf, WormBuf};
use crate::support::error::{Error, or_panic};
use crate::support::memory::with_workspace;

operations! {
    Ordinal, OrdinalBuf, "Large ordinals";
    /// The tower `self^^height`. At an infinite height it is the limit of the finite towers, which
    /// the base 0 does not have.
    tetration_in
        fails "[`Error::NoLimit`] for the base 0 and an infinite height."
        => checked_tetration, tetration(height: Ordinal) -> OrdinalBuf,
        "Ordinal::OMEGA.tetration(3)" == "ordinal!(ω^ω^ω)";
    /// `ε_self`, the fixed point of `x ↦ ω^x` of that number.
    epsilon_in => checked_epsilon, epsilon() -> OrdinalBuf,
        "Ordinal::ZERO.epsilon()" == "ordinal!(ω^ε_0)";
    /// `ζ_self`, the fixed point of `x ↦ ε_x` of that number.
    zeta_in => checked_zeta, zeta() -> OrdinalBuf,
        "Ordinal::ZERO.zeta()" == "ordinal!(ε_ζ_0)";
    /// Veblen's function `φ(self, argument)`, with `φ(0, b) = ω^b`.
    veblen_in => checked_veblen, veblen(argument: Ordinal) -> OrdinalBuf,
        "Ordinal::ONE.veblen(0)" == "Ordinal::EPSILON_0";
    /// `Γ_self`, the fixed point of `x ↦ φ(x, 0)` of that number.
    gamma_in => checked_gamma, gamma() -> OrdinalBuf,
        "Ordinal::ZERO.gamma()" == "ordinal!(φ(Γ_0, 0))";
    /// The hyperexponential `e^self(argument)`, which iterates `x ↦ -1 + ω^x` transfinitely.
    hyperexp_in => checked_hyperexp, hyperexp(argument: Ordinal) -> OrdinalBuf,
        "ordinal!(2).hyperexp(3)" == "ordinal!(ω^ω^3)";
    /// The hyperlogarithm `ℓ^self(argument)`, which undoes `e^self`. `ℓ^1` is the last exponent of `ω`.
    hyperlog_in => checked_hyperlog, hyperlog(argument: Ordinal) -> OrdinalBuf,
        "ordinal!(2).hyperlog(ordinal!(ω^ω^3))" == "3";
    /// The cardinal `Ω_self`, which is `-ω + ℵ_self`, so that `Ω_0 = 0`.
    big_omega_in => checked_big_omega, big_omega() -> OrdinalBuf,
        "Ordinal::ONE.big_omega()" == "Ordinal::BIG_OMEGA";
    /// The cardinal `ℵ_self`.
    aleph_in => checked_aleph, aleph() -> OrdinalBuf,
        "Ordinal::ZERO.aleph()" == "Ordinal::OMEGA";
}

operations! {
    Ordinal, OrdinalBuf, "Fundamental sequences and hierarchies";
    /// `self[index]`, an element of the fundamental sequence of a limit. The index is below the
    /// cofinality.
    fundamental_in
        fails "[`Error::NotALimit`], and [`Error::IndexOutOfRange`] unless the index is below \
               the cofinality. [`Error::TooMuchWork`] for a large element of a deeply nested \
               limit."
        => checked_fundamental, fundamental(index: Ordinal) -> OrdinalBuf,
        "Ordinal::EPSILON_0.fundamental(3)" == "ordinal!(ω^ω)";
    /// The cofinality: 0 for zero, 1 for a successor, and `ω` or some `Ω_(k+1)` for a limit.
    cofinality_in => checked_cofinality, cofinality() -> OrdinalBuf,
        "ordinal!(Ω * ω).cofinality()" == "Ordinal::OMEGA";
    /// `f_self(n)` in the fast-growing hierarchy, for a countable `self` and a natural `n`. Few
    /// values are within the limit on naturals; [`Hierarchy`](crate::Hierarchy) unfolds any.
    fast_in
        fails "[`Error::NotCountable`], [`Error::NotANatural`], and most often \
               [`Error::NumberTooLarge`]."
        => checked_fast, fast(n: Ordinal) -> OrdinalBuf,
        "ordinal!(3).fast(2)" == "2048";
    /// `H_self(n)` in Hardy's hierarchy, for a countable `self` and a natural `n`.
    hardy_in
        fails "[`Error::NotCountable`], [`Error::NotANatural`], and most often \
               [`Error::NumberTooLarge`]."
        => checked_hardy, hardy(n: Ordinal) -> OrdinalBuf,
        "ordinal!(ω * 2 + 1).hardy(3)" == "16";
    /// `G_self(n)` in the slow-growing hierarchy, for a countable `self` and a natural `n`. Below
    /// `ε_0` it puts `n` for `ω`, and so undoes [`hereditary`](Self::hereditary).
    slow_in
        fails "[`Error::NotCountable`], [`Error::NotANatural`] and [`Error::NumberTooLarge`]."
        => checked_slow, slow(n: Ordinal) -> OrdinalBuf,
        "ordinal!(ω^ω + 2).slow(3)" == "29";
    /// Goodstein's ordinal: this natural in hereditary base `base`, with `ω` put for the base. The
    /// base is a natural from 2 on.
    hereditary_in
        fails "[`Error::NotANatural`] for an infinite operand, and [`Error::BaseTooSmall`] \
               below 2."
        => checked_hereditary, hereditary(base: Ordinal) -> OrdinalBuf,
        "ordinal!(29).hereditary(3)" == "ordinal!(ω^ω + 2)";
}

operations! {
    Ordinal, OrdinalBuf, "Worms and spiders of this order type";
    /// The worm in normal form whose order type is `self`. That of a natural `n` has `n` entries.
    to_worm_in
        fails "[`Error::TooLongToWrite`] if it has too many entries: the worm of `n` is `n` \
               zeros."
        => checked_to_worm, to_worm() -> WormBuf,
        "ordinal!(ω * 2).to_worm()" == "worm!(1 0 1)";
    /// An autonomous worm whose order type is `self`, which is below `ψ(e^(Ω+1)(1))`.
    to_autonomous_worm_in
        fails "[`Error::BeyondAutonomousWorms`] from `ψ(e^(Ω+1)(1))` on, and \
               [`Error::TooLongToWrite`]."
        => checked_to_autonomous_worm, to_autonomous_worm() -> AutonomousWormBuf,
        "Ordinal::OMEGA.to_autonomous_worm()" == "autonomous_worm!([[]])";
    /// An autonomous spider whose order type is `self`.
    to_autonomous_spider_in
        fails "[`Error::TooLongToWrite`]."
        => checked_to_autonomous_spider, to_autonomous_spider() -> AutonomousSpiderBuf,
        "Ordinal::BIG_OMEGA.to_autonomous_spider()" == "autonomous_spider!((/(/)))";
}

operations! {
    Ordinal, OrdinalBuf, "Collapsing functions";
    /// The paper's collapse `ψ_level(self)`, with `ψ_0(0) = Γ_0`, on any argument. It is **not**
    /// Buchholz's or Madore's function.
    psi_in => checked_psi, psi(level: Ordinal) -> OrdinalBuf,
        "Ordinal::ONE.psi(0)" == "ordinal!(Γ_1)";
    /// Buchholz's `ψ_level(self)`, with `ψ_0(0) = 1`, for any subscript and any argument.
    buchholz_psi_in => checked_buchholz_psi, buchholz_psi(level: Ordinal) -> OrdinalBuf,
        "Ordinal::BIG_OMEGA.buchholz_psi(0)" == "Ordinal::EPSILON_0";
    /// Madore's `ψ(self)`, which is Wikipedia's, with `ψ(0) = ε_0`, for any argument up to `ε_(Ω+1)`.
    madore_psi_in
        fails "[`Error::BeyondMadore`] past that."
        => checked_madore_psi, madore_psi() -> OrdinalBuf,
        "Ordinal::BIG_OMEGA.madore_psi()" == "ordinal!(ζ_0)";
    /// `π_level(self)`: the projection `π_Y(X)` of spiders with `O(X) = self` and `O(Y) = level`.
    project_in => checked_project, project(level: Ordinal) -> OrdinalBuf,
        "Ordinal::BIG_OMEGA.project(0)" == "Ordinal::GAMMA_0";
    /// The least member of the paper's set `C_level(bound)` that is at least `self`. For the bound 0
    /// there is none from `ψ_level(0)` on.
    round_up_to_closure_in
        fails "[`Error::NoMemberAbove`] if the bound is zero and `self` is not below \
               `ψ_level(0)`."
        => checked_round_up_to_closure, round_up_to_closure(
        level: Ordinal, bound: Ordinal
    ) -> OrdinalBuf,
        "ordinal!(Γ_1).round_up_to_closure(0, 1)" == "Ordinal::BIG_OMEGA";
}
