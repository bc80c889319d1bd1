//! The queries of each view that need no workspace, on its owned type.

use alloc::string::String;

use crate::error::or_panic;
use crate::owned::operand::Operand;
use crate::owned::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf,
};
use crate::{
    AutonomousSpider, AutonomousWorm, Clause, Countermodel, Derivation, Entries, Error,
    Explanation, Formula, GlpEvidence, Natural, Ordinal, Spider, SpiderEntry, Terms, Worm,
};

macro_rules! forward {
    ($view:ident, $owned:ident; $($name:ident($($operand:ident: $type:ident),*) -> $result:ty;)*) => {
        /// # Questions
        impl $owned {$(
            #[doc = concat!("See [`", stringify!($view), "::", stringify!($name), "`].")]
            #[track_caller]
            #[inline]
            pub fn $name<'o>(&self, $($operand: impl Operand<$type<'o>>),*) -> $result {
                $view::$name(self.view(), $($type { words: or_panic($operand.hold()).as_ref() }),*)
            }
        )*}
    };
}

forward! {
    Ordinal, OrdinalBuf;
    is_zero() -> bool;
    is_finite() -> bool;
    is_successor() -> bool;
    is_limit() -> bool;
    is_indecomposable() -> bool;
    is_multiplicatively_indecomposable() -> bool;
    is_prime() -> Result<bool, Error>;
    is_strongly_critical() -> bool;
    is_countable() -> bool;
    is_in_closure(level: Ordinal, bound: Ordinal) -> bool;
    is_in_projection_closure(level: Ordinal, bound: Ordinal) -> bool;
    level() -> Ordinal<'_>;
    depth() -> usize;
    terms() -> Terms<'_>;
    to_natural() -> Option<Natural<'_>>;
    sharp() -> SpiderEntry<'_>;
}

forward! {
    Worm, WormBuf;
    is_empty() -> bool;
    len() -> usize;
    min() -> Option<Ordinal<'_>>;
    max() -> Option<Ordinal<'_>>;
    head(level: Ordinal) -> Worm<'_>;
    entries() -> Entries<'_>;
    sharp() -> Spider<'_>;
    explain() -> Result<Explanation, Error>;
    to_svg() -> Result<String, Error>;
}

forward! {
    Spider, SpiderBuf;
    is_empty() -> bool;
    len() -> usize;
    head() -> Spider<'_>;
    body() -> Spider<'_>;
    entries() -> impl DoubleEndedIterator<Item = SpiderEntry<'_>> + Clone;
    flat() -> Worm<'_>;
}

forward! {
    AutonomousWorm, AutonomousWormBuf;
    is_empty() -> bool;
    is_predicative() -> bool;
    worm() -> Worm<'_>;
    to_svg() -> Result<String, Error>;
}

forward! {
    AutonomousSpider, AutonomousSpiderBuf;
    is_empty() -> bool;
    spider() -> Spider<'_>;
    to_svg() -> Result<String, Error>;
}

forward! {
    Formula, FormulaBuf;
    is_strictly_positive() -> bool;
    has_variables() -> bool;
    countermodel(conclusion: Formula) -> Result<Option<Countermodel>, Error>;
    derivation(conclusion: Formula) -> Result<Option<Derivation>, Error>;
    glp_evidence() -> Result<GlpEvidence, Error>;
    is_glp_theorem() -> Result<bool, Error>;
    glp_counterexample() -> Result<Option<Clause>, Error>;
}

impl FormulaBuf {
    /// See [`Formula::is_glp_theorem_within`].
    #[inline]
    pub fn is_glp_theorem_within(&self, steps: u64) -> Result<bool, Error> {
        self.view().is_glp_theorem_within(steps)
    }

    /// See [`Formula::glp_evidence_within`].
    #[inline]
    pub fn glp_evidence_within(&self, steps: u64) -> Result<GlpEvidence, Error> {
        self.view().glp_evidence_within(steps)
    }
}

impl WormBuf {
    /// See [`Worm::body`].
    pub fn body<'o>(&self, level: impl Operand<Ordinal<'o>>) -> Result<Worm<'_>, Error> {
        self.view().body(Ordinal { words: level.hold()?.as_ref() })
    }
}
