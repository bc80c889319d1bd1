//! The order type of a worm, step by step by the three rules of Theorem 5.30.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use alloc::{format, vec};
use core::fmt;

use crate::ordinal::Ordinal;
use crate::owned::{OrdinalBuf, WormBuf};
use crate::print::Form;
use crate::print::layout::Sum;
use crate::support::error::Error;
use crate::support::limits::{MAX_SHOWN_ENTRIES, MAX_WORDS};
use crate::worm::Worm;

/// The calculation of an order type. Each step uses only earlier ones, and the last is the answer.
///
/// ```
/// # use worms::*;
/// assert!(worm!(1 0 1).explain()?.to_string().ends_with("ω·2"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    steps: Vec<ExplanationStep>,
}

/// One use of a [`Rule`].
///
/// ```
/// # use worms::*;
/// let explanation = worm!(1 0 1).explain()?;
/// let last = explanation.steps().last().unwrap();
/// assert_eq!((last.worm(), last.order_type()), (worm!(1 0 1), ordinal!(ω * 2)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExplanationStep {
    worm: WormBuf,
    rule: Rule,
    order_type: OrdinalBuf,
}

/// A rule of Theorem 5.30, with the parts that it takes the worm into.
///
/// ```
/// # use worms::*;
/// let explanation = worm!(1).explain()?;
/// assert!(matches!(explanation.steps()[0].rule(), Rule::Top));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// `o(T) = 0`.
    Top,
    /// `o(head 0 body) = o(body) + 1 + o(head)`.
    Split {
        /// What precedes the first 0.
        head: WormBuf,
        /// What follows it.
        body: WormBuf,
    },
    /// `o(amount↑demoted) = e^amount(o(demoted))`.
    Promote {
        /// The least entry.
        amount: OrdinalBuf,
        /// The worm demoted by it.
        demoted: WormBuf,
    },
}

impl Rule {
    #[inline]
    fn for_worm(worm: Worm<'_>) -> Result<Self, Error> {
        Ok(match worm.min() {
            None => Self::Top,
            Some(least) if least.is_zero() => {
                Self::Split { head: worm.head(least).into(), body: worm.body(least)?.into() }
            }
            Some(least) => {
                Self::Promote { amount: least.into(), demoted: worm.checked_demote(least)? }
            }
        })
    }

    #[inline]
    fn parts(&self) -> Vec<&WormBuf> {
        match self {
            Self::Top => Vec::new(),
            Self::Split { head, body } => vec![body, head],
            Self::Promote { demoted, .. } => vec![demoted],
        }
    }
}

impl Worm<'_> {
    /// The calculation of the order type by the paper's three rules.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(worm!(0).explain()?.steps().len(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooLargeToShow`] past [`MAX_SHOWN_ENTRIES`], and [`Error::TooLarge`] where the steps
    /// together would pass [`MAX_WORDS`].
    #[inline]
    pub fn explain(self) -> Result<Explanation, Error> {
        if self.len() > MAX_SHOWN_ENTRIES {
            return Err(Error::TooLargeToShow);
        }
        let mut steps = Vec::new();
        let mut explained = BTreeSet::new();
        let mut pending = vec![WormBuf::from(self)];
        let mut words = 0;
        while let Some(worm) = pending.last() {
            words += worm.view().__words.len();
            if words > MAX_WORDS {
                return Err(Error::TooLarge);
            }
            let rule = Rule::for_worm(worm.view())?;
            if let Some(part) =
                rule.parts().into_iter().find(|part| !explained.contains(part.view().__words))
            {
                pending.push(part.clone());
                continue;
            }
            explained.insert(worm.view().__words.to_vec());
            steps.push(ExplanationStep {
                order_type: worm.checked_order_type()?,
                worm: worm.clone(),
                rule,
            });
            pending.pop();
        }
        Ok(Explanation { steps })
    }
}

impl Explanation {
    /// The steps, in the order in which they are printed.
    #[inline]
    pub fn steps(&self) -> &[ExplanationStep] {
        &self.steps
    }

    #[inline]
    fn order_type_of(&self, worm: &WormBuf) -> Ordinal<'_> {
        self.steps
            .iter()
            .find(|step| step.worm == *worm)
            .expect("each part has a step")
            .order_type()
    }
}

impl ExplanationStep {
    /// The worm whose order type this step finds.
    #[inline]
    pub fn worm(&self) -> Worm<'_> {
        self.worm.view()
    }

    /// The rule that applies.
    #[inline]
    pub fn rule(&self) -> &Rule {
        &self.rule
    }

    /// The result.
    #[inline]
    pub fn order_type(&self) -> Ordinal<'_> {
        self.order_type.view()
    }
}

impl fmt::Display for Explanation {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, step) in self.steps.iter().enumerate() {
            write!(formatter, "{}o({}) = ", if place > 0 { "\n" } else { "" }, step.worm)?;
            match &step.rule {
                Rule::Top => {}
                Rule::Split { head, body } => {
                    let body_type = self.order_type_of(body);
                    let head_type = self.order_type_of(head);
                    write!(
                        formatter,
                        "o({body}) + 1 + o({head}) = {body_type} + 1 + {head_type} = "
                    )?;
                }
                Rule::Promote { amount, demoted } => {
                    let plain = Sum::of(amount.view()).is_plain(Form::Familiar);
                    let index = if plain { format!("{amount}") } else { format!("({amount})") };
                    write!(
                        formatter,
                        "e^{index}(o({demoted})) = e^{index}({}) = ",
                        self.order_type_of(demoted)
                    )?;
                }
            }
            write!(formatter, "{}", step.order_type)?;
        }
        Ok(())
    }
}
