//! `digits`, which come from the kernels' roots.

use aryabhata::{AnyInt, Error};
use dashu_int::UBig;
use num_bigint::BigInt;
use quickcheck::Gen;

use crate::support::inputs::{Case, ones, pattern, property};
use crate::support::types::{Value, each_unsigned};
use crate::support::{oracle, root};

#[test]
fn agree_with_the_oracle_in_every_type() {
    fn check(Case { base, k, n }: Case) {
        let expected = oracle::digits(&oracle::root_rem(&n, k).unwrap().0, base);
        each_unsigned!(&n, |n, _| {
            let mut digits = root(base, k).digits(n);
            for (taken, &digit) in expected.iter().enumerate() {
                assert_eq!((digits.len(), digits.next()), (expected.len() - taken, Some(digit)));
            }
            assert_eq!((digits.len(), digits.next(), digits.next()), (0, None, None));
        });
    }
    property(600, 4096, check as fn(_));
}

/// Radix conversion works in big digits, each of which packs several digits into a word. A power of
/// the base can start a new big digit, and the number before it has the maximum digit everywhere.
#[test]
fn both_sides_of_each_power_of_the_base() {
    for base in [2, 3, 8, 10, 16, 255, 65_537, 1 << 31, u32::MAX] {
        for len in 1..=260 / base.ilog2() {
            let power = BigInt::from(base).pow(len);
            let (min, max) =
                ([vec![1], vec![0; len as usize]].concat(), vec![base - 1; len as usize]);
            for (n, expected) in [(&power - 1, max), (power, min)] {
                each_unsigned!(&n, |n, _| assert!(
                    root(base, 1).digits(n).eq(expected.iter().copied())
                ));
            }
        }
    }
}

#[test]
fn of_long_numbers() {
    let bits = if cfg!(feature = "alloc") { 150_000 } else { 9000 };
    for n in [ones(bits), pattern(&mut Gen::from_size_and_seed(1, 4), bits)] {
        for base in [7, 10, 16, 32, 256] {
            let expected = n.to_radix_be(base).1.into_iter().map(u32::from);
            let n = AnyInt(UBig::from_big(&n).unwrap());
            assert!(root(base, 1).digits(n).eq(expected), "base {base}");
        }
    }
}

/// `digits` computes the digits after the point in batches. `steps` finds each digit by itself, so
/// it checks the boundaries between batches.
#[test]
fn batches_past_the_point_agree_with_the_method() {
    for (base, k, n) in [(10, 2, 2u64), (16, 3, u64::MAX), (7, 12, 1 << 40), (u32::MAX, 2, 3)] {
        let (roots, n) = (root(base, k), AnyInt(UBig::from(n)));
        let steps =
            roots.steps(&n).with_fraction().map(Result::unwrap).filter(|step| step.mark == 0);
        let digits = roots.digits(&n).with_fraction().map(Result::unwrap);
        assert!(digits.take(300).eq(steps.map(|step| step.root_digit).take(300)), "base {base}");
    }
}

#[cfg(feature = "alloc")]
#[test]
fn many_places() {
    for (k, places) in [(2, 60_000), (50, 4000)] {
        let digits = root(10, k).digits(AnyInt(UBig::from(3u8))).with_fraction().take(places + 1);
        let digits: Vec<u8> = digits.map(|digit| digit.unwrap() as u8).collect();
        let found = BigInt::from(num_bigint::BigUint::from_radix_be(&digits, 10).unwrap());
        let n = oracle::scale(&3.into(), 10, k, places as u32);
        assert!(found.pow(k) < n && n < (found + 1u8).pow(k));
    }
}

#[test]
fn a_growing_type_has_places_at_any_degree() {
    let two = AnyInt(UBig::from(2u8));
    for (k, expected) in [(349_526, "1000001983108"), (u32::MAX, "1000000000161385904")] {
        let expected = expected.chars().map(|digit| Ok(digit.to_digit(10).unwrap()));
        let count = expected.clone().count();
        assert!(root(10, k).digits(&two).with_fraction().take(count).eq(expected.clone()));
        #[cfg(feature = "num-bigint")]
        assert!(
            root(10, k)
                .digits(num_bigint::BigUint::from(2u8))
                .with_fraction()
                .take(count)
                .eq(expected)
        );
    }
    let exact = root(10, 3).digits(AnyInt(UBig::from(8u8))).with_fraction();
    assert!(exact.take(99).eq([Ok(2)].into_iter().chain([Ok(0); 98])));
}

/// For a fixed width, `digits` ends with an error at the same digit as `steps`, whose intermediate
/// values outgrow the type there.
#[test]
fn a_fixed_width_ends_where_the_method_does() {
    fn check(Case { base, k, n }: Case) {
        let Ok(n) = u64::try_from(n) else { return };
        if root(base, k).exact(n).is_some() || k > 70 {
            return;
        }
        let steps = root(base, k).steps(n).with_fraction();
        let rounds = steps.filter(|step| !step.as_ref().is_ok_and(|step| step.mark != 0));
        let expected: Vec<Result<u32, Error>> = rounds.map(|step| Ok(step?.root_digit)).collect();
        assert_eq!(root(base, k).digits(n).with_fraction().collect::<Vec<_>>(), expected);
    }
    property(2000, 64, check as fn(_));
}
