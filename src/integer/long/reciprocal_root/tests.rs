use std::vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::arena::Memory;
use crate::arith::word::Word;

#[test]
fn the_result_is_within_its_error_bound() {
    let noise = |i: usize| (i as Word + 77).wrapping_pow(33) | 1;
    let numbers = [vec![1], vec![3], vec![Word::MAX; 20], (0..9).map(noise).collect()];
    for (len, n) in [0, 1, 2, 5, 13].into_iter().flat_map(|l| numbers.iter().map(move |n| (l, n))) {
        let len = MIN_LEN + len;
        for (k, exponent) in [(1, 0), (2, 0), (2, 1), (3, -700), (17, 5), (365, 1000)] {
            let scratch = &mut vec![Word::MAX; 4 * (len + 1)];
            let mut arena = Arena::dirty(scratch, Memory::Stack);
            let [mut y, mut s] = [(); 2].map(|()| Float::one(len, &mut arena).unwrap());
            s.set(n, exponent);
            reciprocal_root(&mut y, &s, k.into(), arena).unwrap();

            // s·y^k is below 1 with the allowance taken off y, and above 1 with it added.
            let (bits, mantissa) = ((len * W) as WideCount, word::to_big(y.mantissa()));
            let allowance = (&mantissa * ROUNDINGS * 4u8 * (len + 1)) >> (len * W);
            let power = |y: BigUint| y.pow(k) * word::to_big(s.mantissa());
            let one = BigUint::from(1u8)
                << (bits - s.exponent + (bits - y.exponent) * WideCount::from(k));
            assert!(power(&mantissa - &allowance) < one && one < power(mantissa + allowance));
        }
    }
}
