//! A Goodstein sequence. Write a number in hereditary base `b`, raise the base, and subtract one. The
//! numbers soar, but with `ω` for the base they fall, so the sequence reaches zero.

use worms::{Error, Ordinal, OrdinalBuf};

/// `number` in hereditary base `base`, with `new_base` put in its place.
fn rebase(
    number: &OrdinalBuf,
    base: &OrdinalBuf,
    new_base: Ordinal<'_>,
) -> Result<OrdinalBuf, Error> {
    let (mut rest, mut place, mut sum) = (number.clone(), 0_u32, OrdinalBuf::default());
    while !rest.is_zero() {
        let digit;
        (rest, digit) = rest.checked_div_rem(base)?;
        if !digit.is_zero() {
            let power = new_base.checked_pow(&rebase(&place.into(), base, new_base)?)?;
            sum = power.checked_mul(&digit)?.checked_add(&sum)?;
        }
        place += 1;
    }
    Ok(sum)
}

fn main() -> Result<(), Error> {
    let (mut number, mut previous) =
        (OrdinalBuf::from(12_u8), OrdinalBuf::from(Ordinal::EPSILON_0));
    println!("base  {:>16}  ordinal", "number");
    for base in (2_u8..=12).map(OrdinalBuf::from) {
        let ordinal = rebase(&number, &base, Ordinal::OMEGA)?;
        assert!(ordinal < previous);
        println!("{base:>4}  {number:>16}  {ordinal}");
        number = rebase(&number, &base, base.successor().view())?.checked_predecessor()?;
        previous = ordinal;
    }
    Ok(())
}
