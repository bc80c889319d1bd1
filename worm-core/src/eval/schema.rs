//! A claim of RC or GLP for all ordinals as modalities. Only their order matters, so it is enough to try
//! each order in which the variables, with their offsets, can stand among the constants.
//!
//! With `K` the number of variables times one more than the greatest offset, every such order occurs among
//! the ordinals within `K` steps of 0 or of a constant.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

use super::fold::{Binding, Context, Question};
use super::law::Law;
use super::leaves;
use crate::formula::Formula;
use crate::formula::node;
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;
use crate::owned::OrdinalBuf;
use crate::support::limits::MAX_INSTANCES;
use crate::syntax::error::ParseError;
use crate::syntax::lexer::name_of;
use crate::syntax::tree::{Construct, Phrase, Place, Statement, parents};

/// A variable by its place, plus a natural.
type Shifted = (usize, usize);

/// Each ordinal is known by its rank among all that can occur.
pub(super) struct Schema {
    /// For each term, its variable, and its rank at each value of the range.
    terms: Vec<(usize, Vec<usize>)>,
    constants: Vec<usize>,
    /// The places in the range that each variable stays below.
    bounds: Vec<usize>,
    tried: BTreeSet<Vec<(usize, usize)>>,
}

impl Schema {
    /// The schema, and in ascending order the range of its variables.
    pub(super) fn of(law: &Law<'_>) -> Result<(Self, Vec<OrdinalBuf>), ParseError> {
        let mut terms = BTreeSet::new();
        for phrase in law.context.tree.phrases() {
            terms.extend(terms_of(law, phrase)?);
        }
        let offset = terms.iter().map(|(_, offset)| *offset).max().unwrap_or(0);
        let constants = constants_of(law)?;
        let reach = law.variables().len() * (offset + 1);
        if reach.saturating_mul(constants.len() + 1) > MAX_INSTANCES {
            return Err(law.too_many());
        }
        let fault = |cause| law.context.source.fault(law.head.span, cause);
        let mut range = Vec::new();
        for constant in constants.iter().chain([&OrdinalBuf::ZERO]) {
            range.extend(
                core::iter::successors(Some(constant.clone()), |x| x.checked_predecessor().ok())
                    .take(reach + 1),
            );
            for steps in 1..=reach {
                range.push(constant.checked_add(steps).map_err(fault)?);
            }
        }
        let range = ascending(range);
        let shifted =
            |(_, offset): &Shifted| range.iter().map(|value| value.checked_add(*offset)).collect();
        let values: Vec<Vec<OrdinalBuf>> =
            terms.iter().map(shifted).collect::<Result<_, _>>().map_err(fault)?;
        let all = ascending([values.concat(), constants.clone()].concat());
        let rank = |value: &OrdinalBuf| all.partition_point(|other| other < value);
        let naturals = range.partition_point(OrdinalBuf::is_finite);
        let schema = Self {
            terms: terms
                .iter()
                .zip(&values)
                .map(|((variable, _), values)| (*variable, values.iter().map(rank).collect()))
                .collect(),
            constants: constants.iter().map(rank).collect(),
            bounds: law
                .variables()
                .iter()
                .map(|name| if law.is_natural(name) { naturals } else { range.len() })
                .collect(),
            tried: BTreeSet::new(),
        };
        Ok((schema, range))
    }

    /// Whether the values at these places of the range are allowed, and in an order that has not been tried.
    pub(super) fn is_new(&mut self, places: &[usize]) -> bool {
        if places.iter().zip(&self.bounds).any(|(place, bound)| place >= bound) {
            return false;
        }
        let ranks: Vec<_> =
            self.terms.iter().map(|(variable, ranks)| ranks[places[*variable]]).collect();
        let standing = |rank: &usize| {
            let among_constants =
                self.constants.binary_search(rank).map_or_else(|below| 2 * below, |at| 2 * at + 1);
            (among_constants, ranks.iter().filter(|other| *other < rank).count())
        };
        self.tried.insert(ranks.iter().map(standing).collect())
    }
}

/// Refuses a variable that is not a whole modality or side, perhaps plus a natural.
fn terms_of(law: &Law<'_>, phrase: &Phrase) -> Result<Vec<Shifted>, ParseError> {
    let (source, nodes, parents) = (law.context.source, &phrase.nodes, parents(&phrase.nodes));
    let kind = |place: Option<usize>| place.map(|place| nodes[place].kind);
    // Whether a promotion or a demotion moves each node.
    let mut is_shifted = vec![false; nodes.len()];
    for (place, parent) in parents.iter().enumerate().rev() {
        let shifts = matches!(
            nodes[place].kind,
            Construct::Apply(Operation::PromoteFormula | Operation::DemoteFormula)
        );
        is_shifted[place] = shifts || parent.is_some_and(|parent| is_shifted[parent]);
    }
    let mut terms = Vec::new();
    for (place, node) in nodes.iter().enumerate() {
        let Construct::Name(standing) = node.kind else { continue };
        let name = name_of(source.slice(node.span()));
        let Some(variable) = law.variables().iter().position(|known| *known == name) else {
            continue;
        };
        let has_offset = parents[place] == Some(place + 2)
            && nodes[place + 1].kind == Construct::Number
            && nodes[place + 2].kind == Construct::Apply(Operation::Add);
        let whole = if has_offset { place + 2 } else { place };
        let fits = match kind(parents[whole]) {
            Some(Construct::Apply(operation) | Construct::Repeat(operation, _)) => {
                matches!(operation, Operation::Diamond | Operation::Box)
            }
            Some(_) => false,
            None => matches!(phrase.statement, Statement::Chain { .. }),
        };
        if !fits || standing != Place::AsOrdinal || is_shifted[place] {
            let message = "without `in`, a variable is a whole modality or a whole side of a condition, perhaps plus a \
                natural, as in `<n + 1>p`; for anything else, list its values after `in`";
            return Err(source.error(
                parents[whole].map_or(node.span(), |parent| nodes[parent].span()),
                message,
            ));
        }
        let offset =
            match has_offset.then(|| leaves::natural(source.slice(nodes[place + 1].span()))) {
                Some(words) => {
                    words.ok().and_then(|words| usize::try_from(Ordinal { words: &words }).ok())
                }
                None => Some(0),
            };
        terms.push((
            variable,
            offset.filter(|offset| *offset < MAX_INSTANCES).ok_or_else(|| law.too_many())?,
        ));
    }
    Ok(terms)
}

/// The modalities and sides that are the same when all variables are 0 and when they are 1.
fn constants_of(law: &Law<'_>) -> Result<Vec<OrdinalBuf>, ParseError> {
    let ordinals = |value: OrdinalBuf| {
        let binding = Binding::Known(value.into());
        let context = Context { bindings: &vec![&binding; law.variables().len()], ..law.context };
        let mut all = Vec::<OrdinalBuf>::new();
        for phrase in law.context.tree.phrases() {
            let folded = context.fold(phrase)?;
            for operand in &folded.operands {
                let Some(words) = operand.words() else {
                    let message = "without `in`, a claim takes no splice, since its cases depend on its constants; \
                        write the value out, or list the values after `in`";
                    return Err(context.source.error(phrase.span, message));
                };
                if matches!(folded.question, Question::Chain(_)) {
                    all.push(Ordinal { words }.into());
                } else {
                    let modal = Formula { words }
                        .nodes()
                        .filter(|node| matches!(node.kind, node::Kind::Diamond | node::Kind::Box));
                    all.extend(modal.map(|node| node.modality().into()));
                }
            }
        }
        Ok(all)
    };
    let both = ordinals(OrdinalBuf::ZERO)?.into_iter().zip(ordinals(OrdinalBuf::ONE)?);
    Ok(ascending(both.filter_map(|(first, second)| (first == second).then_some(first)).collect()))
}

/// Each value once.
fn ascending(mut values: Vec<OrdinalBuf>) -> Vec<OrdinalBuf> {
    values.sort_unstable();
    values.dedup();
    values
}
