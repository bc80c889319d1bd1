//! The search for a counterexample to a comparison with variables. It can refute one, but never prove it.

use worm_core::eval::{Law, Line};
use worms::{Error, Ordinal, OrdinalBuf, ParseError, Value, ordinal};

use crate::expression::MOST_PARTS;

/// An instance costs one for itself, and one more for each sixteen words of its sides.
const BUDGET: usize = 25_000;
/// What an instance costs that passes a limit only after much work.
const EXHAUSTING: usize = BUDGET / 4;
const MOST_CONSTANTS: usize = 4;

/// The simplest ordinals of each kind, and the least fixed point of each function.
const SIMPLEST: [Ordinal<'static>; 16] = [
    ordinal!(0),
    ordinal!(1),
    ordinal!(2),
    ordinal!(w),
    ordinal!(3),
    ordinal!(w + 1),
    ordinal!(w * 2),
    ordinal!(w ^ 2),
    ordinal!(w ^ 2 + w),
    ordinal!(w ^ w),
    ordinal!(eps_0),
    ordinal!(zeta_0),
    ordinal!(phi(3, 0)),
    ordinal!(Gamma_0),
    ordinal!(phi(1, 1, 0)),
    ordinal!(Omega),
];

/// These come after the claim's own constants.
const FURTHER: [&str; 28] = [
    "4",
    "ω + 2",
    "ω·2 + 1",
    "ω^2 + 1",
    "ω^(ω + 1)",
    "ε_0 + 1",
    "ε_0·2",
    "ε_1",
    "Ω + 1",
    "Ω_2",
    "ω^3",
    "ω^ω^ω",
    "5",
    "ω·3",
    "ω^2 + ω + 1",
    "ω^2·2",
    "ω^ω + 1",
    "ε_0·ω",
    "ε_ω",
    "φ(ω, 0)",
    "Γ_0 + 1",
    "Γ_1",
    "SVO",
    "BHO",
    "Ω·2",
    "ε_(Ω + 1)",
    "Ω_ω",
    "Ω_Ω",
];

pub(crate) struct Search {
    /// The instances that meet the conditions, and have a value.
    pub(crate) tried: usize,
    pub(crate) counterexample: Option<Vec<Value>>,
}

/// The greatest parts without a variable, each with the ordinals next to it.
fn constants(line: &Line<'_>) -> Vec<OrdinalBuf> {
    let parts = line.parts(MOST_PARTS).unwrap_or_default();
    let mut values: Vec<_> = parts.iter().map(|part| line.evaluate(part).ok().flatten()).collect();
    for (place, part) in parts.iter().enumerate().rev() {
        if values[place].is_some() {
            for operand in part.operands.iter() {
                values[*operand] = None;
            }
        }
    }
    let mut constants = Vec::new();
    for value in values.into_iter().rev().flatten() {
        if let Value::Ordinal(value) = value
            && value > 2
            && !constants.contains(&value)
        {
            constants.push(value);
        }
    }
    let neighbours = |value: OrdinalBuf| {
        [value.checked_predecessor(), Ok(value.clone()), value.checked_successor()]
    };
    constants.into_iter().take(MOST_CONSTANTS).flat_map(neighbours).flatten().collect()
}

/// The values of a variable, simplest first.
fn candidates(constants: &[OrdinalBuf], is_natural: bool) -> Vec<OrdinalBuf> {
    let further = FURTHER.iter().map(|text| text.parse().expect("it is an ordinal"));
    let all = SIMPLEST
        .iter()
        .map(OrdinalBuf::from)
        .chain(constants.iter().cloned())
        .chain(further)
        .chain((6..=12_u8).map(OrdinalBuf::from));
    let mut candidates = Vec::new();
    for value in all.filter(|value| !is_natural || value.is_finite()) {
        if !candidates.contains(&value) {
            candidates.push(value);
        }
    }
    candidates
}

/// Steps to the next places up to `last`, the final one fastest. Tells whether there are any.
fn advance(places: &mut [usize], last: usize) -> bool {
    places.iter_mut().rev().any(|place| {
        *place = (*place + 1) % (last + 1);
        *place > 0
    })
}

/// Tries all combinations of the first candidate, then those of the first two, and so on.
pub(crate) fn search(
    line: &Line<'_>,
    law: Law<'_>,
    is_stopped: &dyn Fn() -> bool,
) -> Result<Search, ParseError> {
    let constants = constants(line);
    let ranges: Vec<_> =
        law.variables().iter().map(|name| candidates(&constants, law.is_natural(name))).collect();
    let mut tried = 0;
    let mut spent = 0;
    let mut first_error = None;
    let mut places = vec![0; ranges.len()];
    let mut last = 0;
    while spent < BUDGET
        && ranges.iter().any(|range| last < range.len())
        && !is_stopped()
        && !line.allowance().is_used_up()
    {
        let values = || {
            places
                .iter()
                .zip(&ranges)
                .filter_map(|(place, range)| Some(Value::from(range.get(*place)?.view())))
        };
        if places.contains(&last) {
            spent += 1;
            let is_whole = places.iter().zip(&ranges).all(|(place, range)| *place < range.len());
            match if is_whole { law.at(values(), |instance| instance.claim()) } else { Ok(None) } {
                Ok(Some(claim)) if line.decide(&claim)?.truth() == Some(false) => {
                    return Ok(Search {
                        tried: tried + 1,
                        counterexample: Some(values().collect()),
                    });
                }
                Ok(Some(claim)) => {
                    tried += 1;
                    spent += claim
                        .operands
                        .iter()
                        .filter_map(|side| side.words())
                        .map(<[u64]>::len)
                        .sum::<usize>()
                        / 16;
                }
                Ok(None) => {}
                Err(error) => {
                    spent +=
                        if error.reason() == Some(Error::TooMuchWork) { EXHAUSTING } else { 0 };
                    first_error.get_or_insert(error);
                }
            }
        }
        last += usize::from(!advance(&mut places, last));
    }
    first_error.filter(|_| tried == 0).map_or(Ok(Search { tried, counterexample: None }), Err)
}
