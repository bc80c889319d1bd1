//! Proof-theoretic ordinals from PA to Π¹₁-CA₀, in an order that the compiler checks. `ψ` is the
//! paper's function, and not Buchholz's.

use worms::{Ordinal, assert_order, ordinal};

const PA: Ordinal = Ordinal::EPSILON_0;
const ACA: Ordinal = ordinal!(ε_ε_0);
const ACA_0_PLUS: Ordinal = ordinal!(ζ_0);
const DELTA_1_1_CA: Ordinal = ordinal!(φ(ε_0, 0));
const ATR_0: Ordinal = Ordinal::GAMMA_0;
const ATR: Ordinal = ordinal!(Γ_ε_0);
const ID_1: Ordinal = Ordinal::BACHMANN_HOWARD;
const ID_2: Ordinal = ordinal!(ψ(ε_(Ω_2 + 1)));
const PI_1_1_CA_0: Ordinal = Ordinal::BUCHHOLZ;

assert_order!(#PA < #ACA < #ACA_0_PLUS < #DELTA_1_1_CA < #ATR_0 < #ATR < #ID_1 < #ID_2 < #PI_1_1_CA_0);
assert_order!(#ID_1 < #(Ordinal::IMPREDICATIVE_WORM_LIMIT) < #ID_2, "worms reach past ID₁, and only spiders reach ID₂");

fn main() -> Result<(), worms::Error> {
    println!("{:10}{:18}autonomous notation", "theory", "ordinal");
    for (theory, ordinal) in [
        ("PA, ACA₀", PA),
        ("ACA", ACA),
        ("ACA₀⁺", ACA_0_PLUS),
        ("Δ¹₁-CA", DELTA_1_1_CA),
        ("ATR₀", ATR_0),
        ("ATR", ATR),
        ("ID₁, KPω", ID_1),
        ("ID₂", ID_2),
        ("Π¹₁-CA₀", PI_1_1_CA_0),
    ] {
        let spelling = match ordinal.checked_to_autonomous_worm() {
            Ok(worm) => worm.to_string(),
            Err(_) => ordinal.checked_to_autonomous_spider()?.to_string(),
        };
        println!("{theory:10}{ordinal:18}{spelling}");
    }
    Ok(())
}
