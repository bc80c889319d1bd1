//! The proof of a law for all ordinals, as a calculation.

use worm_laws::{Comparison, Entry, Operator, Proof, ProofLine, Reason, Shape, Term};

use crate::expression::Expression;
use crate::math::Math;
use crate::report::{Piece, Row, Section};
use crate::voice::Voice;

const MOST_LINES: usize = 300;

fn expression(term: &Term, names: &[String]) -> Expression {
    let (operator, operands) = match term.shape() {
        Shape::Variable(place) => return Expression::Variable(names[*place].clone()),
        Shape::Constant(value) => return value.clone().into(),
        Shape::Apply(operator, operands) => (*operator, operands),
    };
    let operands = operands.iter().map(|operand| expression(operand, names));
    match operator {
        Operator::Sum => Expression::sum(operands),
        Operator::Product => operands.reduce(Expression::times).expect("it has operands"),
        Operator::Power => operands.reduce(Expression::raised_to).expect("it has operands"),
        _ => Expression::Open(operator.operation(), operands.collect()),
    }
}

fn math(comparison: &Comparison, names: &[String]) -> Math {
    let side = |term| Math::Expression(expression(term, names));
    Math::Chain(
        Box::new(side(&comparison.left)),
        vec![(comparison.relation, side(&comparison.right))],
    )
}

fn words(reason: &Reason, names: &[String]) -> String {
    let text = |comparison| math(comparison, names).display(Voice::PLAIN).to_string();
    let since: Vec<String> = reason.since.iter().map(text).collect();
    if since.is_empty() {
        reason.words.into()
    } else {
        format!("{}, as {}", reason.words, since.join(" and "))
    }
}

fn row(line: &ProofLine, names: &[String]) -> Row {
    let (content, reason) = match &line.entry {
        Entry::Case(case) => (vec!["if ".into(), math(case, names).into(), ":".into()], None),
        Entry::Statement(comparison, reason) => {
            (vec![math(comparison, names).into()], Some(reason))
        }
        Entry::Contradiction(facts) => {
            let facts = facts.iter().flat_map(|fact| [" and ".into(), math(fact, names).into()]);
            (["this cannot be, as ".into()].into_iter().chain(facts.skip(1)).collect(), None)
        }
        Entry::Continuation(relation, term, reason) => {
            let rest = Math::Continuation(*relation, expression(term, names));
            (vec![Piece::Indent(1), rest.into()], Some(reason))
        }
    };
    let content = [Piece::Indent(2 * line.depth)].into_iter().chain(content);
    Row { reason: reason.map(|reason| words(reason, names)), ..Row::of(content) }
}

pub(crate) fn section(proof: &Proof, names: &[String]) -> Section {
    let rows = match proof.lines(MOST_LINES) {
        Some(lines) => lines.iter().map(|line| row(line, names)).collect(),
        None => {
            vec![Row::of([Piece::Words(format!("it is proved, but in over {MOST_LINES} lines"))])]
        }
    };
    Section::lines("Proof", rows)
}
