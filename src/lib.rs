#![cfg_attr(feature = "alloc", doc = include_str!("../README.md"))]
#![cfg_attr(not(feature = "alloc"), doc = "Ordinals, worms and spiders, compared at compile time.")]
#![no_std]
#![forbid(unsafe_code)]

mod macros;
#[cfg(feature = "alloc")]
mod run_time;
#[cfg(feature = "alloc")]
mod termination;

#[cfg(feature = "proptest")]
pub use worm_core::strategy;
#[cfg(feature = "alloc")]
pub use worm_core::{
    Answer, AutonomousSpiderBuf, AutonomousWormBuf, Caution, CautionKind, Clause, Countermodel,
    Derivation, DerivationStep, Expansion, Explanation, ExplanationStep, FormulaBuf, Frame,
    GlpEvidence, GlpProof, Hierarchy, Inference, JModel, LoopMeasure, Operand, OrdinalBuf,
    ParseError, Readable, Reader, Reading, RecursionGroup, Rule, SpiderBuf, Stage, Valuation,
    Value, Violation, WormBuf, answer,
};
pub use worm_core::{
    AutonomousSpider, AutonomousWorm, Convention, Decomposition, Entries, Error, Factors, Form,
    Formula, Natural, Ordinal, Spider, SpiderEntry, Style, Styled, Term, Terms, Workspace, Worm,
    const_try, limits,
};
#[doc(hidden)]
pub use {worm_core::program as __program, worm_macros as __macros};

/// The manual: the pages under `docs/`.
#[cfg(all(any(doc, doctest), feature = "alloc"))]
pub mod guide {
    #[doc = include_str!("../docs/notation.md")]
    pub mod notation {}
    #[doc = include_str!("../docs/library.md")]
    pub mod library {}
    #[doc = include_str!("../docs/mathematics.md")]
    pub mod mathematics {}
    #[doc = include_str!("../docs/deciding.md")]
    pub mod deciding {}
    #[doc = include_str!("../docs/logic.md")]
    pub mod logic {}
    #[doc = include_str!("../docs/limits.md")]
    pub mod limits {}
    #[doc = include_str!("../docs/performance.md")]
    pub mod performance {}
    #[doc = include_str!("../docs/architecture.md")]
    pub mod architecture {}
}
