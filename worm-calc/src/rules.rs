//! The rules of ordinal arithmetic, as a textbook applies them: one at a time, innermost first.

use std::cmp::Reverse;

use worm_core::functions::Operation;
use worms::{Error, Ordinal, OrdinalBuf, Style, Term};

use crate::expression::{Expression, name_of};
use crate::math::{Math, within};
use crate::voice::Voice;

/// The greatest finite exponent that is written out as a product.
const MOST_FACTORS: u8 = 4;

/// The most terms over which a product or a power is spread.
const MOST_TERMS: usize = 40;

/// In bytes, of a value that a reason names.
const LONGEST_REASON: usize = 200;

/// What a rule makes of an expression, and its name.
type Step = (Expression, &'static str);

const NORMAL_FORM: &str = "write in normal form";

/// Applies the first rule that fits, and gives its name. A value has none.
pub(crate) fn step(expression: &mut Expression, voice: Voice) -> Result<Option<String>, Error> {
    let operands = match expression {
        Expression::Value(_)
        | Expression::Row(_)
        | Expression::Variable(_)
        | Expression::Open(..) => return Ok(None),
        Expression::Sum(operands) | Expression::Call(_, operands, _) => &mut operands[..],
        Expression::Product(operands) | Expression::Power(operands) => &mut operands[..],
    };
    if let Some(rule) = operands.iter_mut().find_map(|operand| step(operand, voice).transpose()) {
        if let Expression::Sum(terms) = expression {
            *expression = Expression::sum(std::mem::take(terms));
        }
        return rule.map(Some);
    }
    let (next, rule) = match &*expression {
        Expression::Call(operation, operands, result) => {
            let (next, rule) = call(*operation, operands, result, voice)?;
            *expression = next;
            return Ok(Some(rule));
        }
        Expression::Sum(terms) => {
            let (first, rule) = add(value(&terms[0]), value(&terms[1]))?;
            (Expression::sum([first].into_iter().chain(terms[2..].iter().cloned())), rule)
        }
        Expression::Product(factors) => multiply(value(&factors[0]), value(&factors[1]))?,
        Expression::Power(parts) => raise(value(&parts[0]), value(&parts[1]))?,
        Expression::Value(_)
        | Expression::Row(_)
        | Expression::Variable(_)
        | Expression::Open(..) => return Ok(None),
    };
    let remark = if uses_epsilon(expression, &next) { ", using ε = ω^ε" } else { "" };
    *expression = next;
    Ok(Some(format!("{rule}{remark}")))
}

fn is_power_of_omega(expression: &Expression) -> bool {
    let Expression::Power(parts) = expression else { return false };
    matches!(&parts[0], Expression::Value(base) if *base == Ordinal::OMEGA)
}

/// Whether a step has taken an operand that starts with an ε-number for a power of `ω`.
fn uses_epsilon(before: &Expression, after: &Expression) -> bool {
    let (Expression::Product(operands) | Expression::Power(operands)) = before else {
        return false;
    };
    let has_made_one = is_power_of_omega(after)
        || matches!(after, Expression::Product(factors) if is_power_of_omega(&factors[0]));
    let read_as_powers =
        if matches!(before, Expression::Product(_)) { &operands[..] } else { &operands[..1] };
    let starts_with_epsilon = |operand: &Expression| {
        let degree = degree(value(operand));
        degree.checked_omega_pow().is_ok_and(|power| power == degree)
    };
    has_made_one && read_as_powers.iter().any(starts_with_epsilon)
}

fn call(
    operation: Operation,
    operands: &[Expression],
    result: &OrdinalBuf,
    voice: Voice,
) -> Result<(Expression, String), Error> {
    let by_definition = || format!("by the definition of {}", name_of(operation));
    let [Expression::Value(a), Expression::Value(b)] = operands else {
        return Ok((result.clone().into(), by_definition()));
    };
    let text = |expression: Expression| {
        within(
            LONGEST_REASON,
            Math::Expression(expression).display(voice.in_alphabet(Style::UNICODE)),
        )
        .ok()
    };
    let [left, right] = [a, b].map(|operand| Expression::from(operand.clone()));
    let reason = match operation {
        Operation::Divide | Operation::Remainder => {
            let (quotient, remainder) = a.checked_div_rem(b)?;
            let whole =
                Expression::sum([right.clone().times(quotient.into()), remainder.clone().into()]);
            let texts: Option<Vec<String>> =
                [left, whole, remainder.into(), right].into_iter().map(text).collect();
            texts.map(|texts| {
                format!("as {} = {}, and {} < {}", texts[0], texts[1], texts[2], texts[3])
            })
        }
        Operation::LeftSubtract => {
            let whole = text(Expression::sum([left, result.clone().into()]));
            whole.zip(text(right)).map(|(whole, right)| format!("as {whole} = {right}"))
        }
        Operation::NaturalSum | Operation::NaturalProduct if !a.is_zero() && !b.is_zero() => {
            return hessenberg(operation, a, b);
        }
        _ => None,
    };
    Ok((result.clone().into(), reason.unwrap_or_else(by_definition)))
}

/// The terms of the result, greatest first, so that none is absorbed.
fn hessenberg(
    operation: Operation,
    a: &OrdinalBuf,
    b: &OrdinalBuf,
) -> Result<(Expression, String), Error> {
    if a.terms().count() * b.terms().count() > MOST_TERMS {
        return Err(Error::TooLargeToShow);
    }
    let (mut all, rule) = if operation == Operation::NaturalSum {
        (
            a.terms().chain(b.terms()).map(OrdinalBuf::from).collect(),
            "⊕ takes the terms of both, greatest first",
        )
    } else {
        let pairs = a.terms().flat_map(|left| {
            b.terms().map(move |right| OrdinalBuf::from(left).checked_natural_product(right))
        });
        (
            pairs.collect::<Result<Vec<_>, _>>()?,
            "⊗ multiplies each term by each, adding exponents by ⊕; greatest first",
        )
    };
    all.sort_by_key(|term| Reverse(degree(term)));
    Ok((Expression::sum(all.into_iter().map(Expression::from)), rule.into()))
}

fn value(operand: &Expression) -> &OrdinalBuf {
    let Expression::Value(value) = operand else { unreachable!("operands are worked out first") };
    value
}

/// The exponent of the leading power of `ω`, which for 0 is 0.
fn degree(value: &OrdinalBuf) -> OrdinalBuf {
    value.terms().next().map(Term::exponent).unwrap_or_default()
}

fn terms(value: &OrdinalBuf) -> Result<impl Iterator<Item = Expression>, Error> {
    if value.terms().nth(MOST_TERMS).is_some() {
        return Err(Error::TooLargeToShow);
    }
    Ok(value.terms().map(|term| OrdinalBuf::from(term).into()))
}

fn omega_raised_to(exponent: Expression) -> Expression {
    Expression::from(OrdinalBuf::OMEGA).raised_to(exponent)
}

fn add(a: &OrdinalBuf, b: &OrdinalBuf) -> Result<Step, Error> {
    let rule = match a.terms().last().map(|last| last.exponent().cmp(&degree(b))) {
        _ if a.is_zero() || b.is_zero() => "adding 0 changes nothing",
        _ if a.is_finite() && b.is_finite() => "add the natural numbers",
        Some(order) if order.is_lt() => {
            let power = degree(b).checked_omega_pow()?;
            let kept = power.checked_mul(a.checked_div(&power)?)?;
            let terms =
                [kept, b.clone()].into_iter().filter(|term| !term.is_zero()).map(Expression::from);
            return Ok((
                Expression::sum(terms),
                "a greater term absorbs the smaller ones before it",
            ));
        }
        Some(order) if order.is_eq() => "like terms add their coefficients",
        _ => NORMAL_FORM,
    };
    Ok((a.checked_add(b)?.into(), rule))
}

fn multiply(a: &OrdinalBuf, b: &OrdinalBuf) -> Result<Step, Error> {
    let rule = match b.terms().next() {
        _ if a.is_zero() || b.is_zero() => "a product with 0 is 0",
        _ if *a == 1 || *b == 1 => "a factor 1 changes nothing",
        _ if a.is_finite() && b.is_finite() => "multiply the natural numbers",
        _ if b.terms().nth(1).is_some() => {
            let products = terms(b)?.map(|term| Expression::from(a.clone()).times(term));
            return Ok((Expression::sum(products), "distribute from the left"));
        }
        _ if b.is_finite() => "a finite factor multiplies the leading coefficient",
        _ if a.is_finite() => "a limit absorbs a finite factor before it",
        first => {
            let rule = if a.is_indecomposable() {
                "a product of powers adds the exponents"
            } else {
                "a limit factor keeps only the leading power"
            };
            let exponents = [degree(a), degree(b)];
            if let Some(term) = first.filter(|_| !exponents.iter().all(OrdinalBuf::is_finite)) {
                let power = omega_raised_to(Expression::sum(exponents.map(Expression::from)));
                let coefficient = OrdinalBuf::from(term.coefficient());
                return Ok((
                    if coefficient == 1 { power } else { power.times(coefficient.into()) },
                    rule,
                ));
            }
            rule
        }
    };
    Ok((a.checked_mul(b)?.into(), rule))
}

fn raise(a: &OrdinalBuf, b: &OrdinalBuf) -> Result<Step, Error> {
    let base = || Expression::from(a.clone());
    let leading_power_raised_to = |exponent: OrdinalBuf| {
        omega_raised_to(if degree(a) == 1 {
            exponent.into()
        } else {
            Expression::from(degree(a)).times(exponent.into())
        })
    };
    let rule = if b.is_zero() {
        "a power with the exponent 0 is 1"
    } else if *b == 1 {
        "an exponent 1 changes nothing"
    } else if *a <= 1 {
        "a power of 0 or of 1 is its base"
    } else if a.is_finite() && b.is_finite() {
        "work out the power of natural numbers"
    } else if *a == Ordinal::OMEGA {
        if a.checked_pow(b)? == *b { "an ε-number is a fixed point of ω^x" } else { NORMAL_FORM }
    } else if a.is_indecomposable() {
        return Ok((
            leading_power_raised_to(b.clone()),
            "a power of a power multiplies the exponents",
        ));
    } else if b.terms().nth(1).is_some() {
        let product = terms(b)?.map(|term| base().raised_to(term)).reduce(Expression::times);
        return Ok((
            product.expect("there are two terms"),
            "a sum in the exponent gives a product",
        ));
    } else if a.is_finite() {
        return Ok((
            omega_raised_to(b.checked_div(Ordinal::OMEGA)?.into()),
            "a finite base to the power ω·x is ω^x",
        ));
    } else if b.is_limit() {
        return Ok((
            leading_power_raised_to(b.clone()),
            "a limit exponent keeps only the leading power",
        ));
    } else if let Some(count) = u8::try_from(b).ok().filter(|count| *count <= MOST_FACTORS) {
        return Ok((
            (1..count).fold(base(), |product, _| product.times(base())),
            "a finite power is a repeated product",
        ));
    } else if a.is_limit() {
        let product = leading_power_raised_to(b.checked_predecessor()?).times(base());
        return Ok((
            product,
            "in a finite power of a limit, only the last factor keeps its lower terms",
        ));
    } else {
        "multiply out the finite power"
    };
    Ok((a.checked_pow(b)?.into(), rule))
}
