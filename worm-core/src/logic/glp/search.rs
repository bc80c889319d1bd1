//! The search for a J-model. A world is an assignment that meets some demands, cut down to what those
//! need, with a witness for each true diamond that is kept, from its *floor* up. Where a witness cannot
//! exist, the reason is learnt as a lemma, which excludes the assignment.
//!
//! Along a branch the floor never falls, and while it stays each world has one more false diamond of
//! that level, so the search ends.

use alloc::vec;
use alloc::vec::Vec;

use super::circuit::{Circuit, Gate};
use super::evidence::{GlpProof, Lemma, Subformula};
use super::sat::{Core, Literal, Solver};
use crate::formula::Formula;
use crate::support::error::Error;
use crate::support::limits::Budget;

#[derive(Clone, Copy)]
struct Diamond {
    level: usize,
    literal: Literal,
    body: Literal,
}

pub(super) struct World {
    /// For each literal, whether it is true. Until the world is finished, only those that are kept are.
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

pub(super) struct Search<'c> {
    circuit: &'c Circuit<'c>,
    solver: Solver,
    /// Lowest level first.
    diamonds: Vec<Diamond>,
    /// The clauses before this place only define the gates.
    definitions: usize,
    /// The diamond of each lemma that a failed witness gave, with its clause, ascending.
    modal_lemmas: Vec<(usize, Literal)>,
    /// The clauses that refute the goal, once they do.
    refutation: Vec<usize>,
    /// Finished.
    pub(super) worlds: Vec<World>,
    pub(super) budget: Budget,
}

impl<'c> Search<'c> {
    pub(super) fn new(circuit: &'c Circuit<'c>, steps: u64) -> Self {
        let mut levels = vec![Vec::new(); circuit.modalities.len()];
        // Diamonds are decided first, so that few are true and need a witness.
        let mut inputs = Vec::new();
        let mut variables = Vec::new();
        for (number, gate) in circuit.gates.iter().enumerate().rev() {
            match *gate {
                Gate::Diamond(level, body) => {
                    levels[level].push(Diamond {
                        level,
                        literal: Literal::new(number, true),
                        body,
                    });
                    inputs.push(number);
                }
                Gate::Variable(_) => variables.push(number),
                _ => {}
            }
        }
        inputs.append(&mut variables);
        let mut solver = Solver::new(circuit.gates.len(), inputs);
        for clause in circuit.clauses() {
            solver.add(clause, Vec::new());
        }
        let mut diamonds = Vec::new();
        for level in &mut levels {
            diamonds.append(level);
        }
        Self {
            definitions: solver.clauses.len(),
            circuit,
            solver,
            diamonds,
            modal_lemmas: Vec::new(),
            refutation: Vec::new(),
            worlds: Vec::new(),
            budget: Budget::new(steps),
        }
    }

    /// A world at which the formula fails, unless it is a theorem.
    pub(super) fn refute(&mut self) -> Result<Option<usize>, Error> {
        let mut branch = Vec::<Attempt>::new();
        let mut wanted = Some((vec![!self.circuit.whole], 0));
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
                let world = World { truths: self.kept(&demands)?, floor, witnesses: Vec::new() };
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
                let world = branch.pop().expect("it was just seen").world;
                self.finish(world)?;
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

    /// What the demands need of the solver's assignment. `M+` constrains `<m>C` only at a world with a
    /// successor above `m`, so the diamonds below the highest true one are all kept, and no others.
    fn kept(&mut self, demands: &[Literal]) -> Result<Vec<bool>, Error> {
        let truths = &self.solver.truths;
        let (mut kept, steps) = self.circuit.support(demands, truths);
        let highest = self
            .diamonds
            .iter()
            .rfind(|diamond| kept[diamond.literal.index()])
            .map_or(0, |diamond| diamond.level);
        for Diamond { literal, .. } in
            self.diamonds.iter().take_while(|diamond| diamond.level < highest)
        {
            kept[Literal::new(literal.variable(), truths[literal.index()]).index()] = true;
        }
        self.budget.spend(steps / 2).map(|()| kept)
    }

    /// Gives each literal the value that it has in the model, so that the world can be reused. A variable
    /// that was not kept is false, and a diamond is true only if a witness makes it so.
    fn finish(&mut self, mut world: World) -> Result<(), Error> {
        for (number, gate) in self.circuit.gates.iter().enumerate() {
            let literal = Literal::new(number, true);
            let truths = &mut world.truths;
            if truths[literal.index()] || truths[(!literal).index()] {
                continue;
            }
            let holds = match *gate {
                Gate::Top => true,
                Gate::Variable(_) => false,
                Gate::And(a, b) => truths[a.index()] && truths[b.index()],
                Gate::Iff(a, b) => truths[a.index()] == truths[b.index()],
                Gate::Diamond(level, body) => {
                    is_served(Diamond { level, literal, body }, &world.witnesses, &self.worlds)
                }
            };
            truths[Literal::new(number, holds).index()] = true;
        }
        self.budget
            .spend((self.circuit.gates.len() + self.diamonds.len() * world.witnesses.len()) / 4)?;
        self.worlds.push(world);
        Ok(())
    }

    /// Moves on to the next true diamond that no finished world can witness, and gives the demands on
    /// its witness and the floor of that.
    fn next_demands(
        &mut self,
        attempt: &mut Attempt,
    ) -> Result<Option<(Vec<Literal>, usize)>, Error> {
        while let Some(&diamond @ Diamond { level, literal, body }) =
            self.diamonds.get(attempt.diamond)
        {
            if attempt.world.truths[literal.index()]
                && !is_served(diamond, &attempt.world.witnesses, &self.worlds)
            {
                let mut demands = vec![body, !literal];
                for (demand, _) in self.inherited(&attempt.world, level) {
                    demands.push(demand);
                }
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
    fn inherited(&self, world: &World, level: usize) -> Vec<(Literal, Literal)> {
        let mut demands = Vec::new();
        for &Diamond { level: own, literal, body } in &self.diamonds {
            if own > level {
                break;
            }
            if world.truths[literal.index()] {
                if own < level {
                    demands.push((literal, literal));
                }
            } else if world.truths[(!literal).index()] {
                demands.push((!literal, !literal));
                demands.push((!body, !literal));
            }
        }
        demands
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
        self.modal_lemmas.push((self.solver.add(clause, core.premises), literal));
    }

    /// The lemmas that the refutation of the goal rests on.
    pub(super) fn into_proof(self, formula: Formula<'_>) -> GlpProof {
        let mut is_used = vec![false; self.solver.clauses.len()];
        let mut pending = self.refutation;
        while let Some(clause) = pending.pop() {
            if !core::mem::replace(&mut is_used[clause], true) {
                pending.extend(&self.solver.clauses[clause].premises);
            }
        }
        let subformula = |literal: Literal| {
            let (node, own) = self.circuit.origins[literal.variable()];
            Subformula { node, holds: own.is_positive() == literal.is_positive() }
        };
        let lemma = |number: usize| {
            let place = self.modal_lemmas.binary_search_by_key(&number, |(clause, _)| *clause);
            let diamond = place.ok().map(|place| self.modal_lemmas[place].1);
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

/// Whether one of the witnesses at the diamond's level has its body, or the diamond itself.
fn is_served(diamond: Diamond, witnesses: &[(usize, usize)], worlds: &[World]) -> bool {
    let serves =
        |world: &World| world.truths[diamond.body.index()] || world.truths[diamond.literal.index()];
    witnesses.iter().any(|(level, witness)| *level == diamond.level && serves(&worlds[*witness]))
}
