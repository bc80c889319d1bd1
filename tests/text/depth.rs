//! At the limits on nesting, nothing overflows a stack of 1 MiB in a debug build.

use crate::support::round_trip::styles;
use worms::limits::{MAX_DEPTH, MAX_NESTING};
use worms::{
    AutonomousSpiderBuf, AutonomousWormBuf, Error, FormulaBuf, Ordinal, OrdinalBuf, WormBuf,
    ordinal,
};

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap();
}

/// The last two values that repeating `step` gives before it passes the limit.
fn deepest(
    seed: Ordinal<'_>,
    step: fn(&OrdinalBuf) -> Result<OrdinalBuf, Error>,
) -> (OrdinalBuf, OrdinalBuf) {
    let mut previous = OrdinalBuf::default();
    let mut value = OrdinalBuf::from(seed);
    loop {
        match step(&value) {
            Ok(next) => (previous, value) = (value, next),
            Err(error) => {
                assert!(error == Error::TooDeep && value.depth() + 2 > MAX_DEPTH);
                return (previous, value);
            }
        }
    }
}

fn exercise((smaller, value): (OrdinalBuf, OrdinalBuf)) {
    assert!(smaller.cmp(&value).is_lt() && value.cmp(&smaller).is_gt());
    for style in styles().step_by(4) {
        assert_eq!(value.display(style).to_string().parse().as_ref(), Ok(&value));
    }
    let results = [
        smaller.checked_add(&value),
        value.checked_mul(&smaller),
        value.checked_pow(&smaller),
        value.checked_div(&smaller),
        value.checked_natural_product(&smaller),
        smaller.checked_gamma(),
        smaller.checked_psi(Ordinal::ZERO),
        smaller.checked_project(Ordinal::ZERO),
        value.checked_round_up_to_closure(Ordinal::ZERO, Ordinal::ONE),
        value.checked_to_worm().and_then(|worm| worm.checked_order_type()),
        value.checked_to_autonomous_spider().and_then(|spider| spider.checked_order_type()),
    ];
    for (place, result) in results.into_iter().enumerate() {
        assert!(
            matches!(result, Ok(_) | Err(Error::TooDeep | Error::TooLongToWrite)),
            "{place}: {result:?}"
        );
    }
    // The element of a deep limit can be far larger than the limit, so the work limit may come first.
    let element = value.checked_fundamental(Ordinal::ONE);
    assert!(matches!(element, Ok(_) | Err(Error::TooDeep | Error::TooMuchWork)), "{element:?}");
    assert!(value.level() <= value);
}

macro_rules! deep_values {
    ($($name:ident: $seed:expr, $step:expr;)*) => {$(
        #[test]
        fn $name() {
            on_a_small_stack(|| exercise(deepest($seed, $step)));
        }
    )*};
}

deep_values! {
    exponents: ordinal!(ω), |x| (x * 2).checked_omega_pow();
    indices: ordinal!(ω), |x| x.checked_hyperexp(Ordinal::ONE);
    indices_over_a_cardinal: ordinal!(Ω * 2), |x| x.checked_hyperexp(Ordinal::ONE);
    veblen_arguments: ordinal!(ω), |x| x.successor().checked_veblen(Ordinal::ZERO);
    cardinals: ordinal!(ω), |x| x.checked_big_omega();
    collapses: ordinal!(ω), |x| x.checked_gamma();
    collapses_between_indices: ordinal!(ω), |x| (x * 2).checked_hyperexp(
        Ordinal::ONE
    )?.checked_big_omega();
}

/// Each level of such a limit adds a copy of itself to the element, so the work is cubic in the depth.
#[test]
fn a_fundamental_sequence_stops_at_the_work_limit() {
    let nest = |inner: OrdinalBuf, _| inner.hyperexp(ordinal!(ω + 1));
    let limit = |depth| (0..depth).fold(OrdinalBuf::from(Ordinal::OMEGA), nest);
    assert!(limit(100).fundamental(Ordinal::ONE) < limit(100).fundamental(ordinal!(2)));
    assert_eq!(limit(1_000).checked_fundamental(ordinal!(2)), Err(Error::TooMuchWork));
}

#[test]
fn text() {
    on_a_small_stack(|| {
        let nested = |open: &str, middle: &str, close: &str, depth| {
            open.repeat(depth) + middle + &close.repeat(depth)
        };
        assert_eq!(
            nested("(", "ω", ")", MAX_NESTING).parse(),
            Ok(OrdinalBuf::from(Ordinal::OMEGA))
        );
        assert_eq!(
            nested("ω^", "1", "", MAX_NESTING).parse(),
            Ok(OrdinalBuf::from(ordinal!(e ^ 4096(1))))
        );
        assert!(nested("worm(<", "0", ">)", 1_000).parse::<OrdinalBuf>().is_ok());
        assert!(nested("(", "", ")", 1_000).parse::<AutonomousWormBuf>().is_ok());
        assert!(nested("(/", "", ")", 1_000).parse::<AutonomousSpiderBuf>().is_ok());
        for text in [nested("!", "T", "", MAX_NESTING), nested("T -> (", "T", ")", MAX_NESTING)] {
            let formula: FormulaBuf = text.parse().unwrap();
            assert_eq!(
                (formula.to_string().parse().as_ref(), formula.is_glp_theorem()),
                (Ok(&formula), Ok(true))
            );
            assert_eq!(formula.checked_negation(), Err(Error::TooNested));
        }
        let rising = |len| WormBuf::from_entries(1_usize..=len).unwrap().checked_order_type();
        assert_eq!(
            (rising(MAX_DEPTH).map(|x| x.depth()), rising(MAX_DEPTH + 1)),
            (Ok(MAX_DEPTH), Err(Error::TooDeep))
        );
    });
}
