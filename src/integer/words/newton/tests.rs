use std::vec;

use num_bigint::BigUint;

use super::*;

/// The seed is at its worst at both ends of the mantissa's range. Every precision is tried, since
/// the highest that a given count of steps serves has the least to spare.
#[test]
fn the_estimate_is_never_high_and_is_good_to_its_bits() {
    for (k, bits) in [3, 4, 17, 70].into_iter().flat_map(|k| (25..240).map(move |b| (k, b))) {
        let degree = Degree::new(k).unwrap();
        let len = words_for(bits, degree);
        for (word, offset) in [(0, 0), (Word::MAX, 0), (Word::MAX / 3, k / 2), (Word::MAX, k - 1)] {
            let (mut mantissa, mut root) = (vec![word; len], vec![0; len]);
            mantissa[len - 1] |= 1 << (W - 1);
            let n = Normalised { mantissa: &mantissa, offset, degree };
            estimate(&mut root, n, bits, &mut vec![0; 5 * len + 3]).unwrap();

            let zeros = (k - 1) as usize * (len * W - 1) + offset as usize;
            let (radicand, root) = (word::to_big(&mantissa) << zeros, word::to_big(&root));
            let upper: BigUint = (&root << bits) / ((BigUint::from(1u8) << bits) - 1u8) + 1u8;
            assert!(root.pow(k) <= radicand && radicand < upper.pow(k), "{bits} bits, {k}");
        }
    }
}
