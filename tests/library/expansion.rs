//! `expansion`, and the other calls that use Newton's iteration for the reciprocal root.

use aryabhata::Rounding::{Ceil, Floor, Nearest};
use aryabhata::{AnyInt, Error, Power, Root, Sqrt, Vartime};
use crypto_bigint::U256;
use dashu_int::UBig;
use num_bigint::BigInt;
use quickcheck::Gen;

use crate::support::inputs::{STRIDE, below, pattern};
use crate::support::powers::{Call, check_expansion};
use crate::support::types::Value;
use crate::support::{oracle, root};

const LARGE_BASES: [u32; 9] = [37, 60, 182, 256, 1000, 32_768, 32_769, 65_537, u32::MAX];

/// The maximum number of places in `base` that is below the 400-word threshold for Newton's
/// iteration.
fn threshold(base: u32) -> u32 {
    (400.0 * if cfg!(cpubits = "32") { 32.0 } else { 64.0 } / f64::from(base).log2()) as u32
}

#[test]
fn known_values() {
    assert_eq!(
        Root::<16, 3>::expansion(2, 1, 16, Floor).unwrap().to_string(),
        "1.428a2f98d728ae22"
    );
    assert_eq!(Root::<60, 2>::expansion(2, 1, 3, Floor).unwrap().to_string(), "1.24:51:10");
    assert_eq!(Root::<60, 1>::expansion(-7201, 2, 2, Floor).unwrap().to_string(), "-1:0:0.30:0");
    let wide = Sqrt::expansion(Vartime(U256::MAX), Vartime(U256::ONE), 1, Ceil).unwrap();
    assert_eq!(String::from(wide), "340282366920938463463374607431768211456.0");
    let long = Sqrt::expansion(2u8, 1, 1_000_000 / STRIDE as u32, Floor).unwrap().to_string();
    assert!(long.starts_with("1.41421356237") && (STRIDE > 1 || long.ends_with("9048412043")));
}

#[test]
fn it_is_padded_as_a_number_is() {
    let root = |a| root(10, 3).expansion(a, 1, 2, Nearest).unwrap();
    assert_eq!(
        format!("{:7}|{:<+7}|{:07.1}", root(2), root(2), root(-2)),
        "   1.26|+1.26  |-001.26"
    );
}

#[test]
fn every_base_at_short_lengths() {
    let g = &mut Gen::from_size_and_seed(0, 30);
    let pairs = [[0, 1], [1, 0], [-1, 1000], [-27, -8], [25, 4], [49, 4], [1, 9]]
        .map(|pair| pair.map(BigInt::from));
    for base in (2..=36).chain(LARGE_BASES).step_by(STRIDE) {
        for (p, q) in [(1, 1), (1, 2), (1, 3), (-2, 3), (0, 5)] {
            let bits = 1 + below(g, 300);
            for operands in pairs.iter().chain([&[pattern(g, bits), pattern(g, 40)]]) {
                [0, 1, below(g, 70) as u32]
                    .into_iter()
                    .for_each(|places| check_expansion((base, p, q), operands, places));
            }
        }
    }
}

#[test]
fn every_base_on_both_sides_of_the_iteration() {
    let g = &mut Gen::from_size_and_seed(0, 31);
    for base in (2..=36).chain(LARGE_BASES).step_by(STRIDE) {
        let (p, q) = *g.choose(&[(1, 2), (1, 2), (1, 3), (-1, 2), (2, 3)]).unwrap();
        let operands = [pattern(g, 9) * if q == 3 { -1 } else { 1 }, pattern(g, 20)];
        for places in [threshold(base) - 1, threshold(base) + 2 + below(g, 9) as u32] {
            check_expansion((base, p, q), &operands, places);
        }
        // An exact root, and a tie or a root that never ends.
        let cube = BigInt::from(base).pow(3);
        check_expansion((base, 1, 3), &[27.into(), cube], threshold(base) + 2);
        check_expansion((base, 1, 2), &[9.into(), 4.into()], threshold(base) + 2);
    }
}

/// The root of `1 ± base^-gap` is a series whose terms are `gap` places apart, with runs of 0 or of
/// `base - 1` between them. The expansion is made to end within a run, where it is hard to round,
/// and at each digit of a term.
#[test]
fn long_runs_of_zeros_and_of_the_top_digit() {
    for (base, gap) in [(10, 100), (6, 130), (16, 90), (35, 70)] {
        let (unit, end) =
            (BigInt::from(base).pow(gap), threshold(base).next_multiple_of(gap) + gap);
        for (a, k) in [(&unit + 1u8, 2), (&unit - 1u8, 2), (&unit + 3u8, 3)] {
            for places in [end - 20, end - 1, end, end + 1, end + 14] {
                check_expansion((base, 1, k), &[a.clone(), unit.clone()], places);
            }
        }
    }
}

#[test]
fn long_ratios_scaled_roots_and_digits_past_the_point() {
    for (base, k) in [(10, 2), (2, 2), (12, 3), (7, 5), (u32::MAX, 3)] {
        let places = (threshold(base) + 1) * if k == 2 { 5 } else { 2 } / 2 + 2;
        Call::Ratio((base, 1, k.into()), places).check(&[5.into(), 3.into()]);
        Call::Floating((base, 1, k.into()), -7, places + 9).check(&[5.into()]);
        let unit = BigInt::from(base).pow(100 / base.ilog2());
        Call::Ratio((base, 1, k.into()), places).check(&[&unit + 1, unit]);

        let (five, expected) = (
            AnyInt(UBig::from(5u8)),
            oracle::root_rem(&oracle::scale(&5.into(), base, k, places), k).unwrap().0,
        );
        assert_eq!(root(base, k).scaled(&five, places).unwrap().to_big(), expected);
        let expected = oracle::digits(&expected, base);
        let digits = root(base, k).digits(&five).with_fraction().take(expected.len());
        assert!(digits.map(Result::unwrap).eq(expected));
    }
}

#[test]
fn absurd_sizes_are_refused_at_once() {
    assert_eq!(
        [0, 2].map(|a| Sqrt::expansion(a, 1, u32::MAX, Floor)),
        [(); 2].map(|()| Err(Error::ResultTooLarge))
    );
    let power = |p| Power::new(10, p, 1).unwrap().expansion(3, 2, 2, Ceil).map(String::from);
    assert_eq!([i64::MAX, i64::MIN].map(power), [Err(Error::ResultTooLarge), Ok("0.01".into())]);
}
