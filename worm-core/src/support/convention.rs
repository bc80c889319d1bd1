//! The authors whose collapsing functions go by the name `ψ`.

/// Whose function `ψ` is.
///
/// ```
/// # use worms::{Convention, OrdinalBuf, Reader, ordinal};
/// let reader = Reader::new().with_convention(Convention::Madore);
/// assert_eq!(reader.read::<OrdinalBuf>("ψ(0)")?.into_value(), ordinal!(ε_0));
/// # Ok::<(), worms::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Convention {
    /// That of *Worms and Spiders*, with `ψ(0) = Γ_0`.
    #[default]
    Paper,
    /// Buchholz's, with `ψ_0(0) = 1` and `Ω_0 = 1`.
    Buchholz,
    /// Madore's, with `ψ(0) = ε_0`.
    Madore,
}
