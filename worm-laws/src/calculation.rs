//! A proof as a calculation, with one law on each line. Conditions that are not given come first, and cases
//! are indented. Tidying is silent, and detours are cut. Nothing here is trusted.

use worm_core::functions::Relation::{self, Equal, Less, LessOrEqual};

use crate::kernel::{Comparison, Operator, Proof, Step, Term, Theorem};
use crate::table::{TableLaw, Use};

#[derive(Clone)]
pub struct Reason {
    pub words: &'static str,
    /// What it needs, apart from what is evident.
    pub since: Vec<Comparison>,
}

pub enum Entry {
    /// The lines after it that are deeper assume this.
    Case(Comparison),
    Statement(Comparison, Reason),
    /// It goes on from the right side of the line before.
    Continuation(Relation, Term, Reason),
    /// These cannot all hold, so the case cannot arise.
    Contradiction(Vec<Comparison>),
}

pub struct ProofLine {
    pub depth: usize,
    pub entry: Entry,
}

/// One step of a calculation.
#[derive(Clone)]
struct Link {
    comparison: Comparison,
    words: &'static str,
    needs: Vec<Theorem>,
}

impl Proof {
    /// Unless it takes more than so many.
    pub fn lines(&self, most: usize) -> Option<Vec<ProofLine>> {
        let mut writer =
            Writer { lines: Vec::new(), depth: 0, stated: Vec::new(), room: 50 * most };
        let (claim, before) = self.theorems().split_last()?;
        for theorem in before {
            writer.need(theorem)?;
        }
        writer.state(claim)?;
        (writer.lines.len() <= most).then_some(writer.lines)
    }
}

struct Writer {
    lines: Vec<ProofLine>,
    depth: usize,
    /// What the lines so far have shown, and may be used here.
    stated: Vec<Comparison>,
    /// A theorem may use a premise many times, so the steps that are visited are counted.
    room: usize,
}

/// The theorem without its last steps that only weaken it.
fn strongest(theorem: &Theorem) -> &Theorem {
    match (theorem.step(), theorem.premises()) {
        (Step::Order, [premise]) => strongest(premise),
        _ => theorem,
    }
}

fn is_evident(comparison: &Comparison) -> bool {
    let is_least = comparison.relation == LessOrEqual && comparison.left == Term::zero();
    is_least || Theorem::order(comparison, &[]).is_some()
}

/// Monotonicity in an operand of an operand is one step, so a condition by the same law gives way to its own.
fn outermost_needs(law: &TableLaw, conditions: &[Theorem]) -> Vec<Theorem> {
    let needs = |condition: &Theorem| match strongest(condition).step() {
        Step::Law(inner) if inner.name == law.name && law.usage == Use::Monotone => {
            outermost_needs(law, strongest(condition).premises())
        }
        _ => vec![condition.clone()],
    };
    conditions.iter().flat_map(needs).collect()
}

fn reversed(links: Vec<Link>) -> Vec<Link> {
    let turn = |link: Link| {
        let Comparison { left, relation, right } = &link.comparison;
        Link { comparison: Comparison::new(right, *relation, left), ..link }
    };
    links.into_iter().rev().map(turn).collect()
}

/// Without what leads from a term back to it.
fn without_detours(links: Vec<Link>) -> Vec<Link> {
    let mut kept: Vec<Link> = Vec::new();
    for link in links {
        kept.push(link);
        let end = &kept[kept.len() - 1].comparison.right;
        if let Some(start) = kept.iter().position(|link| link.comparison.left == *end)
            && kept[start..].iter().all(|link| link.comparison.relation != Less)
        {
            kept.truncate(start);
        }
    }
    kept
}

impl Writer {
    fn push(&mut self, entry: Entry) {
        self.lines.push(ProofLine { depth: self.depth, entry });
    }

    /// States it, unless it is given, evident or stated.
    fn need(&mut self, theorem: &Theorem) -> Option<()> {
        let is_known = |theorem: &Theorem| {
            is_evident(theorem.conclusion()) || self.stated.contains(theorem.conclusion())
        };
        let source = strongest(theorem);
        if is_known(theorem) || is_known(source) || matches!(source.step(), Step::Assumption) {
            return Some(());
        }
        self.state(source)
    }

    fn reason(&mut self, words: &'static str, needs: &[Theorem]) -> Option<Reason> {
        let mut since = Vec::new();
        for theorem in needs.iter().filter(|theorem| !is_evident(theorem.conclusion())) {
            self.need(theorem)?;
            let comparison = strongest(theorem).conclusion();
            if !since.contains(comparison) {
                since.push(comparison.clone());
            }
        }
        Some(Reason { words, since })
    }

    fn state(&mut self, theorem: &Theorem) -> Option<()> {
        let source = strongest(theorem);
        match source.step() {
            Step::Cases(cases) if !is_successor_step(source) => {
                self.cases(cases, source.premises())?
            }
            Step::Contradiction => {
                let Reason { since, .. } = self.reason("", source.premises())?;
                self.push(Entry::Contradiction(since));
            }
            _ => self.calculate(source)?,
        }
        self.stated.extend([source, theorem].map(|theorem| theorem.conclusion().clone()));
        Some(())
    }

    fn cases(&mut self, cases: &[Comparison], proofs: &[Theorem]) -> Option<()> {
        let says_something = |(case, proof): &(&Comparison, &Theorem)| {
            *case != proof.conclusion() && !(case.relation == Less && case.right == Term::zero())
        };
        for (case, proof) in cases.iter().zip(proofs).filter(says_something) {
            let outside = self.stated.len();
            self.push(Entry::Case(case.clone()));
            self.depth += 1;
            self.state(proof)?;
            self.depth -= 1;
            self.stated.truncate(outside);
        }
        Some(())
    }

    fn calculate(&mut self, theorem: &Theorem) -> Option<()> {
        let mut links = without_detours(self.links(theorem)?);
        if links.is_empty() {
            let words = "by units, associativity and arithmetic";
            links.push(Link { comparison: theorem.conclusion().clone(), words, needs: Vec::new() });
        }
        let reasons: Vec<Reason> =
            links.iter().map(|link| self.reason(link.words, &link.needs)).collect::<Option<_>>()?;
        for (place, (link, reason)) in links.into_iter().zip(reasons).enumerate() {
            let comparison = link.comparison;
            self.push(match place {
                0 => Entry::Statement(comparison, reason),
                _ => Entry::Continuation(comparison.relation, comparison.right, reason),
            });
        }
        Some(())
    }

    /// The steps from its left side to its right.
    fn links(&mut self, theorem: &Theorem) -> Option<Vec<Link>> {
        self.room = self.room.checked_sub(1)?;
        let link = |words, needs: &[Theorem]| {
            Some(vec![Link {
                comparison: theorem.conclusion().clone(),
                words,
                needs: needs.to_vec(),
            }])
        };
        match (theorem.step(), theorem.premises()) {
            (Step::Assumption, _) => link("given", &[]),
            (Step::Law(law), conditions) => link(law.citation, &outermost_needs(law, conditions)),
            (Step::Chain, [first, second]) => {
                Some([self.links(first)?, self.links(second)?].concat())
            }
            (Step::Replacement(operator), equations) => self.inside(*operator, equations),
            (Step::Order, []) if theorem.left() == theorem.right() => Some(Vec::new()),
            (Step::Order, []) => link("by arithmetic", &[]),
            (Step::Order, [premise]) if premise.left() == theorem.left() => self.links(premise),
            (Step::Order, [premise]) if premise.relation() == Equal => {
                Some(reversed(self.links(premise)?))
            }
            (Step::Order, premises) => link("trichotomy", premises),
            (Step::Contradiction, premises) => link("from a contradiction", premises),
            (_, [_, absurd]) if is_successor_step(theorem) => {
                link("the predecessor", &absurd.premises()[..1])
            }
            _ => link("by cases", std::slice::from_ref(theorem)),
        }
    }

    /// The steps of each operand in turn, in the whole term.
    fn inside(&mut self, operator: Operator, equations: &[Theorem]) -> Option<Vec<Link>> {
        let mut operands: Vec<Term> =
            equations.iter().map(|equation| equation.left().clone()).collect();
        let mut links = Vec::new();
        for (place, equation) in equations.iter().enumerate() {
            for link in without_detours(self.links(equation)?) {
                let before = operator.of_all(&operands);
                operands[place] = link.comparison.right.clone();
                let comparison = Comparison::new(&before, Equal, &operator.of_all(&operands));
                links.push(Link { comparison, ..link });
            }
        }
        Some(links)
    }
}

/// Whether it goes from `a < n + 1` to `a <= n`, which the kernel does by cases.
fn is_successor_step(theorem: &Theorem) -> bool {
    let (Step::Cases(_), [given, absurd]) = (theorem.step(), theorem.premises()) else {
        return false;
    };
    let (Step::Assumption, Step::Contradiction, [bound, _]) =
        (given.step(), absurd.step(), absurd.premises())
    else {
        return false;
    };
    let next = Operator::Sum.of(theorem.right(), &Term::one());
    theorem.relation() == LessOrEqual
        && *bound.conclusion() == Comparison::new(theorem.left(), Less, &next)
}
