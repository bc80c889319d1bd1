//! The search for a J-model. A world is an assignment to all variables and diamonds that meets some
//! demands, with a witness for each true diamond from its *floor* up. Where a witness cannot exist, the
//! reason is learnt as a lemma, which excludes the assignment.
//!
//! Along a branch the floor never falls, and while it stays each world has one more false diamond of
//! that level, so the search ends.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::circuit::{Circuit, Gate};
use super::evidence::{GlpProof, Lemma, Subformula};
use super::sat::{Core, Literal, Solver};
use crate::error::Error;
use crate::limits::{Budget, MAX_GLP_SEARCH_STEPS};
use crate::logic::formula::Formula;

#[derive(Clone, Copy)]
struct Diamond {
    level: usize,
    literal: Literal,
    body: Literal,
}

pub(super) struct World {
    /// For each literal, whether it is true.
    pub(super) truths: Vec<bool>,
    floor: usize,
    /// The level of each witness and its world, lowest first.
    pub(super) witnesses: Vec<(usize, usize)>,
}

/// A world whose witnesses are being sought.
struct Attempt {
    demands: Vec<Literal>,
    world: World,
    /// The place of the diamond whose turn it is.
    diamond: usize,
}

pub(super) struct Search {
    solver: Solver,
    /// Lowest level first.
    diamonds: Vec<Diamond>,
    goal: Literal,
    /// For each gate, a node of the formula and the literal that it is.
    origins: Vec<(usize, Literal)>,
    /// The clauses before this place only define the gates.
    definitions: usize,
    /// The diamond of each lemma that a failed witness gave, by its clause.
    modal_lemmas: BTreeMap<usize, Literal>,
    /// The clauses that refute the goal, once they do.
    refutation: Vec<usize>,
    /// Finished.
    pub(super) worlds: Vec<World>,
    budget: Budget,
}

impl Search {
    pub(super) fn new(circuit: &Circuit<'_>) -> Self {
        let (mut diamonds, mut variables) = (Vec::new(), Vec::new());
        for (number, gate) in circuit.gates.iter().enumerate().rev() {
            match *gate {
                Gate::Diamond(level, body) => {
                    diamonds.push(Diamond { level, literal: Literal::new(number, true), body })
                }
                Gate::Variable(_) => variables.push(number),
                _ => {}
            }
        }
        // Diamonds are decided first, so that few are true and need a witness.
        let inputs =
            diamonds.iter().map(|diamond| diamond.literal.variable()).chain(variables).collect();
        let mut solver = Solver::new(circuit.gates.len(), inputs);
        circuit.clauses().for_each(|clause| _ = solver.add(clause, Vec::new()));
        diamonds.sort_by_key(|diamond| diamond.level);
        Self {
            definitions: solver.clauses.len(),
            solver,
            diamonds,
            goal: !circuit.whole,
            origins: circuit.origins.clone(),
            modal_lemmas: BTreeMap::new(),
            refutation: Vec::new(),
            worlds: Vec::new(),
            budget: Budget::new(MAX_GLP_SEARCH_STEPS),
        }
    }

    /// A world at which the formula fails, unless it is a theorem.
    pub(super) fn refute(&mut self) -> Result<Option<usize>, Error> {
        let (mut branch, mut wanted) = (Vec::<Attempt>::new(), Some((vec![self.goal], 0)));
        loop {
            if let Some((demands, floor)) = wanted.take() {
                if let Some(core) = self.solver.solve(&demands, &mut self.budget)? {
                    let Some(parent) = branch.pop() else {
                        self.refutation = core.premises;
                        return Ok(None);
                    };
                    self.learn(&parent, core);
                    wanted = Some((parent.demands, parent.world.floor));
                    continue;
                }
                let world =
                    World { truths: self.solver.truths.clone(), floor, witnesses: Vec::new() };
                branch.push(Attempt {
                    demands,
                    world,
                    diamond: self.diamonds.partition_point(|diamond| diamond.level < floor),
                });
            }
            let attempt =
                branch.last_mut().expect("the root is on the branch until it is finished");
            wanted = self.next_demands(attempt)?;
            if wanted.is_none() {
                self.worlds.extend(branch.pop().map(|attempt| attempt.world));
                let Some(parent) = branch.last_mut() else {
                    return Ok(Some(self.worlds.len() - 1));
                };
                parent
                    .world
                    .witnesses
                    .push((self.diamonds[parent.diamond].level, self.worlds.len() - 1));
            }
        }
    }

    /// Moves on to the next true diamond that no finished world can witness, and gives the demands on
    /// its witness and the floor of that.
    fn next_demands(
        &mut self,
        attempt: &mut Attempt,
    ) -> Result<Option<(Vec<Literal>, usize)>, Error> {
        while let Some(&Diamond { level, literal, body }) = self.diamonds.get(attempt.diamond) {
            let is_served = |(own, witness): &(usize, usize)| {
                let truths = &self.worlds[*witness].truths;
                *own == level && (truths[body.index()] || truths[literal.index()])
            };
            if attempt.world.truths[literal.index()]
                && !attempt.world.witnesses.iter().any(is_served)
            {
                let inherited = self.inherited(&attempt.world, level).map(|(demand, _)| demand);
                let demands: Vec<_> = [body, !literal].into_iter().chain(inherited).collect();
                let mut steps = demands.len() + attempt.world.witnesses.len();
                let fits = |world: &World| {
                    steps += 1;
                    world.floor <= level
                        && demands
                            .iter()
                            .inspect(|_| steps += 1)
                            .all(|demand| world.truths[demand.index()])
                };
                let reusable = self.worlds.iter().position(fits);
                self.budget.spend(steps / 2)?;
                match reusable {
                    Some(world) => attempt.world.witnesses.push((level, world)),
                    None => return Ok(Some((demands, level))),
                }
            }
            attempt.diamond += 1;
        }
        Ok(None)
    }

    /// What a successor at this level inherits from a world, each with the literal of the world that
    /// causes it: `!<m>C` and `!C` for a false diamond up to the level, and each true one below it.
    fn inherited(&self, world: &World, level: usize) -> impl Iterator<Item = (Literal, Literal)> {
        let diamonds = self.diamonds.iter().take_while(move |diamond| diamond.level <= level);
        let demands = diamonds.flat_map(move |&Diamond { level: own, literal, body }| match world
            .truths[literal.index()]
        {
            true => [(own < level).then_some((literal, literal)), None],
            false => [Some((!literal, !literal)), Some((!body, !literal))],
        });
        demands.flatten()
    }

    /// Learns that the diamond whose turn it is contradicts what caused the inherited part of the core.
    fn learn(&mut self, parent: &Attempt, mut core: Core) {
        let Diamond { level, literal, body } = self.diamonds[parent.diamond];
        core.assumptions.retain(|demand| *demand != body && *demand != !literal);
        let mut clause = vec![!literal];
        for (demand, cause) in self.inherited(&parent.world, level) {
            if let Some(place) = core.assumptions.iter().position(|needed| *needed == demand) {
                core.assumptions.swap_remove(place);
                clause.push(!cause);
            }
        }
        self.modal_lemmas.insert(self.solver.add(clause, core.premises), literal);
    }

    /// The lemmas that the refutation of the goal rests on.
    pub(super) fn into_proof(self, formula: Formula<'_>) -> GlpProof {
        let (mut is_used, mut pending) = (vec![false; self.solver.clauses.len()], self.refutation);
        while let Some(clause) = pending.pop() {
            if !core::mem::replace(&mut is_used[clause], true) {
                pending.extend(&self.solver.clauses[clause].premises);
            }
        }
        let subformula = |literal: Literal| {
            let (node, own) = self.origins[literal.variable()];
            Subformula { node, holds: own.is_positive() == literal.is_positive() }
        };
        let lemma = |number: usize| {
            let diamond = self.modal_lemmas.get(&number).copied();
            let conjuncts = self.solver.clauses[number].literals.iter().map(|literal| !*literal);
            Lemma {
                diamond: diamond.map(subformula),
                others: conjuncts
                    .filter(|conjunct| Some(*conjunct) != diamond)
                    .map(subformula)
                    .collect(),
            }
        };
        let lemmas = (self.definitions..is_used.len())
            .filter(|number| is_used[*number])
            .map(lemma)
            .collect();
        GlpProof { formula: formula.into(), lemmas }
    }
}
