//! From worlds and their witnesses to a J-model.
//!
//! Unfolded, the witnesses are a tree. A world has the successors of its parent at the levels below its
//! edge, and at any other level its witnesses there and all their descendants. Worlds with equal
//! variables and equal successors are one, so the tree itself is never built.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec;
use alloc::vec::Vec;

use super::circuit::{Circuit, Gate};
use super::evidence::JModel;
use super::sat::Literal;
use super::search::World;
use crate::logic::frame::Valuation;
use crate::support::error::Error;
use crate::support::limits::{Budget, MAX_WORLDS};

/// For each level at which there are any, the successors.
type Successors = BTreeMap<usize, BTreeSet<usize>>;

/// A world of the search below an edge of some level, with the successors that it inherits.
type Placed = (usize, usize, Successors);

pub(super) fn model(
    circuit: &Circuit<'_>,
    worlds: &[World],
    root: usize,
    steps: u64,
) -> Result<JModel, Error> {
    let variables = || {
        let numbered = circuit.gates.iter().enumerate();
        numbered.filter_map(|(number, gate)| {
            if let Gate::Variable(name) = gate {
                Some((Literal::new(number, true), name))
            } else {
                None
            }
        })
    };
    let mut made = Vec::<(Vec<bool>, Successors)>::new();
    let mut numbers = BTreeMap::new();
    let mut placed = BTreeMap::<Placed, usize>::new();
    let mut budget = Budget::new(steps);
    // Each entry has the successors so far, and the number of witnesses that have been passed.
    let mut branch: Vec<(Placed, Successors, usize)> =
        vec![((root, 0, Successors::new()), Successors::new(), 0)];
    while let Some(((world, edge, _), successors, passed)) = branch.last_mut() {
        budget.spend(16 + 4 * successors.values().map(BTreeSet::len).sum::<usize>())?;
        match worlds[*world].witnesses.get(*passed) {
            // A reused world keeps its assignment, but not its lower successors.
            Some((level, _)) if level < edge => *passed += 1,
            Some(&(level, witness)) => {
                let mut lower = Successors::new();
                for (level, set) in successors.range(..level) {
                    lower.insert(*level, set.clone());
                }
                let child = (witness, level, lower);
                match placed.get(&child) {
                    Some(&number) => {
                        let descendants = made[number].1.range(level..).flat_map(|(_, set)| set);
                        successors.entry(level).or_default().extend(descendants.chain([&number]));
                        *passed += 1;
                    }
                    None => branch.push((child.clone(), child.2, 0)),
                }
            }
            None => {
                let truths = variables()
                    .map(|(literal, _)| worlds[*world].truths[literal.index()])
                    .collect();
                let (place, successors, _) = branch.pop().expect("it was just seen");
                let number = *numbers.entry((truths, successors)).or_insert_with_key(|world| {
                    made.push(world.clone());
                    made.len() - 1
                });
                placed.insert(place, number);
            }
        }
        if made.len().max(branch.len()) > MAX_WORLDS {
            return Err(Error::TooManyWorlds);
        }
    }
    // The root sees every other world, and so was made last.
    let renumbered = |number: usize| made.len() - 1 - number;
    let mut edges = BTreeSet::new();
    let mut valuation = Valuation::new();
    for (number, (truths, successors)) in made.iter().enumerate() {
        for (level, set) in successors {
            edges.extend(
                set.iter().map(|successor| (renumbered(number), *level, renumbered(*successor))),
            );
        }
        for ((_, name), _) in variables().zip(truths).filter(|(_, holds)| **holds) {
            valuation.entry(name.clone()).or_default().insert(renumbered(number));
        }
    }
    Ok(JModel {
        worlds: made.len(),
        modalities: circuit.modalities.iter().map(Into::into).collect(),
        edges,
        valuation,
    })
}
