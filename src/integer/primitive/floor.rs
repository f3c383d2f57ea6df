//! The floor root of a primitive.
//!
//! Square and cube roots have kernels of their own, in [`float`] and [`no_float`](super::no_float).
//! Other degrees, and cube roots that those do not cover, start from the estimate of [`table`]. If
//! that is less than 1 too large, at most one power corrects it. Otherwise Newton's iteration
//! refines it.

use core::hint::select_unpredictable;

use num_traits::{AsPrimitive, FromPrimitive, PrimInt, WrappingMul, WrappingSub};

use super::float;
use super::no_float::{Core, cbrt, sqrt};
use super::table::{self, Estimate};
use crate::integer::degree::Degree;
use crate::target::{self, HAS_FLOATS};

/// The target's processor, as `build.rs` knows it.
const CORE: Core = Core {
    is_small: target::IS_SMALL,
    has_multiplier: target::HAS_MULTIPLIER,
    has_divider: target::HAS_DIVIDER,
    counts_leading_zeros: target::COUNTS_LEADING_ZEROS,
};

/// `u32`, `u64` or `u128`.
pub(crate) trait Primitive:
    PrimInt + WrappingMul + WrappingSub + From<u32> + FromPrimitive + AsPrimitive<u64>
{
    const BITS: u32;

    /// The leading 32 bits, shifted so that the top one is set, and `⌊log2 self⌋`. Zero gives
    /// `(0, 0)`.
    fn leading(self) -> (u32, u32);

    fn sqrt(self) -> Self;

    /// An estimate that is within `1/4` of the cube root.
    fn cbrt_estimate(self) -> f64;
}

macro_rules! primitives {
    ($($type:ty: $sqrt:ident, $cbrt:ident, |$n:ident| $leading:expr;)*) => {$(
        impl Primitive for $type {
            const BITS: u32 = Self::BITS;

            #[inline(always)]
            fn leading(self) -> (u32, u32) {
                let $n = self;
                $leading
            }

            #[inline(always)]
            fn sqrt(self) -> Self {
                if HAS_FLOATS { float::sqrt::$sqrt(self) } else { sqrt::$sqrt(self, CORE) }
            }

            #[inline(always)]
            fn cbrt_estimate(self) -> f64 {
                float::cbrt::$cbrt(self)
            }
        }
    )*};
}

primitives! {
    u32: sqrt_u32, cbrt_u32, |n| (n.wrapping_shl(n.leading_zeros()), 31u32.saturating_sub(n.leading_zeros()));
    u64: sqrt_u64, cbrt_u64, |n| ((n.wrapping_shl(n.leading_zeros()) >> 32) as u32, 63u32.saturating_sub(n.leading_zeros()));
    u128: sqrt_u128, cbrt_u128, |n| {
        // `part` is `n >> dropped`, a `u64` that holds the leading 32 bits of `n`, or all of `n`.
        let (high, middle) = ((n >> 64) as u64, (n >> 32) as u64);
        let (part, dropped) = select_unpredictable(high == 0, (n as u64, 0), (middle, 32));
        let (part, dropped) = select_unpredictable(high >> 32 == 0, (part, dropped), (high, 64));
        let (top, log) = part.leading();
        (top, log + dropped)
    };
}

/// `⌊n^(1/k)⌋`.
#[inline(always)]
pub(crate) fn floor_root<T: Primitive>(n: T, degree: Degree) -> T {
    let k = degree.get();
    if k == 2 {
        return n.sqrt();
    }
    if HAS_FLOATS && k == 3 {
        // c is the floor root or one more. |n - c³| <= 3·(root + 1)², so the wrapped difference has
        // the right sign.
        let c: T = round_cbrt_estimate(n.cbrt_estimate());
        return c - u32::from(is_negative(n.wrapping_sub(&c.wrapping_mul(&(c * c))))).into();
    }
    if k == 3 && CORE.is_small && T::BITS == 32 {
        return cbrt::cbrt_u32(n.as_() as u32).into();
    }
    if k == 1 {
        return n;
    }
    if k >= T::BITS {
        return n.min(T::one());
    }

    let (estimate, (_, log)) = (estimate(n, degree), n.leading());
    if is_estimate_within_one::<T>(T::BITS - 1, degree) || is_estimate_within_one::<T>(log, degree)
    {
        corrected_root(n, estimate, degree)
    } else {
        descend(n, log, estimate, degree)
    }
}

/// The tables' estimate of `n^(1/k)`. Zero is estimated as 1, for the caller to correct, because a
/// branch for it would be slower.
#[inline(always)]
pub(super) fn estimate<T: Primitive>(n: T, degree: Degree) -> Estimate {
    let (top, log) = n.leading();
    if T::BITS == 32 {
        table::COARSE.estimate(top, log, degree)
    } else {
        fine_estimate(top, log, degree)
    }
}

/// Estimates the root of the number whose leading 32 bits are `top` and whose leading bit is
/// `2^log`, for `log < 2^20` and a root below `2^64`.
#[inline(always)]
pub(crate) fn fine_estimate(top: u32, log: u32, degree: Degree) -> Estimate {
    table::FINE.estimate(top, log, degree)
}

/// Whether [`estimate`] is sure to exceed the root by less than 1, for a number whose leading bit
/// is `2^log`.
#[inline(always)]
pub(super) fn is_estimate_within_one<T: Primitive>(log: u32, degree: Degree) -> bool {
    let accuracy = if T::BITS == 32 { table::COARSE.accuracy() } else { table::FINE.accuracy() };
    log < degree.get() * Estimate::max_root_bits(accuracy)
}

/// The integer nearest to an estimate of a cube root. The modulus changes no value: it tells the
/// compiler how few bits the result has.
#[inline(always)]
pub(super) fn round_cbrt_estimate<T: Primitive>(estimate: f64) -> T {
    T::from_u64(float::round(estimate) as u64 % (2 << T::BITS.div_ceil(3))).unwrap_or(T::zero())
}

/// [`floor_root`] for a `u16`. On a microcontroller its square and cube roots have faster kernels
/// of their own.
#[inline(always)]
pub(crate) fn floor_root_u16(n: u16, degree: Degree) -> u16 {
    match degree.get() {
        2 if CORE.is_small => sqrt::sqrt_u16(n, CORE),
        3 if CORE.is_small => cbrt::cbrt_u16(n),
        _ => floor_root(u32::from(n), degree) as u16,
    }
}

/// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`.
#[inline(always)]
pub(crate) fn root_rem<T: Primitive>(n: T, degree: Degree) -> (T, T) {
    let root = floor_root(n, degree);
    (root, n.wrapping_sub(&wrapping_pow(root, degree)))
}

/// The floor root, from an estimate that exceeds the root by less than 1.
///
/// Proof: `wrapping_signs`.
#[inline(always)]
fn corrected_root<T: Primitive>(n: T, estimate: Estimate, degree: Degree) -> T {
    let (candidate, is_hard_to_round) = estimate.candidate();
    let candidate: T = candidate.into();
    // Roots of 15 bits and more are hard to round too often for the branch to be predicted, so a
    // degree whose roots can be that long always checks the candidate c. The wrapped difference has
    // the right sign if |n - c^k| < 2^(BITS-1), which only a large n could break. But c is then
    // within a relative 2^-14 of the root, because the root is either hard to round or that long,
    // and k < 2^7.
    if is_hard_to_round || T::BITS > 15 * degree.get() {
        let excess = is_negative(n.wrapping_sub(&wrapping_pow(candidate, degree)));
        return candidate - u32::from(excess).into();
    }
    candidate
}

/// The floor root, by Newton's iteration from above. `log` is `⌊log2 n⌋`.
///
/// `x^k` is convex, so a step lands at or above the real root. Rounding the new iterate down leaves
/// `x >= ⌊root⌋`, and so does a step that is too small. The first `x` with `x^k <= n` is therefore
/// the answer. A step doubles the 23 correct bits of the estimate, so one is enough.
///
/// Proof: `wrapping_signs`.
#[inline(always)]
fn descend<T: Primitive>(n: T, log: u32, estimate: Estimate, degree: Degree) -> T {
    // x is within a relative 2^-22 of the root, and k <= 5, so `excess` = x^k - n - 1 is below
    // 2^(log-18). It therefore has the right sign in wrapping arithmetic, and a right shift by
    // `dropped` fits both it and the divisor k·x^(k-1) into 64 bits.
    let dropped = log.saturating_sub(82) as usize % 64;
    let k: T = degree.get().into();
    let mut trial = estimate.candidate_u64();
    loop {
        let x = T::from_u64(trial).unwrap_or(n);
        let power_k_minus_1 = (2..degree.get()).fold(x, |power, _| power.wrapping_mul(&x));
        let excess = power_k_minus_1.wrapping_mul(&x).wrapping_sub(&n).wrapping_sub(&T::one());
        if is_negative(excess) {
            return x;
        }
        let divisor = (k.wrapping_mul(&power_k_minus_1) >> dropped).as_();
        trial -= (excess >> dropped).as_() / divisor.saturating_add(1) + 1;
    }
}

/// `base^k` modulo `2^BITS`.
#[inline(always)]
pub(crate) fn wrapping_pow<T: Primitive>(base: T, degree: Degree) -> T {
    degree.exponent_bits().fold(base, |power, multiply| {
        let square = power.wrapping_mul(&power);
        if multiply { square.wrapping_mul(&base) } else { square }
    })
}

/// Whether a wrapped difference is negative, when it is read in two's complement.
#[inline(always)]
pub(crate) fn is_negative<T: Primitive>(difference: T) -> bool {
    !(difference >> (T::BITS - 1) as usize).is_zero()
}
