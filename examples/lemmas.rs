//! Lemmas of the paper on concrete worms. If this compiles, they hold there.

use worms::{GlpEvidence, Ordinal, Worm, assert_glp, assert_order, assert_rc, formula, worm};

const W: Worm = worm!(ω 2 1 ω+1 1);
const V: Worm = worm!(3 2);
const HEAD: Worm = W.head(Ordinal::ONE);
const BODY: Worm = worm!(ω+1 1);

// Lemma 2.5: a smaller diamond moves inside a greater one.
assert_rc!(<ω>p & <1>q <=> <ω>(p & <1>q));

// Lemma 3.4: the orders weaken downwards.
assert_rc!(<ω+1>T => <ω>#V);
assert_rc!(<ω+1>T => <0>#V);

// Lemma 3.8: no worm proves its own consistency.
assert_rc!(unprovable #W => <0>#W);

// Lemma 3.10: concatenation over a smaller entry is conjunction.
assert_rc!(#(worm!(..#V 1 ..#W)) <=> #V & <1>#W);

// Lemma 3.12: a worm is its head and its body.
assert_rc!(#W <=> #HEAD & <1>#BODY);

// Corollary 3.19: the greatest entry bounds a worm.
assert_order!(worm(ω+1) <= #W < worm(ω+2));

// Theorem 5.30: the calculus of order types.
assert_order!(worm(..#V 0 ..#W) == #W + 1 + #V);
assert_order!(worm(promote(ε_0, ..#W)) == e^ε_0(#W));

// Proposition 5.15: hyperexponentials refine the Veblen functions.
assert_order!(e^(ω^3)(1 + #V) == φ(3, #V));

// Corollary 6.32: the limit of impredicative worms.
assert_order!(π(worm(Ω + 1)) == ψ(e ^ (Ω + 1)(1)));

// Definition 4.20: promotion acts on each modality, and keeps what is derivable.
assert_rc!(promote(ω, <1>p) => promote(ω, <0>p));

// Löb's theorem, and the axioms that join two modalities.
assert_glp!([0]([0]p -> p) -> [0]p, "a theory proves reflection only for what it proves");
assert_glp!(unprovable [0]p -> p);
assert_glp!(([1]p -> [ω]p) & (<1>p -> [ω]<1>p));

// A consistent theory does not prove that it is consistent.
assert_glp!(<0>T -> ![0]<0>T, "Gödel's second incompleteness theorem");
assert_glp!(unprovable <0>T);

fn main() -> Result<(), worms::Error> {
    println!("The compiler has checked the lemmas. For w = {W}:\n{}", W.explain()?);
    let (weaker, stronger) = (formula!(<0><0>T), formula!(<1>T));
    if let Some(model) = weaker.countermodel(stronger)? {
        println!("\n{weaker} => {stronger} fails at {model}");
    }
    let (premise, conclusion) = (formula!(<0><1>p), formula!(<0>p));
    if let Some(derivation) = premise.derivation(conclusion)? {
        println!("\nRC derives {premise} => {conclusion}:\n{derivation}");
    }
    if let GlpEvidence::Proof(proof) = formula!([0]([0]p -> p) -> [0]p).glp_evidence()? {
        println!("\nGLP proves Löb's axiom:\n{proof}");
    }
    Ok(())
}
