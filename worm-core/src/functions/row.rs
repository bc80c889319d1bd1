//! What a row of the [table](super::table) says of a function, and the macro that reads the rows.

use crate::autonomous::Species;
use crate::ordinal::Ordinal;
use crate::support::convention::Convention;

/// What a row of words encodes. A spider is its worm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Ordinal,
    Worm,
    Formula,
}

/// How the operands follow the name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// The function is written by a sign, or by position.
    Unnamed,
    /// `SVO`.
    Constant,
    /// `ε_a`, with the value of the name alone if it has one.
    Subscript(Option<Ordinal<'static>>),
    /// `ψ_u(a)`, with the subscript that `ψ(a)` implies.
    Indexed(Ordinal<'static>),
    /// `e^a(b)`, with the superscript that `e(b)` implies.
    Iterated(Ordinal<'static>),
    /// `φ_a(b)`, `φ(a, b)` and `φ(a, …, b)`.
    Veblen,
    /// `cf(a)`.
    Single,
    /// `div(a, b)`.
    Pair,
    /// `fast(a, n)`, and in text `f_a(n)`.
    Hierarchy,
    /// `worm(entries)`.
    Row(Species),
    /// `autonomous_worm(brackets)`.
    Brackets(Species),
    /// `promote(a, entries)`.
    Shift,
    /// `buchholz(E)`.
    Scope(Convention),
}

/// Where a name is the function's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// Everywhere, so that no variable has it.
    Reserved,
    /// Where an ordinal is expected.
    InOrdinals,
    /// Where an ordinal is expected in text, and not among tokens.
    Pasted,
    /// Where an ordinal is expected, unless a name has been defined so.
    Yielding,
}

pub struct Function {
    pub operands: usize,
    pub result: Sort,
    pub shape: Shape,
    pub standing: Standing,
    /// Letters, words and LaTeX commands.
    pub spellings: &'static [&'static str],
    /// A call, and what it means.
    pub usage: &'static str,
    pub meaning: &'static str,
}

/// Each row reads `Name(operands) -> Result = algorithm;`. A named function goes on with its standing,
/// its shape, its spellings, a call and its meaning.
macro_rules! table {
    (|$space:ident| $(
        $name:ident($($operand:ident: $type:ident),*) -> $result:ident = $algorithm:expr
        $(, $standing:ident $shape:expr, $spellings:expr, $usage:literal: $meaning:literal)?;
    )*) => {
        /// Operands come in the order in which they are written.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Operation {
            $($name,)*
        }

        const FUNCTIONS: &[Function] = &[$({
            let operands = <[&str]>::len(&[$(stringify!($operand)),*]);
            table!(
                @row operands, Sort::$result $(, $standing $shape, $spellings, $usage, $meaning)?
            )
        },)*];

        impl Operation {
            pub const ALL: &[Self] = &[$(Self::$name,)*];

            pub const fn function(self) -> &'static Function {
                &FUNCTIONS[self as usize]
            }

            /// An operation ignores the operands that it does not have.
            pub(crate) const fn apply<'w>(
                self,
                left: &[u64],
                right: &[u64],
                space: &mut Workspace<'w>,
            ) -> Result<&'w [u64], Error> {
                match self {
                    $(Self::$name => algorithms::$name(left, right, space),)*
                }
            }
        }

        /// Each row has a function of its own: rustc's const evaluator pays for every local of a frame, and a
        /// program links only those that it names.
        #[allow(non_snake_case, unused_variables, reason = "one rule serves every row")]
        pub mod algorithms {
            use super::*;

            $(pub const fn $name<'w>(
                left: &[u64],
                right: &[u64],
                $space: &mut Workspace<'w>,
            ) -> Result<&'w [u64], Error> {
                table!(@bind left right $($operand: $type),*);
                Ok(const_try!($algorithm).__words)
            })*
        }
    };
    (@row $operands:ident, $result:expr) => {
        table!(@row $operands, $result, Reserved Shape::Unnamed, [], "", "")
    };
    (
        @row $operands:ident,
        $result:expr,
        $standing:ident $shape:expr,
        $spellings:expr,
        $usage:literal,
        $meaning:literal
    ) => {
        Function {
            operands: $operands,
            result: $result,
            shape: $shape,
            standing: Standing::$standing,
            spellings: &$spellings,
            usage: $usage,
            meaning: $meaning,
        }
    };
    (@bind $left:ident $right:ident $($first:ident: $a:ident $(, $second:ident: $b:ident)?)?) => {$(
        let $first = $a { __words: $left };
        $(let $second = $b { __words: $right };)?
    )?};
}

pub(crate) use table;
