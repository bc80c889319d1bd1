//! What there is to say of a worm or a spider.

use std::collections::BTreeSet;

use worms::{Error, Ordinal, OrdinalBuf, Value, WormBuf};

use crate::math::Math;
use crate::report::{Body, Piece, Row, Section};
use crate::voice::Voice;

/// The most levels of a spectrum that are shown, and the naturals among them if there are infinite ones.
const MOST_LEVELS: usize = 16;
const FIRST_NATURALS: usize = 4;

pub(crate) fn as_worm(value: &Value) -> Result<WormBuf, Error> {
    Ok(match value {
        Value::Ordinal(value) => value.checked_to_worm()?,
        Value::Worm(value) => value.clone(),
        Value::Spider(value) => value.flat().into(),
        Value::AutonomousWorm(value) => value.worm().into(),
        Value::AutonomousSpider(value) => value.spider().flat().into(),
        Value::Formula(value) => value.checked_to_worm()?,
        _ => unreachable!("the two crates have one version"),
    })
}

/// An ordinal is its own.
pub(crate) fn order_type(value: &Value) -> Result<OrdinalBuf, Error> {
    if let Value::Ordinal(value) = value {
        Ok(value.clone())
    } else {
        as_worm(value)?.checked_order_type()
    }
}

pub(crate) fn picture(value: &Value, voice: Voice) -> Result<Section, Error> {
    let lettering = |label: Ordinal<'_>| voice.lettering(label);
    let svg = match value {
        Value::AutonomousWorm(value) => value.view().__to_svg(&lettering),
        Value::AutonomousSpider(value) => value.view().__to_svg(&lettering),
        value => as_worm(value)?.view().__to_svg(&lettering),
    }?;
    Ok(Section::new("Picture", Body::Picture { svg, description: "The entries, drawn as beads" }))
}

pub(crate) fn explanation(worm: &WormBuf) -> Result<Section, Error> {
    Ok(Section::new("Its order type, step by step", Body::Text(worm.explain()?.to_string())))
}

/// The first limits that an entry starts with, such as `ω` for `ω·2`. There its value falls.
fn heads(entry: Ordinal<'_>) -> Result<Vec<OrdinalBuf>, Error> {
    let mut heads = Vec::new();
    let mut head = OrdinalBuf::ZERO;
    while heads.len() < FIRST_NATURALS
        && let Some(term) =
            entry.checked_left_sub(&head)?.terms().next().filter(|term| !term.exponent().is_zero())
    {
        head = head.checked_add(term.checked_exponent()?.checked_omega_pow()?)?;
        heads.push(head.clone());
    }
    Ok(heads)
}

/// 0 and the first naturals, each entry that is the least so far, its heads, and the level after it.
fn levels(worms: &[WormBuf]) -> Result<BTreeSet<OrdinalBuf>, Error> {
    let mut levels = BTreeSet::from([OrdinalBuf::ZERO]);
    for worm in worms {
        let mut least = None;
        let lows = worm.entries().filter(|&entry| {
            let is_lower = least.is_none_or(|least| entry < least);
            if is_lower {
                least = Some(entry);
            }
            is_lower
        });
        for entry in lows.take(MOST_LEVELS * MOST_LEVELS) {
            levels.extend([entry.into(), entry.checked_successor()?]);
            levels.extend(heads(entry)?);
        }
    }
    let highest = levels.last().cloned().unwrap_or_default();
    let naturals = usize::try_from(&highest)
        .ok()
        .filter(|highest| *highest < MOST_LEVELS)
        .unwrap_or(FIRST_NATURALS);
    levels.extend((0..naturals).map(OrdinalBuf::from));
    Ok(levels)
}

/// Of one worm, or of two side by side.
pub(crate) fn spectrum(worms: &[WormBuf]) -> Result<Section, Error> {
    let all = levels(worms)?;
    let mut rows = Vec::new();
    let mut agreement = None;
    let mut next = OrdinalBuf::ZERO;
    // The last level stays, since from there on all is 0.
    for level in
        all.iter().take(MOST_LEVELS - 1).chain(all.iter().skip(MOST_LEVELS - 1).next_back())
    {
        if *level != std::mem::replace(&mut next, level.checked_successor()?) {
            rows.push(Row::of(["…".into()]));
        }
        let values = worms
            .iter()
            .map(|worm| worm.checked_order_type_at(level))
            .collect::<Result<Vec<_>, _>>()?;
        agreement = agreement.or(values.windows(2).any(|pair| pair[0] == pair[1]).then_some(level));
        let content = values
            .into_iter()
            .flat_map(|value| [" against ".into(), Piece::Math(Math::of(value))])
            .skip(1)
            .collect();
        let (open, close) = if level.is_finite() || *level == OrdinalBuf::OMEGA {
            ("o_", "")
        } else {
            ("o_(", ")")
        };
        rows.push(Row {
            label: vec![open.into(), Math::of(level.clone()).into(), close.into()],
            content,
            reason: None,
        });
    }
    if all.len() > MOST_LEVELS {
        rows.push(Row::of(["further levels are left out; `o_a(…)` gives any".into()]));
    }
    // Each level is a function of those below it, so two spectra part at 0 or never.
    rows.extend(agreement.map(|level| match level.is_zero() {
        true => Row::of(["they differ at no level".into()]),
        false => Row::of([
            "they first differ at level 0, and agree at every level from ".into(),
            Math::of(level.clone()).into(),
            " on".into(),
        ]),
    }));
    let remark = "o_n says how often n-consistency must be iterated to reach the worm's strength \
                  for Π_(n+1) sentences.";
    Ok(Section::new("Spectrum", Body::Table(" = ", rows)).with_remark(remark))
}
