//! Square roots estimated by the floating-point unit.
//!
//! Each estimate is within `1/2` of the real root, so the integer `c` nearest to it is `⌊√n⌋` or
//! one more, and the sign of `n - c²` tells which. `|n - c²| <= 2c`, so the wrapped difference has
//! the right sign.

use super::{TWO_64, round};
use crate::target::{sqrt_f32, sqrt_f64};

#[inline(always)]
pub(crate) fn sqrt_u32(n: u32) -> u32 {
    // Two roundings of 2^-24 move a root below 2^16 by less than 2^-7.
    let c = (sqrt_f32(n as f32) + (1 << 23) as f32).to_bits() % (1 << 23);
    c - (n.wrapping_sub(c.wrapping_mul(c)) >> 31)
}

/// Proof: `float_sqrt_u64`.
#[inline(always)]
pub(crate) fn sqrt_u64(n: u64) -> u64 {
    // Two roundings of 2^-53 move a root below 2^32 by less than 2^-20.
    let c = round(sqrt_f64(n as f64)) as u64;
    debug_assert!(c.wrapping_sub(n.isqrt()) <= 1);
    c - (n.wrapping_sub(c.wrapping_mul(c)) >> 63)
}

/// Proof: `float_sqrt_u128`.
#[inline(always)]
pub(crate) fn sqrt_u128(n: u128) -> u128 {
    let (high, low) = ((n >> 64) as u64, n as u64);
    if high == 0 {
        return sqrt_u64(low).into();
    }
    // x is within a relative 2^-51.5 of √n. s is the multiple of 2^14 nearest to x that fits 64
    // bits, so |s - √n| < 2^15.
    let x = sqrt_f64(high as f64 * TWO_64 + (low >> 1) as i64 as f64 * 2.0);
    let s = (round(x / 16384.0).min((1 << 50) - 1) as u64) << 14;
    debug_assert!(u128::from(s).abs_diff(n.isqrt()) < 1 << 15);
    // One Newton step, c = s + (n - s²) / 2x. |n - s²| < 2^80, so it is shifted right by 18 bits to
    // fit an `i64`, which changes the step by at most 2^18 / 2x <= 2^-15. Newton's step itself is
    // off by (2^15)² / 2x <= 1/8.
    let difference = n.wrapping_sub(u128::from(s) * u128::from(s)) as i128;
    let step = round((difference >> 18) as i64 as f64 * (131072.0 / x));
    let c = s.saturating_add_signed(step);
    debug_assert!(u128::from(c).wrapping_sub(n.isqrt()) <= 1);
    u128::from(c - (n.wrapping_sub(u128::from(c) * u128::from(c)) >> 127) as u64)
}

/// `√n - 1/2`, rounded. That is the integer nearest to `√n` or one less, since the error of the
/// floating-point root is far below `1/2`.
#[inline(always)]
pub(crate) fn sqrt_minus_half_u32(n: u32) -> u32 {
    const ROUNDER: f32 = (3 << 22) as f32;
    (sqrt_f32(n as f32) - 0.5 + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits())
}

/// As [`sqrt_minus_half_u32`]. For `n = 0`, `-1/2` is a tie, which rounds to the even integer 0.
#[inline(always)]
pub(crate) fn sqrt_minus_half_u64(n: u64) -> u64 {
    round(sqrt_f64(n as f64) - 0.5) as u64
}
