//! Which axiom of GLP a formula is an instance of.

use worm_core::eval::connective;
use worms::{Formula, Ordinal, formula};

/// The variables stand for formulas. The modalities 0 and 1 stand for any two in that order.
const AXIOMS: [(Formula<'static>, &str); 6] = [
    (
        formula!([0](a -> b) -> [0]a -> [0]b),
        "the distribution axiom K: [n](A -> B) -> [n]A -> [n]B",
    ),
    (formula!([0]([0]a -> a) -> [0]a), "Löb's axiom: [n]([n]A -> A) -> [n]A"),
    (formula!([0]a -> [0][0]a), "the transitivity axiom 4: [n]A -> [n][n]A"),
    (formula!([0]a -> [1]a), "the monotonicity axiom: [m]A -> [n]A, for m < n"),
    (formula!(<1>a -> <0>a), "the monotonicity axiom: <n>A -> <m>A, for m < n"),
    (formula!(<0>a -> [1]<0>a), "the negative introspection axiom: <m>A -> [n]<m>A, for m < n"),
];

#[derive(Default)]
struct Match<'a> {
    formulas: Vec<(Formula<'static>, Formula<'a>)>,
    modalities: Vec<(Ordinal<'static>, Ordinal<'a>)>,
}

impl<'a> Match<'a> {
    fn fits(&mut self, pattern: Formula<'static>, formula: Formula<'a>) -> bool {
        let Some((wanted, level, patterns)) = connective(pattern) else {
            self.formulas.push((pattern, formula));
            return self
                .formulas
                .iter()
                .all(|(variable, value)| *variable != pattern || *value == formula);
        };
        let Some((_, modality, operands)) =
            connective(formula).filter(|(found, ..)| *found == wanted)
        else {
            return false;
        };
        self.modalities.extend(modality.zip(level).map(|(modality, level)| (level, modality)));
        self.modalities
            .iter()
            .all(|(a, x)| self.modalities.iter().all(|(b, y)| a.cmp(b) == x.cmp(y)))
            && patterns
                .into_iter()
                .zip(operands)
                .all(|(pattern, operand)| self.fits(pattern, operand))
    }
}

pub(crate) fn instantiated_by(formula: Formula<'_>) -> Option<&'static str> {
    AXIOMS.iter().find(|(axiom, _)| Match::default().fits(*axiom, formula)).map(|(_, name)| *name)
}
