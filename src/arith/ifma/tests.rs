use std::vec;
use std::vec::Vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::word::to_big;

/// Two operands of `len` words: all ones, which maximises both the lanes' sums and the part that a
/// short product omits, and pseudo-random words.
pub(crate) fn shapes(len: usize) -> [Vec<u64>; 2] {
    let noise = |i: usize| ((i + len) as u64 | 1 << 20).wrapping_pow(33).rotate_left(i as u32);
    [vec![u64::MAX; len], (0..len).map(noise).collect()]
}

fn check(operands: [&[u64]; 2], from: usize, len: usize) {
    let exact = (to_big(operands[0]) * to_big(operands[1])) >> (64 * from);
    let products = [Ifma::detect().unwrap(), Ifma::Emulated].map(|ifma| {
        let scratch = ifma.scratch(operands[0].len(), operands[1].len()).unwrap();
        let (mut out, mut scratch) = (vec![!0; len], vec![!0; scratch + from % 8]);
        ifma.short_product(&mut out, operands, from, &mut scratch[from % 8..]);
        to_big(&out)
    });
    assert_eq!(products[0], products[1]);
    let modulus = BigUint::ONE << (64 * len);
    let lost = (exact + &modulus - &products[0]) % modulus;
    assert!(lost < BigUint::ONE << if from == 0 { 0 } else { 13 }, "from {from}, {len} words");
}

/// Two blocks are 13 words, so the alignment of blocks to words repeats with that period.
#[test]
fn short_products_at_every_alignment() {
    for (a, b) in (8..=21).flat_map(|a| [8, 13, 14, 27].map(|b| (a, b))) {
        for (a, b) in shapes(a).iter().zip(&shapes(b)) {
            for from in 0..a.len() + b.len() + 8 {
                check([a, b], from, 1 + from % 15);
                check([a, a], from, 2 * a.len() + 1);
            }
        }
    }
}

#[test]
fn the_longest_operands_fill_the_lanes_without_overflow() {
    let longest =
        (8..).take_while(|&len| Ifma::Emulated.scratch(len, len).is_some()).last().unwrap();
    let [a, b] = [longest, longest + 100].map(|len| vec![u64::MAX; len]);
    for from in longest - 13..longest {
        check([&a, &a], from, 20);
        check([&a, &b], from, 20);
    }
    assert_eq!(Ifma::Emulated.scratch(7, 100), None);
}
