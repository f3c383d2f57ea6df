//! `floating`, and `checked` on floats.

use aryabhata::Rounding::{Ceil, Floor, Nearest};
use aryabhata::{Cbrt, Error, Power, Root, Sqrt};
use num_bigint::BigInt;
use quickcheck::Gen;

use crate::powers::rounded;
use crate::support::check::ROUNDINGS;
use crate::support::inputs::{STRIDE, below, neighbours, pattern};
use crate::support::powers::{Call, assert_is_floor, check_floats, hard_exponent};
use crate::support::root;

#[test]
fn known_values() {
    assert_eq!(Sqrt::floating(2, 8, 3, Nearest), Ok((141, 2)));
    assert_eq!(Sqrt::floating(99_999, -3, 3, Nearest), Ok((100, -1)));
    assert_eq!(Cbrt::floating(2, -7, 5, Floor), Ok((58480, -7)));
    assert_eq!(Root::<2, 5>::checked(3125f64, Nearest), Some(5.0));
    assert_eq!(Root::<2, 12>::checked::<&f64>(&2.0, Nearest), Some(1.0594630943592953));
    assert_eq!(Sqrt::floating(0, 5, 0, Nearest), Ok((0, 0)));
    assert_eq!(Sqrt::floating(2, 5, 0, Nearest), Err(Error::ZeroDigits));
    assert!(Error::ZeroDigits.to_string().contains("significant digit"));
}

/// With three decimal digits or eight bits, a root may fit a byte only after it has carried.
#[test]
fn every_small_number() {
    for n in (-128..=127).step_by(STRIDE).map(BigInt::from) {
        for (at, exponent, digits) in
            [((10, 1, 31), -2, 3), ((2, 1, 9), -7, 7), ((3, -2, 3), 4, 1), ((16, 0, 1), 9, 2)]
        {
            Call::Floating(at, exponent, digits).check(std::slice::from_ref(&n));
            Call::FloatingRatio(at, digits).check(&[n.clone(), (-100).into()]);
            Call::FloatingRatio(at, digits).check(&[81.into(), n.clone()]);
        }
    }
}

#[test]
fn agrees_with_the_oracle() {
    let g = &mut Gen::from_size_and_seed(0, 26);
    for _ in 0..250 / STRIDE {
        let (bits, base) = (
            *g.choose(&[16, 63, 128, 255, 448]).unwrap(),
            *g.choose(&[2, 3, 8, 10, 10, 16, u32::MAX]).unwrap(),
        );
        let (any_p, max_q) = (below(g, 41) as i64 - 20, *g.choose(&[3, 6, 40]).unwrap());
        let at = (base, *g.choose(&[1, 1, -1, any_p]).unwrap(), 1 + below(g, max_q));
        let max = (bits as f64 / f64::from(base).log2()) as u64 + 1;
        let digits = if below(g, 2) == 0 { max } else { 1 + below(g, max) } as u32;
        let (exponent, q) = (below(g, 61) as i64 - 30, at.2 as u32);

        // Near a power of the base, the position of the root's first digit changes. Near a perfect
        // power, its last digit does.
        let lengths = [0; 2].map(|_| 1 + below(g, bits));
        let unit = BigInt::from(base).pow(below(g, max) as u32);
        let mut numbers =
            vec![pattern(g, lengths[0]), -pattern(g, lengths[1]), &unit - 1, &unit + 1, unit];
        for n in &numbers {
            Call::Floating(at, exponent, digits).check(std::slice::from_ref(n));
            Call::FloatingRatio(at, digits).check(&[n.clone(), pattern(g, lengths[1])]);
        }
        numbers.extend(neighbours(&pattern(g, (bits / at.2).max(1)), q));
        for n in numbers {
            Call::Floating(at, exponent * i64::from(q), digits).check(&[n]);
        }
    }
}

#[test]
fn a_tie_goes_to_the_even_digits() {
    let ties = [(625, 1), (1225, 1), (9025, 1), (990_025, 2)];
    let found = ties.map(|(n, digits)| Sqrt::floating(n, 0, digits, Nearest));
    assert_eq!(found, [Ok((2, 1)), Ok((4, 1)), Ok((1, 2)), Ok((10, 2))]);
    // In base 3, the greatest digit is even.
    assert_eq!(Root::<3, 2>::pow(1).floating_ratio(25, 4, 1, Nearest), Ok((2, 0)));
}

#[test]
fn exponents_at_their_limits() {
    let exactly = |n: u8, place| rounded(&(BigInt::from(n) * 2), false, place);
    let refused = [(); 4].map(|()| Err(Error::ResultTooLarge));
    for (at, n, exponent, expected) in [
        ((10, 1, 2), 4, i64::MIN, exactly(20, i64::MIN / 2 - 1)),
        ((10, 1, 1), 40, i64::MAX, exactly(40, i64::MAX)),
        ((10, 1, 1), 100, i64::MAX, refused.clone()),
        ((10, 1, 1), 4, i64::MIN, refused.clone()),
        ((10, -1, 1), 100, i64::MIN, exactly(10, i64::MAX - 2)),
        ((10, i64::MIN, 1), 10, i64::MIN, refused.clone()),
        ((10, (1 << 62) + 1, 2), 100, 0, exactly(10, 1 << 62)),
        ((10, i64::MAX, i64::MAX as u64 - 1), 10, i64::MAX - 2, exactly(10, i64::MAX - 1)),
        // The root of 9^(2^61) is 3, and its odd power 3·9^(2^60).
        ((9, (1 << 61) + 1, 1 << 62), 1, 1 << 61, exactly(27, (1 << 60) - 1)),
    ] {
        Call::Floating(at, exponent, 2).check_against(&[n.into()], &expected);
    }
    Call::Floating((10, 1, 2), 0, u32::MAX).check_against(&[2.into()], &refused);

    for (n, p, q) in [
        (3u128, i64::MAX, 5),
        (u128::MAX, -(1 << 55), 7),
        (2, 1, u64::MAX),
        (12345, i64::MIN, u64::MAX),
    ] {
        let (r, place) = Power::new(10, p, q).unwrap().floating(n, 0, 38, Floor).unwrap();
        assert_eq!(r.ilog10(), 37);
        assert_is_floor(&r.into(), &[n.into(), 1.into()], (10, p, q), -place);
    }
}

#[test]
fn floats_agree_with_the_oracle() {
    let g = &mut Gen::from_size_and_seed(0, 27);
    let exponents = [
        (1, 1),
        (1, 2),
        (1, 3),
        (1, 5),
        (1, 12),
        (1, 100),
        (-1, 1),
        (-1, 2),
        (2, 1),
        (3, 2),
        (-2, 3),
        (11, 10),
    ];
    for (p, q) in exponents {
        let edges = [
            0,
            1,
            2,
            3,
            1 << 22,
            1 << 23,
            1 << 51,
            1 << 52,
            0x3f80_0000,
            0x3ff << 52,
            0x7f80_0000,
            0x7ff << 52,
        ];
        let mut bits: Vec<u64> =
            edges.iter().flat_map(|&edge: &u64| [edge.wrapping_sub(1), edge, edge + 1]).collect();
        bits.extend((0..150 / STRIDE).map(|_| below(g, u64::MAX)));
        for bits in bits {
            check_floats(f64::from_bits(bits), f32::from_bits(bits as u32), (10, p, q));
        }
        // Mantissas with few significant bits give exact powers and ties, among the subnormal
        // numbers too.
        for _ in 0..100 / STRIDE {
            let odd = (below(g, 1 << (20 / q).max(1)) | 1).pow(q as u32) as f64;
            let [far, near] = [1074, 149].map(|max| {
                let edge = -max / p.abs() / q as i64 * q as i64;
                let shift = (below(g, 30) as i64 + if below(g, 2) == 0 { edge } else { 0 }) as i32;
                odd * 2f64.powi(shift / 2) * 2f64.powi(shift - shift / 2)
            });
            check_floats(far, near as f32, (10, p, q));
            check_floats(-far.next_up(), (near as f32).next_down(), (10, p, q));
        }
    }
}

/// Take `c = a/4 + t·2^-53`, which is a float if `t` is even, and halfway between two if it is odd.
/// Then `c³·2^57 = a³·2^51 + 3a²·t + 3a·t²·2^-51 + …`. So fix `t` modulo 128, and solve for the `t`
/// at which those terms add up to a multiple of 128. `c³` is then nearly a float, whose cube root
/// is hard to round. The three values of `a` put `c³` in each of three binades.
#[test]
fn cube_roots_that_are_hard_to_round() {
    for (a, multiple) in
        [4u128, 6, 7].into_iter().flat_map(|a| (2..80).step_by(STRIDE).map(move |m| (a, m)))
    {
        let low_bits = multiple % 2;
        let t = (((128 * multiple - 3 * a * a * low_bits) << 51) / (3 * a)).isqrt() / 128 * 128
            + low_bits;
        let cube = BigInt::from((a << 51) + t).pow(3);
        let mantissa: BigInt = (&cube + (BigInt::from(1) << 108)) >> 109;
        let distance: BigInt = cube - (&mantissa << 109);
        assert!(distance.bits() < 109 - 12, "{a}, {multiple}: the case is not hard");
        for half_shift in [-535, -25, 485] {
            let x = u64::try_from(&mantissa).unwrap() as f64
                * 2f64.powi(half_shift)
                * 2f64.powi(half_shift);
            [x.next_down(), x, x.next_up()]
                .into_iter()
                .for_each(|x| check_floats(x, f32::NAN, (2, 1, 3)));
        }
    }
    // Exact cubes of many lengths, and the floats beside them. The last is the greatest below 2^53.
    for root in (1..208_064u64).step_by(199 * STRIDE).chain([208_063]) {
        let (double, single) = (root.pow(3) as f64, (root % 256).pow(3) as f32);
        check_floats(double, single, (2, 1, 3));
        check_floats(double.next_up(), single.next_up(), (2, 1, 3));
        check_floats(double.next_down(), single.next_down(), (2, 1, 3));
    }
}

/// `floating` takes the multiword algorithms, and at 53 digits in base 2 its result is a normal
/// `f64`. The first power of each exponent is hard to round.
#[test]
fn floats_agree_with_floating_at_long_exponents() {
    let g = &mut Gen::from_size_and_seed(0, 27);
    let mut exponents = 0;
    for term_bits in (20..=63).step_by(STRIDE) {
        let (mantissa, unit) = (pattern(g, 52) | BigInt::from(1), BigInt::from(1u64 << 51));
        let halves = pattern(g, 54) + below(g, 3) + 9;
        let operands = [mantissa.clone(), unit];
        let Some((_, p, q)) = hard_exponent(&operands, &halves, (2, 50), term_bits) else {
            continue;
        };
        exponents += 1;
        let (power, mantissa) = (Power::new(2, p, q).unwrap(), u64::try_from(mantissa).unwrap());
        for (n, rounding) in ROUNDINGS.into_iter().flat_map(|r| [(mantissa, r), (mantissa + 1, r)])
        {
            let (digits, place) = power.floating(n, -51, 53, rounding).unwrap();
            let (x, expected) = (n as f64 / 2f64.powi(51), digits as f64 * 2f64.powi(place as i32));
            assert_eq!(power.checked(x, rounding), Some(expected), "{x}^({p}/{q}), {rounding:?}");
        }
    }
    assert!(exponents >= 20 / STRIDE, "only {exponents} exponents were found");
}

#[test]
fn floats_agree_with_the_processor() {
    let g = &mut Gen::from_size_and_seed(0, 28);
    for x in (0..5000).map(|_| f64::from_bits(below(g, 0x7ff << 52))) {
        let found = [(2, 1), (1, -1), (1, 2)].map(|(q, p)| root(2, q).pow(p).checked(x, Nearest));
        assert_eq!(found, [x.sqrt(), 1.0 / x, x * x].map(|y| y.is_finite().then_some(y)));
    }
}

#[test]
fn zeros_infinities_and_nan() {
    const INF: f64 = f64::INFINITY;
    for ((p, q), expected) in [
        ((1, 2), [Some(0.0), Some(0.0), Some(INF), None]),
        ((1, 3), [Some(0.0), Some(-0.0), Some(INF), Some(-INF)]),
        ((2, 3), [Some(0.0), Some(0.0), Some(INF), Some(INF)]),
        ((-1, 2), [None, None, Some(0.0), None]),
        ((-1, 3), [None, None, Some(0.0), Some(-0.0)]),
        ((0, 2), [Some(1.0); 4]),
    ] {
        for (power, rounding) in ROUNDINGS.map(|rounding| (root(2, q).pow(p), rounding)) {
            let found =
                [0.0, -0.0, INF, -INF].map(|x| power.checked(x, rounding).map(f64::to_bits));
            assert_eq!(found, expected.map(|root| root.map(f64::to_bits)), "{power:?}");
            assert_eq!([f32::NAN, -f32::NAN].map(|x| power.checked(x, rounding)), [None; 2]);
        }
    }
    let huge = Power::new(2, i64::MAX, 1).unwrap();
    assert_eq!(
        [Floor, Ceil].map(|rounding| huge.checked(0.999, rounding)),
        [Some(0.0), Some(5e-324)]
    );
    assert_eq!([1.0, -1.0, 1.001].map(|x| huge.checked(x, Floor)), [Some(1.0), Some(-1.0), None]);
    assert_eq!(root(2, u32::MAX).checked(1e300, Nearest), Some(1.0000001608337237));
}
