//! The macros. Each wrapper passes `$crate` on, so that the crate may be renamed or re-exported.

#[cfg(feature = "alloc")]
macro_rules! grammar_link {
    () => {
        "\nThe manual's page [Notation](crate::guide::notation) has the grammar."
    };
}

/// An [`Ordinal`](crate::Ordinal), built at compile time from tokens or from a string.
///
/// | Form | Gives |
/// |---|---|
/// | `ordinal!(ω^2 + 1)`, `ordinal!("ω² + 1")` | A constant, which is also a pattern |
/// | `ordinal!(#A * ω + #(f(B)))` | A constant, from the constants that `#` splices in |
/// | `ordinal!(const ω^#N)` | The same, from generics or `Self` |
/// | `ordinal!(in space, ω^#a * #n)` | A `Result` in a [`Workspace`](crate::Workspace), from parameters and locals |
///
/// If rustc says "attempt to use a non-constant value in a constant" (E0435), a splice is a parameter or a local:
/// write `ordinal_buf!(…)`, or in a `const fn` `ordinal!(in space, …)`. `ψ` is
/// the paper's function, with `ψ(0) = Γ_0`; for another author's, write `buchholz(…)` or `madore(…)`.
///
/// ```
/// use worms::{Ordinal, ordinal};
///
/// const TOWER: Ordinal = ordinal!(ω^ω^ω);
/// assert_eq!(ordinal!(1 + w), Ordinal::OMEGA);
/// assert_eq!(ordinal!(#TOWER + ε_0), Ordinal::EPSILON_0);
/// assert_eq!(ordinal!("ω² × 2"), ordinal!(ω^2 * 2));
/// ```
///
/// With `in`, the splices are views or integers. It runs in const code and at run time, and needs no allocator.
///
/// ```
/// use worms::{Error, Ordinal, Workspace, ordinal};
///
/// const fn scaled<'w>(a: Ordinal<'_>, n: u32, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
///     ordinal!(in space, ω^#a * #n + 1)
/// }
///
/// worms::assert_order!(#(|space| scaled(Ordinal::OMEGA, 3, space)) == ω^ω * 3 + 1);
/// ```
///
/// After `const`, its splices may mention generics
/// and `Self`, and its value has at most [`MAX_INLINE_WORDS`](crate::limits::MAX_INLINE_WORDS).
///
/// ```
/// use worms::{Ordinal, ordinal};
///
/// fn power<const N: usize>() -> Ordinal<'static> {
///     ordinal!(const ω^#N)
/// }
///
/// assert!(matches!(power::<2>(), ordinal!(ω * ω)));
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! ordinal {
    ($($notation:tt)*) => { $crate::__macros::ordinal! { $crate $($notation)* } };
}

/// A [`Worm`](crate::Worm): a row of ordinals, outermost first, bare or in angle brackets.
///
/// | Form | Gives |
/// |---|---|
/// | `worm!(2 0 ω+1)`, `worm!(<2><0><ω + 1>T)` | A constant, which is also a pattern. The closing `T` may be left out |
/// | `worm!(#A ..#WORM <#WORM>)` | From constants: an ordinal, the entries of a worm, and its order type as one entry |
/// | `worm!(const …)`, `worm!(in space, …)` | From generics, or from parameters and locals, as with [`ordinal!`] |
///
/// ```
/// use worms::{Worm, worm};
///
/// const WORM: Worm = worm!(ω 0 ω);
/// assert_eq!(worm!(T), Worm::TOP);
/// assert_eq!(worm!(promote(ω, 1 ..#WORM)), worm!(ω+1 <ω*2> ω <ω*2> T));
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! worm {
    ($($notation:tt)*) => { $crate::__macros::worm! { $crate $($notation)* } };
}

/// A [`Spider`](crate::Spider): a row of entries `<λ/μ>`, each with `λ < Ω_(μ+1)`.
///
/// A spider is a worm whose entries may be uncountable: `<λ/μ>` is the entry `Ω_μ + λ`.
///
/// | Form | Gives |
/// |---|---|
/// | `spider!(<0/1> <ω/0>)`, `spider!(T)` | A constant, which is also a pattern |
/// | `spider!(<#A/1> ..#SPIDER)` | From constants: an ordinal, and the entries of a spider |
/// | `spider!(const …)`, `spider!(in space, …)` | From generics, or from parameters and locals, as with [`ordinal!`] |
///
/// ```
/// use worms::{spider, worm};
///
/// assert_eq!(spider!(<0/1> <ω/0>), worm!(Ω ω).sharp());
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! spider {
    ($($notation:tt)*) => { $crate::__macros::spider! { $crate $($notation)* } };
}

/// An [`AutonomousWorm`](crate::AutonomousWorm): a row of `[worm]`, `(worm)` and `Ω`.
///
/// Round brackets need a closing `T`, or a string: rustfmt removes doubled ones from anything that
/// looks like a Rust expression.
///
/// ```
/// use worms::{autonomous_worm, worm};
///
/// assert_eq!(autonomous_worm!([[[]]] Ω).worm(), worm!(ω Ω));
/// assert_eq!(autonomous_worm!((()) T), autonomous_worm!("(())"));
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! autonomous_worm {
    ($($notation:tt)*) => { $crate::__macros::autonomous_worm! { $crate $($notation)* } };
}

/// An [`AutonomousSpider`](crate::AutonomousSpider): a row of `(X/Y)`, where either side may be empty.
///
/// ```
/// use worms::{autonomous_spider, spider};
///
/// assert_eq!(autonomous_spider!(((/(/))/)).spider(), spider!(<Γ_0/0>));
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! autonomous_spider {
    ($($notation:tt)*) => { $crate::__macros::autonomous_spider! { $crate $($notation)* } };
}

/// A [`Formula`](crate::Formula) of RC or of GLP.
///
/// RC has `T`, variables, `<a>F` and `&`. GLP adds `F`, `!`, `[a]`, `|`, `->` and `<->`. `#` splices in a
/// constant formula or worm, or an ordinal for a modality.
///
/// ```
/// use worms::{Formula, Worm, formula, worm};
///
/// const WORM: Worm = worm!(1 0);
/// assert_eq!(formula!(T), Formula::TOP);
/// assert_eq!(formula!(#WORM & <ω>p), formula!(<1><0>T & <ω>p));
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! formula {
    ($($notation:tt)*) => { $crate::__macros::formula! { $crate $($notation)* } };
}

/// Checks a chain of `<`, `<=`, `==`, `!=`, `>=` and `>` at compile time, as an item or a statement.
///
/// A worm or a spider stands for its order type. A string literal may follow as a message. A splice is
/// a constant; compare run-time values by `assert!` and `ordinal_buf!`.
///
/// ```
/// worms::assert_order!(ε_0 < worm(ω 0 ω) <= Γ_0, "two copies of ε_0");
/// ```
///
/// After `for`, the claim is checked for each combination of the values.
///
/// ```
/// use worms::{Ordinal, assert_order, ordinal};
///
/// const RANKS: [Ordinal; 3] = [ordinal!(7), ordinal!(ω), ordinal!(ω^2)];
/// assert_order!(for a, b in [0, 1, ω, ε_0] if a < b: ω^a < ω^b);
/// assert_order!(for rank in #RANKS: rank < ε_0);
/// assert_order!(for i in 1..#(RANKS.len()): #(RANKS[i - 1]) < #(RANKS[i]), "the table ascends");
/// ```
///
/// Without `in`, and with the feature `laws`, it compiles exactly if it is proved for all ordinals.
///
/// ```
/// # #[cfg(feature = "laws")]
/// worms::assert_order!(for a, b if a < b: ω^a < ω^b);
/// ```
///
/// A false claim fails `cargo check`, and shows both sides in normal form.
///
/// ```compile_fail
/// worms::assert_order!(1 + ω > ω);
/// ```
///
/// After `const` it is an expression, whose splices may mention generics and `Self`. In a generic
/// function it is checked for each instance, by `cargo build` and not by `cargo check`.
///
/// ```
/// fn below_omega_squared<const N: u64>() {
///     worms::assert_order!(const ω * #N < ω^2)
/// }
///
/// below_omega_squared::<7>();
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! assert_order {
    (const $($claim:tt)*) => {
        const { $crate::__macros::assert_order! { $crate const $($claim)* } }
    };
    ($($claim:tt)*) => { $crate::__macros::assert_order! { $crate $($claim)* } };
}

/// Checks at compile time that the reflection calculus derives `A => B` or `A <=> B`, or, after
/// `unprovable`, that it does not.
///
/// A failure without splices shows a countermodel. A string literal may follow as a message. After
/// `const` it is an expression, as [`assert_order!`] is.
///
/// ```
/// use worms::{Worm, assert_rc, worm};
///
/// const WORM: Worm = worm!(ω ω);
/// assert_rc!(<1>p & <0>q <=> <1>(p & <0>q));
/// assert_rc!(<ω+1>T => <ω>#WORM);
/// assert_rc!(unprovable <0>T => <1>T);
/// assert_rc!(for m, n if m <= n: <n>p => <m>p, "for all ordinals");
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! assert_rc {
    // In these three, `const` is a variable.
    (const & $($claim:tt)*) => { $crate::assert_rc! { (const) & $($claim)* } };
    (const => $($claim:tt)*) => { $crate::assert_rc! { (const) => $($claim)* } };
    (const <= > $($claim:tt)*) => { $crate::assert_rc! { (const) <=> $($claim)* } };
    (const $($claim:tt)*) => { const { $crate::__macros::assert_rc! { $crate const $($claim)* } } };
    ($($claim:tt)*) => { $crate::__macros::assert_rc! { $crate $($claim)* } };
}

/// Checks at compile time that GLP proves a formula, or, after `unprovable`, that it does not.
///
/// A failure shows a countermodel, or without variables a clause of the negation. The decider runs inside
/// the macro, so it takes no splices. A string literal may follow as a message.
///
/// ```
/// worms::assert_glp!([0]([0]p -> p) -> [0]p, "Löb's axiom");
/// worms::assert_glp!(<0>T -> ![0]<0>T, "Gödel's second incompleteness theorem");
/// worms::assert_glp!(unprovable <0>T);
/// worms::assert_glp!(for m, n if m < n: <m>p -> [n]<m>p, "for all ordinals");
/// ```
#[cfg_attr(feature = "alloc", doc = grammar_link!())]
#[macro_export]
macro_rules! assert_glp {
    ($($claim:tt)*) => { $crate::__macros::assert_glp! { $crate $($claim)* } };
}
