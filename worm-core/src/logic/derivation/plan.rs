//! Why each subformula of the conclusion holds at each world of the parse tree of the premise, by the way
//! that promises the fewest steps.
//!
//! `<λ>C` holds at a world if a child, by an edge of at least `λ`, has `C` or itself sees it; or if the
//! parent has `<λ>C`, by an edge above `λ`. In that last case it is *imported*.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec;
use alloc::vec::Vec;

use super::subformulas::{Id, Subformula, Subformulas};
use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::limits::MAX_WORDS;

pub(super) struct World<'a> {
    /// What the premise says here.
    pub(super) formula: Id,
    /// The parent, and the modality of the edge from it. The root is its own parent, by 0.
    parent: usize,
    pub(super) edge: Ordinal<'a>,
    conjuncts: BTreeSet<Id>,
}

#[derive(Clone, Copy)]
pub(super) enum Reason {
    /// It is `T`, or a conjunct of what the premise says here.
    Given,
    Both(Id, Id),
    /// This child has this formula: the body, or the diamond itself.
    Below(usize, Id),
    Imported,
}

/// A reason, and an estimate of its steps.
type Choice = Option<(u32, Reason)>;

pub(super) struct Plan<'a> {
    pub(super) worlds: Vec<World<'a>>,
    /// For each subformula, its choice at each world.
    choices: Vec<Vec<Choice>>,
    imports: BTreeMap<(usize, Id), BTreeSet<Id>>,
}

#[inline]
fn keep_cheaper(choice: &mut Choice, steps: u32, reason: Reason) {
    if choice.is_none_or(|(known, _)| steps < known) {
        *choice = Some((steps, reason));
    }
}

impl<'a> Plan<'a> {
    /// The subformulas up to `conclusion` must be just its subformulas.
    #[inline]
    pub(super) fn new(
        subformulas: &Subformulas<'a>,
        premise: Id,
        conclusion: Id,
    ) -> Result<Self, Error> {
        let mut worlds = Vec::new();
        let mut pending = vec![(premise, 0, Ordinal::ZERO)];
        while let Some((formula, parent, edge)) = pending.pop() {
            let conjuncts: BTreeSet<Id> =
                subformulas.conjuncts(formula).into_iter().map(|(id, _)| id).collect();
            for id in &conjuncts {
                if let Subformula::Diamond(modality, body) = subformulas.get(*id) {
                    pending.push((body, worlds.len(), modality));
                }
            }
            worlds.push(World { formula, parent, edge, conjuncts });
        }
        if worlds.len() > MAX_WORDS / (conclusion + 1) {
            return Err(Error::TooLongToWrite);
        }
        let mut plan = Self { worlds, choices: Vec::new(), imports: BTreeMap::new() };
        for id in 0..=conclusion {
            plan.choices.push(plan.choose(id, subformulas.get(id)));
        }
        Ok(plan)
    }

    #[inline]
    fn choose(&self, id: Id, term: Subformula<'_>) -> Vec<Choice> {
        let is_given = |world: &World<'_>| term == Subformula::Top || world.conjuncts.contains(&id);
        let mut row: Vec<Choice> = self
            .worlds
            .iter()
            .map(|world| is_given(world).then_some((u32::from(world.formula != id), Reason::Given)))
            .collect();
        match term {
            Subformula::And(left, right) => {
                for (choice, sides) in
                    row.iter_mut().zip(self.choices[left].iter().zip(&self.choices[right]))
                {
                    if let (Some((a, _)), Some((b, _))) = sides {
                        keep_cheaper(
                            choice,
                            a.saturating_add(*b).saturating_add(2),
                            Reason::Both(left, right),
                        );
                    }
                }
            }
            Subformula::Diamond(modality, body) => {
                // A parent comes before its children.
                for (child, world) in self
                    .worlds
                    .iter()
                    .enumerate()
                    .skip(1)
                    .rev()
                    .filter(|(_, world)| world.edge >= modality)
                {
                    let own_steps = 2 + 2 * u32::from(world.edge != modality);
                    for (choice, goal, more) in
                        [(self.choices[body][child], body, 0), (row[child], id, 2)]
                    {
                        if let Some((steps, _)) = choice {
                            keep_cheaper(
                                &mut row[world.parent],
                                steps.saturating_add(own_steps + more),
                                Reason::Below(child, goal),
                            );
                        }
                    }
                }
                for (child, world) in
                    self.worlds.iter().enumerate().filter(|(_, world)| world.edge > modality)
                {
                    if let (None, Some((steps, _))) = (row[child], row[world.parent]) {
                        row[child] = Some((steps.saturating_add(5), Reason::Imported));
                    }
                }
            }
            Subformula::Top | Subformula::Variable(_) => {}
        }
        row
    }

    #[inline]
    pub(super) fn reason(&self, world: usize, goal: Id) -> Reason {
        self.choices[goal][world].expect("a reason names only what holds").1
    }

    /// The diamonds that must be brought to a world from its parent, for a goal to follow there.
    #[inline]
    pub(super) fn imports(&mut self, world: usize, goal: Id) -> &BTreeSet<Id> {
        let mut pending = vec![(world, goal)];
        while let Some(&(world, goal)) = pending.last() {
            let (needed, own): (Vec<Id>, _) = match self.reason(world, goal) {
                Reason::Given => (Vec::new(), None),
                Reason::Imported => (Vec::new(), Some(goal)),
                Reason::Both(left, right) => (vec![left, right], None),
                Reason::Below(child, inner) => match self.imports.get(&(child, inner)) {
                    Some(imports) => (imports.iter().copied().collect(), None),
                    None => {
                        pending.push((child, inner));
                        continue;
                    }
                },
            };
            if let Some(missing) =
                needed.iter().find(|id| !self.imports.contains_key(&(world, **id)))
            {
                pending.push((world, *missing));
                continue;
            }
            let all = needed
                .iter()
                .flat_map(|id| &self.imports[&(world, *id)])
                .copied()
                .chain(own)
                .collect();
            self.imports.insert((world, goal), all);
            pending.pop();
        }
        &self.imports[&(world, goal)]
    }
}
