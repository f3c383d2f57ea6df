use std::vec;
use std::vec::Vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::arena::Memory;
use crate::arith::word::{W, to_big};

/// Words of all ones make the omitted part as large as it can be. The arena is empty, so IFMA is
/// not used.
#[test]
fn a_schoolbook_short_product_is_never_too_large_and_loses_under_two_ulps_a_row() {
    let lengths = || (1..14).chain([16, 17, 27]);
    for (a_len, b_len, seed) in
        lengths().flat_map(|a| lengths().flat_map(move |b| [(a, b, 0), (a, b, 0x9e37_79b1)]))
    {
        let number = |len: Word| {
            Vec::from_iter((0..len).map(|i| !(i + len).wrapping_pow(29).wrapping_mul(seed)))
        };
        let (a, b) = (number(a_len), number(b_len));
        for (from, len) in
            (0..a.len() + b.len() + 2).flat_map(|from| [2, 5, 8, 11, 17, 60].map(|len| (from, len)))
        {
            let mut out = vec![!0; len];
            product(&mut out, [&a, &b], from, Arena::dirty(&mut [], Memory::Stack)).unwrap();
            let (exact, modulus) =
                ((to_big(&a) * to_big(&b)) >> (from * W), BigUint::ONE << (len * W));
            let max_error = if from == 0 { 0 } else { 2 * a_len.min(b_len) };
            assert!(
                (exact + &modulus - to_big(&out)) % modulus <= max_error.into(),
                "{a_len}, {b_len}, from {from}"
            );
        }
    }
}
