//! The functions of the notation: for each its operands, its `const fn` and its spellings. The parser,
//! the back ends, the help and the hints all read this table.

use super::row::{Function, Shape, Sort, Standing, table};
use crate::autonomous::{AutonomousSpider, AutonomousWorm, Species};
use crate::const_try;
use crate::formula::Formula;
#[cfg(feature = "alloc")]
use crate::formula::node::Kind;
use crate::ordinal::Ordinal;
use crate::ordinal::collapsing::veblen;
use crate::ordinal::row::Row;
use crate::ordinal::sequences::hierarchy;
use crate::spider::SpiderEntry;
use crate::support::convention::Convention;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_STEPS};
use crate::support::workspace::Workspace;
use crate::worm::Worm;

table! { |space|
    Initial(a: Ordinal) -> Ordinal = a.aleph_in(space),
        Reserved Shape::Subscript(Some(Ordinal::OMEGA)),
        ["ω", "w", "omega", r"\omega", r"\upomega"],
        "ω, ω_a": "the least infinite ordinal, and ℵ_a";
    BigOmega(a: Ordinal) -> Ordinal = a.big_omega_in(space),
        Reserved Shape::Subscript(Some(Ordinal::BIG_OMEGA)),
        ["Ω", "W", "Omega", r"\Omega", r"\Upomega", r"\varOmega"],
        "Ω, Ω_a": "the least uncountable ordinal, and -ω + ℵ_a";
    Epsilon(a: Ordinal) -> Ordinal = a.epsilon_in(space),
        Reserved Shape::Subscript(None),
        ["ε", "eps", "epsilon", r"\epsilon", r"\varepsilon", r"\upvarepsilon"],
        "ε_a": "φ(1, a)";
    Zeta(a: Ordinal) -> Ordinal = a.zeta_in(space),
        Reserved Shape::Subscript(None), ["ζ", "zeta", r"\zeta", r"\upzeta"],
        "ζ_a": "φ(2, a)";
    Eta(a: Ordinal) -> Ordinal = Ordinal::THREE.veblen_in(a, space),
        Pasted Shape::Subscript(None), ["η", "eta", r"\eta", r"\upeta"],
        "η_a": "φ(3, a)";
    Gamma(a: Ordinal) -> Ordinal = a.gamma_in(space),
        Reserved Shape::Subscript(None), ["Γ", "Gamma", r"\Gamma", r"\varGamma", r"\Upgamma"],
        "Γ_a": "the strongly critical ordinals";
    Aleph(a: Ordinal) -> Ordinal = a.aleph_in(space),
        Reserved Shape::Subscript(None), ["ℵ", "aleph", r"\aleph"],
        "ℵ_a": "the infinite cardinals";
    Hyperexponential(a: Ordinal, b: Ordinal) -> Ordinal = a.hyperexp_in(b, space),
        Reserved Shape::Iterated(Ordinal::ONE), ["e"],
        "e^a(b)": "the hyperexponentials";
    Hyperlogarithm(a: Ordinal, b: Ordinal) -> Ordinal = a.hyperlog_in(b, space),
        Yielding Shape::Iterated(Ordinal::ONE), ["ℓ", "ell", r"\ell"],
        "ℓ^a(b)": "the hyperlogarithms, which undo e^a";
    Veblen(a: Ordinal, b: Ordinal) -> Ordinal = a.veblen_in(b, space),
        Reserved Shape::Veblen, ["φ", "phi", r"\phi", r"\varphi", r"\upphi", r"\upvarphi"],
        "φ(a, b)": "Veblen's function, of two or more arguments";
    Collapse(u: Ordinal, a: Ordinal) -> Ordinal = a.psi_in(u, space),
        Reserved Shape::Indexed(Ordinal::ZERO), ["ψ", "psi", r"\psi", r"\uppsi", r"\newpsi"],
        "ψ(a), ψ_u(a)": "the collapse; the paper's, with ψ(0) = Γ_0, unless another is chosen";
    Project(u: Ordinal, a: Ordinal) -> Ordinal = a.project_in(u, space),
        Reserved Shape::Indexed(Ordinal::ZERO), ["π", "pi", r"\pi", r"\uppi", r"\cond"],
        "π(a), π_u(a)": "the projection of spiders, on order types";
    Divide(a: Ordinal, b: Ordinal) -> Ordinal = a.div_in(b, space),
        Reserved Shape::Pair, ["div"],
        "div(a, b)": "the quotient in a = b·div + rem";
    Remainder(a: Ordinal, b: Ordinal) -> Ordinal = a.rem_in(b, space),
        Reserved Shape::Pair, ["rem"],
        "rem(a, b)": "the remainder";
    NaturalSum(a: Ordinal, b: Ordinal) -> Ordinal = a.natural_sum_in(b, space),
        Reserved Shape::Pair, ["natural_sum"],
        "natural_sum(a, b)": "Hessenberg's sum, a ⊕ b";
    NaturalProduct(a: Ordinal, b: Ordinal) -> Ordinal = a.natural_product_in(b, space),
        Reserved Shape::Pair, ["natural_product"],
        "natural_product(a, b)": "Hessenberg's product, a ⊗ b";
    OfWorm(w: Worm) -> Ordinal = w.order_type_in(space),
        Reserved Shape::Row(Species::Worm), ["worm", "o"],
        "worm(1 0 1)": "the order type of a worm; o_a(…) is that at level a";
    OfSpider(x: Worm) -> Ordinal = x.order_type_in(space),
        Reserved Shape::Row(Species::Spider), ["spider", "O"],
        "spider(<0/1> <ω/0>)": "the order type of a spider";
    OfAutonomousWorm(w: AutonomousWorm) -> Ordinal = w.order_type_in(space),
        Reserved Shape::Brackets(Species::Worm), ["autonomous_worm"],
        "autonomous_worm([[]] Ω)": "the order type of an autonomous worm";
    OfAutonomousSpider(x: AutonomousSpider) -> Ordinal = x.order_type_in(space),
        Reserved Shape::Brackets(Species::Spider), ["autonomous_spider"],
        "autonomous_spider((/(/)))": "the order type of an autonomous spider";
    Promote(a: Ordinal, w: Worm) -> Worm = w.promote_in(a, space),
        Reserved Shape::Shift, ["promote"],
        "promote(a, …)": "a↑…, in a worm, a spider or a formula";
    Demote(a: Ordinal, w: Worm) -> Worm = w.demote_in(a, space),
        Reserved Shape::Shift, ["demote"],
        "demote(a, …)": "a↓…, likewise";
    InBuchholz(a: Ordinal) -> Ordinal = a.copy_in(space),
        InOrdinals Shape::Scope(Convention::Buchholz), ["buchholz"],
        "buchholz(…)": "with Buchholz's ψ_u, for which ψ_0(0) = 1, and with Ω_0 = 1";
    InMadore(a: Ordinal) -> Ordinal = a.copy_in(space),
        InOrdinals Shape::Scope(Convention::Madore), ["madore"],
        "madore(…)": "with Madore's ψ, as on Wikipedia, for which ψ(0) = ε_0";
    InPaper(a: Ordinal) -> Ordinal = a.copy_in(space),
        InOrdinals Shape::Scope(Convention::Paper), ["paper"],
        "paper(…)": "with the paper's ψ_u";
    Fast(a: Ordinal, n: Ordinal) -> Ordinal = a.fast_in(n, space),
        InOrdinals Shape::Hierarchy, ["fast"],
        "fast(a, n)": "the fast-growing hierarchy, also f_a(n)";
    Hardy(a: Ordinal, n: Ordinal) -> Ordinal = a.hardy_in(n, space),
        InOrdinals Shape::Hierarchy, ["hardy"],
        "hardy(a, n)": "Hardy's hierarchy, also H_a(n)";
    Slow(a: Ordinal, n: Ordinal) -> Ordinal = a.slow_in(n, space),
        InOrdinals Shape::Hierarchy, ["slow"],
        "slow(a, n)": "the slow-growing hierarchy, also g_a(n)";
    Cofinality(a: Ordinal) -> Ordinal = a.cofinality_in(space),
        Yielding Shape::Single, ["cf"],
        "cf(a)": "the cofinality, below which a[i] is the fundamental sequence";
    Greater(a: Ordinal, b: Ordinal) -> Ordinal =
        (if a.compare(b).is_lt() { b } else { a }).copy_in(space),
        Yielding Shape::Pair, ["max", r"\max"],
        "max(a, b)": "the greater";
    Less(a: Ordinal, b: Ordinal) -> Ordinal =
        (if a.compare(b).is_gt() { b } else { a }).copy_in(space),
        Yielding Shape::Pair, ["min", r"\min"],
        "min(a, b)": "the less";
    SmallVeblen() -> Ordinal = Ok(Ordinal::SMALL_VEBLEN),
        InOrdinals Shape::Constant, ["SVO"],
        "SVO": "the small Veblen ordinal";
    LargeVeblen() -> Ordinal = Ok(Ordinal::LARGE_VEBLEN),
        InOrdinals Shape::Constant, ["LVO"],
        "LVO": "the large Veblen ordinal";
    BachmannHoward() -> Ordinal = Ok(Ordinal::BACHMANN_HOWARD),
        InOrdinals Shape::Constant, ["BHO"],
        "BHO": "the Bachmann-Howard ordinal";
    TakeutiFefermanBuchholz() -> Ordinal = Ok(Ordinal::TAKEUTI_FEFERMAN_BUCHHOLZ),
        InOrdinals Shape::Constant, ["TFBO"],
        "TFBO": "the Takeuti-Feferman-Buchholz ordinal";

    Buchholz(u: Ordinal, a: Ordinal) -> Ordinal = a.buchholz_psi_in(u, space),
        Reserved Shape::Indexed(Ordinal::ZERO), [], "": "";
    BuchholzOmega(a: Ordinal) -> Ordinal =
        if a.is_zero() { Ok(Ordinal::ONE) } else { a.big_omega_in(space) };
    Madore(a: Ordinal) -> Ordinal = a.madore_psi_in(space);
    ManyVeblen(arguments: Row) -> Ordinal = veblen::of_row(arguments, space);
    Tetration(a: Ordinal, b: Ordinal) -> Ordinal = a.tetration_in(b, space);
    Add(a: Ordinal, b: Ordinal) -> Ordinal = a.add_in(b, space);
    LeftSubtract(a: Ordinal, b: Ordinal) -> Ordinal = b.left_sub_in(a, space);
    Subtract(m: Ordinal, n: Ordinal) -> Ordinal =
        if m.is_finite() && n.compare(m).is_le() {
            m.left_sub_in(n, space)
        } else {
            Err(Error::NoDifference)
        };
    Element(a: Ordinal, i: Ordinal) -> Ordinal = a.fundamental_in(i, space);
    IteratedFast(arguments: Row) -> Ordinal =
        hierarchy::iterated_fast(arguments, &mut Budget::new(MAX_STEPS), space);
    Multiply(a: Ordinal, b: Ordinal) -> Ordinal = a.mul_in(b, space);
    Power(a: Ordinal, b: Ordinal) -> Ordinal = a.pow_in(b, space);

    OrderTypeAt(a: Ordinal, w: Worm) -> Ordinal = w.order_type_at_in(a, space);
    Flatten(top: Ordinal, bottom: Ordinal) -> Ordinal =
        Ok(const_try!(SpiderEntry::new_in(top, bottom, space)).flat());
    Entry(a: Ordinal) -> Worm = Worm::from_entries_in(&[a], space);
    Concatenate(v: Worm, w: Worm) -> Worm = v.concat_in(w, space);
    Denoted(w: AutonomousWorm) -> Worm = w.worm().concat_in(Worm::TOP, space);
    Derives(w: Worm, v: Worm) -> Ordinal =
        Ok(if const_try!(w.derives_in(v, space)) { Ordinal::ONE } else { Ordinal::ZERO });

    ToFormula(w: Worm) -> Formula = w.to_formula_in(space);
    Not(f: Formula) -> Formula = f.negation_in(space);
    Diamond(a: Ordinal, f: Formula) -> Formula = f.diamond_in(a, space);
    Box(a: Ordinal, f: Formula) -> Formula = f.boxed_in(a, space);
    DottedBox(f: Formula) -> Formula =
        f.and_in(const_try!(f.boxed_in(Ordinal::ZERO, space)), space);
    And(f: Formula, g: Formula) -> Formula = f.and_in(g, space);
    Or(f: Formula, g: Formula) -> Formula = f.or_in(g, space);
    Implies(f: Formula, g: Formula) -> Formula = f.implication_in(g, space);
    Iff(f: Formula, g: Formula) -> Formula = f.iff_in(g, space);
    PromoteFormula(a: Ordinal, f: Formula) -> Formula = f.promote_in(a, space);
    DemoteFormula(a: Ordinal, f: Formula) -> Formula = f.demote_in(a, space);
}

#[cfg(feature = "alloc")]
impl Operation {
    pub(crate) const fn connective(self) -> Option<Kind> {
        Some(match self {
            Self::Not => Kind::Not,
            Self::Diamond => Kind::Diamond,
            Self::Box => Kind::Box,
            Self::And => Kind::And,
            Self::Or => Kind::Or,
            Self::Implies => Kind::Implies,
            Self::Iff => Kind::Iff,
            _ => return None,
        })
    }
}
