//! The lines of the web page's notebook, each answered on its own. The page keeps what a line has changed, as
//! text, so that it never runs a line again for the sake of its names, also not in a new worker.

use std::collections::BTreeMap;
use std::fmt::Write;

use serde_json::{Value as Json, json};
use worm_core::syntax::name_of;
use worms::{
    AutonomousSpider, AutonomousWorm, Formula, Ordinal, Spider, Value, Worm,
    limits::MAX_GLP_SEARCH_STEPS,
};

use crate::render::excerpt::Excerpt;
use crate::statement::Change;
use crate::{CONVENTIONS, Calculator, convention_named};

/// The keys of what is no name. `web/src/scope.ts` has the same.
const ANS: &str = ":ans";
const PSI: &str = ":psi";
const LIMIT: &str = ":limit";

/// What the earlier lines have left: for each key, the change that gives it its value.
#[derive(Default)]
pub struct Scope(BTreeMap<String, Change>);

impl Scope {
    /// Takes one of the `changes` of an answer.
    ///
    /// # Panics
    /// If it is none that this release has written.
    pub fn set(&mut self, key: &str, text: Option<&str>) {
        match text {
            Some(text) => {
                self.0.insert(key.into(), decoded(key, text).expect("an answer had this change"))
            }
            None => self.0.remove(key),
        };
    }

    /// The answer to a line as JSON, in the shape of `Answer` in `web/src/report.ts`. Only the statement at the
    /// place `detailed` has its details; places count from the end.
    pub fn answer(&self, line: &str, detailed: Option<usize>) -> String {
        let mut calculator = Calculator::new();
        for change in self.0.values() {
            calculator.apply(change.clone());
        }
        let mut excerpt = Excerpt::new(line, detailed);
        let response = calculator.run(line, &mut excerpt);
        let uses: Vec<&str> = excerpt.uses.iter().map(|name| self.key_of(name)).collect();
        let changes: BTreeMap<_, _> = excerpt.changes.values().map(encoded).collect();
        let facts = json!({
            "changes": Json::from_iter(changes.into_iter().map(|pair| json!(pair))),
            "uses": uses,
            "spelling": spelling(line),
        });
        format!(r#"{{"effect":{facts},"reports":{}}}"#, excerpt.finish(&response))
    }

    fn key_of<'a>(&self, name: &'a str) -> &'a str {
        if name == "ans" && !self.0.contains_key(name) { ANS } else { name }
    }
}

/// A text that contains each name on which the answer can depend, both without `_`. There is none for a line
/// that lists the names, or that may spell one by a command or an escape.
fn spelling(line: &str) -> Option<String> {
    let may_read_any = line.contains(":names") || line.contains('\\');
    (!may_read_any).then(|| name_of(line).replace('_', ""))
}

impl Change {
    pub(crate) fn key(&self) -> &str {
        match self {
            Self::Define(name, _) | Self::Drop(name) => name,
            Self::Remember(_) => ANS,
            Self::Choose(_) => PSI,
            Self::Limit(_) => LIMIT,
        }
    }
}

fn encoded(change: &Change) -> (String, Option<String>) {
    let text = match change {
        Change::Define(_, value) | Change::Remember(value) => Some(in_words(value)),
        Change::Drop(_) => None,
        Change::Choose(chosen) => {
            CONVENTIONS.iter().find(|(_, known)| known == chosen).map(|(name, _)| (*name).into())
        }
        Change::Limit(MAX_GLP_SEARCH_STEPS) => None,
        Change::Limit(steps) => Some(steps.to_string()),
    };
    (change.key().into(), text)
}

fn decoded(key: &str, text: &str) -> Option<Change> {
    Some(match key {
        ANS => Change::Remember(from_words(text)?),
        PSI => Change::Choose(convention_named(text)?),
        LIMIT => Change::Limit(text.parse().ok()?),
        name => Change::Define(name.into(), from_words(text)?),
    })
}

/// A value is its type and its words. To print it and read it back could take longer than to compute it.
macro_rules! codec {
    ($($view:ident),*) => {
        fn in_words(value: &Value) -> String {
            let (kind, words) = match value {
                $(Value::$view(value) => (stringify!($view), value.view().__words),)*
                _ => unreachable!("the calculator has the library's version"),
            };
            let mut text = String::from(kind);
            for word in words {
                write!(text, " {word:x}").expect("a string takes any text");
            }
            text
        }

        fn from_words(text: &str) -> Option<Value> {
            let mut parts = text.split(' ');
            let kind = parts.next()?;
            let words: Vec<u64> =
                parts.map(|word| u64::from_str_radix(word, 16).ok()).collect::<Option<_>>()?;
            match kind {
                $(stringify!($view) => Some($view { __words: &words }.into()),)*
                _ => None,
            }
        }
    };
}

codec!(Ordinal, Worm, Spider, AutonomousWorm, AutonomousSpider, Formula);
