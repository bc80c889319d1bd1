//! A comment runs from `//` to the end of its line.

const MARK: &str = "//";

pub(super) fn starts(text: &str) -> bool {
    text.starts_with(MARK)
}

/// The bytes of the comment with which the text starts.
pub(super) fn len(text: &str) -> usize {
    text.find(['\n', '\r']).unwrap_or(text.len())
}

/// What stands before the comment of a line.
pub fn without_comment(line: &str) -> &str {
    line.split_once(MARK).map_or(line, |(code, _)| code)
}
