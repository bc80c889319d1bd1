//! The calculator's interpreter, for the page's worker.

use wasm_bindgen::prelude::wasm_bindgen;
use worm_calc::{Calculator, convention_named};

/// A calculator that has run the lines which were kept.
#[wasm_bindgen]
pub struct Notebook(Calculator);

#[wasm_bindgen]
impl Notebook {
    /// `psi` is an author's name, or empty if none was chosen.
    #[wasm_bindgen(constructor)]
    pub fn new(psi: &str) -> Self {
        let mut calculator = Calculator::new();
        if let Some(convention) = convention_named(psi) {
            calculator.choose(convention);
        }
        Self(calculator)
    }

    /// Runs a line for the sake of its names.
    pub fn keep(&mut self, line: &str) {
        self.0.respond(line);
    }

    /// The reports on a line, as JSON. The line leaves no trace.
    pub fn report(&self, line: &str) -> String {
        self.0.clone().report(line)
    }
}
