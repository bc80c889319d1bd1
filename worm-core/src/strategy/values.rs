//! The strategies. The tests of `worms` compile this file too, so it uses only the public interface.

extern crate alloc;

use alloc::string::String;
use alloc::{format, vec};
use core::str::FromStr;

use proptest::collection::vec as row_of;
use proptest::prelude::{BoxedStrategy, Just, Strategy};
use proptest::prop_oneof;
use proptest::sample::select;

use super::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, Ordinal, OrdinalBuf, ParseError, WormBuf,
};

fn naturals() -> impl Strategy<Value = OrdinalBuf> + Clone {
    (0_u8..6).prop_map(OrdinalBuf::from)
}

/// Sums of up to three terms, each a multiple of what `principal` makes of two smaller ordinals.
fn sums(principal: fn(u8, OrdinalBuf, OrdinalBuf) -> OrdinalBuf) -> BoxedStrategy<OrdinalBuf> {
    let recursive = naturals().prop_recursive(4, 24, 3, move |inner| {
        let term = (0_u8..8, inner.clone(), inner, 1_u64..4);
        row_of(term.prop_map(move |(choice, a, b, copies)| principal(choice, a, b) * copies), 1..4)
            .prop_map(|mut terms| {
                terms.sort_by(|a, b| b.cmp(a));
                terms.into_iter().sum()
            })
    });
    recursive.boxed()
}

/// Ordinals below `ε_0`.
pub fn ordinals_below_epsilon_0() -> BoxedStrategy<OrdinalBuf> {
    sums(|choice, a, _| if choice == 0 { Ordinal::ONE.into() } else { a.omega_pow() })
}

fn predicative_principal(choice: u8, a: OrdinalBuf, b: OrdinalBuf) -> OrdinalBuf {
    match choice % 4 {
        0 => Ordinal::ONE.into(),
        1 => a.omega_pow(),
        2 => a.veblen(&b),
        _ => a.hyperexp(&b),
    }
}

/// Ordinals below `Γ_0`.
pub fn ordinals_below_gamma_0() -> BoxedStrategy<OrdinalBuf> {
    sums(predicative_principal)
}

/// Ordinals from the whole range, with collapses and uncountable ones.
pub fn ordinals() -> BoxedStrategy<OrdinalBuf> {
    sums(|choice, a, b| match choice {
        4 => a.big_omega(),
        5 => a.psi(Ordinal::ZERO),
        6 => a.psi(Ordinal::ONE),
        7 => a.psi(&b),
        _ => predicative_principal(choice, a, b),
    })
}

/// Worms of up to `max_len` entries, drawn from a few values of `entries` so that some repeat.
///
/// # Panics
/// If a worm would pass the limit on size.
pub fn worms(
    entries: impl Strategy<Value = OrdinalBuf> + 'static,
    max_len: usize,
) -> BoxedStrategy<WormBuf> {
    let worm =
        (row_of(entries, 4), row_of(0_usize..4, 0..=max_len)).prop_map(|(palette, picks)| {
            WormBuf::from_entries(picks.into_iter().map(|pick| &palette[pick]))
                .expect("the worm is within the limits")
        });
    worm.boxed()
}

fn parsed<T: FromStr<Err = ParseError> + core::fmt::Debug + 'static>(
    texts: impl Strategy<Value = String> + 'static,
) -> BoxedStrategy<T> {
    texts.prop_map(|text| text.parse().expect("the text is well formed")).boxed()
}

fn modalities() -> impl Strategy<Value = &'static str> + Clone {
    select(vec!["0", "1", "2", "ω", "ω + 1", "ε_0", "Ω"])
}

fn formulas(
    leaves: &'static [&'static str],
    connectives: &'static [&'static str],
    prefixes: &'static [&'static str],
) -> BoxedStrategy<FormulaBuf> {
    parsed(select(leaves).prop_map(String::from).prop_recursive(5, 16, 2, move |inner| {
        prop_oneof![
            2 => (select(prefixes), modalities(), inner.clone())
                .prop_map(|(prefix, a, body)| prefix.replace('a', a) + &body),
            1 => (inner.clone(), select(connectives), inner)
                .prop_map(|(left, op, right)| format!("({left} {op} {right})")),
        ]
    }))
}

/// Formulas of RC, with the variables `p` and `q`.
pub fn rc_formulas() -> BoxedStrategy<FormulaBuf> {
    formulas(&["T", "p", "q"], &["&"], &["<a>"])
}

/// Formulas of RC without variables.
pub fn closed_rc_formulas() -> BoxedStrategy<FormulaBuf> {
    formulas(&["T"], &["&"], &["<a>"])
}

/// Variable-free formulas of GLP.
pub fn glp_formulas() -> BoxedStrategy<FormulaBuf> {
    formulas(&["T", "F"], &["&", "|", "->", "<->"], &["<a>", "[a]", "!"])
}

/// Formulas of GLP, with the variables `p` and `q`.
pub fn glp_formulas_with_variables() -> BoxedStrategy<FormulaBuf> {
    formulas(&["T", "F", "p", "q", "p", "q"], &["&", "|", "->", "<->"], &["<a>", "[a]", "!"])
}

/// Autonomous worms, with `Ω`.
pub fn autonomous_worms() -> BoxedStrategy<AutonomousWormBuf> {
    parsed(Just(String::new()).prop_recursive(4, 16, 3, |inner| {
        let entry =
            prop_oneof![3 => inner.prop_map(|worm| format!("({worm})")), 1 => Just("Ω".into())];
        row_of(entry, 0..4).prop_map(|entries| entries.concat())
    }))
}

/// Autonomous spiders.
pub fn autonomous_spiders() -> BoxedStrategy<AutonomousSpiderBuf> {
    parsed(Just(String::new()).prop_recursive(4, 16, 3, |inner| {
        let entry = (inner.clone(), inner).prop_map(|(top, bottom)| format!("({top}/{bottom})"));
        row_of(entry, 0..3).prop_map(|entries| entries.concat())
    }))
}
