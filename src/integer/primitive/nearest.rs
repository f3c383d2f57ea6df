//! The integer nearest to the root of a primitive.
//!
//! A candidate `c` is the nearest integer or one less, and the sign of `(c + 1/2)^k - n`, in
//! wrapping arithmetic, tells which.

use super::float::sqrt;
use super::floor::{
    Primitive, estimate, floor_root, is_estimate_within_one, is_negative, round_cbrt_estimate,
    wrapping_pow,
};
use crate::integer::degree::Degree;
use crate::target::{HAS_FLOATS, IS_SMALL};

/// The integer nearest to `√n`. With floats, `c` comes straight from the estimate and needs one
/// correction. To find the floor root and then round it would take two.
#[inline(always)]
pub(crate) fn nearest_sqrt<T: Primitive>(n: T) -> T {
    let c = match T::BITS {
        32 if HAS_FLOATS => sqrt::sqrt_minus_half_u32(n.as_() as u32).into(),
        64 if HAS_FLOATS => T::from_u64(sqrt::sqrt_minus_half_u64(n.as_())).unwrap_or(n),
        _ => n.sqrt(),
    };
    // (c + 1/2)² = c² + c + 1/4, so c is too small exactly when c² + c - n is negative. That square
    // is within 4c of n, so the wrapped difference has the right sign.
    c + u32::from(is_negative(c.wrapping_mul(&(c + T::one())).wrapping_sub(&n))).into()
}

/// The integer nearest to `n^(1/k)`, for `k >= 3`. It is `None` only where `T` has fewer than
/// [`halfway_bits`] bits, so that the root has only a few, and the root is too close to a
/// half-integer for the estimate to decide.
#[inline(always)]
pub(crate) fn nearest_root<T: Primitive>(n: T, degree: Degree) -> Option<T> {
    if halfway_bits(degree) > u64::from(T::BITS) {
        let (candidate, is_hard_to_round) = estimate(n, degree).nearest_candidate();
        return (!is_hard_to_round).then(|| n.min(candidate.into()));
    }
    let c = nearest_or_one_less(n, degree);
    Some(c + u32::from(is_negative(halfway_residual(n, c, degree))).into())
}

/// `(2c + 1)^k - n·2^k` modulo `2^BITS`, for a `c` such that `c + 1/2` is within 1 of the root. The
/// difference is odd, so never zero, and is negative exactly when the root is above `c + 1/2`.
#[inline(always)]
pub(crate) fn halfway_residual<T: Primitive>(n: T, c: T, degree: Degree) -> T {
    wrapping_pow(c << 1 | T::one(), degree).wrapping_sub(&(n << degree.get() as usize))
}

/// The width from which a type gives [`halfway_residual`] the right sign in spite of wrapping. The
/// `k`-th roots of the two terms, `2c + 1` and `2·root`, are under 2 apart, so the terms differ by
/// under `2k·(2·root + 2)^(k-1)`.
///
/// Proof: `wrapping_signs`.
#[inline(always)]
pub(crate) fn halfway_bits(degree: Degree) -> u64 {
    let k = u64::from(degree.get());
    k.saturating_mul(k + 3)
}

/// The integer nearest to the root, or one less.
#[inline(always)]
fn nearest_or_one_less<T: Primitive>(n: T, degree: Degree) -> T {
    if HAS_FLOATS && degree.get() == 3 {
        return round_cbrt_estimate(n.cbrt_estimate() - 0.5);
    }
    if is_estimate_within_one::<T>(T::BITS - 1, degree) && !IS_SMALL {
        return (estimate(n, degree).nearest_candidate().0 - 1).into();
    }
    floor_root(n, degree)
}
