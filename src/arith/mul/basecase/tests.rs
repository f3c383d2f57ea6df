use std::vec::Vec;

use super::*;
use crate::arith::word::{W, to_big};

/// Words of all ones, from the seed 0, make the omitted columns as large as they can be.
#[test]
fn mul_high_is_never_too_large_and_under_len_ulps_too_small() {
    for (len, seed) in (1..=34).flat_map(|len| [0, 0x9e37_79b1].map(|seed| (len, seed))) {
        for (t_used, used) in [(len, len), (len / 2 + 1, len), (len / 2 + 1, len / 3 + 1)] {
            let number = |used: usize| -> Vec<Word> {
                let word = |i: usize| !(i as Word + 7).wrapping_pow(9).wrapping_mul(seed);
                (0..=len).map(|i| if i + used > len { word(i + used) } else { 0 }).collect()
            };
            let (mut dense, mut sparse, b) = (number(t_used), number(t_used), number(used));
            let exact = to_big(&dense[1..]) * to_big(&b[1..]);
            let mut portable = dense.clone();
            mul_high_by(AddMulKernel::PORTABLE, &mut portable, &b).unwrap();
            mul_high(&mut dense, &b).unwrap();
            mul_high_sparse(&mut sparse, t_used, &b, used).unwrap();
            assert!(dense == portable && sparse == portable, "{len} words");
            assert!((exact - (to_big(&dense[1..]) << (len * W))) >> (len * W) < len.into());
        }
    }
}

/// The lengths put the end of `out` at every place in a block of rows.
#[test]
fn a_low_square_is_exact_at_every_length() {
    for (len, seed) in (1..=26).flat_map(|len| [0, 0x9e37_79b1].map(|seed| (len, seed))) {
        let word = |i: Word| !(i + 7).wrapping_pow(29).wrapping_mul(seed);
        let a = Vec::from_iter((0..len).map(word));
        for out_len in 1..=2 * a.len() + 9 {
            let mut out = std::vec![!0; out_len];
            sqr_low(&mut out, &a).unwrap();
            let modulus = num_bigint::BigUint::ONE << (out_len * W);
            assert_eq!(to_big(&out), to_big(&a).pow(2) % modulus, "{len} words to {out_len}");
        }
    }
}
