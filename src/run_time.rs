//! The macros whose splices are run-time values.

/// An [`OrdinalBuf`](crate::OrdinalBuf), from a notation whose splices are run-time values.
///
/// The grammar is that of [`ordinal!`](crate::ordinal!). The syntax is checked, and what has no splice is computed, at
/// compile time. A splice is any expression that gives an ordinal, an integer, a worm or a spider. Each
/// is evaluated once, in the order of the text, and is only borrowed.
///
/// ```
/// use worms::{ordinal, ordinal_buf};
///
/// let (m, stack) = (3, vec!['a', 'b']);
/// assert_eq!(ordinal_buf!(ω^2 * #m + ω * #(stack.len())), ordinal!(ω^2 * 3 + ω * 2));
/// ```
///
/// # Panics
/// As the operators do: where the value is undefined or past a limit, or an integer is negative. After
/// `try` the macro gives a `Result` instead.
///
/// ```
/// use worms::{Error, ordinal_buf};
///
/// let n = -1;
/// assert_eq!(ordinal_buf!(try ω + #n), Err(Error::NegativeInteger));
/// ```
///
/// It needs the feature `alloc`. The manual's page [Notation](crate::guide::notation) has the grammar.
#[macro_export]
macro_rules! ordinal_buf {
    ($($notation:tt)*) => { $crate::__macros::ordinal_buf! { $crate $($notation)* } };
}

/// A [`WormBuf`](crate::WormBuf): [`worm!`](crate::worm!) with run-time splices, in the manner of [`ordinal_buf!`].
///
/// ```
/// use worms::{worm, worm_buf};
///
/// let (head, k) = (worm!(2 1), 5);
/// assert_eq!(worm_buf!(..#head 0 #k), worm!(2 1 0 5));
/// ```
///
/// It needs the feature `alloc`. The manual's page [Notation](crate::guide::notation) has the grammar.
#[macro_export]
macro_rules! worm_buf {
    ($($notation:tt)*) => { $crate::__macros::worm_buf! { $crate $($notation)* } };
}

/// A [`SpiderBuf`](crate::SpiderBuf): [`spider!`](crate::spider!) with run-time splices, in the manner of
/// [`ordinal_buf!`].
///
/// ```
/// use worms::{Error, spider, spider_buf};
///
/// let level = 1;
/// assert_eq!(spider_buf!(<Ω/#level>), spider!(<Ω/1>));
/// assert_eq!(spider_buf!(try <Ω_2/#level>), Err(Error::InvalidSpiderEntry));
/// ```
///
/// It needs the feature `alloc`. The manual's page [Notation](crate::guide::notation) has the grammar.
#[macro_export]
macro_rules! spider_buf {
    ($($notation:tt)*) => { $crate::__macros::spider_buf! { $crate $($notation)* } };
}

/// A [`FormulaBuf`](crate::FormulaBuf): [`formula!`](crate::formula!) with run-time splices, in the manner of
/// [`ordinal_buf!`].
///
/// ```
/// use worms::{formula, formula_buf};
///
/// let (n, body) = (2, formula!(p & q));
/// assert_eq!(formula_buf!(<#n>#body), formula!(<2>(p & q)));
/// ```
///
/// It needs the feature `alloc`. The manual's page [Notation](crate::guide::notation) has the grammar.
#[macro_export]
macro_rules! formula_buf {
    ($($notation:tt)*) => { $crate::__macros::formula_buf! { $crate $($notation)* } };
}
