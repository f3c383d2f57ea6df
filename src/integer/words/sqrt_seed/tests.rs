use num_bigint::BigUint;

use super::*;

#[test]
fn the_polynomial_keeps_its_bound_for_every_input() {
    for a in 1u32 << 12..1 << 14 {
        let y = polynomial_reciprocal(Word::from(a) << (W - 14)) as f64 / 16384.0;
        let ratio = |a: u32| y * 2.0 * (f64::from(a) / 16384.0).sqrt();
        assert!(ratio(a + 1) <= 1.0 && ratio(a) > 1.0 - (-8.3f64).exp2(), "{a}");
    }
}

#[test]
fn reciprocals_keep_their_bounds() {
    let tops = (1 << (W - 2)..=Word::MAX).step_by((Word::MAX / 20_011) as usize);
    for (top, rest) in tops.chain([Word::MAX]).flat_map(|top| [(top, 0), (top, Word::MAX)]) {
        let a = [rest, rest, rest, top];
        let value = word::to_big(&a);
        let exact = ((BigUint::from(1u8) << (8 * W - 2)) / value).sqrt();
        for (one_word, two_words) in [
            (reciprocal::<true>(top), leading_sqrt::<true>(a).reciprocal),
            (reciprocal::<false>(top), leading_sqrt::<false>(a).reciprocal),
        ] {
            assert!((&exact - (BigUint::from(one_word) << W)) << W < &exact * 20u8, "{a:x?}");
            assert!(&exact - two_words < BigUint::from(1u32 << 13), "{a:x?}");
        }
    }
}
