//! Finite Kripke frames with a relation for every ordinal (Definitions 2.6 and 3.5).

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::formula::Formula;
use super::node::{Kind, Node};
use crate::error::Error;
use crate::limits::{Budget, MAX_STEPS, MAX_WORLDS};
use crate::ordinal::Ordinal;
use crate::owned::OrdinalBuf;
use crate::worm::Worm;

/// The worlds at which each variable is true. A variable that is absent is false everywhere.
pub type Valuation = BTreeMap<String, BTreeSet<usize>>;

/// The worlds `0..n`, with a relation `≻_a` for every ordinal `a`.
///
/// Any such structure can be built; [`violation`](Self::violation) tells whether it is an RC frame.
#[derive(Clone, Debug)]
pub struct Frame {
    worlds: usize,
    /// For each pair, the place in `bounds` of the least `a` that does not relate it.
    table: Vec<usize>,
    /// Strictly ascending from zero.
    bounds: Vec<OrdinalBuf>,
    /// The modalities that relate a pair although a smaller one does not.
    strays: BTreeSet<(usize, usize, OrdinalBuf)>,
}

/// A frame condition that fails, with the worlds and the modality at which it does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Violation {
    /// Condition (i): `x ≻_a y ≻_a z`, but not `x ≻_a z`.
    Transitivity { x: usize, y: usize, z: usize, a: OrdinalBuf },
    /// Condition (ii): `z ≻_a x` and `z ≻_(a+1) y`, but not `y ≻_a x`.
    Persistence { x: usize, y: usize, z: usize, a: OrdinalBuf },
    /// Condition (iii): a greater modality relates `x` to `y`, but not `x ≻_a y`.
    Monotonicity { x: usize, y: usize, a: OrdinalBuf },
}

impl Frame {
    /// A frame with no world related to any.
    ///
    /// # Errors
    /// [`Error::TooManyWorlds`] past [`MAX_WORLDS`].
    pub fn new(worlds: usize) -> Result<Self, Error> {
        if worlds > MAX_WORLDS {
            return Err(Error::TooManyWorlds);
        }
        Ok(Self {
            worlds,
            table: vec![0; worlds * worlds],
            bounds: vec![OrdinalBuf::default()],
            strays: BTreeSet::new(),
        })
    }

    /// The paper's `𝔉(worm)`. World `i` satisfies the innermost `i` entries, so the last satisfies all.
    ///
    /// # Errors
    /// [`Error::TooManyWorlds`] if the worm has [`MAX_WORLDS`] entries or more.
    pub fn of_worm<'a>(worm: impl Into<Worm<'a>>) -> Result<Self, Error> {
        let worm = worm.into();
        let mut frame = Self::new(worm.len() + 1)?;
        let entries = frame.admit(worm.entries().rev())?;
        for low in 0..frame.worlds {
            let (mut below, mut up_to) = (usize::MAX, usize::MAX);
            for (high, entry) in entries.iter().enumerate().skip(low) {
                (below, up_to) = (below.min(entry.below), up_to.min(entry.up_to));
                frame.set(high + 1, low, up_to);
                frame.set(low, high, below);
            }
        }
        Ok(frame)
    }

    /// The number of worlds.
    pub fn worlds(&self) -> usize {
        self.worlds
    }

    /// Whether `from ≻_modality to`.
    pub fn relates<'a>(&self, from: usize, modality: impl Into<Ordinal<'a>>, to: usize) -> bool {
        let modality = modality.into();
        from.max(to) < self.worlds
            && (modality < self.bound(from, to)
                || self.strays.contains(&(from, to, modality.into())))
    }

    /// Makes `from ≻_modality to`, and nothing else.
    ///
    /// # Errors
    /// [`Error::NoSuchWorld`].
    pub fn relate<'a>(
        &mut self,
        from: usize,
        modality: impl Into<Ordinal<'a>>,
        to: usize,
    ) -> Result<(), Error> {
        self.require(from.max(to))?;
        self.strays.insert((from, to, modality.into().into()));
        self.relate_below(from, Ordinal::ZERO, to)
    }

    /// Makes `from ≻_a to` for every `a < bound`.
    ///
    /// # Errors
    /// [`Error::NoSuchWorld`].
    pub fn relate_below<'a>(
        &mut self,
        from: usize,
        bound: impl Into<Ordinal<'a>>,
        to: usize,
    ) -> Result<(), Error> {
        self.require(from.max(to))?;
        let mut bound = OrdinalBuf::from(bound.into().max(self.bound(from, to)));
        while self.strays.contains(&(from, to, bound.clone())) {
            bound = bound.checked_successor()?;
        }
        self.strays
            .extract_if((from, to, OrdinalBuf::default())..(from, to, bound.clone()), |_| true)
            .for_each(drop);
        let place = self.bounds.binary_search(&bound).unwrap_or_else(|place| {
            self.bounds.insert(place, bound);
            self.table.iter_mut().filter(|other| **other >= place).for_each(|other| *other += 1);
            place
        });
        self.set(from, to, place);
        Ok(())
    }

    /// A frame condition that fails, or `None` if this is an RC frame.
    pub fn violation(&self) -> Option<Violation> {
        if let Some(&(x, y, _)) = self.strays.first() {
            return Some(Violation::Monotonicity { x, y, a: self.bound(x, y).into() });
        }
        // For each bound `a`, the place of the first bound that `a + 1` is below.
        let past_successor: Vec<usize> = (self.bounds.iter().enumerate())
            .map(|(place, a)| {
                place
                    + 1
                    + usize::from(
                        self.bounds
                            .get(place + 1)
                            .and_then(|next| next.checked_predecessor().ok())
                            .as_ref()
                            == Some(a),
                    )
            })
            .collect();
        for (top, middle) in self.pairs() {
            let (step, from_top, from_middle) =
                (self.row(top)[middle], self.row(top), self.row(middle));
            for (end, (&direct, &onward)) in from_top.iter().zip(from_middle).enumerate() {
                if direct < step.min(onward) {
                    return Some(Violation::Transitivity {
                        x: top,
                        y: middle,
                        z: end,
                        a: self.bounds[direct].clone(),
                    });
                }
                if onward < direct && past_successor[onward] <= step {
                    return Some(Violation::Persistence {
                        x: end,
                        y: middle,
                        z: top,
                        a: self.bounds[onward].clone(),
                    });
                }
            }
        }
        None
    }

    /// The worlds at which a formula of RC or of GLP is true.
    ///
    /// # Errors
    /// [`Error::NoSuchWorld`] for a world of the valuation, and [`Error::TooMuchWork`].
    pub fn evaluate<'a>(
        &self,
        formula: impl Into<Formula<'a>>,
        valuation: &Valuation,
    ) -> Result<BTreeSet<usize>, Error> {
        valuation.values().flatten().try_for_each(|world| self.require(*world))?;
        let (mut rest, mut budget) = (formula.into().words, Budget::new(8 * MAX_STEPS));
        let mut sets: Vec<Vec<bool>> = Vec::new();
        while let Some((node, after)) = Node::split_first(rest) {
            budget.spend(self.table.len())?;
            let mut operand = || sets.pop().expect("postfix order puts operands first");
            let set = match node.kind {
                Kind::Top | Kind::Bottom => vec![node.kind == Kind::Top; self.worlds],
                Kind::Variable => {
                    let worlds = valuation.get(&node.name());
                    (0..self.worlds)
                        .map(|world| worlds.is_some_and(|worlds| worlds.contains(&world)))
                        .collect()
                }
                Kind::Not => complement(operand()),
                Kind::Diamond => self.predecessors(node.modality(), &operand()),
                Kind::Box => complement(self.predecessors(node.modality(), &complement(operand()))),
                Kind::And | Kind::Or | Kind::Implies | Kind::Iff => {
                    let (right, left) = (operand(), operand());
                    left.into_iter()
                        .zip(right)
                        .map(|(left, right)| connect(node.kind, left, right))
                        .collect()
                }
            };
            sets.push(set);
            rest = after;
        }
        Ok((0..self.worlds).filter(|world| sets[0][*world]).collect())
    }

    fn predecessors(&self, modality: Ordinal<'_>, set: &[bool]) -> Vec<bool> {
        let needed = self.bounds.partition_point(|bound| *bound <= modality);
        let mut found: Vec<bool> = (0..self.worlds)
            .map(|from| {
                self.row(from).iter().zip(set).any(|(bound, holds)| *holds && *bound >= needed)
            })
            .collect();
        for (from, to, stray) in &self.strays {
            found[*from] |= set[*to] && *stray == modality;
        }
        found
    }

    /// Prepares an empty frame for these modalities, and gives the places of their bounds.
    pub(super) fn admit<'a>(
        &mut self,
        modalities: impl Iterator<Item = Ordinal<'a>>,
    ) -> Result<Vec<Places>, Error> {
        let pairs = modalities
            .map(|a| Ok([a.into(), a.checked_successor()?]))
            .collect::<Result<Vec<[OrdinalBuf; 2]>, Error>>()?;
        self.bounds.extend(pairs.iter().flatten().cloned());
        self.bounds.sort();
        self.bounds.dedup();
        let place = |bound: &OrdinalBuf| self.bounds.partition_point(|other| other < bound);
        Ok(pairs.iter().map(|[a, next]| Places { below: place(a), up_to: place(next) }).collect())
    }

    pub(super) fn set(&mut self, from: usize, to: usize, place: usize) {
        self.table[from * self.worlds + to] = place;
    }

    pub(super) fn row(&self, from: usize) -> &[usize] {
        &self.table[from * self.worlds..][..self.worlds]
    }

    /// The least modality that does not relate the pair.
    pub(crate) fn bound(&self, from: usize, to: usize) -> Ordinal<'_> {
        self.bounds[self.row(from)[to]].view()
    }

    /// The pairs that the modality 0 relates.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.table.len())
            .filter(|pair| self.table[*pair] > 0)
            .map(|pair| (pair / self.worlds, pair % self.worlds))
    }

    pub(crate) fn strays(&self) -> impl Iterator<Item = &(usize, usize, OrdinalBuf)> {
        self.strays.iter()
    }

    fn require(&self, world: usize) -> Result<(), Error> {
        if world < self.worlds { Ok(()) } else { Err(Error::NoSuchWorld) }
    }
}

/// The places of the bounds that admit what is below a modality, and what is up to it.
#[derive(Clone, Copy)]
pub(super) struct Places {
    pub(super) below: usize,
    pub(super) up_to: usize,
}

fn complement(set: Vec<bool>) -> Vec<bool> {
    set.into_iter().map(|holds| !holds).collect()
}

fn connect(kind: Kind, left: bool, right: bool) -> bool {
    match kind {
        Kind::And => left && right,
        Kind::Or => left || right,
        Kind::Implies => !left || right,
        _ => left == right,
    }
}
