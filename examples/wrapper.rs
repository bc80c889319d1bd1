//! A macro of your own around ours. It declares ranks, and has the compiler check that they ascend.
//! Pass notation on as `tt`s: as an `expr`, Rust would give `^` its own precedence, or refuse the notation.

macro_rules! ranks {
    ($name:ident = [$($notation:tt)*] $(, $next:ident = [$($more:tt)*])* $(,)?) => {
        const $name: worms::Ordinal = worms::ordinal!($($notation)*);
        $(worms::assert_order!(
            #$name < #$next,
            concat!(stringify!($name), " must rank below ", stringify!($next))
        );)*
        ranks!($($next = [$($more)*]),*);
    };
    () => {};
}

ranks! {
    CACHE = [7],
    TABLE = [ω + 1],
    DATABASE = [ω^2],
}

fn main() {
    println!("{CACHE} < {TABLE} < {DATABASE}");
}
