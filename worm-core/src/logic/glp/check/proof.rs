//! Checks the lemmas of a theorem. Each inconsistency must show by unit propagation alone.
//!
//! A proposition is a positive number, and its negation the negative one.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec;
use alloc::vec::Vec;

use crate::formula::Formula;
use crate::formula::node::Kind;
use crate::logic::glp::evidence::{GlpProof, Lemma, Subformula};
use crate::ordinal::Ordinal;
use crate::owned::operand::Operand;

#[derive(Default)]
struct Knowledge<'a> {
    /// The proposition of each node of the formula.
    nodes: Vec<isize>,
    /// The modality and the body of each proposition that is a diamond.
    diamonds: BTreeMap<isize, (Ordinal<'a>, isize)>,
    /// Sets of propositions that are inconsistent, each listed under all its members.
    clashes: BTreeMap<isize, Vec<usize>>,
    sets: Vec<Vec<isize>>,
    /// The negations of those that are inconsistent alone.
    facts: Vec<isize>,
}

impl GlpProof {
    /// Whether these lemmas prove the formula in GLP. The check trusts nothing of the search that found them.
    ///
    /// ```
    /// # use worms::*;
    /// let GlpEvidence::Proof(proof) = formula!(<1>p -> <0>p).glp_evidence()? else { panic!() };
    /// assert!(proof.proves(formula!(<1>p -> <0>p)) && !proof.proves(formula!(<0>p -> <1>p)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn proves<'a>(&self, formula: impl Operand<Formula<'a>>) -> bool {
        let Ok(formula) = formula.hold() else { return false };
        let mut knowledge = Knowledge::of(Formula { __words: formula.as_ref() });
        let denial = -knowledge.nodes[knowledge.nodes.len() - 1];
        self.lemmas.iter().all(|lemma| knowledge.accept(lemma).is_some())
            && knowledge.refutes(vec![denial])
    }
}

impl<'a> Knowledge<'a> {
    /// Knows only what the connectives mean, with `[a]B` as `!<a>!B`.
    #[inline]
    fn of(formula: Formula<'a>) -> Self {
        let mut knowledge = Self::default();
        let mut numbers = BTreeMap::new();
        let mut stack = Vec::<isize>::new();
        for node in formula.nodes() {
            let b = if node.kind.is_binary() { stack.pop() } else { None }.unwrap_or(0);
            let a = if matches!(node.kind, Kind::Top | Kind::Bottom | Kind::Variable) {
                None
            } else {
                stack.pop()
            }
            .unwrap_or(0);
            let (sign, kind, a, b) = match node.kind {
                Kind::Bottom => (-1, Kind::Top, a, b),
                Kind::Box => (-1, Kind::Diamond, -a, b),
                Kind::Or => (-1, Kind::And, -a, -b),
                Kind::Implies => (-1, Kind::And, a, -b),
                kind => (1, kind, a, b),
            };
            let fresh = numbers.len() as isize + 1;
            let p = if kind == Kind::Not {
                -a
            } else {
                *numbers.entry((kind as u8, node.payload, a, b)).or_insert(fresh)
            };
            let meaning: &[&[isize]] = match kind {
                Kind::Top => &[&[-p]],
                Kind::And => &[&[p, -a], &[p, -b], &[-p, a, b]],
                Kind::Iff => &[&[p, a, -b], &[p, -a, b], &[-p, a, b], &[-p, -a, -b]],
                _ => &[],
            };
            if p == fresh {
                for set in meaning {
                    knowledge.note(set.to_vec());
                }
            }
            if kind == Kind::Diamond {
                knowledge.diamonds.insert(p, (node.modality(), a));
            }
            knowledge.nodes.push(sign * p);
            stack.push(sign * p);
        }
        knowledge
    }

    #[inline]
    fn note(&mut self, mut set: Vec<isize>) {
        set.sort_unstable();
        set.dedup();
        if let [alone] = set[..] {
            self.facts.push(-alone);
        }
        for member in set.iter() {
            self.clashes.entry(*member).or_default().push(self.sets.len());
        }
        self.sets.push(set);
    }

    #[inline]
    fn accept(&mut self, lemma: &Lemma) -> Option<()> {
        let proposition =
            |part: &Subformula| self.nodes.get(part.node).map(|p| if part.holds { *p } else { -p });
        let mut set = lemma.others.iter().map(proposition).collect::<Option<Vec<_>>>()?;
        let mut assumed = set.clone();
        if let Some(diamond) = &lemma.diamond {
            let diamond = proposition(diamond)?;
            let (n, body) = self.diamonds.get(&diamond)?;
            for &member in &set {
                let (m, inner) = self.diamonds.get(&member.abs())?;
                if m > n || (m == n && member > 0) {
                    return None;
                }
                if member < 0 {
                    assumed.push(-inner);
                }
            }
            assumed.extend([*body, -diamond]);
            set.push(diamond);
        }
        self.refutes(assumed).then(|| self.note(set))
    }

    #[inline]
    fn refutes(&self, mut pending: Vec<isize>) -> bool {
        let mut held = BTreeSet::new();
        pending.extend(&self.facts);
        while let Some(p) = pending.pop() {
            if held.contains(&-p) {
                return true;
            }
            if held.insert(p) {
                for set in self.clashes.get(&p).into_iter().flatten() {
                    let mut missing =
                        self.sets[*set].iter().filter(|member| !held.contains(*member));
                    match (missing.next(), missing.next()) {
                        (None, _) => return true,
                        (Some(last), None) => pending.push(-last),
                        _ => {}
                    }
                }
            }
        }
        false
    }
}
