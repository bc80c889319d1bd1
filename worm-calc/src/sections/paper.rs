//! The paper's other notions: the parts of a row, the sets `C` and `U`, and two sequences that must end.

use worms::{Error, Ordinal, OrdinalBuf, SpiderBuf, Value, WormBuf};

use super::rows::as_worm;
use crate::math::Math;
use crate::report::{Body, Piece, Row, Section};

const MOST_STEPS: u64 = 12;

/// The most words of a worm or a number that a sequence goes on from.
const MOST_WORDS: usize = 60;

fn row(label: &str, value: Result<impl Into<Value>, Error>) -> Row {
    Row::labelled(label, value.map(Math::of))
}

fn entry(label: &str, entry: Option<Ordinal<'_>>) -> Row {
    Row::labelled(label, entry.map_or("none".into(), |entry| Piece::Math(Math::of(entry))))
}

/// The head and the body are those at the least entry, as in Theorem 3.17; for a spider, those at 0.
pub(crate) fn parts(value: &Value) -> Result<Section, Error> {
    let worm = as_worm(value)?;
    let spider = SpiderBuf::from(worm.sharp());
    let least = worm.view().min();
    let mut rows = vec![
        row("as a worm, ♭", Ok(worm.clone())),
        row("as a spider, ♯", Ok(spider.clone())),
        row("length", Ok(OrdinalBuf::from(worm.len()))),
        entry("least entry", least),
        entry("greatest entry", worm.view().max()),
    ];
    if matches!(value, Value::Spider(_) | Value::AutonomousSpider(_)) {
        rows.push(row("head", Ok(SpiderBuf::from(spider.head()))));
        rows.push(row("body", Ok(SpiderBuf::from(spider.body()))));
    } else {
        let level = least.unwrap_or_default();
        rows.push(row("head at the least entry", Ok(WormBuf::from(worm.head(level)))));
        rows.push(row("body at the least entry", worm.body(level).map(WormBuf::from)));
    }
    rows.extend([
        row("norm", worm.checked_norm().map(OrdinalBuf::from)),
        row("1-norm", worm.checked_one_norm()),
        row("order type", worm.checked_order_type()),
        row("projection", worm.checked_projection()),
    ]);
    Ok(Section::new("Parts", Body::Table(": ", rows)))
}

pub(crate) fn membership(value: &OrdinalBuf, level: &OrdinalBuf, bound: &OrdinalBuf) -> Section {
    let truth = |label, truth: bool| Row::labelled(label, Piece::Words(truth.to_string()));
    let rows = vec![
        truth("in C", value.is_in_closure(level, bound)),
        row("the least member of C from there on", value.checked_round_up_to_closure(level, bound)),
        truth("in U", value.is_in_projection_closure(level, bound)),
    ];
    Section::new("Membership", Body::Table(": ", rows))
}

fn stage(label: String, value: Value, ordinal: OrdinalBuf) -> Row {
    let content =
        vec![Math::Value(value).into(), ", with the ordinal ".into(), Math::of(ordinal).into()];
    Row { label: vec![Piece::Words(label)], content, reason: None }
}

fn sequence(title: &str, mut rows: Vec<Row>, has_ended: bool) -> Section {
    if !has_ended {
        rows.push(Row::of(["it goes on, and ends because the ordinals fall".into()]));
    }
    Section::new(title, Body::Table(": ", rows))
}

pub(crate) fn battle(mut worm: WormBuf) -> Result<Section, Error> {
    let mut rows = Vec::new();
    for step in 1..=MOST_STEPS {
        rows.push(stage(format!("step {step}"), worm.clone().into(), worm.checked_order_type()?));
        if worm.is_empty() || step == MOST_STEPS || worm.view().__words.len() > MOST_WORDS {
            break;
        }
        worm = worm.checked_battle_step(step)?;
    }
    Ok(sequence("The worm battle", rows, worm.is_empty()))
}

pub(crate) fn goodstein(mut number: OrdinalBuf) -> Result<Section, Error> {
    let mut rows = Vec::new();
    for base in 2..MOST_STEPS + 2 {
        let ordinal = number.checked_hereditary(base)?;
        rows.push(stage(format!("base {base}"), number.clone().into(), ordinal.clone()));
        if number.is_zero() {
            return Ok(sequence("A Goodstein sequence", rows, true));
        }
        // The slow-growing hierarchy puts the next base back for ω.
        match ordinal.checked_slow(base + 1) {
            Ok(raised) if raised.view().__words.len() <= MOST_WORDS => {
                number = raised.checked_predecessor()?
            }
            _ => break,
        }
    }
    Ok(sequence("A Goodstein sequence", rows, false))
}
