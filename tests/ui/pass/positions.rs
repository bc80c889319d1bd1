#![deny(warnings)]

use worms::*;

const N: u64 = 3;
const W: Worm = worm!(1 #N);
const X: Spider = spider!(<#N/1>);
const F: Formula = formula!(<#N>p & #W);
static IN_A_STATIC: Ordinal = ordinal!(#N + #W);

const fn in_a_const_fn() -> Ordinal<'static> {
    assert_order!(#N < ω,);
    ordinal!(ω * #N)
}

fn in_a_generic_fn<T>() -> Ordinal<'static> {
    ordinal!(#N + 1)
}

struct Measure;

impl Measure {
    const BASE: Ordinal<'static> = ordinal!(ω);
    const NEXT: Ordinal<'static> = ordinal!(#(Self::BASE) + 1);
}

macro_rules! forwarded {
    ($sum:expr, $name:ident, $text:literal) => {{
        assert_order!($sum < ε_0, $text);
        (ordinal!($sum * 2), ordinal!(#$name), ordinal!($text))
    }};
}

fn main() {
    assert_eq!((IN_A_STATIC, in_a_const_fn()), (ordinal!(worm(1 3)), ordinal!(ω·3)));
    assert_eq!((in_a_generic_fn::<u8>(), Measure::NEXT), (ordinal!(4), ordinal!(ω + 1)));
    assert_eq!(forwarded!(ω + 1, N, "ω²"), (ordinal!(ω * 2 + 1), ordinal!(3), ordinal!(ω^2)));
    assert_eq!(worm!(0 ..#W promote(#N, ..#W) demote(1, ..#W) T), worm!(0 1 3 4 6 0 2));
    assert_eq!(spider!(..#X <0/0> ..#X), spider!(<3/1> <0/0> <3/1>));
    assert_eq!(formula!(<0>#F), formula!(<0>(<3>p & <1><3>T)));
    assert_eq!(formula!(![#N]#W -> T | F <-> #W), formula!(![3]1 3 T -> T | F <-> 1 3 T));
    assert_eq!(ordinal!("#N·2 + #(Measure::BASE)² + #N"), ordinal!(ω^2 + 3));
    assert_eq!(ordinal!(#N·2 + #(ordinal!(#N + #(1)))), ordinal!(10));
    assert_eq!(ordinal!(autonomous_worm("(())") + worm!("⟨1⟩⊤")), ordinal!(ω * 2));
}
