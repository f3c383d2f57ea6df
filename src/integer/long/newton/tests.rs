use std::vec;
use std::vec::Vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::arena::Memory;
use crate::arith::thresholds::SHORT_PRODUCT;
use crate::arith::word::to_big;

fn words(n: &BigUint) -> Vec<Word> {
    let bytes = n.to_bytes_le();
    bytes
        .chunks(W / 8)
        .map(|bytes| bytes.iter().rfold(0, |word: Word, &byte| word << 8 | Word::from(byte)))
        .collect()
}

/// Roots of `bits` bits: a pseudorandom one, the smallest, the largest, one with a long run of
/// zeros and one with a long run of ones.
fn roots(bits: usize) -> [BigUint; 5] {
    let min = BigUint::ONE << (bits - 1);
    let noise = BigUint::from(3u8).pow(bits as u32) % &min;
    let runs = [&min + (&noise >> (bits / 2)), &min + (&noise >> (bits / 2) << (bits / 2)) - 1u8];
    let [zeros, ones] = runs;
    [&min + noise, min.clone(), (min << 1) - 1u8, zeros, ones]
}

/// The radicands are perfect powers, so the root is known exactly, and an estimate that is high at
/// all exceeds it.
fn check(bits: usize, k: u32, has_heap: bool) {
    let degree = Degree::new(k).unwrap();
    let len = words_for(bits, degree);
    for root in roots(len * W) {
        let (n, mut found) = (words(&root.pow(k)), vec![!0; len]);
        let scratch = &mut vec![!0; if has_heap { 0 } else { 8 * len + 32 }];
        root_mantissa(
            &mut found,
            &n,
            degree,
            bits,
            Arena::dirty(scratch, Memory::heap_if(has_heap)),
        )
        .unwrap();
        let found = to_big(&found);
        assert!(found <= root && (&root - found) << bits <= root, "{bits} bits at degree {k}");
    }
}

/// At each degree, some of these precisions leave no bit to spare in the last word, or in a step.
#[test]
fn the_root_is_never_high_and_is_good_to_its_bits() {
    for k in [3, 4, 5, 8, 17, MAX_DEGREE] {
        for bits in (NEWTON_SEED * W - 3..5 * NEWTON_SEED * W).step_by(if k < 6 { 29 } else { 401 })
        {
            let max = words_for(bits, Degree::new(k).unwrap()) * W - (2 + k as usize + ERROR_BITS);
            check(bits, k, true);
            check(max, k, false);
        }
    }
}

#[test]
fn a_seed_of_any_length_keeps_its_bounds() {
    for (k, bits) in [3, 7, MAX_DEGREE]
        .into_iter()
        .flat_map(|k| (1..=NEWTON_SEED + 1).map(move |len| (k, len * W)))
    {
        let max = words_for(bits, Degree::new(k).unwrap()) * W - (2 + k as usize + ERROR_BITS);
        [bits, max, max.max(2 * W) - W].into_iter().for_each(|bits| check(bits, k, false));
    }
}

#[test]
fn a_square_root_from_each_kind_of_seed_keeps_its_bounds() {
    let seed = NEWTON_SQRT_SEED.get();
    for len in (5..60).chain([seed - 1, seed + 1, 2 * seed + 9]) {
        check(len * W - (4 + ERROR_BITS), 2, len % 2 == 0 || len > seed);
    }
}

#[test]
fn a_root_whose_short_products_come_from_full_ones_keeps_its_bounds() {
    for (k, times) in [(2, 9), (3, 2), (3, 5), (6, 3)] {
        check(times * SHORT_PRODUCT.get() * W, k, true);
    }
}
