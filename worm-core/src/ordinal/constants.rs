//! Named ordinals. Those of more than one word are computed by the operations that define them.

use super::Ordinal;
use super::representation::encoding;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

const fn unwrap(result: Result<Ordinal<'_>, Error>) -> Ordinal<'_> {
    match result {
        Ok(ordinal) => ordinal,
        Err(error) => panic!("{}", error.message()),
    }
}

/// `ψ(Ω^Ω^top)`.
const fn collapsed_tower<'w>(
    top: Ordinal<'_>,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let exponent = unwrap(Ordinal::BIG_OMEGA.pow_in(top, space));
    unwrap(Ordinal::BIG_OMEGA.pow_in(exponent, space)).psi_in(Ordinal::ZERO, space)
}

macro_rules! computed {
    (|$space:ident| $value:expr) => {{
        const PADDED: &([u64; 8], usize) = &{
            let mut buffer = [0; 64];
            let mut padded = [0; 8];
            let $space = &mut Workspace::new(&mut buffer);
            let words = unwrap($value).__words;
            padded.split_at_mut(words.len()).0.copy_from_slice(words);
            (padded, words.len())
        };
        Ordinal { __words: PADDED.0.split_at(PADDED.1).0 }
    }};
}

/// # Named ordinals
impl Ordinal<'static> {
    /// 0.
    pub const ZERO: Self = Self { __words: &[] };

    /// 1.
    pub const ONE: Self = Self { __words: &[encoding::ONE] };

    pub(crate) const TWO: Self = Self { __words: &[encoding::ONE + 1] };

    pub(crate) const THREE: Self = Self { __words: &[encoding::ONE + 2] };

    /// `ω`, the least infinite ordinal.
    pub const OMEGA: Self = Self { __words: &[encoding::OMEGA] };

    /// `Ω`, the least uncountable ordinal.
    pub const BIG_OMEGA: Self = Self { __words: &[encoding::BIG_OMEGA] };

    /// `ε_0`, the proof-theoretic ordinal of Peano arithmetic and of ACA₀.
    pub const EPSILON_0: Self = computed!(|space| Ordinal::ZERO.epsilon_in(space));

    /// `Γ_0`, the Feferman-Schütte ordinal: that of ATR₀, and the limit of predicative worms.
    pub const GAMMA_0: Self = computed!(|space| Ordinal::ZERO.gamma_in(space));

    /// `ψ(ε_(Ω+1))`, the Bachmann-Howard ordinal: that of ID₁, and of Kripke-Platek set theory with
    /// infinity.
    pub const BACHMANN_HOWARD: Self =
        computed!(|space| Ordinal::EPSILON_AFTER_BIG_OMEGA.psi_in(Ordinal::ZERO, space));

    pub(crate) const EPSILON_AFTER_BIG_OMEGA: Self =
        computed!(|space| unwrap(Ordinal::BIG_OMEGA.successor_in(space)).epsilon_in(space));

    /// `Ω^Ω`.
    pub(crate) const BIG_OMEGA_TO_ITSELF: Self =
        computed!(|space| Ordinal::BIG_OMEGA.pow_in(Ordinal::BIG_OMEGA, space));

    /// `ψ(Ω^Ω^ω)`, the small Veblen ordinal: the limit of Veblen's functions of finitely many arguments.
    pub const SMALL_VEBLEN: Self = computed!(|space| collapsed_tower(Ordinal::OMEGA, space));

    /// `ψ(Ω^Ω^Ω)`, the large Veblen ordinal: the limit of those of transfinitely many.
    pub const LARGE_VEBLEN: Self = computed!(|space| collapsed_tower(Ordinal::BIG_OMEGA, space));

    /// `ψ(ε_(Ω_ω+1))`, the Takeuti-Feferman-Buchholz ordinal: that of ID_ω and of Π¹₁-CA + BI.
    pub const TAKEUTI_FEFERMAN_BUCHHOLZ: Self = computed!(|space| {
        let above = unwrap(unwrap(Ordinal::OMEGA.big_omega_in(space)).successor_in(space));
        unwrap(above.epsilon_in(space)).psi_in(Ordinal::ZERO, space)
    });

    /// `ψ(e^(Ω+1)(1))`, the limit of impredicative autonomous worms. The paper names no theory that
    /// it measures.
    pub const IMPREDICATIVE_WORM_LIMIT: Self = computed!(|space| {
        let above = unwrap(Ordinal::BIG_OMEGA.successor_in(space));
        unwrap(above.hyperexp_in(Ordinal::ONE, space)).psi_in(Ordinal::ZERO, space)
    });

    /// `ψ(Ω_ω)`, Buchholz's ordinal: that of Π¹₁-CA₀.
    pub const BUCHHOLZ: Self =
        computed!(|space| unwrap(Ordinal::OMEGA.big_omega_in(space)).psi_in(Ordinal::ZERO, space));
}
