//! Your own `const fn` on ordinals. It writes into a workspace, which a splice gets from the macro. If
//! it returns an error there, the build fails with that message.

use worms::{Error, Ordinal, Workspace, assert_order, const_try, ordinal, ordinal_buf};

/// `base^base^…^base`, with `height` copies.
const fn tower<'w>(
    base: Ordinal<'_>,
    mut height: u32,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let mut value = Ordinal::ONE;
    while height > 0 {
        value = const_try!(ordinal!(in space, #base ^ #value));
        height -= 1;
    }
    Ok(value)
}

const BASE: Ordinal = ordinal!(ω + 1);
const TOWER: Ordinal = ordinal!(#(|space| tower(BASE, 3, space)));

assert_order!(ω^ω^ω < #TOWER == (ω + 1)^(ω + 1)^(ω + 1) < ε_0);

fn main() {
    let height = 4;
    println!("at compile time: {TOWER}");
    println!("at run time:     {}", ordinal_buf!(#(|space| tower(BASE, height, space))));
}
