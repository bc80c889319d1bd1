//! A table that the compiler checks, and that is stored and read again with serde. Run it with
//! `--features serde`.

use serde::{Deserialize, Serialize};
use worms::{Ordinal, OrdinalBuf, assert_order, ordinal};

const THEORIES: [(&str, Ordinal); 4] = [
    ("PRA", ordinal!(ω ^ ω)),
    ("PA", ordinal!(ε_0)),
    ("ATR_0", ordinal!(Γ_0)),
    ("KP", ordinal!(BHO)),
];

assert_order!(
    for i in 1..#(THEORIES.len()): #(THEORIES[i - 1].1) < #(THEORIES[i].1),
    "each theory is stronger than the one before"
);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Theory {
    name: String,
    strength: OrdinalBuf,
}

fn main() -> Result<(), serde_json::Error> {
    let theories =
        THEORIES.map(|(name, strength)| Theory { name: name.into(), strength: strength.into() });
    let stored = serde_json::to_string_pretty(&theories)?;
    println!("{stored}");
    assert_eq!(serde_json::from_str::<Vec<Theory>>(&stored)?, theories);
    Ok(())
}
