//! The checks that `assert_order!` and `assert_rc!` leave to rustc's const evaluator.

use core::cmp::Ordering;

use super::{Step, run, with_room};
use crate::limits::MAX_CONST_DEPTH;
use crate::print::layout::Operand;
use crate::print::ordinal::Printer;
use crate::print::text::Text;
use crate::{Error, Formula, Ordinal, Style, Workspace, const_try};

/// The bytes of each side that a failed assertion shows.
const SIDE_BYTES: usize = 4096;

/// The discriminant has a bit for each order that satisfies the relation: less, equal, greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less = 0b001,
    Equal = 0b010,
    LessOrEqual = 0b011,
    Greater = 0b100,
    NotEqual = 0b101,
    GreaterOrEqual = 0b110,
}

const fn admits(relation: u64, order: Ordering) -> bool {
    relation >> (order as i8 + 1) & 1 == 1
}

impl Relation {
    pub const fn holds(self, order: Ordering) -> bool {
        admits(self as u64, order)
    }
}

/// Checks one link without splices: its relation, the length of its left side, and the two sides.
/// One flat array is the cheapest thing for rustc to check.
#[track_caller]
pub const fn check_order(link: &[u64]) {
    let [relation, left_len, sides @ ..] = link else {
        panic!("a link has a relation and a length")
    };
    let (left, right) = sides.split_at(*left_len as usize);
    let (left, right) = (Ordinal { words: left }, Ordinal { words: right });
    if !admits(*relation, left.compare(right)) {
        fail("assertion failed", left, right);
    }
}

/// The steps whose results are compared, and the first line of the message if the relation fails.
pub struct Link(pub usize, pub Relation, pub usize, pub &'static str);

#[track_caller]
pub const fn assert_order<const STEPS: usize>(steps: &[Step<'_>; STEPS], links: &[Link]) {
    with_room!(|space| check_links(steps, links, space));
}

#[track_caller]
const fn check_links<'w, const STEPS: usize>(
    steps: &[Step<'w>; STEPS],
    mut links: &[Link],
    space: &mut Workspace<'w>,
) -> Result<(), Error> {
    let results = const_try!(run(steps, space));
    while let [Link(left, relation, right, heading), rest @ ..] = links {
        let (left, right) = (Ordinal { words: results[*left] }, Ordinal { words: results[*right] });
        if !relation.holds(left.compare(right)) {
            fail(heading, left, right);
        }
        links = rest;
    }
    Ok(())
}

#[track_caller]
const fn fail(heading: &str, left: Ordinal<'_>, right: Ordinal<'_>) {
    let mut buffer = [0; 4 * SIDE_BYTES];
    let mut message = Text::new(&mut buffer, 0);
    message.push(if heading.len() < SIDE_BYTES { heading } else { "assertion failed" });
    message.push("\n  left: ");
    push_side(&mut message, left);
    message.push("\n right: ");
    push_side(&mut message, right);
    panic!("{}", message.as_str());
}

const fn push_side(message: &mut Text<'_>, side: Ordinal<'_>) {
    let mut buffer = [0; SIDE_BYTES];
    let mut printer = Printer::new(Text::new(&mut buffer, 0), Style::UNICODE);
    printer.deepest = MAX_CONST_DEPTH;
    printer.write_whole(Operand::of(side));
    message.push(printer.text.as_str());
    message.push(if printer.text.is_full() { "…" } else { "" });
}

/// What is claimed of two formulas of RC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Claim {
    pub both_ways: bool,
    pub unprovable: bool,
}

impl Claim {
    pub const fn holds(
        self,
        left: Formula<'_>,
        right: Formula<'_>,
        space: &mut Workspace<'_>,
    ) -> Result<bool, Error> {
        let derivable = if self.both_ways {
            left.is_equivalent_in(right, space)
        } else {
            left.derives_in(right, space)
        };
        Ok(const_try!(derivable) != self.unprovable)
    }
}

#[track_caller]
pub const fn assert_rc<const STEPS: usize>(
    steps: &[Step<'_>; STEPS],
    left: usize,
    claim: Claim,
    right: usize,
    message: &str,
) {
    let holds = with_room!(|space| match run(steps, space) {
        Ok(results) =>
            claim.holds(Formula { words: results[left] }, Formula { words: results[right] }, space),
        Err(error) => Err(error),
    });
    if !holds {
        panic!("{}", message);
    }
}
