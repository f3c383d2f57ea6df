use num_bigint::BigUint;

use super::*;

/// `⌊2^80·log2(n)⌋` or one less, by repeated squaring at 256 bits.
fn oracle_log2(n: u128) -> BigUint {
    let (mut log, mut mantissa) = (BigUint::from(n.ilog2()), BigUint::from(n) << (256 - n.ilog2()));
    for _ in 0..80 {
        mantissa = mantissa.pow(2) >> 256;
        let bit = mantissa.bits() - 257;
        (log, mantissa) = (2u8 * log + bit, mantissa >> bit);
    }
    log
}

/// Both ends of each of 32 pieces of [0, 1) in Q64, and arbitrary points.
fn fractions() -> impl Iterator<Item = u64> {
    let ends =
        (0..32u64).flat_map(|piece| (-3..3).map(move |i| (piece << 59).wrapping_add_signed(i)));
    ends.chain((1..2000u64).map(|i| i.pow(3).wrapping_mul(0x9e37_79b9_7f4a_7c15)))
}

#[test]
fn a_logarithm_is_within_its_error() {
    let wide = fractions().map(|t| 1 << 127 | u128::from(t) << 63 | u128::from(u64::MAX >> 1));
    for n in wide.flat_map(|n| [n, n >> 37, n >> 64, n >> 96]).chain(1..300) {
        let Log { whole, fraction } = log2(n);
        let found = BigUint::from((whole as u128) << 64 | u128::from(fraction)) << 16;
        let (expected, error) = (oracle_log2(n), LOG_ERROR << 16);
        assert!(found < &expected + error && expected < found + error, "{n}");
    }
}

#[test]
fn a_power_of_two_is_just_too_small() {
    for t in fractions() {
        let (power, log) = (exp2(t), BigUint::from(62 << 64 | u128::from(t)) << 16);
        assert!(oracle_log2(power.into()) <= log, "{t}");
        assert!(oracle_log2((power + EXP_ERROR).into()) > log, "{t}");
    }
}

#[test]
fn a_negative_logarithm_is_multiplied_exactly() {
    let value = |log: Log| i128::from(log.whole) << 64 | i128::from(log.fraction);
    for (fraction, n) in fractions().zip([0, 1, 77, u32::MAX].into_iter().cycle()) {
        let log = Log { whole: -1074, fraction };
        assert_eq!(value(log.times(n)), value(log) * i128::from(n));
    }
}
