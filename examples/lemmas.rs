//! The axioms of the paper as schemata, for all ordinals as modalities, and its lemmas over lists of worms.
//! If this compiles, they hold there.

use worms::{GlpEvidence, Worm, assert_glp, assert_order, assert_rc, formula, worm};

const WORM: Worm = worm!(ω 2 1 ω+1 1);

// The axioms of the reflection calculus, from section 2: transitivity, monotonicity, negative introspection.
assert_rc!(for a: <a><a>p => <a>p);
assert_rc!(for a, b if b <= a: <a>p => <b>p);
assert_rc!(for a, b if b < a: <a>p & <b>q => <a>(p & <b>q));
assert_rc!(unprovable for a, b if b <= a: <a>p & <b>q => <a>(p & <b>q), "the last needs `b < a`");

// Lemma 2.5: a smaller diamond moves inside a greater one.
assert_rc!(for a, b if b < a: <a>p & <b>q <=> <a>(p & <b>q));

// Lemma 3.4: the orders weaken downwards.
assert_rc!(for v in [worm(T), worm(3 2), worm(ω 0 ω)]: <ω+1>T => <ω>v & <0>v);

// Lemma 3.8: no worm proves its own consistency.
assert_rc!(for v in [worm(T), worm(3 2), worm(Ω 1), #WORM]: unprovable v => <0>v);

// Lemmas 3.10 and 3.12: over an entry that is below its head, a worm is a conjunction.
assert_rc!(for v in [worm(T), worm(1), worm(0 ω), #WORM]: 3 2 1 v <=> 3 2 T & <1>v);

// Corollary 3.19: the greatest entry bounds a worm.
assert_order!(for u, v in [worm(T), worm(1 0), worm(ω 2 ω)]: o(ω) <= o(..u ω ..v) < o(ω + 1));

// Theorem 5.30: the calculus of order types.
assert_order!(
    for u, v in [worm(T), worm(1), worm(2 0 1), #WORM]: o(..u 0 ..v) == o(..v) + 1 + o(..u)
);
assert_order!(for v in [worm(T), worm(0), worm(3 2), #WORM]: o(promote(ε_0, ..v)) == e^ε_0(v));

// Proposition 5.15: hyperexponentials refine the Veblen functions.
assert_order!(for a, b in [0, 1, 3, ω, Γ_0] if a > 0: e^(ω^a)(1 + b) == φ(a, b));

// Corollary 6.32: the limit of impredicative worms.
assert_order!(π(worm(Ω + 1)) == ψ(e ^ (Ω + 1)(1)));

// Definition 4.20: promotion acts on each modality, and keeps what is derivable.
assert_rc!(promote(ω, <1>p) => promote(ω, <0>p));

// The axioms of GLP: distribution, Löb's, and the two that join modalities.
assert_glp!(for n: [n](p -> q) -> [n]p -> [n]q);
assert_glp!(for n: [n]([n]p -> p) -> [n]p, "a theory proves reflection only for what it proves");
assert_glp!(for m, n if m <= n: [m]p -> [n]p);
assert_glp!(for m, n if m < n: <m>p -> [n]<m>p);
assert_glp!(for n: unprovable [n]p -> p);

// A consistent theory does not prove that it is consistent.
assert_glp!(<0>T -> ![0]<0>T, "Gödel's second incompleteness theorem");
assert_glp!(unprovable <0>T);

fn main() -> Result<(), worms::Error> {
    println!("The compiler has checked the lemmas. For w = {WORM}:\n{}", WORM.explain()?);
    let weaker = formula!(<0><0>T);
    let stronger = formula!(<1>T);
    if let Some(model) = weaker.countermodel(stronger)? {
        println!("\n{weaker} => {stronger} fails at {model}");
    }
    let premise = formula!(<0><1>p);
    let conclusion = formula!(<0>p);
    if let Some(derivation) = premise.derivation(conclusion)? {
        println!("\nRC derives {premise} => {conclusion}:\n{derivation}");
    }
    if let GlpEvidence::Proof(proof) = formula!([0]([0]p -> p) -> [0]p).glp_evidence()? {
        println!("\nGLP proves Löb's axiom:\n{proof}");
    }
    Ok(())
}
