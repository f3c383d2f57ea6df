//! `perfect_power`.

use std::collections::HashMap;

use crate::support::inputs::{Case, property};
use crate::support::types::{each_signed, each_unsigned};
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
