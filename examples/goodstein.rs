//! A Goodstein sequence. Write a number in hereditary base `b`, raise the base, and subtract one. The
//! numbers soar, but with `ω` for the base they fall, so the sequence reaches zero.

use worms::{Error, LoopMeasure, OrdinalBuf, decreases};

fn main() -> Result<(), Error> {
    let mut number = OrdinalBuf::from(12_u8);
    let mut measure = LoopMeasure::new();
    println!("base  {:>16}  ordinal", "number");
    for base in 2..=12 {
        let ordinal = number.checked_hereditary(base)?;
        decreases!(loop measure, #ordinal);
        println!("{base:>4}  {number:>16}  {ordinal}");
        // The slow-growing hierarchy puts a number back for `ω`.
        number = ordinal.checked_slow(base + 1)?.checked_predecessor()?;
    }
    Ok(())
}
