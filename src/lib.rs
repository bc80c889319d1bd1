//! Ordinals, worms and spiders written inline in Rust, and compared by the compiler. A worm states that a
//! theory of arithmetic is consistent, over and over, and its ordinal measures how strong that is. These are the
//! notation systems of D. Fernández-Duque's [*Worms and Spiders*](https://arxiv.org/abs/1605.08867),
//! with Buchholz's, Madore's and Veblen's functions beside them, and the logics RC and GLP.
//!
//! ```
//! use worms::{Ordinal, Worm, assert_order, ordinal, worm};
//!
//! const WORM: Worm = worm!(ω 0 ω);
//! const A: Ordinal = ordinal!(#WORM * ω + 1);
//! assert_order!(ω^ω < #A < madore(ψ(Ω^Ω)) == Γ_0);
//! assert_eq!(A.to_string(), "ω^(ε_0 + 1) + 1");
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | Write a constant | [`ordinal!`], [`worm!`], [`spider!`], [`formula!`] |
//! | Check a claim at compile time | [`assert_order!`], [`assert_rc!`], [`assert_glp!`] |
//! | Calculate | [`Ordinal`], [`Worm`], [`Formula`] |
#![cfg_attr(
    feature = "alloc",
    doc = " | Work with run-time values and text | [`ordinal_buf!`], [`OrdinalBuf`], [`Reader`] |
 | Check that a recursion or a loop ends | [`#[measure(…)]`](measure), [`decreases!`] |
 | Meet ordinals for the first time | [`guide::tutorial`] |
 | Read the manual | [`guide`] |"
)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]
#![forbid(unsafe_code)]

mod macros;
#[cfg(feature = "alloc")]
mod run_time;
#[cfg(feature = "alloc")]
mod termination;

#[cfg(feature = "alloc")]
#[doc(hidden)]
pub use termination::instance as __instance;
#[cfg(feature = "proptest")]
pub use worm_core::strategy;
#[cfg(feature = "serde")]
pub use worm_core::text_or_integer;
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
/// Checks at run time that each recursive call of a function has a smaller measure than its caller.
///
/// It is [`decreases!`] with the same input, as the function's first statement. It works on methods and generic
/// functions, but not on an `async fn`. If the dependency is renamed, write `#[measure(crate = name, …)]`.
///
/// ```
/// #[worms::measure(ω * #m + #n)]
/// fn ackermann(m: u64, n: u64) -> u64 {
///     match (m, n) {
///         (0, _) => n + 1,
///         (_, 0) => ackermann(m - 1, 1),
///         _ => ackermann(m - 1, ackermann(m, n - 1)),
///     }
/// }
///
/// assert_eq!(ackermann(2, 3), 9);
/// ```
///
#[cfg(feature = "alloc")]
pub use worm_macros::measure;
#[doc(hidden)]
pub use {worm_core::expansion as __program, worm_macros as __macros};

/// A page links to another as `[text][page]`, and defines `page` as its file. The definitions here come
/// first, and so take the place of those. rustdoc carries no files, so a picture shows as its description.
#[cfg(all(any(doc, doctest), feature = "alloc"))]
macro_rules! guide {
    ($links:literal $($(#[$condition:meta])? $page:ident $title:literal $file:literal)*) => {
        /// The manual.
        pub mod guide {$(
            $(#[$condition])?
            #[doc = concat!(
                $title, "\n\n", $links,
                "\n[counting-picture]: data:image/svg+xml;base64,",
                include_str!("../docs/counting.svg.base64"),
                "\n[worm-picture]: data:image/svg+xml;base64,",
                include_str!("../docs/tutorial-worm.svg.base64"),
                "\n\n", include_str!($file)
            )]
            pub mod $page {}
        )*}
    };
}

#[cfg(all(any(doc, doctest), feature = "alloc"))]
guide! {
    "[calculator]: crate::guide::calculator
[deciding]: crate::guide::deciding
[laws]: crate::guide::laws
[limits]: crate::guide::limits
[logic]: crate::guide::logic
[mathematics]: crate::guide::mathematics
[notation]: crate::guide::notation
[other-notations]: crate::guide::other_notations
[performance]: crate::guide::performance
[programs]: crate::guide::programs
[proof]: crate::guide::proof
[tutorial]: crate::guide::tutorial"
    tutorial "From counting past infinity to what a worm says." "../docs/tutorial.md"
    notation "The grammar of the macros and of text." "../docs/notation.md"
    library "Types, operations, printing and features." "../docs/library.md"
    programs "Generics, patterns, run-time values and termination." "../docs/programs.md"
    #[cfg(any(feature = "laws", not(doctest)))]
    laws "Proofs for all ordinals, at compile time." "../docs/laws.md"
    other_notations "Buchholz, Madore, Veblen and the hierarchies." "../docs/other-notations.md"
    calculator "The command `worms`, and the web page." "../docs/calculator.md"
    mathematics "From the paper to the API." "../docs/mathematics.md"
    deciding "Collapses and projections, and what is proved." "../docs/deciding.md"
    proof "The proof of that procedure, and of the paper's conjecture." "../docs/proof.md"
    logic "RC and GLP, and their evidence." "../docs/logic.md"
    limits "Sizes, work, and the const evaluator." "../docs/limits.md"
    performance "Figures, and the commands that give them." "../docs/performance.md"
    architecture "The code and its tests." "../docs/architecture.md"
}

#[cfg(all(doctest, feature = "alloc"))]
#[doc = include_str!("../README.md")]
struct Readme;
