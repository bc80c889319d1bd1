//! The macros inside `macro_rules!`, and splices whose type is not written.

use worms::{assert_order, assert_rc, formula, ordinal, worm};

macro_rules! with_strings {
    ($($text:literal),+ => |$($name:ident),+| $body:tt) => {
        with_strings!(@define ($) $($name),+; $body; $($text),+)
    };
    (@define ($dollar:tt) $($name:ident),+; {$($body:tt)*}; $($text:literal),+) => {{
        macro_rules! inner {
            ($($dollar $name:literal),+) => { $($body)* };
        }
        inner!($($text),+)
    }};
}

#[test]
fn a_string_among_tokens_is_one_operand() {
    assert_eq!(with_strings!("w + 1" => |a| { ordinal!($a * 2) }), ordinal!(ω * 2 + 1));
    assert_eq!(with_strings!("w^2", "1 + 1" => |a, b| { ordinal!($a ^ $b) }), ordinal!(ω ^ 4));
    assert_eq!(with_strings!("ω // note" => |a| { ordinal!($a + 1) }), ordinal!(ω + 1));
    assert_eq!(with_strings!("$ω + 1.$" => |a| { ordinal!(e^$a(1)) }), ordinal!(ε_ω));
    assert_eq!(with_strings!("-1 + ω" => |a| { ordinal!(1 + $a) }), ordinal!(ω));
    assert_eq!(with_strings!("p & q" => |a| { formula!(<0>$a) }), formula!(<0>(p & q)));
    with_strings!("p & q" => |a| { { assert_rc!(unprovable <0>$a => q); } });
}

#[test]
fn strings_in_a_row_are_its_entries() {
    assert_eq!(with_strings!("1", "2" => |a, b| { worm!($a $b) }), worm!(1 2));
    assert_eq!(with_strings!("1 0", "(1)(0)" => |a, b| { worm!(2 $a $b) }), worm!(2 1 0 1 0));
    assert_eq!(with_strings!("1 0" => |a| { formula!($a T) }), formula!(<1><0>T));
    assert_eq!(with_strings!(r"\omega", "ω²" => |a, b| { worm!($a $b * 2) }), worm!(ω <ω^2 * 2>));
}

#[test]
#[allow(clippy::just_underscores_and_digits)]
fn a_splice_is_a_name_or_any_integer_expression() {
    const _1: u8 = 7;
    assert_eq!(ordinal!(#_1), ordinal!(7));
    assert_eq!(ordinal!(#(1 + 2) + #(0x10) + #(1 << 70) + #([4, 5][1])), ordinal!(2 ^ 70 + 24));
    assert_eq!(worm!(#(1 + 2) #(2_u8)), worm!(3 2));
}

#[test]
fn a_doc_comment_is_a_comment() {
    assert_order!(
        /// The smaller.
        ω < (
            /** The greater. */
            ω + 1
        )
    );
    assert_eq!(
        ordinal!(
            /// Pasted.
            "ω²"
        ),
        ordinal!(ω ^ 2)
    );
}

#[test]
fn a_fragment_keeps_its_brackets_in_a_splice_with_a_workspace() {
    const fn two(_: &mut worms::Workspace<'_>) -> u64 {
        2
    }
    macro_rules! check {
        ($n:expr, $cast:expr, $type:ty, $function:path) => {
            assert_order!(#(|space| two(space) * $n) == #(2 * $n) == 6);
            assert_order!(
                #(|space| { $function(space) * $n }) == #(|space| (two(space) * $n)) == 6
            );
            assert_order!(#(|space| $function(space) as $type + $cast.pow(2) + <$type>::MIN) == 11);
            assert_eq!(worms::ordinal_buf!(#(|space| two(space) * $n)), 6);
        };
    }
    check!(1 + 2, 3_u8 as u32, u32, two);
}

/// rust-analyzer passes a fragment in round brackets.
#[test]
fn a_claim_may_stand_in_brackets() {
    macro_rules! check {
        ($claim:expr) => {
            assert_order!($claim);
            assert_order!(($claim), "in brackets");
        };
    }
    check!(1 + w == w);
    assert_rc!((<1>T => <0>T));
    assert_eq!(ordinal!((1 + w)), ordinal!(w));
}
