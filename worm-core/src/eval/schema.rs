//! A claim of RC or GLP for all ordinals as modalities. Only their order matters, so it is enough to try
//! each order in which the variables, with their offsets, can stand among the constants.
//!
//! With `K` the number of variables times one more than the greatest offset, every such order occurs among
//! the ordinals within `K` steps of 0 or of a constant.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::allowance::{Allowance, STEPS_PER_WORD};
use super::fold::{Binding, Context, Question};
use super::leaves;
use crate::formula::Formula;
use crate::formula::node;
use crate::functions::table::Operation;
use crate::ordinal::Ordinal;
use crate::owned::OrdinalBuf;
use crate::support::error::Error;
use crate::support::limits::MAX_INSTANCES;
use crate::support::numbering::Numbering;
use crate::syntax::error::ParseError;
use crate::syntax::lexer::name_of;
use crate::syntax::tree::{Construct, Head, Phrase, Place, Statement, parents};

/// What a value of the range takes beside its words, and to be sorted and ranked.
const WORDS_PER_VALUE: usize = 4;
const STEPS_PER_VALUE: u64 = 256;

/// A variable by its place, plus a natural.
type Shifted = (usize, usize);

/// Each ordinal is known by its rank among all that can occur.
pub(super) struct Schema {
    /// For each term, its variable, and its rank at each value of the range.
    terms: Vec<(usize, Vec<usize>)>,
    constants: Vec<usize>,
    /// The places in the range that each variable stays below.
    bounds: Vec<usize>,
    tried: Numbering,
}

impl Schema {
    /// The schema, and in ascending order the range of its variables.
    pub(super) fn of(
        context: Context<'_>,
        head: &Head,
    ) -> Result<(Self, Vec<OrdinalBuf>), ParseError> {
        let mut terms = Vec::new();
        for phrase in context.tree.phrases() {
            for term in terms_of(context, head, phrase)? {
                if let Err(place) = terms.binary_search(&term) {
                    terms.insert(place, term);
                }
            }
        }
        let constants = constants_of(context, head)?;
        Self::ranked(&terms, &constants, head, context.allowance)
            .map_err(|cause| context.source.fault(head.span, cause))
    }

    fn ranked(
        terms: &[Shifted],
        constants: &[OrdinalBuf],
        head: &Head,
        allowance: &Allowance,
    ) -> Result<(Self, Vec<OrdinalBuf>), Error> {
        let offset = terms.iter().map(|(_, offset)| *offset).max().unwrap_or(0);
        let reach = head.variables.len() * (offset + 1);
        if reach.checked_mul(constants.len() + 1).is_none_or(|count| count > MAX_INSTANCES) {
            return Err(Error::TooManyInstances);
        }
        let kept = |value: OrdinalBuf| {
            let words = WORDS_PER_VALUE + value.view().__words.len();
            allowance.keep(words)?;
            allowance.spend(STEPS_PER_VALUE + STEPS_PER_WORD * words as u64)?;
            Ok::<_, Error>(value)
        };
        let mut range = Vec::new();
        for constant in constants.iter().chain([&OrdinalBuf::ZERO]) {
            let downwards =
                core::iter::successors(Some(constant.clone()), |x| x.checked_predecessor().ok());
            for value in downwards.take(reach + 1) {
                range.push(kept(value)?);
            }
            for steps in 1..=reach {
                range.push(kept(constant.checked_add(steps)?)?);
            }
        }
        let range = ascending(range);
        let mut values = Vec::new();
        for (_, offset) in terms {
            for value in &range {
                values.push(kept(value.checked_add(*offset)?)?);
            }
        }
        let all = ascending([&values, constants].concat());
        let rank = |value: &OrdinalBuf| all.partition_point(|other| other < value);
        let ranks = values.chunks(range.len()).map(|values| values.iter().map(rank).collect());
        let naturals = range.partition_point(OrdinalBuf::is_finite);
        let bound = |name: &String| if head.is_natural(name) { naturals } else { range.len() };
        let schema = Self {
            terms: terms.iter().map(|(variable, _)| *variable).zip(ranks).collect(),
            constants: constants.iter().map(rank).collect(),
            bounds: head.variables.iter().map(bound).collect(),
            tried: Numbering::default(),
        };
        Ok((schema, range))
    }

    pub(super) fn terms(&self) -> usize {
        self.terms.len()
    }

    /// Whether the values at these places of the range are allowed, and in an order that has not been tried.
    pub(super) fn is_new(&mut self, places: &[usize]) -> bool {
        if places.iter().zip(&self.bounds).any(|(place, bound)| place >= bound) {
            return false;
        }
        let ranks: Vec<_> =
            self.terms.iter().map(|(variable, ranks)| ranks[places[*variable]]).collect();
        let mut standings = Vec::new();
        for rank in &ranks {
            let among_constants =
                self.constants.binary_search(rank).map_or_else(|below| 2 * below, |at| 2 * at + 1);
            standings.push(among_constants as u64);
            standings.push(ranks.iter().filter(|other| *other < rank).count() as u64);
        }
        let tried = self.tried.len();
        self.tried.intern(&standings) == tried
    }
}

/// Refuses a variable that is not a whole modality or side, perhaps plus a natural.
fn terms_of(
    context: Context<'_>,
    head: &Head,
    phrase: &Phrase,
) -> Result<Vec<Shifted>, ParseError> {
    let source = context.source;
    let nodes = &phrase.nodes;
    let parents = parents(&phrase.nodes);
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
        let Some(variable) = head.variables.iter().position(|known| *known == name) else {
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
            let message = "without `in`, a variable is a whole modality or a whole side of a \
                           condition, perhaps plus a natural, as in `<n + 1>p`; for anything \
                           else, list its values after `in`";
            return Err(source.error(
                parents[whole].map_or(node.span(), |parent| nodes[parent].span()),
                message,
            ));
        }
        let offset =
            match has_offset.then(|| leaves::natural(source.slice(nodes[place + 1].span()))) {
                Some(words) => {
                    words.ok().and_then(|words| usize::try_from(Ordinal { __words: &words }).ok())
                }
                None => Some(0),
            };
        terms.push((
            variable,
            offset
                .filter(|offset| *offset < MAX_INSTANCES)
                .ok_or_else(|| source.fault(head.span, Error::TooManyInstances))?,
        ));
    }
    Ok(terms)
}

/// The modalities and sides that are the same when all variables are 0 and when they are 1.
fn constants_of(context: Context<'_>, head: &Head) -> Result<Vec<OrdinalBuf>, ParseError> {
    let ordinals = |value: OrdinalBuf| {
        let binding = Binding::Known(value.into());
        let context = Context { bindings: &vec![&binding; head.variables.len()], ..context };
        let mut all = Vec::<OrdinalBuf>::new();
        for phrase in context.tree.phrases() {
            let folded = context.fold(phrase)?;
            for operand in &folded.operands {
                let Some(words) = operand.words() else {
                    let message = "without `in`, a claim takes no splice, since its cases depend \
                                   on its constants; write the value out, or list the values \
                                   after `in`";
                    return Err(context.source.error(phrase.span, message));
                };
                if matches!(folded.question, Question::Chain(_)) {
                    all.push(Ordinal { __words: words }.into());
                } else {
                    let modal = Formula { __words: words }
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
fn ascending(values: Vec<OrdinalBuf>) -> Vec<OrdinalBuf> {
    // Views are sorted elsewhere too, and each kind of sort is dear to compile.
    let mut views: Vec<Ordinal<'_>> = values.iter().map(OrdinalBuf::view).collect();
    views.sort_unstable();
    views.dedup();
    views.iter().map(Into::into).collect()
}
