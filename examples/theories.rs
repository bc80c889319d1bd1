//! Three theories of arithmetic as worms with their spectra, and the proof-theoretic ordinals from PA to
//! Π¹₁-CA₀. The compiler checks both. `ψ` is the paper's function, and not Buchholz's.

use worms::{Form, Ordinal, Style, Worm, assert_order, ordinal, worm};

const I_SIGMA_1: Worm = worm!(2);
const PEANO: Worm = worm!(ω);
const PEANO_AND_CON: Worm = worm!(ω 0 ω);

// o_n is how often n-consistency must be iterated to reach a theory's Π_(n+1) sentences.
assert_order!(
    o_0(..#I_SIGMA_1) == ω^ω > o_1(..#I_SIGMA_1) == ω > o_2(..#I_SIGMA_1) == 1
        > o_3(..#I_SIGMA_1) == 0
);
assert_order!(for n in [0, 1, 2, 3, 1000]: o_n(..#PEANO) == ε_0);
assert_order!(o_0(..#PEANO_AND_CON) == ε_0 * 2);
assert_order!(
    for n in [1, 2, 3, 1000]: o_n(..#PEANO_AND_CON) == o_n(..#PEANO),
    "consistency adds strength only for Π_1"
);

const PA: Ordinal = Ordinal::EPSILON_0;
const ACA: Ordinal = ordinal!(ε_ε_0);
const ACA_0_PLUS: Ordinal = ordinal!(ζ_0);
const DELTA_1_1_CA: Ordinal = ordinal!(φ(ε_0, 0));
const ATR_0: Ordinal = Ordinal::GAMMA_0;
const ATR: Ordinal = ordinal!(Γ_ε_0);
const ID_1: Ordinal = Ordinal::BACHMANN_HOWARD;
const ID_2: Ordinal = ordinal!(ψ(ε_(Ω_2 + 1)));
const PI_1_1_CA_0: Ordinal = Ordinal::BUCHHOLZ;

assert_order!(
    #PA < #ACA < #ACA_0_PLUS < #DELTA_1_1_CA < #ATR_0 < #ATR < #ID_1 < #ID_2 < #PI_1_1_CA_0
);
assert_order!(
    #ID_1 < #(Ordinal::IMPREDICATIVE_WORM_LIMIT) < #ID_2,
    "worms reach past ID₁, and only spiders reach ID₂"
);

fn main() -> Result<(), worms::Error> {
    println!("{:14}{:10}{:8}{:8}{:8}o_3", "theory", "worm", "o_0", "o_1", "o_2");
    for (theory, worm) in [("IΣ_1", I_SIGMA_1), ("PA", PEANO), ("PA + Con(PA)", PEANO_AND_CON)] {
        let [o_0, o_1, o_2, o_3] = [0, 1, 2, 3].map(|level| worm.order_type_at(level));
        println!("{theory:14}{worm:10}{o_0:8}{o_1:8}{o_2:8}{o_3}");
    }
    println!("\n{:10}{:24}autonomous notation", "theory", "ordinal");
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
        println!(
            "{theory:10}{:24}{spelling}",
            ordinal.display(Style::UNICODE.with_form(Form::Textbook))
        );
    }
    Ok(())
}
