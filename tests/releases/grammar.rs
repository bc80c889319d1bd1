//! Seeded text by the grammar. A rule is a list of forms, in which a capital in `«»` calls for a rule.

use fastrand::Rng;

/// The first so many forms of a rule call for no other, so a text can end with them.
struct Rule {
    name: char,
    leaves: usize,
    forms: &'static str,
}

#[rustfmt::skip]
const RULES: [Rule; 10] = [
    Rule { name: 'N', leaves: 4, forms: "0 ¦ 1 ¦ 2 ¦ 3" },
    Rule { name: 'B', leaves: 4, forms: "1 ¦ ω ¦ Ω ¦ ω 2" },
    Rule { name: 'O', leaves: 14, forms: r"0 ¦ 1 ¦ 2 ¦ 3 ¦ ω ¦ w ¦ ω ¦ Ω ¦ W ¦ ε_0 ¦ Γ_0 ¦ \omega
        ¦ ω² ¦ BHO
        ¦ «O» + «O» ¦ «O» * «O» ¦ «O»·«N» ¦ ω^(«O») ¦ («O»)^«N» ¦ («O») ¦ {«O»} ¦ («O»)(«O»)
        ¦ ω^^«N» ¦ (-«N» + «O»)
        ¦ ε_(«O») ¦ ζ_(«O») ¦ ζ(«O») ¦ η_(«O») ¦ Γ_(«O») ¦ Ω_(«O») ¦ Ω(«O») ¦ ω_«N» ¦ φ(«O», «O»)
        ¦ φ(«O»)
        ¦ φ(«N», «N», «O») ¦ ψ(«O») ¦ ψ_«N»(«O») ¦ π(«O») ¦ e^(«O»)(«O») ¦ ell(«O») ¦ cf(«O»)
        ¦ max(«O», «O»)
        ¦ div(«O», «O») ¦ («O») ⊕ («O») ¦ buchholz(ψ(«O»)) ¦ madore(ψ(«O»)) ¦ ω[«N»] ¦ «O» [«N»]
        ¦ worm(«W») ¦ o_«N»(«W») ¦ spider(«S») ¦ autonomous_worm(«A» T) ¦ \left(«O»\right)
        ¦ \big(«O»\big)" },
    Rule { name: 'W', leaves: 5, forms: "T ¦ 0 ¦ 1 T ¦ ω ¦ 1 0 1
        ¦ «N» «W» ¦ ω «W» ¦ Ω «W» ¦ <«O»> «W» ¦ ⟨«O»⟩«W» ¦ «O» «W» ¦ «N», «W» ¦ promote(«N», «W»)
        ¦ «N»↑(«W»)" },
    Rule { name: 'S', leaves: 2, forms: "T ¦ <0/1> ¦ <«O»/«N»> «S» ¦ <«N»/«O»> «S»" },
    Rule { name: 'A', leaves: 3, forms: "() ¦ Ω ¦ [] ¦ («A») ¦ [«A»] ¦ «A»«A» ¦ («A»/)" },
    Rule { name: 'R', leaves: 7, forms: "T ¦ ⊤ ¦ p ¦ q ¦ A ¦ φ ¦ ζ
        ¦ <«O»>«R» ¦ <«N»>«R» ¦ <n>«R» ¦ <m>«R» ¦ «N» «R» ¦ ω «R» ¦ ◇«R» ¦ «R» & «R»
        ¦ («R» ∧ «R»)" },
    Rule { name: 'G', leaves: 8, forms: r"T ¦ T ¦ F ¦ p ¦ q ¦ p_1 ¦ η ¦ true
        ¦ <«N»>«G» ¦ <«O»>«G» ¦ [«N»]«G» ¦ [«N»] «G» ¦ [«O»]«G» ¦ [n]«G» ¦ «N» «G» ¦ ω «G»
        ¦ Ω «G» ¦ □«G» ¦ ◇«G» ¦ Box «G»
        ¦ \Box «G» ¦ !«G» ¦ ¬«G» ¦ («G») ¦ «G» & «G» ¦ «G» | «G» ¦ «G» -> «G» ¦ «G» ⇒ «G»
        ¦ («G» <-> «G»)" },
    Rule { name: 'X', leaves: 7, forms: "a ¦ b ¦ n ¦ α ¦ 1 ¦ 2 ¦ ω ¦ «X» + «X» ¦ «X» * «X»
        ¦ ω^(«X») ¦ («X»)" },
    Rule { name: '=', leaves: 8, forms: r"< ¦ <= ¦ == ¦ = ¦ != ¦ > ¦ ≥ ¦ \le" },
];

/// What is read where a value of any kind may stand.
pub const VALUES: [&str; 10] =
    ["«O»", "«O»", "«W»", "«S»", "«A» T", "«R»", "«G»", "worm(«W»)", "formula(«G»)", "«B» [«N»] T"];

pub const CLAIMS: [&str; 14] = [
    "«O» «=» «O»",
    "«O» «=» «O» «=» «O»",
    "«W» ◁ «W»",
    "rc «R» => «R»",
    "rc unprovable «R» <=> «R»",
    "«R» ⊢ «R»",
    "«R» ⊬ «R»",
    "glp «G»",
    "glp «G» -> «G»",
    "⊬ «G»",
    "unprovable «G»",
    "for a, b in [«O», «O», «W»] if a «=» b: «X» «=» «X»",
    "for m, n if m «=» n: «R» ⊢ «R»",
    "for f in [«G», «R»]: [0]f -> «G»",
];

/// The search for a counterexample makes these slow, so they are drawn less often.
pub const OPEN_CLAIM: &str = "«X» «=» «X»";

pub fn expand(form: &str, depth: usize, random: &mut Rng) -> String {
    let mut text = String::new();
    let mut characters = form.chars();
    while let Some(character) = characters.next() {
        if character != '«' {
            text.push(character);
            continue;
        }
        let name = characters.next();
        let rule = RULES.iter().find(|rule| Some(rule.name) == name).expect("the rule exists");
        characters.next();
        let forms: Vec<&str> = rule.forms.split('¦').map(str::trim).collect();
        let choices = if depth == 0 { rule.leaves } else { forms.len() };
        text += &expand(forms[random.usize(..choices)], depth.saturating_sub(1), random);
    }
    text
}
