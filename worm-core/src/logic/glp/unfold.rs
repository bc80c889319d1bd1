//! From worlds and their witnesses to a J-model.
//!
//! Unfolded, the witnesses are a tree. A world has the successors of its parent at the levels below its
//! edge, and at any other level its witnesses there and all their descendants. Worlds with equal
//! variables and equal successors are one, so the tree itself is never built.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

use super::circuit::{Circuit, Gate};
use super::evidence::JModel;
use super::sat::Literal;
use super::search::World;
use crate::logic::frame::Valuation;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_WORLDS};
use crate::support::numbering::Numbering;

/// The successors at each level at which there are any, lowest level first.
#[derive(Clone, Default)]
struct Successors(Vec<AtLevel>);

type AtLevel = (usize, BTreeSet<usize>);

impl Successors {
    fn count(&self) -> usize {
        self.0.iter().map(|(_, set)| set.len()).sum()
    }

    fn split_at(&self, level: usize) -> (&[AtLevel], &[AtLevel]) {
        self.0.split_at(self.0.partition_point(|(other, _)| *other < level))
    }

    /// Adds a witness and its descendants, at a level that is no lower than any so far.
    fn add(&mut self, level: usize, witness: usize, its_own: &Self) {
        let mut set = match self.0.pop_if(|(last, _)| *last == level) {
            Some((_, set)) => set,
            None => BTreeSet::new(),
        };
        set.insert(witness);
        for (_, descendants) in its_own.split_at(level).1 {
            set.extend(descendants);
        }
        self.0.push((level, set));
    }

    /// A key that begins with `key`, whose length must be the same for all that are compared.
    fn key_after(&self, mut key: Vec<u64>) -> Vec<u64> {
        for (level, set) in &self.0 {
            key.push(*level as u64);
            key.push(set.len() as u64);
            for successor in set {
                key.push(*successor as u64);
            }
        }
        key
    }
}

/// A world of the search below an edge of some level.
struct Visit {
    world: usize,
    edge: usize,
    /// The two, and the successors that it inherits.
    key: Vec<u64>,
    /// Those so far.
    successors: Successors,
    /// The number of witnesses that have been passed.
    passed: usize,
}

impl Visit {
    fn new(world: usize, edge: usize, inherited: Successors) -> Self {
        let key = inherited.key_after(vec![world as u64, edge as u64]);
        Self { world, edge, key, successors: inherited, passed: 0 }
    }
}

/// A world of the model: 1 for each variable that is true there and 0 for the others, and its successors.
struct Made {
    truths: Vec<u64>,
    successors: Successors,
}

pub(super) fn model(
    circuit: &Circuit<'_>,
    worlds: &[World],
    root: usize,
    steps: u64,
) -> Result<JModel, Error> {
    let mut variables = Vec::new();
    for (number, gate) in circuit.gates.iter().enumerate() {
        if let Gate::Variable(name) = gate {
            variables.push((Literal::new(number, true), name));
        }
    }
    let mut made = Vec::<Made>::new();
    let mut numbers = Numbering::default();
    let mut visited = Numbering::default();
    let mut budget = Budget::new(steps);
    let mut branch = vec![Visit::new(root, 0, Successors::default())];
    while let Some(visit) = branch.last_mut() {
        budget.spend(16 + 4 * visit.successors.count())?;
        let world = &worlds[visit.world];
        match world.witnesses.get(visit.passed) {
            // A reused world keeps its assignment, but not its lower successors.
            Some(&(level, _)) if level < visit.edge => visit.passed += 1,
            Some(&(level, witness)) => {
                let lower = Successors(visit.successors.split_at(level).0.into());
                let child = Visit::new(witness, level, lower);
                match visited.get(&child.key) {
                    Some(number) => {
                        visit.successors.add(level, number, &made[number].successors);
                        visit.passed += 1;
                    }
                    None => branch.push(child),
                }
            }
            None => {
                let Visit { key, successors, .. } = branch.pop().expect("it was just seen");
                let mut truths = Vec::new();
                for (literal, _) in &variables {
                    truths.push(u64::from(world.truths[literal.index()]));
                }
                let number = numbers.intern(&successors.key_after(truths.clone()));
                if number == made.len() {
                    made.push(Made { truths, successors });
                }
                visited.set(&key, number);
            }
        }
        if made.len().max(branch.len()) > MAX_WORLDS {
            return Err(Error::TooManyWorlds);
        }
    }
    // The root sees every other world, and so was made last.
    made.reverse();
    let mut edges = Vec::new();
    let mut valuation = Valuation::new();
    for (world, Made { truths, successors }) in made.iter().enumerate() {
        for (level, set) in &successors.0 {
            for successor in set.iter().rev() {
                edges.push((world, *level, made.len() - 1 - successor));
            }
        }
        for (place, (_, name)) in variables.iter().enumerate() {
            if truths[place] == 1 {
                valuation.entry((*name).clone()).or_default().insert(world);
            }
        }
    }
    Ok(JModel {
        worlds: made.len(),
        modalities: circuit.modalities.iter().map(Into::into).collect(),
        edges,
        valuation,
    })
}
