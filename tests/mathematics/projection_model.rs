//! A model of π-terms taken from Definition 7.14, in Veblen normal form and without the library. Its
//! order must be that of the translation into ψ.

use std::cmp::Ordering;
use std::rc::Rc;

use worms::{Ordinal, OrdinalBuf};

/// A weakly descending sum.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
struct Sum(Vec<Rc<Principal>>);

#[derive(PartialEq, Eq, Debug)]
enum Principal {
    Veblen(Sum, Sum),
    /// `Ω_level` without an argument, else `π_level(argument)`: a strongly critical ordinal above
    /// `Ω_level` and below `Ω_(level+1)` (Lemmas 7.17 and 7.18).
    Critical(Sum, Option<Sum>),
}

impl Sum {
    const ZERO: Self = Self(Vec::new());

    fn of(principal: Principal) -> Self {
        Self(vec![Rc::new(principal)])
    }

    fn compare_with(&self, principal: &Principal) -> Ordering {
        self.0.first().map_or(Ordering::Less, |first| {
            first.as_ref().cmp(principal).then(self.0.len().cmp(&1))
        })
    }

    fn successor(&self) -> Self {
        Self([&self.0[..], &Self::of(Principal::Veblen(Self::ZERO, Self::ZERO)).0].concat())
    }

    /// Whether a spider over `U_level(bound)` has this order type. The set holds all below `Ω_level`,
    /// and each `π_m(b)` with `b < bound` whose `m` and `b` are such order types.
    fn is_generated(&self, level: &Self, bound: &Self) -> bool {
        self.0.iter().all(|term| match term.as_ref() {
            Principal::Veblen(a, b) => a.is_generated(level, bound) && b.is_generated(level, bound),
            Principal::Critical(m, _) if m < level => true,
            Principal::Critical(m, b) => {
                m.is_generated(level, bound)
                    && b.as_ref().is_none_or(|b| b < bound && b.is_generated(level, bound))
            }
        })
    }

    fn translated(&self) -> OrdinalBuf {
        let translate = |term: &Rc<Principal>| match term.as_ref() {
            Principal::Veblen(a, b) => a.translated().veblen(b.translated()),
            Principal::Critical(level, None) => level.translated().big_omega(),
            Principal::Critical(level, Some(x)) => x.translated().project(level.translated()),
        };
        self.0.iter().map(translate).sum()
    }
}

impl Ord for Principal {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Critical(u, x), Self::Critical(v, y)) => (u, x).cmp(&(v, y)),
            (Self::Veblen(a, b), Self::Critical(..)) if a.max(b).compare_with(other).is_lt() => {
                Ordering::Less
            }
            (Self::Veblen(..), Self::Critical(..)) => Ordering::Greater,
            (Self::Veblen(a, b), Self::Veblen(c, d)) if a == c => b.cmp(d),
            (Self::Veblen(a, b), Self::Veblen(c, _)) if a < c => b.compare_with(other),
            _ => other.cmp(self).reverse(),
        }
    }
}

impl PartialOrd for Principal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The normal terms that one function makes of these operands.
fn combinations(a: &Sum, b: &Sum) -> Vec<Sum> {
    let mut made = Vec::new();
    if let (Some(last), [term]) = (a.0.last(), &b.0[..])
        && last >= term
    {
        made.push(Sum([&a.0[..], &b.0].concat()));
    }
    let is_fixed = match (a.0.first().map(AsRef::as_ref), b.0.first().map(AsRef::as_ref)) {
        (_, Some(Principal::Veblen(c, _))) => b.0.len() == 1 && c > a,
        (_, Some(critical)) => b.0.len() == 1 && a.compare_with(critical).is_lt(),
        (first, None) => a.0.len() == 1 && matches!(first, Some(Principal::Critical(..))),
    };
    if !is_fixed && (a, b) != (&Sum::ZERO, &Sum::ZERO) {
        made.push(Sum::of(Principal::Veblen(a.clone(), b.clone())));
    }
    if b.compare_with(&Principal::Critical(a.successor(), None)).is_ge() && b.is_generated(a, b) {
        made.push(Sum::of(Principal::Critical(a.clone(), Some(b.clone()))));
    }
    made
}

fn normal_terms(size: usize) -> Vec<Sum> {
    let mut by_size = vec![Vec::new(), vec![Sum::ZERO, Sum::ZERO.successor()]];
    for total in 2..=size {
        let levels = by_size[total - 1].iter().filter(|level| **level != Sum::ZERO);
        let mut made: Vec<_> =
            levels.map(|level| Sum::of(Principal::Critical(level.clone(), None))).collect();
        for left in 1..total - 1 {
            for a in &by_size[left] {
                made.extend(by_size[total - 1 - left].iter().flat_map(|b| combinations(a, b)));
            }
        }
        by_size.push(made);
    }
    by_size.concat()
}

#[test]
fn the_translation_of_projections_into_collapses_keeps_their_order() {
    let mut terms = normal_terms(10);
    terms.sort();
    let translations: Vec<_> = terms.iter().map(Sum::translated).collect();
    for (place, pair) in translations.windows(2).enumerate() {
        assert!(pair[0] < pair[1], "{:?} and {:?} became {pair:?}", terms[place], terms[place + 1]);
    }
    println!("{} terms", terms.len());
    assert!(
        translations
            .iter()
            .filter(|x| x.is_strongly_critical() && **x > Ordinal::BUCHHOLZ && x.is_countable())
            .count()
            > 100
    );
}

#[test]
fn the_sets_u_are_those_of_the_model() {
    let translated =
        |size| Vec::from_iter(normal_terms(size).into_iter().map(|term| (term.translated(), term)));
    let levels = translated(3);
    let terms = translated(8);
    let bounds = terms.iter().step_by(3);
    for ((bound, x), (level, u)) in
        bounds.flat_map(|bound| levels.iter().take(4).map(move |level| (bound, level)))
    {
        for (value, y) in &terms {
            let expected = y < x && y.is_generated(u, x);
            assert_eq!(
                value.is_in_projection_closure(level, bound),
                expected,
                "{value} in U_{level}({bound})"
            );
        }
    }
}

#[test]
fn a_projection_is_the_least_ordinal_outside_its_set() {
    let mut values = crate::support::small_terms(4);
    let large = [
        "Ω + 2^64",
        "Ω + (-1 + 2^64)",
        "Ω_2 + 2^64",
        "Ω_2 + 5",
        "Ω_2 + 6",
        "Ω_2 * 2 + 1",
        "Ω_2 * 3",
        "Ω_2 * 3 + 1",
        "Ω_3 + ψ_2(1)",
        "Ω_3 + ψ_2(1) * 2",
        "Ω_3 + 1",
    ];
    values.extend(large.map(crate::support::ordinal));
    for level in [Ordinal::ZERO, Ordinal::ONE, Ordinal::OMEGA] {
        let bounds = Vec::from_iter(values.iter().filter(|x| x.level() > level));
        for (x, v) in crate::support::pairs(&bounds, &bounds) {
            let least = x.project(level);
            let y = v.project(level);
            assert_eq!(
                y.is_in_projection_closure(level, *x),
                y < least,
                "π_{level}({v}) in U_{level}({x})"
            );
        }
    }
}
