//! Prints the table as Coq statements, which `proofs/check` compiles. They are made of the very patterns that
//! the kernel uses.

use worm_core::Ordinal;
use worm_core::functions::Relation;
use worm_laws::{Operator, Pattern, Shape, Statement, TABLE};

fn term(pattern: &Pattern, names: &[String]) -> String {
    match pattern {
        Pattern::Variable(place) => names[*place].clone(),
        Pattern::Constant(constant) => match constant.shape() {
            Shape::Constant(value) if *value == Ordinal::OMEGA => "omega".into(),
            Shape::Constant(value) if *value <= 1 => value.to_string(),
            _ => panic!("a law has only the constants 0, 1 and ω"),
        },
        Pattern::Apply(operator, operands) => {
            let function = match operator {
                Operator::Sum => "add",
                Operator::Product => "mul",
                Operator::NaturalSum => "natural_sum",
                Operator::NaturalProduct => "natural_product",
                Operator::Power => "power",
                Operator::Veblen => "phi",
                Operator::Max => "max",
                Operator::Min => "min",
                Operator::Div => "div",
                Operator::Rem => "rem",
            };
            format!("({function} {} {})", term(&operands[0], names), term(&operands[1], names))
        }
    }
}

fn statement(statement: &Statement, names: &[String]) -> String {
    let sign = match statement.relation {
        Relation::Less => "<",
        Relation::LessOrEqual => "<=",
        Relation::Equal => "=",
        other => panic!("no law has {other:?}"),
    };
    format!("{} {sign} {}", term(&statement.left, names), term(&statement.right, names))
}

fn main() {
    println!("From Worms Require Import Definitions.\nFrom Worms Require Laws.Table.");
    for law in TABLE.iter() {
        let statements = law.conditions.iter().chain([&law.conclusion]);
        let implication: Vec<String> =
            statements.map(|each| statement(each, &law.variables)).collect();
        println!(
            "Check Table.{} : forall {} : Ordinal, {}.",
            law.name,
            law.variables.join(" "),
            implication.join(" -> ")
        );
    }
}
