fn main() {
    let _ = worms::worm!(1, 0);
    let _ = worms::worm!(1 T 0);
    let _ = worms::worm!(<1 0>);
    let _ = worms::worm!(<1);
    let _ = worms::worm!(Ω (1));
    let _ = worms::worm!(<0/1>);
    let _ = worms::worm!([1]);
    let _ = worms::worm!(..W);
    let _ = worms::worm!(promote(1 0));
    let _ = worms::spider!(1 0);
    let _ = worms::spider!(<1>);
    let _ = worms::autonomous_worm!(((())));
    let _ = worms::ordinal!(autonomous_worm([()]) + 1);
    let _ = worms::autonomous_worm!([1]);
    let _ = worms::autonomous_spider!((()/));
    let _ = worms::autonomous_spider!((Ω/));
}
