//! Roots of primitives, in variable time: an estimate and an exact correction.

pub(crate) mod compile_time;
#[cfg(all(feature = "std", not(lacks = "floats")))]
mod float;
#[cfg_attr(all(feature = "std", not(lacks = "floats")), allow(dead_code, reason = "floats serve"))]
mod integer;
mod table;

use core::hint::select_unpredictable;

use num_traits::{AsPrimitive, FromPrimitive, PrimInt, WrappingMul, WrappingSub};

use super::degree::Degree;
use integer::{Core, cube, square};
use table::Estimate;

/// The target's processor, as `build.rs` knows it.
const CORE: Core = Core {
    is_small: cfg!(lacks = "room"),
    has_multiplier: !cfg!(lacks = "multiplier"),
    has_divider: !cfg!(lacks = "divider"),
    counts_leading_zeros: !cfg!(lacks = "leading_zeros"),
};

/// `u32`, `u64` or `u128`.
pub(crate) trait Narrow:
    PrimInt + WrappingMul + WrappingSub + From<u32> + FromPrimitive + AsPrimitive<u64>
{
    const BITS: u32;

    /// The first 32 bits, and the position of the first of them; `(0, 0)` for zero.
    fn leading(self) -> (u32, u32);

    fn sqrt(self) -> Self;
}

macro_rules! narrow {
    ($($type:ty: $sqrt:ident, |$n:ident| $leading:expr;)*) => {$(
        impl Narrow for $type {
            const BITS: u32 = Self::BITS;

            #[inline(always)]
            fn leading(self) -> (u32, u32) {
                let $n = self;
                $leading
            }

            #[inline(always)]
            fn sqrt(self) -> Self {
                #[cfg(all(feature = "std", not(lacks = "floats")))]
                return float::$sqrt(self);
                #[cfg(not(all(feature = "std", not(lacks = "floats"))))]
                return square::$sqrt(self, CORE);
            }
        }
    )*};
}

narrow! {
    u32: of_u32, |n| (n.wrapping_shl(n.leading_zeros()), 31u32.saturating_sub(n.leading_zeros()));
    u64: of_u64, |n| ((n.wrapping_shl(n.leading_zeros()) >> 32) as u32, 63u32.saturating_sub(n.leading_zeros()));
    u128: of_u128, |n| {
        // Narrow to 64 bits that start with the first 32, or with all there are.
        let (high, middle) = ((n >> 64) as u64, (n >> 32) as u64);
        let (part, dropped) = select_unpredictable(high == 0, (n as u64, 0), (middle, 32));
        let (part, dropped) = select_unpredictable(high >> 32 == 0, (part, dropped), (high, 64));
        let (top, log) = part.leading();
        (top, log + dropped)
    };
}

/// `⌊n^(1/k)⌋`.
#[inline(always)]
pub(crate) fn floor<T: Narrow>(n: T, degree: Degree) -> T {
    let k = degree.get();
    if k == 2 {
        return n.sqrt();
    }
    if k == 3 && CORE.is_small && T::BITS == 32 {
        return cube::of_u32(n.as_() as u32).into();
    }
    if k == 1 {
        return n;
    }
    if k >= T::BITS {
        return n.min(T::one());
    }

    // Zero is estimated as 1, and corrected. A branch for it would be slower.
    let (top, log) = n.leading();
    let estimate = if T::BITS == 32 {
        table::COARSE.estimate(top, log, degree)
    } else {
        table::FINE.estimate(top, log, degree)
    };
    let is_short = |log: u32| log < k * Estimate::short_bits(estimate.accuracy);
    if is_short(T::BITS - 1) || is_short(log) {
        correct(n, estimate, degree)
    } else {
        descend(n, log, estimate, degree)
    }
}

/// [`floor`] for 16 bits, which on a small core have quicker kernels of their own.
#[inline(always)]
pub(crate) fn floor_u16(n: u16, degree: Degree) -> u16 {
    match degree.get() {
        2 if CORE.is_small => square::of_u16(n, CORE),
        3 if CORE.is_small => cube::of_u16(n),
        _ => floor(u32::from(n), degree) as u16,
    }
}

/// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`.
#[inline(always)]
pub(crate) fn root_rem<T: Narrow>(n: T, degree: Degree) -> (T, T) {
    let root = floor(n, degree);
    (root, n.wrapping_sub(&wrapping_pow(root, degree)))
}

/// The root, from an estimate that is less than 1 above it.
#[inline(always)]
fn correct<T: Narrow>(n: T, estimate: Estimate, degree: Degree) -> T {
    let (candidate, is_doubtful) = estimate.candidate();
    let candidate: T = candidate.into();
    // Roots of 15 bits and more are in doubt too often to predict, so those degrees always check.
    // The sign is right if |n - c^k| < 2^(BITS-1), which only a large n could break. But c is then
    // within 2^-14 of the root, relatively, by doubt or by size, and k < 2^7.
    if is_doubtful || T::BITS > 15 * degree.get() {
        let excess = is_negative(n.wrapping_sub(&wrapping_pow(candidate, degree)));
        return candidate - u32::from(excess).into();
    }
    candidate
}

/// The root, by Newton's method from above.
///
/// `x^k` is convex, so a step lands at or above the real root. Rounding it down leaves
/// `x >= ⌊root⌋`, and so does a shorter step. The first `x` with `x^k <= n` is therefore the answer.
/// A step doubles the 23 correct bits of the estimate, so one is enough.
#[inline(always)]
fn descend<T: Narrow>(n: T, log: u32, estimate: Estimate, degree: Degree) -> T {
    // x is within 2^-22 of the root, relatively, and k <= 5, so the excess is below 2^(log-18): it
    // keeps its sign, and this shift fits it and the divisor into 64 bits.
    let dropped = log.saturating_sub(82) as usize % 64;
    let k: T = degree.get().into();
    let mut trial = estimate.long_candidate();
    loop {
        let x = T::from_u64(trial).unwrap_or(n);
        let lower = (2..degree.get()).fold(x, |power, _| power.wrapping_mul(&x));
        let excess = lower.wrapping_mul(&x).wrapping_sub(&n).wrapping_sub(&T::one());
        if is_negative(excess) {
            return x;
        }
        let divisor = (k.wrapping_mul(&lower) >> dropped).as_();
        trial -= (excess >> dropped).as_() / divisor.saturating_add(1) + 1;
    }
}

/// `base^k` modulo `2^BITS`.
#[inline(always)]
pub(crate) fn wrapping_pow<T: Narrow>(base: T, degree: Degree) -> T {
    degree.ladder().fold(base, |power, multiply| {
        let square = power.wrapping_mul(&power);
        if multiply { square.wrapping_mul(&base) } else { square }
    })
}

#[inline(always)]
fn is_negative<T: Narrow>(difference: T) -> bool {
    !(difference >> (T::BITS - 1) as usize).is_zero()
}
