macro_rules! mistyped {
    ($x:expr) => {
        worms::ordinal!($w + 1)
    };
}

macro_rules! under_a_diamond {
    ($a:literal) => {
        worms::assert_rc!(<0>$a => q);
    };
}

macro_rules! one_more {
    ($a:literal) => {
        worms::worm!($a + 1)
    };
}

fn main() {
    let _ = mistyped!(1);
    under_a_diamond!("p & q");
    let _ = one_more!("1 0");
    let _ = worms::ordinal!(concat!("ω", "+ 1"));
    let _ = worms::ordinal!(ω * m);
    let _ = worms::ordinal!(η_1);
    let _ = worms::ordinal!(e0);
    let _ = worms::ordinal!((ω + 1)(ω + 1));
    worms::assert_rc!(<1>w & <0>v => T);
}
