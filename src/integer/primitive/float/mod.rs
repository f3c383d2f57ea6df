//! Square and cube roots, estimated by the floating-point unit.

pub(super) mod cbrt;
pub(super) mod sqrt;

/// Adding this to `|x| < 2^51` leaves the integer nearest to `x` in the low bits of the sum.
const ROUNDER: f64 = (3u64 << 51) as f64;

const TWO_64: f64 = (1u128 << 64) as f64;

/// The integer nearest to `x`, with ties to even, for `|x| < 2^51`.
#[inline(always)]
pub(super) fn round(x: f64) -> i64 {
    (x + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}
