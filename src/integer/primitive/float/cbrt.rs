//! Cube roots by floating point, with no division and no table. For an integer, the result is an
//! estimate within `1/4` of the root. For a float's mantissa, it is the exact floor.
//!
//! The start is a guess `y` at `1/∛x`, made from the bits of the float `x` as in the fast inverse
//! square root. One or two steps of a high order then refine it.
//!
//! For any `y`, let the *residual* be `e = 1 - x·y³`. Then `∛x = x·y²·(1 - e)^(-2/3)` and
//! `1/∛x = y·(1 - e)^(-1/3)`. Each power of `1 - e` is a binomial series with decreasing
//! coefficients. So if the series is truncated before the term `c·e^n`, its relative error is under
//! `1.07·c·|e|^n / (1 - |e|)`.
//!
//! Proofs: `float_cbrt`, `constants`.

use super::{TWO_64, round};

/// The encoding of a float `x` is nearly linear in `log2 x`. So `BIAS` minus a third of its high 32
/// bits is nearly the high 32 bits of `1/∛x`.
const BIAS: u32 = 0x553e_ea00;

/// A guess `y` at `1/∛x` whose residual has `|e| < 0.104`, for any `x >= 1`. A unit test tries
/// every case.
#[inline(always)]
fn guess(x: f64) -> f64 {
    f64::from_bits(u64::from(BIAS - (x.to_bits() >> 32) as u32 / 3) << 32)
}

/// The first `TERMS` terms of `(1 - e)^(-THIRDS/3)`.
#[inline(always)]
fn series<const THIRDS: u32, const TERMS: usize>(e: f64) -> f64 {
    let coefficients = const {
        let (mut coefficients, mut i) = ([1.0; TERMS], 1);
        while i < TERMS {
            coefficients[i] =
                coefficients[i - 1] * (THIRDS as usize + 3 * i - 3) as f64 / (3 * i) as f64;
            i += 1;
        }
        coefficients
    };
    // Horner's rule in e², on pairs of terms. The pairs are independent, so the processor evaluates
    // them in parallel.
    let pairs =
        coefficients.chunks(2).map(|pair| pair.get(1).map_or(pair[0], |odd| pair[0] + odd * e));
    pairs.rev().reduce(|sum, pair| pair + sum * (e * e)).unwrap_or(1.0)
}

/// `∛x` from an approximation `y` of `1/∛x`, with `TERMS` terms of the series. It is zero for
/// `x = 0`.
#[inline(always)]
fn cbrt_by_series<const TERMS: usize>(x: f64, y: f64) -> f64 {
    let (first_root, square) = (x * y, y * y);
    first_root * y * series::<2, TERMS>(1.0 - first_root * square)
}

#[inline(always)]
pub(crate) fn cbrt_u32(n: u32) -> f64 {
    // The relative error is under 0.46·0.104⁴·1.2 < 2^-13.9, and the root is below 2^10.7.
    cbrt_by_series::<4>(n.into(), guess(n.into()))
}

#[inline(always)]
pub(crate) fn cbrt_u64(n: u64) -> f64 {
    // On x86-64, converting the two halves is faster than converting an unsigned 64-bit integer.
    let x = f64::from((n >> 32) as u32) * (1u64 << 32) as f64 + f64::from(n as u32);
    // The relative error is under 0.39·0.104⁷·1.2 < 2^-23.9, and the root is below 2^21.4.
    cbrt_by_series::<7>(x, guess(x))
}

#[inline(always)]
pub(crate) fn cbrt_u128(n: u128) -> f64 {
    let x = (n >> 64) as u64 as f64 * TWO_64 + n as u64 as f64;
    // The root is below 2^42.7.
    cbrt_and_reciprocal(x).0
}

/// `∛x` with a relative error under `2^-48`, and `1/∛x` with one under `2^-15.5`.
#[inline(always)]
fn cbrt_and_reciprocal(x: f64) -> (f64, f64) {
    // The refined y has a relative error under 0.15·0.104⁴·1.2 < 2^-15.5, so its residual is under
    // 2^-13.9. Truncating the second series then gives a relative error under 2^-56, and a dozen
    // roundings give under 2^-48.
    let y = guess(x);
    let refined = y * series::<1, 4>(1.0 - (x * y) * (y * y));
    (cbrt_by_series::<4>(x, refined), refined)
}

/// `⌊∛n⌋` and whether that root is exact, for `n = mantissa·2^49 < 2^75`. The mantissa is an
/// `f32`'s, shifted left by up to 2 bits, and 49 is `2·24 + 1`, which gives the root a round bit.
#[inline(always)]
pub(crate) fn cbrt_of_f32_mantissa(mantissa: u32) -> (u64, bool) {
    // The relative error is under 0.37·0.104⁸·1.2 < 2^-27.2, and the root is below 2^25. So c is
    // the floor or one more, and |n - c³| < 2^52 has the right sign in wrapping arithmetic.
    let x = f64::from(mantissa) * (1u64 << 49) as f64;
    let c = round(cbrt_by_series::<8>(x, guess(x))) as u64;
    let difference = (u64::from(mantissa) << 49).wrapping_sub(c.wrapping_mul(c * c));
    (c - (difference >> 63), difference == 0)
}

/// `⌊∛n⌋` and whether that root is exact, for `2^159 <= n = mantissa·2^107 < 2^162`. The mantissa
/// is an `f64`'s, shifted left by up to 2 bits, so it converts exactly. 107 is `2·53 + 1`.
#[inline(always)]
pub(crate) fn cbrt_of_f64_mantissa(mantissa: u64) -> (u64, bool) {
    // For any c within 2^6 of the root, |n - c³| < 2^116, so the low 128 bits give its value.
    let difference = |c: u64| {
        let cube = (u128::from(c) * u128::from(c)).wrapping_mul(c.into());
        (u128::from(mantissa) << 107).wrapping_sub(cube) as i128
    };
    let (root, y) = cbrt_and_reciprocal(mantissa as i64 as f64 * (1u128 << 107) as f64);
    // s is within 2^6 of the root. Newton's step, (n - s³)·y²/3, is then off by under 2^-8,
    // nearly all from the error of y. So c is the floor or one more.
    let s = root as i64 as u64;
    let step = round((difference(s) >> 64) as i64 as f64 * (y * y * (TWO_64 / 3.0)));
    let c = s.wrapping_add_signed(step);
    (c - u64::from(difference(c) < 0), difference(c) == 0)
}

#[cfg(test)]
mod tests;
