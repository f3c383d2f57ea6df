//! The binary logarithm and the power of two in 64-bit fixed point, as `const fn`s, for public
//! values.
//!
//! Each reduces its argument by a table, and then sums a Taylor series, as in Tang's table-driven
//! methods. `Qn` means fixed point with `n` bits after the point, and an *ulp* here is `2^-64`.

mod tables;

use self::tables::{EXP_SERIES, LOG_SERIES, LOGS, POWERS, RECIPROCALS};
use crate::target::IS_64_BIT;

/// The error of [`log2`] is under this many ulps, of either sign.
pub(crate) const LOG_ERROR: u64 = 6;

/// The result of [`exp2`] is too small by under this many units of its last bit, and is never too
/// large.
pub(crate) const EXP_ERROR: u64 = 3;

/// A logarithm, `whole + fraction·2^-64`. Its sums and products are exact.
///
/// It is not an `i128`, in which the compiler for AVR adds constants wrongly.
#[derive(Clone, Copy)]
pub(crate) struct Log {
    pub(crate) whole: i64,
    pub(crate) fraction: u64,
}

impl Log {
    #[inline(always)]
    pub(crate) const fn plus(self, other: Self) -> Self {
        let (fraction, carry) = self.fraction.overflowing_add(other.fraction);
        Self { whole: self.whole + other.whole + carry as i64, fraction }
    }

    #[inline(always)]
    pub(crate) const fn minus(self, other: Self) -> Self {
        let (fraction, borrow) = self.fraction.overflowing_sub(other.fraction);
        Self { whole: self.whole - other.whole - borrow as i64, fraction }
    }

    #[inline(always)]
    pub(crate) const fn times(self, n: u32) -> Self {
        let (fraction, n) = (self.fraction, n as u64);
        let (low, high) = ((fraction as u32 as u64) * n, (fraction >> 32) * n);
        let high = high + (low >> 32);
        Self {
            whole: self.whole * n as i64 + (high >> 32) as i64,
            fraction: high << 32 | low as u32 as u64,
        }
    }
}

/// `⌊a·b / 2^64⌋`.
///
/// The compiler limits the calls that it makes while it evaluates a constant. So this makes none,
/// unlike [`word::mul_high`](super::word::mul_high), which must take constant time.
#[cfg_attr(not(target_pointer_width = "16"), inline)]
#[cfg_attr(target_pointer_width = "16", inline(never))]
pub(crate) const fn mul_high(a: u64, b: u64) -> u64 {
    if IS_64_BIT {
        return ((a as u128 * b as u128) >> 64) as u64;
    }
    let (a1, a0, b1, b0) = (a >> 32, a as u32 as u64, b >> 32, b as u32 as u64);
    let left = a1 * b0 + ((a0 * b0) >> 32);
    let right = a0 * b1 + left as u32 as u64;
    a1 * b1 + (left >> 32) + (right >> 32)
}

/// `Σ coefficients[j]·z^(j+1)` by Horner's rule, all in Q64. Each coefficient and each product is
/// rounded down, so the sum is too small by under `1 + 2z/(1 - z)` ulps.
#[inline]
const fn series(mut coefficients: &[u64], z: u64) -> u64 {
    let mut sum = 0;
    while let [lower @ .., coefficient] = coefficients {
        (coefficients, sum) = (lower, mul_high(sum + *coefficient, z));
    }
    sum
}

/// `log2(n)`, for an `n` that is not zero. It is exact if `n` is a power of two.
#[inline(always)]
pub(crate) const fn log2(n: u128) -> Log {
    // Dropping all but the leading 64 bits lowers the logarithm by under 2.9 ulps.
    let dropped = u64::BITS - ((n >> 64) as u64).leading_zeros();
    let Log { whole, fraction } = log2_u64((n >> dropped) as u64);
    Log { whole: whole + dropped as i64, fraction }
}

/// Inlining lets the logarithm of a constant fold. On an 8-bit core each copy costs a kilobyte.
#[cfg_attr(not(target_pointer_width = "16"), inline(always))]
#[cfg_attr(target_pointer_width = "16", inline(never))]
const fn log2_u64(n: u64) -> Log {
    let zeros = n.leading_zeros();
    let t = n << zeros << 1;
    Log { whole: (63 - zeros) as i64, fraction: if t == 0 { 0 } else { log2_1p(t) } }
}

/// `log2(1 + t)`, from and to Q64, within 3 ulps.
///
/// With `r` from the table, `(1 + t)·r = 1 - z` for some `0 < z < 1/32`. Then
/// `1 - log2(1 + t) = log2(2r) - log2(1 - z)`, in which every term is positive. That sum is too
/// large by under 1.5 ulps, from rounding `z` up. It is too small by under 3.6: 1 from the table,
/// 1.1 from [`series`], and 1.5 from the terms that are left out.
///
/// Proof: `log2_1p`.
#[inline]
const fn log2_1p(t: u64) -> u64 {
    let piece = (t >> 59) as usize;
    let r = (RECIPROCALS[piece] as u64) << 49;
    let z = !(r + mul_high(t, r)) + 1;
    // The true sum is at most 1, so saturation only reduces the error. `!` subtracts the sum from
    // 1, and takes off one more ulp.
    !LOGS[piece].saturating_add(z + series(&LOG_SERIES, z))
}

/// `2^t`, from Q64 to Q62.
///
/// It is `2^(i/16)·(1 + s)`, where `s = 2^z - 1` and `z < 1/16`. In Q63, the product is too small
/// by under 3.4 units: 1.05 from the table, 1.3 from `s`, and 1 from its own rounding. The last
/// shift halves that error, and adds half a unit.
///
/// Proof: `exp2_q62`.
#[inline]
pub(crate) const fn exp2(t: u64) -> u64 {
    let power = POWERS[(t >> 60) as usize];
    (power + mul_high(power, series(&EXP_SERIES, t << 4 >> 4))) >> 1
}

#[cfg(test)]
mod tests;
