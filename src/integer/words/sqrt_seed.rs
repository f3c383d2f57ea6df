//! The start of a schoolbook square root: the root's first two words, and the reciprocal that turns
//! every later trial division into a multiplication. Both come from Newton's iteration for the
//! reciprocal square root, biased so that it stays below the true value.
//!
//! `A` in `[1/4, 1)` is the normalised radicand as a mantissa, `ρ = √A`, and `Y = 1/(2ρ)` lies in
//! `(1/2, 1]`.

use crate::arith::word::{self, W, WideWord, Word, high, join, mul, mul_wide};
use crate::target::{HAS_FLOATS, sqrt_f64};

/// A bias in units of `1/B`. It is added to an estimate of a digit that may be a little low, so
/// that the estimate's integer part is the digit or, rarely, one more.
pub(super) const SLACK: WideWord = 1 << 16;

/// What the top four words of the radicand give.
pub(crate) struct LeadingSqrt {
    /// The two-word integer square root of the four words, or one more, modulo `B²`.
    pub(super) trial: WideWord,
    /// `Y·B²`, never too large and less than `2^13` too small.
    pub(crate) reciprocal: WideWord,
}

/// `Y·2^14` from the first 14 bits of `A`: never too large, with a relative error under `2^-8.3`.
///
/// Proof: `constants`.
#[inline(always)]
fn polynomial_reciprocal(a: Word) -> Word {
    // The polynomial in t = 1 - A that interpolates Y at the Chebyshev nodes of [0, 3/4], less 12
    // in its constant term. A unit test tries every input.
    let t = (!a >> (W - 14)) as i32;
    let line = |start: i32, slope: i32, t: i32| start.wrapping_add(slope.wrapping_mul(t) >> 14);
    let square = line(0, t, t);
    let upper = line(line(-2213, 29525, t), line(-54330, 45600, t), square);
    line(line(8176, 4454, t), upper, square) as Word
}

/// `Y·B` from the top word of a public `A`: never too large, with a relative error under
/// `1/(2·√B)`.
#[inline(always)]
fn float_reciprocal(top: Word) -> Word {
    // With a = A·B/2, Y·B/2 is √(B³/32a). The square root and the division do not wait for each
    // other. The dropped bit of `top` and five roundings together have a relative error far below
    // the 1/(4·√B) that `BIAS` takes off.
    const BIAS: f64 = 1.0 - 0.25 / (1u64 << (W / 2)) as f64;
    const SCALE: f64 = (1u128 << (3 * W / 2 - 3)) as f64 * core::f64::consts::SQRT_2 * BIAS;
    let a = (top >> 1).cast_signed() as f64;
    ((sqrt_f64(a) * (SCALE / a)) as i64 as Word) << 1
}

/// `Y·B` from the top word of `A`: never too large, with a relative error under `20/B`.
///
/// Proof: `reciprocal`.
#[inline(always)]
pub(crate) fn reciprocal<const SECRET: bool>(top: Word) -> Word {
    // Newton's y += y·(1 - 4Ay²)/2 stays below Y, and takes a relative error ε to at most 1.5·ε².
    // From ε = 2^-8.3, two steps for W = 32 and three for W = 64 reach 4/B, as one step does from
    // `float_reciprocal`. Two truncations make the residual up to 3 ulps too large, and so y up to
    // 6 ulps, which each step subtracts. Then under 8 ulps are lost in all, which is a relative
    // error of under 16/B, as y > 1/2.
    const QUARTER: Word = 1 << (W - 2);
    let (mut y, rounds) = match top {
        _ if HAS_FLOATS && !SECRET => (float_reciprocal(top), 1),
        _ => (polynomial_reciprocal(top) << (W - 14), W.ilog2() - 3),
    };
    for _ in 0..rounds {
        // This is (1 - 4Ay²)/4, which is at most ε/2.
        let residual = QUARTER.wrapping_sub(high(mul(top, high(mul(y, y)))));
        debug_assert!(top == 0 || residual < 1 << (W - 9));
        y = y.wrapping_sub(6).wrapping_add(high(mul(y, residual << 1)));
    }
    y
}

/// `ρ·B²`, never too large and under 1100 too small, from the top two words of `A`. Also returns
/// `y`, the one-word [`reciprocal`].
///
/// It starts from a one-word root and takes the Newton step `root += (A - root²)·y`, which adds a
/// word of precision, and stays below `ρ`.
///
/// A secret zero cannot be normalised to `A >= 1/4`. No bound holds for it, and its digits are not
/// used.
///
/// Proof: `sqrt_seed`.
#[inline(always)]
pub(super) fn two_word_sqrt<const SECRET: bool>(a3: Word, a2: Word) -> (WideWord, Word) {
    let y = reciprocal::<SECRET>(a3);
    // 2·A·Y = ρ, so the one-word root is under 24 ulps low: 20 from y, 2 from the words of A that
    // are left out, and 2 from truncation. Its residual is under 2ρ·24 ulps.
    let first_root = high(mul(a3, y)) << 1;
    let residual = join(a3, a2).wrapping_sub(mul(first_root, first_root));
    debug_assert!(a3 == 0 || high(residual) < 48);
    // In two words the root is under 1100 ulps low: 24² from the step's own error, 24·20 from the
    // error of y, and 2 from truncation.
    let root = join(first_root, 0).wrapping_add(mul_wide(residual, y));
    (root, y)
}

/// Takes a second Newton step from [`two_word_sqrt`].
///
/// Proof: `sqrt_seed`.
#[inline(always)]
pub(crate) fn leading_sqrt<const SECRET: bool>([_, a1, a2, a3]: [Word; 4]) -> LeadingSqrt {
    let (root, y) = two_word_sqrt::<SECRET>(a3, a2);

    // Here A - root² < 2200·B^-2, so the top word of that four-word residual is zero. The next two
    // words are enough, and are off by under 2·B^-3. The step is then low by under
    // (1100·20 + 5)·B^-3, the first term from the error of y, and 1100·20 + 5 < SLACK.
    let (root1, root0) = (high(root), root as Word);
    let square = join(root1.wrapping_mul(root1), high(mul(root0, root0)))
        .wrapping_add(mul(root1, root0) << 1);
    let residual = join(a2, a1).wrapping_sub(square);
    debug_assert!(a3 == 0 || high(residual) < 2200);
    let step = mul_wide(residual, y).wrapping_add(SLACK);

    // Newton's y += y·(1 - 2·root·y) gives Y in two words. `residual` is 1/2 - root·y, to which the
    // error of y contributes at most 10/B, and the error of `root` a little. As `root` is low, the
    // result is up to 2·1100 + 2 ulps too large, and 2^12 ulps are subtracted for that.
    let residual = word::join(1 << (W - 1), 0).wrapping_sub(mul_wide(root, y));
    debug_assert!(a3 == 0 || high(residual) <= 10);
    LeadingSqrt {
        trial: root.wrapping_add(step >> W),
        reciprocal: join(y, 0).wrapping_add(mul_wide(residual, y) << 1).wrapping_sub(1 << 12),
    }
}

#[cfg(test)]
mod tests;
