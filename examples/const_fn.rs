//! Your own `const fn` on ordinals. It borrows a workspace, and a splice turns its result into a
//! constant.

use worms::{Error, Ordinal, Workspace, assert_order, const_try, ordinal};

/// `base^base^…^base`, with `height` copies.
const fn tower<'w>(
    base: Ordinal<'_>,
    mut height: u32,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut value = Ordinal::ONE;
    while height > 0 {
        value = const_try!(base.pow_in(value, space));
        height -= 1;
    }
    Ok(value)
}

/// A panic in a constant is a compile error.
const fn unwrap(result: Result<Ordinal<'_>, Error>) -> Ordinal<'_> {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{}", error.message()),
    }
}

const BASE: Ordinal = ordinal!(ω + 1);
const TOWER: Ordinal = ordinal!(#(unwrap(tower(BASE, 3, &mut Workspace::new(&mut [0; 256])))));

assert_order!(ω^ω^ω < #TOWER == (ω + 1)^(ω + 1)^(ω + 1) < ε_0);

fn main() -> Result<(), Error> {
    println!("at compile time: {TOWER}");
    println!("at run time:     {}", tower(BASE, 4, &mut Workspace::new(&mut [0; 512]))?);
    Ok(())
}
