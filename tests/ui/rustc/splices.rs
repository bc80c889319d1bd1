use worms::{Ordinal, Worm, assert_order, ordinal, worm};

const W: Worm = worm!(ω 0 ω);
const NAME: &str = "ω";

assert_order!(#W < ε_0 + 1);

const A: Ordinal = ordinal!(#NAME + 1);

fn main() {}
