//! Newton's iteration for the reciprocal root `s^(-1/k)`, in floating point, at any degree and to
//! any length, in variable time. It stops on the residual that it computes, and not after a fixed
//! count of steps.
//!
//! Each step costs one power, which is about `log k` multiplications, and no division but by `k`:
//!
//! ```text
//! residual = 1 - s·y^k
//! y       *= 1 + residual/k
//! ```
//!
//! Below, `u` is the unit roundoff of [`Float`]: the relative error of one operation,
//! `4·(len + 1)·B^-len`.
//!
//! **The error of a step.** The true root is `y·(1 - residual)^(-1/k)`. For `|residual| <= 1/2`,
//! the binomial series puts `(1 - residual)^(-1/k)` within `2·residual²/k` of `1 + residual/k`. The
//! power has an error of up to `k·u`, which the division by `k` reduces to `u`. So a step whose
//! *computed* residual is under `√(k·ulp)` leaves `y` with a relative error under
//! [`ROUNDINGS`]`·u`, whatever came before it. The loop ends only on such a step.
//!
//! **Why it ends.** The seed is low by a relative error of under `2^-31`, which at a degree of 64
//! bits can leave `s·y^k` far below 1. While `s·y^k < 1/2`, the step uses `t = -ln(s·y^k)` in place
//! of the residual. The next `t` is then at most `t²/2k + 2^-22`, which is at most about 2 after
//! the first step. Once `s·y^k >= 1/2`, each step squares the residual.
//!
//! Proof: `reciprocal_root`.

use crate::arith::arena::Arena;
use crate::arith::div::basecase::{div_rem_u64, div_wide_count};
use crate::arith::float::Float;
use crate::arith::word::{self, W};
use crate::arith::{Fits, mpn, shift};
use crate::integer::logarithm;
use crate::target::wide_count::WideCount;

/// The result's relative error is under `ROUNDINGS·u`: one rounding for the power, one for the
/// product with `s`, three for forming `1 + residual/k` and multiplying by it, and one for the
/// error of Newton's step itself.
pub(crate) const ROUNDINGS: u32 = 6;

/// The minimum length of a mantissa, in words. The error `k·u` of a power must be far below the
/// residual that ends the loop, and at this length it is under `2^-27` times that residual.
pub(crate) const MIN_LEN: usize = 128 / W;

/// More steps than any length takes.
const MAX_STEPS: usize = 32;

/// `ln 2` in Q64.
const LN_2: u64 = 0xb172_17f7_d1cf_79ab;

/// Writes `s^(-1/k)` to `y`. `s` is at least as long as `y`, and the arena holds two more floats of
/// the length of `y`.
pub(crate) fn reciprocal_root(y: &mut Float, s: &Float, k: u64, mut arena: Arena) -> Fits {
    let needed_bits = (y.len() * W - k.checked_ilog2()? as usize).div_ceil(2);
    if y.len() <= MIN_LEN {
        seed(y, s, k)?;
    } else {
        // Recurse to about half of the precision. The residual is k times the relative error of y,
        // and 32 more bits are about enough for the rounding errors.
        let previous_len = (y.len() * W - needed_bits + 32).div_ceil(W).clamp(MIN_LEN, y.len() - 1);
        y.with_precision(previous_len, |previous| {
            reciprocal_root(previous, s, k, arena.reborrow())
        })?;
    }
    for _ in 0..MAX_STEPS {
        if step(y, s, k, arena.reborrow())? >= needed_bits {
            return Some(());
        }
    }
    None
}

/// `log2(1/x) + x.exponent`, which is `-log2` of the mantissa, in Q64.
fn log_fraction(x: &Float) -> Option<u64> {
    // The mantissa is 2^(log - 1), so this is 1 - log.
    Some(!logarithm::log2(word::to_u64(mpn::top(x.mantissa(), word::PER_U64)?) << 1))
}

/// Writes the first 31 bits of `s^(-1/k)` to `y`, as `2^(log2(1/s)/k)`.
fn seed(y: &mut Float, s: &Float, k: u64) -> Fits {
    let (root_log, offset) = div_wide_count(-s.exponent, k);
    let mut fraction = word::from_u128(u128::from(offset) << 64 | u128::from(log_fraction(s)?));
    div_rem_u64(&mut fraction, k);
    y.set(&word::from_u64(logarithm::exp2_below(word::to_u64(&fraction))), root_log + 1 - 64);
    Some(())
}

/// One Newton step on `y`. Returns a `b` such that `|residual| <= 2^-b` before the step.
fn step(y: &mut Float, s: &Float, k: u64, mut arena: Arena) -> Option<usize> {
    let (len, mut power) = (y.len(), Float::one(y.len(), &mut arena)?);
    power.set_power(y, k as WideCount, arena.reborrow())?;
    power.multiply(s)?;
    if power.exponent < 0 {
        // Here s·y^k < 1/2. `log` is -log2(s·y^k), which is under 2^34, in Q24. `factor` becomes
        // 1 + t/k, in Q90.
        let log = (power.exponent.unsigned_abs() as u64) << 24 | log_fraction(&power)? >> 40;
        let mut factor = word::from_u128(u128::from(word::mul_high(log, LN_2)) << 66);
        div_rem_u64(&mut factor, k);
        factor[90 / W] |= 1 << (90 % W);
        power.set(&factor, -90);
        return y.multiply(&power).map(|()| 0);
    }

    // `residual` becomes |1 - s·y^k|, in fixed point with its top word as the integer part.
    let residual = arena.cut(len + 1)?;
    power.write_fixed_point(residual);
    let is_negative = core::mem::take(residual.last_mut()?) != 0;
    if !is_negative {
        mpn::rsub_n(&mut residual[..len], &[]);
    }
    let residual_bits = shift::bits(residual);

    div_rem_u64(residual, k);
    if is_negative {
        mpn::rsub_n(residual, &[]);
    }
    mpn::add_1(&mut residual[len..], 1);
    let factor = &mut power;
    factor.set(residual, -((len * W) as WideCount));
    y.multiply(factor)?;
    Some(len * W - residual_bits)
}

#[cfg(test)]
mod tests;
