//! The calculator's interpreter, for the page's worker.

use wasm_bindgen::prelude::wasm_bindgen;
use worm_calc::{Calculator, convention_named};

/// The report on a line, as JSON. `psi` is an author's name, or empty if none was chosen.
#[wasm_bindgen]
pub fn report(line: &str, psi: &str) -> String {
    let mut calculator = Calculator::new();
    if let Some(convention) = convention_named(psi) {
        calculator.choose(convention);
    }
    calculator.report(line)
}
