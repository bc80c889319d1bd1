//! The operations of worms and spiders.

use core::cmp::Ordering;

use super::operations::{example, failures, operations};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::ordinal::Ordinal;
use crate::owned::operand::Operand;
use crate::owned::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf,
};
use crate::spider::Spider;
use crate::support::error::{Error, or_panic};
use crate::support::memory::with_workspace;
use crate::worm::Worm;

operations! {
    Worm, WormBuf, "Strength, and other operations";
    /// The order type: the place of the worm in the order of consistency strength.
    order_type_in => checked_order_type, order_type() -> OrdinalBuf,
        "worm!(1).order_type()" == "ordinal!(ω)";
    /// `o_level(self)`: the order type of the entries before the first that is below `level`, each demoted
    /// by it. The values at all levels are the spectrum.
    order_type_at_in => checked_order_type_at, order_type_at(level: Ordinal) -> OrdinalBuf,
        "worm!(ω 1 ω).order_type_at(1)" == "ordinal!(ε_0 * 2)";
    /// The countable ordinal `π(self)`, which is the order type if that is countable.
    projection_in => checked_projection, projection() -> OrdinalBuf,
        "worm!(Ω).projection()" == "Ordinal::GAMMA_0";
    /// Compares order types: `Less` means `self ◁ other`.
    compare_strength_in => checked_compare_strength, compare_strength(other: Worm) -> Ordering,
        "worm!(1).compare_strength(worm!(Ω))" == "core::cmp::Ordering::Less";
    /// Whether the order types are equal, so that each worm implies the other.
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: Worm) -> bool,
        "worm!(1).is_equivalent(worm!(1 0))" == "true";
    /// The entries of `self`, then those of `other`.
    concat_in => checked_concat, concat(other: Worm) -> WormBuf,
        "worm!(1).concat(worm!(0 2))" == "worm!(1 0 2)";
    /// `amount↑self`: each entry `x` becomes `amount + x`.
    promote_in => checked_promote, promote(amount: Ordinal) -> WormBuf,
        "worm!(0 1).promote(1)" == "worm!(1 2)";
    /// `amount↓self`: each entry `x` becomes `-amount + x`. No entry is below the amount.
    demote_in
        fails "[`Error::EntryTooSmall`] if an entry is below `amount`."
        => checked_demote, demote(amount: Ordinal) -> WormBuf,
        "worm!(1 ω).demote(1)" == "worm!(0 ω)";
    /// The norm of Definition 5.7: a step for each entry, and one for each demotion by a minimum.
    norm_in => checked_norm, norm() -> usize,
        "worm!(ω 0 ω).norm()" == "5";
    /// The 1-norm of Definition 4.25: a step for each entry, and one for each demotion by 1. Every
    /// entry is finite.
    one_norm_in
        fails "[`Error::InfiniteEntry`] unless every entry is finite."
        => checked_one_norm, one_norm() -> OrdinalBuf,
        "worm!(2).one_norm()" == "3";
    /// The one worm in Beklemishev's normal form that is equivalent to `self`.
    normal_form_in => checked_normal_form, normal_form() -> WormBuf,
        "worm!(1 0).normal_form()" == "worm!(1)";
    /// A worm that is equivalent to `self & other`.
    conjunction_in => checked_conjunction, conjunction(other: Worm) -> WormBuf,
        "worm!(1).conjunction(worm!(0 2))" == "worm!(1 0 2)";
    /// Whether RC derives `self ⇒ conclusion`.
    derives_in => checked_derives, derives(conclusion: Worm) -> bool,
        "worm!(1).derives(worm!(0 0))" == "true";
    /// Whether `self ◁_level other`: whether RC derives `other ⇒ <level>self`.
    is_below_in => checked_is_below, is_below(level: Ordinal, other: Worm) -> bool,
        "worm!(1 1).is_below(1, worm!(2))" == "true";
    /// The worm as a formula.
    to_formula_in => checked_to_formula, to_formula() -> FormulaBuf,
        "worm!(1 0).to_formula()" == "formula!(<1><0>T)";
}

operations! {
    Spider, SpiderBuf, "Strength, and other operations";
    /// The order type: the place of the spider in the order of consistency strength.
    order_type_in => checked_order_type, order_type() -> OrdinalBuf,
        "spider!(<1/0>).order_type()" == "ordinal!(ω)";
    /// `o_level(self)`: the order type of the entries before the first that is below `level`, each demoted
    /// by it. The values at all levels are the spectrum.
    order_type_at_in => checked_order_type_at, order_type_at(level: Ordinal) -> OrdinalBuf,
        "spider!(<ω/0> <1/0> <ω/0>).order_type_at(1)" == "ordinal!(ε_0 * 2)";
    /// The countable ordinal `π(self)`, which is the order type if that is countable.
    projection_in => checked_projection, projection() -> OrdinalBuf,
        "spider!(<0/1>).projection()" == "Ordinal::GAMMA_0";
    /// Compares order types: `Less` means `self ◁ other`.
    compare_strength_in => checked_compare_strength, compare_strength(other: Spider) -> Ordering,
        "spider!(<1/0>).compare_strength(spider!(<0/1>))" == "core::cmp::Ordering::Less";
    /// Whether the order types are equal, so that each spider implies the other.
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: Spider) -> bool,
        "spider!(<1/0>).is_equivalent(spider!(<1/0> <0/0>))" == "true";
    /// The entries of `self`, then those of `other`.
    concat_in => checked_concat, concat(other: Spider) -> SpiderBuf,
        "spider!(<0/1>).concat(spider!(<1/0>))" == "spider!(<0/1> <1/0>)";
    /// `amount↑self`, which is `♯(amount↑♭self)`.
    promote_in => checked_promote, promote(amount: Ordinal) -> SpiderBuf,
        "spider!(<1/0>).promote(Ordinal::BIG_OMEGA)" == "spider!(<1/1>)";
    /// `amount↓self`, which is `♯(amount↓♭self)`. No entry is below the amount.
    demote_in
        fails "[`Error::NegativeDifference`] if an entry is below the amount."
        => checked_demote, demote(amount: Ordinal) -> SpiderBuf,
        "spider!(<1/1>).demote(Ordinal::BIG_OMEGA)" == "spider!(<1/0>)";
}

operations! {
    AutonomousWorm, AutonomousWormBuf, "Strength, and other operations";
    /// The order type: the place of the worm in the order of consistency strength.
    order_type_in => checked_order_type, order_type() -> OrdinalBuf,
        "autonomous_worm!([[]]).order_type()" == "ordinal!(ω)";
    /// The countable ordinal `π(self)`, which is the order type if that is countable.
    projection_in => checked_projection, projection() -> OrdinalBuf,
        "autonomous_worm!(Ω).projection()" == "Ordinal::GAMMA_0";
    /// Compares order types: `Less` means `self ◁ other`.
    compare_strength_in
        => checked_compare_strength, compare_strength(other: AutonomousWorm) -> Ordering,
        "autonomous_worm!([[]]).compare_strength(autonomous_worm!(Ω))"
            == "core::cmp::Ordering::Less";
    /// Whether the order types are equal, so that each worm implies the other.
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: AutonomousWorm) -> bool,
        "autonomous_worm!([[]]).is_equivalent(autonomous_worm!([[]] []))" == "true";
}

operations! {
    AutonomousSpider, AutonomousSpiderBuf, "Strength, and other operations";
    /// The order type: the place of the spider in the order of consistency strength.
    order_type_in => checked_order_type, order_type() -> OrdinalBuf,
        "autonomous_spider!(((/)/)).order_type()" == "ordinal!(ω)";
    /// The countable ordinal `π(self)`, which is the order type if that is countable.
    projection_in => checked_projection, projection() -> OrdinalBuf,
        "autonomous_spider!((/(/))).projection()" == "Ordinal::GAMMA_0";
    /// Compares order types: `Less` means `self ◁ other`.
    compare_strength_in
        => checked_compare_strength, compare_strength(other: AutonomousSpider) -> Ordering,
        "autonomous_spider!(((/)/)).compare_strength(autonomous_spider!((/(/))))"
            == "core::cmp::Ordering::Less";
    /// Whether the order types are equal, so that each spider implies the other.
    is_equivalent_in => checked_is_equivalent, is_equivalent(other: AutonomousSpider) -> bool,
        "autonomous_spider!(((/)/)).is_equivalent(autonomous_spider!(((/)/) (/)))" == "true";
}
