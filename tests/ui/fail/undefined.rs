fn main() {
    let _ = worms::ordinal!(1 + (-ω + 5));
    let _ = worms::ordinal!(rem(ω, 0));
    let _ = worms::worm!(0 demote(2, 3 1));
    let _ = worms::spider!(<0/0> <Ω/0>);
    let _ = worms::ordinal!(9^9^9^9);
    let _ = worms::ordinal!((ω + 1)^1000000000);
}
