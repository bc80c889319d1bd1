//! Rows and sums that change in place agree with those that are built whole.

use std::collections::HashSet;

use fastrand::Rng;
use worms::{Error, OrdinalBuf, SpiderBuf, WormBuf, ordinal, ordinal_buf, spider, worm};

/// Of one word or of several.
fn term(random: &mut Rng, exponent: u32) -> OrdinalBuf {
    let count = if random.u8(..8) == 0 { u64::MAX } else { random.u64(..3) };
    if exponent.is_multiple_of(3) {
        ordinal_buf!(ω^(ω * #exponent + ε_0) * #count)
    } else {
        ordinal_buf!(ω^#exponent * #count)
    }
}

#[test]
fn a_worm_is_pushed_and_popped_as_a_vec_is() {
    let random = &mut Rng::with_seed(1);
    let mut worm = WormBuf::new();
    let mut model: Vec<OrdinalBuf> = Vec::new();
    for _ in 0..2_000 {
        if random.bool() {
            assert_eq!(worm.pop(), model.pop());
        } else {
            let exponent = random.u32(..6);
            model.push(term(random, exponent));
            worm.push(model.last().unwrap());
        }
        let whole: WormBuf = model.iter().collect();
        assert!(HashSet::from([whole]).contains(&worm));
        assert!(worm.iter().eq(model.iter().map(OrdinalBuf::view)));
        let place = random.usize(..=model.len());
        assert_eq!(worm.get(place), model.get(place).map(OrdinalBuf::view));
    }
}

#[test]
fn a_spider_is_a_collection_of_pairs() {
    let mut spider = SpiderBuf::new();
    spider.push((0, 1));
    spider.extend(spider!(<ω/0> <2/2>).iter());
    assert_eq!(spider, spider!(<0/1> <ω/0> <2/2>));
    assert_eq!(spider.get(2).map(|entry| entry.flat()), Some(ordinal!(Ω_2 + 2)));
    assert_eq!(spider.pop(), Some((2_u8.into(), 2_u8.into())));
    assert_eq!(spider.len(), 2);
}

#[test]
fn a_failed_extension_leaves_the_worm_as_it_was() {
    let mut worm = WormBuf::from(worm!(1 0));
    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| worm.extend([2, -1])));
    assert!(outcome.is_err() && worm == worm!(1 0));
}

#[test]
fn adding_in_place_gives_the_plain_sum() {
    let random = &mut Rng::with_seed(2);
    for _ in 0..20 {
        let mut exponent = 400_u32;
        let mut terms = Vec::new();
        let mut in_place = OrdinalBuf::default();
        let mut plain = OrdinalBuf::default();
        for _ in 0..200 {
            // Mostly downwards, so that the sum grows long before a term absorbs a part of it.
            exponent = if random.u8(..30) == 0 {
                exponent + random.u32(..30)
            } else {
                exponent - random.u32(..2)
            };
            let addend = term(random, 3 * exponent + 1)
                + term(random, 3 * exponent + u32::from(exponent > 150));
            let before = plain.clone();
            plain = &plain + &addend;
            in_place += &addend;
            assert_eq!((&in_place, in_place.cmp(&before)), (&plain, plain.cmp(&before)));
            terms.push(addend);
        }
        assert_eq!(terms.iter().sum::<OrdinalBuf>(), plain);
    }
}

#[test]
fn a_multiset_is_the_natural_sum_of_its_powers() {
    let random = &mut Rng::with_seed(3);
    let items: Vec<OrdinalBuf> = (0..300).map(|exponent| term(random, exponent % 90)).collect();
    let sum = items
        .iter()
        .fold(OrdinalBuf::default(), |sum, item| sum.natural_sum(ordinal_buf!(ω^#item)));
    assert_eq!(OrdinalBuf::from_multiset(&items), Ok(sum));
    assert_eq!(OrdinalBuf::from_multiset([0_u8; 0]), Ok(OrdinalBuf::default()));
    assert_eq!(OrdinalBuf::from_multiset([1, -1]), Err(Error::NegativeInteger));
}
