//! Agreement with the crate `transfinite`, wherever the coefficients fit its 32 bits.

use crate::support::cantor::{random, to_transfinite};
use num_traits::Pow;
use worms::OrdinalBuf;

#[test]
fn sums_products_powers_and_the_order_agree() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut compared = 0;
    for round in 0..4_000 {
        let a = random(&mut rng, 1 + round % 4);
        let b = random(&mut rng, 1 + round / 4 % 4);
        let x = to_transfinite(&a).unwrap();
        let y = to_transfinite(&b).unwrap();
        assert_eq!(a.cmp(&b), x.cmp(&y), "{a}, {b}");
        for (ours, theirs) in
            [(&a + &b, &x + &y), (&a * &b, &x * &y), (OrdinalBuf::pow(&a, &b), (&x).pow(&y))]
        {
            if let Some(ours) = to_transfinite(&ours) {
                assert_eq!(ours, theirs, "{a}, {b}");
                compared += 1;
            }
        }
    }
    assert!(compared > 11_000);
}
