//! `perfect_power`.

use std::collections::HashMap;

use crate::support::inputs::{Case, property};
use crate::support::types::{each, each_signed, each_unsigned};
use crate::support::{check, oracle};
use aryabhata::{AnyInt, perfect_power};
use dashu_int::IBig;
use num_bigint::BigInt;

fn check_both_signs(n: &BigInt) {
    let expected = oracle::perfect_power(n);
    each_unsigned!(n, |n, _| check::perfect_power(n, &expected));
    each_signed!(n, |n| check::perfect_power(n, &expected));
    let expected = oracle::perfect_power(&-n);
    each_signed!(&-n, |n| check::perfect_power(n, &expected));
}

#[test]
fn agrees_with_the_oracle() {
    property(1000, 520, (|case: Case| check_both_signs(&case.n)) as fn(_));
}

#[test]
fn powers_of_small_bases_and_the_least_signed_values() {
    for base in [2, 3, 6, 12, 13, 17, 19, 45, 360] {
        (0..=if base == 2 { 256 } else { 48 })
            .for_each(|e| check_both_signs(&BigInt::from(base).pow(e)));
    }
}

#[test]
fn every_i16() {
    let mut powers = HashMap::new();
    for (e, r) in (2..16).flat_map(|e| (2..182i16).flat_map(move |r| [(e, -r), (e, r)])) {
        powers.extend(r.checked_pow(e).map(|n| (n, (r, e))));
    }
    for n in i16::MIN..=i16::MAX {
        assert_eq!(perfect_power(n), powers.get(&n).copied(), "{n}");
    }
}

#[test]
fn large_exponents() {
    // 4099 and 5003 are prime.
    for (r, e) in [(17, 4099), (-3, 5003), (2, 12_000), (1_000_000_007, 4099), (-10, 6561)] {
        let n = IBig::from(r).pow(e);
        assert_eq!(perfect_power(AnyInt(&n + 2)), None);
        assert_eq!(perfect_power(AnyInt(n)), Some((r.into(), e as u32)));
    }
}

/// Numbers with many trailing zeros, that every small prime divides, or whose prime factors repeat
/// thousands of times. Each is `base^e` for a base that is not a perfect power, and is also checked
/// with one more prime factor.
#[cfg(not(quick))]
#[test]
fn smooth_round_and_shifted_numbers() {
    let power = |base: u32, exponent: u32| BigInt::from(base).pow(exponent);
    let product = |step| (1..=1501u32).step_by(step).map(BigInt::from).product::<BigInt>();
    let mersenne = power(2, 89) - 1u8;
    let cases = [
        (product(1), &[1, 2, 3][..]),
        (product(2), &[1, 5]),
        (3 * power(10, 5000), &[1, 6]),
        (3 * power(2, 100_000), &[1, 2]),
        (power(3, 700) * power(5, 701), &[1, 4, 7]),
        (power(3, 25_000) * power(5, 25_001), &[1]),
        (power(8191, 300) * power(8209, 301), &[1, 9]),
        (3.into(), &[17, 18, 19, 37, 1009, 8209, 59_049, 70_001]),
        (12.into(), &[64, 10_007]),
        (3 * &mersenne, &[3, 257, 769]),
        (mersenne, &[251, 257, 761, 1009]),
    ];
    for (base, exponents) in cases {
        for &e in exponents {
            let (n, odd) = (base.pow(e), e >> e.trailing_zeros());
            let negative = (odd > 1).then(|| (-base.pow(e / odd), odd));
            let spoiled = &n * 1_000_003u32;
            for (n, expected) in
                [(-&n, negative), (n, (e > 1).then(|| (base.clone(), e))), (spoiled, None)]
            {
                each!([IBig], &n, |n| check::perfect_power(AnyInt(n), &expected));
                #[cfg(feature = "num-bigint")]
                check::perfect_power(&n, &expected);
                #[cfg(feature = "alloc")]
                each!([crypto_bigint::BoxedUint], &n, |n| {
                    check::perfect_power(aryabhata::Vartime(n), &expected)
                });
            }
        }
    }
}

/// The bound on the primes for trial division depends on the number's length, so this tries both
/// sides of it.
#[test]
fn every_small_prime_as_the_base() {
    let is_prime = |n: &u32| (2..*n).take_while(|d| d * d <= *n).all(|d| !n.is_multiple_of(d));
    for (prime, e) in (3..400).filter(is_prime).flat_map(|p| (2..90).map(move |e| (p, e))) {
        let n = IBig::from(prime).pow(e);
        assert_eq!(perfect_power(AnyInt(n)), Some((prime.into(), e as u32)));
    }
}
