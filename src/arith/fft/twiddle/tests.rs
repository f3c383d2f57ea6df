use num_bigint::BigInt;
use num_traits::FromPrimitive;

use super::*;

/// `e^(πi·turn / 2^64)` with 200 bits after the point, from its power series.
fn exact(turn: u128) -> [BigInt; 2] {
    let arctan = |x: u32| -> BigInt {
        let term =
            |j: u32| (BigInt::from(1 - 2 * (j as i32 % 2)) << 200) / BigInt::from(x).pow(2 * j + 1);
        (0..50).map(|j| term(j) / (2 * j + 1)).sum()
    };
    let angle: BigInt = ((arctan(5) * 16 - arctan(239) * 4) * turn) >> 64;
    let (mut sums, mut term) = ([BigInt::ZERO, BigInt::ZERO], BigInt::from(1) << 200);
    for j in 0..80 {
        sums[j % 2] += &term * (1 - (j as i32 & 2));
        term = ((term * &angle) >> 200) / (j + 1);
    }
    sums
}

#[test]
fn each_is_within_its_bound() {
    let is_within = |found: [BigInt; 2], turn, bound: BigInt| {
        let squares = found.into_iter().zip(exact(turn)).map(|(a, b)| (a - b).pow(2));
        squares.sum::<BigInt>() < bound.pow(2)
    };
    for (t, root) in HALVINGS.iter().enumerate().skip(1) {
        let found = root.map(|part| BigInt::from(part) << 138);
        assert!(is_within(found, 1 << (64 - t), BigInt::from(5) << 138));
    }
    for depth in [0, 1, 5, 17] {
        let nodes = of_depth(depth).into_iter().zip(2u64 << depth..).collect::<Vec<_>>();
        for (powers, node) in nodes.into_iter().rev().step_by(((1 << depth) / 30) | 1) {
            for (twiddle, exponent) in powers.into_iter().zip(1..) {
                let found = twiddle.map(|part| BigInt::from_f64(part * 2f64.powi(200)).unwrap());
                let turn = u128::from((4 * node).reverse_bits()) * 2 * exponent;
                assert!(is_within(found, turn, (BigInt::from(158) << 147) / 100));
            }
        }
    }
}
