//! Lines from a stream in UTF-8 or UTF-16, with any line ending, each as soon as it is complete.

use std::io::{self, BufRead};
use std::ops::ControlFlow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// The encoding of a stream without a byte-order mark. Only UTF-16 has zero bytes: half of each ASCII
/// character, so they keep to one side.
fn unmarked_encoding(start: &[u8]) -> &'static Encoding {
    let zeros = |side: usize| start.iter().skip(side).step_by(2).filter(|byte| **byte == 0).count();
    let is_marked = |side: usize| zeros(side) > (start.len() / 8).max(2 * zeros(1 - side)).max(1);
    match (is_marked(0), is_marked(1)) {
        (true, _) => UTF_16BE,
        (_, true) => UTF_16LE,
        _ => UTF_8,
    }
}

/// Bytes that do not decode become U+FFFD, which makes their line an error that names the cause.
pub(super) fn for_each_line(
    mut input: impl BufRead,
    mut respond: impl FnMut(&str) -> io::Result<ControlFlow<()>>,
) -> io::Result<ControlFlow<()>> {
    let mut decoder = unmarked_encoding(input.fill_buf()?).new_decoder();
    let mut line = String::new();
    let mut after_return = false;
    loop {
        let bytes = input.fill_buf()?;
        let len = bytes.len();
        let mut text = String::with_capacity(3 * bytes.len() + 16);
        let _ = decoder.decode_to_string(bytes, &mut text, len == 0);
        input.consume(len);
        for character in text.chars() {
            match character {
                '\n' if after_return => {}
                '\n' | '\r' if respond(&line)?.is_break() => return Ok(ControlFlow::Break(())),
                '\n' | '\r' => line.clear(),
                _ => line.push(character),
            }
            after_return = character == '\r';
        }
        if len == 0 {
            return respond(&line);
        }
    }
}
