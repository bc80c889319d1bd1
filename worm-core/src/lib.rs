//! The mathematics behind the crate `worms`, as `const fn`s without `unsafe` or `std`.
//!
//! Depend on `worms`, which re-exports this crate's interface and adds the macros and the manual.

#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

/// The paragraph that leads from an `_in` form to the plain one, which has the example.
#[cfg(feature = "alloc")]
macro_rules! const_form_of {
    ($owned:ident::$plain:ident) => {
        concat!(
            "\n\n This is the const form of [`crate::",
            stringify!($owned),
            "::",
            stringify!($plain),
            "`]."
        )
    };
    ($plain:ident) => {
        concat!(
            "\n\n This is the const form of [`",
            stringify!($plain),
            "`](Self::",
            stringify!($plain),
            ")."
        )
    };
}

// Each layer imports only those that `docs/architecture.md` lists before it. They are declared in another
// order, in which rustdoc shows the everyday methods first, and the `_in` forms last.
#[cfg(feature = "alloc")]
mod owned;
mod print;

mod ordinal;

mod autonomous;
#[cfg(feature = "alloc")]
#[doc(hidden)]
pub mod eval;
#[doc(hidden)]
pub mod expansion;
#[cfg(feature = "alloc")]
mod explain;
mod formula;
#[doc(hidden)]
pub mod functions;
#[cfg(feature = "alloc")]
mod logic;
mod natural;
mod spider;
#[cfg(feature = "proptest")]
pub mod strategy;
mod support;
#[cfg(feature = "alloc")]
#[doc(hidden)]
pub mod syntax;
mod worm;

pub use autonomous::{AutonomousSpider, AutonomousWorm};
pub use formula::Formula;
pub use natural::Natural;
pub use ordinal::arithmetic::factor::Factors;
pub use ordinal::{Decomposition, Ordinal, Term, Terms};
#[cfg(feature = "serde")]
pub use owned::serde::text_or_integer;
pub use print::{Form, Style, Styled};
pub use spider::{Spider, SpiderEntry};
pub use support::convention::Convention;
pub use support::error::Error;
pub use support::limits;
pub use support::workspace::Workspace;
pub use worm::{Entries, Worm};
#[cfg(feature = "alloc")]
pub use {
    eval::answer::Answer,
    eval::reader::{Reader, Reading, answer},
    expansion::termination::{LoopMeasure, RecursionGroup},
    explain::hierarchy::{Expansion, Hierarchy, Stage},
    explain::order_type::{Explanation, ExplanationStep, Rule},
    logic::closed::Clause,
    logic::countermodel::Countermodel,
    logic::derivation::{Derivation, DerivationStep, Inference},
    logic::frame::{Frame, Valuation, Violation},
    logic::glp::evidence::{GlpEvidence, GlpProof, JModel},
    owned::operand::Operand,
    owned::{AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf},
    syntax::caution::{Caution, CautionKind},
    syntax::error::ParseError,
    syntax::value::{Readable, Value},
};
