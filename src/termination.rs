//! The macros that check a termination measure.

/// Checks at run time that a measure falls, so that a recursion or a loop ends.
///
/// The measure is written as in [`ordinal_buf!`](crate::ordinal_buf!). Several, with commas between them, are compared
/// lexicographically; of two lists of which one continues the other, the longer is the smaller. A message may
/// follow; a string that reads as a measure is one more of those. It needs the feature `alloc`.
///
/// For a recursive function, prefer [`#[measure(…)]`](crate::measure), which cannot be misplaced.
///
/// | Form | Must be below | Needs |
/// |---|---|---|
/// | `decreases!(m)` | The measure of the running call of the same function, with the same generic arguments | `std` |
/// | `decreases!(in GROUP, m)` | That of the last running call in a [`recursion_group!`](crate::recursion_group) | `std` |
/// | `decreases!(loop state, m)` | That of the last turn, which a [`LoopMeasure`](crate::LoopMeasure) holds | `alloc` |
///
/// ```
/// fn ackermann(m: u64, n: u64) -> u64 {
///     worms::decreases!(ω * #m + #n);
///     match (m, n) {
///         (0, _) => n + 1,
///         (_, 0) => ackermann(m - 1, 1),
///         _ => ackermann(m - 1, ackermann(m, n - 1)),
///     }
/// }
///
/// assert_eq!(ackermann(2, 3), 9);
/// ```
///
/// The first two forms are statements that hold to the end of their block, so they stand at the top of
/// the function. **Inside an `if`, or in a loop without `loop`, they check nothing, and say nothing.** They take the running calls of
/// the thread for this one's callers, which is wrong where jobs or futures take turns on it, as under
/// `rayon::join`. There, pass a [`LoopMeasure`](crate::LoopMeasure) down:
///
/// ```
/// fn fibonacci(n: u32, mut measure: worms::LoopMeasure) -> u32 {
///     worms::decreases!(loop measure, #n);
///     if n < 2 {
///         return n;
///     }
///     let (a, b) = rayon::join(|| fibonacci(n - 1, measure.clone()), || fibonacci(n - 2, measure.clone()));
///     a + b
/// }
///
/// assert_eq!(fibonacci(10, worms::LoopMeasure::new()), 55);
/// ```
///
/// # Panics
/// At this line and with both values, if the measure does not fall; and where [`ordinal_buf!`](crate::ordinal_buf!) does.
///
/// ```should_panic
/// fn collatz(n: u64) {
///     worms::decreases!(#n);
///     if n > 1 {
///         collatz(if n % 2 == 0 { n / 2 } else { 3 * n + 1 });
///     }
/// }
///
/// collatz(3);
/// ```
#[macro_export]
macro_rules! decreases {
    ($($input:tt)*) => { $crate::__decreases! { true, $($input)* } };
}

/// [`decreases!`], only where `debug_assertions` are on. Elsewhere the measure is not evaluated.
///
/// ```
/// fn gcd(a: u32, b: u32) -> u32 {
///     worms::debug_decreases!(#b);
///     if b == 0 { a } else { gcd(b, a % b) }
/// }
///
/// assert_eq!(gcd(1071, 462), 21);
/// ```
#[macro_export]
macro_rules! debug_decreases {
    ($($input:tt)*) => { $crate::__decreases! { ::core::cfg!(debug_assertions), $($input)* } };
}

/// Declares a [`RecursionGroup`](crate::RecursionGroup), for functions that call each other.
///
/// ```
/// worms::recursion_group! {
///     /// The functions of a parser.
///     pub static GRAMMAR
/// }
/// ```
#[macro_export]
macro_rules! recursion_group {
    ($(#[$attribute:meta])* $visibility:vis static $name:ident $(;)?) => {
        $(#[$attribute])*
        $visibility static $name: $crate::RecursionGroup =
            $crate::__program::recursion_group(|visit| {
                // The crate that expands this may be `no_std` and still have `std`.
                extern crate std;
                std::thread_local! {
                    static CALLS: std::cell::RefCell<$crate::__program::Calls> =
                        const { std::cell::RefCell::new($crate::__program::Calls::new()) };
                }
                // While a thread's storage is being destroyed, there is nowhere to note a call.
                CALLS.try_with(|calls| visit(&mut calls.borrow_mut())).unwrap_or(())
            });
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __decreases {
    (@call $is_on:expr, $group:expr, $instance:expr, $($measure:tt)*) => {
        let _call = if $is_on {
            let (measure, remark) = $crate::__macros::measures! { $crate $($measure)* };
            let call = $crate::__program::enter($group, $instance, measure, remark);
            ::core::option::Option::Some(call)
        } else {
            ::core::option::Option::None
        };
    };
    ($is_on:expr, loop $state:expr, $($measure:tt)*) => {
        if $is_on {
            let (measure, remark) = $crate::__macros::measures! { $crate $($measure)* };
            $state.__turn(measure, remark);
        }
    };
    ($is_on:expr, in $group:expr, $($measure:tt)*) => {
        $crate::__decreases! { @call $is_on, &$group, ::core::option::Option::None, $($measure)* }
    };
    ($is_on:expr, $($measure:tt)*) => {
        $crate::__decreases! {
            @call $is_on,
            {
                $crate::recursion_group!(static OWN_CALLS);
                &OWN_CALLS
            },
            ::core::option::Option::Some($crate::__instance(|| ())),
            $($measure)*
        }
    };
}

/// A closure has a type of its own in each instance of a generic function, whereas a static is shared.
#[inline]
pub fn instance<Closure>(_: Closure) -> core::any::TypeId {
    typeid::of::<Closure>()
}
