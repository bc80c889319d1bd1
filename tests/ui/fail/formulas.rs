fn main() {
    let _ = worms::formula!(<0>);
    let _ = worms::formula!(<0>T &);
    let _ = worms::formula!(T T);
    let _ = worms::formula!(ω + 1 T);
    let _ = worms::formula!(<0>P);
    let _ = worms::formula!(<0>phi);
    worms::assert_rc!(<1>T);
    worms::assert_rc!(<1>T -> <0>T);
    worms::assert_rc!([0]T => T);
    worms::assert_glp!(<0>#W);
    worms::assert_glp!(<1>T => <0>T);
}
