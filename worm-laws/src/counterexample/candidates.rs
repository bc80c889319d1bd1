//! The values that the search gives a variable.

use std::sync::LazyLock;

use worm_core::eval::Line;
use worm_core::{OrdinalBuf, Value};

use crate::claim::MOST_PARTS;

const MOST_CONSTANTS: usize = 4;
const MOST_PIECES: usize = 200;

/// Of a constant that is taken to pieces.
const MOST_TERMS: usize = 8;
const DEEPEST_EXPONENT: usize = 3;

/// The simplest ordinals of each kind, and the least fixed point of each function.
pub(super) static SIMPLEST: LazyLock<Vec<OrdinalBuf>> = LazyLock::new(|| {
    ordinals("0; 1; 2; ω; 3; ω + 1; ω·2; ω^2; ω^2 + ω; ω^ω; ε_0; ζ_0; φ(3, 0); Γ_0; φ(1, 1, 0); Ω")
});

/// These come after the claim's own constants.
static FURTHER: LazyLock<Vec<OrdinalBuf>> = LazyLock::new(|| {
    ordinals(
        "4; ω + 2; ω·2 + 1; ω^2 + 1; ω^(ω + 1); ε_0 + 1; ε_0·2; ε_1; Ω + 1; Ω_2; ω^3; ω^ω^ω; 5; \
         ω·3; ω^2 + ω + 1; ω^2·2; ω^ω + 1; ε_0·ω; ε_ω; φ(ω, 0); Γ_0 + 1; Γ_1; SVO; BHO; Ω·2; ε_(Ω \
         + 1); Ω_ω; Ω_Ω; 6; 7; 8; 9; 10; 11; 12",
    )
});

fn ordinals(list: &str) -> Vec<OrdinalBuf> {
    list.split("; ").map(|text| text.parse().expect("it is an ordinal")).collect()
}

fn different(values: impl IntoIterator<Item = OrdinalBuf>) -> Vec<OrdinalBuf> {
    let mut different = Vec::new();
    for value in values {
        if !different.contains(&value) {
            different.push(value);
        }
    }
    different
}

/// The values of the greatest parts without a variable, the last first.
pub(super) fn constants(line: &Line<'_>) -> Vec<OrdinalBuf> {
    let parts = line.parts(MOST_PARTS).unwrap_or_default();
    let mut values: Vec<_> = parts.iter().map(|part| line.evaluate(part).ok().flatten()).collect();
    for (place, part) in parts.iter().enumerate().rev() {
        if values[place].is_some() {
            for operand in &part.operands {
                values[*operand] = None;
            }
        }
    }
    different(values.into_iter().rev().filter_map(|value| match value? {
        Value::Ordinal(value) if value > 2 => Some(value),
        _ => None,
    }))
}

/// Simplest first, with the constants and the ordinals next to them.
pub(super) fn in_order(constants: &[OrdinalBuf]) -> Vec<OrdinalBuf> {
    let neighbours = |value: &OrdinalBuf| {
        [value.checked_predecessor(), Ok(value.clone()), value.checked_successor()]
    };
    let near = constants.iter().take(MOST_CONSTANTS).flat_map(neighbours).flatten();
    different(SIMPLEST.iter().cloned().chain(near).chain(FURTHER.iter().cloned()))
}

/// Of the constants that are small enough.
pub(super) fn pieces(constants: &[OrdinalBuf]) -> Vec<OrdinalBuf> {
    let small = constants.iter().filter(|constant| Value::from(constant.view()).__size() <= 256);
    let all =
        small.take(2 * MOST_CONSTANTS).flat_map(|constant| pieces_of(constant, DEEPEST_EXPONENT));
    let mut pieces = different(all);
    pieces.truncate(MOST_PIECES);
    pieces
}

/// Each head and tail of the normal form, with the coefficient at the cut also 0, 1, 2, one less and one
/// more; and the same within exponents.
fn pieces_of(value: &OrdinalBuf, depth: usize) -> Vec<OrdinalBuf> {
    let mut pieces = Vec::new();
    let mut head = OrdinalBuf::from(0_u8);
    for term in value.terms().take(MOST_TERMS) {
        let whole = OrdinalBuf::from(term);
        let Ok(exponent) = term.checked_exponent() else { break };
        let Ok(next) = head.checked_add(&whole) else { break };
        let Ok(tail) = value.checked_left_sub(&next) else { break };
        let Ok(principal) = worm_core::Ordinal::OMEGA.checked_pow(&exponent) else { break };
        let count = OrdinalBuf::from(term.coefficient());
        let near = [count.checked_predecessor(), count.checked_successor(), Ok(count)];
        for count in near.into_iter().flatten().chain([0_u8, 1, 2].map(OrdinalBuf::from)) {
            let Ok(cut) = principal.checked_mul(&count) else { continue };
            pieces.extend(
                [head.checked_add(&cut), cut.checked_add(&tail), Ok(count)].into_iter().flatten(),
            );
        }
        let inner = match term.checked_veblen_arguments() {
            Ok((level, argument)) if exponent == principal => vec![level, argument],
            _ => vec![exponent],
        };
        for inner in inner.iter().filter(|inner| depth > 0 && **inner < principal) {
            for piece in pieces_of(inner, depth - 1) {
                pieces.extend(worm_core::Ordinal::OMEGA.checked_pow(&piece));
                pieces.push(piece);
            }
        }
        pieces = different(pieces);
        pieces.truncate(MOST_PIECES);
        head = next;
    }
    pieces
}
