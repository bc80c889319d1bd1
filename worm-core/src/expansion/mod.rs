//! What the macros expand to. Not public interface: it changes with `worm-macros`.
//!
//! What depends on a splice becomes `code`: steps that rustc's const evaluator runs for a constant, and
//! the program itself for a run-time value.

#![allow(missing_docs)]

mod admission;
mod assertion;
pub mod code;
mod constant;
#[cfg(feature = "alloc")]
mod run_time;
#[cfg(feature = "alloc")]
pub(crate) mod termination;

pub use crate::functions::Claim;
pub use crate::functions::splice::{
    AsAnyEntries, AsBareEntry, AsFormula, AsOrdinal, AsSpiderEntries, AsWormEntries, Splice,
};
pub use crate::functions::table::algorithms;
pub use assertion::{
    assert_order, assert_rc, check_order, index, order_holds, rc_holds, refuse, require_few_turns,
};
pub use constant::{Padded, evaluate, evaluate_inline};
#[cfg(feature = "alloc")]
pub use {
    crate::expansion::termination::{Calls, enter, recursion_group},
    crate::owned::lend::{Lend, lend},
    crate::support::error::or_panic,
    run_time::{compute, known, polynomial, room},
};

/// The views under the names that the expansions use.
///
/// rustc warns of a crate whose Greek identifiers all look like Latin ones, as `ε` and `φ` do. A name
/// with `ω` settles that. A `Cautious` one has a place for a constant that warns, even in a pattern.
pub mod views {
    macro_rules! aliases {
        ($($view:ident $greek:ident $cautious:ident,)*) => {$(
            pub use crate::$view;
            pub type $greek<'a> = $view<'a>;
            pub type $cautious<'a, const UNUSED: bool> = $view<'a>;
        )*};
    }

    aliases! {
        Ordinal Ordinalω CautiousOrdinal,
        Worm Wormω CautiousWorm,
        Spider Spiderω CautiousSpider,
        AutonomousWorm AutonomousWormω CautiousAutonomousWorm,
        AutonomousSpider AutonomousSpiderω CautiousAutonomousSpider,
        Formula Formulaω CautiousFormula,
    }
}
