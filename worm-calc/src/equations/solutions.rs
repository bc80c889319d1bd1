//! The solutions of a relation between two functions that never fall.

use worm_core::functions::{Operation, Relation};
use worms::{Error, OrdinalBuf, Value};

use super::Solver;
use super::function::{Binary, Function, Unary};
use super::trend::degree;
use crate::expression::Expression;
use crate::math::Math;
use crate::report::{Note, Piece};

const MOST_LEAPS: usize = 20;

/// Of a value that has been leapt to.
const MOST_WORDS: usize = 80;

/// From their first members on, each includes the later ones.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Family {
    All,
    Multiples(OrdinalBuf),
    /// The values of `φ` with so many earlier arguments, and those.
    Veblen(usize, Vec<OrdinalBuf>),
}

/// Some ordinals, and the members of a family whose indices are in a range.
#[derive(Default)]
pub(super) struct Solutions {
    singles: Vec<OrdinalBuf>,
    run: Option<Run>,
}

struct Run {
    family: Family,
    start: OrdinalBuf,
    end: Option<OrdinalBuf>,
}

/// What the operations of a function keep, of the ordinals from 2 on.
#[derive(Default)]
struct Kept {
    /// Each with a value from which on its members are kept.
    families: Vec<(Family, OrdinalBuf)>,
    is_nothing: bool,
    lacks_rule: bool,
}

impl Family {
    fn veblen(earlier: Vec<OrdinalBuf>) -> Self {
        Self::Veblen(earlier.len(), earlier)
    }

    fn function(&self) -> Function {
        match self {
            Self::All => Function::Unknown,
            Self::Multiples(factor) => Function::Binary(
                Binary::Product,
                Box::new([Function::Constant(factor.clone()), Function::Unknown]),
            ),
            Self::Veblen(_, earlier) => Function::veblen(earlier, Function::Unknown),
        }
    }

    fn expression(&self, index: Expression) -> Expression {
        match self {
            Self::All => index,
            Self::Multiples(factor) => Expression::from(factor.clone()).times(index),
            Self::Veblen(_, earlier) if earlier[..] == [1] => {
                Expression::Open(Operation::Epsilon, vec![index])
            }
            Self::Veblen(_, earlier) if earlier[..] == [2] => {
                Expression::Open(Operation::Zeta, vec![index])
            }
            Self::Veblen(_, earlier) if earlier[..] == [1, 0] => {
                Expression::Open(Operation::Gamma, vec![index])
            }
            Self::Veblen(_, earlier) => {
                let arguments = earlier.iter().cloned().map(Expression::from).chain([index]);
                Expression::Open(Operation::ManyVeblen, arguments.collect())
            }
        }
    }
}

impl Kept {
    fn keep(&mut self, family: Family, from: OrdinalBuf) -> Result<(), Error> {
        let first =
            family.function().at(&u8::from(matches!(family, Family::Multiples(_))).into())?;
        self.families.push((family, Ord::max(first, from)));
        Ok(())
    }

    /// The next function of Veblen's lists the fixed points.
    fn keep_fixed_points(&mut self, mut earlier: Vec<OrdinalBuf>) -> Result<(), Error> {
        let last = earlier.pop().unwrap_or_default();
        earlier.push(last.checked_successor()?);
        self.keep(Family::veblen(earlier), OrdinalBuf::ZERO)
    }

    /// No operation lowers such an ordinal, so each on its own must keep it.
    fn add(&mut self, function: &Function) -> Result<(), Error> {
        match function {
            Function::Constant(_) | Function::Unknown => Ok(()),
            Function::Unary(operation, operand) => {
                match operation {
                    Unary::Veblen(earlier) => self.keep_fixed_points(earlier.clone())?,
                    _ => self.lacks_rule = true,
                }
                self.add(operand)
            }
            Function::Binary(operation, operands) => {
                self.add_binary(*operation, &operands[0], &operands[1])?;
                operands.iter().try_for_each(|operand| self.add(operand))
            }
        }
    }

    fn add_binary(
        &mut self,
        operation: Binary,
        left: &Function,
        right: &Function,
    ) -> Result<(), Error> {
        let [left_at_two, right_at_two] =
            [left, right].map(|operand| operand.constant().cloned().unwrap_or(2_u8.into()));
        let is_identity = [&left_at_two, &right_at_two].iter().all(|value| **value <= 2)
            && operation.of(&left_at_two, &right_at_two)? == 2;
        match (operation, left.constant()) {
            (Binary::Veblen, None) if right.is(0) => {
                self.keep(Family::veblen(vec![1_u8.into(), 0_u8.into()]), OrdinalBuf::ZERO)
            }
            (Binary::Hyperexponential, None) if right.is(1) => {
                self.keep(Family::veblen(vec![1_u8.into(), 0_u8.into()]), OrdinalBuf::ZERO)
            }
            _ if is_identity => Ok(()),
            (Binary::Sum, Some(a)) => self.keep(Family::All, a.checked_mul(OrdinalBuf::OMEGA)?),
            (Binary::Product, Some(a)) => {
                self.keep(Family::Multiples(a.checked_pow(OrdinalBuf::OMEGA)?), OrdinalBuf::ZERO)
            }
            (Binary::Power, Some(a)) => {
                self.keep(Family::veblen(vec![1_u8.into()]), a.checked_successor()?)
            }
            (Binary::Veblen, Some(a)) => self.keep_fixed_points(vec![a.clone()]),
            (Binary::Hyperexponential, Some(a)) => self.keep_fixed_points(vec![degree(a)?]),
            _ => {
                self.is_nothing = true;
                Ok(())
            }
        }
    }
}

impl Solutions {
    /// Those from `start` on, and below `end`.
    fn between(start: Option<OrdinalBuf>, end: Option<OrdinalBuf>) -> Self {
        let start = start.filter(|start| end.as_ref().is_none_or(|end| start < end));
        match start {
            Some(start) if start.checked_successor().ok() == end && end.is_some() => {
                Self { singles: vec![start], run: None }
            }
            start => Self {
                singles: Vec::new(),
                run: start.map(|start| Run { family: Family::All, start, end }),
            },
        }
    }

    pub(super) fn least(&self) -> Result<Option<OrdinalBuf>, Error> {
        let first =
            self.run.as_ref().map(|run| run.family.function().at(&run.start)).transpose()?;
        Ok(self.singles.iter().cloned().chain(first).min())
    }

    pub(super) fn has_several(&self) -> bool {
        self.run.is_some() || self.singles.len() > 1
    }

    pub(super) fn in_words(&self, name: &str) -> Vec<Piece> {
        let unknown = Math::Expression(Expression::Variable(name.into()));
        let equals = |value: Math| {
            Piece::Math(Math::Chain(Box::new(unknown.clone()), vec![(Relation::Equal, value)]))
        };
        let mut alternatives: Vec<Vec<Piece>> =
            self.singles.iter().map(|single| vec![equals(Math::of(single.clone()))]).collect();
        match &self.run {
            Some(run) if run.family == Family::All => alternatives.push(run.range(name)),
            Some(run) => {
                let index = if name == "y" { "z" } else { "y" };
                let member =
                    Math::Expression(run.family.expression(Expression::Variable(index.into())));
                let joiner =
                    if run.start.is_zero() && run.end.is_none() { ", for " } else { ", for any " };
                alternatives.push(
                    [equals(member), joiner.into()].into_iter().chain(run.range(index)).collect(),
                );
            }
            None if alternatives.is_empty() => return vec!["none".into()],
            None => {}
        }
        alternatives
            .into_iter()
            .flat_map(|words| [" or ".into()].into_iter().chain(words))
            .skip(1)
            .collect()
    }
}

impl Run {
    fn range(&self, name: &str) -> Vec<Piece> {
        let index = Math::Expression(Expression::Variable(name.into()));
        let start = Math::of(self.start.clone());
        let chain = |first, links| vec![Piece::Math(Math::Chain(Box::new(first), links))];
        match (self.start.is_zero(), self.end.clone().map(Math::of)) {
            (true, None) => vec!["any ".into(), index.into()],
            (true, Some(end)) => chain(index, vec![(Relation::Less, end)]),
            (false, None) => chain(index, vec![(Relation::GreaterOrEqual, start)]),
            (false, Some(end)) => {
                chain(start, vec![(Relation::LessOrEqual, index), (Relation::Less, end)])
            }
        }
    }
}

/// `left relation right`, where the relation is `=`, `<` or `<=`.
pub(super) struct Equation {
    pub(super) left: Function,
    pub(super) relation: Relation,
    pub(super) right: Function,
}

impl Equation {
    fn holds_at(&self, x: &OrdinalBuf) -> Result<bool, Error> {
        Ok(self.relation.holds(self.left.at(x)?.cmp(&self.right.at(x)?)))
    }

    /// The `a` of `x + a = a + x`.
    fn commuting_summand(&self) -> Option<&OrdinalBuf> {
        let (Function::Binary(Binary::Sum, left), Function::Binary(Binary::Sum, right)) =
            (&self.left, &self.right)
        else {
            return None;
        };
        let is_swapped =
            left[0] == right[1] && left[1] == right[0] && left.contains(&Function::Unknown);
        left.iter()
            .find_map(Function::constant)
            .filter(|_| is_swapped && self.relation == Relation::Equal)
    }
}

impl Solver<'_> {
    /// Unless there is no rule for them all.
    pub(super) fn solutions(&self, equation: &Equation) -> Result<Option<Solutions>, Note> {
        let Equation { left, relation, right } = equation;
        let reach = |function, target: &OrdinalBuf, is_past: bool| {
            self.reach(function, &target.checked_add(u8::from(is_past))?)
        };
        let is_equation = *relation == Relation::Equal;
        let is_strict = *relation == Relation::Less;
        Ok(Some(match (left.constant(), right.constant()) {
            (_, Some(value)) => {
                let start =
                    if is_equation { reach(left, value, false)? } else { Some(OrdinalBuf::ZERO) };
                Solutions::between(start, reach(left, value, !is_strict)?)
            }
            (Some(value), _) => {
                let end = if is_equation { reach(right, value, true)? } else { None };
                Solutions::between(reach(right, value, is_strict)?, end)
            }
            _ if left == right => {
                Solutions::between((!is_strict).then_some(OrdinalBuf::ZERO), None)
            }
            _ if *right == Function::Unknown && !is_strict => {
                return self.fixed_points(equation, left);
            }
            _ if *left == Function::Unknown && is_equation => {
                return self.fixed_points(equation, right);
            }
            _ => return Ok(equation.commuting_summand().map(commuting_with).transpose()?),
        }))
    }

    fn fixed_points(
        &self,
        equation: &Equation,
        function: &Function,
    ) -> Result<Option<Solutions>, Note> {
        let mut kept = Kept::default();
        kept.add(function)?;
        if kept.lacks_rule {
            return Ok(None);
        }
        let mut singles = Vec::new();
        for x in [OrdinalBuf::ZERO, OrdinalBuf::ONE, OrdinalBuf::OMEGA] {
            if equation.holds_at(&x)? {
                singles.push(x);
            }
        }
        if kept.is_nothing {
            return Ok(Some(Solutions { singles, run: None }));
        }
        let (families, bounds): (Vec<_>, Vec<_>) = kept.families.into_iter().unzip();
        let family = families.into_iter().max().unwrap_or(Family::All);
        let from = bounds.into_iter().chain([2_u8.into()]).max().unwrap_or_default();
        let members = family.function();
        let mut start = self.reach(&members, &from)?.expect("a family has no bound");
        while let Ok(before) = start.checked_predecessor()
            && singles.contains(&members.at(&before)?)
        {
            start = before;
        }
        let first = members.at(&start)?;
        singles.retain(|single| *single < first);
        Ok(Some(Solutions { singles, run: Some(Run { family, start, end: None }) }))
    }

    /// From 0, it moves to where the side that is too small reaches the other. Neither falls, so no solution is
    /// passed over.
    pub(super) fn least_by_leaps(&self, equation: &Equation) -> Result<Option<OrdinalBuf>, Note> {
        let mut x = OrdinalBuf::ZERO;
        for _ in 0..MOST_LEAPS {
            if equation.holds_at(&x)? {
                return Ok(Some(x));
            }
            let left = equation.left.at(&x)?;
            let right = equation.right.at(&x)?;
            let next = if left < right {
                self.reach(&equation.left, &right)?
            } else {
                self.reach(
                    &equation.right,
                    &left.checked_add(u8::from(equation.relation == Relation::Less))?,
                )?
            };
            let Some(next) = next else { return Ok(None) };
            if Value::from(next.view()).__size() > MOST_WORDS {
                break;
            }
            x = next;
        }
        Err(Note::error(
            "the unknown is on both sides, and the search for the least solution does not settle",
        ))
    }
}

/// The finite multiples of `a` with 1 for its first coefficient.
fn commuting_with(a: &OrdinalBuf) -> Result<Solutions, Error> {
    let Some((_, lower)) = a.split_first_term() else {
        return Ok(Solutions::between(Some(OrdinalBuf::ZERO), None));
    };
    let root = degree(a)?.checked_omega_pow()?.checked_add(lower)?;
    let family = if root == 1 { Family::All } else { Family::Multiples(root) };
    Ok(Solutions {
        singles: Vec::new(),
        run: Some(Run { family, start: OrdinalBuf::ZERO, end: Some(OrdinalBuf::OMEGA) }),
    })
}
