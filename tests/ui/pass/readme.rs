#![deny(warnings)]

use worms::{Ordinal, Spider, Worm, assert_order, ordinal, spider, worm};

const WORM: Worm = worm!(ω 0 ω);
const X: Spider = spider!(<0/1> <ω/0>);
const A: Ordinal = ordinal!(#WORM * ω + 1);
assert_order!(#WORM == ε_0 * 2);
assert_order!(ω^ω < #A < #X, "the spider is the strongest");

fn main() {
    assert_eq!(A.to_string(), "ω^(ε_0 + 1) + 1");
}
