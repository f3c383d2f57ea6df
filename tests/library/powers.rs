//! `Power`'s `checked`, `fixed` and `ratio`.

use aryabhata::Rounding::{Floor, Nearest};
use aryabhata::{AnyInt, Cbrt, Error, Power, Root, Sqrt};
use dashu_int::UBig;
use num_bigint::BigInt;
use quickcheck::Gen;

use crate::support::fractions::near_powers;
use crate::support::inputs::{STRIDE, below, ones, pattern};
use crate::support::powers::{
    Call, Outcome, Parameters, assert_is_floor, check_at_any_exponent, hard_exponent,
};
use crate::support::types::Value;
use crate::support::{big, root};

/// The answers in each rounding mode for a positive power that is `halves / 2`, or just over that
/// if `is_over`. `place` is the exponent of the last digit.
pub fn rounded(halves: &BigInt, is_over: bool, place: i64) -> [Outcome; 4] {
    let (floor, is_half): (BigInt, _) = (halves >> 1, halves.bit(0));
    let rounds_up = [false, false, is_half || is_over, is_half && (is_over || floor.bit(0))];
    rounds_up.map(|rounds_up| Ok((&floor + u8::from(rounds_up), place)))
}

#[test]
fn known_values() {
    assert_eq!(Root::<2, 2>::pow(-1).fixed(2u32 << 16, 16, Nearest), Ok(46341));
    assert_eq!(Root::<10, 365>::pow(91).ratio(105u64, 100, 18, Floor), Ok(1_012238406961043725));
    assert_eq!(Root::<65535, 5>::pow(14).ratio(128u32, 255, 1, Nearest), Ok(9514));
    let altimeter = Root::<10, 1_000_000>::pow(190_263);
    assert_eq!(altimeter.ratio(90_000u32, 101_325, 9, Nearest), Ok(977_701_728));
    assert_eq!(Cbrt::pow(2).ratio(-8, 27, 4, Nearest), Ok(4444));
    assert_eq!(Power::new(255, 20, 9).unwrap().fixed(128u8, 1, Nearest), Ok(55));
    for (at, operands, floor) in [
        ((10, 1, 31_536_000_000), [105, 100], "1000000000001547125"),
        ((10, 600000000000000001, 399999999999999999), [9, 10], "853814968245462419"),
        // This is e, less a part in 2·10^18.
        ((10, 10i64.pow(18), 1), [10u64.pow(18) + 1, 10u64.pow(18)], "2718281828459045234"),
    ] {
        assert_eq!(check_by_intervals(at, &operands.map(BigInt::from), 18), Some(big(floor)));
    }
}

#[test]
fn the_exponent_is_in_lowest_terms() {
    assert_eq!(Root::<10, 6>::pow(2), Cbrt::pow(1));
    assert_eq!(Root::<10, 6>::pow(2).checked(-8, Floor), Some(-2));
    assert_eq!(Power::new(10, i64::MIN, 1 << 63), Power::new(10, -1, 1));
    assert_eq!(Power::new(10, 0, u64::MAX), Ok(root(10, 2).pow(0)));
    assert_eq!(
        format!("{:?}", Sqrt::pow(i64::MIN)),
        "Power { base: 10, exponent: -4611686018427387904/1 }"
    );
    assert_eq!(Power::new(1, 1, 0), Err(Error::BaseTooSmall));
    assert_eq!([0, 1].map(|p| Power::new(2, p, 0)), [Err(Error::ZeroDegree); 2]);
}

#[test]
fn every_power_of_small_numbers() {
    let small = || (-4..=4).chain([-128, 127, 255]).map(BigInt::from);
    for (p, q) in (-4..=4).flat_map(|p| (1..=4).map(move |q| (p, q))).step_by(STRIDE) {
        for (a, (base, places)) in
            small().flat_map(|a| [(10, 0), (2, 3), (6, 2)].map(|at| (a.clone(), at)))
        {
            Call::Fixed((base, p, q), places).check(std::slice::from_ref(&a));
            small().for_each(|b| Call::Ratio((base, p, q), places).check(&[a.clone(), b]));
        }
    }
}

#[test]
fn agree_with_the_oracle() {
    let g = &mut Gen::from_size_and_seed(0, 23);
    for _ in 0..600 / STRIDE {
        let (bits, limit) =
            (*g.choose(&[7, 16, 63, 128, 255, 448]).unwrap(), *g.choose(&[5, 12, 90]).unwrap());
        let base = *g.choose(&[2, 3, 10, 10, 255, u32::MAX]).unwrap();
        let at = (base, below(g, 2 * limit) as i64 - limit as i64, 1 + below(g, limit));
        let places = below(g, bits / u64::from(base.ilog2()) + 1) as u32;
        let lengths = [1 + below(g, bits), below(g, 3)];
        let a: BigInt = pattern(g, lengths[0]) * *g.choose(&[1, 1, -1]).unwrap();
        let b = pattern(g, (lengths[0] + lengths[1]).max(2) - 1);
        let near_one = (BigInt::from(base).pow(places) * pattern(g, 40)) >> 39;
        Call::Ratio(at, places).check(&[a.clone(), b]);
        [a, near_one].into_iter().for_each(|n| Call::Fixed(at, places).check(&[n]));
    }
}

/// The ratio is `(u/v)^q`, so its power is `(u/v)^p`. That is exact if `v^p` divides `base^places`,
/// and can be a tie if `v^p` divides `2·base^places`.
#[test]
fn exact_powers_ties_and_their_neighbours() {
    let g = &mut Gen::from_size_and_seed(0, 24);
    for _ in 0..300 / STRIDE {
        let (base, v) = *g
            .choose(&[
                (2, 2),
                (10, 2),
                (10, 5),
                (10, 10),
                (12, 3),
                (45, 15),
                (7, 1),
                (u32::MAX, 257u32),
            ])
            .unwrap();
        let bits = *g.choose(&[16, 63, 128, 255, 448]).unwrap();
        let u_bits = 1 + below(g, 5);
        let u = pattern(g, u_bits);
        let limit = bits / u_bits.max(u64::from(v.ilog2()) + 1);
        let [p, q] = [0; 2].map(|_| 1 + below(g, limit.min(40)));
        let common = pattern(g, (limit - q).max(1));
        for [a, b] in near_powers([&u, &v.into(), &common], q as u32) {
            for places in [p - 1, p, p + 1].map(|places| places as u32) {
                Call::Ratio((base, p as i64, q), places).check(&[a.clone(), b.clone()]);
            }
            Call::Ratio((base, -(p as i64), q), p as u32).check(&[b, a]);
        }
    }
}

/// Checks an inexact power in every type by interval arithmetic, and returns it rounded down.
fn check_by_intervals(
    at @ (base, p, q): Parameters,
    operands: &[BigInt; 2],
    places: u32,
) -> Option<BigInt> {
    // `floor + nearest` is twice the power, rounded down: the power with one more binary place.
    let [a, b] = operands.each_ref().map(|n| AnyInt(UBig::from_big(n).unwrap()));
    let power = Power::new(base, p, q).unwrap();
    let [floor, nearest] =
        [Floor, Nearest].map(|rounding| power.ratio(&a, &b, places, rounding).unwrap().to_big());
    assert_is_floor(&floor, operands, at, places.into());
    let halves = &floor + nearest;
    assert_is_half(&halves, operands, at, places);
    Call::Ratio(at, places).check_against(operands, &rounded(&halves, true, 0));
    Some(floor)
}

/// Asserts that twice the power is above `halves` if `halves` is odd, and below `halves + 1` if it
/// is even.
fn assert_is_half(halves: &BigInt, [a, b]: &[BigInt; 2], (base, p, q): Parameters, places: u32) {
    let (above, below) = if p < 0 { (b, a) } else { (a, b) };
    let (p, q, odd) = (p.unsigned_abs().into(), u128::from(q), halves | BigInt::from(1));
    let unit = BigInt::from(base).pow(places) * 2;
    let order = crate::support::oracle::order_of_powers([
        &[(&odd, q), (below, p)],
        &[(&unit, q), (above, p)],
    ]);
    assert_eq!(order, Some(odd.cmp(&(halves + 1)).then(std::cmp::Ordering::Greater)));
}

#[test]
fn exponents_of_up_to_64_bits() {
    let g = &mut Gen::from_size_and_seed(0, 25);
    let sizes =
        [1, 3, 1 << 20, (1 << 32) - 1, 1 << 32, 10u64.pow(18) + 3, i64::MAX as u64, u64::MAX];
    for (p, q) in sizes
        .into_iter()
        .flat_map(|p| sizes.map(|q| (p, q)))
        .filter(|(p, q)| p != q && p.max(q) > &3)
    {
        for (base, places, bits) in [(10, 17, 63), (2, 120, 128), (7, 150, 448)] {
            let p = if p == u64::MAX { i64::MIN } else { p as i64 * g.choose(&[1, -1]).unwrap() };
            // The ratio is so near to 1 that its scaled power has about the length of
            // `base^places`.
            let gap = (p.unsigned_abs() / q).checked_ilog2().map_or(0, |log| u64::from(log) + 1);
            let b = pattern(g, bits.max(gap + 3) - 1);
            let a = &b + pattern(g, b.bits() - gap);
            check_by_intervals((base, p, q), &[a, b], places);
        }
    }
}

/// The longer the exponent's terms, the nearer the power is to a rounding boundary: from within the
/// first stage's error, to beyond the second stage's low precision.
#[test]
fn powers_that_are_hard_to_round() {
    let (g, mut count) = (&mut Gen::from_size_and_seed(0, 26), 0);
    for term_bits in (14..=63).step_by(STRIDE) {
        for (bits, base, places) in [(16, 255, 1), (32, 10, 9), (32, 2, 16), (63, 10, 18)] {
            let b = pattern(g, bits);
            // A ratio near 1 has an exponent too large for the first stage.
            let a = if term_bits % 3 == 0 { &b - 1 } else { pattern(g, bits - 1) };
            let (operands, halves) = ([a, b], pattern(g, bits) + below(g, 3));
            if let Some(at) = hard_exponent(&operands, &halves, (base, places), term_bits) {
                check_at_any_exponent(at, &operands, places);
                count += 1;
            }
        }
    }
    assert!(count > 150 / STRIDE, "{count}");
}

#[test]
fn exact_powers_with_exponents_of_64_bits() {
    let (seven, unit) = (BigInt::from(7), BigInt::from(10).pow(18));
    for (p, q) in [(i64::MAX, u64::MAX), (i64::MIN, 1), (i64::MAX, 1), (1, u64::MAX), (-3, 1 << 63)]
    {
        let exactly_one = rounded(&(&unit * 2), false, 0);
        Call::Ratio((10, p, q), 18).check_against(&[seven.clone(), seven.clone()], &exactly_one);
        Call::Fixed((10, p, q), 18).check_against(std::slice::from_ref(&unit), &exactly_one);
        // These are within 2^-190 of 1, on either side.
        let [above, below] = [&unit * 2, &unit * 2 - 1].map(|halves| rounded(&halves, true, 0));
        let (more, less) = if p > 0 { (above, below) } else { (below, above) };
        Call::Ratio((10, p, q), 18).check_against(&[ones(320), ones(320) - 1], &more);
        Call::Ratio((10, p, q), 18).check_against(&[ones(320) - 1, ones(320)], &less);
    }
    let signs =
        [i64::MAX, i64::MIN].map(|p| Power::new(2, p, u64::MAX).unwrap().checked(-1i8, Floor));
    assert_eq!(signs, [Some(-1), Some(1)]);
}

/// Computed exactly, this radicand would have 10^9 bits.
#[cfg(feature = "alloc")]
#[test]
fn a_long_exact_power_is_recognised() {
    let (p, q) = (19_999, 20_000);
    let operands = [BigInt::from(3).pow(q), BigInt::from(2).pow(q)];
    let halves = BigInt::from(3).pow(p) * 2;
    Call::Ratio((2, p.into(), q.into()), p).check_against(&operands, &rounded(&halves, false, 0));
    Call::Ratio((2, p.into(), q.into()), p - 1)
        .check_against(&operands, &rounded(&(halves >> 1), false, 0));
}

#[test]
fn absurd_sizes_are_refused_at_once_and_tiny_powers_are_rounded() {
    let refused = [(); 4].map(|()| Err(Error::ResultTooLarge));
    for (p, q) in [(i64::MAX, 1), (1 << 40, 3), (1 << 62, (1 << 30) + 1)] {
        for operands in [[3, 2], [10, 1], [127, 100]].map(|pair| pair.map(BigInt::from)) {
            Call::Ratio((10, p, q), 1).check_against(&operands, &refused);
            Call::Ratio((10, -p, q), 1).check_against(&operands, &rounded(&BigInt::ZERO, true, 0));
        }
    }
    Call::Fixed((u32::MAX, i64::MIN, u64::MAX), u32::MAX).check_against(&[2.into()], &refused);
}

/// Without `alloc`, a type that grows computes these in its own arithmetic.
#[test]
fn long_numbers() {
    let (a, b) = (ones(11_000), ones(9000) * 3u8);
    for (p, q) in [(2, 3), (-3, 2), (0, 1)] {
        Call::Ratio((10, p, q), 900).check(&[a.clone(), b.clone()]);
        Call::Fixed((6, p, q), 4000).check(std::slice::from_ref(&a));
        Call::Floating((2, p, q), -11_000, 6000).check(std::slice::from_ref(&a));
    }
    Call::GeometricMean.check(&[a, -b, 5.into()]);
}
