//! The laws of `table.txt`. A line has the name of the law's theorem in `proofs/Laws/Table.v`, its use in
//! the search, the words that cite it in a proof, and the law.

use std::sync::LazyLock;

use worm_core::eval::{Allowance, Line, Setting};
use worm_core::limits::MAX_GLP_SEARCH_STEPS;
use worm_core::syntax::{Goal, Names};

use crate::claim::{Claim, Statement};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Use {
    /// It is built into [`Term`](crate::Term).
    Tidy,
    /// An equation that simplifies from left to right.
    Rewrite,
    /// It spreads a sum out, or gathers one.
    Spread,
    /// It turns an ordinary operation into Hessenberg's, or back.
    Natural,
    /// It matches both sides of a goal.
    Compare,
    /// The same, with one operation on both sides.
    Monotone,
    /// A step from either end of a goal.
    Bound,
    /// The search calls it by name.
    Fact,
}

pub struct TableLaw {
    pub name: &'static str,
    pub(crate) usage: Use,
    pub citation: &'static str,
    pub text: &'static str,
    pub variables: Vec<String>,
    pub conditions: Vec<Statement>,
    pub conclusion: Statement,
}

pub static TABLE: LazyLock<Vec<TableLaw>> = LazyLock::new(|| {
    let rows = include_str!("table.txt").lines().filter(|row| !row.is_empty());
    rows.map(|row| read(row).expect("each row of the table is a law")).collect()
});

fn read(row: &'static str) -> Option<TableLaw> {
    let [name, usage, citation, text] = row.split(" | ").collect::<Vec<_>>().try_into().ok()?;
    let usage = match usage {
        "tidy" => Use::Tidy,
        "rewrite" => Use::Rewrite,
        "spread" => Use::Spread,
        "natural" => Use::Natural,
        "compare" => Use::Compare,
        "monotone" => Use::Monotone,
        "bound" => Use::Bound,
        "fact" => Use::Fact,
        _ => return None,
    };
    let allowance = Allowance::new(MAX_GLP_SEARCH_STEPS);
    let setting =
        Setting { names: Names::NONE, convention: None, allowance, wants_cautions: false };
    let line = Line::read(text, Goal::Comparison, setting).ok()?;
    let Claim { variables, conditions, goals } = Claim::of(&line, line.law()?)?;
    let [conclusion] = goals.try_into().ok()?;
    Some(TableLaw {
        name,
        usage,
        citation,
        text,
        variables,
        conditions: conditions.concat(),
        conclusion,
    })
}

pub(crate) fn named(name: &str) -> &'static TableLaw {
    TABLE.iter().find(|law| law.name == name).expect("the search names only laws of the table")
}

pub(crate) fn laws_for(usages: &[Use]) -> Vec<&'static TableLaw> {
    TABLE.iter().filter(|law| usages.contains(&law.usage)).collect()
}
