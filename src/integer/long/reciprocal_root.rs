//! `s^(-1/k)` in floating point, at any degree and to any length, in variable time.
//!
//! Each step costs one power, which is about `log k` multiplications, and no division:
//!
//! ```text
//! residual = 1 - s·y^k
//! y     *= 1 + residual/k
//! ```
//!
//! **The error of a step.** The true root is `y·(1 - residual)^(-1/k)`. For a residual of at most `1/2`
//! in size, the binomial series puts that factor within `2·residual²/k` of `1 + residual/k`. The power
//! has up to `k` slips, which the division by `k` makes one. So a step that *finds* its residual to be
//! under the square root of `k` ulps leaves `y` within [`ROUNDINGS`], whatever came before it. The loop
//! ends only on such a step.
//!
//! **Why it ends.** The seed is low by under `2^-31`, which at a degree of 64 bits can leave `s·y^k` far
//! below 1. While it is under `1/2`, its negative logarithm `t` stands in for the residual. That leaves a `t` of
//! at most `t²/2k + 2^-22`, which is at most about 2 the first time. From `1/2` on, each step squares the residual.
//!
//! Proof: `reciprocal_root`.

use crate::arith::arena::Arena;
use crate::arith::div::basecase::{div_rem_u64, div_wide_count};
use crate::arith::float::Float;
use crate::arith::word::{self, W};
use crate::arith::{Fits, mpn, shift};
use crate::integer::logarithm;
use crate::target::wide_count::WideCount;

/// The result's relative error is under this many slips: one for the power, one for the product
/// with `s`, three for forming the factor and applying it, and one for the step's own error.
pub(crate) const ROUNDINGS: u32 = 6;

/// The least length. The `k` slips of a power must be far below the residual that ends the loop, and
/// here they are under `2^-27` of it.
pub(crate) const MIN_LEN: usize = 128 / W;

/// More steps than any length takes.
const MAX_STEPS: usize = 32;

/// `ln 2` in Q64.
const LN_2: u64 = 0xb172_17f7_d1cf_79ab;

/// Writes `s^(-1/k)` to `y`. `s` is at least as long as `y`, and the arena holds two more like it.
pub(crate) fn reciprocal_root(y: &mut Float, s: &Float, k: u64, mut arena: Arena) -> Fits {
    let enough = (y.len() * W - k.checked_ilog2()? as usize).div_ceil(2);
    if y.len() <= MIN_LEN {
        seed(y, s, k)?;
    } else {
        // The residual is k times the error of y, and 32 bits more are about enough for its slips.
        let previous_len = (y.len() * W - enough + 32).div_ceil(W).clamp(MIN_LEN, y.len() - 1);
        y.in_top(previous_len, |previous| reciprocal_root(previous, s, k, arena.reborrow()))?;
    }
    for _ in 0..MAX_STEPS {
        if step(y, s, k, arena.reborrow())? >= enough {
            return Some(());
        }
    }
    None
}

/// What `log2(1/x)` is more than `-exponent`, in Q64.
fn log_fraction(x: &Float) -> Option<u64> {
    // The mantissa is 2^(log - 1), so this is 1 - log.
    Some(!logarithm::log2(word::to_u64(mpn::top(x.mantissa(), word::PER_U64)?) << 1))
}

/// Writes the first 31 bits.
fn seed(y: &mut Float, s: &Float, k: u64) -> Fits {
    let (root_log, offset) = div_wide_count(-s.exponent, k);
    let mut fraction = word::from_u128(u128::from(offset) << 64 | u128::from(log_fraction(s)?));
    div_rem_u64(&mut fraction, k);
    y.set(&word::from_u64(logarithm::exp2_below(word::to_u64(&fraction))), root_log + 1 - 64);
    Some(())
}

/// Improves `y`, and returns a `b` such that the residual was at most `2^-b` in size.
fn step(y: &mut Float, s: &Float, k: u64, mut arena: Arena) -> Option<usize> {
    let (len, mut power) = (y.len(), Float::one(y.len(), &mut arena)?);
    power.set_power(y, k as WideCount, arena.reborrow())?;
    power.multiply(s)?;
    if power.exponent < 0 {
        // The logarithm is under 2^34. It is in Q24, and the factor in Q90.
        let log = (power.exponent.unsigned_abs() as u64) << 24 | log_fraction(&power)? >> 40;
        let mut factor = word::from_u128(u128::from(word::mul_high(log, LN_2)) << 66);
        div_rem_u64(&mut factor, k);
        factor[90 / W] |= 1 << (90 % W);
        power.set(&factor, -90);
        return y.multiply(&power).map(|()| 0);
    }

    // The size of the residual, below one word for an integer part.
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
