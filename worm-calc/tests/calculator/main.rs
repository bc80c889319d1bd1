//! The calculator, as a command and as a library.

mod command;
mod doubtful;
mod equations;
mod excess;
mod laws;
mod limits;
mod lines;
mod notebook;
mod paper;
mod steps;
mod streams;

#[track_caller]
fn output(line: &str) -> String {
    let response = worm_calc::Calculator::new().respond(line);
    assert_eq!(response.error(), None, "{line}");
    response.output().unwrap().into()
}
