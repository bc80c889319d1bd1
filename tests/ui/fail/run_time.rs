fn main() {
    let n = 1;
    let _ = worms::ordinal_buf!(ω * n);
    let _ = worms::ordinal_buf!(try #n + div(1, 0));
    let _ = worms::worm_buf!(#n, 0);
    let _ = worms::spider_buf!(<#n>);
    let _ = worms::formula_buf!(<#n>);
    worms::decreases!(#n, ω +);
    worms::debug_decreases!(#n - 1);
    worms::decreases!(#v.len());
    let _ = worms::ordinal!(#u8::MAX + 1);
    let _ = worms::ordinal!(#(|space| const_try!(f(space))));
    worms::assert_order!(const ω < 1)
}
