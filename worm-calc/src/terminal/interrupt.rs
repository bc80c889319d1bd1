//! Answers a line in such a way that Ctrl-C gives the prompt back, with the names as they were.
//!
//! The mathematics cannot be interrupted, so it runs on a thread of its own, with a copy of the calculator.
//! One that is given up ends at its next instance, or at its work limit.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use crate::{Calculator, Response};

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

const LOOK_EVERY: Duration = Duration::from_millis(5);
/// As much as a main thread usually has.
const STACK: usize = 8 << 20;

/// If the program that embeds this has a handler of its own, that one stays.
pub(super) fn listen() {
    let _ = ctrlc::try_set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed));
}

/// There is no response to a line that was interrupted.
pub(super) fn respond(
    calculator: &mut Calculator,
    line: &str,
    is_on_screen: bool,
) -> io::Result<Option<Response>> {
    let stop = Arc::new(AtomicBool::new(false));
    let line = line.to_string();
    let mut copy = Calculator { stop: Arc::clone(&stop), ..calculator.clone() };
    IS_INTERRUPTED.store(false, Ordering::Relaxed);
    let worker = thread::Builder::new().stack_size(STACK).spawn(move || {
        let response = super::respond(&mut copy, &line, is_on_screen);
        (copy, response)
    })?;
    while !worker.is_finished() {
        if IS_INTERRUPTED.load(Ordering::Relaxed) {
            stop.store(true, Ordering::Relaxed);
            return Ok(None);
        }
        thread::sleep(LOOK_EVERY);
    }
    let (copy, response) = worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    *calculator = copy;
    Ok(Some(response))
}
