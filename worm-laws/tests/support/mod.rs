//! Lines as the prover takes them, and random claims.

#![allow(dead_code)]

use fastrand::Rng;
use worm_core::eval::{Allowance, Line, Setting};
use worm_core::limits::MAX_GLP_SEARCH_STEPS;
use worm_core::syntax::{Goal, Names};
use worm_laws::{Claim, Proof, Verdict};

pub fn line(text: &str) -> Line<'_> {
    let allowance = Allowance::new(MAX_GLP_SEARCH_STEPS);
    let setting =
        Setting { names: Names::NONE, convention: None, allowance, wants_cautions: false };
    Line::read(text, Goal::Line, setting).expect(text)
}

pub fn proof(text: &str) -> Option<Proof> {
    let line = line(text);
    worm_laws::prove(&Claim::of(&line, line.law()?)?)
}

pub fn verdict(text: &str) -> Verdict {
    let line = line(text);
    worm_laws::decide(&line, line.law().expect(text), &|| false).expect(text)
}

/// The claims of `provable.tsv` that are true, or those that are false.
pub fn claims(truth: bool) -> Vec<&'static str> {
    let claim = |row: &'static str| row.strip_prefix(&truth.to_string())?.split('\t').nth(1);
    include_str!("../provable.tsv").lines().filter_map(claim).collect()
}

fn term(random: &mut Rng, depth: u32) -> String {
    if depth == 0 || random.u8(..5) == 0 {
        let leaves = ["a", "b", "c", "a", "b", "c", "a", "b", "0", "1", "2", "ω", "ω"];
        return leaves[random.usize(..leaves.len())].into();
    }
    let left = term(random, depth - 1);
    let right = term(random, depth - 1);
    match random.u8(..24) {
        0..7 => format!("({left} + {right})"),
        7..12 => format!("({left} * {right})"),
        12..15 => format!("({left})^({right})"),
        15..17 => format!("ω^({right})"),
        17 | 18 => format!("natural_sum({left}, {right})"),
        19 => format!("natural_product({left}, {right})"),
        20 => format!("φ({left}, {right})"),
        21 => format!("{}({left}, {right})", ["max", "min"][random.usize(..2)]),
        _ => format!("{}({left}, {right} + 1)", ["div", "rem"][random.usize(..2)]),
    }
}

fn comparison(random: &mut Rng, depth: u32) -> String {
    let relation = ["<", "<", "<=", "<=", "<=", "=", "!="][random.usize(..7)];
    format!("{} {relation} {}", term(random, depth), term(random, depth))
}

/// What follows `for a, b, c` or its list of values.
pub fn random_claim(random: &mut Rng) -> String {
    let conditions: Vec<String> = (0..random.u8(..3)).map(|_| comparison(random, 1)).collect();
    let head = if conditions.is_empty() {
        String::new()
    } else {
        format!(" if {}", conditions.join(", "))
    };
    format!("{head}: {}", comparison(random, 2))
}
