//! The instances of a claim with `for`. Each is the fold that defined names have, with the variables bound.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::fold::{Binding, Context, Folded, Question};
use super::schema::Schema;
use crate::functions::relation::Relation;
use crate::owned::OrdinalBuf;
use crate::print::text::snippet;
use crate::print::{Form, Style};
use crate::support::error::Error;
use crate::support::limits::MAX_INSTANCES;
use crate::syntax::caution::{Caution, CautionKind};
use crate::syntax::error::ParseError;
use crate::syntax::source::Span;
use crate::syntax::tree::{Construct, Domain, Head, Phrase, Statement, Values, is_name_of_natural};
use crate::syntax::value::Value;

/// The most characters of a value in a message.
const SHOWN: usize = 200;

/// For each variable, or each term of a schema.
const STEPS_PER_COMBINATION: u64 = 32;

/// A claim with a head, whose scopes are resolved.
#[derive(Clone, Copy)]
pub struct Law<'a> {
    pub(super) context: Context<'a>,
    pub(super) head: &'a Head,
}

/// A combination of values that no condition is known to exclude.
pub struct Instance<'a> {
    context: Context<'a>,
    /// Those that depend on a splice.
    pub conditions: Vec<Folded>,
}

/// The comparisons of a condition, or of the claim.
pub struct Chain {
    pub relations: Vec<Relation>,
    pub sides: Vec<Span>,
}

/// The number of combinations, or an error past the limit.
fn combinations(values: usize, variables: usize) -> Result<usize, Error> {
    let count = (0..variables).try_fold(1_usize, |count, _| count.checked_mul(values));
    count.filter(|count| *count <= MAX_INSTANCES).ok_or(Error::TooManyInstances)
}

impl Law<'_> {
    pub fn variables(&self) -> &[String] {
        &self.head.variables
    }

    /// Whether the text has no `for`, but letters without a value.
    pub fn is_implied(&self) -> bool {
        self.head.is_implied
    }

    /// Whether a variable is below `ω` by its name.
    pub fn is_natural(&self, variable: &str) -> bool {
        self.head.is_natural(variable)
    }

    /// Whether `unprovable` stands before the `for`, so that the claim is that some instance fails.
    pub fn is_denied(&self) -> bool {
        self.head.is_denied
    }

    /// Whether this compares ordinals without `in`, so that no list of instances decides it.
    pub fn is_open(&self) -> bool {
        self.head.values.is_none()
            && !self.head.variables.is_empty()
            && matches!(self.context.tree.body.statement, Statement::Chain { .. })
    }

    /// What the variables run over and where each is named, if only rustc can go through that. There is then
    /// one instance, in which each variable is a splice at its name.
    pub fn looped(&self) -> Option<(Domain, Vec<Span>)> {
        let Some(Values::Looped(domain, splices)) = &self.head.values else { return None };
        Some((*domain, splices.iter().map(|splice| splice.span).collect()))
    }

    #[inline]
    pub fn first_splice(&self) -> Option<Span> {
        let mut nodes = self.context.tree.nodes();
        nodes.find(|node| matches!(node.kind, Construct::Splice(_))).map(|node| node.span())
    }

    /// Those of the conditions and then of the claim, if all compare ordinals.
    #[inline]
    pub fn chains(&self) -> Option<Vec<Chain>> {
        let chain = |phrase: &Phrase| match &phrase.statement {
            Statement::Chain { links, sides, of_worms: false } => Some(Chain {
                relations: links.iter().map(|link| link.relation).collect(),
                sides: sides.clone(),
            }),
            _ => None,
        };
        self.head.conditions.iter().chain([&self.context.tree.body]).map(chain).collect()
    }

    fn too_many(&self) -> ParseError {
        self.context.source.fault(self.head.span, Error::TooManyInstances)
    }

    /// Visits each combination of the values, the last variable fastest; or for a schema each order pattern.
    pub fn for_each<B>(
        &self,
        mut visit: impl FnMut(Instance<'_>) -> Result<ControlFlow<B>, ParseError>,
    ) -> Result<ControlFlow<B>, ParseError> {
        self.context.allowance.count_estimates();
        let (mut schema, range): (_, Vec<_>) = match &self.head.values {
            Some(Values::Looped(_, splices)) => {
                let bindings: Vec<_> = splices.iter().map(Binding::Spliced).collect();
                let bindings: Vec<_> = bindings.iter().collect();
                let instance =
                    Context { bindings: &bindings, ..self.context }.instance(self.head)?;
                return instance.map_or(Ok(ControlFlow::Continue(())), visit);
            }
            Some(Values::Naturals(range)) => {
                if range.clone().nth(MAX_INSTANCES).is_some() {
                    return Err(self.too_many());
                }
                (
                    None,
                    range
                        .clone()
                        .map(|natural| Binding::Known(OrdinalBuf::from(natural).into()))
                        .collect(),
                )
            }
            Some(Values::Listed(values)) => {
                let mut bindings = Vec::new();
                for value in values {
                    bindings.push(self.binding(value)?);
                }
                (None, bindings)
            }
            None if self.is_open() => return Err(self.needs_values()),
            None if self.variables().is_empty() => (None, Vec::new()),
            None => {
                let (schema, range) = Schema::of(self.context, self.head)?;
                (
                    Some(schema),
                    range.into_iter().map(|value| Binding::Known(value.into())).collect(),
                )
            }
        };
        let steps = STEPS_PER_COMBINATION
            * (self.variables().len() + schema.as_ref().map_or(0, Schema::terms)) as u64;
        let mut places = vec![0; self.variables().len()];
        for number in 0..combinations(range.len(), places.len()).map_err(|_| self.too_many())? {
            self.context
                .allowance
                .spend(steps)
                .map_err(|cause| self.context.source.fault(self.head.span, cause))?;
            let mut rest = number;
            for place in places.iter_mut().rev() {
                *place = rest % range.len();
                rest /= range.len();
            }
            if schema.as_mut().is_some_and(|schema| !schema.is_new(&places)) {
                continue;
            }
            let bindings: Vec<_> = places.iter().map(|place| &range[*place]).collect();
            if let Some(instance) =
                (Context { bindings: &bindings, ..self.context }).instance(self.head)?
                && let ControlFlow::Break(end) = visit(instance)?
            {
                return Ok(ControlFlow::Break(end));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Visits the instance with these values, unless a condition excludes it.
    pub fn at<T>(
        &self,
        values: impl IntoIterator<Item = Value>,
        visit: impl FnOnce(Instance<'_>) -> Result<T, ParseError>,
    ) -> Result<Option<T>, ParseError> {
        let bindings: Vec<_> = values.into_iter().map(Binding::Known).collect();
        let bindings: Vec<_> = bindings.iter().collect();
        Context { bindings: &bindings, ..self.context }.instance(self.head)?.map(visit).transpose()
    }

    fn binding<'c>(&self, value: &'c Phrase) -> Result<Binding<'c>, ParseError> {
        let Some(known) = self.context.value(value)? else { return Ok(Binding::Spliced(value)) };
        self.context
            .allowance
            .keep(known.__size())
            .map_err(|cause| self.context.source.fault(value.span, cause))?;
        Ok(Binding::Known(known))
    }

    /// `instances` met the conditions.
    pub(super) fn caution_about(
        &self,
        instances: usize,
        counterexample: &[(String, Value)],
    ) -> Option<Caution> {
        if instances == 0 {
            return Some(self.caution_about_conditions());
        }
        let is_infinite_natural = |(name, value): &&(String, Value)| {
            is_name_of_natural(name) && matches!(value, Value::Ordinal(value) if !value.is_finite())
        };
        let (name, _) = counterexample
            .iter()
            .find(is_infinite_natural)
            .filter(|_| self.head.values.is_none())?;
        let message = format!(
            "after `for`, `{name}` is read as any ordinal, and the claim fails at an infinite \
             one; for a natural number, write `if {name} < ω`"
        );
        Some(Caution::new(CautionKind::InfiniteNatural, self.head.span, message))
    }

    pub fn caution_about_conditions(&self) -> Caution {
        let message = "no instance that was tried meets the conditions, so nothing was checked";
        Caution::warning(CautionKind::NoInstance, self.head.span, message)
    }

    fn needs_values(&self) -> ParseError {
        let source = self.context.source;
        let names = self.variables().join(", ");
        let unknown = if self.is_implied() {
            format!("there is no value for `{names}`, and ")
        } else {
            String::new()
        };
        let message = format!(
            "{unknown}a comparison is not decided here for all ordinals; list the values, as in \
             `for {names} in [0, 1, ω]: …`, or let `assert_order!` prove it, with the feature \
             `laws`"
        );
        source.error(self.head.span, message)
    }
}

impl<'a> Context<'a> {
    fn instance(self, head: &Head) -> Result<Option<Instance<'a>>, ParseError> {
        let mut instance = Instance { context: self, conditions: Vec::new() };
        for condition in &head.conditions {
            let folded = instance.fold(condition)?;
            let Question::Chain(checks) = &folded.question else {
                unreachable!("a condition is a comparison")
            };
            let verdicts: Vec<_> = checks.iter().map(|check| folded.verdict(check)).collect();
            if verdicts.contains(&Some(false)) {
                return Ok(None);
            }
            if verdicts.contains(&None) {
                instance.conditions.push(folded);
            }
        }
        Ok(Some(instance))
    }
}

impl Instance<'_> {
    /// What follows the colon.
    pub fn claim(&self) -> Result<Folded, ParseError> {
        self.fold(&self.context.tree.body)
    }

    fn fold(&self, phrase: &Phrase) -> Result<Folded, ParseError> {
        self.context.fold(phrase).map_err(|error| self.locate(error))
    }

    /// Says in which instance an error arose.
    pub fn locate(&self, error: ParseError) -> ParseError {
        match self.describe() {
            Some(values) => error.framed(&format!("for {values}: "), ""),
            None => error,
        }
    }

    fn bindings(&self) -> impl Iterator<Item = (&String, &Binding<'_>)> {
        self.context.tree.variables().iter().zip(self.context.bindings.iter().copied())
    }

    pub fn values(&self) -> Vec<(String, Value)> {
        let known = |(name, binding): (&String, &Binding<'_>)| match binding {
            Binding::Known(value) => Some((name.clone(), value.clone())),
            Binding::Spliced(_) => None,
        };
        self.bindings().filter_map(known).collect()
    }

    /// `a = 1, b = ω`, unless it stands for each turn of a loop.
    pub fn describe(&self) -> Option<String> {
        if let Some(Values::Looped(..)) = self.context.tree.head.as_ref()?.values {
            return None;
        }
        let style = Style::UNICODE
            .with_form(Form::Textbook)
            .with_convention(self.context.tree.author().unwrap_or_default());
        let equation = |(name, binding): (_, &Binding<'_>)| match binding {
            Binding::Known(value) => {
                format!("{name} = {}", snippet(value.display(style), SHOWN))
            }
            Binding::Spliced(value) => {
                format!("{name} = {}", snippet(self.context.source.slice(value.span), SHOWN))
            }
        };
        Some(self.bindings().map(equation).collect::<Vec<_>>().join(", "))
    }
}
