//! The calculator's interpreter, for the page's worker.

use wasm_bindgen::prelude::wasm_bindgen;
use worm_calc::notebook;

/// What the earlier lines have left for the next one.
#[wasm_bindgen]
#[derive(Default)]
pub struct Scope(notebook::Scope);

#[wasm_bindgen]
impl Scope {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn set(&mut self, key: &str, text: Option<String>) {
        self.0.set(key, text.as_deref());
    }

    /// As JSON. The line leaves no trace.
    pub fn answer(&self, line: &str, detailed: Option<usize>) -> String {
        self.0.answer(line, detailed)
    }
}
