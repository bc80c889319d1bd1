//! Strategies for property tests with `proptest`. The owned types also implement `Arbitrary`.
//!
//! Values are small enough that a few operations on them stay within the limits, though a power
//! may not. Which values a seed gives may change between releases.
//!
//! ```
//! proptest::proptest!(|(a in worms::strategy::ordinals())| {
//!     assert!(a < &a + 1);
//! });
//! ```

mod values;

use proptest::prelude::{Arbitrary, BoxedStrategy, Strategy};
use proptest::prop_oneof;
pub use values::*;

use crate::ordinal::Ordinal;
use crate::owned::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf,
};
use crate::syntax::error::ParseError;

macro_rules! arbitrary {
    ($($owned:ty => $strategy:expr,)*) => {$(
        impl Arbitrary for $owned {
            type Parameters = ();
            type Strategy = BoxedStrategy<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                $strategy.boxed()
            }
        }
    )*};
}

arbitrary! {
    OrdinalBuf => ordinals(),
    WormBuf => worms(ordinals(), 8),
    SpiderBuf => worms(ordinals(), 8).prop_map(|worm| worm.sharp().into()),
    AutonomousWormBuf => autonomous_worms(),
    AutonomousSpiderBuf => autonomous_spiders(),
    FormulaBuf => prop_oneof![rc_formulas(), glp_formulas()],
}
