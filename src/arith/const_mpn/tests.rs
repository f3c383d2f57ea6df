use num_bigint::BigUint;

use super::*;
use crate::arith::word::to_big;

/// Powers of two, their neighbours and arbitrary numbers, of lengths on both sides of each word.
fn numbers() -> impl Iterator<Item = Number> + Clone {
    [1, 2, 31, 32, 33, 63, 64, 65, 96, 127, 128, 129, 159].into_iter().flat_map(|bits: u32| {
        let power = BigUint::from(1u8) << bits;
        [&power - 1u8, &power + 1u8, BigUint::from(7u8).pow(99) % &power, power].map(|n| {
            core::array::from_fn(|i| (&n >> (i * W) & BigUint::from(Word::MAX)).try_into().unwrap())
        })
    })
}

#[test]
fn each_operation_agrees_with_the_oracle() {
    let modulus = BigUint::from(1u8) << (LEN * W);
    for a in numbers() {
        let big = to_big(&a);
        assert_eq!(bits(&a) as u64, big.bits());
        assert_eq!(Some(trailing_zeros(&a) as u64), big.trailing_zeros());
        assert_eq!(to_big(&from_u128(low_u128(&a))), &big & BigUint::from(u128::MAX));
        for shift in -200..200i32 {
            let expected = (&big << shift.max(0)) >> (-shift).max(0);
            assert_eq!(to_big(&shifted::<LEN>(&a, shift)), expected % &modulus);
        }
        for b in numbers() {
            let (mut sum, mut remainder, other) = (a, a, to_big(&b));
            assert_eq!(compare(&a, &b), big.cmp(&other));
            assert_eq!(add(&mut sum, &b), &big + &other >= modulus);
            assert_eq!(to_big(&sum), (&big + &other) % &modulus);
            subtract(&mut sum, &b);
            assert_eq!(sum, a);
            let quotient = divide(&mut remainder, &b);
            assert_eq!([to_big(&quotient), to_big(&remainder)], [&big / &other, &big % &other]);
        }
    }
}
