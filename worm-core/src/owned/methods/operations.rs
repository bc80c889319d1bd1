//! The `checked_` and plain forms of a `const fn` operation, on views and on owned values.

/// Each row has its meaning; its const form, with where that `fails` short of a limit; then `=> checked form,
/// plain form (operands) -> result`; and an example. An operation that has an operator has no plain method.
macro_rules! operations {
    ($view:ident, $owned:ident, $heading:literal; $(
        $(#[$doc:meta])* $lent:ident $(fails $failure:literal)?
            => $checked:ident $(, $plain:ident)? ($($operands:tt)*) -> $result:ty,
        $call:literal == $value:literal;
    )*) => {
        #[doc = concat!("# ", $heading)]
        impl $view<'_> {$(
            operations!(
                @lifetime [] $view $lent $checked [$($plain)?] ($($operands)*) $result,
                [$($failure)?] $call $value $(#[$doc])*
            );
        )*}

        #[doc = concat!("# ", $heading)]
        impl $owned {$(
            operations!(
                @lifetime [&] $view $lent $checked [$($plain)?] ($($operands)*) $result,
                [$($failure)?] $call $value $(#[$doc])*
            );
        )*}
    };
    // Only an operand needs a lifetime.
    (@lifetime $borrow:tt $view:ident $lent:ident $checked:ident $plain:tt () $($rest:tt)*) => {
        operations!(@methods [] $borrow $view $lent $checked $plain () $($rest)*);
    };
    (@lifetime $($rest:tt)*) => { operations!(@methods ['o] $($rest)*); };
    (
        @methods $lifetime:tt $borrow:tt $view:ident $lent:ident $checked:ident [] $operands:tt
        $result:ty, [$($failure:literal)?] $call:literal $value:literal $(#[$doc:meta])*
    ) => {
        operations! {
            @checked $lifetime $borrow $view $lent $checked $operands $result,
            $(#[$doc])*
            ///
            #[doc = example!($call, $value)]
            ///
            /// # Errors
            #[doc = failures!($($failure)?)]
            /// The operator panics there.
        }
    };
    (
        @methods [$($lifetime:lifetime)?] [$($borrow:tt)?] $view:ident $lent:ident $checked:ident
        [$plain:ident] ($($operand:ident: $type:ident),*) $result:ty,
        [$($failure:literal)?] $call:literal $value:literal $(#[$doc:meta])*
    ) => {
        $(#[$doc])*
        ///
        #[doc = example!($call, $value)]
        ///
        /// # Panics
        #[doc = failures!($($failure)?)]
        #[doc = concat!(
            "There [`", stringify!($checked), "`](Self::", stringify!($checked),
            ") and the const [`", stringify!($view), "::", stringify!($lent), "`] return an error."
        )]
        #[must_use]
        #[track_caller]
        #[inline]
        pub fn $plain<$($lifetime)?>(
            $($borrow)? self,
            $($operand: impl Operand<$type<'o>>),*
        ) -> $result {
            or_panic(self.$checked($($operand),*))
        }

        operations! {
            @checked [$($lifetime)?] [$($borrow)?] $view $lent $checked ($($operand: $type),*)
            $result,
            #[doc = concat!(
                "[`", stringify!($plain), "`](Self::", stringify!($plain),
                "), with an error in place of a panic."
            )]
        }
    };
    (
        @checked [$($lifetime:lifetime)?] [$($borrow:tt)?] $view:ident $lent:ident $checked:ident
        ($($operand:ident: $type:ident),*) $result:ty,
        $(#[$doc:meta])*
    ) => {
        $(#[$doc])*
        #[inline]
        pub fn $checked<$($lifetime)?>(
            $($borrow)? self,
            $($operand: impl Operand<$type<'o>>),*
        ) -> Result<$result, Error> {
            // The owned type has its own copy: by way of the view's, a small product is slower.
            #[inline]
            fn run(view: $view<'_>, $($operand: $type<'_>),*) -> Result<$result, Error> {
                let expected = view.__words.len() $(+ $operand.__words.len())*;
                with_workspace(
                    expected + expected / 4, |space| view.$lent($($operand,)* space).map(Into::into)
                )
            }
            run(self.into(), $($type { __words: $operand.hold()?.as_ref() }),*)
        }
    };
}

macro_rules! failures {
    () => {
        "Only past a [limit](crate::limits), or on a negative integer."
    };
    ($failure:literal) => {
        concat!($failure, " Also past a [limit](crate::limits), or on a negative integer.")
    };
}

macro_rules! example {
    ($call:literal, $value:literal) => {
        concat!("```\n# use worms::*;\nassert_eq!(", $call, ", ", $value, ");\n```")
    };
}

pub(super) use {example, failures, operations};
