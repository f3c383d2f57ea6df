//! Rationals, powers, lists and floats on every kind of number, against the rational oracle.

#![no_main]

#[allow(dead_code, unused_macros, unused_imports, reason = "each target takes a part")]
mod input;
#[path = "../../tests/support/mod.rs"]
mod support;

use arbitrary::{Result, Unstructured};
use num_bigint::{BigInt, BigUint};
use support::fractions::{check_fixed, check_product, check_ratio, near_powers};
use support::powers::{Call, check_at_any_exponent, check_expansion, check_floats, hard_exponent};
use support::squares::{Places, check_std_dev, check_unit_vector};

fn fuzz(mut u: Unstructured) -> Result<()> {
    let max_bits = *u.choose(&[8, 16, 32, 64, 96, 128, 256, 1088])?;
    let (seed, shape, is_negative): (u16, u8, bool) = u.arbitrary()?;
    let (p, count, float): (i8, u8, u64) =
        (u.int_in_range(-20..=20)?, u.int_in_range(0..=12)?, u.arbitrary()?);
    let other = BigInt::from_signed_bytes_le(u.arbitrary()?) % (BigInt::from(1) << max_bits);
    let small = BigInt::from(u.arbitrary::<u8>()?);

    let mut case = input::case(u, max_bits)?;
    // The oracle computes the radicand exactly, so the degree must stay small.
    case.k = case.k.min(1 + case.k % 150);
    let (roots, n) = (support::root(case.base, case.k), if is_negative { -case.n } else { case.n });
    let places = u32::from(seed) % (max_bits as u32 / case.base.ilog2() + 3);
    let at = (case.base, i64::from(p), u64::from(case.k));
    let list = || {
        [&n, &other, &small, &(&n - 1)]
            .into_iter()
            .cycle()
            .take(count.into())
            .cloned()
            .collect::<Vec<_>>()
    };
    match shape % 17 {
        0 => check_fixed(roots, &n, places),
        1 => check_ratio(roots, &[n, other], places),
        2 => check_product(roots, &[n, other]),
        3 => check_product(roots, &[n.clone(), other, n, small]),
        4 => Call::Ratio(at, places).check(&[n, other]),
        5 => Call::Floating(at, (seed % 41).cast_signed() as i64 - 20, places + 1).check(&[n]),
        6 => Call::FloatingRatio(at, places + 1).check(&[n, other]),
        7 => [Call::Norm(case.k), Call::PowerMean(case.k)]
            .into_iter()
            .for_each(|call| call.check(&list())),
        8 => Call::GeometricMean.check(&list()),
        9 => check_floats(f64::from_bits(float), f32::from_bits(float as u32), at),
        // Small operands and many places, which select Newton's iteration for the reciprocal root.
        12 => {
            let (at, operands) = (
                (case.base, at.1 % 3, 2 + at.2 % 5),
                [n % (1u64 << (count * 5)), other % 0x1_0000 + small],
            );
            let places = u32::from(seed) % (9000 / case.base.ilog2());
            check_expansion(at, &operands, places);
            Call::Ratio(at, places).check(&operands);
        }
        // The two stages, at an exponent of up to 64 bits. The second shape is hard to round.
        13 | 14 => {
            let width = max_bits.min(128) as u32;
            let [a, b, halves] =
                [n, other, float.into()].map(|n| n.magnitude() % (BigUint::ONE << width));
            let (operands, places) =
                ([a.into(), b.into()], places % (width / case.base.ilog2() + 1));
            let at = match shape % 17 {
                13 => Some((
                    case.base,
                    (float as i64) >> (count * 5),
                    (float.reverse_bits() >> (seed % 64)).max(1),
                )),
                _ => hard_exponent(
                    &operands,
                    &halves.into(),
                    (case.base, places),
                    3 + u64::from(count) * 5,
                ),
            };
            at.into_iter().for_each(|at| check_at_any_exponent(at, &operands, places));
        }
        // The second shape is a multiple of a short list, whose results may be exact or nearly so.
        15 | 16 => {
            let values = match shape % 17 {
                15 => [n, other, small],
                _ => [&n * p, &n * count, n * (&small % 16) + other % 2],
            };
            let bits = u32::from(seed) % (max_bits as u32 + 3);
            let places =
                if float % 2 == 0 { Places::Binary(bits) } else { Places::Decimal(bits * 3 / 10) };
            check_unit_vector(&values, places);
            check_std_dev(&values, 3 + usize::from(count), case.k % 4, places);
        }
        shape_left => {
            let u = &n >> (n.bits() - n.bits() / u64::from(case.k));
            let near = near_powers([&u, &small, &(other % 16)], case.k);
            let operands = &near[usize::from(shape / 17) % near.len()];
            match shape_left {
                10 => check_ratio(roots, operands, places),
                _ => Call::Ratio(at, places).check(operands),
            }
        }
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The only error is running out of bytes.
    _ = fuzz(Unstructured::new(bytes));
});
