//! `floor`, `ceil`, `nearest`, `root_rem` and `exact`, in constant and in variable time, and their
//! signed counterparts.

use crate::support::check::Expected;
use crate::support::inputs::{Case, STRIDE, neighbours, ones, property};
use crate::support::roots::Roots;
use crate::support::types::{Value, each, each_signed, each_uint, each_unsigned};
use crate::support::{oracle, root};
use aryabhata::{Root, Vartime};
use crypto_bigint::{U256, U1024, Uint};
use num_bigint::BigInt;

fn check_everywhere(k: u32, n: &BigInt) {
    let expected = Expected::new(root(10, k), n);
    each_unsigned!(n, |n, _| expected.unsigned(n));
    each_uint!(n, |n| expected.unsigned(n));
}

fn check_signed(k: u32, n: &BigInt) {
    let expected = Expected::new(root(10, k), n);
    each_signed!(n, |n| expected.signed(n));
}

#[test]
fn unsigned_types_agree_with_the_oracle() {
    property(6000, 4096, (|Case { k, n, .. }| check_everywhere(k, &n)) as fn(_));
}

#[test]
fn signed_types_agree_with_the_oracle() {
    fn check(Case { k, n, .. }: Case) {
        check_signed(k, &-&n);
        check_signed(k, &n);
        let expected = Expected::new(root(10, k), &n);
        each!([u64, u128], &n, |n| expected.signed(n));
    }
    property(4000, 1100, check as fn(_));
}

#[cfg(not(quick))]
#[test]
fn every_u8_and_u16_at_every_degree() {
    for k in (1..=33).chain([64, u32::MAX]) {
        let (roots, mut r) = (root(10, k), 0u128);
        let power = |r: u128| r.checked_pow(k).unwrap_or(u128::MAX);
        for n in 0..=u16::MAX {
            r += u128::from(power(r + 1) <= u128::from(n));
            let (floor, rem) = (r as u16, n - power(r) as u16);
            let is_nearer_above = k < 64 && power(2 * r + 1) < u128::from(n) << k;
            let expected =
                [floor, rem, floor + u16::from(rem > 0), floor + u16::from(is_nearer_above)];
            assert_eq!(
                [roots.floor(n), roots.root_rem(n).1, roots.ceil(n), roots.nearest(n)],
                expected
            );
            assert_eq!(roots.exact(n), (rem == 0).then_some(floor));
            if let Ok(n) = u8::try_from(n) {
                let found = [roots.floor(n), roots.root_rem(n).1, roots.ceil(n), roots.nearest(n)];
                assert_eq!(found.map(u16::from), expected);
            }
        }
    }
}

#[test]
fn every_i8_at_every_degree() {
    for k in (1..=17).chain([u32::MAX - 1, u32::MAX]) {
        (i8::MIN..=i8::MAX).for_each(|n| check_signed(k, &n.into()));
    }
}

#[test]
fn the_limits_of_each_type_at_every_degree() {
    for bits in [32, 64, 128, 192, 256] {
        for k in (1..=5).chain((6..=2 * bits + 1).step_by(STRIDE)).chain([u32::MAX]) {
            let (max, half) = (ones(bits.into()), ones(u64::from(bits) - 1));
            [&max, &(&half + 1), &0.into(), &1.into()].iter().for_each(|n| check_everywhere(k, n));
            [-&half - 1, -&half, half].iter().for_each(|n| check_signed(k, n));
            if k <= bits {
                let r = oracle::root_rem(&max, k).unwrap().0;
                neighbours(&r, k).for_each(|n| check_everywhere(k, &n));
            }
        }
    }
}

#[test]
fn every_bit_length_of_a_wide_type() {
    for (k, bits) in [2, 3, 5, 17]
        .into_iter()
        .flat_map(|k| (0..=1024).step_by(STRIDE).map(move |bits| (k, bits)))
    {
        for n in [ones(bits), ones(bits) + 1] {
            let expected = Expected::new(root(2, k), &n);
            each!([U1024], &n, |n| (expected.unsigned(n), expected.unsigned(Vartime(n))));
        }
    }
}

#[cfg(not(quick))]
#[test]
fn constant_degrees_agree_with_the_oracle() {
    fn check(roots: impl Roots, seed: &BigInt) {
        let k = roots.parameters().1;
        for n in neighbours(&oracle::root_rem(seed, k).unwrap().0, k) {
            let expected = Expected::new(roots, &n);
            each!([u32, u64, u128], &n, |n| expected.unsigned(n));
            each!([U256], &n, |n| (expected.unsigned(n), expected.unsigned(Vartime(n))));
        }
    }
    fn check_all(Case { n, .. }: Case) {
        check(Root::<2, 1>, &n);
        check(Root::<10, 2>, &n);
        check(Root::<10, 3>, &n);
        check(Root::<16, 5>, &n);
        check(Root::<{ u32::MAX }, 200>, &n);
    }
    property(1000, 256, check_all as fn(_));
}

#[test]
fn const_fns_agree_with_the_oracle() {
    fn check(Case { k, n, .. }: Case) {
        let expected = oracle::root_rem(&n, k).unwrap();
        each!([u128], &n, |n| {
            let (r, rem) = root(2, k).const_root_rem_u128(n);
            assert_eq!((r.into(), rem.into()), expected);
        });
        each!([Uint<1>, Uint<3>, U256, U1024], &n, |n| {
            let (r, rem) = root(2, k).const_root_rem_uint(Vartime(n));
            assert_eq!((r.to_big(), rem.to_big()), expected);
        });
    }
    property(4000, 1024, check as fn(_));
    for k in (1..=257).chain([u32::MAX]) {
        [0, 1, 64, 128, 256].into_iter().for_each(|bits| check(Case { base: 2, k, n: ones(bits) }));
    }
}

#[cfg(not(quick))]
#[test]
fn const_fns_evaluate_at_compile_time() {
    use crypto_bigint::U4096;
    const WIDE: (U4096, U4096) = Root::<2, 3>::const_root_rem_uint(Vartime(U4096::MAX));
    // As many roots as SHA-512 has round constants.
    const MANY: [U256; 80] = {
        let (mut roots, mut i) = ([U256::ZERO; 80], 0);
        while i < 80 {
            let n = U256::from_u32(5 * i as u32 + 2).shl_vartime(192);
            roots[i] = Root::<2, 3>::const_root_rem_uint(Vartime(n)).0;
            i += 1;
        }
        roots
    };
    assert_eq!(Some((WIDE.0.to_big(), WIDE.1.to_big())), oracle::root_rem(&ones(4096), 3));
    assert_eq!(MANY[0], U256::from_u128(0x1_428a_2f98_d728_ae22));
}

#[test]
fn both_sides_of_every_halfway_point_in_u64() {
    for k in 3..=64 {
        let halfway =
            (0..).map_while(|r: u128| u64::try_from((2 * r + 1).checked_pow(k)? >> k).ok());
        for (n, r) in halfway.zip(0u64..).step_by(STRIDE) {
            assert_eq!([n, n + 1].map(|n| root(2, k).nearest(n)), [r, r + 1], "degree {k}");
            if let Ok(n) = u32::try_from(n) {
                assert_eq!([n, n + 1].map(|n| u64::from(root(2, k).nearest(n))), [r, r + 1]);
            }
        }
    }
}

/// A root of up to 16 bits is estimated from the radicand's logarithm, and its power is computed
/// from that of its odd part.
#[test]
fn short_roots_of_long_numbers() {
    for r in (1u32..=20).chain([48, 255, 256, 257, 40_000, 65_535, 65_536, 65_537]) {
        let max_k = 1024 / (r + 1).ilog2();
        for k in (max_k / 8..=max_k).rev().step_by(5 * STRIDE) {
            for n in neighbours(&r.into(), k) {
                each!([U1024], &n, |wide| Expected::new(root(2, k), &n).unsigned(Vartime(wide)));
            }
        }
    }
}

/// A trial digit is too large when the next digit is near its maximum, `B - 1`. Along a run of
/// digits of `B - 2`, the constant-time kernel's remainder stays negative from round to round.
#[test]
fn runs_of_trial_digits_that_are_too_large() {
    for mask in (0..1u32 << 8).step_by(STRIDE) {
        for word in [1, u64::MAX, 1 << 63, !1, !(1 << 32 | 1)].map(BigInt::from) {
            let words = (0..8).filter(|i| mask >> i & 1 == 1).map(|i| &word << (64 * i));
            let r = words.sum::<BigInt>() | BigInt::from(1) << 511;
            for n in neighbours(&r, 2).chain([r.pow(2) - ones(300)]) {
                each!([U1024, Uint<17>], &n, |wide| Expected::new(root(2, 2), &n).unsigned(wide));
            }
        }
    }
}

/// These squares cover every quadratic residue of the moduli by which `exact` rejects non-squares.
#[test]
fn no_square_is_refuted() {
    for low in (0..70_000u32).step_by(STRIDE) {
        let r = U256::from_u128(u128::MAX - u128::from(low));
        assert_eq!(aryabhata::Sqrt::exact(Vartime(r.wrapping_mul(&r))), Some(r));
    }
}
