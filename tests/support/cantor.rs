//! The same random ordinals below `ε_0` for this library and for `transfinite`.

use fastrand::Rng;
use transfinite::CnfTerm;
use worms::OrdinalBuf;

/// A sum of up to 4 terms with coefficients below 10, nested up to `levels` deep. The last level is a
/// natural number.
pub fn random(rng: &mut Rng, levels: u32) -> OrdinalBuf {
    if levels == 1 {
        return rng.u8(0..10).into();
    }
    let exponent = |rng: &mut Rng| {
        let levels = rng.u32(1..levels);
        random(rng, levels)
    };
    let mut exponents: Vec<OrdinalBuf> = (0..rng.u8(1..=4)).map(|_| exponent(rng)).collect();
    exponents.sort();
    exponents.dedup();
    exponents.iter().rev().map(|exponent| exponent.omega_pow() * rng.u64(1..10)).sum()
}

/// The same ordinal in `transfinite`, unless a coefficient passes its 32 bits.
pub fn to_transfinite(ordinal: &OrdinalBuf) -> Option<transfinite::Ordinal> {
    if ordinal.is_finite() {
        return u32::try_from(ordinal).ok().map(transfinite::Ordinal::new_finite);
    }
    let terms = ordinal.terms().map(|term| {
        let coefficient = term.coefficient().to_u64()?.try_into().ok()?;
        Some(CnfTerm::new(&to_transfinite(&term.exponent())?, coefficient).unwrap())
    });
    Some(transfinite::Ordinal::new_transfinite(&terms.collect::<Option<Vec<_>>>()?).unwrap())
}
