use std::vec::Vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::word::{W, to_big};

/// Words of all ones, from the seed 0, make the omitted columns and every carry as large as they
/// can be.
#[test]
fn a_block_of_rows_is_added_to_what_is_there_within_its_error_bound() {
    let Some(adx) = Adx::detect() else { return };
    for (a_len, seed) in (1..20).flat_map(|len| [0, 0x9e37_79b1].map(|seed| (len, seed))) {
        let word = |i: usize| !(i as Word + 7).wrapping_pow(29).wrapping_mul(seed);
        let (a, block) =
            (Vec::from_iter((0..a_len).map(word)), core::array::from_fn(|i| word(i + 40)));
        for (from, len) in (0..=a_len).flat_map(|from| (1..30).map(move |len| (from, len))) {
            let mut out =
                Vec::from_iter((0..len).map(|i| if i < a_len - from { word(i + 50) } else { 0 }));
            let exact = to_big(&out) + ((to_big(&a) * to_big(&block)) >> (from * W));
            addmul_short(adx, &mut out, &a, &block, from).unwrap();
            let (modulus, max_error) =
                (BigUint::ONE << (len * W), if from == 0 { 0 } else { ROWS });
            let error = (exact + &modulus - to_big(&out)) % modulus;
            assert!(error <= max_error.into(), "{a_len} words, {len} from {from}");
        }
    }
}
