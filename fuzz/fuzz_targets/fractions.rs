//! `fixed`, `ratio` and `product` on every kind of integer, against the rational oracle.

#![no_main]

#[allow(dead_code, unused_macros, unused_imports, reason = "each target takes a part")]
mod input;
#[path = "../../tests/support/mod.rs"]
mod support;

use arbitrary::{Result, Unstructured};
use num_bigint::BigInt;
use support::fractions::{check_fixed, check_product, check_ratio, near_powers};

fn fuzz(mut u: Unstructured) -> Result<()> {
    let most_bits = *u.choose(&[8, 16, 32, 64, 96, 128, 256, 1088])?;
    let (seed, shape, is_negative): (u16, u8, bool) = u.arbitrary()?;
    let other = BigInt::from_signed_bytes_le(u.arbitrary()?) % (BigInt::from(1) << most_bits);
    let small = BigInt::from(u.arbitrary::<u8>()?);

    let mut case = input::case(u, most_bits)?;
    // The oracle writes the radicand out in full.
    case.k = case.k.min(1 + case.k % 150);
    let (roots, n) = (support::root(case.base, case.k), if is_negative { -case.n } else { case.n });
    let places = u32::from(seed) % (most_bits as u32 / case.base.ilog2() + 3);
    match shape % 5 {
        0 => check_fixed(roots, &n, places),
        1 => check_ratio(roots, &[n, other], places),
        2 => check_product(roots, &[n, other]),
        3 => check_product(roots, &[n.clone(), other, n, small]),
        _ => {
            let u = &n >> (n.bits() - n.bits() / u64::from(case.k));
            let near = near_powers([&u, &small, &(other % 16)], case.k);
            check_ratio(roots, &near[usize::from(shape / 5) % near.len()], places);
        }
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The only error is running out of bytes.
    _ = fuzz(Unstructured::new(bytes));
});
