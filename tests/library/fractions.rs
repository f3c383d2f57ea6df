//! `fixed`, `ratio` and `product`.

use aryabhata::{AnyInt, Cbrt, Error, Root, Rounding, Sqrt, Vartime};
use crypto_bigint::U256;
use dashu_int::UBig;
use num_bigint::BigInt;
use num_integer::Integer;
use quickcheck::{Arbitrary, Gen};

use crate::support::check::ROUNDINGS;
use crate::support::fractions::{Fraction, each_kind, each_of, near_powers};
use crate::support::fractions::{check_fixed, check_product, check_ratio};
use crate::support::inputs::{Case, STRIDE, below, ones, pattern, property};
use crate::support::powers::assert_is_floor;
use crate::support::roots::Roots;
use crate::support::types::Value;
use crate::support::{big, root};

/// The degree, the base, the numerator, the denominator and the places. Then the root rounded down,
/// and what to add to it for rounding up and for rounding to nearest.
type Known = (u32, u32, &'static str, &'static str, u32, &'static str, [u8; 2]);

#[rustfmt::skip]
const KNOWN: &[Known] = &[
    // Q15: an odd count of fraction bits.
    (2, 2, "16384", "32768", 15, "23170", [1, 0]),
    // Q15: nearest is not floor.
    (2, 2, "3", "32768", 15, "313", [1, 1]),
    // Q15: rounding up leaves the type.
    (2, 2, "32767", "32768", 15, "32767", [1, 0]),
    // Q31.
    (2, 2, "1", "2147483648", 31, "46340", [1, 1]),
    // 27 decimals.
    (2, 10, "2000000000000000000000000000", "1000000000000000000000000000", 27, "1414213562373095048801688724", [1, 0]),
    // 18 decimals at the maximum of 256 bits.
    (2, 10, "115792089237316195423570985008687907853269984665640564039457584007913129639935", "1000000000000000000", 18, "340282366920938463463374607431768211455999999999", [1, 1]),
    // The same, cube root.
    (3, 10, "115792089237316195423570985008687907853269984665640564039457584007913129639935", "1000000000000000000", 18, "48740834812604276470692694885616578541", [1, 0]),
    // A price as Q64.96.
    (2, 2, "4545", "1", 96, "5341294542274603308663431498078", [1, 0]),
    // A ratio whose shifted numerator overflows 256 bits.
    (2, 2, "2500000000000000000000", "1000000000000000001", 96, "3961408125713216877696493453943", [1, 0]),
    // A reciprocal root.
    (2, 2, "1", "2", 32, "3037000499", [1, 1]),
    // A tie.
    (2, 10, "25", "4", 0, "2", [1, 0]),
    // A semitone, in a u64.
    (12, 10, "2", "1", 18, "1059463094359295264", [1, 1]),
    // A yearly rate for each day.
    (365, 10, "105", "100", 18, "1000133680617113440", [1, 0]),
    // A yearly rate for each second.
    (31536000, 10, "105", "100", 27, "1000000001547125957863212449", [1, 0]),
    // An exact root at a high degree.
    (40, 10, "12157665459056928801", "1099511627776", 18, "1500000000000000000", [0, 0]),
    // 28 decimals, where Newton's method cycles.
    (2, 10, "40000000000000000000000000003", "10000000000000000000000000000", 28, "20000000000000000000000000000", [1, 1]),
];

#[test]
fn known_values() {
    for &(k, base, a, b, places, floor, [up, nearest]) in KNOWN {
        let (roots, operands) = (root(base, k), [big(a), big(b)]);
        let is_fixed_point = operands[1] == BigInt::from(base).pow(places);
        for (rounding, more) in ROUNDINGS.into_iter().zip([0, 0, up, nearest]) {
            let root = big(floor) + more;
            let check = |found: Result<BigInt, Error>, fits: bool| {
                let expected = fits.then(|| root.clone()).ok_or(Error::ResultTooLarge);
                assert_eq!(found, expected, "{a} / {b}");
            };
            each_kind!(operands, |[a, b], width| {
                let (found, fits) = seen(roots.ratio(a, b, places, rounding), &root, width);
                check(found, fits);
            });
            each_kind!([big(a)], |[n], width| if is_fixed_point {
                let (found, fits) = seen(Roots::fixed(roots, n, places, rounding), &root, width);
                check(found, fits);
            });
        }
    }
}

/// `found` as a `BigInt`, and whether the type `T` can hold `root`.
fn seen<T: Value>(
    found: Result<T, Error>,
    root: &BigInt,
    width: Option<u64>,
) -> (Result<BigInt, Error>, bool) {
    let fits = T::from_big(root).is_some() && width.is_none_or(|width| root.bits() <= width);
    (found.map(|found| found.to_big()), fits)
}

#[test]
fn all_of_q15_and_q7() {
    fn sweep<const K: u32>() {
        for n in (i16::MIN..=i16::MAX).step_by(STRIDE) {
            let expected = Fraction::of_fixed(Root::<2, K>, &n.into(), 15);
            expected.fixed(n, None);
            u16::try_from(n).into_iter().for_each(|n| expected.fixed(n, None));
        }
        // Q7 is among these, and so is each format whose point lies beyond its bits.
        for (n, places) in (-128..=255).flat_map(|n| (0..=10).map(move |places| (n, places))) {
            let expected = Fraction::of_fixed(Root::<2, K>, &n.into(), places);
            each_of!([i8, u8], [BigInt::from(n)], |[n]| expected.fixed(n, None));
        }
    }
    sweep::<2>();
    sweep::<3>();
}

#[test]
fn every_ratio_and_product_of_small_numbers() {
    let small = || (-9..=9).chain([-128, -127, 127, 128, 255]).map(BigInt::from);
    for pair in small().flat_map(|a| small().map(move |b| [a.clone(), b])) {
        for (base, k, places) in [(10, 1, 0), (2, 1, 7), (10, 2, 1), (2, 3, 6), (3, 700, 4)] {
            check_ratio(root(base, k), &pair, places);
            check_product(root(base, k), &pair);
        }
    }
}

/// Signed operands of up to one bit length, and a number of places that brings the root to about
/// that length.
#[derive(Clone, Debug)]
struct Problem {
    case: Case,
    others: [BigInt; 2],
    places: u32,
}

impl Arbitrary for Problem {
    fn arbitrary(g: &mut Gen) -> Self {
        let mut case = Case::arbitrary(g);
        case.k = case.k.min(1 + case.k % 200);
        let bits = case.n.bits().max(1);
        let sign = |g: &mut Gen| if below(g, 5) == 0 { -1 } else { 1 };
        case.n *= sign(g);
        let others = [bits, 1 + below(g, bits)].map(|bits| pattern(g, bits) * sign(g));
        let limit = (bits + 8) / u64::from(case.base.ilog2());
        let places =
            if below(g, 2) == 0 { below(g, limit + 1) } else { limit - below(g, limit.min(8) + 1) };
        Self { case, others, places: places as u32 }
    }
}

#[test]
fn agree_with_the_oracle() {
    fn check(Problem { case: Case { base, k, n }, others: [long, short], places }: Problem) {
        let roots = root(base, k);
        check_fixed(roots, &n, places);
        check_ratio(roots, &[n.clone(), long.clone()], places);
        check_ratio(roots, &[short.clone(), n.clone()], places);
        check_product(roots, &[n.clone(), long.clone()]);
        check_product(roots, &[short, n, long]);
    }
    property(1000, 448, check as fn(_));
}

#[test]
fn exact_roots_ties_and_their_neighbours() {
    let g = &mut Gen::from_size_and_seed(0, 13);
    for _ in 0..500 / STRIDE {
        let base = *g.choose(&[2, 3, 6, 10, 10, 16, 1000, u32::MAX]).unwrap();
        let bits = *g.choose(&[7, 31, 63, 96, 127, 200, 255, 1000]).unwrap();
        let k = 1 + below(g, (bits / 3).min(60));
        let [u, common] = [bits / k, bits % k + 1].map(|limit| {
            let bits = 1 + below(g, limit);
            pattern(g, bits)
        });
        let count = below(g, bits / k / u64::from(base.ilog2() + 1) + 1) as u32;
        let v = BigInt::from(base).pow(count) * *g.choose(&[1, 1, 2, 2, 7]).unwrap();
        let limit = below(g, bits / u64::from(base.ilog2() + 1) + 1) as u32;
        for operands in near_powers([&u, &v, &common], k as u32) {
            for places in [count.saturating_sub(1), count, limit] {
                check_ratio(root(base, k as u32), &operands, places);
            }
        }
        // A fixed-point number with the root u/base^count.
        let places = limit.max(count * k as u32);
        let n = u.pow(k as u32) * BigInt::from(base).pow(places - count * k as u32);
        [-1, 0, 1].into_iter().for_each(|by| check_fixed(root(base, k as u32), &(&n + by), places));
    }
}

/// Let `c` be an integer or a half-integer. The continued-fraction convergents of `c^k` are the
/// ratios whose roots come nearest to `c` without equalling it. They are hard to round: the first
/// interval cannot decide them.
#[test]
fn roots_that_all_but_touch_a_boundary() {
    for (bits, k, places) in [(64, 300, 17), (128, 101, 36), (256, 365, 70), (1024, 50, 300)] {
        let unit = BigInt::from(10).pow(places) * 2u8;
        for twice in [&unit + &unit / 997u16 / 2u8 * 2u8, &unit + &unit / 997u16 / 2u8 * 2u8 + 1u8]
        {
            let (mut above, mut below) = (twice.pow(k), unit.pow(k));
            let mut ratios = vec![[0, 1].map(BigInt::from), [1, 0].map(BigInt::from)];
            while let [.., before, last] = &ratios[..]
                && last[0].bits() <= bits
            {
                let (term, left) = above.div_rem(&below);
                (above, below) = (below, left);
                ratios.push([0, 1].map(|i| &term * &last[i] + &before[i]));
            }
            ratios.iter().rev().take(4).for_each(|pair| check_ratio(root(10, k), pair, places));
        }
    }
}

#[test]
fn products_of_any_count() {
    fn check<const LEN: usize>() {
        for bits in [7, 64, 127, 256] {
            // With these factors the root of degree LEN is exact, and then nearly exact.
            let mut factors = [(); LEN].map(|()| ones(bits) - 2u8);
            for change in [0, 1, -2] {
                factors[0] += change;
                for k in [LEN - 1, LEN, 3 * LEN] {
                    check_product(root(10, k as u32), &factors);
                }
            }
            // (n - 1)·(n + 1) leaves the root too near to n for the first interval to decide.
            factors[1] += 1;
            check_product(root(10, LEN as u32), &factors);
        }
        check_product(root(10, LEN as u32), &[(); LEN].map(|()| BigInt::from(-128)));
    }
    check::<2>();
    check::<3>();
    check::<101>();
    assert_eq!(Sqrt::product([0u8; 0], Rounding::Ceil), Ok(1));
    assert_eq!(Sqrt::product([10u8], Rounding::Ceil), Ok(4));
    assert_eq!(Root::<10, 3000>::product([u64::MAX; 3000], Rounding::Floor), Ok(u64::MAX));
}

#[test]
fn a_product_that_is_one_short_of_a_long_power() {
    let factors = [
        "68563476421471990464147073857853217613159357238873538505356570597960898309661",
        "86109623397056778416167083444881744433559032429170876300025320965449902699193",
        "84904267003301100603099950226936219336150968695265977042747677038932658914407",
        "78623027917786339525696332630869315516246474132200562014774498976345161802663",
        "503698589500416186460038003897265132283344339149249795165807663263949075",
    ]
    .map(big);
    assert_eq!(factors.iter().product::<BigInt>(), ones(1260));
    let wide = factors.each_ref().map(|n| Vartime(U256::from_big(n).unwrap()));
    assert_eq!(Root::<10, 5>::product(wide, Rounding::Floor).unwrap().to_big(), ones(252));
    for k in [5, 6, 7, 60, 630, 1260] {
        check_product(root(10, k), &factors);
    }
}

/// `factors[0]` is chosen to bring the product as near as possible to the `k`-th power of an
/// integer or a half-integer.
#[test]
fn long_products_beside_a_boundary() {
    fn check<const LEN: usize>(g: &mut Gen) {
        for (bits, twice) in
            [64, 256, 1088].into_iter().flat_map(|b| [3u32, 4, 6, 2001].map(|t| (b, t)))
        {
            let k = (((LEN - 1) * (bits - 1) + bits - 13) as f64 / (f64::from(twice) / 2.0).log2())
                as u32;
            let mut factors = [(); LEN].map(|()| {
                pattern(g, bits as u64 - 1) | (ones(bits as u64 - 1) - ones(bits as u64 - 9))
            });
            factors[0] =
                (BigInt::from(twice).pow(k) >> k) / factors[1..].iter().product::<BigInt>();
            for _ in 0..2 {
                check_product(root(10, k), &factors);
                factors[0] += 1;
            }
        }
    }
    let g = &mut Gen::from_size_and_seed(0, 16);
    check::<3>(g);
    check::<5>(g);
}

/// As the places grow, a primitive's radicand is computed exactly in 32, 64, 128 or 256 bits, and
/// then in a slice of words.
#[test]
fn both_sides_of_each_change_of_algorithm() {
    let degrees = [1, 2, 3, 4, 5, 6, 7, 9, 10, 13, 40];
    for (bits, k) in [8, 16, 32, 64, 128].into_iter().flat_map(|bits| degrees.map(|k| (bits, k))) {
        let max = ones(bits - u64::from(bits == 16 || bits == 64));
        let halfway = BigInt::from(3).pow(k).min(max.clone());
        let pairs = [
            [&max, &1.into()],
            [&max, &(&max - 1)],
            [&1.into(), &max],
            [&halfway, &(ones(k.into()) + 1)],
        ]
        .map(|pair| pair.map(BigInt::clone));
        for base in [2u32, 10] {
            for places in 0..=(300 / k / base.ilog2()).min(bits as u32 + 1) {
                let roots = root(base, k);
                let expected = Fraction::of_fixed(roots, &max, places);
                each_of!([u8, i16, u32, i64, u128], [max.clone()], |[n]| expected.fixed(n, None));
                for pair in &pairs {
                    let expected = Fraction::of_ratio(roots, &pair[0], &pair[1], places);
                    each_of!([u8, i16, u32, i64, u128], pair, |[a, b]| expected.ratio(a, b, None));
                }
            }
        }
        check_product(root(10, k), &[max.clone(), max.clone()]);
        check_product(root(10, k), &[max.clone(), max.clone(), max]);
    }
}

#[test]
fn degrees_too_high_for_an_exact_radicand() {
    let g = &mut Gen::from_size_and_seed(0, 14);
    for k in [1000, 65_537, 31_536_000, 1 << 31, u32::MAX] {
        for (base, places, bits) in [(10, 17, 64), (2, 126, 128), (7, 85, 256), (10, 300, 1024)] {
            let operands = [0; 2].map(|_| {
                let bits = 1 + below(g, bits);
                pattern(g, bits)
            });
            let [a, b] = &operands;
            let [x, y] = [a, b].map(|n| AnyInt(UBig::from_big(n).unwrap()));
            let r = root(base, k).ratio(x, y, places, Rounding::Floor).unwrap().to_big();
            assert_is_floor(&r, &operands, (base, 1, k.into()), places.into());
            each_kind!(operands, |[x, y], width| {
                let (found, fits) =
                    seen(root(base, k).ratio(x, y, places, Rounding::Floor), &r, width);
                assert_eq!(found, fits.then(|| r.clone()).ok_or(Error::ResultTooLarge));
            });
        }
    }
    type Highest = Root<10, { u32::MAX }>;
    for rounding in ROUNDINGS {
        assert_eq!(Highest::ratio(-7i128, 7, 38, rounding), Ok(-10i128.pow(38)));
        assert_eq!(Highest::fixed(10u64.pow(19), 19, rounding), Ok(10u64.pow(19)));
    }
}

#[test]
fn long_numbers() {
    let g = &mut Gen::from_size_and_seed(0, 15);
    for (k, bits, places) in [(2, 70_000, 0), (3, 900, 9000), (1, 40_000, 9000), (40, 9000, 700)] {
        let [u, v] = [pattern(g, bits / k), BigInt::from(20)];
        for operands in near_powers([&u, &v, &7.into()], k as u32) {
            check_ratio(root(10, k as u32), &operands, places);
        }
    }
}

#[test]
fn each_error_names_its_cause() {
    assert_eq!(Sqrt::ratio(-1, 0, 0, Rounding::Zero), Err(Error::DivisionByZero));
    assert_eq!(Sqrt::ratio(0, 0, 0, Rounding::Zero), Err(Error::DivisionByZero));
    assert_eq!(Sqrt::ratio(1, -1, 99, Rounding::Zero), Err(Error::EvenRootOfNegative));
    assert_eq!(Sqrt::ratio(0, -1, 99, Rounding::Zero), Ok(0));
    assert_eq!(Sqrt::product([-1, 0], Rounding::Floor), Ok(0));
    assert_eq!(Cbrt::product([i8::MIN; 3], Rounding::Floor), Ok(i8::MIN));
    assert_eq!(Sqrt::product([i8::MIN; 2], Rounding::Floor), Err(Error::ResultTooLarge));
    assert_eq!(Error::DivisionByZero.to_string(), "the denominator is zero");
    assert!(Error::EvenRootOfNegative.to_string().contains("negative"));
}

#[test]
fn absurd_sizes_are_refused_at_once() {
    fn check<const BASE: u32, const K: u32>() {
        let (places, two) = (u32::MAX, AnyInt(UBig::from(2u8)));
        let errors = [
            Root::<BASE, K>::ratio(2u8, 3, places, Rounding::Nearest).err(),
            Root::<BASE, K>::fixed(Vartime(U256::ONE), places, Rounding::Nearest).err(),
            Root::<BASE, K>::ratio(&two, &two, places, Rounding::Nearest).err(),
            Root::<BASE, K>::fixed(&two, places, Rounding::Nearest).err(),
        ];
        assert_eq!(errors, [Some(Error::ResultTooLarge); 4]);
        assert_eq!(Root::<BASE, K>::fixed(0u8, places, Rounding::Ceil), Ok(0));
        assert_eq!(Root::<BASE, 1>::fixed(&two, places, Rounding::Ceil), Ok(two.0.clone()));
    }
    check::<2, 2>();
    check::<10, 3>();
    check::<{ u32::MAX }, { u32::MAX }>();

    // Without `alloc`, this radicand would have to be computed exactly.
    let [two, one] = [2u8, 1].map(|n| AnyInt(UBig::from(n)));
    let error = Root::<2, { 1 << 20 }>::ratio(two, one, 100_000, Rounding::Floor).err();
    assert_eq!(error, (!cfg!(feature = "alloc")).then_some(Error::WorkingTooLarge));
}
