//! `scaled`: roots with places after the point.

use crate::support::check::Expected;
use crate::support::inputs::{Case, ones, property};
use crate::support::root;
use crate::support::types::each_unsigned;
use aryabhata::{AnyInt, Error, Root, Sqrt, Vartime};
use crypto_bigint::U256;
use dashu_int::UBig;

#[test]
fn agrees_with_the_oracle() {
    fn check(Case { base, k, n }: Case, places: u16) {
        // The places go a little beyond the limit of the narrowest type that holds `n`.
        let max_places = (3 * n.bits() + 80) as u32 / (k * base.ilog2());
        let (expected, places) =
            (Expected::new(root(base, k), &n), u32::from(places) % (max_places + 2));
        each_unsigned!(&n, |n, width| expected.scaled(n, width, places));
    }
    property(1500, 1100, check as fn(_, _));
}

#[test]
fn both_sides_of_each_limit() {
    for (bits, k) in
        [8u32, 64, 128, 256, 4096].into_iter().flat_map(|bits| (1..=6).map(move |k| (bits, k)))
    {
        let expected = Expected::new(root(2, k), &ones(bits.into()));
        let edge = (bits - bits.div_ceil(k)).min(3 * bits / k);
        each_unsigned!(&ones(bits.into()), |n, width| {
            (edge..edge + 2).for_each(|places| expected.scaled(n, width, places));
        });
    }
}

#[test]
fn q16_16_square_roots() {
    for raw in (0..=u32::MAX).step_by(65_521).chain([u32::MAX]) {
        assert_eq!(Root::<2, 2>::scaled(raw, 8), Ok((u64::from(raw) << 16).isqrt() as u32));
    }
}

#[test]
fn only_the_result_must_fit() {
    assert_eq!(Sqrt::scaled(2u64, 19), Ok(14_142_135_623_730_950_488));
    assert_eq!(Sqrt::scaled(2u64, 20), Err(Error::ResultTooLarge));
    assert_eq!(Root::<2, 5>::scaled(2u8, 6), Ok(73));
    assert_eq!(Root::<2, 5>::scaled(4u8, 6), Ok(84));
    assert_eq!(Root::<2, 5>::scaled(32u8, 7), Err(Error::ResultTooLarge));
    assert_eq!(Root::<16, 5>::scaled(2u8, 2), Err(Error::ResultTooLarge));
    assert_eq!(
        Root::<3, 2>::scaled(Vartime(crypto_bigint::U4096::ONE), 4000),
        Err(Error::ResultTooLarge)
    );
    assert_eq!(Root::<3, 4>::scaled(2u8, 7), Err(Error::ResultTooLarge));
}

#[test]
fn absurd_places_are_refused_at_once() {
    type Huge = Root<{ u32::MAX }, { u32::MAX }>;
    assert_eq!(Huge::scaled(2u8, u32::MAX), Err(Error::ResultTooLarge));
    assert_eq!(Huge::scaled(Vartime(U256::ONE), 1), Ok(U256::from_u32(u32::MAX)));
    let two = AnyInt(UBig::from(2u8));
    assert_eq!(Sqrt::scaled(&two, u32::MAX), Err(Error::ResultTooLarge));
    assert_eq!(Sqrt::scaled(&two, 200_000_000), Err(Error::WorkingTooLarge));
    assert_eq!(Huge::scaled(&two, 1), Err(Error::WorkingTooLarge));
    assert_eq!(Huge::scaled(&two, 0), Ok(UBig::ONE));
    #[cfg(feature = "num-bigint")]
    assert_eq!(Huge::scaled(num_bigint::BigUint::from(2u8), u32::MAX), Err(Error::ResultTooLarge));
    // Zero stays zero, however far it is scaled.
    assert_eq!(Huge::scaled(0u8, u32::MAX), Ok(0));
    assert_eq!(Huge::scaled(AnyInt(UBig::ZERO), u32::MAX), Ok(UBig::ZERO));
}

#[cfg(feature = "num-bigint")]
#[test]
fn a_scale_within_the_limit_is_not_refused() {
    let scaled = Root::<2, 1>::scaled(num_bigint::BigUint::from(3u8), 1 << 27).unwrap();
    assert_eq!((scaled.count_ones(), scaled.bits()), (2, (1 << 27) + 2));
}
