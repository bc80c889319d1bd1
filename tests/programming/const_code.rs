//! The notation on a `const fn`'s parameters, and claims over ranges and tables.

use worms::{
    Error, Ordinal, Spider, Workspace, Worm, assert_order, assert_rc, const_try, ordinal, spider,
    worm,
};

const fn scaled<'w>(
    a: Ordinal<'_>,
    n: i32,
    space: &mut Workspace<'w>,
) -> Result<Ordinal<'w>, Error> {
    let power = const_try!(ordinal!(in space, ω^#a));
    ordinal!(in space, #power * #n + 1)
}

const fn doubled<'w>(row: Worm<'_>, space: &mut Workspace<'w>) -> Result<Worm<'w>, Error> {
    worm!(in space, ..#row 0 ..#row)
}

const fn leg<'w>(top: u8, space: &mut Workspace<'w>) -> Result<Spider<'w>, Error> {
    spider!(in space, <#top/1>)
}

assert_order!(#(|space| scaled(Ordinal::OMEGA, 3, space)) == ω^ω * 3 + 1);
assert_order!(#(|space| doubled(worm!(1), space)) == ω * 2);

#[test]
fn a_notation_in_a_workspace_runs_at_run_time_too() {
    let mut buffer = [0; 64];
    let mut space = Workspace::new(&mut buffer);
    assert_eq!(scaled(ordinal!(2), 5, &mut space), Ok(ordinal!(ω ^ 2 * 5 + 1)));
    assert_eq!(leg(4, &mut space), Ok(spider!(<4/1>)));
    assert_eq!(ordinal!(in space, ω + 1), Ok(ordinal!(ω + 1)));
    assert_eq!(scaled(ordinal!(2), -1, &mut space), Err(Error::NegativeInteger));
    let zero = Ordinal::ZERO;
    let quotient = ordinal!(in &mut space, div(ω, #zero));
    assert_eq!(ordinal!(in space, #quotient + 1), Err(Error::DivisionByZero));
    assert!(scaled(ordinal!(2), 5, &mut Workspace::new(&mut [])).is_err());
}

#[test]
fn a_workspace_keeps_only_the_result() {
    let mut buffer = [0; 256];
    let space = &mut Workspace::new(&mut buffer);
    for n in 1..100_u8 {
        assert_eq!(ordinal!(in space, rem((ω + #n)^5, ω)).map(|rest| rest == n), Ok(true));
    }
}

const ROWS: usize = 200;
const NATURALS: [u64; ROWS] = {
    let mut table = [0; ROWS];
    let mut place = 0;
    while place < ROWS {
        table[place] = (place * place) as u64;
        place += 1;
    }
    table
};
const RANKS: &[Ordinal] = &[ordinal!(7), ordinal!(ω), ordinal!(ε_0)];
const WORMS: [Worm; 2] = [worm!(1), worm!(2 0)];

assert_order!(
    for i in 0..#(ROWS - 1):
    φ(1, ω^#(NATURALS[i]) + i) < φ(1, ω^#(NATURALS[i + 1])) * (ω + 1)^3
);
assert_order!(for n in #NATURALS: n + ω == ω);
assert_order!(for a, b in #RANKS if a < b: ω^a < ω^b);
assert_order!(for i, j in 0..=2 if i < j: #(RANKS[i]) < #(RANKS[j]));
assert_order!("for i in 1..3: #(RANKS[i - 1]) < #(RANKS[i])");
assert_order!(for v in #WORMS: worm(..v 0) >= v);
assert_order!(for n in 0..20: n < 20, concat!("a ", stringify!(range), ' ', 1));
assert_rc!(for v in #WORMS: v => <0>T);
assert_rc!(unprovable for i in 0..#ROWS: <5>T => <i>T);

const fn ascends<const N: usize>() -> usize {
    assert_order!(const for i in 0..#N: ω * i < ω * #N);
    N
}

#[test]
fn a_range_in_text_has_its_ends() {
    let truth = |line| worms::answer(line).map(|answer| answer.truth());
    assert_eq!(truth("for n in 0..20: n < 20"), Ok(Some(true)));
    assert_eq!(truth("for n in 0..=20: n < 20"), Ok(Some(false)));
    assert_eq!(truth("for m, n in 1 .. 1_0 if m < n: 0 < m < 9"), Ok(Some(true)));
    assert_eq!(truth("rc for n in 1..4: <n>T => <0>T"), Ok(Some(true)));
    for refused in [
        "for n in 0..ω: n < ω",
        "for n in 5: n < ω",
        "for n in 0..4000000000: n < ω",
        "for n in #T: n < ω",
    ] {
        assert!(truth(refused).is_err(), "{refused}");
    }
    assert_eq!(ascends::<3>(), 3);
}
