//! The checks that `assert_order!` and `assert_rc!` leave to rustc's const evaluator.
//!
//! Those of order take their arrays by value, since rustc evaluates each borrowed one as a
//! constant of its own.

use super::admission::with_room;
use super::code::{EMPTY, WITHOUT_SIDES, run, unpack};
use crate::const_try;
use crate::formula::Formula;
use crate::functions::relation::{Claim, admits};
use crate::functions::splice::Spliced;
use crate::ordinal::Ordinal;
use crate::print::Style;
use crate::print::layout::Sum;
use crate::print::ordinal::Printer;
use crate::print::text::Text;
use crate::support::error::Error;
use crate::support::limits::MAX_CONST_DEPTH;
use crate::support::workspace::Workspace;

/// The bytes of each side that a failed assertion shows.
const SIDE_BYTES: usize = 4096;

/// Checks one link without splices.
#[track_caller]
pub const fn check_order<const LEFT: usize, const RIGHT: usize>(
    left: [u64; LEFT],
    relation: u64,
    right: [u64; RIGHT],
) {
    let left = Ordinal { __words: &left };
    let right = Ordinal { __words: &right };
    if !admits(relation, left.compare(right)) {
        fail("assertion failed", &[], Some([Side::Ordinal(left), Side::Ordinal(right)]), "");
    }
}

/// The same chain with another author's `ψ`, and what to say if that holds.
type Alternative<'a> = (&'a [u64], &'a str);

/// The index of a loop, with what a message has before it and after it.
type Turn<'a> = (&'a str, usize, &'a str);

/// `headings` has the first line of the message for each link.
#[track_caller]
pub const fn assert_order<
    const STEPS: usize,
    const SPLICES: usize,
    const WORDS: usize,
    const LINKS: usize,
    const OTHERS: usize,
    const LOOPS: usize,
>(
    splices: [Spliced<'_>; SPLICES],
    code: [u64; WORDS],
    headings: [&str; LINKS],
    alternatives: [Alternative<'_>; OTHERS],
    turns: [Turn<'_>; LOOPS],
) {
    with_room!(|space| match first_failure(&splices, &code, &mut [EMPTY; STEPS], space) {
        Ok(None) => Ok(()),
        Ok(Some((link, sides))) =>
            fail(headings[link], &turns, sides, remark::<STEPS>(&splices, &alternatives)),
        Err(error) => Err(error),
    });
}

/// Whether each link of a condition holds.
pub const fn order_holds<const STEPS: usize>(splices: &[Spliced<'_>], code: &[u64]) -> bool {
    with_room!(|space| match first_failure(splices, code, &mut [EMPTY; STEPS], space) {
        Ok(failure) => Ok(failure.is_none()),
        Err(error) => Err(error),
    })
}

type Failure<'a> = (usize, Option<[Side<'a>; 2]>);

const fn first_failure<'w>(
    splices: &[Spliced<'w>],
    code: &'w [u64],
    registers: &mut [&'w [u64]],
    space: &mut Workspace<'w>,
) -> Result<Option<Failure<'w>>, Error> {
    let mut links = const_try!(run(splices, code, registers, space));
    let mut place = 0;
    while let [link, rest @ ..] = links {
        let (left, right) = unpack!(*link);
        let left = Ordinal { __words: registers[left] };
        let right = Ordinal { __words: registers[right] };
        if !admits(*link, left.compare(right)) {
            let has_sides = *link as u8 & WITHOUT_SIDES == 0;
            return Ok(Some((
                place,
                if has_sides { Some([Side::Ordinal(left), Side::Ordinal(right)]) } else { None },
            )));
        }
        links = rest;
        place += 1;
    }
    Ok(None)
}

const fn remark<'a, const STEPS: usize>(
    splices: &[Spliced<'_>],
    mut alternatives: &[Alternative<'a>],
) -> &'a str {
    while let [(code, remark), rest @ ..] = alternatives {
        if let Ok(None) = first_failure(
            splices,
            code,
            &mut [EMPTY; STEPS],
            &mut Workspace::new(&mut [0; 1 << 16]),
        ) {
            return remark;
        }
        alternatives = rest;
    }
    ""
}

#[track_caller]
pub const fn assert_rc<const STEPS: usize>(
    splices: &[Spliced<'_>],
    code: &[u64],
    claim: Claim,
    heading: &str,
    turns: &[Turn<'_>],
) {
    with_room!(|space| match failing_sides(splices, code, &mut [EMPTY; STEPS], claim, space) {
        Ok(None) => Ok(()),
        Ok(sides) => fail(heading, turns, sides, ""),
        Err(error) => Err(error),
    });
}

pub const fn rc_holds<const STEPS: usize>(
    splices: &[Spliced<'_>],
    code: &[u64],
    claim: Claim,
) -> bool {
    with_room!(|space| match failing_sides(splices, code, &mut [EMPTY; STEPS], claim, space) {
        Ok(sides) => Ok(sides.is_none()),
        Err(error) => Err(error),
    })
}

const fn failing_sides<'w>(
    splices: &[Spliced<'w>],
    code: &'w [u64],
    registers: &mut [&'w [u64]],
    claim: Claim,
    space: &mut Workspace<'w>,
) -> Result<Option<[Side<'w>; 2]>, Error> {
    let wanted = const_try!(run(splices, code, registers, space))[0];
    let (left, right) = unpack!(wanted);
    let left = Formula { __words: registers[left] };
    let right = Formula { __words: registers[right] };
    let derivable = if claim.both_ways {
        left.is_equivalent_in(right, space)
    } else {
        left.derives_in(right, space)
    };
    Ok(if const_try!(derivable) == claim.unprovable {
        Some([Side::Formula(left), Side::Formula(right)])
    } else {
        None
    })
}

/// Ends the build with a message that the macro has written.
#[track_caller]
pub const fn refuse(message: &str, turns: &[Turn<'_>]) {
    if !turns.is_empty() {
        fail(message, turns, None, "");
    }
    panic!("{}", message)
}

/// The end of a range.
#[track_caller]
pub const fn index(end: Spliced<'_>) -> usize {
    match end {
        Spliced::Natural(end) if end <= usize::MAX as u128 => end as usize,
        _ => panic!("the end of a range must be an integer that fits a `usize`"),
    }
}

/// For so many nested loops over one range.
#[track_caller]
pub const fn require_few_turns(start: usize, end: usize, loops: u32) {
    // A range that runs backwards is empty.
    let Some(len) = end.checked_sub(start) else { return };
    assert!(
        matches!(len.checked_pow(loops), Some(..=50_000)),
        "the claim would pass the limit of 50,000 instances over a range or a table with splices"
    );
}

#[derive(Clone, Copy)]
enum Side<'a> {
    Ordinal(Ordinal<'a>),
    Formula(Formula<'a>),
}

#[track_caller]
const fn fail(
    heading: &str,
    mut turns: &[Turn<'_>],
    sides: Option<[Side<'_>; 2]>,
    remark: &str,
) -> ! {
    let mut buffer = [0; 4 * SIDE_BYTES];
    let mut message = Text::new(&mut buffer, 0);
    message.push(if heading.len() < SIDE_BYTES { heading } else { "assertion failed" });
    while let [(before, index, after), rest @ ..] = turns {
        message.push(before);
        push_index(&mut message, *index);
        message.push(after);
        turns = rest;
    }
    if let Some([left, right]) = sides {
        message.push("\n  left: ");
        push_side(&mut message, left);
        message.push("\n right: ");
        push_side(&mut message, right);
    }
    message.push(remark);
    panic!("{}", message.as_str());
}

const fn push_index(message: &mut Text<'_>, index: usize) {
    if let Ok(index) = Ordinal::from_u128_in(index as u128, &mut Workspace::new(&mut [0; 4])) {
        push_side(message, Side::Ordinal(index));
    }
}

const fn push_side(message: &mut Text<'_>, side: Side<'_>) {
    let mut buffer = [0; SIDE_BYTES];
    let mut printer = Printer::new(Text::new(&mut buffer, 0), Style::UNICODE);
    printer.deepest = MAX_CONST_DEPTH;
    let is_whole = match side {
        Side::Formula(formula) => printer.write_formula(formula),
        Side::Ordinal(ordinal) => {
            printer.write_whole(Sum::of(ordinal));
            true
        }
    };
    let (before, after) = match side {
        _ if !printer.has_collapse => ("", ""),
        Side::Ordinal(_) => ("paper(", ")"),
        Side::Formula(_) => ("", ", with the paper's ψ"),
    };
    message.push(before);
    message.push(printer.text.as_str());
    if !is_whole || printer.text.is_full() {
        message.push("…");
    }
    message.push(after);
}
