//! The names that have a value.

use alloc::collections::BTreeMap;
use alloc::string::String;

use super::value::Value;

#[derive(Clone, Debug, Default)]
pub struct Names {
    pub(crate) definitions: BTreeMap<String, Value>,
    /// A name that yields to a definition, and in a formula to a variable.
    pub(crate) weak: Option<(&'static str, Value)>,
}

impl Names {
    pub const NONE: &Self = &Self { definitions: BTreeMap::new(), weak: None };

    pub fn defined(&self, name: &str) -> Option<&Value> {
        self.definitions.get(name)
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        match &self.weak {
            Some((weak, value)) if *weak == name => self.defined(name).or(Some(value)),
            _ => self.defined(name),
        }
    }
}
