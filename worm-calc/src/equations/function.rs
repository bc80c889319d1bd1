//! A function of one unknown that never falls.

use worm_core::eval::{Line, Part};
use worm_core::functions::Operation;
use worms::{Error, Ordinal, OrdinalBuf, Value};

use crate::expression::name_of;
use crate::report::Note;

/// Near any limit, one that has the unknown is infinite or rising.
#[derive(Clone, PartialEq)]
pub(super) enum Function {
    Constant(OrdinalBuf),
    Unknown,
    Binary(Binary, Box<[Function; 2]>),
    Unary(Unary, Box<Function>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Binary {
    Sum,
    Product,
    Power,
    Veblen,
    Hyperexponential,
    NaturalSum,
    NaturalProduct,
}

#[derive(Clone, PartialEq)]
pub(super) enum Unary {
    BigOmega,
    /// With its two or more earlier arguments, of which the first is not 0.
    Veblen(Vec<OrdinalBuf>),
    /// Of this base, which is at least 2.
    Tower(OrdinalBuf),
    /// Some author's, with its index.
    Collapse(Operation, OrdinalBuf),
}

impl Binary {
    pub(super) fn of(self, a: &OrdinalBuf, b: &OrdinalBuf) -> Result<OrdinalBuf, Error> {
        match self {
            Self::Sum => a.checked_add(b),
            Self::Product => a.checked_mul(b),
            Self::Power => a.checked_pow(b),
            Self::Veblen => a.checked_veblen(b),
            Self::Hyperexponential => a.checked_hyperexp(b),
            Self::NaturalSum => a.checked_natural_sum(b),
            Self::NaturalProduct => a.checked_natural_product(b),
        }
    }

    pub(super) fn is_hessenbergs(self) -> bool {
        matches!(self, Self::NaturalSum | Self::NaturalProduct)
    }
}

impl Unary {
    pub(super) fn of(&self, a: &OrdinalBuf) -> Result<OrdinalBuf, Error> {
        match self {
            Self::BigOmega => a.checked_big_omega(),
            Self::Veblen(earlier) => Ordinal::checked_many_veblen(earlier.iter().chain([a])),
            Self::Tower(base) => base.checked_tetration(a),
            Self::Collapse(Operation::Buchholz, index) => a.checked_buchholz_psi(index),
            Self::Collapse(Operation::Madore, _) => a.checked_madore_psi(),
            Self::Collapse(_, index) => a.checked_psi(index),
        }
    }
}

impl Function {
    pub(super) fn natural(value: u8) -> Self {
        Self::Constant(value.into())
    }

    /// `φ(earlier…, argument)`.
    pub(super) fn veblen(earlier: &[OrdinalBuf], argument: Self) -> Self {
        let zeros = earlier.iter().take_while(|each| each.is_zero()).count();
        match &earlier[zeros..] {
            [] => Self::Binary(Binary::Veblen, Box::new([Self::natural(0), argument])),
            [level] => {
                Self::Binary(Binary::Veblen, Box::new([Self::Constant(level.clone()), argument]))
            }
            earlier => Self::Unary(Unary::Veblen(earlier.to_vec()), Box::new(argument)),
        }
    }

    pub(super) fn constant(&self) -> Option<&OrdinalBuf> {
        if let Self::Constant(value) = self { Some(value) } else { None }
    }

    pub(super) fn is(&self, natural: u8) -> bool {
        self.constant().is_some_and(|value| *value == natural)
    }

    pub(super) fn at(&self, x: &OrdinalBuf) -> Result<OrdinalBuf, Error> {
        match self {
            Self::Constant(value) => Ok(value.clone()),
            Self::Unknown => Ok(x.clone()),
            Self::Binary(operation, operands) => {
                operation.of(&operands[0].at(x)?, &operands[1].at(x)?)
            }
            Self::Unary(operation, operand) => operation.of(&operand.at(x)?),
        }
    }

    pub(super) fn has_collapse(&self) -> bool {
        match self {
            Self::Constant(_) | Self::Unknown => false,
            Self::Binary(_, operands) => operands.iter().any(Self::has_collapse),
            Self::Unary(operation, operand) => {
                matches!(operation, Unary::Collapse(..)) || operand.has_collapse()
            }
        }
    }
}

/// Makes functions of the parts of a line with one variable.
pub(super) struct Builder<'a> {
    pub(super) line: &'a Line<'a>,
    pub(super) parts: &'a [Part],
}

fn refusal(place: &str) -> Note {
    Note::error(format!("there is no rule for the unknown {place}"))
}

fn binary(operation: Binary, left: Function, right: Function) -> Result<Function, Note> {
    Ok(match operation {
        _ if let (Some(a), Some(b)) = (left.constant(), right.constant()) => {
            Function::Constant(operation.of(a, b)?)
        }
        Binary::Product | Binary::NaturalProduct if left.is(0) || right.is(0) => {
            Function::natural(0)
        }
        Binary::Hyperexponential if right.is(0) => Function::natural(0),
        Binary::Power if left.is(1) || right.is(0) => Function::natural(1),
        Binary::Power if left.is(0) => return Err(refusal("in a power of 0, which falls")),
        _ => Function::Binary(operation, Box::new([left, right])),
    })
}

/// It is worked out if a rule has removed the unknown from its operand.
fn folded(function: Function) -> Result<Function, Note> {
    let has_unknown = match &function {
        Function::Unary(_, operand) => operand.constant().is_none(),
        Function::Binary(_, operands) => {
            operands.iter().any(|operand| operand.constant().is_none())
        }
        _ => true,
    };
    Ok(if has_unknown { function } else { Function::Constant(function.at(&OrdinalBuf::ZERO)?) })
}

impl Builder<'_> {
    fn constant(&self, place: usize, role: &str) -> Result<OrdinalBuf, Note> {
        self.function(place)?.constant().cloned().ok_or_else(|| refusal(role))
    }

    pub(super) fn function(&self, place: usize) -> Result<Function, Note> {
        let part = &self.parts[place];
        if !part.has_variable {
            return match self.line.evaluate(part).map_err(|error| Note::error(error.message()))? {
                Some(Value::Ordinal(value)) => Ok(Function::Constant(value)),
                _ => Err(Note::error("expected an ordinal")),
            };
        }
        match (part.operation, &part.operands[..]) {
            _ if part.variable.is_some() => Ok(Function::Unknown),
            (Some(Operation::ManyVeblen), [list]) => {
                let (last, earlier) =
                    self.parts[*list].operands.split_last().expect("it has the variable");
                let earlier = earlier
                    .iter()
                    .map(|each| self.constant(*each, "in a longer φ, except in its last place"));
                folded(Function::veblen(
                    &earlier.collect::<Result<Vec<_>, _>>()?,
                    self.function(*last)?,
                ))
            }
            (Some(operation), [operand]) => self.of_one(operation, *operand),
            (Some(operation), [left, right]) => self.of_two(operation, *left, *right),
            _ => Err(refusal("in a worm or a spider")),
        }
    }

    fn of_one(&self, operation: Operation, operand: usize) -> Result<Function, Note> {
        let veblen = |earlier: &[u8]| {
            folded(Function::veblen(
                &Vec::from_iter(earlier.iter().map(|each| OrdinalBuf::from(*each))),
                self.function(operand)?,
            ))
        };
        let unary =
            |operation| folded(Function::Unary(operation, Box::new(self.function(operand)?)));
        match operation {
            Operation::InPaper | Operation::InBuchholz | Operation::InMadore => {
                self.function(operand)
            }
            Operation::Epsilon => veblen(&[1]),
            Operation::Zeta => veblen(&[2]),
            Operation::Eta => veblen(&[3]),
            Operation::Gamma => veblen(&[1, 0]),
            Operation::BigOmega => unary(Unary::BigOmega),
            Operation::BuchholzOmega => {
                binary(Binary::Sum, Function::natural(1), unary(Unary::BigOmega)?)
            }
            Operation::Initial | Operation::Aleph => {
                binary(Binary::Sum, Function::Constant(OrdinalBuf::OMEGA), unary(Unary::BigOmega)?)
            }
            Operation::Hyperexponential => {
                binary(Binary::Hyperexponential, Function::natural(1), self.function(operand)?)
            }
            Operation::Collapse | Operation::Buchholz | Operation::Madore => {
                unary(Unary::Collapse(operation, OrdinalBuf::ZERO))
            }
            _ => Err(refusal(&format!("under `{}`", name_of(operation)))),
        }
    }

    fn of_two(&self, operation: Operation, left: usize, right: usize) -> Result<Function, Note> {
        let unary = |operation| folded(Function::Unary(operation, Box::new(self.function(right)?)));
        let operation = match operation {
            Operation::Add => Binary::Sum,
            Operation::Multiply => Binary::Product,
            Operation::Power => Binary::Power,
            Operation::Veblen => Binary::Veblen,
            Operation::Hyperexponential => Binary::Hyperexponential,
            Operation::NaturalSum => Binary::NaturalSum,
            Operation::NaturalProduct => Binary::NaturalProduct,
            Operation::Tetration => {
                return match self.constant(left, "in the base of `^^`")? {
                    base if base == 0 => Err(refusal("in a tower of 0, which falls")),
                    base if base == 1 => Ok(Function::natural(1)),
                    base => unary(Unary::Tower(base)),
                };
            }
            Operation::Collapse | Operation::Buchholz => {
                return unary(Unary::Collapse(
                    operation,
                    self.constant(left, "in the index of ψ")?,
                ));
            }
            Operation::LeftSubtract | Operation::Subtract => {
                return Err(refusal("in a difference"));
            }
            _ => return Err(refusal(&format!("under `{}`", name_of(operation)))),
        };
        binary(operation, self.function(left)?, self.function(right)?)
    }
}
