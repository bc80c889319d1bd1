//! The checkers of evidence. They read formulas and evidence, and use nothing of the search.

mod model;
mod proof;
#[cfg(test)]
mod tests;
