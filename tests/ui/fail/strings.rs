fn main() {
    let _ = worms::ordinal!("ω^(ω + 1");
    let _ = worms::ordinal!("ω + 1)");
    let _ = worms::ordinal!("ω²^3");
    let _ = worms::ordinal!("ω ⊕ 1 + 2");
    let _ = worms::ordinal!(r"\omgea^2");
    let _ = worms::ordinal!(r"\mathbb{W}");
    let _ = worms::worm!("⟨1⟩⟨0⊤");
}
