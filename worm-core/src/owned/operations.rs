//! The `checked_` and panicking forms of each `const fn` operation, on views and on owned values.

#![expect(clippy::extra_unused_lifetimes, reason = "one macro rule serves any number of operands")]

use core::cmp::Ordering;

use super::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf,
    with_workspace,
};
use crate::{
    AutonomousSpider, AutonomousWorm, Error, Formula, Natural, Ordinal, Spider, SpiderEntry, Term,
    Worm,
};

/// The value, or a panic at the caller that names the cause.
#[inline]
#[track_caller]
pub fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// Each line reads `const form => checked form, panicking form (operands) -> result`. An operation
/// that has an operator has no panicking method.
macro_rules! operations {
    ($view:ident, $owned:ident; $($lent:ident => $checked:ident $(, $plain:ident)? ($($operands:tt)*) -> $result:ty;)*) => {
        impl $view<'_> {
            $(operations!(@methods [] $view $lent $checked [$($plain)?] ($($operands)*) $result);)*
        }

        impl $owned {
            $(operations!(@methods [&] $view $lent $checked [$($plain)?] ($($operands)*) $result);)*
        }
    };
    (@methods [$($borrow:tt)?] $view:ident $lent:ident $checked:ident [] ($($operand:ident: $type:ident),*) $result:ty) => {
        #[doc = concat!("[`", stringify!($view), "::", stringify!($lent), "`], with memory of its own.")]
        pub fn $checked<'o>($($borrow)? self, $($operand: impl Into<$type<'o>>),*) -> Result<$result, Error> {
            fn run(view: $view<'_>, $($operand: $type<'_>),*) -> Result<$result, Error> {
                let expected = view.words.len() $(+ $operand.words.len())*;
                with_workspace(expected + expected / 4, |space| view.$lent($($operand,)* space).map(Into::into))
            }
            run(self.into(), $($operand.into()),*)
        }
    };
    (@methods [$($borrow:tt)?] $view:ident $lent:ident $checked:ident [$plain:ident] ($($operand:ident: $type:ident),*) $result:ty) => {
        operations!(@methods [$($borrow)?] $view $lent $checked [] ($($operand: $type),*) $result);

        #[doc = concat!("[`", stringify!($view), "::", stringify!($lent), "`], with memory of its own.")]
        ///
        /// # Panics
        #[doc = concat!("Where [`", stringify!($checked), "`](Self::", stringify!($checked), ") returns an error.")]
        #[must_use]
        #[track_caller]
        pub fn $plain<'o>($($borrow)? self, $($operand: impl Into<$type<'o>>),*) -> $result {
            or_panic(self.$checked($($operand),*))
        }
    };
}

operations! {
    Ordinal, OrdinalBuf;
    add_in => checked_add(other: Ordinal) -> OrdinalBuf;
    mul_in => checked_mul(other: Ordinal) -> OrdinalBuf;
    div_in => checked_div(divisor: Ordinal) -> OrdinalBuf;
    rem_in => checked_rem(divisor: Ordinal) -> OrdinalBuf;
    left_sub_in => checked_left_sub, left_sub(prefix: Ordinal) -> OrdinalBuf;
    pow_in => checked_pow, pow(exponent: Ordinal) -> OrdinalBuf;
    successor_in => checked_successor, successor() -> OrdinalBuf;
    predecessor_in => checked_predecessor, predecessor() -> OrdinalBuf;
    natural_sum_in => checked_natural_sum, natural_sum(other: Ordinal) -> OrdinalBuf;
    natural_product_in => checked_natural_product, natural_product(other: Ordinal) -> OrdinalBuf;
    omega_pow_in => checked_omega_pow, omega_pow() -> OrdinalBuf;
    hyperexp_in => checked_hyperexp, hyperexp(argument: Ordinal) -> OrdinalBuf;
    veblen_in => checked_veblen, veblen(argument: Ordinal) -> OrdinalBuf;
    epsilon_in => checked_epsilon, epsilon() -> OrdinalBuf;
    zeta_in => checked_zeta, zeta() -> OrdinalBuf;
    gamma_in => checked_gamma, gamma() -> OrdinalBuf;
    big_omega_in => checked_big_omega, big_omega() -> OrdinalBuf;
    aleph_in => checked_aleph, aleph() -> OrdinalBuf;
    psi_in => checked_psi, psi(level: Ordinal) -> OrdinalBuf;
    project_in => checked_project, project(level: Ordinal) -> OrdinalBuf;
    round_up_to_closure_in => checked_round_up_to_closure, round_up_to_closure(level: Ordinal, bound: Ordinal) -> OrdinalBuf;
    cofinality_in => checked_cofinality, cofinality() -> OrdinalBuf;
    fundamental_in => checked_fundamental, fundamental(index: Ordinal) -> OrdinalBuf;
    to_worm_in => checked_to_worm, to_worm() -> WormBuf;
    to_autonomous_worm_in => checked_to_autonomous_worm, to_autonomous_worm() -> AutonomousWormBuf;
    to_autonomous_spider_in => checked_to_autonomous_spider, to_autonomous_spider() -> AutonomousSpiderBuf;
}

operations! {
    Worm, WormBuf;
    concat_in => checked_concat, concat(other: Worm) -> WormBuf;
    promote_in => checked_promote, promote(amount: Ordinal) -> WormBuf;
    demote_in => checked_demote, demote(amount: Ordinal) -> WormBuf;
    norm_in => checked_norm, norm() -> usize;
    one_norm_in => checked_one_norm, one_norm() -> OrdinalBuf;
    order_type_in => checked_order_type, order_type() -> OrdinalBuf;
    projection_in => checked_projection, projection() -> OrdinalBuf;
    compare_strength_in => checked_compare_strength, compare_strength(other: Worm) -> Ordering;
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: Worm) -> bool;
    normal_form_in => checked_normal_form, normal_form() -> WormBuf;
    conjunction_in => checked_conjunction, conjunction(other: Worm) -> WormBuf;
    derives_in => checked_derives, derives(conclusion: Worm) -> bool;
    is_below_in => checked_is_below, is_below(level: Ordinal, other: Worm) -> bool;
    to_formula_in => checked_to_formula, to_formula() -> FormulaBuf;
}

operations! {
    Spider, SpiderBuf;
    concat_in => checked_concat, concat(other: Spider) -> SpiderBuf;
    promote_in => checked_promote, promote(amount: Ordinal) -> SpiderBuf;
    demote_in => checked_demote, demote(amount: Ordinal) -> SpiderBuf;
    order_type_in => checked_order_type, order_type() -> OrdinalBuf;
    projection_in => checked_projection, projection() -> OrdinalBuf;
    compare_strength_in => checked_compare_strength, compare_strength(other: Spider) -> Ordering;
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: Spider) -> bool;
}

operations! {
    AutonomousWorm, AutonomousWormBuf;
    order_type_in => checked_order_type, order_type() -> OrdinalBuf;
    projection_in => checked_projection, projection() -> OrdinalBuf;
    compare_strength_in => checked_compare_strength, compare_strength(other: AutonomousWorm) -> Ordering;
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: AutonomousWorm) -> bool;
}

operations! {
    AutonomousSpider, AutonomousSpiderBuf;
    order_type_in => checked_order_type, order_type() -> OrdinalBuf;
    projection_in => checked_projection, projection() -> OrdinalBuf;
    compare_strength_in => checked_compare_strength, compare_strength(other: AutonomousSpider) -> Ordering;
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: AutonomousSpider) -> bool;
}

operations! {
    Formula, FormulaBuf;
    and_in => checked_and, and(other: Formula) -> FormulaBuf;
    or_in => checked_or, or(other: Formula) -> FormulaBuf;
    implication_in => checked_implication, implication(other: Formula) -> FormulaBuf;
    iff_in => checked_iff, iff(other: Formula) -> FormulaBuf;
    negation_in => checked_negation, negation() -> FormulaBuf;
    diamond_in => checked_diamond, diamond(modality: Ordinal) -> FormulaBuf;
    boxed_in => checked_boxed, boxed(modality: Ordinal) -> FormulaBuf;
    promote_in => checked_promote, promote(amount: Ordinal) -> FormulaBuf;
    demote_in => checked_demote, demote(amount: Ordinal) -> FormulaBuf;
    derives_in => checked_derives, derives(conclusion: Formula) -> bool;
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: Formula) -> bool;
    to_worm_in => checked_to_worm, to_worm() -> WormBuf;
}

/// The operations whose operand or result does not fit the table.
macro_rules! irregular_operations {
    ($([$($borrow:tt)?] $ordinal:ty, $worm:ty;)*) => {$(
        impl $ordinal {
            /// [`Ordinal::div_rem_in`], with memory of its own.
            pub fn checked_div_rem<'o>($($borrow)? self, divisor: impl Into<Ordinal<'o>>) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
                let (dividend, divisor) = (Ordinal::from(self), divisor.into());
                with_workspace(dividend.words.len(), |space| dividend.div_rem_in(divisor, space).map(detach_pair))
            }

            /// [`Ordinal::div_rem_in`], with memory of its own.
            ///
            /// # Panics
            /// Where [`checked_div_rem`](Self::checked_div_rem) returns an error.
            #[track_caller]
            pub fn div_rem<'o>($($borrow)? self, divisor: impl Into<Ordinal<'o>>) -> (OrdinalBuf, OrdinalBuf) {
                or_panic(self.checked_div_rem(divisor))
            }
        }

        impl $worm {
            /// [`Worm::battle_step_in`], with memory of its own.
            pub fn checked_battle_step($($borrow)? self, step: u64) -> Result<WormBuf, Error> {
                let worm = Worm::from(self);
                with_workspace(2 * worm.words.len(), |space| worm.battle_step_in(step, space).map(Into::into))
            }

            /// [`Worm::battle_step_in`], with memory of its own.
            ///
            /// # Panics
            /// Where [`checked_battle_step`](Self::checked_battle_step) returns an error.
            #[must_use]
            #[track_caller]
            pub fn battle_step($($borrow)? self, step: u64) -> WormBuf {
                or_panic(self.checked_battle_step(step))
            }
        }
    )*};
}

irregular_operations! {
    [] Ordinal<'_>, Worm<'_>;
    [&] OrdinalBuf, WormBuf;
}

fn detach_pair((first, second): (Ordinal<'_>, Ordinal<'_>)) -> (OrdinalBuf, OrdinalBuf) {
    (first.into(), second.into())
}

// A part of a value is no larger than the value, so these pass no limit.

impl Term<'_> {
    /// [`exponent_in`](Self::exponent_in), with memory of its own.
    pub fn exponent(self) -> OrdinalBuf {
        or_panic(with_workspace(0, |space| self.exponent_in(space).map(Into::into)))
    }

    /// [`veblen_arguments_in`](Self::veblen_arguments_in), with memory of its own.
    ///
    /// # Errors
    /// [`Error::TooLarge`] for a term of millions of words.
    pub fn veblen_arguments(self) -> Result<(OrdinalBuf, OrdinalBuf), Error> {
        with_workspace(0, |space| self.veblen_arguments_in(space).map(detach_pair))
    }
}

impl SpiderEntry<'_> {
    /// [`top_in`](Self::top_in), with memory of its own.
    pub fn top(self) -> OrdinalBuf {
        or_panic(with_workspace(0, |space| self.top_in(space).map(Into::into)))
    }
}

impl From<Natural<'_>> for OrdinalBuf {
    fn from(natural: Natural<'_>) -> Self {
        or_panic(with_workspace(0, |space| natural.to_ordinal_in(space).map(Into::into)))
    }
}
