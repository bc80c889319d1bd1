//! Derivations of RC as numbered lines and as LaTeX, and the lemmas of GLP as numbered lines.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use crate::formula::Formula;
use crate::formula::node::Kind;
use crate::logic::derivation::Derivation;
use crate::logic::glp::evidence::{GlpProof, Subformula};
use crate::print::Style;

/// The most rules above one another in a tree. A higher part is set as a tree of its own.
const HIGHEST_TREE: usize = 8;

impl fmt::Display for Derivation {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, step) in self.steps().iter().enumerate() {
            let newline = if place > 0 { "\n" } else { "" };
            let inference = step.inference();
            write!(
                formatter,
                "{newline}{}. {} => {}  [{}",
                place + 1,
                step.left(),
                step.right(),
                inference.name()
            )?;
            inference.premises().try_for_each(|premise| write!(formatter, ", {}", premise + 1))?;
            formatter.write_str("]")?;
        }
        Ok(())
    }
}

impl Derivation {
    /// The derivation as a proof tree, for LaTeX's math mode with `amsmath`. A part that is used twice,
    /// or is very high, is set once as a tree of its own, under the number of its line.
    ///
    /// ```
    /// # use worms::formula;
    /// let derivation = formula!(<1>p).derivation(formula!(<0>p))?.expect("it is derivable");
    /// assert_eq!(
    ///     derivation.to_latex(),
    ///     r"\dfrac{}{\langle 1 \rangle p \Rightarrow \langle 0 \rangle p}\,\text{\scriptsize monotonicity}",
    /// );
    /// # Ok::<(), worms::Error>(())
    /// ```
    #[inline]
    pub fn to_latex(&self) -> String {
        let mut uses = vec![0; self.steps().len()];
        for premise in self.steps().iter().flat_map(|step| step.inference().premises()) {
            uses[premise] += 1;
        }
        // What stands for each step above a rule, and its height.
        let mut parts = Vec::<(String, usize)>::new();
        let mut trees = Vec::new();
        for (place, step) in self.steps().iter().enumerate() {
            let take = |premise: usize| {
                if uses[premise] > 1 {
                    parts[premise].clone()
                } else {
                    core::mem::take(&mut parts[premise])
                }
            };
            let (above, heights): (Vec<_>, Vec<_>) = step.inference().premises().map(take).unzip();
            let height = heights.into_iter().max().map_or(0, |highest| highest + 1);
            let sequent = format!(
                r"{} \Rightarrow {}",
                step.left().display(Style::LATEX),
                step.right().display(Style::LATEX)
            );
            let tree = format!(
                r"\dfrac{{{}}}{{{sequent}}}\,\text{{\scriptsize {}}}",
                above.join(r" \quad "),
                step.inference().name()
            );
            if uses[place] == 0 {
                trees.push(tree);
            } else if height > 0 && (uses[place] > 1 || height >= HIGHEST_TREE) {
                trees.push(format!(r"({}) \quad {tree}", place + 1));
                parts.push((format!("({})", place + 1), 0));
            } else {
                parts.push((tree, height));
            }
        }
        match &trees[..] {
            [only] => only.clone(),
            _ => format!("\\begin{{array}}{{l}}\n{}\n\\end{{array}}", trees.join(" \\\\[2em]\n")),
        }
    }
}

/// The subformula that ends at each node, in postfix order.
#[inline]
fn subformulas(formula: Formula<'_>) -> Vec<Formula<'_>> {
    let mut all = Vec::new();
    let mut pending = vec![formula];
    while let Some(formula) = pending.pop() {
        let (_, left, right) = formula.root();
        all.push(formula);
        pending.extend([left, right].into_iter().filter(|operand| !operand.__words.is_empty()));
    }
    all.reverse();
    all
}

impl fmt::Display for GlpProof {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let subformulas = subformulas(self.formula.view());
        for (place, lemma) in self.lemmas.iter().enumerate() {
            write!(formatter, "{}. !(", place + 1)?;
            for (place, Subformula { node, holds }) in
                lemma.diamond.iter().chain(&lemma.others).enumerate()
            {
                let formula = subformulas[*node];
                let kind = subformulas[*node].root().0.kind;
                let (open, close) = if kind.is_binary() && (kind != Kind::And || !holds) {
                    ("(", ")")
                } else {
                    ("", "")
                };
                write!(
                    formatter,
                    "{}{}{open}{formula}{close}",
                    if place > 0 { " & " } else { "" },
                    if *holds { "" } else { "!" }
                )?;
            }
            match lemma.diamond {
                Some(diamond) => writeln!(
                    formatter,
                    ")  [Löb at {}]",
                    subformulas[diamond.node].root().0.modality()
                )?,
                None => writeln!(formatter, ")  [propositional]")?,
            }
        }
        write!(formatter, "{}. {}  [propositional]", self.lemmas.len() + 1, self.formula)
    }
}
