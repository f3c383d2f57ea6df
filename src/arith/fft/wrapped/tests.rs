use std::vec;

use num_bigint::BigInt;
use num_traits::Signed;

use super::*;
use crate::arith::fft::balanced::MAX_RADIX;

const RADICES: [u32; 6] = [128, 243, 1000, 10_000, 19_683, MAX_RADIX];

/// The value of `n`. It also asserts that every digit is within `5/8` of the radix.
fn value(n: &[Digit], radix: &Radix) -> BigInt {
    assert!(n.iter().all(|digit| 8 * u32::from(digit.unsigned_abs()) <= 5 * radix.value));
    n.iter().rfold(BigInt::ZERO, |high, &digit| high * radix.value + digit)
}

/// Four numbers of `len` digits. Three have digits of the greatest absolute value: all positive,
/// all negative, and alternating. The last is pseudo-random.
fn numbers(len: usize, radix: &Radix) -> [Vec<Digit>; 4] {
    let max = (5 * radix.value / 8) as Digit;
    let noise = |i: usize| ((i as u64 + 3).wrapping_pow(21) >> 20) % u64::from(radix.value);
    let noise = (0..len).map(|i| (noise(i) as i32 - radix.value as i32 / 2) as Digit).collect();
    [vec![max; len], vec![-max; len], (0..len).map(|i| [max, -max][i % 2]).collect(), noise]
}

#[test]
fn products_and_quotients_are_exact() {
    let threshold = BALANCED_FFT;
    for (radix, lens) in RADICES.into_iter().flat_map(|radix| {
        [[1, 1], [300, threshold - 1], [300, threshold], [128, 127], [128, 128], [700, 835]]
            .map(|lens| (Radix::new(radix).unwrap(), lens))
    }) {
        for (a, b) in numbers(lens[0], &radix)
            .iter()
            .zip(numbers(lens[1], &radix).iter().cycle().skip(lens[0] % 2))
        {
            let (x, y) = (value(a, &radix), value(b, &radix));
            assert_eq!(value(&product(&radix, a, b).unwrap(), &radix), &x * y);
            assert_eq!(value(&product(&radix, a, a).unwrap(), &radix), &x * &x);
            for divisor in [2, 3, 365, u16::MAX] {
                assert!(
                    (value(&radix.quotient(a, divisor), &radix) * divisor - &x).abs()
                        < divisor.into()
                );
            }
            let square = Spectrum::new(&radix, a, 2 * a.len() + 1)
                .unwrap()
                .square()
                .unwrap()
                .checked()
                .unwrap();
            assert_eq!(value(&radix.balanced(&radix.to_unsigned(&square)), &radix), &x * &x);
        }
    }
}

#[test]
fn a_small_difference_is_found_from_a_wrapped_product() {
    for radix in RADICES.map(|radix| Radix::new(radix).unwrap()) {
        for (factor_len, a) in [1, 5, 60].into_iter().zip(numbers(200, &radix)) {
            let factor = &numbers(factor_len, &radix)[0];
            let (known, exponent) = (value(&a, &radix) * value(factor, &radix), 400 + factor_len);
            let other = BigInt::from(radix.value).pow(exponent as u32) / &known;
            let groups = crate::arith::radix::big_digits(&words(&other), radix.value);
            let b: Vec<_> = radix
                .balanced(&groups)
                .iter()
                .map(|&digit| if other.is_negative() { -digit } else { digit })
                .collect();
            let found = Wrapped::new(&radix, &a, &b, 201 + factor_len)
                .unwrap()
                .submul_from_power(exponent, factor);
            assert_eq!(
                value(&found.unwrap(), &radix),
                BigInt::from(radix.value).pow(exponent as u32) - known * other
            );
            // With any other exponent, the difference is longer than the FFT.
            assert!(
                Wrapped::new(&radix, &a, &b, 256)
                    .unwrap()
                    .submul_from_power(exponent + 1, factor)
                    .is_none()
            );
        }
    }
}

fn words(n: &BigInt) -> crate::arith::natural::Natural {
    n.iter_u64_digits().flat_map(crate::arith::word::from_u64).collect::<Vec<_>>().into()
}

#[test]
fn a_spoilt_spectrum_is_caught() {
    let radix = Radix::new(10_000).unwrap();
    let [.., n] = numbers(100, &radix);
    let mut spectrum = Spectrum::new(&radix, &n, 256).unwrap();
    spectrum.lines[3].re[1] += 1.0;
    assert!(spectrum.multiply(&n).unwrap().checked().is_none());
}

/// These operands are too long for the oracle. A wrong digit would fail the residue check.
#[test]
fn extreme_digits_are_exact_up_to_the_bound_and_refused_beyond_it() {
    let radix = Radix::new(MAX_RADIX).unwrap();
    for (len, is_within) in [(65_000, true), (75_000, false)] {
        let [extreme, .., noise] = numbers(len, &radix);
        assert_eq!(product(&radix, &extreme, &extreme).is_some(), is_within);
        assert!(product(&radix, &noise, &noise).is_some());
    }
}
