//! A comparison with variables, as it was written.

use worm_core::eval::{Law, Line, Part};
use worm_core::functions::{Operation, Relation};
use worm_core::{OrdinalBuf, Value};

use crate::kernel::{Comparison, Operator, Term};

/// The most parts of a line that is taken apart. It bounds the depth of each recursion on a pattern.
pub(crate) const MOST_PARTS: usize = 400;

/// A term with its own brackets and units, in which each variable stands for any term.
#[derive(Clone)]
pub enum Pattern {
    Variable(usize),
    Constant(Term),
    Apply(Operator, Box<[Pattern; 2]>),
}

#[derive(Clone)]
pub struct Statement {
    pub left: Pattern,
    pub relation: Relation,
    pub right: Pattern,
}

pub struct Claim {
    pub variables: Vec<String>,
    /// The links of each condition, after one for the variables that are naturals by their names.
    pub conditions: Vec<Vec<Statement>>,
    pub goals: Vec<Statement>,
}

impl Pattern {
    pub(crate) fn operator(&self) -> Option<Operator> {
        match self {
            Self::Apply(operator, _) => Some(*operator),
            _ => None,
        }
    }

    pub(crate) fn with(&self, values: &[Term]) -> Term {
        match self {
            Self::Variable(place) => values[*place].clone(),
            Self::Constant(term) => term.clone(),
            Self::Apply(operator, operands) => {
                operator.of(&operands[0].with(values), &operands[1].with(values))
            }
        }
    }

    fn collect_divisors<'a>(&'a self, divisors: &mut Vec<&'a Self>) {
        if let Self::Apply(operator, operands) = self {
            for operand in &**operands {
                operand.collect_divisors(divisors);
            }
            if operator.divides() {
                divisors.push(&operands[1]);
            }
        }
    }
}

impl Statement {
    pub(crate) fn with(&self, values: &[Term]) -> Comparison {
        Comparison::new(&self.left.with(values), self.relation, &self.right.with(values))
    }

    pub(crate) fn divisors(&self) -> Vec<&Pattern> {
        let mut divisors = Vec::new();
        self.left.collect_divisors(&mut divisors);
        self.right.collect_divisors(&mut divisors);
        divisors
    }
}

impl Claim {
    /// Unless it is too long, compares worms, or has a function of a variable that the table has not.
    pub fn of(line: &Line<'_>, law: Law<'_>) -> Option<Self> {
        if law.is_denied() || law.variables().len() > Term::MOST_VARIABLES {
            return None;
        }
        let parts = line.parts(MOST_PARTS)?;
        let reader = Reader { line, parts: &parts };
        let mut sides = Part::outermost(&parts).map(|place| reader.pattern(place));
        let mut conditions = vec![naturals(law)];
        for chain in law.chains()? {
            let mut left = sides.next()??;
            let mut links = Vec::new();
            for relation in chain.relations {
                let right = sides.next()??;
                links.push(Statement { left, relation, right: right.clone() });
                left = right;
            }
            conditions.push(links);
        }
        let goals = conditions.pop()?;
        Some(Self { variables: law.variables().to_vec(), conditions, goals })
    }

    /// Each variable as a term.
    pub(crate) fn unknowns(&self) -> Vec<Term> {
        (0..self.variables.len()).map(Term::variable).collect()
    }

    pub(crate) fn given(&self) -> Vec<Comparison> {
        let unknowns = self.unknowns();
        self.conditions.iter().flatten().map(|condition| condition.with(&unknowns)).collect()
    }
}

fn naturals(law: Law<'_>) -> Vec<Statement> {
    let places =
        (0..law.variables().len()).filter(|place| law.is_natural(&law.variables()[*place]));
    let is_finite = |place| Statement {
        left: Pattern::Variable(place),
        relation: Relation::Less,
        right: Pattern::Constant(Term::omega()),
    };
    places.map(is_finite).collect()
}

struct Reader<'a> {
    line: &'a Line<'a>,
    parts: &'a [Part],
}

impl Reader<'_> {
    fn pattern(&self, place: usize) -> Option<Pattern> {
        let part = &self.parts[place];
        if let Some(variable) = part.variable {
            return Some(Pattern::Variable(variable));
        }
        if !part.has_variable {
            let Value::Ordinal(value) = self.line.evaluate(part).ok()?? else { return None };
            return Some(Pattern::Constant(Term::constant(value)));
        }
        let apply = |operator, left, right| Some(Pattern::Apply(operator, Box::new([left, right])));
        let veblen = |level: u8, argument: usize| {
            let level = Pattern::Constant(Term::constant(OrdinalBuf::from(level)));
            apply(Operator::Veblen, level, self.pattern(argument)?)
        };
        match (part.operation?, &part.operands[..]) {
            (Operation::Epsilon, [argument]) => veblen(1, *argument),
            (Operation::Zeta, [argument]) => veblen(2, *argument),
            (Operation::Eta, [argument]) => veblen(3, *argument),
            (Operation::InPaper | Operation::InBuchholz | Operation::InMadore, [inner]) => {
                self.pattern(*inner)
            }
            (operation, [left, right]) => {
                let operator =
                    Operator::ALL.into_iter().find(|known| known.operation() == operation)?;
                apply(operator, self.pattern(*left)?, self.pattern(*right)?)
            }
            _ => None,
        }
    }
}
