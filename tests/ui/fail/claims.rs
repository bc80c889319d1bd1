worms::assert_order!(madore(ψ(Ω^Ω^Ω) < ψ(Ω^(Ω + 1))));
worms::assert_order!(SVO < Ω^Ω^ω < worm(210));
worms::assert_glp!(bot -> q);

fn main() {
    worms::assert_order!(1 + ω > ω);
    worms::assert_order!(1 < worm(ω 0 ω) <= ε_0, "one copy is enough");
    worms::assert_order!("ω² ≠ ω·ω");
    worms::assert_order!(ω);
    worms::assert_order!(ω = ω);
    worms::assert_order!(ω => 1);
    worms::assert_order!(1 < 2, 3);
    worms::assert_order!(1 < 2, "{}", 3);
    worms::assert_rc!(<1>p & <0>q => <1>q);
    worms::assert_rc!(<1>T <=> <0>T);
    worms::assert_rc!(unprovable <1>T => <0>T);
    worms::assert_glp!(<0>T -> <1>T);
    worms::assert_glp!([1]p -> [0]p);
    worms::assert_glp!(unprovable [0]F -> [1]F, "monotonicity");
}
