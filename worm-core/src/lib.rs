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

// In this order rustdoc shows the everyday methods first, and the `_in` forms last.
mod methods;
mod print;

mod ordinal;

mod autonomous;
mod convention;
mod error;
pub mod limits;
mod logic;
mod natural;
#[cfg(feature = "alloc")]
mod owned;
#[doc(hidden)]
pub mod program;
mod slices;
mod spider;
#[cfg(feature = "proptest")]
pub mod strategy;
#[cfg(feature = "alloc")]
#[doc(hidden)]
pub mod syntax;
mod tape;
#[cfg(feature = "alloc")]
mod termination;
mod workspace;
mod worm;

pub use autonomous::{AutonomousSpider, AutonomousWorm};
pub use convention::Convention;
pub use error::Error;
pub use logic::formula::Formula;
pub use natural::Natural;
pub use ordinal::arithmetic::factor::Factors;
pub use ordinal::{Decomposition, Ordinal, Term, Terms};
#[cfg(feature = "serde")]
pub use owned::serde::text_or_integer;
pub use print::{Form, Style, Styled};
pub use spider::{Spider, SpiderEntry};
pub use workspace::Workspace;
pub use worm::{Entries, Worm};
#[cfg(feature = "alloc")]
pub use {
    logic::closed::Clause,
    logic::countermodel::Countermodel,
    logic::derivation::{Derivation, DerivationStep, Inference},
    logic::frame::{Frame, Valuation, Violation},
    logic::glp::evidence::{GlpEvidence, GlpProof, JModel},
    owned::operand::Operand,
    owned::{AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf},
    print::expansion::{Expansion, Hierarchy, Stage},
    print::explanation::{Explanation, ExplanationStep, Rule},
    syntax::answer::{Answer, answer},
    syntax::caution::{Caution, CautionKind},
    syntax::error::ParseError,
    syntax::reader::{Reader, Reading},
    syntax::value::{Readable, Value},
    termination::{LoopMeasure, RecursionGroup},
};
